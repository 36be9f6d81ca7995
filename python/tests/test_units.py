"""No unit and no mask is lost, however deep it lies."""

from collections import deque
from typing import Any

import dask.array
import numpy as np
import pandas as pd
import pint
import pint_pandas
import pytest
import xarray as xr
from c_library import assert_bits

import ionprod

REGISTRY: Any = pint.get_application_registry()
ONE, MANY = REGISTRY.Quantity(300.0, "degC"), REGISTRY.Quantity(np.array([300.0, 310]), "degC")


class Measured(float):
    unit = REGISTRY.degC


class Rescalable(np.ndarray):
    """An array with a unit and no `to`, as in the package quantities."""

    units = REGISTRY.degC


SUBCLASSED = np.ones(2).view(Rescalable)


class Indexable:
    """A sequence only by its methods."""

    def __len__(self) -> int:
        return 1

    def __getitem__(self, i: int) -> Any:
        return [ONE][i]


def objects(*items: Any) -> Any:
    array = np.empty(len(items), object)
    for i, item in enumerate(items):
        array[i] = item
    return array


@pytest.mark.parametrize(
    "given",
    [
        *(ONE, MANY, Measured(300), SUBCLASSED, [ONE], (300, ONE), [MANY]),
        *([[300.0], (ONE,)], deque([ONE]), [Measured(300)], objects(300, ONE), [objects(ONE)]),
        *(objects(Measured(300)), pd.Series(objects(ONE)), xr.DataArray(objects(ONE))),
        *(xr.DataArray(MANY), xr.Variable("x", MANY), [xr.DataArray(MANY)[0]]),
        *(xr.DataArray(MANY).chunk(), pd.Series(pint_pandas.PintArray([300.0], "degC"))),
        *(Indexable(), pd.Series(SUBCLASSED, copy=False), np.ma.array(SUBCLASSED)),
        xr.DataArray(REGISTRY.Quantity(dask.array.ones(2), "degC")),
    ],
    ids=lambda given: type(given).__name__,
)
def test_a_quantity_is_refused_at_any_depth(given: Any) -> None:
    with pytest.raises(TypeError, match="^temperature carries a unit"):
        ionprod.pkw(given, 15.5e6)
    with pytest.raises(TypeError, match="^B carries a unit"):
        ionprod.ph(573.15, 15.5e6, B=given, status=True)
    with pytest.raises(TypeError, match="^ph_25 carries a unit"):
        ionprod.dose("NH3", ph_25=given)


def labelled(x: float, label: object) -> list[Any]:
    series, array = pd.Series([x]), xr.DataArray([x], attrs={"units": label})
    series.attrs["units"] = label
    return [series, [series], array, array.chunk(), [array[0]]]


def ammonia(units: str, **changed: Any) -> Any:
    numbers: Any = {"temperature": 300, "pressure": 1e7, "Cl": 0, "conductivity_25": 0.01}
    return ionprod.dose("NH3", units=units, status=True, **numbers | changed)[0]


@pytest.mark.parametrize(
    ("name", "unit", "other", "labels"),
    [
        ("temperature", "C", "K", ["degC", "°C", "degree_Celsius", "degrees_C", b"celsius"]),
        ("temperature", "C", "F", [REGISTRY.degC, "degrees centigrade"]),
        ("temperature", "K", "C", ["K", "kelvin", "degK"]),
        ("pressure", "bar", "barg", ["bar", "bars", "bar(a)"]),
        ("pressure", "MPa", "Pa", ["megapascal", "N mm-2", "newton / millimeter ** 2"]),
        ("pressure", "psig", "bar", ["psi", "psig", "pound_force_per_square_inch"]),
        ("pressure", "kg/cm2", "bar", [REGISTRY.kgf / REGISTRY.cm**2]),
        ("pressure", "mmHg", "atm", ["millimeter_Hg"]),
        ("Cl", "ppm", "ppb", ["ppm", "mg kg-1", "mg kg**-1", "mg.kg-1", "milligram / kilogram"]),
        ("Cl", "ppb", "ug/L", ["µg/kg", "ppb Cl", "ug/kg as Cl"]),
        ("Cl", "mmol/L", "mmol/kg", ["mM", "millimolar", "mmol l-1"]),
        ("Cl", "ug/L", "ppm", ["µg/dm³", "microgram/decimeter³", "mg m-3", "UG/L AS CL"]),
        ("Cl", "mol/L", "mol/kg", ["M", "molar", REGISTRY.molar, "M Cl"]),
        ("Cl", "umol/L", "mol/L", ["uM", "µM", "micromolar", f"{REGISTRY.micromolar:~}"]),
        ("conductivity_25", "dS/m", "S/cm", ["mS/cm", "decisiemens / meter"]),
        ("conductivity_25", "uS/cm", "nS/cm", ["µmhos/cm", "micromhos per centimeter"]),
        ("Cl", "ng/kg", "ppb", ["ppt", "nanogram / kilogram"]),
        ("Cl", "mol/kg", "ppm", ["mol kg-1", "moles per kilogram"]),
        ("conductivity_25", "uS/cm", "S/m", ["µS cm-1", "microsiemens / centimeter", "umho/cm"]),
    ],
)
def test_a_units_attribute_must_agree(name: str, unit: str, other: str, labels: Any) -> None:
    x = {"temperature": 300, "pressure": 50, "Cl": 1e-4, "conductivity_25": 0.1}[name]
    right = ammonia(unit, **{name: [x]})
    assert right > 0
    for given in (given for label in labels for given in labelled(x, label)):
        assert_bits(np.ravel(ammonia(unit, **{name: given})), right)
        with pytest.raises(ValueError, match=f"^{name} has the units .* be read in {other}:"):
            ammonia(other, **{name: given})


def test_the_unit_in_use_is_that_of_the_keyword_and_the_quantity() -> None:
    ppb, kelvin, rho = (labelled(900, it)[2] for it in ["ppb", "K", "kilogram / meter ** 3"])
    assert ionprod.properties("ph_25", Li_ppb=ppb, units="ppm") > 10
    assert ionprod.pkw(500, density=rho) == ionprod.pkw(500, density=900)
    with pytest.raises(ValueError, match="would be read in g/cm3"):
        ionprod.pkw(500, density=rho, units="g/cm3")
    with pytest.raises(ValueError, match='^pressure has the units attribute "K"'):
        ionprod.pkw(500, kelvin)
    with pytest.raises(ValueError, match="would be read as a pure number"):
        ionprod.dose("Li", ph_25=kelvin)
    with pytest.raises(ValueError, match="as boric acid"):
        ionprod.properties("ph_25", B_ppm=labelled(900, "ppm as boric acid")[0])


def test_a_reagent_is_weighed_as_itself() -> None:
    def ph(keyword: str, label: str) -> Any:
        return ionprod.ph(**{keyword: labelled(1, label)[0]})[0]

    assert ph("H3BO3_ppm", "ppm as boric acid") == ph("H3BO3_ppm", "ppm")
    assert ph("H3BO3 mmol/kg", "mmol/kg B") == ph("B mmol/kg", "mmol/kg H3BO3")
    for keyword, label in [("H3BO3_ppm", "ppm as B"), ("PO4 mmol/kg", "mmol/kg as P2O5")]:
        with pytest.raises(ValueError, match="would be read in"):
            ph(keyword, label)


@pytest.mark.parametrize("label", ["g/cm3", "gram/centimeter³", "Grams_per_centimeter3", "kg/L"])
def test_a_density_is_read_however_its_power_is_written(label: str) -> None:
    rho = labelled(0.9, label)[2]
    assert ionprod.pkw(500, density=rho, units="g/cm3") == ionprod.pkw(500, density=900)
    with pytest.raises(ValueError, match="but would be read in kg/m3"):
        ionprod.pkw(500, density=rho)


@pytest.mark.parametrize("label", ["", " ", None])
def test_an_empty_attribute_passes(label: object) -> None:
    for given in labelled(300, label):
        assert np.ravel(ionprod.pkw(given, 155, units="C bar")) == ionprod.pkw(573.15, 15.5e6)


@pytest.mark.parametrize(
    ("name", "unit", "labels"),
    [
        ("temperature", "K", ["1", "-", "furlong", "degrees_north", "K/s", 7, b"\xff"]),
        ("Cl", "mol/L", ["m", "M/s", "meter", "dimensionless", "ppmv", "M as CaCO3"]),
        ("Cl", "umol/L", ["um", "µm", "micrometer"]),
        ("Cl", "mg/m3", ["Mg/m3", "megagram / meter ** 3", "g/m3"]),
        ("conductivity_25", "uS/cm", ["uS", "uS/cm2"]),
    ],
)
def test_an_attribute_that_is_no_known_unit_is_refused(name: str, unit: str, labels: Any) -> None:
    cure = "correct or delete the attribute, and name the unit in the call's units"
    message = f"^{name} has the units .* not a known unit, and would be read in {unit}: {cure}$"
    for given in (given for label in labels for given in labelled(1, label)):
        with pytest.raises(ValueError, match=message):
            ammonia(unit, **{name: given})


def test_a_ph_may_say_that_it_has_no_unit() -> None:
    def dose(label: object) -> Any:
        return ionprod.dose("Li", ph_25=labelled(9, label)[0])[0]

    for label in ["", "1", 1, "-", "[-]", "dimensionless", "pH", "S.U.", REGISTRY.dimensionless]:
        assert dose(label) == ionprod.dose("Li", ph_25=9)
    with pytest.raises(ValueError, match="as a pure number: correct or delete the attribute$"):
        dose("mV")


def test_a_row_named_units_is_no_unit() -> None:
    assert ionprod.pkw(pd.Series([500, 500], ["units", "to"]), 15.5e6).notna().all()


MASKED = np.ma.array([500, 510], mask=[False, True])


@pytest.mark.parametrize(
    "t",
    [
        *([MASKED], (MASKED,), [[MASKED]], deque([MASKED]), list(MASKED), [MASKED.astype(object)]),
        *([500, np.ma.array(510, mask=True)], objects(500, np.ma.masked), xr.DataArray(MASKED)),
        dask.array.from_array(MASKED, asarray=False),
    ],
)
def test_a_mask_is_kept_at_any_depth(t: Any) -> None:
    values, statuses = ionprod.pkw(t, 15.5e6, status=True)
    assert_bits(np.ravel(values), [ionprod.pkw(500, 15.5e6), np.nan])
    assert list(np.ravel(statuses)) == ["ok", "missing"]


def test_lists_that_make_no_array() -> None:
    endless: list[Any] = [MASKED]
    endless.append(endless)
    for t in [endless, [MASKED, [500]]]:
        with pytest.raises(ValueError, match="temperature is not an array"):
            ionprod.pkw(t, 15.5e6)

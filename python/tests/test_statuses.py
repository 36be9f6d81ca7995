"""Warnings, statuses and errors. run.sh makes any warning that is not expected a failure."""

from typing import Any

import c_library as c
import numpy as np
import pandas as pd
import pytest
from c_library import assert_bits

import ionprod

PLANT: dict[str, Any] = {"temperature": 300, "pressure": 155, "units": "C bar ppm"}


def test_one_warning_names_each_cause_and_count() -> None:
    t = np.full((3, 1000), 573.15)
    t[0, 5], t[2, 100:103], t[1, 7:9], t[2, 999] = 618.15, -9999, np.nan, 700
    with pytest.warns(ionprod.StatusWarning) as caught:
        found = ionprod.pkw(t, 15.5e6)
    assert_bits(found, c.pkw(t, 15.5e6))
    assert [warning.filename for warning in caught] == [__file__]
    assert str(caught[0].message).split("\n  ") == [
        "7 of 3000 states are not ok (status=True gives the status of each):",
        "3 err_temperature, the first at [2, 100]: the temperature is below 250 K, the least that "
        "ionprod takes",
        "2 missing, the first at [1, 7]: the temperature is missing (NaN)",
        "1 near_boiling, the first at [0, 5]: this is steam: at this pressure water boils at "
        '617.94 K. For the liquid (pKw 11.689) add phase="liquid"; for saturation give only the '
        "pressure, with saturated=True",
        f"1 low_density, the first at [2, 999]: {c.message('warn_low_density')}",
    ]
    words, counts = np.unique(ionprod.pkw(t, 15.5e6, status=True)[1], return_counts=True)
    assert list(words) == ["err_temperature", "low_density", "missing", "near_boiling", "ok"]
    assert list(counts) == [3, 1, 2, 1, 2993]


def test_a_row_goes_by_its_label_and_a_missing_amount_is_not_zero() -> None:
    boron = pd.Series([800, None, 1e6], ["may", "june", "july"])
    with pytest.warns(ionprod.StatusWarning) as caught:
        assert list(ionprod.ph(**PLANT, Li=2, B=boron).isna()) == [False, True, True]
    assert "at june: the amount of boron is missing" in str(caught[0].message)
    assert "at july: too much boron: the most is 1081" in str(caught[0].message)


def test_a_single_state_warns_too() -> None:
    with pytest.warns(ionprod.StatusWarning, match=r"^this is steam.* 344\.79 C\. For the liquid"):
        assert ionprod.pkw(345, 155, units="C bar") > 18
    with pytest.warns(ionprod.StatusWarning, match=r"^the water is taken as liquid.* 344\.79 C"):
        ionprod.ph(345, 155, B=800, units="C bar ppm")
    with pytest.warns(ionprod.StatusWarning, match="pressure in the wrong unit") as caught:
        ionprod.pkw(573.15, 155)
    assert caught[0].filename == __file__
    assert ionprod.pkw(345, 155, units="C bar", phase="vapor", status=True)[1] == "ok"


@pytest.mark.parametrize("if97", [False, True])
def test_steam_beside_boiling_is_found_along_the_whole_curve(if97: bool) -> None:
    p = np.geomspace(611.3 if if97 else 96, 22.0639e6, 3000)[:, None]
    boils, _ = ionprod.properties("temperature", None, p, saturated=True, if97=if97, status=True)
    above = np.array([-0.5, -1e-3, 1e-3, 0.5, 5, 9.999, 10.001, 11])
    _, statuses = ionprod.pkw(boils + above, p, if97=if97, status=True)
    near = np.char.endswith(statuses.astype(str), "near_boiling")
    assert np.array_equal(near, np.broadcast_to((above > 0) & (above < 10), near.shape))


def test_an_undefined_property_leaves_the_others_and_their_warnings() -> None:
    with pytest.warns(ionprod.StatusWarning, match=r"steam.*\(dpkw_dt_sat\); low density"):
        found = ionprod.properties(["pkw", "dpkw_dt_sat"], 373.15, 101325)
    assert_bits(list(found.values()), [c.pkw(373.15, 101325), np.nan])


@pytest.mark.parametrize(
    ("function", "arguments", "text"),
    [
        ("pkw", {"temperature": -300}, "the temperature is below -23.15 C"),
        ("pkw", {"pressure": -1, "status": True}, "the pressure is below 0 bar"),
        ("pkw", {"pressure": np.nan}, "the pressure is missing"),
        ("pkw", {"pressure": None}, "give a temperature with a pressure or a density"),
        ("pkw", {"density": 700}, "give a temperature with"),
        ("pkw", {"saturated": True}, "only a temperature or only a pressure"),
        ("pkw", {"units": "C psi"}, "type psia or psig"),
        ("pkw", {"units": "C furlong"}, 'unknown word "furlong"'),
        ("pkw", {"model": "bar"}, 'unknown model "bar": the models are iapws-2024, '),
        ("pkw", {"phase": "ice"}, "the phases are liquid, vapor"),
        ("pkw", {"units": "C bar liquid", "phase": "vapor"}, "second of its kind"),
        ("ph", {"temperature": None, "pressure": None}, "give a temperature"),
        ("ph", {"phase": "vapor", "B": [1, 2]}, 'always liquid: take out phase="vapor"'),
        ("ph", {"temperature": 400, "pressure": 250}, "above 360 C, the most for a solution"),
        ("ph", {"pressure": None, "density": 700}, "in place of the density"),
        ("ph", {"zinc": 1}, 'unknown solute "zinc"'),
        ("ph", {"p": 1}, 'unknown solute "p"'),
        ("ph", {"TSP": 1}, "weighed in three ways"),
        ("ph", {"B": 1, "boron": 1}, "boron is named twice"),
        ("ph", {"B": -1}, "boron is negative"),
        ("ph", {"B": None}, "the amount of boron is missing"),
        ("ph", {"B": 1200, "units": "C bar"}, "the most is 1.0000 mol/kg"),
        ("properties", {"names": "enthalpy"}, 'unknown property "enthalpy"'),
        ("properties", {"names": []}, "at least one property"),
        ("properties", {"names": "dpkw_dt_sat"}, "no value at this state (dpkw_dt_sat)"),
        ("properties", {"names": "ph", "pressure": None, "density": 700}, "in place of the dens"),
        ("dose", {"solute": "Li"}, "a dose needs one target"),
        ("dose", {"solute": "Li", "ph": 7, "ph_25": 7}, "a dose needs one target"),
        ("dose", {"solute": "Li", "pkw": 7}, 'cannot aim at "pkw"'),
        ("dose", {"solute": "Li", "ph": 7, "lithium": 1}, "lithium is named twice"),
        ("dose", {"solute": "Li", "ph": 3}, "no amount of lithium gives that: ph can be from 5.59"),
        ("dose", {"solute": "Li", "ph": np.nan}, "the target is missing"),
        ("dose", {"solute": "Li", "ph": 7, "temperature": None}, "give a temp"),
    ],
)
def test_refusals(function: str, arguments: dict[str, Any], text: str) -> None:
    with pytest.raises(ValueError) as caught:
        getattr(ionprod, function)(**PLANT | arguments)
    assert text in str(caught.value)

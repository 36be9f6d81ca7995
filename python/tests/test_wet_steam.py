"""Wet steam, the properties of one solute, and given constants."""

from typing import Any

import c_library
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from c_library import assert_bits

import ionprod

NAMES = ["ph", "ph_25", "lg_gamma", "in_liquid ammonia", "in_vapor boron", "species_4 boron"]
NAMES += ["dph_damount lithium", "pk_1 ammonia", "lg_kd ammonia"]


@pytest.mark.parametrize("kind", ["tx", "px"])
@pytest.mark.parametrize("given", [[], ["pkw", "pk_2 boron", "lg_kd ammonia"]])
def test_arrays_and_numbers_have_the_bits_of_the_custom_call(kind: str, given: Any) -> None:
    draw = np.random.default_rng(1).uniform
    key, first = ("temperature", draw(270, 640, 300))
    if kind == "px":
        key, first = ("pressure", draw(0, 19e6, 300))
    x = draw(-0.05, 1.05, 300)
    solutes: Any = {"ammonia": draw(0, 1e-4, 300), "boron": 0.05, "lithium": draw(0, 3e-4, 300)}
    x[0], solutes["lithium"][0], first[0] = 0.9999, 3e-4, np.median(first)
    constants: Any = dict(zip(given, [draw(11, 16.2, 300), 9.0, draw(-1, 2, 300)], strict=False))
    right, words = c_library.custom(kind, [first, x], solutes, constants, NAMES)
    arguments: Any = {key: first, "quality": x, **solutes}
    found, statuses = ionprod.properties(NAMES, **arguments, constants=constants, status=True)
    assert_bits([found[name] for name in NAMES], right)
    assert list(statuses) == words and {"ok", "err_quality", "err_amount"} <= set(words)

    def one(of: Any, i: Any) -> Any:
        return {name: np.broadcast_to(it, 300)[i].item() for name, it in of.items()}

    for i in np.flatnonzero(statuses == "ok")[:10]:
        assert ionprod.ph(**one(arguments, i), constants=one(constants, i)) == right[0, i]


def test_the_check_values_hold_in_the_unit_of_the_amount() -> None:
    names = ["ph", "ETA in_liquid", "in_vapor ETA"]
    found, status = ionprod.properties(
        names, 150, quality=0.9, ETA_ppb=4000, units="C", status=True
    )
    assert list(found.values()) == pytest.approx([7.488250, 24721.9, 1697.57], rel=3e-6)
    assert status == "extrapolated"
    assert ionprod.SPECIES["ammonia"] == ("NH4+", "NH3") and "lg_kd" in ionprod.SOLUTE_PROPERTIES


def test_a_dose_takes_a_quality_and_constants_that_broadcast() -> None:
    own: Any = {
        "constants": {"lg_kd AMP": [[-0.5], [0.5]], "pk_1 AMP": 7},
        "quality": [0, 0.5, 0.9],
    }
    doses = ionprod.dose("AMP", 150, ph=7.2, units="C ppm", **own)
    assert doses.shape == (2, 3) and doses[0, 2] < doses[0, 0] == doses[1, 0] < doses[1, 2]
    assert np.all(abs(ionprod.ph(150, AMP=doses, units="C ppm", **own) - 7.2) < 1e-9)


def test_qualities_and_constants_keep_their_labels() -> None:
    x = xr.DataArray([0.1, 0.9], {"stage": [1, 2]}, "stage", attrs={"units": "1"})
    pkw = xr.DataArray([11.5, 11.6, 11.7], {"case": list("abc")}, "case")
    for lazy in (x, x.chunk()):
        grid = ionprod.ph(423.15, quality=lazy, ammonia=1e-4, constants={"pkw": pkw})
        alone = ionprod.ph(423.15, quality=0.9, ammonia=1e-4, constants={"pkw": 11.6})
        assert float(grid.sel(stage=2, case="b")) == alone
    series = ionprod.ph(423.15, quality=pd.Series([0.5], ["a"]), ammonia=1e-4)
    assert list(series.index) == ["a"]
    with pytest.raises(ValueError, match='"%"'):
        ionprod.ph(423.15, quality=x.assign_attrs(units="%"), ammonia=1e-4)
    with pytest.raises(ValueError, match="index"):
        ionprod.ph(
            423.15, quality=pd.Series([0.5], ["a"]), constants={"pkw": pd.Series([12], ["b"])}
        )


def test_a_missing_quality_or_constant_is_missing() -> None:
    own: Any = {"pkw": [12, 12, None, 20]}
    statuses = ionprod.ph(423.15, quality=[0.5, None, 0.5, 0.5], constants=own, status=True)[1]
    assert list(statuses) == ["ok", "missing", "missing", "err_constant"]


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"quality": 90}, "90% is 0.9"),
        ({"quality": 0.5, "pressure": 1e6}, "only a temperature or only a pressure"),
        ({"quality": 0.5, "AMP": 1e-5}, "aminomethylpropanol is not known"),
        ({"saturated": True, "constants": {"pkw": 20}}, "8 to 16"),
        ({"saturated": True, "constants": {"density": 900}}, "density"),
        ({"saturated": True, "constants": {"pk_1": 9}}, "name both"),
        ({"saturated": True, "constants": {"pk_1 boron": 9}}, "boron has no amount"),
        ({"saturated": True, "constants": {"lg_kd NH3": 1}}, "wet steam"),
        ({"saturated": True, "constants": {"pk_1 NH3": 6, "ammonia pk_1": 6}}, "twice"),
    ],
)
def test_a_refusal_names_its_cause(keywords: Any, cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        ionprod.ph(423.15, ammonia=1e-4, **keywords)

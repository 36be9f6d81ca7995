"""DataArrays align and broadcast by name, come back labelled, and stay lazy if chunked."""

import pickle
from collections.abc import Callable
from functools import partial
from typing import Any

import dask
import dask.array
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from c_library import assert_bits

import ionprod

UNITS = "C bar ppm"
X = xr.DataArray([1.0, 2, 3], dims="x", attrs={"units": "m"})
T = xr.DataArray([290, 300, 310], {"x": X, "rig": "A"}, "x", "t", {"units": "degC", "tag": "TT1"})
B = xr.DataArray([0, 600, 1200.0], {"day": ["mon", "tue", "wed"]}, "day", "b")
ph: Any = partial(ionprod.ph, units=UNITS)


def never(*_: Any, **__: Any) -> None:
    raise AssertionError("a lazy array was computed")


CALLS: list[Callable[..., Any]] = [
    lambda t, b, **more: ionprod.pkw(t, b + 155, **more),
    lambda t, b, **more: ionprod.pkw(t, density=b / 10 + 800, **more),
    lambda t, b, **more: ionprod.ph(t, 155, boron=b, Li=2, **more),
    lambda t, b, **more: ionprod.properties("ph_25", NH3=t / 100, B=b, **more),
    lambda t, b, **more: ionprod.properties(["pkw", "ph"], t, saturated=True, B=b, **more),
    lambda t, b, **more: ionprod.dose("Li", t, 155, ph=7 + b / 5000, **more),
]


def parts(result: Any) -> list[Any]:
    """Each array in a result, which may be a pair, a dict or both."""
    if isinstance(result, tuple):
        return parts(result[0]) + [result[1]]
    return list(result.values()) if isinstance(result, dict) else [result]


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("status", [False, True])
@pytest.mark.parametrize("chunked", [False, True])
def test_every_call_gives_a_labelled_grid(call: Any, status: bool, chunked: bool) -> None:
    t = T.drop_attrs(deep=False)
    with dask.config.set(scheduler=never):
        found = parts(call(t.chunk(2) if chunked else t, B, units=UNITS, status=status))
    right = parts(call(T.values[:, None], B.values, units=UNITS, status=status))
    for array, values in zip(found, right, strict=True):
        assert array.chunks == (((2, 1), (3,)) if chunked else None)
        assert array.dtype == values.dtype
        xr.testing.assert_identical(array, xr.DataArray(values, (T + B).coords, ("x", "day")))


@pytest.mark.parametrize("t", [T, T.chunk()])
def test_coordinates_keep_their_attributes_and_the_result_has_none(t: Any) -> None:
    found = ionprod.pkw(t, 155, units=UNITS)
    assert (found.name, found.attrs, found.x.attrs) == (None, {}, {"units": "m"})
    assert (t.name, t.attrs["tag"], found.rig) == ("t", "TT1", "A")


def test_the_order_of_dimensions_and_of_labels_does_not_matter() -> None:
    t, b = xr.broadcast(T, B)
    right = ph(T, 155, B=B)
    xr.testing.assert_equal(ph(t, 155, B=b.T), right)
    xr.testing.assert_equal(ph(t.chunk(x=1), 155, B=b.T[::-1, ::-1].chunk(2)), right)
    stacked = b.assign_coords(rig="A").stack(cell=["x", "day"])
    xr.testing.assert_equal(ph(t.values.ravel(), 155, B=stacked), right.stack(cell=["x", "day"]))
    assert_bits(ph(T.variable, 155, B=B.variable).values, right.values)
    coordinate = T.x.drop_attrs()
    assert_bits(ph(coordinate + 289, 155, B=B).isel(x=0).values, right[0].values)
    assert_bits(ph(300, 155, B=coordinate).values, ph(300, 155, B=X.values))


def test_labels_are_joined_as_in_arithmetic() -> None:
    b = xr.DataArray([900, 800, 700], {"x": [4.0, 3, 2]})
    found = ph(T, 155, B=b)
    assert list(found.x) == [2, 3]
    assert_bits(found.values, ph([300, 310], 155, B=[700, 800]))
    with xr.set_options(arithmetic_join="outer"):
        assert list(ph(T, 155, B=b, status=True)[1]) == ["missing", "ok", "ok", "missing"]
    with xr.set_options(arithmetic_join="exact"), pytest.raises(ValueError, match="align"):
        ph(T, 155, B=b)
    with pytest.raises(ValueError, match="align"):
        ph(T, 155, B=xr.DataArray([1, 2], dims="x"))


@pytest.mark.parametrize("t", [T, T.chunk(1)])
def test_an_array_without_names_goes_by_position_on_one_grid(t: Any) -> None:
    right = ph(t, 155, B=xr.DataArray(B.values, dims="x"))
    for b in [B.values, list(B.values), pd.Series(B.values, X.values)]:
        xr.testing.assert_identical(ph(t, [155], B=b), right)
    xr.testing.assert_identical(ph(t.expand_dims(y=2), 155, B=B.values)[1], right)


def test_a_data_array_without_dimensions() -> None:
    found, status = ph(T[1], 155, B=600, status=True)
    assert (found.item(), found.x, status.item()) == (ph(300, 155, B=600), 2, "ok")
    assert_bits(ph(T[1], 155, B=[600]), [found.item()])
    assert_bits(ph([T[1], 300], 155, B=600), [found.item()] * 2)
    with pytest.raises(ValueError, match="too much boron"):
        ph(T[1], 155, B=1e6)
    assert ph(T.chunk()[1], 155, B=1e6, status=True)[0].isnull()


@pytest.mark.parametrize("t", [T, T.chunk()])
@pytest.mark.parametrize(
    ("arguments", "error", "text"),
    [
        ({"B": B, "Li": [1, 2, 3]}, ValueError, "Li has no labels"),
        ({"B": T[::-1].drop_attrs(), "Li": [1, 2, 3]}, ValueError, "Li has no labels"),
        ({"B": [1, 2]}, ValueError, r"do not match: B is \(2,\)"),
        ({"B": np.ones((3, 3))}, ValueError, "do not match"),
        ({"B": pd.Series([1, 2, 3], [3.0, 2, 1])}, ValueError, "to_xarray"),
        ({"B": B.to_dataset()}, TypeError, "B is a Dataset"),
        ({"B": [B, B]}, TypeError, "xarray.concat"),
        ({"B": B.astype(complex).chunk()}, TypeError, "B must hold real numbers"),
        ({"B": B.day}, TypeError, "B must hold real numbers"),
        ({"B": B.assign_attrs(units="ppb").chunk()}, ValueError, 'attribute "ppb"'),
        ({"zinc": B}, ValueError, "unknown solute"),
    ],
)
def test_refusals_compute_nothing(t: Any, arguments: Any, error: Any, text: str) -> None:
    with dask.config.set(scheduler=never), pytest.raises(error, match=text):
        ph(t, 155, **arguments)


def test_a_warning_names_the_labels_and_the_callers_line() -> None:
    with pytest.warns(ionprod.StatusWarning, match="3 missing, the first at x=1.0, day=tue") as all:
        ph(T, 155, B=B.where(B != 600))
    assert [warning.filename for warning in all] == [__file__]


def test_a_lazy_result_warns_when_it_is_computed_and_can_be_pickled() -> None:
    b = dask.array.from_array(np.ma.masked_equal(B.values, 600), 2, asarray=False)
    lazy = pickle.loads(pickle.dumps(ph(300, 155, B=B.copy(data=b))))
    with pytest.warns(ionprod.StatusWarning, match="1 of 2 states in a chunk.*\n  1 missing: "):
        assert list(lazy.compute().isnull()) == [False, True, False]

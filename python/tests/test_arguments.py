"""The forms that numbers come in, and their units."""

import _thread
import signal
import threading
import time
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any

import c_library as c
import numpy as np
import pandas as pd
import pytest
from c_library import assert_bits

import ionprod

P = 15.5e6
CUBE = np.linspace(300, 600, 60).reshape(3, 4, 5)


def unaligned(array: Any) -> Any:
    shifted = np.frombuffer(b"x" + array.tobytes(), np.float64, offset=1)
    assert not shifted.flags.aligned
    return shifted


def field(array: Any) -> Any:
    records = np.zeros(array.shape, [("flag", "u1"), ("t", "f8")])
    records["t"] = array
    return records["t"]


@pytest.mark.parametrize(
    "t",
    [
        *(
            CUBE,
            CUBE.T,
            np.asfortranarray(CUBE),
            CUBE[::-1, ::2, 1::3],
            CUBE[0, :, 2],
            CUBE[:1, :1],
        ),
        *(CUBE[:1, :1, :1], np.broadcast_to(CUBE[0, 0], (7, 5)), unaligned(CUBE), field(CUBE)),
        *(CUBE.astype(kind) for kind in ["f2", "f4", "g", ">f8", ">f4", "i2", "u8", ">i4", "O"]),
        *(CUBE.tolist(), (300, 400.5), range(300, 600, 50), [Decimal("300.5"), Fraction(801, 2)]),
    ],
)
def test_any_shape_stride_byte_order_and_dtype(t: Any) -> None:
    before = np.array(t, np.float64)
    assert_bits(ionprod.pkw(t, P), c.pkw(before, P))
    assert_bits(np.array(t, np.float64), before)


def test_broadcasting() -> None:
    t, p = CUBE[:, :1, :], np.linspace(14e6, 20e6, 4)[:, None]
    assert_bits(ionprod.pkw(t, p), c.pkw(t, p))
    assert_bits(ionprod.pkw(500, p), c.pkw(500, p))
    boron = np.array([0, 0.1]).reshape(2, 1, 1, 1)
    found = ionprod.ph(t, p, boron=boron)
    assert found.shape == (2, 3, 4, 5)
    assert found[1, 2, 3, 4] == ionprod.ph(t[2, 0, 4], p[3, 0], boron=0.1)


@pytest.mark.parametrize("shape", [(0,), (3, 0)])
def test_no_states(shape: tuple[int, ...]) -> None:
    values, statuses = ionprod.ph(np.empty(shape), P, boron=0.1, status=True)
    assert values.shape == statuses.shape == shape


@pytest.mark.parametrize("t", [500, 500.0, np.float32(500), np.int16(500), np.array(500.0)])
def test_numbers_give_a_float(t: Any) -> None:
    found = ionprod.pkw(t, P)
    assert type(found) is float and found == c.pkw(500, P)
    both = ionprod.properties(["pkw"], t, P)
    assert both == {"pkw": found} and type(both["pkw"]) is float


def test_a_series_gives_a_series_with_its_index() -> None:
    index = pd.to_datetime(["2025-03-01", "2025-01-01", "2025-01-01"]).rename("time")
    log = pd.DataFrame({"t": [300, 290, 280], "b": [1200.0, 800, 10]}, index)
    found, statuses = ionprod.ph(log.t, [155] * 3, B=log.b, units="C bar ppm", status=True)
    assert found.index.identical(index) and statuses.index.identical(index)
    assert_bits(found, ionprod.ph([300, 290, 280], 155, B=[1200, 800, 10], units="C bar ppm"))
    assert ionprod.ph(573.15, P, B=log.b, units="ppm").index.identical(index)
    found.iloc[0] = 7.0
    assert found.iloc[0] == 7.0


@pytest.mark.parametrize("index", [[1, 0], [0, 2], [0], ["0", "1"]])
def test_series_are_never_paired_by_position(index: list[Any]) -> None:
    with pytest.raises(ValueError, match="temperature and boron have different indexes"):
        ionprod.ph(pd.Series([500, 550]), P, boron=pd.Series(0.1, index))


@pytest.mark.parametrize(
    "t",
    [
        *([500, np.nan], [500, None], [500, pd.NA], np.ma.array([500, 510], mask=[False, True])),
        *(pd.Series([500, None], dtype=it) for it in ["Int64", "Float32", object, "category"]),
    ],
)
def test_what_is_missing_is_nan(t: Any) -> None:
    with pytest.warns(ionprod.StatusWarning, match="1 missing, .*the temperature is missing"):
        assert_bits(ionprod.pkw(t, P), c.pkw([500, np.nan], P))


@pytest.mark.parametrize("huge", [10**400, -(10**400), np.finfo("g").max, np.inf])
def test_a_huge_number_is_refused(huge: Any) -> None:
    assert list(ionprod.pkw([500, huge], P, status=True)[1]) == ["ok", "err_temperature"]
    with pytest.raises(ValueError, match="the temperature is (above 1500|below 250) K"):
        ionprod.pkw(huge, P)


class Quantity:
    """A number with a unit, as pint has them."""

    units = "degC"

    def to(self) -> None: ...

    def __array__(self, *_: Any, **__: Any) -> Any:
        return np.array(300.0)


@pytest.mark.parametrize(
    "t",
    [
        *("500", b"500", ["500"], 500j, np.array([500 + 0j]), np.timedelta64(500, "s"), {500}),
        *(pd.Series([500, "Bad Input"]), pd.DataFrame({"t": [500]}), Quantity()),
        pd.Series(pd.to_datetime(["2025-01-01"])),
    ],
)
def test_what_holds_no_real_numbers(t: Any) -> None:
    with pytest.raises(TypeError, match="^temperature "):
        ionprod.pkw(t, P)


@pytest.mark.parametrize(
    ("t", "p", "text"),
    [
        ([500] * 2, [P] * 3, r"do not match: temperature is \(2,\), pressure is \(3,\)"),
        (pd.Series([500]), [P] * 3, "does not fit the Series' index"),
        (pd.Series([500, 510]), [[P], [P]], "does not fit the Series' index"),
        ([[500], [500, 510]], P, "temperature is not an array"),
    ],
)
def test_shapes_that_do_not_match(t: Any, p: Any, text: str) -> None:
    with pytest.raises(ValueError, match=text):
        ionprod.pkw(t, p)


@pytest.mark.parametrize("form", [float, lambda x: np.array([x])])
def test_units(form: Any) -> None:
    def near(x: float) -> Any:
        return pytest.approx(x, rel=1e-12, abs=0)

    pkw = c.pkw(573.15, P).item()
    assert ionprod.pkw(form(300), P, units="C") == near(pkw)
    assert ionprod.pkw(form(572), 153.98675, units="barg, °F") == near(pkw)
    assert ionprod.pkw(573.15, form(15.5), units="MPa") == near(pkw)

    names = ["temperature", "pressure", "density", "conductivity", "delta_h"]
    t, p, rho, kappa, h = c.table("sat_p", [[100e5]], names)[0][:, 0]
    for name, x in zip(names, [t - 273.15, p / 1e5, rho / 1e3, kappa * 1e4, h], strict=True):
        units = "C bar g/cm3 uS/cm"
        found = ionprod.properties(name, pressure=form(100), saturated=True, units=units)
        assert found == near(x)

    ph = ionprod.ph(573.15, P, boron=1200, lithium=2.2, units="ppm")
    assert ionprod.ph(573.15, P, B=form(1200), Li_ppb=2200, units="ppm") == near(ph)
    lithium = ionprod.dose("Li", 573.15, P, ph=form(ph), B_ppm=1200)
    assert lithium == pytest.approx(2.2 / 6941, rel=1e-3)
    assert ionprod.ph(573.15, P, B_ppm=1200, Li=lithium) == near(ph)
    assert ionprod.dose("Li (ppb)", 573.15, P, ph=form(ph), B_ppm=1200) == pytest.approx(2200)


@pytest.fixture
def ctrl_c_raises() -> Iterator[None]:
    """A shell starts background jobs with SIGINT ignored, and Python then sets no handler."""
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, inherited)


@pytest.mark.usefixtures("ctrl_c_raises")
def test_other_threads_run_and_ctrl_c_stops_a_long_call() -> None:
    n = 2_000_000
    call = ionprod._native.Call(  # type: ignore[attr-defined]
        [], "NH3", ["ph_25"], False, False, False, False, "", None, False, None
    )
    doses = np.zeros(n)

    def interrupt_once_begun() -> None:
        while doses[0] == 0:
            time.sleep(0.001)
        _thread.interrupt_main()

    threading.Thread(target=interrupt_once_begun, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        call.fill([np.array([9.5])], [doses], np.empty(n, np.int16))
    assert doses[0] > 0 and doses[-1] == 0

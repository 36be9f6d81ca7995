"""Every kind of call gives the C library's bits and statuses, as arrays and as single numbers."""

import ctypes
import ctypes.util
import platform
from collections.abc import Callable
from functools import partial
from typing import Any

import c_library as c
import numpy as np
import pytest
from c_library import assert_bits

import ionprod

WATER = [name for name in c.names("PROP_") if c.constant(f"prop_{name}") < 100]
LIQUID_KINDS = ["tp", "sat_t", "sat_p"]
CHOICES: list[tuple[dict[str, Any], int]] = [
    ({}, 0),
    *(({"model": model}, c.constant(model)) for model in ionprod.MODELS),
    ({"if97": True}, c.constant("if97")),
    ({"phase": "liquid"}, c.constant("liquid")),
    ({"units": "IF97 marshall-franck"}, c.constant("if97") | c.constant("marshall-franck-1981")),
]
VAPOR = ({"phase": "vapor"}, c.constant("vapor"))


def states(kind: str, n: int, hottest: float) -> tuple[dict[str, Any], list[Any]]:
    """Keywords and columns for random states, of which some are refused."""
    random = np.random.default_rng(1)
    all_ = {
        "temperature": random.uniform(240, hottest, n),
        "pressure": 10 ** random.uniform(4.5, 8.1, n),
        "density": random.uniform(-20, 1200, n),
    }
    given = {name: all_[name] for name in c.KINDS[kind]}
    return given | {"saturated": kind.startswith("sat")}, list(given.values())


def liquids(kind: str, n: int) -> tuple[dict[str, Any], list[Any]]:
    """The same, with none so far past boiling that only the C library takes it."""
    given, columns = states(kind, n, 650)
    if kind == "tp":
        boils = c.table("sat_t", columns[:1], ["pressure"])[0][0]
        np.fmax(columns[1], 0.97 * boils, out=columns[1])
    return given, columns


def check(call: Callable[..., Any], given: dict[str, Any], values: Any, words: list[str]) -> None:
    found, statuses = call(**given, status=True)
    assert_bits(found, values)
    plain = [it.removesuffix("near_boiling").rstrip("+") or "ok" for it in statuses]
    assert plain == words
    for i in range(min(len(words), 20)):
        one = {name: it[i].item() if np.ndim(it) else it for name, it in given.items()}
        if np.isnan(values[i]):
            with pytest.raises(ValueError):
                call(**one)
        else:
            assert call(**one, status=True) == (values[i], statuses[i])


def test_the_names_and_the_version_are_the_librarys() -> None:
    assert [*ionprod.PROPERTIES, *ionprod.SOLUTE_PROPERTIES] == c.names("PROP_")
    assert list(ionprod.SOLUTES) == c.names("SOLUTE_")
    assert [c.constant(name) for name in ionprod.MODELS] == [1, 2, 4, 8, 16, 32]
    assert (ionprod.PROPERTIES["delta_h"], ionprod.SOLUTES["boron"]) == ("J/mol", "B")
    assert ionprod.__version__ == c.LIBRARY.ionprod_version().decode()


@pytest.mark.parametrize("kind", c.KINDS)
@pytest.mark.parametrize(("choices", "options"), [*CHOICES, VAPOR])
def test_water(kind: str, choices: dict[str, Any], options: int) -> None:
    given, columns = states(kind, 200, 900)
    values, words = c.table(kind, columns, ["pkw"], options)
    check(partial(ionprod.pkw, **choices), given, values[0], words)
    found, _ = ionprod.properties(WATER, **given, **choices, status=True)
    assert list(found) == WATER
    assert_bits(list(found.values()), c.table(kind, columns, WATER, options)[0])


@pytest.mark.parametrize("kind", LIQUID_KINDS)
@pytest.mark.parametrize(("choices", "options"), CHOICES)
@pytest.mark.filterwarnings("ignore::ionprod.ConductivityWarning")
def test_solutions(kind: str, choices: dict[str, Any], options: int) -> None:
    given, columns = liquids(kind, 60)
    random = np.random.default_rng(2)
    solutes: dict[str, Any] = {name: random.uniform(-1e-7, 1e-4, 60) for name in ionprod.SOLUTES}
    solutes["boron"] = 0.1
    values, words = c.table(kind, columns, ["ph"], options, solutes)
    check(partial(ionprod.ph, **choices), given | solutes, values[0], words)
    found, _ = ionprod.properties(ionprod.PROPERTIES, **given, **choices, **solutes, status=True)
    assert_bits(list(found.values()), c.table(kind, columns, list(found), options, solutes)[0])


@pytest.mark.parametrize("name", ionprod.PROPERTIES)
@pytest.mark.parametrize("solutes", [{}, {"ammonia": 2.0, "carbon_dioxide": 0.1}])
@pytest.mark.filterwarnings("ignore::ionprod.ConductivityWarning")
def test_each_property_alone(name: str, solutes: dict[str, float]) -> None:
    given, columns = states("sat_t", 30, 650)
    if name in WATER and not solutes:
        values, words = c.table("sat_t", columns, [name])
    else:
        values, words = c.table("sat_t", columns, [name], c.constant("ppm"), solutes)
    check(partial(ionprod.properties, name, units="ppm"), given | solutes, values[0], words)


@pytest.mark.parametrize("kind", LIQUID_KINDS)
@pytest.mark.parametrize(
    ("target", "least", "most"),
    [("ph", 4, 9), ("ph_above_neutral", -2, 2), ("ph_25", 4, 9), ("conductivity_25", -1e-3, 1e-2)],
)
def test_doses(kind: str, target: str, least: float, most: float) -> None:
    given, columns = liquids(kind, 24)
    targets, boron = np.linspace(least, most, 24), np.linspace(1500, 0, 24)
    expected = [
        c.dose(kind, state, c.constant("ppm"), {"boron": b}, ("lithium", target, aim))
        for aim, b, *state in zip(targets, boron, *columns, strict=True)
    ]
    call = partial(ionprod.dose, "Li", units="ppm")
    values, words = zip(*expected, strict=True)
    check(call, given | {target: targets, "B": boron}, values, list(words))


def test_the_cooled_sample_needs_no_state() -> None:
    ammonia, wanted = np.array([1e-5, -1, 1e-4]), ["ph_25", "cation_conductivity_25"]
    values, words = c.table("tp", [[298.15] * 3, [101325] * 3], wanted, 0, {"ammonia": ammonia})
    found, statuses = ionprod.properties(wanted, NH3=ammonia, status=True)
    assert_bits(list(found.values()), values)
    assert list(statuses) == words
    expected, _ = c.dose("tp", [298.15, 101325], 0, {}, ("ammonia", "conductivity_25", 1e-3))
    assert ionprod.dose("NH3", conductivity=10, units="uS/cm") == expected


@pytest.mark.parametrize("n", [1, 2047, 2048, 2049, 5000])
def test_long_arrays(n: int) -> None:
    t, boron = np.linspace(300, 600, n), np.linspace(0, 0.2, n)
    assert_bits(ionprod.pkw(t, 15.5e6), c.pkw(t, 15.5e6))
    found = ionprod.properties(["ph", "density"], t, 15.5e6, B=boron, Li=1e-4)
    solutes = {"boron": boron, "lithium": 1e-4}
    assert_bits(list(found.values()), c.table("tp", [t, [15.5e6] * n], list(found), 0, solutes)[0])


def test_the_hosts_rounding_changes_nothing_and_is_kept() -> None:
    libm = ctypes.CDLL(ctypes.util.find_library("m"))
    upward = 0x800 if platform.machine() == "x86_64" else 0x400000
    t = np.linspace(20, 330, 50).tolist()
    plant: dict[str, Any] = {"pressure": 2235.3, "units": "C psig mg/L"}

    def results() -> list[Any]:
        return [
            ionprod.pkw(t, **plant),
            [ionprod.ph(x, **plant, B=800.1, Li=2.2) for x in t],
            ionprod.dose("Li", t, **plant, ph_25=7.1, B=800.1),
        ]

    expected, tiny = results(), 1e-30
    assert libm.fesetround(upward) == 0
    try:
        found = results()
        still_upward = 1.0 + tiny > 1.0
    finally:
        libm.fesetround(0)
    assert still_upward
    assert_bits(found, expected)

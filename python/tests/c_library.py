"""The C library, whose bits the package must give. run.sh names the project's folder."""

import ctypes
import os
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

PROJECT = Path(os.environ["IONPROD_PROJECT"])
SUFFIX = "dylib" if sys.platform == "darwin" else "so"
LIBRARY = ctypes.CDLL(str(PROJECT / f"target/release/libionprod.{SUFFIX}"))
LIBRARY.ionprod_status_message.restype = LIBRARY.ionprod_version.restype = ctypes.c_char_p
CONSTANTS = {
    name.removeprefix("IONPROD_"): int(value)
    for name, value in map(str.split, (PROJECT / "abi/constants.txt").read_text().splitlines())
}
#: The arguments of each kind of state.
KINDS = {
    "tp": ("temperature", "pressure"),
    "trho": ("temperature", "density"),
    "sat_t": ("temperature",),
    "sat_p": ("pressure",),
}


def constant(name: str) -> int:
    return CONSTANTS[name.upper().replace("-", "_").replace(" ", "_")]


def names(prefix: str) -> list[str]:
    return [name.removeprefix(prefix).lower() for name in CONSTANTS if name.startswith(prefix)]


def message(name: str) -> str:
    return str(LIBRARY.ionprod_status_message(constant(name)).decode())


def word(status: int) -> str:
    if status < 0:
        return next(name.lower() for name, value in CONSTANTS.items() if value == status)
    return "+".join(name for name in names("WARN_") if status & constant(f"warn_{name}")) or "ok"


def _call(function: str, *arguments: Any) -> int:
    passed = [it.ctypes if isinstance(it, np.ndarray) else it for it in arguments]
    return int(getattr(LIBRARY, f"ionprod_{function}")(*passed))


def _ids(prefix: str, of: Any) -> tuple[Any, Any]:
    return ctypes.c_size_t(len(of)), np.array([constant(prefix + it) for it in of], np.int32)


def table(
    kind: str,
    state: Sequence[Any],
    properties: Sequence[str],
    options: int = 0,
    solutes: Mapping[str, Any] | None = None,
) -> tuple[Any, list[str]]:
    """A row of values for each property, and each state's status."""
    state = [np.array(column, np.float64) for column in state]
    n = len(state[0])
    values, statuses = np.empty((len(properties), n)), np.empty(n, np.int32)
    family, between = "properties", []
    if solutes is not None:
        amounts = np.array([np.broadcast_to(it, n) for it in solutes.values()], np.float64)
        family, between = "solution", [*_ids("solute_", solutes), amounts, ctypes.c_size_t(n)]
    wanted = _ids("prop_", properties)
    function = f"{family}_{kind}_array"
    _call(function, ctypes.c_size_t(n), *state, options, *between, *wanted, values, statuses)
    return values, [word(status) for status in statuses]


def custom(
    kind: str,
    state: Sequence[Any],
    solutes: Mapping[str, Any],
    constants: Mapping[str, Any],
    properties: Sequence[str],
) -> tuple[Any, list[str]]:
    """As `table`, by the custom call. A property of one solute is named as in "pk_1 boron"."""
    n = ctypes.c_size_t(len(state[0]))

    def columns(of: Any) -> Any:
        return np.array([np.broadcast_to(it, n.value) for it in of], np.float64)

    def ids(of: Any) -> tuple[Any, Any]:
        words = [zip(["prop_", "solute_"], name.split(), strict=False) for name in of]
        each = [sum(constant(prefix + word) for prefix, word in name) for name in words]
        return ctypes.c_size_t(len(of)), np.array(each, np.int32)

    values, statuses = np.empty((len(properties), n.value)), np.empty(n.value, np.int32)
    _call(
        "custom_solution", constant(f"state_{kind}"), n, *columns(state), 0,
        *_ids("solute_", solutes), columns(solutes.values()), n,
        *ids(constants), columns(constants.values()), n,
        *ids(properties), values, n, statuses,
    )  # fmt: skip
    return values, [word(status) for status in statuses]


def pkw(t: Any, p: Any) -> Any:
    """At temperatures and pressures that broadcast."""
    t, p = np.broadcast_arrays(t, p)
    return table("tp", [t.ravel(), p.ravel()], ["pkw"])[0].reshape(t.shape)


def dose(
    kind: str,
    state: Sequence[float],
    options: int,
    solutes: Mapping[str, float],
    aim: tuple[str, str, float],
) -> tuple[float, str]:
    """The amount of a solute at which a property has a value, and the status."""
    amount, amounts = np.empty(1), np.array(list(solutes.values()), np.float64)
    target = constant(f"solute_{aim[0]}"), constant(f"prop_{aim[1]}"), ctypes.c_double(aim[2])
    others = *_ids("solute_", solutes), amounts
    status = _call(f"dose_{kind}", *map(ctypes.c_double, state), options, *others, *target, amount)
    return float(amount[0]), word(status)


def assert_bits(found: Any, expected: Any) -> None:
    """The same shape, NaN in the same places, and the same bits in at least one other."""
    found, expected = np.asarray(found), np.asarray(expected)
    assert (found.dtype, found.shape) == (np.float64, expected.shape)
    numbers = ~np.isnan(expected)
    assert numbers.any() and np.array_equal(~np.isnan(found), numbers)
    assert found[numbers].tobytes() == expected[numbers].tobytes()

from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike

__all__ = [
    "MODELS",
    "PROPERTIES",
    "REAGENTS",
    "SOLUTES",
    "SOLUTE_PROPERTIES",
    "SPECIES",
    "ConductivityWarning",
    "StatusWarning",
    "dose",
    "infer",
    "ph",
    "pkw",
    "properties",
]
__version__: str

MODELS: tuple[str, ...]
PROPERTIES: Mapping[str, str]
REAGENTS: Mapping[str, Mapping[str, float]]
SOLUTES: Mapping[str, str]
SOLUTE_PROPERTIES: Mapping[str, str]
SPECIES: Mapping[str, tuple[str, ...]]

_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
# A float, an array, a Series or a DataArray. To name the last two would need their packages.
_Values: TypeAlias = Any

class ConductivityWarning(UserWarning): ...
class StatusWarning(UserWarning): ...

# Each function has a form for numbers, one that gives the statuses too, and one for the rest.
# fmt: off
@overload
def pkw(
    temperature: _Number | None = None, pressure: _Number | None = None, *,
    density: _Number | None = None, saturated: bool = False, units: str = "",
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[False] = False,
) -> float: ...
@overload
def pkw(
    temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    density: ArrayLike | None = None, saturated: bool = False, units: str = "",
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[True],
) -> tuple[_Values, Any]: ...
@overload
def pkw(
    temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    density: ArrayLike | None = None, saturated: bool = False, units: str = "",
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: bool = False,
) -> _Values: ...

@overload
def ph(
    temperature: _Number | None = None, pressure: _Number | None = None, *,
    saturated: bool = False, units: str = "",
    quality: _Number | None = None, constants: Mapping[str, _Number] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[False] = False, **solutes: _Number,
) -> float: ...
@overload
def ph(
    temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    saturated: bool = False, units: str = "",
    quality: ArrayLike | None = None, constants: Mapping[str, ArrayLike] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[True], **solutes: ArrayLike,
) -> tuple[_Values, Any]: ...
@overload
def ph(
    temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    saturated: bool = False, units: str = "",
    quality: ArrayLike | None = None, constants: Mapping[str, ArrayLike] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: bool = False, **solutes: ArrayLike,
) -> _Values: ...

@overload
def properties(
    names: str, temperature: _Number | None = None, pressure: _Number | None = None, *,
    density: _Number | None = None, saturated: bool = False, units: str = "",
    quality: _Number | None = None, constants: Mapping[str, _Number] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[False] = False, **solutes: _Number,
) -> float: ...
@overload
def properties(
    names: str | Iterable[str],
    temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    density: ArrayLike | None = None, saturated: bool = False, units: str = "",
    quality: ArrayLike | None = None, constants: Mapping[str, ArrayLike] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[True], **solutes: ArrayLike,
) -> tuple[_Values, Any]: ...
@overload
def properties(
    names: str | Iterable[str],
    temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    density: ArrayLike | None = None, saturated: bool = False, units: str = "",
    quality: ArrayLike | None = None, constants: Mapping[str, ArrayLike] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: bool = False, **solutes: ArrayLike,
) -> _Values: ...

@overload
def dose(
    solute: str, temperature: _Number | None = None, pressure: _Number | None = None, *,
    saturated: bool = False, units: str = "",
    quality: _Number | None = None, constants: Mapping[str, _Number] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[False] = False, **target_and_solutes: _Number,
) -> float: ...
@overload
def dose(
    solute: str, temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    saturated: bool = False, units: str = "",
    quality: ArrayLike | None = None, constants: Mapping[str, ArrayLike] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[True], **target_and_solutes: ArrayLike,
) -> tuple[_Values, Any]: ...
@overload
def dose(
    solute: str, temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    saturated: bool = False, units: str = "",
    quality: ArrayLike | None = None, constants: Mapping[str, ArrayLike] | None = None,
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: bool = False, **target_and_solutes: ArrayLike,
) -> _Values: ...

# The amounts are not typed as floats, so that a type checker lets them be passed on with `**`.
@overload
def infer(
    base: str, temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    impurity: str | None = None, sample: ArrayLike | None = None,
    saturated: bool = False, units: str = "",
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[False] = False, **readings_and_solutes: ArrayLike,
) -> dict[str, _Values]: ...
@overload
def infer(
    base: str, temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    impurity: str | None = None, sample: ArrayLike | None = None,
    saturated: bool = False, units: str = "",
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: Literal[True], **readings_and_solutes: ArrayLike,
) -> tuple[dict[str, _Values], Any]: ...
@overload
def infer(
    base: str, temperature: ArrayLike | None = None, pressure: ArrayLike | None = None, *,
    impurity: str | None = None, sample: ArrayLike | None = None,
    saturated: bool = False, units: str = "",
    model: str | None = None, if97: bool = False, phase: str | None = None,
    status: bool = False, **readings_and_solutes: ArrayLike,
) -> _Values: ...

# fmt: on

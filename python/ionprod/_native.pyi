from collections.abc import Mapping, Sequence
from typing import final

import numpy as np
from numpy.typing import NDArray

__all__ = [
    "CONSTANT",
    "MODELS",
    "PROPERTIES",
    "REAGENTS",
    "SOLUTES",
    "SOLUTE_PROPERTIES",
    "SPECIES",
    "VERSION",
    "Call",
    "is_same_unit",
    "item_types",
    "word",
]

VERSION: str
CONSTANT: str
MODELS: list[str]
PROPERTIES: list[tuple[str, str]]
REAGENTS: list[tuple[str, list[tuple[str, float]]]]
SOLUTES: list[tuple[str, str]]
SOLUTE_PROPERTIES: list[tuple[str, str]]
SPECIES: list[tuple[str, list[str]]]

def is_same_unit(label: str, in_use: str) -> bool | None: ...
def item_types(nested: object) -> list[type]: ...
def word(code: int) -> str: ...

@final
class Call:
    def __new__(
        cls,
        properties: Sequence[str],
        dosed: str | None,
        keywords: Sequence[str],
        temperature: bool,
        pressure: bool,
        density: bool,
        saturated: bool,
        units: str,
        model: str | None,
        if97: bool,
        phase: str | None,
        has_readings: bool = False,
        impurity: str | None = None,
    ) -> Call: ...
    @property
    def totals(self) -> list[str]: ...
    @property
    def units(self) -> list[str]: ...
    @property
    def unlikely(self) -> list[str]: ...
    def caveat(self, firsts: NDArray[np.float64]) -> str | None: ...
    def quick(
        self, temperature: object, pressure: object, density: object, keywords: Mapping[str, object]
    ) -> float | None: ...
    def fill(
        self,
        columns: Sequence[NDArray[np.float64]],
        values: Sequence[NDArray[np.float64]],
        codes: NDArray[np.int16],
    ) -> list[tuple[int, int, int]]: ...
    def explain(self, code: int, numbers: Sequence[float]) -> str: ...

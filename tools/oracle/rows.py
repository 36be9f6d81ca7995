"""The rows of a computed file: their seeded inputs, and their text."""

import math
import random
from collections.abc import Callable, Sequence

import water
from chemistry import Amounts
from mpmath import mpf
from water import Real

Row = dict[str, Real]
# A row whose inputs are drawn, and which is computed only when it is called.
PendingRow = Callable[[], Row]


def rounded(x: Real, digits: int) -> float:
    return float(f"{float(x):.{digits}g}")


def log_between(low: float, high: float, fraction: float) -> float:
    return math.exp(math.log(low) + (math.log(high) - math.log(low)) * fraction)


class Sampler(random.Random):
    """Seeded inputs, rounded so that they are short in a file."""

    def __init__(self, digits: int) -> None:
        super().__init__(1)
        self.digits = digits

    def linear(self, low: float, high: float, decimals: int = 3) -> float:
        return round(self.uniform(low, high), decimals)

    def logarithmic(self, low: float, high: float) -> float:
        return rounded(log_between(low, high, self.random()), self.digits)

    def amounts(self, names: Sequence[str], count: int, low: float, high: float) -> Amounts:
        return {name: self.logarithmic(low, high) for name in self.sample(names, count)}


def liquid_pressure(t: float, p_most: float, fraction: float) -> float:
    """The pressure that is `fraction` of the way, in its logarithm, from boiling to `p_most`."""
    p_sat = float(water.saturation(mpf(t))[0])
    return rounded(log_between(max(1e5, 1.01 * p_sat), p_most, fraction), 5)


def as_text(cell: Real) -> str:
    """A real number is the nearest double, in its shortest text."""
    match cell:
        case str() | int():
            return str(cell)
        case dict():
            return " ".join(f"{name}={as_text(value)}" for name, value in cell.items())
        case list():
            return "/".join(map(as_text, cell))
    return str(float(cell))

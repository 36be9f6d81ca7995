"""IAPWS-95 in reduced variables, for mpmath numbers or numpy arrays.

This copy shares no code with the library, so the library's tests compare two
independent readings of the release.
"""

import csv
from collections.abc import Callable
from pathlib import Path
from typing import Any

import mpmath
import numpy as np

mpmath.mp.dps = 50

Number = Any  # an mpmath.mpf or an array of doubles

TC = 647.096
RHOC = 322.0
PC = 22.064e6
R = 461.51805


class Equation:
    """The residual Helmholtz energy, in the arithmetic that `number` and `exp` give."""

    def __init__(self, number: Callable[[str], Number], exp: Callable[[Number], Number]) -> None:
        def rows(name: str) -> list[dict[str, Number]]:
            path = Path(__file__).parent.parent / "coefficients" / f"iapws95-{name}.csv"
            with path.open(newline="") as file:
                return [{k: number(v) for k, v in row.items()} for row in csv.DictReader(file)]

        self.exp = exp
        self.power = rows("power")
        self.gaussian = rows("gaussian")
        self.nonanalytic = rows("nonanalytic")

    def _terms(self, delta: Number, tau: Number) -> list[tuple[Number, Number, Number]]:
        """Each term f, with D ln f and D^2 ln f, where D = delta d/d(delta)."""
        terms = []
        for k in self.power:
            y = delta ** k["c"] if k["c"] else 0
            f = k["n"] * delta ** k["d"] * tau ** k["t"] * self.exp(-y)
            terms.append((f, k["d"] - k["c"] * y, -(k["c"] ** 2) * y))
        for k in self.gaussian:
            u = delta - k["epsilon"]
            bell = self.exp(-k["alpha"] * u**2 - k["beta"] * (tau - k["gamma"]) ** 2)
            f = k["n"] * delta ** k["d"] * tau ** k["t"] * bell
            slope = -2 * k["alpha"] * delta
            terms.append((f, k["d"] + slope * u, slope * (u + delta)))
        for k in self.nonanalytic:
            u = delta - 1
            m, a = 1 / k["beta"], 2 * k["a"]
            first, second = k["A"] * abs(u) ** m, k["B"] * abs(u) ** a
            theta = 1 - tau + first
            big = theta**2 + second
            big1 = (2 * theta * m * first + a * second) / u / big
            big2 = 2 * (m * first) ** 2 + 2 * theta * m * (m - 1) * first + a * (a - 1) * second
            log1 = k["b"] * big1 - 2 * k["C"] * u
            log2 = k["b"] * (big2 / u**2 / big - big1**2) - 2 * k["C"]
            bell = self.exp(-k["C"] * u**2 - k["D"] * (tau - 1) ** 2)
            f = k["n"] * big ** k["b"] * delta * bell
            terms.append((f, 1 + delta * log1, delta * log1 + delta**2 * log2))
        return terms

    def state(self, delta: Number, tau: Number) -> tuple[Number, Number, Number]:
        """p / (rhoc R T), its slope in delta, and phi + delta phi_delta."""
        terms = self._terms(delta, tau)
        phi = sum(f for f, _, _ in terms)
        d1 = sum(f * l1 for f, l1, _ in terms)
        d2 = sum(f * (l1**2 + l2) for f, l1, l2 in terms)
        return delta * (1 + d1), 1 + d1 + d2, phi + d1


EXACT = Equation(mpmath.mpf, mpmath.exp)
DOUBLE = Equation(float, np.exp)


def pressure(t: Number, rho: Number) -> Number:
    """Pressure in Pa, in double precision."""
    return DOUBLE.state(rho / RHOC, TC / t)[0] * RHOC * R * t


def density(t: Number, p: Number, low: Number, high: Number) -> Number:
    """The density between `low` and `high` at which the pressure is `p`, by bisection."""
    low, high = low + 0 * p, high + 0 * p
    for _ in range(50):
        middle = np.sqrt(low * high)
        above = pressure(t, middle) > p
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return low

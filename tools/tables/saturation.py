"""The saturation curve and the spinodals of IAPWS-95, as piecewise Chebyshev series.

Each series is written out in powers of the distance from the middle of its piece.
"""

from collections.abc import Callable
from functools import cache

import mpmath
import numpy as np
from iapws95 import DOUBLE, EXACT, PC, RHOC, TC, Number, R
from mpmath import mpf
from numpy.polynomial import chebyshev
from rust import floats

COEFFICIENTS = 12
T_LOWEST = 249.9
W_NEAREST = 2.0**-16  # nearer the critical point than this, one power of w serves

Piece = tuple[float, float, list[Number]]


def tau_of(w: Number) -> Number:
    """tau at w = sqrt(1 - T / Tc), the variable in which the curve is nearly smooth."""
    return 1 / (1 - w * w)


@cache
def spinodals(w: Number) -> tuple[Number, Number]:
    """The first zero of dp/d(delta) from the dense side, and from the thin side."""
    tau = tau_of(w)
    if w < 0.02:
        grid = 1 + float(w) * np.linspace(-20, 20, 400)
    else:
        grid = np.concatenate([np.geomspace(1e-6, 0.3, 400), np.linspace(0.301, 3.3, 800)])
    unstable = np.nonzero(DOUBLE.state(grid, float(tau))[1] < 0)[0]

    def zero(i: int) -> Number:
        ends = (mpf(grid[i]), mpf(grid[i + 1]))
        return mpmath.findroot(lambda d: EXACT.state(d, tau)[1], ends, "anderson", tol=1e-40)

    return zero(unstable[-1]), zero(unstable[0] - 1)


@cache
def coexistence(w: Number) -> tuple[Number, Number, Number]:
    """p / pc and the liquid's and the vapor's delta, by Newton's method on equal p and g."""
    tau = tau_of(w)
    dense, thin = spinodals(w)
    liquid, vapor = dense + min(0.72 * (dense - 1), 0.3), thin * max(1 - 0.9 * (1 - thin), 0.1)
    for _ in range(60):
        (p_l, slope_l, g_l), (p_v, slope_v, g_v) = EXACT.state(liquid, tau), EXACT.state(vapor, tau)
        gap = g_l - g_v + mpmath.log(liquid / vapor)
        common = (p_l / liquid - p_v / vapor - gap) / (1 / liquid - 1 / vapor)
        step = (common - p_v) / slope_v / vapor
        liquid += (common - p_l) / slope_l
        vapor *= mpmath.exp(step)
        if abs(step) + abs(gap) < 1e-28 and vapor < thin < dense < liquid:
            return p_v * RHOC * R * TC / tau / PC, liquid, vapor
    raise ArithmeticError(f"no saturation state at w = {w}")


def fit(f: Callable[[Number], Number], low: float, high: float, tolerance: float) -> list[Piece]:
    """Interpolate f, halving each piece until the next two coefficients are within tolerance."""
    n = COEFFICIENTS + 2
    angles = [mpmath.pi * (2 * j + 1) / (2 * n) for j in range(n)]
    values = [f((mpf(low) + high + (mpf(high) - low) * mpmath.cos(a)) / 2) for a in angles]
    series = [
        sum(v * mpmath.cos(k * a) for v, a in zip(values, angles, strict=True)) * min(k + 1, 2) / n
        for k in range(n)
    ]
    if abs(series[-1]) + abs(series[-2]) < tolerance:
        return [(low, high, series[:COEFFICIENTS])]
    middle = (low + high) / 2
    return fit(f, low, middle, tolerance) + fit(f, middle, high, tolerance)


def curve(
    f: Callable[[Number], Number], tolerance: float, near: float, power: int = 1
) -> list[Piece]:
    """Fit f, which starts as w^power; `near` is the tolerance above 647.093 K."""
    shape = {1: [1 / 2, 1 / 2, 0], 2: [3 / 8, 1 / 2, 1 / 8]}[power] + [0] * (COEFFICIENTS - 3)
    return [
        (0.0, W_NEAREST, [f(mpf(W_NEAREST)) * c for c in shape]),
        *fit(f, W_NEAREST, 2.0**-9, near),
        *fit(f, 2.0**-9, float(np.sqrt(1 - T_LOWEST / TC)), tolerance),
    ]


def evaluate(pieces: list[Piece], x: Number) -> Number:
    """The value of a fitted curve, in mpmath's precision."""
    low, high, series = next((piece for piece in pieces if x <= piece[1]), pieces[-1])
    u = (2 * x - low - high) / (mpf(high) - low)
    later, last = mpf(0), mpf(0)
    for c in reversed(series[1:]):
        later, last = last, c + 2 * u * last - later
    return series[0] + u * last - later


def inverse(ln_pressure: list[Piece]) -> list[Piece]:
    """1 - T / Tc against ln(pc / p)."""
    w_most = mpf(ln_pressure[-1][1])

    def distance(x: Number) -> Number:
        low, high = mpf(0), w_most
        for _ in range(64):
            middle = (low + high) / 2
            low, high = (middle, high) if -evaluate(ln_pressure, middle) < x else (low, middle)
        return low * low

    return fit(distance, 0.0, float(-evaluate(ln_pressure, w_most)), 1e-15)


def powers(piece: Piece) -> list[Number]:
    """The coefficients of a piece's series in powers of x less its middle."""
    low, high, series = piece
    in_u = chebyshev.cheb2poly(np.array(series, dtype=object))
    scaled = [c * (2 / (mpf(high) - low)) ** k for k, c in enumerate(in_u)]
    # The middle that is written is rounded to a double.
    shift = (low + high) / 2 - (mpf(low) + high) / 2
    scaled[0] += scaled[1] * shift
    return scaled + [0] * (COEFFICIENTS - len(scaled))


def table(name: str, doc: str, pieces: list[Piece], line: tuple[float, float] = (0, 1)) -> str:
    """A curve as a Rust static. `line` is what to add to its values, and a factor on them."""
    rows = ""
    for piece in pieces:
        (low, high, _), coefficients = piece, [c * line[1] for c in powers(piece)]
        coefficients[0] += line[0]
        rows += f"    Piece::new({high!r}, {(low + high) / 2!r}, {floats(coefficients)}),\n"
    kind = f"Curve<[Piece; {len(pieces)}]>"
    return f"/// {doc}\npub static {name}: {kind} = Curve::new([\n{rows}]);\n"


def source() -> list[str]:
    """The items of the generated file."""
    ln_pressure = curve(lambda w: mpmath.log(coexistence(w)[0]), 1e-14, 1e-14, power=2)
    against = "against w = sqrt(1 - T / Tc)."
    return [
        "use crate::numeric::piecewise::{Curve, Piece};\n",
        table("LN_PRESSURE", f"ln(p / pc) on saturation, {against}", ln_pressure),
        table(
            "LIQUID",
            f"The density of the saturated liquid, {against}",
            curve(lambda w: coexistence(w)[1] - 1, 1e-12, 1e-8),
            (RHOC, RHOC),
        ),
        table(
            "LN_VAPOR",
            f"ln(delta) of the saturated vapor, {against}",
            curve(lambda w: mpmath.log(coexistence(w)[2]), 1e-12, 1e-8),
        ),
        table(
            "TEMPERATURE", "T on saturation, against ln(pc / p).", inverse(ln_pressure), (TC, -TC)
        ),
        table(
            "LIQUID_SPINODAL",
            f"The density at the liquid's spinodal, {against}",
            curve(lambda w: spinodals(w)[0] - 1, 3e-8, 3e-8),
            (RHOC, RHOC),
        ),
        table(
            "LN_VAPOR_SPINODAL",
            f"ln(delta) at the vapor's spinodal, {against}",
            curve(lambda w: mpmath.log(spinodals(w)[1]), 3e-8, 3e-8),
        ),
    ]

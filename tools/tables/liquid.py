"""The table of the liquid's density, and the points at which a test holds it to the equation."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from fitting import nodes
from iapws95 import DOUBLE, EXACT, PC, RHOC, TC, Number, R
from mpmath import mpf
from rust import floats
from saturation import coexistence
from scipy.optimize import minimize_scalar

T_LEAST, T_MOST, P_MOST = 273.15, 623.15, 32e6
SLACK = 1e-7  # the library takes a state that is this far past a limit, relatively
P_STEP = 2.0**20
COLUMNS = 32
TOLERANCE = 2.5e-13
# The terms in x that go with y^0 to y^3, with y^4 to y^7, and with y^8 to y^11.
SHAPE = (6, 4, 2)
POWERS = [(i, 4 * k + j) for k, terms in enumerate(SHAPE) for i in range(terms) for j in range(4)]
CELL = """\
/// The density is a polynomial in x = T - `t` and y = p - `p` - `slope` x, in K, Pa and kg/m3.
pub struct Cell {
    pub t: f64,
    pub p: f64,
    pub slope: f64,
    /// Those of y^0 to y^3 times x^0 to x^5, of y^4 to y^7 times x^0 to x^3, and of y^8 to y^11
    /// times x^0 and x^1.
    pub terms: [[f64; 4]; 12],
}
"""

# A state's kelvin and column are T and p / P_STEP, rounded. Each band has its first kelvin, and the
# first column of each cell but the lowest. They were chosen to need few cells within TOLERANCE.
BANDS: dict[int, list[int]] = {
    273: [10, 20],
    296: [10, 20],
    330: [15],
    371: [5, 17],
    439: [11, 20],
    496: [10, 19],
    535: [16],
    552: [15],
    566: [17],
    578: [13, 20],
    590: [14, 20],
    598: [16, 21],
    605: [15, 16, 18, 21, 24],
    614: [16, 17, 18, 20, 23, 26],
    620: [17, 18, 20, 23, 26],
}


class Cell(NamedTuple):
    """A rectangle of states, less those below the saturation pressure."""

    t_low: float
    t_high: float
    p_low: float
    p_high: float

    def states(self, across: Number, up: Number) -> tuple[Number, Number]:
        """T and p at fractions of the way `across` the cell, and `up` from its lowest liquid."""
        t = self.t_low * (1 - across) + self.t_high * across
        boiling = [coexistence((1 - mpf(v) / TC) ** 0.5)[0] * PC for v in t]
        low = np.maximum(np.array(boiling, dtype=float) * (1 + 1e-9), self.p_low)
        return t, low * (1 - up) + self.p_high * up


def cells() -> list[Cell]:
    """Every cell, from the coldest band up, and in each from the lowest pressure up."""
    ts = [T_LEAST * (1 - SLACK), *[k - 0.5 for k in BANDS][1:], T_MOST * (1 + SLACK)]
    return [
        Cell(*band, *ends)
        for band, cuts in zip(pairwise(ts), BANDS.values(), strict=True)
        for ends in pairwise([0.0, *[(k - 0.5) * P_STEP for k in cuts], P_MOST * (1 + SLACK)])
    ]


def exact_density(t: Number, p: Number) -> Number:
    """The liquid's density to over 20 digits: Newton's steps in doubles, and a last one in many."""
    delta = np.full_like(t, 3.3)
    for _ in range(30):
        reduced_p, slope, _ = DOUBLE.state(delta, TC / t)
        delta -= (reduced_p - p / (RHOC * R * t)) / slope

    def last_step(t: Number, p: Number, delta: Number) -> Number:
        reduced_p, slope, _ = EXACT.state(delta, mpf(str(TC)) / t)
        return (delta - (reduced_p - p / (RHOC * mpf(str(R)) * t)) / slope) * RHOC

    return np.array([last_step(*map(mpf, state)) for state in zip(t, p, delta, strict=True)])


def fit(cell: Cell) -> str:
    """A cell as Rust source, with its terms in the order of POWERS."""
    t, p = cell.states(*(it.ravel() for it in np.meshgrid(nodes(0, 1, 37), nodes(0, 1, 21))))
    t_middle, p_middle = round((t.min() + t.max()) / 2, 1), round((p.min() + p.max()) / 2, -4)
    exact = exact_density(t, p)
    rho, level = exact.astype(float), round(float(exact.mean()))
    target = (exact - level).astype(float)

    def solve(slope: float, weights: Number) -> tuple[Number, Number]:
        """The weighted least squares, and their relative errors."""
        x = t - t_middle
        basis = np.transpose([x**i * (p - p_middle - slope * x) ** j for i, j in POWERS])
        q, r = np.linalg.qr(basis * (weights / rho)[:, None])
        coefficients = np.linalg.solve(r, q.T @ (target * weights / rho))
        return coefficients, abs(basis @ coefficients - target) / rho

    def misfit(slope: float) -> float:
        return float(np.linalg.norm(solve(slope, np.ones_like(t))[1]))

    # The misfit has several minima, so a scan comes first.
    near = min(np.geomspace(1e5, 3e7, 300), key=misfit)
    slope = round(minimize_scalar(misfit, bounds=(near / 1.02, near * 1.02)).x, -2)
    # Lawson's weights bring least squares near to the least largest error.
    weights = np.ones_like(t)
    for _ in range(40):
        coefficients, errors = solve(slope, np.sqrt(weights))
        weights *= errors / errors.max() + 0.05
    if not errors.max() < TOLERANCE:
        raise ArithmeticError(f"{cell} is only within {errors.max():.1e}")
    coefficients[0] += level
    quads = ", ".join(floats(quad) for quad in coefficients.reshape(-1, 4))
    return f"    Cell {{ t: {t_middle}, p: {p_middle}, slope: {slope}, terms: [{quads}] }},\n"


def source() -> list[str]:
    """The items of the generated file."""
    kelvins = range(round(T_LEAST), round(T_MOST) + 1)
    bands = [sum(first <= kelvin for first in BANDS) - 1 for kelvin in kelvins]
    rows, count = "", 0
    for cuts in BANDS.values():
        rows += f"    {[count + sum(cut <= k for cut in cuts) for k in range(COLUMNS)]},\n"
        count += len(cuts) + 1
    return [
        f"/// The highest temperature, K. The lowest is 0 C.\npub const T_MOST: f64 = {T_MOST};\n",
        f"/// The highest pressure, Pa.\npub const P_MOST: f64 = {P_MOST};\n",
        f"/// The width of a column, Pa.\npub const P_STEP: f64 = {P_STEP};\n",
        f"/// The band of each whole kelvin from {kelvins[0]} up.\n"
        f"pub static BAND_OF_KELVIN: [u8; {len(bands)}] = {bands};\n",
        "/// For each band, the cell of each column of pressure.\n"
        f"pub static CELL_OF_BAND: [[u8; {COLUMNS}]; {len(BANDS)}] = [\n{rows}];\n",
        CELL,
        f"/// The cells, from the coldest band up.\npub static CELLS: [Cell; {count}] = [\n"
        f"{''.join(map(fit, cells()))}];\n",
    ]


def reference() -> str:
    """The density at each cell's corners, at two seeded points of each edge, and at six inside."""
    draw, rows = np.random.default_rng(1), ""
    for cell in cells():
        across, up = draw.random((2, 18))
        across[:8], up[:4], up[8:12] = [0, 1] * 4, [0, 0, 1, 1], [0, 0, 1, 1]
        t, p = cell.states(across, up)
        for state in zip(t, p, exact_density(t, p), strict=True):
            rows += ",".join(repr(float(number)) for number in state) + "\n"
    return f"# Generated by tools/tables/liquid.py (`make tables`).\nt_k,p_pa,rho_kg_m3\n{rows}"

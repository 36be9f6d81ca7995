"""Pure water in 60 digits: IAPWS-95, permittivity and viscosity. Units are K, Pa and kg/m3."""

import csv
from functools import cache
from pathlib import Path
from typing import Any

from mpmath import exp, findroot, log, mp, mpf, sqrt

mp.dps = 60

Real = Any  # an mpmath.mpf


def read_csv(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(path.read_text().splitlines()))


def coefficients(name: str) -> list[dict[str, Real]]:
    rows = read_csv(Path(__file__).parent.parent / "coefficients" / f"{name}.csv")
    return [{symbol: mpf(text) for symbol, text in row.items()} for row in rows]


def decimals(text: str) -> list[Real]:
    """The numbers in a text, without the rounding that a float literal would bring."""
    return [mpf(word) for word in text.split()]


TC, RHOC, R = decimals("647.096 322 461.51805")
POWER = coefficients("iapws95-power")
GAUSSIAN = coefficients("iapws95-gaussian")
NONANALYTIC = coefficients("iapws95-nonanalytic")
PERMITTIVITY = coefficients("permittivity")


def residual(t: Real, rho: Real) -> tuple[Real, Real]:
    """The residual Helmholtz energy phi of IAPWS R6-95, and delta dphi/ddelta."""
    tau, delta = TC / t, rho / RHOC
    terms = []  # Each term f, with delta dln(f)/ddelta.
    damping = [exp(-(delta**c)) if c else 1 for c in range(7)]
    for k in POWER:
        f = k["n"] * delta ** k["d"] * tau ** k["t"] * damping[int(k["c"])]
        terms.append((f, k["d"] - k["c"] * delta ** k["c"]))
    for k in GAUSSIAN:
        offset = delta - k["epsilon"]
        bell = exp(-k["alpha"] * offset**2 - k["beta"] * (tau - k["gamma"]) ** 2)
        f = k["n"] * delta ** k["d"] * tau ** k["t"] * bell
        terms.append((f, k["d"] - 2 * k["alpha"] * delta * offset))
    q = (delta - 1) ** 2
    for k in NONANALYTIC:
        power = 1 / (2 * k["beta"])
        theta = 1 - tau + k["A"] * q**power
        distance = theta**2 + k["B"] * q ** k["a"]
        if distance:  # At the critical point itself the term vanishes.
            slope = (delta - 1) * (
                2 * k["A"] * theta / k["beta"] * q ** (power - 1)
                + 2 * k["B"] * k["a"] * q ** (k["a"] - 1)
            )
            f = k["n"] * distance ** k["b"] * delta * exp(-k["C"] * q - k["D"] * (tau - 1) ** 2)
            log_slope = 1 + delta * k["b"] * slope / distance - 2 * k["C"] * delta * (delta - 1)
            terms.append((f, log_slope))
    return sum(f for f, _ in terms), sum(f * log_slope for f, log_slope in terms)


def pressure(t: Real, rho: Real) -> Real:
    return rho * R * t * (1 + residual(t, rho)[1])


def dp_drho(t: Real, rho: Real) -> Real:
    h = mpf("1e-15")
    return (pressure(t, rho * (1 + h)) - pressure(t, rho * (1 - h))) / (2 * rho * h)


def density_near(t: Real, p: Real, start: Real) -> Real:
    """The density next to `start` at which the pressure is `p`, by the secant method."""
    before, rho = mpf(start), mpf(start) * (1 + mpf("1e-9"))
    miss_before = pressure(t, before) - p
    for _ in range(200):
        miss = pressure(t, rho) - p
        if abs(rho - before) < rho * mpf("1e-45") or miss == miss_before:
            return rho
        before, rho, miss_before = rho, rho - miss * (rho - before) / (miss - miss_before), miss
    raise ArithmeticError(f"no density at {t} K and {p} Pa")


@cache
def saturation(t: Real) -> tuple[Real, Real, Real]:
    """The pressure, and the densities of the liquid and of the vapor."""

    def pressure_and_gibbs(ln_rho: Real) -> tuple[Real, Real]:
        phi, delta_phi = residual(t, exp(ln_rho))
        return exp(ln_rho) / RHOC * (1 + delta_phi), phi + delta_phi + ln_rho

    def differences(*ln_rhos: Real) -> list[Real]:
        return [a - b for a, b in zip(*map(pressure_and_gibbs, ln_rhos), strict=True)]

    # The search starts from the auxiliary equations of Wagner and Pruss (2002).
    x = (1 - t / TC) ** (mpf(1) / 6)
    liquid = 1 + 1.99274064 * x**2 + 1.09965342 * x**4 - 0.510839303 * x**10
    liquid -= 1.75493479 * x**32 + 45.5170352 * x**86 + 6.7469445e5 * x**220
    ln_vapor = -2.0315024 * x**2 - 2.6830294 * x**4 - 5.38626492 * x**8
    ln_vapor -= 17.2991605 * x**18 + 44.7586581 * x**37 + 63.9201063 * x**71
    start = log(RHOC * liquid), log(RHOC) + ln_vapor
    liquid, vapor = map(exp, findroot(differences, start, tol=mpf("1e-80"), maxsteps=60))
    if not liquid > vapor * 1.000001:
        raise ArithmeticError(f"found only one phase at {t} K")
    return pressure(t, vapor), liquid, vapor


def stable_density(t: Real, p: Real) -> Real:
    """The density of the stable phase, between 1e-9 and 1400 kg/m3."""
    low, high = mpf("1e-9"), mpf(1400)
    if t < TC:
        p_sat, liquid, vapor = saturation(t)
        low, high = (liquid, high) if p > p_sat else (low, vapor)
    while high > low * 1.001:
        middle = sqrt(low * high)
        low, high = (low, middle) if pressure(t, middle) > p else (middle, high)
    return density_near(t, p, low)


def permittivity(t: Real, rho: Real) -> Real:
    """The relative permittivity of IAPWS R8-97, with that release's own constants."""
    boltzmann, avogadro, eps0 = decimals("1.380658e-23 6.0221367e23 8.854187817e-12")
    alpha, mu, molar_mass = decimals("1.636e-40 6.138e-30 0.018015268")
    delta = rho / RHOC
    g = 1 + sum(k["N"] * delta ** k["i"] * (TC / t) ** k["j"] for k in PERMITTIVITY)
    g += mpf("0.196096504426e-2") * delta * (t / 228 - 1) ** mpf("-1.2")
    a = avogadro * mu**2 * rho * g / (molar_mass * eps0 * boltzmann * t)
    b = avogadro * alpha * rho / (3 * molar_mass * eps0)
    root = sqrt(9 + 2 * a + 18 * b + a * a + 10 * a * b + 9 * b * b)
    return (1 + a + 5 * b + root) / (4 - 4 * b)


VISCOSITY = coefficients("viscosity")


def viscosity(t: Real, rho: Real) -> Real:
    """IAPWS R12-08 without its critical term, in uPa s."""
    t_bar, rho_bar = t / TC, rho / RHOC
    gas, fluid = ([row for row in VISCOSITY if row["term"] == term] for term in (0, 1))
    mu_0 = 100 * sqrt(t_bar) / sum(row["H"] / t_bar ** row["i"] for row in gas)
    terms = (row["H"] * (1 / t_bar - 1) ** row["i"] * (rho_bar - 1) ** row["j"] for row in fluid)
    return mu_0 * exp(rho_bar * sum(terms))

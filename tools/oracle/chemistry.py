"""The equations of docs/chemistry.md in 60 digits, from its own copy of the constants.

A solute is a row of solutes.csv, with a limiting conductance for each charge, lowest first. Its
reactions are rows of reactions.csv, in order, with lg K = a + b / T + c lg T + d T. A row of
conductance.csv has the exponents by which an ion's conductance follows the water's fluidity.
"""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import water
from ion_product import MODELS
from mpmath import exp, findroot, log, log10, mpf, sqrt
from water import Real

SOLUTES = {row["solute"]: row for row in water.read_csv(Path(__file__).parent / "solutes.csv")}
REACTIONS = water.read_csv(Path(__file__).parent / "reactions.csv")
EXPONENTS = {
    (row["solute"], int(row["charge"])): (mpf(row["a"]), mpf(row["b"]))
    for row in water.read_csv(Path(__file__).parent / "conductance.csv")
}
T_25, RHO_25 = water.decimals("298.15 997.0476")

Amounts = dict[str, Real]  # mol/kg, by the solute's name


class Ion(NamedTuple):
    molality: Real
    charge: int
    conductance: float
    solute: str  # or H, or OH


def net_charge(ions: list[Ion]) -> Real:
    return sum(m * z for m, z, *_ in ions)


def ionic_strength(ions: list[Ion]) -> Real:
    return sum(m * z * z for m, z, *_ in ions) / 2


def debye_hueckel(t: Real, rho: Real) -> Real:
    """The slope A of the activity coefficients."""
    return mpf("1.8248e6") * sqrt(rho / 1000) / (water.permittivity(t, rho) * t) ** mpf("1.5")


def borate(total: Real, q1: Real, q2: Real, q3: Real) -> Real:
    """The molality of all the borates, if the ion of n borons has qn m(B(OH)3)^n."""
    u = total / (1 + q1)
    for _ in range(60):
        excess = u * (1 + q1 + u * (2 * q2 + 3 * q3 * u)) - total
        step = excess / (1 + q1 + u * (4 * q2 + 9 * q3 * u))
        u -= step
        if step <= u * (1e-15 if isinstance(u, float) else 1e-50):
            return u * (q1 + u * (q2 + u * q3))
    raise ArithmeticError(f"no balance for {total} mol/kg of boron")


@dataclass(frozen=True)
class Equilibria:
    """A solution's amounts and constants at one state: all in 60 digits, or all as floats."""

    amounts: Amounts
    constants: dict[str, list[Real]]
    kw: Real
    debye_hueckel: Real

    def as_floats(self) -> "Equilibria":
        amounts = {name: float(m) for name, m in self.amounts.items()}
        constants = {name: [*map(float, ks)] for name, ks in self.constants.items()}
        return Equilibria(amounts, constants, float(self.kw), float(self.debye_hueckel))

    def ions(self, ph: Real, strength: Real) -> list[Ion]:
        """Every ion at a trial pH and ionic strength."""
        root, h = strength**0.5, 10**-ph
        gamma, oh = 10 ** (-self.debye_hueckel * root / (1 + 1.5 * root)), self.kw / h
        ions = [Ion(h / gamma, 1, 349.65, "H"), Ion(oh / gamma, -1, 198.0, "OH")]
        for name, total in self.amounts.items():
            solute, ks = SOLUTES[name], self.constants[name]
            match solute["kind"]:
                case "alkali":
                    species = [(total, 1)]
                case "base":
                    species = [(total * h / (h + ks[0] * gamma), 1)]
                case "boron":
                    species = [(borate(total, *(k * oh / gamma for k in ks)), -1)]
                case "acid":
                    first = int(solute["first_charge"])
                    activities = [math.prod(k * oh for k in ks[:n]) for n in range(len(ks) + 1)]
                    shares = {
                        first - n: activity / gamma ** ((first - n) ** 2)
                        for n, activity in enumerate(activities)
                    }
                    species = [(total * shares[z] / sum(shares.values()), z) for z in shares if z]
                case kind:
                    raise ValueError(f"{name} is of the unknown kind {kind}")
            conductances = map(float, solute["conductances"].split())
            ions += [Ion(m, z, c, name) for (m, z), c in zip(species, conductances, strict=True)]
        return ions

    def estimate(self) -> tuple[Real, Real]:
        """The pH and the ionic strength to seven digits, by bisection and repetition."""
        strength = 0.0
        for _ in range(200):
            low, high = -2.0, 20.0
            for _ in range(45):
                ph = (low + high) / 2
                ions = self.ions(ph, strength)
                low, high = (ph, high) if net_charge(ions) > 0 else (low, ph)
            strength, before = ionic_strength(ions), strength
            if abs(strength - before) < 1e-7 * strength:
                return ph, strength
        raise ArithmeticError(f"no ionic strength for {self.amounts}")


class Balance(NamedTuple):
    ph: Real
    strength: Real
    ions: list[Ion]
    equilibria: Equilibria

    def capacity_share(self, solute: str) -> Real:
        """A solute's part in the slope of the total charge in pH, at constant ionic strength."""
        steps = (self.ph + step for step in water.decimals("-1e-12 1e-12"))
        low, high = (self.equilibria.ions(ph, self.strength) for ph in steps)
        own_low, own_high = ([ion for ion in ions if ion.solute == solute] for ions in (low, high))
        return (net_charge(own_low) - net_charge(own_high)) / (net_charge(low) - net_charge(high))


def solve(amounts: Amounts, t: Real, rho: Real, model: str) -> Balance:
    """The pH and the ionic strength at which the charges add up to zero."""
    constants: dict[str, list[Real]] = {name: [] for name in SOLUTES}
    for reaction in REACTIONS:
        a, b, c, d = (mpf(reaction[symbol]) for symbol in "abcd")
        constants[reaction["solute"]].append(10 ** (a + b / t + c * log10(t) + d * t))
    equilibria = Equilibria(amounts, constants, 10 ** -MODELS[model](t, rho), debye_hueckel(t, rho))

    def misses(ph: Real, lg_strength: Real) -> tuple[Real, Real]:
        strength = 10**lg_strength
        ions = equilibria.ions(ph, strength)
        return net_charge(ions) / strength, ionic_strength(ions) / strength - 1

    ph, strength = equilibria.as_floats().estimate()
    ph, lg_strength = findroot(misses, (mpf(ph), mpf(math.log10(strength))), tol=mpf("1e-70"))
    return Balance(ph, 10**lg_strength, equilibria.ions(ph, 10**lg_strength), equilibria)


def conductivity(amounts: Amounts, t: Real, rho: Real, model: str) -> Real:
    """The conductivity in S/m, from 0 to 100 C."""
    _, strength, ions, _ = solve(amounts, t, rho, model)
    f = sqrt(strength) / (1 + 1.5 * sqrt(strength))
    u, r = log(water.viscosity(T_25, RHO_25) / water.viscosity(t, rho)), rho / RHO_25
    e = water.permittivity(T_25, RHO_25) * T_25 / (water.permittivity(t, rho) * t)

    def conductance(ion: Ion) -> Real:
        a, b = EXPONENTS[ion.solute, ion.charge]
        limiting = ion.conductance * exp(u * (a + b * u)) * sqrt(sqrt(r))
        return (
            limiting - abs(ion.charge) * sqrt(r * e) * (0.2297 * e * limiting + 30.32 * exp(u)) * f
        )

    return (
        rho * mpf("1e-4") * sum(ion.molality * abs(ion.charge) * conductance(ion) for ion in ions)
    )


def conductivities(
    amounts: Amounts, t: Real, rho: Real, model: str, ending: str
) -> dict[str, Real]:
    """Those of the water as it is, after a cation exchanger, and after a degasser too."""
    acids = {name: m for name, m in amounts.items() if SOLUTES[name]["kind"] in ("acid", "boron")}
    degassed = {name: m for name, m in acids.items() if name != "carbon_dioxide"}
    return {
        f"{treatment}conductivity_{ending}": conductivity(left, t, rho, model)
        for treatment, left in [("", amounts), ("cation_", acids), ("degassed_", degassed)]
    }


def raw_readings(amounts: Amounts, t: Real, rho: Real) -> dict[str, Real]:
    """What instruments read in a sample at its own temperature."""
    amounts, model = {name: mpf(m) for name, m in amounts.items()}, "iapws_2024"
    return {"ph": solve(amounts, t, rho, model).ph} | conductivities(amounts, t, rho, model, "t")


def properties(amounts: Amounts, t: Real, p: Real, rho: Real, model: str) -> dict[str, Real]:
    """The warning bits of a solution, and each of its properties."""
    amounts = {name: mpf(m) for name, m in amounts.items()}
    balance = solve(amounts, t, rho, model)
    ph, strength = balance.ph, balance.strength
    dt = mpf("1e-9")
    up, down = (solve(amounts, x, water.density_near(x, p, rho), model) for x in (t + dt, t - dt))
    mattering = [name for name in amounts if balance.capacity_share(name) > 0.02]
    checked = [int(SOLUTES[name]["checked_to_celsius"]) for name in mattering]
    extrapolated = p > 50e6 or t > 273.1501 + min([350, *checked])
    concentrated = strength * debye_hueckel(t, rho) ** 4 > 0.008
    return {
        "status": 1 * extrapolated + 8 * concentrated,
        "ph": ph,
        "ph_above_neutral": ph - MODELS[model](t, rho) / 2,
        "dph_dt_p": (up.ph - down.ph) / (2 * dt),
        "ionic_strength": strength,
        "ph_25": solve(amounts, T_25, RHO_25, model).ph,
    } | conductivities(amounts, T_25, RHO_25, model, "25")

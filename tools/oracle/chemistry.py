"""The equations of docs/chemistry.md in 60 digits, from its own copy of the constants.

A solute is a row of solutes.csv, with a limiting conductance for each charge, lowest first. Its
reactions are rows of reactions.csv, in order, with lg K = a + b / T + c lg T + d T. A row of
conductance.csv has the exponents by which an ion's conductance follows the water's fluidity. A row
of partition.csv has the coefficients of a neutral molecule's Kd.
"""

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import water
from ion_product import MODELS
from mpmath import cbrt, exp, findroot, log, log10, mpf, sqrt
from water import Real

SOLUTES = {row["solute"]: row for row in water.read_csv(Path(__file__).parent / "solutes.csv")}
REACTIONS = water.read_csv(Path(__file__).parent / "reactions.csv")
CONDUCTANCES = {"H": "349.65", "OH": "198.0"} | {
    n: row["conductances"] for n, row in SOLUTES.items()
}
EXPONENTS = {
    (row["solute"], int(row["charge"])): (mpf(row["a"]), mpf(row["b"]))
    for row in water.read_csv(Path(__file__).parent / "conductance.csv")
}
PARTITION = {row["solute"]: row for row in water.read_csv(Path(__file__).parent / "partition.csv")}
T_25, RHO_25 = water.decimals("298.15 997.0476")

Amounts = dict[str, Real]  # mol/kg, by the solute's name


class Species(NamedTuple):
    molality: Real  # in the liquid
    charge: int
    solute: str  # or H, or OH
    moles: int = 1  # of the solute, in a mole of the species


def net_charge(species: list[Species]) -> Real:
    return sum(m * z for m, z, *_ in species)


def ionic_strength(species: list[Species]) -> Real:
    return sum(m * z * z for m, z, *_ in species) / 2


def debye_hueckel(t: Real, rho: Real) -> Real:
    """The slope A of the activity coefficients."""
    return mpf("1.8248e6") * sqrt(rho / 1000) / (water.permittivity(t, rho) * t) ** mpf("1.5")


def kd(solute: str, t: Real, rho: Real) -> Real:
    """The molality of a neutral molecule in the steam over that in the saturated liquid."""
    if solute not in PARTITION:
        return mpf(0)
    e, f, g, h = (mpf(PARTITION[solute][symbol]) for symbol in "EFGH")
    tau, decay = 1 - t / water.TC, exp((mpf("273.15") - t) / 100)
    of_density = e * (rho / water.RHOC - 1) / t
    return exp(of_density - mpf("0.023767") * f + (f + g * cbrt(tau**2) + h * tau) * decay)


def boric_acid(total: Real, c1: Real, c2: Real, c3: Real) -> Real:
    """The molality u of B(OH)3 at which c1 u + c2 u^2 + c3 u^3 is the total."""
    u = total / c1
    for _ in range(60):
        step = (u * (c1 + u * (c2 + u * c3)) - total) / (c1 + u * (2 * c2 + u * 3 * c3))
        u -= step
        if step <= u * (1e-15 if isinstance(u, float) else 1e-50):
            return u
    raise ArithmeticError(f"no balance for {total} mol/kg of boron")


@dataclass(frozen=True)
class Equilibria:
    """A solution's amounts and constants at one state: all in 60 digits, or all as floats."""

    amounts: Amounts  # in water and steam together
    constants: dict[str, list[Real]]
    kds: dict[str, Real]
    kw: Real
    debye_hueckel: Real
    quality: Real

    def as_floats(self) -> "Equilibria":
        amounts, kds = (
            {name: float(x) for name, x in it.items()} for it in (self.amounts, self.kds)
        )
        constants = {name: [*map(float, ks)] for name, ks in self.constants.items()}
        others = map(float, (self.kw, self.debye_hueckel, self.quality))
        return Equilibria(amounts, constants, kds, *others)

    def acid_constant_over_k(self, solute: str) -> Real:
        """A base's reaction gives off H+, and any other takes up OH-."""
        return 1 if SOLUTES[solute]["kind"] == "base" else self.kw

    def pks(self, solute: str) -> list[Real]:
        return [-log10(k * self.acid_constant_over_k(solute)) for k in self.constants[solute]]

    def constants_by_name(self) -> dict[str, Real]:
        """Each that a caller can give, such as `pkw`, `lg_kd:ammonia` and `pk_1:boron`."""
        named = {"pkw": -log10(self.kw)} | {
            f"lg_kd:{n}": log10(k) for n, k in self.kds.items() if k
        }
        for solute in self.amounts:
            named |= {f"pk_{n}:{solute}": pk for n, pk in enumerate(self.pks(solute), 1)}
        return named

    def with_given(self, given: dict[str, Real]) -> "Equilibria":
        """The same with a caller's constants, by their names."""
        own = replace(self, kw=10 ** -given["pkw"]) if "pkw" in given else self
        constants, kds = {name: ks[:] for name, ks in self.constants.items()}, dict(self.kds)
        for key, value in given.items():
            match key.split(":"):
                case ["lg_kd", solute]:
                    kds[solute] = 10**value
                case [pk, solute]:
                    reaction = int(pk.removeprefix("pk_")) - 1
                    constants[solute][reaction] = 10**-value / own.acid_constant_over_k(solute)
        return replace(own, constants=constants, kds=kds)

    def species(self, ph: Real, strength: Real) -> list[Species]:
        """Every species at a trial pH and ionic strength, each solute's most protonated first."""
        root, h = strength**0.5, 10**-ph
        gamma, oh = 10 ** (-self.debye_hueckel * root / (1 + 1.5 * root)), self.kw / h
        found = [Species(h / gamma, 1, "H"), Species(oh / gamma, -1, "OH")]
        liquid = 1 - self.quality
        for name, total in self.amounts.items():
            solute, ks, steam = SOLUTES[name], self.constants[name], self.quality * self.kds[name]
            match solute["kind"]:
                case "alkali":
                    shares = {1: 1}
                case "base":
                    shares = {1: h, 0: ks[0] * gamma}
                case "acid":
                    first = int(solute["first_charge"])
                    activities = [math.prod(k * oh for k in ks[:n]) for n in range(len(ks) + 1)]
                    shares = {
                        first - n: activity / gamma ** ((first - n) ** 2)
                        for n, activity in enumerate(activities)
                    }
                case "boron":
                    q1, q2, q3 = qs = [k * oh / gamma for k in ks]
                    u = boric_acid(
                        total, liquid * (1 + q1) + steam, liquid * 2 * q2, liquid * 3 * q3
                    )
                    found.append(Species(u, 0, name))
                    found += [Species(q * u**n, -1, name, n) for n, q in enumerate(qs, 1)]
                    continue
                case kind:
                    raise ValueError(f"{name} is of the unknown kind {kind}")
            whole = liquid * sum(shares.values()) + steam * shares.get(0, 0)
            found += [Species(total * share / whole, z, name) for z, share in shares.items()]
        return found

    def estimate(self) -> tuple[Real, Real]:
        """The pH and the ionic strength to seven digits, by bisection and repetition."""
        strength = 0.0
        for _ in range(200):
            low, high = -2.0, 20.0
            for _ in range(45):
                ph = (low + high) / 2
                species = self.species(ph, strength)
                low, high = (ph, high) if net_charge(species) > 0 else (low, ph)
            strength, before = ionic_strength(species), strength
            if abs(strength - before) < 1e-7 * strength:
                return ph, strength
        raise ArithmeticError(f"no ionic strength for {self.amounts}")


class Balance(NamedTuple):
    ph: Real
    strength: Real
    species: list[Species]
    equilibria: Equilibria

    def capacity_share(self, solute: str) -> Real:
        """A solute's part in the slope of the total charge in pH, at constant ionic strength."""
        steps = (self.ph + step for step in water.decimals("-1e-12 1e-12"))
        low, high = (self.equilibria.species(ph, self.strength) for ph in steps)
        own_low, own_high = ([it for it in each if it.solute == solute] for each in (low, high))
        return (net_charge(own_low) - net_charge(own_high)) / (net_charge(low) - net_charge(high))

    def status(self, t: Real, p: Real) -> int:
        """The warning bits of the pH."""
        mattering = [name for name in self.equilibria.amounts if self.capacity_share(name) > 0.02]
        tables = [SOLUTES, PARTITION] if self.equilibria.quality else [SOLUTES]
        rows = [table[name] for table in tables for name in mattering if name in table]
        checked = min([350, *(int(row["checked_to_celsius"]) for row in rows)])
        concentrated = self.strength * self.equilibria.debye_hueckel**4 > 0.008
        return int(p > 50e6 or t > 273.1501 + checked) + 8 * int(concentrated)


def equilibria(amounts: Amounts, t: Real, rho: Real, model: str, quality: Real = 0) -> Equilibria:
    """Those of a solution with the library's own constants."""
    constants: dict[str, list[Real]] = {name: [] for name in SOLUTES}
    for reaction in REACTIONS:
        a, b, c, d = (mpf(reaction[symbol]) for symbol in "abcd")
        constants[reaction["solute"]].append(10 ** (a + b / t + c * log10(t) + d * t))
    amounts, kds = (
        {name: mpf(m) for name, m in amounts.items()},
        {n: kd(n, t, rho) for n in amounts},
    )
    kw = 10 ** -MODELS[model](t, rho)
    return Equilibria(amounts, constants, kds, kw, debye_hueckel(t, rho), mpf(quality))


def balanced(equilibria: Equilibria) -> Balance:
    """The pH and the ionic strength at which the charges add up to zero."""

    def misses(ph: Real, lg_strength: Real) -> tuple[Real, Real]:
        strength = 10**lg_strength
        species = equilibria.species(ph, strength)
        return net_charge(species) / strength, ionic_strength(species) / strength - 1

    ph, strength = equilibria.as_floats().estimate()
    ph, lg_strength = findroot(misses, (mpf(ph), mpf(math.log10(strength))), tol=mpf("1e-70"))
    return Balance(ph, 10**lg_strength, equilibria.species(ph, 10**lg_strength), equilibria)


def solve(amounts: Amounts, t: Real, rho: Real, model: str) -> Balance:
    """The balance of a liquid."""
    return balanced(equilibria(amounts, t, rho, model))


def conductivity(amounts: Amounts, t: Real, rho: Real, model: str) -> Real:
    """The conductivity in S/m, from 0 to 100 C."""
    _, strength, species, _ = solve(amounts, t, rho, model)
    ions = [it for it in species if it.charge]
    f = sqrt(strength) / (1 + 1.5 * sqrt(strength))
    u, r = log(water.viscosity(T_25, RHO_25) / water.viscosity(t, rho)), rho / RHO_25
    e = water.permittivity(T_25, RHO_25) * T_25 / (water.permittivity(t, rho) * t)

    def conductance(ion: Species) -> Real:
        at_25 = mpf(CONDUCTANCES[ion.solute].split()[abs(ion.charge) - 1])
        a, b = EXPONENTS[ion.solute, ion.charge]
        limiting = at_25 * exp(u * (a + b * u)) * sqrt(sqrt(r))
        slope = mpf("0.2297") * e * limiting + mpf("30.32") * exp(u)
        return limiting - abs(ion.charge) * sqrt(r * e) * slope * f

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
    model = "iapws_2024"
    return {"ph": solve(amounts, t, rho, model).ph} | conductivities(amounts, t, rho, model, "t")


def properties(amounts: Amounts, t: Real, p: Real, rho: Real, model: str) -> dict[str, Real]:
    """The warning bits of a solution, and each of its properties."""
    balance = solve(amounts, t, rho, model)
    ph, strength = balance.ph, balance.strength
    dt = mpf("1e-9")
    up, down = (solve(amounts, x, water.density_near(x, p, rho), model) for x in (t + dt, t - dt))
    return {
        "status": balance.status(t, p),
        "ph": ph,
        "ph_above_neutral": ph - MODELS[model](t, rho) / 2,
        "dph_dt_p": (up.ph - down.ph) / (2 * dt),
        "ionic_strength": strength,
        "ph_25": solve(amounts, T_25, RHO_25, model).ph,
    } | conductivities(amounts, T_25, RHO_25, model, "25")

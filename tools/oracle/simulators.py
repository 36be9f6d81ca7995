"""The rows of species.csv, wet-steam.csv and own-constants.csv."""

from collections.abc import Iterator
from functools import partial

import chemistry
import speciation
import water
from chemistry import PARTITION, SOLUTES, Amounts
from mpmath import mpf
from rows import PendingRow, Row, Sampler, liquid_pressure

BASES = [name for name, row in SOLUTES.items() if row["kind"] == "base"]
ACIDS = ["chloride", "sulfate", "fluoride", "acetate", "formate", "carbon_dioxide", "silica"]

# The totals, the temperature and the quality.
WetSteam = tuple[Amounts, float, float]


def composition(draw: Sampler, row: int) -> Amounts:
    """In turn: two kinds of feedwater, a reactor's coolant, a boiler's water, and any mixture."""
    match row % 5:
        case 0:
            bases = draw.amounts(BASES[:3], draw.randint(1, 2), 5e-6, 3e-4)
        case 1:
            bases = draw.amounts(BASES, draw.randint(1, 3), 1e-6, 3e-4)
        case 2:
            return {"boron": draw.logarithmic(1e-3, 0.2), "lithium": draw.logarithmic(2e-5, 8e-4)}
        case 3:
            phosphate = draw.logarithmic(5e-6, 1e-4)
            sodium = round(phosphate * draw.uniform(2.2, 3.4), 9)
            return {
                "phosphate": phosphate,
                "sodium": sodium,
                "ammonia": draw.logarithmic(1e-5, 1e-4),
            }
        case _:
            return draw.amounts(list(SOLUTES), draw.randint(1, 6), 1e-9, 1e-3)
    return bases | draw.amounts(["sodium", *ACIDS], draw.randint(0, 3), 1e-9, 1e-6)


def liquid_row(amounts: Amounts, t: float, p_fraction: float) -> Row:
    p = liquid_pressure(t, 25e6, p_fraction)
    rho = water.density_near(mpf(t), mpf(p), water.saturation(mpf(t))[1])
    found = speciation.properties(amounts, mpf(t), p, rho, 0)
    for column in ("lg_kd", "in_liquid", "in_vapor"):
        del found[column]
    slope = speciation.dph_dt_sat(amounts, mpf(t))
    return {"t_k": t, "p_pa": p, "mol_kg": amounts, "dph_dt_sat": slope} | found


def liquids(draw: Sampler) -> Iterator[PendingRow]:
    for row in range(80):
        amounts, t_most = composition(draw, row), draw.choice([373.15, 623.15])
        yield partial(liquid_row, amounts, draw.linear(274.15, t_most, decimals=2), draw.random())


def wet_states(draw: Sampler) -> list[WetSteam]:
    """Ninety that no solute's limit refuses, and then ten at the limits of quality."""
    states: list[WetSteam] = []
    while (row := len(states)) < 100:
        amounts, t = composition(draw, row), draw.linear(298.15, 623.15, decimals=2)
        x = draw.choice([draw.linear(0, 0.95), round(1 - draw.logarithmic(1e-3, 0.1), 4)])
        if row >= 90:
            amounts = draw.amounts(["ammonia", "morpholine", "carbon_dioxide"], 2, 2e-5, 3e-4)
            states.append((amounts, t, 0.9999 if row % 2 else 0.0))
        elif all(
            (name in PARTITION or name not in BASES)
            and m / (1 - x) < (1 if name == "boron" else 0.1)
            for name, m in amounts.items()
        ):
            states.append((amounts, t, x))
    return states


def wet_row(amounts: Amounts, t: float, x: float) -> Row:
    p, rho, _ = water.saturation(mpf(t))
    given = {"t_k": t, "p_pa": p, "quality": x, "mol_kg": amounts}
    return given | speciation.properties(amounts, mpf(t), p, rho, x)


def own_constants_row(amounts: Amounts, t: float, x: float, shifts: dict[str, float]) -> Row:
    """Each given constant is the library's own and its shift."""
    own = speciation.in_wet_steam(amounts, mpf(t), x)
    values = own.constants_by_name()
    given = {name: round(float(values[name]) + shift, 3) for name, shift in shifts.items()}
    ph = chemistry.balanced(own.with_given({name: mpf(it) for name, it in given.items()})).ph
    return {"t_k": t, "quality": x, "mol_kg": amounts, "constants": given, "ph": ph}


def own_constants(draw: Sampler, states: list[WetSteam]) -> Iterator[PendingRow]:
    for amounts, t, x in states:
        names = list(speciation.in_wet_steam(amounts, mpf(t), x).constants_by_name())
        shifts = {name: draw.uniform(-0.6, 0.6) for name in draw.sample(names, min(len(names), 4))}
        yield partial(own_constants_row, amounts, t, x, shifts)


def files(draw: Sampler) -> dict[str, list[PendingRow]]:
    species, wet = list(liquids(draw)), wet_states(draw)
    return {
        "species": species,
        "wet-steam": [partial(wet_row, *state) for state in wet],
        "own-constants": list(own_constants(draw, wet[:30])),
    }

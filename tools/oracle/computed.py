"""Writes tests/data/computed. Run by `make oracle`.

With --check, nothing is written: some rows of each file are computed, and must match its text.

Rows are drawn from seeded generators, so a new draw changes all that follow it. Add rows after the
last draw, or with a generator of their own.
"""

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import chemistry
import ion_product
import simulators
import water
from chemistry import Amounts
from mpmath import mpf
from rows import PendingRow, Row, Sampler, as_text, liquid_pressure, rounded

FOLDER = Path(__file__).resolve().parents[2] / "tests" / "data" / "computed"
CHECK_EVERY = 19  # Reaches every model in each file of pure water, in a few seconds.
TC, PC = 647.096, 22.064e6


def state_row(t: float, p: float, phase: str = "stable") -> Row:
    if phase == "stable":
        rho = water.stable_density(mpf(t), mpf(p))
    else:
        _, liquid, vapor = water.saturation(mpf(t))
        rho = water.density_near(mpf(t), mpf(p), liquid if phase == "liquid" else vapor)
    slope = water.dp_drho(mpf(t), rho)
    if not slope > 0:
        raise ArithmeticError(f"the density at {t} K and {p} Pa is past the spinodal")
    return {
        "t_k": t,
        "p_pa": p,
        "phase": phase,
        "rho_kg_m3": rho,
        "sensitivity": rounded(max(1, water.R * t / slope), 3),
        "pkw": ion_product.MODELS["iapws_2024"](mpf(t), rho),
    }


def near_saturation_row(t: float, pressure_ratio: float, phase: str) -> Row:
    return state_row(t, float(water.saturation(mpf(t))[0] * pressure_ratio), phase)


def states(draw: Sampler) -> Iterator[PendingRow]:
    for count, temperatures, pressure in [
        (120, (273.15, 1273.15), partial(draw.logarithmic, 1, 1e9)),
        (120, (273.15, 1273.15), partial(draw.logarithmic, 1e7, 1e9)),
        (60, (640, 660), partial(draw.linear, 20e6, 26e6)),
    ]:
        for _ in range(count):
            yield partial(state_row, draw.linear(*temperatures), pressure())
    for t_side, p_side in [(-1, -1), (-1, 1), (1, -1), (1, 1)]:
        for _ in range(10):
            t = TC + t_side * draw.logarithmic(1e-4, 1)
            yield partial(state_row, t, PC + p_side * draw.logarithmic(1, 1e5))
    for temperatures, most in [((250, 273.15), 2e8), ((1273.15, 1500), 1e9)]:
        for _ in range(10):
            yield partial(state_row, draw.linear(*temperatures), draw.logarithmic(1e5, most))
    for _ in range(30):
        t = draw.linear(273.15, 646)
        stable, metastable = draw.logarithmic(1e-9, 1e-4), draw.logarithmic(1e-6, 3e-4)
        yield partial(near_saturation_row, t, 1 + stable, "stable")
        yield partial(near_saturation_row, t, 1 - stable, "stable")
        yield partial(near_saturation_row, t, 1 - metastable, "liquid")
        yield partial(near_saturation_row, t, 1 + metastable, "vapor")
    for _ in range(10):
        yield partial(state_row, draw.linear(380, 560), 1e5, "liquid")


def saturation_row(t: float) -> Row:
    p, liquid, vapor = water.saturation(mpf(t))
    return {"t_k": t, "p_pa": p, "rho_liquid_kg_m3": liquid, "rho_vapor_kg_m3": vapor}


def saturation(draw: Sampler) -> list[PendingRow]:
    temperatures = [draw.linear(250, 647) for _ in range(60)] + [273.15, 273.16]
    temperatures += [round(TC - draw.logarithmic(1e-4, 5), 6) for _ in range(25)]
    return [partial(saturation_row, t) for t in sorted(temperatures)]


def model_row(model: str, t: float, p: float) -> Row:
    rho = rounded(water.stable_density(mpf(t), mpf(p)), 9)
    pkw = ion_product.MODELS[model](mpf(t), mpf(rho))
    return {"model": model, "t_k": t, "rho_kg_m3": rho, "pkw": pkw}


def properties_row(model: str, t: float, p: float) -> Row:
    rho = water.stable_density(mpf(t), mpf(p))
    found = ion_product.properties(model, mpf(t), mpf(p), rho)
    return {"model": model, "t_k": t, "p_pa": p} | found


def models_and_properties(draw: Sampler) -> dict[str, list[PendingRow]]:
    """Each model has 50 states, and its properties are at the first 20 of them."""
    rows: dict[str, list[PendingRow]] = {"models": [], "properties": []}
    for model in ion_product.MODELS:
        for i in range(50):
            if model == "jie_sah_2016":
                t, p = draw.linear(273.15, 372), draw.logarithmic(1e5, 1e6)
            else:
                t, p = draw.linear(273.15, 1073.15), draw.logarithmic(1e7 if i % 4 else 1, 6e8)
            rows["models"].append(partial(model_row, model, t, p))
            if i < 20:
                rows["properties"].append(partial(properties_row, model, t, p))
    return rows


def compositions(draw: Sampler) -> Iterator[Amounts]:
    """Reactor coolants, feedwaters, boiler waters, any mixtures, salt, boric acid, pure water.

    The solutes after the 16th have rows of their own at the end, so that a new one changes no
    earlier row.
    """
    amines = ["ammonia", "morpholine", "ethanolamine", "hydrazine"]
    acids = ["chloride", "sulfate", "fluoride", "acetate", "formate", "carbon_dioxide", "silica"]
    everything, amount = list(chemistry.SOLUTES), draw.logarithmic
    first, later = everything[:16], everything[16:]
    for _ in range(50):
        yield {"boron": amount(1e-3, 0.25), "lithium": amount(2e-5, 8e-4)}
    for _ in range(15):
        boron = amount(1e-3, 0.25)
        yield {"boron": boron, "potassium": amount(2e-5, 5e-4), "ammonia": amount(1e-4, 1e-3)}
    for _ in range(50):
        bases = draw.amounts(amines, draw.randint(1, 3), 1e-6, 5e-4)
        yield bases | draw.amounts(["sodium", *acids], draw.randint(0, 4), 1e-9, 1e-6)
    for _ in range(25):
        phosphate = amount(5e-6, 3e-4)
        sodium = round(phosphate * draw.uniform(2.2, 3.4), 9)
        yield {"phosphate": phosphate, "sodium": sodium} | draw.amounts(acids, 2, 1e-7, 2e-5)
    for _ in range(60):
        yield draw.amounts(first, draw.randint(1, 6), 1e-9, 0.1)
    for _ in range(10):
        yield draw.amounts(first, len(first), 1e-7, 0.1)
    for _ in range(10):
        yield dict.fromkeys(["sodium", "chloride"], amount(1e-8, 0.1))
    for _ in range(5):
        yield {"boron": amount(0.3, 1)}
    yield from [{}, {}, {}]
    for name in later:
        for count in range(3):
            yield {name: amount(1e-6, 5e-4)} | draw.amounts(acids, count, 1e-9, 1e-6)
            yield {name: amount(1e-4, 0.1)} | draw.amounts(first, 2 * count, 1e-9, 0.1)
    for _ in range(5):
        yield draw.amounts(everything, len(everything), 1e-7, 0.1)


# In pure water `ph_above_neutral` is round-off, below 1e-60. Its digits depend on where the search
# for the density starts, so these are the starts of the recorded rows, by temperature.
PURE_WATER_STARTS = {
    629.07: 660.3831547704543,
    383.44: 961.9427154055919,
    623.33: 617.4488035893478,
}


def solution_row(model: str, amounts: Amounts, t: float, p_most: float, p_fraction: float) -> Row:
    p, start = liquid_pressure(t, p_most, p_fraction), water.saturation(mpf(t))[1]
    rho = water.density_near(mpf(t), mpf(p), PURE_WATER_STARTS.get(t, start))
    found = chemistry.properties(amounts, mpf(t), mpf(p), rho, model)
    return {"model": model, "t_k": t, "p_pa": p, "mol_kg": amounts} | found


def solutions(draw: Sampler) -> Iterator[PendingRow]:
    for amounts in compositions(draw):
        t = draw.linear(273.15, 633.15, decimals=2)
        p_most, p_fraction = draw.choice([25e6, 25e6, 25e6, 100e6]), draw.random()
        model = draw.choice(["iapws_2024"] * 3 + ["marshall_franck_1981", "bandura_lvov_2006"])
        yield partial(solution_row, model, amounts, t, p_most, p_fraction)


def readings_row(known: Amounts, inferred: Amounts, t: float, p: float) -> Row:
    rho = water.stable_density(mpf(t), mpf(p))
    found = chemistry.properties(inferred | known, mpf(t), mpf(p), rho, "iapws_2024")
    given = {"t_k": t, "p_pa": p, "known": known, "inferred": inferred}
    return given | {k: x for k, x in found.items() if k in ("status", "ph") or k.endswith("_25")}


def readings(draw: Sampler) -> Iterator[PendingRow]:
    """Every base and alkali with each set of impurities. Some waters also hold known sodium."""
    bases = [name for name, row in chemistry.SOLUTES.items() if row["kind"] in ("base", "alkali")]
    amount = draw.logarithmic
    for acids in ["", *["chloride"] * 2, "carbon_dioxide", "chloride carbon_dioxide", "sulfate"]:
        for base in bases:
            inferred = {base: amount(2e-5, 5e-4)}
            inferred |= {name: amount(3e-8, 2e-6) for name in acids.split()}
            has_sodium = base != "sodium" and draw.random() < 0.3
            known = {"sodium": amount(1e-8, 3e-7)} if has_sodium else {}
            t, p = draw.linear(303.15, 603.15, decimals=2), amount(14e6, 25e6)
            yield partial(readings_row, known, inferred, t, p)


def samples_row(amounts: Amounts, t: float) -> Row:
    rho = water.density_near(mpf(t), mpf(101325), water.saturation(mpf(t))[1])
    return {"t_k": t, "mol_kg": amounts} | chemistry.raw_readings(amounts, mpf(t), rho)


def samples(draw: Sampler) -> Iterator[PendingRow]:
    """Liquids at 1 atm: each base and alkali with two impurities, and each acid in a mixture."""
    for name, row in chemistry.SOLUTES.items():
        for _ in range(2):
            if row["kind"] in ("base", "alkali"):
                amounts = {name: draw.logarithmic(2e-5, 5e-4)}
                amounts |= draw.amounts(["chloride", "carbon_dioxide"], 2, 3e-8, 2e-6)
            else:
                amounts = draw.amounts(list(chemistry.SOLUTES), 3, 1e-7, 1e-2)
                amounts[name] = draw.logarithmic(1e-5, 1e-2)
            yield partial(samples_row, amounts, draw.linear(273.15, 373.1, decimals=2))


def files() -> dict[str, list[PendingRow]]:
    """The rows of each file, by its name."""
    pure = Sampler(digits=7)
    return {
        "states": list(states(pure)),
        "saturation": saturation(pure),
        **models_and_properties(pure),
        "solutions": list(solutions(Sampler(digits=5))),
        "readings": list(readings(Sampler(digits=5))),
        "samples": list(samples(Sampler(digits=5))),
        **simulators.files(Sampler(digits=5)),
    }


def line(row: Row) -> str:
    return ",".join(map(as_text, row.values()))


def write(path: Path, pending: list[PendingRow]) -> None:
    rows = [compute() for compute in pending]
    path.write_text("\n".join([",".join(rows[0]), *map(line, rows), ""]), newline="\n")


def check(path: Path, pending: list[PendingRow]) -> None:
    head, *lines = path.read_text().splitlines()
    if len(lines) != len(pending):
        sys.exit(f"{path.name} has {len(lines)} rows, and `make oracle` gives {len(pending)}")
    for i in range(0, len(lines), CHECK_EVERY):
        row = pending[i]()
        for recorded, fresh in [(head, ",".join(row)), (lines[i], line(row))]:
            if recorded != fresh:
                sys.exit(f"{path.name} has\n{recorded}\nand `make oracle` gives\n{fresh}")


def main() -> None:
    if sys.argv[1:] not in ([], ["--check"]):
        sys.exit("usage: computed.py [--check]")
    for name, pending in files().items():
        (check if sys.argv[1:] else write)(FOLDER / f"{name}.csv", pending)
        print(f"{name}.csv")


if __name__ == "__main__":
    main()

"""PHREEQC as an independent solver, with a database that is written from the core's table.

Each line of the input file is `T pKw A id molality id molality ...`. The output is a line of pH.
With `--batch` the solutions go in one run, and the line begins with the ns that each took. One
database must then serve them all, so Kw is a curve in T through the given values.
"""

import re
import sys
import time
from pathlib import Path

import numpy as np
from phreeqc import Phreeqc

TABLE = Path(__file__).parent.parent / "core/src/chemistry/table.rs"
OUTPUT = "SELECTED_OUTPUT\n-reset false\n-high_precision true\n-pH true\n"
# With B = 0.3, an ion of this size has the 1.5 of the convention that defines pH.
ION = "-llnl_gamma 5"
NEUTRAL = "-gamma 0 0"


def element(solute: int) -> str:
    """Each solute is an element of its own, so that no reaction links two."""
    return "X" + chr(ord("a") + solute)


def charged(formula: str, charge: int) -> str:
    return formula + (f"{charge:+d}" if charge else "")


def species(equation: str, charge: int, lg_k: list[float]) -> str:
    """A species, from a, b, c and d of lg K = a + b / T + c lg T + d T."""
    a, b, c, d = lg_k
    return f"{equation}\n-analytic {a} {d} {b} {c}\n{ION if charge else NEUTRAL}\n"


def solutes() -> tuple[str, str]:
    """The master species, and all the species, of the table's solutes."""
    masters = reactions = ""
    for solute, row in re.findall(r'= (\d+), "SOLUTE_(.*?)\n    },', TABLE.read_text(), re.DOTALL):
        name, kind = element(int(solute)), re.findall(r"Kind::(\w+)", row)[0]
        first = 0 if kind == "Boron" else int([*re.findall(r"first_charge: (-?\d)", row), 1][0])
        master = charged(name + "H" * (kind == "Base"), first)
        masters += f"{name} {master} 0 1 1\n"
        reactions += species(f"{master} = {master}", first, [0, 0, 0, 0])
        lower = master
        for n, text in enumerate(re.findall(r"^ +\[(.*)\],$", row, re.MULTILINE), 1):
            lg_k = [float(number) for number in text.split(",")]
            if kind == "Base":
                reactions += species(f"{master} = {name} + H+", 0, lg_k)
            elif kind == "Boron":
                reactions += species(f"{n} {name} + OH- = {name}{n}OH-", -1, lg_k)
            else:
                upper, lower = lower, charged(f"{name}(OH){n}", first - n)
                reactions += species(f"{upper} + OH- = {lower}", first - n, lg_k)
    return masters, reactions


def database(lg_kw: list[float], slopes: list[tuple[float, float]]) -> str:
    """A whole database, with Debye and Hueckel's A at some temperatures in C."""
    masters, reactions = solutes()
    columns = {"temperatures": [t for t, _ in slopes], "dh_a": [a for _, a in slopes]}
    columns |= {"dh_b": [0.3] * len(slopes), "bdot": [0.0] * len(slopes), "co2_coefs": [0.0] * 5}
    return (
        "LLNL_AQUEOUS_MODEL_PARAMETERS\n"
        + "".join(f"-{key}\n{' '.join(map(str, row))}\n" for key, row in columns.items())
        + "SOLUTION_MASTER_SPECIES\nH H+ -1 H 1.008\nH(0) H2 0 H\nH(1) H+ -1 0\nE e- 0 0 0\n"
        + f"O H2O 0 O 16\nO(0) O2 0 O\nO(-2) H2O 0 0\n{masters}"
        + f"SOLUTION_SPECIES\nH+ = H+\n{ION}\ne- = e-\nH2O = H2O\n"
        + "2 H2O = O2 + 4 H+ + 4 e-\nlog_k -120\n2 H+ + 2 e- = H2\nlog_k -30\n"
        + species("H2O = OH- + H+", -1, lg_kw)
        + f"{reactions}END\n"
    )


def solution(number: int, row: list[float]) -> str:
    amounts = "".join(f"{element(int(s))} {m}\n" for s, m in zip(row[3::2], row[4::2], strict=True))
    return f"SOLUTION {number}\ntemp {row[0] - 273.15}\nunits mol/kgw\npH 7 charge\n{amounts}"


def solve(data: str, rows: list[list[float]]) -> tuple[float, list[float]]:
    """The ns that a solution took, parsing included, and each pH."""
    solver = Phreeqc()
    text = OUTPUT + "".join(solution(number, row) for number, row in enumerate(rows)) + "END\n"
    if solver.LoadDatabaseString(data):
        raise RuntimeError(solver.GetErrorString())
    start = time.perf_counter_ns()
    if solver.RunString(text):
        raise RuntimeError(solver.GetErrorString())
    return (time.perf_counter_ns() - start) / len(rows), solver.GetSelectedOutput()["pH"]


def main() -> None:
    rows = [list(map(float, line.split())) for line in Path(sys.argv[1]).read_text().splitlines()]
    if "--batch" not in sys.argv:
        for row in rows:
            data = database([-row[1], 0, 0, 0], [(-1, row[2]), (400, row[2])])
            print(*solve(data, [row])[1], end=" ")
        return
    t, pkw, a = np.array([row[:3] for row in rows]).T
    lg_kw = np.linalg.lstsq(np.column_stack([t**0, 1 / t, np.log10(t), t]), -pkw)[0]
    slope = np.polynomial.Polynomial.fit(t - 273.15, a, 4)
    data = database(list(lg_kw), [(celsius, slope(celsius)) for celsius in range(0, 400, 50)])
    nanoseconds, ph = min(solve(data, rows) for _ in range(3))
    print(nanoseconds, *ph)


if __name__ == "__main__":
    main()

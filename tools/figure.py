"""Draws the figures docs/*.png from the output of the `ionprod` command."""

import csv
import subprocess
from pathlib import Path

from matplotlib.figure import Figure

ROOT = Path(__file__).parent.parent
MODELS = [
    ("iapws-2024", "IAPWS 2024", "#000000", "-"),
    ("bandura-lvov-2006", "Bandura-Lvov 2006", "#0072B2", "--"),
    ("bandura-lvov-model-i", "Bandura-Lvov Model I", "#56B4E9", "-."),
    ("marshall-franck-1981", "Marshall-Franck 1981", "#D55E00", "-"),
    ("marshall-franck-mod", "Marshall-Franck, modified", "#E69F00", "--"),
    ("jie-sah-2016", "Jie-Sah (extrapolated above 100 °C)", "#009E73", ":"),
]
TREATMENTS = [
    (["ETA=5ppm"], "5 ppm ethanolamine", "#D55E00", "-"),
    (["morpholine=10ppm"], "10 ppm morpholine", "#E69F00", "--"),
    (["NH3=1ppm"], "1 ppm ammonia", "#009E73", "-."),
    (["B=100ppm", "Li=1ppm"], "100 ppm boron, 1 ppm lithium", "#56B4E9", "--"),
    (["B=1200ppm", "Li=2.2ppm"], "1200 ppm boron, 2.2 ppm lithium", "#0072B2", "-"),
    ([], "pure water (neutral)", "#000000", ":"),
]
AMINES = [
    ("ETA=4ppm", "4 ppm ethanolamine", "#D55E00", "-"),
    ("morpholine=10ppm", "10 ppm morpholine", "#E69F00", "--"),
    ("NH3=2ppm", "2 ppm ammonia", "#009E73", "-."),
]


def table(words: list[str]) -> list[dict[str, str]]:
    """The rows that `ionprod table` gives."""
    command = [str(ROOT / "target/release/ionprod"), "table", *words, "--csv"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode > 1:
        raise RuntimeError(result.stderr)
    return list(csv.DictReader(result.stdout.splitlines()))


def curve(model: str, states: list[str], column: int) -> tuple[list[float], list[float]]:
    """One input and pKw, at the states that the model accepts."""
    rows = [row for row in table([*states, "--model", model]) if row["pkw"]]
    return [float(list(row.values())[column]) for row in rows], [float(row["pkw"]) for row in rows]


def formulations() -> None:
    figure = Figure(figsize=(10, 4.4), layout="constrained")
    left, right = figure.subplots(1, 2)
    for model, label, color, line in MODELS:
        left.plot(*curve(model, ["0:373.9:0.1C", "--saturated"], 0), line, c=color, label=label)
        right.plot(*curve(model, ["400C", "2:1200:2kg/m3"], 1), line, c=color)
    left.set(title="Saturated liquid", xlabel="temperature, °C", xlim=(0, 380), ylim=(10.5, 15.5))
    right.set(title="At 400 °C", xlabel="density, kg/m³", xlim=(0, 1200), ylim=(5, 35))
    for axes in (left, right):
        axes.set_ylabel("pKw")
        axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=3, frameon=False)
    figure.savefig(ROOT / "docs/formulations.png", dpi=100, metadata={"Software": None})


def chemistry() -> None:
    figure = Figure(figsize=(8, 4.6), layout="constrained")
    axes = figure.subplots()
    for solutes, label, color, line in TREATMENTS:
        rows = table(["25:340:1C", "155bar", *solutes, "--property", "ph"])
        celsius = [float(next(iter(row.values()))) for row in rows]
        axes.plot(celsius, [float(row["ph"]) for row in rows], line, c=color, label=label)
    axes.set(
        title="At 155 bar, with the Kw of IAPWS R11-24", xlabel="temperature, °C", xlim=(25, 340)
    )
    axes.set_ylabel("pH at that temperature")
    axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=3, frameon=False)
    figure.savefig(ROOT / "docs/chemistry.png", dpi=100, metadata={"Software": None})


def wet_steam() -> None:
    figure = Figure(figsize=(8, 4.6), layout="constrained")
    axes = figure.subplots()
    for amine, label, color, line in AMINES:
        rows = table(["185C", "x=0:0.999:0.001", amine])
        qualities = [float(row["quality"]) for row in rows]
        axes.plot(qualities, [float(row["ph"]) for row in rows], line, c=color, label=label)
    axes.axhline(float(rows[0]["ph_neutral"]), ls=":", c="#000000", label="pure water (neutral)")
    axes.set(title="Wet steam at 185 °C, with totals in water and steam together", xlim=(0, 1))
    axes.set(xlabel="quality: the mass fraction that is steam", ylabel="pH of the liquid film")
    axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=4, frameon=False, columnspacing=1)
    figure.savefig(ROOT / "docs/wet-steam.png", dpi=100, metadata={"Software": None})


if __name__ == "__main__":
    formulations()
    chemistry()
    wet_steam()

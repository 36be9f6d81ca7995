"""workbook.py LIBRARY OUTPUT: writes the sample workbook.

Each formula is stored with its result, so the workbook shows numbers in Protected View too.
"""

import ctypes
import sys

import xlsxwriter
from formulas import Argument, Sheet

Style = dict[str, object]

TITLE: Style = {"bold": True, "font_size": 14}
HEADING: Style = {"bold": True, "bottom": 1}
COLUMN_HEAD: Style = {**HEADING, "align": "right", "text_wrap": True}
ENTRY: Style = {"bg_color": "#FFF2CC", "border": 1, "border_color": "#BFBFBF", "align": "right"}
NOTE: Style = {"font_color": "#595959"}
COLORS = ["#0072B2", "#D55E00", "#009E73"]

MODELS = [
    "iapws-2024",
    "bandura-lvov-2006",
    "bandura-lvov-model-i",
    "marshall-franck-1981",
    "marshall-franck-mod",
    "jie-sah-2016",
]
PROPERTIES = [
    ("ph_neutral", "", "0.000"),
    ("density", "kg/m3", "0.00"),
    ("uncertainty", "in pKw", "0.00"),
    ("delta_h", "J/mol", "0"),
    ("conductivity", "S/m", "0.00E+00"),
]
# The day, boron and lithium.
CYCLE: list[list[float]] = [
    [0, 1200, 3.45],
    [45, 1090, 3.1],
    [90, 975, 2.8],
    [135, 850, 2.35],
    [180, 730, 2.1],
    [225, 605, 1.7],
    [270, 480, 1.45],
    [315, 360, 1.1],
    [360, 235, 0.85],
    [405, 115, 0.55],
    [450, 10, 0.35],
]
# Conductivity, cation conductivity, sodium and pH.
FEEDWATER: list[list[float]] = [
    [2, 0.08, 0.2, 8.85],
    [3, 0.1, 0.5, 9.05],
    [4.5, 0.15, 1, 9.2],
    [6.7, 0.12, 0.5, 9.4],
    [8, 0.6, 0, 9.45],
    [14, 0.2, 1, 9.7],
    [19, 0.15, 0.5, 9.85],
    [25, 0.1, 0.2, 9.95],
]
# The pressure and the quality along the expansion in a high-pressure turbine.
EXPANSION: list[list[float]] = [
    [60, 0.997],
    [50, 0.975],
    [40, 0.952],
    [32, 0.932],
    [25, 0.912],
    [19, 0.893],
    [14, 0.874],
    [10, 0.856],
]
AMINES = ["ammonia", "morpholine", "ETA"]


def begin(sheet: Sheet, title: str, inputs: dict[str, float | str]) -> None:
    """The title, and inputs from B5 down."""
    sheet.write("A1", [[title]], **TITLE)
    sheet.write("A2", [["Change the yellow cells. If you see #NAME?, read guide.md."]], **NOTE)
    sheet.write("A4", [["Inputs", ""]], **HEADING)
    sheet.column("A5", list(inputs))
    sheet.column("B5", list(inputs.values()), **ENTRY)
    sheet.page.hide_gridlines(2)
    sheet.page.set_landscape()
    sheet.page.fit_to_pages(1, 1)


def chart(sheet: Sheet, at: str, title: str, rows: range, columns: str, axes: list[Style]) -> None:
    """Each of the columns against the first of them. Their names are in the row above."""

    def cells(column: str) -> str:
        return f"={sheet.name}!${column}${rows[0]}:${column}${rows[-1]}"

    drawing = sheet.book.add_chart({"type": "scatter", "subtype": "straight"})
    for column, color in zip(columns[1:], COLORS, strict=False):
        drawing.add_series(
            {
                "name": f"={sheet.name}!${column}${rows[0] - 1}",
                "categories": cells(columns[0]),
                "values": cells(column),
                "line": {"color": color, "width": 2},
            }
        )
    drawing.set_title({"name": title, "name_font": {"size": 13}})
    drawing.set_x_axis({"num_format": "General", **axes[0]})
    grid = {"visible": True, "line": {"color": "#D9D9D9"}}
    drawing.set_y_axis({"num_format": "0.0", "major_gridlines": grid, **axes[1]})
    drawing.set_legend({"position": "bottom"})
    drawing.set_size({"width": 560, "height": 420})
    sheet.page.insert_chart(at, drawing)


def pure_water(sheet: Sheet) -> None:
    inputs: dict[str, float | str] = {"temperature": 300, "pressure": 155, "units": "C bar"}
    begin(sheet, "The ion product of water", inputs)
    t, p, units = sheet["$B$5"], sheet["$B$6"], sheet["$B$7"]

    sheet.write("A9", [["Results", "", ""]], **HEADING)
    sheet.column("A10", ["pKw", "status"])
    sheet.call("B10", "IONPROD_PKW", t, p, units, num_format="0.000")
    sheet.call("B11", "IONPROD_STATUS", t, p, units)
    for row, (name, unit, digits) in enumerate(PROPERTIES, 12):
        sheet.write(f"A{row}", [[name]])
        sheet.call(f"B{row}", "IONPROD_PROPERTY", sheet[f"A{row}"], t, p, units, num_format=digits)
        sheet.write(f"C{row}", [[unit]], **NOTE, indent=1)
    caution = "An uncertainty of 0.77 is the worst deviation, near the critical point."
    sheet.write("A17", [[caution]], **NOTE)

    sheet.write("A18", [["Models at this state"]], **HEADING)
    sheet.write("B18", [["pKw", "from 2024"]], **COLUMN_HEAD)
    sheet.column("A19", MODELS)
    for row in range(19, 19 + len(MODELS)):
        with_model = sheet.joined("$B$7", f"A{row}")
        sheet.call(f"B{row}", "IONPROD_PKW", t, p, with_model, num_format="0.000")
        sheet.difference(f"C{row}", f"B{row}", "$B$19", num_format="0.000")
    sheet.write("A25", [["Jie-Sah is published only up to 100 °C."]], **NOTE)

    sheet.write("A27", [["Neutral pH, saturated, at °C", MODELS[0], MODELS[3]]], **COLUMN_HEAD)
    sheet.column("A28", range(0, 351, 25))
    for column, model in [("B", MODELS[0]), ("C", MODELS[3])]:
        arguments = ("ph_neutral", sheet["A28:A42"], f"C {model}")
        sheet.call(f"{column}28", "IONPROD_PROPERTY_SAT_T", *arguments, num_format="0.000")
    axes: list[Style] = [
        {"name": "temperature, °C", "min": 0, "max": 350},
        {"name": "neutral pH", "min": 5.5},
    ]
    chart(sheet, "E4", "Neutral pH of saturated water", range(28, 43), "ABC", axes)
    sheet.page.set_row(17, 30)
    sheet.page.set_column("A:A", 28)
    sheet.page.set_column("B:C", 22)


def reactor(sheet: Sheet) -> None:
    inputs: dict[str, float | str] = {
        "temperature": 310,
        "pressure": 155,
        "units": "C bar ppm",
        "target pH": 7.2,
        "older Kw": "marshall-franck-1981",
    }
    begin(sheet, "Reactor coolant: the lithium for a target pH through a cycle", inputs)
    t, p, units, target = (sheet[f"$B${row}"] for row in range(5, 9))
    older = sheet.joined("$B$7", "$B$9")
    note = (
        "Guidelines' limits appear to rest on the older Kw at saturation. Compare like with like."
    )
    sheet.write("C9", [[note]], **NOTE, indent=1)

    sheet.write("A11", [["One sample, typed", "", ""]], **HEADING)
    sheet.write("A12", [["solutes"], ["pH"]])
    sheet.write("B12", [["B=800ppm Li=2.2ppm"]], **ENTRY)
    sheet.call("B13", "IONPROD_PH", t, p, units, sheet["B12"], num_format="0.000")
    sheet.call("C13", "IONPROD_SOLUTION_STATUS", t, p, units, sheet["B12"], **NOTE, indent=1)

    caption = "An invented log. Each column of numbers spills from one formula."
    sheet.write("A15", [[caption]], **NOTE)
    heads = ["day", "B (ppm)", "Li (ppm)", "pH", "pH, older Kw, saturated", "Li for target"]
    sheet.write("A16", [[*heads, "Li for target, older Kw, saturated"]], **COLUMN_HEAD)
    sheet.write("H16", [["status of pH", "status of dose"]], **HEADING, indent=1)
    sheet.write("A17", CYCLE, **ENTRY)
    rows = range(17, 17 + len(CYCLE))
    names, log = sheet["$B$16:$C$16"], sheet[f"B17:C{rows[-1]}"]
    aim = (sheet["$C$16"], "ph", target)
    sheet.call("D17", "IONPROD_PH", t, p, units, names, log, num_format="0.000")
    sheet.call("E17", "IONPROD_PH_SAT_T", t, older, names, log, num_format="0.000")
    sheet.call("F17", "IONPROD_DOSE", *aim, t, p, units, names, log, num_format="0.00")
    sheet.call("G17", "IONPROD_DOSE_SAT_T", *aim, t, older, names, log, num_format="0.00")
    for row in rows:
        water = (t, p, units, names, sheet[f"B{row}:C{row}"])
        sheet.call(f"H{row}", "IONPROD_SOLUTION_STATUS", *water, indent=1)
        dose = ("ph", sheet["$C$16"], target)
        sheet.call(f"I{row}", "IONPROD_SOLUTION_STATUS", *water, *dose, indent=1)
    axes: list[Style] = [
        {"name": "boron, ppm", "reverse": True, "min": 0},
        {"name": "lithium, ppm", "label_position": "high"},
    ]
    chart(sheet, f"A{rows[-1] + 2}", "Lithium against boron", rows, "BFGC", axes)
    sheet.page.set_column("A:A", 18)
    sheet.page.set_column("B:B", 22)
    sheet.page.set_column("C:I", 15)
    sheet.page.set_row(15, 48)


def feedwater(sheet: Sheet) -> None:
    inputs: dict[str, float | str] = {
        "temperature": 230,
        "pressure": 180,
        "units": "C bar",
        "base": "NH3",
        "impurity": "",
    }
    begin(sheet, "Feedwater: from its readings to the pH in the pipe", inputs)
    t, p, units, base, impurity = (sheet[f"$B${row}"] for row in range(5, 10))
    notes = [
        "For another base, type it here and in E12.",
        "Optional: chloride, NaCl or CO2. Left blank, a row is refused if it matters which.",
    ]
    sheet.column("C8", notes, **NOTE, indent=1)

    caption = "An invented log. Each column of numbers spills from one formula. A pH may be blank."
    sheet.write("A11", [[caption]], **NOTE)
    sheet.write("A12", [["SC (µS/cm)", "CC (µS/cm)", "Na (ppb)", "pH"]], **COLUMN_HEAD)
    sheet.write("E12", [["NH3 (ppm)", "Cl (ppb)", "CO2 (ppb)"]], **(ENTRY | COLUMN_HEAD))
    results = ["pH at 25 °C", "pH, hot", "neutral pH, hot", "above neutral"]
    sheet.write("H12", [results], **COLUMN_HEAD)
    sheet.write("L12", [["status"]], **HEADING, indent=1)
    sheet.write("A13", FEEDWATER, **ENTRY)
    rows = range(13, 13 + len(FEEDWATER))
    water = (base, t, p, units, sheet["$A$12:$D$12"])
    log = (*water, sheet[f"A13:D{rows[-1]}"], impurity)
    amounts = [sheet[f"${column}$12"] for column in "EFG"]
    names: list[Argument] = [*amounts, "ph_25", "ph", "ph_neutral", "ph_above_neutral"]
    for column, name in zip("EFGHIJK", names, strict=True):
        sheet.call(f"{column}13", "IONPROD_INFER", name, *log, num_format="0.000")
    for row in rows:
        arguments = (*water, sheet[f"A{row}:D{row}"], impurity)
        sheet.call(f"L{row}", "IONPROD_INFER_STATUS", *arguments, indent=1)
    axes: list[Style] = [{"name": "conductivity at 25 °C, µS/cm"}, {"name": "pH", "min": 5}]
    chart(sheet, f"A{rows[-1] + 2}", "pH of the sample and in the pipe", rows, "AHIJ", axes)
    sheet.page.set_column("A:K", 14)
    sheet.page.set_column("L:L", 20)
    sheet.page.set_row(11, 30)


def turbine(sheet: Sheet) -> None:
    inputs: dict[str, float | str] = {"units": "C bar ppm", "feedwater pH at 25 °C": 9.5}
    begin(sheet, "Wet steam: the pH of the film on the wall, with each of three amines", inputs)
    units, target = sheet["$B$5"], sheet["$B$6"]
    note = "The volatilities of the organic amines are extrapolated here: see guide.md."
    sheet.write("A8", [[note]], **NOTE)

    sheet.write("A10", [["", "", "", ""]], **HEADING)
    sheet.write("E10", [AMINES], **(ENTRY | COLUMN_HEAD))
    sheet.write("A11", [["amount that gives the feedwater's pH"]])
    sheet.write("A13", [["An invented expansion. Each column spills from one formula."]], **NOTE)
    sheet.write("A14", [["pressure", "quality", "temperature", "neutral pH"]], **COLUMN_HEAD)
    sheet.write("H14", [["status of the last amine"]], **HEADING, indent=1)
    sheet.write("A15", EXPANSION, **ENTRY)
    rows = range(15, 15 + len(EXPANSION))
    p, x = (sheet[f"${column}$15:${column}${rows[-1]}"] for column in "AB")
    for column, name, digits in [("C", "temperature", "0.0"), ("D", "ph_neutral", "0.000")]:
        sheet.call(f"{column}15", "IONPROD_PROPERTY_SAT_P", name, p, units, num_format=digits)
    for column in "EFG":
        amine = sheet[f"{column}$10"]
        sheet.call(f"{column}11", "IONPROD_DOSE_SAT_P", amine, "ph_25", target, sheet["$A$15"],
                   units, num_format="0.00")  # fmt: skip
        sheet.copy(f"{column}14", f"{column}$10", **COLUMN_HEAD)
        water = (p, x, units, amine, sheet[f"{column}$11"])
        sheet.call(f"{column}15", "IONPROD_PH_PX", *water, num_format="0.000")
    sheet.call("H15", "IONPROD_SOLUTION_STATUS_PX", *water, **NOTE, indent=1)
    axes: list[Style] = [
        {"name": "pressure, bar", "reverse": True, "min": 0},
        {"name": "pH of the film", "min": 5.5, "label_position": "high"},
    ]
    chart(sheet, f"A{rows[-1] + 2}", "The film along the expansion", rows, "AEFG", axes)
    sheet.page.set_column("A:A", 22)
    sheet.page.set_column("B:G", 14)
    sheet.page.set_column("H:H", 70)


def main() -> None:
    library = ctypes.CDLL(sys.argv[1])
    with xlsxwriter.Workbook(sys.argv[2]) as book:
        pure_water(Sheet(library, book, "pKw"))
        reactor(Sheet(library, book, "Reactor"))
        feedwater(Sheet(library, book, "Feedwater"))
        turbine(Sheet(library, book, "Turbine"))


if __name__ == "__main__":
    main()

"""libreoffice.py WORKBOOK MODULE LIBRARY SCRATCH: a sample workbook and a VBA module, in a sheet.

It prints how many it has checked of the workbook's cells, of its own formulas, and of those on the
sheet of feedwater, which the workbooks before 1.2.0 lack.
"""

import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import office

WORKBOOK, MODULE, LIBRARY, SCRATCH = map(Path, sys.argv[1:])
# LibreOffice shows an error from VBA as this text.
VALUE, NUM, NA, DIV0 = "Error 2015", "Error 2036", "Error 2042", "Error 2007"

Value = float | str


def same(found: Value, right: Value) -> bool:
    if isinstance(right, str):
        return isinstance(found, str) and (found == right if right == "ok" else right in found)
    return isinstance(found, float) and abs(found - right) <= 5e-7 * abs(right)


class Sheet:
    """Enters formulas in a free part of a sheet, and checks their results."""

    def __init__(self, sheet: Any) -> None:
        self.sheet, self.count = sheet, 0

    def enter(self, **cells: str) -> None:
        for name, formula in cells.items():
            self.sheet.getCellRangeByName(name).FormulaLocal = formula

    def expect(self, formula: str, *right: Value | list[Value]) -> None:
        rows = [row if isinstance(row, list) else [row] for row in right]
        self.count += 1
        top = 9 * self.count
        cells = self.sheet.getCellRangeByPosition(20, top, 19 + len(rows[0]), top + len(rows) - 1)
        if len(rows) == len(rows[0]) == 1:
            cells.getCellByPosition(0, 0).FormulaLocal = formula
        else:
            cells.setArrayFormula(formula.replace(",", ";"))
        found = cells.getDataArray()
        pairs = zip(sum(map(list, found), []), sum(rows, []), strict=True)
        assert all(same(*pair) for pair in pairs), (formula, found, rows)


def stored_cells(index: int) -> Iterator[tuple[str, Any, Value]]:
    """The name, formula and value of each number or result in a sheet, from the file itself."""
    with zipfile.ZipFile(WORKBOOK) as archive:
        sheet = ElementTree.fromstring(archive.read(f"xl/worksheets/sheet{index + 1}.xml"))
    for cell in sheet.iterfind(".//{*}c"):
        value, kind = cell.findtext("{*}v"), cell.get("t")
        if value is not None and kind != "s":
            yield cell.attrib["r"], cell.find("{*}f"), value if kind == "str" else float(value)


def check_workbook(book: Any, bridge: office.Bridge) -> int:
    """Enters each formula anew, now that the module is there. It must give its stored result."""
    count = 0
    for index, sheet in enumerate(book.Sheets):
        stored = list(stored_cells(index))
        for name, formula, _ in stored:
            if formula is None:
                continue
            calls, cells = bridge.calls, sheet.getCellRangeByName(formula.get("ref", name))
            cells.clearContents(office.VALUES_AND_FORMULAS)
            if formula.get("t") == "array":
                cells.setArrayFormula("=" + formula.text.replace(",", ";"))
            else:
                cells.FormulaLocal = "=" + formula.text
            count += sum(map(len, cells.getDataArray()))
            assert bridge.calls > calls or "IONPROD" not in formula.text, formula.text
        for name, _, value in stored:
            found = sheet.getCellRangeByName(name).getDataArray()[0][0]
            assert same(found, value), (sheet.Name, name, found, value)
    return count


def check_water(sheet: Sheet, names_the_limit: bool) -> None:
    """The module of 1.0.0 asks for a status's words without the numbers, so it gets every range."""
    too_hot, too_cold = ("373.946 C", "-23.15 C") if names_the_limit else ("647.096 K", "kelvin")
    """What the module of every version must do."""
    hot, cold = 11.194559, 13.994350
    expect = sheet.expect
    sheet.enter(P1="300", P3="text", P4="-300", Q1="25", Q2="1.01325")
    expect('=IONPROD_PKW(300,155,"C bar")', hot)
    expect('=IONPROD_PKW(572,15.5,"mpa °f")', hot)
    expect('=IONPROD_PKW(1031.67,15398.675,"degR kPa(g)")', hot)
    expect('=IONPROD_PKW(100,1,"C atm liquid")', 12.253798)
    expect('=IONPROD_PKW_TRHO(300,1,"K g/cm3")', 13.906672)
    expect('=IONPROD_PKW_TRHO(300,1,"K g/cm3 R11-07")', 13.906565)
    expect('=IONPROD_PKW_SAT_T(450,"K")-IONPROD_PKW_SAT_P(932.203564,"kPa")+1', 1.0)
    expect('=IONPROD_PROPERTY("Density",300,3,"K MPa IF97")', 1 / 0.00100215168)
    expect('=IONPROD_PROPERTY_TRHO("pressure",300,1005.308,"K kg/m3 MPa")', 20.0022515)
    expect('=IONPROD_PROPERTY_SAT_T("pressure",450,"K")', 932203.564)
    expect('=IONPROD_PROPERTY_SAT_P("temperature",9.32203564,"bar C")', 176.85)
    expect('=IONPROD_PKW(P2,155,"C bar")', VALUE)
    expect('=IONPROD_PKW(300,P3,"C bar")', VALUE)
    expect('=IONPROD_PKW("300",155,"C bar")', VALUE)
    expect('=IONPROD_PKW(300,155,"C psi")', VALUE)
    expect("=IONPROD_PKW(300,155,P2)", VALUE)
    expect('=IONPROD_PKW(R1:S1048576,155,"C bar")', VALUE)
    expect('=IONPROD_PROPERTY("color",300,155,"C bar")', VALUE)
    expect('=IONPROD_PKW(25,1,"K bar")', NUM)
    expect('=IONPROD_PROPERTY("conductivity",300,1,"C bar")', NUM)
    expect('=IONPROD_STATUS(300,1,"C bar","conductivity")', "no value")
    expect('=IONPROD_STATUS(300,1,"C bar")', "low density")
    expect('=IONPROD_STATUS(300,155,"C psi")', '"psi"')
    expect('=IONPROD_STATUS_TRHO(300,P2,"C kg/m3")', "the density is blank")
    expect('=IONPROD_STATUS_SAT_T(400,"C")', too_hot)
    expect('=IONPROD_STATUS_SAT_P(P3,"bar")', "the pressure is blank")
    expect('=IONPROD_PKW(P1:P4,155,"C bar")', hot, VALUE, VALUE, NUM)
    expect('=IONPROD_STATUS(P1:P4,155,"C bar")', "ok", "blank", "not a number", too_cold)
    expect('=IONPROD_PKW(Q1,P2:Q2,"C bar")', [VALUE, cold])
    expect('=IONPROD_PROPERTY_SAT_T("temperature",P1:Q2,"C")', [300.0, 25.0], [VALUE, 1.01325])
    expect('=IONPROD_STATUS(P1:P4,Q1:Q2,"C bar")', "differ in shape")
    # LibreOffice keeps a cell's error from Basic, so this passes one from Basic itself. It is in
    # an array, since LibreOffice's IsMissing takes a bare error for a missing argument.
    expect("=PASSES_ERROR()", DIV0)


def check_additions(sheet: Sheet, bridge: office.Bridge) -> None:
    """What the module of 1.0.0 leaves out."""
    expect = sheet.expect
    expect("=IONPROD_STATUS(300,155)", "the units must be one text")
    expect("=IONPROD_STATUS(300)", "the units must be one text")
    expect("=IONPROD_PKW(300,155)", VALUE)
    expect('=IONPROD_STATUS(R1:S1048576,155,"C bar")', "split it")
    expect('=IONPROD_STATUS(345,155,"C bar")', "boils at 344.79 C")

    # One call serves a range. A second makes room for long texts.
    calls = bridge.calls
    expect('=IONPROD_PKW(P1:P4,155,"C bara")', 11.194559, VALUE, VALUE, NUM)
    assert bridge.calls == calls + 1
    sheet.enter(O1="345", O2="346", O3="100", O4="347", O5="-300", O6="348")
    steam = "the _SAT_P form"
    expect('=IONPROD_STATUS(O1:O6,155,"C bar")', steam, steam, "ok", steam, "-23.15 C", steam)
    assert bridge.calls == calls + 3


def check_solutions(sheet: Sheet) -> None:
    expect, hot, water = sheet.expect, 6.719354, '"B=1200ppm Li=2.2ppm"'
    sheet.enter(M11="B", N11="Li (µg/kg)", M12="1200", N12="2200", M13="1200", M14="<50", N14="1")
    log = '300,155,"C bar ppm",M11:N11,M12:N14'
    expect(f'=IONPROD_PH(300,155,"C bar",{water})', hot)
    expect(f"=IONPROD_PH({log})", hot, VALUE, VALUE)
    expect(f"=IONPROD_SOLUTION_STATUS({log})", "ok", "lithium is blank", "boron is blank or not")
    expect('=IONPROD_PH(300,155,"C bar ppm",{"B";"Li"},{1200;2.2})', hot)
    expect('=IONPROD_PH(300,155,"C bar ppm")', VALUE)
    expect('=IONPROD_PH(300,155,"C bar ppm","Li",-1)', NUM)
    expect('=IONPROD_SOLUTION_STATUS(300,155,"C bar ppm","TSP",7.6)', "weighed in three ways")
    expect('=IONPROD_SOLUTION_STATUS(300,155,"C bar ppm","LiOH",7.6)', "ok")
    expect('=IONPROD_SOLUTION_STATUS(345,155,"C bar","NH3=1ppm")', "boils at 344.79 C")
    expect('=IONPROD_SOLUTION_STATUS(310,155,"C bar ppm","B",800,"ph","Li",3)', "can be from")
    expect('=IONPROD_SOLUTION_STATUS_SAT_T(300,"C ppm","B",800,"ph","Li",7)', "ok")
    expect('=IONPROD_SOLUTION_STATUS_SAT_P(200,"bar ppm","B",800)', "186.66 bar")
    for formula, digits, right in [
        (f'IONPROD_PH_SAT_T(300,"C marshall-franck",{water})', 3, 6.932),
        (f'IONPROD_PH_SAT_P(85.879,"bar",{water})', 3, 6.810),
        ('IONPROD_SOLUTION("conductivity_25",300,155,"C bar ppm","NH3",1)', 2, 6.68),
        ('IONPROD_SOLUTION_SAT_T("ph_25",300,"C ppm","NH3",1)', 3, 9.385),
        ('IONPROD_SOLUTION_SAT_P("ph_25",70,"bar ppm","NH3",1)', 3, 9.385),
        ('IONPROD_DOSE("Li","ph",7.2,310,155,"C bar ppm","B",800)', 4, 3.7995),
        ('IONPROD_DOSE_SAT_T("NH3","conductivity_25",10,25,"C ppm")', 4, 1.9246),
        ('IONPROD_DOSE_SAT_P("NH3 (ppb)","conductivity_25",10,70,"bar")', 1, 1924.6),
    ]:
        expect(f"=ROUND({formula},{digits})", right)


def check_chain_of_doses(sheet: Sheet) -> None:
    """The row of 8 and 0.6 uS/cm as it is stored, with the other impurity, and with a dry cell."""

    def expect_row(impurity_digits: int, *right: float) -> None:
        for column, digits, value in zip("DEFG", [impurity_digits, 5, 6, 6], right, strict=True):
            sheet.expect(f"=ROUND({column}15,{digits})", value)
        sheet.expect("=J15:L15", ["ok"] * 3)

    expect_row(3, 49.780, 1.33948, 9.451746, 6.169859)
    sheet.enter(D10="CO2 (ppb)")
    expect_row(2, 295.26, 1.40947, 9.410840, 6.201733)
    sheet.enter(B15="0.04")
    sheet.expect("=D15", NUM)
    sheet.expect("=J15:J16", "can be from", "ok")


def check_readings(sheet: Sheet) -> None:
    """The row of 8 and 0.6 uS/cm as it is stored, with another impurity, and with no dosing."""

    def expect_row(*right: float) -> None:
        for column, digits, value in zip("EFGI", [5, 3, 2, 6], right, strict=True):
            sheet.expect(f"=ROUND({column}17,{digits})", value)
        sheet.expect("=L17", "ok")

    expect_row(1.33948, 49.780, 0.0, 6.169859)
    sheet.enter(B9="CO2")
    expect_row(1.40947, 0.0, 295.26, 6.201733)
    sheet.enter(B9="", A17="11.96", B17="11.96", D17="")
    sheet.expect("=I17", NUM)
    sheet.expect("=L17:L18", "ambiguous, so give a reading of pH", "ok")
    sheet.enter(D17="4.55")
    sheet.expect("=ROUND(I17,6)", 4.549952)
    salt = '"C bar","SC=10.22uS/cm CC=11.96uS/cm"'
    sheet.expect(f'=ROUND(IONPROD_INFER("ph","NH3",230,180,{salt},"","NaCl"),6)', 6.132352)
    sheet.expect(f'=IONPROD_INFER_STATUS_SAT_T("NH3",230,{salt})', "the sodium or the impurity")
    sheet.expect(f'=IONPROD_INFER_STATUS_SAT_P("NH3",28,{salt},"","NaCl")', "ok")
    for form in ['SAT_T("NH3 (ppm)","NH3",230', 'SAT_P("NH3 (ppm)","NH3",28']:
        sheet.expect(f'=ROUND(IONPROD_INFER_{form},{salt},"","NaCl"),5)', 0.99854)


def check_wet_steam(sheet: Sheet) -> None:
    for form, state in [("TX", '150,0.9,"C ppm"'), ("PX", '4.76164538,0.9,"bar ppm"')]:
        sheet.expect(f'=ROUND(IONPROD_PH_{form}({state},"ETA=4"),6)', 7.488250)
        sheet.expect(f'=ROUND(IONPROD_SOLUTION_{form}("in_vapor ETA",{state},"ETA=4"),5)', 1.69757)
        sheet.expect(f'=ROUND(IONPROD_DOSE_{form}("ETA","ph",7.48825,{state}),4)', 4.0)
        sheet.expect(f'=IONPROD_SOLUTION_STATUS_{form}({state},"ETA=4")', "volatility")


def main() -> None:
    with office.running(SCRATCH) as desktop:
        book, bridge = office.open_workbook(desktop, WORKBOOK, MODULE, LIBRARY)
        sheet = Sheet(book.Sheets.getByIndex(0))
        sheet.expect('=IONPROD_PKW(300,155,"C bar")', NA)
        sheet.expect('=IONPROD_STATUS(300,155,"C bar")', f"looked for {WORKBOOK.parent}\\win")
        bridge.loadable = True

        stored = check_workbook(book, bridge)
        sheet.enter(B5="25", B6="1.01325")
        sheet.expect("=B10", 13.994350)
        is_after_1_0 = "ionprod_vba_call" in bridge.parameters
        check_water(sheet, names_the_limit=is_after_1_0)
        if is_after_1_0:
            check_additions(sheet, bridge)
            check_solutions(sheet)
        if book.Sheets.hasByName("Turbine"):
            check_wet_steam(sheet)
        third = Sheet(book.Sheets.getByIndex(min(2, book.Sheets.Count - 1)))
        title = third.sheet.getCellRangeByName("A1").String
        if "two conductivities" in title:
            check_chain_of_doses(third)
        if "its readings" in title:
            check_readings(third)
        print(stored, sheet.count, third.count)


if __name__ == "__main__":
    main()

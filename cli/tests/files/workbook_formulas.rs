//! A formula gives its saved result, unless it was never calculated.

use crate::support::*;
use crate::workbooks::{edited, parts, zipped};

const FULL: &str = "<calcPr calcId='124519' fullCalcOnLoad='1'/>";

/// Runs a workbook that has these rows below its state, and `calculation` among its settings.
/// `right` has a letter for each row: `o` for ok, `u` for uncalculated and `b` for blank.
#[track_caller]
fn assert_rows(calculation: &str, rows: &[&str], after_cells: &str, right: &str) {
    let rows: String = rows.iter().map(|cells| format!("<row>{cells}</row>")).collect();
    let book = edited(&[
        ("</sheets>", &format!("</sheets>{calculation}")),
        ("</sheetData>", &format!("{rows}</sheetData>{after_cells}")),
    ]);
    let run = results(book, &[], i32::from(right.contains(['u', 'b'])));
    let letter = |status: &String| match status {
        _ if status == "ok" => 'o',
        _ if status.contains("is a formula that was never calculated") => 'u',
        _ if status.contains("is blank") => 'b',
        _ => '?',
    };
    let found: String = run.column("status").iter().map(letter).collect();
    assert_eq!(found, format!("o{right}"), "{calculation}{after_cells}\n{}", run.text());
    run.assert_column("pkw", &vec![PKW_300_155; found.matches('o').count()]);
}

const T: &str = "<c><v>300</v></c>";
const STATE: &str = "<c><v>300</v></c><c><v>155</v></c>";

#[test]
fn a_saved_result_is_a_placeholder_if_a_full_calculation_is_asked_for() {
    let rows = ["<c><f>3*100</f><v>300</v></c><c><v>155</v></c>", STATE];
    for asking in [
        FULL,
        "<calcPr fullCalcOnLoad=\"true\"></calcPr>",
        "<x:calcPr fullCalcOnLoad = ' on '/>",
        "<calcPr fullCalcOnLoad='&#49;'/>",
        // XlsxWriter in manual mode.
        "<calcPr calcId='124519' calcMode='manual' calcOnSave='0'/>",
    ] {
        assert_rows(asking, &rows, "", "uo");
    }
    assert_rows("", &rows, "<sheetCalcPr fullCalcOnLoad='true'/>", "uo");
    for calculated in [
        "",
        "<calcPr calcId='191029' forceFullCalc='1'/>",
        "<calcPr calcId='191029' calcMode='manual' calcOnSave='0'/>",
        "<calcPr fullCalcOnLoad='0'/>",
        "<calcPr fullCalcOnLoad='false'/><!-- <calcPr fullCalcOnLoad='1'/> -->",
    ] {
        assert_rows(calculated, &rows, "<sheetCalcPr fullCalcOnLoad='0'/>", "oo");
    }
}

#[test]
fn a_saved_0_is_a_placeholder_if_the_workbook_has_no_settings_for_calculation() {
    let rows = ["<c><f>A2-300</f><v>0.0</v></c><c><v>155</v></c>", STATE];
    assert_rows("", &rows, "", "uo");
    let cells = format!("<row>{}</row></sheetData>", rows[0]);
    let book = edited(&[("</sheets>", "</sheets><calcPr calcId='1'/>"), ("</sheetData>", &cells)]);
    assert_eq!(results(book, &[], 0).column("status"), ["ok"; 2]);
}

#[test]
fn a_sheet_asks_for_a_full_calculation_of_itself_alone() {
    let table = "T [C]|p [bar]\n300|155";
    let mut parts = parts(&[("Asks", table), ("Other", table)]);
    parts.iter_mut().for_each(|(_, xml)| *xml = xml.replace("<v>300", "<f>3*100</f><v>300"));
    parts[0].1 =
        parts[0].1.replace("</sheetData>", "</sheetData><sheetCalcPr fullCalcOnLoad='1'/>");
    let book = zipped(parts, zip::CompressionMethod::Stored);
    assert!(results(&book, &[], 1).text().contains("never calculated"));
    results(&book, &["--sheet", "Other"], 0).assert_column("pkw", &[PKW_300_155]);
}

#[test]
fn a_formula_without_a_saved_result_is_not_blank() {
    let cells = [
        "<c><f>A1</f><v/></c>",
        "<c t='n'><f>A1</f></c>",
        "<c t='str'><f>A1</f></c>",
        // This one was calculated, and gave an empty text.
        "<c t='str'><f>\"\"</f><v></v></c>",
    ];
    let rows = cells.map(|cell| format!("{T}{cell}"));
    assert_rows("", &rows.each_ref().map(String::as_str), "", "uuub");
}

#[test]
fn a_shared_formula_has_only_the_cells_that_name_it() {
    let first = format!("{T}<c><f t='shared' si='0' ref='B3:B5'>A3-145</f><v>155</v></c>");
    let last = format!("{T}<c><f t='shared' si='0'/><v>155</v></c>");
    assert_rows(FULL, &[&first, STATE, &last], "", "uou");
    assert_rows("", &[&first, STATE, &last], "", "ooo");
}

#[test]
fn an_array_formula_has_every_cell_of_its_range() {
    for kind in ["array", "dataTable"] {
        let first = format!("{T}<c><f t='{kind}' ref='B3:B5'>A</f><v>155</v></c>");
        assert_rows(FULL, &[&first, STATE, STATE, STATE], "", "uuuo");
        assert_rows("", &[&first, STATE, STATE, STATE], "", "oooo");
    }
    // openpyxl writes only the first cell of the range.
    let first = format!("{T}<c><f t='array' ref='B3:B5'>A</f><v/></c>");
    assert_rows("", &[&first, T, &format!("{T}<c/>"), T], "", "uuub");
    assert_rows("", &[&first, T], "", "uu");
    let first = "<c><f t='array' ref='$A$3:$A$4'>A</f></c><c><v>155</v></c>";
    assert_rows("", &[first, "<c r='B4'><v>155</v></c>", STATE], "", "uuo");
}

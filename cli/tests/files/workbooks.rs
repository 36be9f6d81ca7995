//! An .xlsx gives CSV.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::support::*;

/// A workbook with these sheets. A cell is a number if it reads as one, a date after `@`, an error
/// after `#`, and otherwise text, from which a leading apostrophe is dropped.
pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    zipped(parts(sheets), CompressionMethod::Deflated)
}

pub fn zipped(
    parts: impl IntoIterator<Item = (impl ToString, impl AsRef<[u8]>)>,
    method: CompressionMethod,
) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        let options = SimpleFileOptions::default().compression_method(method);
        zip.start_file(name.to_string(), options).unwrap();
        zip.write_all(bytes.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook of one state, in whose parts and their names each first text becomes the second.
#[track_caller]
pub fn edited(edits: &[(&str, &str)]) -> Vec<u8> {
    let mut parts = parts(&[("Log", "T [C]|p [bar]\n300|155")]);
    for (old, new) in edits {
        let texts = parts.iter_mut().flat_map(|(name, xml)| [name, xml]);
        let count =
            texts.filter(|it| it.contains(old)).map(|it| *it = it.replace(old, new)).count();
        assert!(count > 0, "{old}");
    }
    zipped(parts, CompressionMethod::Stored)
}

/// The names and the XML of the parts of [`workbook`].
pub fn parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    let mut parts = Vec::new();
    let mut add = |name: &str, xml: String| parts.push((name.to_owned(), xml));
    let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: &str, kind: &str, to: &str| {
        format!("<Relationship Id='{id}' Type='{kinds}/{kind}' Target='{to}'/>")
    };
    let (mut list, mut links) = (String::new(), link("s", "styles", "styles.xml"));
    links += &link("t", "sharedStrings", "sharedStrings.xml");
    for (i, (name, table)) in sheets.iter().enumerate() {
        list += &format!("<sheet name='{name}' sheetId='{}' r:id='r{i}'/>", i + 1);
        links += &link(&format!("r{i}"), "worksheet", &format!("worksheets/{i}.xml"));
        let cell = |text: &str| match text.split_at_checked(1) {
            None => "<c></c>".into(),
            Some(("@", days)) => format!("<c s='1'><v>{days}</v></c>"),
            Some(("#", _)) => format!("<c t='e'><v>{text}</v></c>"),
            _ if text.parse::<f64>().is_ok() => format!("<c><v>{text}</v></c>"),
            _ => format!("<c t='inlineStr'><is><t>{}</t></is></c>", text.trim_start_matches('\'')),
        };
        let row =
            |line: &str| format!("<row>{}</row>", line.split('|').map(cell).collect::<String>());
        let rows: String = table.lines().map(row).collect();
        add(
            &format!("xl/worksheets/{i}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        );
    }
    add(
        "_rels/.rels",
        format!(
            "<Relationships>{}</Relationships>",
            link("w", "officeDocument", "xl/workbook.xml")
        ),
    );
    add(
        "xl/workbook.xml",
        format!("<workbook xmlns:r='{kinds}'><sheets>{list}</sheets></workbook>"),
    );
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>"));
    add("xl/sharedStrings.xml", "<sst></sst>".into());
    add(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>".into(),
    );
    parts
}

#[test]
fn the_first_sheet_with_the_columns_is_read_unless_one_is_named() {
    let other = "T [C]|p [bar]\n300|155";
    let book =
        workbook(&[("Cover", "Unit 2"), ("Log", &CLEAN.replace(',', "|")), ("Other", other)]);
    results(&book, &[], 0).assert_right().assert_says(&["sheet \"Log\"", "--sheet", "\"Other\""]);
    results(&book, &["--sheet", "other"], 0).assert_column("pkw", &[PKW_300_155]);
    assert_stops(&book, &["--sheet", "Missing"], &["no such sheet", "\"Cover\""]);
    assert_stops(&book, &["--sheet", "Cover"], &["no column of temperature"]);

    let folder = tempfile::TempDir::new().unwrap();
    std::fs::write(folder.path().join("book"), &book).unwrap();
    let from_file = |words: &[&str], code| {
        run(ionprod().current_dir(&folder).args(["batch", "book"]).args(words), b"", code)
    };
    from_file(&["--results-only"], 0).assert_right();
    from_file(&["-o", "book"], 2).assert_says(&["would replace the input"]);
}

#[test]
fn cells_keep_their_values_and_text_stays_text() {
    let sheet = "\n|time|T [°C]|p [bar]|note\n|@45663.5|#DIV/0!|155|=1+1\n|@0.25|-|1.234|a, \"b\"";
    let run = batch(workbook(&[("Log", sheet)]), &[], 1);
    let right = "\u{feff}\n,time,T [°C],p [bar],note,pkw,status\n\
        ,2025-01-06 12:00:00,#DIV/0!,155,\"'=1+1\",,err_temperature: T [°C] is not a number\n\
        ,06:00:00,-,1.234,\"a, \"\"b\"\"\",,err_temperature: T [°C] is not a number\n";
    assert_eq!(run.text(), right);
}

#[test]
fn only_numbers_that_are_stored_as_text_can_be_in_doubt() {
    let book = |rows: &str| workbook(&[("Log", &format!("T [C]|p [MPa]\n{rows}"))]);
    let right = results("T [C],p [MPa]\n300,15.501\n", &[], 0).out;
    assert_eq!(results(book("300,0|15.501"), &[], 0).out, right);
    assert_stops(book("300|15,501"), &[], &["reads two ways"]);
    assert_eq!(results(book("300|15,501"), &["--decimal", "comma"], 0).out, right);
}

#[test]
fn a_damaged_or_oversized_workbook_is_refused() {
    let book = workbook(&[("Log", "T [C]|p [bar]\n300|155")]);
    assert_stops(&book[..book.len() / 2], &[], &["not a sound .xlsx"]);
    // The size of the last part, the styles, as the zip's directory gives it.
    let size = book.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap() + 24;
    let claiming = |bytes: u32| [&book[..size], &bytes.to_le_bytes(), &book[size + 4..]].concat();
    assert_stops(claiming(300 << 20), &[], &["limit of 16 MiB", "CSV"]);
    assert_stops(claiming(10), &[], &["not a sound .xlsx"]);

    let mut flipped = edited(&[]);
    let digit = flipped.windows(5).position(|bytes| bytes == b">300<").unwrap() + 1;
    flipped[digit] = b'2';
    assert_stops(flipped, &[], &["not a sound .xlsx", "checksum"]);
    for (old, new, said) in [
        ("<c><v>300", "<c t='s'><v>0", "shared strings"),
        ("<c><v>300", "<c r='AB2' t='n'><v>x", "float"),
        ("<c><v>300", "<c r='C2'><v>300</v></c><c r='A2'><v>1", "out of place"),
        ("<c><v>300", "<c r='XFE2'><v>300", "overflow"),
        ("<c><v>300", "<c r='A99999999999'><v>300", "overflow"),
        ("</row></sheetData></worksheet>", "", "end of xml"),
        ("'worksheets/0.xml'", "'other.xml'", "'Log' not found"),
        ("<c><v>300", "<c><f t='array' ref='A2:B'/><v>300", "faulty range"),
        ("Id='t'", "Id='r0'", "id is repeated"),
        ("Id='r0'", "Id='r0' Id='r1'", "attribute is repeated"),
    ] {
        assert_stops(edited(&[(old, new)]), &[], &["not a sound .xlsx", said]);
    }
}

/// The cells that a workbook gives for `cells`, as its first row.
#[track_caller]
fn title_row(cells: &str, edits: &[(&str, &str)]) -> String {
    let row = format!("<sheetData><row>{cells}</row>");
    let run = batch(edited(&[&[("<sheetData>", &row[..])], edits].concat()), &[], 0);
    run.text().trim_start_matches('\u{feff}').split("\nT [C]").next().unwrap().to_owned()
}

#[test]
fn texts_are_read_in_all_their_forms() {
    let texts = "<sst><si/><si><r><t> a </t></r><r><rPr><b/></rPr><t xml:space='preserve'> b</t></r>\
        <rPh><t>guide</t></rPh></si><si><t>&lt;&#176;<![CDATA[&]]><!-- c -->_x0041_</t></si>\
        <si><t>_xD83D__xDE00__x005F_x0041__xD83D_a_x+041_</t></si>";
    let cells = (0..4).map(|index| format!("<c t='s'><v>{index}</v></c>")).collect::<String>()
        + "<c t='b'><v>1</v></c><c r='G1' t='str'><f>A</f><v>x_x0041_</v></c><c t='e'><v>=A</v></c>";
    let right = ",a b,<°&A,😀_x0041_\u{fffd}a_x+041_,TRUE,,xA,\"'=A\"";
    assert_eq!(title_row(&cells, &[("<sst>", texts)]), right);
}

#[test]
fn dates_follow_their_formats_and_the_workbook_s_calendar() {
    let formats = "<numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/>\
        <numFmt numFmtId='165' formatCode='&quot;day &quot;0'/></numFmts><cellXfs>";
    let styles = "<xf numFmtId='164'/><xf numFmtId='165'/></cellXfs>";
    let cells = [(1, "45663.9999999999"), (1, "45663.00001"), (2, "1.5"), (3, "1.5")];
    let cells = cells.map(|(style, x)| format!("<c s='{style}'><v>{x}</v></c>")).concat();
    let edits = [("<cellXfs>", formats), ("</cellXfs>", styles)];
    let right = "2025-01-07 00:00:00,2025-01-06 00:00:00.864,36:00:00,1.5";
    assert_eq!(title_row(&format!("<c t='str'><v>a</v></c>{cells}"), &edits), format!("a,{right}"));
    let from_1904 = [("<sheets>", "<workbookPr date1904='1'/><sheets>")];
    assert_eq!(title_row("<c s='1'><v>44201</v></c>", &from_1904), "2025-01-06 00:00:00");
}

#[test]
fn parts_are_found_in_any_folder_and_utf_16_is_refused() {
    let shared = [("<sst>", "<sst><si><t>300</t></si>"), ("<c><v>300", "<c t='s'><v>0")];
    for names in [
        &[("xl/", "Book/"), ("workbook.xml", "main")][..],
        &[("'worksheets/0.xml'", "'/XL\\Worksheets\\0.XML'")],
        &[("name='Log'", "name='B &amp; Li'")],
        &[("<c", "<x:c"), ("</c", "</x:c"), ("v>", "x:v>")],
    ] {
        results(edited(&[&shared, names].concat()), &[], 0).assert_column("pkw", &[PKW_300_155]);
    }
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let parts = parts(&[("Log", "T [°C]|p [bar]\n300|155")]).into_iter().map(|(name, xml)| {
            let xml = format!("\u{feff}<?xml version='1.0' encoding='UTF-16'?>{xml}");
            (name, xml.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>())
        });
        assert_stops(zipped(parts, CompressionMethod::Stored), &[], &["not a sound .xlsx"]);
    }
}

#[test]
fn another_format_is_named_by_its_content() {
    let zip = |name| zipped([(name, CLEAN)], CompressionMethod::Stored);
    let save = "as .xlsx or CSV";
    let excel_2003 = "<?xml version=\"1.0\"?>\n\
        <Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Worksheet><Table>";
    let page = "\u{feff}\n<TABLE><tr><td>T [C]</td>".encode_utf16().flat_map(u16::to_le_bytes);
    for (file, said) in [
        (edited(&[("workbook.xml", "workbook.bin")]), [".xlsb", save]),
        (zip("content.xml"), [".ods", save]),
        (zip("word/document.xml"), ["a zip", save]),
        (zip("Index/Document.iwa"), ["Numbers", save]),
        (zip("log.csv"), ["an archive", save]),
        ("<?xml version='1.0'?>\n<office:document ".into(), [".fods", save]),
        (excel_2003.into(), ["XML", save]),
        ("<!DOCTYPE html>\n<html>".into(), ["HTML", save]),
        (page.collect(), ["HTML", save]),
    ] {
        assert_stops(file, &[], &said);
    }
    for title in ["<Unit 2>", "<html><pre>", "From a <table>"] {
        results(format!("{title}\n{CLEAN}"), &[], 0).assert_right();
    }
}

#[test]
fn a_cover_sheet_is_passed_over_but_a_log_that_needs_a_flag_is_not() {
    let run = results(fault("cover-sheet.xlsx"), &[], 0);
    run.assert_column("ph", &RIGHT[1][1..]).assert_says(&["of sheet \"Log\""]);
    let log = CLEAN.replace(',', "|");
    for cover in
        ["T [C]|p [bar]", "T [C]|p [bar]\nsee log|see log", "Temperature|Pressure\n305|155"]
    {
        results(workbook(&[("Cover", cover), ("Log", &log)]), &[], 0).assert_right();
    }
    let book = workbook(&[("Log", &log.replace(" [bar]", "")), ("Mean", "T [C]|p [bar]\n300|155")]);
    assert_stops(book, &[], &["sheet \"Log\"", "no unit", "--sheet"]);
    let book = workbook(&[("Cover", "Unit|1|18"), ("Log", "time|a|b\n08:00|300|155")]);
    let by_place = results(book, &["-c#2=temperature C", "-c#3=pressure bar"], 0);
    by_place.assert_column("pkw", &[PKW_300_155]);
    let empty = workbook(&[("Cover", "Unit 2"), ("Log", "T [C]|p [bar]")]);
    results(empty, &[], 0).assert_says(&["of sheet \"Log\"", "no rows of data"]);
}

#[test]
fn a_merged_cell_counts_for_all_that_it_covers_unless_it_is_a_title() {
    let book = |label: &str, range: &str| {
        let mut parts = parts(&[("Log", &format!("{label}\ntime|T [C]|p [bar]\n1|300|153.98675"))]);
        parts[0].1 =
            parts[0].1.replace("</sheetData>", &format!("</sheetData><mergeCell ref='{range}'/>"));
        zipped(parts, CompressionMethod::Stored)
    };
    results(book("|Gauge", "B1:C1"), &[], 0).assert_column("pkw", &[PKW_300_155]);
    let absolute = results(book("|Gauge", "B1:B1"), &[], 0);
    assert!((absolute.numbers("pkw")[0] - PKW_300_155).abs() > 1e-3);
    assert_eq!(results(book("Gauge", "A1:C1"), &[], 0).text(), absolute.text());
}

#[test]
fn a_sign_in_a_number_format_is_kept() {
    for (format, value, right) in [
        ("&quot;&lt;&quot;0.0", "5", "<5"),
        ("\\&gt; 0", "5", ">5"),
        ("0.0;\\≤0.0", "-5", "≤5"),
        ("0.0;\\&lt;0.0", "5", "5"),
        ("[Red][&lt;9]0.0;0", "5", "5"),
    ] {
        let formats =
            format!("<numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts><cellXfs>");
        let edits = [("<cellXfs>", &formats[..]), ("</cellXfs>", "<xf numFmtId='164'/></cellXfs>")];
        assert_eq!(title_row(&format!("<c s='2'><v>{value}</v></c>"), &edits), right);
    }
}

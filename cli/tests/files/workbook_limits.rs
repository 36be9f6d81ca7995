//! No workbook exhausts memory: it is read, or refused with the cause.

use zip::CompressionMethod::Stored;

use crate::support::*;
use crate::workbooks::{edited, zipped};

/// Runs `batch` in 64 MiB of address space, which lets small workbooks stand for large ones.
#[track_caller]
fn limited(book: &[u8], code: i32) -> Run {
    run(ionprod_within(64).args(["batch", "-", "--results-only"]), book, code)
}

#[test]
fn a_huge_item_is_refused_wherever_it_is() {
    let mib = "7".repeat(1 << 20);
    let huge = mib.repeat(3);
    for (old, new, part) in [
        ("<v>300", format!("<v>{huge}"), "sheet \"Log\""),
        ("<v>300", format!("<v>{}", format!("<![CDATA[{mib}]]>").repeat(3)), "sheet \"Log\""),
        ("<sst>", format!("<sst><si>{}</si>", format!("<r><t>{mib}</t></r>").repeat(3)), "texts"),
        ("<cellXfs>", format!("<cellXfs a='{huge}'>"), "styles.xml"),
        ("<v>300", format!("<f>{}</f><v>300", "&amp;".repeat(500_000)), "sheet \"Log\""),
        ("<sheets>", format!("<definedName>{mib}&lt;{mib}</definedName><sheets>"), "workbook.xml"),
        ("<sheets>", format!("<sheets><!--{huge}-->"), "workbook.xml"),
    ] {
        limited(&edited(&[(old, &new)]), 2).assert_says(&[part, "limit of 2 MiB", "remove it"]);
    }
    let long = edited(&[("p [bar]", &format!("{mib}7"))]);
    limited(&long, 2).assert_says(&["row 1 of sheet \"Log\"", "limit of 1 MiB", "shorten"]);
}

#[test]
fn texts_and_styles_past_their_limits_are_refused() {
    let long = "x".repeat(600);
    for (old, new, said) in [
        ("<cellXfs>", format!("<fonts><font><name val='{long}'/></font></fonts>"), "512 bytes"),
        ("<cellXfs>", format!("<numFmts><numFmt formatCode='{long}'/></numFmts>"), "512 bytes"),
        ("</cellXfs>", "<xf/>".repeat(1 << 16), "65536 styles"),
        ("<cellXfs>", "<font/>".repeat(1 << 18), "262144 tags"),
        ("</worksheet>", "<mergeCell ref='B1:XFD1'/>".repeat(5), "65536 merged cells"),
        ("</sst>", "<si/>".repeat((1 << 22) + 1), "4194304 shared texts"),
    ] {
        limited(&edited(&[(old, &format!("{new}{old}"))]), 2).assert_says(&[said, "CSV"]);
    }
}

#[test]
fn counts_and_ranges_reserve_no_memory() {
    let book = edited(&[
        ("<cellXfs>", "<cellXfs count='4000000000'>"),
        ("<sst>", "<sst count='4000000000' uniqueCount='4000000000'>"),
        ("<sheetData>", "<dimension ref='A1:XFD1048576'/><sheetData>"),
        ("<v>300", "<f t='shared' si='4000000000' ref='A2:XFD1048576'>1</f><v>300"),
        ("<v>155", "<f t='array' ref='B2:XFD1048576'>1</f><v>155"),
    ]);
    limited(&book, 0).assert_column("pkw", &[PKW_300_155]);
}

#[test]
fn deep_nesting_and_long_lists_are_refused() {
    let sheet = |i| format!("<sheet name='{i}{}' r:id='r0'/>", "a".repeat(1 << 10));
    for (list, said) in [
        ("<a>".repeat(2000), "too deep"),
        ("<definedName><definedName/></definedName>".into(), "too deep"),
        (format!("<{}/>", "a".repeat(2000)), "too long a tag"),
        ((0..2048).map(sheet).collect(), "list of sheets is over the limit of 2 MiB"),
    ] {
        limited(&edited(&[("</sheets>", &format!("{list}</sheets>"))]), 2).assert_says(&[said]);
    }
}

#[test]
fn a_part_counts_once_for_each_sheet_that_leads_to_it() {
    let sheets: String = (0..5000).map(|i| format!("<sheet name='{i}' r:id='r0'/>")).collect();
    let book = edited(&[
        ("</sheets>", &format!("{sheets}</sheets>")),
        ("</worksheet>", &format!("{}</worksheet>", " ".repeat(1 << 20))),
    ]);
    limited(&book, 2).assert_says(&["unpacked workbook is over the limit of 4096 MiB"]);
}

#[test]
fn a_zip_with_a_vast_directory_is_refused() {
    let said = ["list of parts is over the limit of 2 MiB"];
    let parts = (0..40).map(|i| (format!("{i}{}", "a".repeat(65_000)), ""));
    limited(&zipped(parts, Stored), 2).assert_says(&said);

    // ZIP64 records that claim as many entries as the file has room for.
    let (count, mut zip) = (400_000, b"PK\x03\x04".to_vec());
    let end = 46 * count;
    zip.resize(end as usize, 0);
    let mut add = |mark: &[u8], fields: &[(u64, usize)]| {
        zip.extend(mark);
        fields.iter().for_each(|&(number, width)| zip.extend(&number.to_le_bytes()[..width]));
    };
    add(b"PK\x06\x06", &[(44, 8), (0, 4), (0, 8), (count, 8), (count, 8), (end, 8), (0, 8)]);
    add(b"PK\x06\x07", &[(0, 4), (end, 8), (1, 4)]);
    add(b"PK\x05\x06", &[(0, 4), (u64::MAX, 4), (u64::MAX, 8), (0, 2)]);
    limited(&zip, 2).assert_says(&said);
}

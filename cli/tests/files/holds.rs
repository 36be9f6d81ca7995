//! Where a hold ends, and the rows that `--where` leaves out.

use crate::support::*;

/// Runs `--hold` on ammonia at 230 C and 180 bar. Each row gives these columns and then the ammonia,
/// and `|` parts the rows. Each status is given by its first letter, or `-` if there is none.
#[track_caller]
fn held(headings: &str, rows: &str, flags: &[&str], right: &str) -> Run {
    let file = format!("{headings},NH3 [ppm]\n{}\n", rows.replace('|', "\n"));
    let words = [&["--hold", "230C", "180bar"], flags].concat();
    let run = results(file, &words, i32::from(right.contains('e')));
    let letters = run.column("status").into_iter().map(|it| it.chars().next().unwrap_or('-'));
    assert_eq!(letters.collect::<String>(), right, "{rows}\n{}", run.errors);
    run
}

#[test]
fn a_title_or_a_repeated_header_ends_a_hold() {
    for (line, cause) in
        [("Unit 2", "a title"), ("Unit 2,", "a title"), ("time,NH3 [ppm]", "header")]
    {
        let rows = format!("08:00,1|08:01,|{line}|08:02,|08:03,|08:04,2|08:05,");
        held("time", &rows, &[], "oheeoh").assert_says(&[cause]);
    }
    for line in ["", ",", "# Shift B", "Average,1"] {
        held("time", &format!("08:00,1|{line}|08:01,"), &[], "oh");
    }
    // The title may be the last line of a block of rows.
    for blanks in 2044..2048 {
        let rows = format!("08:00,1|{}Unit 2|08:02,", "08:01,|".repeat(blanks));
        held("time", &rows, &[], &format!("o{}e", "h".repeat(blanks)));
    }
}

#[test]
fn a_change_of_name_ends_a_hold() {
    held("Point", "A,1|A,|,2|a,|B,|B,2|B,|A,", &[], "ohoheohe").assert_says(&["change of Point"]);
    held("time,Unit", "08:00,1,1|08:00,2,|08:01,2,2|08:02,2,", &[], "oeoh");
    held("Point", "Unit 1,1|UNIT\u{a0}1,", &[], "oh");
    held("Point", "A,1|B,", &["-cPoint=ignore"], "oh");
    held("Point", "A,1|B,", &["--ignore-unused"], "oe");
    held("time,flow,remark", "08:00,1,start,1|08:01,Bad,steady,|08:02,3,,", &[], "ohh");
    held("time,pkw,ph,status", "08:00,11,6,ok,1|08:01,11,6,held,", &[], "oh");
}

#[test]
fn nothing_is_held_from_a_later_row() {
    for [earlier, later] in [
        ["2026-03-02 08:00", "2026-03-02 09:01"],
        ["2026-03-02T08:00:00Z", "2026-03-03T07:00:00.5Z"],
        ["28.02.2026", "01.03.2026"],
        ["28/02/26", "01/03/26"],
        ["2/28/2026 11:00", "3/1/2026 10:00"],
        ["3/2/2026 11:00 AM", "3/2/2026 1:00 PM"],
        ["3/2/2026 12:10:00 AM", "3/2/2026 1:30:00 AM"],
        ["12/01/2026", "01/02/2026"],
        ["01/12/2026", "02/01/2026"],
        ["31-Dec-25", "01-Jan-26"],
        ["\"Wed, Dec 31, 2025\"", "\"Thu, Jan 1, 2026\""],
        ["2025年12月31日", "2026年1月1日"],
        ["23:00 01.03.2026", "01:00 02.03.2026"],
        ["46083.25", "46083.5"],
        ["20251231", "20260101"],
        ["05.03.2026 08.00", "05.03.2026 09.30"],
        ["20260305T080000", "20260305T093000"],
        ["2026-03-04_08-00", "2026-03-05_08-00"],
        ["04Mar2026", "05Mar2026"],
    ] {
        held("time", &format!("{earlier},1|{later},"), &[], "oh");
        held("time", &format!("{later},1|{earlier},"), &[], "oe").assert_says(&["oldest first"]);
    }
    for rows in [
        "2.3.2026,20:00,1|2.3.2026,08:00,",
        "2026-03-02 00:00:00,20:00:00,1|2026-03-02 00:00:00,08:00:00,",
        "3/2/2026,12/30/1899 20:00,1|3/2/2026,12/30/1899 08:00,",
    ] {
        held("date,time", rows, &[], "oe");
    }
    held("date,time", "5.3.2026,16:00,1|,08:00,|4.3.2026,16:00,2", &[], "oeo");
    // Each step is less than an hour, but the log runs backwards.
    let times = ["09:30,1", "09:00,", "08:30,1", "08:00,"].map(|it| format!("2026-03-02 {it}"));
    held("time", &times.join("|"), &[], "oeoe");
}

#[test]
fn a_clock_change_midnight_and_a_late_entry_end_no_hold() {
    held("time", "2026-10-25 02:45,1|2026-10-25 02:00,|2026-10-25 02:15,", &[], "ohh");
    held("time", "23:00,1|01:00,", &[], "oh");
    held("date,time", "2.3.2026,23:00,1|,01:00,|3.3.2026,02:00,", &[], "ohh");
    held("time", "2026-03-02,1|2026-03-05,|2026-03-03,|2026-03-01,|2026-03-06,", &[], "ohheh");
}

#[test]
fn rows_that_do_not_match_get_nothing_and_neither_feed_nor_end_a_hold() {
    let rows = "A,Good,1|B,Good,Bad Input|A,Bad,9|A,good,|C,Good,";
    let run = held("Point,Q", rows, &["--where=point=A", "--where=Q=Good"], "o--h-");
    assert_eq!(run.numbers("ph"), [run.numbers("ph")[0]; 2]);
    held("Point,Q", rows, &["--where=#1=A", "--where=Point=C", "--where=Q=Good"], "o--he");

    let file = "Point,T [C],p [bar]\nB,1,1\nA,300,155\n";
    let whole = batch(file, &["--where=Point=A"], 0);
    assert!(whole.assert_column("pkw", &[PKW_300_155]).text().contains("\nB,1,1,,\n"));
    batch(file, &["--where=Point=D"], 1).assert_says(&["no row has the cells"]);
    let marked = "T [C],p [bar],s,Na [ppb],u\n300,155,<,1,ppm\n300,155,,1,ppb\n";
    assert_stops(marked, &["--where=s=<", "--where=u=ppm"], &["chooses \"<\"", "chooses \"ppm\""]);
    results(marked, &["--where=s=", "--where=u=ppb"], 0).assert_column("pkw", &[PKW_300_155]);
    assert_stops(file, &["--where=Loop=A"], &["no column is named \"Loop\""]);
    assert_stops(file, &["--where=A"], &["--where"]);
}

#[test]
fn the_flags_that_let_a_hold_go_on_can_be_pasted() {
    for (headings, name) in [("Train,Loop", "Loop"), ("Loop,Loop", "#2")] {
        let (rows, ignore) = ("A,A,1|A,B,", format!("{name}=ignore"));
        let flags = [format!("--where \"{name}=VALUE\""), format!("--column \"{ignore}\"")];
        held(headings, rows, &[], "oe").assert_says(&[&flags[0], &flags[1]]);
        held(headings, rows, &["--column", &ignore], "oh");
    }
}

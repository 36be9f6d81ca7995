//! Every line is header, data or passed over: none vanishes, and none passes for data.

use crate::support::*;

const TIMED: &str =
    "time,T [C],p [bar],B [ppm],Li [ppm]\n08:00,305,155,1200,2.9\n09:00,307,155,1100,2.7\n";
const NAMED: &str =
    "sample,T [C],p [bar],B [ppm],Li [ppm]\nA,305,155,1200,2.9\nB,307,155,1100,2.7\n";
const BARE: &str = "T [C],p [bar],B [ppm],Li [ppm]\n305,155,1200,2.9\n307,155,1100,2.7\n";
const PH: [f64; 2] = [6.874_463, 6.898_402];
const BY_PLACE: [&str; 2] = ["-c#2=temperature C", "-c#3=pressure bar"];

fn passed_over(run: &Run) -> usize {
    let counts = run.errors.split(", from line").filter_map(|it| it.rsplit(' ').next());
    counts.filter_map(|count| count.parse::<usize>().ok()).sum()
}

/// The file must have just the two usual rows, and count so many other lines.
#[track_caller]
fn assert_passes_over(file: &str, lines: usize) -> Run {
    let run = results(file, &[], 0);
    assert_eq!(run.column("status"), ["ok"; 2], "{file}");
    assert_eq!(passed_over(&run), lines, "{file}{}", run.errors);
    run.assert_column("ph", &PH);
    run
}

#[test]
fn statistics_are_not_data() {
    let run = results(fault("statistics.csv"), &[], 0);
    run.assert_column("ph", &PH).assert_says(&["statistics: 3, from line 4"]);
    let rows = [
        "Average,306,155,1150,2.8",
        "  MEAN: ,306,155,1150,2.8",
        "\"Std. Dev.\",1.4,0.1,70,0.14",
        "STDEV.S,1.4,0.1,70,0.14",
        "Min,305,155,1100,2.7",
        "Max.,307,155,1200,2.9",
        "Mittelwert,306,155,1150,2.8",
        "平均,306,155,1150,2.8",
        "Count,2,2,2,2",
        "Grand total,612,310,2300,5.6",
        "Average,#DIV/0!,#DIV/0!,,",
        "Average,306",
    ];
    for row in rows {
        for table in [TIMED, NAMED] {
            assert_passes_over(&format!("{table}{row}\n"), 1)
                .assert_says(&["statistics: 1, from line 4"]);
        }
    }
    // In the place of a time, any label with such a word is one, wherever the row stands.
    for row in [
        "2025-01-06 Average,306,155,1150,2.8",
        "2025-01-06 Sum,612,310,2300,5.6",
        "Average of day 2,306,155,1150,2.8",
        "Upper limit,330,160,2000,3.5",
        "Spec,280-320,150-160,<2500,0.2-3.5",
        "N,2,2,2,2",
        "95%,307,155,1195,2.9",
    ] {
        assert_passes_over(&format!("{TIMED}{row}\n"), 1);
        assert_passes_over(&TIMED.replacen('\n', &format!("\n{row}\n"), 1), 1);
        assert_passes_over(&format!("{row}\n{TIMED}"), 1);
    }
    let described =
        "count,2,2,2,2\nmean,306,155,1150,2.8\nstd,1.4,0,70,0.1\n25%,305.5,155,1125,2.7\n";
    assert_passes_over(&format!("{NAMED}{described}"), 4);
    let dated = TIMED.replace("time", "date,time").replace("\n0", "\n2025-01-06,0");
    assert_passes_over(&format!("{dated}2025-01-06,Avg,306,155,1150,2.8\n"), 1);
    let grouped =
        NAMED.replace("sample", "unit,sample").replace("\nA", "\nU1,A").replace("\nB", "\nU1,B");
    for row in ["U1,count,2,2,2,2", "U1,mean,306,155,1150,2.8"] {
        assert_passes_over(&format!("{grouped}{row}\n"), 1);
    }
    assert_passes_over(&format!("{TIMED},306,155,1150,2.8,Average\n"), 1);
    assert_passes_over(&format!("{BARE}Average,155,1150,2.8\n"), 1);
}

#[test]
fn a_name_that_is_also_a_statistic_is_data() {
    let count = |header: &str, rows: &str| {
        let run = results(format!("{header},T [C],p [bar]\n{rows}"), &[], 0);
        assert_eq!(run.numbers("pkw").len(), rows.lines().count(), "{rows}{}", run.errors);
    };
    count("case", "Min,290,150\nMean,300,155\nMax,310,158\n");
    count("case", "Nominal,300,155\nMin,290,150\nMax,310,158\n");
    count("case", "Normal,300,155\nDeviation,300,155\nSD,300,155\n");
    count("author", "Lee,100,10\nKim,300,155\nMin,200,50\n");
    count("mode", "Power,300,155\nSD,60,25\nTotal condensate,40,20\nAverage coolant,300,155\n");
    count("aggregate,time", "Average,08:00,300,155\nAverage,09:00,300,155\n");
    count("sample", "#1,300,155\n#2 boiler,300,155\n");
    count("time", "08:00,300,155\n#N/A,300,155\n########,300,155\n#2025-01-06 09:00#,300,155\n");
    count("case", "Nominal,305,155\nMinimum,305,150\nMaximum,305,158\n");
    count("date,sample,ok", "2025-01-06,Feed,Y,305,155\n,Drum,N,307,155\n,Max load,Y,306,155\n");
    count("time", "08:00,300,155\n#NV,300,155\n#DELING.DOOR.0!,300,155\n");
    count("alarm,time", "!,08:00,300,155\n,09:00,300,155\n");
}

#[test]
fn a_line_with_a_time_is_data_whatever_its_words() {
    for word in ["Total", "Deviation", "Average", "Page 1", "time"] {
        let file = format!("state,time,T [C],p [bar]\n{word},08:00,300,155\nA,09:00,300,155\n");
        results(file, &[], 0).assert_column("pkw", &[PKW_300_155; 2]);
    }
}

#[test]
fn readings_under_an_unknown_word_for_their_time_stop_the_run() {
    for time in ["", "?", "x", "6 Mär 2025", "Day 2"] {
        let run = results(format!("{TIMED}{time},305,155,1200,2.9\n"), &[], 0);
        run.assert_column("ph", &[PH[0], PH[1], PH[0]]);
    }
    for word in ["start-up", "Keskiarvo"] {
        assert_stops(format!("{TIMED}{word},305,155,1200,2.9\n"), &[], &["line 4", word, "put #"]);
    }
}

#[test]
fn remarks_are_not_data_however_they_are_padded() {
    let run = results(fault("footer.csv"), &[], 0);
    run.assert_column("ph", &PH[..1]).assert_says(&["titles: 2, from line 3"]);
    for remark in [
        "End of report",
        "Page 1 of 1",
        "Page,1,of,1",
        "Reviewed by,shift A",
        "Reviewed by,-",
        "Printed 2025-01-06 10:00",
        "Exported,2025-01-06 10:00",
        "Rows exported:,2",
        "2 rows returned",
        "<End of report>",
        "*** Confidential ***",
        "====================",
        "Unit 2",
        "# 305,155,1200,2.9",
        "#10:00,305,155,1200,2.9",
        "// a,305,155,1200,2.9",
        "\"# a\",305,155,1200,2.9",
    ] {
        for table in [TIMED, NAMED, BARE] {
            // Between names, a mark before a digit makes a name.
            if table == NAMED && remark.starts_with("#1") {
                continue;
            }
            for line in [remark.into(), format!("{remark},,,,"), format!(" {remark} ,,,,,,,,")] {
                assert_passes_over(&format!("{table}{line}\n"), 1);
            }
        }
    }
    let counted = NAMED.replace("\nA", "\n1").replace("\nB", "\n2");
    assert_passes_over(&format!("{counted}#3,305,155,1200,2.9\n"), 1);
    let fitted = run_on(["fit", "-", ONE_FREE], &fault("commented.csv"), 0);
    assert!(fitted.assert_says(&["comments: 1, from line 5"]).text().contains("3 fitted"));
}

#[test]
fn rows_of_labels_are_not_data() {
    let run = results(fault("logger.dat"), &[], 0);
    run.assert_column("pkw", &[11.172_017]).assert_says(&["labels: 3, from line 1"]);
    for labels in
        ["Hot leg,Loop,Lab,Lab", "Avg,Avg,Smp,Smp", "---,---,---,---", "=====,=====,=====,====="]
    {
        assert_passes_over(&TIMED.replacen('\n', &format!("\n,{labels}\n"), 1), 1);
        assert_passes_over(&BARE.replacen('\n', &format!("\n{labels}\n"), 1), 1);
    }
    let (header, _) = TIMED.split_once('\n').unwrap();
    let joined = TIMED.replace("\n09", &format!("\n\n{header}\n09"));
    assert_passes_over(&joined, 2).assert_says(&["labels: 1, from line 4; empty: 1, from line 3"]);
    for title in
        ["Channel,1,2,3,4", "0,1,2,3,4", "Latitude,Longitude\n45.1,7.3", "2025-01-06,,Page,1"]
    {
        assert_passes_over(&format!("{title}\n{TIMED}"), title.lines().count());
    }
    // As LabVIEW has them.
    assert_passes_over(&format!("X0,0.0,0.0,0.0,0.0\nDelta_X,1.0,1.0,1.0,1.0\n{TIMED}"), 2);
}

#[test]
fn a_row_of_bad_readings_is_still_data() {
    for (table, row) in [
        (TIMED, "10:00,Störung,Ausfall,,"),
        (TIMED, "10:00,,,,"),
        (TIMED, "10:00,C,,,"),
        (TIMED, "6 Jan 2025 10:00 AM,Shut down,,,"),
        (TIMED, ",Bad,Bad,,"),
        (NAMED, "C,Bad Input,,,"),
        (NAMED, "C,Störung,Störung,Störung,Störung"),
        (NAMED, "Hot leg,not sampled,,,"),
        (TIMED, "10:00;305;155;1200;2.9"),
        (BARE, "#N/A,,,"),
        (BARE, "#NV,#NV,,"),
        (BARE, "Störung,155,,"),
        (BARE, "-,-,-,-"),
        (BARE, "305 C,155 bar,,"),
    ] {
        let run = results(format!("{table}{row}\n"), &[], 1);
        run.assert_column("ph", &PH).assert_says(&["1 of 3 rows have no pH", "line 4"]);
    }
    // A historian's F for failed is not the unit.
    assert_stops("time,temperature,p [bar]\n08:00,F,F\n09:00,305,155\n", &[], &["no unit"]);
}

#[test]
fn a_later_header_stops_the_run() {
    assert_stops(fault("later-header.csv"), &[], &["line 4", "second header"]);
    for header in [
        "time,T [C],p [bar],B [ppm],Li [ppm],RCS Cl",
        "time,T [C],p [bar],Li [ppm],B [ppm]",
        "time,T [C],Gauge pressure [bar],B [ppm],Li [ppm]",
        "time,unit,loop,shift,by,T [C],p [bar]",
        "Zeit,Druck,Temperatur,Bor,Lithium",
        "time,T [C],p [bar],boric acid [ppm],Li [ppm]",
        "min,F,bar,ppm,ppm",
        ",F,psi,,",
        ",F,,,",
    ] {
        assert_stops(format!("{TIMED}{header}\n10:00,305,155,1,1\n"), &[], &["line 4"]);
    }
    for (above, table) in [
        ("07:00,305,155,1200,2.9", TIMED),
        ("Zeit,Temperatur\n07:00,305", TIMED),
        ("Z,305,155,1200,2.9", NAMED),
        ("site,T [C]\nZ,305", NAMED),
        ("2025-01-06,1,18,2,7", NAMED),
        ("305,155,1200,2.9", BARE),
    ] {
        let line = format!("line {} like data", above.lines().count());
        assert_stops(format!("{above}\n{table}"), &[], &[&line, "second header"]);
    }
    assert_stops("# t T(C) p(bar)\n0 305 155\n# t p(bar) T(C)\n1 155 305\n", &[], &["line 3"]);
    for later in ["time,Outlet", ",TT205"] {
        let file = format!("time,TT101\n08:00,305\n{later}\n09:00,60\n");
        assert_stops(file, &["-cTT101=temperature C", "155bar"], &["line 3"]);
    }
    let one = "time,T [C]\n08:00,305\ntime,T [C],B [ppm]\n09:00,305,1200\n";
    assert_stops(one, &["155bar"], &["line 3"]);
}

#[test]
fn a_file_needs_no_header_if_its_columns_are_named_by_place() {
    let run = results(fault("no-header.csv"), &BY_PLACE, 1);
    assert_eq!(run.column("status"), ["ok", "ok", "err_temperature: #2 is not a number", "ok"]);
    run.assert_says(&["(no header)", "line 3"]);
    for (file, bad) in [
        ("08:00,Bad,Bad\n08:01,300,155\n08:02,300,155\n", 1),
        ("A,300,155\nB,Störung,155\nC,300,155\n", 1),
        ("08:00,300,155,Pressure\n08:01,300,155,start-up test\n", 0),
        ("Unit 2\n06.01.2025 08:00;300,0;155,0\n06.01.2025 08:01;300,0;155,0\n", 0),
        ("1\t300\t155\n2\t300\t155\nEnd of report\t\t\n", 0),
        ("  0.0  3.0E+02  1.55E+02\n  1.0  3.0E+02  1.55E+02\n", 0),
    ] {
        let run = results(file, &BY_PLACE, bad);
        assert_eq!(
            run.assert_column("pkw", &[PKW_300_155; 2]).column("pkw").len(),
            2 + bad as usize
        );
    }
    for header in [
        "time,a,b",
        "time,101,204",
        "0,1,2",
        "Serial,1234,5\nInterval,60,1\ntime,a,b",
        "Interval,60,5\nZeit,Temperatur,Druck",
    ] {
        let run = batch(format!("{header}\n08:00,300,155\n"), &BY_PLACE, 0);
        assert!(run.text().contains(&format!("{header},pkw,status\n")), "{}", run.text());
    }
    let units =
        results("time,a,b\ns,K,Pa\n0,573.15,1.55e7\n", &["-c#2=temperature", "-c#3=pressure"], 0);
    units.assert_column("pkw", &[PKW_300_155]);
    let tags =
        results("sample,101,204\nA,300,155\n", &["-c101=temperature C", "-c204=pressure bar"], 0);
    tags.assert_column("pkw", &[PKW_300_155]);
    assert_stops(fault("no-header.csv"), &[], &["add a header", "by place"]);
}

#[test]
fn a_row_that_is_cut_short_has_no_results() {
    let cut = "err_amount: B [ppm] is uncertain as the row is cut short: it has fewer cells than the others";
    assert_eq!(results(fault("cut-off.csv"), &[], 1).column("status"), ["ok", cut]);
    let statuses = |last: &str, rows: &str, code| {
        let rows = rows.replace('F', "300,155,1200,88\n").replace('S', "300,155,12\n");
        results(format!("T [C],p [bar],B [ppm],{last}\n{rows}"), &[], code).column("status")
    };
    assert_eq!(statuses("flow", "FSFF", 1), ["ok", cut, "ok", "ok"]);
    assert_eq!(statuses("remark", "F300,155,12", 1), ["ok", cut]);
    let lacking = cut.replace("uncertain", "blank");
    assert_eq!(statuses("flow", "F300,15\n", 1), ["ok", &lacking]);
    let last = results("T [C],p [bar]\n300,155\n300,15", &[], 0);
    last.assert_says(&["no line end", "line 3"]);
    // Some programs leave out the empty cells at a row's end, and anyone may leave out a remark.
    assert_eq!(statuses("flow", "FFSSF", 0), ["ok"; 5]);
    assert_eq!(statuses("flow", "SFSF", 0), ["ok"; 4]);
    assert_eq!(statuses("remark", "FSFF", 0), ["ok"; 4]);
    let points = "T [C],p [bar],pkw,rho [kg/m3]\n25,1,14\n100,10,12.25\n200,,11.3,870\n";
    let fitted = run_on(["fit", "-", ONE_FREE], points.as_bytes(), 0);
    assert!(fitted.text().contains("3 fitted"));
}

/// A seeded mix of every kind of line: the rows of data and the count of the others add up.
#[test]
fn no_line_is_lost() {
    let data = ["08:00,300,155", "2025-01-06T08:00Z,300,155", "Jan 6 2025,300,155", "08:00,Bad,"];
    let others = ["", ",,", "Mean,300,155", "# 08:00,300,155", "time,T [C],p [bar]", "Shift B,,"];
    let mut random = fastrand::Rng::with_seed(22);
    let (mut file, mut rows) = ("time,T [C],p [bar]\n".to_owned(), 0);
    for _ in 0..5000 {
        let is_data = random.bool();
        rows += usize::from(is_data);
        file += random.choice(if is_data { &data[..] } else { &others }).unwrap();
        file += "\n";
    }
    let run = results(&file, &[], 1);
    run.assert_says(&[&format!("of {rows} rows")]);
    assert_eq!(passed_over(&run), 5000 - rows);
    assert_eq!(run.column("status").len(), rows);
}

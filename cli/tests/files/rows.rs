//! A bad row costs its own results and no more, and what cannot be a row is refused.

use crate::support::*;

#[test]
fn the_status_names_the_column_and_the_cause() {
    let run = results(HISTORIAN, &HISTORIAN_WORDS, 1);
    let bad = [
        "err_temperature: RC-TT-101 is not a number",
        "err_pressure: RC-PT-204 is out of range",
        "err_amount: RC-AT-311 is a bound and not a value",
    ];
    assert_eq!(run.column("status"), [&["ok"; 2][..], &bad, &["ok"; 3]].concat());
    run.assert_right_for_historian().assert_says(&["3 of 8 rows", "line 8"]);

    for (cells, status) in [
        (",155,1", "err_temperature: T [C] is blank"),
        ("NaN,155,1", "err_temperature: T [C] is not a number"),
        ("300,inf,1", "err_pressure: p [bar] is not a number"),
        ("300,1e999,1", "err_pressure: p [bar] is not a number"),
        ("300,1.5.5,1", "err_pressure: p [bar] is not a number"),
        ("300,15 5,1", "err_pressure: p [bar] is not a number"),
        ("#N/A,#N/A,#N/A", "err_temperature: T [C] is not a number"),
        ("F,F,F", "err_temperature: T [C] is not a number"),
        ("400,300,1", "err_temperature: T [C] is out of range"),
        (
            "355,1,1",
            "err_no_such_phase: T [C] is too far past the boiling point at this pressure: water boils at 99.61 C",
        ),
        ("Bad Input", "err_temperature: T [C] is not a number"),
        ("300,155,", "err_amount: Li [ppm] is blank"),
        ("300,155,-9999", "err_amount: Li [ppm] is out of range"),
        ("300,155,9999", "err_amount: Li [ppm] is out of range"),
        (
            "300,1,55,1",
            "err_temperature: T [C] is uncertain as the row has more cells than the header",
        ),
        (
            "300,1,55,",
            "err_temperature: T [C] is uncertain as the row has more cells than the header",
        ),
    ] {
        let run = results(
            format!("T [C],p [bar],Li [ppm]\n300,155,1\n{cells}\n300,155,1\n"),
            &["B=1ppm"],
            1,
        );
        let pkw = vec![PKW_300_155; 2 + usize::from(status.starts_with("err_amount"))];
        assert_eq!(run.assert_column("pkw", &pkw).column("status"), ["ok", status, "ok"]);
    }
    let high = results("T [C],p [bar],Li [ppm]\n300,155,3100\n", &[], 1);
    high.assert_says(&["the most is 694.00 ppm"]);
    let within_slack = results("T [C],Li [ppm],Na [ppm]\n300,694.00001,9999\n", &["155bar"], 1);
    assert_eq!(within_slack.column("status"), ["err_amount: Na [ppm] is out of range"]);
    let outage = results("time,T [C],p [bar]\n08:00\n09:00,300,155\n", &[], 1);
    assert_eq!(outage.column("status"), ["err_temperature: T [C] is blank", "ok"]);
    let first = results("T [C],p [bar]\nBad Input,Bad Input\n300,155\n", &[], 1);
    assert_eq!(first.column("status").len(), 2);
    results("T [C],p [bar]\n", &[], 0).assert_says(&["no rows of data"]);
}

#[test]
fn short_and_long_rows_keep_the_results_in_their_columns() {
    let run = batch("T [C],p [bar],note\n300,155\n300,155,a,b\n", &[], 1);
    assert_eq!(run.assert_column("pkw", &[PKW_300_155]).column(""), ["", "b"]);
}

#[test]
fn steam_beside_boiling_is_marked() {
    let file = "T [C],p [bar]\n345,155\n344,155\n400,155\n";
    let run = results(file, &[], 0);
    let statuses = run.column("status");
    assert!(
        statuses[0].starts_with("near_boiling") && statuses[0].contains("344.79 C"),
        "{statuses:?}"
    );
    assert_eq!(statuses[1..], ["ok", "low_density"]);
    assert_near(run.numbers("pkw")[0], 18.343, 5e-4);
    run.assert_says(&["1 of 3 rows are steam", "line 2", "--phase liquid"]);

    let dosed = results("T [C],p [bar]\n345,155\n", &["Li=0.1ppm"], 0);
    assert_near(dosed.numbers("pkw")[0], 11.689, 5e-4);
    dosed.assert_says(&["would boil", "metastable", "344.79 C"]);
}

#[test]
fn rows_stay_in_order_across_blocks_and_buffers() {
    let mut random = fastrand::Rng::with_seed(15);
    let states: Vec<_> = CLEAN
        .lines()
        .skip(1)
        .map(|line| line.splitn(6, ',').take(5).collect::<Vec<_>>().join(","))
        .collect();
    let (mut file, mut right) = (CLEAN.lines().next().unwrap().to_owned() + "\r\n", Vec::new());
    while file.len() < 5 << 20 {
        let state = random.usize(..5);
        file += &format!("{},\"{}\r\n\"\r\n", states[state], "é".repeat(random.usize(..500)));
        right.push(RIGHT[state][1]);
    }
    let last = 2 * right.len() + 2;
    let run = batch(file.clone() + "x,300,155,1,1,a,7\r\n", &[], 1);
    run.assert_says(&[&format!("line {last}:")]);
    // A cell too many, found too late to widen the header, must not stand in the column of pKw.
    let (good, bad) = run.text().rsplit_once("x,300").unwrap();
    assert!(bad.starts_with(",155,1,1,a,,,err_") && bad.ends_with(",7\r\n"), "{bad}");
    Run { out: good.into(), errors: String::new() }.assert_column("ph", &right);
    let wide: Vec<_> =
        format!("\u{feff}{file}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    results(wide, &[], 0).assert_column("ph", &right);
}

#[test]
fn an_unclosed_quote_and_rows_past_the_limits_are_refused() {
    let open = CLEAN.replace("end of cycle", "\"end of cycle");
    assert_stops(&open, &[], &["line 5", "never closed"]);
    assert_stops(CLEAN.replace("start-up", "\"start-up"), &[], &["line 2", "never closed"]);
    assert_stops(open + &"x,300,155,1,1,\n".repeat(300_000), &[], &["line 5", "1 MiB", "quote"]);
    let dittos = "T [C],p [bar],note\n300,155,\"\n301,155,\"\n";
    assert_stops(dittos, &[], &["line 2", "never closed"]);
    let with_columns =
        |count: usize| format!("T [C],p [bar]{0}\n300,155{0}\n", ",".repeat(count - 2));
    results(with_columns(16_384), &[], 0).assert_column("pkw", &[PKW_300_155]);
    assert_stops(with_columns(16_385), &[], &["line 1", "16384 columns"]);
    let with_length =
        |bytes: usize| format!("T [C],p [bar],x\n300,155,{}\r\n", "x".repeat(bytes - 8));
    results(with_length(1 << 20), &[], 0).assert_column("pkw", &[PKW_300_155]);
    assert_stops(with_length((1 << 20) + 1), &[], &["line 2", "1 MiB"]);
}

#[test]
fn a_status_never_starts_a_formula() {
    let run = batch("\"=1+1,\"\"x\"\"\",p [bar]\n=2+2,155\n", &["-c#1=temperature C"], 1);
    assert_eq!(run.column("status"), ["err_temperature: =1+1,\"x\" is not a number"]);
    assert_eq!(run.column("=1+1,\"x\""), ["=2+2"]);
}

/// The file is larger than the memory that the command may take. `make bench` does the same with
/// five million rows.
#[cfg(target_os = "linux")]
#[test]
fn a_long_file_streams_within_90_mib_of_address_space() {
    let rows = format!("300,155,{}\n", "x".repeat(1000)).repeat(100_000);
    let file = format!("T [C],p [bar],remark\n{rows}");
    let run = run(ionprod_within(90).args(["batch", "-", "Li=1ppm"]), file.as_bytes(), 0);
    assert_eq!(run.text().lines().filter(|line| line.ends_with(",ok")).count(), 100_000);
}

//! A row's own pH and conductivity check the amounts that are given.

use crate::support::*;

/// The status words of rows at 230 C and 180 bar that have these further columns.
#[track_caller]
fn words(headings: &str, rows: &[&str], flags: &[&str], code: i32) -> Vec<String> {
    let rows: String = rows.iter().map(|cells| format!("230,180,{cells}\n")).collect();
    results(format!("T [C],p [bar],{headings}\n{rows}"), flags, code).status_words()
}

const BAD: &str = "err_inconsistent";

// At 25 C, 1 ppm of ammonia has pH 9.385 and 6.683 uS/cm.
#[test]
fn a_ph_must_be_within_1() {
    let rows = ["1,8.39", "1,8.38", "1,10.38", "1,10.39"];
    for heading in ["pH", "pH 25C", "Boiler pH", "pH (20 °C)", "Raw pH", "pH 298K", "pH (T comp)"]
    {
        assert_eq!(words(&format!("NH3 [ppm],{heading}"), &rows, &[], 1), ["ok", BAD, "ok", BAD]);
    }
    assert_eq!(words("NH3 [ppm],AT-1", &rows, &["-cAT-1=ph_25"], 1), ["ok", BAD, "ok", BAD]);
    let run = results("T [C],p [bar],pH\n300,155,9.4\n", &["B=1200ppm", "-pdensity"], 1);
    run.assert_column("pkw", &[PKW_300_155]).assert_column("ph", &[]);
    run.assert_says(&["pH is 9.4 where the amounts give 4.89", "--infer Li", "\"pH=ignore\""]);
    assert_eq!(run.numbers("density [kg/m3]").len(), 1);
}

#[test]
fn a_conductivity_must_not_be_over_three_times_as_high_and_1_us_per_cm_more() {
    let rows = ["1,20", "1,20.1", "1,0.1", "0,1.05", "0,1.06"];
    let right = ["ok", BAD, "ok", "ok", BAD];
    for heading in [
        "SC [uS/cm]",
        "SpCond (µS/cm)",
        "EC [uS/cm]",
        "Conductivity before cation exchanger [uS/cm]",
    ] {
        assert_eq!(words(&format!("NH3 [ppm],{heading}"), &rows, &[], 1), right, "{heading}");
    }
    assert_eq!(words("SC [mS/m]", &["2", "2.01"], &["NH3=1ppm"], 1), ["ok", BAD]);
    assert_eq!(words("PO4 [ppm],SC [uS/cm]", &["1,500", "0,500"], &[], 1), ["ok", BAD]);
}

#[test]
fn other_readings_check_nothing() {
    for (heading, cell) in [
        ("CC [uS/cm]", "99"),
        ("Degassed conductivity [uS/cm]", "99"),
        ("Hydrogen conductivity [uS/cm]", "99"),
        ("Conductivity after IX [uS/cm]", "99"),
        ("pH(T)", "6"),
        ("pH 300", "6"),
        ("pH at 230 °C", "6"),
        ("Hot pH", "6"),
        ("pH at temperature", "6"),
        ("pH setpoint", "6"),
        ("pH [mV]", "6"),
        ("pkw,ph,status", "11,6,ok"),
    ] {
        assert_eq!(words(heading, &[cell], &["NH3=1ppm"], 0), ["ok"], "{heading}");
    }
    let cells = ["", "Bad", "-9999", "99", "<7", "\"6,000\""];
    assert_eq!(words("pH", &cells, &["NH3=1ppm", "--below-limit=limit"], 0), ["ok"; 6]);
    // An earlier reading does not check a new amount, but a new one checks an amount that is held.
    let rows = ["1,9.4", "0,", ",", ",9.4"];
    assert_eq!(words("NH3 [ppm],pH", &rows, &["--hold"], 1), ["ok", "ok", "held", BAD]);
    assert_eq!(words("pH", &["6"], &["NH3=1ppm", "-cpH=ignore"], 0), ["ok"]);
    assert_eq!(words("pH", &["12"], &[], 0), ["ok"]);
}

#[test]
fn two_columns_of_one_reading_stop_the_run() {
    let file = "T [C],p [bar],Makeup pH,pH\n230,180,6,9.4\n";
    assert_stops(file, &["NH3=1ppm"], &["\"Makeup pH\" or \"pH\" could be"]);
    for flag in ["-cpH=ph_25", "-c#3=ignore", "--ignore-unused"] {
        results(file, &["NH3=1ppm", flag], 0).assert_says(&["\"pH\" as a check"]);
    }
}

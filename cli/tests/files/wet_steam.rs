//! A column of the quality of wet steam.

use crate::support::*;
use crate::workbooks::workbook;

const FILM: f64 = 7.488_250;
const FLAG: &str = "-cX=quality";

#[test]
fn a_quality_is_a_fraction_unless_something_says_percent() {
    for (heading, cell, flag) in [
        ("X", "0.9", FLAG),
        ("X [-]", "0.9", FLAG),
        ("X", "90%", FLAG),
        ("X", "90 %", "-cX=x"),
        ("X [%]", "90", FLAG),
        ("X [%]", "90%", FLAG),
        ("X %", "90", FLAG),
        ("X", "90", "-cX=quality %"),
    ] {
        let run = results(format!("T [C],{heading},ETA [ppm]\n150,{cell},4\n"), &[flag], 0);
        run.assert_column("ph", &[FILM]).assert_column("in_vapor ethanolamine [ppm]", &[1.697_572]);
        assert!(!run.errors.contains("although"), "{}", run.errors);
    }
    results("p [Pa];X;ETA [ppb]\n476164,538;0,9;4000\n", &[FLAG], 0)
        .assert_column("in_liquid ethanolamine [ppb]", &[24_721.851_003]);
    results("T [C],ETA [ppm]\n150,4\n", &["quality=90%"], 0).assert_column("ph", &[FILM]);
}

#[test]
fn a_bad_quality_costs_its_row_and_is_never_held() {
    let log = "T [C],X,ETA [ppm]\n150,0.9,4\n150,,4\n150,90,4\n150,Bad,4\n150,0.9,\n";
    let run = results(log, &[FLAG, "--hold"], 1);
    run.assert_column("ph", &[FILM; 2]);
    assert_eq!(run.status_words()[1..4], ["err_quality"; 3]);
}

#[test]
fn a_workbook_s_percentage_of_at_most_1_reads_two_ways() {
    let book = workbook(&[("Log", "T [C]|X [%]|ETA [ppm]\n150|90|4\n150|0.9|4")]);
    results(&book, &[FLAG], 1).assert_column("ph", &[FILM]).assert_says(&["reads two ways"]);
    results(&book, &["-cX=quality 1"], 1).assert_column("ph", &[FILM]);
}

#[test]
fn a_column_that_could_be_a_quality_stops_a_run_that_gives_a_ph() {
    let headings =
        ["Quality", "Steam quality [%]", "Dryness", "vapor fraction", "x", "X (%)", "x [kg/kg]"];
    for (heading, cell) in
        headings.map(|it| (it, "0.9")).into_iter().chain([("Steam quality", "90%")])
    {
        let log = format!("T [C],{heading},ETA [ppm]\n150,{cell},4\n");
        assert_stops(&log, &["--saturated"], &[heading, "wet steam", "=quality"]);
        results(&log, &["--saturated", "--ignore-unused"], 0).assert_column("ph", &[7.032_898]);
    }
    results("T [C],x [m],Moisture separator level,ETA [ppm]\n150,0.9,1,4\n", &["--saturated"], 0);
    results("T [C],Steam quality\n150,0.9\n", &["--saturated"], 0);
}

#[test]
fn moisture_is_never_read_as_the_quality() {
    for heading in ["Wetness [%]", "Moisture", "Steam moisture [%]"] {
        let log = format!("T [C],{heading},ETA [ppm]\n150,0.1,4\n");
        assert!(
            !batch(&log, &["--saturated"], 2).assert_says(&["1 less"]).errors.contains("=quality")
        );
        assert_stops(&log, &["-c#2=quality"], &["1 less the quality"]);
    }
    assert_stops("T [C],X [‰],ETA [ppm]\n150,0.9,4\n", &["-c#2=quality"], &["‰"]);
}

#[test]
fn wet_steam_takes_a_temperature_or_a_pressure_and_not_both() {
    let log = "T [C],p [bar],X,ETA [ppm]\n150,15,0.9,4\n";
    assert_stops(log, &[FLAG], &["\"p [bar]\" is not used", "=pressure"]);
    for choice in ["-cp=ignore", "-cT=temperature"] {
        results(log, &[FLAG, choice], 0).assert_column("ph", &[FILM]);
    }
    assert!(results(log, &[FLAG, "-cp=pressure"], 0).numbers("ph")[0] < FILM - 0.3);
}

#[test]
fn a_row_s_conductivity_is_checked_against_all_of_the_steam_condensed() {
    let log = "T [C],X,NH3 [ppm],SC [uS/cm]\n185,0.99,2,10.2\n185,0.99,2,60\n";
    assert_eq!(results(log, &[FLAG], 1).status_words(), ["ok", "err_inconsistent"]);
    assert_stops(log, &[FLAG, "--infer=NH3"], &["without the quality"]);
}

//! Amounts that are blank, bad or below a detection limit.

use crate::support::*;

/// Runs a log at 300 C and 155 bar whose third column has this heading and these cells.
#[track_caller]
fn down(heading: &str, cells: &[&str], words: &[&str], code: i32) -> Run {
    let rows: String = cells.iter().map(|cell| format!("08:00;300;155;{cell}\n")).collect();
    results(format!("time;T [C];p [bar];{heading}\n{rows}"), words, code)
}

#[track_caller]
fn ph_of(heading: &str, cells: &[&str]) -> Vec<String> {
    down(heading, cells, &[], 0).column("ph")
}

#[test]
fn a_row_with_a_bad_amount_has_the_properties_of_its_water() {
    let run = results(fault("daily-samples.csv"), &["-pdensity,ph_25,ph_neutral"], 1);
    assert_eq!(run.column("status"), ["ok", "err_amount: B [ppm] is blank"]);
    run.assert_column("ph", &[6.874_463]).assert_says(&["1 of 2 rows have no pH", "With --hold"]);
    assert_eq!(run.column("ph_25")[1], "");
    let pure = results("T [C],p [bar]\n305,155\n305.1,155\n", &["-pdensity,ph_neutral"], 0);
    for title in ["pkw", "density [kg/m3]", "ph_neutral"] {
        assert_eq!(run.column(title), pure.column(title));
    }
    let bad = ["", "Bad Input", "<2", "-9999", "1e9"];
    down("Li [ppm]", &bad, &[], 1).assert_column("pkw", &[PKW_300_155; 5]).assert_column("ph", &[]);

    // The water is the liquid that the other rows have, within the same limits.
    let file = "T [C],p [bar],Li [ppm]\n345,155,1\n345,155,\n400,300,\n,155,1\n300,1,55,\n";
    let pkw = results(file, &[], 1).column("pkw");
    assert!(pkw[0].starts_with("11.68") && pkw[1] == pkw[0] && pkw[2..] == [""; 3], "{pkw:?}");
}

#[test]
fn a_blank_is_held_only_when_asked() {
    let run = results(fault("daily-samples.csv"), &["--hold"], 0);
    assert_eq!(run.assert_column("ph", &[6.874_463, 6.875_253]).column("status"), ["ok", "held"]);
    run.assert_says(&["1 of 2 rows are held", "line 3", "oldest first"]);

    let cells = ["", "1", "", " ", "", "2", ""];
    let run = down("NH3 [ppm]", &cells, &["--hold=2"], 1);
    assert_eq!(
        run.status_words(),
        ["err_amount", "ok", "held", "held", "err_amount", "ok", "held"]
    );
    assert_eq!(
        run.numbers("ph"),
        down("NH3 [ppm]", &["1", "1", "1", "2", "2"], &[], 0).numbers("ph")
    );
    assert!(run.errors.contains("3 of 7 rows are held") && !run.errors.contains("With --hold"));
    assert!(!down("NH3 [ppm]", &["", "1"], &[], 1).errors.contains("--hold"));
    assert_stops(CLEAN, &["--hold", "60"], &["--hold=60"]);
    assert_stops(CLEAN, &["--hold=-1"], &["--hold"]);
}

#[test]
fn a_bad_cell_ends_the_hold_and_a_state_is_never_held() {
    for bad in ["Bad Input", "#N/A", "-9999", "1e9", "<2", ">50", "ND", "1;5"] {
        let statuses = down("NH3 [ppm]", &["1", bad, "", "1"], &["--hold"], 1).column("status");
        assert_eq!(statuses[2..], ["err_amount: NH3 [ppm] is blank", "ok"], "{bad}");
    }
    // A laboratory's row may have no temperature, and its amount still counts.
    let file = "time,T [C],p [bar],NH3 [ppm]\n08:00,300,155,1\n08:01,,,2\n08:02,300,155,\n";
    let run = results(file, &["--hold"], 1);
    assert_eq!(run.status_words(), ["ok", "err_temperature", "held"]);
    assert_eq!(run.column("ph")[2..], ph_of("NH3 [ppm]", &["2"]));
    let boils = results("T [C],p [bar],Li [ppm]\n345,155,0.1\n345,155,\n", &["--hold"], 0);
    assert!(boils.column("status")[1].starts_with("metastable+held: the water is taken as liquid"));
}

#[test]
fn a_hold_goes_on_from_block_to_block() {
    let cells = [&["1"][..], &[""; 5000]].concat();
    let run = down("NH3 [ppm]", &cells, &["--hold=4500"], 1);
    assert_eq!(run.column("ph")[..4501], vec![ph_of("NH3 [ppm]", &["1"]).remove(0); 4501]);
    run.assert_says(&["4500 of 5001 rows are held", "500 of 5001 rows have no pH"]);
}

#[test]
fn a_value_below_a_limit_counts_as_the_flag_says() {
    let run = results(fault("detection-limit.csv"), &["--below-limit", "zero"], 0);
    assert_eq!(run.assert_column("ph", &[6.874_463]).column("status"), ["below_limit"]);
    results(fault("detection-limit.csv"), &[], 1)
        .assert_says(&["--below-limit zero, half or limit"]);

    let cells = ["<2", "< 2", "<=2", "≤2", "＜２", "<2,0", " <2e0 "];
    for (rule, value) in [("zero", "0"), ("half", "1"), ("LIMIT", "2")] {
        let run = down("Cl [ppb]", &cells, &["--below-limit", rule], 0);
        assert_eq!(run.column("ph"), ph_of("Cl [ppb]", &[value; 7]), "{rule}");
        assert_eq!(run.status_words(), ["below_limit"; 7]);
    }
    let both = down("Cl [ppb]", &["<4", "", "3", ""], &["--below-limit=half", "--hold"], 0);
    assert_eq!(both.status_words(), ["below_limit", "held+below_limit", "ok", "held"]);
    assert_eq!(both.column("ph"), ph_of("Cl [ppb]", &["2", "2", "3", "3"]));
    let state = results("T [C],p [bar],Cl [ppb]\n<300,155,1\n", &["--below-limit=limit"], 1);
    assert_eq!(state.status_words(), ["err_temperature"]);
}

#[test]
fn only_zero_takes_what_has_no_limit() {
    let none =
        ["ND", "n.d.", "N.N.", "BDL", "<LOD", "< LOQ", "<MDL", "not detected", "-0,3", "-0,99"];
    let run = down("Cl [ppb]", &none, &["--below-limit=zero"], 0);
    assert_eq!(run.column("ph"), ph_of("Cl [ppb]", &["0"; 10]));
    assert_eq!(run.status_words(), ["below_limit"; 10]);
    for flags in [&[][..], &["--below-limit=half"], &["--below-limit=limit"]] {
        let run = down("Cl [ppb]", &none, flags, 1);
        run.assert_column("ph", &[]).assert_says(&["10 of 10 rows", "--below-limit zero it"]);
        run.assert_says(&["Cl [ppb] is below a limit that it does not state"]);
    }
    let bad =
        ["-9999", "-99", "-1", ">50", "<NA>", "<0", "<-2", "<", "#N/D", "N/A", "n.a.", "LOD", ""];
    let run = down("Cl [ppb]", &bad, &["--below-limit=zero"], 1);
    assert!(!run.assert_column("ph", &[]).errors.contains("--below-limit"));
    // In a large unit, a small number is no small amount.
    let run = down("B [g/kg]", &["-0,5", "-0,0005", "-0"], &["--below-limit=zero"], 1);
    assert_eq!(run.status_words(), ["err_amount", "below_limit", "ok"]);
}

#[test]
fn a_limit_that_reads_two_ways_stops_only_a_run_that_uses_it() {
    down("Na [ppt]", &["<1,500"], &[], 1);
    down("Na [ppt]", &["<1,500"], &["--below-limit=zero"], 0);
    down("Na [ppt]", &["<1,500"], &["--below-limit=limit"], 2)
        .assert_says(&["--decimal point for 1500"]);
    let told = down("Na [ppt]", &["<1,500"], &["--below-limit=limit", "--decimal=point"], 0);
    assert_eq!(told.column("ph"), ph_of("Na [ppt]", &["1500"]));
    let wrong = down("Na [ppt]", &["<1,5"], &["--below-limit=limit", "--decimal=point"], 1);
    wrong.assert_says(&["has the wrong decimal mark"]);
}

#[test]
fn a_substitute_stays_within_what_the_other_readings_allow() {
    let run = |headings: &str, cells: &str, rule: &str, code| {
        let file = format!("T [C],p [bar],SC [uS/cm],{headings}\n230,180,10,{cells}\n");
        results(file, &["--infer=NH3", "--below-limit", rule], code)
    };
    let pure = run("x", "1", "half", 0).numbers("ph");
    for rule in ["zero", "half"] {
        run("CC [uS/cm]", "<0.1", rule, 0).assert_column("ph", &pure);
    }
    let degassed = run("CC [uS/cm],DCC [uS/cm]", "0.08,0.08", "half", 0).numbers("ph");
    for cells in ["<0.1,0.08", "0.08,<0.2"] {
        run("CC [uS/cm],DCC [uS/cm]", cells, "half", 0).assert_column("ph", &degassed);
    }
    let sulfate = run("SO4 [ppb]", "4", "half", 0).numbers("ph");
    run("SO4 [ppb],CC [uS/cm]", "4,<0.1", "half", 0).assert_column("ph", &sulfate);
    run("SO4 [ppb],CC [uS/cm]", "40,<0.1", "half", 1).assert_says(&["err_unreachable: CC"]);
    let without = run("CC [uS/cm]", "0.07", "limit", 0).numbers("ph");
    run("SO4 [ppb],CC [uS/cm]", "<5,0.07", "limit", 0).assert_column("ph", &without);
}

//! The logs that are easy to misread, each with its right result or its stop.

use crate::support::*;

/// Runs one of those logs. The words are parted by `|`.
#[track_caller]
fn log(name: &str, words: &str, code: i32) -> Run {
    let words: Vec<_> = words.split('|').filter(|word| !word.is_empty()).collect();
    let run = results(fault(name), &words, code);
    assert!(code != 2 || run.out.is_empty(), "{name}");
    run
}

#[test]
fn an_unused_column_that_could_change_the_ph_stops_the_run() {
    for (name, words, said) in [
        ("rcs-boron.csv", "", &["--column \"RCS Boron [ppm]=SOLUTE\"", "--ignore-unused"][..]),
        ("potassium.csv", "1atm", &["\"Na+ (meq/L)\"", "\"K+ (meq/L)\"", "\"Cl- (meq/L)\""]),
        ("quality-bad.csv", "--hold", &["--where \"Li quality=VALUE\""]),
        ("sign-column.csv", "--below-limit=zero", &["--where \"Sign=VALUE\""]),
        ("unit-column.csv", "-cNa=Na ppb", &["--where \"Na unit=VALUE\""]),
        ("own-times.csv", "", &["\"#3=ignore\"", "\"#5=ignore\"", "\"#7=ignore\"", "second time"]),
        (
            "two-conductivities.csv",
            "1atm|--infer=NH3",
            &["\"Cond (uS/cm)\"", "\"SpCond (uS/cm)=READING\""],
        ),
        ("second-run.csv", "--infer=Li", &["An earlier run's results need that flag"]),
    ] {
        log(name, words, 2).assert_says(said);
    }
    log("rcs-boron.csv", "-cRCS Boron=boron", 0).assert_column("ph", &[6.954_107]);
    log("charges.csv", "1atm", 0).assert_column("ph", &[6.794_645]);
    let good = log("quality-bad.csv", "--hold|--where=Li quality=Good", 0);
    assert_eq!(good.assert_column("ph", &[6.954_107; 2]).column("status"), ["ok", "", "held"]);
    log("second-run.csv", "", 0).assert_column("ph", &[6.719_354]);
    log("second-run.csv", "--infer=Li|-cph=ph_25", 0);
}

#[test]
fn a_reading_that_contradicts_the_amounts_is_an_error() {
    for (name, words, base, right) in [
        ("phosphate.csv", "--saturated", "Na", &[7.604_613, 7.749_482][..]),
        ("hydrazine-no-ammonia.csv", "", "NH3", &[6.275_674]),
    ] {
        let run = log(name, words, 1);
        run.assert_column("ph", &[]).assert_says(&[&format!("--infer {base}")]);
        assert!(run.column("status").iter().all(|it| it.starts_with("err_inconsistent: ")));
        log(name, &format!("{words}|--infer={base}"), 0).assert_column("ph", right);
    }
}

#[test]
fn a_value_is_not_held_where_it_does_not_belong() {
    let blank = |cause| format!("err_amount: B [ppm] is blank and {cause}");
    let order = blank("the value above is from a later time: the rows are not in order");
    assert_eq!(log("newest-first.csv", "--hold", 1).column("status"), ["ok", &order, "ok"]);
    let title = blank("a title ends the hold");
    assert_eq!(log("two-blocks.csv", "--hold", 1).column("status"), ["ok", "held", &title, "ok"]);
    let point = blank("a change of Sample point ends the hold");
    let run = log("sample-points.csv", "--hold", 1);
    assert_eq!(run.assert_says(&["--where"]).column("status"), ["ok", "ok", &point, &point]);
    log("sample-points.csv", "--hold|--where=Sample point=Unit 1", 0)
        .assert_column("ph", &[6.916_362; 2]);
}

#[test]
fn no_line_or_mark_is_lost() {
    log("label-above.csv", "Li=2ppm", 0).assert_column("ph", &[6.737_937]);
    log("gauge-above.csv", "", 0).assert_column("pkw", &[11.849_510]);
    log("merged-label.xlsx", "--infer=NH3", 2).assert_says(&["says cation_conductivity_25"]);
    log("merged-label.xlsx", "--infer=NH3|-c#5=CC", 0).assert_column("ph", &[6.140_448; 2]);
    let ph = log("deviation.csv", "--hold|-cstate=ignore", 0).numbers("ph");
    assert!(ph.len() == 3 && ph[1] == ph[2] && (ph[2] - 5.712_594).abs() < 6e-7, "{ph:?}");
    log("two-sections.csv", "", 2).assert_says(&["line 5", "second header"]);
    log("limit-decimal.csv", "--below-limit=half", 2).assert_says(&["\"<1.000\"", "two ways"]);
    log("less-than-format.xlsx", "--below-limit=zero", 0).assert_column("ph", &[5.884_365]);
    assert_eq!(batch(fault("less-than-format.xlsx"), &[], 1).column("Na [ppb]"), ["<50"]);
    let statuses = log("streamed.xlsx", "", 1).column("status");
    assert!(statuses.len() == 2 && statuses.iter().all(|it| it.contains("never calculated")));
    log("superheated-steam.csv", "--infer=NH3", 1).assert_says(&["err_no_such_phase"]);
    assert_eq!(
        log("superheated-steam.csv", "--infer=NH3|--phase=liquid", 0).numbers("ph").len(),
        1
    );
    let points = fault("fit-steam-point.csv");
    assert_eq!(run_on(["fit", "-"], &points, 2).assert_says(&["line 76", "--phase"]).text(), "");
    run_on(["fit", "-", "--phase=liquid"], &points, 0);
}

#[test]
fn an_ordinary_file_runs() {
    for (name, words, right) in [
        ("averages.csv", "300C|155bar|Li=2.5ppm", &[6.895_393, 6.896_312][..]),
        ("merged-heading.xlsx", "--infer=NH3|-c#4=SC uS/cm|-c#5=CC uS/cm", &[6.169_859]),
        ("before-exchanger.csv", "--infer=NH3|-c#3=SC|-c#4=CC", &[6.190_218]),
        ("umhos.csv", "--infer=NH3", &[6.277_479]),
    ] {
        let run = log(name, words, 0);
        assert_eq!(run.assert_column("ph", right).column("ph").len(), right.len());
    }
    log("abs-dot.csv", "", 0).assert_column("pkw", &[11.650_068]);
    for (name, right, tolerance) in
        [("cc-lt.csv", 6.2775, 5e-5), ("limits-above-cc.csv", 6.276, 2e-3)]
    {
        assert_near(
            log(name, "--infer=NH3|--below-limit=half", 0).numbers("ph")[0],
            right,
            tolerance,
        );
    }
}

#[test]
fn advice_guesses_no_meaning() {
    for (words, code) in [("", 0), ("Li=1ppm", 2)] {
        let errors = log("train-b.csv", words, code).errors;
        assert!(!errors.contains("boron") && !errors.contains("O2 (ppb)="), "{errors}");
    }
    for (words, code) in [("", 0), ("NH3=1ppm", 0), ("--infer=NH3", 2)] {
        let errors = log("hydrogen-conductivity.csv", words, code).errors;
        assert!(!errors.contains("=SC") && !errors.contains("conductivity_25"), "{errors}");
    }
}

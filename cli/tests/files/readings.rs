//! Amounts from a log's readings of conductivity and pH.

use crate::feedwater_cases::cases;
use crate::support::*;

const INFER: &str = "--infer=NH3";

/// Runs `--infer NH3` on rows at 230 C and 180 bar that have these further columns.
#[track_caller]
fn infer(headings: &str, rows: &[&str], words: &[&str], code: i32) -> Run {
    let rows: String = rows.iter().map(|cells| format!("230,180,{cells}\n")).collect();
    let headings = headings.replace('\n', "\n,,");
    results(format!("T [C],p [bar],{headings}\n{rows}"), &[&[INFER], words].concat(), code)
}

#[test]
fn readings_give_the_amounts_the_hot_ph_and_a_check_of_the_electrode() {
    let run = results(fault("readings.csv"), &[INFER], 0);
    run.assert_column("ph", &[6.302_845, 6.242_524]);
    for (found, right) in
        run.numbers("inferred ammonia [ppm]").into_iter().zip([2.190_80, 1.649_15])
    {
        assert_near(found, right, 5e-6);
    }
    let titles = "pkw,ph,inferred ammonia [ppm],inferred chloride [ppb],inferred sodium [ppb],\
        inferred carbon_dioxide [ppb],ph_25,ph_25_minus_measured,status";
    assert_eq!(run.text().lines().next(), Some(titles));
    let calculated = run.numbers("ph_25");
    assert_eq!(run.numbers("ph_25_minus_measured"), [calculated[0] - 9.6, calculated[1] - 9.5]);
    run.assert_says(&["compensated to 25 C", "due to chloride", "with --impurity carbon_dioxide"]);
    batch(fault("readings.csv"), &[INFER], 0)
        .assert_says(&["at temperature is in the column ph_2"]);
}

#[test]
fn each_feedwater_case_holds() {
    for case in cases() {
        let joined =
            |cell: fn(&[&str; 3]) -> String| Vec::from_iter(case.given.iter().map(cell)).join(",");
        let headings = joined(|[name, _, unit]| format!("{name} [{unit}]").replace(" []", ""));
        let flag = format!("--impurity={}", case.impurity);
        let words = &[flag.as_str()][..usize::from(!case.impurity.is_empty())];
        let row = joined(|it| it[1].into());
        let run = infer(&headings, &[&row], words, (case.status != "ok").into());
        assert!(run.column("status")[0].contains(case.status), "{case:?}");
        let titles = ["ph", "inferred ammonia [ppm]", "inferred chloride [ppb]"];
        case.assert_gives(|k| run.numbers(titles[k])[0]);
    }
}

#[test]
fn each_row_has_its_own_impurity_or_refusal() {
    let rows = ["8,0.6,9.4", "1.131,3.63,", "11.96,11.96,", "11.96,11.96,4.55", "0.15,0.055,9.5"];
    let run = infer("SC [uS/cm],CC [uS/cm],pH", &rows, &[], 1);
    run.assert_column("ph", &[6.169_859, 5.559_252, 4.549_952]);
    assert_eq!(
        run.numbers("inferred sodium [ppb]").iter().map(|&x| x > 0.0).collect::<Vec<_>>(),
        [false, true, false]
    );
    let statuses = run.column("status");
    assert!(statuses[2].starts_with("err_ambiguous") && statuses[2].contains("a reading of pH"));
    assert_eq!(statuses[4], "err_inconsistent: pH contradicts the conductivity");
}

#[test]
fn a_sample_temperature_makes_readings_raw_unless_their_heading_says_25_c() {
    let column = "-cSample T=sample_temperature";
    for (headings, cells, flag) in [
        ("SC [uS/cm]", "13.1452", "--sample=40C"),
        ("Raw conductivity [uS/cm],pH 25C", "13.1452,9.6", "--sample=40C"),
        ("SC 25C [uS/cm]", "10.2324", "--sample=40C"),
        ("No 2 SC compensated [uS/cm]", "10.2324", "--sample=40C"),
        ("SC25 [uS/cm]", "10.2324", "--sample=40C"),
        ("SC not compensated [uS/cm]", "13.1452", "--sample=40C"),
        ("SC w/o temp. comp. [uS/cm]", "13.1452", "--sample=40C"),
        ("pH", "9.119455", "--sample=40C"),
        ("SC [uS/cm],Sample T [F]", "13.1452,104", column),
    ] {
        let mapped = &["-c#3=SC"][..usize::from(headings != "pH")];
        let run = infer(headings, &[cells], &[&[flag], mapped].concat(), 0);
        assert_near(run.numbers("inferred ammonia [ppm]")[0], 2.0, 1e-4);
    }
    let headings = "SC [uS/cm],Sample T [C]";
    let statuses =
        ["err_temperature: Sample T [C] is blank", "err_temperature: Sample T [C] is out of range"];
    assert_eq!(infer(headings, &["13,", "13,101"], &[column], 1).column("status"), statuses);
    // A reading that was held would be paired with another row's temperature.
    let held = infer(headings, &["10,25", ",45"], &[column, "--hold"], 1);
    assert_eq!(held.column("status"), ["ok", "err_amount: SC [uS/cm] is blank"]);
    infer(headings, &["13,40"], &[], 2).assert_says(&["\"Sample T [C]=sample_temperature\""]);
    infer(headings, &["13,40"], &["--ignore-unused"], 0).assert_says(&["no column sample_temp"]);
    infer(headings, &["13,40"], &[column, "--sample=40C"], 2);
    assert_stops(fault("readings.csv"), &["--sample=40C"], &["--infer"]);
}

#[test]
fn a_boiler_log_gives_its_ratio_and_takes_its_base_from_the_ph() {
    let file = "T [C],Na2HPO4 [ppm],NaCl [ppm]\n300,5,2\n300,0,2\n";
    let run = results(file, &["100bar", "-psodium_to_phosphate"], 0);
    assert_eq!(run.assert_column("sodium_to_phosphate", &[2.0]).numbers("ph").len(), 2);
    let file = "T [C],PO4 [ppm],SC [uS/cm],pH\n300,5,30,9.6\n300,5,,9.6\n300,5,30,\n";
    let run = results(file, &["100bar", "--infer=Na"], 1);
    assert_eq!(
        run.numbers("inferred sodium [ppm]").iter().map(|x| format!("{x:.4}")).collect::<Vec<_>>(),
        ["3.3609"; 2]
    );
    assert_near(run.numbers("conductivity_25_minus_measured [S/m]")[0], -8.883e-4, 5e-8);
}

#[test]
fn the_solute_that_makes_rows_extrapolated_is_named() {
    let run = results("T [C],N2H4 [ppm]\n230,0.02\n230,20\n", &["180bar", "NH3=1ppm"], 0);
    assert_eq!(
        run.assert_says(&["hydrazine are checked"]).column("status"),
        ["ok", "extrapolated"]
    );
}

#[test]
fn without_the_flag_readings_are_only_pointed_to() {
    let run = results(fault("readings.csv"), &[], 0);
    assert!(
        run.assert_says(&["\"Conductivity [uS/cm]\"", "--infer NH3"])
            .text()
            .starts_with("pkw,status")
    );
    assert!(!results(fault("readings.csv"), &["NH3=2ppm"], 0).errors.contains("--infer"));
    results(fault("readings.csv"), &["Na=2ppb"], 1).assert_says(&["--infer"]);
    assert_stops(fault("readings.csv"), &["-cConductivity=SC"], &["needs --infer"]);
    assert_stops(fault("readings.csv"), &["--impurity=CO2"], &["--infer"]);
    // A heading that is a reading's short form may be anything else.
    results("SC,CC\n300,155\n", &["-cSC=temperature C", "-cCC=pressure bar"], 0)
        .assert_column("pkw", &[PKW_300_155]);
}

#[test]
fn each_row_has_what_the_single_command_gives() {
    for (headings, cells, words, single) in [
        ("SC [uS/cm]", "8", "", "SC=8uS/cm"),
        ("pH", "9.4", "", "ph_25=9.4"),
        ("pH,CC [uS/cm]", "9.4,0.6", "--impurity=CO2", "ph_25=9.4 CC=0.6uS/cm"),
        ("SC [mS/m],CC [uS/cm]", "0.8,0.054", "", "SC=0.8mS/m CC=0.054uS/cm"),
        ("SC [uS/cm],Na [ppb]", "8,20", "CC=0.6uS/cm", "SC=8uS/cm Na=20ppb"),
        ("SC [uS/cm],CC [uS/cm],Cl [ppb]", "8,0.6,9", "", "SC=8uS/cm CC=0.6uS/cm Cl=9ppb"),
        (
            "SC [uS/cm],CC [uS/cm],DCC [uS/cm]",
            "8,0.6,0.2",
            "--impurity=SO4 --if97",
            "SC=8uS/cm CC=0.6uS/cm DCC=0.2uS/cm",
        ),
    ] {
        let words: Vec<_> = words.split_whitespace().collect();
        let line = format!("infer NH3 230C 180bar --json {single}");
        let single = run_on(line.split(' ').chain(words.iter().copied()), b"", 0);
        let single: serde_json::Value = serde_json::from_slice(&single.out).unwrap();
        let run =
            infer(headings, &[cells; 2], &[&words[..], &["-pph_marshall_franck_sat"]].concat(), 0);
        for title in ["pkw", "ph", "ph_marshall_franck_sat"] {
            assert_near(run.numbers(title)[1], single[title].as_f64().unwrap(), 1e-14);
        }
        let ammonia = single["amounts"]["ammonia"].as_f64().unwrap() * 17_031.0;
        assert_near(run.numbers("inferred ammonia [ppm]")[1], ammonia, 1e-12);
    }
    let file = "T [C],SC [uS/cm]\n230,10\n";
    let as_nitrogen = results(file, &["180bar", "--infer=NH3-N in ppb"], 0);
    assert_near(as_nitrogen.numbers("inferred NH3-N [ppb]")[0], 1924.6 * 14.007 / 17.031, 0.1);
}

#[test]
fn the_usual_headings_need_no_flag() {
    let right = infer("SC [uS/cm],CC [uS/cm],DCC [uS/cm],pH", &["8,0.6,0.2,9.4"], &[], 0);
    assert_eq!(right.text().split(',').count(), 17);
    for headings in [
        "Conductivity (µS/cm),Cation conductivity (µS/cm),Degassed conductivity (µS/cm),pH 25C",
        "Specific conductivity [μS/cm],CACE [umho/cm],DCACE [uS/cm],pH (25 °C)",
        "conductivity_25 [uS/cm],cation_conductivity_25 [uS/cm],degassed_conductivity_25 [uS/cm],ph_25",
        "Cond. @ 25°C uS/cm,Acid cond. [uS/cm @ 25 C],Degassed cation conductivity [uS/cm],pH at 25 °C [-]",
        "SC_uS_cm,Conductivity after cation exchange [µS cm-1],dcc in uS/cm,PH25",
        "SC,CC,DCC,pH\nuS/cm,uS/cm,uS/cm,pH",
    ] {
        assert_eq!(infer(headings, &["8,0.6,0.2,9.4"], &[], 0).text(), right.text(), "{headings}");
    }
    let tags = "AT-1,AT-2 [uS/cm],FW degassed [uS/cm],AT-4";
    let flags = ["-cAT-1=SC uS/cm", "-cAT-2=cation conductivity", "-cFW degassed=DCC", "-cAT-4=ph"];
    assert_eq!(infer(tags, &["8,0.6,0.2,9.4"], &flags, 0).text(), right.text());
    // One that says 25 C is likelier than one that does not, and a pH at temperature is no reading.
    infer("pH,pH 25C", &["7,9.4"], &[], 2)
        .assert_says(&["\"pH\" is not used", "as could \"pH 25C"]);
    let several = infer("pH,pH (T),pH 25C", &["7,6.2,9.4"], &["-c#3=ignore"], 0);
    assert_eq!(several.text(), infer("pH", &["9.4"], &[], 0).text());
}

#[test]
fn a_reading_in_doubt_stops_the_run_or_is_named() {
    let stops = |headings, words, said| {
        infer(headings, &["8,0.6"], words, 2).assert_says(said);
    };
    stops("SC [uS/cm],CC", &[], &["\"CC\": it has no unit"]);
    stops("SC [uS],x", &[], &["\"uS\" is not a known unit", "uS/cm"]);
    stops("SC [uS/cm],Conductivity [uS/cm]", &[], &["could be the conductivity_25"]);
    stops("CC [uS/cm],Feed [uS/cm]", &[], &["no column of conductivity", "Feed [uS/cm]=READING"]);
    // None of these is the conductivity of the sample itself.
    for heading in [
        "Conductivity after exchanger",
        "C. cond",
        "Conductivity H+",
        "Cond after",
        "Cond after degassing",
    ] {
        infer(&format!("{heading} [uS/cm]"), &["8"], &[], 2)
            .assert_says(&["no column of conductivity"]);
    }
    stops("FW cation [uS/cm],x", &["-c#3=SC"], &["says cation_conductivity_25"]);
    for heading in
        ["Raw conductivity", "SC non-compensated", "SC at 20", "SC 20C", "SC 40 °C", "SC @ 104F"]
    {
        infer(&format!("{heading} [uS/cm]"), &["8"], &["-c#3=SC"], 2)
            .assert_says(&["must be at 25 C"]);
    }
    for heading in ["pH at 230 C", "pH(T)", "pH 300", "pH300C", "pH (300 °C)"] {
        infer(heading, &["8"], &["-c#3=ph"], 2).assert_says(&["must be at 25 C"]);
    }
    for heading in ["pH AT-101", "pH 2", "Feed pH 25 °C", "Feed pH at 77F"] {
        infer(heading, &["8"], &["-c#3=ph"], 0);
    }
    stops("SC [uS/cm],x", &["NH3=1ppm"], &["named twice"]);
    stops("SC [uS/cm],x", &["--impurity=CO2"], &["no reading gives carbon_dioxide"]);
    stops("DCC [uS/cm],CO2 [ppb]", &["SC=8uS/cm", "CC=9uS/cm"], &["--column \"CO2 [ppb]=ignore\""]);
    assert_stops(fault("readings.csv"), &["--infer=Cl"], &["cannot be the base"]);
    assert_stops(fault("readings.csv"), &["--infer=NH3=1ppm"], &["--infer"]);

    let alone = infer("SC [uS/cm]", &["8"], &[], 0);
    let headings = "SC [uS/cm],FW CC [uS/cm],Ammonia as N [mg/L]";
    for words in [&[][..], &["-cSC=SC"]] {
        let stop = infer(headings, &["8,0.6,1"], words, 2);
        assert!(!stop.assert_says(&["\"FW CC [uS/cm]=READING\""]).errors.contains("Ammonia"));
    }
    assert_eq!(infer(headings, &["8,0.6,1"], &["-cFW CC=ignore"], 0).text(), alone.text());
    assert_eq!(
        infer("Cond [uS/cm],SpCond [uS/cm]", &["8,9"], &["-cCond=SC"], 0).text(),
        alone.text()
    );
}

#[test]
fn a_bad_reading_costs_what_rests_on_it() {
    let headings = "SC [uS/cm],CC [uS/cm],pH";
    let rows = ["8,0.6,9.4", ",0.6,9.4", "8,0.03,9.4", "0.5,9,9.4", "-9999,0.6,9.4", "8,<0.1,9.4"];
    let run = infer(headings, &rows, &[], 1);
    let statuses = [
        "ok",
        "err_amount: SC [uS/cm] is blank",
        "err_unreachable: CC [uS/cm] is out of range",
        "err_unreachable: SC [uS/cm] is out of range",
        "err_unreachable: SC [uS/cm] is out of range",
        "err_amount: CC [uS/cm] is a bound and not a value",
    ];
    assert_eq!(run.column("status"), statuses);
    let pkw = &run.column("pkw")[0];
    assert!(run.text().lines().skip(2).all(|row| row.starts_with(&format!("{pkw},,,,,,,,err_"))));
    infer(headings, &rows[2..3], &[], 1)
        .assert_says(&["0.03000uS/cm is impossible", "can be from"]);

    let run =
        infer(headings, &["8,0.6,9.4", "8,0.6,", "8,0.6,Bad", "8,0.6,-9999", "8,0.6,<7"], &[], 0);
    assert_eq!((run.numbers("ph").len(), run.numbers("ph_25_minus_measured").len()), (5, 1));
    run.assert_says(&["3 of 5 rows have a bad measured pH"]);

    let run =
        infer(headings, &["8,<0.6,9.4", ",,", "8,0.6,9.4"], &["--hold", "--below-limit=limit"], 0);
    let rows: Vec<_> =
        run.text().lines().skip(1).map(|row| row.rsplit_once(',').unwrap()).collect();
    let right = rows[2].0;
    assert_eq!(rows, [(right, "below_limit"), (right, "held+below_limit"), (right, "ok")]);
}

//! Reagents in headings and in `--column`.

use ionprod_units::Reagent;

use crate::support::*;

/// Runs two rows at 300 C and 155 bar, in which these further columns hold 1, 2, 3 and so on.
#[track_caller]
fn log(headings: &str, words: &[&str], code: i32) -> Run {
    let count = headings.lines().next().unwrap().split(',').count();
    let cells: String = (1..=count).map(|n| format!(",{n}")).collect();
    let headings = headings.replace('\n', "\n,,");
    results(format!("T [C],p [bar],{headings}\n300,155{cells}\n300,155{cells}\n"), words, code)
}

/// The log must have the pH that these amounts give the single command.
#[track_caller]
fn assert_reads(headings: &str, words: &[&str], amounts: &str) -> Run {
    let single = run_on(["300C", "155bar", "--json", amounts], b"", 0);
    let single: serde_json::Value = serde_json::from_slice(&single.out).unwrap();
    let run = log(headings, words, 0);
    let (found, right) = (run.numbers("ph")[1], single["ph"].as_f64().unwrap());
    assert!((found - right).abs() < 1e-12, "{headings}: {found} for {right}\n{}", run.errors);
    run
}

#[test]
fn every_reagent_is_read_by_each_of_its_names() {
    for name in Reagent::all().flat_map(Reagent::names) {
        let amount = format!("{name}=1mg/L");
        let own = assert_reads(&format!("{name} [mg/L]"), &[], &amount);
        let mapped = log(&format!("Feed {name} (mg/L)"), &[&format!("-c#3={name}")], 0);
        assert_eq!(mapped.text(), own.text(), "{name}");
    }
}

#[test]
fn the_samples_give_their_solutes_totals() {
    let run = results(fault("boric-acid.csv"), &["-cRCS boric acid=H3BO3"], 0);
    assert_near(run.numbers("ph")[0], 6.874, 5e-4);
    assert_near(run.numbers("total boron [ppm]")[0], 1200.0, 0.05);
    assert_stops(fault("boric-acid.csv"), &[], &["\"RCS boric acid [ppm]=SOLUTE\""]);
    assert_stops(fault("boric-acid.csv"), &["-cRCS boric acid=boron"], &["says H3BO3"]);
    let run = results(fault("as-nitrogen.csv"), &[], 0);
    run.assert_column("total ammonia [ppm]", &[1.5 / 0.997_047_6 * 17.031 / 14.007]);
    // Here the total would be the cell itself.
    assert!(log("LiOH [mmol/kg]", &[], 0).text().starts_with("pkw,ph,status\n"));
}

#[test]
fn the_form_that_is_weighed_counts_wherever_it_stands() {
    for (heading, amount) in [
        ("H3BO3 [g/kg]", "H3BO3=1g/kg"),
        ("ppm H3BO3", "H3BO3=1ppm"),
        ("Boron as boric acid [ppm]", "H3BO3=1ppm"),
        ("Boron [ppm H3BO3]", "H3BO3=1ppm"),
        ("B\ng/kg as H3BO3", "H3BO3=1g/kg"),
        ("Boric acid as B [ppm]", "B=1ppm"),
        ("H3BO3\nppm as B", "B=1ppm"),
        ("Ammonia (as N) [mg/L]", "NH3-N=1mg/L"),
        ("Ammonia [mg N/L]", "NH3-N=1mg/L"),
        ("NH3 as N [mg/L]", "NH3-N=1mg/L"),
        ("NH4 [mg/L as N]", "NH3-N=1mg/L"),
        ("NH4-N [mg N/L]", "NH3-N=1mg/L"),
        ("Ammonium\nmg/L\nas N", "NH3-N=1mg/L"),
        ("Phosphate (ppm as P)", "PO4-P=1ppm"),
        ("Si [ppb as SiO2]", "SiO2=1ppb"),
        ("Na [ppt]", "Na=1ng/kg"),
    ] {
        assert_reads(heading, &[], amount);
    }
    assert_reads("Borsäure [g/kg]", &["-c#3=boric acid"], "H3BO3=1g/kg");
    assert_reads("Ammonium-Stickstoff [mg/L]", &["-c#3=ammonia as N"], "NH3-N=1mg/L");
    assert_reads("AT-1", &["-c#3=Ammonia as N mg/L"], "NH3-N=1mg/L");
    assert_reads("AT-1", &["-c#3=Na ppt"], "Na=1ng/kg");
}

#[test]
fn a_reagent_is_not_read_from_a_heading_that_says_otherwise() {
    for (heading, reagent, said) in [
        ("RCS boron [ppm]", "H3BO3", "says boron"),
        ("RCS boric acid [ppm as B]", "H3BO3", "says boron"),
        ("Feed ammonium nitrogen [mg/L]", "NH4", "says NH3-N"),
        ("LiOH.H2O [ppm]", "LiOH", "says LiOH.H2O"),
        ("Na2HPO4.7H2O [ppm]", "Na2HPO4", "7H2O"),
        ("Drum Na3PO4 [ppm as PO4]", "Na3PO4", "says phosphate"),
        ("Drum NaOH as CaCO3 [ppm]", "NaOH", "as CaCO3"),
    ] {
        log(heading, &[&format!("-c#3={reagent}")], 2).assert_says(&[said]);
        log(heading, &[&format!("-c#3={reagent} ppm")], 0).assert_says(&["although"]);
    }
    for heading in ["HCO3 [ppm as CaCO3]", "NH4\nmg/L\nnitrogen", "Sodium [ppb as NaCl]"] {
        log(heading, &[], 2).assert_says(&["=ignore"]);
    }
    for heading in
        ["Na3PO4\nppm as P", "Na3PO4 [ppm as PO4]", "TSP [ppm]", "B-10 [ppm]", "NaCl [%]"]
    {
        log(heading, &["NH3=1ppm"], 2).assert_says(&["=ignore"]);
    }
    log("x [ppm]", &["-c#3=TSP"], 2).assert_says(&["Na3PO4.12H2O"]);
}

#[test]
fn half_of_a_salt_stops_the_run_until_the_flag_has_a_unit() {
    for heading in ["Na3PO4 (ppm as PO4)", "TSP (ppm as PO4)"] {
        log(heading, &["-c#3=phosphate"], 2).assert_says(&["without the rest of the salt"]);
        assert_reads(heading, &["-c#3=phosphate ppm", "Na=1ppm"], "Na=1ppm PO4=1ppm");
    }
}

#[test]
fn two_columns_of_one_solute_add_only_when_both_are_named() {
    for (headings, words, amounts) in [
        ("H3BO3 [ppm],B [ppm]", &[][..], "B=2ppm"),
        ("Li [ppm],Li-7 [ppm]", &[], "Li=1ppm"),
        ("Na [ppm],PO4 [ppm],Na3PO4 [ppm]", &[], "Na=1ppm PO4=2ppm"),
        ("NaCl [ppm],Cl [ppm]", &["Na=3ppm"], "Na=3ppm Cl=2ppm"),
        ("Na [ppb],Na3PO4 [ppm]", &[], "Na=1ppb"),
    ] {
        log(headings, words, 2).assert_says(&["could be an amount"]);
        assert_reads(headings, &[words, &["--ignore-unused"]].concat(), amounts);
    }
    assert_reads("H3BO3 [ppm]", &["B=3ppm"], "B=3ppm");
    assert_reads("B [ppm],x [ppm]", &["-cx=H3BO3"], "H3BO3=2ppm");
    log("NH4 [ppm],NH3-N [ppm]", &[], 2).assert_says(&["could be the ammonia"]);
    assert_reads("Na [ppm],x", &["-cNa=sodium", "-cx=NaOH ppm"], "Na=1ppm NaOH=2ppm");
    assert_reads("Na [ppm],Na3PO4 [ppm]", &["-c#4=Na3PO4"], "Na=1ppm Na3PO4=2ppm");
    assert_reads(
        "NaOH [ppm],Na3PO4 [ppm],Na2HPO4 [ppm]",
        &[],
        "NaOH=1ppm Na3PO4=2ppm Na2HPO4=3ppm",
    )
    .assert_says(&["as NaOH in ppm"]);
}

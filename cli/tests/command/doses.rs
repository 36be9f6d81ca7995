//! The amount of a solute that meets a target.

use crate::support::{assert_near, assert_says, assert_wrong_usage, column, json, run, shown};

const LITHIUM: &str = "dose Li ph=7.2 310C 155bar B=800ppm";

#[test]
fn lithium_holds_the_ph_against_boron() {
    let out = run(LITHIUM, 0).0;
    assert_eq!((shown(&out, "lithium"), shown(&out, "pH")), ("3.7995 ppm", "7.200"));
    let all = json(LITHIUM);
    assert_near(&all["amount_ppm"], 3.7995, 5e-5);
    assert_near(&all["amount"], 3.7995e-3 / 6.94, 1e-8);
    assert_near(&all["ph"], 7.2, 1e-9);
    assert_eq!((&all["solute"], &all["amounts"]["lithium"]), (&"lithium".into(), &all["amount"]));

    let older = "dose Li ph=7.2 310C -s B=800ppm -m marshall-franck";
    assert_eq!(all["amount_marshall_franck_sat"], json(older)["amount"]);
    assert_says(shown(&out, "older dose"), &[shown(&run(older, 0).0, "lithium")]);
}

#[test]
fn a_dose_may_be_typed_in_many_ways_and_units() {
    for (line, amount) in [
        ("dose lithium 310C 155bar 800 ppm B pH = 7,2", "3.7995 ppm"),
        ("dose Li 800ppm B 583.15K 155bar ph 7.2", "3.7995 ppm"),
        ("dose ph=7.2,B=800ppm LI 310C 155bar", "3.7995 ppm"),
        ("310C 155bar B=800ppm dose Li ph=7.2", "3.7995 ppm"),
        ("dose Li in ppb ph=7.2 310C 155bar B=800ppm", "3799.5 ppb"),
        ("dose Li ph=7.2 310C 155bar B=73.9987mmol/kg", "0.5474"),
    ] {
        assert_says(shown(&run(line, 0).0, "lithium"), &[amount]);
    }
}

#[test]
fn every_target_is_met() {
    for words in ["conductivity_25=10uS/cm", "conductivity=1mS/m", "10 µS/cm 250C 100bar"] {
        let out = run(&format!("dose NH3 {words}"), 0).0;
        assert_eq!(shown(&out, "ammonia"), "1.9246 ppm");
        assert!(!out.contains("older dose"));
    }
    assert_near(&json("dose Cl CC=0.6uS/cm")["cation_conductivity_25"], 0.6e-4, 1e-14);
    let all = json("dose SO4 degassed_conductivity_25=0.6umho/cm CO2=1ppm");
    assert_near(&all["degassed_conductivity_25"], 0.6e-4, 1e-14);
    assert_near(&json("dose ETA ph_25=9.6")["ph_25"], 9.6, 1e-9);
    assert_near(&json("dose NH3 ph_above_neutral=1 200C -s")["ph_above_neutral"], 1.0, 1e-9);
    assert_near(&json("dose Cl ph_above_neutral=-1 200C -s")["ph_above_neutral"], -1.0, 1e-9);
}

#[test]
fn an_unreachable_target_names_what_can_be_reached() {
    assert_says(&run("dose Li ph=5 25C 1bar", 1).1, &["lithium", "ph can be from 6.998 to 12.8"]);
    for (words, unit) in [("Li ph_25=", ""), ("Cl ph_25=", ""), ("NH3 conductivity=", "uS/cm")] {
        let refusal = run(&format!("dose {words}1e6{unit}"), 1).1;
        let range: Vec<_> = refusal.split_once("from ").unwrap().1.split(' ').collect();
        for end in [range[0], range[2]] {
            run(&format!("dose {words}{end}{unit}"), 0);
        }
    }
    assert_says(&run("dose NH3 0.01uS/cm", 1).1, &["from 0.05", "uS/cm"]);
    let all: serde_json::Value =
        serde_json::from_str(&run("dose Cl ph=8 25C 1bar --json", 1).0).unwrap();
    assert_eq!(all["status"], -14);
    assert_near(&all["reach"][1], 6.997, 5e-4);
}

#[test]
fn a_mistake_in_a_dose_says_what_to_type() {
    assert_wrong_usage(&[
        ("dose 310C 155bar ph=7.2", "name the solute to dose"),
        ("dose Li=2ppm 310C 155bar ph=7.2", "with no amount"),
        ("310C 155bar ph=7.2", "as in dose Li ph=7.2"),
        ("dose Li 310C 155bar", "ph, ph_above_neutral, ph_25, conductivity_25"),
        ("dose Li 310C 155bar pkw=11", "cannot aim at \"pkw\""),
        ("dose Li 310C 155bar ph=", "ph has no value"),
        ("dose Li 310C 155bar ph=7 ph_25=9", "one target"),
        ("table Li ph=7.2 310C 155bar", "type dose lithium"),
        ("dose Li 2ppm ph=7.2 310C 155bar", "the amount 2 is of no solute"),
        ("dose Li ph=7.2 310C", "as in 300C 155bar"),
        ("dose Li ph=7.2 310C 155bar Li=1ppm", "take out its amount"),
        ("dose Li ph=7.2 310C 155bar B", "boron has no amount"),
        ("dose zinc ph=7.2 310C 155bar", "unknown solute \"zinc\""),
        ("dose NH3 conductivity=10", "add one of uS/cm"),
        ("dose NH3 ph_25=9uS/cm", "take out uS/cm"),
        ("dose Li ph=7.2 310C 155bar B=0:900:100ppm", "ionprod table"),
    ]);
}

#[test]
fn tables_and_compare_take_a_dose() {
    let csv = run("table dose Li ph=6.9 ph=7.2 310C 155bar B=0:1600:800ppm --csv", 0).0;
    assert_near(&json(LITHIUM)["amount_ppm"], column(&csv, "lithium [ppm]")[3], 1e-15);
    let (targets, found) = (column(&csv, "target ph"), column(&csv, "ph"));
    assert!(found.len() == 6 && targets.iter().zip(found).all(|(a, b)| (a - b).abs() < 1e-9));
    let (out, errors) = run("table dose Li ph=6,8,9 25C 1bar --csv", 1);
    assert_says(&out, &["6,,,,,err_unreachable"]);
    assert_says(&errors, &["1 of the states", "from 6.998"]);

    let all = json(&format!("compare {LITHIUM}"));
    assert_eq!(all[3]["amount"], json(&format!("{LITHIUM} -m marshall-franck"))["amount"]);
    assert_says(&run(&format!("compare {LITHIUM}"), 0).0, &["lithium [ppm]", "3.7995"]);
    // Only the models whose neutral pH is below this target reach it.
    let out = run("compare dose Li ph=5.5 300C 155bar", 1).0;
    assert_eq!(out.matches("err_unreachable").count(), 5, "{out}");
}

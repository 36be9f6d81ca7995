//! `ionprod infer`: amounts from a plant's readings.

use serde_json::Value;

use crate::support::{assert_near, assert_says, assert_wrong_usage, json, run, shown};

const FEEDWATER: &str =
    "infer NH3 conductivity_25=8uS/cm cation_conductivity_25=0.6uS/cm 230C 180bar";

#[test]
fn two_conductivities_give_the_hot_ph() {
    for (flag, impurity, [ammonia, acid, cold, hot]) in [
        ("", "chloride", [1.339_48 / 17_031.0, 49.780 / 35.453e6, 9.451_746, 6.169_859]),
        (
            "--impurity CO2",
            "carbon_dioxide",
            [1.409_47 / 17_031.0, 295.26 / 44.009e6, 9.410_840, 6.201_733],
        ),
    ] {
        let all = json(&format!("{FEEDWATER} {flag}"));
        assert_near(&all["amounts"]["ammonia"], ammonia, 4e-6 * ammonia);
        assert_near(&all["amounts"][impurity], acid, 2e-5 * acid);
        assert_near(&all["ph_25"], cold, 5e-7);
        assert_near(&all["ph"], hot, 5e-7);
        assert_eq!(all["inferred"]["cation_conductivity_25"], impurity);
    }
    let all = json(FEEDWATER);
    assert_near(&all["alternative"]["ph"], 6.201_733, 5e-7);
    for words in ["SC=8uS/cm CC=0.6uS/cm", "cace = 0,6 µS/cm sc=8umho/cm"] {
        assert_eq!(json(&format!("infer ammonia 230C 180bar {words}")), all);
    }
}

#[test]
fn every_water_comes_back_from_its_readings() {
    let table = include_str!("../../../tests/data/computed/readings.csv");
    for row in table.lines().skip(1) {
        let cells: Vec<_> = row.split(',').collect();
        let [t, p, known, inferred, status, ph, ph_25, sc, cc, dcc] = cells[..] else { panic!() };
        let amounts: Vec<_> = inferred.split(' ').filter_map(|it| it.split_once('=')).collect();
        let known: String = known.split_whitespace().map(|it| format!("{it}mol/kg ")).collect();
        let impurities = match amounts[1..] {
            [] => String::new(),
            [(only, _)] => format!("CC={cc}S/m --impurity {only}"),
            _ => format!("CC={cc}S/m DCC={dcc}S/m"),
        };
        for base in [format!("SC={sc}S/m"), format!("ph_25={ph_25}")] {
            let all =
                json(&format!("infer {} {t}K {p}Pa {known} {base} {impurities}", amounts[0].0));
            for (name, right) in &amounts {
                let right: f64 = right.parse().unwrap();
                assert_near(&all["amounts"][name], right, 1e-6 * right);
            }
            assert_near(&all["ph"], ph.parse().unwrap(), 1e-6);
            assert_eq!(all["status"].to_string(), status);
        }
    }
    assert_eq!(table.lines().count(), 73);
}

#[test]
fn known_amounts_stay_and_known_chloride_leaves_carbon_dioxide() {
    for known in ["Cl=5ppb Na=3ppb", "NaCl=8ppb"] {
        let all = json(&format!("{FEEDWATER} {known}"));
        assert_eq!(
            all["amounts"]["chloride"],
            json(&format!("{known} NH3=1ppm"))["amounts"]["chloride"]
        );
        assert_eq!(all["inferred"]["cation_conductivity_25"], "carbon_dioxide");
        assert_near(&all["cation_conductivity_25"], 0.6e-4, 1e-14);
        assert!(all["alternative"].is_null());
    }
    let as_reagents = json("infer NH4OH SC=8uS/cm CC=0.6uS/cm 230C 180bar --impurity HCl");
    assert_near(&as_reagents["ph"], 6.169_859, 5e-7);
}

#[test]
fn a_slightly_low_reading_means_no_impurity() {
    // Pure water gives 0.05497 uS/cm, and 95 % of that is 0.05223.
    let all = json("infer NH3 SC=8uS/cm CC=0.0523uS/cm");
    assert!(all["amounts"]["chloride"] == 0.0 && all["alternative"].is_null());
    assert_eq!(
        json("infer NH3 SC=8uS/cm CC=0.191uS/cm DCC=0.2uS/cm")["amounts"]["carbon_dioxide"],
        0.0
    );
}

#[test]
fn an_impossible_reading_is_named() {
    for (words, reading) in [
        ("SC=8uS/cm CC=0.0522uS/cm", "cation_conductivity_25"),
        ("SC=8uS/cm CC=-1uS/cm", "cation_conductivity_25"),
        ("SC=8uS/cm CC=0.189uS/cm DCC=0.2uS/cm", "cation_conductivity_25"),
        ("SC=8uS/cm CC=0.6uS/cm DCC=0uS/cm", "degassed_conductivity_25"),
        ("SC=1uS/cm CC=6uS/cm", "conductivity_25"),
        ("ph_25=13", "ph_25"),
    ] {
        let (out, errors) = run(&format!("infer NH3 {words} --json"), 1);
        assert_says(&errors, &[&format!("the reading {reading}="), "can be from"]);
        assert_eq!(serde_json::from_str::<Value>(&out).unwrap()["reading"], reading);
    }
}

#[test]
fn a_ph_beside_a_conductivity_is_only_shown() {
    let words = format!("{FEEDWATER} ph_25=9.4");
    assert_says(shown(&run(&words, 0).0, "measured pH"), &["9.400", "0.052 below"]);
    let all = json(&words);
    assert_eq!((&all["measured_ph_25"], &all["ph"]), (&9.4.into(), &json(FEEDWATER)["ph"]));
    assert!(all.get("notes").is_none() && json("infer NH3 pH=9.4").get("notes").is_none());
    let bare = json("infer NH3 pH=9.4 230C 180bar");
    assert_near(&bare["ph_25"], 9.4, 1e-9);
    assert_says(bare["notes"]["reading"].as_str().unwrap(), &["compensated to 25 C"]);
}

#[test]
fn a_mistake_in_the_readings_says_what_to_type() {
    assert_wrong_usage(&[
        ("infer SC=8uS/cm", "name the base"),
        ("infer NH3=1ppm SC=8uS/cm", "name the base, with no amount"),
        ("infer NH3", "the readings are conductivity_25 or ph_25"),
        ("infer NH3 CC=0.6uS/cm", "the readings are"),
        ("infer NH3 SC=8uS/cm CC=0.6uS/cm CACE=0.5uS/cm", "each at most once"),
        ("infer NH3 SC=8uS/cm pkw=14", "the readings are"),
        ("infer NH3 SC=8", "add one of uS/cm"),
        ("infer Cl SC=8uS/cm", "chloride cannot be the base"),
        ("infer Na3PO4 SC=8uS/cm", "with no anion"),
        ("infer NH3 SC=8uS/cm NH3=1ppm", "ammonia is named twice"),
        ("infer NH3 SC=8uS/cm DCC=0.2uS/cm Cl=1ppb", "chloride is named twice"),
        ("infer NH3 SC=8uS/cm CC=1uS/cm --impurity Na", "sodium cannot be the impurity"),
        ("infer NH3 SC=8uS/cm --impurity SO4", "no reading gives sulfate"),
        ("infer NH3 SC=8uS/cm DCC=1uS/cm --impurity CO2", "no reading gives carbon_dioxide"),
        ("infer NH3 SC=8uS/cm 230C", "as in 300C 155bar"),
    ]);
}

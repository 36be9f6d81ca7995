//! `ionprod infer`: amounts from a plant's readings.

use serde_json::Value;

use crate::feedwater_cases::cases;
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
fn each_feedwater_case_holds() {
    for case in cases() {
        let mut words = "infer NH3 230C 180bar".to_owned();
        case.given.iter().for_each(|[name, x, unit]| words += &format!(" {name}={x}{unit}"));
        if !case.impurity.is_empty() {
            words += &format!(" --impurity {}", case.impurity);
        }
        if case.status != "ok" {
            assert_says(&run(&words, 1).1, &[case.status]);
            continue;
        }
        let all = json(&words);
        let (amounts, scales) = (&all["amounts"], [1.0, 17_031.0, 35.453e6]);
        let found = [&all["ph"], &amounts["ammonia"], &amounts["chloride"]];
        case.assert_gives(|k| found[k].as_f64().unwrap() * scales[k]);
    }
}

#[test]
fn a_refusal_shows_each_water_and_what_would_settle_it() {
    let refusal = |words| run(&format!("infer NH3 230C 180bar {words}"), 1);
    let (out, errors) = refusal("SC=11.96uS/cm CC=11.96uS/cm --json");
    let said = ["a reading of pH or the sodium or --impurity", "0 ppm with chloride, at pH 4.55"];
    assert_says(&errors, &said);
    let all: Value = serde_json::from_str(&out).unwrap();
    assert_near(&all["waters"][1]["ph"], 4.549_952, 5e-7);
    assert_eq!((&all["status"], &all["waters"][2]["impurity"]), (&(-15).into(), &"NaCl".into()));
    assert!(!errors.contains("carbon_dioxide"), "{errors}");
    let leak = refusal("SC=10.22uS/cm CC=11.96uS/cm ph_25=9.39").1;
    assert_says(&leak, &["so give the sodium or --impurity"]);
    assert_says(&refusal("SC=0.15uS/cm ph_25=9.5").1, &["more than 1 from the pH 7.72"]);
    let acid = run("infer NH3 230C 180bar SC=11.96uS/cm CC=11.96uS/cm ph_25=4.55", 0).0;
    assert!(!acid.contains("carbon_dioxide"), "{acid}");
}

#[test]
fn with_no_state_a_leak_is_still_refused() {
    assert_says(&run("infer NH3 SC=10.22uS/cm CC=11.96uS/cm ph_25=9.39", 1).1, &["ambiguous"]);
}

#[test]
fn named_salt_beside_measured_sodium_gives_only_chloride() {
    let leak = "infer NH3 SC=10.22uS/cm CC=11.96uS/cm ph_25=9.39 Na=10ppb 230C 180bar --impurity";
    assert_eq!(run(&format!("{leak} NaCl"), 0), run(&format!("{leak} Cl"), 0));
}

#[test]
fn gas_that_may_be_the_error_of_two_cells_is_refused_where_it_matters() {
    let leak = "infer NH3 150C 180bar SC=15uS/cm DCC=30uS/cm Na=1635ppb";
    let said = ["without the cation conductivity", "with chloride and no CO2"];
    assert_says(&run(&format!("{leak} CC=30.3uS/cm"), 1).1, &said);
    assert_near(
        &json(&format!("{leak} CC=30uS/cm"))["ph"],
        json(leak)["ph"].as_f64().unwrap(),
        1e-9,
    );
    for words in [
        &format!("{leak} CC=30.3uS/cm --impurity CO2"),
        "infer NH3 SC=8uS/cm CC=0.202uS/cm DCC=0.2uS/cm",
    ] {
        assert!(json(words)["amounts"]["carbon_dioxide"].as_f64().unwrap() > 0.0, "{words}");
    }
}

#[test]
fn with_a_sample_temperature_readings_are_raw_unless_named_for_25_c() {
    let ppm = |words| json(&format!("infer NH3 {words}"))["amounts"]["ammonia"].clone();
    for words in [
        "SC=13.1452uS/cm --sample 40C",
        "conductivity_t=13.1452uS/cm ph_25=9.6 --sample 104F 230C 180bar",
        "pH=9.119455 --sample 40C",
        "conductivity_25=10.2324uS/cm --sample 40C",
        "ph_25=9.569931 --sample 40C",
    ] {
        assert_near(&ppm(words), 2.0 / 17_031.0, 1e-4 / 17_031.0);
    }
    let pure = json("45C -p cation_conductivity_t")["cation_conductivity_t"].clone();
    let chloride = |flag| {
        json(&format!("infer NH3 SC=8uS/cm CC={pure}S/m {flag}"))["amounts"]["chloride"].clone()
    };
    assert_eq!(chloride("--sample 45C"), 0.0);
    assert_near(&chloride(""), 10.0 / 35.453e6, 1.0 / 35.453e6);
    assert_says(&run("infer NH3 SC=8uS/cm --sample 140C", 1).1, &["from 0 to 100 C"]);
    let dosed = json("dose NH3 conductivity_t=13.1452uS/cm 40C");
    assert_near(&dosed["amounts"]["ammonia"], 2.0 / 17_031.0, 1e-4 / 17_031.0);
    assert_says(&run("dose NH3 conductivity_t=13uS/cm 140C 9bar", 1).1, &["no value above 100 C"]);
}

#[test]
fn with_phosphate_the_ph_gives_the_base() {
    let boiler = "infer Na PO4=5ppm 300C 100bar SC=30uS/cm";
    let words = format!("{boiler} ph_25=9.6");
    assert_eq!(json(&words)["ph"], json("infer Na PO4=5ppm 300C 100bar ph_25=9.6")["ph"]);
    assert_says(shown(&run(&words, 0).0, "measured SC"), &["30.00 uS/cm", "8.883 uS/cm above"]);
    assert_says(&run(boiler, 1).1, &["give a reading of pH", "phosphate"]);
    assert_says(&run("infer NH3 SC=8uS/cm ph_25=7 PO4=1ppb", 1).1, &["inconsistent"]);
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
fn a_ph_near_that_of_the_conductivity_is_only_shown() {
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
        ("infer NH3 SC=8uS/cm DCC=0.2uS/cm Cl=1ppb --impurity Cl", "chloride is named twice"),
        ("infer NH3 SC=8uS/cm CC=1uS/cm --impurity Na", "sodium cannot be the impurity"),
        ("infer NH3 SC=8uS/cm --impurity SO4", "no reading gives sulfate"),
        ("infer NH3 SC=8uS/cm DCC=1uS/cm --impurity CO2", "no reading gives carbon_dioxide"),
        ("infer NH3 conductivity_t=8uS/cm", "as in --sample 40C"),
        ("infer NH3 SC=8uS/cm --sample 40", "40C"),
        ("infer NH3 SC=8uS/cm 230C", "as in 300C 155bar"),
    ]);
}

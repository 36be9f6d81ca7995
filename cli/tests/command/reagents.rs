//! Reagents in the place of solutes.

use crate::support::{assert_near, assert_says, column, json, run, shown};

#[test]
fn reagents_give_their_check_values() {
    for (words, ph) in [
        ("310C 157bar H3BO3=7g/kg K=12ppm NH3=10ppm", 6.778_627),
        ("310C 157bar 7 g/kg boric acid, K=12ppm NH3=10ppm", 6.778_627),
        ("300C 155bar B=1200ppm Li-7=2.2ppm", 6.714_726),
        ("300C 155bar 7Li=2.2ppm B=1200ppm", 6.714_726),
        ("NaHCO3=2mmol/kg", 8.276_784),
    ] {
        assert_near(&json(words)["ph"], ph, 5e-7);
    }
    assert_eq!(shown(&run("NaOH=1mmol/kg", 0).0, "pH"), "10.979");
}

#[test]
fn a_reagent_in_any_unit_gives_the_water_of_its_solutes() {
    for (words, same) in [
        ("KH2PO4=0.001M K2HPO4=2000uM", "K=5mmol/L PO4=3mmol/L"),
        ("1 µM carbonic acid", "CO2=1umol/L"),
        ("B=1200ppmw Li=2200ppbw", "B=1200ppm Li=2.2ppm"),
        ("Cl=20µg/dm³ Na=30mg/m3", "Cl=20ug/L Na=30ug/L"),
        ("dose NH3 SC=8000nS/cm", "dose NH3 SC=8uS/cm"),
        ("dose NH3 8 micromhos/cm", "dose NH3 SC=8uS/cm"),
        ("dose NH3 SC=0.008dS/m", "dose NH3 SC=8e-6S/cm"),
    ] {
        assert_near(&json(words)["ph"], json(same)["ph"].as_f64().unwrap(), 1e-10);
    }
}

#[test]
fn the_results_name_the_totals_and_the_ratio_of_sodium_to_phosphate() {
    let words = "Na2HPO4=20umol/kg caustic=12umol/kg";
    let out = run(words, 0).0;
    assert_eq!(shown(&out, "sodium"), "52.000 umol/kg in all");
    assert_eq!(shown(&out, "Na/PO4"), "2.600 mol/mol");
    let all = json(words);
    assert_near(&all["amounts"]["sodium"], 52e-6, 1e-18);
    assert_near(&all["sodium_to_phosphate"], 2.6, 1e-12);
    assert!(json("NaOH=1ppm PO4=0ppm").get("sodium_to_phosphate").is_none());
    let csv = run("table borax=1,2,3mmol/kg Na=1mmol/kg --csv", 0).0;
    let totals = column(&csv, "total sodium [mmol/kg]");
    assert!(
        totals.len() == 3 && totals.iter().zip([3.0, 5.0, 7.0]).all(|(a, b)| (a - b).abs() < 1e-12)
    );
    assert_says(&run(&format!("compare {words}"), 0).0, &["phosphate 20.000 umol/kg"]);
}

#[test]
fn the_dose_of_a_reagent_is_what_to_add() {
    let all = json("dose Na3PO4 ph_25=9.6");
    assert_near(&all["amount_ppm"], 6.697_54, 5e-6);
    assert_eq!(all["reagent"], "Na3PO4");
    assert_eq!(shown(&run("dose Na3PO4 ph_25=9.6", 0).0, "Na3PO4"), "6.6975 ppm to add");
    assert_near(&json("dose Na3PO4 ph_25=9.6 Na3PO4=2ppm")["amount_ppm"], 4.697_54, 5e-6);

    // 3.7995 ppm of lithium meets this target.
    let hydroxide = json("dose LiOH ph=7.2 310C 155bar B=800ppm Li=1ppm");
    assert_near(&hydroxide["amount_ppm"], 2.7995 * 23.947 / 6.94, 2e-4);
    assert_says(&run("dose LiOH ph=7.2 310C 155bar B=800ppm Li=4ppm", 1).1, &["no amount of LiOH"]);

    // The pH of bicarbonate is highest near 2 mmol/kg, and is 8.2 on either side.
    let least = json("dose NaHCO3 ph_25=8.2")["amount"].as_f64().unwrap();
    assert!(least < 1e-3 && json("NaHCO3=0.1mol/kg")["ph"].as_f64().unwrap() < 8.2);
}

#[test]
fn the_dose_of_a_solute_is_its_total_and_no_less_than_the_reagents_give() {
    let [beside, alone] =
        ["Na2HPO4=50umol/kg", "PO4=50umol/kg"].map(|it| json(&format!("dose Na ph_25=9.6 {it}")));
    assert_near(&beside["amount"], alone["amount"].as_f64().unwrap(), 1e-14);
    assert_near(&beside["ph_25"], 9.6, 1e-9);
    assert_says(&run("dose Na ph_25=9 Na3PO4=5ppm", 1).1, &["can be from 9.475"]);
}

#[test]
fn words_of_solutes_alone_keep_their_meaning() {
    assert_eq!(json("dose sodium chloride=5ppm ph_25=9"), json("dose Na Cl=5ppm ph_25=9"));
    assert_eq!(json("Li 7 ppm H3BO3=1g/kg"), json("Li=7ppm H3BO3=1g/kg"));
}

#[test]
fn a_limit_names_the_reagent_or_the_total() {
    assert_says(&run("NaOH=5g/kg", 1).1, &["too much NaOH: the most is 3.9997 g/kg"]);
    assert_says(&run("NaOH=3g/kg NaCl=3g/kg", 1).1, &["too much sodium: the most is 2299.0 ppm"]);
}

//! Wet steam, species and the properties of one solute.

use crate::support::*;

#[test]
fn every_way_to_give_a_quality_gives_the_check_value() {
    for line in [
        "150C x=0.9 ETA=4ppm",
        "quality=90% 150C ETA=4ppm",
        "ETA=4000ppb X = 90 % 302F",
        "476164.538Pa x=0,9 ETA=4ppm",
        "150C x=0.9 ETA=4ppm --saturated",
    ] {
        let answer = json(line);
        assert_near(&answer["ph"], 7.488_250, 5e-7);
        assert_near(&answer["quality"], 0.9, 1e-15);
        assert_near(&answer["in_liquid"]["ethanolamine"], 24.7219 / 61_084.0, 1e-9);
        assert_near(&answer["in_vapor"]["ethanolamine"], 1.69757 / 61_084.0, 1e-10);
    }
}

#[test]
fn the_note_names_the_lowest_temperature_that_was_passed() {
    for (line, note) in [
        ("150C x=0.9 ETA=4ppm", "volatility of ethanolamine is checked only up to 100 C"),
        ("320C x=0.9 ETA=4ppm", "volatility of ethanolamine is checked only up to 100 C"),
        ("320C x=0.1 CO2=4ppm", "constants of carbon_dioxide are checked only up to 300 C"),
        ("320C --saturated ETA=4ppm", "constants of ethanolamine are checked only up to 300 C"),
    ] {
        assert_says(&run(line, 0).0, &[note]);
    }
}

#[test]
fn a_table_runs_over_qualities_and_a_dose_gives_its_target() {
    for qualities in ["x=0:0.9:0.45", "quality=0,45,90%"] {
        let table = run_with_notes(&format!("table 150C {qualities} ETA=4ppm --csv"), 0).0;
        let [ph, liquid] = ["ph", "in_liquid ethanolamine [ppm]"].map(|it| column(&table, it));
        assert_eq!(Some(ph[0]), json("150C --saturated ETA=4ppm")["ph"].as_f64());
        assert_near(&ph[2].into(), 7.488_250, 5e-7);
        assert_near(&liquid[2].into(), 24.7219, 5e-5);
    }
    assert_near(&json("dose ETA ph=7.48825 150C x=0.9")["amount_ppm"], 4.0, 2e-5);
    let salt = json("dose Na3PO4 ph=9 150C x=0.9 NH3=1ppm");
    assert_near(&salt["ph"], 9.0, 1e-9);
    assert_near(&salt["in_liquid"]["sodium"], 30.0 * salt["amount"].as_f64().unwrap(), 1e-15);
}

#[test]
fn the_species_add_up_and_a_solute_s_property_is_named_in_any_order() {
    let coolant = "300C 155bar B=0.1mol/kg Li=2.2ppm";
    let species = &json(&format!("{coolant} --species"))["species"];
    let boron = [("B(OH)3", 1.0), ("B(OH)4-", 1.0), ("B2(OH)7-", 2.0), ("B3(OH)10-", 3.0)];
    let total: f64 = boron.iter().map(|(name, n)| n * species[name].as_f64().unwrap()).sum();
    assert_near(&total.into(), 0.1, 1e-12);
    for name in ["pk_1 boron", "B pk_1", "PK1(B)", "boron_pk_1"] {
        let out = command(coolant).args(["--property", name]).output().unwrap().stdout;
        assert_eq!(shown(str::from_utf8(&out).unwrap(), "pk_1 boron"), "9.401609", "{name}");
    }
}

#[test]
fn a_refusal_names_its_cause() {
    for (line, cause) in [
        ("150C x=90 ETA=4ppm", "90% is 0.9"),
        ("150C x=1 ETA=4ppm", "dry steam"),
        ("150C x=-0.5 ETA=4ppm", "from 0 to 0.9999"),
        ("150C x=0.5 AMP=1ppm", "volatility of aminomethylpropanol is not known"),
        ("150C x=0.9999 Na=1ppm", "the liquid would hold more of sodium"),
        ("370C x=0.5 NH3=1ppm", "above 360 C"),
    ] {
        assert_says(&run(line, 1).1, &[cause]);
    }
    assert_wrong_usage(&[
        ("150C 5bar x=0.5 ETA=4ppm", "only a temperature or only a pressure"),
        ("x=0.5 ETA=4ppm", "only a temperature or only a pressure"),
        ("dose ETA ph_25=9 185C x=0.9", "cannot aim at ph_25"),
        ("150C x=0.5 NH3=1ppm --property in_vapor", "name both"),
        ("150C x=0.5 NH3=1ppm --phase vapor", "always liquid"),
        ("infer NH3 SC=8uS/cm 150C x=0.5", "without the quality"),
    ]);
}

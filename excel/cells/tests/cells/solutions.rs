//! The functions of water that holds solutes.

use ionprod_cells::Cell::{Blank, Omitted, Other, TooLarge};
use ionprod_core::Solute::{Boron, CarbonDioxide, Lithium};
use ionprod_core::{Input, Options, Solutes, Solution, ph};

use crate::sheet::{Cells, DIV0, NA, Range, Value, call, range};

const COOLANT: &str = "B=1200ppm Li=2.2ppm";
const HOT: &str = "6.719354";

/// IONPROD_PH and its status, at 300 C and 155 bar.
fn both(units: &str, solutes: impl Into<Range>, amounts: impl Into<Range>) -> [Cells; 2] {
    let (solutes, amounts) = (solutes.into(), amounts.into());
    ["IONPROD_PH", "IONPROD_SOLUTION_STATUS"].map(|it| call!(it, 300, 155, units, solutes, amounts))
}

#[track_caller]
fn assert_refused([value, status]: [Cells; 2], error: &str, cause: &str) {
    value.is(error);
    status.is(cause);
}

#[test]
fn each_form_gives_its_check_value() {
    call!("IONPROD_PH", 300, 155, "C bar", COOLANT).is(HOT);
    call!("IONPROD_PH_SAT_T", 300, "C", COOLANT).is("6.810");
    call!("IONPROD_PH_SAT_P", 85.879, "bar marshall-franck", COOLANT).is("6.932");
    call!("IONPROD_SOLUTION", "pH 25", 300, 155, "C bar", "NH3=1ppm").is("9.385");
    call!("IONPROD_SOLUTION_SAT_T", "pressure", 300, "C bar", COOLANT).is("85.879");
    call!("IONPROD_SOLUTION_SAT_P", "ph", 85.879, "bar", COOLANT).is("6.810");
    call!("IONPROD_DOSE", "Li", "ph", 7.2, 310, 155, "C bar ppm", "B", 800).is("3.7995");
    call!("IONPROD_DOSE_SAT_T", "Li", "ph", 6.810, 300, "C ppm", "B=1200").is("2.2");
    call!("IONPROD_DOSE_SAT_P", "B", "ph", 6.810, 85.879, "bar mol/kg", "Li=2.2ppm").is("0.111");
    call!("IONPROD_SOLUTION_STATUS_SAT_T", 300, "C", COOLANT).is("ok");
    call!("IONPROD_SOLUTION_STATUS_SAT_P", 200, "bar", COOLANT).is("above 186.66 bar");
}

#[test]
fn a_lone_m_is_molar_except_before_pa() {
    let right = format!("{:.9}", both("C bar", "B=0.1mol/L Li=300umol/L", Omitted)[0].number());
    both("C bar M", range!["B", "Li (µM)"], range![0.1, 300])[0].is(&right);
    call!("IONPROD_PH", 300, 15.5, "C M Pa", COOLANT).is(HOT);
}

#[test]
fn a_water_can_be_given_in_many_ways() {
    for [value, status] in [
        both("C bar ppm", "B=1200 Li=2.2", Omitted),
        both("C bar mol/kg", "1200 ppm boron, 2200 µg/kg Li", Omitted),
        both("C bar ppm", range!["B", "Li"], range![1200, 2.2]),
        both("C bar ppm", range!["lithium"; "BORON"], range![2.2; 1200]),
        both("C bar ppm", range!["B", "Li (ppb)", "Cl"], range![1200, 2200, 0]),
        both("C bar", range!["B [mmol/kg]", "ppm Li"], range![1200.0 / 10.811, 2.2]),
    ] {
        value.is(HOT);
        status.is("ok");
    }
}

#[test]
fn reagents_stand_wherever_solutes_do() {
    call!("IONPROD_PH", 310, 157, "C bar", "H3BO3=7g/kg K=12ppm NH3=10ppm").is("6.778627");
    let (names, log) = (
        range!["H3BO3 (g/kg)", "K", "NH3", "KOH"],
        range![7, 12, 10, 0; 7, 0, 10, 12.0 * 56.105 / 39.098],
    );
    call!("IONPROD_PH", 310, 157, "C bar ppm", names, log).are([2, 1], &["6.778627"; 2]);
    both("C bar ppm", range!["B", "Li-7"], range![1200, 2.2])[0].is("6.714726");
    call!("IONPROD_DOSE", "Na3PO4", "ph_25", 9.6, 25, 1, "C bar ppm").is("6.69754");
    call!("IONPROD_DOSE", "Na3PO4", "ph_25", 9.6, 25, 1, "C bar ppm", "Na3PO4", 2).is("4.69754");
    // A negative amount must not cancel another.
    let negative = both("C bar ppm", range!["Na", "NaOH"], range![9, -1]);
    assert_refused(negative, "#NUM!", "the amount of NaOH is negative");
}

#[test]
fn two_doses_turn_readings_into_amounts() {
    call!("IONPROD_DOSE", "Cl (ppb)", "cation_conductivity_25", 0.6, 25, 1, "C bar").is("49.780");
    call!("IONPROD_DOSE", "NH3", "SC", 8, 25, 1, "C bar ppm", "Cl=49.780ppb").is("1.33948");
}

#[test]
fn a_log_spills_with_the_librarys_own_bits() {
    let samples: Vec<_> = (0..40).map(|i| [550 + i, 1200 - 30 * i, 1 + i].map(f64::from)).collect();
    let right = samples.iter().map(|&[t, boron, lithium]| {
        let solutes = Solutes::ppm([(Boron, boron), (Lithium, lithium)]);
        ph(Input::Tp { t, p: 155e5 }, Options::DEFAULT, &solutes).unwrap().value.to_string()
    });
    let cells: Vec<_> = right.collect();
    let down = |columns: &[usize]| {
        Range(samples.iter().map(|row| columns.iter().map(|&k| row[k].into()).collect()).collect())
    };
    let across = |rows: &[usize]| {
        Range(rows.iter().map(|&k| samples.iter().map(|it| it[k].into()).collect()).collect())
    };
    assert_eq!(
        call!("IONPROD_PH", down(&[0]), 155e5, "K Pa ppm", range!["B", "Li"], down(&[1, 2])),
        Cells { shape: [40, 1], cells: cells.clone() }
    );
    assert_eq!(
        call!("IONPROD_PH", across(&[0]), 155e5, "K Pa ppm", range!["B"; "Li"], across(&[1, 2])),
        Cells { shape: [1, 40], cells }
    );
}

#[test]
fn a_column_of_unlike_texts_and_bad_cells_gives_what_each_row_does_alone() {
    let texts =
        ["B=1200ppm Li=2.2ppm", "Li=2200ppb B=800ppm", "NH3=1mmol/kg", "Li=9mol/kg", "Zn=1"];
    let mut random = fastrand::Rng::with_seed(21);
    let mut rows: Vec<(Value, Value)> = Vec::new();
    // Some runs of like rows are longer than one array call takes.
    for length in [1, 300, 2, 128, 1, 1, 129, 5, 127, 3] {
        for text in texts {
            let t = |random: &mut fastrand::Rng| match random.u32(..400) {
                0 => Blank.into(),
                1 => NA.into(),
                t => Value::from(f64::from(t)),
            };
            rows.extend((0..length).map(|_| (t(&mut random), text.into())));
        }
    }
    let column = |cells: Vec<Value>| Range(cells.into_iter().map(|cell| vec![cell]).collect());
    let (t, solutes) = rows.iter().cloned().unzip();
    let (t, solutes) = (column(t), column(solutes));
    for name in ["IONPROD_PH", "IONPROD_SOLUTION_STATUS"] {
        let alone = rows.iter().flat_map(|(t, text)| call!(name, t, 155, "C bar", text).cells);
        assert_eq!(call!(name, t, 155, "C bar", solutes).cells, alone.collect::<Vec<_>>());
    }
}

#[test]
fn one_sample_or_one_state_is_spread() {
    let (names, twice) = (range!["B", "Li"], range![300, 300]);
    call!("IONPROD_PH", twice, 155, "C bar ppm", names, range![1200, 2.2]).are([1, 2], &[HOT; 2]);
    call!("IONPROD_PH", twice, 155, "C bar", COOLANT).are([1, 2], &[HOT; 2]);
    call!("IONPROD_PH", 25, 1, "C bar ppm", "NH3", range![0, 1; 1, 0])
        .are([2, 2], &["6.997", "9.385", "9.385", "6.997"]);
    call!("IONPROD_PH", 25, 1, "C bar ppm", range!["NH3=1"; "NH3=0"])
        .are([2, 1], &["9.385", "6.997"]);
}

#[test]
fn a_blank_or_text_amount_is_never_zero() {
    let log = range![1200, 2.2; 1200, Blank; "<50", 2.2; 1200, ""; Other, 2.2; 1200, NA; 1200, 2.2];
    let [values, statuses] = both("C bar ppm", range!["B", "Li"], log);
    values.are([7, 1], &[HOT, "#VALUE!", "#VALUE!", "#VALUE!", "#VALUE!", "#N/A", HOT]);
    let [boron, lithium] = ["of boron is blank or not a", "of lithium is blank or not a"];
    statuses.are([7, 1], &["ok", lithium, boron, lithium, boron, "#N/A", "ok"]);

    assert_refused(both("C bar ppm", "Li", Blank), "#VALUE!", lithium);
    assert_refused(both("C bar ppm", "Li", "2.2"), "#VALUE!", lithium);
    assert_refused(both("C bar ppm", "B=1200 Li=", Omitted), "#VALUE!", "lithium has no amount");
    for nothing in [Range::from(Blank), Omitted.into(), " ".into(), 5.into()] {
        assert_refused(both("C bar ppm", nothing, Omitted), "#VALUE!", "solutes must be");
    }
}

#[test]
fn the_status_names_a_mistake_in_the_solutes() {
    let two = || range![1200, 2.2];
    for (found, cause) in [
        (both("C bar", range!["B (ppm)", "Li"], two()), "lithium has no unit"),
        (both("C bar", "B=1200", Omitted), "boron has no unit"),
        (both("C bar ppm", range!["B", "Zn"], two()), "unknown solute \"Zn\""),
        (both("C bar ppm", range!["B", "boron"], two()), "boron is named twice"),
        (both("C bar ppm", range!["B-10", "Li"], two()), "only a part of it"),
        (both("C bar ppm", "TSP=7.6", Omitted), "weighed in three ways"),
        (both("C bar ppm", range!["B", "Li (g/m3)"], two()), "\"g/m3\" is not a known unit"),
        (both("C bar", "B=1200furlongs", Omitted), "\"furlongs\" is not a known unit"),
        (both("C bar", "B=1.2k", Omitted), "\"k\" is not a known unit"),
        (both("C bar ppm", "B=1.2k", Omitted), "\"k\" is not a known unit"),
        (both("C bar", "B=5mg/L/h", Omitted), "\"mg/L/h\" is not a known unit"),
        (both("C bar", "B=5ppmv", Omitted), "ppt, M, mM, uM"),
        (both("C bar ppm", range!["B", Blank], two()), "must name a solute"),
        (both("C bar ppm", Omitted, 5), "must name a solute"),
        (both("C bar ppm", range!["B", "Li"], Omitted), "solutes must be"),
        (both("C bar ppm", range!["B=1200", "Li=2.2"], Omitted), "solutes must be"),
        (both("C bar ppm", range!["B", "Li"], range![1200; 2.2]), "a column for each"),
        (both("C bar ppm", range!["B", "Li"], range![1, 2, 3]), "a column for each"),
        (both("C bar ppm", range!["B", "Li"], 5), "a column for each"),
        (both("C bar ppm", range!["B", "Li"; "ppm", "ppb"], range![1, 2; 3, 4]), "one row"),
        (both("C bar ppm", "B", TooLarge), "the range for amounts"),
        (both("C bar vapor", COOLANT, Omitted), "always liquid"),
    ] {
        assert_refused(found, "#VALUE!", cause);
    }
    assert_refused(both("C bar ppm", range!["B", DIV0], two()), "#DIV/0!", "#DIV/0!");
    let log = range![1200, 2.2; 1200, 2.2];
    for t in [range![300, 300], range![300; 300; 300]] {
        call!("IONPROD_SOLUTION_STATUS", t, 155, "C bar ppm", range!["B", "Li"], log)
            .is("one for each sample");
    }
}

#[test]
fn an_amount_beyond_its_limits_is_named_in_its_own_unit() {
    let names = || range!["B", "Li (ppb)"];
    assert_refused(both("C bar ppm", names(), range![1200, -9999]), "#NUM!", "lithium is negative");
    assert_refused(both("C bar ppm", names(), range![1200, 1e308]), "#NUM!", "694000 ppb");
    assert_refused(both("C bar mol/kg", names(), range![1200, 2]), "#NUM!", "too much boron");
}

#[test]
fn the_status_tells_of_a_conductivity_that_could_be_misread() {
    let of_dose = |t: i32, name: &str| {
        call!("IONPROD_SOLUTION_STATUS", t, 1, "C atm ppm", "Cl=0", Omitted, name, "NH3", 12.81)
    };
    call!("IONPROD_DOSE", "NH3", "conductivity", 12.81, 40, 1, "C atm ppm").is("2.93");
    of_dose(40, "conductivity").is("taken as compensated to 25 C");
    of_dose(40, "conductivity_25").is("ok");
    of_dose(25, "conductivity").is("ok");
    of_dose(105, "conductivity").is("boils at 99.97 C");
    of_dose(105, "conductivity").is("name it conductivity_25");

    let of_property = |t: i32, name: &str| {
        call!("IONPROD_SOLUTION_STATUS", t, 1, "C atm", "NH3=2ppm", Omitted, name)
    };
    of_property(40, "conductivity").is("that of pure water");
    of_property(105, "conductivity").is("boils at 99.97 C");
    of_property(105, "conductivity").is("the sample's is conductivity_25");
    of_property(40, "conductivity_25").is("ok");
    call!("IONPROD_STATUS", 40, 1, "C atm", "conductivity").is("ok");
}

#[test]
fn a_conductivity_is_in_microsiemens_per_cm_unless_a_unit_is_named() {
    let of = |name: &str, units: &str| call!("IONPROD_SOLUTION", name, 25, 1, units, "NH3=1ppm");
    of("conductivity_25", "C bar").is("6.68");
    of("conductivity_25", "C bar S/m").is("0.000668");
    of("cation_conductivity_25", "C bar").is("0.055");
    of("conductivity", "C bar").is("0.055");
    call!("IONPROD_DOSE", "NH3", "conductivity_25", 10, 25, 1, "C bar ppm").is("1.9246");
    call!("IONPROD_DOSE", "NH3", "conductivity", 1, 25, 1, "C bar ppb mS/m").is("1924.6");
}

#[test]
fn every_property_can_be_had_and_only_with_solutes() {
    let solutes = Solutes::ppm([(Boron, 1200.0), (Lithium, 2.2), (CarbonDioxide, 1.0)]);
    let right = |t, property| {
        let solution = Solution::new(Input::SatT { t }, Options::DEFAULT, &solutes).unwrap();
        solution.get(property).unwrap().value.to_string()
    };
    for property in ionprod_units::all_properties() {
        let (name, text) = (property.entry().names[0], "B=1200ppm Li=2.2ppm CO2=1ppm");
        let of = |t: Range| call!("IONPROD_SOLUTION_SAT_T", name, t, "K S/m", text).cells;
        assert_eq!(of(350.into()), [right(350.0, property)], "{name}");
        assert_eq!(of(range![300; 370]), [300.0, 370.0].map(|t| right(t, property)), "{name}");
    }
    call!("IONPROD_SOLUTION", "conductivity_t", 300, 155, "C bar", COOLANT).is("#NUM!");
    call!("IONPROD_DOSE", "NH3", "conductivity_t", 13.1452, 40, 1, "C atm ppm").is("2.0000");
    call!("IONPROD_SOLUTION", Blank, 300, 155, "C bar", COOLANT).is("#VALUE!");
    call!("IONPROD_SOLUTION_STATUS", 300, 155, "C bar", COOLANT, Omitted, "x").is("like ph,");
    call!("IONPROD_STATUS", 300, 155, "C bar", "pH").is("ph needs solutes");
}

#[test]
fn a_dose_takes_its_unit_from_its_name_and_ignores_its_own_column() {
    let lithium = |name: &str, units: &str, solutes: Range, amounts: Range| {
        call!("IONPROD_DOSE", name, "ph", 7.2, 310, 155, units, solutes, amounts)
    };
    lithium("Li (ppb)", "C bar ppm", "B".into(), 800.into()).is("3799.5");
    lithium("Li", "C bar mmol/kg", "B=800ppm Li=9ppm".into(), Omitted.into()).is("0.5475");
    lithium("Li (ppm)", "C bar mol/kg", "B".into(), (0.8 / 10.811).into()).is("3.7995");
    lithium("Li", "C bar ppm", range!["Li", "B"], range![Blank, 800; -1, 800; 2, Blank])
        .are([3, 1], &["3.7995", "3.7995", "#VALUE!"]);
    lithium("Li", "C bar ppm", Blank.into(), Omitted.into()).is("#VALUE!");
    call!("IONPROD_DOSE", "Li", "ph", range![7.2, Blank, NA, 3], 310, 155, "C bar ppm", "B=800")
        .are([1, 4], &["3.7995", "#VALUE!", "#N/A", "#NUM!"]);
    call!("IONPROD_DOSE", Omitted, "ph", Omitted, 310, 155, "C bar ppm", "B=800").is("#VALUE!");
}

#[test]
fn the_status_explains_a_dose() {
    let status = |units: &str, name: Range, solute: Range, target: Range| {
        call!("IONPROD_SOLUTION_STATUS", 310, 155, units, "B=800ppm", Omitted, name, solute, target)
    };
    let of = |name: &str, target: f64| status("C bar ppm", name.into(), "Li".into(), target.into());
    of("ph", 7.2).is("ok");
    of("ph", 3.0).is("no amount of lithium gives that: ph can be from");
    of("conductivity_25", 0.001).is("uS/cm here");
    of("pkw", 11.0).is("cannot aim at \"pkw\"");
    of("ph", 8.5).is("concentrated");
    status("C bar", Omitted.into(), "Li".into(), 7.2.into()).is("lithium has no unit");
    status("C bar ppm", Omitted.into(), "Li".into(), Omitted.into()).is("the target is blank");
    status("C bar ppm", Omitted.into(), Blank.into(), Blank.into()).is("the solute to dose");
    status("C bar ppm", Omitted.into(), Omitted.into(), 7.2.into()).is("the solute to dose");
    status("C bar ppm", Omitted.into(), NA.into(), 7.2.into()).is("#N/A");
}

#[test]
fn water_that_would_boil_is_liquid_and_the_status_says_so() {
    let liquid = call!("IONPROD_SOLUTION", "pkw", 345, 155, "C bar", "NH3=1ppm");
    liquid.is("11.689");
    assert_eq!(
        call!("IONPROD_SOLUTION_STATUS", 345, 155, "C bar", "NH3=1ppm").text(),
        "the water is taken as liquid, but at this pressure it boils at 344.79 C"
    );
    call!("IONPROD_SOLUTION_STATUS", 345, 155, "C bar", "N2H4=1ppm").is("344.79 C; extrapolated");
    call!("IONPROD_PH", 355, 1, "C bar", COOLANT).is("#NUM!");
    call!("IONPROD_SOLUTION_STATUS", 355, 1, "C bar", COOLANT).is("boils at 99.61 C");
    call!("IONPROD_PH", range![109.5, 109.7], 1, "C bar", "Li=0ppm").are([1, 2], &["6.1", "#NUM!"]);
    call!("IONPROD_PH", 109.7, 1, "C bar liquid", "Li=0ppm").is("6.1");
    call!("IONPROD_SOLUTION_STATUS", 230, 180, "C bar", "N2H4=1ppm").is("hydrazine");
}

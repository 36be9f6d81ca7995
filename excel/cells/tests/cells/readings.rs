//! IONPROD_INFER and its status.

use ionprod_cells::Cell::{Blank, Omitted};

use crate::feedwater_cases::cases;
use crate::sheet::{Cells, NA, Range, Value, call, range};

const UNITS: &str = "C bar ppb";
const HEALTHY: &str = "SC=8uS/cm CC=0.6uS/cm";

/// A result and its status, for ammonia at 230 C and 180 bar.
fn both(name: &str, solutes: impl Into<Range>, amounts: impl Into<Range>) -> [Cells; 2] {
    let (solutes, amounts) = (solutes.into(), amounts.into());
    [
        call!("IONPROD_INFER", name, "NH3", 230, 180, UNITS, solutes, amounts),
        call!("IONPROD_INFER_STATUS", "NH3", 230, 180, UNITS, solutes, amounts),
    ]
}

#[test]
fn each_feedwater_case_holds_as_a_text_and_under_headings() {
    for case in cases() {
        let text: Vec<_> =
            case.given.iter().map(|[name, x, unit]| format!("{name}={x}{unit}")).collect();
        let row =
            |cell: fn(&[&str; 3]) -> Value| Range(vec![case.given.iter().map(cell).collect()]);
        let table = [row(|it| it[0].into()), row(|it| it[1].parse::<f64>().unwrap().into())];
        for [solutes, amounts] in [[text.join(" ").as_str().into(), Omitted.into()], table] {
            let impurity = case.impurity;
            call!("IONPROD_INFER_STATUS", "NH3", 230, 180, UNITS, solutes, amounts, impurity)
                .is(case.status);
            let of = |name: &str| {
                call!("IONPROD_INFER", name, "NH3", 230, 180, UNITS, solutes, amounts, impurity)
            };
            case.assert_gives(|k| of(["ph", "NH3 (ppm)", "Cl"][k]).number());
            assert_eq!(of("ph").text() == "#NUM!", case.status != "ok", "{case:?}");
        }
    }
}

#[test]
fn the_saturated_forms_and_other_names_give_what_the_amounts_do() {
    let amount = |name| both(name, HEALTHY, Omitted)[0].number();
    let water = format!("NH3={}ppb Cl={}ppb", amount("ammonia"), amount("chloride"));
    for (form, state) in [("SAT_T", 230), ("SAT_P", 28)] {
        for name in ["ph", "ph_25", "conductivity_25", "pkw"] {
            let right = call!(&format!("IONPROD_SOLUTION_{form}"), name, state, UNITS, &water[..]);
            call!(&format!("IONPROD_INFER_{form}"), name, "NH3", state, UNITS, HEALTHY)
                .is(&format!("{:.9}", right.number()));
        }
        call!(&format!("IONPROD_INFER_STATUS_{form}"), "NH3", state, UNITS, HEALTHY).is("ok");
    }
    for skipped in [Range::from(Blank), "".into()] {
        both("ph", HEALTHY, skipped)[0].is("6.169859");
    }
    // A column of the base itself is left alone, as in a dose.
    both("ph", "SC=8 CC=0.6 NH3=1", Omitted)[0].is("6.169859");
    both("Na", HEALTHY, Omitted)[0].is("0.000");
}

#[test]
fn a_reading_may_be_in_any_unit_of_conductivity() {
    both("ph", "SC=8umhos/cm CC=600nS/cm", Omitted)[0].is("6.169859");
    both("ph", range!["SC (dS/m)", "CC in S/cm"], range![0.008, 6e-7])[0].is("6.169859");
}

#[test]
fn each_row_stands_alone_and_a_blank_ph_is_not_given() {
    let headings = range!["SC (uS/cm)", "CC", "pH"];
    let rows = range![8, 0.6, Blank; 11.96, 11.96, 4.55; 11.96, 11.96, Blank; 8, 0.03, 9.4; Blank, 0.6, 9.4; NA, 0.6, 9.4];
    let [values, statuses] = both("ph", headings, rows);
    values.are([6, 1], &["6.169859", "4.549952", "#NUM!", "#NUM!", "#VALUE!", "#N/A"]);
    statuses.are([6, 1], &["ok", "ok", "give a reading of pH", "is impossible", "blank", "#N/A"]);
}

#[test]
fn with_phosphate_the_ph_gives_the_base() {
    let of = |text: &str| call!("IONPROD_INFER", "Na (ppm)", "Na", 300, 100, UNITS, text);
    of("PO4=5ppm SC=30 pH=9.6").is("3.3609");
    of("PO4=5ppm SC=30").is("#NUM!");
}

#[test]
fn a_mistake_says_what_to_type() {
    let status = |base: &str, text: &str, impurity: &str| {
        call!("IONPROD_INFER_STATUS", base, 230, 180, UNITS, text, Omitted, impurity)
    };
    status("NH3", "CC=0.6", "").is("the readings are");
    status("NH3", "SC=8 SC=9", "").is("each at most once");
    status("Cl", HEALTHY, "").is("chloride cannot be the base");
    call!("IONPROD_INFER_STATUS", Blank, 230, 180, UNITS, HEALTHY).is("base");
    status("NH3", HEALTHY, "Li").is("lithium cannot be the impurity");
    both("nothing", HEALTHY, Omitted)[0].is("#VALUE!");
    call!("IONPROD_PH", 230, 180, UNITS, HEALTHY).is("#VALUE!");
}

#[test]
fn an_unknown_unit_is_said_to_be_unknown() {
    for (solutes, amounts, unit) in [
        (Range::from("SC=8uS CC=0.6"), Range::from(Omitted), "uS"),
        ("SC=8 mho, CC=0.6".into(), Omitted.into(), "mho"),
        ("SC=8uS/mm CC=0.6".into(), Omitted.into(), "uS/mm"),
        ("SC=8uS/cm2 CC=0.6".into(), Omitted.into(), "uS/cm2"),
        (range!["SC 25C (uS)", "CC"], range![8, 0.6], "uS"),
        (range!["SC", "CC in mho/ft"], range![8, 0.6], "mho/ft"),
    ] {
        let [value, status] = both("ph", solutes, amounts);
        value.is("#VALUE!");
        status.is(&format!("\"{unit}\" is not a known unit of conductivity: the units are uS/cm"));
    }
    both("ph", "SC=8 pH=9.4su", Omitted)[1].is("a pH is a pure number: take out \"su\"");
    both("ph", "SC=8 CC 0.6 NH3 1", Omitted)[0].is("6.169859");
}

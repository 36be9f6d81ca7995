//! Blanks, errors and shapes, in the functions of pure water.

use ionprod_cells::Cell::{Blank, Omitted, Other, TooLarge};
use ionprod_core::{Input, Options, pkw};

use crate::sheet::{DIV0, NA, Range, call, range};

#[test]
fn each_form_gives_its_published_value() {
    call!("IONPROD_PKW", 300, 155, "C bar").is("11.194559");
    call!("IONPROD_PKW_TRHO", 300, 1, "K g/cm3").is("13.906672");
    call!("IONPROD_PROPERTY", "Density", 300, 3, "K MPa IF97").is("997.85294");
    call!("IONPROD_PROPERTY_TRHO", "pressure", 300, 1005.308, "K kg/m3 MPa").is("20.00225");
    call!("IONPROD_PROPERTY_SAT_T", "pressure", 450, "K").is("932203.56");
    call!("IONPROD_PROPERTY_SAT_P", "temperature", 9.32203564, "bar C").is("176.85000");
}

#[test]
fn a_plants_units_give_the_same_state() {
    let right = call!("IONPROD_PKW", 573.15, 155e5, "K Pa").number();
    for (t, p, units) in [
        (300.0, 155.0, "C bara"),
        (300.0, 155.0, "Celsius bar(a)"),
        (300.0, 155.0, "°C bar abs"),
        (300.0, 15398.675, "C kPag"),
        (300.0, 15.398675, "C, MPa(g)"),
        (300.0, 15.398675, "C MPa-g"),
        (572.0, 153.98675, "Fahrenheit bar gauge"),
        (573.15, 155e5 / 98066.5, "kelvin kg/cm2"),
        (300.0, 155e5 / 98066.5, "C kgf/cm²"),
        (300.0, 155e5 / 98066.5, "C ata"),
        (1031.67, 15.5, "degR N/mm2"),
        (300.0, 155e3, "C mbar"),
        (300.0, 155e3, "C hPa"),
        (300.0, 0.155, "C kbar"),
        (300.0, 0.0155, "C GPa"),
        (300.0, 155e5 * 760.0 / 101325.0, "C Torr"),
        (300.0, 155e5 / 133.322387415, "C mmHg"),
        (300.0, 155e5 / 3386.388640341, "C inHg"),
        (300.0, 15.5, "C mPa"),
    ] {
        let found = call!("IONPROD_PKW", t, p, units).number();
        assert!((found - right).abs() < 1e-7, "{units}: {found}");
    }
    for (rho, units) in
        [(1.0, "K g/mL"), (1.0, "K kg/L"), (62.4279606, "K lb/ft³"), (1.0, "kg/cm3")]
    {
        call!("IONPROD_PKW_TRHO", 300, rho, units).is("13.906672");
    }
    call!("IONPROD_PKW", 300, 2250, "C psi").is("#VALUE!");
    call!("IONPROD_STATUS", 300, 2250, "C psi").is("psia or psig");
}

#[test]
fn every_cell_of_a_range_stands_alone() {
    let mixed = range![300, Blank, "300"; DIV0, -300, Other];
    let values = ["11.194559", "#VALUE!", "#VALUE!", "#DIV/0!", "#NUM!", "#VALUE!"];
    call!("IONPROD_PKW", mixed, 155, "C bar").are([2, 3], &values);
    let no_number = "the temperature is blank or not a number";
    let statuses = ["ok", no_number, no_number, "#DIV/0!", "below -23.15 C", no_number];
    call!("IONPROD_STATUS", mixed, 155, "C bar").are([2, 3], &statuses);
}

#[test]
fn a_long_range_has_the_bits_of_single_calls() {
    let column = Range((0..300).map(|i| vec![(300 + i).into()]).collect());
    let right = (0..300).map(|i| {
        let input = Input::Tp { t: f64::from(300 + i), p: 155e5 };
        pkw(input, Options::DEFAULT).unwrap().value.to_string()
    });
    assert_eq!(call!("IONPROD_PKW", column, 155e5, "K Pa").cells, right.collect::<Vec<_>>());
}

#[test]
fn a_single_cell_is_spread_and_other_shapes_must_agree() {
    let name = "temperature";
    call!("IONPROD_PROPERTY", name, 25, range![1, 2], "C bar").are([1, 2], &["25", "25"]);
    call!("IONPROD_PROPERTY", name, range![25; 30], range![1; 2], "C bar")
        .are([2, 1], &["25", "30"]);
    call!("IONPROD_PKW", range![25; 30], range![1, 2], "C bar").is("#VALUE!");
    call!("IONPROD_STATUS", range![25; 30], range![1; 2; 3], "C bar").is("differ in shape");
}

#[test]
fn the_status_names_an_argument_that_is_missing_or_unusable() {
    call!("IONPROD_STATUS", 300, 155).is("the units must be one text");
    call!("IONPROD_STATUS", 300, 155, range!["C", "bar"]).is("the units must be one text");
    call!("IONPROD_STATUS", 300, 155, "C").is("no unit of pressure");
    call!("IONPROD_STATUS", Omitted, 155, "C bar").is("the temperature is blank");
    call!("IONPROD_STATUS", 300, Omitted, "C bar").is("the pressure is blank");
    call!("IONPROD_STATUS_TRHO", 300, Blank, "C kg/m3").is("the density is blank");
    call!("IONPROD_STATUS_SAT_P", "x", "bar").is("the pressure is blank");
    call!("IONPROD_STATUS", 300, 155, "C bar", 1).is("the property's name must be one text");
    call!("IONPROD_STATUS", 300, 155, "C bar", "color").is("unknown property \"color\"");
    call!("IONPROD_STATUS", 300, TooLarge, "C bar").is("the range for pressure has several areas");
    call!("IONPROD_STATUS", 300, 155, "C ".repeat(600).as_str()).is("units is too long");
}

#[test]
fn only_a_status_has_a_usual_property() {
    call!("IONPROD_STATUS", 300, 155, "C bar", Blank).is("ok");
    call!("IONPROD_STATUS", 300, 1, "C bar", "conductivity").is("no value");
    call!("IONPROD_PROPERTY", Blank, 300, 155, "C bar").is("#VALUE!");
    call!("IONPROD_PROPERTY", Omitted, 300, 155, "C bar").is("#VALUE!");
}

#[test]
fn errors_come_first_then_texts_then_numbers() {
    call!("IONPROD_STATUS", DIV0, NA, "x").is("#DIV/0!");
    call!("IONPROD_STATUS", Blank, NA, DIV0).is("#N/A");
    call!("IONPROD_PROPERTY", NA, Blank, 1, DIV0).is("#DIV/0!");
    call!("IONPROD_PROPERTY", NA, Blank, 1, "x").is("#N/A");
    call!("IONPROD_STATUS", range![Blank, NA], 1, "x").are([1, 2], &["unknown word", "#N/A"]);
}

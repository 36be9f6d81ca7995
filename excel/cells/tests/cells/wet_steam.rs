//! The endings _TX and _PX, and the properties of one solute.

use ionprod_cells::Cell::Blank;

use crate::sheet::{call, range};

#[test]
fn each_function_gives_the_check_value() {
    call!("IONPROD_PH_TX", 150, 0.9, "C", "ETA=4ppm").is("7.488250");
    call!("IONPROD_PH_PX", 4.761_645_38, 0.9, "bar", "ETA=4ppm").is("7.488250");
    call!("IONPROD_SOLUTION_TX", "in_liquid ETA", 150, 0.9, "C", "ETA=4ppm").is("24.7219");
    call!("IONPROD_SOLUTION_TX", "ETA in_vapor", 150, 0.9, "C", "ETA=4000ppb").is("1697.57");
    call!("IONPROD_DOSE_TX", "ETA", "ph", 7.488_25, 150, 0.9, "C ppm").is("4.0000");
    call!("IONPROD_SOLUTION", "pk_1 boron", 300, 155, "C bar", "B=1200ppm").is("9.401609");
}

#[test]
fn a_range_of_qualities_gives_each_row_its_own_result() {
    call!("IONPROD_PH_TX", 150, range![0; 0.9; 90; Blank], "C", "ETA=4ppm")
        .are([4, 1], &["7.032898", "7.488250", "#NUM!", "#VALUE!"]);
}

#[test]
fn the_status_names_the_cause() {
    for (x, solutes, property, cause) in [
        (0.9, "NH3=2ppm", "ph", "ok"),
        (0.9, "ETA=4ppm", "ph", "volatility of ethanolamine"),
        (90.0, "NH3=2ppm", "ph", "90% is 0.9"),
        (0.9, "AMP=2ppm", "ph", "is not known"),
        (0.9999, "Na=1ppm", "ph", "the liquid would hold more of sodium"),
        (0.9, "NH3=2ppm", "in_vapor", "name both"),
        (0.9, "NH3=2ppm", "in_vapor ETA", "ethanolamine has no amount"),
    ] {
        call!("IONPROD_SOLUTION_STATUS_TX", 150, x, "C", solutes, "", property).is(cause);
    }
}

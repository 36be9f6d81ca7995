//! What the status functions say, and that it fits a cell.

use ionprod_core::{Status, Warnings};

use crate::sheet::{call, range};

#[test]
fn steam_beside_boiling_is_told_with_what_to_type() {
    call!("IONPROD_PKW", 345, 155, "C bar").is("18.343");
    assert_eq!(
        call!("IONPROD_STATUS", 345, 155, "C bar").text(),
        "this is steam: at this pressure water boils at 344.79 C. For the liquid, add liquid to \
         the units; for saturation, use the _SAT_P form"
    );
    call!("IONPROD_PKW", 345, 155, "C bar liquid").is("11.689");
    call!("IONPROD_STATUS", 653, 155, "F bar", "density").is("boils at 652.62 F");
    call!("IONPROD_STATUS", range![344.7; 344.8; 354.7; 354.9], 155, "C bar")
        .are([4, 1], &["ok", "344.79 C", "344.79 C", "low density"]);
}

#[test]
fn nothing_is_said_of_steam_where_the_phase_is_not_in_doubt() {
    for status in [
        call!("IONPROD_STATUS", 354.9, 155, "C bar"),
        call!("IONPROD_STATUS", 345, 155, "C bar vapor"),
        call!("IONPROD_STATUS", 345, 155, "C bar liquid"),
        call!("IONPROD_STATUS_SAT_P", 155, "bar vapor"),
        call!("IONPROD_STATUS_TRHO", 345, 101, "C kg/m3"),
    ] {
        assert!(!status.text().contains("boils"), "{status:?}");
    }
}

#[test]
fn a_liquid_that_cannot_exist_is_not_advised() {
    call!("IONPROD_PKW", 373, 200, "C bar liquid").is("#NUM!");
    call!("IONPROD_STATUS", 373, 200, "C bar").is("365.75 C. For saturation, use");
}

#[test]
fn warnings_and_errors_follow_the_remark_on_steam() {
    let status = call!("IONPROD_STATUS", 100, 1, "C atm");
    status.is("boils at 99.97 C. For the liquid, add liquid");
    status.is("_SAT_P form; low density");
    call!("IONPROD_STATUS", 100, 1, "C atm", "conductivity").is("_SAT_P form; the property has no");
}

#[test]
fn warnings_that_do_not_all_fit_keep_their_names() {
    let status = call!("IONPROD_STATUS_TRHO", 260, 1, "K kg/m3");
    assert_eq!(
        status.text(),
        format!("{}; {}; metastable", Warnings::EXTRAPOLATED, Warnings::LOW_DENSITY)
    );
    let both = Warnings::LOW_DENSITY | Warnings::EXTRAPOLATED;
    assert_eq!(call!("IONPROD_STATUS", 1400, 1, "K bar").text(), both.to_string());
}

#[test]
fn every_error_of_the_library_fits_whole() {
    let errors: Vec<_> = (1..).map_while(|code: i32| Status::from_code(-code)).collect();
    assert!(errors.len() >= 14);
    for error in errors {
        assert!(error.to_string().len() <= ionprod_cells::LONGEST_MESSAGE, "{error}");
    }
}

#[test]
fn a_long_word_gives_way_to_the_advice() {
    let short = call!("IONPROD_STATUS", 300, 155, "C xyz");
    let advice = short.text().strip_prefix("unknown word \"xyz\"").unwrap();
    assert!(
        advice.contains("psig") && advice.contains("ppm, uS/cm") && advice.ends_with("phase"),
        "{advice}"
    );
    call!("IONPROD_STATUS", 300, 155, "C bar ppq").is("ppt, M, mM, uM; uS/cm, C, bar etc.");
    call!("IONPROD_STATUS", 300, 155, "C bar nS").is("S/m, umho/cm; ppm, C, bar etc.");
    for word in ["x".repeat(900), "😀".repeat(200)] {
        let long = call!("IONPROD_STATUS", 300, 155, word.as_str());
        assert!(long.text().ends_with(&format!("…\"{advice}")), "{long:?}");
        call!("IONPROD_STATUS", 300, 155, "C bar", word.as_str()).is("…\": the names are like");
    }
}

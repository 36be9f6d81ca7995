//! What is said of a unit that is unknown, and of one that is missing.

use crate::support::{assert_wrong_usage, json};

#[test]
fn an_unknown_unit_is_said_to_be_unknown() {
    for (line, unit) in [
        ("300X 155bar", "X"),
        ("300K/s 155bar", "K/s"),
        ("300C 155bar2", "bar2"),
        ("300C 155bar B=1200furlongs", "furlongs"),
        ("300C 155bar B=1.2k", "k"),
        ("300C 155bar B=5mg/L/h", "mg/L/h"),
        ("300C 155bar 0.12 % B", "%"),
        ("infer NH3 SC=8uS", "uS"),
        ("infer NH3 SC=8 ppm CC=0.6uS/cm", "ppm"),
        ("infer NH3 SC=8uS/mm", "uS/mm"),
        ("infer NH3 SC=8uS/cm2 CC=0.6uS/cm", "uS/cm2"),
        ("infer NH3 SC=8uS/cm --sample 40X", "X"),
        ("dose NH3 conductivity=10mho", "mho"),
        ("dose NH3 ph=9su", "su"),
        ("table 0:100:10X 1bar", "X"),
        ("table B=0:900:100ppmv", "ppmv"),
        ("table B=500ppm 1000‰", "‰"),
        ("table dose NH3 SC=1:9:1uS", "uS"),
    ] {
        assert_wrong_usage(&[(line, &format!("\"{unit}\" is not a known unit"))]);
    }
    assert_wrong_usage(&[("dose NH3 ppmv ph=9", "unknown word \"ppmv\"")]);
}

#[test]
fn the_next_word_is_not_taken_for_a_missing_unit() {
    assert_wrong_usage(&[
        ("300 155bar", "300 has no unit"),
        ("B=1200 300C", "boron has no unit"),
        ("B=1200 Li 2ppm", "boron has no unit"),
        ("infer SC=8 NH3", "SC needs its unit"),
        ("infer NH3 SC 8 pH 9.4", "SC needs its unit"),
        ("infer NH3 SC=8 230C 180bar", "SC needs its unit"),
        ("table SC=8 dose NH3", "SC needs its unit"),
        ("infer NH3 SC=8uS/cm --sample 40", "with its unit"),
    ]);
}

#[test]
fn words_that_touch_are_still_read() {
    assert_eq!(json("300C155bar B=1200ppm"), json("300C 155bar B=1200ppm"));
}

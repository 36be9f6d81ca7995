//! `ionprod dose`: the answer for one state, whose words begin with the solute to dose.

use std::io::Write;

use ionprod_units::target_list;

use super::answer::{self, Arguments};
use crate::failure::Failure;
use crate::words::typed::DOSE;

pub fn run(mut arguments: Arguments, out: &mut impl Write) -> Result<(), Failure> {
    arguments.state.words.insert(0, DOSE.into());
    answer::run(&arguments, out)
}

pub fn help() -> String {
    format!(
        "Examples:
  ionprod dose Li ph=7.2 310C 155bar B=800ppm
  ionprod dose NH3 conductivity_25=10uS/cm
  ionprod dose Na3PO4 ph_25=9.6
  ionprod dose ETA in ppb ph_above_neutral=1 250C --saturated

The targets are {}. For a range, type `ionprod table dose ...`.
The dose of a solute is its total, and that of a reagent is what to add.
A conductivity is taken as compensated to 25 C, unless its name ends in _t.",
        target_list()
    )
}

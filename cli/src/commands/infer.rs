//! `ionprod infer`: the answer for one state, whose amounts follow from a plant's readings.

use std::io::Write;

use ionprod_units::Chemical;

use super::answer;
use crate::failure::Failure;
use crate::flags::chemical;
use crate::words::sweep::Sweep;
use crate::words::typed::{Form, Typed};

#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "Examples:
  ionprod infer NH3 conductivity_25=8uS/cm cation_conductivity_25=0.6uS/cm 230C 180bar
  ionprod infer ETA SC=9uS/cm CC=0.5uS/cm DCC=0.2uS/cm Na=3ppb
  ionprod infer morpholine ph_25=9.2 CACE=0.3uS/cm --impurity CO2

Name the base, and give its conductivity_25 (SC) or its ph_25. The readings cation_conductivity_25
(CC, CACE) and degassed_conductivity_25 (DCC) give the impurities. All are taken as compensated to 25 C.")]
pub struct Arguments {
    #[command(flatten)]
    answer: answer::Arguments,
    /// The acid that cation conductivity is put down to [default: chloride]
    #[arg(long, value_name = "ACID", value_parser = chemical)]
    impurity: Option<Chemical>,
}

pub fn run(
    Arguments { answer, impurity }: &Arguments,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let answer::Arguments { state, results, .. } = answer;
    let (typed, options) =
        (Typed::parse(&state.words, Form::Readings, None)?, state.options(results.model.value));
    let sweep = Sweep::new(typed, *impurity, &results.properties(), state.saturated, options)?;
    answer::show(answer, &sweep, out)
}

//! `ionprod infer`: the answer for one state, whose amounts follow from a plant's readings.

use std::io::Write;

use super::answer;
use crate::failure::Failure;
use crate::flags::ReadingFlags;
use crate::words::sweep::Sweep;
use crate::words::typed::{Form, Typed};

#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "Examples:
  ionprod infer NH3 conductivity_25=8uS/cm cation_conductivity_25=0.6uS/cm 230C 180bar
  ionprod infer ETA SC=9uS/cm CC=0.5uS/cm DCC=0.2uS/cm Na=3ppb
  ionprod infer morpholine ph_25=9.2 CACE=0.3uS/cm --impurity CO2
  ionprod infer NH3 SC=13.1uS/cm CC=0.2uS/cm --sample 40C 230C 180bar

Name the base, and give its conductivity_25 (SC) or its ph_25. The readings cation_conductivity_25
(CC, CACE) and degassed_conductivity_25 (DCC) give the impurities. Without --sample, all are taken as
compensated to 25 C. Readings that fit several waters are refused, with what would settle them.")]
pub struct Arguments {
    #[command(flatten)]
    answer: answer::Arguments,
    #[command(flatten)]
    readings: ReadingFlags,
}

pub fn run(
    Arguments { answer, readings }: &Arguments,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let answer::Arguments { state, results, .. } = answer;
    let form = Form::Readings { has_sample: readings.sample().is_some() };
    let mut typed = Typed::parse(&state.words, form, None)?;
    typed.axes.extend(readings.sample());
    let (asked, options) = (results.properties(), state.options(results.model.value));
    let sweep = Sweep::new(typed, readings.impurity, &asked, state.saturated, options)?;
    answer::show(answer, &sweep, out)
}

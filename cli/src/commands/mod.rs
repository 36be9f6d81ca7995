//! The command line. Each command's file has its arguments and its `run`.

pub mod answer;
pub mod batch;
pub mod compare;
pub mod dose;
pub mod fit;
pub mod infer;
pub mod table;

use std::ffi::OsString;

use clap::{Parser, Subcommand};

use crate::words::numbers::MINUS;

/// The ion product of water, pKw, and the pH of plant water.
#[derive(Parser)]
#[command(
    name = "ionprod",
    version,
    args_conflicts_with_subcommands = true,
    arg_required_else_help = true,
    after_help = "Examples:
  ionprod 300C 155bar
  ionprod 572F --saturated --property delta_h,conductivity --json
  ionprod 300C 155bar B=1200ppm Li=2.2ppm
  ionprod 150C x=0.9 ETA=4ppm --species
  ionprod dose Li ph=7.2 310C 155bar B=800ppm
  ionprod infer NH3 SC=8uS/cm CC=0.6uS/cm 230C 180bar
  ionprod compare 300C 155bar
  ionprod table 0:350:50C 1bar 155bar --csv
  ionprod table dose Li ph=7.2 310C 155bar B=0:1800:100ppm --plot lithium.svg

Exit codes: 0 success, 1 a state, a dose or a reading was refused, 2 wrong usage, 3 the output could not be written."
)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub answer: answer::Arguments,
}

#[derive(Subcommand)]
pub enum Command {
    /// The amount of a solute or a reagent that gives a pH or a conductivity
    #[command(arg_required_else_help = true, after_help = dose::help())]
    Dose(answer::Arguments),
    /// Amounts and the pH at temperature, from readings of conductivity or pH in a cooled sample
    #[command(arg_required_else_help = true)]
    Infer(infer::Arguments),
    /// Every model side by side at one state
    Compare(compare::Arguments),
    /// A row for each of many states: ranges as FROM:TO:STEP (0:350:50C), lists as 1bar 155bar
    Table(table::Arguments),
    /// pKw and pH for every row of a plant log
    Batch(batch::Arguments),
    /// Refit a model to measurements
    Fit(fit::Arguments),
}

impl CommandLine {
    /// Parses the process's arguments, or exits with code 2.
    pub fn read() -> Self {
        Self::parse_from(std::env::args_os().map(hide_minus))
    }
}

/// Gives a negative number a true minus sign, so that `-10C` is not taken for a flag.
fn hide_minus(argument: OsString) -> OsString {
    match argument.to_str().and_then(|text| text.strip_prefix('-')) {
        Some(rest) if rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') => {
            format!("{MINUS}{rest}").into()
        }
        _ => argument,
    }
}

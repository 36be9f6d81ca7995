//! The `ionprod` command.
//!
//! Its command line is a released interface. As a crate it is internal to ionprod.

// The layers, lowest first. Each imports only from those above it in this list.
mod failure;

mod words;

mod render;

mod flags;

mod file;

mod commands;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use commands::{Command, CommandLine, answer, batch, compare, dose, fit, infer, table};
use failure::Failure;

fn main() -> ExitCode {
    let CommandLine { command, answer } = CommandLine::read();
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = match command {
        None => answer::run(&answer, &mut out),
        Some(Command::Dose(arguments)) => dose::run(arguments, &mut out),
        Some(Command::Infer(arguments)) => infer::run(&arguments, &mut out),
        Some(Command::Compare(arguments)) => compare::run(&arguments, &mut out),
        Some(Command::Table(arguments)) => table::run(&arguments, &mut out),
        Some(Command::Batch(arguments)) => batch::run(&arguments, &mut out),
        Some(Command::Fit(arguments)) => fit::run(&arguments, &mut out),
    };
    out.flush()
        .map_err(Failure::from)
        .and(outcome)
        .map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

//! `ionprod compare`: every model at one state.

use std::fmt::Display;
use std::io::{self, Write};

use ionprod_core::{Error, Model, Property, SolutionProperty, Status};
use ionprod_query::{Boiling, Sample};
use ionprod_units::{MODELS, Significant, status_word};
use serde_json::{Value, json};

use crate::failure::Failure;
use crate::flags::StateFlags;
use crate::render::lines::{dose_text, totals};
use crate::render::notes::{self, OLDER_CONVENTION, SAME_CONVENTION, WorstDeviations};
use crate::render::{columns, json};
use crate::words::names::label;
use crate::words::sweep::Sweep;
use crate::words::typed::Form;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    state: StateFlags,
    /// Print JSON, in SI units
    #[arg(long)]
    json: bool,
}

/// One model's answer.
struct ModelAnswer {
    name: &'static str,
    sample: Result<Sample, Error>,
}

impl ModelAnswer {
    fn get(&self, property: impl Into<SolutionProperty>) -> Option<f64> {
        Some(self.sample.as_ref().ok()?.get(property).ok()?.value)
    }

    fn status(&self) -> Status {
        self.sample.as_ref().map_or_else(|&error| error.into(), |sample| sample.warnings().into())
    }
}

pub fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    // This model is the first row, and accepts every state that any other does.
    let sweep = arguments.state.sweep(Model::Iapws2024, &[], Form::Single)?;
    let case = sweep.only();
    let rows = MODELS
        .iter()
        .map(|it| ModelAnswer { name: it.names[0], sample: case.with_model(it.value).solve() });
    let rows: Vec<_> = rows.collect();
    let refuse = |error| Err(Failure::Refused(notes::explain(&case, error)));
    // The rows are still shown if the target is out of reach, as another model may reach it.
    if let Err(error) = rows[0].sample
        && error != Error::Unreachable
    {
        return refuse(error);
    }
    let boiling = case.boiling();
    if arguments.json {
        let each = rows.iter().map(|row| row_json(&sweep, row, &rows[0], boiling.as_ref()));
        writeln!(out, "{:#}", each.collect::<Value>())?;
    } else {
        if sweep.query.is_solution {
            write_solutions(&sweep, &rows, out)?;
        } else {
            write_pure(&rows, out)?;
        }
        if let Some(boiling) = boiling {
            writeln!(out, "\nwarning: {}", notes::boiling_advice(&boiling))?;
        }
        sweep.caveats(&[]).try_for_each(|caveat| writeln!(out, "\nwarning: {caveat}"))?;
        let mut unchecked = rows[0].sample.iter().flat_map(|sample| sample.unchecked(&[]));
        unchecked.try_for_each(|it| writeln!(out, "\nwarning: {it}"))?;
    }
    rows[0].sample.as_ref().map_or_else(|&error| refuse(error), |_| Ok(()))
}

fn row_json(
    sweep: &Sweep,
    row: &ModelAnswer,
    standard: &ModelAnswer,
    boiling: Option<&Boiling>,
) -> Value {
    let own = SolutionProperty::CATALOGUE.iter().filter(|_| sweep.query.is_solution);
    let of_water = [Property::Pkw, Property::PhNeutral, Property::Uncertainty].map(Into::into);
    let properties: Vec<_> = own.map(|entry| entry.value).chain(of_water).collect();
    let mut all = match &row.sample {
        Ok(sample) => json::answer(sample, &properties),
        Err(_) => properties.iter().map(|it| (it.entry().names[0], Value::Null)).collect(),
    };
    all["model"] = row.name.into();
    all["difference"] = json!(difference(row.get(Property::Pkw), standard.get(Property::Pkw)));
    json::add_status(row.status(), &mut all);
    boiling.inspect(|boiling| json::add_boiling(boiling, &mut all));
    json::add_caveats(sweep.caveats(&[]), &mut all);
    all
}

fn write_pure(rows: &[ModelAnswer], out: &mut impl Write) -> io::Result<()> {
    let titles = ["pKw", "from 2024", "neutral pH", "uncertainty"].map(Into::into);
    write_line(out, "model", titles, 10, "status")?;
    let mut deviations = WorstDeviations::default();
    for row in rows {
        row.sample.iter().for_each(|sample| deviations.add(sample));
        let cells = [
            cell(row.get(Property::Pkw)),
            cell(difference(row.get(Property::Pkw), rows[0].get(Property::Pkw))),
            cell(row.get(Property::PhNeutral)),
            row.get(Property::Uncertainty).map_or(String::new(), |x| x.to_string()),
        ];
        write_line(out, row.name, cells, 10, status_word(row.status()))?;
    }
    let caveat = "The sources state different kinds of bound, so a smaller one does not mark a better model.";
    deviations.note().map_or(Ok(()), |note| writeln!(out, "\nuncertainty: {note}.\n{caveat}"))
}

/// The main result is the dose, if one is asked for, and else the pH.
fn write_solutions(sweep: &Sweep, rows: &[ModelAnswer], out: &mut impl Write) -> io::Result<()> {
    let (wanted, is_dose) = (columns::all(sweep, [])[0], sweep.query.sought.is_some());
    let main = |row: &ModelAnswer| Some(row.sample.as_ref().ok()?.answer(wanted).ok()?.value);
    let title = columns::caption(wanted);
    let last = if is_dose { SolutionProperty::Ph } else { SolutionProperty::Ph25 };
    let width = title.len().max(10);
    let titles = [&title, "from 2024", "neutral pH", &label(last)].map(Into::into);
    write_line(out, "model", titles, width, "status")?;
    // A dose may be of any size, so it gets significant digits.
    let number = |x: Option<f64>| match x {
        Some(x) if is_dose => Significant(x, 5).to_string(),
        _ => cell(x),
    };
    for row in rows {
        let [first, second] = [main(row), difference(main(row), main(&rows[0]))].map(number);
        let cells = [first, second, cell(row.get(Property::PhNeutral)), cell(row.get(last))];
        write_line(out, row.name, cells, width, status_word(row.status()))?;
    }
    let Ok(sample) = &rows[0].sample else { return Ok(()) };
    let totals: Vec<_> =
        totals(sweep, sample).map(|(name, text)| format!("{name} {text}")).collect();
    if !totals.is_empty() {
        writeln!(out, "\nBy {}: {}.", rows[0].name, totals.join(", "))?;
    }
    let older = notes::older_ph(sample).and_then(|ph| match is_dose {
        true => sample.older_dose().map(dose_text),
        false => Some(format!("pH {ph:.4}")),
    });
    older.map_or(Ok(()), |older| writeln!(out, "\n{older} {OLDER_CONVENTION}:\n{SAME_CONVENTION}."))
}

fn write_line(
    out: &mut impl Write,
    name: &str,
    [first, second, third, fourth]: [String; 4],
    width: usize,
    status: impl Display,
) -> io::Result<()> {
    writeln!(out, "{name:<22}{first:>width$}{second:>12}{third:>12}{fourth:>13}  {status}")
}

fn cell(x: Option<f64>) -> String {
    x.map_or(String::new(), |x| format!("{x:.4}"))
}

fn difference(a: Option<f64>, b: Option<f64>) -> Option<f64> {
    Some(a? - b?)
}

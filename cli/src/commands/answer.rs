//! `ionprod` with no command: the answer for one state.

use std::io::Write;

use ionprod_core::{
    CRITICAL_DENSITY, CRITICAL_PRESSURE, CRITICAL_TEMPERATURE, Input, Options, Phase, Property,
    SolutionProperty, Warnings, Water,
};
use ionprod_query::{SODIUM_TO_PHOSPHATE, Sample, Wanted};
use ionprod_units::property_name;

use crate::failure::Failure;
use crate::flags::{ResultFlags, StateFlags};
use crate::render::lines::{self, formula, text};
use crate::render::{json, notes, readings};
use crate::words::names::label;
use crate::words::sweep::{Sweep, partition};
use crate::words::typed::Form;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    pub state: StateFlags,
    #[command(flatten)]
    pub results: ResultFlags,
    /// Print JSON, in SI units
    #[arg(long)]
    json: bool,
}

/// What is always shown of pure water.
const USUAL: [Property; 6] = [
    Property::Pkw,
    Property::PhNeutral,
    Property::Uncertainty,
    Property::Temperature,
    Property::Pressure,
    Property::Density,
];

pub fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let Arguments { state, results, .. } = arguments;
    show(arguments, &state.sweep(results.model.value, &results.properties(), Form::Single)?, out)
}

/// Solves the only case of `sweep`, and prints its answer.
pub fn show(arguments: &Arguments, sweep: &Sweep, out: &mut impl Write) -> Result<(), Failure> {
    let (asked, model) = (&arguments.results.properties(), arguments.results.model);
    let case = sweep.only();
    let sample = case.solve().or_else(|error| {
        if arguments.json {
            writeln!(out, "{:#}", json::refusal(&case, error))?;
        }
        Err(Failure::Refused(notes::explain(&case, error)))
    })?;

    let usual = USUAL.map(SolutionProperty::from);
    let own = SolutionProperty::CATALOGUE.iter().filter(|_| sweep.query.is_solution);
    let own: Vec<_> = own.map(|entry| entry.value).chain(partition(&sweep.query)).collect();
    let species: Vec<_> = arguments.results.species(&sweep.query).collect();
    let properties = [&usual[..], &own, asked].concat();
    let everything = [&properties[..], &species].concat();
    let warnings = sample.warnings_of(&everything);
    if arguments.json {
        let mut all = json::answer(&sample, &properties);
        json::add_status(warnings.into(), &mut all);
        if asked.contains(&Property::Phase.into()) {
            // The key `phase` holds the phase in words, so the property's number moves aside.
            all["phase_id"] = all["phase"].take();
        }
        (all["model"], all["phase"]) = (model.names[0].into(), phase(&sample).into());
        case.boiling().inspect(|boiling| json::add_boiling(boiling, &mut all));
        json::add_caveats(sweep.caveats(asked), &mut all);
        if arguments.results.asks(Wanted::SodiumToPhosphate) {
            all[SODIUM_TO_PHOSPHATE] = json::value(&sample, Wanted::SodiumToPhosphate);
        }
        for (name, property) in species.iter().filter_map(|&it| Some((formula(it)?, it))) {
            all["species"][name] = json::value(&sample, sweep.wanted(property));
        }
        readings::add_keys(&sample, &mut all);
        return Ok(writeln!(out, "{all:#}")?);
    }
    let (mut lines, mut shown) = if sweep.query.is_solution {
        lines::of_solution(sweep, &sample, |it| arguments.results.asks(it))
    } else {
        (usual.map(|it| (label(it), text(sweep, &sample, it))).into(), usual.into())
    };
    if let Some((after, line)) = readings::spare_reading(&sample) {
        let at = lines.iter().position(|line| line.0 == label(after));
        lines.insert(at.map_or(lines.len(), |at| at + 1), line);
    }
    lines.extend(
        species.iter().filter_map(|&it| Some((formula(it)?.into(), text(sweep, &sample, it)))),
    );
    shown.extend(&species);
    for &property in asked {
        if !shown.contains(&property) {
            lines.push((property_name(property).to_string(), text(sweep, &sample, property)));
            shown.push(property);
        }
    }
    lines.extend(
        [("phase", phase(&sample)), ("model", model.names[0])]
            .map(|(label, text)| (label.into(), text.into())),
    );
    lines.extend(readings::assumptions(&sample));
    let warnings = Warnings::CATALOGUE.iter().filter(|entry| warnings.contains(entry.value));
    let notes = case.boiling().map(|boiling| notes::boiling_advice(&boiling)).into_iter();
    let notes = notes.chain(sweep.caveats(asked).map(|caveat| caveat.to_string()));
    let notes = notes.chain(warnings.map(|entry| entry.value.to_string()));
    let wanted: Vec<_> = everything.iter().map(|&it| sweep.wanted(it)).collect();
    let notes = notes.chain(sample.unchecked(&wanted).map(|it| it.to_string()));
    lines.extend(notes.map(|it| ("warning".into(), it)));
    let width = lines.iter().map(|(label, _)| label.len() + 1).fold(13, usize::max);
    Ok(lines.iter().try_for_each(|(label, text)| writeln!(out, "{label:<width$}{text}"))?)
}

/// The phase in words.
fn phase(sample: &Sample) -> &'static str {
    let get = |property| sample.get(property).map_or(f64::NAN, |answer| answer.value);
    let (t, rho) = (get(Property::Temperature), get(Property::Density));
    let is_thinner_than_liquid = || {
        let liquid = Water::new(Input::SatT { t }, Options::DEFAULT);
        liquid.and_then(|it| it.get(Property::Density)).is_ok_and(|liquid| rho < liquid.value)
    };
    match sample.case.state {
        _ if sample.case.quality.is_some() => "liquid of wet steam",
        Input::SatT { .. } | Input::SatP { .. } if sample.case.options.phase == Phase::Vapor => {
            "saturated vapor"
        }
        Input::SatT { .. } | Input::SatP { .. } => "saturated liquid",
        _ if t >= CRITICAL_TEMPERATURE && get(Property::Pressure) >= CRITICAL_PRESSURE => {
            "supercritical"
        }
        _ if t >= CRITICAL_TEMPERATURE => "vapor",
        Input::TRho { .. }
            if sample.warnings().contains(Warnings::METASTABLE) && is_thinner_than_liquid() =>
        {
            "inside the two-phase dome"
        }
        _ if rho > CRITICAL_DENSITY => "liquid",
        _ => "vapor",
    }
}

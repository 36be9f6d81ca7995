//! The answer for one state as labelled lines, for people.

use ionprod_core::SolutionProperty::{
    self, CationConductivity25, Conductivity25, DegassedConductivity25, Ph, Ph25, PhAboveNeutral,
    Solvent,
};
use ionprod_core::{Property, Solute};
use ionprod_query::{Sample, Wanted};
use ionprod_units::{Chemical, ChemicalAmount, Significant, is_conductivity};

use super::columns::name_and_unit;
use super::notes::{
    OLDER_CONVENTION, SAME_CONVENTION, WORST_DEVIATION, older_ph, sodium_to_phosphate,
};
use crate::words::names::label;
use crate::words::numbers::{exact, rounded};
use crate::words::sweep::{self, Sweep};

/// A label and its text.
pub type Line = (&'static str, String);

/// What is shown of a solution after its pH.
const AFTER_PH: [SolutionProperty; 6] = [
    Solvent(Property::PhNeutral),
    PhAboveNeutral,
    Ph25,
    Conductivity25,
    CationConductivity25,
    DegassedConductivity25,
];

/// A property's value with its unit.
pub fn text(sweep: &Sweep, sample: &Sample, property: SolutionProperty) -> String {
    let (unit, is_uncertainty) =
        (sweep.unit_of(property), property == Property::Uncertainty.into());
    match sample.get(property).map(|answer| answer.value) {
        Err(_) if is_uncertainty => "none is published here".into(),
        Err(_) => "undefined here".into(),
        Ok(x) if is_uncertainty && sample.has_worst_deviation() => {
            format!("{x} in pKw: {WORST_DEVIATION}")
        }
        Ok(x) if is_uncertainty => format!("{x} in pKw"),
        Ok(x) if property == Property::Phase.into() => x.to_string(),
        Ok(x) => format!("{} {}", rounded(unit.from_si(x)), unit.name).trim_end().into(),
    }
}

/// The usual lines of a solution, and the properties that they show. The older pH and Na/PO4
/// are among them where they matter, or if the user `asks` for them.
pub fn of_solution(
    sweep: &Sweep,
    sample: &Sample,
    asks: impl Fn(Wanted) -> bool,
) -> (Vec<Line>, Vec<SolutionProperty>) {
    let short = |property| match (sample.get(property), sweep.unit_of(property)) {
        (Err(_), _) => text(sweep, sample, property),
        (Ok(x), unit) if is_conductivity(property) => {
            format!("{} {}", Significant(unit.from_si(x.value), 4), unit.name)
        }
        (Ok(x), _) => three_decimals(x.value),
    };
    let mut lines = Vec::new();
    for found in sample.found() {
        let is_added = matches!(found.chemical, Chemical::Reagent(_)) && sample.dose().is_some();
        lines.push((
            found.chemical.name(),
            dose_text(found) + if is_added { " to add" } else { "" },
        ));
    }
    lines.push((label(Ph), short(Ph)));
    let older = match asks(Wanted::OlderPh) {
        true => sample.answer(Wanted::OlderPh).ok().map(|it| it.value),
        false => older_ph(sample),
    };
    if let Some(ph) = older {
        lines.push(("older pH", format!("{} {OLDER_CONVENTION}", three_decimals(ph))));
        let meets = |dose| format!("{} meets the target by that convention", dose_text(dose));
        lines.extend(sample.older_dose().map(|dose| ("older dose", meets(dose))));
        lines.push(("", format!("({SAME_CONVENTION})")));
    }
    let has_gas = sample.totals().iter().any(|(solute, _)| solute == Solute::CarbonDioxide);
    let after_ph = AFTER_PH.into_iter().filter(|&it| has_gas || it != DegassedConductivity25);
    lines.extend(after_ph.clone().map(|property| (label(property), short(property))));
    let kept = sample.case.given_amounts().filter(|it| !sample.replaces(it.chemical));
    for ChemicalAmount { chemical, value, measure } in kept {
        lines.push((chemical.name(), format!("{} {}", exact(value), measure.name)));
    }
    lines.extend(totals(sweep, sample));
    if asks(Wanted::SodiumToPhosphate) || sodium_to_phosphate(sample).is_some() {
        let ratio = match sample.answer(Wanted::SodiumToPhosphate) {
            Ok(ratio) => format!("{} mol/mol", Significant(ratio.value, 4)),
            Err(_) => "undefined with no phosphate".into(),
        };
        lines.push(("Na/PO4", ratio));
    }
    let state = [Property::Temperature, Property::Pressure].map(Solvent);
    lines.extend(state.map(|property| (label(property), text(sweep, sample, property))));
    (lines, after_ph.chain(state).chain([Ph]).collect())
}

/// The total of each solute that a reagent gives.
pub fn totals(sweep: &Sweep, sample: &Sample) -> impl Iterator<Item = Line> {
    sweep::totals(&sweep.query).filter_map(|wanted| {
        let ((name, unit), total) = (name_and_unit(wanted), sample.answer(wanted).ok()?);
        Some((name, format!("{} {unit} in all", Significant(total.value, 5))))
    })
}

pub fn dose_text(dose: ChemicalAmount) -> String {
    format!("{} {}", Significant(dose.value, 5), dose.measure.name)
}

/// The equilibrium constants justify only three decimals of a pH.
pub fn three_decimals(x: f64) -> String {
    format!("{:.3}", (x * 1e3).round() / 1e3 + 0.0)
}

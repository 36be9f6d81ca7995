//! The answer for one state as labelled lines, for people.

use ionprod_core::SolutionProperty::{
    self, CationConductivity25, Conductivity25, DegassedConductivity25, HMolality, OfSolute,
    OhMolality, Ph, Ph25, PhAboveNeutral, Solvent,
};
use ionprod_core::{Error, Property, Solute, SoluteProperty};
use ionprod_query::{Sample, Wanted};
use ionprod_units::{Chemical, ChemicalAmount, Significant, is_conductivity, species_names};

use super::columns::name_and_unit;
use super::notes::{
    OLDER_CONVENTION, SAME_CONVENTION, WORST_DEVIATION, older_ph, sodium_to_phosphate,
};
use crate::words::names::label;
use crate::words::numbers::{exact, rounded, tidy};
use crate::words::sweep::{self, Sweep};

/// A label and its text.
pub type Line = (String, String);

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
    let (wanted, is_uncertainty) =
        (sweep.wanted(property), property == Property::Uncertainty.into());
    match sample.answer(wanted).map(|answer| answer.value) {
        Err(_) if is_uncertainty => "none is published here".into(),
        Err(Error::Solute) => sample.case.cause(Error::Solute).to_string(),
        Err(_) => sweep
            .query
            .lack(property)
            .map_or("undefined here".into(), |it| format!("undefined: {it}")),
        Ok(x) if is_uncertainty && sample.has_worst_deviation() => {
            format!("{x} in pKw: {WORST_DEVIATION}")
        }
        Ok(x) if is_uncertainty => format!("{x} in pKw"),
        Ok(x) if property == Property::Phase.into() => x.to_string(),
        Ok(x) => format!("{} {}", rounded(x), name_and_unit(wanted).1).trim_end().into(),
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
            found.chemical.name().into(),
            dose_text(found) + if is_added { " to add" } else { "" },
        ));
    }
    lines.push((label(Ph), short(Ph)));
    let older = match asks(Wanted::OlderPh) {
        true => sample.answer(Wanted::OlderPh).ok().map(|it| it.value),
        false => older_ph(sample),
    };
    if let Some(ph) = older {
        lines.push(("older pH".into(), format!("{} {OLDER_CONVENTION}", three_decimals(ph))));
        let meets = |dose| format!("{} meets the target by that convention", dose_text(dose));
        lines.extend(sample.older_dose().map(|dose| ("older dose".into(), meets(dose))));
        lines.push((String::new(), format!("({SAME_CONVENTION})")));
    }
    let has_gas = sample.totals().iter().any(|(solute, _)| solute == Solute::CarbonDioxide);
    let after_ph = AFTER_PH.into_iter().filter(|&it| has_gas || it != DegassedConductivity25);
    lines.extend(after_ph.clone().map(|property| (label(property), short(property))));
    let kept = sample.case.given_amounts().filter(|it| !sample.replaces(it.chemical));
    for ChemicalAmount { chemical, value, measure } in kept {
        lines.push((chemical.name().into(), format!("{} {}", exact(value), measure.name)));
    }
    lines.extend(totals(sweep, sample).chain(partition(sweep, sample)));
    if asks(Wanted::SodiumToPhosphate) || sodium_to_phosphate(sample).is_some() {
        let ratio = match sample.answer(Wanted::SodiumToPhosphate) {
            Ok(ratio) => format!("{} mol/mol", Significant(ratio.value, 4)),
            Err(_) => "undefined with no phosphate".into(),
        };
        lines.push(("Na/PO4".into(), ratio));
    }
    let state = [Property::Temperature, Property::Pressure].map(Solvent);
    lines.extend(state.map(|property| (label(property), text(sweep, sample, property))));
    if let Some((x, unit)) = sample.case.quality {
        let text = format!("{} {}", exact(tidy(unit.from_si(x))), unit.name());
        lines.push(("quality".into(), text.trim_end().into()));
    }
    (lines, after_ph.chain(state).chain([Ph]).chain(sweep::partition(&sweep.query)).collect())
}

/// How each solute of wet steam is divided between the liquid and the steam.
fn partition(sweep: &Sweep, sample: &Sample) -> impl Iterator<Item = Line> {
    sweep::partition(&sweep.query).filter_map(|property| {
        let OfSolute(SoluteProperty::InLiquid, solute) = property else { return None };
        let amount = |it: SoluteProperty| {
            let wanted = sweep.wanted(it.of(solute));
            Some(format!(
                "{} {}",
                Significant(sample.answer(wanted).ok()?.value, 6),
                name_and_unit(wanted).1
            ))
        };
        let (liquid, steam) = (amount(SoluteProperty::InLiquid)?, amount(SoluteProperty::InVapor)?);
        Some((
            solute.entry().names[0].into(),
            format!("{liquid} in the liquid, {steam} in the steam"),
        ))
    })
}

/// The formula of the species whose molality a property is.
pub fn formula(property: SolutionProperty) -> Option<&'static str> {
    match property {
        HMolality => Some("H+"),
        OhMolality => Some("OH-"),
        OfSolute(own, solute) => species_names(solute)
            .get(SoluteProperty::SPECIES.iter().position(|&it| it == own)?)
            .copied(),
        _ => None,
    }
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

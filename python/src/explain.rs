//! The words for a state that is not `ok`.

use ionprod_core::{Error, Status};
use ionprod_query::{Boiling, Case, PastBoiling, Role};

use crate::call::Call;

/// Why a state with these numbers, one for each role, has this status. It has none if it was
/// refused for a NaN.
pub fn explain(call: &Call, status: Option<Status>, numbers: &[f64]) -> String {
    let Some(status) = status else { return missing(call, numbers) };
    let case = call.query.case(|k| numbers[k]);
    let words = match status.result() {
        Ok(warnings) => (!warnings.is_empty()).then(|| warnings.to_string()),
        Err(Error::Undefined) => Some(undefined(call, &case)),
        Err(error) => Some(case.cause(error).to_string()),
    };
    case.boiling().map(boiling_advice).into_iter().chain(words).collect::<Vec<_>>().join("; ")
}

fn missing(call: &Call, numbers: &[f64]) -> String {
    match call.query.roles().zip(numbers).find(|(_, number)| number.is_nan()) {
        Some((Role::State(unit), _)) => format!("the {} is missing (NaN)", unit.quantity),
        Some((Role::Amount(chemical, _), _)) => {
            format!("the amount of {} is missing (NaN): give 0 if there is none", chemical.name())
        }
        Some((Role::Target(property, _), _)) if call.query.case(|_| 0.0).is_from_readings() => {
            format!("the reading of {} is missing (NaN)", property.entry().names[0])
        }
        Some((Role::Target(..), _)) | None => "the target is missing (NaN)".into(),
    }
}

/// Names the properties that have no value, and the warnings of the others, which the error hides.
fn undefined(call: &Call, case: &Case) -> String {
    let (mut names, mut others) = (Vec::new(), Status::OK);
    for &wanted in &call.wanted {
        match case.answer(wanted) {
            Ok(answer) => others = others.then(answer.warnings.into()),
            Err(_) => names.extend(wanted.property().map(|it| it.entry().names[0])),
        }
    }
    let text = format!("{} ({})", Error::Undefined, names.join(", "));
    if others == Status::OK { text } else { format!("{text}; {others}") }
}

fn boiling_advice(boiling: Boiling) -> String {
    if boiling.kind == PastBoiling::WouldBoil {
        return boiling.to_string();
    }
    let liquid = boiling.steam.liquid_pkw().map_or_else(String::new, |pkw| {
        format!("the liquid (pKw {pkw:.3}) add phase=\"liquid\"; for ")
    });
    format!("{boiling}. For {liquid}saturation give only the pressure, with saturated=True")
}

//! What a status function says of a cell that was evaluated.

use ionprod_core::{Property, Status, Warnings};
use ionprod_query::{Case, PastBoiling, Wanted};

use crate::message::{Message, fit, with_warnings};

/// Any remark comes first, as it explains the rest: then the warnings, or the cause of a refusal.
pub fn words(case: &Case, wanted: Wanted, status: Status) -> Message {
    let is_conductivity = wanted.property() == Some(Property::Conductivity.into());
    let (remark, told) = match case.boiling() {
        Some(it) if it.kind == PastBoiling::WouldBoil => (Some(fit(it)), Warnings::METASTABLE),
        Some(it) => {
            let liquid =
                it.steam.liquid_pkw().map_or("", |_| "the liquid, add liquid to the units; for ");
            (
                Some(fit(format_args!("{it}. For {liquid}saturation, use the _SAT_P form"))),
                Warnings::NONE,
            )
        }
        None => {
            let remark = "this is the conductivity of pure water: the sample's is conductivity_25";
            ((is_conductivity && case.amounts.is_some()).then(|| fit(remark)), Warnings::NONE)
        }
    };
    match (status.result(), remark) {
        (Ok(warnings), remark) => with_warnings(remark, warnings, told),
        (Err(error), Some(remark)) => fit(format_args!("{remark}; {}", case.cause(error))),
        (Err(error), None) => fit(case.cause(error)),
    }
}

//! What is said of amounts that were found from a plant's readings: what was assumed, and what
//! else the readings could mean.

use ionprod_core::SolutionProperty::{self, Ph, Ph25};
use ionprod_query::Sample;
use serde_json::{Value, json};

use super::json::answer;
use super::lines::{Line, dose_text, three_decimals};
use crate::words::names::label;
use crate::words::sweep::Sweep;

/// The reading of pH, if a conductivity took its place.
fn measured_ph(sweep: &Sweep) -> Option<f64> {
    Some(sweep.axes[sweep.query.unused_reading()?].at(0))
}

/// The line that sets such a reading beside the calculated pH.
pub fn unused_ph(sweep: &Sweep, sample: &Sample) -> Option<Line> {
    let (measured, calculated) = (measured_ph(sweep)?, sample.get(Ph25).ok()?.value);
    let side = if measured < calculated { "below" } else { "above" };
    let [measured, gap] = [measured, (measured - calculated).abs()].map(three_decimals);
    Some(("measured pH", format!("{measured}, which is {gap} {side} that, and is not used")))
}

/// The same readings with the other usual impurity, and its name, if there is any impurity.
fn alternative(sample: &Sample) -> Option<(Sample, &'static str)> {
    let other = sample.case.with_other_impurity()?.solve().ok()?;
    let impurity = other.found[1].filter(|it| it.value > 0.0)?;
    Some((other, impurity.chemical.name()))
}

/// What each reading of an impurity was put down to, and the answer with the other usual one.
pub fn assumptions(sample: &Sample) -> Vec<Line> {
    let impurities = sample.case.doses[..2].iter().flatten();
    let causes =
        impurities.map(|it| format!("the {} is due to {}", label(it.property), it.chemical.name()));
    let mut lines = match causes.collect::<Vec<_>>() {
        _ if !sample.case.is_from_readings() => return Vec::new(),
        causes if causes.is_empty() => {
            vec![("assumed", "no impurity, as there is no reading of cation conductivity".into())]
        }
        causes => vec![("assumed", causes.join("; the rest of "))],
    };
    if let Some((other, impurity)) = alternative(sample) {
        let amounts = other
            .found
            .iter()
            .rev()
            .flatten()
            .map(|&it| format!("{} {}", it.chemical.name(), dose_text(it)));
        let ph = |it: SolutionProperty| {
            Some(format!("{} {}", label(it), three_decimals(other.get(it).ok()?.value)))
        };
        let all: Vec<_> = amounts.chain([Ph, Ph25].into_iter().filter_map(ph)).collect();
        lines.push(("otherwise", format!("with --impurity {impurity}: {}", all.join(", "))));
    }
    lines
}

/// The same as keys of an answer in JSON.
pub fn add_keys(sweep: &Sweep, sample: &Sample, object: &mut Value) {
    if sample.case.is_from_readings() {
        let steps = sample.case.doses.iter().flatten();
        object["inferred"] =
            steps.map(|it| (it.property.entry().names[0], it.chemical.name())).collect();
        object["measured_ph_25"] = json!(measured_ph(sweep));
        object["alternative"] = json!(alternative(sample).map(|(it, _)| answer(&it, &[Ph, Ph25])));
    }
}

//! Compares the unit on an array's label with the unit in which its numbers are read.

use ionprod_core::{AmountUnit, Solute};
use ionprod_query::Role;
use ionprod_units::{
    Chemical, ConductivityUnit, Measure, Quantity, Unit, says_no_unit, skip_separators,
};
use pyo3::pyfunction;

/// What a unit measures and how much of it, which is the same for `ppm` and `mg/kg`.
#[derive(PartialEq)]
enum Size {
    /// Its 0 and its 1 in SI.
    State(Quantity, [f64; 2]),
    /// With what is weighed, if the unit says that.
    Amount(AmountUnit, f64, Option<Chemical>),
    Conductivity(f64),
}

impl Size {
    /// Whether numbers with this label may be read in the unit `in_use`, which names a reagent or
    /// else is of a solute.
    fn fits(&self, in_use: &Self) -> bool {
        let (&Self::Amount(base, size, named), &Self::Amount(own_base, own_size, reagent)) =
            (self, in_use)
        else {
            return self == in_use;
        };
        let is_one_mole = |it: Chemical| it.gives().map(|(_, moles)| moles).eq([1.0]);
        let is_same_form = match (named, reagent) {
            (None, _) | (Some(Chemical::Solute(_)), None) => true,
            _ => {
                named == reagent
                    || base == AmountUnit::MolPerKg
                        && named.into_iter().chain(reagent).all(is_one_mole)
            }
        };
        (base, size) == (own_base, own_size) && is_same_form
    }
}

/// The unit in which the numbers of a role are read.
pub fn unit_in_use(role: Role) -> String {
    match role.chemical() {
        Some(it @ Chemical::Reagent(_)) => format!("{} as {}", role.unit_name(), it.name()),
        _ => role.unit_name().into(),
    }
}

/// Whether `label` names the unit `in_use`, which is empty for a pure number. It is `None` if the
/// label is no unit that we know.
#[pyfunction]
pub fn is_same_unit(label: &str, in_use: &str) -> Option<bool> {
    if in_use.is_empty() && says_no_unit(label) {
        return Some(true);
    }
    let (meant, in_use) = (readings(label), readings(in_use));
    (!meant.is_empty()).then(|| meant.iter().any(|size| in_use.iter().any(|it| size.fits(it))))
}

/// The units that a text could mean: two for a bare `psi`, and none if it is unknown.
fn readings(text: &str) -> Vec<Size> {
    let states = Unit::find(text).into_iter().chain(Unit::either(text).into_iter().flatten());
    let states = states.map(|it| Size::State(it.quantity, [0.0, 1.0].map(|x| it.to_si(x))));
    let conductivity = ConductivityUnit::find(text).map(|it| Size::Conductivity(it.to_si(1.0)));
    states.chain(amount(text)).chain(conductivity).collect()
}

/// The unit of an amount, which may name what is weighed, as in `ppb Li` or `mg/kg as B`.
fn amount(text: &str) -> Option<Size> {
    let (Some(measure), rest) = Measure::take(text) else { return None };
    let (base, rest) = (measure.amount_unit(), skip_separators(rest).to_lowercase());
    let weighed = rest.trim_start_matches("as ");
    let named = if weighed.is_empty() { None } else { Some(Chemical::find(weighed).ok()?) };
    // No solute's mass enters a conversion to the measure's own base.
    Some(Size::Amount(base, measure.to_core(1.0, Solute::Boron, base), named))
}

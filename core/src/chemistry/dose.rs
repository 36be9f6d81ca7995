//! The amount of one solute, or of a reagent, that gives a target.

use super::dosing::Dosing;
use super::{Solute, Solutes, SolutionProperty};
use crate::state::Options;
use crate::vocabulary::{Answer, Error, Input};

/// The total amount of `solute` at which `property` equals `target`, in the unit of `solutes`. If
/// `solutes` lists that solute, its amount there is ignored.
///
/// Conductivity can fall before it rises, as a base meets an acid. The dose is then the one on the
/// rising side. A solute that is removed before the measurement has the dose 0 if the target is met
/// without it. A solute or a property that is `None` is an unknown one.
///
/// ```
/// use ionprod_core::{Input, Options, Solute, Solutes, SolutionProperty, dose};
///
/// let (state, boron) = (Input::Tp { t: 583.15, p: 15.5e6 }, Solutes::ppm([(Solute::Boron, 800.0)]));
/// let lithium = dose(state, Options::DEFAULT, &boron, Solute::Lithium, SolutionProperty::Ph, 7.2)?;
/// assert!((lithium.value - 3.7995).abs() < 5e-5);
/// # Ok::<(), ionprod_core::Error>(())
/// ```
pub fn dose(
    input: Input,
    options: Options,
    solutes: &Solutes,
    solute: impl Into<Option<Solute>>,
    property: impl Into<Option<SolutionProperty>>,
    target: f64,
) -> Result<Answer, Error> {
    Dosing::of_solute(input, options, solutes, solute.into(), property.into())?.dose(target)
}

/// The least and the greatest `property` that any [`dose`] of `solute` gives.
///
/// ```
/// use ionprod_core::{Input, Options, Solute, Solutes, SolutionProperty, dose_reach};
///
/// let (state, pure) = (Input::SatT { t: 298.15 }, Solutes::default());
/// let [least, most] = dose_reach(state, Options::DEFAULT, &pure, Solute::Ammonia, SolutionProperty::Ph)?;
/// assert!((least - 7.0).abs() < 0.01 && (most - 11.12).abs() < 0.01);
/// # Ok::<(), ionprod_core::Error>(())
/// ```
pub fn dose_reach(
    input: Input,
    options: Options,
    solutes: &Solutes,
    solute: impl Into<Option<Solute>>,
    property: impl Into<Option<SolutionProperty>>,
) -> Result<[f64; 2], Error> {
    Dosing::of_solute(input, options, solutes, solute.into(), property.into())?.reach()
}

/// The amount of a reagent to add to `solutes` so that `property` equals `target`, in mol per kg of
/// water whatever the unit of `solutes`. `gives` has the moles of each solute in a mole of the
/// reagent, and no solute's total may pass its limit.
///
/// Where several amounts meet a pH, it is the least. For a conductivity it is the one on the rising
/// side, as for a [`dose`]. Unless `gives` has one solute or two different ones, the error is
/// [`Error::Solute`], and unless their moles are from 0.001 to 1000, [`Error::Amount`].
pub fn addition(
    input: Input,
    options: Options,
    solutes: &Solutes,
    gives: &[(Solute, f64)],
    property: SolutionProperty,
    target: f64,
) -> Result<Answer, Error> {
    Dosing::of_reagent(input, options, solutes, gives, property)?.least_dose(target)
}

/// The least and the greatest `property` that any [`addition`] of a reagent gives.
pub fn addition_reach(
    input: Input,
    options: Options,
    solutes: &Solutes,
    gives: &[(Solute, f64)],
    property: SolutionProperty,
) -> Result<[f64; 2], Error> {
    Dosing::of_reagent(input, options, solutes, gives, property)?.reach()
}

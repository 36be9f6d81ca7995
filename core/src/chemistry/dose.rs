//! The amount of one solute, or of a reagent, that gives a target.

use super::property::{Cooled, DoseTarget};
use super::solution::{Liquid, at_25, equilibrate};
use super::{AmountUnit, Mixture, Solute, Solutes, SolutionProperty, pkw_25};
use crate::numeric::search::{self, Evaluation};
use crate::numeric::{Lanes, Real};
use crate::state::Options;
use crate::vocabulary::{Answer, Error, Flags, Input, replace};

/// An amount below this, in mol/kg, hardly changes even pure water.
const TRACE: f64 = 1e-9;
/// The search stops when the pH, or the logarithm of the conductivity, is this near to its target.
const REACHED: f64 = 1e-12;
/// A target that is at most this far outside the reachable range counts as the range's end.
const SLACK: f64 = 1e-10;

/// The total amount of `solute` at which `property` equals `target`, in the unit of `solutes`. If
/// `solutes` lists that solute, its amount there is ignored.
///
/// Conductivity can fall before it rises, as a base meets an acid. The dose is then the one on the
/// rising side. A solute or a property that is `None` is an unknown one.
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
    Titration::of_solute(input, options, solutes, solute.into(), property.into())?.dose(target)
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
    Titration::of_solute(input, options, solutes, solute.into(), property.into())?.reach()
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
    let mut titration = Titration::of_reagent(input, options, solutes, gives, property)?;
    match titration.is_conductivity() {
        true => titration.dose(target),
        false => titration.least_dose(target),
    }
}

/// The least and the greatest `property` that any [`addition`] of a reagent gives.
pub fn addition_reach(
    input: Input,
    options: Options,
    solutes: &Solutes,
    gives: &[(Solute, f64)],
    property: SolutionProperty,
) -> Result<[f64; 2], Error> {
    Titration::of_reagent(input, options, solutes, gives, property)?.reach()
}

/// A solute that a dose raises: its total is `present` + `share` times the dose.
#[derive(Clone, Copy)]
struct Part {
    solute: Solute,
    present: f64,
    share: f64,
}

/// One property as a function of the dose.
struct Titration {
    liquid: Liquid,
    pkw_25: f64,
    mixture: Mixture<f64>,
    /// The flags of the state and of the solutes that are present without a dose.
    flags: Flags<f64>,
    parts: [Option<Part>; 2],
    /// The unit of the parts' totals.
    unit: AmountUnit,
    /// The range of doses to search.
    span: search::Span,
    property: DoseTarget,
}

impl Titration {
    /// The dose is the total of `solute`, in the unit of `solutes`.
    #[inline(always)]
    fn of_solute(
        input: Input,
        options: Options,
        solutes: &Solutes,
        solute: Option<Solute>,
        property: Option<SolutionProperty>,
    ) -> Result<Self, Error> {
        let liquid = Liquid::new(input, options)?;
        let property = property.and_then(SolutionProperty::dose_target).ok_or(Error::Property)?;
        let (solute, unit) = (solute.ok_or(Error::Solute)?, solutes.unit());
        let mut titration = Self::undosed(liquid, solutes, Some(solute), property)?;
        let per_molality = unit.per_molality(solute);
        titration.unit = unit;
        titration.parts[0] = Some(Part { solute, present: 0.0, share: 1.0 });
        titration.span =
            search::Span { most: solute.most() * per_molality, floor: TRACE * per_molality };
        Ok(titration)
    }

    /// The dose is the molality of a reagent that is added to `solutes`.
    fn of_reagent(
        input: Input,
        options: Options,
        solutes: &Solutes,
        gives: &[(Solute, f64)],
        property: SolutionProperty,
    ) -> Result<Self, Error> {
        let liquid = Liquid::new(input, options)?;
        let property = property.dose_target().ok_or(Error::Property)?;
        match gives {
            [_] => {}
            [(first, _), (second, _)] if first != second => {}
            _ => return Err(Error::Solute),
        }
        let mut titration = Self::undosed(liquid, solutes, None, property)?;
        for (part, &(solute, share)) in titration.parts.iter_mut().zip(gives) {
            if !share.within(1e-3, 1e3) {
                return Err(Error::Amount);
            }
            let (present, span) = (titration.mixture.molality(solute), &mut titration.span);
            *part = Some(Part { solute, present, share });
            span.most = span.most.lesser((solute.most() - present).at_least(0.0) / share);
            span.floor = span.floor.lesser(TRACE / share);
        }
        Ok(titration)
    }

    /// `solutes` without the one that is `left_out`, and with no part to dose yet.
    #[inline(always)]
    fn undosed(
        liquid: Liquid,
        solutes: &Solutes,
        left_out: Option<Solute>,
        property: DoseTarget,
    ) -> Result<Self, Error> {
        let (mut mixture, mut flags) = (Mixture::new(0.0), liquid.state.flags);
        liquid.dissolve(solutes, left_out, &mut mixture, &mut flags)?;
        let (pkw_25, span) =
            (pkw_25(liquid.options.model), search::Span { most: f64::MAX, floor: f64::MAX });
        let unit = AmountUnit::MolPerKg;
        Ok(Self { liquid, pkw_25, mixture, flags, parts: [None; 2], unit, span, property })
    }

    /// Sets the dose, and returns the flags of the whole mixture.
    fn set_amount(&mut self, amount: f64) -> Flags<f64> {
        let mut flags = self.flags;
        for &Part { solute, present, share } in self.parts.iter().flatten() {
            let total = present + share * amount;
            self.mixture.add(solute, total, self.unit, self.liquid.solvent.t, &mut flags);
        }
        flags
    }

    /// The property at an amount: a pH, or the logarithm of a conductivity.
    fn property_at(&mut self, amount: f64) -> Result<f64, Error> {
        let mut flags = self.set_amount(amount);
        match self.property {
            DoseTarget::Conductivity(treatment) => {
                at_25(&self.mixture, Cooled::Conductivity(treatment), self.pkw_25).map(Real::ln)
            }
            DoseTarget::CooledPh => at_25(&self.mixture, Cooled::Ph, self.pkw_25),
            DoseTarget::Direct(property) => {
                let value = equilibrate(self.liquid.solvent, &self.mixture, &mut flags)
                    .direct_property(property);
                flags.status().result().map(|_| value)
            }
        }
    }

    fn is_conductivity(&self) -> bool {
        match self.property {
            DoseTarget::Direct(_) | DoseTarget::CooledPh => false,
            DoseTarget::Conductivity(_) => true,
        }
    }

    /// The value of [`property_at`](Self::property_at) that meets `target`.
    fn goal(&self, target: f64) -> Result<f64, Error> {
        match self.is_conductivity() {
            true if target.within(1e-9, 1e9) => Ok(Real::ln(target)),
            false if Real::abs(target).within(0.0, 1e9) => {
                // Differences from a target next to zero could underflow.
                Ok(replace(Real::abs(target).above(1e-30), target, 0.0))
            }
            _ => Err(Error::Unreachable),
        }
    }

    fn dose(&mut self, target: f64) -> Result<Answer, Error> {
        let (goal, span, may_dip) = (self.goal(target)?, self.span, self.is_conductivity());
        let residual = &mut |amount| Ok(self.property_at(amount)? - goal);
        let mut ends = span.ends(residual)?;
        if may_dip || !search::straddles(ends, SLACK) {
            ends = span.rising_crossing(residual, ends, SLACK)?.unwrap_or(ends);
        }
        if !search::straddles(ends, SLACK) {
            return Err(Error::Unreachable);
        }
        let Evaluation { x, .. } = span.root(residual, ends, REACHED)?;
        self.answer(x)
    }

    /// The least dose that meets `target`.
    fn least_dose(&mut self, target: f64) -> Result<Answer, Error> {
        let (goal, span) = (self.goal(target)?, self.span);
        let residual = &mut |amount| Ok(self.property_at(amount)? - goal);
        let ends = span.first_crossing(residual, SLACK)?.ok_or(Error::Unreachable)?;
        let Evaluation { x, .. } = span.root(residual, ends, REACHED)?;
        self.answer(x)
    }

    /// A dose with the warnings of the solution that it gives.
    fn answer(&mut self, value: f64) -> Result<Answer, Error> {
        let mut flags = self.set_amount(value);
        equilibrate(self.liquid.solvent, &self.mixture, &mut flags);
        Ok(Answer { value, warnings: flags.status().result()? })
    }

    fn reach(&mut self) -> Result<[f64; 2], Error> {
        let span = self.span;
        let least = span.minimum(&mut |amount| self.property_at(amount))?.y;
        let most = -span.minimum(&mut |amount| Ok(-self.property_at(amount)?))?.y;
        Ok(if self.is_conductivity() { [least, most].map(Real::exp) } else { [least, most] })
    }
}

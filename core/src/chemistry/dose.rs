//! The amount of one solute that gives a target.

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
    Titration::new(input, options, solutes, solute.into(), property.into())?.dose(target)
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
    Titration::new(input, options, solutes, solute.into(), property.into())?.reach()
}

/// One property as a function of one solute's amount.
struct Titration {
    liquid: Liquid,
    pkw_25: f64,
    mixture: Mixture<f64>,
    /// The flags of the state and of the other solutes.
    flags: Flags<f64>,
    solute: Solute,
    unit: AmountUnit,
    property: DoseTarget,
}

impl Titration {
    #[inline(always)]
    fn new(
        input: Input,
        options: Options,
        solutes: &Solutes,
        solute: Option<Solute>,
        property: Option<SolutionProperty>,
    ) -> Result<Self, Error> {
        let liquid = Liquid::new(input, options)?;
        let property = property.and_then(SolutionProperty::dose_target).ok_or(Error::Property)?;
        let (solute, unit) = (solute.ok_or(Error::Solute)?, solutes.unit());
        let (mut mixture, mut flags) = (Mixture::new(0.0), liquid.state.flags);
        liquid.dissolve(solutes, Some(solute), &mut mixture, &mut flags)?;
        Ok(Self { liquid, pkw_25: pkw_25(options.model), mixture, flags, solute, unit, property })
    }

    /// Sets the amount of the dosed solute, and returns the flags of the whole mixture.
    fn set_amount(&mut self, amount: f64) -> Flags<f64> {
        let mut flags = self.flags;
        self.mixture.add(self.solute, amount, self.unit, self.liquid.solvent.t, &mut flags);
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

    /// The range of amounts to search, in the caller's unit.
    fn span(&self) -> search::Span {
        let per_molality = self.unit.per_molality(self.solute);
        search::Span { most: self.solute.most() * per_molality, floor: TRACE * per_molality }
    }

    fn is_conductivity(&self) -> bool {
        match self.property {
            DoseTarget::Direct(_) | DoseTarget::CooledPh => false,
            DoseTarget::Conductivity(_) => true,
        }
    }

    fn dose(&mut self, target: f64) -> Result<Answer, Error> {
        let goal = match self.is_conductivity() {
            true if target.within(1e-9, 1e9) => Real::ln(target),
            false if Real::abs(target).within(0.0, 1e9) => {
                // Differences from a target next to zero could underflow.
                replace(Real::abs(target).above(1e-30), target, 0.0)
            }
            _ => return Err(Error::Unreachable),
        };
        let (span, may_dip) = (self.span(), self.is_conductivity());
        let residual = &mut |amount| Ok(self.property_at(amount)? - goal);
        let mut ends = span.ends(residual)?;
        if may_dip || !search::straddles(ends, SLACK) {
            ends = span.rising_crossing(residual, ends, SLACK)?.unwrap_or(ends);
        }
        if !search::straddles(ends, SLACK) {
            return Err(Error::Unreachable);
        }
        let Evaluation { x: value, .. } = span.root(residual, ends, REACHED)?;
        let mut flags = self.set_amount(value);
        equilibrate(self.liquid.solvent, &self.mixture, &mut flags);
        Ok(Answer { value, warnings: flags.status().result()? })
    }

    fn reach(&mut self) -> Result<[f64; 2], Error> {
        let span = self.span();
        let least = span.minimum(&mut |amount| self.property_at(amount))?.y;
        let most = -span.minimum(&mut |amount| Ok(-self.property_at(amount)?))?.y;
        Ok(if self.is_conductivity() { [least, most].map(Real::exp) } else { [least, most] })
    }
}

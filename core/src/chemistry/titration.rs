//! A property of a solution as a function of a dose, and the dose at which it meets a target.

use super::conductivity::cooled_water;
use super::equilibrium::is_concentrated;
use super::inverse::{self, Goal};
use super::property::{Cooled, Direct, DoseTarget};
use super::solution::{Liquid, dissolve};
use super::{
    AmountUnit, Medium, Mixture, Solute, SoluteSet, Solutes, SolutionProperty, Solvent, Unknowns,
    balance, cooled_medium,
};
use crate::models::Model;
use crate::numeric::refine::{self, Evaluation, straddles};
use crate::numeric::search::Span;
use crate::numeric::{Lanes, Real};
use crate::state::Options;
use crate::vocabulary::{Answer, Error, Flag, Flags, Input, replace};

/// An amount below this, in mol/kg, hardly changes even pure water.
const TRACE: f64 = 1e-9;
/// The search stops when the pH, or the logarithm of the conductivity, is this near to its target.
const REACHED: f64 = 1e-12;
/// A target that is at most this far outside the reachable range counts as the range's end.
const SLACK: f64 = 1e-10;
/// The most ionic strength that 1 mol/kg of a solute gives: a triple charge, and three of H+.
const STRENGTH_PER_MOLE: f64 = 6.0;

/// A solute that a dose raises: its total is `present` + `share` times the dose.
#[derive(Clone, Copy)]
struct Part {
    solute: Solute,
    present: f64,
    share: f64,
}

/// What is dosed: one solute or two, with their totals in `unit`.
struct Reagent {
    first: Part,
    second: Option<Part>,
    unit: AmountUnit,
}

impl Reagent {
    /// All of one solute.
    fn total_of(solute: Solute, unit: AmountUnit) -> Self {
        Self { first: Part { solute, present: 0.0, share: 1.0 }, second: None, unit }
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        core::iter::once(self.first).chain(self.second)
    }

    /// The range of doses at which no total passes its limit.
    fn span(&self) -> Span {
        let mut span = Span { most: f64::MAX, floor: f64::MAX };
        for Part { solute, present, share } in self.parts() {
            let per_molality = self.unit.per_molality(solute);
            let room = (solute.most() * per_molality - present).at_least(0.0);
            span.most = span.most.lesser(room / share);
            span.floor = span.floor.lesser(TRACE * per_molality / share);
        }
        span
    }
}

/// One property as a function of the dose.
pub struct Titration {
    solvent: Solvent<f64>,
    mixture: Mixture<f64>,
    /// The flags of the state and of the solutes that are present without a dose.
    flags: Flags<f64>,
    reagent: Reagent,
    /// The range of doses to search.
    span: Span,
    property: DoseTarget,
    /// The water in which the property is measured, and the solutes that remain in it.
    medium: Medium<f64>,
    remaining: SoluteSet,
    /// The root of the last balance, from which the next one starts.
    last: Unknowns<f64>,
}

impl Titration {
    /// The dose is the total of `solute`, in the unit of `solutes`.
    #[inline(always)]
    pub fn of_solute(
        input: Input,
        options: Options,
        solutes: &Solutes,
        solute: Option<Solute>,
        property: Option<SolutionProperty>,
    ) -> Result<Self, Error> {
        let liquid = Liquid::new(input, options)?;
        let property = property.and_then(SolutionProperty::dose_target).ok_or(Error::Property)?;
        let solute = solute.ok_or(Error::Solute)?;
        let (mut mixture, mut flags) = (Mixture::new(0.0), liquid.state.flags);
        dissolve(solutes, Some(solute), liquid.solvent.t, &mut mixture, &mut flags)?;
        let reagent = Reagent::total_of(solute, solutes.unit());
        Ok(Self::new(liquid.solvent, liquid.options.model, mixture, flags, reagent, property))
    }

    /// The same, where the water is itself the cooled sample in which `property` is measured.
    pub fn in_sample(
        model: Model,
        solutes: &Solutes,
        solute: Solute,
        property: SolutionProperty,
    ) -> Option<Self> {
        let property = property.dose_target().filter(|it| matches!(it, DoseTarget::Cooled(_)))?;
        let (water, mut mixture, mut flags) =
            (cooled_water(model), Mixture::new(0.0), Flags::none(0.0));
        dissolve(solutes, Some(solute), water.t, &mut mixture, &mut flags).ok()?;
        Some(Self::new(
            water,
            model,
            mixture,
            flags,
            Reagent::total_of(solute, solutes.unit()),
            property,
        ))
    }

    /// The dose is the molality of a reagent that is added to `solutes`.
    pub fn of_reagent(
        input: Input,
        options: Options,
        solutes: &Solutes,
        gives: &[(Solute, f64)],
        property: SolutionProperty,
    ) -> Result<Self, Error> {
        let liquid = Liquid::new(input, options)?;
        let property = property.dose_target().ok_or(Error::Property)?;
        let (first, second) = match *gives {
            [first] => (first, None),
            [first, second] if first.0 != second.0 => (first, Some(second)),
            _ => return Err(Error::Solute),
        };
        let (mut mixture, mut flags) = (Mixture::new(0.0), liquid.state.flags);
        dissolve(solutes, None, liquid.solvent.t, &mut mixture, &mut flags)?;
        if !gives.iter().all(|(_, share)| share.within(1e-3, 1e3)) {
            return Err(Error::Amount);
        }
        let part = |(solute, share)| Part { solute, present: mixture.molality(solute), share };
        let reagent =
            Reagent { first: part(first), second: second.map(part), unit: AmountUnit::MolPerKg };
        Ok(Self::new(liquid.solvent, liquid.options.model, mixture, flags, reagent, property))
    }

    #[inline(always)]
    fn new(
        solvent: Solvent<f64>,
        model: Model,
        mut mixture: Mixture<f64>,
        flags: Flags<f64>,
        reagent: Reagent,
        property: DoseTarget,
    ) -> Self {
        mixture.listed = reagent.parts().fold(mixture.listed, |set, part| set.with(part.solute));
        let (remaining, medium) = match property {
            DoseTarget::Direct(_) => (mixture.listed, hot_medium(solvent, mixture.listed)),
            DoseTarget::Cooled(property) => {
                let remaining = property.remaining(mixture.listed);
                (remaining, cooled_medium(model, remaining))
            }
        };
        let mut span = reagent.span();
        // What is removed before the measurement cannot change it, so the only dose is none.
        if !reagent.parts().any(|part| remaining.has(part.solute)) {
            span.most = 0.0;
        }
        let last = balance::pure_water(&medium);
        Self { solvent, mixture, flags, reagent, span, property, medium, remaining, last }
    }

    /// The dose that meets `target`. Of several, it is the last at which the property rises.
    pub fn dose(&mut self, target: f64) -> Result<Answer, Error> {
        let (goal, span, may_dip) = (self.goal(target)?, self.span, self.is_conductivity());
        if let Some(answer) = self.without_search(goal) {
            return answer;
        }
        let level = goal.level();
        let residual = &mut |amount| self.property_at(amount, level);
        let mut ends = span.ends(residual)?;
        let is_met_undosed = Real::abs(ends[0].y) <= REACHED;
        if may_dip || !straddles(ends, SLACK) {
            ends = span.rising_crossing(residual, ends, SLACK)?.unwrap_or(ends);
        }
        if !straddles(ends, SLACK) {
            return Err(Error::Unreachable);
        }
        let amount = refine::root(residual, ends, span.floor, REACHED)?.x;
        // Where the property is flat from no dose up to the root, rounding has chosen that root.
        let is_flat = is_met_undosed && Real::abs(residual(0.5 * amount)?.y) <= REACHED;
        self.answer(if is_flat { 0.0 } else { amount }, None)
    }

    /// The amount of [`dose`](Self::dose), if that needs no search.
    pub fn direct_dose(&mut self, target: f64) -> Option<f64> {
        self.direct(self.goal(target).ok()?).map(|(amount, _)| amount)
    }

    /// As [`dose`](Self::dose), but of several that meet a pH, the least.
    pub fn least_dose(&mut self, target: f64) -> Result<Answer, Error> {
        if self.is_conductivity() {
            return self.dose(target);
        }
        let (goal, span) = (self.goal(target)?, self.span);
        if let Some(answer) = self.without_search(goal) {
            return answer;
        }
        let residual = &mut |amount| self.property_at(amount, goal.level());
        let ends = span.first_crossing(residual, SLACK)?.ok_or(Error::Unreachable)?;
        let amount = refine::root(residual, ends, span.floor, REACHED)?.x;
        self.answer(amount, None)
    }

    /// The least and the greatest property of any dose.
    pub fn reach(&mut self) -> Result<[f64; 2], Error> {
        let span = self.span;
        let least = span.minimum(&mut |amount| self.property_at(amount, 0.0))?.y;
        let most = -span.minimum(&mut |amount| Ok(self.property_at(amount, 0.0)?.times(-1.0)))?.y;
        Ok(match self.is_conductivity() {
            true => [least, most].map(Real::exp),
            false => [least - self.ph_origin(), most - self.ph_origin()],
        })
    }

    fn is_conductivity(&self) -> bool {
        matches!(self.property, DoseTarget::Cooled(Cooled::Conductivity(_)))
    }

    /// The pH at which a property that is a pH would be 0.
    fn ph_origin(&self) -> f64 {
        match self.property {
            DoseTarget::Direct(Direct::PhAboveNeutral) => self.solvent.neutral_ph(),
            DoseTarget::Direct(_) | DoseTarget::Cooled(_) => 0.0,
        }
    }

    /// The pH or the conductivity that meets `target`.
    fn goal(&self, target: f64) -> Result<Goal, Error> {
        match self.is_conductivity() {
            true if target.within(1e-9, 1e9) => Ok(Goal::Conductivity(target)),
            false if Real::abs(target).within(0.0, 1e9) => {
                // Differences from a target next to zero could underflow.
                let target = replace(Real::abs(target).above(1e-30), target, 0.0);
                Ok(Goal::Ph(target + self.ph_origin()))
            }
            _ => Err(Error::Unreachable),
        }
    }

    /// Sets the dose, and returns the flags of the whole mixture.
    fn set_amount(&mut self, amount: f64) -> Flags<f64> {
        let mut flags = self.flags;
        for Part { solute, present, share } in self.reagent.parts() {
            let total = present + share * amount;
            self.mixture.add(solute, total, self.reagent.unit, self.solvent.t, &mut flags);
        }
        flags
    }

    /// The [level](Goal::level) of the property at a dose, less `level`. Its pace is the pH.
    fn property_at(&mut self, amount: f64, level: f64) -> Result<Evaluation, Error> {
        let mut flags = self.set_amount(amount);
        // The ends start from pure water, so that they have the bits that a caller can compute.
        if amount == 0.0 || amount == self.span.most {
            self.last = balance::pure_water(&self.medium);
        }
        let solutes = (&self.mixture, self.remaining);
        let balance = balance::solve(self.last, &self.medium, solutes, &mut flags);
        self.last = balance.unknowns;
        flags.status().result()?;
        let ph = balance.ph();
        let y = match self.property {
            DoseTarget::Direct(_) | DoseTarget::Cooled(Cooled::Ph) => ph,
            DoseTarget::Cooled(property) => Real::ln(property.of(balance, &self.medium, solutes)),
        };
        Ok(Evaluation { x: amount, y: y - level, pace: ph })
    }

    /// The dose of a single solute, if the balance can be solved for it directly.
    fn without_search(&mut self, goal: Goal) -> Option<Result<Answer, Error>> {
        self.direct(goal).map(|(amount, strength)| self.answer(amount, Some(strength)))
    }

    /// Its amount, and the ionic strength where the property is measured.
    #[inline(always)]
    fn direct(&mut self, goal: Goal) -> Option<(f64, f64)> {
        let Reagent { first: Part { solute, present, share }, second: None, unit } = self.reagent
        else {
            return None;
        };
        let (solutes, per_molality) =
            ((&mut self.mixture, self.remaining), unit.per_molality(solute));
        let (total, strength) = inverse::solve(goal, (solute, present), &self.medium, solutes)?;
        let amount = (total * per_molality - present) / share;
        (amount <= self.span.most).then_some((amount, strength))
    }

    /// A dose with the warnings of the solution that it gives. `strength` is the ionic strength
    /// where the property is measured, if that is known. This ends the titration, as it replaces the
    /// medium.
    #[inline(never)]
    fn answer(&mut self, value: f64, strength: Option<f64>) -> Result<Answer, Error> {
        let (mut flags, listed) = (self.set_amount(value), self.mixture.listed);
        let known = match self.property {
            DoseTarget::Direct(_) => strength,
            DoseTarget::Cooled(_) => {
                self.medium = hot_medium(self.solvent, listed);
                None
            }
        };
        let (mixture, medium) = (&self.mixture, &self.medium);
        let strength = known.unwrap_or_else(|| {
            // An upper bound spares a dilute solution the balance at its own temperature.
            let moles = listed.fold(medium.neutral, |sum, solute| sum + mixture.molality(solute));
            match is_concentrated(moles * STRENGTH_PER_MOLE, medium) {
                true => {
                    let start = balance::pure_water(medium);
                    balance::solve(start, medium, (mixture, listed), &mut flags).strength
                }
                false => 0.0,
            }
        });
        flags.raise(is_concentrated(strength, medium), Flag::CONCENTRATED);
        Ok(Answer { value, warnings: flags.status().result()? })
    }
}

/// [`Medium::new`] for one lane, compiled once.
#[inline(never)]
fn hot_medium(solvent: Solvent<f64>, listed: SoluteSet) -> Medium<f64> {
    Medium::new(solvent, listed)
}

//! What a meter shows as a function of a dose, and the doses at which it meets a goal.

use super::inverse::{self, Goal, Precision};
use super::meter::Meter;
use super::property::Measured;
use super::{AmountUnit, Balance, Mixture, Solute, Unknowns};
use crate::numeric::refine::{self, Evaluation, FallibleFn, SLACK};
use crate::numeric::search::{Bracket, Span, rises};
use crate::numeric::{Lanes, Real};
use crate::vocabulary::{Error, Flags};

/// An amount below this, in mol/kg, hardly changes even pure water.
const TRACE: f64 = 1e-9;
/// The search stops when the pH, or the logarithm of the conductivity, is this near to its goal.
const REACHED: f64 = 1e-12;
/// Every pH, and every logarithm of a conductivity, is nearer to zero than this.
const FAR_LEVEL: f64 = 30.0;

/// A solute that a dose raises: its total is `present` + `share` times the dose.
#[derive(Clone, Copy)]
pub struct Part {
    pub solute: Solute,
    pub present: f64,
    pub share: f64,
}

/// What is dosed: one solute or two, with their totals in `unit`.
#[derive(Clone, Copy)]
pub struct Reagent {
    pub first: Part,
    pub second: Option<Part>,
    pub unit: AmountUnit,
    /// The mass fraction of the water that is liquid. The mixture has the totals over this.
    pub liquid_fraction: f64,
    /// A limit on the dose, beyond those on the totals.
    pub most: f64,
}

impl Reagent {
    /// More of a solute, of which so much is `present`.
    pub fn of_solute(solute: Solute, present: f64, unit: AmountUnit) -> Self {
        Self::new(Part { solute, present, share: 1.0 }, None, unit)
    }

    /// A reagent that is dosed into a liquid.
    pub fn new(first: Part, second: Option<Part>, unit: AmountUnit) -> Self {
        Self { first, second, unit, liquid_fraction: 1.0, most: f64::MAX }
    }

    #[inline(always)]
    fn liquid_fraction(&self) -> f64 {
        if cfg!(feature = "simulator") { self.liquid_fraction } else { 1.0 }
    }

    pub fn parts(&self) -> impl Iterator<Item = Part> {
        core::iter::once(self.first).chain(self.second)
    }

    /// Gives `mixture` the totals that a dose within the limits makes.
    #[inline(never)]
    pub fn set_dose(&self, amount: f64, mixture: &mut Mixture<f64>) {
        for Part { solute, present, share } in self.parts() {
            mixture.add(solute, present + share * amount, self.unit, &mut Flags::none(0.0));
            mixture.set(solute, mixture.molality(solute) / self.liquid_fraction());
        }
    }

    /// The range of doses at which no total passes its limit.
    pub fn span(&self) -> Span {
        let mut span = Span { most: self.most, floor: f64::MAX };
        for Part { solute, present, share } in self.parts() {
            let per_molality = self.unit.per_molality(solute);
            let room = (solute.most() * per_molality - present).at_least(0.0);
            span.most = span.most.lesser(room / share);
            span.floor = span.floor.lesser(TRACE * per_molality / share * self.liquid_fraction());
        }
        span
    }
}

/// A dose, with the balance in the meter's water if that is known.
#[derive(Clone, Copy)]
pub struct Dosed {
    pub amount: f64,
    pub balance: Option<Balance<f64>>,
}

impl From<f64> for Dosed {
    fn from(amount: f64) -> Self {
        Self { amount, balance: None }
    }
}

/// A reagent that is dosed into a mixture, and a meter that follows it. The mixture is left with
/// some trial's amount of the reagent.
pub struct Titration<'a> {
    meter: Meter<'a, f64>,
    mixture: &'a mut Mixture<f64>,
    reagent: Reagent,
    /// The range of doses to search.
    span: Span,
    /// The root of the last balance, from which the next one starts.
    last: Option<Unknowns<f64>>,
    /// How well a dose that needs no search is found.
    pub precision: Precision,
}

impl<'a> Titration<'a> {
    /// The mixture must list the reagent's solutes.
    #[inline(always)]
    pub fn new(meter: Meter<'a, f64>, mixture: &'a mut Mixture<f64>, reagent: Reagent) -> Self {
        let (mut span, remaining) = (reagent.span(), meter.measured.remaining(mixture.listed));
        // What is removed before the measurement cannot change it, so the only dose is none.
        if !reagent.parts().any(|part| remaining.has(part.solute)) {
            span.most = 0.0;
        }
        Self { meter, mixture, reagent, span, last: None, precision: Precision::Full }
    }

    /// A dose that meets `goal`. A conductivity is met on a rising side, if it has one.
    #[inline(always)]
    pub fn dose(&mut self, goal: Goal) -> Result<Dosed, Error> {
        self.direct(goal).map_or_else(|| self.searched(goal).map(Dosed::from), Ok)
    }

    /// The dose of a single solute, if the balance can be solved for it without a search. A dose
    /// that is so small that it may be none is left to the search.
    #[inline(never)]
    pub fn direct(&mut self, goal: Goal) -> Option<Dosed> {
        let Reagent { first: Part { solute, present, share }, second: None, unit, .. } =
            self.reagent
        else {
            return None;
        };
        let fraction = self.reagent.liquid_fraction();
        let per_molality = unit.per_molality(solute) * fraction;
        let (total, balance) = inverse::solve(
            (goal, self.precision),
            (solute, present / per_molality, solute.most() / fraction),
            self.meter,
            self.mixture,
        )?;
        let amount = (total * per_molality - present) / share;
        (amount <= self.span.most).then_some(Dosed { amount, balance: Some(balance) })
    }

    /// The amount of [`dose`](Self::dose), by a search.
    #[inline(never)]
    pub fn searched(&mut self, goal: Goal) -> Result<f64, Error> {
        let (span, level) = (self.span, goal.level());
        let residual = &mut |amount| self.level_at(amount, level);
        let ends @ [bottom, top] = span.ends(residual)?;
        let mut bracket = (bottom.side() != top.side() || bottom.side() == 0.0).then_some(ends);
        if bracket.is_none() || matches!(goal, Goal::Conductivity(_)) {
            span.crossings(residual, ends, 0.0, &mut |found| {
                bracket = Some(found);
                rises(found)
            })?;
        }
        let amount = root(residual, bracket.ok_or(Error::Unreachable)?, span)?;
        // Where the level is flat from no dose up to the root, rounding has chosen that root.
        let is_flat = Real::abs(bottom.y) <= REACHED && residual(0.5 * amount)?.side() == 0.0;
        Ok(if is_flat { 0.0 } else { amount })
    }

    /// As [`dose`](Self::dose), but of several that meet a pH, the least.
    pub fn least_dose(&mut self, goal: Goal) -> Result<Dosed, Error> {
        let Goal::Ph(ph) = goal else { return self.dose(goal) };
        if let Some(dosed) = self.direct(goal) {
            return Ok(dosed);
        }
        let (span, mut first) = (self.span, None::<Bracket>);
        let residual = &mut |amount| self.level_at(amount, ph);
        let ends = span.ends(residual)?;
        if ends[0].side() == 0.0 {
            return Ok(0.0.into());
        }
        span.crossings(residual, ends, 0.0, &mut |found| {
            first = first.filter(|first| first[1].x < found[1].x).or(Some(found));
            false
        })?;
        root(residual, first.ok_or(Error::Unreachable)?, span).map(Dosed::from)
    }

    /// The doses on the rising and on the falling side of a goal that is below the level with no
    /// dose. If no dose goes as low, but one comes within `margin` of it, that one is the first.
    #[inline(never)]
    pub fn both_sides(&mut self, goal: Goal, margin: f64) -> Result<[Option<f64>; 2], Error> {
        let (span, level) = (self.span, goal.level());
        let residual = &mut |amount| self.level_at(amount, level);
        let (ends, mut rising, mut falling) = (span.ends(residual)?, None, None);
        let lowest = span.crossings(residual, ends, margin, &mut |found| {
            if rises(found) { &mut rising } else { &mut falling }.get_or_insert(found);
            rising.is_some() && falling.is_some()
        })?;
        let Some(falling) = falling else {
            return Ok([(lowest.y <= margin + SLACK).then_some(lowest.x), None]);
        };
        let rising = rising.map(|bracket| root(residual, bracket, span)).transpose()?;
        Ok([rising, Some(root(residual, falling, span)?)])
    }

    /// The least and the most that the meter shows with any dose.
    pub fn reach(&mut self) -> Result<[f64; 2], Error> {
        let (span, measured) = (self.span, self.meter.measured);
        let mut nearest_to = |level| {
            let residual = &mut |amount| self.level_at(amount, level);
            let ends = span.ends(residual)?;
            let y = span.crossings(residual, ends, 2.0 * FAR_LEVEL, &mut |_| false)?.y + level;
            Ok(if let Measured::Ph = measured { y } else { Real::exp(y) })
        };
        Ok([nearest_to(-FAR_LEVEL)?, nearest_to(FAR_LEVEL)?])
    }

    /// The [level](Goal::level) of what the meter shows at a dose, less `level`. The pace is the
    /// pH, which changes quickly at an equivalence point.
    #[inline(never)]
    pub fn level_at(&mut self, amount: f64, level: f64) -> Result<Evaluation, Error> {
        self.reagent.set_dose(amount, self.mixture);
        // The ends start from pure water, so that they have the bits that a caller can compute.
        let start = self.last.filter(|_| amount != 0.0 && amount != self.span.most);
        let (shown, balance) = self.meter.read(self.mixture, start)?;
        self.last = Some(balance.unknowns);
        let (y, pace) = match self.meter.measured {
            Measured::Ph => (shown, shown),
            Measured::Conductivity(_) => (Real::ln(shown), balance.ph()),
        };
        Ok(Evaluation { x: amount, y: y - level, pace })
    }
}

fn root(residual: &mut FallibleFn<Error>, bracket: Bracket, span: Span) -> Result<f64, Error> {
    Ok(refine::root(residual, bracket, span.floor, REACHED)?.x)
}

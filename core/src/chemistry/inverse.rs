//! The charge balance solved for the amount of one solute, at a given pH or conductivity.
//!
//! At a given pH and ionic strength, the dosed solute must carry the charge that the rest leaves
//! over. That gives its ions, and so its part in the ionic strength and in the conductivity, without
//! its amount. For a given pH, only the activity coefficients are then left to iterate on. For a
//! given conductivity, the pH takes steps as in `balance`, with the conductivity for the charge.

use super::balance::{self, STRENGTH_LEAST};
use super::conductivity::PER_CONDUCTANCE;
use super::species::Acidity;
use super::sums::{Sum, Sums, quotient};
use super::{Medium, Mixture, Solute, SoluteSet, Unknowns};
use crate::numeric::{Lanes, Real};

/// The most iterations, after which the dose is left to a search.
const STEPS: u32 = 12;
/// The iteration stops after a step this small, whose remaining error is of the order of its
/// square.
const SETTLED: f64 = 1e-6;
/// A dose that changes the pH or the conductivity by less than this, relative, may be none at all.
const EFFECT_LEAST: f64 = 1e-8;
/// The amount at which the dosed solute is first counted, mol/kg.
const FIRST_TRIAL: f64 = 1e-2;
/// Newton's step on gamma is at most the inverse of this times a plain substitution's.
const DAMPING_LEAST: f64 = 0.5;
/// How many ions that a dose can displace are outweighed by each H+ or OH- that it sets free.
const RIVALS_MOST: f64 = 3.0;

/// What a dose must meet.
#[derive(Clone, Copy)]
pub enum Goal {
    Ph(f64),
    /// A conductivity, S/m.
    Conductivity(f64),
}

impl Goal {
    /// The pH, or the logarithm of the conductivity.
    pub fn level(self) -> f64 {
        match self {
            Self::Ph(ph) => ph,
            Self::Conductivity(conductivity) => Real::ln(conductivity),
        }
    }
}

/// The molality of the `dosed` solute, above `least`, at which the `listed` solutes meet `goal`;
/// and their ionic strength. It is `None` unless the iteration finds that amount, and no other could
/// be meant. The dosed solute's amount in `mixture` is overwritten.
#[inline(never)]
pub fn solve(
    goal: Goal,
    (dosed, least): (Solute, f64),
    medium: &Medium<f64>,
    (mixture, listed): (&mut Mixture<f64>, SoluteSet),
) -> Option<(f64, f64)> {
    let Unknowns { mut h, mut gamma, mut free } = balance::pure_water(medium);
    match goal {
        Goal::Ph(ph) if listed.has(dosed) && (ph + 1.0).within(0.0, 16.0) => h = Real::exp10(-ph),
        Goal::Conductivity(_) if listed.has(dosed) => {}
        _ => return None,
    }
    let (sign, mut trial) = (if dosed.is_base() { 1.0 } else { -1.0 }, FIRST_TRIAL);
    let (only, others) = (SoluteSet::default().with(dosed), listed.without(dosed));
    for _ in 0..STEPS {
        mixture.set(dosed, trial);
        let acidity = Acidity::new(Unknowns { h, gamma, free }, medium);
        let (mut own, mut rest) = (Sums::new(gamma, medium), Sums::new(gamma, medium));
        let boron_residual = own.count(&acidity, &mut free, medium, (mixture, only))
            + rest.count(&acidity, &mut free, medium, (mixture, others));
        acidity.count_water(&mut rest);

        // The charges add up to zero with `scale` times the trial's ions. The other two sums get the
        // slopes that they have while the dose keeps the charges so.
        let own_charge = own.sums[0].value;
        let per_charge = sign * quotient(1.0, sign * own_charge);
        let scale = -rest.sums[0].value * per_charge;
        let whole = |n: usize| rest.sums[n].plus(scale, own.sums[n]);
        let charge = whole(0);
        let balanced = |n: usize| whole(n).plus(-own.sums[n].value * per_charge, charge);
        let step = Step::new(goal, -sign, [balanced(1), balanced(2)], gamma, medium)?;
        let (moved, _) = charge.at(step.factor, step.factor.recip());
        let scale = scale - (moved - charge.value + charge.in_gamma * step.d_gamma) * per_charge;

        let mismatch = own.order.map_or(0.0, |_| Real::abs(scale - 1.0));
        if step.size.greater(boron_residual).greater(mismatch) < SETTLED {
            let order = own.order.unwrap_or(1.0);
            let amount = trial * (scale + (order - 1.0)) / order;
            let effect = (amount - least) * sign * own_charge * step.response;
            if effect <= EFFECT_LEAST * trial * (charge.rising + charge.falling) || !step.is_stable
            {
                return None;
            }
            mixture.set(dosed, amount.at_most(2.0 * dosed.most()));
            let is_meant = matches!(goal, Goal::Ph(_))
                || keeps_rising(dosed, &acidity, free, medium, (mixture, listed));
            return is_meant.then_some((amount, step.strength));
        }
        if let Some(order) = own.order.filter(|_| scale > 0.0) {
            trial *= Real::pow(scale.at_least(1e-6).at_most(1e6), order.recip());
            trial = trial.at_least(1e-15).at_most(2.0 * dosed.most());
        }
        (h, gamma) = (h * step.factor, (gamma + step.d_gamma).at_least(0.0));
        if !h.within(1e-15, 10.0) {
            break;
        }
    }
    None
}

/// One iteration on the activity h of H+ and on gamma.
struct Step {
    /// What h is multiplied by.
    factor: f64,
    d_gamma: f64,
    /// The greatest change of an unknown.
    size: f64,
    /// The ionic strength after the step, mol/kg.
    strength: f64,
    /// The size of the slope in ln h of what is to be met, which is ln h or ln conductivity.
    response: f64,
    /// Whether the activity coefficients are far from undoing the dose's effect.
    is_stable: bool,
}

impl Step {
    /// The step from sum m z^2 and the conductance, both with the charges kept in balance. A dose
    /// moves ln h in the `direction` 1 or -1.
    #[inline(always)]
    fn new(
        goal: Goal,
        direction: f64,
        [squares, mut conductance]: [Sum; 2],
        gamma: f64,
        medium: &Medium<f64>,
    ) -> Option<Self> {
        // h is multiplied by x, and then ln h falls by `coupling` for each unit of gamma.
        let (mut x, mut inverse_x, mut coupling, mut response) = (1.0, 1.0, 0.0, 1.0);
        if let Goal::Conductivity(conductivity) = goal {
            let wanted = conductivity * (1.0 / PER_CONDUCTANCE);
            conductance.value -= wanted;
            x = conductance.root(direction)?.at_least(1e-4).at_most(1e4);
            inverse_x = x.recip();
            let slope = direction * conductance.at(x, inverse_x).1;
            (coupling, response) =
                (direction * quotient(conductance.in_gamma, slope), slope / wanted);
        }
        let (squares_there, in_ln_h) = squares.at(x, inverse_x);
        let strength = (0.5 * squares_there).at_least(STRENGTH_LEAST);
        // The slopes in gamma are of no use far from where they were counted.
        let near = f64::truth(x, x.within(0.5, 2.0) && strength > STRENGTH_LEAST);
        let stiffness = near * 0.5 * (squares.in_gamma - in_ln_h * coupling);
        let (next_gamma, slope) = medium.activity(strength);
        let damping = 1.0 - slope * stiffness;
        let d_gamma = (next_gamma - gamma) / damping.at_least(DAMPING_LEAST);
        let d_ln_h = (-near * coupling * d_gamma).at_least(-1.0).at_most(1.0);
        Some(Self {
            factor: x * (1.0 + d_ln_h + 0.5 * d_ln_h * d_ln_h),
            d_gamma,
            size: Real::abs(x - 1.0).greater(Real::abs(d_gamma)).greater(Real::abs(d_ln_h)),
            strength: strength + stiffness * d_gamma,
            response,
            is_stable: damping > DAMPING_LEAST,
        })
    }
}

/// Whether a conductivity that rises with the dose here rises with every greater one too.
///
/// It could fall again only as the dose displaces the ions of a weaker base or acid that conduct
/// better, or a multiple charge of its own. The OH- or H+ that the dose sets free outweighs that
/// unless those ions are many more.
fn keeps_rising(
    dosed: Solute,
    acidity: &Acidity<f64>,
    mut free: f64,
    medium: &Medium<f64>,
    (mixture, listed): (&Mixture<f64>, SoluteSet),
) -> bool {
    let rivals = listed.such_that(|solute| {
        let reactions = solute.data().reactions.len();
        solute.is_base() == dosed.is_base() && reactions > usize::from(solute == dosed)
    });
    let mut ions = Sums::default();
    ions.count(acidity, &mut free, medium, (mixture, rivals));
    let set_free = if dosed.is_base() { acidity.hydroxide } else { acidity.hydrogen };
    Real::abs(ions.sums[0].value) < RIVALS_MOST * set_free
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chemistry::cooled_medium;
    use crate::chemistry::property::{Cooled, Treatment};
    use crate::models::Model;
    use crate::vocabulary::Flags;

    #[test]
    fn the_usual_doses_need_no_search() {
        use Solute::{Ammonia, Boron, CarbonDioxide, Chloride, Ethanolamine, Lithium};
        for (other, present, dosed, amount) in [
            (Boron, 0.1, Lithium, 3e-4),
            (Chloride, 0.0, Boron, 0.1),
            (CarbonDioxide, 0.0, Chloride, 1e-6),
            (Chloride, 1e-7, CarbonDioxide, 5e-6),
            (CarbonDioxide, 5e-6, Ammonia, 1e-4),
            (Ammonia, 5e-5, Ethanolamine, 1e-4),
        ] {
            let (mut mixture, listed) =
                (Mixture::new(0.0), SoluteSet::default().with(other).with(dosed));
            mixture.set(other, present);
            mixture.set(dosed, amount);
            let (medium, solutes) = (cooled_medium(Model::Iapws2024, listed), (&mixture, listed));
            let balance = balance::solve(
                balance::pure_water(&medium),
                &medium,
                solutes,
                &mut Flags::none(0.0),
            );
            let conductivity =
                Cooled::Conductivity(Treatment::Untreated).of(balance, &medium, solutes);
            for goal in [Goal::Ph(balance.ph()), Goal::Conductivity(conductivity)] {
                let found = solve(goal, (dosed, 0.0), &medium, (&mut mixture, listed));
                let (found, strength) = found.unwrap_or_else(|| panic!("{dosed:?}"));
                assert!(Real::abs(found / amount - 1.0) < 1e-10, "{dosed:?}: {found}");
                assert!(Real::abs(strength / balance.strength - 1.0) < 1e-10, "{dosed:?}");
            }
        }
    }
}

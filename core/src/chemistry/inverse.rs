//! The charge balance solved for the amount of one solute, at a given pH or conductivity.
//!
//! At a given pH and ionic strength, the dosed solute must carry the charge that the rest leaves
//! over. That gives its ions, and so its part in the ionic strength and in the conductivity, without
//! its amount. What remains is the iteration of `balance`, with the conductivity in place of the
//! charge; for a given pH, only the activity coefficients remain.

use core::array::from_fn;

use super::balance::{self, STRENGTH_LEAST};
use super::conductivity::{PER_CONDUCTANCE, onsager_slope};
use super::row::Kind;
use super::species::{Acidity, Buffer, SpeciesSum};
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

/// A sum over the species. If the activity of H+ is multiplied by x, `value` grows by `rising` (x -
/// 1) + `falling` (1 - 1 / x).
#[derive(Clone, Copy, Default)]
struct Sum {
    value: f64,
    rising: f64,
    falling: f64,
    /// The slope of `value` in gamma.
    in_gamma: f64,
}

impl Sum {
    /// This sum and `factor` times another.
    fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            value: self.value + factor * other.value,
            rising: self.rising + factor * other.rising,
            falling: self.falling + factor * other.falling,
            in_gamma: self.in_gamma + factor * other.in_gamma,
        }
    }

    /// The value after the activity of H+ is multiplied by x, and its slope in ln x there.
    fn at(self, x: f64, inverse_x: f64) -> (f64, f64) {
        let value = self.value + (x - 1.0) * (self.rising + self.falling * inverse_x);
        (value, self.rising * x + self.falling * inverse_x)
    }

    /// The x at which the value passes zero with a slope of this sign, if there is one.
    fn root(self, sign: f64) -> Option<f64> {
        let Self { value, rising, falling, .. } = Self::default().plus(sign, self);
        let middle = value - rising + falling;
        let square = middle * middle + 4.0 * rising * falling;
        let half_sum = 0.5 * (Real::sqrt(square.at_least(0.0)) + Real::abs(middle));
        let (above, below) = if middle < 0.0 { (half_sum, rising) } else { (falling, half_sum) };
        (square > 0.0 && above > 0.0 && below > 0.0).then(|| quotient(above, below))
    }
}

/// `a / b` for a positive `b`. The floor holds even if the compiler divides before `b` is checked.
fn quotient(a: f64, b: f64) -> f64 {
    a / b.at_least(1e-100)
}

/// Sums over the species of some solutes.
#[derive(Default)]
struct Sums {
    /// Sum m z, sum m z^2, and the sum of m times the molar conductance.
    sums: [Sum; 3],
    /// f of [`Medium::screening`], and its slope in gamma.
    screening: [f64; 2],
    /// The molar conductance of the last ion counted of each charge, from 1 down to -3.
    conductances: [f64; 5],
    /// The power of a solute's total with which its ions grow, unless that is 1.
    order: Option<f64>,
}

impl Sums {
    #[inline(always)]
    fn conductance(&mut self, charge: f64) -> &mut f64 {
        &mut self.conductances[((1 - charge as i32) as usize).min(4)]
    }
}

#[inlined]
impl SpeciesSum<f64> for Sums {
    #[inlined(else_never)]
    fn ion(&mut self, molality: f64, charge: f64, limiting: f64) {
        let (size, slope) = (Real::abs(charge), onsager_slope(charge, limiting));
        let conductance = size * (limiting + slope * self.screening[0]);
        *self.conductance(charge) = conductance;
        for (sum, each) in self.sums.iter_mut().zip([charge, charge * charge, conductance]) {
            sum.value += molality * each;
        }
        self.sums[2].in_gamma += molality * (size * slope * self.screening[1]);
    }

    #[inlined(else_never)]
    fn buffer(&mut self, Buffer { capacity, held, weight }: Buffer<f64>) {
        let charge = 0.5 * (weight + 1.0);
        let conductance = *self.conductance(charge) - *self.conductance(charge - 1.0);
        let falling = capacity * held;
        for (sum, per_proton) in self.sums.iter_mut().zip([1.0, weight, conductance]) {
            sum.rising += (capacity - falling) * per_proton;
            sum.falling += falling * per_proton;
            sum.in_gamma += capacity * (weight * per_proton);
        }
    }

    fn nonlinear(&mut self, order: f64) {
        self.order = Some(order);
    }
}

/// Counts `solutes`, and returns the error that remains in the B(OH)3 fraction `free`.
#[inline(never)]
fn count(
    acidity: &Acidity<f64>,
    free: &mut f64,
    medium: &Medium<f64>,
    solutes: (&Mixture<f64>, SoluteSet),
    sums: &mut Sums,
) -> f64 {
    let residual;
    (*free, residual) = acidity.count_solutes(*free, medium, solutes, sums);
    Real::abs(residual)
}

/// The molality of the `dosed` solute, above `least`, at which the `listed` solutes meet `goal`;
/// and their ionic strength. It is `None` unless the iteration finds that amount, and no other could
/// be meant. The dosed solute's amount in `mixture` is overwritten.
pub fn solve(
    goal: Goal,
    dosed: Solute,
    least: f64,
    medium: &Medium<f64>,
    (mixture, listed): (&mut Mixture<f64>, SoluteSet),
) -> Option<(f64, f64)> {
    let Unknowns { mut h, mut gamma, mut free } = balance::pure_water(medium);
    match goal {
        Goal::Ph(ph) if listed.has(dosed) && (ph + 1.0).within(0.0, 16.0) => h = Real::exp10(-ph),
        Goal::Conductivity(_) if listed.has(dosed) => {}
        _ => return None,
    }
    // The sign of the dosed solute's charge. A dose moves ln h the other way.
    let sign = if is_base(dosed) { 1.0 } else { -1.0 };
    let (per_gamma, mut trial) = (medium.screening(1.0), FIRST_TRIAL);
    for _ in 0..STEPS {
        mixture.set(dosed, trial);
        let acidity = Acidity::new(Unknowns { h, gamma, free }, medium);
        let none = || Sums { screening: [gamma * per_gamma, per_gamma], ..Sums::default() };
        let (mut own, mut rest) = (none(), none());
        let only = SoluteSet::default().with(dosed);
        let mut size = count(&acidity, &mut free, medium, (mixture, only), &mut own);
        size += count(&acidity, &mut free, medium, (mixture, listed.without(dosed)), &mut rest);
        acidity.count_water(&mut rest);

        // The charges add up to zero with `scale` times the dosed solute's ions. Each sum then gets
        // the slopes that it has while the dose keeps them so.
        let per_charge = sign * quotient(1.0, sign * own.sums[0].value);
        let scale = -rest.sums[0].value * per_charge;
        let [charge, squares, conductance] = from_fn(|i| rest.sums[i].plus(scale, own.sums[i]));
        let squares = squares.plus(-own.sums[1].value * per_charge, charge);
        let mut conductance = conductance.plus(-own.sums[2].value * per_charge, charge);

        // While the goal is met, ln h falls by `coupling` for each unit of gamma. `response` is the
        // slope of the goal's logarithm in ln h.
        let (mut x, mut inverse_x, mut coupling, mut response) = (1.0, 1.0, 0.0, 1.0);
        if let Goal::Conductivity(conductivity) = goal {
            let wanted = conductivity * (1.0 / PER_CONDUCTANCE);
            conductance.value -= wanted;
            x = conductance.root(-sign)?.at_least(1e-4).at_most(1e4);
            inverse_x = x.recip();
            let slope = -sign * conductance.at(x, inverse_x).1;
            let in_gamma = if x.within(0.5, 2.0) { conductance.in_gamma } else { 0.0 };
            (coupling, response) = (-sign * quotient(in_gamma, slope), slope / wanted);
        }
        let (doubled, in_ln_h) = squares.at(x, inverse_x);
        let strength = (0.5 * doubled).at_least(STRENGTH_LEAST);
        let stiffness = 0.5 * (squares.in_gamma - in_ln_h * coupling);
        let (next_gamma, slope) = medium.activity(strength);
        let feedback =
            if x.within(0.5, 2.0) && strength > STRENGTH_LEAST { slope * stiffness } else { 0.0 };
        let d_gamma = (next_gamma - gamma) / (1.0 - feedback).at_least(0.5);
        let d_ln_h = (-coupling * d_gamma).at_least(-1.0).at_most(1.0);
        let factor = x * (1.0 + d_ln_h + 0.5 * d_ln_h * d_ln_h);

        size =
            size.greater(Real::abs(x - 1.0)).greater(Real::abs(d_gamma)).greater(Real::abs(d_ln_h));
        let capacity = charge.rising + charge.falling;
        let moved = charge.at(factor, factor.recip()).0 + charge.in_gamma * d_gamma;
        let next_scale = scale - (moved - charge.value) * per_charge;
        let order = own.order.unwrap_or(1.0);
        if own.order.is_some() {
            size = size.greater(Real::abs(next_scale - 1.0));
        }
        if size < SETTLED {
            let amount = trial * (next_scale + (order - 1.0)) / order;
            let effect = (amount - least) * sign * own.sums[0].value * response;
            let is_clear = effect > EFFECT_LEAST * trial * capacity && feedback < 0.5;
            let is_last = match goal {
                Goal::Ph(_) => true,
                Goal::Conductivity(_) => {
                    mixture.set(dosed, amount.at_least(1e-30).at_most(10.0));
                    keeps_rising(dosed, &acidity, free, medium, (mixture, listed))
                }
            };
            return (is_clear && is_last).then_some((amount, strength + stiffness * d_gamma));
        }
        if own.order.is_some() && next_scale > 1e-100 {
            trial *= Real::pow(next_scale.at_least(1e-6).at_most(1e6), order.recip());
            trial = trial.at_least(1e-15).at_most(2.0 * dosed.most());
        }
        (h, gamma) = (h * factor, (gamma + d_gamma).at_least(0.0));
        if !h.within(1e-15, 10.0) {
            break;
        }
    }
    None
}

fn is_base(solute: Solute) -> bool {
    matches!(solute.data().kind, Kind::Alkali | Kind::Base)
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
        is_base(solute) == is_base(dosed) && reactions > usize::from(solute == dosed)
    });
    let mut ions = Sums::default();
    count(acidity, &mut free, medium, (mixture, rivals), &mut ions);
    let set_free = if is_base(dosed) { acidity.hydroxide } else { acidity.hydrogen };
    Real::abs(ions.sums[0].value) < 3.0 * set_free
}

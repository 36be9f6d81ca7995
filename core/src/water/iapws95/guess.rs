//! Where the density solver starts, from fitted surfaces. Every guess is a delta, and `ideal` is the
//! ideal gas's.

use super::guess_tables as table;
use super::rough::T_SPLIT;
use crate::numeric::{Lanes, Mask, horner, surface, unroll};
use crate::water::{Conditions, TC};

/// Above this temperature, in K, the terms for the critical region no longer count.
const T_FAR: f64 = 800.0;
/// The steps on the stand-in for the equation of state near the critical point.
const CRITICAL_STEPS: usize = 3;

/// The pressure at the critical density, roughly.
#[inlined]
fn isochore<L: Lanes>(t: L) -> L {
    horner(&table::CRITICAL_ISOCHORE, t.at_least(T_SPLIT) - TC)
}

/// The lanes that have a close guess, from which one step finishes.
#[derive(Clone, Copy)]
pub struct Zones<L: Lanes> {
    cool_liquid: L::Mask,
    compressed: L::Mask,
    dilute: L::Mask,
}

#[inlined]
impl<L: Lanes> Zones<L> {
    pub fn of(Conditions { t, p, p_sat, liquid, .. }: Conditions<L>) -> Self {
        let (cool_liquid, none) = (liquid & !t.above(T_SPLIT), t.everywhere(false));
        if !(!cool_liquid).any() {
            return Self { cool_liquid, compressed: none, dilute: none };
        }
        let (supercritical, p_isochore) = (!t.below(TC), isochore(t));
        let above = horner(&table::COMPRESSED_LEAST, p_isochore).less_than(p);
        let below = p.less_than(L::select(supercritical, p_isochore, p_sat) * table::DILUTE_MOST);
        let compressed = above & !cool_liquid & (liquid | supercritical);
        Self { cool_liquid, compressed, dilute: below & !liquid }
    }

    pub fn all(self) -> L::Mask {
        self.cool_liquid | self.compressed | self.dilute
    }

    /// A number from 1 to 7, in the bits of each lane. Lanes that share it need the same work.
    pub fn route(self, t: L) -> L {
        let none = t.constant_bits(0);
        let warmth =
            L::select(t.below(TC), t.constant_bits(2), none.or_bits_where(t.below(T_FAR), 1));
        let thin = warmth.add_bits(L::select(self.dilute, t.constant_bits(2), t.constant_bits(5)));
        L::select(self.cool_liquid | self.compressed, t.constant_bits(1), thin)
    }

    /// The guess in the lanes of any zone, good to four or five digits.
    pub fn close(self, Conditions { t, p, p_sat, .. }: Conditions<L>, tau: L, ideal: L) -> L {
        let mut delta = tau;
        if self.cool_liquid.any() {
            let s = (p + horner(&table::LIQUID_OFFSET, t)).at_least(1e5).sqrt().sqrt();
            delta = surface(
                &table::LIQUID,
                horner(&table::SCALED_ROOT, s),
                horner(&table::LIQUID_X, t),
            );
        }
        if self.compressed.any() {
            let s = horner(&table::SCALED_ROOT, (p - isochore(t)).at_least(0.0).sqrt().sqrt());
            delta = L::select(self.compressed, surface(&table::COMPRESSED, s, tau), delta);
        }
        let (vapor, gas) = (self.dilute & t.below(TC), self.dilute & !t.below(TC));
        if vapor.any() {
            let r = p / p_sat;
            delta =
                L::select(vapor, ideal * (r * surface(&table::DILUTE_VAPOR, r, tau) + 1.0), delta);
        }
        if gas.any() {
            let r = p / isochore(t);
            delta = L::select(gas, ideal * (r * surface(&table::DILUTE_GAS, r, tau) + 1.0), delta);
        }
        delta
    }
}

/// A guess for anything but the liquid up to [`T_SPLIT`], good to a few percent off the critical
/// point.
#[inlined(else_never)]
pub fn loose<L: Lanes>(conditions: Conditions<L>, tau: L, ideal: L) -> L {
    let Conditions { t, p, p_sat, liquid, wanted, .. } = conditions;
    let (supercritical, p_isochore, mut delta) = (!t.below(TC), isochore(t), tau);
    let dense = liquid | (supercritical & p_isochore.less_than(p));
    if (wanted & dense).any() {
        delta = surface(&table::DENSE, (p - p_isochore).at_least(0.0).sqrt().sqrt(), tau);
    }
    let thin = wanted & !dense;
    if thin.any() {
        let s = (-(p / L::select(supercritical, p_isochore, p_sat)) + 1.0).at_least(0.0).sqrt();
        if (thin & supercritical).any() {
            delta = L::select(thin, ideal * surface(&table::GAS, s, tau), delta);
        }
        if (thin & !supercritical).any() {
            delta = L::select(thin & !supercritical, ideal * surface(&table::VAPOR, s, tau), delta);
        }
    }
    delta
}

/// A [`loose`] guess, improved around the critical point by Halley's steps on a polynomial that
/// follows the equation of state there at a tenth of its cost.
#[inlined(else_never)]
pub fn near_critical<L: Lanes>(
    Conditions { t, wanted, .. }: Conditions<L>,
    tau: L,
    ideal: L,
    delta: L,
) -> L {
    const TERMS: usize = table::CRITICAL.len();
    let [t_most, least, most] = table::CRITICAL_REACH;
    let near = wanted & t.within(T_SPLIT, t_most) & delta.within(least, most);
    if !near.any() {
        return delta;
    }
    let mut c = [tau; TERMS];
    unroll!(TERMS, up to 18, |i| c[i] = horner(&table::CRITICAL[i], tau - 1.0));
    let mut better = delta;
    for _ in 0..CRITICAL_STEPS {
        better = better.at_least(least).at_most(most);
        let (u, zero) = (better - 1.0, tau.constant(0.0));
        let (mut f0, mut f1, mut f2) = (zero, zero, zero);
        unroll!(TERMS, up to 18, |i| (f0, f1, f2) = (f0 * u + c[TERMS - 1 - i], f1 * u + f0, f2 * u + f1));
        let (f0, f1) = (f0 - ideal, f1.at_least(1e-6));
        let step = f0 * f1 / (f1 * f1 - f0 * f2).greater(f1 * f1 * 0.5);
        better = better - step.at_least(-0.2).at_most(0.2);
    }
    L::select(near, better, delta)
}

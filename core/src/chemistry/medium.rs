//! The constants of a solution that depend on the water alone.

use core::f64::consts::LN_10;

use super::solute::REACTIONS;
use super::{Setting, Solute, SoluteSet, Solvent};
use crate::models::Model;
use crate::numeric::{Lanes, Real, out_of_line};
use crate::water::permittivity::permittivity;

/// The cooled sample's temperature, K.
pub const T_25: f64 = 298.15;
/// The cooled sample's density in kg/m3, whatever the equation of state.
pub const RHO_25: f64 = 997.0476;

/// What the balance needs to know of the water: Kw, the Debye-Hueckel constant, and the equilibrium
/// constants of the listed solutes.
pub struct Medium<R> {
    /// The activity of H+ in pure water, which is the square root of Kw.
    pub neutral: R,
    /// The Debye-Hueckel constant A, (kg/mol)^(1/2).
    pub a: R,
    constants: [R; REACTIONS],
}

#[inlined]
impl<R: Real> Medium<R> {
    /// The medium for the `listed` solutes.
    #[inlined(else_never)]
    pub fn new(Solvent { t, rho, pkw }: Solvent<R>, listed: SoluteSet) -> Self {
        let epsilon_t = out_of_line!(vector t.value(), permittivity(t, rho)) * t;
        let a = (rho * 1e-3 / (epsilon_t.squared() * epsilon_t)).sqrt() * 1.8248e6;
        let mut medium = Self { neutral: (pkw * -0.5).exp10(), a, constants: [t; REACTIONS] };
        let (inverse_t, lg_t) = (t.recip(), t.lg());
        for solute in listed {
            for (n, &[a, b, c, d]) in solute.data().reactions.iter().enumerate() {
                medium.constants[solute.reaction(n)] =
                    (inverse_t * b + a + (lg_t * c + t * d)).exp10();
            }
        }
        medium
    }

    /// The equilibrium constant of a listed solute's `n`-th reaction.
    pub fn constant(&self, solute: Solute, n: usize) -> R {
        self.constants[solute.reaction(n)]
    }

    /// gamma = ln(10) A f at the ionic strength I, and its slope in I. The activity coefficient of
    /// an ion of charge z is exp(-gamma z^2), and f = sqrt(I) / (1 + 1.5 sqrt(I)).
    pub fn activity(&self, strength: R) -> (R, R) {
        let root = strength.sqrt();
        let w = (root + strength * 1.5).recip();
        let scaled = self.a * LN_10 * w;
        (scaled * strength, scaled * w * (root * 0.5))
    }

    /// f = sqrt(I) / (1 + 1.5 sqrt(I)) of the ionic strength I, recovered from `gamma` = ln(10) A
    /// f.
    pub fn screening(&self, gamma: R) -> R {
        gamma / (self.a * LN_10)
    }
}

impl<L: Lanes> Medium<L> {
    /// The medium of a solution at its own state, for the `listed` solutes.
    #[inlined]
    pub fn at(setting: &Setting<L>, listed: SoluteSet) -> Self {
        Self::new(setting.solvent, listed)
    }
}

impl Medium<f64> {
    /// This medium for the `listed` solutes, in every lane.
    #[inlined]
    pub fn in_lanes<L: Lanes>(&self, like: L, listed: SoluteSet) -> Medium<L> {
        let (neutral, a) = (like.constant(self.neutral), like.constant(self.a));
        let mut medium = Medium { neutral, a, constants: [a; REACTIONS] };
        for solute in listed {
            for n in 0..solute.data().reactions.len() {
                medium.constants[solute.reaction(n)] = like.constant(self.constant(solute, n));
            }
        }
        medium
    }
}

/// [`Medium::at`] for one lane, compiled once.
#[inline(never)]
pub fn medium_of(setting: &Setting<f64>, listed: SoluteSet) -> Medium<f64> {
    Medium::at(setting, listed)
}

/// The water of a cooled sample.
#[inline(always)]
pub fn cooled_water(model: Model) -> Solvent<f64> {
    Solvent { t: T_25, rho: RHO_25, pkw: model.equation(T_25, RHO_25) }
}

/// The medium of a cooled sample that holds the `listed` solutes.
#[inline(never)]
pub fn cooled_medium(model: Model, listed: SoluteSet) -> Medium<f64> {
    Medium::new(cooled_water(model), listed)
}

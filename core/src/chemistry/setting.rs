//! What sets the constants of a solution.

use super::Solute;
use crate::numeric::Lanes;
use crate::vocabulary::limits::upper;

/// Liquid water: its temperature in K, its density in kg/m3, and pKw.
#[derive(Clone, Copy)]
pub struct Solvent<R> {
    pub t: R,
    pub rho: R,
    pub pkw: R,
}

/// All that a solution's [`Medium`](super::Medium) follows from.
#[derive(Clone, Copy)]
pub struct Setting<L> {
    pub solvent: Solvent<L>,
}

#[inlined]
impl<L: Lanes> Setting<L> {
    pub fn neutral_ph(&self) -> L {
        self.solvent.pkw * 0.5
    }

    /// The lanes that are above the temperature to which a solute's constants were checked.
    pub fn is_unchecked(&self, solute: Solute) -> L::Mask {
        self.solvent.t.above(upper(solute.checked_to()))
    }
}

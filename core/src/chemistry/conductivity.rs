//! A sample that has been cooled to 25 C, and its conductivity.

use super::medium::{Medium, Solvent};
use super::species::{self, SpeciesSum, Unknowns};
use super::{Mixture, SoluteSet};
use crate::models::Model;
use crate::numeric::Lanes;

/// The cooled sample's temperature, K.
const T_25: f64 = 298.15;
/// The cooled sample's density in kg/m3, whatever the equation of state.
const RHO_25: f64 = 997.0476;

/// pKw of the cooled sample.
#[inline(never)]
pub fn pkw_25(model: Model) -> f64 {
    model.equation(T_25, RHO_25)
}

/// The cooled sample's water.
#[inlined]
pub fn cooled<L: Lanes>(like: L, pkw_25: f64) -> Solvent<L> {
    Solvent { t: like.constant(T_25), rho: like.constant(RHO_25), pkw: like.constant(pkw_25) }
}

/// The sum over the ions in Onsager's limiting law, m |z| (L - |z| (0.2297 L + 30.32) f), with
/// molality m, charge z, limiting conductance L, and f from [`Medium::screening`].
struct Conductance<L> {
    f: L,
    sum: L,
}

#[inlined]
impl<L: Lanes> SpeciesSum<L> for Conductance<L> {
    fn ion(&mut self, molality: L, charge: f64, limiting: f64) {
        let size = charge.abs();
        let conductance = self.f * (-size * (0.2297 * limiting + 30.32)) + limiting;
        self.sum = self.sum + molality * size * conductance;
    }
}

/// The conductivity in S/m of a cooled sample, given the `unknowns` that solve its balance.
#[inlined(else_never)]
pub fn conductivity<L: Lanes>(
    unknowns: Unknowns<L>,
    medium: &Medium<L>,
    solutes: (&Mixture<L>, SoluteSet),
) -> L {
    let mut sums =
        Conductance { f: medium.screening(unknowns.gamma), sum: unknowns.h.constant(0.0) };
    species::count(unknowns, medium, solutes, &mut sums);
    sums.sum * (1e-4 * RHO_25)
}

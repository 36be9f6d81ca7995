//! A sample that has been cooled to 25 C, and its conductivity.

use super::medium::{Medium, Solvent};
use super::property::{Cooled, Treatment};
use super::row::Kind;
use super::species::{self, SpeciesSum, Unknowns};
use super::{Balance, Mixture, SoluteSet};
use crate::models::Model;
use crate::numeric::{Lanes, out_of_line};

/// The cooled sample's temperature, K.
const T_25: f64 = 298.15;
/// The cooled sample's density in kg/m3, whatever the equation of state.
const RHO_25: f64 = 997.0476;
/// The conductivity in S/m of 1 mol/kg of an ion whose molar conductance is 1 S cm2/mol.
pub const PER_CONDUCTANCE: f64 = 1e-4 * RHO_25;

/// The medium of a cooled sample that holds the `listed` solutes.
#[inline(never)]
pub fn cooled_medium(model: Model, listed: SoluteSet) -> Medium<f64> {
    Medium::new(cooled_water(model), listed)
}

/// The water of a cooled sample.
#[inline(always)]
pub fn cooled_water(model: Model) -> Solvent<f64> {
    Solvent { t: T_25, rho: RHO_25, pkw: model.equation(T_25, RHO_25) }
}

impl Cooled {
    /// Those of the `listed` solutes that are still in the sample when this is measured.
    pub fn remaining(self, listed: SoluteSet) -> SoluteSet {
        let degassed = match self {
            Self::Ph | Self::Conductivity(Treatment::Untreated) => return listed,
            Self::Conductivity(Treatment::Exchanged) => false,
            Self::Conductivity(Treatment::Degassed) => true,
        };
        listed.such_that(|solute| match solute.data().kind {
            Kind::Alkali | Kind::Base => false,
            Kind::Acid { volatile, .. } => !(volatile && degassed),
            Kind::Boron => true,
        })
    }

    /// This property of a cooled sample, given the `balance` of its remaining `solutes`.
    #[inlined]
    pub fn of<L: Lanes>(
        self,
        balance: Balance<L>,
        medium: &Medium<L>,
        solutes: (&Mixture<L>, SoluteSet),
    ) -> L {
        match self {
            Self::Ph => balance.ph(),
            Self::Conductivity(_) => {
                out_of_line!(balance.strength, conductivity(balance.unknowns, medium, solutes))
            }
        }
    }
}

/// The slope in f of an ion's conductance per equivalent, by Onsager's limiting law: L - |z| (0.2297
/// L + 30.32) f, with charge z, limiting conductance L, and f from [`Medium::screening`].
#[inline(always)]
pub fn onsager_slope(charge: f64, limiting: f64) -> f64 {
    -charge.abs() * (0.2297 * limiting + 30.32)
}

/// The sum over the ions of m |z| times the conductance per equivalent, with molality m.
struct Conductance<L> {
    f: L,
    sum: L,
}

#[inlined]
impl<L: Lanes> SpeciesSum<L> for Conductance<L> {
    fn ion(&mut self, molality: L, charge: f64, limiting: f64) {
        let conductance = self.f * onsager_slope(charge, limiting) + limiting;
        self.sum = self.sum + molality * charge.abs() * conductance;
    }
}

/// The conductivity in S/m of a cooled sample, given the `unknowns` that solve its balance.
#[inlined]
fn conductivity<L: Lanes>(
    unknowns: Unknowns<L>,
    medium: &Medium<L>,
    solutes: (&Mixture<L>, SoluteSet),
) -> L {
    let mut sums =
        Conductance { f: medium.screening(unknowns.gamma), sum: unknowns.h.constant(0.0) };
    species::count(unknowns, medium, solutes, &mut sums);
    sums.sum * PER_CONDUCTANCE
}

//! A solution at equilibrium, and the properties that follow from its balance.

use super::property::Direct;
use super::warnings::warn_of_solutes;
use super::{Balance, Medium, Mixture, Setting, Solvent, Unknowns, balance};
use crate::numeric::{Lanes, Series, out_of_line};
use crate::vocabulary::Flags;

/// A solution at equilibrium at its own temperature and pressure.
pub struct Equilibrium<'a, L> {
    pub setting: Setting<L>,
    pub mixture: &'a Mixture<L>,
    pub balance: Balance<L>,
}

#[inlined]
impl<'a, L: Lanes> Equilibrium<'a, L> {
    /// Solves the charge balance, flags the lanes that do not converge, and raises the warnings.
    #[inlined(else_never)]
    pub fn new(setting: Setting<L>, mixture: &'a Mixture<L>, flags: &mut Flags<L>) -> Self {
        let medium = Medium::at(&setting, mixture.listed);
        let start = balance::pure_water(&medium);
        let balance = balance::solve(start, &medium, (mixture, mixture.listed), flags);
        warn_of_solutes(&setting, &balance, &medium, mixture, flags);
        Self { setting, mixture, balance }
    }

    /// A property that follows from this balance alone.
    pub fn direct_property(&self, property: Direct) -> L {
        match property {
            Direct::Ph => self.balance.ph(),
            Direct::PhAboveNeutral => self.balance.ph() - self.setting.neutral_ph(),
            Direct::IonicStrength => self.balance.strength,
        }
    }

    /// The slope of pH in temperature at constant pressure, from the slopes of density and of pKw.
    pub fn dph_dt(&self, slopes: [L; 2]) -> L {
        out_of_line!(self.balance.strength, self.step_along_isobar(slopes))
    }

    /// Differentiates the balance implicitly, by one Newton step on series in temperature.
    fn step_along_isobar(&self, [drho_dt, dpkw_dt]: [L; 2]) -> L {
        let (Solvent { t, rho, pkw }, Unknowns { h, gamma, free }) =
            (self.setting.solvent, self.balance.unknowns);
        let solvent = Solvent::<Series<L, 2>> {
            t: Series::line(t, t.constant(1.0)),
            rho: Series::line(rho, drho_dt),
            pkw: Series::line(pkw, dpkw_dt),
        };
        let unknowns =
            Unknowns { h: Series::flat(h), gamma: Series::flat(gamma), free: Series::flat(free) };
        let listed = self.mixture.listed;
        balance::step(unknowns, &Medium::new(solvent, listed), (self.mixture, listed)).0.ph().0[1]
    }
}

//! A solution at equilibrium: its limits, its warnings, and the properties that follow from its
//! balance.

use super::medium::Medium;
use super::property::Direct;
use super::{Balance, Mixture, Solvent, Unknowns, balance};
use crate::numeric::{Lanes, Series, out_of_line};
use crate::state::{self, Options, Phase, State};
use crate::vocabulary::limits::{T_ICE, lower, upper};
use crate::vocabulary::{Checked, Error, Flag, Flags, Input, keep_density, replace};

/// The lowest and the highest temperature of a solution, K.
pub const SOLUTION_TEMPERATURES: (f64, f64) = (T_ICE, 633.15);
/// The highest pressure of a solution, Pa.
pub const SOLUTION_P_MOST: f64 = 100e6;
/// Above this temperature, in K, the equilibrium constants are extrapolated.
const T_CHECKED: f64 = 623.15;
/// Above this pressure, in Pa, the equilibrium constants are extrapolated.
const P_CHECKED: f64 = 50e6;
/// Above this value of I A^4, in mol/kg, the neglected ion pairs begin to matter. I is the ionic
/// strength, and A the Debye-Hueckel constant.
const DILUTE_MOST: f64 = 0.008;

/// The options with the liquid phase imposed. A given density, an imposed vapor, or anything that
/// this build leaves out is [`Error::Options`].
#[inline(always)]
pub fn liquid_options<T>(input: &Input<T>, options: Options) -> Result<Options, Error> {
    let liquid = options.phase != Phase::Vapor && !matches!(input, Input::TRho { .. });
    if !(cfg!(feature = "chemistry") && liquid) {
        return Err(Error::Options);
    }
    state::check_built(input, options)?;
    Ok(options.with_phase(Phase::Liquid))
}

#[inlined]
impl<L: Lanes> Solvent<L> {
    /// The water of `state`, checked against the limits of a solution. Errors and warnings are
    /// raised in `state`, and a refused lane gets stand-in values.
    pub fn checked(state: &mut State<L>, pkw: L) -> Self {
        let State { t, p, rho, flags, .. } = state;
        let p = p.unwrap_or(*t);
        let (t_least, t_most) = SOLUTION_TEMPERATURES;
        flags.raise(!t.within(lower(t_least), upper(t_most)), Flag::error(Error::Temperature));
        flags.raise(p.above(upper(SOLUTION_P_MOST)), Flag::error(Error::Pressure));
        flags.raise(t.above(upper(T_CHECKED)) | p.above(upper(P_CHECKED)), Flag::EXTRAPOLATED);
        let valid = flags.valid();
        let t = replace(valid, *t, Checked::T.stand_in);
        Self { t, rho: keep_density(valid, *rho), pkw: replace(valid, pkw, 14.0) }
    }

    pub fn neutral_ph(&self) -> L {
        self.pkw * 0.5
    }
}

/// Whether the neglected ion pairs matter at this ionic strength.
#[inlined]
pub fn is_concentrated<L: Lanes>(strength: L, medium: &Medium<L>) -> L::Mask {
    (strength * medium.a.squared().squared()).above(DILUTE_MOST)
}

/// A solution at equilibrium at its own temperature and pressure.
pub struct Equilibrium<'a, L> {
    pub solvent: Solvent<L>,
    pub mixture: &'a Mixture<L>,
    pub balance: Balance<L>,
}

#[inlined]
impl<'a, L: Lanes> Equilibrium<'a, L> {
    /// Solves the charge balance, and flags the lanes that do not converge or are too concentrated.
    #[inlined(else_never)]
    pub fn new(solvent: Solvent<L>, mixture: &'a Mixture<L>, flags: &mut Flags<L>) -> Self {
        let medium = Medium::new(solvent, mixture.listed);
        let start = balance::pure_water(&medium);
        let balance = balance::solve(start, &medium, (mixture, mixture.listed), flags);
        flags.raise(is_concentrated(balance.strength, &medium), Flag::CONCENTRATED);
        Self { solvent, mixture, balance }
    }

    /// A property that follows from this balance alone.
    pub fn direct_property(&self, property: Direct) -> L {
        match property {
            Direct::Ph => self.balance.ph(),
            Direct::PhAboveNeutral => self.balance.ph() - self.solvent.neutral_ph(),
            Direct::IonicStrength => self.balance.strength,
        }
    }

    /// The slope of pH in temperature at constant pressure, from the slopes of density and of pKw.
    pub fn dph_dt(&self, slopes: [L; 2]) -> L {
        out_of_line!(self.solvent.t, self.step_along_isobar(slopes))
    }

    /// Differentiates the balance implicitly, by one Newton step on series in temperature.
    fn step_along_isobar(&self, [drho_dt, dpkw_dt]: [L; 2]) -> L {
        let (Solvent { t, rho, pkw }, Unknowns { h, gamma, free }) =
            (self.solvent, self.balance.unknowns);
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

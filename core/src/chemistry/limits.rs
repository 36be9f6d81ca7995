//! The states and options that a solution can have.

use super::amounts::NEGLIGIBLE;
use super::{SolutionInput, Solvent};
use crate::numeric::Lanes;
use crate::state::{self, Options, Phase, State};
use crate::vocabulary::limits::{T_ICE, lower, upper};
use crate::vocabulary::{
    Checked, Error, Flag, Flags, Input, checked_about_zero, keep_density, replace,
};

/// The lowest and the highest temperature of a solution, K.
pub const SOLUTION_TEMPERATURES: (f64, f64) = (T_ICE, 633.15);
/// The highest pressure of a solution, Pa.
pub const SOLUTION_P_MOST: f64 = 100e6;
/// The highest quality of wet steam.
pub const QUALITY_MOST: f64 = 0.9999;
/// A negative quality of at most this size is a host's round-off, and counts as 0.
const QUALITY_ROUND_OFF: f64 = 1e-7;
/// Above this temperature, in K, the equilibrium constants are extrapolated.
const T_CHECKED: f64 = 623.15;
/// Above this pressure, in Pa, the equilibrium constants are extrapolated.
const P_CHECKED: f64 = 50e6;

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

/// [`liquid_options`] for any kind of state, with or without the caller's constants.
#[inline(always)]
pub fn solution_options<T: Copy>(
    input: SolutionInput<T>,
    options: Options,
    has_constants: bool,
) -> Result<Options, Error> {
    if !cfg!(feature = "simulator") && (has_constants || input.quality().is_some()) {
        return Err(Error::Options);
    }
    liquid_options(&input.liquid(), options)
}

/// The quality `x` if it is within its limits; otherwise 0, and [`Error::Quality`] is raised.
#[inline(always)]
pub fn checked_quality(x: f64, flags: &mut Flags<f64>) -> f64 {
    let refusal = Checked { error: Error::Quality, stand_in: 0.0 };
    let x = checked_about_zero(x, (-QUALITY_ROUND_OFF, QUALITY_MOST), refusal, flags);
    replace(x.within(NEGLIGIBLE, 1.0), x, 0.0)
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
}

//! From what the caller knows to a checked temperature and density.

pub mod from_density;
pub mod from_pressure;
pub mod on_saturation;
mod options;

pub use options::{EquationOfState, Options, Phase};

use crate::numeric::Lanes;
use crate::vocabulary::{Checked, Error, Flag, Flags, Input, Warnings, keep_density, replace};
use crate::water::iapws95::Iapws95;
use crate::water::if97::If97;
use crate::water::{Density, Response, SteamTable};

/// A state of water in each lane, in K, Pa and kg/m3.
#[derive(Clone, Copy)]
pub struct State<L> {
    pub t: L,
    /// Not known if the density was given.
    pub p: Option<L>,
    pub rho: L,
    pub flags: Flags<L>,
    /// The evaluations that the slowest lane's solver took.
    pub steps: u32,
}

/// Refuses options that this build leaves out.
#[inline(always)]
pub fn check_built<T>(input: &Input<T>, options: Options) -> Result<(), Error> {
    let model = options.model.is_built();
    let equation_of_state = match options.equation_of_state {
        EquationOfState::Iapws95 => cfg!(feature = "iapws95"),
        EquationOfState::If97 => cfg!(feature = "if97"),
    };
    let given_density = matches!(input, Input::TRho { .. });
    if model && (equation_of_state || given_density) { Ok(()) } else { Err(Error::Options) }
}

/// Whether options that passed [`check_built`] choose IF97. It is a constant in a build with one
/// equation of state, so the other's code is left out.
#[inline(always)]
pub fn uses_if97(options: Options) -> bool {
    let chosen = options.equation_of_state == EquationOfState::If97;
    cfg!(feature = "if97") && (chosen || !cfg!(feature = "iapws95"))
}

#[inlined]
impl<L: Lanes> State<L> {
    /// The state that `input` names. The options must have passed [`check_built`].
    pub fn new(input: Input<L>, options: Options, step_limit: u32) -> Self {
        let has_pressure = cfg!(any(feature = "iapws95", feature = "if97"));
        match input {
            Input::Tp { t, p } if has_pressure => Self::at_pressure(t, p, options, step_limit),
            Input::SatT { t: given } | Input::SatP { p: given } if has_pressure => {
                Self::saturated(given, matches!(input, Input::SatT { .. }), options, step_limit)
            }
            _ => {
                let (t, rho) = input.parts();
                from_density::state(t, rho.unwrap_or(t))
            }
        }
    }

    pub fn at_pressure(t: L, p: L, options: Options, step_limit: u32) -> Self {
        if uses_if97(options) {
            from_pressure::state::<L, If97>(t, p, options.phase, step_limit)
        } else {
            from_pressure::state::<L, Iapws95>(t, p, options.phase, step_limit)
        }
    }

    /// The state on saturation at a `given` temperature, or else pressure.
    pub fn saturated(given: L, is_temperature: bool, options: Options, step_limit: u32) -> Self {
        if uses_if97(options) {
            on_saturation::state::<L, If97>(given, is_temperature, options.phase, step_limit)
        } else {
            on_saturation::state::<L, Iapws95>(given, is_temperature, options.phase, step_limit)
        }
    }

    /// The state with stand-in values, those of cold water, in the lanes that have an error.
    pub fn with_stand_ins(self) -> Self {
        let (Self { t, p, rho, .. }, valid) = (self, self.flags.valid());
        let stand_in = replace(valid, p.unwrap_or(t), Checked::P.stand_in);
        let (t, rho) = (replace(valid, t, Checked::T.stand_in), keep_density(valid, rho));
        Self { t, p: p.and(Some(stand_in)), rho, ..self }
    }

    /// The slopes of density, by the equation of state that gave the density. A given density uses
    /// IAPWS-95, and gets None in a build without it.
    #[inlined(else_never)]
    pub fn response<const N: usize>(&self, options: Options) -> Option<Response<L, N>> {
        let Self { t, p, rho, flags, .. } = *self;
        match p {
            Some(p) if uses_if97(options) => Some(If97::response(t, p, rho)),
            _ if !cfg!(feature = "iapws95") => None,
            _ => {
                let dome = flags.has(Flag::DOME);
                let response = Iapws95::response(t, t, keep_density(!dome, rho));
                Some(Response { infinite: response.infinite | dome, ..response })
            }
        }
    }

    /// The state with the density that was found, or with the reason why none was.
    fn solved(t: L, p: L, density: Density<L>, mut flags: Flags<L>) -> Self {
        flags.raise(density.absent, Flag::error(Error::NoSuchPhase));
        flags.raise(density.failed, Flag::error(Error::NoConvergence));
        let rho = keep_density(flags.valid(), density.rho);
        Self { t, p: Some(p), rho, flags, steps: density.steps }
    }
}

/// pKw at a state that [`solved`] gave.
#[inline(never)]
pub fn equation(options: Options, state: &State<f64>) -> f64 {
    options.model.equation(state.t, state.rho)
}

/// The state that `input` names and its warnings, or the error if the library or the model refuses
/// it.
#[inline(never)]
pub fn solved(
    input: Input,
    options: Options,
    step_limit: u32,
) -> Result<(State<f64>, Warnings), Error> {
    check_built(&input, options)?;
    let state = flagged(input, options, step_limit);
    Ok((state, state.flags.result()?))
}

/// The state that `input` names, with any error left in its flags. The options must have passed
/// [`check_built`].
#[inline(never)]
pub fn flagged(input: Input, options: Options, step_limit: u32) -> State<f64> {
    let mut state = State::new(input, options, step_limit);
    state.rho = options.model.check_range(state.t, state.rho, &mut state.flags);
    state
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::root::STEP_LIMIT;

    #[test]
    fn every_solver_reports_running_out_of_steps() {
        let if97 = Options::DEFAULT.with_equation_of_state(EquationOfState::If97);
        let critical = Input::Tp { t: 647.1, p: 22.065e6 };
        let vapor = if97.with_phase(Phase::Vapor);
        // One of the two saturated phases needs region 3's spinodal solver.
        let saturated = Input::SatT { t: 647.0 };
        for (input, options) in
            [(critical, Options::DEFAULT), (critical, if97), (saturated, if97), (saturated, vapor)]
        {
            assert!(solved(input, options, STEP_LIMIT).is_ok());
            assert_eq!(solved(input, options, 1).err(), Some(Error::NoConvergence));
        }
    }
}

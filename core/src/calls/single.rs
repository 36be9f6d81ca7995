//! pKw of one state.

use crate::numeric::root::STEP_LIMIT;
use crate::state::{Options, State, check_built, equation, from_density, solved};
use crate::vocabulary::{Answer, Error, Input};

/// pKw, which is -log10 of the ion product on the molal scale.
///
/// ```
/// use ionprod_core::{Error, Input, Options, Warnings, pkw};
///
/// let steam = pkw(Input::Tp { t: 373.15, p: 101_325.0 }, Options::DEFAULT)?;
/// assert!((steam.value - 47.252780).abs() < 1e-6);
/// assert_eq!(steam.warnings, Warnings::LOW_DENSITY);
///
/// assert_eq!(pkw(Input::SatT { t: 25.0 }, Options::DEFAULT), Err(Error::Temperature));
/// # Ok::<(), Error>(())
/// ```
#[inline(always)]
pub fn pkw(input: Input, options: Options) -> Result<Answer, Error> {
    if !cfg!(speed) {
        let (state, warnings) = solved(input, options, STEP_LIMIT)?;
        return Ok(Answer { value: equation(options, &state), warnings });
    }
    check_built(&input, options)?;
    match input {
        Input::TRho { t, rho } => {
            in_registers(t, rho, options, |t, rho, _| from_density::state(t, rho))
        }
        Input::Tp { t, p } => in_registers(t, p, options, |t, p, options| {
            State::at_pressure(t, p, options, STEP_LIMIT)
        }),
        Input::SatT { t } => in_registers(t, t, options, |t, _, options| {
            State::saturated(t, true, options, STEP_LIMIT)
        }),
        Input::SatP { p } => in_registers(p, p, options, |p, _, options| {
            State::saturated(p, false, options, STEP_LIMIT)
        }),
    }
}

/// pKw for one kind of input, compiled as one function so that the numbers stay in registers.
/// Copying a state through memory would keep the CPU from overlapping this call with the next.
#[inline(never)]
fn in_registers(
    a: f64,
    b: f64,
    options: Options,
    find: impl Fn(f64, f64, Options) -> State<f64>,
) -> Result<Answer, Error> {
    let State { t, rho, mut flags, .. } = find(a, b, options);
    let rho = options.model.check_range(t, rho, &mut flags);
    let warnings = flags.result()?;
    Ok(Answer { value: options.model.equation(t, rho), warnings })
}

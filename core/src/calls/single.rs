//! pKw of one state.

use crate::numeric::root::STEP_LIMIT;
use crate::state::{Options, equation, solved, solved_inline};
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
    match input {
        Input::TRho { t, rho } if cfg!(speed) => {
            pkw_in_registers(t, rho, options, |t, rho| Input::TRho { t, rho })
        }
        Input::Tp { t, p } if cfg!(speed) => {
            pkw_in_registers(t, p, options, |t, p| Input::Tp { t, p })
        }
        Input::SatT { t } if cfg!(speed) => {
            pkw_in_registers(t, t, options, |t, _| Input::SatT { t })
        }
        Input::SatP { p } if cfg!(speed) => {
            pkw_in_registers(p, p, options, |p, _| Input::SatP { p })
        }
        _ => {
            let (state, warnings) = solved(input, options, STEP_LIMIT)?;
            Ok(Answer { value: equation(options, &state), warnings })
        }
    }
}

/// pKw for one kind of input, compiled as one function so that the numbers stay in registers.
/// Copying a state through memory would keep the CPU from overlapping this call with the next.
#[inline(never)]
fn pkw_in_registers(
    a: f64,
    b: f64,
    options: Options,
    kind: impl Fn(f64, f64) -> Input,
) -> Result<Answer, Error> {
    let (state, warnings) = solved_inline(kind(a, b), options, STEP_LIMIT)?;
    Ok(Answer { value: options.model.equation(state.t, state.rho), warnings })
}

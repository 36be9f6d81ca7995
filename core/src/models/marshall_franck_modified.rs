//! Marshall and Franck's equation with the ideal gas as its limit: Bandura and Lvov (2006).

use super::formulation::{CheckValue, Formulation, Parameter, StateInfo, Uncertainty};
use super::ideal_gas;
use super::marshall_franck::{MarshallFranck1981 as Original, line};
use crate::numeric::{Lanes, Real};
use crate::vocabulary::{Error, Flags};

/// Only the equation differs from the original's.
pub struct MarshallFranckModified;

#[inlined]
impl Formulation for MarshallFranckModified {
    type Values = [f64; 7];
    const PARAMETERS: &[Parameter] = Original::PARAMETERS;
    const PUBLISHED: [f64; 7] = Original::PUBLISHED;
    const T_MOST: f64 = Original::T_MOST;
    const RHO_LOW: f64 = Original::RHO_LOW;
    const CHECK_VALUES: &[CheckValue] = Original::CHECK_VALUES;

    /// Eqs. 42 and 44, without the stray minus sign on the left of eq. 42.
    fn equation<R: Real>(parameters: &[f64; 7], t: R, rho: R) -> R {
        let x = t.recip();
        let ((a, b), g) = (line(parameters, x), ideal_gas::limit(x));
        g - b * (rho * 1e-3 * ((a + g) / b).exp10() + 1.0).lg()
    }

    fn is_outside<L: Lanes>(rho: L, flags: Flags<L>) -> L::Mask {
        Original::is_outside(rho, flags)
    }

    fn uncertainty(state: &dyn StateInfo) -> Result<Uncertainty, Error> {
        Original::uncertainty(state)
    }
}

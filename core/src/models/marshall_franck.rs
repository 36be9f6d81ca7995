//! W. L. Marshall and E. U. Franck, J. Phys. Chem. Ref. Data 10, 295 (1981).

use super::formulation::{CheckValue, Formulation, StateInfo, Uncertainty, parameters};
use super::lg_d;
use crate::numeric::{Lanes, Real, horner};
use crate::vocabulary::{Error, Flag, Flags};

pub struct MarshallFranck1981;

#[inlined]
impl Formulation for MarshallFranck1981 {
    // A to G of eq. 4.
    parameters! {
        a = -4.098,
        b = -3245.2,
        c = 2.2362e5,
        d = -3.984e7,
        e = 13.957,
        f = -1262.3,
        g = 8.5641e5,
    }
    const T_MOST: f64 = 1273.15;
    const RHO_LOW: f64 = 400.0;
    /// The slope in density grows as 1 / rho.
    const THINNEST_FOR_SLOPES: f64 = 1e-200;
    const CHECK_VALUES: &[CheckValue] = &[CheckValue::new(298.15, 997.047, 13.995, 5e-4)];

    /// Eq. 4.
    fn equation<R: Real>(parameters: &[f64; 7], t: R, rho: R) -> R {
        let (intercept, slope) = line(parameters, t.recip());
        -(intercept + slope * lg_d(rho))
    }

    fn is_outside<L: Lanes>(_: L, flags: Flags<L>) -> L::Mask {
        flags.has(Flag::ABOVE_1000_MPA)
    }

    /// Zero density has no logarithm.
    fn refuses<L: Lanes>(rho: L, _: Flags<L>) -> L::Mask {
        rho.bits_below(1)
    }

    fn uncertainty(state: &dyn StateInfo) -> Result<Uncertainty, Error> {
        match (state.is_quantitative(), state.is_up_to(523.15)) {
            (false, _) => Err(Error::Undefined),
            (true, true) if state.is_saturated_liquid() => Ok(Uncertainty::Estimate(0.01)),
            (true, true) => Ok(Uncertainty::Estimate(0.03)),
            (true, false) => Ok(Uncertainty::Estimate(0.30)),
        }
    }
}

/// lg Kw at d = 1, and its slope against lg d, from x = 1/T.
#[inlined]
pub fn line<R: Real>(&[a, b, c, d, e, f, g]: &[f64; 7], x: R) -> (R, R) {
    (horner(&[a, b, c, d], x), horner(&[e, f, g], x))
}

//! Model II of A. V. Bandura and S. N. Lvov, J. Phys. Chem. Ref. Data 35, 15 (2006), which was
//! IAPWS R11-07.

use core::f64::consts::LOG10_E;

use super::formulation::{CheckValue, Formulation, StateInfo, Uncertainty, parameters};
use super::{RHO_FLOOR, ideal_gas};
use crate::numeric::{Lanes, Mask, Real};
use crate::vocabulary::limits::{lower, upper};
use crate::vocabulary::{Error, Flags};
use crate::water::{RHOC, TC};

/// The number of water molecules around an ion.
pub const N: f64 = 6.0;
/// The highest density of the published range, kg/m3.
const RHO_MOST: f64 = 1250.0;

pub struct BanduraLvov2006;

#[inlined]
impl Formulation for BanduraLvov2006 {
    // Table 2.
    parameters! {
        alpha0 = -0.864671,
        alpha1 = 8659.19,
        alpha2 = -22786.2,
        beta0 = 0.642044,
        beta1 = -56.8534,
        beta2 = -0.375754,
    }
    const T_MOST: f64 = 1073.15;
    const RHO_LOW: f64 = 100.0;
    const CHECK_VALUES: &[CheckValue] = &[
        CheckValue::new(300.0, 1000.0, 13.906565, 5e-7),
        CheckValue::new(600.0, 70.0, 21.048874, 5e-7),
    ];

    fn equation<R: Real>(parameters: &[f64; 6], t: R, rho: R) -> R {
        pkw::<R, false>(parameters, t, rho)
    }

    fn published<R: Real>(t: R, rho: R) -> R {
        pkw::<R, true>(&Self::PUBLISHED, t, rho)
    }

    fn is_outside<L: Lanes>(rho: L, _: Flags<L>) -> L::Mask {
        rho.above(upper(RHO_MOST))
    }

    fn uncertainty(state: &dyn StateInfo) -> Result<Uncertainty, Error> {
        if state.t_rho_flags().1 > upper(RHO_MOST) && state.is_up_to(Self::T_MOST) {
            return Ok(Uncertainty::Estimate(1.5));
        }
        uncertainty_in_range(state, 0.8)
    }
}

/// 0.05 in the liquid below 200 C and 200 MPa, and in the rest of the range the `worst` deviation
/// that the source reports.
pub fn uncertainty_in_range(state: &dyn StateInfo, worst: f64) -> Result<Uncertainty, Error> {
    let (t, rho, _) = state.t_rho_flags();
    let liquid = state.is_in_range() && t < TC && rho > RHOC;
    if liquid && t < lower(473.15) && state.pressure()? < lower(200e6) {
        return Ok(Uncertainty::Estimate(0.05));
    }
    if state.is_quantitative() {
        Ok(Uncertainty::WorstDeviation(worst))
    } else {
        Err(Error::Undefined)
    }
}

/// Eqs. 39 and 47; in IAPWS R11-24, eqs. 2 and 3. The parameters are in the units K and g/cm3.
#[inlined]
pub fn pkw<R: Real, const PUBLISHED: bool>(parameters: &[f64; 6], t: R, rho: R) -> R {
    let &[alpha0, alpha1, alpha2, beta0, beta1, beta2] = parameters;
    let (x, d) = (t.recip(), rho.at_least(RHO_FLOOR) * 1e-3);
    let exponent = x * alpha1 + alpha0 + x * x * alpha2 * d * d.inverse_cbrt();
    let z = d * exponent.exp();
    let w = (z + 1.0).recip();
    let volume = d * (x * beta1 + beta0 + d * beta2);
    let ln_1_plus_z =
        if PUBLISHED { early_logarithm(t, d, exponent, z, w) } else { (z + 1.0).ln() };
    ideal_gas::limit(x) + z * (volume * (2.0 * N)) * w - ln_1_plus_z * (2.0 * N * LOG10_E)
}

/// ln(1 + Z), begun before Z is known. With w = 1 / (1 + Z) it is ln d + exponent - ln(1 - w). In
/// dense, cool water the published parameters keep w below 2e-5, so two terms of the last logarithm
/// give every digit.
#[inlined]
fn early_logarithm<R: Real>(t: R, d: R, exponent: R, z: R, w: R) -> R {
    let dense = d.value().above(0.5) & t.value().below(690.0);
    let (mut argument, mut rest) = (d, exponent + w + w * w * 0.5);
    if (!dense).any() {
        (argument, rest) = (R::select(dense, d, z + 1.0), R::select(dense, rest, d.constant(0.0)));
    }
    argument.ln() + rest
}

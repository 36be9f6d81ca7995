//! IAPWS R11-24: the equation of [Bandura and Lvov](super::bandura_lvov), fitted anew.

use super::bandura_lvov::{pkw, uncertainty_in_range};
use super::formulation::{CheckValue, Formulation, StateInfo, Uncertainty, parameters};
use crate::numeric::{Lanes, Real};
use crate::vocabulary::{Error, Flag, Flags};

pub struct Iapws2024;

#[inlined]
impl Formulation for Iapws2024 {
    // Table 1.
    parameters! {
        alpha0 = -0.702132,
        alpha1 = 8681.05,
        alpha2 = -24145.1,
        beta0 = 0.813876,
        beta1 = -51.4471,
        beta2 = -0.469920,
    }
    const T_MOST: f64 = 1273.15;
    const RHO_LOW: f64 = 100.0;
    const CHECK_VALUES: &[CheckValue] = &[
        CheckValue::new(300.0, 1000.0, 13.906672, 5e-7),
        CheckValue::new(600.0, 70.0, 20.161651, 5e-7),
        CheckValue::new(600.0, 700.0, 11.147093, 5e-7),
        CheckValue::new(800.0, 200.0, 14.487671, 5e-7),
        CheckValue::new(800.0, 1200.0, 6.4058649, 5e-8),
        CheckValue::new(1270.0, 0.0, 35.081557, 5e-7),
    ];

    fn equation<R: Real>(parameters: &[f64; 6], t: R, rho: R) -> R {
        pkw::<R, false>(parameters, t, rho)
    }

    fn published<R: Real>(t: R, rho: R) -> R {
        pkw::<R, true>(&Self::PUBLISHED, t, rho)
    }

    fn is_outside<L: Lanes>(_: L, flags: Flags<L>) -> L::Mask {
        flags.has(Flag::ABOVE_1000_MPA)
    }

    /// 0.77 is the largest deviation that the release reports.
    fn uncertainty(state: &dyn StateInfo) -> Result<Uncertainty, Error> {
        let (_, rho, flags) = state.t_rho_flags();
        if flags.has(Flag::ABOVE_1000_MPA) && state.is_up_to(Self::T_MOST) {
            Ok(Uncertainty::Estimate(3.0))
        } else if rho == 0.0 && state.is_up_to(1073.15) {
            Ok(Uncertainty::Estimate(0.005))
        } else {
            uncertainty_in_range(state, 0.77)
        }
    }
}

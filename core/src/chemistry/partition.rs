//! Kd, the molality of a neutral molecule in saturated steam over that in the liquid.

use crate::numeric::Lanes;
use crate::vocabulary::limits::T_ICE;
use crate::water::{RHOC, TC};

/// The q of IAPWS G7-04, for H2O.
const Q: f64 = -0.023767;

/// What multiplies E, F, G and H in the equation for Kd of IAPWS G7-04. With tau = 1 - T / Tc,
///
/// ln Kd = q F + E (rho / rho_c - 1) / T + (F + G tau^(2/3) + H tau) exp((273.15 - T) / 100).
pub struct Partition<L>([L; 4]);

#[inlined]
impl<L: Lanes> Partition<L> {
    /// `rho` is the density of the saturated liquid at `t`, which must be below the critical point.
    #[inlined(else_never)]
    pub fn new(t: L, rho: L) -> Self {
        let (tau, decay) = (t * (-1.0 / TC) + 1.0, ((t - T_ICE) * -0.01).exp());
        let of_h = tau * decay;
        Self([(rho * (1.0 / RHOC) - 1.0) / t, decay + Q, of_h * tau.inverse_cbrt(), of_h])
    }

    pub fn ln_kd(&self, [e, f, g, h]: [f64; 4]) -> L {
        self.0[0] * e + self.0[1] * f + (self.0[2] * g + self.0[3] * h)
    }
}

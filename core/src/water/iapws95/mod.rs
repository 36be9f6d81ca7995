//! IAPWS-95, the formulation for general and scientific use: IAPWS R6-95 (2018).

mod coefficients;
mod density;
pub mod guess;
#[rustfmt::skip]
mod guess_tables;
mod liquid;
#[rustfmt::skip]
mod liquid_tables;
mod residual;
pub mod rough;
#[rustfmt::skip]
mod rough_tables;
pub mod saturation;
#[rustfmt::skip]
mod saturation_tables;
#[cfg(test)]
mod table_tests;

use super::helmholtz::{self, Helmholtz, Isotherm};
use super::{Conditions, Density, RHOC, Response, SteamTable, TC};
use crate::numeric::{Lanes, Mask, Real, out_of_line};
use crate::vocabulary::limits;
use residual::Residual;

/// The specific gas constant, J/(kg K).
pub const GAS_CONSTANT: f64 = 461.51805;

/// The pressure in Pa. It has no meaning between the spinodals.
#[inline(never)]
pub fn pressure(t: f64, rho: f64) -> f64 {
    let [z] = Residual::new(TC / t).pressure::<2, 1>(rho * (1.0 / RHOC));
    z * rho * GAS_CONSTANT * t
}

/// The residual chemical potential over R T: phi + delta phi_delta.
#[cfg_attr(not(speed), inline(never))]
pub fn residual_potential<R: Real>(t: R, rho: R) -> R {
    let [phi, delta_phi_delta] = Residual::new(t.recip() * TC).phi(rho * (1.0 / RHOC)).0;
    phi + delta_phi_delta
}

/// The formulation as a [`SteamTable`].
pub struct Iapws95;

impl Helmholtz for Iapws95 {
    type At<R: Real> = Residual<R>;
}

impl SteamTable for Iapws95 {
    const T_LEAST: f64 = limits::T_LEAST;
    const P_SAT_LEAST: f64 = 95.248_732_274;
    const NEAR: f64 = 0.005;

    #[inlined]
    fn p_most<L: Lanes>(t: L) -> L {
        t.constant(limits::P_MOST)
    }

    #[inlined]
    fn saturation_pressure<L: Lanes>(t: L) -> L {
        saturation::pressure(t)
    }

    #[inlined]
    fn saturation_slope(t: f64) -> f64 {
        saturation::slope(t)
    }

    #[inlined]
    fn saturation_temperature<L: Lanes>(p: L) -> L {
        saturation::temperature(p)
    }

    #[inlined]
    fn saturated_density<L: Lanes>(t: L, liquid: bool, _: L::Mask, _: u32) -> Density<L> {
        Density::known(saturation::density(t, liquid))
    }

    #[inlined]
    fn route<L: Lanes>(conditions: Conditions<L>) -> L {
        let (t, by_equation) = (conditions.t, guess::Zones::of(conditions));
        L::select(liquid::covers(conditions), t.constant_bits(0), by_equation.route(t))
    }

    #[inlined]
    fn tabulated_liquid<L: Lanes>(t: L, p: L) -> Option<L> {
        if (!liquid::spans(t, p)).any() {
            return None;
        }
        let compressed = (rough::saturation_pressure(t) * (1.0 + Self::NEAR)).less_than(p);
        if (!compressed).any() { None } else { Some(liquid::density(t, p)) }
    }

    #[inlined]
    fn density<L: Lanes>(conditions: Conditions<L>, step_limit: u32) -> Density<L> {
        density::find(conditions, step_limit)
    }

    #[inlined]
    fn response<L: Lanes, const N: usize>(t: L, _p: L, rho: L) -> Response<L, N> {
        out_of_line!(t, helmholtz::response::<Self, L, N>(t, rho))
    }
}

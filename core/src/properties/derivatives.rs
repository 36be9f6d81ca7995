//! Exact derivatives of pKw: forward through the model, implicit through the equation of state.

use super::Water;
use crate::models::Model;
use crate::numeric::{Lanes, Series};
use crate::state::{Options, State, uses_if97};
use crate::vocabulary::Error;
use crate::water::iapws95::Iapws95;
use crate::water::if97::If97;
use crate::water::{Response, SteamTable, TC};

/// The slopes of pKw in its own two variables.
#[derive(Clone, Copy)]
pub struct Gradient<L> {
    pub dpkw_dt: L,
    pub dpkw_drho: L,
}

#[inlined]
impl<L: Lanes> Gradient<L> {
    /// The slope of pKw along an isobar.
    pub fn dpkw_dt_p(self, drho_dt: L) -> L {
        self.dpkw_dt + self.dpkw_drho * drho_dt
    }

    /// The slope of pKw along an isotherm.
    pub fn dpkw_dp_t(self, drho_dp: L) -> L {
        self.dpkw_drho * drho_dp
    }
}

impl Water {
    fn check_slope_is_finite(&self) -> Result<(), Error> {
        if self.state.rho < self.options.model.thinnest_for_slopes() {
            return Err(Error::Undefined);
        }
        Ok(())
    }

    #[inline]
    pub(super) fn gradient(&self) -> Result<Gradient<f64>, Error> {
        self.check_slope_is_finite()?;
        Ok(self.gradient.get(|| {
            let [pkw, dpkw_dt, dpkw_drho] = with_gradient(self.options.model, &self.state);
            self.pkw.get(|| pkw);
            Gradient { dpkw_dt, dpkw_drho }
        }))
    }

    #[inline]
    fn response(&self) -> Result<Response<f64, 2>, Error> {
        finite(self.response.get(|| response(&self.state, self.options)))
    }

    /// The slopes of density and of pKw in temperature, at constant pressure.
    #[inline]
    pub(crate) fn isobar_slopes(&self) -> Result<[f64; 2], Error> {
        let [_, drho_dt] = self.response()?.isobar.0;
        Ok([drho_dt, self.gradient()?.dpkw_dt_p(drho_dt)])
    }

    pub(super) fn dpkw_dt_p(&self) -> Result<f64, Error> {
        Ok(self.isobar_slopes()?[1])
    }

    #[inline]
    pub(super) fn dpkw_dp_t(&self) -> Result<f64, Error> {
        let drho_dp = self.response()?.drho_dp;
        Ok(self.gradient()?.dpkw_dp_t(drho_dp))
    }

    /// pKw at constant pressure, as a series in temperature.
    #[inline(never)]
    pub(super) fn along_isobar(&self) -> Result<[f64; 3], Error> {
        let rho = finite(response(&self.state, self.options))?.isobar;
        self.check_slope_is_finite()?;
        Ok(self.options.model.equation(Series::line(self.state.t, 1.0), rho).0)
    }

    /// The slope of the saturation pressure in temperature, for a state that is given on that curve.
    #[inline(never)]
    fn dp_dt_sat(&self) -> Result<f64, Error> {
        if !self.saturated || self.state.t >= TC {
            return Err(Error::Undefined);
        }
        let t = self.state.t;
        Ok(if uses_if97(self.options) {
            If97::saturation_slope(t)
        } else {
            Iapws95::saturation_slope(t)
        })
    }

    /// The slopes of pKw along the saturation curve, in temperature and in pressure.
    #[inline(never)]
    pub(super) fn along_saturation(&self) -> Result<(f64, f64), Error> {
        let dp_dt = self.dp_dt_sat()?;
        let dpkw_dt = self.dpkw_dt_along(dp_dt)?;
        Ok((dpkw_dt, dpkw_dt / dp_dt))
    }

    /// The slope of pKw in temperature, along a curve on which the pressure has this slope.
    fn dpkw_dt_along(&self, dp_dt: f64) -> Result<f64, Error> {
        Ok(self.dpkw_dt_p()? + self.dpkw_dp_t()? * dp_dt)
    }

    /// The slopes of density and of pKw in temperature, along the saturation curve.
    pub(crate) fn saturation_slopes(&self) -> Result<[f64; 2], Error> {
        let (dp_dt, Response { isobar, drho_dp, .. }) = (self.dp_dt_sat()?, self.response()?);
        Ok([isobar.0[1] + drho_dp * dp_dt, self.dpkw_dt_along(dp_dt)?])
    }
}

fn finite<const N: usize>(response: Option<Response<f64, N>>) -> Result<Response<f64, N>, Error> {
    let response = response.ok_or(Error::Property)?;
    if response.infinite { Err(Error::Undefined) } else { Ok(response) }
}

#[cfg_attr(speed, inline(never))]
fn response<const N: usize>(state: &State<f64>, options: Options) -> Option<Response<f64, N>> {
    state.response(options)
}

#[cfg_attr(speed, inline(never))]
fn with_gradient(model: Model, state: &State<f64>) -> [f64; 3] {
    model.with_gradient(state.t, state.rho)
}

//! A state of water and its properties.

mod derivatives;
mod phase;
mod property;
mod uncertainty;

use core::cell::Cell;
use core::f64::consts::LN_10;
use core::fmt;

pub use derivatives::Gradient;
pub use property::Property;

use crate::models::{Model, lg_d};
use crate::numeric::Real;
use crate::numeric::root::STEP_LIMIT;
use crate::state::{self, Options, State};
use crate::vocabulary::limits::{inside, upper};
use crate::vocabulary::{Answer, Error, Input, Warnings};
use crate::water::iapws95::{self, saturation};
use crate::water::{Response, TC, conductivity, permittivity};

/// R ln 10, with the molar gas constant R in J/(mol K).
const R_LN_10: f64 = 8.314462618 * LN_10;

/// One state of water. Each property is computed when it is first needed, and what several
/// properties share is computed once.
///
/// ```
/// use ionprod_core::{Error, Input, Options, Property, Water};
///
/// let water = Water::new(Input::Tp { t: 573.15, p: 15.5e6 }, Options::DEFAULT)?;
/// assert!((water.get(Property::Density)?.value - 726.51).abs() < 0.01);
/// assert!(water.get(Property::DeltaV)?.value < 0.0);
///
/// let vacuum = Water::new(Input::TRho { t: 573.15, rho: 0.0 }, Options::DEFAULT)?;
/// assert_eq!(vacuum.get(Property::PkwMolar), Err(Error::Undefined));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone)]
pub struct Water {
    state: State<f64>,
    options: Options,
    /// Whether it was given on the saturation curve.
    saturated: bool,
    pkw: Memo<f64>,
    gradient: Memo<Gradient<f64>>,
    response: Memo<Option<Response<f64, 2>>>,
}

/// What has been computed for a state already.
#[derive(Clone, Copy, Default)]
pub struct Precomputed {
    pub pkw: Option<f64>,
    pub gradient: Option<Gradient<f64>>,
    pub response: Option<Response<f64, 2>>,
}

/// A value that is computed when it is first asked for.
#[derive(Clone)]
struct Memo<T: Copy>(Cell<Option<T>>);

impl<T: Copy> Memo<T> {
    const fn new(known: Option<T>) -> Self {
        Self(Cell::new(known))
    }

    #[inline(always)]
    fn get(&self, compute: impl FnOnce() -> T) -> T {
        let value = self.0.get().unwrap_or_else(compute);
        self.0.set(Some(value));
        value
    }
}

impl Water {
    /// Checks the input and finds the density.
    #[inline]
    pub fn new(input: Input, options: Options) -> Result<Self, Error> {
        let (state, _) = state::solved(input, options, STEP_LIMIT)?;
        Ok(Self::at(state, options, input.is_saturated(), Precomputed::default()))
    }

    /// The water at a state that has no error.
    #[inline(always)]
    pub(crate) fn at(
        state: State<f64>,
        options: Options,
        saturated: bool,
        known: Precomputed,
    ) -> Self {
        let (pkw, gradient) = (Memo::new(known.pkw), Memo::new(known.gradient));
        let response = Memo::new(known.response.map(Some));
        Self { state, options, saturated, pkw, gradient, response }
    }

    /// The warnings of the state, which every property carries.
    pub fn warnings(&self) -> Warnings {
        self.state.flags.warnings().result().unwrap_or_default()
    }

    /// Says which properties will be asked for. That changes no result, but pKw and its slopes are
    /// then found in one pass.
    #[inline]
    pub fn prepare(&self, mut properties: impl Iterator<Item = Property>) {
        if cfg!(feature = "derived") && properties.any(Property::needs_slopes) {
            let _ = self.gradient();
        }
    }

    /// One property, or [`Error::Undefined`] if it has no finite value here.
    pub fn get(&self, property: Property) -> Result<Answer, Error> {
        let State { t, rho, .. } = self.state;
        let mut warnings = self.warnings();
        let value = match property {
            Property::Pkw => self.pkw(),
            Property::Temperature => t,
            Property::Pressure => self.pressure()?,
            Property::Density => rho,
            // Squaring lets a Kw below the least double round to zero.
            Property::Kw => Real::exp10((-0.5 * self.pkw()).at_least(-300.0)).squared(),
            Property::PhNeutral => 0.5 * self.pkw(),
            Property::PkwMolar if rho == 0.0 => return Err(Error::Undefined),
            Property::PkwMolar => self.pkw() - 2.0 * lg_d(rho),
            _ if !cfg!(feature = "derived") => return Err(Error::Property),
            Property::DpkwDtP => self.dpkw_dt_p()?,
            Property::DpkwDpT => self.dpkw_dp_t()?,
            Property::DpkwDtRho => self.gradient()?.dpkw_dt,
            Property::DpkwDrhoT => self.gradient()?.dpkw_drho,
            Property::DeltaG => self.delta_g(),
            Property::DeltaH => self.delta_h()?,
            Property::DeltaS => (self.delta_h()? - self.delta_g()) / t,
            Property::DeltaCp => {
                let [_, slope, half_curvature] = self.along_isobar()?;
                -2.0 * R_LN_10 * t * (slope + t * half_curvature)
            }
            Property::DeltaV => self.delta_v()?,
            Property::DeltaU => self.delta_h()? - self.pressure()? * self.delta_v()?,
            Property::Uncertainty => self.uncertainty()?.value(),
            Property::Conductivity => {
                if !(inside(t, conductivity::TEMPERATURES) && inside(rho, conductivity::DENSITIES))
                {
                    return Err(Error::Undefined);
                }
                conductivity::conductivity(t, rho, Model::MarshallFranck1981.equation(t, rho))
            }
            Property::Permittivity if rho > upper(permittivity::RHO_MOST) => {
                return Err(Error::Undefined);
            }
            Property::Permittivity => {
                if t > upper(permittivity::T_MOST) {
                    warnings = warnings | Warnings::EXTRAPOLATED;
                }
                permittivity::permittivity(t, rho)
            }
            Property::Phase => self.phase()?,
            Property::Subcooling => self.subcooling()?,
            Property::DpkwDtSat => self.along_saturation()?.0,
            Property::DpkwDpSat => self.along_saturation()?.1,
        };
        Ok(Answer { value, warnings })
    }

    pub(crate) fn solver_steps(&self) -> u32 {
        self.state.steps
    }

    fn pkw(&self) -> f64 {
        self.pkw.get(|| state::equation(self.options, &self.state))
    }

    /// The pressure that was given, or else that of IAPWS-95 on a branch of its isotherm.
    fn pressure(&self) -> Result<f64, Error> {
        let State { t, p, rho, .. } = self.state;
        match p {
            Some(p) => Ok(p),
            None if !cfg!(feature = "iapws95") => Err(Error::Property),
            None if self.between_spinodals() => Err(Error::Undefined),
            None => Ok(iapws95::pressure(t, rho)),
        }
    }

    fn between_spinodals(&self) -> bool {
        // The tables of the spinodals are good to this, relatively.
        const MARGIN: f64 = 1e-7;
        let State { t, rho, .. } = self.state;
        t < TC
            && rho < (1.0 - MARGIN) * saturation::spinodal_density(t, true)
            && rho > (1.0 + MARGIN) * saturation::spinodal_density(t, false)
    }

    fn delta_g(&self) -> f64 {
        R_LN_10 * self.state.t * self.pkw()
    }

    fn delta_h(&self) -> Result<f64, Error> {
        Ok(-R_LN_10 * self.state.t.squared() * self.dpkw_dt_p()?)
    }

    fn delta_v(&self) -> Result<f64, Error> {
        Ok(R_LN_10 * self.state.t * self.dpkw_dp_t()?)
    }
}

impl fmt::Debug for Water {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Water")
            .field("t", &self.state.t)
            .field("rho", &self.state.rho)
            .field("options", &self.options)
            .field("warnings", &self.warnings())
            .finish_non_exhaustive()
    }
}

//! pKw from temperature in K and density in kg/m3, one file for each publication.
//!
//! In every file d is the density in g/cm3, and lg the common logarithm.

mod formulation;
mod ideal_gas;

use core::f64::consts::LOG10_2;

use formulation::Formulation;
pub use formulation::{CheckValue, Parameter, StateInfo, Uncertainty};

use crate::numeric::{Lanes, Real, Series, out_of_line};
use crate::vocabulary::{Error, Flags, catalogue};

/// Each row is a file, the [`Formulation`] in it, and that model's row of the catalogue.
macro_rules! models {
    ($($(#[doc = $help:literal])+ $file:ident::$model:ident = $id:literal, $constant:literal, $names:expr;)*) => {
        catalogue! {
            /// A formulation of pKw as a function of temperature and density.
            enum Model {
                $($(#[doc = $help])+ $model = $id, $constant, $names;)*
            }
        }

        /// Evaluates an expression in which `M` is the model's [`Formulation`].
        macro_rules! with_formulation {
            ($chosen:expr, $M:ident => $body:expr) => {
                match $chosen {
                    $(Model::$model => {
                        type $M = $file::$model;
                        $body
                    })*
                }
            };
        }
    };
}

mod bandura_lvov;
pub mod bandura_lvov_model_i;
mod iapws_2024;
pub mod jie_sah;
mod marshall_franck;
mod marshall_franck_modified;

models! {
    /// IAPWS R11-24, the current standard and the default. Published for 273.15 to 1273.15 K, up
    /// to 1000 MPa. Low density is below 100 kg/m3.
    iapws_2024::Iapws2024 = 1, "IAPWS_2024", ["iapws-2024", "R11-24"];
    /// Bandura and Lvov's Model II, which was IAPWS R11-07. Published for 273.15 to 1073.15 K, up
    /// to 1250 kg/m3. Low density is below 100 kg/m3.
    bandura_lvov::BanduraLvov2006 = 2, "BANDURA_LVOV_2006",
        ["bandura-lvov-2006", "bandura-lvov", "R11-07"];
    /// Bandura and Lvov's full Model I, with the range of Model II. It refuses densities above
    /// 1300 kg/m3, and a given density inside the two-phase dome.
    bandura_lvov_model_i::BanduraLvovModelI = 4, "BANDURA_LVOV_MODEL_I", ["bandura-lvov-model-i"];
    /// Marshall and Franck's equation of 1981. Published for 273.15 to 1273.15 K, up to 1000 MPa.
    /// Low density is below 400 kg/m3. It refuses zero density.
    marshall_franck::MarshallFranck1981 = 8, "MARSHALL_FRANCK_1981",
        ["marshall-franck-1981", "marshall-franck"];
    /// Marshall and Franck's equation as Bandura and Lvov modified it to reach the ideal gas at
    /// zero density. Its range and low density are those of the original.
    marshall_franck_modified::MarshallFranckModified = 16, "MARSHALL_FRANCK_MOD",
        ["marshall-franck-mod", "marshall-franck-modified"];
    /// Jie and Sah's equation. Published for 273.15 to 373.15 K and 950 to 1010 kg/m3. It refuses
    /// densities below 500 kg/m3.
    jie_sah::JieSah2016 = 32, "JIE_SAH_2016", ["jie-sah-2016", "jie-sah"];
}

impl Default for Model {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl Model {
    pub(crate) const DEFAULT: Self = Self::Iapws2024;

    /// The parameters that its source fitted, in the order that [`Self::pkw_with`] takes.
    pub const fn parameters(self) -> &'static [Parameter] {
        with_formulation!(self, M => M::PARAMETERS)
    }

    #[inline(always)]
    pub(crate) const fn is_built(self) -> bool {
        with_formulation!(self, M => M::BUILT)
    }

    pub(crate) const fn check_values(self) -> &'static [CheckValue] {
        with_formulation!(self, M => M::CHECK_VALUES)
    }

    /// The least and the greatest density that the model accepts, kg/m3.
    pub(crate) const fn densities(self) -> (f64, f64) {
        with_formulation!(self, M => M::DENSITIES)
    }

    pub(crate) const fn thinnest_for_slopes(self) -> f64 {
        with_formulation!(self, M => M::THINNEST_FOR_SLOPES)
    }

    /// Raises the model's warnings and errors, and returns a density that its equation can take.
    #[inlined]
    pub(crate) fn check_range<L: Lanes>(self, t: L, rho: L, flags: &mut Flags<L>) -> L {
        with_formulation!(self, M => M::check_range(t, rho, flags))
    }

    /// pKw by a model that is built, at a state that has passed [`Self::check_range`].
    #[inlined]
    pub(crate) fn equation<R: Real>(self, t: R, rho: R) -> R {
        with_formulation!(self, M => if M::BUILT { M::published(t, rho) } else { t })
    }

    /// [`Self::equation`], and its slopes in temperature and in density.
    #[inlined]
    pub(crate) fn with_gradient<L: Lanes>(self, t: L, rho: L) -> [L; 3] {
        if !cfg!(speed) {
            return self.slope_by_slope(t, rho);
        }
        with_formulation!(self, M => if M::BUILT { out_of_line!(vector t, M::with_gradient(t, rho)) } else { [t; 3] })
    }

    /// [`Self::with_gradient`] in one pass for each slope, which gives the same bits with less
    /// code.
    #[inlined(else_never)]
    fn slope_by_slope<L: Lanes>(self, t: L, rho: L) -> [L; 3] {
        let one = t.constant(1.0);
        let [pkw, in_t] = self.equation(Series::line(t, one), Series::flat(rho)).0;
        let [_, in_rho] = self.equation(Series::flat(t), Series::line(rho, one)).0;
        [pkw, in_t, in_rho]
    }

    /// [`Self::equation`] with other parameters, if they are as many as the model has.
    pub(crate) fn equation_with<R: Real>(self, parameters: &[f64], t: R, rho: R) -> Option<R> {
        with_formulation!(self, M => Some(M::equation(&parameters.try_into().ok()?, t, rho)))
    }

    pub(crate) fn uncertainty(self, state: &dyn StateInfo) -> Result<Uncertainty, Error> {
        with_formulation!(self, M => M::uncertainty(state))
    }
}

/// A density in kg/m3 that gives the bits of zero density, and whose logarithm and roots exist.
const RHO_FLOOR: f64 = 1e-60;

/// lg d, for any density above zero.
#[inlined]
pub fn lg_d<R: Real>(rho: R) -> R {
    // The factor 2^52 makes even the least double a normal number, as the logarithm needs.
    (rho * (1_u64 << 52) as f64).lg() - (52.0 * LOG10_2 + 3.0)
}

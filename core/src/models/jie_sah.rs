//! B. Jie and C. Sah, "Ion Product of Pure Water Characterized by Physics-Based Water Model" (2016).

use core::f64::consts::LOG10_E;

use super::formulation::{CheckValue, Formulation, StateInfo, Uncertainty, parameters};
use crate::numeric::{Lanes, Real};
use crate::vocabulary::limits::{RHO_MOST, lower, upper};
use crate::vocabulary::{Error, Flags};

/// Ions in a cm3 at 1 mol/dm3, as in eq. 3.
const MOLAR: f64 = 6.02214e20;

/// The parameters of Jie and Sah's eq. 6, P = D0 d^m (T / 300)^n exp(-d^g E0 / T).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct JieSah {
    /// D0, in cm^-6.
    pub d0: f64,
    /// E0, in K.
    pub e0: f64,
    /// The power of density in the factor.
    pub m: f64,
    /// The power of temperature.
    pub n: f64,
    /// The power of density in the energy.
    pub g: f64,
}

impl JieSah {
    /// The paper's best m, n and g. It prints neither D0 nor E0: these come from its procedure, a
    /// least-squares fit of eq. 5 to Marshall and Franck's equation at 0, 1, ... 100 C.
    pub const PUBLISHED: Self = Self { d0: 2.2502e36, e0: 6016.79, m: 0.0, n: 3.0, g: -1.0 };
}

pub struct JieSah2016;

#[inlined]
impl Formulation for JieSah2016 {
    parameters! {
        d0 = JieSah::PUBLISHED.d0,
        e0 = JieSah::PUBLISHED.e0,
        m = JieSah::PUBLISHED.m,
        n = JieSah::PUBLISHED.n,
        g = JieSah::PUBLISHED.g,
    }
    const T_MOST: f64 = 373.15;
    const RHO_LOW: f64 = 0.0;
    const DENSITIES: (f64, f64) = (500.0, RHO_MOST);
    /// The paper prints no value. This is Marshall and Franck's, within the 2 % in ion
    /// concentration by which the paper's fit follows them.
    const CHECK_VALUES: &[CheckValue] = &[CheckValue::new(298.15, 997.047, 13.995, 0.018)];

    fn equation<R: Real>(&[d0, e0, m, n, g]: &[f64; 5], t: R, rho: R) -> R {
        if d0 > 1e-200 { pkw(&JieSah { d0, e0, m, n, g }, t, rho) } else { t.constant(f64::NAN) }
    }

    fn is_outside<L: Lanes>(rho: L, _: Flags<L>) -> L::Mask {
        !rho.within(lower(950.0), upper(1010.0))
    }

    fn refuses<L: Lanes>(rho: L, _: Flags<L>) -> L::Mask {
        rho.below(lower(Self::DENSITIES.0))
    }

    fn uncertainty(_: &dyn StateInfo) -> Result<Uncertainty, Error> {
        Err(Error::Undefined)
    }
}

/// Eq. 6, converted as in eq. 3, for a density above zero.
#[inlined]
pub fn pkw<R: Real>(&JieSah { d0, e0, m, n, g }: &JieSah, t: R, rho: R) -> R {
    let ln_d = (rho * 1e-3).ln();
    let ln_factor = ln_d * m + (t * (1.0 / 300.0)).ln() * n + Real::ln(d0 / (MOLAR * MOLAR));
    ((ln_d * g).exp() * e0 / t - ln_factor) * LOG10_E
}

//! Region 3, around the critical point, solved for density on its basic equation.

use super::coefficients::TermsOfRegion3;
use super::{GAS_CONSTANT, If97, T_1_3};
use crate::numeric::root::{self, Bracket, Root};
use crate::numeric::{Powers, Real, Series};
use crate::water::helmholtz::{self, Isotherm};
use crate::water::iapws95::{guess, rough};
use crate::water::terms::{Polynomial, Terms};
use crate::water::{Conditions, Density, RHOC, Response, TC};

/// Below every delta of the region.
const DELTA_LEAST: f64 = 100.0 / RHOC;

/// The Helmholtz energy at one temperature.
pub struct Region3<R>(Polynomial<R, { TermsOfRegion3::ROWS.len() }>);

#[inlined]
impl<R: Real> Isotherm<R> for Region3<R> {
    const GAS_CONSTANT: f64 = GAS_CONSTANT;
    const LOGARITHM: f64 = 1.0658070028513;

    fn new(tau: R) -> Self {
        Self(Polynomial::new(TermsOfRegion3, &Powers::<R, 27>::of(tau)))
    }

    fn phi<const N: usize>(&self, delta: R) -> Series<R, N> {
        self.0.around(TermsOfRegion3, &Powers::of(delta))
    }
}

/// The density of the liquid or the vapor; from the critical temperature up, of the one fluid.
#[inline(never)]
pub fn density(t: f64, p: f64, liquid: bool, metastable: bool, step_limit: u32) -> Density<f64> {
    let isotherm = Region3::new(TC / t);
    let reduced_p = p / (RHOC * GAS_CONSTANT * t);
    // Past 100 MPa the polynomial turns over, so the bracket stops just above that isobar.
    let (mut low, mut high) = (DELTA_LEAST, (780.0 - 1.2 * (t - T_1_3)) / RHOC);

    // The isotherm has one loop, around delta = 1. If the pressure there is on the far side of the
    // wanted one, that point ends the bracket; otherwise the spinodal must.
    let [middle, slope] = isotherm.pressure::<3, 2>(1.0);
    let (mut dense, mut end, mut steps) = (reduced_p > middle, 1.0, 0);
    if t < TC && dense != liquid {
        let mut exists = false;
        if slope < 0.0 {
            let far = if liquid { high } else { low };
            let Root { x, failed, steps: used } = spinodal(&isotherm, far, step_limit);
            if failed {
                return Density { failed, steps: used, ..Density::known(RHOC) };
            }
            exists = (reduced_p > x * isotherm.pressure::<2, 1>(x)[0]) == liquid;
            steps = used;
            if exists {
                (dense, end) = (liquid, x);
            }
        }
        // Very near the critical point the saturation line misses the loop. The one root left then
        // serves as the stable phase.
        if !exists && metastable {
            return Density { absent: true, steps, ..Density::known(RHOC) };
        }
    }
    *(if dense { &mut low } else { &mut high }) = end;

    let p_sat = rough::saturation_pressure(t);
    let conditions = Conditions { t, p, p_sat, liquid, metastable, wanted: true };
    let bracket = Bracket { low, start: guess::loose(conditions, TC / t, reduced_p), high };
    let root = helmholtz::solve(&isotherm, reduced_p, bracket, true, step_limit);
    Density { rho: root.x * RHOC, absent: false, failed: root.failed, steps: steps.max(root.steps) }
}

/// The response of the density, to order `N` - 1.
#[inline(never)]
pub fn response<const N: usize>(t: f64, rho: f64) -> Response<f64, N> {
    helmholtz::response::<If97, f64, N>(t, rho)
}

/// The zero of dp/drho between delta = 1 and `far`.
fn spinodal(isotherm: &Region3<f64>, far: f64, step_limit: u32) -> Root<f64> {
    let (sign, low, high) = if far > 1.0 { (1.0, 1.0, far) } else { (-1.0, far, 1.0) };
    let bracket = Bracket { low, start: 1.0 + 0.25 * sign, high };
    root::solve(bracket, true, step_limit, |delta| {
        let [_, g1, g2, g3, g4] = isotherm.pressure::<6, 5>(delta);
        [g1, 2.0 * g2, 3.0 * g3, 4.0 * g4].map(|g| sign * g)
    })
}

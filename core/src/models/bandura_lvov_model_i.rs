//! Model I of Bandura and Lvov (2006): an ion in a cavity, in a shell of six molecules, in a
//! dielectric. Energies are in kJ/mol, lengths in angstroms, and number densities in 1/A^3.

use core::f64::consts::{LOG10_E, PI};

use super::bandura_lvov::{self, BanduraLvov2006, N};
use super::formulation::{CheckValue, Formulation, StateInfo, Uncertainty, parameters};
use super::{Model, RHO_FLOOR, ideal_gas};
use crate::numeric::{Lanes, Real, ScalarFunction, horner, lane_by_lane, powi};
use crate::vocabulary::limits::upper;
use crate::vocabulary::{Error, Flag, Flags};
use crate::water::permittivity::{self, AVOGADRO, permittivity};
use crate::water::{MOLAR_MASS, iapws95};

pub struct BanduraLvovModelI;

/// Table 1.
pub const PUBLISHED: [f64; 8] = BanduraLvovModelI::PUBLISHED;

#[inlined]
impl Formulation for BanduraLvovModelI {
    parameters! {
        r_ci = 3.93407,
        r_cw = 4.39515,
        epsilon_ci = -70.1901,
        v_ci = 8.51597,
        sigma_ci = -26.4898,
        omega_ci = 1479.20,
        phi_cw = -18.8466,
        psi_cw = 18.7534,
    }
    const BUILT: bool = cfg!(feature = "model-i");
    const T_MOST: f64 = BanduraLvov2006::T_MOST;
    const RHO_LOW: f64 = BanduraLvov2006::RHO_LOW;
    const DENSITIES: (f64, f64) = (0.0, permittivity::RHO_MOST);
    const CHECK_VALUES: &[CheckValue] = &[CheckValue::new(298.15, 997.047, 13.994, 5e-4)];

    /// Eq. 8, with the sign of its residual term corrected.
    #[inline(never)]
    fn equation<R: Real>(parameters: &[f64; 8], t: R, rho: R) -> R {
        let ModelITerms { cavity, solvation, polarization } = terms(parameters, t, rho);
        let x = t.recip();
        ideal_gas::limit(x)
            + (cavity + solvation + polarization) * x * (2.0 * LOG10_E / GAS_CONSTANT)
    }

    /// The equation is too large to compile for every vector.
    fn published<R: Real>(t: R, rho: R) -> R {
        R::apply_scalar::<Self>(t, rho)
    }

    fn with_gradient<L: Lanes>(t: L, rho: L) -> [L; 3] {
        lane_by_lane(t.everywhere(true), [t, rho, t], slope_by_slope)
    }

    fn is_outside<L: Lanes>(rho: L, flags: Flags<L>) -> L::Mask {
        BanduraLvov2006::is_outside(rho, flags)
    }

    fn refuses<L: Lanes>(rho: L, flags: Flags<L>) -> L::Mask {
        rho.above(upper(Self::DENSITIES.1)) | flags.has(Flag::DOME)
    }

    fn uncertainty(state: &dyn StateInfo) -> Result<Uncertainty, Error> {
        bandura_lvov::uncertainty_in_range(state, 0.8)
    }
}

impl ScalarFunction for BanduraLvovModelI {
    #[inline(always)]
    fn call<R: Real>(t: R, rho: R) -> R {
        Self::equation(&PUBLISHED, t, rho)
    }
}

/// One lane of [`Formulation::with_gradient`]. A closure would be compiled for every vector.
#[inline(never)]
fn slope_by_slope([t, rho, _]: [f64; 3]) -> [f64; 3] {
    Model::BanduraLvovModelI.slope_by_slope(t, rho)
}

const GAS_CONSTANT: f64 = 8.31451e-3;
const SPHERE: f64 = 4.0 * PI / 3.0;
const T_REFERENCE: f64 = 298.15;
const RHO_REFERENCE: f64 = 997.047039;

/// q^2 of eq. 33. This is e^2 / (4 pi eps0) in kcal A/mol, used as if it were kJ A/mol: with the
/// physical 1389.35, the printed parameters give pKw = -27.3 at 25 C.
const Q_SQUARED: f64 = 332.0637;

/// The parts of an ion's residual chemical potential in Model I, in kJ/mol.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ModelITerms<R = f64> {
    /// Making room for the ion: eq. 15.
    pub cavity: R,
    /// Binding its first shell: eq. 16.
    pub solvation: R,
    /// Polarizing the water beyond: eq. 33.
    pub polarization: R,
}

/// The three terms.
pub fn terms<R: Real>(parameters: &[f64; 8], t: R, rho: R) -> ModelITerms<R> {
    let rho = rho.at_least(RHO_FLOOR);
    terms_around(parameters, &Shell::new(parameters, t, rho), t, rho)
}

#[cfg_attr(not(speed), inline(never))]
fn terms_around<R: Real>(parameters: &[f64; 8], shell: &Shell<R>, t: R, rho: R) -> ModelITerms<R> {
    let &[r_ci, r_cw_reference, .., phi_cw, psi_cw] = parameters;
    let (rt, r_w) = (t * GAS_CONSTANT, r_ci / 3.0);

    // Eq. 32.
    let reference = Shell::new(parameters, T_REFERENCE, RHO_REFERENCE);
    let swelling = (shell.theta / shell.density - reference.theta / reference.density) * N;
    let r_cw = (swelling * (1.0 / SPHERE) + powi(r_cw_reference, 3)).inverse_cbrt().recip();
    let eta = shell.density * (SPHERE * powi(r_w, 3));

    // Eq. 31.
    let bound_water =
        (shell.density.sqrt() * (rt * -psi_cw + phi_cw) - rt * shell.mu_w) * shell.theta * N;

    ModelITerms {
        cavity: rt * (cavity(eta, t.constant(r_ci / r_w)) - cavity(eta, r_cw * (1.0 / r_w))),
        solvation: rt * bragg_williams(shell.ln_z, shell.w) - bound_water,
        polarization: polarization(permittivity(t, rho), r_w, r_ci),
    }
}

/// The first shell of an ion.
struct Shell<R> {
    /// The number density of the water.
    density: R,
    /// The water's residual chemical potential over R T.
    mu_w: R,
    /// The logarithm of eq. 28.
    ln_z: R,
    /// Eq. 29 over R T.
    w: R,
    /// The fraction of its sites that are occupied.
    theta: R,
}

impl<R: Real> Shell<R> {
    #[inline(never)]
    fn new(&[r_ci, _, epsilon_ci, v_ci, sigma_ci, omega_ci, ..]: &[f64; 8], t: R, rho: R) -> Self {
        let (rt, density) = (t * GAS_CONSTANT, rho * (AVOGADRO * 1e-30 / MOLAR_MASS));
        let mu_w = iapws95::residual_potential(t, rho);
        let surface = density * density.inverse_cbrt() / t * (4.0 * PI * r_ci * r_ci * sigma_ci);
        let ln_z = (density * v_ci).ln() + mu_w - (surface + epsilon_ci) / rt;
        let w = (t * rt).recip() * omega_ci;
        Self { density, mu_w, ln_z, w, theta: occupation(ln_z, w) }
    }
}

/// Eq. 14 over R T.
#[cfg_attr(not(speed), inline(never))]
fn cavity<R: Real>(eta: R, zeta: R) -> R {
    let (free, zeta2, zeta3) = ((-eta + 1.0).recip(), zeta.squared(), powi(zeta, 3));
    eta * free * (zeta3 * free.squared() * 2.0 + zeta2 * free * 3.0 + (zeta + zeta2 - zeta3) * 3.0)
        - (zeta3 * 2.0 - zeta2 * 3.0 + 1.0) * ln_1p(-eta)
}

/// Eq. 24, rearranged so that nothing cancels at low density.
#[cfg_attr(not(speed), inline(never))]
fn occupation<R: Real>(ln_z: R, w: R) -> R {
    (softplus(ln_z + 2.0) - softplus(ln_z - w - 2.0)) / (w + 4.0)
}

/// Eq. 23 over R T. Eq. 24 is symmetric about ln z = w / 2, which gives 1 - theta in full.
#[cfg_attr(not(speed), inline(never))]
fn bragg_williams<R: Real>(ln_z: R, w: R) -> R {
    let (theta, vacancy) = (occupation(ln_z, w), occupation(w - ln_z, w));
    (theta * (theta.ln() - ln_z) + vacancy * vacancy.ln() + w * theta.squared() * 0.5) * N
}

/// Eqs. 33 to 35. With lambda = (1 + 4 b0) / (1 - 2 b0), eq. 34 is rW / lambda, and eq. 35 is the
/// cubic lambda (1 + lambda)^2 = 4 sqrt(epsilon), which Cardano's formula solves.
#[cfg_attr(not(speed), inline(never))]
fn polarization<R: Real>(epsilon: R, r_w: f64, r_ci: f64) -> R {
    let half = epsilon.sqrt() * 2.0 + 1.0 / 27.0;
    let v = (half + (half.squared() - 1.0 / 729.0).sqrt()).inverse_cbrt();
    let lambda = v.recip() + v * (1.0 / 9.0) - 2.0 / 3.0;
    (epsilon.recip() - 1.0) * (0.5 * Q_SQUARED) / (lambda.recip() * r_w + r_ci)
}

/// ln(1 + e^x).
fn softplus<R: Real>(x: R) -> R {
    R::select(x.value().below(0.0), x.constant(0.0), x) + ln_1p((-x.abs()).exp())
}

/// ln(1 + u), to 1e-13 of itself however small it is.
fn ln_1p<R: Real>(u: R) -> R {
    let series = u * horner(&[1.0, -1.0 / 2.0, 1.0 / 3.0, -1.0 / 4.0, 1.0 / 5.0], u);
    R::select(u.value().abs().below(1e-3), series, (u + 1.0).ln())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// -ln of eq. 19, the exact sum over six sites, and the occupation that it gives.
    fn exact(ln_z: f64, w: f64) -> (f64, f64) {
        let (mut sum, mut occupied) = (0.0, 0.0);
        for (i, ways) in (0..).map(f64::from).zip([1.0, 6.0, 15.0, 20.0, 15.0, 6.0, 1.0]) {
            let term = ways * Real::exp(i * ln_z - i * i * w / (2.0 * N));
            (sum, occupied) = (sum + term, occupied + i * term);
        }
        (-Real::ln(sum), occupied / (N * sum))
    }

    /// The two cases are those of the paper's Figs. 9 and 10.
    #[test]
    fn bragg_williams_follows_the_exact_sum_over_six_sites() {
        for (w, theta_most, mu_most) in [(5.0, 0.03, 0.5), (30.0, 0.05, 1.3)] {
            for step in -300..=600 {
                let ln_z = f64::from(step) / 10.0;
                let (mu, theta) = exact(ln_z, w);
                assert!((occupation(ln_z, w) - theta).abs() < theta_most, "{w} {ln_z}");
                assert!((bragg_williams(ln_z, w) - mu).abs() < mu_most, "{w} {ln_z}");
            }
            for ln_z in [-30.0, 60.0] {
                assert!((bragg_williams(ln_z, w) - exact(ln_z, w).0).abs() < 1e-9);
            }
        }
    }
}

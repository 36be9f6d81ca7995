//! The static relative permittivity: IAPWS R8-97, with that release's own constants.

use super::terms::{Polynomial, Power, Row, Terms, row};
use super::{MOLAR_MASS, RHOC, TC};
use crate::numeric::{Powers, Real, inverse_six_fifths, powi};

/// The release's highest temperature, K.
pub const T_MOST: f64 = 873.0;
/// The equation has no meaning above this density, in kg/m3.
pub const RHO_MOST: f64 = 1300.0;

/// The Avogadro constant of 1986, 1/mol.
pub const AVOGADRO: f64 = 6.0221367e23;
const BOLTZMANN: f64 = 1.380658e-23;
const DIPOLE: f64 = 6.138e-30;
const POLARIZABILITY: f64 = 1.636e-40;
const EPSILON_0: f64 = 8.854187817e-12;

/// The terms N delta^i tau^j of the g-factor as `row(i, &[(j, N), ...])`, with j in quarters. The
/// one that waits for two square roots is last.
struct GFactor;

impl Terms<8> for GFactor {
    const ROWS: [Row; 8] = [
        row(10, &[(40, -1.2317921872e-10)]),
        row(7, &[(2, 9.37359795772e-05)]),
        row(6, &[(20, 1.6516763497e-05)]),
        row(5, &[(8, -0.00980469816509)]),
        row(4, &[(8, 0.0949327488264)]),
        row(3, &[(6, -0.298217036956), (10, -0.108863472196)]),
        row(2, &[(6, 0.714692244396)]),
        row(1, &[(10, 0.237511794148), (4, -0.957771379375), (1, 0.978224486826)]),
    ];
}

/// Powers of tau in quarters.
struct Quarters<R> {
    tau: R,
    half: R,
}

impl<R: Real> Power<R> for Quarters<R> {
    #[inlined]
    fn power(&self, quarters: i32) -> R {
        let whole = powi(self.tau, quarters.unsigned_abs() / 4);
        match quarters {
            1 => self.half.sqrt(),
            _ if quarters % 4 == 2 => whole * self.half,
            _ => whole,
        }
    }
}

/// The permittivity at `t` in K and `rho` in kg/m3.
#[inlined(else_never)]
pub fn permittivity<R: Real>(t: R, rho: R) -> R {
    const PER_MASS: f64 = AVOGADRO / (MOLAR_MASS * EPSILON_0);
    let (delta, tau) = (rho * (1.0 / RHOC), t.constant(TC) / t);
    let terms = Polynomial::new(GFactor, &Quarters { tau, half: tau.sqrt() });
    let [sum] = terms.around(GFactor, &Powers::of(delta)).0;
    let g = sum + 1.0 + delta * 0.00196096504426 * inverse_six_fifths(t * (1.0 / 228.0) - 1.0);
    let a = rho * tau * (PER_MASS * DIPOLE * DIPOLE / (BOLTZMANN * TC)) * g;
    let b = rho * (PER_MASS * POLARIZABILITY / 3.0);
    // This is the release's 9 + 2 A + 18 B + A^2 + 10 A B + 9 B^2.
    let radicand = a * (a + (b * 10.0 + 2.0)) + (b * 3.0 + 3.0).squared();
    (a + (b * 5.0 + 1.0) + radicand.sqrt()) * (b * -4.0 + 4.0).recip()
}

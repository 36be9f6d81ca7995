//! The residual Helmholtz energy: eq. 6 of the release.
//!
//! A group of terms is left out where its exponential makes it too small to change a double. The
//! choice is each lane's own, so a result never depends on its neighbors.

use super::GAS_CONSTANT;
use super::coefficients::{C0, C1, C2, C3, C4, C6};
use crate::numeric::{Lanes, Mask, Powers, Real, Series, out_of_line, powi, unroll};
use crate::water::helmholtz::Isotherm;
use crate::water::terms::{Few, Polynomial, Power, Terms};

/// Terms 47 to 51 count while delta^c is below this.
const POWER_REACH: f64 = 60.0;
/// Terms 52 to 54 count while their exponent is above this.
const GAUSSIAN_REACH: f64 = -48.0;
/// Terms 55 and 56 count while the exponent of psi is above this.
const NONANALYTIC_REACH: f64 = -36.0;

/// Terms 52 to 54 as (t, n, beta, gamma). All have d = 3, alpha = 20 and epsilon = 1.
const GAUSSIAN: [(u32, f64, f64, f64); 3] = [
    (0, -31.306260323435, 150.0, 1.21),
    (1, 31.546140237781, 150.0, 1.21),
    (4, -2521.3154341695, 250.0, 1.25),
];
const ALPHA: f64 = 20.0;

/// Terms 55 and 56 as (b, n, C, D). Both have a = 3.5, beta = 0.3 and these A and B.
const NONANALYTIC: [(f64, f64, f64, f64); 2] =
    [(0.85, -0.14874640856724, 28.0, 700.0), (0.95, 0.31806110878444, 32.0, 800.0)];
const A: f64 = 0.32;
const B: f64 = 0.2;

/// At one temperature, the power terms are a polynomial in delta for each exponent c. Those without
/// an exponential wait for three square roots, so they are computed last.
pub struct Residual<R> {
    tau: R,
    c0: Polynomial<R, { C0::ROWS.len() }>,
    c1: Polynomial<R, { C1::ROWS.len() }>,
    c2: Polynomial<R, { C2::ROWS.len() }>,
    c3: Polynomial<R, { C3::ROWS.len() }>,
}

/// Powers of tau in eighths. The two largest terms nearly cancel, so whole powers are kept exact.
struct Eighths<R> {
    tau: R,
    half: R,
    eighth: Powers<R, 8>,
}

impl<R: Real> Power<R> for Eighths<R> {
    #[inlined]
    fn power(&self, eighths: i32) -> R {
        match eighths {
            8 => self.tau,
            -4 => self.half.recip(),
            _ => self.eighth.power(eighths),
        }
    }
}

impl<R: Real> Isotherm<R> for Residual<R> {
    const GAS_CONSTANT: f64 = GAS_CONSTANT;
    const LOGARITHM: f64 = 1.0;

    #[inlined(else_never)]
    fn new(tau: R) -> Self {
        let (half, whole) = (tau.sqrt(), Powers::<R, 24>::of(tau));
        let eighths = Eighths { tau, half, eighth: Powers::of(half.sqrt().sqrt()) };
        Self {
            tau,
            c1: Polynomial::new(C1, &whole),
            c2: Polynomial::new(C2, &whole),
            c3: Polynomial::new(C3, &whole),
            c0: Polynomial::new(C0, &eighths),
        }
    }

    #[inlined(else_never)]
    fn phi<const N: usize>(&self, delta: R) -> Series<R, N> {
        let (tau, powers) = (self.tau, &Powers::of(delta));
        let first = decayed(self.c1.around(C1, powers), powers, 1);
        let second = decayed(self.c2.around(C2, powers), powers, 2);
        let third = decayed(self.c3.around(C3, powers), powers, 3);
        let mut phi = self.c0.around(C0, powers) + first + second + third;

        let counts = powers.get(4).value().below(POWER_REACH);
        if counts.any() {
            let c4 = Polynomial::new(C4, &Few(tau));
            phi = Series::select(counts, phi + decayed(c4.around(C4, powers), powers, 4), phi);
        }
        let counts = powers.get(6).value().below(POWER_REACH);
        if counts.any() {
            let c6 = Polynomial::new(C6, &Few(tau));
            phi = Series::select(counts, phi + decayed(c6.around(C6, powers), powers, 6), phi);
        }

        let (q, x) = ((delta.value() - 1.0).squared(), tau.value());
        let [(_, _, beta_1, gamma_1), _, (_, _, beta_3, gamma_3)] = GAUSSIAN;
        let nearest = ((x - gamma_1).squared() * beta_1).lesser((x - gamma_3).squared() * beta_3);
        let counts = (q * -ALPHA - nearest).above(GAUSSIAN_REACH);
        if counts.any() {
            phi = Series::select(counts, phi + gaussian(delta, tau), phi);
        }
        let [(_, _, c, d), _] = NONANALYTIC;
        let counts = (q * -c - (x - 1.0).squared() * d).above(NONANALYTIC_REACH);
        if counts.any() {
            phi =
                Series::select(counts, phi + out_of_line!(vector x, nonanalytic(delta, tau)), phi);
        }
        phi
    }
}

/// Keeps an exponent that no longer counts from causing an underflow.
#[inlined]
fn bounded<R: Real>(exponent: R) -> R {
    exponent.at_least(-200.0)
}

/// `terms` times exp(-delta^c).
#[inlined(else_never)]
fn decayed<R: Real, const N: usize>(
    terms: Series<R, N>,
    delta: &Powers<R, 16>,
    c: u32,
) -> Series<R, N> {
    let exponent = if c > 3 { bounded(-delta.get(c)) } else { -delta.get(c) };
    let shape = Series::binomial(exponent, c.into()).relative_exp(c as usize);
    (terms * shape).scaled(exponent.exp())
}

/// (delta - 1)^2.
#[inlined]
fn q<R: Real, const N: usize>(delta: R) -> Series<R, N> {
    let mut q = Series::binomial(delta.squared(), 2.0);
    q.0[0] = (delta - 1.0).squared();
    q.0[1] = delta * (delta - 1.0) * 2.0;
    q
}

/// Terms 52 to 54.
#[inlined(else_never)]
fn gaussian<R: Real, const N: usize>(delta: R, tau: R) -> Series<R, N> {
    let (mut sum, bell) = (tau.constant(-0.0), q::<R, N>(delta) * -ALPHA);
    unroll!(3, |i| {
        let (t, n, beta, gamma) = GAUSSIAN[i];
        sum = sum + powi(tau, t) * n * bounded((tau - gamma).squared() * -beta + bell.0[0]).exp();
    });
    (Series::binomial(powi(delta, 3), 3.0) * bell.relative_exp(2)).scaled(sum)
}

/// Terms 55 and 56. Their derivatives are 0/0 at delta = 1, so |delta - 1| is kept from 1e-10 up,
/// which changes no digit.
#[inlined(else_never)]
fn nonanalytic<R: Real, const N: usize>(delta: R, tau: R) -> Series<R, N> {
    let u = (delta - 1.0).abs().at_least(1e-10);
    let ratio = R::select(delta.value().below(1.0), -delta, delta) / u;
    // q^(1 / (2 beta)) is u^(10/3), and q^a is u^7.
    let first = Series::binomial(powi(u, 4) * u.inverse_cbrt().squared() * A, 10.0 / 3.0);
    let theta = first.stretched(ratio).shifted(-tau + 1.0);
    let ln_distance =
        (theta.squared() + Series::binomial(powi(u, 7) * B, 7.0).stretched(ratio)).ln();
    let mut sum = Series::flat(tau.constant(-0.0));
    unroll!(2, |i| {
        let (b, n, c, d) = NONANALYTIC[i];
        let ln_psi = (q(delta) * -c).shifted((tau - 1.0).squared() * -d);
        sum = sum + (ln_distance * b + bounded(ln_psi)).exp() * n;
    });
    sum * Series::line(delta, delta)
}

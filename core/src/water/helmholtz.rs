//! Pressure and its derivatives from a Helmholtz energy in delta = rho / rhoc and tau = Tc / T.

use super::{RHOC, Response, TC};
use crate::numeric::root::{self, Bracket, Root};
use crate::numeric::{Lanes, Real, Series, unroll};
use crate::vocabulary::replace;

/// Below this (dp/drho) / (R T), rounding alone would spoil a derivative's seventh digit.
const FLAT: f64 = 1e-8;

/// A reduced Helmholtz energy `LOGARITHM` ln(delta) + phi(delta), at one temperature.
pub trait Isotherm<R: Real>: Sized {
    /// The specific gas constant, J/(kg K).
    const GAS_CONSTANT: f64;
    /// The coefficient of ln(delta).
    const LOGARITHM: f64;

    /// Does all the work that depends on temperature alone.
    fn new(tau: R) -> Self;

    /// phi at delta (1 + h), as a series in h.
    fn phi<const N: usize>(&self, delta: R) -> Series<R, N>;

    /// The first `M` = `N` - 1 coefficients in h of p(rho (1 + h)) / (rho R T). The first is the
    /// compressibility factor, and the second (dp/drho) / (R T).
    ///
    /// In terms of phi, p(rho (1 + h)) / (rho R T) is `LOGARITHM` (1 + h) + (1 + h)^2 dphi/dh.
    #[inlined]
    fn pressure<const N: usize, const M: usize>(&self, delta: R) -> [R; M] {
        const { assert!(M + 1 == N) };
        let c = self.phi::<N>(delta).0;
        let mut g = [delta; M];
        unroll!(M, |k| {
            let higher = c[k + 1] * (k + 1) as f64;
            g[k] = match k {
                0 => higher + Self::LOGARITHM,
                1 => higher + c[1] * 2.0 + Self::LOGARITHM,
                _ => higher + c[k] * (2 * k) as f64 + c[k - 1] * (k - 1) as f64,
            };
        });
        g
    }
}

/// Finds the delta at which p / (rhoc R T) is `reduced_p`.
#[inlined]
pub fn solve<L: Lanes>(
    isotherm: &impl Isotherm<L>,
    reduced_p: L,
    bracket: Bracket<L>,
    wanted: L::Mask,
    step_limit: u32,
) -> Root<L> {
    root::solve(
        bracket,
        wanted,
        step_limit,
        #[cfg_attr(speed, inline(always))]
        |delta| {
            let [z, g1, g2, g3] = isotherm.pressure::<5, 4>(delta);
            [z - reduced_p / delta, g1, g2, g3]
        },
    )
}

/// The delta at which p / (rhoc R T) is `reduced_p`, by one step from a `delta` that is good to
/// four or five digits. Also returns the lanes where that one step was enough.
#[inlined]
pub fn polish<L: Lanes>(isotherm: &impl Isotherm<L>, reduced_p: L, delta: L) -> (L, L::Mask) {
    let target = reduced_p / delta;
    let [z, g1, g2] = if cfg!(speed) {
        isotherm.pressure::<4, 3>(delta)
    } else {
        // Reusing the longer series of [`solve`] gives the same bits, and saves flash.
        let [z, g1, g2, _] = isotherm.pressure::<5, 4>(delta);
        [z, g1, g2]
    };
    let (h, close) = root::last_step([z - target, g1, g2]);
    (delta + delta * h, close)
}

/// A Helmholtz energy that can be evaluated with any kind of number.
pub trait Helmholtz {
    /// The Helmholtz energy at one temperature.
    type At<R: Real>: Isotherm<R>;
}

/// p(rho (1 + h)) / (rho R) to `M` = `N` - 1 terms in h, each a series of `K` terms in temperature.
#[inlined(else_never)]
fn expansion<H: Helmholtz, L: Lanes, const K: usize, const N: usize, const M: usize>(
    t: L,
    rho: L,
) -> [[L; K]; M] {
    let t = Series::<L, K>::line(t, t.constant(1.0));
    let g = H::At::new(t.recip() * TC).pressure::<N, M>(Series::flat(rho * (1.0 / RHOC)));
    let mut products = [t.0; M];
    unroll!(M, |k| products[k] = (g[k] * t).0);
    products
}

/// Differentiates p(T, rho) = constant implicitly, to order `N` - 1, which is 1 or 2.
#[inlined]
pub fn response<H: Helmholtz, L: Lanes, const N: usize>(t: L, rho: L) -> Response<L, N> {
    // p / (rho R) = f0 + f1 h + f2 h^2, each a series in T, is constant when h = h1 dT + h2 dT^2.
    let [f0, f1] = expansion::<H, L, 2, 3, 2>(t, rho);
    let infinite = f1[0].less_than(t * FLAT);
    let softness = replace(!infinite, f1[0], TC).recip();
    let h1 = -f0[1] * softness;
    let mut isobar = Series::line(rho, rho * h1);
    if const { N > 2 } {
        let [[_, _, f02]] = expansion::<H, L, 3, 2, 1>(t, rho);
        isobar.0[N - 1] = -rho * (f02 + (f1[1] + t * bend::<H, L>(t, rho) * h1) * h1) * softness;
    }
    Response { isobar, drho_dp: softness * (1.0 / H::At::<L>::GAS_CONSTANT), infinite }
}

/// The coefficient of h^2 in [`Isotherm::pressure`].
#[inline(never)]
fn bend<H: Helmholtz, L: Lanes>(t: L, rho: L) -> L {
    H::At::new(t.constant(TC) / t).pressure::<5, 4>(rho * (1.0 / RHOC))[2]
}

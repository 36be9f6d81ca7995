//! exp, ln, roots and rounding, from operations that round alike on every platform.
//!
//! There are no special cases: callers keep to the domains that [`Real`](super::Real) states.
//! Polynomials are summed in Estrin's order, whose chains of dependent operations are short.

use core::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

use super::elementary_tables::{EXP_TAIL, INVERSE_CBRT_NEAR_1, LN_TAIL};
use super::polynomial::cubic;
use super::{Lanes, Mask, Real, horner, powi};

/// 2^52. From here to 2^53 doubles are spaced by 1, so their low bits can be read as an integer.
const TWO_52: f64 = (1_u64 << 52) as f64;
/// The bits of a double's fraction.
const FRACTION: u64 = (1 << 52) - 1;

/// The n for which n `step` is nearest to `x`, and of two the even one. `step` is a power of 2, and
/// n is from 0 to 2^32.
#[inlined]
pub fn nearest_multiple(x: f64, step: f64) -> usize {
    (x + TWO_52 * step).to_bits() as u32 as usize
}

/// e^x = 2^k e^r, with k the integer nearest to x / ln 2. The error is at most 2 ulp.
#[inlined]
pub fn exp<L: Lanes>(x: L) -> L {
    let (r, power) = reduced(x);
    exp_of_reduced(r) * power
}

/// [`exp`] with the same bits, but sooner where k is 0 in every lane.
#[inlined]
pub fn exp_of_small<L: Lanes>(x: L) -> L {
    if !cfg!(speed) {
        return exp(x);
    }
    let (r, power) = if x.abs().above(0.34).any() { reduced(x) } else { (x, x.constant(1.0)) };
    exp_of_reduced(r) * power
}

/// The r and the 2^k of [`exp`].
#[inlined]
fn reduced<L: Lanes>(x: L) -> (L, L) {
    // The high part of ln 2 ends in zeros, so its product with k is exact.
    const LN_2_HIGH: f64 = f64::from_bits(LN_2.to_bits() & !0xffff_ffff);
    const LN_2_LOW: f64 = 4.749_325_039_031_672_6e-7;
    // Adding this rounds to an integer, and leaves the exponent of 2^k in the low bits.
    const ROUNDER: f64 = 1.5 * TWO_52 + 1023.0;

    let k_bits = x * LOG2_E + ROUNDER;
    let k = k_bits - ROUNDER;
    (x - k * LN_2_HIGH - k * LN_2_LOW, k_bits.shift_left(52))
}

#[inlined]
fn exp_of_reduced<L: Lanes>(r: L) -> L {
    let ((c, last), r2) = (const { EXP_TAIL.as_chunks() }, r * r);
    let r4 = r2 * r2;
    let low = cubic(&c[0], r, r2);
    let high = cubic(&c[1], r, r2) + (r * last[1] + last[0]) * r4;
    r + 1.0 + (low + high * r4) * r2
}

/// ln x = k ln 2 + 2 atanh((m - 1) / (m + 1)), with x = 2^k m and m within a factor of sqrt 2
/// from 1. The error is at most 3 ulp.
#[inlined]
pub fn ln<L: Lanes>(x: L) -> L {
    const LEAST: u64 = FRAC_1_SQRT_2.to_bits();

    let shifted = x.add_bits(x.constant_bits(1_f64.to_bits() - LEAST));
    let k = shifted.shift_right(52).or_bits(x.constant(TWO_52)) - (TWO_52 + 1023.0);
    let m = shifted.and_bits(FRACTION).add_bits(x.constant_bits(LEAST));
    let s = (m - 1.0) / (m + 1.0);
    let ((c, last), z) = (const { LN_TAIL.as_chunks() }, s * s);
    let z2 = z * z;
    let low = cubic(&c[0], z, z2);
    let high = z * last[1] + last[0] + z2 * last[2];
    k * LN_2 + (s + s) + (low + high * (z2 * z2)) * (s * z)
}

/// x^(-1/3), as y (1 - e)^(-1/3) with e = 1 - x y^3, summed as a binomial series from a guess y
/// that is good to five digits. The error is at most 3 ulp.
///
/// Near 1, which is liquid water's density in g/cm3, a polynomial gives the guess faster.
#[inlined]
pub fn inverse_cbrt<L: Lanes>(x: L) -> L {
    let (near, mut y) = (x.within(0.5, 1.25), x);
    if near.any() {
        // The lanes that are not near 1 get a value that cannot overflow or underflow here.
        let (c, x) = (
            const { INVERSE_CBRT_NEAR_1.as_chunks().0 },
            if L::WIDTH > 1 { L::select(near, x, x.constant(1.0)) } else { x },
        );
        let x2 = x * x;
        y = cubic(&c[0], x, x2) + cubic(&c[1], x, x2) * (x2 * x2);
    }
    if (!near).any() {
        y = L::select(near, y, guess_inverse_cbrt(x));
    }
    let e = -(x * y * (y * y)) + 1.0;
    y + y * e * (e * (2.0 / 9.0) + 1.0 / 3.0)
}

/// x^(-1/3) to five digits. The binomial series of (1 - e)^(-1/3), with e = 1 - x y^3, refines a
/// rougher guess y.
#[inlined]
fn guess_inverse_cbrt<L: Lanes>(x: L) -> L {
    let y = inverse_root_by_bits(x, 3.0, 0x553e_f0ff);
    let e = -(x * y * (y * y)) + 1.0;
    let e2 = e * e;
    y * (e * (1.0 / 3.0) + 1.0 + (e * (14.0 / 81.0) + 2.0 / 9.0 + e2 * (35.0 / 243.0)) * e2)
}

/// x^(-6/5), as y^6 (1 - e)^(-6/5) with e = 1 - x y^5, for x from 1e-3 to 1e3. The guess y comes
/// as that of the cube root does. The error is at most 8 ulp.
#[inlined(else_never)]
pub fn inverse_six_fifths<R: Real>(x: R) -> R {
    let y = inverse_root_by_bits(x.value(), 5.0, 0x4cb8_a8c1);
    let y = y * horner(&[1.0, 0.2, 0.12, 0.088, 0.0704], -(x.value() * powi(y, 5)) + 1.0);
    let fifth = powi(y, 5);
    horner(&[1.0, 1.2, 1.32, 1.408], -(x * R::lift(fifth)) + 1.0) * R::lift(fifth * y)
}

/// x^(-1/n) within 3.5 %, by dividing the high word of its bits by -n and adding a `bias`.
#[inlined]
fn inverse_root_by_bits<L: Lanes>(x: L, n: f64, bias: u32) -> L {
    let high_word = x.shift_right(32).or_bits(x.constant(TWO_52));
    (high_word * (-1.0 / n) + (TWO_52 + TWO_52 / n + f64::from(bias))).shift_left(32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_against_multiple_precision_are_within_the_stated_bounds() {
        let mut rows = 0;
        for line in include_str!("../../tests/elementary.csv").lines().skip(2) {
            let mut cells = line.split(',');
            let (function, most): (fn(f64) -> f64, u64) = match cells.next().unwrap() {
                "exp" => (exp, 2),
                "ln" => (ln, 3),
                "inverse_cbrt" => (inverse_cbrt, 3),
                "inverse_six_fifths" => (inverse_six_fifths, 8),
                other => panic!("{other}"),
            };
            let [x, right] = [(); 2].map(|()| cells.next().unwrap().parse::<f64>().unwrap());
            assert!(function(x).to_bits().abs_diff(right.to_bits()) <= most, "{line}");
            rows += 1;
        }
        assert_eq!(rows, 1200);
    }
}

//! Powers and polynomials by multiplication alone.

use core::ops::{Add, Mul};

use super::{Lanes, MOST_LANES, Real, unroll};

/// x^n by squaring, for a few small powers.
#[inlined]
pub fn powi<R: Real>(x: R, n: u32) -> R {
    let Some(highest) = n.checked_ilog2() else { return x.constant(1.0) };
    let mut power = x;
    for bit in (0..highest).rev() {
        power = power.squared();
        if n >> bit & 1 == 1 {
            power = power * x;
        }
    }
    power
}

/// The powers x^0 to x^(`N` - 1), with the bits that [`powi`] gives.
///
/// A build for speed lists them all, and the compiler drops those that nothing needs. Any other
/// build computes each on demand, which takes no stack.
pub struct Powers<R, const N: usize>(#[cfg(speed)] [R; N], #[cfg(not(speed))] R);

#[cfg(speed)]
impl<R: Real, const N: usize> Powers<R, N> {
    /// The powers of `x`.
    #[inline(always)]
    pub fn of(x: R) -> Self {
        let mut powers = [x; N];
        powers[0] = x.constant(1.0);
        unroll!(N, up to 60, |n| if n > 1 {
            let half = if const { n.is_multiple_of(2) } { n / 2 } else { 1 };
            powers[n] = powers[n - half] * powers[half];
        });
        Self(powers)
    }

    /// The `n`-th power.
    #[inline(always)]
    pub fn get(&self, n: u32) -> R {
        self.0[n as usize]
    }
}

#[cfg(not(speed))]
impl<R: Real, const N: usize> Powers<R, N> {
    /// The powers of `x`.
    pub fn of(x: R) -> Self {
        Self(x)
    }

    /// The `n`-th power.
    pub fn get(&self, n: u32) -> R {
        powi(self.0, n)
    }
}

/// `c[0] + c[1] x + c[2] x^2 + ...`, for two or more coefficients.
#[inlined]
pub fn horner<R: Real, const N: usize>(c: &[f64; N], x: R) -> R {
    let mut sum = x * c[N - 1] + c[N - 2];
    unroll!(N, up to 18, |i| if i >= 2 {
        sum = sum * x + c[N - 1 - i];
    });
    sum
}

/// The cubic with the coefficients `c`, lowest power first, in Estrin's order. `x2` is x^2.
#[inlined(else_never)]
pub fn cubic<R, C: Copy>(c: &[C; 4], x: R, x2: R) -> R
where
    R: Real + Add<C, Output = R> + Mul<C, Output = R>,
{
    x * c[1] + c[0] + (x * c[3] + c[2]) * x2
}

/// Each lane's own cubic, lowest power first, at its `x`.
#[inlined]
pub fn cubic_of_each<L: Lanes>(cubics: &[[f64; 4]; MOST_LANES], x: L) -> L {
    let mut c = [x; 4];
    unroll!(4, |k| c[k] = x.gather(|lane| cubics[lane][k]));
    cubic(&c, x, x.squared())
}

/// The sum of `c[i][j] s^i x^j`. The rows are summed in pairs, which halves the chain of operations
/// that depend on s.
#[inlined]
pub fn surface<R: Real, const N: usize, const M: usize>(c: &[[f64; M]; N], s: R, x: R) -> R {
    let (mut sum, square) = (s, s * s);
    unroll!(N.div_ceil(2), |k| {
        let i = 2 * (N.div_ceil(2) - 1 - k);
        let mut pair = horner(&c[i], x);
        if k > 0 || const { N.is_multiple_of(2) } {
            pair = horner(&c[(i + 1) % N], x) * s + pair;
        }
        sum = if k == 0 { pair } else { sum * square + pair };
    });
    sum
}

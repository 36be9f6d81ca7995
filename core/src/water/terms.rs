//! Sums of terms n x^i y^j, the form of every IAPWS equation of state.

use crate::numeric::{Powers, Real, Series, const_if_unrolled, powi, unroll};

/// The terms that share one power of x.
pub struct Row {
    /// The power of x.
    i: u32,
    /// Each term's power of y, and its coefficient.
    terms: &'static [(i32, f64)],
}

/// A row of at most 6 terms.
pub const fn row(i: u32, terms: &'static [(i32, f64)]) -> Row {
    assert!(terms.len() <= 6);
    Row { i, terms }
}

/// A table of `N` rows. It is a type, so that a build for speed compiles only the terms that exist.
pub trait Terms<const N: usize> {
    /// The rows.
    const ROWS: [Row; N];
}

/// Anything that gives y^j.
pub trait Power<R> {
    /// y^j.
    fn power(&self, j: i32) -> R;
}

impl<R: Real, const N: usize> Power<R> for Powers<R, N> {
    #[inlined]
    fn power(&self, j: i32) -> R {
        self.get(j.unsigned_abs())
    }
}

/// The powers of y, and those of 1 / y for a negative j.
impl<R: Real, const N: usize, const M: usize> Power<R> for (Powers<R, N>, Powers<R, M>) {
    #[inlined]
    fn power(&self, j: i32) -> R {
        if j < 0 { self.1.power(j) } else { self.0.power(j) }
    }
}

/// Plain powers, as series that do not vary.
pub struct Fixed<'a, P>(pub &'a P);

impl<R: Real, P: Power<R>, const N: usize> Power<Series<R, N>> for Fixed<'_, P> {
    #[inlined]
    fn power(&self, j: i32) -> Series<R, N> {
        Series::flat(self.0.power(j))
    }
}

/// The powers of y (1 + h) as series in h, from the plain powers of y.
pub struct Around<'a, P>(pub &'a P);

impl<R: Real, P: Power<R>, const N: usize> Power<Series<R, N>> for Around<'_, P> {
    #[inlined]
    fn power(&self, j: i32) -> Series<R, N> {
        Series::binomial(self.0.power(j), j.into())
    }
}

/// The powers of x + h as series in h, from the plain powers of x, which may be zero.
pub struct Along<'a, P>(pub &'a P);

impl<R: Real, P: Power<R>> Power<Series<R, 2>> for Along<'_, P> {
    #[inlined]
    fn power(&self, j: i32) -> Series<R, 2> {
        let value = self.0.power(j);
        if j == 0 {
            Series::flat(value)
        } else {
            Series::line(value, self.0.power(j - 1) * f64::from(j))
        }
    }
}

/// The powers of a number of which few are needed.
pub struct Few<R>(pub R);

impl<R: Real> Power<R> for Few<R> {
    #[inlined]
    fn power(&self, j: i32) -> R {
        powi(self.0, j.unsigned_abs())
    }
}

impl Row {
    /// The `m`-th term, or zeros past the last.
    const fn term(&self, m: usize) -> (i32, f64) {
        if m < self.terms.len() { self.terms[m] } else { (0, 0.0) }
    }
}

/// `$zero` plus `$weight` times the sum of a row's n y^j.
macro_rules! row_sum {
    ($row:expr, $zero:ident, $weight:expr, $y:ident) => {{
        let mut sum = $zero;
        unroll!(6, |m| if const_if_unrolled!(m < $row.terms.len()) {
            let (j, n) = const_if_unrolled!($row.term(m));
            let n = $weight * n;
            sum = if const_if_unrolled!($row.term(m).0 == 0) {
                sum + n
            } else {
                sum + $y.power(j) * n
            };
        });
        sum
    }};
}

/// Rows at one y: a polynomial in x.
pub struct Polynomial<R, const N: usize>([R; N]);

#[inlined]
impl<R: Real, const N: usize> Polynomial<R, N> {
    /// Sums each row.
    pub fn new<T: Terms<N>>(_: T, y: &impl Power<R>) -> Self {
        let zero = y.power(0).constant(-0.0);
        let mut sums = [zero; N];
        unroll!(N, up to 18, |k| sums[k] = row_sum!(T::ROWS[k % N], zero, 1.0, y));
        Self(sums)
    }

    /// The polynomial at x (1 + h), as a series in h. The terms are those that made it.
    pub fn around<T: Terms<N>, const M: usize>(&self, _: T, x: &Powers<R, 16>) -> Series<R, M> {
        let mut sum = Series::flat(self.0[0].constant(-0.0));
        unroll!(N, up to 18, |k| {
            let i = const_if_unrolled!(T::ROWS[k % N].i);
            sum = sum + Series::binomial(self.0[k] * x.get(i), i.into());
        });
        sum
    }
}

/// The sum of n i x^(i - 1) y^j. The highest powers, which take longest, are added last.
#[inlined]
pub fn slope<R: Real, T: Terms<N>, const N: usize>(
    _: T,
    x: &impl Power<R>,
    y: &impl Power<R>,
) -> R {
    let zero = x.power(0).constant(-0.0);
    let mut sum = zero;
    unroll!(N, up to 18, |k| {
        let i = const_if_unrolled!(T::ROWS[k % N].i);
        sum = sum + row_sum!(T::ROWS[k % N], zero, f64::from(i), y) * x.power(i as i32 - 1);
    });
    sum
}

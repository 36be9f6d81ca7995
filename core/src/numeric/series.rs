//! Forward-mode derivatives, as truncated Taylor series.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::{Lanes, Real, ScalarFunction, preoptimized, unroll};

/// The first `N` Taylor coefficients of a function: its value, its slope, half its second
/// derivative, and so on. The coefficients may be series in another variable.
#[derive(Clone, Copy)]
pub struct Series<R, const N: usize>(pub [R; N], Varies);

/// Whether a series has any term beyond its value. In a build for speed the compiler knows the
/// answer, and drops the work on terms that are zero. Any other build does that work, with the same
/// results.
#[derive(Clone, Copy)]
struct Varies(#[cfg(speed)] bool);

/// Builds the series whose k-th coefficient is `$term`. `$result` starts as the coefficients of
/// `$like` and is overwritten in order, so `$term` may use the lower results. Unless `$varies`,
/// only the value is computed.
macro_rules! series {
    ($result:ident = $like:expr, $varies:expr; $k:ident => $term:expr) => {{
        let (mut $result, varies) = ($like.0, $varies);
        unroll!(N, |$k| if $k == 0 || varies {
            $result[$k] = $term
        });
        Self::new($result, varies)
    }};
}

/// The sum of `$term` over those j up to `$k` that meet `$wanted`.
macro_rules! sum {
    ($like:expr; $j:ident <= $k:ident, $wanted:expr => $term:expr) => {{
        let mut sum = $like.constant(EMPTY_SUM);
        unroll!(N, |$j| if $j <= $k && $wanted {
            sum = sum + $term
        });
        sum
    }};
}

/// The initial value of a sum. The compiler may drop an addition of -0, but not one of +0.
const EMPTY_SUM: f64 = -0.0;

/// k - j, clamped below `N` so that it is an index without a path to a panic.
#[inline(always)]
fn index_difference<const N: usize>(k: usize, j: usize) -> usize {
    (k - j).min(N - 1)
}

#[inlined]
impl<R: Real, const N: usize> Series<R, N> {
    /// Whether an operation takes so few instructions that the compiler is sure to inline it.
    const IS_SMALL: bool = N <= 2 && size_of::<R>() == size_of::<<R::Value as Lanes>::Register>();

    fn new(coefficients: [R; N], _varies: bool) -> Self {
        Self(
            coefficients,
            Varies(
                #[cfg(speed)]
                _varies,
            ),
        )
    }

    fn varies(&self) -> bool {
        #[cfg(speed)]
        return self.1.0;
        #[cfg(not(speed))]
        return true;
    }

    /// The series of `value + slope h`.
    pub fn line(value: R, slope: R) -> Self {
        let mut coefficients = Self::flat(value).0;
        coefficients[1] = slope;
        Self::new(coefficients, true)
    }

    /// The series of a value that does not vary.
    pub fn flat(value: R) -> Self {
        let mut coefficients = [value.constant(EMPTY_SUM); N];
        coefficients[0] = value;
        Self::new(coefficients, false)
    }

    /// The series of `value (1 + h)^n`.
    #[inlined(else_never)]
    pub fn binomial(value: R, n: f64) -> Self {
        let mut factor = 1.0;
        series!(c = Self::flat(value), true; k => {
            if k > 0 {
                factor *= (n - (k - 1) as f64) / k as f64;
            }
            if factor == 0.0 { c[k] } else { value * factor }
        })
    }

    /// The series of f(ratio h), where `self` is that of f(h).
    pub fn stretched(self, ratio: R) -> Self {
        series!(c = self, self.varies(); k => c[k] * super::powi(ratio, k as u32))
    }

    /// The series of f(y), where `self` is that of f(y0 (1 + h)) and y0 is the value of `y`.
    pub fn at_ratio_of(self, y: Self) -> Self {
        let mut h = y.scaled(y.0[0].recip());
        h.0[0] = h.0[0].constant(0.0);
        let mut sum = Self::flat(self.0[N - 1]);
        unroll!(N, |k| if k > 0 {
            sum = (sum * h).shifted(self.0[index_difference::<N>(N - 1, k)]);
        });
        sum
    }

    /// Every coefficient times `factor`.
    #[inlined(else_never)]
    pub fn scaled(self, factor: R) -> Self {
        series!(c = self, self.varies(); k => c[k] * factor)
    }

    /// The series with `shift` added to its value.
    pub fn shifted(mut self, shift: R) -> Self {
        self.0[0] = self.0[0] + shift;
        self
    }

    /// exp(self) / exp(value), for a series that has no terms above `degree`. Leaving out
    /// exp(value) lets the CPU compute the two at the same time.
    #[inlined(else_never)]
    pub fn relative_exp(self, degree: usize) -> Self {
        let a = self.0;
        series!(e = self, self.varies(); k => match k {
            0 => a[0].constant(1.0),
            _ => sum!(a[0]; j <= k, (1..=degree).contains(&j) => a[j] * j as f64 * e[index_difference::<N>(k, j)])
                * (1.0 / k as f64),
        })
    }

    /// The series to the power `n`, where `value` is its value to that power.
    #[inlined(else_never)]
    fn power(self, n: f64, value: R) -> Self {
        let a = self.scaled(self.0[0].recip()).0;
        series!(p = self, self.varies(); k => match k {
            0 => value,
            _ => sum!(value; j <= k, j > 0 => a[j] * p[index_difference::<N>(k, j)] * ((n + 1.0) * j as f64 / k as f64 - 1.0)),
        })
    }
}

macro_rules! operators {
    ($($trait:ty: $method:ident($a:ident $(, $b:ident: $other:ty)?), $varies:expr, $c:ident[$k:ident] = $term:expr;)*) => {$(
        #[allow(clippy::suspicious_arithmetic_impl, reason = "products of series are sums")]
        impl<R: Real, const N: usize> $trait for Series<R, N> {
            type Output = Self;

            #[inlined(else_never)]
            fn $method(self $(, $b: $other)?) -> Self {
                let $a = self;
                if const { Self::IS_SMALL } {
                    preoptimized!(self.value(), series!($c = self, $varies; $k => $term))
                } else {
                    series!($c = self, $varies; $k => $term)
                }
            }
        }
    )*};
}

operators! {
    Neg: neg(a), a.varies(), c[k] = -c[k];
    Add<f64>: add(a, b: f64), a.varies(), c[k] = if k == 0 { c[k] + b } else { c[k] };
    Sub<f64>: sub(a, b: f64), a.varies(), c[k] = if k == 0 { c[k] - b } else { c[k] };
    Mul<f64>: mul(a, b: f64), a.varies(), c[k] = c[k] * b;
    Add: add(a, b: Self), a.varies() || b.varies(), c[k] = c[k] + b.0[k];
    Sub: sub(a, b: Self), a.varies() || b.varies(), c[k] =
        if k == 0 || b.varies() { c[k] - b.0[k] } else { c[k] };
    Mul: mul(a, b: Self), a.varies() || b.varies(), c[k] = sum!(c[0];
        j <= k, (j == 0 || a.varies()) && (j == k || b.varies()) => a.0[j] * b.0[index_difference::<N>(k, j)]);
    Div: div(a, b: Self), a.varies() || b.varies(), c[k] = if k == 0 || !b.varies() {
        c[k] / b.0[0]
    } else {
        (c[k] - sum!(c[0]; j <= k, j > 0 => b.0[j] * c[index_difference::<N>(k, j)])) / b.0[0]
    };
}

#[inlined]
impl<R: Real, const N: usize> Real for Series<R, N> {
    type Value = R::Value;

    fn value(self) -> R::Value {
        self.0[0].value()
    }

    fn lift(value: R::Value) -> Self {
        Self::flat(R::lift(value))
    }

    fn constant(self, c: f64) -> Self {
        Self::flat(self.0[0].constant(c))
    }

    fn select(mask: <R::Value as Lanes>::Mask, yes: Self, no: Self) -> Self {
        series!(c = yes, yes.varies() || no.varies(); k => R::select(mask, c[k], no.0[k]))
    }

    fn at_least(mut self, floor: f64) -> Self {
        self.0[0] = self.0[0].at_least(floor);
        self
    }

    #[inlined(else_never)]
    fn sqrt(self) -> Self {
        self.power(0.5, self.0[0].sqrt())
    }

    fn exp(self) -> Self {
        self.relative_exp(N).scaled(self.0[0].exp())
    }

    #[inlined(else_never)]
    fn ln(self) -> Self {
        let a = self.scaled(self.0[0].recip()).0;
        series!(l = self, self.varies(); k => match k {
            0 => l[0].ln(),
            1 => a[1],
            _ => a[k] - sum!(a[0]; j <= k, 0 < j && j < k => l[j] * a[index_difference::<N>(k, j)] * (j as f64 / k as f64)),
        })
    }

    #[inlined(else_never)]
    fn inverse_cbrt(self) -> Self {
        self.power(-1.0 / 3.0, self.0[0].inverse_cbrt())
    }

    fn apply_scalar<F: ScalarFunction>(a: Self, b: Self) -> Self {
        F::call(a, b)
    }
}

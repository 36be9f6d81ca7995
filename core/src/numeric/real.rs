//! The number trait that every equation is written over.

use core::f64::consts::{LN_10, LOG10_E};
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::Lanes;

/// A real number, several side by side, or one with its derivatives.
///
/// A literal can stand only on the right of an operator, so 1 - x is written `-x + 1.0`.
pub trait Real:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
{
    /// The number without its derivatives.
    type Value: Lanes;

    /// Drops the derivatives.
    fn value(self) -> Self::Value;

    /// `value` as a constant, whose derivatives are zero.
    fn lift(value: Self::Value) -> Self;

    /// `c` as this type of number. It takes `self` because a vector can be made only from another,
    /// which proves that the CPU has the instructions.
    fn constant(self, c: f64) -> Self;

    /// `yes` in the lanes of `mask` and `no` in the others.
    fn select(mask: <Self::Value as Lanes>::Mask, yes: Self, no: Self) -> Self;

    /// Raises the value to `floor` if it is lower, and keeps the derivatives.
    fn at_least(self, floor: f64) -> Self;

    /// The square root.
    fn sqrt(self) -> Self;

    /// e^x, for |x| <= 700.
    fn exp(self) -> Self;

    /// The natural logarithm of a positive, normal number.
    fn ln(self) -> Self;

    /// x^(-1/3), for x from 1e-100 to 1e100.
    fn inverse_cbrt(self) -> Self;

    /// Applies a function that is too large to compile for every kind of vector.
    fn apply_scalar<F: ScalarFunction>(a: Self, b: Self) -> Self;

    /// 1 / x.
    #[inlined]
    fn recip(self) -> Self {
        self.constant(1.0) / self
    }

    /// x^2.
    #[inlined]
    fn squared(self) -> Self {
        self * self
    }

    /// |x|.
    #[inlined]
    fn abs(self) -> Self {
        Self::select(self.value().below(0.0), -self, self)
    }

    /// The common logarithm.
    #[inlined]
    fn lg(self) -> Self {
        self.ln() * LOG10_E
    }

    /// 10^x.
    #[inlined]
    fn exp10(self) -> Self {
        (self * LN_10).exp()
    }

    /// x^y, for a positive x.
    #[inlined]
    fn pow(self, y: f64) -> Self {
        (self.ln() * y).exp()
    }
}

/// A function of two numbers for [`Real::apply_scalar`].
pub trait ScalarFunction {
    /// The function. A vector calls it for one lane after another.
    fn call<R: Real>(a: R, b: R) -> R;
}

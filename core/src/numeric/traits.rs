//! The number traits that every equation is written over. [`Real`] and [`Lanes`] are each a bound
//! of the other.

use core::f64::consts::{LN_10, LOG10_E};
use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::quad::Quad;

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

    /// e^x, for an x that is usually within 1/3 of zero.
    #[inlined]
    fn exp_of_small(self) -> Self {
        self.exp()
    }

    /// 1 / x.
    #[inlined(else_never)]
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

/// One truth value for each lane.
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    /// Whether any lane is true. Use it only to skip work whose result no lane would select.
    fn any(self) -> bool;

    /// Lane `i` as bit `i`.
    fn bits(self) -> u64;
}

/// One or more doubles. No lane's result ever depends on another lane.
///
/// The floating-point comparisons must not be given a NaN: they would raise the invalid exception.
#[inlined]
pub trait Lanes: Real<Value = Self> {
    /// The result of a comparison.
    type Mask: Mask;

    /// The type of one hardware register. A vector may span several.
    type Register: Lanes;

    /// Four doubles of one lane, in the registers that this type may use.
    type Quad: Quad;

    /// The number of lanes.
    const WIDTH: usize;

    /// Reads the first `WIDTH` doubles.
    fn load(self, from: &[f64]) -> Self;

    /// Writes the first `WIDTH` doubles.
    fn store(self, to: &mut [f64]);

    /// `f(values)`, one register at a time.
    fn by_register<const N: usize>(
        values: [Self; N],
        f: &impl Fn([Self::Register; N]) -> [Self::Register; N],
    ) -> [Self; N];

    /// Reads four doubles that belong to one lane.
    fn quad(self, from: &[f64; 4]) -> Self::Quad;

    /// `f(i)` in lane `i`.
    fn gather(self, f: impl Fn(usize) -> f64) -> Self;

    /// Calls `f` in a separate function that may use this type's vector instructions. See
    /// [`out_of_line!`](super::out_of_line).
    fn out_of_line<T>(self, f: impl FnOnce() -> T) -> T;

    /// Calls `f`, which is optimized with this type's vector instructions before it is inlined. See
    /// [`preoptimized!`](super::preoptimized).
    #[cfg_attr(not(speed), allow(dead_code))]
    fn preoptimized<T>(self, f: impl FnOnce() -> T) -> T;

    /// `truth` in every lane.
    fn everywhere(self, truth: bool) -> Self::Mask;

    /// self < other.
    fn less_than(self, other: Self) -> Self::Mask;

    /// The smaller of the two.
    fn lesser(self, other: Self) -> Self;

    /// The larger of the two.
    fn greater(self, other: Self) -> Self;

    /// Whether the bits, as an unsigned integer, are below `limit`. Any bits are safe here.
    fn bits_below(self, limit: u64) -> Self::Mask;

    /// The wrapping sum of the two bit patterns, as integers.
    fn add_bits(self, other: Self) -> Self;

    /// The bitwise OR.
    fn or_bits(self, other: Self) -> Self;

    /// The bitwise AND with `keep`.
    fn and_bits(self, keep: u64) -> Self;

    /// The bit pattern, shifted left.
    fn shift_left(self, by: u32) -> Self;

    /// The bit pattern, shifted right and filled with zeros.
    fn shift_right(self, by: u32) -> Self;

    /// The bit pattern `bits` in every lane.
    fn constant_bits(self, bits: u64) -> Self {
        self.constant(f64::from_bits(bits))
    }

    /// The bitwise OR with `more` in the lanes of `mask`. The other lanes are unchanged.
    fn or_bits_where(self, mask: Self::Mask, more: u64) -> Self {
        Self::select(mask, self.or_bits(self.constant_bits(more)), self)
    }

    /// 1 in the lanes of `mask` and 0 in the others.
    fn truth(self, mask: Self::Mask) -> Self {
        Self::select(mask, self.constant(1.0), self.constant(0.0))
    }

    /// self < limit.
    fn below(self, limit: f64) -> Self::Mask {
        self.less_than(self.constant(limit))
    }

    /// self > limit.
    fn above(self, limit: f64) -> Self::Mask {
        self.constant(limit).less_than(self)
    }

    /// Lowers the value to `ceiling` if it is higher.
    #[inlined(else_never)]
    fn at_most(self, ceiling: f64) -> Self {
        self.lesser(self.constant(ceiling))
    }

    /// low <= self <= high, for limits from +0 up. A NaN is outside, and raises no exception.
    fn within(self, low: f64, high: f64) -> Self::Mask {
        let (low, high) = (low.to_bits(), high.to_bits());
        self.add_bits(self.constant_bits(low.wrapping_neg())).bits_below(high - low + 1)
    }
}

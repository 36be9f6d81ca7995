//! `f64` as a single lane, and the methods that it shares with the vectors.

use super::quad::baseline;
use super::{Lanes, Mask, Real, elementary};

/// The methods of [`Real`] that are alike for every type without derivatives.
macro_rules! plain_real_methods {
    () => {
        type Value = Self;

        #[inlined]
        fn value(self) -> Self {
            self
        }

        #[inlined]
        fn lift(value: Self) -> Self {
            value
        }

        #[inlined]
        fn at_least(self, floor: f64) -> Self {
            self.greater(self.constant(floor))
        }

        #[inlined]
        fn abs(self) -> Self {
            self.and_bits(u64::MAX >> 1)
        }

        #[inlined]
        fn exp(self) -> Self {
            elementary::exp(self)
        }

        #[inlined]
        fn exp_of_small(self) -> Self {
            elementary::exp_of_small(self)
        }

        #[inlined]
        fn ln(self) -> Self {
            elementary::ln(self)
        }

        #[inlined]
        fn inverse_cbrt(self) -> Self {
            elementary::inverse_cbrt(self)
        }

        #[inlined]
        fn apply_scalar<F: $crate::numeric::ScalarFunction>(a: Self, b: Self) -> Self {
            let every = a.everywhere(true);
            $crate::numeric::lane_by_lane(every, [a, b], |[a, b]| [F::call(a, b), b])[0]
        }
    };
}
#[cfg(feature = "std")]
pub(super) use plain_real_methods;

// In code that is not generic, write `Real::exp(x)`: `x.exp()` would be the platform's. The
// crate's clippy.toml enforces this.
impl Real for f64 {
    plain_real_methods!();

    #[inline(always)]
    fn constant(self, c: f64) -> f64 {
        c
    }

    #[inline(always)]
    fn select(mask: bool, yes: f64, no: f64) -> f64 {
        if mask { yes } else { no }
    }

    /// IEEE 754 fixes the square root's rounding, so the instruction and the routine agree.
    #[inline(always)]
    #[allow(clippy::disallowed_methods)]
    fn sqrt(self) -> f64 {
        #[cfg(feature = "std")]
        return f64::sqrt(self);
        #[cfg(not(feature = "std"))]
        return libm::sqrt(self);
    }
}

impl Mask for bool {
    #[inline(always)]
    fn any(self) -> bool {
        self
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        self.into()
    }
}

impl Lanes for f64 {
    type Mask = bool;
    type Register = f64;
    type Quad = baseline::Quad;
    const WIDTH: usize = 1;

    #[inline(always)]
    fn by_register<const N: usize>(
        values: [f64; N],
        f: &impl Fn([f64; N]) -> [f64; N],
    ) -> [f64; N] {
        f(values)
    }

    #[inline(always)]
    fn load(self, from: &[f64]) -> f64 {
        from[0]
    }

    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        to[0] = self;
    }

    #[inline(always)]
    fn quad(self, from: &[f64; 4]) -> Self::Quad {
        baseline::quad(from)
    }

    #[inline(always)]
    fn gather(self, f: impl Fn(usize) -> f64) -> f64 {
        f(0)
    }

    #[inline]
    fn preoptimized<T>(self, f: impl FnOnce() -> T) -> T {
        f()
    }

    #[inline(never)]
    fn out_of_line<T>(self, f: impl FnOnce() -> T) -> T {
        f()
    }

    #[inline(always)]
    fn everywhere(self, truth: bool) -> bool {
        truth
    }

    #[inline(always)]
    fn less_than(self, other: f64) -> bool {
        self < other
    }

    #[inline(always)]
    fn lesser(self, other: f64) -> f64 {
        if self < other { self } else { other }
    }

    #[inline(always)]
    fn greater(self, other: f64) -> f64 {
        if self > other { self } else { other }
    }

    #[inline(always)]
    fn bits_below(self, limit: u64) -> bool {
        self.to_bits() < limit
    }

    #[inline(always)]
    fn add_bits(self, other: f64) -> f64 {
        f64::from_bits(self.to_bits().wrapping_add(other.to_bits()))
    }

    #[inline(always)]
    fn or_bits(self, other: f64) -> f64 {
        f64::from_bits(self.to_bits() | other.to_bits())
    }

    #[inline(always)]
    fn or_bits_where(self, mask: bool, more: u64) -> f64 {
        f64::from_bits(self.to_bits() | (u64::from(mask) * more))
    }

    #[inline(always)]
    fn and_bits(self, keep: u64) -> f64 {
        f64::from_bits(self.to_bits() & keep)
    }

    #[inline(always)]
    fn shift_left(self, by: u32) -> f64 {
        f64::from_bits(self.to_bits() << by)
    }

    #[inline(always)]
    fn shift_right(self, by: u32) -> f64 {
        f64::from_bits(self.to_bits() >> by)
    }
}

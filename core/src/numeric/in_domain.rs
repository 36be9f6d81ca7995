//! A double that turns to NaN where a function's argument leaves its domain.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::{Real, ScalarFunction};

/// A double whose elementary functions give NaN outside their domains. Those of `f64` do not check,
/// as a model's published parameters stay in range. With a caller's parameters they could return a
/// plausible but wrong number.
#[derive(Clone, Copy)]
pub struct InDomain(pub f64);

macro_rules! operators {
    ($($trait:ty: $method:ident($($argument:ident: $other:ty => $inner:expr)?);)*) => {$(
        impl $trait for InDomain {
            type Output = Self;

            fn $method(self $(, $argument: $other)?) -> Self {
                Self(self.0.$method($($inner)?))
            }
        }
    )*};
}

operators! {
    Add: add(other: Self => other.0);
    Sub: sub(other: Self => other.0);
    Mul: mul(other: Self => other.0);
    Div: div(other: Self => other.0);
    Neg: neg();
    Add<f64>: add(c: f64 => c);
    Sub<f64>: sub(c: f64 => c);
    Mul<f64>: mul(c: f64 => c);
}

impl InDomain {
    /// `f` of the number if that is from `least` to `most`, and NaN otherwise.
    fn apply(self, f: fn(f64) -> f64, least: f64, most: f64) -> Self {
        Self(if (least..=most).contains(&self.0) { f(self.0) } else { f64::NAN })
    }
}

impl Real for InDomain {
    type Value = f64;

    fn value(self) -> f64 {
        self.0
    }

    fn lift(value: f64) -> Self {
        Self(value)
    }

    fn constant(self, c: f64) -> Self {
        Self(c)
    }

    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }

    fn at_least(self, floor: f64) -> Self {
        if self.0 < floor { Self(floor) } else { self }
    }

    fn sqrt(self) -> Self {
        Self(Real::sqrt(self.0))
    }

    fn exp(self) -> Self {
        self.at_least(-700.0).apply(Real::exp, -700.0, 700.0)
    }

    fn ln(self) -> Self {
        self.apply(Real::ln, f64::MIN_POSITIVE, f64::MAX)
    }

    fn inverse_cbrt(self) -> Self {
        self.apply(Real::inverse_cbrt, 1e-100, 1e100)
    }

    fn apply_scalar<F: ScalarFunction>(a: Self, b: Self) -> Self {
        F::call(a, b)
    }
}

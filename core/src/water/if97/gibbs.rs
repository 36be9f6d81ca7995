//! Regions 1, 2 and 5, whose Gibbs energies give density with nothing to solve.

use super::GAS_CONSTANT;
use super::coefficients::{TermsOfRegion1, TermsOfRegion2, TermsOfRegion5};
use crate::numeric::{Lanes, Powers, Real, Series};
use crate::water::terms::{Along, Around, Fixed, Power, slope};

/// A Gibbs energy whose terms are n x^I y^J, with x from the pressure and y from the temperature.
#[inlined]
pub trait Region {
    /// A temperature of the region at 1 MPa, K.
    const T_INSIDE: f64;

    /// x. For a gas it is the pressure in MPa.
    fn x<R: Real>(p: R) -> R {
        p * 1e-6
    }

    /// y.
    fn y<R: Real>(t: R) -> R;

    /// The powers of y.
    fn powers_of_y<R: Real>(t: R) -> impl Power<R>;

    /// The slope of the terms in x.
    fn sum<R: Real>(x: &impl Power<R>, y: &impl Power<R>) -> R;

    /// The density, given that slope. For a gas, the terms are the residual part.
    fn from_sum<R: Real>(t: R, p: R, sum: R) -> R {
        p / (t * GAS_CONSTANT * (Self::x(p) * sum + 1.0))
    }

    /// The density.
    fn density<R: Real>(t: R, p: R) -> R {
        Self::from_sum(t, p, Self::sum(&Powers::<R, 32>::of(Self::x(p)), &Self::powers_of_y(t)))
    }

    /// The density as a series in temperature, and its slope in pressure. The many powers of y are
    /// computed once, as plain numbers.
    fn response<L: Lanes, const N: usize>(t: L, p: L) -> (Series<L, N>, L) {
        let one = t.constant(1.0);
        let (t_line, p_line) = (Series::<L, N>::line(t, one), Series::<L, 2>::line(p, one));
        let (x, y) = (Powers::<L, 32>::of(Self::x(p)), Self::powers_of_y(t));
        let in_t = Self::sum(&Fixed(&x), &Around(&y)).at_ratio_of(Self::y(t_line));
        let in_p = Self::sum(&Along(&x), &Fixed(&y)).stretched(Self::x(p_line).0[1]);
        (
            Self::from_sum(t_line, Series::flat(p), in_t),
            Self::from_sum(Series::flat(t), p_line, in_p).0[1],
        )
    }
}

/// The liquid.
pub struct Region1;

#[inlined]
impl Region1 {
    fn y_times_t<R: Real>(t: R) -> R {
        t * -1.222 + 1386.0
    }
}

#[inlined]
impl Region for Region1 {
    const T_INSIDE: f64 = 300.0;

    fn x<R: Real>(p: R) -> R {
        p * (-1.0 / 16.53e6) + 7.1
    }

    /// y = 1386 / T - 1.222.
    fn y<R: Real>(t: R) -> R {
        Self::y_times_t(t) / t
    }

    /// The powers of y and of 1 / y. Each base has its own division, so neither waits for the
    /// other.
    fn powers_of_y<R: Real>(t: R) -> impl Power<R> {
        (Powers::<R, 18>::of(Self::y(t)), Powers::<R, 42>::of(t / Self::y_times_t(t)))
    }

    fn sum<R: Real>(x: &impl Power<R>, y: &impl Power<R>) -> R {
        slope(TermsOfRegion1, x, y)
    }

    fn from_sum<R: Real>(t: R, _p: R, sum: R) -> R {
        t.constant(-16.53e6 / GAS_CONSTANT) / (t * sum)
    }
}

/// The vapor.
pub struct Region2;

#[inlined]
impl Region for Region2 {
    const T_INSIDE: f64 = 700.0;

    fn y<R: Real>(t: R) -> R {
        t.recip() * 540.0 - 0.5
    }

    fn powers_of_y<R: Real>(t: R) -> impl Power<R> {
        Powers::<R, 59>::of(Self::y(t))
    }

    fn sum<R: Real>(x: &impl Power<R>, y: &impl Power<R>) -> R {
        slope(TermsOfRegion2, x, y)
    }
}

/// The gas above 1073.15 K.
pub struct Region5;

#[inlined]
impl Region for Region5 {
    const T_INSIDE: f64 = 1200.0;

    fn y<R: Real>(t: R) -> R {
        t.recip() * 1000.0
    }

    fn powers_of_y<R: Real>(t: R) -> impl Power<R> {
        Powers::<R, 10>::of(Self::y(t))
    }

    fn sum<R: Real>(x: &impl Power<R>, y: &impl Power<R>) -> R {
        slope(TermsOfRegion5, x, y)
    }
}

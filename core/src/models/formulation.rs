//! What a model's file must state.

use crate::numeric::{Lanes, Real, Series};
use crate::vocabulary::limits::{RHO_MOST, T_ICE, inside, lower, upper};
use crate::vocabulary::{Error, Flag, Flags, keep_density};

/// A fitted parameter of a model.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameter {
    /// The source's symbol, in lower-case ASCII.
    pub name: &'static str,
    /// The source's value, in the source's units.
    pub published: f64,
}

/// pKw as a source prints it.
pub struct CheckValue {
    pub t: f64,
    pub rho: f64,
    pub pkw: f64,
    /// Half a unit of its last digit, or the source's own bound.
    pub within: f64,
}

impl CheckValue {
    pub const fn new(t: f64, rho: f64, pkw: f64, within: f64) -> Self {
        Self { t, rho, pkw, within }
    }
}

/// A bound on pKw's error that a model's source states.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Uncertainty {
    /// An estimate for the region that the state is in.
    Estimate(f64),
    /// The worst deviation from a measurement over the model's whole range.
    WorstDeviation(f64),
}

impl Uncertainty {
    pub fn value(self) -> f64 {
        let (Self::Estimate(value) | Self::WorstDeviation(value)) = self;
        value
    }
}

/// What a model needs to know of one state to give its uncertainty.
pub trait StateInfo {
    /// The temperature in K, the density in kg/m3, and the flags.
    fn t_rho_flags(&self) -> (f64, f64, Flags<f64>);

    /// The pressure, Pa.
    fn pressure(&self) -> Result<f64, Error>;

    /// Whether it is the saturated liquid.
    fn is_saturated_liquid(&self) -> bool;

    /// Whether the temperature is from 0 C up to `t_most`.
    fn is_up_to(&self, t_most: f64) -> bool {
        inside(self.t_rho_flags().0, (T_ICE, t_most))
    }

    /// Whether the water itself is within range, whatever its solutes.
    fn is_in_range(&self) -> bool {
        let flags = self.t_rho_flags().2;
        !flags.has(Flag::EXTRAPOLATED) || flags.has(Flag::WATER_IN_RANGE)
    }

    /// Whether it is inside the model's published range, and dense enough for it.
    fn is_quantitative(&self) -> bool {
        self.is_in_range() && !self.t_rho_flags().2.has(Flag::LOW_DENSITY)
    }
}

/// A model of pKw: its equation, range, refusals, uncertainty and check values.
#[inlined]
pub trait Formulation {
    /// An array with a value for each parameter. [`parameters!`] writes this and the next two.
    type Values: for<'a> TryFrom<&'a [f64]>;
    const PARAMETERS: &[Parameter];
    const PUBLISHED: Self::Values;

    /// Whether this build has the model.
    const BUILT: bool = true;
    /// The highest temperature of the published range, K. Every range begins at 0 C.
    const T_MOST: f64;
    /// Below this density, in kg/m3, the model is not quantitative.
    const RHO_LOW: f64;
    /// The least and the greatest density that the model accepts, kg/m3. A model that narrows the
    /// library's limits enforces them in [`Self::refuses`].
    const DENSITIES: (f64, f64) = (0.0, RHO_MOST);
    /// Below this density, in kg/m3, the slopes of pKw could overflow.
    const THINNEST_FOR_SLOPES: f64 = 0.0;
    const CHECK_VALUES: &[CheckValue];

    /// pKw at a state that has passed [`Self::check_range`].
    fn equation<R: Real>(parameters: &Self::Values, t: R, rho: R) -> R;

    /// The equation with the published parameters.
    fn published<R: Real>(t: R, rho: R) -> R {
        Self::equation(&Self::PUBLISHED, t, rho)
    }

    /// pKw with the published parameters, and its slopes in temperature and in density.
    fn with_gradient<L: Lanes>(t: L, rho: L) -> [L; 3] {
        // One pass: the compiler drops the mixed derivative, which nothing reads.
        let one = t.constant(1.0);
        let t = Series::flat(Series::<L, 2>::line(t, one));
        let rho = Series::<_, 2>::line(Series::flat(rho), Series::flat(one));
        let [value, in_rho] = Self::published(t, rho).0;
        [value.0[0], value.0[1], in_rho.0[0]]
    }

    /// The lanes whose density or pressure is outside the published range.
    fn is_outside<L: Lanes>(rho: L, flags: Flags<L>) -> L::Mask;

    /// The lanes that the equation cannot take.
    fn refuses<L: Lanes>(rho: L, _flags: Flags<L>) -> L::Mask {
        rho.everywhere(false)
    }

    /// The bound on pKw's error that the source states, or [`Error::Undefined`].
    fn uncertainty(state: &dyn StateInfo) -> Result<Uncertainty, Error>;

    /// Raises the model's warnings and errors, and returns a density that its equation can take.
    fn check_range<L: Lanes>(t: L, rho: L, flags: &mut Flags<L>) -> L {
        let outside = Self::is_outside(rho, *flags) | !t.within(lower(T_ICE), upper(Self::T_MOST));
        let refused = Self::refuses(rho, *flags);
        flags.raise(outside, Flag::EXTRAPOLATED);
        flags.raise(rho.below(lower(Self::RHO_LOW)), Flag::LOW_DENSITY);
        flags.raise(refused, Flag::error(Error::Density));
        keep_density(!refused, rho)
    }
}

/// States a model's parameters as `name = value`, in the order in which its equation takes them.
macro_rules! parameters {
    ($($name:ident = $value:expr,)*) => {
        type Values = [f64; [$(stringify!($name)),*].len()];
        const PARAMETERS: &[$crate::models::Parameter] =
            &[$($crate::models::Parameter { name: stringify!($name), published: $value }),*];
        const PUBLISHED: Self::Values = [$($value),*];
    };
}
pub(super) use parameters;

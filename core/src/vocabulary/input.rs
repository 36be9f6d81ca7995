//! The ways to name a state of water.

/// What is known of a state, in K, Pa and kg/m3. `T` is a number, or a slice for many states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input<T = f64> {
    /// Temperature and density.
    TRho {
        /// K.
        t: T,
        /// kg/m3.
        rho: T,
    },
    /// Temperature and pressure.
    Tp {
        /// K.
        t: T,
        /// Pa, absolute.
        p: T,
    },
    /// The saturated liquid or vapor at a temperature.
    SatT {
        /// K.
        t: T,
    },
    /// The saturated liquid or vapor at a pressure.
    SatP {
        /// Pa, absolute.
        p: T,
    },
}

impl<T> Input<T> {
    /// The first quantity, and the second if there is one.
    #[inline(always)]
    pub fn parts(self) -> (T, Option<T>) {
        match self {
            Self::TRho { t, rho: second } | Self::Tp { t, p: second } => (t, Some(second)),
            Self::SatT { t: only } | Self::SatP { p: only } => (only, None),
        }
    }

    /// Whether it is on the saturation curve.
    #[inline(always)]
    pub(crate) fn is_saturated(&self) -> bool {
        matches!(self, Self::SatT { .. } | Self::SatP { .. })
    }

    /// An input of this kind with other values. The saturation kinds ignore `second`.
    #[inline(always)]
    pub fn with<U>(&self, first: U, second: U) -> Input<U> {
        match self {
            Self::TRho { .. } => Input::TRho { t: first, rho: second },
            Self::Tp { .. } => Input::Tp { t: first, p: second },
            Self::SatT { .. } => Input::SatT { t: first },
            Self::SatP { .. } => Input::SatP { p: first },
        }
    }
}

//! The ways to name the state of a solution.

use crate::vocabulary::Input;

/// What is known of a solution's state, in K and Pa. `T` is a number, or a slice for many states.
/// Every [`Input`] converts to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SolutionInput<T = f64> {
    /// Liquid alone, by its temperature and pressure or on the saturation curve. One that is given
    /// by its density is refused.
    Liquid(Input<T>),
}

impl<T> From<Input<T>> for SolutionInput<T> {
    #[inline(always)]
    fn from(liquid: Input<T>) -> Self {
        Self::Liquid(liquid)
    }
}

impl<T> SolutionInput<T> {
    /// The state of the liquid.
    #[inline(always)]
    pub fn liquid(self) -> Input<T> {
        match self {
            Self::Liquid(liquid) => liquid,
        }
    }
}

//! Arithmetic that gives the same bits everywhere: only `+ - * /`, `sqrt` and bit operations.
//!
//! Equations are generic over [`Real`], which `f64`, vectors of lanes and [`Series`] implement.
//! Every function that handles vectors is `#[inlined]`, and a closure needs `inline(always)`
//! written out: code that is not inlined into the dispatching function cannot use the vector
//! instructions chosen there. In a build for size, `inline(never)` on the larger parts keeps flash
//! and stack small.

mod elementary;
mod in_domain;
#[rustfmt::skip]
mod elementary_tables;
mod lanes;
#[cfg(feature = "std")]
mod pair;
pub mod piecewise;
mod polynomial;
mod quad;
pub mod refine;
pub mod root;
mod scalar;
pub mod search;
mod series;
#[cfg(feature = "std")]
mod simd;
mod traits;
mod unroll;

pub use elementary::{inverse_six_fifths, nearest_multiple};
pub use in_domain::InDomain;
pub(crate) use lanes::out_of_line;
use lanes::preoptimized;
pub use lanes::{Kernel, MOST_LANES, lane_by_lane, out_of_line_if_vector};
pub use polynomial::{Powers, cubic_of_each, horner, powi, surface};
pub use series::Series;
#[cfg(feature = "std")]
pub use simd::dispatch;
pub use traits::{Lanes, Mask, Real, ScalarFunction};
pub(crate) use unroll::{const_if_unrolled, unroll};

/// Runs `kernel` one lane at a time: only `std` can tell which registers the CPU has.
#[cfg(not(feature = "std"))]
pub fn dispatch(_most_lanes: usize, kernel: impl Kernel) -> usize {
    kernel.run(0.0, 0.0, 0.0);
    1
}

/// How many doubles this CPU's widest register of at most `most_lanes` doubles holds.
pub fn register_width(most_lanes: usize) -> usize {
    struct Nothing;
    impl Kernel for Nothing {
        fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, _: One, _: Few, _: Many) {}
    }
    dispatch(most_lanes, Nothing)
}

//! Running code on lanes: kernels, inlining, and one lane at a time. `f64` is the case of one lane.

use super::{Lanes, Mask};

/// The most lanes that any implementation has.
pub const MOST_LANES: usize = if cfg!(feature = "std") { 32 } else { 1 };

/// `out_of_line!(lanes, work)` compiles `work` as a separate function, once for each type of
/// `lanes`. That keeps the common path short, and keeps any one function from growing so large that
/// it takes minutes to compile. In `out_of_line!(vector lanes, work)`, only vectors get the
/// separate function, and `f64` does the work inline.
macro_rules! out_of_line {
    (vector $like:expr, $work:expr) => {
        $crate::numeric::out_of_line_if_vector(
            $like,
            #[cfg_attr(speed, inline(always))]
            || $work,
        )
    };
    ($like:expr, $work:expr $(,)?) => {
        $crate::numeric::Lanes::out_of_line(
            $like,
            #[cfg_attr(speed, inline(always))]
            || $work,
        )
    };
}
pub(crate) use out_of_line;

/// Calls `f` out of line for a vector, and inline for `f64`. See [`out_of_line!`].
#[inline(always)]
pub fn out_of_line_if_vector<L: Lanes, T>(like: L, f: impl FnOnce() -> T) -> T {
    if const { L::WIDTH > 1 } { like.out_of_line(f) } else { f() }
}

/// `preoptimized!(lanes, work)` is for a small operation that is used in very many places. A build
/// for speed optimizes it once, and then inlines the result. With `#[inlined]` alone it would copy
/// the unoptimized code to every place, which takes more time and memory to compile.
macro_rules! preoptimized {
    ($like:expr, $work:expr $(,)?) => {{
        #[cfg(speed)]
        {
            $crate::numeric::Lanes::preoptimized(
                $like,
                #[inline(always)]
                || $work,
            )
        }
        #[cfg(not(speed))]
        {
            $work
        }
    }};
}
pub(super) use preoptimized;

/// Work that can be done at any vector width.
pub trait Kernel {
    /// Does the work. `One` is a single register, `Few` at most two and `Many` at most four. The
    /// wider types keep the CPU busy during a long chain of dependent operations. The arguments'
    /// values are not used, only their types.
    fn run<One: Lanes, Few: Lanes, Many: Lanes>(self, one: One, few: Few, many: Many);
}

/// Replaces `values` by `f(values)` in the lanes of `mask`, one lane at a time.
#[inlined]
pub fn lane_by_lane<L: Lanes, const N: usize>(
    mask: L::Mask,
    mut values: [L; N],
    f: impl Fn([f64; N]) -> [f64; N],
) -> [L; N] {
    if !mask.any() {
        return values;
    }
    let mut columns = [[0.0; MOST_LANES]; N];
    for (value, column) in values.iter().zip(&mut columns) {
        value.store(column);
    }
    let mut pending = mask.bits();
    while pending != 0 {
        let lane = pending.trailing_zeros() as usize % L::WIDTH;
        pending &= pending - 1;
        let results = f(core::array::from_fn(|k| columns[k][lane]));
        for (column, result) in columns.iter_mut().zip(results) {
            column[lane] = result;
        }
    }
    for (value, column) in values.iter_mut().zip(&columns) {
        *value = value.load(column);
    }
    values
}

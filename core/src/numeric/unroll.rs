//! Loops over coefficient tables that the compiler is sure to unroll.
//!
//! The optimizer's time and memory grow faster than the code that it is given. So in a build for
//! speed these macros drop the unused iterations and branches before the optimizer sees them.

/// `unroll!(N, |i| body)` is `for i in 0..N { body }`. `N` is at most 6, unless it is followed by
/// `up to 18` or `up to 60`.
///
/// A build for speed writes each iteration out, with `i` as a constant. A table's exponents are
/// then constants too, and equal powers are computed once.
#[cfg(speed)]
macro_rules! unroll {
    (@passes [$($pass:literal)*] $count:expr, |$index:ident| $body:expr) => {{
        const { assert!($count <= [$($pass),*].len()) };
        $(
            #[allow(
                unconditional_panic,
                arithmetic_overflow,
                clippy::out_of_bounds_indexing,
                clippy::absurd_extreme_comparisons,
                clippy::unnecessary_min_or_max,
                reason = "the body serves every pass, and this one may not exist"
            )]
            if const { $pass < $count } {
                #[allow(non_upper_case_globals, reason = "other builds have a variable here")]
                const $index: usize = $pass;
                $body;
            }
        )*
    }};
    ($count:expr, up to 18, $($body:tt)*) => {
        unroll!(@passes [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17] $count, $($body)*)
    };
    ($count:expr, up to 60, $($body:tt)*) => {
        unroll!(@passes [
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
            32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59
        ] $count, $($body)*)
    };
    ($count:expr, $($body:tt)*) => { unroll!(@passes [0 1 2 3 4 5] $count, $($body)*) };
}

/// `unroll!(N, |i| body)` is `for i in 0..N { body }`. In a build for size it stays a loop.
#[cfg(not(speed))]
macro_rules! unroll {
    ($count:expr, $(up to $most:literal,)? |$index:ident| $body:expr) => {{
        #[allow(clippy::needless_range_loop, reason = "a build for speed needs the index")]
        for $index in 0..$count {
            $body;
        }
    }};
}
pub(crate) use unroll;

/// Evaluates an expression of constants and [`unroll!`] indices: at compile time in a build for
/// speed, and at run time otherwise. It must be valid even for indices past the loop's count,
/// because those iterations are evaluated before they are dropped.
macro_rules! const_if_unrolled {
    ($value:expr) => {{
        #[cfg(speed)]
        {
            const { $value }
        }
        #[cfg(not(speed))]
        {
            $value
        }
    }};
}
pub(crate) use const_if_unrolled;

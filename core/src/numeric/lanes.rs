//! Doubles side by side, with comparisons and bit operations. `f64` is the case of one lane.

use core::ops::{BitAnd, BitOr, Not};

use super::Real;

/// The most lanes that any implementation has.
pub const MOST_LANES: usize = if cfg!(feature = "std") { 32 } else { 1 };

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

    /// `f(i)` in lane `i`.
    fn gather(self, f: impl Fn(usize) -> f64) -> Self;

    /// Calls `f` in a separate function that may use this type's vector instructions. See
    /// [`out_of_line!`].
    fn out_of_line<T>(self, f: impl FnOnce() -> T) -> T;

    /// Calls `f`, which is optimized with this type's vector instructions before it is inlined. See
    /// [`preoptimized!`].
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
    fn at_most(self, ceiling: f64) -> Self {
        self.lesser(self.constant(ceiling))
    }

    /// low <= self <= high, for limits from +0 up. A NaN is outside, and raises no exception.
    fn within(self, low: f64, high: f64) -> Self::Mask {
        let (low, high) = (low.to_bits(), high.to_bits());
        self.add_bits(self.constant_bits(low.wrapping_neg())).bits_below(high - low + 1)
    }
}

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

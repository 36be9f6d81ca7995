//! Piecewise Chebyshev series.

use super::{Lanes, MOST_LANES, Mask, Real, out_of_line};

/// A series of `N` terms on one interval.
pub struct Piece<const N: usize> {
    low: f64,
    high: f64,
    coefficients: [f64; N],
}

impl<const N: usize> Piece<N> {
    /// The series with `coefficients` on the interval from `low` to `high`.
    pub const fn new(low: f64, high: f64, coefficients: [f64; N]) -> Self {
        Self { low, high, coefficients }
    }
}

/// The value at `x` of a curve whose pieces join end to end, by Clenshaw's recurrence.
#[inlined(else_never)]
pub fn evaluate<R: Real, const N: usize>(pieces: &[Piece<N>], x: R) -> R {
    out_of_line!(x.value(), {
        let Some((last, earlier)) = pieces.split_last() else { return x };
        let (mut indices, mut own) = ([0.0; MOST_LANES], [last; MOST_LANES]);
        piece_index(earlier, x.value()).store(&mut indices);
        for (own, piece_index) in own.iter_mut().zip(&indices).take(R::Value::WIDTH) {
            *own = pieces.get(piece_index.to_bits() as usize).unwrap_or(last);
        }
        /// Gathers a field from the piece that each lane lies in.
        macro_rules! own {
            ($($field:tt)*) => { R::lift(x.value().gather(|lane| own[lane.min(MOST_LANES - 1)].$($field)*)) };
        }
        let (low, high) = (own!(low), own!(high));
        let u = ((x - low) + (x - high)) / (high - low);
        let (mut later, mut last) = (x.constant(0.0), x.constant(0.0));
        for k in (1..N).rev() {
            (later, last) = (last, (own!(coefficients[k]) - later) + (u + u) * last);
        }
        (own!(coefficients[0]) - later) + u * last
    })
}

/// The index of the piece that each lane lies in, as an integer in the lane's bits: the number of
/// `pieces` that end below it.
#[inlined]
fn piece_index<L: Lanes, const N: usize>(pieces: &[Piece<N>], x: L) -> L {
    let mut count = x.constant_bits(0);
    if L::WIDTH == 1 {
        return x.constant_bits(pieces.partition_point(|piece| x.above(piece.high).any()) as u64);
    }
    for piece in pieces {
        count = count.add_bits(x.constant_bits(0).or_bits_where(x.above(piece.high), 1));
    }
    count
}

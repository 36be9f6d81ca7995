//! Curves that are a polynomial on each of several intervals.

use super::{Lanes, MOST_LANES, Real, out_of_line};

/// The terms of each polynomial.
const TERMS: usize = 12;
/// How many equal bins a curve's index has. A build for size searches from the first piece.
const BINS: usize = if cfg!(speed) { 256 } else { 1 };

/// One interval of a curve. It begins where the one before it ends, and the first at 0.
pub struct Piece {
    high: f64,
    middle: f64,
    coefficients: [f64; TERMS],
}

impl Piece {
    /// The polynomial in x - `middle`, lowest power first, that holds up to x = `high`.
    pub const fn new(high: f64, middle: f64, coefficients: [f64; TERMS]) -> Self {
        Self { high, middle, coefficients }
    }
}

/// A curve from x = 0 up. Its first and last polynomials also serve past its ends.
pub struct Curve<Pieces: ?Sized = [Piece]> {
    bins_per_x: f64,
    /// For each bin of x, the first piece that reaches it.
    index: [u8; BINS],
    pieces: Pieces,
}

impl<const N: usize> Curve<[Piece; N]> {
    /// The curve of `pieces`, which ascend and join end to end.
    pub const fn new(pieces: [Piece; N]) -> Self {
        const { assert!(N <= u8::MAX as usize) };
        let bins_per_x = BINS as f64 / pieces[N - 1].high;
        let (mut index, mut bin, mut piece) = ([0; BINS], 0, 0);
        while bin < BINS {
            // Bin n holds the x that round to n. The margin is for the rounding of that product.
            while pieces[piece].high * bins_per_x < bin as f64 - 0.500_001 {
                piece += 1;
            }
            index[bin] = piece as u8;
            bin += 1;
        }
        Self { bins_per_x, index, pieces }
    }
}

#[inlined]
impl Curve {
    /// The value at `x`, by Estrin's scheme.
    #[inlined(else_never)]
    pub fn at<R: Real>(&self, x: R) -> R {
        out_of_line!(vector x.value(), {
            let Some(last) = self.pieces.last() else { return x };
            let (mut each, mut own) = ([0.0; MOST_LANES], [last; MOST_LANES]);
            x.value().store(&mut each);
            for (own, &x) in own.iter_mut().zip(&each).take(R::Value::WIDTH) {
                *own = self.piece(x).unwrap_or(last);
            }
            /// Gathers a field from the piece that each lane lies in.
            macro_rules! own {
                ($($field:tt)*) => { R::lift(x.value().gather(|lane| own[lane.min(MOST_LANES - 1)].$($field)*)) };
            }
            let u = x - own!(middle);
            let (u2, mut cubics) = (u.squared(), [u; TERMS / 4]);
            for (k, cubic) in cubics.iter_mut().enumerate() {
                let low = own!(coefficients[4 * k + 1]) * u + own!(coefficients[4 * k]);
                let high = own!(coefficients[4 * k + 3]) * u + own!(coefficients[4 * k + 2]);
                *cubic = low + high * u2;
            }
            let u4 = u2.squared();
            cubics[0] + (cubics[1] + cubics[2] * u4) * u4
        })
    }

    /// The first piece that ends at or above `x`.
    fn piece(&self, x: f64) -> Option<&Piece> {
        let bin = if BINS > 1 { super::nearest_multiple(x * self.bins_per_x, 1.0) } else { 0 };
        let first = self.index[bin.min(BINS - 1)];
        self.pieces.get(usize::from(first)..)?.iter().find(|piece| x <= piece.high)
    }
}

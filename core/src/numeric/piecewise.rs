//! Curves that are a polynomial on each of several intervals.

use super::{
    Lanes, MOST_LANES, Series, cubic_of_each, horner, nearest_multiple, out_of_line, unroll,
};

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

/// A curve from x = 0 up. Its last polynomial also serves past its end.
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
        let bins_per_x = (BINS - 1) as f64 / pieces[N - 1].high;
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
    /// The value at `x`.
    pub fn at<L: Lanes>(&self, x: L) -> L {
        L::by_register([x], &|[x]| [out_of_line!(vector x, self.at_register(x))])[0]
    }

    #[inlined(else_never)]
    fn at_register<L: Lanes>(&self, x: L) -> L {
        let Some(last) = self.pieces.last() else { return x };
        let (mut each, mut own) = ([0.0; MOST_LANES], [last; MOST_LANES]);
        x.store(&mut each);
        unroll!(L::WIDTH, up to 18, |lane| own[lane] = self.piece(each[lane]).unwrap_or(last));
        let u = x - x.gather(|lane| own[lane].middle);
        u.squared().squared().store(&mut each);
        let mut cubics = [[0.0; 4]; MOST_LANES];
        unroll!(L::WIDTH, up to 18, |lane| {
            let (c, u4) = (own[lane].coefficients.as_chunks().0, each[lane]);
            cubics[lane] = (x.quad(&c[0]) + (x.quad(&c[1]) + x.quad(&c[2]) * u4) * u4).into();
        });
        cubic_of_each(&cubics, u)
    }

    /// The value at `x` with its derivatives.
    pub fn around<const N: usize>(&self, x: Series<f64, N>) -> Series<f64, N> {
        let Some(piece) = self.piece(x.0[0]).or(self.pieces.last()) else { return x };
        horner(&piece.coefficients, x - piece.middle)
    }

    /// The first piece that ends at or above `x`.
    fn piece(&self, x: f64) -> Option<&Piece> {
        let bin = nearest_multiple(x * self.bins_per_x, 1.0);
        let mut n = self.index.get(bin).map_or(0, |&first| usize::from(first));
        while x > self.pieces.get(n)?.high {
            n += 1;
        }
        self.pieces.get(n)
    }
}

//! Two vectors that act as one, so that the CPU works on one while it waits for the other.

use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::scalar::plain_real_methods;
use super::{Lanes, Mask, Real, elementary, preoptimized};

/// A vector of twice the width: the lanes of the first half, then those of the second.
#[derive(Clone, Copy)]
pub struct Pair<L>(pub L, pub L);

/// The mask of a [`Pair`].
pub struct PairMask<L: Lanes>(L::Mask, L::Mask);

impl<L: Lanes> Clone for PairMask<L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L: Lanes> Copy for PairMask<L> {}

/// Defines a method that applies itself to each half. With `both` its argument is another pair,
/// which is split too; with `each` any argument goes whole to both halves.
macro_rules! halves {
    (both $method:ident -> $result:ident) => {
        #[inlined]
        fn $method(self, other: Self) -> $result<L> {
            join_halves!(self, $result(self.0.$method(other.0), self.1.$method(other.1)))
        }
    };
    (each $method:ident($($argument:ident: $type:ty)?) -> $result:ident) => {
        #[inlined]
        fn $method(self $(, $argument: $type)?) -> $result<L> {
            join_halves!(self, $result(self.0.$method($($argument)?), self.1.$method($($argument)?)))
        }
    };
}

/// Builds a pair from the results of its halves. Masks are not [`preoptimized!`], because the
/// compiler would not inline a function that returns AVX-512's masks.
macro_rules! join_halves {
    ($like:expr, Pair $halves:tt) => {
        preoptimized!($like, Pair $halves)
    };
    ($like:expr, PairMask $halves:tt) => {
        PairMask $halves
    };
}

macro_rules! operators {
    ($($trait:ty, $type:ident: ($($method:tt)*);)*) => {$(
        impl<L: Lanes> $trait for $type<L> {
            type Output = Self;
            halves!($($method)* -> $type);
        }
    )*};
}

operators! {
    Add, Pair: (both add);
    Sub, Pair: (both sub);
    Mul, Pair: (both mul);
    Div, Pair: (both div);
    Neg, Pair: (each neg());
    Add<f64>, Pair: (each add(c: f64));
    Sub<f64>, Pair: (each sub(c: f64));
    Mul<f64>, Pair: (each mul(c: f64));
    BitAnd, PairMask: (both bitand);
    BitOr, PairMask: (both bitor);
    Not, PairMask: (each not());
}

#[inlined]
impl<L: Lanes> Mask for PairMask<L> {
    fn any(self) -> bool {
        (self.0 | self.1).any()
    }

    fn bits(self) -> u64 {
        self.0.bits() | self.1.bits() << L::WIDTH
    }
}

impl<L: Lanes> Real for Pair<L> {
    plain_real_methods!();
    halves!(each constant(c: f64) -> Pair);
    halves!(each sqrt() -> Pair);

    #[inlined]
    fn select(mask: PairMask<L>, yes: Self, no: Self) -> Self {
        Pair(L::select(mask.0, yes.0, no.0), L::select(mask.1, yes.1, no.1))
    }
}

#[inlined]
impl<L: Lanes> Lanes for Pair<L> {
    type Mask = PairMask<L>;
    type Register = L::Register;
    type Quad = L::Quad;
    const WIDTH: usize = 2 * L::WIDTH;

    halves!(each everywhere(truth: bool) -> PairMask);
    halves!(both less_than -> PairMask);
    halves!(both lesser -> Pair);
    halves!(both greater -> Pair);
    halves!(each bits_below(limit: u64) -> PairMask);
    halves!(both add_bits -> Pair);
    halves!(both or_bits -> Pair);
    halves!(each and_bits(keep: u64) -> Pair);
    halves!(each shift_left(by: u32) -> Pair);
    halves!(each shift_right(by: u32) -> Pair);

    fn by_register<const N: usize>(
        values: [Self; N],
        f: &impl Fn([L::Register; N]) -> [L::Register; N],
    ) -> [Self; N] {
        let first = L::by_register(values.map(|pair| pair.0), f);
        let second = L::by_register(values.map(|pair| pair.1), f);
        core::array::from_fn(|i| Pair(first[i], second[i]))
    }

    fn load(self, from: &[f64]) -> Self {
        Pair(self.0.load(from), self.1.load(&from[L::WIDTH..]))
    }

    fn quad(self, from: &[f64; 4]) -> L::Quad {
        self.0.quad(from)
    }

    fn gather(self, f: impl Fn(usize) -> f64) -> Self {
        Pair(self.0.gather(&f), self.1.gather(|lane| f(lane + L::WIDTH)))
    }

    fn preoptimized<T>(self, f: impl FnOnce() -> T) -> T {
        self.0.preoptimized(f)
    }

    fn out_of_line<T>(self, f: impl FnOnce() -> T) -> T {
        self.0.out_of_line(f)
    }

    fn store(self, to: &mut [f64]) {
        self.0.store(to);
        self.1.store(&mut to[L::WIDTH..]);
    }
}

//! The CPU's vector registers as [`Lanes`].

use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use fearless_simd::prelude::*;
use fearless_simd::{Level, f64x4};

use super::pair::Pair;
use super::scalar::plain_real_methods;
use super::{Kernel, Lanes, Mask, Real, elementary};

/// Runs `kernel` on the widest registers of this CPU that hold at most `most_lanes` doubles, and
/// returns how many they hold.
pub fn dispatch(most_lanes: usize, kernel: impl Kernel) -> usize {
    #[allow(unused_variables, reason = "some architectures have no vector path")]
    let level = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    match (level.as_avx512(), level.as_avx2(), level.as_sse2()) {
        (Some(simd), _, _) if most_lanes >= 8 => return run(simd, kernel),
        (_, Some(simd), _) if most_lanes >= 4 => return run(simd, kernel),
        (_, _, Some(simd)) if most_lanes >= 2 => return run_compact(simd, kernel),
        _ => {}
    }
    #[cfg(target_arch = "aarch64")]
    if let Some(simd) = level.as_neon().filter(|_| most_lanes >= 2) {
        return run(simd, kernel);
    }
    kernel.run(0.0, 0.0, 0.0);
    1
}

/// Calls `f` with the instructions of `simd` enabled for all the code that is inlined into it.
#[inline(never)]
fn enable<S: Simd, T>(simd: S, f: impl FnOnce() -> T) -> T {
    simd.vectorize(f)
}

/// Runs `kernel` on vectors of one, two and four registers, and returns a register's width.
fn run<S: Simd>(simd: S, kernel: impl Kernel) -> usize {
    enable(
        simd,
        #[inline(always)]
        || {
            let one = Register::<S>(S::f64s::splat(simd, 0.0));
            kernel.run(one, Pair(one, one), Pair(Pair(one, one), Pair(one, one)));
        },
    );
    Register::<S>::WIDTH
}

/// Like [`run`], but on vectors of one and two registers, which takes less code. It is for SSE2,
/// which every build on x86 compiles and few CPUs still need.
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fn run_compact<S: Simd>(simd: S, kernel: impl Kernel) -> usize {
    enable(
        simd,
        #[inline(always)]
        || {
            let one = Register::<S>(S::f64s::splat(simd, 0.0));
            kernel.run(one, one, Pair(one, one));
        },
    );
    Register::<S>::WIDTH
}

/// One hardware register of doubles.
#[derive(Clone, Copy)]
struct Register<S: Simd>(S::f64s);

/// The result of comparing two [`Register`]s.
#[derive(Clone, Copy)]
struct RegisterMask<S: Simd>(S::mask64s);

macro_rules! operators {
    ($($trait:ty, $type:ident: $method:ident($($argument:ident: $other:ty => $inner:expr)?);)*) => {$(
        impl<S: Simd> $trait for $type<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self $(, $argument: $other)?) -> Self {
                $type(self.0.$method($($inner)?))
            }
        }
    )*};
}

operators! {
    Add, Register: add(other: Self => other.0);
    Sub, Register: sub(other: Self => other.0);
    Mul, Register: mul(other: Self => other.0);
    Div, Register: div(other: Self => other.0);
    Neg, Register: neg();
    Add<f64>, Register: add(c: f64 => c);
    Sub<f64>, Register: sub(c: f64 => c);
    Mul<f64>, Register: mul(c: f64 => c);
    BitAnd, RegisterMask: bitand(other: Self => other.0);
    BitOr, RegisterMask: bitor(other: Self => other.0);
    Not, RegisterMask: not();
}

impl<S: Simd> Mask for RegisterMask<S> {
    #[inline(always)]
    fn any(self) -> bool {
        self.0.any_true()
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        self.0.to_bitmask()
    }
}

impl<S: Simd> Real for Register<S> {
    plain_real_methods!();

    #[inline(always)]
    fn constant(self, c: f64) -> Self {
        Self(S::f64s::splat(self.0.token(), c))
    }

    #[inline(always)]
    fn select(mask: RegisterMask<S>, yes: Self, no: Self) -> Self {
        Self(mask.0.select(yes.0, no.0))
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }
}

impl<S: Simd> Lanes for Register<S> {
    type Mask = RegisterMask<S>;
    type Register = Self;
    type Quad = f64x4<S>;
    const WIDTH: usize = S::f64s::LEN;

    #[inline(always)]
    fn by_register<const N: usize>(
        values: [Self; N],
        f: &impl Fn([Self; N]) -> [Self; N],
    ) -> [Self; N] {
        f(values)
    }

    #[inline(always)]
    fn load(self, from: &[f64]) -> Self {
        Self(S::f64s::from_slice(self.0.token(), &from[..Self::WIDTH]))
    }

    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        self.0.store_slice(&mut to[..Self::WIDTH]);
    }

    #[inline(always)]
    fn quad(self, from: &[f64; 4]) -> f64x4<S> {
        f64x4::from_slice(self.0.token(), from)
    }

    #[inline(always)]
    fn gather(self, f: impl Fn(usize) -> f64) -> Self {
        Self(S::f64s::from_fn(self.0.token(), f))
    }

    #[inline(always)]
    fn preoptimized<T>(self, f: impl FnOnce() -> T) -> T {
        self.0.token().vectorize(f)
    }

    #[inline(always)]
    fn out_of_line<T>(self, f: impl FnOnce() -> T) -> T {
        enable(self.0.token(), f)
    }

    #[inline(always)]
    fn everywhere(self, truth: bool) -> RegisterMask<S> {
        RegisterMask(S::mask64s::splat(self.0.token(), truth))
    }

    #[inline(always)]
    fn less_than(self, other: Self) -> RegisterMask<S> {
        RegisterMask(self.0.simd_lt(other.0))
    }

    #[inline(always)]
    fn lesser(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    #[inline(always)]
    fn bits_below(self, limit: u64) -> RegisterMask<S> {
        RegisterMask(self.0.to_bits().simd_lt(limit))
    }

    #[inline(always)]
    fn add_bits(self, other: Self) -> Self {
        Self(S::f64s::from_bits(self.0.to_bits() + other.0.to_bits()))
    }

    #[inline(always)]
    fn or_bits(self, other: Self) -> Self {
        Self(S::f64s::from_bits(self.0.to_bits() | other.0.to_bits()))
    }

    #[inline(always)]
    fn and_bits(self, keep: u64) -> Self {
        Self(S::f64s::from_bits(self.0.to_bits() & keep))
    }

    #[inline(always)]
    fn shift_left(self, by: u32) -> Self {
        Self(S::f64s::from_bits(self.0.to_bits() << by))
    }

    #[inline(always)]
    fn shift_right(self, by: u32) -> Self {
        Self(S::f64s::from_bits(self.0.to_bits() >> by))
    }
}

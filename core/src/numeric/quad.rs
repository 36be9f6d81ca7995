//! Four doubles that belong to one state, such as neighboring coefficients in a table.

use core::ops::{Add, Mul};

/// Four doubles, in whatever registers hold them. [`Lanes::quad`](super::Lanes::quad) makes one.
pub trait Quad: Copy + Add<Output = Self> + Mul<f64, Output = Self> + Into<[f64; 4]> {}

impl<Q: Copy + Add<Output = Q> + Mul<f64, Output = Q> + Into<[f64; 4]>> Quad for Q {}

/// The quad of a single call, in the vector registers that every CPU of the target has.
#[cfg(all(
    feature = "std",
    any(target_feature = "sse2", all(target_arch = "aarch64", target_feature = "neon"))
))]
pub mod baseline {
    use fearless_simd::prelude::*;
    use fearless_simd::{Level, f64x4};

    #[cfg(target_feature = "sse2")]
    pub type Quad = f64x4<fearless_simd::Sse2>;
    #[cfg(target_arch = "aarch64")]
    pub type Quad = f64x4<fearless_simd::Neon>;

    #[inline(always)]
    pub fn quad(from: &[f64; 4]) -> Quad {
        #[cfg(target_feature = "sse2")]
        let simd = Level::baseline().as_sse2();
        #[cfg(target_arch = "aarch64")]
        let simd = Level::baseline().as_neon();
        f64x4::from_slice(simd.expect("the target has these registers"), from)
    }
}

/// The quad of a single call where there may be no vector registers.
#[cfg(not(all(
    feature = "std",
    any(target_feature = "sse2", all(target_arch = "aarch64", target_feature = "neon"))
)))]
pub mod baseline {
    use core::ops::{Add, Mul};

    #[derive(Clone, Copy)]
    pub struct Quad([f64; 4]);

    #[inline(always)]
    pub fn quad(from: &[f64; 4]) -> Quad {
        Quad(*from)
    }

    impl Add for Quad {
        type Output = Self;

        #[inlined(else_never)]
        fn add(self, other: Self) -> Self {
            Self(core::array::from_fn(|i| self.0[i] + other.0[i]))
        }
    }

    impl Mul<f64> for Quad {
        type Output = Self;

        #[inlined(else_never)]
        fn mul(self, factor: f64) -> Self {
            Self(self.0.map(|x| x * factor))
        }
    }

    impl From<Quad> for [f64; 4] {
        #[inline(always)]
        fn from(quad: Quad) -> Self {
            quad.0
        }
    }
}

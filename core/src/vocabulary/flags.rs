//! The warnings and errors of each lane, as bits that travel beside its numbers.
//!
//! A lane whose input is refused goes on with a harmless stand-in and an error flag, so no
//! arithmetic ever meets a NaN or an infinity, and no floating-point exception is raised.

use core::hint::black_box;

use super::limits::{lower, upper};
use super::{Error, Status, Warnings};
use crate::numeric::{Lanes, Mask};

/// One warning, error or other fact about a state.
#[derive(Clone, Copy)]
pub struct Flag(u64);

/// Warnings keep their own bits, and error -n has bit `ERROR_SHIFT` + n.
const ERROR_SHIFT: u32 = 8;

impl Flag {
    pub const EXTRAPOLATED: Self = Self(Warnings::EXTRAPOLATED.bits() as u64);
    pub const LOW_DENSITY: Self = Self(Warnings::LOW_DENSITY.bits() as u64);
    pub const METASTABLE: Self = Self(Warnings::METASTABLE.bits() as u64);
    pub const CONCENTRATED: Self = Self(Warnings::CONCENTRATED.bits() as u64);
    /// A given density is inside the two-phase dome.
    pub const DOME: Self = Self(1 << 4);
    /// A given density needs more than 1000 MPa.
    pub const ABOVE_1000_MPA: Self = Self(1 << 5);
    /// The model's gradient or the density's response was sought, and is not finite.
    pub const NO_SLOPES: Self = Self(1 << 6);
    /// The water of a solution is within range, so any [`Self::EXTRAPOLATED`] is due to a solute.
    pub const WATER_IN_RANGE: Self = Self(1 << 7);

    pub const fn error(error: Error) -> Self {
        Self(1 << (ERROR_SHIFT + (error as i32).unsigned_abs()))
    }
}

/// The flags of each lane, held in the bits of a double on which no arithmetic is done.
#[derive(Clone, Copy)]
pub struct Flags<L>(pub L);

#[inlined]
impl<L: Lanes> Flags<L> {
    pub fn none(like: L) -> Self {
        Self(like.constant_bits(0))
    }

    pub fn raise(&mut self, lanes: L::Mask, flag: Flag) {
        self.0 = self.0.or_bits_where(lanes, flag.0);
    }

    pub fn has(self, flag: Flag) -> L::Mask {
        !self.0.and_bits(flag.0).bits_below(1)
    }

    /// The union of two sets of flags.
    pub fn with(self, other: Self) -> Self {
        Self(self.0.or_bits(other.0))
    }

    /// The lanes that have no error.
    pub fn valid(self) -> L::Mask {
        self.0.bits_below(1 << ERROR_SHIFT)
    }
}

impl Flags<f64> {
    /// The status of a lane that has no error.
    #[inline(always)]
    pub fn warnings(self) -> Status {
        Status(self.0.to_bits() as i32 & i32::from(Warnings::ALL.bits()))
    }

    /// [`Self::status`] as a result. A build for speed has a short cut for warnings.
    #[inlined]
    pub fn result(self) -> Result<Warnings, Error> {
        if cfg!(speed) && self.valid() {
            Ok(Warnings(self.warnings().0 as u8))
        } else {
            self.status().result()
        }
    }

    /// The error whose code is nearest to zero, or else the warnings.
    #[inline(always)]
    pub fn status(self) -> Status {
        match self.0.to_bits() >> ERROR_SHIFT {
            0 => self.warnings(),
            errors => Status(-(errors.trailing_zeros() as i32)),
        }
    }
}

/// A number that the caller gives: the error if it is refused, and what then takes its place.
#[derive(Clone, Copy)]
pub struct Checked {
    pub error: Error,
    pub stand_in: f64,
}

impl Checked {
    pub const AMOUNT: Self = Self { error: Error::Amount, stand_in: 0.0 };
    pub const T: Self = Self { error: Error::Temperature, stand_in: 300.0 };
    pub const P: Self = Self { error: Error::Pressure, stand_in: 1e7 };
    pub const RHO: Self = Self { error: Error::Density, stand_in: 1000.0 };
}

/// `x` in the lanes of `keep`, and the stand-in in the others. The compiler is not shown the
/// stand-in, or it could do the arithmetic on `x` first and choose afterwards.
#[inlined]
pub fn replace<L: Lanes>(keep: L::Mask, x: L, stand_in: f64) -> L {
    if (!keep).any() { L::select(keep, x, x.constant(black_box(stand_in))) } else { x }
}

/// `rho` in the lanes of `keep`, and a density that every model accepts in the others.
#[inlined]
pub fn keep_density<L: Lanes>(keep: L::Mask, rho: L) -> L {
    replace(keep, rho, Checked::RHO.stand_in)
}

/// `x` if it is within the limits; otherwise `error` is raised. Only its bits are looked at.
#[inlined]
pub fn checked<L: Lanes>(
    x: L,
    (least, most): (f64, f64),
    Checked { error, stand_in }: Checked,
    flags: &mut Flags<L>,
) -> L {
    let mut inside = x.within(lower(least), upper(most));
    if !(!inside).any() {
        return x;
    }
    if least == 0.0 {
        inside = inside | x.add_bits(x.constant(-0.0)).bits_below(1);
    }
    flags.raise(!inside, Flag::error(error));
    replace(inside, x.abs(), stand_in)
}

/// As [`checked`], for limits of which the least is negative.
#[inline(always)]
pub fn checked_about_zero(
    x: f64,
    (least, most): (f64, f64),
    Checked { error, stand_in }: Checked,
    flags: &mut Flags<f64>,
) -> f64 {
    let inside = x.within(0.0, upper(most)) | x.add_bits(-0.0).within(0.0, upper(-least));
    flags.raise(!inside, Flag::error(error));
    replace(inside, x, stand_in)
}

//! Warnings or an error as one number.

use core::ffi::CStr;
use core::fmt;

use super::{Error, Warnings};

/// A finite number and its warnings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Answer {
    /// The number.
    pub value: f64,
    /// The reasons to treat it with care.
    pub warnings: Warnings,
}

/// Warnings or an error in four bytes, as arrays and the C interface hold them.
///
/// ```
/// use ionprod_core::{Error, Status};
///
/// let status = Status::from(Error::Temperature);
/// assert_eq!((status.code(), status.result()), (-4, Err(Error::Temperature)));
/// assert!(status.to_string().contains("kelvin"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Status(pub(crate) i32);

impl Status {
    /// A result with no warning.
    pub const OK: Self = Self(0);

    /// The status with this number, if there is one.
    pub const fn from_code(code: i32) -> Option<Self> {
        let known = -(Error::ALL.len() as i32) <= code && code <= Warnings::ALL.0 as i32;
        if known { Some(Self(code)) } else { None }
    }

    /// The number of the C interface: 0, warning bits, or a negative error.
    pub const fn code(self) -> i32 {
        self.0
    }

    /// The warnings, or the error.
    #[inline]
    pub fn result(self) -> Result<Warnings, Error> {
        Error::from_id(self.0).map_or(Ok(Warnings(self.0 as u8)), Err)
    }

    /// The status in words, which name the argument, its unit and its limits.
    pub fn message(self) -> &'static CStr {
        self.result().map_or_else(Error::message, Warnings::message)
    }

    /// The status of two results in turn: the first error, else all the warnings.
    #[must_use]
    #[inline]
    pub const fn then(self, next: Self) -> Self {
        match (self.0 < 0, next.0 < 0) {
            (true, _) => self,
            (_, true) => next,
            _ => Self(self.0 | next.0),
        }
    }
}

impl From<Error> for Status {
    #[inline]
    fn from(error: Error) -> Self {
        Self(error as i32)
    }
}

impl From<Warnings> for Status {
    #[inline]
    fn from(warnings: Warnings) -> Self {
        Self(warnings.0.into())
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message().to_str().unwrap_or_default())
    }
}

impl fmt::Display for Warnings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Status::from(*self).fmt(f)
    }
}

// Not derived: the core would be compiled again whenever a build gave the macro other features.
impl core::error::Error for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", Status::from(*self))
    }
}

//! The units of conductivity.

use core::fmt;

use crate::spelling::{after_ratio, is_blank};
use crate::text::{Text, write_list};

/// A unit of conductivity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConductivityUnit {
    /// Its usual spelling.
    pub name: &'static str,
    per_si: f64,
}

impl ConductivityUnit {
    /// The unit of plant instruments.
    pub const MICROSIEMENS_PER_CM: Self = Self { name: "uS/cm", per_si: 1e4 };

    /// Every unit of conductivity.
    pub const ALL: &[Self] = &[
        Self::MICROSIEMENS_PER_CM,
        Self { name: "mS/cm", per_si: 10.0 },
        Self { name: "uS/m", per_si: 1e6 },
        Self { name: "mS/m", per_si: 1e3 },
        Self { name: "S/m", per_si: 1.0 },
        Self { name: "umho/cm", per_si: 1e4 },
    ];

    /// `x` of this unit, in S/m.
    pub fn to_si(self, x: f64) -> f64 {
        x / self.per_si
    }

    /// A conductivity in S/m, in this unit.
    pub fn from_si(self, x: f64) -> f64 {
        x * self.per_si
    }

    /// The unit that the whole of `text` names.
    pub fn find(text: &str) -> Option<Self> {
        Self::at_start_of(text).filter(|(_, rest)| is_blank(rest)).map(|(unit, _)| unit)
    }

    /// The unit that `text` begins with, and the text after it.
    pub fn at_start_of(text: &str) -> Option<(Self, &str)> {
        Self::ALL.iter().find_map(|&unit| Some((unit, after_ratio(text, unit.name)?)))
    }

    /// The units' names, for a message or a help text.
    pub fn list() -> impl fmt::Display {
        Text(|f| write_list(f, Self::ALL.iter().map(|unit| unit.name)))
    }
}

//! The units of a solute's amount.

use core::fmt;

use ionprod_core::{AmountUnit, Solute};

use crate::spelling::{after_ratio, ends_word, is_blank};
use crate::text::{Significant, Text, write_list};

/// A unit of a solute's amount.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    /// Its usual spelling.
    pub name: &'static str,
    base: AmountUnit,
    /// How many of it make one of `base`.
    per_base: f64,
}

// No factor is NaN.
impl Eq for Measure {}

/// The water in a litre of a sample at 25 C, in kg.
const LITRE: f64 = 0.997_047_6;

const fn by_mass(name: &'static str, per_ppm: f64) -> Measure {
    Measure { name, base: AmountUnit::Ppm, per_base: per_ppm }
}

impl Measure {
    /// Milligrams in a kilogram of water.
    pub const PPM: Self = by_mass("ppm", 1.0);
    /// Moles in a kilogram of water.
    pub const MOL_PER_KG: Self = Self { name: "mol/kg", base: AmountUnit::MolPerKg, per_base: 1.0 };

    /// Every unit of amount.
    pub const ALL: &[Self] = &[
        Self::PPM,
        by_mass("ppb", 1e3),
        by_mass("mg/kg", 1.0),
        by_mass("ug/kg", 1e3),
        by_mass("mg/L", LITRE),
        by_mass("ug/L", 1e3 * LITRE),
        Self::MOL_PER_KG,
        Self { name: "mmol/kg", base: AmountUnit::MolPerKg, per_base: 1e3 },
    ];

    /// The unit that the whole of `text` names.
    pub fn find(text: &str) -> Option<Self> {
        Self::at_start_of(text).filter(|(_, rest)| is_blank(rest)).map(|(measure, _)| measure)
    }

    /// The unit that `text` begins with, and the text after it.
    pub fn at_start_of(text: &str) -> Option<(Self, &str)> {
        Self::ALL.iter().find_map(|&measure| Some((measure, after_ratio(text, measure.name)?)))
    }

    /// The unit that is the first word of `text` and what follows it, or else none and all of it.
    pub fn take(text: &str) -> (Option<Self>, &str) {
        let found = Self::at_start_of(text).filter(|(_, rest)| ends_word(rest));
        found.map_or((None, text), |(measure, rest)| (Some(measure), rest))
    }

    /// The core's unit that this one is a multiple of.
    pub fn amount_unit(self) -> AmountUnit {
        self.base
    }

    /// The core's unit for amounts in all these: ppm if all are by mass, else mol/kg. Amounts that
    /// are all in ppm, or all in mol/kg, so reach the core unchanged.
    pub fn common(measures: impl IntoIterator<Item = Self>) -> AmountUnit {
        let by_mass = measures.into_iter().all(|measure| measure.base == AmountUnit::Ppm);
        if by_mass { AmountUnit::Ppm } else { AmountUnit::MolPerKg }
    }

    /// `x` of this unit, in one of the core's.
    #[inline]
    pub fn to_core(self, x: f64, solute: Solute, unit: AmountUnit) -> f64 {
        convert(x / self.per_base, solute, self.base, unit)
    }

    /// An amount in one of the core's units, in this one.
    #[inline]
    pub fn from_core(self, x: f64, solute: Solute, unit: AmountUnit) -> f64 {
        convert(x, solute, unit, self.base) * self.per_base
    }

    /// The most of a solute that the core takes, in this unit.
    pub fn most(self, solute: Solute) -> f64 {
        self.from_core(solute.most(), solute, AmountUnit::MolPerKg)
    }

    /// [`Self::most`] for a message, rounded so that it is accepted when it is typed.
    pub fn most_shown(self, solute: Solute) -> Significant {
        // A conversion can leave a round limit a few bits short.
        Significant(self.most(solute) * (1.0 + 1e-12), 5).down()
    }

    /// The units' names, for a message or a help text.
    pub fn list() -> impl fmt::Display {
        Text(|f| write_list(f, Self::ALL.iter().map(|measure| measure.name)))
    }
}

#[inline]
fn convert(x: f64, solute: Solute, from: AmountUnit, to: AmountUnit) -> f64 {
    if from == to { x } else { x / from.per_molality(solute) * to.per_molality(solute) }
}

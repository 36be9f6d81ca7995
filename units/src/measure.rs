//! The units of a solute's amount.

use core::fmt;

use ionprod_core::{AmountUnit, Solute};

use crate::spelling::{after_ratio, ends_word, initial, is_blank, skip_separators};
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

const fn by_moles(name: &'static str, per_molality: f64) -> Measure {
    Measure { name, base: AmountUnit::MolPerKg, per_base: per_molality }
}

const NG_PER_KG: Measure = by_mass("ng/kg", 1e6);
const MMOL_PER_L: Measure = by_moles("mmol/L", 1e3 * LITRE);

/// Parts per trillion. Some fields mean parts per thousand by it, so it is shown back as ng/kg.
const PPT: &str = "ppt";
/// Millimolar. It is the one word whose letter case counts, since `mm` is a length.
const MILLIMOLAR: &str = "mM";

impl Measure {
    /// Milligrams in a kilogram of water.
    pub const PPM: Self = by_mass("ppm", 1.0);
    /// Moles in a kilogram of water.
    pub const MOL_PER_KG: Self = by_moles("mol/kg", 1.0);
    /// Micrograms in a kilogram of water.
    pub const PPB: Self = by_mass("ppb", 1e3);

    /// Every unit of amount.
    pub const ALL: &[Self] = &[
        Self::PPM,
        Self::PPB,
        by_mass("mg/kg", 1.0),
        by_mass("ug/kg", 1e3),
        by_mass("mg/L", LITRE),
        by_mass("ug/L", 1e3 * LITRE),
        Self::MOL_PER_KG,
        by_moles("mmol/kg", 1e3),
        by_moles("umol/kg", 1e6),
        by_moles("mol/L", LITRE),
        MMOL_PER_L,
        by_moles("umol/L", 1e6 * LITRE),
        by_mass("g/kg", 1e-3),
        by_mass("g/L", 1e-3 * LITRE),
        by_mass("g/dm3", 1e-3 * LITRE),
        by_mass("mg/dm3", LITRE),
        by_mass("ng/L", 1e6 * LITRE),
        NG_PER_KG,
    ];

    /// The unit that the whole of `text` names.
    pub fn find(text: &str) -> Option<Self> {
        Self::at_start_of(text).filter(|(_, rest)| is_blank(rest)).map(|(measure, _)| measure)
    }

    /// The unit that `text` begins with, and the text after it.
    pub fn at_start_of(text: &str) -> Option<(Self, &str)> {
        let text = skip_separators(text);
        let spellings = Self::ALL.iter().map(|&it| (it, it.name)).chain([(NG_PER_KG, PPT)]);
        let first = initial(text)?;
        spellings
            .filter(|(_, name)| name.starts_with(first))
            .find_map(|(measure, name)| Some((measure, after_ratio(text, name)?)))
            .or_else(|| Some((MMOL_PER_L, text.strip_prefix(MILLIMOLAR)?)))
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

    /// How many of this unit make 1 mol/kg of something that has this molar mass, in g/mol.
    #[inline]
    pub(crate) fn per_molality(self, molar_mass: f64) -> f64 {
        self.per_base * if self.base == AmountUnit::Ppm { 1000.0 * molar_mass } else { 1.0 }
    }

    /// The most of a solute that the core takes, in this unit.
    pub fn most(self, solute: Solute) -> f64 {
        self.from_core(solute.most(), solute, AmountUnit::MolPerKg)
    }

    /// [`Self::most`] for a message, rounded so that it is accepted when it is typed.
    pub fn most_shown(self, solute: Solute) -> Significant {
        shown_limit(self.most(solute))
    }

    /// The units' names, for a message or a help text.
    pub fn list() -> impl fmt::Display {
        Text(|f| write_list(f, Self::ALL.iter().map(|it| it.name).chain([PPT, MILLIMOLAR])))
    }
}

/// The largest amount, rounded so that it is accepted when it is typed.
pub fn shown_limit(most: f64) -> Significant {
    // A conversion can leave a round limit a few bits short.
    Significant(most * (1.0 + 1e-12), 5).down()
}

#[inline]
fn convert(x: f64, solute: Solute, from: AmountUnit, to: AmountUnit) -> f64 {
    if from == to { x } else { x / from.per_molality(solute) * to.per_molality(solute) }
}

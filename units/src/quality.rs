//! The units of the quality of wet steam.

use crate::spelling::{after_unbroken, ends_word, is, is_blank};

/// The name of the quality, and then its symbol.
pub const QUALITY_NAMES: [&str; 2] = ["quality", "x"];

/// A unit of the quality, which is the mass fraction of the water that is steam.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum QualityUnit {
    /// From 0 to 1.
    Fraction,
    /// From 0 to 100.
    Percent,
}

impl QualityUnit {
    /// Its usual spelling, which is empty for a fraction.
    pub fn name(self) -> &'static str {
        if self == Self::Percent { "%" } else { "" }
    }

    /// The unit that the whole of `text` names.
    ///
    /// ```
    /// use ionprod_units::QualityUnit;
    ///
    /// assert_eq!(QualityUnit::find("percent").map(|unit| unit.to_si(90.0)), Some(0.9));
    /// ```
    pub fn find(text: &str) -> Option<Self> {
        match Self::take(text) {
            (Self::Percent, rest) => is_blank(rest).then_some(Self::Percent),
            _ => ["1", "fraction", "kg/kg"].iter().any(|it| is(text, it)).then_some(Self::Fraction),
        }
    }

    /// The unit of a number that `text` follows, and the text after that unit.
    pub fn take(text: &str) -> (Self, &str) {
        let rest = ["%", "percent", "pct"].iter().find_map(|it| after_unbroken(text, it));
        rest.filter(|rest| ends_word(rest)).map_or((Self::Fraction, text), |it| (Self::Percent, it))
    }

    /// `x` of this unit, as a fraction.
    pub fn to_si(self, x: f64) -> f64 {
        x / self.whole()
    }

    /// A fraction, in this unit.
    pub fn from_si(self, x: f64) -> f64 {
        x * self.whole()
    }

    fn whole(self) -> f64 {
        if self == Self::Percent { 100.0 } else { 1.0 }
    }
}

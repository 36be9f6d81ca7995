//! The heading of a column of amounts.

use ionprod_core::Solute;

use crate::{Grammar, Label, Measure, Mistake};

/// A solute, and perhaps its unit: `B`, `Li (ppb)`, `boron in mg/kg` or `ppm B`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heading {
    /// The solute.
    pub solute: Solute,
    /// The unit of its amounts, if one is named.
    pub measure: Option<Measure>,
}

impl Heading {
    /// Reads a text, all of which must be understood.
    pub fn parse(text: &str) -> Result<Self, Mistake<'_>> {
        Grammar::Solutes.whole_heading(text).map(Self::of)
    }

    /// The heading that `text` begins with, and the text after it.
    pub fn at_start_of(text: &str) -> Result<(Self, &str), Mistake<'_>> {
        Grammar::Solutes.heading(text).map(|(label, rest)| (Self::of(label), rest))
    }

    fn of((chemical, measure): Label) -> Self {
        Self { solute: chemical.first_solute(), measure }
    }
}

//! The reagent that a heading names, or as which it weighs its solute.

use std::ops::Range;

use ionprod_units::Chemical;

use super::word::Word;
use crate::vocabulary::{has, is_nitrogen};

/// Words that give a reagent another mass, unless they are a part of its name.
const OTHER_MASSES: &str =
    "hydrate monohydrate dihydrate heptahydrate dodecahydrate sulfur sulphur";

#[derive(Default)]
pub struct Reagents {
    /// The last one that is named.
    named: Option<Chemical>,
    /// A salt that is named, though its mass may not be known.
    pub salt: Option<Chemical>,
    /// The solute or the reagent in `as N`, `ppm B` or `mg P/L`.
    pub weighed_as: Option<Chemical>,
    /// Words for a mass that is not known, such as `as CaCO3`.
    unknown: Option<String>,
    /// Where the last name ends, in the text that is being read.
    name_end: usize,
}

impl Reagents {
    /// Takes note of a word. Gives the span that only says as which reagent the amount is weighed.
    pub fn read(&mut self, word: &Word) -> Option<Range<usize>> {
        if !word.is_first() && word.span.start < self.name_end {
            return None;
        }
        self.name_end = 0;
        if word.lower == "tsp" {
            self.salt = Chemical::find("Na3PO4").ok();
        }
        let Some((chemical, length)) = chemical_at(word) else {
            if word.names_a_form() {
                self.unknown = Some(format!("{} {}", word.before, word.text()));
            } else if word.lower.ends_with("h2o") || has(OTHER_MASSES, &word.lower) {
                self.unknown = Some(word.text().into());
            }
            return None;
        };
        self.name_end = word.span.start + length;
        let span = word.weighing(length);
        self.weighed_as = span.as_ref().map(|_| chemical).or(self.weighed_as);
        let Chemical::Reagent(_) = chemical else { return None };
        self.named = Some(chemical);
        self.salt = Some(chemical).filter(|it| it.gives().count() > 1).or(self.salt);
        span
    }

    /// The reagent whose mass it gives, if that is known.
    pub fn likeliest(&self) -> Option<Chemical> {
        let chemical = self.weighed_as.or(self.named).filter(|_| self.unknown.is_none());
        chemical.filter(|it| matches!(it, Chemical::Reagent(_)))
    }

    /// Whether it says anything of the form that is weighed.
    pub fn has_form(&self) -> bool {
        self.weighed_as.or(self.named).is_some() || self.unknown.is_some()
    }

    /// Why its amounts are not those of `reagent`, if they are not.
    pub fn contradiction(&self, reagent: Chemical) -> Option<String> {
        let other = self.weighed_as.or(self.named).filter(|&own| own != reagent);
        let unknown = self.unknown.as_ref();
        unknown
            .map(|words| format!("its heading says \"{words}\", which has another mass"))
            .or(other.map(|it| format!("its heading says {}", it.name())))
    }
}

/// The solute or the reagent whose name begins at a word, and the length of that name. Nitrogen
/// stands for ammonia, and P for phosphate, that is weighed as the element.
fn chemical_at(word: &Word) -> Option<(Chemical, usize)> {
    let element = match &word.lower[..] {
        // `P-101` is a pump.
        _ if word.is_numbered() => None,
        "p" if !word.is_first() => Some("PO4-P"),
        lower => is_nitrogen(lower).then_some("NH3-N"),
    };
    if let Some(name) = element {
        return Some((Chemical::find(name).ok()?, word.span.len()));
    }
    // A hyphen after a name would be taken for its charge.
    [word.onwards(), word.text()].into_iter().find_map(|text| {
        Chemical::at_start_of(text).ok().map(|(chemical, rest)| (chemical, text.len() - rest.len()))
    })
}

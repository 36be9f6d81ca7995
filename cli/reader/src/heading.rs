//! What one cell of a header says: a name, and perhaps a unit.

use crate::{Meaning, Scale};

/// A longer text is searched for no name or unit.
const LONGEST: usize = 200;

/// Each way to cut a text between words, the longest first part first.
pub fn cuts(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let inner = text.char_indices().rev().filter(|(_, c)| !c.is_alphanumeric());
    let inner = inner.filter(|&(at, _)| at > 0 && text.len() <= LONGEST).map(|(at, _)| at);
    [text.len()].into_iter().chain(inner).map(|at| text.split_at(at))
}

pub fn is_bracketed(text: &str) -> bool {
    text.trim_start().starts_with(['(', '[', '{'])
}

/// The meaning whose name a text begins with, that name, and the rest.
pub fn named(text: &str) -> Option<(Meaning, &str, &str)> {
    // A name ends in a letter, a digit, a charge or a bracket, so that a unit keeps its own marks.
    let ends = |name: &str| !name.ends_with([' ', '(', '[', '{', ',', '/', '_']);
    cuts(text).filter(|(name, _)| ends(name)).find_map(|(name, rest)| {
        let bare = ["concentration", "conc.", "conc", "content"].iter().find_map(|word| {
            let (before, last) = name.rsplit_once([' ', '_'])?;
            last.eq_ignore_ascii_case(word).then_some(before)
        });
        Some((Meaning::named(bare.unwrap_or(name))?, name, rest))
    })
}

/// What a file says of a column's unit.
#[derive(Clone, Debug, PartialEq)]
pub enum Stated {
    Nothing,
    Known(Scale),
    Unknown(String),
}

impl Stated {
    /// Reads a text that should be a unit, such as `[C]`, `, bar` or ` in ppm`.
    pub fn in_text(text: &str, meaning: Meaning) -> Self {
        let text = text.trim_matches([' ', ',', '/', '_', '-', ':', '.']);
        let text = text.strip_prefix("in ").unwrap_or(text);
        let pairs = [('(', ')'), ('[', ']'), ('{', '}')];
        let inside = pairs.iter().find_map(|&(a, b)| text.strip_prefix(a)?.strip_suffix(b));
        let text = inside.filter(|text| !text.contains(") ")).unwrap_or(text).trim();
        if matches!(text, "" | "-" | "–") {
            return Self::Nothing;
        }
        meaning.scale(text).map_or_else(|| Self::Unknown(text.into()), Self::Known)
    }

    pub fn is_known(&self) -> bool {
        matches!(self, Self::Known(_))
    }
}

/// A cell of a header that names something by itself.
pub struct Heading {
    pub meaning: Meaning,
    pub unit: Stated,
    /// A single letter means something only beside a fitting unit: P may be a power in MW.
    pub is_letter: bool,
}

impl Heading {
    /// `Pressure (bar)` and `Pressure (furlongs)` are headings. `Pressure quality` is not.
    pub fn read(text: &str) -> Option<Self> {
        // A quick way out for the many cells that hold a time: no name begins with a digit.
        if text.starts_with(|c: char| c.is_ascii_digit()) || text.len() > LONGEST {
            return None;
        }
        let Some((meaning, name, rest)) = named(text) else {
            // Such as "ppm B".
            let found = ionprod_units::Heading::parse(text).ok()?;
            let unit = Stated::Known(Scale::Amount(found.measure?));
            return Some(Self { meaning: Meaning::Solute(found.solute), unit, is_letter: false });
        };
        let unit = Stated::in_text(rest, meaning);
        let is_letter = name.chars().filter(|c| c.is_alphanumeric()).count() == 1;
        (is_bracketed(rest) || !matches!(unit, Stated::Unknown(_))).then_some(Self {
            meaning,
            unit,
            is_letter,
        })
    }
}

/// The unit at the end of a heading. It counts only if a bracket, a comma or the like marks it as
/// one: the tag `TT-101-C` may be of channel C.
pub fn unit_at_end(heading: &str, meaning: Meaning) -> Stated {
    if let Some(own) = Heading::read(heading).filter(|own| own.meaning == meaning) {
        return own.unit;
    }
    let marked = |rest: &&str| {
        is_bracketed(rest) || rest.starts_with([',', '/', '°']) || rest.starts_with(" in ")
    };
    let units = cuts(heading).map(|(_, rest)| rest).filter(marked);
    let known = units.map(|rest| Stated::in_text(rest, meaning)).filter(Stated::is_known);
    known.last().unwrap_or(Stated::Nothing)
}

/// Why a text that begins with a name such as `boric acid` cannot be read, and the rest of it.
pub fn compound(text: &str) -> Option<(String, &str)> {
    cuts(text).find_map(|(name, rest)| Some((Meaning::compound(name)?, rest)))
}

/// Whether a heading or its unit suggests an amount of a solute.
pub fn suggests_solute(text: &str) -> bool {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    // Past the first word, a letter is likelier a unit or a channel.
    let mut words = words.enumerate().filter(|(i, word)| *i == 0 || word.len() > 1);
    words.any(|(_, word)| Meaning::is_chemical(word) || Scale::is_amount(word))
        || cuts(text).any(|(name, rest)| Meaning::is_chemical(name) || Scale::is_amount(rest))
        || Scale::is_amount(text)
}

//! A heading that needs no flag: a name that is known, and perhaps a unit.

use super::unit::Stated;
use crate::spelling::{LONGEST_HEADING, cuts, is_bracketed};
use crate::vocabulary::after_comment_mark;
use crate::{Meaning, Scale};

/// The meaning whose name a text begins with, that name, and the rest.
pub fn named(text: &str) -> Option<(Meaning, &str, &str)> {
    // A name ends in a letter, a digit, a charge or a bracket, so that a unit keeps its own marks.
    let ends = |name: &str| !name.ends_with([' ', '(', '[', '{', ',', '/', '_']);
    let may_be_solute = Meaning::begins_with_chemical(text);
    cuts(text).filter(|(name, _)| ends(name)).find_map(|(name, rest)| {
        let bare = name.rsplit_once([' ', '_']).filter(|(_, last)| {
            let words = ["concentration", "conc.", "conc", "content"];
            words.iter().any(|word| last.eq_ignore_ascii_case(word))
        });
        let bare = bare.map_or(name, |(before, _)| before);
        let solute = || may_be_solute.then(|| Meaning::solute_named(bare))?;
        Some((Meaning::named(bare).or_else(solute)?, name, rest))
    })
}

/// The solute in a compound such as `boric acid` that a text begins with, why the compound cannot
/// be read as that, and the rest of the text.
pub fn compound(text: &str) -> Option<(Meaning, String, &str)> {
    let mut cuts = Meaning::begins_with_chemical(text).then(|| cuts(text))?;
    cuts.find_map(|(name, rest)| Meaning::compound(name).map(|(own, why)| (own, why, rest)))
}

pub struct Name {
    pub meaning: Meaning,
    pub unit: Stated,
    /// Where the text that holds the unit begins.
    pub unit_at: usize,
    /// A letter, a compound or a rarer amine means something only beside a fitting unit: P may be a
    /// power in MW, and Amp a current.
    pub needs_unit: bool,
    pub is_compound: bool,
}

impl Name {
    /// `Pressure (bar)` and `Pressure (furlongs)` are names. `Pressure quality` is not.
    pub fn read(whole: &str) -> Option<Self> {
        // NumPy and gnuplot write the header as a comment.
        let rest = after_comment_mark(whole.as_bytes()).map_or(whole.len(), <[u8]>::len);
        let text = whole[whole.len() - rest..].trim_start();
        // A quick way out for the many cells that hold a time: no name begins with a digit.
        if text.starts_with(|c: char| c.is_ascii_digit()) || text.len() > LONGEST_HEADING {
            return None;
        }
        let of = |meaning, rest: &str, needs_unit, is_compound| {
            let (unit, unit_at) = (Stated::in_text(rest, meaning), whole.len() - rest.len());
            let is_whole = is_bracketed(rest) || !matches!(unit, Stated::Unknown(_));
            is_whole.then_some(Self { meaning, unit, unit_at, needs_unit, is_compound })
        };
        let plain = named(text).and_then(|(meaning, name, rest)| {
            let is_letter = name.chars().filter(|c| c.is_alphanumeric()).count() == 1;
            of(meaning, rest, is_letter || meaning.is_rare_amine(), false)
        });
        plain
            .or_else(|| compound(text).and_then(|(meaning, _, rest)| of(meaning, rest, true, true)))
            .or_else(|| {
                // Such as "ppm B".
                ionprod_units::Measure::at_start_of(text)?;
                let found = ionprod_units::Heading::parse(text).ok()?;
                let (meaning, unit) =
                    (Meaning::Solute(found.solute), Stated::Known(Scale::Amount(found.measure?)));
                Some(Self { meaning, unit, unit_at: 0, needs_unit: false, is_compound: false })
            })
    }
}

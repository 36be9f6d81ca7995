//! A heading that needs no flag: a name that is known, and perhaps a unit.

use ionprod_units::{Grammar, Measure, Mistake, find_solute};

use super::unit::Stated;
use crate::reading::Reading;
use crate::spelling::{LONGEST_HEADING, cuts, is_bracketed};
use crate::vocabulary::{after_comment_mark, words};
use crate::{Meaning, Scale};

/// The meaning whose name a text begins with, that name, and the rest.
pub fn named(text: &str) -> Option<(Meaning, &str, &str)> {
    // A name ends in a letter, a digit, a charge or a bracket, so that a unit keeps its own marks.
    let ends = |name: &str| !name.ends_with([' ', '(', '[', '{', ',', '/', '_']);
    let may_be_chemical = Meaning::begins_with_chemical(text);
    let may_be_reading = words(text).next().is_some_and(|it| !Reading::of(it).has_other_words);
    cuts(text).filter(|(name, _)| ends(name)).find_map(|(name, rest)| {
        let bare = name.rsplit_once([' ', '_']).filter(|(_, last)| {
            let words = ["concentration", "conc.", "conc", "content"];
            words.iter().any(|word| last.eq_ignore_ascii_case(word))
        });
        let bare = bare.map_or(name, |(before, _)| before);
        let chemical = || may_be_chemical.then(|| Meaning::chemical_named(bare))?;
        let reading = || may_be_reading.then(|| Meaning::reading_named(name))?;
        Some((Meaning::named(bare).or_else(chemical).or_else(reading)?, name, rest))
    })
}

pub struct Name {
    pub meaning: Meaning,
    pub unit: Stated,
    /// Where the text that holds the unit begins.
    pub unit_at: usize,
    /// A letter, a reagent or a rarer amine means something only beside a fitting unit: P may be a
    /// power in MW, and Amp a current.
    pub needs_unit: bool,
    /// Whether it is a common form of a solute, such as boric acid. In a unit of amount that is not
    /// known, its column stops the run.
    pub is_compound: bool,
    /// Whether it gives way to another column of the same thing, as `Li-7` does to `Li`, and `pH`
    /// to `pH 25C`.
    pub gives_way: bool,
}

impl Name {
    /// `Pressure (bar)` and `Pressure (furlongs)` are names. `Pressure quality` is not.
    pub fn read(whole: &str) -> Option<Self> {
        // NumPy and gnuplot write the header as a comment.
        let rest = after_comment_mark(whole.as_bytes()).map_or(whole.len(), <[u8]>::len);
        let text = whole[whole.len() - rest..].trim_start();
        // A quick way out for the many cells that hold a time.
        if Grammar::Reagents.starts_number(text) || text.len() > LONGEST_HEADING {
            return None;
        }
        let at = |rest: &str| whole.len() - rest.len();
        let name_first = named(text).and_then(|(meaning, name, rest)| {
            let own = Self::new(meaning, name, Stated::in_text(rest, meaning), at(rest));
            match (meaning, &own.unit) {
                (_, Stated::Nothing | Stated::Known(_)) => Some(own),
                // The rest of its heading will show what is weighed.
                (Meaning::Amount(_), _) if rest.to_lowercase().starts_with(" as ") => {
                    Some(Self { needs_unit: true, is_compound: false, gives_way: true, ..own })
                }
                // `pH (T)` is no reading.
                (Meaning::Reading(_), _) if !meaning.needs_unit() => None,
                _ => is_bracketed(rest).then_some(own),
            }
        });
        name_first.or_else(|| {
            // Such as "ppm B".
            Measure::at_start_of(text)?;
            let (chemical, measure) = Grammar::either(|it| it.whole_heading(text)).ok()?;
            Some(Self::new(
                Meaning::Amount(chemical),
                text,
                Stated::Known(Scale::Amount(measure?)),
                0,
            ))
        })
    }

    fn new(meaning: Meaning, name: &str, unit: Stated, unit_at: usize) -> Self {
        let is_letter = name.chars().filter(|c| c.is_alphanumeric()).count() == 1;
        let needs_unit = is_letter || meaning.is_rare_amine() || meaning.is_reagent();
        let is_compound =
            meaning.is_reagent() && matches!(find_solute(name), Err(Mistake::Compound { .. }));
        let gives_way = match meaning {
            Meaning::Reading(_) => !Reading::of(name).says_25,
            _ => meaning.is_reagent() && !is_compound,
        };
        Self { meaning, unit, unit_at, needs_unit, is_compound, gives_way }
    }
}

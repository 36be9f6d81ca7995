//! Which reading of a cooled sample a heading names: a conductivity, or the pH.

use ionprod_core::SolutionProperty::{
    self, CationConductivity25, Conductivity25, DegassedConductivity25, Ph, Ph25,
};
use ionprod_units::find_target;

use crate::vocabulary::{has, words};

/// The words for each reading, besides the short forms that the command takes. Where a heading has
/// words of several, the first in this table counts.
const WORDS: [(SolutionProperty, &str); 4] = [
    (DegassedConductivity25, "dcace degas degassed degasser degassing entgast entgaste"),
    (
        CationConductivity25,
        "acid cat cation cationic exchange exchanger kationen säureleitfähigkeit",
    ),
    (Ph25, "ph25"),
    (Conductivity25, CONDUCTIVITY),
];
const CONDUCTIVITY: &str = "cond conductance conductivity conductivité leitfähigkeit";
/// What a reading's name may have besides.
const FILLERS: &str = "compensated direct measured spec specific value";
/// The temperature of a sample, and the words that stand around it in `at 25 °C`.
const AT_25: &str = "25 25c 25degc 77 77f";
const AROUND_25: &str = "at bei c deg degc f to";
/// What shows that a reading is not that of a sample at 25 C.
const NOT_AT_25: &str = "pht raw uncomp uncompensated";

/// What the words so far come to.
#[derive(Default)]
pub struct Reading {
    /// Whether there is a word for each row of [`WORDS`].
    found: [bool; WORDS.len()],
    /// Whether a word names a reading by itself, as `cation` does not.
    is_sure: bool,
    pub has_other_words: bool,
    /// Whether it has words that belong to a name only beside others: `C` beside `25`, and `after`
    /// beside `exchanger`.
    awaits_25: bool,
    awaits_treatment: bool,
    pub says_25: bool,
    /// The word that says that it is at another temperature.
    not_at_25: Option<String>,
}

impl Reading {
    pub fn of(text: &str) -> Self {
        let mut reading = Self::default();
        reading.read(text);
        reading
    }

    /// Takes note of a heading, or of one of its labels.
    pub fn read(&mut self, text: &str) {
        let (text, mut before) = (text.to_lowercase().replace('@', " at "), "");
        for word in words(&text) {
            let short = (word.len() <= 4).then(|| find_target(word).ok()).flatten();
            let short = short.map(|it| if it == Ph { Ph25 } else { it });
            let row = WORDS.iter().position(|&(own, list)| short == Some(own) || has(list, word));
            row.inspect(|&row| self.found[row] = true);
            self.is_sure |= short.is_some() || has(CONDUCTIVITY, word) || word == "dcace";
            let is_25 = has(AT_25, word);
            self.says_25 |= is_25 || word == "ph25";
            match word {
                _ if row.is_some() || is_25 || has(FILLERS, word) => {}
                _ if has(AROUND_25, word) => self.awaits_25 = true,
                "after" => self.awaits_treatment = true,
                _ => self.has_other_words = true,
            }
            // `AT-101` is an analyser, and `at 230 C` a temperature.
            let is_other_temperature = !is_25
                && word.starts_with(|c: char| c.is_ascii_digit())
                && has("at bei", before)
                && self.is_sure
                && !text.contains("at-");
            if has(NOT_AT_25, word) || is_other_temperature || (before, word) == ("ph", "t") {
                self.not_at_25 = Some(word.into());
            }
            before = word;
        }
    }

    /// The reading that the words name, if they do.
    pub fn named(&self) -> Option<SolutionProperty> {
        self.is_sure.then(|| self.of_conductivity_or_ph()).flatten()
    }

    /// The reading whose name is all of the words.
    pub fn whole(&self) -> Option<SolutionProperty> {
        let is_treated = |reading| reading != Conductivity25 && reading != Ph25;
        self.named().filter(|&reading| {
            !self.has_other_words
                && (self.says_25 || !self.awaits_25)
                && (is_treated(reading) || !self.awaits_treatment)
        })
    }

    /// Which conductivity it is, if its unit shows that it is one.
    pub fn conductivity(&self) -> SolutionProperty {
        self.of_conductivity_or_ph().filter(|&it| it != Ph25).unwrap_or(Conductivity25)
    }

    fn of_conductivity_or_ph(&self) -> Option<SolutionProperty> {
        WORDS.iter().zip(self.found).find(|(_, is_found)| *is_found).map(|(row, _)| row.0)
    }

    /// Why it is not this reading, if it says that it is not. Any conductivity may be called just
    /// that.
    pub fn contradiction(&self, reading: SolutionProperty) -> Option<String> {
        let is_narrower = |&own: &SolutionProperty| own != reading && own != Conductivity25;
        let other = self.of_conductivity_or_ph().filter(is_narrower);
        let warm = self.not_at_25.as_ref();
        warm.map(|word| format!("its heading says \"{word}\", and a reading must be at 25 C"))
            .or(other.map(|own| format!("its heading says {}", own.entry().names[0])))
    }
}

/// Whether a text says no more than `at 25 °C`, or is empty.
pub fn is_only_25(text: &str) -> bool {
    let Reading { found, has_other_words, says_25, .. } = Reading::of(text);
    words(text).next().is_none() || (says_25 && !has_other_words && !found.contains(&true))
}

//! Which reading of a cooled sample a heading names: a conductivity, or the pH.

use ionprod_core::SolutionProperty::{
    self, CationConductivity25, Conductivity25, DegassedConductivity25, Ph, Ph25,
};
use ionprod_units::{find_target, reading_forms};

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
/// What shows that a reading is compensated to 25 C, and what shows that it is not.
const COMPENSATED: &str = "atc comp compensated kompensiert";
const RAW: &str = "raw uncomp uncompensated unkompensiert";
/// What turns a later word for compensation into its opposite. `o` is from `w/o`.
const NEGATIONS: &str = "before nicht no non not o ohne un without";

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
    /// Whether they say that it is compensated. A 25 that may be part of a tag does not.
    pub is_compensated: bool,
    is_raw: bool,
    is_at_other_temperature: bool,
}

impl Reading {
    pub fn of(text: &str) -> Self {
        let mut reading = Self::default();
        reading.read(text);
        reading
    }

    /// Takes note of a heading, or of one of its labels.
    pub fn read(&mut self, text: &str) {
        // `AT-101` is an analyser, and an exchanger is in its H+ form.
        let text = format!(" {text}").to_lowercase().replace(" at-", " tag ").replace('@', " at ");
        let (text, mut before) = (text.replace(" h+", " cation ").replace("(h+", " cation "), "");
        let (mut follows_name, mut is_negated) = (false, false);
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
            let is_other_temperature = match temperature(before, word) {
                Some(digits) => (self.is_sure || word.starts_with("ph")) && !has(AT_25, digits),
                None => word == "pht" || (before, word) == ("ph", "t"),
            };
            self.is_at_other_temperature |= is_other_temperature;
            // The `no` of `No 2` negates nothing.
            is_negated = has(NEGATIONS, word) || is_negated && !word.starts_with(char::is_numeric);
            let denies = is_negated && (has(COMPENSATED, word) || word == "compensation");
            self.is_raw |= has(RAW, word) || denies;
            self.is_compensated |= has(COMPENSATED, word) && !denies
                || word.strip_suffix("25").is_some_and(|name| find_target(name).is_ok())
                || is_25 && (follows_name || before == "cm")
                || temperature(before, word).is_some_and(|digits| has(AT_25, digits));
            (before, follows_name) = (word, row.is_some());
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
        let kind = reading_forms(reading)?[0];
        let is_narrower = |&own: &SolutionProperty| own != kind && own != Conductivity25;
        let other = self.of_conductivity_or_ph().filter(is_narrower);
        let why = if reading != kind {
            self.is_at_other_temperature.then_some("its heading gives it a temperature of its own")
        } else {
            (self.is_raw || self.is_at_other_temperature).then_some(
                "by its heading it is raw or not at 25 C, and a reading must be at 25 C unless \
                 --sample makes it raw",
            )
        };
        why.map(Into::into)
            .or(other.map(|own| format!("its heading says {}", own.entry().names[0])))
    }
}

/// The digits of a temperature, if a word and the one before it give one: `at 230`, `20C`, `20 °C`,
/// or a reactor's `pH 300`.
fn temperature<'a>(before: &'a str, word: &'a str) -> Option<&'a str> {
    let is_digits = |text: &&str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    let (before, word) = word.strip_prefix("ph").map_or((before, word), |rest| ("ph", rest));
    let (digits, unit) = word.split_at(word.find(char::is_alphabetic).unwrap_or(word.len()));
    let is_unit = |text| has("c f deg degc degf", text);
    let is_hot = before == "ph" && digits.parse().is_ok_and(|t: u32| (150..=360).contains(&t));
    let own = Some(digits).filter(|_| is_unit(unit) || has("at bei", before) || is_hot);
    own.filter(is_digits).or(Some(before).filter(|_| is_unit(word)).filter(is_digits))
}

/// Whether a text says no more than `at 25 °C`, or is empty.
pub fn is_only_25(text: &str) -> bool {
    let Reading { found, has_other_words, says_25, .. } = Reading::of(text);
    words(text).next().is_none() || (says_25 && !has_other_words && !found.contains(&true))
}

//! What the user says about a file.

use std::str::FromStr;

use encoding_rs::Encoding;
use ionprod_units::{Chemical, Mistake, find_reading};

use crate::heading::{self, Stated};
use crate::meaning::SAMPLE_TEMPERATURE;
use crate::reading::Reading;
use crate::spelling::{cuts, is_bracketed, same_name, tidy};
use crate::{Mark, Meaning, Scale};

/// Everything that is known of a file before it is opened.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// The columns that the user named.
    pub mappings: Vec<Mapping>,
    /// Whether it holds measurements of pKw, with their uncertainties and sources, and no solutes.
    pub measurements: bool,
    /// What is constant, and so has no column.
    pub constants: Vec<Meaning>,
    /// The amounts that readings are to give, and so no column. With none, no reading is wanted.
    pub inferred: Vec<Meaning>,
    /// Whether the number in a cell such as `<2` will be used, so that it must not read two ways.
    pub uses_limits: bool,
    /// Whether each row's label is kept: see [`Log::label`](crate::Log::label).
    pub keeps_labels: bool,
    /// Whether one of temperature and pressure is enough.
    pub saturated: bool,
    /// The decimal mark.
    pub mark: Option<Mark>,
    /// The encoding of a file that does not prove its own.
    pub encoding: Option<&'static Encoding>,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
}

impl Settings {
    /// Whether the readings are to give this amount, in whatever form.
    pub(crate) fn infers(&self, meaning: Meaning) -> bool {
        self.inferred.iter().any(|it| it.subject() == meaning.subject())
    }

    /// Whether a word or a column gives the sample's temperature, so that readings are raw.
    pub(crate) fn has_sample(&self) -> bool {
        self.constants.contains(&Meaning::SampleTemperature)
            || self.mappings.iter().any(Mapping::is_sample_temperature)
    }

    /// Whether a column with this meaning has a use.
    pub(crate) fn wants(&self, meaning: Meaning) -> bool {
        match meaning {
            Meaning::Quantity(_) => true,
            Meaning::Amount(_) => !self.measurements,
            Meaning::Reading(_) | Meaning::SampleTemperature => !self.inferred.is_empty(),
            Meaning::Pkw | Meaning::Uncertainty | Meaning::Source => self.measurements,
        }
    }
}

/// What a column holds, from a text such as `T1=temperature C`, `#3=boron` or `O2=ignore`.
#[derive(Clone, Debug)]
pub struct Mapping {
    pub(crate) name: String,
    /// `None` for a column to leave alone.
    pub(crate) meaning: Option<Meaning>,
    pub(crate) scale: Option<Scale>,
    /// Whether a reading is raw, if its name says.
    pub(crate) is_raw: Option<bool>,
}

impl Mapping {
    /// Whether it names the column of the sample's temperature.
    pub fn is_sample_temperature(&self) -> bool {
        self.meaning == Some(Meaning::SampleTemperature)
    }

    /// The index of a column that was named by its place.
    pub(crate) fn place(&self) -> Option<usize> {
        self.name.strip_prefix('#')?.parse::<usize>().ok()?.checked_sub(1)
    }

    /// What follows the mapping's name in a heading, if the name is that heading or, with
    /// `in_part`, the heading without its unit.
    pub(crate) fn matches<'a>(&self, heading: &'a str, in_part: bool) -> Option<&'a str> {
        if !in_part {
            return same_name(&self.name, heading).then_some("");
        }
        let (_, rest) = cuts(heading).filter(|(name, _)| same_name(&self.name, name)).last()?;
        let is_unit = |meaning| Stated::in_text(rest, meaning).is_known();
        (is_bracketed(rest) || self.meaning.is_some_and(is_unit)).then_some(rest)
    }
}

impl FromStr for Mapping {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = tidy(text);
        let (name, words) = text
            .rsplit_once('=')
            .map(|(name, words)| (name.trim().to_owned(), words.trim()))
            .filter(|(name, _)| !name.is_empty())
            .ok_or("type the column's name, = and its meaning, as in \"T1=temperature C\"")?;
        if words.eq_ignore_ascii_case("ignore") {
            return Ok(Self { name, meaning: None, scale: None, is_raw: None });
        }
        if let Err(refusal @ (Mistake::Tsp | Mistake::Isotope(_))) = Chemical::at_start_of(words) {
            return Err(refusal.to_string());
        }
        let (meaning, rest) = named(words).ok_or_else(|| Meaning::unknown(words))?;
        let scale = match Stated::in_text(rest, meaning) {
            Stated::Nothing => None,
            Stated::Known(scale) => Some(scale),
            Stated::Unknown(unit) => return Err(meaning.unknown_unit(&unit)),
        };
        let is_raw = meaning.is_raw().then_some(true);
        let is_raw = is_raw.or(Reading::of(words).is_compensated.then_some(false));
        Ok(Self { name, meaning: Some(meaning.in_form(false)), scale, is_raw })
    }
}

/// The meaning that a flag's words begin with, and the rest. Beside the names that a heading may
/// have, these are `sample_temperature` and those of raw readings, such as `conductivity_t`.
fn named(words: &str) -> Option<(Meaning, &str)> {
    let own = |name| match same_name(SAMPLE_TEMPERATURE, name) {
        true => Some(Meaning::SampleTemperature),
        false => find_reading(name, false).map(Meaning::Reading).filter(|it| it.is_raw()),
    };
    let found = cuts(words).find_map(|(name, rest)| Some((own(name)?, rest)));
    found.or_else(|| heading::named(words).map(|(meaning, _, rest)| (meaning, rest)))
}

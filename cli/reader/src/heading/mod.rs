//! One reading of a column's whole heading, with its rows of labels: what it names, the form that
//! is weighed, a gauge mark, and the unit.

mod chemicals;
mod hint;
mod marks;
mod name;
mod reagent;
mod unit;
mod word;

use ionprod_core::Solute;
use ionprod_core::SolutionProperty::Conductivity25;
use ionprod_units::Chemical;

use crate::reading::Reading;
use crate::spelling::is_bracketed;
use crate::vocabulary::words;
use crate::{Meaning, Scale};
use chemicals::Chemicals;
pub use hint::Hint;
use marks::Marks;
pub use name::{Name, named};
use reagent::Reagents;
use unit::unit_places;
pub use unit::{Stated, unit_in};
use word::Word;

#[derive(Default)]
pub struct Heading {
    /// What it is with no flag.
    pub own: Option<Name>,
    /// Its cells in the header and in the row of units, with marks and forms blanked out.
    name: String,
    below: String,
    chemicals: Chemicals,
    reagents: Reagents,
    reading: Reading,
    marks: Marks,
    /// What the first of its other words suggests.
    hint: Option<Hint>,
    /// Whether the sample's temperature is given.
    pub has_sample: bool,
}

impl Heading {
    /// `below` is its cell in the row of units, and `labels` are its other cells around the header.
    pub fn read<'a>(name: &str, below: &str, labels: impl Iterator<Item = &'a str>) -> Self {
        let mut heading = Self { own: Name::read(name), ..Self::default() };
        heading.name = heading.read_words(name);
        heading.below = heading.read_words(below);
        for label in labels {
            heading.read_words(label);
        }
        heading.weigh_own();
        heading
    }

    /// Takes its own name for the form that it says is weighed: `NH4 [mg/L as N]` is NH3-N, and
    /// `Boric acid [ppm B]` is boron.
    fn weigh_own(&mut self) {
        let Some(mut own) = self.own.take() else { return };
        if let Some(weighed) = self.reagents.weighed_as.map(Meaning::Amount)
            && weighed.subject() == own.meaning.subject()
            && (weighed.is_reagent() || own.meaning.is_reagent())
        {
            own.meaning = weighed;
            own.unit = self.own_unit(&own);
        }
        self.own = Some(own);
    }

    /// Takes note of each word, and gives the text with blanks for those that only qualify its
    /// unit.
    fn read_words(&mut self, text: &str) -> String {
        let mut bare = text.to_owned();
        Word::for_each(text, |word| {
            let spans =
                [self.chemicals.read(word), self.reagents.read(word), self.marks.read(word)];
            for span in spans.into_iter().flatten() {
                bare.replace_range(span.clone(), &" ".repeat(span.len()));
            }
            self.hint = self.hint.or_else(|| Hint::of_word(&word.lower, word.is_first()));
        });
        self.reading.read(text);
        bare
    }

    /// Its unit, if it is used by its own name. All that follows the name must be understood.
    pub fn own_unit(&self, own: &Name) -> Stated {
        Stated::with_mark(&self.name[own.unit_at..], own.meaning, self.marks.for_unit(own.meaning))
    }

    /// Its unit as a column of `meaning`. `rest` is the length of what follows the user's name for
    /// it.
    pub fn unit(&self, meaning: Meaning, rest: usize) -> Stated {
        let own = self.own.as_ref().filter(|own| own.meaning == meaning && rest == 0);
        let at = own.map_or(self.name.len() - rest, |own| own.unit_at);
        unit_in(&self.name, &self.name[at..], meaning, self.marks.for_unit(meaning))
    }

    /// Its unit in the row of units.
    pub fn unit_below(&self, meaning: Meaning) -> Stated {
        Stated::with_mark(&self.below, meaning, self.marks.for_unit(meaning))
    }

    /// Whether it has a unit of amount, even one that is not read.
    pub fn has_amount(&self) -> bool {
        let places = unit_places(&self.name).into_iter().chain([&self.name[..], &self.below]);
        places.chain(words(&self.name)).any(Scale::is_amount)
    }

    /// A meaning as it is read here. With the sample's temperature a reading is raw, unless the
    /// heading says that it is compensated.
    pub fn as_read(&self, meaning: Meaning) -> Meaning {
        meaning.in_form(self.has_sample && !self.reading.is_compensated)
    }

    /// Why it is not a column of `meaning` in `scale`, if it says that it is not.
    pub fn contradiction(&self, meaning: Meaning, scale: Option<Scale>) -> Option<String> {
        let is_other = |own: &&Name| match (own.meaning, meaning) {
            // Its words decide these.
            (Meaning::Amount(Chemical::Reagent(_)), Meaning::Amount(_))
            | (Meaning::Reading(_), Meaning::Reading(_)) => false,
            (Meaning::Source, _) | (_, Meaning::Source) => false,
            (Meaning::TEMPERATURE, Meaning::SampleTemperature) => false,
            (Meaning::Reading(_), _) => matches!(own.unit, Stated::Known(Scale::Conductivity(_))),
            _ => {
                own.meaning != meaning
                    && (own.unit.is_known() || (own.unit == Stated::Nothing && !own.needs_unit))
            }
        };
        match (self.own.as_ref().filter(is_other), meaning) {
            (Some(own), _) => Some(format!("its heading says {}", own.meaning)),
            (None, Meaning::Amount(Chemical::Solute(solute))) => {
                self.chemicals.contradiction(solute, scale)
            }
            (None, Meaning::Amount(reagent)) if self.reagents.has_form() => {
                self.reagents.contradiction(reagent)
            }
            (None, Meaning::Amount(_)) => {
                let solute = self.chemicals.likeliest(false).filter(|_| !self.chemicals.is_reagent);
                solute.map(|it| format!("its heading says {}", Meaning::from(it)))
            }
            (None, Meaning::Reading(reading)) => self.reading.contradiction(reading),
            (None, _) => self.marks.contradiction(meaning, scale).map(Into::into),
        }
    }

    /// The reagent whose mass it gives, if that is known.
    pub fn reagent(&self) -> Option<Meaning> {
        self.reagents.likeliest().map(Meaning::Amount)
    }

    /// The solute that is lost if it names a salt, and is read as only the salt's other solute.
    pub fn rest_of_salt(&self, meaning: Meaning) -> Option<Solute> {
        let (Meaning::Amount(Chemical::Solute(own)), Some(salt)) = (meaning, self.reagents.salt)
        else {
            return None;
        };
        salt.gives().map(|(solute, _)| solute).find(|&other| other != own && salt.holds(own))
    }

    fn has_unit_of(&self, meaning: Meaning) -> bool {
        let is_psi = |unit: &Stated| meaning == Meaning::PRESSURE && unit.either().is_some();
        let units = [self.unit(meaning, 0), self.unit_below(meaning)];
        units.iter().any(|unit| unit.is_known() || is_psi(unit))
    }

    /// What it seems to hold: by its unit, or else by its words.
    pub fn hint(&self) -> Option<Hint> {
        if self.has_unit_of(Meaning::Reading(Conductivity25)) {
            return Some(Hint::Meaning(Meaning::Reading(self.reading.conductivity())));
        }
        let reading = self.reading.named().map(|it| Hint::Meaning(Meaning::Reading(it)));
        // The unit in `pH at 25 °C` is not its own.
        if reading.is_some() && self.reading.says_25 {
            return reading;
        }
        if let Some(meaning) = Meaning::QUANTITIES.into_iter().find(|&it| self.has_unit_of(it)) {
            return (!self.marks.is_difference).then_some(Hint::Meaning(meaning));
        }
        let has_amount = self.has_amount();
        let is_reading = |own: &Name| matches!(own.meaning, Meaning::Reading(_));
        if let Some(own) = self.own.as_ref().filter(|own| !own.needs_unit && !is_reading(own)) {
            return Some(Hint::Meaning(own.meaning));
        }
        // Such as `[rpm]`. A percentage may be an amount.
        let is_other_unit = |text: &str| {
            text.contains(char::is_alphabetic)
                && !text.contains('%')
                && !text.split([' ', ')', ']']).any(Scale::is_any)
        };
        let mut places = unit_places(&self.name).into_iter().filter(|place| is_bracketed(place));
        let has_other_unit =
            !has_amount && (places.any(is_other_unit) || is_other_unit(&self.below));
        let takes_letter = has_amount || !(has_other_unit || self.hint.is_some());
        let reading = reading.filter(|_| !(has_amount || has_other_unit));
        match self.chemicals.likeliest(takes_letter && reading.is_none()) {
            Some(solute) => {
                let reagent = self.reagent().filter(|it| it.holds(solute));
                Some(Hint::Meaning(reagent.unwrap_or(solute.into())))
            }
            None if reading.is_some() => reading,
            None if has_amount || (self.chemicals.is_reagent && !has_other_unit) => {
                Some(self.reagent().map_or(Hint::Amount, Hint::Meaning))
            }
            None if self.marks.is_difference => None,
            None => self.hint.filter(|&it| !has_other_unit || it == Hint::Meaning(Meaning::Pkw)),
        }
    }
}

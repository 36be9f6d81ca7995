//! What a column can hold, and in what unit. The words for units and solutes are the command's.

use std::fmt;

use ionprod_core::Solute;
use ionprod_core::SolutionProperty::{self, Ph, Ph25};
use ionprod_units::Quantity::{Density, Pressure, Temperature};
use ionprod_units::{
    Chemical, ConductivityUnit, Measure, Mistake, Quantity, Unit, find_solute, is_conductivity,
    is_rare_amine, plain_reading_name, reading_forms,
};

use crate::reading::{Reading, is_only_25};
use crate::spelling::same_name;
use crate::vocabulary::has;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// A temperature, pressure or density.
    Quantity(Quantity),
    /// The amount of a solute or a reagent.
    Amount(Chemical),
    /// A conductivity or the pH of a sample. Until a column is chosen, this is the reading's form at
    /// 25 C, even if it is raw.
    Reading(SolutionProperty),
    /// The temperature of the sample in which raw readings are made. Only a flag gives a column
    /// this meaning, since many logs of compensated readings have such a column too.
    SampleTemperature,
    /// A measured pKw.
    Pkw,
    /// The uncertainty of a measured pKw.
    Uncertainty,
    /// Where a measurement comes from.
    Source,
}

/// The names of all but the amounts and the readings, the usual one first.
const NAMES: [(Meaning, &[&str]); 6] = [
    (Meaning::Quantity(Temperature), &["temperature", "temp", "t"]),
    (Meaning::Quantity(Pressure), &["pressure", "press", "pres", "p"]),
    (Meaning::Quantity(Density), &["density", "dens", "rho", "ρ"]),
    (Meaning::Pkw, &["pkw", "pk w", "pkw exp", "pkw obs", "pkw measured", "measured pkw"]),
    (
        Meaning::Uncertainty,
        &["uncertainty", "pkw uncertainty", "u(pkw)", "u pkw", "sigma", "sigma pkw", "sd"],
    ),
    (Meaning::Source, &["source", "reference", "ref", "author", "authors"]),
];

/// The name of [`Meaning::SampleTemperature`].
pub const SAMPLE_TEMPERATURE: &str = "sample_temperature";

/// No text that is longer is one of [`NAMES`], whatever joins its words.
const LONGEST_NAME: usize = 20;

/// The ways to say that pKw has no unit, on the molal scale.
const NO_UNIT: [&str; 5] = ["1", "pkw", "molal", "mol/kg", "dimensionless"];
/// The ways to say that a pH has none.
const NO_UNIT_OF_PH: [&str; 7] = ["1", "ph", "ph units", "su", "s.u", "units", "dimensionless"];

impl Meaning {
    pub(crate) const TEMPERATURE: Self = Self::Quantity(Temperature);
    pub(crate) const PRESSURE: Self = Self::Quantity(Pressure);
    pub(crate) const DENSITY: Self = Self::Quantity(Density);
    pub(crate) const QUANTITIES: [Self; 3] = [Self::TEMPERATURE, Self::PRESSURE, Self::DENSITY];

    /// The meaning that has this name, unless it is an amount or a reading.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let name = Some(name.trim_end_matches('.')).filter(|name| name.len() <= LONGEST_NAME)?;
        let initial = name.chars().find(|c| c.is_alphanumeric())?.to_lowercase().next()?;
        let is_it = |own: &&str| own.starts_with(initial) && same_name(own, name);
        let found = NAMES.iter().find(|(_, names)| names.iter().any(is_it));
        found.map(|(meaning, _)| *meaning)
    }

    /// The solute or the reagent that has this name.
    pub(crate) fn chemical_named(name: &str) -> Option<Self> {
        let found = find_solute(name).map(Chemical::from).or_else(|_| Chemical::find(name));
        // N/A is not sodium.
        found.ok().filter(|_| !name.contains('/')).map(Self::Amount)
    }

    /// The reading that has this name.
    pub(crate) fn reading_named(name: &str) -> Option<Self> {
        Reading::of(name).whole().map(Self::Reading)
    }

    /// The raw form of a reading, or else the compensated one. Any other meaning stays.
    pub fn in_form(self, is_raw: bool) -> Self {
        let Self::Reading(property) = self else { return self };
        Self::Reading(reading_forms(property).map_or(property, |it| it[usize::from(is_raw)]))
    }

    pub(crate) fn is_raw(self) -> bool {
        self != self.in_form(false)
    }

    /// Whether a text begins with the name of a solute, or of a form of one.
    pub(crate) fn begins_with_chemical(text: &str) -> bool {
        !matches!(Chemical::at_start_of(text), Err(Mistake::Chemical(_)))
    }

    /// Whether it is the amount of this solute, or of a reagent that gives some.
    pub(crate) fn holds(self, solute: Solute) -> bool {
        matches!(self, Self::Amount(chemical) if chemical.holds(solute))
    }

    /// Whether it is an amount or a reading, which come from a sample of the water.
    pub(crate) fn is_of_sample(self) -> bool {
        matches!(self, Self::Amount(_) | Self::Reading(_))
    }

    pub(crate) fn is_reagent(self) -> bool {
        matches!(self, Self::Amount(Chemical::Reagent(_)))
    }

    pub(crate) fn is_conductivity(self) -> bool {
        matches!(self, Self::Reading(property) if is_conductivity(property))
    }

    /// What it is a measure of. A reagent that gives one solute is only another way to weigh that.
    pub(crate) fn subject(self) -> Self {
        match self {
            Self::Amount(it) if it.gives().count() == 1 => it.first_solute().into(),
            _ => self,
        }
    }

    /// Whether it is one of the amines whose short names plants also give to other things, as DEA
    /// to a deaerator.
    pub(crate) fn is_rare_amine(self) -> bool {
        matches!(self, Self::Amount(Chemical::Solute(solute)) if is_rare_amine(solute))
    }

    /// Whether its cells are numbers, and not text.
    pub(crate) fn is_numeric(self) -> bool {
        self != Self::Source
    }

    pub(crate) fn needs_unit(self) -> bool {
        matches!(self, Self::Quantity(_) | Self::Amount(_) | Self::SampleTemperature)
            || self.is_conductivity()
    }

    /// What follows the = of a flag that is still to be given its unit.
    pub(crate) fn with_any_unit(self) -> String {
        format!("{self}{}", if self.needs_unit() { " UNIT" } else { "" })
    }

    /// The unit that a text is, if it fits.
    pub(crate) fn scale(self, text: &str) -> Option<Scale> {
        match self {
            Self::Quantity(own) => {
                Unit::find(text).filter(|unit| unit.quantity == own).map(Scale::Unit)
            }
            Self::SampleTemperature => Self::TEMPERATURE.scale(text),
            Self::Amount(own) => {
                // "ppm as B" is an amount of boron, and "ppm as P" is not one of phosphate.
                let named = || {
                    let (unit, name) = text.split_once(" as ").or_else(|| text.split_once(' '))?;
                    Measure::find(unit).filter(|_| Chemical::find(name) == Ok(own))
                };
                Measure::find(text).or_else(named).map(Scale::Amount)
            }
            Self::Reading(Ph25 | Ph) => {
                let is_none = NO_UNIT_OF_PH.iter().any(|word| same_name(word, text));
                (is_none || is_only_25(text)).then_some(Scale::None)
            }
            Self::Reading(_) => ConductivityUnit::at_start_of(text)
                .filter(|(_, rest)| is_only_25(rest))
                .map(|(unit, _)| Scale::Conductivity(unit)),
            Self::Pkw | Self::Uncertainty => {
                NO_UNIT.iter().any(|word| same_name(word, text)).then_some(Scale::None)
            }
            Self::Source => None,
        }
    }

    /// The message for words that are no meaning.
    pub(crate) fn unknown(words: &str) -> String {
        let others: Vec<_> = NAMES.iter().map(|(_, names)| names[0]).collect();
        let solutes: Vec<_> = Solute::ALL.iter().map(|solute| solute.entry().names[0]).collect();
        format!(
            "\"{words}\" is none of {}, {SAMPLE_TEMPERATURE}, ignore, {}; nor a reagent such as \
             H3BO3; nor a reading: SC, CC, DCC or ph_25",
            others.join(", "),
            solutes.join(", ")
        )
    }

    /// The message for a text that is not one of its units.
    pub(crate) fn unknown_unit(self, text: &str) -> String {
        if let Some([absolute, gauge]) = Unit::either(text).filter(|_| self == Self::PRESSURE) {
            let (absolute, gauge) = (absolute.name, gauge.name);
            return format!(
                "\"{text}\" is not a unit of pressure: it may be {absolute} or {gauge}"
            );
        }
        let units = match if self == Self::SampleTemperature { Self::TEMPERATURE } else { self } {
            Self::Quantity(own) => {
                let units = Unit::ALL.iter().rev().filter(|unit| unit.quantity == own);
                units.map(|unit| unit.name).collect::<Vec<_>>().join(", ")
            }
            Self::Amount(_) => Measure::list().to_string(),
            _ if self.is_conductivity() => ConductivityUnit::list().to_string(),
            _ => "it has none".into(),
        };
        format!("\"{text}\" is not a unit of {self} ({units})")
    }
}

impl From<Solute> for Meaning {
    fn from(solute: Solute) -> Self {
        Self::Amount(solute.into())
    }
}

impl fmt::Display for Meaning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Amount(chemical) => chemical.name(),
            Self::Reading(property) if self.is_raw() => plain_reading_name(*property),
            Self::Reading(property) => property.entry().names[0],
            Self::SampleTemperature => SAMPLE_TEMPERATURE,
            _ => NAMES.iter().find(|(own, _)| own == self).map_or("", |(_, names)| names[0]),
        })
    }
}

/// The unit of a column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale {
    /// Of a temperature, pressure or density.
    Unit(Unit),
    /// Of an amount.
    Amount(Measure),
    /// Of a conductivity.
    Conductivity(ConductivityUnit),
    /// Its meaning has no unit.
    None,
}

impl Scale {
    /// Whether a text is a unit of amount, even one that is not read.
    pub(crate) fn is_amount(text: &str) -> bool {
        let bare = text.trim_matches([' ', '(', ')', '[', ']']).to_lowercase();
        let first = bare.split(' ').next().unwrap_or_default();
        let is_ratio = ["ppm", "ppb", "ppt"].iter().any(|unit| first.starts_with(unit));
        is_ratio
            || ["g/l", "g/kg", "g/dm3", "mol/l", "mol/kg"].iter().any(|unit| first.ends_with(unit))
            || Measure::find(text).is_some()
    }

    /// Whether it is one of the less common units of amount. A log that has an amount in one of
    /// these often has it in ppm as well.
    pub(crate) fn is_uncommon(self) -> bool {
        const COMMON: &str = "ppm ppb mg/kg ug/kg mg/l ug/l mol/kg mmol/kg";
        matches!(self, Self::Amount(it) if !has(COMMON, &it.name.to_lowercase()))
    }

    pub(crate) fn is_any(text: &str) -> bool {
        Unit::find(text).is_some()
            || Measure::find(text).is_some()
            || ConductivityUnit::find(text).is_some()
    }
}

impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Unit(unit) => unit.name,
            Self::Amount(measure) => measure.name,
            Self::Conductivity(unit) => unit.name,
            Self::None => "",
        })
    }
}

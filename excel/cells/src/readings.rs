//! The readings that stand among a sample's solutes, in a text or under headings. All are
//! compensated to 25 C.

use ionprod_core::SolutionProperty;
use ionprod_query::{Misuse, Reading, split_property, unit_after_value};
use ionprod_units::{
    ConductivityUnit, Mistake, ResultUnit, find_reading, is_conductivity, parse_number,
    skip_separators, split_number, starts_number,
};

use crate::fault::Fault;
use crate::grid::Cell;
use crate::message;

/// A sample's readings, each with its value in its own unit. That is NaN if its cell has no number.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Readings([Option<Reading>; 4]);

impl Readings {
    pub fn push(&mut self, reading: Reading) -> Result<(), Fault> {
        *self.0.iter_mut().find(|place| place.is_none()).ok_or(Misuse::Readings)? = Some(reading);
        Ok(())
    }

    pub fn iter(&self) -> impl Iterator<Item = Reading> + Clone {
        self.0.iter().map_while(|&reading| reading)
    }

    /// These headings, with the values of the cells under them.
    pub fn with_cells<'a>(mut self, cells: impl Iterator<Item = Cell<'a>>) -> Self {
        for (reading, cell) in self.0.iter_mut().flatten().zip(cells) {
            reading.value = if let Cell::Number(x) = cell { x } else { f64::NAN };
        }
        self
    }
}

fn reading(property: SolutionProperty, unit: ConductivityUnit, value: f64) -> Reading {
    Reading { property, unit: ResultUnit::of(property, |_| None, Some(unit)), value }
}

/// The reading that a heading such as `SC`, `CC (uS/cm)` or `pH` names, if it names one.
pub fn heading(text: &str, usual: ConductivityUnit) -> Option<Reading> {
    let with_unit = conductivities(text, |_| true)
        .find_map(|(property, unit)| Some((property, ConductivityUnit::find(unit)?)));
    let (property, unit) = with_unit.or_else(|| Some((find_reading(text, false)?, usual)))?;
    Some(reading(property, unit, f64::NAN))
}

/// The mistake of a heading such as `SC (uS)`, which is not read though it names a conductivity.
pub fn unknown_unit(text: &str) -> Option<Mistake<'_>> {
    let (_, unit) = conductivities(text, |c| !c.is_alphanumeric()).last()?;
    Some(Mistake::ConductivityUnit(skip_separators(unit).trim_end_matches([' ', ')', ']'])))
}

/// Each way to read a heading as the name of a conductivity and the text of its unit, the shortest
/// name first. A name ends before a character for which `ends_name` holds.
fn conductivities(
    text: &str,
    ends_name: fn(char) -> bool,
) -> impl Iterator<Item = (SolutionProperty, &str)> {
    text.match_indices(ends_name).filter_map(|(at, _)| {
        let (name, unit) = text.split_at(at);
        let property = find_reading(name, false).filter(|&it| is_conductivity(it))?;
        Some((property, unit.trim_start().strip_prefix("in ").unwrap_or(unit)))
    })
}

/// The reading such as `SC=8uS/cm` that a text begins with, if it does, and the text after it.
pub fn term(text: &str, usual: ConductivityUnit) -> Option<Result<(Reading, &str), Fault>> {
    let (name, text) = split_property(text)?;
    let Some(property) = find_reading(name, false) else {
        return Some(Err(Misuse::Readings.into()));
    };
    let digits = split_number(text).0.trim_end_matches(',');
    if !starts_number(digits) {
        return Some(Err(Fault::NoReading(property)));
    }
    let rest = &text[digits.len()..];
    let own = ConductivityUnit::at_start_of(rest).filter(|_| is_conductivity(property));
    if let Some(word) = unit_after_value(rest).filter(|_| own.is_none()) {
        return Some(Err(unit_mistake(property, word)));
    }
    let (unit, rest) =
        own.map_or((usual, rest), |(it, rest)| (it, rest.trim_start_matches([')', ']'])));
    Some(parse_number(digits).map(|x| (reading(property, unit, x), rest)).map_err(Fault::from))
}

/// The fault of a word that stands as the unit of a reading, and is none of its units.
pub fn unit_mistake(property: SolutionProperty, word: &str) -> Fault {
    match is_conductivity(property) {
        true => Mistake::ConductivityUnit(word).into(),
        false => {
            Fault::Words(message::fit(format_args!("a pH is a pure number: take out \"{word}\"")))
        }
    }
}

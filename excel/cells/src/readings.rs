//! The readings that stand among a sample's solutes, in a text or under headings. All are
//! compensated to 25 C.

use ionprod_core::SolutionProperty;
use ionprod_query::{Misuse, Reading, split_property};
use ionprod_units::{
    ConductivityUnit, ResultUnit, find_reading, is_conductivity, parse_number, split_number,
    starts_number,
};

use crate::fault::Fault;
use crate::grid::Cell;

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
    let with_unit = text.char_indices().find_map(|(at, _)| {
        let (name, unit) = text.split_at(at);
        let unit = ConductivityUnit::find(unit.trim_start().strip_prefix("in ").unwrap_or(unit))?;
        Some((find_reading(name, false).filter(|&it| is_conductivity(it))?, unit))
    });
    let (property, unit) = with_unit.or_else(|| Some((find_reading(text, false)?, usual)))?;
    Some(reading(property, unit, f64::NAN))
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
    let (unit, rest) =
        own.map_or((usual, rest), |(it, rest)| (it, rest.trim_start_matches([')', ']'])));
    Some(parse_number(digits).map(|x| (reading(property, unit, x), rest)).map_err(Fault::from))
}

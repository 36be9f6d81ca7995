//! What is wrong with a choice of columns, and the flag that settles it.

use std::fmt;

use ionprod_units::Quantity::{Density, Pressure, Temperature};

use super::candidates::Candidate;
use crate::header::Header;
use crate::heading::{compound, unit_at_end};
use crate::spelling::same_name;
use crate::{Error, Meaning, Scale, Settings};

impl Header {
    /// A column as messages name it.
    pub(super) fn name(&self, index: usize) -> String {
        match &self.spellings[index] {
            name if name.is_empty() => format!("#{}", index + 1),
            name => name.chars().take(80).collect(),
        }
    }

    /// The flag that gives a column a meaning.
    pub(super) fn flag(&self, index: usize, words: impl fmt::Display) -> String {
        let name = self.name(index);
        let is_sure = name == self.spellings[index]
            && self.names.iter().filter(|other| same_name(other, &self.names[index])).count() == 1;
        let name = if is_sure && !name.contains('"') { name } else { format!("#{}", index + 1) };
        format!("--column \"{name}={words}\"")
    }

    /// The flags that give a column this meaning, or leave it alone.
    pub(super) fn use_or_ignore(&self, index: usize, words: impl fmt::Display) -> String {
        format!("Add {}, or {}", self.flag(index, words), self.flag(index, "ignore"))
    }

    /// The header, for a message.
    pub(super) fn listed(&self) -> String {
        let names: Vec<_> = (0..self.names.len().min(12)).map(|i| self.name(i)).collect();
        let more = if self.names.len() > names.len() { ", ..." } else { "" };
        format!("Line {} has \"{}\"{more}", self.line, names.join("\", \""))
    }

    /// An amount of a compound is not its element's, unless the user gives the unit too. Then
    /// this gives a warning.
    pub(super) fn check_compound(
        &self,
        index: usize,
        below: &str,
        mapped: &[usize],
        used: &[&Candidate],
    ) -> Result<Option<String>, Error> {
        let Some((refusal, rest)) = compound(&self.names[index]) else { return Ok(None) };
        let name = self.name(index);
        match used.iter().find(|c| c.index == index) {
            Some(c) if !matches!(c.meaning, Meaning::Solute(_)) => Ok(None),
            Some(c) if c.mapping.is_some_and(|mapping| mapping.scale.is_some()) => Ok(Some(
                format!("\"{name}\" is read as {} itself. If it is not: {refusal}", c.meaning),
            )),
            None if mapped.contains(&index) => Ok(None),
            None if !Scale::is_amount(rest) && !Scale::is_amount(below) => Ok(None),
            _ => Err(Error::Columns(format!(
                "column \"{name}\": {refusal}. To leave it out, add {}",
                self.flag(index, "ignore")
            ))),
        }
    }

    pub(super) fn check_distinct(
        &self,
        used: &[&Candidate],
        settings: &Settings,
    ) -> Result<(), Error> {
        for (i, own) in used.iter().enumerate() {
            let (name, meaning) = (self.name(own.index), own.meaning);
            let twin = used[..i].iter().find(|other| other.meaning == meaning);
            let problem = match twin {
                _ if settings.constants.contains(&meaning) => format!(
                    "{meaning} is given both as a word and by the column \"{name}\": leave the \
                     word out, or add {}",
                    self.flag(own.index, "ignore")
                ),
                Some(twin) if twin.mapping.is_some() => {
                    format!(
                        "--column makes both \"{}\" and \"{name}\" the {meaning}",
                        self.name(twin.index)
                    )
                }
                Some(twin) => format!(
                    "both \"{}\" and \"{name}\" could be the {meaning}: choose one, as in {}",
                    self.name(twin.index),
                    self.flag(twin.index, meaning)
                ),
                None => continue,
            };
            return Err(Error::Columns(problem));
        }
        Ok(())
    }

    pub(super) fn check_complete(
        &self,
        used: &[&Candidate],
        settings: &Settings,
    ) -> Result<(), Error> {
        let has = |meaning| {
            settings.constants.contains(&meaning) || used.iter().any(|c| c.meaning == meaning)
        };
        let [t, p, rho] = [Temperature, Pressure, Density].map(|q| has(Meaning::Quantity(q)));
        // The flag for the one heading that has a fitting unit, if there is just one.
        let flag_for = |quantity| {
            let meaning = Meaning::Quantity(quantity);
            let fits = |&index: &usize| unit_at_end(&self.names[index], meaning).is_known();
            match (0..self.names.len()).filter(fits).take(2).collect::<Vec<_>>()[..] {
                [index] => self.flag(index, meaning),
                _ => format!("--column \"NAME={meaning} UNIT\""),
            }
        };
        let (what, advice) = if !(t || (settings.saturated && p)) {
            ("temperature", flag_for(Temperature))
        } else if !(settings.saturated || p || rho) {
            ("pressure", flag_for(Pressure) + ", or give a constant such as 155bar, or --saturated")
        } else if settings.measurements && !has(Meaning::Pkw) {
            ("measured pKw", "--column \"NAME=pkw\"".into())
        } else if used.is_empty() {
            ("temperature, pressure or a solute", "--column \"NAME=MEANING UNIT\"".into())
        } else {
            return Ok(());
        };
        Err(Error::NoHeader(format!(
            "no column of {what} was found: name it with {advice}. {}",
            self.listed()
        )))
    }
}

//! Why a row has no results.

use std::fmt;

use ionprod_core::Error;
use ionprod_query::Case;
use ionprod_reader::Fault;
use ionprod_units::status_word;

use crate::render::notes::{IMPURITY_FLAG, cause_text};

/// It displays as a row's status: the error's word, then the column and what is wrong with it.
pub struct Refusal<'a> {
    pub error: Error,
    /// The name of the column that is to blame, if one is.
    pub column: Option<&'a str>,
    pub reason: Reason,
}

pub enum Reason {
    /// A cell holds no number.
    Cell(Fault),
    /// The core refused the numbers of this case.
    Core(Box<Case>),
}

impl Refusal<'_> {
    /// The status, and then the limit that was passed, for a message.
    pub fn explain(&self) -> String {
        let Reason::Core(case) = &self.reason else { return self.to_string() };
        let (word, cause) = (status_word(self.error.into()), cause_text(&case.cause(self.error)));
        if matches!(self.error, Error::Ambiguous | Error::NoSuchPhase) {
            format!("{word}: {cause}")
        } else {
            format!("{self}; {cause}")
        }
    }
}

impl fmt::Display for Refusal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        status_word(self.error.into()).fmt(f)?;
        let case = match (self.column, &self.reason) {
            (None, Reason::Cell(_)) => return Ok(()),
            (Some(name), Reason::Cell(fault)) => return write!(f, ": {name} {fault}"),
            (_, Reason::Core(case)) => case,
        };
        match (self.error, self.column) {
            (Error::Ambiguous, _) => case.remedy().map_or(Ok(()), |remedy| {
                write!(f, ": several waters fit unless you give {}", remedy.words(IMPURITY_FLAG))
            }),
            (Error::NoSuchPhase, name) => {
                let name = name.unwrap_or("the temperature");
                write!(f, ": {name} is too far past the boiling point at this pressure")?;
                case.too_hot().map_or(Ok(()), |it| write!(f, ": water {}", it.boils()))
            }
            (Error::Inconsistent, Some(name)) => write!(f, ": {name} contradicts the conductivity"),
            (_, Some(name)) => write!(f, ": {name} is out of range"),
            (_, None) => Ok(()),
        }
    }
}

//! Why a row has no results.

use std::fmt;

use ionprod_core::Error;
use ionprod_query::Case;
use ionprod_reader::Fault;
use ionprod_units::status_word;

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
        if let Reason::Core(case) = &self.reason {
            format!("{self}; {}", case.cause(self.error))
        } else {
            self.to_string()
        }
    }
}

impl fmt::Display for Refusal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = status_word(self.error.into());
        match (self.column, &self.reason) {
            (None, _) => write!(f, "{word}"),
            (Some(name), Reason::Core(_)) if self.error == Error::NoSuchPhase => {
                write!(f, "{word}: {name} is too far past the boiling point at this pressure")
            }
            (Some(name), Reason::Core(_)) => write!(f, "{word}: {name} is out of range"),
            (Some(name), Reason::Cell(fault)) => write!(f, "{word}: {name} {fault}"),
        }
    }
}

//! What a cell of the result shows: a value function's number or error, or a status's words.

use crate::catalogue::Gives;
use crate::fault::Fault;
use crate::message::{self, Message};

/// A cell of a result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shown<'a> {
    /// A finite number.
    Number(f64),
    /// At most [`LONGEST_MESSAGE`](crate::LONGEST_MESSAGE) UTF-16 units.
    Text(&'a str),
    /// An error, by its number in Excel's C interface.
    Error(i32),
}

impl Shown<'_> {
    /// #VALUE!, for an argument of the wrong kind.
    pub const VALUE: Self = Self::Error(15);
    /// #NUM!, for numbers that the library refuses.
    pub const NUM: Self = Self::Error(36);
}

pub struct Output<'a> {
    gives: Gives,
    show: &'a mut dyn FnMut(Shown),
}

impl<'a> Output<'a> {
    pub fn new(gives: Gives, show: &'a mut dyn FnMut(Shown)) -> Self {
        Self { gives, show }
    }

    /// A cell that was evaluated. Its value is NaN if it was refused.
    pub fn result(&mut self, value: f64, status: impl FnOnce() -> Message) {
        self.either(if value.is_finite() { Shown::Number(value) } else { Shown::NUM }, status);
    }

    pub fn fault(&mut self, fault: &Fault) {
        if let Fault::CellError(code) = *fault {
            (self.show)(Shown::Error(code));
        } else {
            self.either(Shown::VALUE, || message::fit(fault));
        }
    }

    fn either(&mut self, value: Shown, status: impl FnOnce() -> Message) {
        match self.gives {
            Gives::Value => (self.show)(value),
            Gives::Status => (self.show)(Shown::Text(status().as_str())),
        }
    }
}

//! A property of pure water, one state at a time, from texts and numbers in the caller's units.

use ionprod_core::{Input, Property, Status, Water};

use crate::{Mistake, Named, PROPERTIES, Unit, Words};

/// A property of states whose numbers are in the caller's units.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    units: Input<Unit>,
    words: Words,
    property: Property,
}

impl Request {
    /// Reads the name of a property, and a text that must give a unit for each number of `kind`.
    pub fn new<'a>(kind: Input<()>, text: &'a str, property: &'a str) -> Result<Self, Mistake<'a>> {
        let words = Words::parse(text)?;
        let units = words.units(kind)?;
        let property = Named::find(PROPERTIES, property).ok_or(Mistake::Property(property))?.value;
        Ok(Self { units, words, property })
    }

    /// What the text named.
    pub fn words(&self) -> Words {
        self.words
    }

    /// The state that these numbers give, in SI. The saturation kinds ignore `second`.
    pub fn state(&self, first: f64, second: f64) -> Input {
        let (unit, other) = self.units.parts();
        self.units.with(unit.to_si(first), other.unwrap_or(unit).to_si(second))
    }

    /// Evaluates `n` states. `read(column, i)` gives the first (0) or second (1) number of a state,
    /// and `write(i, value, status)` takes its result.
    ///
    /// A temperature, pressure, density or conductivity is in the unit that the text named, if it
    /// named one. Everything else is in SI.
    pub fn evaluate(
        &self,
        n: usize,
        read: impl Fn(usize, usize) -> f64,
        mut write: impl FnMut(usize, f64, Status),
    ) {
        let (unit, options) = (self.words.result_unit(self.property), self.words.options());
        for i in 0..n {
            let state = self.state(read(0, i), self.units.parts().1.map_or(0.0, |_| read(1, i)));
            match Water::new(state, options).and_then(|water| water.get(self.property)) {
                Ok(x) => write(i, unit.from_si(x.value), x.warnings.into()),
                Err(error) => write(i, f64::NAN, error.into()),
            }
        }
    }
}

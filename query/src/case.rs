//! One state of pure or dosed water, as it was asked for.

use ionprod_core::{AmountUnit, Input, Model, Options};
use ionprod_units::{ChemicalAmount, ChemicalAmounts, Measure, Totals, Unit};

use crate::dose::Dose;
use crate::readings::Readings;

/// A query with its numbers.
#[derive(Clone, Copy)]
pub struct Case {
    /// In SI.
    pub state: Input,
    /// The units in which the state was given.
    pub units: Input<Unit>,
    /// The model, the equation of state and the phase.
    pub options: Options,
    /// `None` for pure water, which may be steam. A solution may have an empty set.
    pub amounts: Option<ChemicalAmounts>,
    /// The amount that is to meet a target.
    pub dose: Option<Dose>,
    /// The readings that are to give a base and impurities. No case has a dose too.
    pub readings: Option<Readings>,
}

impl Case {
    /// The amounts that were given, in their order.
    pub fn given_amounts(&self) -> impl Iterator<Item = ChemicalAmount> + Clone {
        self.amounts.iter().flat_map(ChemicalAmounts::iter)
    }

    /// The same case with another model for Kw.
    pub fn with_model(&self, model: Model) -> Self {
        Self { options: self.options.with_model(model), ..*self }
    }

    /// The core's unit for the given amounts and those that are to be found.
    pub(crate) fn amount_unit(&self) -> AmountUnit {
        let given = self.given_amounts().map(|amount| amount.measure);
        let base = self.readings.as_ref().map(|it| it.assumptions.base.1);
        Measure::common(given.chain(self.dose.as_ref().map(|it| it.measure)).chain(base))
    }

    /// The totals of the given amounts.
    pub(crate) fn totals(&self) -> Totals {
        Totals::new(self.amount_unit(), self.given_amounts())
    }
}

//! One state of pure or dosed water, as it was asked for.

use ionprod_core::{
    AmountUnit, Answer, Error, Input, Options, Solute, Solutes, SolutionProperty, dose, dose_reach,
};
use ionprod_units::{Amount, Amounts, Measure, ResultUnit, Unit};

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
    pub amounts: Option<Amounts>,
    /// A further amount, which is to be found.
    pub dose: Option<Dose>,
}

/// The search for the amount of a solute that meets a target.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dose {
    /// The solute to dose.
    pub solute: Solute,
    /// The unit in which its amount is wanted.
    pub measure: Measure,
    /// The property that has the target.
    pub property: SolutionProperty,
    /// The unit in which the target was given.
    pub unit: ResultUnit,
    /// In SI.
    pub target: f64,
}

impl Case {
    /// The amounts that were given, in their order.
    pub fn given_amounts(&self) -> impl Iterator<Item = Amount> + Clone {
        self.amounts.iter().flat_map(Amounts::iter)
    }

    /// The core's unit for the given amounts and the dose.
    pub(crate) fn amount_unit(&self) -> AmountUnit {
        let given = self.given_amounts().map(|amount| amount.measure);
        Measure::common(given.chain(self.dose.map(|dose| dose.measure)))
    }

    /// The given amounts as the core takes them.
    pub(crate) fn solutes(&self) -> Solutes {
        self.amounts.as_ref().map_or_else(Solutes::default, |it| it.solutes_in(self.amount_unit()))
    }

    /// The amount that meets the target, in the unit that is wanted.
    pub(crate) fn find_dose(&self) -> Result<Answer, Error> {
        let Dose { solute, measure, property, target, .. } = self.dose.ok_or(Error::Undefined)?;
        let found = dose(self.state, self.options, &self.solutes(), solute, property, target)?;
        Ok(Answer { value: measure.from_core(found.value, solute, self.amount_unit()), ..found })
    }

    /// The least and the most target that any dose meets, in SI.
    pub(crate) fn reach(&self) -> Option<[f64; 2]> {
        let Dose { solute, property, .. } = self.dose?;
        dose_reach(self.state, self.options, &self.solutes(), solute, property).ok()
    }
}

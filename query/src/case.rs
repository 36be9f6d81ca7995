//! One state of pure or dosed water, as it was asked for.

use ionprod_core::Solute::{CarbonDioxide, Chloride};
use ionprod_core::{AmountUnit, Answer, Error, Input, Model, Options, SolutionProperty};
use ionprod_units::{Chemical, ChemicalAmount, ChemicalAmounts, Measure, Totals, Unit};

use crate::dose::{Dose, Purpose};
use crate::implied::SAMPLE;
use crate::sought::STEPS;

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
    /// The further amounts that are to be found, in this order: the impurities that a degassed and
    /// a cation conductivity give, and then the base or the dose.
    pub doses: [Option<Dose>; STEPS],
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

    /// Whether its amounts are found from a plant's readings.
    pub fn is_from_readings(&self) -> bool {
        self.doses.iter().flatten().any(|dose| dose.purpose == Purpose::Base)
    }

    /// The same readings with their cation conductivity put down to the other usual impurity,
    /// chloride or carbon dioxide, if nothing rules that out.
    pub fn with_other_impurity(&self) -> Option<Self> {
        let [None, Some(impurity), base] = self.doses else { return None };
        let other = if impurity.chemical.holds(CarbonDioxide) { Chloride } else { CarbonDioxide };
        let is_known = self.given_amounts().any(|amount| amount.chemical.holds(other));
        let doses = [None, Some(Dose { chemical: other.into(), ..impurity }), base];
        (!is_known).then_some(Self { doses, ..*self })
    }

    /// The core's unit for the given amounts and the doses.
    pub(crate) fn amount_unit(&self) -> AmountUnit {
        let given = self.given_amounts().map(|amount| amount.measure);
        Measure::common(given.chain(self.doses.iter().flatten().map(|dose| dose.measure)))
    }

    /// The totals of the given amounts.
    pub(crate) fn totals(&self) -> Totals {
        Totals::new(self.amount_unit(), self.given_amounts())
    }

    /// Finds each dose, in the unit that is wanted, and adds it to the `totals`.
    pub(crate) fn find_doses(&self, totals: &mut Totals) -> Result<[Option<Answer>; STEPS], Error> {
        let mut found = [None; STEPS];
        for (answer, dose) in found.iter_mut().zip(&self.doses) {
            let Some(dose) = dose else { continue };
            *answer = Some(dose.find(self.state_of(dose), self.options, totals)?);
        }
        Ok(found)
    }

    /// The first dose that fails, and the totals before it.
    fn refused_dose(&self) -> Option<(&Dose, Totals)> {
        let (mut totals, mut doses) = (self.totals(), self.doses.iter().flatten());
        let dose =
            doses.find(|it| it.find(self.state_of(it), self.options, &mut totals).is_err())?;
        Some((dose, totals))
    }

    /// The property whose target or reading no amount meets. This costs much less than the
    /// [`cause`](Self::cause), which also finds what can be reached.
    pub fn refused_target(&self) -> Option<SolutionProperty> {
        self.refused_dose().map(|(dose, _)| dose.property)
    }

    /// The first dose that fails, with the least and the most target that it could meet, in SI.
    pub(crate) fn out_of_reach(&self) -> Option<(Dose, [f64; 2])> {
        let (dose, totals) = self.refused_dose()?;
        Some((*dose, dose.reach(self.state_of(dose), self.options, &totals)?))
    }

    /// The place among the doses of the one that finds this chemical.
    pub(crate) fn step_of(&self, chemical: Chemical) -> Option<usize> {
        self.doses.iter().position(|dose| dose.is_some_and(|it| it.chemical == chemical))
    }

    /// A reading is of the cooled sample, whatever the state.
    fn state_of(&self, dose: &Dose) -> Input {
        if dose.purpose == Purpose::Dose { self.state } else { SAMPLE }
    }
}

//! The search for one amount: a dose, or a step from a plant's readings to its amounts.

use ionprod_core::internal::{addition, addition_reach, dose_in_sample};
use ionprod_core::{
    Answer, Error, Input, Options, Solute, Solution, SolutionProperty, Warnings, dose, dose_reach,
};
use ionprod_units::{Chemical, ChemicalAmount, Measure, ResultUnit, Totals};

/// An instrument may read this much too low, as a fraction, and still mean that there is no
/// impurity.
const LOW_READING: f64 = 0.05;
/// A reading that is this fraction too high is within the rounding of the library's own results.
const ROUNDING: f64 = 1e-11;

/// Where a target comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// The user wants the water to have it.
    Dose,
    /// It is a reading, which gives an impurity.
    Impurity,
    /// It is a reading, which gives the base.
    Base,
}

/// The search for the amount of a solute or a reagent that meets a target.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dose {
    /// What to dose. The answer is a solute's total, or how much of a reagent to add.
    pub chemical: Chemical,
    /// The unit in which its amount is wanted.
    pub measure: Measure,
    /// The property that has the target.
    pub property: SolutionProperty,
    /// The unit in which the target was given.
    pub unit: ResultUnit,
    /// In SI.
    pub target: f64,
    /// Where the target comes from.
    pub purpose: Purpose,
}

impl Dose {
    /// Finds the amount, in the unit that is wanted, and adds it to the `totals`.
    pub(crate) fn find(
        &self,
        state: Input,
        options: Options,
        totals: &mut Totals,
    ) -> Result<Answer, Error> {
        let Self { chemical, measure, property, target, .. } = *self;
        let (solutes, mut unit) = (totals.solutes(), totals.measure());
        let solute = self.new_solute(totals);
        let of_reading = solute.filter(|_| self.purpose != Purpose::Dose);
        let direct =
            of_reading.and_then(|it| dose_in_sample(options.model, &solutes, it, property, target));
        let found = if let Some(value) = direct {
            Answer { value, warnings: Warnings::NONE }
        } else if self.is_met_without(state, options, totals)? {
            Answer { value: 0.0, warnings: Warnings::NONE }
        } else if let Some(solute) = solute {
            dose(state, options, &solutes, solute, property, target)?
        } else {
            unit = Measure::MOL_PER_KG;
            self.with_moles(|gives| addition(state, options, &solutes, gives, property, target))?
        };
        let added = ChemicalAmount { chemical, value: found.value, measure: unit };
        totals.add(added);
        let value = match chemical {
            Chemical::Solute(solute) => totals.get(solute, measure).ok_or(Error::Internal)?,
            Chemical::Reagent(_) => added.to(measure).value,
        };
        Ok(Answer { value, ..found })
    }

    /// The least and the most target that any amount meets, in SI.
    pub(crate) fn reach(
        &self,
        state: Input,
        options: Options,
        totals: &Totals,
    ) -> Option<[f64; 2]> {
        let (solutes, property) = (totals.solutes(), self.property);
        match self.new_solute(totals) {
            Some(solute) => dose_reach(state, options, &solutes, solute, property),
            None => self.with_moles(|it| addition_reach(state, options, &solutes, it, property)),
        }
        .ok()
    }

    /// The solute to dose, unless the water already holds some from a reagent. Then it can only be
    /// added to, as a reagent is.
    fn new_solute(&self, totals: &Totals) -> Option<Solute> {
        let Chemical::Solute(solute) = self.chemical else { return None };
        totals.get(solute, totals.measure()).is_none().then_some(solute)
    }

    /// Calls `f` with the moles of each solute in a mole of the chemical.
    fn with_moles<T>(&self, f: impl FnOnce(&[(Solute, f64)]) -> T) -> T {
        match self.chemical {
            Chemical::Solute(solute) => f(&[(solute, 1.0)]),
            Chemical::Reagent(reagent) => f(reagent.gives()),
        }
    }

    /// Whether a reading is what the water gives without the impurity, or a little below that. No
    /// acid takes it further below.
    fn is_met_without(
        &self,
        state: Input,
        options: Options,
        totals: &Totals,
    ) -> Result<bool, Error> {
        if self.purpose != Purpose::Impurity {
            return Ok(false);
        }
        let clean = Solution::new(state, options, &totals.solutes())?.get(self.property)?.value;
        match self.target >= clean * (1.0 - LOW_READING) {
            true => Ok(self.target <= clean * (1.0 + ROUNDING)),
            false => Err(Error::Unreachable),
        }
    }
}

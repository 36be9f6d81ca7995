//! The water of a case, solved, and the results that can be asked of it.

use ionprod_core::SolutionProperty::{self, Ph, Solvent};
use ionprod_core::{
    Answer, Error, Input, Model, Property, Solute, Solution, Warnings, Water, internal, ph, pkw,
};
use ionprod_units::{Chemical, ChemicalAmount, Measure, ResultUnit, Totals};

use crate::case::Case;
use crate::sought::STEPS;

/// A result, with the unit in which it is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wanted {
    /// A property of the solution, or of pure water.
    Property(SolutionProperty, ResultUnit),
    /// The amount of this chemical that meets a target or a reading.
    Dose(Chemical, Measure),
    /// All of a solute, whether it was given, came from a reagent, or was found.
    Total(Solute, Measure),
    /// The pH by the older convention: Marshall and Franck's Kw, at saturation.
    OlderPh,
}

impl Wanted {
    /// The property, if it is one.
    pub fn property(self) -> Option<SolutionProperty> {
        if let Self::Property(property, _) = self { Some(property) } else { None }
    }
}

/// A case that the core has accepted.
pub struct Sample {
    /// What was asked.
    pub case: Case,
    /// The amount that was found for each of the case's doses.
    pub found: [Option<ChemicalAmount>; STEPS],
    /// The total of each solute, with what was found.
    pub totals: Totals,
    fluid: Fluid,
}

#[allow(clippy::large_enum_variant, reason = "there is no heap for a box")]
enum Fluid {
    Pure(Water),
    Solution(Solution),
}

impl Case {
    /// Finds the doses, if there are any, and solves the water with them in it.
    pub fn solve(&self) -> Result<Sample, Error> {
        let mut totals = self.totals();
        let answers = self.find_doses(&mut totals)?;
        let found = core::array::from_fn(|k| {
            let (dose, value) = (self.doses[k]?, answers[k]?.value);
            Some(ChemicalAmount { chemical: dose.chemical, value, measure: dose.measure })
        });
        let fluid = match self.amounts {
            None => Fluid::Pure(Water::new(self.state, self.options)?),
            Some(_) => Fluid::Solution(Solution::new(self.state, self.options, &totals.solutes())?),
        };
        Ok(Sample { case: *self, found, totals, fluid })
    }

    /// One result, by the core's shortest way to it.
    #[inline]
    pub fn answer(&self, wanted: Wanted) -> Result<Answer, Error> {
        match (wanted, self.amounts.is_some(), self.doses[STEPS - 1].is_some()) {
            (Wanted::Property(Solvent(Property::Pkw), _), false, _) => {
                pkw(self.state, self.options)
            }
            (Wanted::Property(Ph, _), true, false) => {
                ph(self.state, self.options, &self.totals().solutes())
            }
            (Wanted::Dose(chemical, _), ..) => {
                let found = self.find_doses(&mut self.totals())?;
                self.step_of(chemical).and_then(|step| found[step]).ok_or(Error::Undefined)
            }
            _ => self.solve()?.answer(wanted),
        }
    }
}

impl Sample {
    /// A property in SI.
    pub fn get(&self, property: impl Into<SolutionProperty>) -> Result<Answer, Error> {
        match (&self.fluid, property.into()) {
            (Fluid::Solution(solution), property) => solution.get(property),
            (Fluid::Pure(water), Solvent(property)) => water.get(property),
            (Fluid::Pure(_), _) => Err(Error::Property),
        }
    }

    /// A result in the unit that is wanted.
    pub fn answer(&self, wanted: Wanted) -> Result<Answer, Error> {
        let (value, warnings) = match wanted {
            Wanted::Property(property, unit) => {
                self.get(property).map(|found| (unit.from_si(found.value), found.warnings))?
            }
            Wanted::Dose(chemical, _) => {
                let found = self.case.step_of(chemical).and_then(|step| self.found[step]);
                (found.ok_or(Error::Undefined)?.value, self.warnings())
            }
            Wanted::Total(solute, measure) => {
                (self.totals.get(solute, measure).ok_or(Error::Undefined)?, self.warnings())
            }
            Wanted::OlderPh => {
                let Case { state, options, .. } = self.by_older_convention()?;
                (ph(state, options, &self.totals.solutes())?.value, self.warnings())
            }
        };
        Ok(Answer { value, warnings })
    }

    /// The warnings that every result carries.
    pub fn warnings(&self) -> Warnings {
        match &self.fluid {
            Fluid::Pure(water) => water.warnings(),
            Fluid::Solution(solution) => solution.warnings(),
        }
    }

    /// The warnings of the sample, and of those among `properties` that have a value.
    pub fn warnings_of(&self, properties: &[SolutionProperty]) -> Warnings {
        let answers = properties.iter().filter_map(|&property| self.get(property).ok());
        answers.fold(self.warnings(), |all, answer| all | answer.warnings)
    }

    /// The dose that was found, or the base.
    pub fn dose(&self) -> Option<ChemicalAmount> {
        self.found[STEPS - 1]
    }

    /// The moles of sodium to a mole of phosphate, if there are both.
    pub fn sodium_to_phosphate(&self) -> Option<f64> {
        let moles = |solute| self.totals.get(solute, Measure::MOL_PER_KG).filter(|&x| x > 0.0);
        Some(moles(Solute::Sodium)? / moles(Solute::Phosphate)?)
    }

    /// Whether `uncertainty` is the model's worst deviation anywhere, and no estimate for here.
    pub fn has_worst_deviation(&self) -> bool {
        internal::uncertainty_is_worst_deviation(match &self.fluid {
            Fluid::Pure(water) => water,
            Fluid::Solution(solution) => internal::solvent(solution),
        })
    }

    /// The dose by the older convention, where the target is at temperature and can be reached.
    pub fn older_dose(&self) -> Option<ChemicalAmount> {
        self.case.doses[STEPS - 1].filter(|dose| !internal::is_of_cooled_sample(dose.property))?;
        self.by_older_convention().ok()?.solve().ok()?.dose()
    }

    /// The case at saturation at this sample's temperature, with Marshall and Franck's Kw.
    fn by_older_convention(&self) -> Result<Case, Error> {
        let state = Input::SatT { t: self.get(Property::Temperature)?.value };
        Ok(Case { state, ..self.case.with_model(Model::MarshallFranck1981) })
    }
}

//! The water of a case, solved, and the results that can be asked of it.

use ionprod_core::SolutionProperty::{self, Ph, Solvent};
use ionprod_core::{
    Answer, Error, Input, Model, Property, Solute, Solution, Warnings, Water, internal, ph, pkw,
};
use ionprod_units::{Amount, Measure, ResultUnit};

use crate::case::Case;

/// A result, with the unit in which it is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wanted {
    /// A property of the solution, or of pure water.
    Property(SolutionProperty, ResultUnit),
    /// The amount that meets the target.
    Dose(Solute, Measure),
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
    /// The amount that was found for the case's dose.
    pub dose: Option<Amount>,
    fluid: Fluid,
}

#[allow(clippy::large_enum_variant, reason = "there is no heap for a box")]
enum Fluid {
    Pure(Water),
    Solution(Solution),
}

impl Case {
    /// Finds the dose, if there is one, and solves the water with that dose in it.
    pub fn solve(&self) -> Result<Sample, Error> {
        let dose = self.dose.zip(self.dose.map(|_| self.find_dose()).transpose()?);
        let dose =
            dose.map(|(it, x)| Amount { solute: it.solute, value: x.value, measure: it.measure });
        let fluid = match self.dosed_with(dose)?.amounts {
            None => Fluid::Pure(Water::new(self.state, self.options)?),
            Some(it) => Fluid::Solution(Solution::new(self.state, self.options, &it.solutes())?),
        };
        Ok(Sample { case: *self, dose, fluid })
    }

    /// One result, by the core's shortest way to it.
    #[inline]
    pub fn answer(&self, wanted: Wanted) -> Result<Answer, Error> {
        match (wanted, self.amounts.is_some(), self.dose.is_some()) {
            (Wanted::Property(Solvent(Property::Pkw), _), false, _) => {
                pkw(self.state, self.options)
            }
            (Wanted::Property(Ph, _), true, false) => ph(self.state, self.options, &self.solutes()),
            (Wanted::Dose(..), ..) => self.find_dose(),
            _ => self.solve()?.answer(wanted),
        }
    }

    /// This case with the amount that was found among its amounts, and no dose left to find.
    fn dosed_with(&self, found: Option<Amount>) -> Result<Self, Error> {
        let mut case = Self { dose: None, ..*self };
        if let Some(found) = found {
            case.amounts.get_or_insert_default().push(found).map_err(|_| Error::Solute)?;
        }
        Ok(case)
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
            Wanted::Dose(..) => (self.dose.ok_or(Error::Undefined)?.value, self.warnings()),
            Wanted::OlderPh => {
                let older = self.by_older_convention(&self.case.dosed_with(self.dose)?)?;
                (older.answer(Wanted::Property(Ph, ResultUnit::si(Ph)))?.value, self.warnings())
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

    /// The given amounts, and then the dose.
    pub fn amounts(&self) -> impl Iterator<Item = Amount> {
        self.case.given_amounts().chain(self.dose)
    }

    /// Whether `uncertainty` is the model's worst deviation anywhere, and no estimate for here.
    pub fn has_worst_deviation(&self) -> bool {
        internal::uncertainty_is_worst_deviation(match &self.fluid {
            Fluid::Pure(water) => water,
            Fluid::Solution(solution) => internal::solvent(solution),
        })
    }

    /// The dose by the older convention, where the target is at temperature and can be reached.
    pub fn older_dose(&self) -> Option<Amount> {
        self.case.dose.filter(|dose| !internal::is_of_cooled_sample(dose.property))?;
        self.by_older_convention(&self.case).ok()?.solve().ok()?.dose
    }

    /// `case` at saturation at this sample's temperature, with Marshall and Franck's Kw.
    fn by_older_convention(&self, case: &Case) -> Result<Case, Error> {
        let state = Input::SatT { t: self.get(Property::Temperature)?.value };
        Ok(Case { state, options: case.options.with_model(Model::MarshallFranck1981), ..*case })
    }
}

//! What the texts of a call ask for, and the numbers of each cell of its result.

use ionprod_core::{Input, Options, SolutionProperty};
use ionprod_query::{Query, Role, Sought, Wanted, check_liquid, read_target};
use ionprod_units::{
    ChemicalAmounts, ConductivityUnit, Mistake, ResultUnit, Unit, Words, find_property,
};

use crate::arguments::Arguments;
use crate::catalogue::Argument;
use crate::fault::Fault;
use crate::message;
use crate::samples::{self, Header, Samples};

/// What is the same for every cell of the result.
pub struct Question {
    pub wanted: Wanted,
    units: Input<Unit>,
    options: Options,
    sought: Option<Sought>,
    target: Option<Role>,
    /// `None` for a function of pure water.
    header: Option<Header>,
}

/// The numbers of one cell of the result, in the user's units.
#[derive(Default)]
pub struct CellNumbers {
    state: [f64; 2],
    target: Option<f64>,
    amounts: ChemicalAmounts,
    /// The sample that `amounts` were read from. A single one that serves a range is read once.
    sample: Option<usize>,
}

impl CellNumbers {
    fn solutes(&self) -> impl Iterator<Item = Role> + Clone {
        self.amounts.iter().map(|amount| Role::Amount(amount.chemical, amount.measure))
    }

    /// Whether it has the solutes of another row's query, in the same order and units.
    pub fn fits(&self, query: &Query) -> bool {
        query.roles().filter(|role| matches!(role, Role::Amount(..))).eq(self.solutes())
    }
}

impl Question {
    pub fn new(arguments: &Arguments, samples: &Samples) -> Result<Self, Fault> {
        let text = arguments.text(Argument::Units, Fault::NoUnits)?;
        let words = Words::parse(text.as_str())?;
        let (units, options) = (words.units(arguments.kind())?, words.options());
        if !arguments.takes(Argument::Solutes) {
            let name = arguments.property("pkw", "density")?;
            let wanted = match find_property(name.as_str()) {
                Ok(it @ SolutionProperty::Solvent(_)) => {
                    Wanted::Property(it, words.result_unit(it))
                }
                Ok(other) => return Err(Fault::OfSolution(other)),
                Err(_) => return Err(Mistake::Property(name.as_str()).into()),
            };
            return Ok(Self { wanted, units, options, sought: None, target: None, header: None });
        }
        check_liquid(&units, options).map_err(Fault::Vapor)?;
        let (name, solute) = (arguments.property("ph", "ph_25")?, arguments.only(Argument::Solute));
        let dosed = || samples::heading(solute, Argument::Solute, Fault::NoDosed, words.measure());
        let dosed = arguments.is_dose().then(dosed).transpose()?;
        let (property, has_bare_target) = match dosed {
            Some(_) => read_target(name.as_str(), false)?,
            None => (find_property(name.as_str())?, false),
        };
        let conductivity = words.conductivity().unwrap_or(ConductivityUnit::MICROSIEMENS_PER_CM);
        let unit = ResultUnit::of(property, |quantity| words.unit(quantity), Some(conductivity));
        let wanted = dosed.map_or(Wanted::Property(property, unit), |(a, b)| Wanted::Dose(a, b));
        let target = dosed.and(Some(Role::Target(property, unit)));
        let header = Some(samples.header(words.measure(), dosed.map(|(chemical, _)| chemical))?);
        let sought = dosed.map(|(chemical, measure)| Sought {
            chemical,
            measure,
            impurity: None,
            has_bare_target,
        });
        Ok(Self { wanted, units, options, sought, target, header })
    }

    /// Puts the numbers of cell `i` of the result into `row`.
    pub fn read(
        &self,
        arguments: &Arguments,
        samples: &Samples,
        i: usize,
        row: &mut CellNumbers,
    ) -> Result<(), Fault> {
        let [first, second] = arguments.state_pair();
        row.state = [arguments.number(first, i)?, arguments.number(second, i)?];
        if self.target.is_some() {
            row.target = Some(arguments.number(Argument::Target, i)?);
        }
        let sample = Some(samples.shape.spread(i));
        if let Some(header) = &self.header
            && row.sample != sample
        {
            (row.amounts, row.sample) = (samples.amounts(header, i)?, sample);
        }
        Ok(())
    }

    /// Each number of a row, in the order of its query's roles.
    pub fn numbers(&self, row: &CellNumbers) -> impl Iterator<Item = f64> {
        let state = row.state.into_iter().take(if self.is_saturated() { 1 } else { 2 });
        state.chain(row.target).chain(row.amounts.iter().map(|amount| amount.value))
    }

    fn is_saturated(&self) -> bool {
        self.units.parts().1.is_none()
    }

    /// The query for all rows that have the solutes and units of this one.
    pub fn query(&self, row: &CellNumbers) -> Result<Query, Fault> {
        let (first, second) = self.units.parts();
        let state = [first].into_iter().chain(second).map(Role::State);
        let roles = state.chain(self.target).chain(row.solutes());
        Query::new(roles, self.sought, self.wanted.property(), self.is_saturated(), self.options)
            .map_err(|misuse| Fault::Words(message::fit(misuse)))
    }
}

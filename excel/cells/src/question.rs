//! What the texts of a call ask for, and the numbers of each cell of its result.

use ionprod_core::{Input, Options, Solute, SolutionProperty};
use ionprod_query::{Query, Role, Wanted, check_liquid};
use ionprod_units::{
    Amounts, ConductivityUnit, Measure, Mistake, ResultUnit, Unit, Words, find_property,
    find_target,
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
    dosed: Option<(Solute, Measure)>,
    target: Option<Role>,
    /// `None` for a function of pure water.
    header: Option<Header>,
}

/// The numbers of one cell of the result, in the user's units.
pub struct Row {
    state: [f64; 2],
    target: Option<f64>,
    amounts: Amounts,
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
            return Ok(Self { wanted, units, options, dosed: None, target: None, header: None });
        }
        check_liquid(&units, options).map_err(Fault::Vapor)?;
        let (name, solute) = (arguments.property("ph", "ph_25")?, arguments.only(Argument::Solute));
        let dosed = || samples::heading(solute, Argument::Solute, Fault::NoDosed, words.measure());
        let dosed = arguments.is_dose().then(dosed).transpose()?;
        let property = if dosed.is_some() { find_target } else { find_property }(name.as_str())?;
        let conductivity = words.conductivity().unwrap_or(ConductivityUnit::MICROSIEMENS_PER_CM);
        let unit = ResultUnit::of(property, |quantity| words.unit(quantity), Some(conductivity));
        let wanted = dosed.map_or(Wanted::Property(property, unit), |(a, b)| Wanted::Dose(a, b));
        let target = dosed.and(Some(Role::Target(property, unit)));
        let header = Some(samples.header(words.measure(), dosed.map(|(solute, _)| solute))?);
        Ok(Self { wanted, units, options, dosed, target, header })
    }

    /// The numbers of cell `i` of the result.
    pub fn row(&self, arguments: &Arguments, samples: &Samples, i: usize) -> Result<Row, Fault> {
        let [first, second] = arguments.state_pair();
        let state = [arguments.number(first, i)?, arguments.number(second, i)?];
        let target = self.target.map(|_| arguments.number(Argument::Target, i)).transpose()?;
        let amounts = self.header.as_ref().map(|header| samples.amounts(header, i)).transpose()?;
        Ok(Row { state, target, amounts: amounts.unwrap_or_default() })
    }

    /// Each number of a row, with its role.
    pub fn numbers(&self, row: &Row) -> impl Iterator<Item = (Role, f64)> + Clone {
        let (first, second) = self.units.parts();
        let state = [first].into_iter().chain(second).map(Role::State).zip(row.state);
        let amounts = row.amounts.iter().map(|it| (Role::Amount(it.solute, it.measure), it.value));
        state.chain(self.target.zip(row.target)).chain(amounts)
    }

    /// The query for all rows that have the solutes and units of this one.
    pub fn query(&self, row: &Row) -> Result<Query, Fault> {
        let (roles, saturated) = (self.numbers(row).map(|it| it.0), self.units.parts().1.is_none());
        Query::new(roles, self.dosed, self.wanted.property(), saturated, self.options)
            .map_err(|misuse| Fault::Words(message::fit(misuse)))
    }
}

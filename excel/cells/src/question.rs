//! What the texts of a call ask for, and the numbers of each cell of its result.

use ionprod_core::{Input, Options, SolutionProperty};
use ionprod_query::{Impurity, Query, Reading, Role, Sought, Wanted, check_liquid, read_target};
use ionprod_units::{
    Chemical, ConductivityUnit, Measure, Mistake, QualityUnit, ResultUnit, Unit, Words,
    find_property, find_reading,
};

use crate::arguments::Arguments;
use crate::catalogue::Argument;
use crate::fault::Fault;
use crate::grid::Cell;
use crate::samples::{Contents, Header, Samples, label, with_unit};

/// What is the same for every cell of the result.
pub struct Question {
    wanted: Wanted,
    units: Input<Unit>,
    quality: Option<Role>,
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
    contents: Contents,
    /// The sample that `contents` were read from. A single one that serves a range is read once.
    sample: Option<usize>,
}

impl CellNumbers {
    /// Each amount and reading, with its role.
    fn terms(&self) -> impl Iterator<Item = (Role, f64)> + Clone {
        let Contents { amounts, readings } = &self.contents;
        let amounts = amounts.iter().map(|it| (Role::Amount(it.chemical, it.measure), it.value));
        amounts.chain(readings.iter().map(|it| (Role::Target(it.property, it.unit), it.value)))
    }

    /// Whether it has the solutes and readings of another row's query, in the same order and units.
    pub fn fits(&self, query: &Query) -> bool {
        let own = query.roles().filter(|role| !role.is_of_state());
        own.skip(self.target.iter().count()).eq(self.terms().map(|(role, _)| role))
    }

    /// Refuses a reading that is no number, unless the query can do without it.
    pub fn check_readings(&self, query: &Query) -> Result<(), Fault> {
        let is_spare = |it: &Reading| {
            let mut spare = query.spare_readings().filter_map(|k| query.roles().nth(k)?.target());
            spare.any(|property| property == it.property)
        };
        let blank = self.contents.readings.iter().find(|it| it.value.is_nan() && !is_spare(it));
        blank.map_or(Ok(()), |it| Err(Fault::NoReading(it.property)))
    }
}

impl Question {
    pub fn new(arguments: &Arguments, samples: &Samples) -> Result<Self, Fault> {
        let text = arguments.text(Argument::Units, Fault::NoUnits)?;
        let words = Words::parse(text.as_str())?;
        let (units, options) = (words.units(arguments.kind())?, words.options());
        let quality =
            arguments.takes(Argument::Quality).then_some(Role::Quality(QualityUnit::Fraction));
        if !arguments.takes(Argument::Solutes) {
            let name = arguments.property("pkw", "density")?;
            let wanted = match find_property(name.as_str()) {
                Ok(it @ SolutionProperty::Solvent(_)) => {
                    Wanted::Property(it, words.result_unit(it))
                }
                Ok(other) => return Err(Fault::OfSolution(other)),
                Err(_) => return Err(Mistake::Property(name.as_str()).into()),
            };
            return Ok(Self {
                wanted,
                units,
                quality,
                options,
                sought: None,
                target: None,
                header: None,
            });
        }
        check_liquid(&units, options).map_err(Fault::Vapor)?;
        let name = arguments.property("ph", "ph_25")?;
        let (name, usual) = (name.as_str(), words.measure());
        let conductivity = words.conductivity().unwrap_or(ConductivityUnit::MICROSIEMENS_PER_CM);
        let unit = |it| ResultUnit::of(it, |quantity| words.unit(quantity), Some(conductivity));
        let result = |property| Wanted::Property(property, unit(property));
        let named = Wanted::further(name).map_or_else(|| find_property(name).map(result), Ok);
        let (wanted, sought, target) = if arguments.takes(Argument::Base) {
            let sought = base(arguments, usual)?;
            let named = named.ok().or(find_reading(name, false).map(result));
            (named.map_or_else(|| inferred(name, sought, usual), Ok)?, Some(sought), None)
        } else if arguments.is_dose() {
            let solute = label(arguments.text(Argument::Solute, Fault::NoDosed)?.as_str())?;
            let ((chemical, measure), (property, has_bare_target)) =
                (with_unit(solute, usual)?, read_target(name)?);
            let sought = Sought { chemical, measure, impurity: None, has_bare_target };
            let target = Role::Target(property, unit(property));
            (Wanted::Dose(chemical, measure), Some(sought), Some(target))
        } else {
            (named?, None, None)
        };
        let of_readings = arguments.takes(Argument::Base).then_some(conductivity);
        let header = Some(samples.header(usual, sought.map(|it| it.chemical), of_readings)?);
        Ok(Self { wanted, units, quality, options, sought, target, header })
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
            (row.contents, row.sample) = (samples.contents(header, i)?, sample);
        }
        Ok(())
    }

    /// Each number of a row, in the order of its query's roles.
    pub fn numbers(&self, row: &CellNumbers) -> impl Iterator<Item = f64> {
        let state = row.state.into_iter().take(self.state_roles().count());
        state.chain(row.target).chain(row.terms().map(|(_, x)| x))
    }

    fn is_saturated(&self) -> bool {
        self.units.parts().1.is_none()
    }

    fn state_roles(&self) -> impl Iterator<Item = Role> + Clone + use<> {
        let (first, second) = self.units.parts();
        [first].into_iter().chain(second).map(Role::State).chain(self.quality)
    }

    /// The query for all rows that have the solutes, readings and units of this one, and what is
    /// wanted of them.
    pub fn query(&self, row: &CellNumbers) -> Result<(Query, Wanted), Fault> {
        let roles = self.state_roles().chain(self.target).chain(row.terms().map(|(role, _)| role));
        let asked = [self.wanted.asks_for()];
        let query = Query::new(roles, self.sought, asked, self.is_saturated(), self.options)?;
        let wanted = query.in_unit_of_amount(self.wanted);
        Ok((query, wanted))
    }
}

/// The base that the readings are to give, with any impurity that is named.
fn base(arguments: &Arguments, usual: Option<Measure>) -> Result<Sought, Fault> {
    let chemical = |argument, example| {
        label(arguments.text(argument, Fault::NoChemical(argument, example))?.as_str())
    };
    let named = match arguments.only(Argument::Impurity) {
        Cell::Omitted | Cell::Blank | Cell::Text([]) => None,
        _ => Some(chemical(Argument::Impurity, "NaCl")?.0),
    };
    let (chemical, measure) = chemical(Argument::Base, "NH3")?;
    let measure = measure.or(usual).unwrap_or(Measure::PPM);
    let impurity = Some(Impurity { named, measure, is_state_open: false });
    Ok(Sought { chemical, measure, impurity, has_bare_target: false })
}

/// The amount that `name` asks of some readings: a solute's total, or the base or the impurity as
/// the reagent that it was named as.
fn inferred(name: &str, base: Sought, usual: Option<Measure>) -> Result<Wanted, Fault> {
    let Ok(label) = label(name) else { return Err(Fault::NoResult) };
    let named = base.impurity.and_then(|it| it.named);
    match with_unit(label, usual)? {
        (Chemical::Solute(solute), measure) => Ok(Wanted::Total(solute, measure)),
        (it, measure) if it == base.chemical || Some(it) == named => Ok(Wanted::Dose(it, measure)),
        _ => Err(Fault::NoResult),
    }
}

//! What the words of a call ask for.

use std::error::Error;

use ionprod_core::Property;
use ionprod_query::{
    Caveat, Implied, Impurity, Misuse, Query, Role, Sought, Wanted, names_property, read_reading,
    read_target,
};
use ionprod_units::{
    Chemical, Grammar, MODELS, Measure, Mistake, Named, PHASES, QUALITY_NAMES, QualityUnit,
    Quantity, Unit, Words, find_property, target_list,
};
use pyo3::pyclass;

/// The keyword for the sample's temperature.
const SAMPLE: &str = "sample";
/// What stands before and after the name of a constant, among the keywords.
pub const CONSTANT: [&str; 2] = ["constants[\"", "\"]"];

/// A call without its numbers.
#[pyclass(frozen, module = "ionprod._native")]
pub struct Call {
    /// Its roles are those of the state, with what is implied of that, and of each keyword.
    pub query: Query,
    implied: Implied,
    implied_numbers: Vec<f64>,
    pub wanted: Vec<Wanted>,
}

impl Call {
    /// Something for each role of the query: that of each argument, and `implied(x)` for each
    /// implied number among them.
    pub fn with_implied<'a, T>(
        &'a self,
        mut arguments: impl Iterator<Item = T>,
        implied: impl Fn(&'a f64) -> T,
    ) -> impl Iterator<Item = T> {
        let first = if self.implied.place() > 0 { arguments.next() } else { None };
        first.into_iter().chain(self.implied_numbers.iter().map(implied)).chain(arguments)
    }

    /// The role of each argument.
    pub fn argument_roles(&self) -> impl Iterator<Item = Role> {
        let implied = self.implied.place()..self.implied.place() + self.implied_numbers.len();
        self.query.roles().enumerate().filter(move |(k, _)| !implied.contains(k)).map(|it| it.1)
    }

    /// Whether every state needs the number of the `k`-th role, as it does not a pH that is only a
    /// check.
    pub fn needs(&self, k: usize) -> bool {
        self.query.spare_readings().all(|spare| spare != k)
    }

    /// Refuses a temperature that needs a pressure, given the first number of each state.
    pub fn check_implied(&self, firsts: &[f64]) -> Result<(), String> {
        self.implied.check(self.query.units, firsts.iter().copied()).map_err(advice)
    }

    /// What must be said beside the results, given the numbers of the first argument. A call has at
    /// most one, as a dose gives no properties.
    pub fn caveat_at(&self, firsts: &[f64]) -> Option<Caveat> {
        let firsts = firsts.iter().copied().filter(|_| self.implied != Implied::State);
        self.query.caveats(firsts, self.wanted.iter().filter_map(|it| it.property())).next()
    }
}

/// The arguments of a call that are words, as Python has them.
pub struct CallWords<'a> {
    pub properties: &'a [String],
    /// What to dose, or the base of some readings.
    pub dosed: Option<&'a str>,
    /// Whether the targets are a plant's readings, and the impurity that is named for them.
    pub readings: (bool, Option<&'a str>),
    /// The names of solutes and reagents, of the targets or readings, `sample`, `quality`, and
    /// those of the constants.
    pub keywords: &'a [String],
    /// Whether there is a temperature, a pressure and a density.
    pub given: [bool; 3],
    pub saturated: bool,
    pub units: &'a str,
    pub model: Option<&'a str>,
    pub if97: bool,
    pub phase: Option<&'a str>,
}

impl<'a> CallWords<'a> {
    pub fn read(&self) -> Result<Call, Box<dyn Error + 'a>> {
        let words = self.units_and_options()?;
        let usual = words.measure().unwrap_or(Measure::MOL_PER_KG);
        let heading = |text: &'a str| -> Result<(Chemical, Measure), Mistake<'a>> {
            let (chemical, measure) = Grammar::Reagents.whole_heading(text)?;
            Ok((chemical, measure.unwrap_or(usual)))
        };
        let (has_readings, impurity) = self.readings;
        // Amounts from readings must all be in the unit that `units` names, to be passed on.
        let base = |text| Ok((Chemical::find(text)?, usual));
        let dosed =
            self.dosed.map(|it| if has_readings { base(it) } else { heading(it) }).transpose()?;
        let (named, is_state_open) =
            (impurity.map(Chemical::find).transpose()?, self.given == [false; 3]);
        let impurity = Impurity { named, measure: usual, is_state_open };
        let unit_of = |it: Property| {
            words.unit(Quantity::of_property(it)?).or_else(|| Unit::find(it.entry().unit))
        };
        let state = [Property::Temperature, Property::Pressure, Property::Density];
        let state = state.into_iter().zip(self.given).filter(|&(_, is_given)| is_given);
        let mut roles: Vec<_> = state.filter_map(|(it, _)| unit_of(it)).map(Role::State).collect();

        let result = |name: &'a String| {
            let property =
                || find_property(name).map(|it| Wanted::Property(it, words.result_unit(it)));
            Wanted::further(name).map_or_else(property, Ok)
        };
        let results = self.properties.iter().map(result).collect::<Result<Vec<_>, _>>()?;
        let asked: Vec<_> = results.iter().map(|it| it.asks_for()).collect();
        let has_sample = has_readings && self.keywords.iter().any(|keyword| keyword == SAMPLE);
        let mut has_bare_target = false;
        for keyword in self.keywords {
            if keyword == "density" {
                return Err(advice(Misuse::SolutionByDensity).into());
            }
            if keyword == QUALITY_NAMES[0] {
                roles.push(Role::Quality(QualityUnit::Fraction));
                continue;
            }
            if let Some(name) =
                keyword.strip_prefix(CONSTANT[0]).and_then(|it| it.strip_suffix(CONSTANT[1]))
            {
                roles.push(Role::Constant(find_property(name)?));
                continue;
            }
            if has_sample && keyword == SAMPLE {
                roles.extend(unit_of(Property::Temperature).map(Role::SampleTemperature));
                continue;
            }
            roles.push(if dosed.is_some() && names_property(keyword) {
                let (target, is_bare) = match has_readings {
                    true => read_reading(keyword, has_sample)?,
                    false => read_target(keyword)?,
                };
                has_bare_target |= is_bare;
                Role::Target(target, words.result_unit(target))
            } else {
                heading(keyword).map(|(chemical, measure)| Role::Amount(chemical, measure))?
            });
        }
        if asked.is_empty() && dosed.is_none() {
            return Err("name at least one property".into());
        }
        let impurity = has_readings.then_some(impurity);
        let sought = dosed.map(|(chemical, measure)| Sought {
            chemical,
            measure,
            impurity,
            has_bare_target,
        });
        let options = words.options();
        let implied = Implied::of(roles.iter().copied(), asked.clone(), self.saturated, options);
        let (implied_roles, implied_numbers): (Vec<_>, _) = implied.numbers().unzip();
        roles.splice(implied.place()..implied.place(), implied_roles);
        let query = Query::new(roles.into_iter(), sought, asked.clone(), self.saturated, options)
            .map_err(advice)?;
        let wanted = match dosed {
            Some(_) if has_readings => query.solutes().map(|it| Wanted::Total(it, usual)).collect(),
            Some((chemical, measure)) => vec![Wanted::Dose(chemical, measure)],
            None => results.into_iter().map(|it| query.in_unit_of_amount(it)).collect(),
        };
        Ok(Call { query, implied, implied_numbers, wanted })
    }

    /// They are read as one text, so that the parser finds any that contradict each other.
    fn units_and_options(&self) -> Result<Words, String> {
        let parse = |text: &str| Words::parse(text).map_err(|mistake| mistake.to_string());
        let mut text = vec![self.units];
        parse(self.units)?;
        text.extend(self.model.map(|name| usual_name("model", MODELS, name)).transpose()?);
        text.extend(self.phase.map(|name| usual_name("phase", PHASES, name)).transpose()?);
        text.extend(self.if97.then_some("IF97"));
        parse(&text.join(", "))
    }
}

fn usual_name<T: Copy>(what: &str, table: &[Named<T>], name: &str) -> Result<&'static str, String> {
    Named::find(table, name).map(|found| found.names[0]).ok_or_else(|| {
        let all: Vec<_> = table.iter().map(|entry| entry.names[0]).collect();
        format!("unknown {what} \"{name}\": the {what}s are {}", all.join(", "))
    })
}

fn advice(misuse: Misuse) -> String {
    match misuse {
        Misuse::NoState | Misuse::NoPressure => {
            format!("{misuse}, or else saturated=True with {}", Misuse::SATURATED)
        }
        Misuse::SolutionByDensity => {
            format!("{misuse}: give a pressure or saturated=True in place of the density")
        }
        Misuse::SolutionAsVapor => format!("{misuse}: take out phase=\"vapor\", or vapor in units"),
        Misuse::Targets => format!("{misuse}, as in ph=7.2: one of {}", target_list()),
        Misuse::NoSampleTemperature(_) => format!("{misuse}: give it as {SAMPLE}="),
        _ => misuse.to_string(),
    }
}

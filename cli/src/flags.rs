//! The arguments that several commands share.

use clap::Args;
use ionprod_core::{EquationOfState, Model, Options, Phase, SolutionProperty};
use ionprod_query::Wanted;
use ionprod_units::{
    Chemical, MODELS, Measure, Named, PHASES, Reagent, Unit, all_properties, find_property,
    solute_list,
};

use crate::words::names::OLDER_PH;
use crate::words::sweep::Sweep;
use crate::words::typed::{Form, Typed};

#[derive(Args)]
pub struct StateFlags {
    #[arg(value_name = "WORD", help = words_help())]
    pub words: Vec<String>,
    /// On the saturation curve: give only a temperature or only a pressure
    #[arg(short, long, visible_alias = "sat")]
    pub saturated: bool,
    /// Take density from IAPWS-IF97 in place of IAPWS-95
    #[arg(long)]
    if97: bool,
    #[arg(long, value_parser = one_of(PHASES), help = format!("Impose a phase: {}", names(PHASES)))]
    phase: Option<Named<Phase>>,
}

#[derive(Args)]
pub struct ResultFlags {
    #[arg(short, long, value_parser = one_of(MODELS), default_value = "iapws-2024", help = format!("One of {}", names(MODELS)))]
    pub model: Named<Model>,
    #[arg(short = 'p', long = "property", value_name = "NAME,...", value_delimiter = ',', value_parser = property)]
    #[arg(help = format!("Further properties: {}", property_names()))]
    pub asked: Vec<Asked>,
}

/// What `--property` names.
#[derive(Clone, Copy, PartialEq)]
pub enum Asked {
    Property(SolutionProperty),
    OlderPh,
}

impl Asked {
    /// `of` gives a property its unit.
    pub fn wanted(self, of: impl FnOnce(SolutionProperty) -> Wanted) -> Wanted {
        match self {
            Self::Property(property) => of(property),
            Self::OlderPh => Wanted::OlderPh,
        }
    }
}

impl ResultFlags {
    /// The properties that are asked for. The older pH goes with the pH.
    pub fn properties(&self) -> Vec<SolutionProperty> {
        let property = |asked: &Asked| match *asked {
            Asked::Property(property) => property,
            Asked::OlderPh => SolutionProperty::Ph,
        };
        self.asked.iter().map(property).collect()
    }
}

impl StateFlags {
    pub fn options(&self, model: Model) -> Options {
        let table = if self.if97 { EquationOfState::If97 } else { EquationOfState::Iapws95 };
        let phase = self.phase.map_or(Phase::Stable, |phase| phase.value);
        Options::DEFAULT.with_model(model).with_equation_of_state(table).with_phase(phase)
    }

    /// The cases that the words name.
    pub fn sweep(
        &self,
        model: Model,
        asked: &[SolutionProperty],
        form: Form,
    ) -> Result<Sweep, String> {
        Sweep::new(
            Typed::parse(&self.words, form, None)?,
            None,
            asked,
            self.saturated,
            self.options(model),
        )
    }
}

fn words_help() -> String {
    format!(
        "A temperature, and a pressure or a density, as in 300C 155bar. Except beside a file, a \
         temperature alone is at 1 atm, and solutes alone are at 25 C. The units are {}\n\
         Any solutes, as in B=1200ppm: {}\n\
         Any reagents, as in H3BO3=7g/kg: {}\n\
         Their units are {}",
        Unit::list(),
        solute_list(),
        Reagent::all().map(|it| it.names()[0]).collect::<Vec<_>>().join(", "),
        Measure::list()
    )
}

fn property_names() -> String {
    let names = all_properties().map(|property| property.entry().names[0]);
    names.chain([OLDER_PH]).collect::<Vec<_>>().join(", ")
}

fn property(text: &str) -> Result<Asked, String> {
    let older = Named::find(&[Named { value: Asked::OlderPh, names: &[OLDER_PH], unit: "" }], text);
    let found = find_property(text).ok().map(Asked::Property).or(older.map(|it| it.value));
    found.ok_or_else(|| format!("choose from {}", property_names()))
}

pub fn chemical(text: &str) -> Result<Chemical, String> {
    Chemical::find(text).map_err(|mistake| mistake.to_string())
}

fn names<T>(table: &[Named<T>]) -> String {
    table.iter().map(|entry| entry.names[0]).collect::<Vec<_>>().join(", ")
}

pub fn one_of<T: Copy + Sync>(
    table: &'static [Named<T>],
) -> impl Fn(&str) -> Result<Named<T>, String> + Clone {
    |text| Named::find(table, text).ok_or_else(|| format!("choose from {}", names(table)))
}

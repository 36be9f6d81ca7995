//! The arguments that several commands share.

use clap::Args;
use ionprod_core::{EquationOfState, Model, Options, Phase, SolutionProperty};
use ionprod_units::{
    MODELS, Measure, Named, PHASES, Reagent, Unit, all_properties, find_property, solute_list,
};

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
    #[arg(short, long = "property", value_name = "NAME,...", value_delimiter = ',', value_parser = property)]
    #[arg(help = format!("Further properties: {}", property_names()))]
    pub properties: Vec<SolutionProperty>,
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
            Typed::parse(&self.words, form)?,
            None,
            asked,
            self.saturated,
            self.options(model),
        )
    }
}

fn words_help() -> String {
    format!(
        "A temperature, and a pressure or a density, as in 300C 155bar. A temperature \
         alone is at 1 atm, and solutes alone are at 25 C. The units are {}\n\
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
    all_properties().map(|property| property.entry().names[0]).collect::<Vec<_>>().join(", ")
}

fn property(text: &str) -> Result<SolutionProperty, String> {
    find_property(text).map_err(|_| format!("choose from {}", property_names()))
}

fn names<T>(table: &[Named<T>]) -> String {
    table.iter().map(|entry| entry.names[0]).collect::<Vec<_>>().join(", ")
}

pub fn one_of<T: Copy + Sync>(
    table: &'static [Named<T>],
) -> impl Fn(&str) -> Result<Named<T>, String> + Clone {
    |text| Named::find(table, text).ok_or_else(|| format!("choose from {}", names(table)))
}

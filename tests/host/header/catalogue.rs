//! The constants of the C interface, gathered from the core's catalogues. The header and the
//! tables of the reference are made from them.

use ionprod_core::{
    AmountUnit, Entry, EquationOfState, Error, Model, Phase, Property, Solute, SoluteProperty,
    SolutionInput, SolutionProperty, Warnings,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    Options,
    Statuses,
    Properties,
    Solutes,
    States,
}

pub struct Constant {
    pub group: Group,
    /// What sort of thing it is, within its group.
    pub sort: &'static str,
    /// The name after `IONPROD_`.
    pub name: &'static str,
    pub value: i32,
    /// What people type for it.
    pub words: &'static [&'static str],
    pub unit: &'static str,
    pub help: String,
}

/// Every constant, in the order of the header.
pub fn all() -> Vec<Constant> {
    use Group::*;
    let default = "IAPWS R11-24, IAPWS-95 and the stable phase, in every release. Other options \
                   are at most one of each sort, joined with | or +.";
    let mut all = vec![zero(Options, "Default options", "DEFAULT", default)];
    all.extend(listed(Options, "Model", Model::CATALOGUE));
    all.extend(listed(Options, "Equation of state", EquationOfState::CATALOGUE));
    all.extend(listed(Options, "Phase", Phase::CATALOGUE));
    all.extend(listed(Options, "Unit of amounts", AmountUnit::CATALOGUE));
    all.push(zero(Statuses, "Status", "OK", "The result is a finite number, with no warning."));
    all.extend(listed(Statuses, "Warning bit", Warnings::CATALOGUE));
    all.extend(listed(Statuses, "Error", Error::CATALOGUE));
    all.extend(listed(Properties, "Property", Property::CATALOGUE));
    all.extend(listed(Properties, "Property of solutions", SolutionProperty::CATALOGUE));
    let of_solute = "Property of the solute whose id is added";
    all.extend(listed(Properties, of_solute, SoluteProperty::CATALOGUE));
    all.extend(listed(Solutes, "Solute", Solute::CATALOGUE).zip(Solute::ALL).map(with_limits));
    all.extend(listed(States, "Kind of state", SolutionInput::CATALOGUE));
    all
}

fn with_limits((mut constant, solute): (Constant, &Solute)) -> Constant {
    let (mass, most) = (solute.molar_mass(), solute.most());
    constant.help += &format!(" That is {mass} g/mol. At most {most} mol/kg.");
    constant.help +=
        &format!(" Its species: {}.", ionprod_units::species_names(*solute).join(", "));
    constant
}

fn zero(group: Group, sort: &'static str, name: &'static str, help: &str) -> Constant {
    Constant { group, sort, name, value: 0, words: &[], unit: "", help: help.into() }
}

fn listed<T>(
    group: Group,
    sort: &'static str,
    entries: &[Entry<T>],
) -> impl Iterator<Item = Constant> {
    entries.iter().map(move |entry| Constant {
        group,
        sort,
        name: entry.constant,
        value: entry.id,
        words: entry.names,
        unit: entry.unit,
        help: entry.help.into(),
    })
}

//! The names of models, phases, properties and solutes, from the core's catalogue.

use core::fmt;

use ionprod_core::{Entry, Model, Phase, Property, Solute, SolutionProperty, Status, Warnings};

use crate::spelling::is;
use crate::text::{Text, write_joined, write_list};

/// Something and its names.
#[derive(Clone, Copy, Debug)]
pub struct Named<T> {
    /// The thing.
    pub value: T,
    /// Its usual name, then any others.
    pub names: &'static [&'static str],
    /// A property's unit in SI, if it has one.
    pub unit: &'static str,
}

impl<T: Copy> Named<T> {
    /// The entry of `table` that `text` names, whatever its letter case and spacing.
    pub fn find(table: &[Self], text: &str) -> Option<Self> {
        table.iter().copied().find(|entry| entry.names.iter().any(|name| is(text, name)))
    }
}

/// The entries of one of the core's catalogues, as a constant slice.
macro_rules! named {
    ($type:ident) => {
        &from_catalogue::<$type, { $type::CATALOGUE.len() }>($type::CATALOGUE)
    };
}

const fn from_catalogue<T: Copy, const N: usize>(catalogue: &[Entry<T>]) -> [Named<T>; N] {
    let (mut all, mut i) = ([Named { value: catalogue[0].value, names: &[], unit: "" }; N], 0);
    while i < N {
        let Entry { value, names, unit, .. } = catalogue[i];
        all[i] = Named { value, names, unit };
        i += 1;
    }
    all
}

/// Every model.
pub const MODELS: &[Named<Model>] = named!(Model);

/// The phases that can be imposed.
pub const PHASES: &[Named<Phase>] = named!(Phase);

/// Every property, in the order of their ids.
pub const PROPERTIES: &[Named<Property>] = named!(Property);

/// Every property of the solvent and then of the solution, in the order of their ids. Those of
/// one solute are not among them.
pub fn all_properties() -> impl Iterator<Item = SolutionProperty> {
    let own = SolutionProperty::CATALOGUE.iter().map(|entry| entry.value);
    Property::ALL.iter().map(|&property| property.into()).chain(own)
}

/// The names of what a dose can aim at, for a message or a help text.
pub fn target_list() -> impl fmt::Display {
    let targets = || all_properties().filter(|property| property.can_be_dosed_to());
    Text(move |f| write_list(f, targets().map(|property| property.entry().names[0])))
}

/// The solutes' names, for a message or a help text.
pub fn solute_list() -> impl fmt::Display {
    Text(|f| write_list(f, Solute::ALL.iter().map(|&solute| name(solute))))
}

/// As [`solute_list`], but short enough for a cell of Excel: the rarer amines go by their initials.
pub(crate) fn short_solute_list() -> impl fmt::Display {
    let short = |&it: &Solute| it.entry().names[usize::from(is_rare_amine(it))];
    Text(move |f| write_list(f, Solute::ALL.iter().map(short)))
}

/// Whether a solute is one of the amines that few plants use.
pub fn is_rare_amine(solute: Solute) -> bool {
    (Solute::Dimethylamine as i32..=Solute::Cyclohexylamine as i32).contains(&(solute as i32))
}

pub(crate) fn name(solute: Solute) -> &'static str {
    solute.entry().names[0]
}

/// A status in one word, after the constants of the C interface: `ok`, `err_temperature` or
/// `extrapolated+low_density`.
pub fn status_word(status: Status) -> impl fmt::Display {
    Text(move |f| match status.result() {
        Ok(Warnings::NONE) => f.write_str("ok"),
        Ok(warnings) => {
            let present = Warnings::CATALOGUE.iter().filter(|entry| warnings.contains(entry.value));
            write_joined(f, "+", present.map(|entry| entry.names[0]))
        }
        Err(error) => f.write_str(error.entry().names[0]),
    })
}

//! Why a text was not understood, and what to type instead.

use core::fmt;

use ionprod_core::Solute;

use crate::compound::weight_ratio;
use crate::names::name as name_of;
use crate::text::Text;
use crate::{Measure, Quantity, Unit, solute_list, target_list};

/// Why a text was not understood.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Mistake<'a> {
    /// A word is none that is known.
    #[error("unknown word \"{0}\": {advice}", advice = words_for(.0))]
    Unknown(&'a str),
    /// A word is the second of its kind.
    #[error(
        "\"{0}\" is the second of its kind: name one unit for each quantity, and one model and phase"
    )]
    Repeated(&'a str),
    /// A number has no unit.
    #[error("the units name no unit of {0}: give one for each number, as in \"C bar\"")]
    Missing(Quantity),
    /// A property's name is none that is known.
    #[error("unknown property \"{0}\": the names are like pkw, ph_neutral, density and delta_h")]
    Property(&'a str),
    /// A text is not a finite number.
    #[error("\"{0}\" is not a number: type one like 15.5 or 1.55e7, with no thousands separator")]
    Number(&'a str),
    /// The comma between these digits could be a decimal mark or a thousands mark.
    #[error("\"{0},{1}\" reads two ways: type {0}{1} or {0}.{1}")]
    TwoWays(&'a str, &'a str),
    /// A solute's name is none that is known.
    #[error("unknown solute \"{0}\": the solutes are {all}", all = solute_list())]
    Solute(&'a str),
    /// A name is that of a form of a solute that weighs more or less than it, such as boric acid.
    #[error(
        "{name} weighs {ratio:.1} times its {own}: divide its mass by {ratio:.3} and give that as {own}",
        ratio = weight_ratio(.name),
        own = name_of(*.solute)
    )]
    Compound {
        /// The compound.
        name: &'static str,
        /// The solute that it holds.
        solute: Solute,
    },
    /// A solute's name has a mass number, as in `Li-7`.
    #[error(
        "an isotope does not weigh what natural {own} does: give all of the {own} in mol/kg or mmol/kg, \
         with no mass number",
        own = name_of(*.0)
    )]
    Isotope(Solute),
    /// A solute has two amounts.
    #[error("{} is named twice: give each solute once, with its total amount", name_of(*.0))]
    RepeatedSolute(Solute),
    /// A solute has no number.
    #[error("{} has no amount: type a number with its unit, as in B=1200ppm", name_of(*.0))]
    NoAmount(Solute),
    /// A number has no solute.
    #[error("the amount {0} is of no solute: name one for each amount, as in B=1200ppm")]
    NoSolute(&'a str),
    /// An amount has no unit.
    #[error("the amount of {} has no unit: add one of {}", name_of(*.0), Measure::list())]
    NoMeasure(Solute),
    /// A word is no unit of amount.
    #[error("\"{0}\" is not a unit of amount: the units are {all}", all = Measure::list())]
    Measure(&'a str),
    /// An amount is negative or NaN.
    #[error("the amount of {} is negative or no number: give 0 or more", name_of(*.0))]
    Negative(Solute),
    /// An amount is above its solute's limit.
    #[error(
        "too much {}: the most is {} {} (is the unit right?)",
        name_of(*.solute),
        .unit.most_shown(*.solute),
        .unit.name
    )]
    TooMuch {
        /// The solute.
        solute: Solute,
        /// The unit that it was given in.
        unit: Measure,
    },
    /// A name is that of no property of a solution or its solvent.
    #[error("unknown property \"{0}\": the names are like ph, ph_25, conductivity_25 and pkw")]
    SolutionProperty(&'a str),
    /// A name is that of nothing that a dose can aim at.
    #[error("a dose cannot aim at \"{0}\": the targets are {all}", all = target_list())]
    Target(&'a str),
}

fn words_for(word: &str) -> impl fmt::Display {
    Text(move |f| match Unit::either(word) {
        Some([absolute, gauge]) => {
            write!(f, "it reads two ways, so type {} or {}", absolute.name, gauge.name)
        }
        None => write!(f, "the units are {}. Or name a model, IF97, liquid or vapor", Unit::list()),
    })
}

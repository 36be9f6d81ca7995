//! Why a cell has nothing to evaluate.

use ionprod_core::SolutionProperty;
use ionprod_query::Misuse;
use ionprod_units::{Chemical, ChemicalAmounts, Mistake, property_name};

use crate::catalogue::Argument;
use crate::message::{self, Message};

/// An error value in an argument, which is passed on, or else a cause of #VALUE!.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Fault {
    #[error("an argument holds an error")]
    CellError(i32),
    #[error("the range for {} has several areas, or over 1,048,576 cells: split it", .0.name())]
    TooLarge(Argument),
    #[error("the text for {} is too long", .0.name())]
    TooLong(Argument),
    #[error("the two ranges differ in shape")]
    Shapes,
    #[error("the {} is blank or not a number", .0.name())]
    NoNumber(Argument),
    #[error("the units must be one text, such as \"C bar\"")]
    NoUnits,
    #[error("the property's name must be one text, such as \"{0}\"")]
    NoName(&'static str),
    #[error("{} needs solutes: use IONPROD_SOLUTION", property_name(*.0))]
    OfSolution(SolutionProperty),
    #[error("{0}: take vapor out of the units")]
    Vapor(Misuse),
    #[error(
        "solutes must be a text such as \"B=1200ppm Li=2.2ppm\", a column of such texts, or a \
         header row of names with their amounts in the next argument"
    )]
    NoSolutes,
    #[error(
        "solutes must be one row of at most {} names, and amounts must have a column for each \
         (or one column of names, and a row for each)",
        ChemicalAmounts::MOST
    )]
    Table,
    #[error("each cell of solutes must name a solute, such as B or Li (ppb)")]
    NoHeading,
    #[error("the ranges differ in shape: each number must be one cell, or one for each sample")]
    Samples,
    #[error("the amount of {} is blank or not a number: type 0 if there is none", .0.name())]
    NoAmount(Chemical),
    #[error("the solute to dose must be one text, such as \"Li\"")]
    NoDosed,
    #[error("the {} must be one text, such as \"{}\"", .0.name(), .1)]
    NoChemical(Argument, &'static str),
    #[error("name must be a property, such as \"ph\", or a solute, such as \"NH3 (ppm)\"")]
    NoResult,
    #[error("the reading of {} is blank or not a number", .0.entry().names[0])]
    NoReading(SolutionProperty),
    #[error("{} is a raw reading: give one that is compensated to 25 C", .0.entry().names[0])]
    Raw(SolutionProperty),
    #[error("{0}")]
    Words(Message),
}

impl From<Mistake<'_>> for Fault {
    fn from(mistake: Mistake) -> Self {
        Self::Words(message::fit(mistake))
    }
}

impl From<Misuse> for Fault {
    fn from(misuse: Misuse) -> Self {
        match misuse {
            Misuse::NoSampleTemperature(reading) => Self::Raw(reading),
            Misuse::Readings => Self::Words(message::fit(format_args!(
                "{misuse}: give them among the solutes, as in \"SC=8uS/cm CC=0.6uS/cm\""
            ))),
            _ => Self::Words(message::fit(misuse)),
        }
    }
}

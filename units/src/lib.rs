//! Units, amounts, and the names of models, solutes and properties, as people type them. All the
//! front ends share this one parser. It needs no heap.
//!
//! ```
//! use ionprod_units::{Quantity, Words};
//!
//! let words = Words::parse("barg, °C, IF97").unwrap();
//! assert_eq!(words.unit(Quantity::Pressure).unwrap().to_si(1.0), 201_325.0);
//! ```

#![no_std]
#![forbid(unsafe_code)]

mod amount;
mod compound;
mod conductivity;
mod heading;
mod measure;
mod mistake;
mod names;
mod number;
mod property;
mod request;
mod solute;
mod spelling;
mod steam;
mod text;
mod unit;
mod words;

pub use amount::{Amount, Amounts, Term, skip_gaps};
pub use conductivity::ConductivityUnit;
pub use heading::Heading;
pub use measure::Measure;
pub use mistake::Mistake;
pub use names::{
    MODELS, Named, PHASES, PROPERTIES, all_properties, solute_list, status_word, target_list,
};
pub use number::{parse_number, split_number, starts_number};
pub use property::{ResultUnit, find_property, find_target, is_conductivity, reach_note};
pub use request::Request;
pub use solute::{find_solute, solute_at_start_of};
pub use spelling::skip_separators;
pub use steam::Steam;
pub use text::Significant;
pub use unit::{Quantity, Unit};
pub use words::Words;

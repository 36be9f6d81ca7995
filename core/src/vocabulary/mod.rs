//! What every layer speaks of: inputs, limits, statuses, and the form of the catalogue.

mod catalogue;
mod error;
mod flags;
mod input;
pub mod limits;
mod status;
mod warnings;

pub use catalogue::Entry;
pub(crate) use catalogue::catalogue;
pub use error::Error;
pub use flags::{Checked, Flag, Flags, checked, checked_about_zero, keep_density, replace};
pub use input::Input;
pub use status::{Answer, Status};
pub use warnings::Warnings;

//! Dilute solutions in liquid water and in wet steam: pH, species, conductivity, doses, and
//! amounts from readings. docs/chemistry.md has the equations.
//!
//! Chemistry is data: only `table` names particular solutes, and the other modules know only their
//! kinds.

mod amounts;
pub mod balance;
mod conductance;
mod constants;
mod dose;
mod dosing;
mod equilibrium;
mod infer;
mod input;
mod inverse;
mod limits;
mod liquid;
mod medium;
mod meter;
mod of_solute;
mod partition;
mod property;
mod readings;
mod row;
mod setting;
mod solute;
mod solute_property;
mod solution;
mod speciation;
mod species;
mod sums;
mod table;
mod titration;
mod warnings;

pub use amounts::{AmountUnit, Mixture, Solutes};
pub use balance::Balance;
pub use conductance::AT_25;
pub use constants::{Constants, Given, GivenColumns, PLACES as MOST_CONSTANTS, constant_limits};
pub use dose::{addition, addition_reach, custom_dose, custom_dose_reach, dose, dose_reach};
pub use equilibrium::Equilibrium;
pub use infer::{
    Doubt, PH_GAP_MOST, SALT_MOST, SAMPLE_PRESSURE, SAMPLE_TEMPERATURES, SamplePanel, infer,
};
pub use input::SolutionInput;
pub use inverse::Precision;
pub use limits::{
    QUALITY_MOST, SOLUTION_P_MOST, SOLUTION_TEMPERATURES, checked_quality, liquid_options,
    solution_options,
};
pub use liquid::{Liquid, conductivity};
pub use medium::{Medium, cooled_medium};
pub use meter::Meter;
pub use property::{Class, Direct, Measured, Method, SolutionProperty, Treatment};
pub use readings::{Readings, is_ph};
pub use setting::{Setting, Solvent};
pub use solute::{SOLUTES, SoluteSet};
pub use solute_property::SoluteProperty;
pub use solution::{Solution, ph};
pub use species::Unknowns;
pub use table::Solute;

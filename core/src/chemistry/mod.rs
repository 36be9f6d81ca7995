//! Dilute solutions in liquid water: pH, conductivity and doses. docs/chemistry.md has the
//! equations.
//!
//! Chemistry is data: only `table` names particular solutes, and the other modules know only their
//! kinds.

mod amounts;
pub mod balance;
mod conductivity;
mod dose;
mod equilibrium;
mod inverse;
mod medium;
mod property;
mod row;
mod solute;
mod solution;
mod species;
mod sums;
mod table;
mod titration;

pub use amounts::{AmountUnit, Mixture, Solutes};
pub use balance::Balance;
pub use conductivity::cooled_medium;
pub use dose::{addition, addition_reach, dose, dose_in_sample, dose_reach};
pub use equilibrium::{Equilibrium, SOLUTION_P_MOST, SOLUTION_TEMPERATURES, liquid_options};
pub use medium::{Medium, Solvent};
pub use property::{Class, Cooled, Direct, Method, SolutionProperty};
pub use solute::{SOLUTES, SoluteSet};
pub use solution::{Liquid, Solution, ph};
pub use species::Unknowns;
pub use table::Solute;

//! The words of a command line, such as `300C` and `B=0:1200:100ppm`: reading them, and spelling
//! numbers and names back to the user.

pub mod axis;
pub mod names;
pub mod numbers;
pub mod run;
pub mod sweep;
pub mod typed;
mod values;

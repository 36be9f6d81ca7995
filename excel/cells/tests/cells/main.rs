//! The worksheet functions, called as the VBA module and the XLL call them.

mod any_arguments;
mod catalogue;
#[path = "../../../../tests/data/feedwater_cases.rs"]
mod feedwater_cases;
mod messages;
mod readings;
mod rules;
mod sheet;
mod solutions;
mod wet_steam;

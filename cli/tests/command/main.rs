//! The command, as a user runs it.

mod charts;
mod conductivity;
mod doses;
#[path = "../../../tests/data/feedwater_cases.rs"]
mod feedwater_cases;
mod manual;
mod plant;
mod readings;
mod reagents;
mod solutions;
mod support;
mod units;
mod water;
mod wet_steam;

//! Results as text, as JSON and as charts.

pub mod chart;
pub mod columns;
pub mod json;
pub mod lines;
pub mod notes;
pub mod readings;

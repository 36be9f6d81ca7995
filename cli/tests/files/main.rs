//! `ionprod batch` and `ionprod fit`, as a user runs them on files.

mod charts;
mod checks;
mod columns;
mod faults;
#[path = "../../../tests/data/feedwater_cases.rs"]
mod feedwater_cases;
mod fit;
mod forms;
mod headings;
mod holds;
mod lines;
mod manual;
mod output;
mod readings;
mod reagents;
mod rows;
mod splitting;
mod substitutes;
mod support;
mod unused;
mod wet_steam;
mod workbook_formulas;
#[cfg(target_os = "linux")]
mod workbook_limits;
mod workbooks;

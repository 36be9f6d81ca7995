//! The drivers: one state or many, from the caller's numbers to results and statuses.

mod block;
mod block_properties;
mod order;
mod passes;
pub mod pkw_arrays;
pub mod property_arrays;
pub mod single;
pub mod solution_arrays;
mod solution_block;
mod solution_passes;
mod solution_properties;

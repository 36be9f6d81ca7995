//! How a result was reached, for tests and benchmarks. None of this changes a result.

use crate::calls::{pkw_arrays, property_arrays, solution_arrays};
use crate::chemistry::{Constants, Solutes, SolutionInput, SolutionProperty};
use crate::numeric::{register_width, root};
use crate::properties::{Property, Water};
use crate::state::Options;
use crate::vocabulary::{Error, Input, Status, Warnings};

/// The most evaluations that any one solve may take before [`Error::NoConvergence`].
pub const STEP_LIMIT: u32 = root::STEP_LIMIT;

/// The evaluations that the longest solve for this state took.
pub fn solver_steps(water: &Water) -> u32 {
    water.solver_steps()
}

/// How many doubles this CPU's widest register of at most `most_lanes` doubles holds.
pub fn vector_width(most_lanes: usize) -> usize {
    register_width(most_lanes)
}

/// [`pkw_slices`](crate::pkw_slices) on the registers that [`vector_width`] names.
pub fn pkw_slices_at_width(
    most_lanes: usize,
    input: Input<&[f64]>,
    options: Options,
    pkw: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    pkw_arrays::slices(most_lanes, input, options, pkw, statuses)
}

/// [`properties_slices`](crate::properties_slices) on the registers that [`vector_width`] names.
pub fn properties_slices_at_width(
    most_lanes: usize,
    input: Input<&[f64]>,
    options: Options,
    properties: &[Property],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    property_arrays::slices(most_lanes, input, options, properties, values, statuses)
}

/// [`solution_slices`](crate::solution_slices) on the registers that [`vector_width`] names.
pub fn solution_slices_at_width(
    most_lanes: usize,
    input: Input<&[f64]>,
    options: Options,
    solutes: &Solutes<&[f64]>,
    properties: &[SolutionProperty],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    let solutions = (input.into(), options, solutes, &Constants::NONE);
    solution_arrays::slices(most_lanes, solutions, properties, values, statuses)
}

/// [`custom_solution_slices`](crate::custom_solution_slices) on the registers that [`vector_width`]
/// names.
pub fn custom_solution_slices_at_width(
    most_lanes: usize,
    input: SolutionInput<&[f64]>,
    options: Options,
    (solutes, constants): (&Solutes<&[f64]>, &Constants<&[f64]>),
    properties: &[SolutionProperty],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    let solutions = (input, options, solutes, constants);
    solution_arrays::slices(most_lanes, solutions, properties, values, statuses)
}

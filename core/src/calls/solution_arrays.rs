//! Many properties of many solutions.

use core::ops::Range;

use super::block::{Block, BlockSettings, ranges};
use super::block_properties::{BlockResults, Slopes};
use super::property_arrays::{StreamOutput, slice_writers};
use super::solution_block::Equilibria;
use crate::chemistry::{Solutes, SolutionProperty, liquid_options};
use crate::state::Options;
use crate::vocabulary::{Error, Input, Status, Warnings};

/// Properties of many solutions, each with the bits that [`Solution::get`](crate::Solution::get)
/// gives.
///
/// Each solute has one amount for every state, or a single one for them all. The layout of
/// `values`, the statuses and the errors are as for
/// [`properties_slices`](crate::properties_slices).
///
/// ```
/// use ionprod_core::{Input, Options, Solute, Solutes, SolutionProperty, solution_slices};
///
/// let input = Input::Tp { t: &[573.15, 583.15][..], p: &[15.5e6; 2][..] };
/// let solutes = Solutes::ppm([(Solute::Boron, &[1200.0, 800.0][..]), (Solute::Lithium, &[2.2][..])]);
/// let mut ph = [0.0; 2];
/// solution_slices(input, Options::DEFAULT, &solutes, &[SolutionProperty::Ph], &mut ph, None)?;
/// assert!((ph[0] - 6.719354).abs() < 1e-6 && ph[1] > ph[0]);
/// # Ok::<(), ionprod_core::Error>(())
/// ```
pub fn solution_slices(
    input: Input<&[f64]>,
    options: Options,
    solutes: &Solutes<&[f64]>,
    properties: &[SolutionProperty],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    slices(usize::MAX, input, options, solutes, properties, values, statuses)
}

/// [`solution_slices`] with registers of at most `most_lanes` doubles.
pub fn slices(
    most_lanes: usize,
    input: Input<&[f64]>,
    options: Options,
    solutes: &Solutes<&[f64]>,
    properties: &[SolutionProperty],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    let (n, write, finish) = slice_writers(input, properties.len(), values, statuses)?;
    if solutes.iter().any(|(_, amounts)| amounts.len() != 1 && amounts.len() != n) {
        return Err(Error::Length);
    }
    let read = |from: &[f64], range: Range<usize>, to: &mut [f64]| match from {
        &[only] => to.fill(only),
        _ => to.copy_from_slice(&from[range]),
    };
    let properties = properties.iter().copied().map(Some);
    stream(most_lanes, n, (input, options, solutes), properties, read, write, finish).result()
}

/// [`solution_slices`] for `n` states that are not held in slices. It works as
/// [`properties_stream`](crate::properties_stream) does, and also asks `read` for each solute's
/// amounts.
#[inline]
#[allow(clippy::too_many_arguments, reason = "it has the arguments of the C interface")]
pub fn solution_stream<Source: Copy>(
    n: usize,
    input: Input<Source>,
    options: Options,
    solutes: &Solutes<Source>,
    properties: impl Iterator<Item = Option<SolutionProperty>> + Clone,
    read: impl FnMut(Source, Range<usize>, &mut [f64]),
    write: impl FnMut(usize, Range<usize>, &[f64]),
    finish: impl FnMut(Range<usize>, &[Status]),
) -> Status {
    stream(usize::MAX, n, (input, options, solutes), properties, read, write, finish)
}

#[inline]
fn stream<Source: Copy>(
    most_lanes: usize,
    n: usize,
    (input, options, solutes): (Input<Source>, Options, &Solutes<Source>),
    properties: impl Iterator<Item = Option<SolutionProperty>> + Clone,
    mut read: impl FnMut(Source, Range<usize>, &mut [f64]),
    write: impl FnMut(usize, Range<usize>, &[f64]),
    finish: impl FnMut(Range<usize>, &[Status]),
) -> Status {
    let mut output = StreamOutput { write, finish, results: BlockResults::EMPTY };
    let options = match liquid_options(&input, options) {
        Ok(options) => options,
        Err(error) => return output.refuse(n, properties.count(), error),
    };
    let settings = BlockSettings::new(&input, options, most_lanes, 4);
    let (mut block, mut slopes, mut all) = (Block::new(settings), Slopes::EMPTY, Status::OK);
    let mut equilibria = Equilibria::new(solutes.unit());
    let has_unknown_property = properties.clone().any(|property| property.is_none());
    for range in ranges(n) {
        block.read(input, range.clone(), &mut read);
        for (solute, from) in solutes.iter() {
            let (to, count) = (&mut equilibria.amounts[solute.index()], block.count);
            read(from, range.clone(), to.0.get_mut(..count).unwrap_or_default());
            to.pad(count, block.padded());
            equilibria.listed = equilibria.listed.with(solute);
        }
        equilibria.solve(&mut block, solutes.check(), has_unknown_property, &mut output.results);
        slopes.invalidate();
        for (j, property) in properties.clone().enumerate() {
            match property {
                Some(property) => equilibria.compute_property(
                    &mut block,
                    &mut slopes,
                    property,
                    &mut output.results,
                ),
                None => output.results.refuse(Error::Property),
            }
            output.write(j, range.clone());
        }
        all = all.then(output.finish(range));
    }
    all
}

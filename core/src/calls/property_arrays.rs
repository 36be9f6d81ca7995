//! Many properties of many states.

use core::ops::Range;

use super::block::{Block, BlockSettings, check_lengths, ranges};
use super::block_properties::{BlockResults, Slopes};
use crate::properties::Property;
use crate::state::{self, Options};
use crate::vocabulary::{Error, Input, Status, Warnings};

/// Properties of many states, each with the bits that [`Water::get`](crate::Water::get) gives.
///
/// `values` takes the first property of all the states, then the second, and so on. Values are
/// independent: a refused one is NaN, and the others are computed. A state's status is its first
/// error, or else its warnings. The result is the first error of any state, or else all the
/// warnings. Slices of the wrong length are [`Error::Length`], and nothing is written.
///
/// ```
/// use ionprod_core::{Input, Options, Property, properties_slices};
///
/// let (input, mut values) = (Input::SatT { t: &[298.15, 523.15][..] }, [0.0; 4]);
/// let wanted = [Property::Pkw, Property::DpkwDtSat];
/// properties_slices(input, Options::DEFAULT, &wanted, &mut values, None)?;
/// assert!((values[0] - 13.994).abs() < 1e-3 && (values[3] + 3.379131448e-4).abs() < 1e-12);
/// # Ok::<(), ionprod_core::Error>(())
/// ```
pub fn properties_slices(
    input: Input<&[f64]>,
    options: Options,
    properties: &[Property],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    slices(usize::MAX, input, options, properties, values, statuses)
}

/// [`properties_slices`] with registers of at most `most_lanes` doubles.
pub fn slices(
    most_lanes: usize,
    input: Input<&[f64]>,
    options: Options,
    properties: &[Property],
    values: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    let (n, write, finish) = slice_writers(input, properties.len(), values, statuses)?;
    let read = |from: &[f64], range: Range<usize>, to: &mut [f64]| to.copy_from_slice(&from[range]);
    let properties = properties.iter().copied().map(Some);
    stream(most_lanes, n, (input, options), properties, read, write, finish).result()
}

/// Checks the slices' lengths. Returns the number of states, a closure that writes the `m`
/// properties into `values`, and one that writes the statuses.
#[allow(clippy::type_complexity, reason = "a closure's type cannot be named")]
pub fn slice_writers(
    input: Input<&[f64]>,
    m: usize,
    values: &mut [f64],
    mut statuses: Option<&mut [Status]>,
) -> Result<
    (usize, impl FnMut(usize, Range<usize>, &[f64]), impl FnMut(Range<usize>, &[Status])),
    Error,
> {
    let n = input.parts().0.len();
    check_lengths(n, input, statuses.as_deref())?;
    if n.checked_mul(m) != Some(values.len()) {
        return Err(Error::Length);
    }
    let write = move |j: usize, range: Range<usize>, found: &[f64]| {
        values[j * n..][range].copy_from_slice(found);
    };
    let finish = move |range: Range<usize>, found: &[Status]| {
        if let Some(statuses) = &mut statuses {
            statuses[range].copy_from_slice(found);
        }
    };
    Ok((n, write, finish))
}

/// [`properties_slices`] for `n` states that are not held in slices. A property that is `None` is
/// an unknown one.
///
/// `input` holds a `Source` for each quantity: whatever tells `read` where its numbers are, such as
/// a pointer or a column's index. Block by block, in order, `read` is asked to copy a range of each
/// source, `write` is given the index of each property with that range's values, and `finish` is
/// given the range's statuses.
#[inline]
pub fn properties_stream<Source: Copy>(
    n: usize,
    input: Input<Source>,
    options: Options,
    properties: impl Iterator<Item = Option<Property>> + Clone,
    read: impl FnMut(Source, Range<usize>, &mut [f64]),
    write: impl FnMut(usize, Range<usize>, &[f64]),
    finish: impl FnMut(Range<usize>, &[Status]),
) -> Status {
    stream(usize::MAX, n, (input, options), properties, read, write, finish)
}

#[inline]
fn stream<Source: Copy>(
    most_lanes: usize,
    n: usize,
    (input, options): (Input<Source>, Options),
    properties: impl Iterator<Item = Option<Property>> + Clone,
    mut read: impl FnMut(Source, Range<usize>, &mut [f64]),
    write: impl FnMut(usize, Range<usize>, &[f64]),
    finish: impl FnMut(Range<usize>, &[Status]),
) -> Status {
    let mut output = StreamOutput { write, finish, results: BlockResults::EMPTY };
    if let Err(error) = state::check_built(&input, options) {
        return output.refuse(n, properties.count(), error);
    }
    let settings = BlockSettings::new(&input, options, most_lanes, 2);
    let (mut block, mut slopes, mut all) = (Block::new(settings), Slopes::EMPTY, Status::OK);
    for range in ranges(n) {
        block.read(input, range.clone(), &mut read);
        block.solve();
        block.statuses(&mut output.results.statuses);
        slopes.invalidate();
        for (j, property) in properties.clone().enumerate() {
            match property {
                Some(property) => {
                    slopes.compute_property(&mut block, property, &mut output.results)
                }
                None => output.results.refuse(Error::Property),
            }
            output.write(j, range.clone());
        }
        all = all.then(output.finish(range));
    }
    all
}

/// A block's results, and the caller's closures that receive them.
pub struct StreamOutput<Write, Finish> {
    pub write: Write,
    pub finish: Finish,
    pub results: BlockResults,
}

impl<Write, Finish> StreamOutput<Write, Finish>
where
    Write: FnMut(usize, Range<usize>, &[f64]),
    Finish: FnMut(Range<usize>, &[Status]),
{
    /// Passes a block's values of the `j`-th property to the caller.
    #[inline]
    pub fn write(&mut self, j: usize, range: Range<usize>) {
        (self.write)(j, range.clone(), self.results.values.first_n(range.len()));
    }

    /// Passes a block's statuses to the caller, and returns the first error or else all the
    /// warnings.
    #[inline]
    pub fn finish(&mut self, range: Range<usize>) -> Status {
        let (count, statuses) = (range.len(), &self.results.statuses);
        (self.finish)(range, &statuses[..count.min(statuses.len())]);
        self.results.joint_status(count)
    }

    /// Refuses all `m` properties of all `n` states.
    pub fn refuse(&mut self, n: usize, m: usize, error: Error) -> Status {
        self.results.refuse(error);
        for range in ranges(n) {
            (0..m).for_each(|j| self.write(j, range.clone()));
            self.finish(range);
        }
        error.into()
    }
}

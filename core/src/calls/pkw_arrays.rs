//! pKw of many states, on the CPU's vector instructions.

use core::ops::Range;

use super::block::{BLOCK, Block, BlockSettings, check_lengths, ranges};
use crate::state::{self, Options};
use crate::vocabulary::{Error, Input, Status, Warnings};

/// pKw of many states, each with the bits that [`pkw`](crate::pkw) gives.
///
/// States are independent: a refused one is NaN, and the others are computed. The result is the
/// first error by index, or else all the warnings. Slices of unequal length are [`Error::Length`],
/// and nothing is written.
///
/// ```
/// use ionprod_core::{Error, Input, Options, Status, pkw_slices};
///
/// let (mut pkw, mut statuses) = ([0.0; 3], [Status::OK; 3]);
/// let input = Input::SatT { t: &[298.15, 25.0, 573.15][..] };
/// let all = pkw_slices(input, Options::DEFAULT, &mut pkw, Some(&mut statuses));
/// assert_eq!(all, Err(Error::Temperature));
/// assert!(pkw[1].is_nan() && statuses[2] == Status::OK);
/// ```
pub fn pkw_slices(
    input: Input<&[f64]>,
    options: Options,
    pkw: &mut [f64],
    statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    slices(usize::MAX, input, options, pkw, statuses)
}

/// [`pkw_slices`] with registers of at most `most_lanes` doubles.
pub fn slices(
    most_lanes: usize,
    input: Input<&[f64]>,
    options: Options,
    pkw: &mut [f64],
    mut statuses: Option<&mut [Status]>,
) -> Result<Warnings, Error> {
    let n = pkw.len();
    check_lengths(n, input, statuses.as_deref())?;
    let read = |from: &[f64], range: Range<usize>, to: &mut [f64]| to.copy_from_slice(&from[range]);
    let write = |range: Range<usize>, values: &[f64], found: &[Status]| {
        pkw[range.clone()].copy_from_slice(values);
        if let Some(statuses) = &mut statuses {
            statuses[range].copy_from_slice(found);
        }
    };
    stream(most_lanes, n, input, options, read, write).result()
}

/// [`pkw_slices`] for `n` states that are not held in slices: strided, unaligned, or overwritten
/// by their results.
///
/// `input` holds a `Source` for each quantity: whatever tells `read` where its numbers are, such as
/// a pointer or a column's index. Block by block, in order, `read` is asked to copy a range of each
/// source, and then `write` is given that range's pKw and statuses.
///
/// ```
/// use ionprod_core::{Input, Options, Status, pkw_stream};
///
/// let cells = [[300.0, 1000.0], [600.0, 700.0]];
/// let mut sum = 0.0;
/// let status = pkw_stream(
///     cells.len(),
///     Input::TRho { t: 0, rho: 1 },
///     Options::DEFAULT,
///     |column, range, to| range.zip(to).for_each(|(i, x)| *x = cells[i][column]),
///     |_, pkw, _| sum += pkw.iter().sum::<f64>(),
/// );
/// assert!(status == Status::OK && (sum - (13.906672 + 11.147093)).abs() < 1e-6);
/// ```
#[inline]
pub fn pkw_stream<Source: Copy>(
    n: usize,
    input: Input<Source>,
    options: Options,
    read: impl FnMut(Source, Range<usize>, &mut [f64]),
    write: impl FnMut(Range<usize>, &[f64], &[Status]),
) -> Status {
    stream(usize::MAX, n, input, options, read, write)
}

#[inline]
fn stream<Source: Copy>(
    most_lanes: usize,
    n: usize,
    input: Input<Source>,
    options: Options,
    mut read: impl FnMut(Source, Range<usize>, &mut [f64]),
    mut write: impl FnMut(Range<usize>, &[f64], &[Status]),
) -> Status {
    let mut all = state::check_built(&input, options).map_or_else(Status::from, |()| Status::OK);
    let settings = BlockSettings::new(&input, options, most_lanes, 2);
    let (mut block, mut statuses) = (Block::new(settings), [Status::OK; BLOCK]);
    for range in ranges(n) {
        block.read(input, range.clone(), &mut read);
        all = all.then(compute(&mut block, &mut statuses));
        write(range, block.pkw.first_n(block.count), &statuses[..block.count.min(BLOCK)]);
    }
    all
}

/// Computes a block's pKw and statuses, and returns the first error or else all the warnings.
#[inline(never)]
fn compute(block: &mut Block, statuses: &mut [Status; BLOCK]) -> Status {
    let all = match state::check_built(&block.settings.kind, block.settings.options) {
        Ok(()) => {
            block.solve();
            block.statuses(statuses)
        }
        Err(error) => {
            statuses.fill(error.into());
            error.into()
        }
    };
    if all.code() < 0 {
        let refused = block.pkw.0.iter_mut().zip(statuses).filter(|(_, status)| status.code() < 0);
        refused.for_each(|(pkw, _)| *pkw = f64::NAN);
    }
    all
}

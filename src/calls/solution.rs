//! The calls for water that holds solutes. Each tells the guard that it may underflow, as a trace
//! of a solute can at any pressure.

use ionprod_core::{AmountUnit, Answer, Error, Input, Options, Solute, Solutes, SolutionProperty};

use super::answer;
use super::memory::{Table, elements, joint_refusal, read};
use crate::options;

/// `k` solutes, each with a column of `rows` amounts.
#[derive(Clone, Copy)]
pub struct Contents {
    pub k: usize,
    pub solutes: *const i32,
    pub amounts: *const f64,
    pub rows: usize,
}

impl Contents {
    /// The shape of the amounts, and whether a pointer that `n` states need is NULL, as
    /// [`joint_refusal`] takes them.
    pub(super) fn array(self, n: usize) -> ([usize; 2], bool) {
        ([self.rows, self.k], n > 0 && (self.solutes.is_null() || self.amounts.is_null()))
    }

    /// Pairs each solute with the result of `amount` on a pointer to that solute's first amount.
    ///
    /// # Safety
    /// `solutes` points to `k` elements, and `amounts` to `rows * k`.
    #[inline(always)]
    pub(super) unsafe fn gather<T: Copy>(
        self,
        unit: AmountUnit,
        amount: impl Fn(*const f64) -> T,
    ) -> Solutes<T> {
        // SAFETY: the caller's promise, and j < k.
        unsafe {
            let pair = |(j, id)| (Solute::from_id(id), amount(self.amounts.add(j * self.rows)));
            Solutes::new(unit, elements(self.solutes, self.k).enumerate().map(pair))
        }
    }
}

/// Checks the pointers, decodes the options, and writes the one result of `compute` to `to`.
///
/// # Safety
/// Each pointer is NULL or points to as many elements as `contents` says, which has one row. `to`
/// is NULL or points to a writable double.
#[inline(always)]
unsafe fn single(
    options: i32,
    contents: Contents,
    to: *mut f64,
    compute: impl FnOnce(Options, &Solutes) -> Result<Answer, Error>,
) -> i32 {
    if let Some(error) = joint_refusal(&[contents.array(1), ([1, 1], to.is_null())]) {
        return error;
    }
    // SAFETY: no array that has elements is NULL, and all are read before `to` is written.
    unsafe {
        answer(true, to, || {
            let (options, unit) = options::decode_with_unit(options)?;
            compute(options, &contents.gather(unit, |amount| amount.read_unaligned()))
        })
    }
}

/// # Safety
/// As for [`single`].
pub unsafe fn ph(input: Input, options: i32, contents: Contents, ph: *mut f64) -> i32 {
    let compute = |options, solutes: &Solutes| ionprod_core::ph(input, options, solutes);
    // SAFETY: the caller's promise.
    unsafe { single(options, contents, ph, compute) }
}

/// # Safety
/// As for [`single`].
pub unsafe fn dose(
    input: Input,
    options: i32,
    contents: Contents,
    (solute, id, target): (i32, i32, f64),
    amount: *mut f64,
) -> i32 {
    let (solute, property) = (Solute::from_id(solute), SolutionProperty::from_id(id));
    let compute = |options, solutes: &Solutes| {
        ionprod_core::dose(input, options, solutes, solute, property, target)
    };
    // SAFETY: the caller's promise.
    unsafe { single(options, contents, amount, compute) }
}

/// Where an array call reads a temperature, a pressure or a solute's amount.
#[derive(Clone, Copy)]
enum InputPointer {
    /// An array with a number for each state.
    PerState(*const f64),
    /// One number for all states.
    Shared(*const f64),
}

/// # Safety
/// Each pointer is NULL or points to as many elements as `contents` and `table` say, and the outputs
/// are writable.
pub unsafe fn solution_array(
    input: Input<*const f64>,
    options: i32,
    contents: Contents,
    table: Table,
) -> i32 {
    let (n, [states, values]) = (table.n, table.arrays(input));
    let wrong_rows = (contents.rows != 1 && contents.rows != n).then_some(Error::Length as i32);
    if let Some(error) = joint_refusal(&[states, values, contents.array(n)]).or(wrong_rows) {
        return error;
    }
    // With no state, the solutes are not looked at.
    let contents = if n == 0 { Contents { k: 0, ..contents } } else { contents };
    let amounts = if contents.rows == 1 { InputPointer::Shared } else { InputPointer::PerState };
    let (first, second) = input.parts();
    // SAFETY: no array that has elements is NULL, and the core asks only for ranges in 0..n and
    // for the columns of the ids.
    unsafe {
        table.fill_by(|| {
            let (options, unit) = options::decode_with_unit(options)?;
            Ok(ionprod_core::solution_stream(
                n,
                input.with(
                    InputPointer::PerState(first),
                    InputPointer::PerState(second.unwrap_or(first)),
                ),
                options,
                &contents.gather(unit, amounts),
                table.ids().map(SolutionProperty::from_id),
                |pointer, range, to| match pointer {
                    InputPointer::PerState(from) => read(from, range, to),
                    InputPointer::Shared(from) => to.fill(from.read_unaligned()),
                },
                |column, range, values| table.write(column, range, values),
                |range, statuses| table.finish(range, statuses),
            ))
        })
    }
}

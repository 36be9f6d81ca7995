//! The calls over raw pointers. No pointer need be aligned, and none becomes a reference, so an
//! output may be an input too.

mod columns;
mod infer;
mod memory;
mod solution;
mod water;

use core::ffi::CStr;

pub use columns::Columns;
pub use infer::{ReadingArrays, infer};
use ionprod_core::{Answer, Error, Status};
pub use memory::Table;
#[cfg(feature = "std")]
pub use memory::refusal;
pub use solution::{Contents, dose, kind_of_state, ph, solution_array, solution_array_of_rows};
pub use water::{pkw, pkw_array, properties, properties_array};

use crate::guard;

pub const VERSION: &CStr =
    match CStr::from_bytes_with_nul(concat!(env!("CARGO_PKG_VERSION"), "\0").as_bytes()) {
        Ok(text) => text,
        Err(_) => panic!(),
    };

pub fn message(status: i32) -> &'static CStr {
    Status::from_code(status)
        .map_or(c"unknown status: not one that ionprod returns", Status::message)
}

/// A result as C sees it.
#[inline(always)]
fn split(result: Result<Answer, Error>) -> (f64, Status) {
    match result {
        Ok(Answer { value, warnings }) => (value, warnings.into()),
        Err(error) => (f64::NAN, error.into()),
    }
}

/// Computes one number behind the guard.
///
/// # Safety
/// `to` points to a writable double.
#[inline(always)]
unsafe fn answer(
    may_underflow: bool,
    to: *mut f64,
    compute: impl FnOnce() -> Result<Answer, Error>,
) -> i32 {
    // SAFETY: the caller's promise.
    let write = |value| unsafe { to.write_unaligned(value) };
    let compute = move || {
        let (value, status) = split(compute());
        write(value);
        status
    };
    guard::run(may_underflow, compute, || write(f64::NAN))
}

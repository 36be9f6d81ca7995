//! An outcome as a number in a NumPy array: twice the status, plus one for steam just past boiling.
//! So `ok` is 0, and an error is negative.

use ionprod_core::Status;
use ionprod_query::{Outcome, PastBoiling};

/// The code of a state that was refused because one of its numbers is NaN.
pub const MISSING: i16 = i16::MIN;

pub fn encode(outcome: Outcome) -> i16 {
    2 * outcome.status.code() as i16 + i16::from(outcome.boiling.is_some())
}

/// `None` for [`MISSING`].
pub fn decode(code: i16) -> Option<Outcome> {
    let boiling = (code & 1 == 1).then_some(PastBoiling::NearBoiling);
    Some(Outcome { status: Status::from_code((code >> 1).into())?, boiling })
}

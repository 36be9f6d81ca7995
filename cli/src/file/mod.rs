//! The files of `batch` and `fit`.

pub mod inputs;
pub mod output;
mod progress;
pub mod refusal;
pub mod source;

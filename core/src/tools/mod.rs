//! What looks inside the library: for tests, benchmarks, research and the workspace's own crates.

pub mod diagnostics;
#[doc(hidden)]
pub mod internal;
mod passed_limit;
mod research;
pub mod self_test;

//! `make bench`: the shared library beside its peers, in one run, as Markdown tables.

mod against;
mod alone;
mod released;
mod simulators;
#[allow(dead_code, unused_imports, reason = "the tests use the rest")]
#[path = "../../tests/host/support/mod.rs"]
mod support;
mod workload;

fn main() {
    // This must come before any other call.
    let first_call = alone::first_call();
    against::report();
    released::report();
    simulators::report();
    alone::report(first_call);
}

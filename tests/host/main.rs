//! Tests of the built library on this machine, through its C interface. They need only Rust and a
//! C compiler.

mod awkward_states;
mod bad_arrays;
mod bad_custom;
mod bad_input;
mod examples;
mod exceptions;
mod formulations;
mod header;
mod hostile_hosts;
mod if97;
mod infer;
mod invariants;
mod layers;
mod manual;
mod properties;
mod solution_invariants;
mod solutions;
mod species_invariants;
#[allow(dead_code, reason = "the other platforms' tests use the rest")]
mod support;
mod validation;
mod wet_steam;

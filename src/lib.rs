//! The C library: pointers in, statuses out. All arithmetic is in `ionprod-core`.
//!
//! Its exports and cargo features are a released interface. Its Rust items are internal to ionprod.

#![cfg_attr(not(feature = "std"), no_std)]

#[macro_use]
mod families;

#[cfg(not(feature = "std"))]
mod bare_metal;
pub mod c;
mod calls;
#[cfg(feature = "std")]
mod fortran77;
mod guard;
mod options;
#[cfg(feature = "std")]
pub mod vba;

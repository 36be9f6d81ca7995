//! The ion product of water, pKw: every published formulation, with the same bits on every
//! platform. The crate needs no heap and, without its `std` feature, no operating system.
//!
//! Units are K, Pa and kg/m3. [`pkw`] takes one state and [`pkw_slices`] many; [`Water`] gives
//! every other [`Property`]. [`ph`], [`Solution`] and [`dose`] are for water with [`Solutes`], and
//! [`infer`] finds their amounts from a plant's [`Readings`]. A [`SolutionInput`] can also be wet
//! steam, and [`Solution::custom`] and [`custom_dose`] take the caller's own [`Constants`].
//!
//! ```
//! use ionprod_core::{Input, Model, Options, pkw};
//!
//! let state = Input::Tp { t: 298.15, p: 101_325.0 };
//! let today = pkw(state, Options::DEFAULT)?;
//! assert!((today.value - 13.994350).abs() < 1e-6 && today.warnings.is_empty());
//!
//! let old = pkw(state, Options::DEFAULT.with_model(Model::MarshallFranck1981))?;
//! assert!((old.value - 13.995).abs() < 1e-3);
//! # Ok::<(), ionprod_core::Error>(())
//! ```
//!
//! # Features
//!
//! All are on by default, and none changes a result.
//!
//! | feature | adds | without it |
//! | --- | --- | --- |
//! | `std` | vector instructions, chosen at run time | slices go one state at a time |
//! | `iapws95` | [`EquationOfState::Iapws95`] | [`Error::Options`] |
//! | `if97` | [`EquationOfState::If97`] | [`Error::Options`] |
//! | `model-i` | [`Model::BanduraLvovModelI`] | [`Error::Options`] |
//! | `derived` | the properties from [`Property::DpkwDtP`] on | [`Error::Property`] |
//! | `chemistry` | [`ph`], [`Solution`], [`dose`], [`infer`] and their arrays | [`Error::Options`] |
//! | `simulator` | wet steam and [`Constants`]; each [`SoluteProperty`], and the ids 109 to 112 | [`Error::Options`]; [`Error::Property`] |

#![no_std]
#![forbid(unsafe_code)]

#[cfg(any(feature = "std", test))]
extern crate std;

#[macro_use]
extern crate ionprod_inlined;

// The layers, lowest first. Each imports only from those above it in this list.
mod numeric;

mod vocabulary;

mod water;

mod models;

mod state;

mod properties;

mod chemistry;

mod calls;

mod tools;

pub use calls::pkw_arrays::{pkw_slices, pkw_stream};
pub use calls::property_arrays::{properties_slices, properties_stream};
pub use calls::single::pkw;
pub use calls::solution_arrays::{
    custom_solution_slices, custom_solution_stream, solution_slices, solution_stream,
};
pub use chemistry::{
    AmountUnit, Constants, Readings, Solute, SoluteProperty, Solutes, Solution, SolutionInput,
    SolutionProperty, custom_dose, dose, dose_reach, infer, ph,
};
pub use models::bandura_lvov_model_i::ModelITerms;
pub use models::jie_sah::JieSah;
pub use models::{Model, Parameter};
pub use properties::{Property, Water};
pub use state::{EquationOfState, Options, Phase};
pub use tools::diagnostics;
#[doc(hidden)]
pub use tools::internal;
pub use tools::self_test::self_test;
pub use vocabulary::{Answer, Entry, Error, Input, Status, Warnings};
pub use water::{PC as CRITICAL_PRESSURE, RHOC as CRITICAL_DENSITY, TC as CRITICAL_TEMPERATURE};

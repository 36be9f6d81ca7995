//! The worksheet functions of ionprod: their catalogue, and the rules for blanks, errors, shapes and
//! messages. The VBA module and the XLL only unpack Excel's values into a [`Grid`] for each
//! argument, and pack what [`evaluate`] shows. It needs no heap.
//!
//! This crate is internal to ionprod: any release may change it.

#![no_std]
#![forbid(unsafe_code)]
#![allow(
    clippy::large_enum_variant,
    clippy::result_large_err,
    reason = "there is no heap for a box"
)]

mod arguments;
mod catalogue;
mod fault;
mod grid;
mod message;
mod output;
mod question;
mod readings;
mod runs;
mod samples;
mod status;
mod text;

pub use catalogue::{Argument, Function};
pub use grid::{Cell, Grid, MOST_CELLS, Shape};
pub use message::LONGEST_MESSAGE;
pub use output::Shown;
pub use text::Text;

use arguments::Arguments;
use output::Output;

/// Calls a function, gives each cell of its result to `show`, row after row, and returns their
/// shape. The result has no more cells than the largest argument.
///
/// Arguments that `grids` lacks at its end were left out.
pub fn evaluate(function: Function, grids: &[impl Grid], show: &mut dyn FnMut(Shown)) -> Shape {
    let arguments = Arguments::new(function, grids);
    let mut output = Output::new(function.family.gives, show);
    let shape = arguments.all_readable().and_then(|()| runs::evaluate(&arguments, &mut output));
    shape.unwrap_or_else(|fault| {
        output.fault(&fault);
        Shape::SINGLE
    })
}

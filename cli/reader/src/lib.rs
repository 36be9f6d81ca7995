//! The reader of plant logs and laboratory tables behind the ionprod command.
//!
//! It finds a file's encoding, separator, header, units and decimal mark, gives the numbers of the
//! columns that it knows block by block, and writes the rows back with results added. Where a file
//! reads two ways, or a column that it does not know could change the results, it stops.
//!
//! This crate is internal to ionprod: any release may change it.

#![forbid(unsafe_code)]

mod below_limit;
mod block;
mod columns;
mod content;
mod decimal;
mod encoding;
mod error;
mod header;
mod heading;
mod limits;
mod lines;
mod log;
mod meaning;
mod number;
mod rows;
mod search;
mod settings;
mod source;
mod spelling;
mod split;
mod survey;
mod table;
pub mod times;
mod vocabulary;
mod widths;
mod workbook;
mod writer;

pub use block::Block;
pub use columns::{Column, Layout};
pub use encoding::encoding_named;
pub use encoding_rs::Encoding;
pub use error::Error;
pub use log::Log;
pub use meaning::{Meaning, Scale};
pub use number::{Fault, Mark};
pub use settings::{Filter, Mapping, Settings};
pub use spelling::{single_spaced, tidy};
pub use writer::{Cells, Form, Writer};

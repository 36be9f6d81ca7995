//! The reader of plant logs and laboratory tables behind the ionprod command.
//!
//! It finds a file's encoding, separator, header, units and decimal mark, gives the numbers of the
//! columns that it knows block by block, and writes the rows back with results added. Where a file
//! reads two ways, it stops.
//!
//! This crate is internal to ionprod: any release may change it.
//!
//! ```
//! use std::io::Cursor;
//!
//! use ionprod_reader::{Block, Log, Settings, Writer};
//!
//! let file = Cursor::new("Unit 2\r\nT (°C);p (bar)\r\n292,4;155\r\n");
//! let (mut log, mut block) = (Log::open(file, &Settings::default())?, Block::default());
//! let mut out = Vec::new();
//! let mut writer = Writer::beside(log.form(), vec!["half".into()], &mut out);
//! while log.read(&mut block)? {
//!     writer.write(&block, |row, cells| cells.number(block.numbers(0)[row].unwrap() / 2.0))?;
//! }
//! assert_eq!(out, "Unit 2\r\nT (°C);p (bar);half\r\n292,4;155;146,2\r\n".as_bytes());
//! # Ok::<(), ionprod_reader::Error>(())
//! ```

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
mod reading;
mod rows;
mod search;
mod settings;
mod source;
mod spelling;
mod split;
mod survey;
mod vocabulary;
mod widths;
mod workbook;
mod writer;

pub use block::Block;
pub use columns::Column;
pub use encoding::encoding_named;
pub use encoding_rs::Encoding;
pub use error::Error;
pub use log::Log;
pub use meaning::{Meaning, Scale};
pub use number::{Fault, Mark};
pub use settings::{Mapping, Settings};
pub use writer::{Cells, Form, Writer};

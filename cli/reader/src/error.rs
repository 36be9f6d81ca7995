//! Why a file cannot be read at all. A bad cell is only a [`Fault`](crate::Fault).

use std::io;

use crate::limits::{MOST_COLUMNS, MOST_ROW_BYTES};

/// Why the reading stopped. Each message names the cause and what settles it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The source failed.
    #[error("{0}")]
    Read(#[from] io::Error),
    /// A workbook's rows could not be put in the temporary folder.
    #[error("no room for a temporary file: {0}")]
    Scratch(io::Error),
    /// The file is of a kind that is not read, or is damaged or too large.
    #[error("{0}")]
    Format(String),
    /// No line names the columns.
    #[error("{0}")]
    NoHeader(String),
    /// The columns, their units or their numbers can be read in no way, or in two.
    #[error("{0}")]
    Columns(String),
    /// A quoted cell that begins on this line has no end.
    #[error("line {0}: a quote (\") opens a cell and is never closed. Close it or remove it")]
    OpenQuote(u64),
    /// The row that begins on this line is too long.
    #[error(
        "line {0}: the row is longer than the limit of {limit} MiB. Is a quote (\") never closed?",
        limit = MOST_ROW_BYTES >> 20
    )]
    LongRow(u64),
    /// The row that begins on this line has too many cells.
    #[error("line {0}: the row has more than the limit of {MOST_COLUMNS} columns")]
    WideRow(u64),
}

impl Error {
    /// The same error, with the sheet that it is of and any note on the others.
    pub(crate) fn in_sheet(self, sheet: &str, others: Option<&str>) -> Self {
        let (Self::NoHeader(why) | Self::Columns(why)) = &self else { return self };
        let others = others.map_or(String::new(), |note| format!("\n  {note}"));
        Self::Columns(format!("sheet \"{sheet}\": {why}{others}"))
    }
}

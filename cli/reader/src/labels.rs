//! Rows inside a table that label its columns again, as where exports are joined.

use crate::encoding::decode;
use crate::header::Header;
use crate::heading::{Heading, Stated};
use crate::rows::Row;
use crate::spelling::{same_name, tidy};
use crate::{Column, Error, Scale};

/// What a cell that is no number says of its column.
#[derive(Clone, Copy, PartialEq)]
enum Label {
    /// Nothing, as with `Bad Input`.
    None,
    /// The heading or the unit that the column has already.
    Same,
    /// One letter, which may be another unit or a historian's code, such as F for failed.
    Letter,
    /// Another heading or unit.
    Other,
}

/// The last cell of each column in use, and what it was. An outage repeats one for many rows.
pub struct Labels(Vec<(Vec<u8>, Label)>);

impl Labels {
    pub fn new(columns: usize) -> Self {
        Self(vec![(Vec::new(), Label::None); columns])
    }

    /// Whether a row with no number is the header or its units again. If it names other columns or
    /// units, what follows it would be misread.
    pub fn repeat(&mut self, row: Row, header: &Header, columns: &[Column]) -> Result<bool, Error> {
        for (column, (last, label)) in columns.iter().zip(&mut self.0) {
            let cell = row.cell(column.index);
            if cell != last {
                cell.clone_into(last);
                *label = read(&tidy(&decode(cell, header.encoding)), column, header, columns);
            }
        }
        let count = |wanted| self.0.iter().filter(|(_, label)| *label == wanted).count();
        let same = count(Label::Same);
        if count(Label::Other) > 0 || (count(Label::Letter) > 0 && same > 0) {
            return Err(Error::Columns(format!(
                "line {}: a second header names other columns or units. Split the file there",
                row.line
            )));
        }
        Ok(2 * same > columns.len())
    }
}

fn read(text: &str, own: &Column, header: &Header, all: &[Column]) -> Label {
    let heads = |column: &Column| same_name(&header.names[column.index], text);
    if !text.contains(char::is_alphanumeric) {
        Label::None
    } else if heads(own) || Stated::in_text(text, own.meaning) == Stated::Known(own.scale) {
        Label::Same
    } else if Scale::is_any(text) {
        if text.len() == 1 { Label::Letter } else { Label::Other }
    } else if all.iter().any(heads) || Heading::read(text).is_some_and(|h| h.unit.is_known()) {
        Label::Other
    } else {
        Label::None
    }
}

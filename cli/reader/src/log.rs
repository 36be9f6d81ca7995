//! An open file, read block by block.

use std::io::Read;

use encoding_rs::Encoding;
use ionprod_units::Quantity;

use crate::block::{Block, Kind};
use crate::columns::Choice;
use crate::decimal::Decimals;
use crate::encoding::{BOM, decode};
use crate::header::Header;
use crate::labels::Labels;
use crate::number::{self, Number};
use crate::rows::{Cursor, Row, Window};
use crate::spelling::tidy;
use crate::{Column, Error, Fault, Form, Mark, Meaning, Settings};

/// The first cell of a row of sums, which is no state of water.
const TOTALS: [&str; 7] = ["total", "totals", "subtotal", "grand total", "sum", "summe", "gesamt"];

/// A table whose form and columns are known.
pub struct Log<'a> {
    window: Window<Box<dyn Read + 'a>>,
    cursor: Cursor,
    table: Table,
    pub(crate) form: Form,
    pub(crate) warnings: Vec<String>,
}

/// What makes sense of a row.
struct Table {
    header: Header,
    columns: Vec<Column>,
    /// The last line of the header and its units.
    last_label: u64,
    /// The columns before the added ones.
    width: usize,
    sheet: Option<String>,
    decimals: Decimals,
    labels: Labels,
    /// The cells of the row at hand, one for each of `columns`.
    cells: Vec<Result<Number, Fault>>,
    totals: u64,
}

impl<'a> Log<'a> {
    pub(crate) fn new(
        window: Window<Box<dyn Read + 'a>>,
        header: Header,
        settings: &Settings,
        sheet: Option<String>,
    ) -> Result<Self, Error> {
        let Choice { columns, last_line, warnings } = header.choose(settings)?;
        let (encoding, separator, is_sheet) = (header.encoding, header.separator, sheet.is_some());
        let mut table = Table {
            decimals: Decimals::new(settings.mark, separator, columns.len()),
            labels: Labels::new(columns.len()),
            last_label: last_line,
            width: header.names.len(),
            cells: Vec::new(),
            totals: 0,
            header,
            columns,
            sheet,
        };
        let mut cursor = Cursor::new(separator);
        table.study(&window, &mut cursor)?;
        cursor.rewind();
        let mark = if is_sheet { Mark::Point } else { table.decimals.for_writing() };
        // Without the mark, Excel would take UTF-8 for a code page.
        let adds_bom = is_sheet && !window.bytes().is_ascii();
        let form = Form { encoding, separator, mark, adds_bom };
        Ok(Self { window, cursor, table, form, warnings })
    }

    /// How the file is written. For a workbook, how its CSV is.
    pub fn form(&self) -> Form {
        self.form
    }

    /// The columns that are used, in the file's order. No two have one meaning.
    pub fn columns(&self) -> &[Column] {
        &self.table.columns
    }

    /// Every heading.
    pub fn headings(&self) -> &[String] {
        &self.table.header.names
    }

    /// The line of the header, from 1.
    pub fn header_line(&self) -> u64 {
        self.table.header.line
    }

    /// The sheet that is read, if the file is a workbook.
    pub fn sheet(&self) -> Option<&str> {
        self.table.sheet.as_deref()
    }

    /// What the user should know of the columns and sheets that are not used.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The rows of totals that have been passed over.
    pub fn totals(&self) -> u64 {
        self.table.totals
    }

    /// Fills a block with the next rows. False once there are none.
    pub fn read(&mut self, block: &mut Block) -> Result<bool, Error> {
        let table = &mut self.table;
        block.clear(table.columns.len());
        while !block.is_full()
            && let Some(row) = self.cursor.next(&mut self.window)?
        {
            let kind = table.classify(row, block.rows())?;
            block.keep(row, kind, table.width);
            if let Kind::Data(_) = kind {
                table.witness(row);
                table.store(row, block)?;
            }
        }
        Ok(!block.is_empty())
    }
}

impl Table {
    fn encoding(&self) -> &'static Encoding {
        self.header.encoding
    }

    /// Learns the decimal mark and the width from the start of the file. Whatever would stop the
    /// reading there does so now, before anything is written.
    fn study(&mut self, window: &Window<impl Read>, cursor: &mut Cursor) -> Result<(), Error> {
        while let Some(row) = cursor.peek(window)? {
            if self.classify(row, 0)? == Kind::Data(0) {
                self.width = self.width.max(row.width());
                self.witness(row);
                self.witness_the_rest(row);
            }
        }
        cursor.rewind();
        let mut block = Block::default();
        while let Some(row) = cursor.peek(window)? {
            if self.classify(row, 0)? == Kind::Data(0) {
                block.clear(self.columns.len());
                self.store(row, &mut block)?;
            }
        }
        self.totals = 0;
        Ok(())
    }

    /// What a row is. The cells of a row of data, which gets this index, are read on the way.
    fn classify(&mut self, row: Row, index: usize) -> Result<Kind, Error> {
        let without_data = if row.width() > 1 { Kind::Inside } else { Kind::Outside };
        if row.line <= self.last_label {
            return Ok(match row.line.cmp(&self.header.line) {
                std::cmp::Ordering::Less => Kind::Outside,
                std::cmp::Ordering::Equal => Kind::Header,
                std::cmp::Ordering::Greater => without_data,
            });
        }
        let Some(first) = row.cells().find(|cell| !cell.is_empty()) else {
            return Ok(without_data);
        };
        let encoding = self.encoding();
        self.cells.clear();
        self.cells.extend(self.columns.iter().map(|c| number::read(row.cell(c.index), encoding)));

        let label = first.strip_suffix(b":").unwrap_or(first);
        if TOTALS.iter().any(|total| label.eq_ignore_ascii_case(total.as_bytes())) {
            self.totals += 1;
            return Ok(without_data);
        }
        if self.cells.iter().all(Result::is_err) {
            let is_comment = first.starts_with(b"# ") || first.starts_with(b"```");
            // Such as "End of report". A time alone is a row whose readings are missing.
            let is_remark = row.width() == 1
                && self.columns[0].index > 0
                && (first.starts_with(b"#") || !first.iter().any(u8::is_ascii_digit));
            if is_comment || is_remark || row.raw.trim_ascii() == BOM {
                return Ok(Kind::Outside);
            }
            if self.labels.repeat(row, &self.header, &self.columns)? {
                return Ok(without_data);
            }
        }
        Ok(Kind::Data(index))
    }

    /// Whether a cell is a workbook's own number, in which nothing is in doubt.
    fn is_exact(&self, row: Row, index: usize) -> bool {
        self.sheet.is_some() && !row.is_quoted(index)
    }

    fn witness(&mut self, row: Row) {
        for (i, (column, &cell)) in self.columns.iter().zip(&self.cells).enumerate() {
            if let Ok(number) = cell
                && column.meaning != Meaning::Source
                && !self.is_exact(row, column.index)
            {
                self.decimals.witness(Some(i), number);
            }
        }
    }

    /// Weaker evidence of the decimal mark.
    fn witness_the_rest(&mut self, row: Row) {
        for index in 0..row.width() {
            let number = number::read(row.cell(index), self.encoding());
            let (Ok(number), false) = (number, self.is_exact(row, index)) else { continue };
            match self.columns.iter().find(|column| column.index == index) {
                None => self.decimals.witness(None, number),
                Some(column) if column.meaning == Meaning::Quantity(Quantity::Temperature) => {
                    self.decimals.witness_temperature(number);
                }
                Some(_) => {}
            }
        }
    }

    /// Whether a row has cells past the header's, as when a comma in a number splits it. Empty
    /// ones are harmless only if they are the file's habit or cannot come of such a comma.
    fn is_shifted(&self, row: Row) -> bool {
        let Header { names, usual_width, separator, .. } = &self.header;
        row.width() > names.len()
            && self.sheet.is_none()
            && (row.cells().skip(names.len()).any(|cell| !cell.is_empty())
                || (*separator == b',' && row.width() > *usual_width))
    }

    fn store(&mut self, row: Row, block: &mut Block) -> Result<(), Error> {
        let is_shifted = self.is_shifted(row);
        block.line_numbers.push(row.line);
        for (i, (column, &cell)) in self.columns.iter().zip(&self.cells).enumerate() {
            let text = || tidy(&decode(row.cell(column.index), self.header.encoding));
            let value = match cell {
                _ if column.meaning == Meaning::Source => {
                    block.sources.push(text());
                    Some(Err(Fault::Text))
                }
                _ if is_shifted => Some(Err(Fault::Shifted)),
                Ok(Number::Marked(_, x) | Number::TwoWays { decimal: x, .. })
                    if self.is_exact(row, column.index) =>
                {
                    Some(Ok(x))
                }
                Ok(number) => self.decimals.value(i, number),
                Err(fault) => Some(Err(fault)),
            };
            block.numbers[i].push(value.ok_or_else(|| two_ways(row.line, column, &text(), cell))?);
        }
        Ok(())
    }
}

fn two_ways(line: u64, column: &Column, text: &str, cell: Result<Number, Fault>) -> Error {
    let advice = match cell {
        Ok(Number::TwoWays { mark, decimal, grouped }) => {
            format!(
                ": add --decimal {mark} for {decimal}, or --decimal {} for {grouped}",
                mark.other()
            )
        }
        _ => String::new(),
    };
    Error::Columns(format!(
        "line {line}: \"{text}\" in column \"{}\" reads two ways{advice}",
        column.name
    ))
}

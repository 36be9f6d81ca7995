//! An open file, read block by block.

use std::io::Read;

use encoding_rs::Encoding;

use crate::below_limit;
use crate::block::{Block, Kind};
use crate::columns::Layout;
use crate::decimal::Decimals;
use crate::encoding::decode;
use crate::header::Header;
use crate::lines::{Line, Lines, Passed};
use crate::number::{self, Number};
use crate::rows::{Cursor, Row, Window};
use crate::spelling::{single_spaced, tidy};
use crate::split::BLANKS;
use crate::widths::{Widths, check_aligned};
use crate::{Column, Error, Fault, Form, Mark, Meaning, Settings};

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
    layout: Layout,
    lines: Lines,
    widths: Widths,
    /// The columns before the added ones.
    width: usize,
    sheet: Option<String>,
    decimals: Decimals,
    uses_limits: bool,
    /// The column whose cells are kept as the rows' labels, if any is.
    label_place: Option<usize>,
    /// The cells of the row at hand, one for each of the columns in use.
    cells: Vec<Result<Number, Fault>>,
}

impl<'a> Log<'a> {
    pub(crate) fn new(
        window: Window<Box<dyn Read + 'a>>,
        header: Header,
        settings: &Settings,
        sheet: Option<String>,
    ) -> Result<Self, Error> {
        let (encoding, separator, is_sheet) = (header.encoding, header.separator, sheet.is_some());
        let mut layout = Layout::new(header, settings)?;
        let warnings = std::mem::take(&mut layout.notes);
        let mut table = Table {
            decimals: Decimals::new(settings.mark, separator, layout.columns.len()),
            uses_limits: settings.uses_limits,
            label_place: settings.keeps_labels.then(|| layout.header.first_column()),
            lines: Lines::new(&layout),
            widths: Widths::default(),
            width: layout.header.names.len(),
            cells: Vec::new(),
            layout,
            sheet,
        };
        let mut cursor = Cursor::new(separator, encoding);
        table.study(&window, &mut cursor)?;
        let mark = if is_sheet { Mark::Point } else { table.decimals.for_writing() };
        // Without the mark, Excel would take UTF-8 for a code page.
        let adds_bom = is_sheet && !window.bytes().is_ascii();
        let form = Form { encoding, separator, mark, adds_bom, recodes: false };
        Ok(Self { window, cursor, table, form, warnings })
    }

    /// How the file is written. For a workbook, how its CSV is.
    pub fn form(&self) -> Form {
        self.form
    }

    /// The columns that are used, in the file's order. No two have one meaning.
    pub fn columns(&self) -> &[Column] {
        &self.table.layout.columns
    }

    /// Every heading.
    pub fn headings(&self) -> &[String] {
        &self.table.layout.header.names
    }

    /// The heading of the column of labels: the first that is not empty.
    pub fn label_heading(&self) -> &str {
        let header = &self.table.layout.header;
        header.spellings.get(header.first_column()).map_or("", String::as_str)
    }

    /// A row's text in that column. [`Settings::keeps_labels`] must be set.
    pub fn label(&self, block: &Block, row: usize) -> String {
        single_spaced(&decode(block.label(row), self.table.encoding()))
    }

    /// The line of the header, from 1. A file whose columns are named by place may have none.
    pub fn header_line(&self) -> Option<u64> {
        Some(self.table.layout.header.line).filter(|&line| line > 0)
    }

    /// The count, in words, of the columns of numbers that are not used, unless a warning has it.
    pub fn unused_columns(&self) -> Option<&str> {
        self.table.layout.unused.as_deref()
    }

    /// The sheet that is read, if the file is a workbook.
    pub fn sheet(&self) -> Option<&str> {
        self.table.sheet.as_deref()
    }

    /// What the user should know of the columns and sheets that are not used.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// What the user should know of the lines that have been read, such as those passed over.
    pub fn notes_on_lines(&self) -> impl Iterator<Item = String> {
        self.table.lines.notes()
    }

    /// Fills a block with the next rows. False once there are none.
    pub fn read(&mut self, block: &mut Block) -> Result<bool, Error> {
        let table = &mut self.table;
        block.clear(table.layout.columns.len());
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
        self.layout.header.encoding
    }

    /// Learns the decimal mark and the widths from the start of the file. Whatever would stop the
    /// reading there does so now, before anything is written.
    fn study(&mut self, window: &Window<impl Read>, cursor: &mut Cursor) -> Result<(), Error> {
        let (mut widths, mut has_doubts) = (Vec::new(), false);
        self.each_row_of_data(window, cursor, |table, row| {
            widths.push(row.width());
            has_doubts |= table.cells.iter().any(|cell| matches!(cell, Ok(Number::TwoWays { .. })));
            table.witness(row);
            table.witness_the_rest(row);
            Ok(())
        })?;
        self.width = widths.iter().copied().fold(self.width, usize::max);
        self.widths = Widths::new(widths, &self.layout);
        if !has_doubts {
            return Ok(());
        }
        let mut block = Block::default();
        self.each_row_of_data(window, cursor, |table, row| {
            block.clear(table.layout.columns.len());
            table.store(row, &mut block)
        })
    }

    /// Goes through the start of the file, and back to its first line.
    fn each_row_of_data(
        &mut self,
        window: &Window<impl Read>,
        cursor: &mut Cursor,
        mut visit: impl FnMut(&mut Self, Row) -> Result<(), Error>,
    ) -> Result<(), Error> {
        while let Some(row) = cursor.peek(window)? {
            if self.classify(row, 0)? == Kind::Data(0) {
                visit(self, row)?;
            }
        }
        cursor.rewind();
        self.lines = Lines::new(&self.layout);
        Ok(())
    }

    /// What a row gets in the added columns. The cells of a row of data, which gets this index, are
    /// read on the way.
    fn classify(&mut self, row: Row, index: usize) -> Result<Kind, Error> {
        let (layout, encoding) = (&self.layout, self.encoding());
        self.cells.clear();
        self.cells.extend(layout.columns.iter().map(|c| number::read(row.cell(c.index), encoding)));
        let line = self.lines.judge(row, layout, &self.cells)?;
        if line == Line::Data || (line == Line::Units && row.line == layout.last_label) {
            check_aligned(row, layout)?;
        }
        Ok(match line {
            Line::Data => Kind::Data(index),
            Line::Header => Kind::Header,
            _ if row.width() == 1 || row.line < layout.header.line => Kind::Outside,
            Line::Passed(Passed::Comment) => Kind::Outside,
            Line::Passed(_) if layout.header.separator == BLANKS => Kind::Outside,
            Line::Units | Line::Passed(_) => Kind::Inside,
        })
    }

    /// Whether a cell is a workbook's own number, in which nothing is in doubt.
    fn is_exact(&self, row: Row, index: usize) -> bool {
        self.sheet.is_some() && !row.is_quoted(index)
    }

    fn witness(&mut self, row: Row) {
        for (i, (column, &cell)) in self.layout.columns.iter().zip(&self.cells).enumerate() {
            if let Ok(number) = cell
                && column.meaning.is_numeric()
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
            match self.layout.columns.iter().find(|column| column.index == index) {
                None => self.decimals.witness(None, number),
                Some(column) if column.meaning == Meaning::TEMPERATURE => {
                    self.decimals.witness_temperature(number);
                }
                Some(_) => {}
            }
        }
    }

    fn store(&mut self, row: Row, block: &mut Block) -> Result<(), Error> {
        // A sheet's rows end with their last cell that is filled.
        let spoiled = self.sheet.is_none().then(|| self.widths.fault(row, &self.layout)).flatten();
        block.line_numbers.push(row.line);
        self.label_place.inspect(|&index| block.keep_label(row.cell(index)));
        let encoding = self.encoding();
        for (i, (column, &cell)) in self.layout.columns.iter().zip(&self.cells).enumerate() {
            let text = || tidy(&decode(row.cell(column.index), encoding));
            let value = match cell {
                _ if column.meaning == Meaning::Source => {
                    block.sources.push(text());
                    Some(Err(Fault::Text))
                }
                _ if matches!(spoiled, Some((Fault::Shifted, _))) => Some(Err(Fault::Shifted)),
                Ok(_) if spoiled == Some((Fault::CutShort, column.index)) => {
                    Some(Err(Fault::CutShort))
                }
                Err(_) if spoiled.is_some() && column.index >= row.width() => {
                    Some(Err(Fault::Missing))
                }
                Ok(Number::Marked(_, x) | Number::TwoWays { decimal: x, .. })
                    if self.is_exact(row, column.index) =>
                {
                    Some(Ok(x))
                }
                Ok(number) => self.decimals.value(i, number),
                Err(fault @ (Fault::Bound | Fault::Text)) if column.meaning.is_of_sample() => {
                    let found = below_limit::limit(row.cell(column.index), encoding, fault);
                    let limit = match found {
                        Ok(limit) if self.uses_limits => (self.decimals.value(i, limit))
                            .ok_or_else(|| two_ways(row.line, column, &text(), found))?,
                        _ => found.map(Number::plainest),
                    };
                    Some(limit.and_then(|limit| Err(Fault::Below(limit))))
                }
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

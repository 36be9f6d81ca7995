//! Some rows of a file: their numbers by column, and their bytes for writing back.

use crate::number::Fault;
use crate::rows::Row;

/// The most rows of data in a block.
const ROWS: usize = 2048;
/// A block also ends once it stands for this much output, so that long rows take no more memory.
const BYTES: usize = 1 << 19;

/// What a line gets in the added columns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Nothing: it is a title, a comment or empty.
    Outside,
    /// Their titles.
    Header,
    /// Empty cells: it is in the table but holds no data.
    Inside,
    /// The results of the block's row of data with this index.
    Data(usize),
}

pub struct Line {
    pub kind: Kind,
    /// The cells that it lacks before the added columns.
    pub missing_cells: usize,
    /// Where the added cells go, and where it ends, among the block's bytes.
    cut: usize,
    end: usize,
}

/// Consecutive rows. Use one block again and again, and reading allocates nothing.
#[derive(Default)]
pub struct Block {
    bytes: Vec<u8>,
    lines: Vec<Line>,
    size: usize,
    pub(crate) numbers: Vec<Vec<Result<f64, Fault>>>,
    pub(crate) sources: Vec<String>,
    pub(crate) line_numbers: Vec<u64>,
    /// The rows' labels, one after another, and where each ends.
    labels: Vec<u8>,
    label_ends: Vec<usize>,
}

impl Block {
    /// The number of rows of data.
    pub fn rows(&self) -> usize {
        self.line_numbers.len()
    }

    /// The cells of one of [`Log::columns`](crate::Log::columns), in the column's own unit.
    pub fn numbers(&self, column: usize) -> &[Result<f64, Fault>] {
        &self.numbers[column]
    }

    /// The same cells, so that a caller can put in substitutes for those that hold no number.
    pub fn numbers_mut(&mut self, column: usize) -> &mut [Result<f64, Fault>] {
        &mut self.numbers[column]
    }

    /// The text of a row's cell in the column of sources, if there is such a column.
    pub fn source(&self, row: usize) -> Option<&str> {
        self.sources.get(row).map(String::as_str)
    }

    /// The line of the file on which a row begins, from 1.
    pub fn line_number(&self, row: usize) -> u64 {
        self.line_numbers[row]
    }

    pub(crate) fn clear(&mut self, columns: usize) {
        self.bytes.clear();
        self.lines.clear();
        self.size = 0;
        self.numbers.resize(columns, Vec::new());
        self.numbers.iter_mut().for_each(Vec::clear);
        self.sources.clear();
        self.line_numbers.clear();
        self.labels.clear();
        self.label_ends.clear();
    }

    pub(crate) fn keep_label(&mut self, cell: &[u8]) {
        self.labels.extend_from_slice(cell);
        self.label_ends.push(self.labels.len());
    }

    pub(crate) fn label(&self, row: usize) -> &[u8] {
        let start = row.checked_sub(1).map_or(0, |above| self.label_ends[above]);
        &self.labels[start..self.label_ends[row]]
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    pub(crate) fn is_full(&self) -> bool {
        self.lines.len() >= ROWS || self.size >= BYTES
    }

    /// Keeps a row of a table with `width` columns. Cells past those will follow the added ones,
    /// so that they never stand where a result is expected.
    pub(crate) fn keep(&mut self, row: Row, kind: Kind, width: usize) {
        let missing_cells =
            if kind == Kind::Outside { 0 } else { width.saturating_sub(row.width()) };
        let cut = self.bytes.len() + row.end_of(width);
        self.bytes.extend_from_slice(row.raw);
        self.size += row.raw.len() + missing_cells;
        self.lines.push(Line { kind, missing_cells, cut, end: self.bytes.len() });
    }

    /// Each line, with its bytes before and after the added cells.
    pub(crate) fn lines(&self) -> impl Iterator<Item = (&Line, &[u8], &[u8])> {
        let mut start = 0;
        self.lines.iter().map(move |line| {
            let before = &self.bytes[std::mem::replace(&mut start, line.end)..line.cut];
            (line, before, &self.bytes[line.cut..line.end])
        })
    }
}

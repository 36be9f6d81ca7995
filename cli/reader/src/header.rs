//! The row that names a table's columns, the rows of labels around it, and how messages cite it.

use std::fmt;

use encoding_rs::Encoding;

use crate::encoding::decode;
use crate::rows::Row;
use crate::spelling::{same_name, single_spaced, tidy};
use crate::survey::{Counts, Survey};
use crate::vocabulary::after_comment_mark;

pub struct Header {
    pub encoding: &'static Encoding,
    pub separator: u8,
    /// 0 if the file has no header, and its columns are named by their places.
    pub line: u64,
    /// Its cells as tidy text, to be matched.
    pub names: Vec<String>,
    /// Its cells as the file spells them, so that its code page can encode them again.
    pub spellings: Vec<String>,
    /// Between blanks: for each cell, whether just one blank follows it.
    pub narrow_gaps: Vec<bool>,
    /// The row right above it, if that has a text for most columns.
    pub above: Vec<String>,
    /// The rows between it and the first reading, with their lines. Numbers are `None`.
    pub below: Vec<(u64, Vec<Option<String>>)>,
    /// The number of cells that most rows below it have.
    pub usual_width: usize,
    pub survey: Survey,
    /// Whether a name that should head a column stands in a row of data.
    pub has_names_in_rows: bool,
}

impl Header {
    /// That of a file whose first line is data.
    pub fn none(separator: u8, encoding: &'static Encoding) -> Self {
        Self {
            encoding,
            separator,
            line: 0,
            names: Vec::new(),
            spellings: Vec::new(),
            narrow_gaps: Vec::new(),
            above: Vec::new(),
            below: Vec::new(),
            usual_width: 0,
            survey: Survey::default(),
            has_names_in_rows: false,
        }
    }

    pub fn of(row: Row, separator: u8, encoding: &'static Encoding) -> Self {
        let each = |change: fn(&str) -> String| {
            row.cells().map(|cell| change(&decode(cell, encoding))).collect()
        };
        let (names, spellings) = (each(tidy), each(single_spaced));
        let narrow_gaps = (0..row.width()).map(|index| row.has_narrow_gap(index)).collect();
        Self { line: row.line, names, spellings, narrow_gaps, ..Self::none(separator, encoding) }
    }

    /// Whether it is written as a comment, and a comment has a cell for each of its columns.
    pub fn is_comment_like(&self, comment: Row) -> bool {
        let is_marked = |name: &String| after_comment_mark(name.as_bytes()).is_some();
        self.names.first().is_some_and(is_marked) && comment.width() >= self.names.len()
    }

    /// A column's cells in the rows around the header.
    pub fn labels(&self, index: usize) -> impl Iterator<Item = &str> {
        let below = self.below.iter().filter_map(move |(_, cells)| cells.get(index)?.as_deref());
        self.above.get(index).map(String::as_str).into_iter().chain(below)
    }

    /// The first column that has a heading or any text in the first rows.
    pub fn first_column(&self) -> usize {
        let is_filled = |(name, it): (&String, &Counts)| {
            !name.is_empty() || it.numbers + it.times + it.words > 0
        };
        self.names.iter().zip(&self.survey.columns).position(is_filled).unwrap_or(0)
    }

    /// A column as messages name it.
    pub fn name(&self, index: usize) -> String {
        match &self.spellings[index] {
            name if name.is_empty() => format!("#{}", index + 1),
            name => name.chars().take(80).collect(),
        }
    }

    /// Some columns for a message, and the count of any others: `"a", "b" and 3 more`.
    pub fn some_of(&self, indices: &[usize], last_word: &str) -> String {
        let (named, others) = indices.split_at(indices.len().min(4));
        let mut all: Vec<_> = named.iter().map(|&i| format!("\"{}\"", self.name(i))).collect();
        all.extend((!others.is_empty()).then(|| format!("{} more", others.len())));
        match all.pop() {
            Some(last) if !all.is_empty() => format!("{} {last_word} {last}", all.join(", ")),
            only => only.unwrap_or_default(),
        }
    }

    /// The flag that gives a column a meaning.
    pub fn flag(&self, index: usize, words: impl fmt::Display) -> String {
        let name = self.name(index);
        let is_sure = name == self.spellings[index]
            && self.names.iter().filter(|other| same_name(other, &self.names[index])).count() == 1;
        let name = if is_sure && !name.contains('"') { name } else { format!("#{}", index + 1) };
        format!("--column \"{name}={words}\"")
    }

    /// The flags that give a column this meaning, or leave it alone.
    pub fn use_or_ignore(&self, index: usize, words: impl fmt::Display) -> String {
        format!("Add {}, or {}", self.flag(index, words), self.flag(index, "ignore"))
    }

    /// The header, for a message.
    pub fn listed(&self) -> String {
        if self.line == 0 {
            return format!("The file has no header, and {} columns", self.names.len());
        }
        let names: Vec<_> = (0..self.names.len().min(12)).map(|i| self.name(i)).collect();
        let more = if self.names.len() > names.len() { ", ..." } else { "" };
        format!("Line {} has \"{}\"{more}", self.line, names.join("\", \""))
    }
}

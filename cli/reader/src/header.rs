//! The row that names a table's columns, the lines around it, and how messages cite it.

use std::fmt;

use crate::content::{Content, Line};
use crate::spelling::tidy;
use crate::split::BLANKS;
use crate::survey::Survey;

pub struct Header {
    pub separator: u8,
    pub is_sheet: bool,
    /// Its number is 0 if the file has no header, and its columns are named by their places.
    pub line: Line,
    /// Its cells as tidy text, to be matched.
    pub names: Vec<String>,
    /// The lines above it, and those between it and the first row of data.
    pub above: Vec<Line>,
    pub below: Vec<Line>,
    pub survey: Survey,
    /// The first column that has a heading or any text in the first rows.
    pub first_column: usize,
}

/// Whether a line right below the header is part of it. Among units, `1` and `N/A` are no readings.
fn is_label(line: &Line) -> bool {
    let is_code = |&at: &usize| line.text(at).contains(char::is_alphanumeric);
    let readings = line.filled().filter(|&at| line.content(at) != Content::Words).filter(is_code);
    line.count(Content::Time) == 0 && readings.count() < line.units().max(1)
}

impl Header {
    /// `above` are the first lines of the file, and the header is the one at `place`. A sheet's
    /// lines end with their last filled cell, so its table is as wide as the widest.
    pub fn new(mut above: Vec<Line>, place: Option<usize>, separator: u8, is_sheet: bool) -> Self {
        let mut below = above.split_off(place.map_or(0, |place| place + 1));
        let mut line = above.pop().unwrap_or_default();
        let widest = below.iter().map(|line| line.texts.len()).max().unwrap_or(0);
        let labels = below.iter().take_while(|line| place.is_some() && is_label(line)).count();
        let survey = Survey::of(&below.split_off(labels));
        let least_width = if is_sheet { widest } else { place.map_or(survey.usual_width, |_| 0) };
        line.texts.resize(line.texts.len().max(least_width), String::new());
        let names: Vec<_> = line.texts.iter().map(|text| tidy(text)).collect();
        let is_filled = |&at: &usize| !names[at].is_empty() || survey.column(at).filled() > 0;
        let first_column = (0..names.len()).find(is_filled).unwrap_or(0);
        Self { separator, is_sheet, line, names, above, below, survey, first_column }
    }

    /// The number of its last line, with the labels below it.
    pub fn last_line(&self) -> u64 {
        self.below.last().unwrap_or(&self.line).number
    }

    /// The lines whose cells are part of the headings: all around the header but its titles. A
    /// comment, or a line between blanks, has columns only if it has a cell for each.
    pub fn labels(&self) -> impl Iterator<Item = &Line> {
        let above = self.above.iter().filter(|line| !line.is_title(self.first_column));
        above.chain(&self.below).filter(|line| {
            line.texts.len() == self.names.len() || !(line.is_marked() || self.separator == BLANKS)
        })
    }

    /// A column as messages name it.
    pub fn name(&self, index: usize) -> String {
        match self.line.text(index) {
            "" => format!("#{}", index + 1),
            name => name.chars().take(80).collect(),
        }
    }

    /// Some columns for a message, and the count of any others: `"a", "b" and 3 more`.
    pub fn some_of(&self, indices: &[usize], last_word: &str) -> String {
        let (named, others) = indices.split_at(indices.len().min(12));
        let mut all: Vec<_> = named.iter().map(|&i| format!("\"{}\"", self.name(i))).collect();
        all.extend((!others.is_empty()).then(|| format!("{} more", others.len())));
        match all.pop() {
            Some(last) if !all.is_empty() => format!("{} {last_word} {last}", all.join(", ")),
            only => only.unwrap_or_default(),
        }
    }

    /// What follows a flag for a column: its heading, or its place if that would not do, and words.
    pub fn argument(&self, index: usize, words: impl fmt::Display) -> String {
        let name = self.name(index);
        let alike = self.line.texts.iter().filter(|other| other.eq_ignore_ascii_case(&name));
        let is_sure = alike.take(2).count() == 1 && !name.contains('"');
        format!("\"{}={words}\"", if is_sure { name } else { format!("#{}", index + 1) })
    }

    /// The flag that gives a column a meaning.
    pub fn flag(&self, index: usize, words: impl fmt::Display) -> String {
        format!("--column {}", self.argument(index, words))
    }
}

//! Choosing the columns to use, and their units.

mod amounts;
mod candidates;
mod checks;
mod problems;
mod unused;

use std::fmt;

use crate::header::Header;
use crate::heading::Heading;
use crate::split::BLANKS;
use crate::vocabulary::after_comment_mark;
use crate::{Error, Meaning, Scale, Settings};
use candidates::{candidates, label_rows, needed};
use checks::Checks;
pub use problems::PIVOT;
use problems::Problems;
use unused::Unused;

const MOST_LABEL_COLUMNS: usize = 4;

/// A column that is used.
#[derive(Clone, Debug)]
pub struct Column {
    /// Its heading, or its place if it has none.
    pub name: String,
    /// What it holds.
    pub meaning: Meaning,
    /// Its unit.
    pub scale: Scale,
    pub(crate) index: usize,
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let raw = if self.meaning.is_raw() { "raw " } else { "" };
        write!(f, "\"{}\" as {raw}{}", self.name, self.meaning)?;
        if self.scale == Scale::None { Ok(()) } else { write!(f, " in {}", self.scale) }
    }
}

/// What a header comes to.
pub struct Layout {
    pub header: Header,
    pub columns: Vec<Column>,
    /// The places of the columns of readings, and of the first columns of times.
    pub numeric: Vec<usize>,
    pub times: Vec<usize>,
    /// The columns in which a row may have a label: those times, and the first few before a
    /// reading.
    pub label_places: Vec<usize>,
    /// The last line of the header and of its units.
    pub last_label: u64,
    /// What the user should know of the columns.
    pub notes: Vec<String>,
    /// The count of the columns of numbers that are not used, if no note has it.
    pub unused: Option<String>,
}

impl Layout {
    /// Decides what each column is, or says all that keeps this from being done.
    pub fn new(mut header: Header, settings: &Settings) -> Result<Self, Error> {
        let mut problems = Problems::default();
        let (mut all, is_mapped) = candidates(&header, settings, &mut problems);
        let (count, units) = label_rows(&header, &all);
        header.below.truncate(count);
        let last_label = units.map_or(header.line, |row| header.below[row].0);
        let units = units.map(|row| header.below[row].1.clone()).unwrap_or_default();
        // Other lines may stand among the labels, and have nothing to say of a column.
        let (separator, width) = (header.separator, header.names.len());
        header.below.retain(|(line, cells)| {
            let mut filled = cells.iter().flatten().filter(|cell| !cell.is_empty());
            let is_comment = |first: &String| after_comment_mark(first.as_bytes()).is_some();
            let is_remark = filled.next().is_none_or(is_comment)
                || (filled.next().is_none() && cells[0].as_deref() != Some(""));
            *line == last_label || (!is_remark && (separator != BLANKS || cells.len() == width))
        });
        let read = |(index, name): (usize, &String)| {
            let below = units.get(index).and_then(Option::as_deref).unwrap_or("");
            let labels = header.labels(index).filter(|&label| label != below);
            let mut heading = Heading::read(name, below, labels);
            heading.has_sample = settings.has_sample();
            heading
        };
        let headings: Vec<_> = header.names.iter().enumerate().map(read).collect();
        all.retain_mut(|c| c.weigh(&headings[c.index]));
        let used = needed(&all, settings);
        let mut unused = Unused::sort(&header, &headings, &is_mapped, &used, settings);

        let mut checks =
            Checks { header: &header, headings: &headings, settings, problems, notes: vec![] };
        checks.complete(&used, &mut unused);
        let columns = checks.distinct(&used).into_iter().filter_map(|c| {
            let (index, meaning) = (c.index, c.as_read(&headings[c.index]));
            Some(Column { name: header.name(index), meaning, scale: checks.scale(&c)?, index })
        });
        let columns: Vec<_> = columns.collect();
        let (Checks { problems, mut notes, .. }, note) = (checks, unused.note(&header, &headings));
        problems.check(&header, note.as_ref())?;

        let others = unused.count_of_others().filter(|_| note.is_none());
        notes.extend(note);
        notes.extend(amounts::cautions(&header, &headings, &used, settings));
        notes.extend(unused.cautions(&header, &used, settings));
        let numeric: Vec<_> =
            columns.iter().filter(|it| it.meaning.is_numeric()).map(|it| it.index).collect();
        // A date and a time of day are enough to know a row by.
        let times: Vec<_> = unused.times.into_iter().take(2).collect();
        let before = numeric.first().map_or(1, |&first| first.clamp(1, MOST_LABEL_COLUMNS));
        let label_places =
            (0..before).chain(times.iter().copied().filter(|&it| it >= before)).collect();
        Ok(Self {
            header,
            columns,
            numeric,
            times,
            label_places,
            last_label,
            notes,
            unused: others,
        })
    }
}

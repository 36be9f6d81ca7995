//! Finding the header, and with it the separator and the code page.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::Read;

use encoding_rs::Encoding;

use crate::encoding::decode;
use crate::heading::Heading;
use crate::limits::MOST_TITLE_ROWS;
use crate::rows::{Cursor, Row, Window};
use crate::spelling::{single_spaced, tidy};
use crate::{Error, Settings, number};

/// The separators that are tried, in order.
pub const SEPARATORS: &[u8] = b",;\t|";
/// The rows below the header that are kept, as they may hold units.
const ROWS_BELOW: usize = 4;

/// The row that is likeliest to name the columns.
pub struct Header {
    pub encoding: &'static Encoding,
    pub separator: u8,
    pub line: u64,
    /// Its cells as tidy text, to be matched.
    pub names: Vec<String>,
    /// Its cells as the file spells them, so that its code page can encode them again.
    pub spellings: Vec<String>,
    /// The rows of text right below it, with their lines. Numbers are left out.
    pub below: Vec<(u64, Vec<Option<String>>)>,
    /// The number of cells that most rows below it have.
    pub usual_width: usize,
}

/// How much a row looks like a header. The fields are in order of weight.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Likeness {
    mapped: usize,
    known: usize,
    texts: usize,
}

/// The separator that a first line such as `sep=;` declares.
pub fn declared_separator(start: &[u8]) -> Option<u8> {
    let start = start.strip_prefix(crate::encoding::BOM).unwrap_or(start);
    let (word, rest) = start.strip_prefix(b"\"").unwrap_or(start).split_at_checked(4)?;
    let separator =
        rest.first().copied().filter(|&byte| byte == b'\t' || byte.is_ascii_punctuation());
    separator.filter(|byte| word.eq_ignore_ascii_case(b"sep=") && !b"\".+-".contains(byte))
}

/// A row's cells as tidy text, and `None` for those that are numbers.
pub fn texts(row: Row, encoding: &'static Encoding) -> Vec<Option<String>> {
    let text = |cell| number::read(cell, encoding).is_err().then(|| tidy(&decode(cell, encoding)));
    row.cells().map(text).collect()
}

/// Weighs rows as headers. A wide log repeats words such as `Good` in every row, and is tried in
/// many forms, so each text is looked up only once.
struct Judge<'a> {
    settings: &'a Settings,
    seen: BTreeMap<String, Likeness>,
}

impl Judge<'_> {
    fn row(&mut self, texts: &[Option<String>]) -> Likeness {
        let is_filled = |text: &Option<String>| text.as_deref() != Some("");
        let last = texts.iter().rposition(is_filled);
        // "Pressure (bar),155" above the table is a remark.
        let remark =
            last.filter(|&last| texts[last].is_none()).and_then(|last| last.checked_sub(1));
        let mut sum = Likeness::default();
        for (index, text) in texts.iter().enumerate() {
            let Some(text) = text else { continue };
            let cell = self.cell(text);
            sum.texts += cell.texts;
            if Some(index) != remark {
                sum.mapped += cell.mapped;
                sum.known += cell.known;
            }
        }
        sum
    }

    fn cell(&mut self, text: &str) -> Likeness {
        if let Some(&found) = self.seen.get(text) {
            return found;
        }
        let mut mappings = self.settings.mappings.iter();
        let mapped =
            mappings.find_map(|m| m.matches(text, false).or_else(|| m.matches(text, true)));
        let has_letters = text.chars().any(char::is_alphabetic);
        let own = || {
            let own = has_letters.then(|| Heading::read(text))??;
            self.settings.wants(own.meaning).then_some(own.unit)
        };
        let found = Likeness {
            mapped: usize::from(mapped.is_some()),
            known: mapped.or_else(own).map_or(0, |unit| 1 + usize::from(unit.is_known())),
            texts: usize::from(has_letters),
        };
        self.seen.insert(text.into(), found);
        found
    }
}

impl Header {
    /// The best header of those that each pairing of an encoding and a separator gives.
    pub fn find(
        window: &Window<impl Read>,
        encodings: &[&'static Encoding],
        separators: &[u8],
        settings: &Settings,
    ) -> Result<Self, Error> {
        let mut best: Option<(_, Self)> = None;
        let mut trouble = None;
        let mut judge = Judge { settings, seen: BTreeMap::new() };
        // Separators that are not in the file would each give one column, so only the first is tried.
        let is_there = |&(i, &byte): &(usize, &u8)| i == 0 || window.bytes().contains(&byte);
        for (_, &separator) in separators.iter().enumerate().filter(is_there) {
            let mut cursor = Cursor::new(separator);
            for &encoding in encodings {
                let (found, error) = Self::best_with(window, &mut cursor, encoding, &mut judge);
                trouble = trouble.or(error);
                if let Some((rank, header)) = found
                    && best.as_ref().is_none_or(|(best, _)| rank > *best)
                {
                    best = Some((rank, header));
                }
            }
        }
        match (best, trouble) {
            (Some(((likeness, ..), header)), trouble)
                if likeness.known > 0 || trouble.is_none() =>
            {
                Ok(header)
            }
            (_, Some(error)) => Err(error),
            (_, None) if number::trim(window.bytes()).is_empty() => {
                Err(Error::NoHeader("it is empty".into()))
            }
            (_, None) => Err(Error::NoHeader(format!(
                "none of its first {MOST_TITLE_ROWS} rows names the columns: add a header such as \
                 \"temperature [C],pressure [bar]\""
            ))),
        }
    }

    /// The likeliest header with its rank, and whatever ended the search early.
    fn best_with(
        window: &Window<impl Read>,
        cursor: &mut Cursor,
        encoding: &'static Encoding,
        judge: &mut Judge,
    ) -> (Option<(Rank, Self)>, Option<Error>) {
        cursor.rewind();
        let (separator, mut error) = (cursor.separator, None);
        let mut best: Option<(Likeness, Self)> = None;
        let mut widths = Vec::new();
        for index in 0..2 * MOST_TITLE_ROWS {
            let row = cursor.peek(window).unwrap_or_else(|found| error.replace(found).and(None));
            let Some(row) = row else { break };
            if row.cells().all(<[u8]>::is_empty) {
                continue;
            }
            let wants_more = best.as_ref().is_some_and(|(_, best)| best.below.len() < ROWS_BELOW);
            let texts = if index < MOST_TITLE_ROWS || wants_more {
                texts(row, encoding)
            } else {
                Vec::new()
            };
            let found = judge.row(&texts);
            if index < MOST_TITLE_ROWS
                && found > best.as_ref().map_or_else(Likeness::default, |best| best.0)
            {
                let each = |change: fn(&str) -> String| {
                    row.cells().map(|cell| change(&decode(cell, encoding))).collect()
                };
                let header = Self {
                    encoding,
                    separator,
                    line: row.line,
                    names: each(tidy),
                    spellings: each(single_spaced),
                    below: Vec::new(),
                    usual_width: row.width(),
                };
                best = Some((found, header));
                widths.clear();
            } else if let Some((_, header)) = &mut best {
                widths.push(row.width());
                header.below.extend(wants_more.then_some((row.line, texts)));
            }
        }
        let ranked = best.map(|(likeness, mut header)| {
            let misfits = widths.iter().filter(|&&width| width != header.names.len()).count();
            widths.sort_unstable();
            header.usual_width =
                widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(0);
            ((likeness, Reverse(misfits), header.units_below()), header)
        });
        (ranked, error)
    }

    /// How many cells below it are units of anything, which tells code pages apart.
    fn units_below(&self) -> usize {
        let cells = self.below.iter().flat_map(|(_, cells)| cells).flatten();
        cells.filter(|text| crate::Scale::is_any(text)).count()
    }
}

/// A header's likeness, then the rows of another width than its own, then the units below it.
type Rank = (Likeness, Reverse<usize>, usize);

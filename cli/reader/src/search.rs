//! Finding the separator and the header. Both are those that give the most names of columns.

use calamine::Dimensions;

use crate::content::{Content, Line};
use crate::header::Header;
use crate::heading::Heading;
use crate::limits::{MOST_TITLE_ROWS, MOST_WORDS};
use crate::rows::{Cursor, Window};
use crate::spelling::tidy;
use crate::split::BLANKS;
use crate::vocabulary::heads_times;
use crate::{Error, Scale, Settings};

/// How many cells of a line are named by `--column`, how many are a known name with its unit, and
/// how many are a known name at all.
type Names = [usize; 3];

/// The first lines of a file as one separator splits them.
struct Split {
    separator: u8,
    lines: Vec<Line>,
    /// The place of the header among them, and its names.
    header: Option<usize>,
    names: Names,
    /// What ended the splitting early.
    error: Option<Error>,
}

/// The header of a text file.
pub fn in_text(window: &Window, settings: &Settings) -> Result<Header, Error> {
    let start = &window.bytes[..window.bytes.len().min(1024)];
    if start.windows(5).any(|it| matches!(it, [0, 1..=127, 0, 1..=127, 0])) {
        let why = "it seems to be UTF-16 with no mark: add --encoding utf-16le or utf-16be";
        return Err(Error::Format(why.into()));
    }
    let first = String::from_utf8_lossy(start).trim_start_matches(['\u{feff}', '"']).to_lowercase();
    let declared = first.strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let declared = declared.filter(|it| it.is_ascii() && !b"\r\n\".+-".contains(it));
    let mut best = Split::new(window, declared.unwrap_or(b','), &[], settings);
    let is_there = |byte: &u8| declared.is_none() && window.bytes.contains(byte);
    for separator in [b';', b'\t', b'|', BLANKS].into_iter().filter(is_there) {
        // Blanks also part the words of a title, so they are the last resort.
        if separator != BLANKS || !(best.is_table() || best.error.is_some()) {
            let other = Split::new(window, separator, &[], settings);
            if (other.names, other.fit()) > (best.names, best.fit()) && other.is_table() {
                best = other;
            }
        }
    }
    best.into_header(settings, false)
}

/// The header of a sheet that has these merged cells.
pub fn in_sheet(window: &Window, merged: &[Dimensions], told: &Settings) -> Result<Header, Error> {
    Split::new(window, b',', merged, told).into_header(told, true)
}

/// Gives the words of each merged cell to all that it covers, unless they are a title.
fn spread(merged: &[Dimensions], lines: &mut [Line]) {
    let first = lines.iter().filter_map(|line| line.filled().next()).min().unwrap_or(0);
    let width = lines.iter().map(|line| line.texts.len()).max().unwrap_or(0);
    for &Dimensions { start: (top, left), end: (bottom, right) } in merged {
        let (left, end) = (left as usize, width.min(right as usize + 1));
        let is_label = |it: &&Line| it.content(left) == Content::Words && !it.is_title(first);
        let Some(line) = lines.get(top as usize).filter(is_label) else { continue };
        let text: String = line.text(left).chars().take(40).collect();
        for line in lines.iter_mut().take(bottom as usize + 1).skip(top as usize).take(4) {
            line.texts.resize(line.texts.len().max(end), String::new());
            line.contents.resize(line.texts.len(), Content::Blank);
            line.texts[left..end].iter_mut().filter(|it| it.is_empty()).for_each(|it| *it += &text);
            line.contents[left..end].fill(Content::Words);
        }
    }
}

impl Split {
    fn new(window: &Window, separator: u8, merged: &[Dimensions], settings: &Settings) -> Self {
        let (mut cursor, mut lines, mut error) = (Cursor::new(separator), Vec::new(), None);
        let mut words = 0;
        while lines.len() < 2 * MOST_TITLE_ROWS
            && words <= MOST_WORDS
            && let Some(row) = cursor.peek(window).map_err(|it| error = Some(it)).ok().flatten()
        {
            lines.push(Line::of(row));
            words += lines[lines.len() - 1].count(Content::Words);
        }
        spread(merged, &mut lines);
        // Of lines that have as many names, it is the first that is no comment and has most words.
        let weigh =
            |it: &Line| Some((names_in(it, settings)?, !it.is_marked(), it.count(Content::Words)));
        let weights = lines.iter().take(MOST_TITLE_ROWS).map(weigh).enumerate();
        let (header, weight) = weights.rev().max_by_key(|&(_, weight)| weight).unwrap_or_default();
        let (header, names) = (weight.map(|_| header), weight.unwrap_or_default().0);
        Self { separator, lines, header, names, error }
    }

    /// The cells that hold figures, less those that hold words.
    fn fit(&self) -> isize {
        let count = |content| self.lines.iter().map(|it| it.count(content) as isize).sum::<isize>();
        count(Content::Number) + count(Content::Time) - count(Content::Words)
    }

    /// Whether the header and the last row of numbers each have several cells.
    fn is_table(&self) -> bool {
        let row = self.lines.iter().rfind(|line| line.count(Content::Number) > 0);
        let header = self.header.map(|place| &self.lines[place]);
        (row.is_some() || self.names[2] > 0)
            && row.into_iter().chain(header).all(|it| it.texts.len() > 1)
    }

    fn into_header(self, settings: &Settings, is_sheet: bool) -> Result<Header, Error> {
        match (self.header, self.error) {
            (_, Some(error)) if self.names == [0; 3] => Err(error),
            _ if self.lines.iter().all(|line| line.filled().next().is_none()) => {
                Err(Error::NoHeader("it is empty".into()))
            }
            (None, _) if settings.mappings.is_empty() => Err(Error::NoHeader(format!(
                "none of its first {MOST_TITLE_ROWS} rows names the columns: add a header such as \
                 \"T [C],p [bar]\", or name them by place, as in --column \"#2=temperature C\""
            ))),
            (place, _) => Ok(Header::new(self.lines, place, self.separator, is_sheet)),
        }
    }
}

/// The names in a line, unless it cannot be the header.
fn names_in(line: &Line, settings: &Settings) -> Option<Names> {
    let first = line.filled().next().filter(|&first| line.content(first) != Content::Time)?;
    let (words, mut figures) = (line.count(Content::Words), 0);
    let [mut mapped, mut with_units, mut known] = Names::default();
    for (text, content) in line.filled().map(|at| (tidy(line.text(at)), line.content(at))) {
        if settings.mappings.iter().any(|it| it.matches(&text).is_some()) {
            mapped += 1;
        } else if matches!(content, Content::Number | Content::Time) {
            figures += 1;
        // Among units, `K` is not potassium.
        } else if let heading = Heading::read(&text, [])
            && heading.own.is_some_and(|own| settings.may_use(own.meaning) && !Scale::is_any(&text))
        {
            known += 1;
            with_units += usize::from(heading.own_unit().is_known());
        }
    }
    let may_be_header = match figures {
        _ if mapped + with_units > 1 => true,
        0 if mapped + known > 0 => true,
        // A column that is named by its place must have a heading there.
        _ if settings.places().any(|place| place >= line.texts.len()) => false,
        0 => words > 0 && settings.places().all(|place| line.content(place) == Content::Words),
        _ if line.count(Content::Time) > 0 => false,
        _ => {
            line.counts_columns()
                || heads_times(line.text(first))
                || with_units > 0 && words > figures
        }
    };
    may_be_header.then_some([mapped, with_units, known])
}

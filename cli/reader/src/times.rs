//! Dates and times of day. chrono reads them, by the first of a few formats that fits.

use chrono::{Datelike, NaiveDate, NaiveTime, Timelike, Weekday};

/// The formats of a date in each order: the day first, the month first, and the year first.
const DATES: [[&str; 4]; 3] = [
    ["%d %m %y", "%d %m %Y", "%d %B %y", "%d %B %Y"],
    ["%m %d %y", "%m %d %Y", "%B %d %y", "%B %d %Y"],
    ["%y %m %d", "%Y %m %d", "%y %B %d", "%Y %B %d"],
];
/// The formats of a time of day in 24 and in 12 hours, without and with seconds.
const CLOCKS: [[&str; 2]; 2] = [["%H:%M", "%H:%M:%S"], ["%I:%M %p", "%I:%M:%S%.f %p"]];

/// A date as a count of days, in each order of day, month and year in which it is one.
pub type Days = [Option<i32>; DATES.len()];

/// A cell's date, and its time of day with what follows that. Either may be empty.
pub fn date_and_clock(cell: &str) -> (&str, &str) {
    let is_clock = |four: &[u8]| matches!(four, [b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9']);
    let Some(hour) = cell.as_bytes().windows(4).position(is_clock) else { return (cell, "") };
    match cell.split_at(cell[..hour].trim_end_matches(|c: char| c.is_ascii_digit()).len()) {
        ("", clock) => (clock.split_once(' ').map_or("", |(_, date)| date), clock),
        (date, clock) => (date.trim_end_matches('T'), clock),
    }
}

/// Reads a date such as `2025-01-06`, `6.1.25`, `Mon, Jan 6, 2025` or `2025年1月6日`.
pub fn days(date: &str) -> Days {
    let parts = date.split(|c: char| !c.is_ascii_alphanumeric());
    let parts: Vec<_> =
        parts.filter(|part| !part.is_empty() && part.parse::<Weekday>().is_err()).collect();
    if parts.len() != 3 {
        return Days::default();
    }
    let plain = parts.join(" ");
    let read = |format: &&str| NaiveDate::parse_from_str(&plain, format).ok();
    DATES.map(|formats| formats.iter().find_map(read).map(|date| date.num_days_from_ce()))
}

/// Reads a time of day as seconds. Its zone is not read.
pub fn seconds(clock: &str) -> Option<u32> {
    let after = clock.trim_start_matches(|c| matches!(c, '0'..='9' | ':' | '.' | ' '));
    let is_12_hours = matches!(after.as_bytes(), [b'A' | b'a' | b'P' | b'p', b'M' | b'm', ..]);
    let has_seconds = clock.as_bytes().get(4..6).is_some_and(|it| it.contains(&b':'));
    let format = CLOCKS[usize::from(is_12_hours)][usize::from(has_seconds)];
    Some(NaiveTime::parse_and_remainder(clock, format).ok()?.0.num_seconds_from_midnight())
}

/// Whether a cell has a date, and whether it has a time of day. Beside a time of day, a date need
/// only begin with a digit, as its month may be in any language.
pub fn has_date_and_clock(cell: &str) -> [bool; 2] {
    // Visual Basic writes a date between hashes.
    let cell = cell.strip_prefix('#').and_then(|it| it.strip_suffix('#')).unwrap_or(cell);
    if cell.len() > 64 || cell.starts_with('#') {
        return [false; 2];
    }
    let cell = cell.trim_start_matches(['[', '\'']);
    let (date, clock) = date_and_clock(cell);
    let has_date = (!clock.is_empty() && date.starts_with(|c: char| c.is_ascii_digit()))
        || days(date) != Days::default();
    [has_date, !clock.is_empty() && (has_date || cell == clock)]
}

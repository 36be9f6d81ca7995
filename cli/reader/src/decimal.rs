//! Which decimal mark a file has, for the numbers that do not say.

use crate::number::{Fault, Mark, Number};
use crate::split::BLANKS;

/// How many numbers proved each mark.
#[derive(Clone, Copy, Debug, Default)]
struct Votes([u64; 2]);

impl Votes {
    fn add(&mut self, mark: Mark) {
        self.0[mark as usize] += 1;
    }

    /// `None` if nothing voted, and `Some(None)` unless nine in ten agree.
    fn outcome(self) -> Option<Option<Mark>> {
        let wins = |mark: &Mark| self.0[*mark as usize] >= 9 * self.0[mark.other() as usize];
        (self.0 != [0, 0]).then(|| [Mark::Point, Mark::Comma].into_iter().find(wins))
    }
}

/// What a column in use has shown.
#[derive(Clone, Copy, Default)]
struct Seen {
    votes: Votes,
    /// Its largest number that has no mark.
    whole: f64,
}

/// The evidence so far.
#[derive(Default)]
pub struct Decimals {
    /// What the user said.
    given: Option<Mark>,
    separator: u8,
    columns: Vec<Seen>,
    /// The columns in use, then weaker evidence: the other columns, and what is plausible.
    file: [Votes; 3],
    /// The mark with which a doubtful number has been read. Later ones must agree.
    relied_on: Option<Mark>,
}

impl Decimals {
    pub fn new(given: Option<Mark>, separator: u8, columns: usize) -> Self {
        let columns = vec![Seen::default(); columns];
        Self { given, separator, columns, file: Default::default(), relied_on: None }
    }

    /// Takes note of a number in a column in use, or in another.
    #[inline]
    pub fn witness(&mut self, column: Option<usize>, number: Number) {
        match (number, column.map(|column| &mut self.columns[column])) {
            (Number::Marked(mark, _), Some(seen)) => {
                self.file[0].add(mark);
                seen.votes.add(mark);
            }
            (Number::Marked(mark, _), None) => self.file[1].add(mark),
            (Number::Plain(x), Some(seen)) => seen.whole = seen.whole.max(x),
            (Number::Plain(_), None) | (Number::TwoWays { .. }, _) => {}
        }
    }

    /// Takes note of a temperature: 292.400 is not 292400 degrees.
    pub fn witness_temperature(&mut self, number: Number) {
        if let Number::TwoWays { mark, grouped: 1e4.., .. } = number {
            self.file[2].add(mark);
        }
    }

    fn evidence(&self) -> Option<Option<Mark>> {
        self.file.iter().find_map(|votes| votes.outcome())
    }

    /// The mark for the numbers that are added. Semicolons are the custom where it is the comma.
    pub fn for_writing(&self) -> Mark {
        let usual = if self.separator == b';' { Mark::Comma } else { Mark::Point };
        self.given.or(self.evidence().flatten()).unwrap_or(usual)
    }

    /// A number's value, or `None` if it truly reads two ways.
    #[inline(always)]
    pub fn value(&mut self, column: usize, number: Number) -> Option<Result<f64, Fault>> {
        Some(match number {
            Number::Marked(mark, _) if self.given == Some(mark.other()) => Err(Fault::WrongMark),
            Number::Plain(x) | Number::Marked(_, x) => Ok(x),
            Number::TwoWays { mark, decimal, grouped } => {
                let settled = self.given.or_else(|| self.settle(column, mark, decimal))?;
                Ok(if settled == mark { decimal } else { grouped })
            }
        })
    }

    /// The mark for a number that has `found`, and is `decimal` if that is the decimal one.
    fn settle(&mut self, column: usize, found: Mark, decimal: f64) -> Option<Mark> {
        let usual = ([b',', BLANKS].contains(&self.separator) && found == Mark::Point)
            .then_some(Mark::Point);
        let mark = self.evidence().unwrap_or(usual)?;
        let Seen { votes, whole } = self.columns[column];
        // If the column holds 350, `3,100` more likely means 3100 than 3.1.
        let seems_grouped = whole < 1e3 && whole * whole > decimal * decimal * 1e3;
        let column_agrees = match votes.outcome() {
            Some(own) => own == Some(mark),
            None => !(seems_grouped && mark == found && usual.is_none()),
        };
        (column_agrees && *self.relied_on.get_or_insert(mark) == mark).then_some(mark)
    }
}

//! What stands in for an amount or a reading that is blank, or below a detection limit.

use ionprod_core::internal::is_ph;
use ionprod_query::{Role, is_raw};
use ionprod_reader::{Block, Fault};
use ionprod_units::{ChemicalAmount, Measure, is_conductivity};

use super::tally::Tally;
use crate::file::inputs::Inputs;

/// An analyser's negative reading is small if it is above this, both in its column's unit and in
/// ppm. So the usual codes for "no value", from -1 down, stay errors.
const SMALL_NEGATIVE: f64 = -1.0;

#[derive(clap::Args, Clone, Copy)]
pub struct SubstituteFlags {
    /// A blank amount or reading takes the last value above it, for at most N rows. The rows must
    /// run oldest first
    #[arg(long, value_name = "N", num_args = 0..=1, require_equals = true)]
    hold: Option<Option<u64>>,
    /// What an amount such as <2 counts as
    #[arg(long, value_name = "AS", ignore_case = true)]
    below_limit: Option<BelowLimit>,
}

#[derive(clap::ValueEnum, Clone, Copy, PartialEq)]
enum BelowLimit {
    /// 0, and so do ND, n.d., BDL, <LOD, and a negative amount above -1 in its unit and in ppm
    Zero,
    /// Half the limit
    Half,
    /// The limit itself
    Limit,
}

impl SubstituteFlags {
    /// Refuses `--hold 60`, whose number is the last of the `words` beside the file.
    pub fn check(self, words: &[String]) -> Result<(), String> {
        match (self.hold, words.last().and_then(|word| word.parse::<u64>().ok())) {
            (Some(None), Some(rows)) => {
                Err(format!("{rows} has no unit: for so many rows, type --hold={rows}"))
            }
            _ => Ok(()),
        }
    }

    /// Whether the number in `<2` matters.
    pub fn uses_limits(self) -> bool {
        self.below_limit.is_some_and(|it| it != BelowLimit::Zero)
    }
}

/// What was done for a row, or what a flag could have done.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Held,
    BelowLimit,
    CouldHold,
    CouldTakeLimit,
    CouldTakeZero,
}

/// For each [`Mark`]: what is said of its rows, and what follows that.
const NOTES: [[&str; 2]; 5] = [
    ["are held at a value from above", "That is right only if the rows run oldest first"],
    ["have a substitute for a value below a detection limit", ""],
    ["have a blank amount or reading", "With --hold, a blank takes the last value above it"],
    [
        "have a value below a detection limit",
        "Say what it counts as: --below-limit zero, half or limit",
    ],
    [
        "have an amount that is not detected or slightly negative",
        "With --below-limit zero it counts as 0",
    ],
];
/// The words in a status for the first two.
const WORDS: [&str; 2] = ["held", "below_limit"];

/// A set of [`Mark`]s.
#[derive(Clone, Copy, Default, PartialEq)]
struct Marks(u8);

impl Marks {
    fn add(&mut self, mark: Mark) {
        self.0 |= 1 << mark as u8;
    }

    fn has(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }
}

/// A column of amounts or readings, and what it has held so far.
struct Column {
    index: usize,
    role: Role,
    /// False for a reading that a row can do without.
    is_needed: bool,
    /// Whether it is a pH that only checks the conductivity. An earlier pH says nothing of an upset,
    /// so one that is held is kept from the row, and gives only its difference.
    is_check: bool,
    /// False for a raw reading, if the temperature that it goes with changes from row to row.
    can_hold: bool,
    /// The last value, unless a bad cell came after it, and whether it stands for a limit.
    last: Option<(f64, bool)>,
    /// The blanks since then.
    blanks: u64,
    has_begun: bool,
}

pub struct Substitutes {
    flags: SubstituteFlags,
    columns: Vec<Column>,
    /// Those of the block's rows.
    marks: Vec<Marks>,
    /// For each of those rows, the pH that is held as a check, or NaN.
    held_checks: Vec<f64>,
    tallies: [Tally; NOTES.len()],
}

impl Substitutes {
    pub fn new(flags: SubstituteFlags, inputs: &Inputs) -> Self {
        let of_sample =
            inputs.columns().filter(|it| matches!(it.1, Role::Amount(..) | Role::Target(..)));
        let varies = inputs.columns().any(|it| matches!(it.1, Role::SampleTemperature(_)));
        let columns = of_sample.map(|(k, role, index)| {
            let (is_needed, is_check) = (inputs.needs(k), inputs.spare == [k]);
            let (can_hold, last) = (!(varies && role.target().is_some_and(is_raw)), None);
            Column { index, role, is_needed, is_check, can_hold, last, blanks: 0, has_begun: false }
        });
        let (marks, held_checks, tallies) = Default::default();
        Self { flags, columns: columns.collect(), marks, held_checks, tallies }
    }

    /// Puts the substitutes that the flags allow into the next block.
    pub fn fill(&mut self, block: &mut Block) {
        self.marks.clear();
        self.marks.resize(block.rows(), Marks::default());
        self.held_checks.clear();
        for column in &mut self.columns {
            for (cell, marks) in block.numbers_mut(column.index).iter_mut().zip(&mut self.marks) {
                if column.is_check {
                    let mut copy = *cell;
                    column.fill(&mut copy, self.flags, marks);
                    self.held_checks.push(copy.ok().filter(|_| cell.is_err()).unwrap_or(f64::NAN));
                } else {
                    column.fill(cell, self.flags, marks);
                }
            }
        }
    }

    /// The pH that is held for a row of that block, where it is only a check.
    pub fn held_check(&self, row: usize) -> Option<f64> {
        self.held_checks.get(row).copied().filter(|ph| !ph.is_nan())
    }

    /// Counts a row of that block: for what was done, or if it is refused for what a flag could do.
    #[inline]
    pub fn count(&mut self, row: usize, line: u64, is_refused: bool) {
        let marks = self.marks[row];
        if marks != Marks::default() {
            for (i, tally) in self.tallies.iter_mut().enumerate() {
                if marks.has(i) && is_refused == (i >= WORDS.len()) {
                    tally.add(line, String::new);
                }
            }
        }
    }

    /// The words that the status of a row of that block gains.
    pub fn words_of(&self, row: usize) -> impl Iterator<Item = &'static str> {
        let marks = self.marks[row];
        WORDS.into_iter().enumerate().filter(move |&(i, _)| marks.has(i)).map(|(_, word)| word)
    }

    /// The words for the substitutes that any row's results rest on.
    pub fn words(&self) -> impl Iterator<Item = &'static str> {
        WORDS.into_iter().zip(&self.tallies).filter(|(_, it)| it.count > 0).map(|(word, _)| word)
    }

    pub fn notes(&self, rows: u64) -> impl Iterator<Item = String> {
        self.tallies.iter().zip(NOTES).filter_map(move |(tally, [what, then])| {
            let stop = if then.is_empty() { "" } else { ". " };
            Some(format!("{}{stop}{then}", tally.say(rows, what)?))
        })
    }
}

impl Column {
    #[inline]
    fn fill(&mut self, cell: &mut Result<f64, Fault>, flags: SubstituteFlags, marks: &mut Marks) {
        let (value, is_below) = match *cell {
            Ok(x @ 0.0..) => (Some(x), false),
            Err(Fault::Blank) if !self.can_hold => return,
            Err(Fault::Blank) => return self.hold(cell, flags, marks),
            _ => match self.below_limit(*cell, flags.below_limit) {
                Ok(x) => {
                    *cell = Ok(x);
                    marks.add(Mark::BelowLimit);
                    (Some(x), true)
                }
                Err(advice) => {
                    advice.inspect(|&advice| marks.add(advice));
                    (cell.ok(), false)
                }
            },
        };
        (self.last, self.blanks, self.has_begun) = (value.map(|x| (x, is_below)), 0, true);
    }

    fn hold(&mut self, cell: &mut Result<f64, Fault>, flags: SubstituteFlags, marks: &mut Marks) {
        let Some(most) = flags.hold else {
            if self.has_begun && self.is_needed {
                marks.add(Mark::CouldHold);
            }
            return;
        };
        if self.blanks == 0 {
            self.last = self.last.filter(|&(x, _)| is_possible(self.role, x));
        }
        self.blanks += 1;
        if let Some((x, is_below)) = self.last.filter(|_| most.is_none_or(|it| self.blanks <= it)) {
            *cell = Ok(x);
            marks.add(Mark::Held);
            if is_below {
                marks.add(Mark::BelowLimit);
            }
        }
    }

    /// What a bad or negative cell counts as, or else the mark of a flag that would help.
    fn below_limit(
        &self,
        cell: Result<f64, Fault>,
        rule: Option<BelowLimit>,
    ) -> Result<f64, Option<Mark>> {
        let is_amount = self.role.chemical().is_some();
        let is_none = match (cell, self.role) {
            (Err(Fault::Below(limit)), role)
                if is_amount || role.target().is_some_and(is_conductivity) =>
            {
                return match rule {
                    None => Err(Some(Mark::CouldTakeLimit)),
                    // No water has a conductivity of 0.
                    Some(BelowLimit::Zero) => is_amount.then_some(0.0).ok_or(None),
                    Some(BelowLimit::Half) => Ok(limit / 2.0),
                    Some(BelowLimit::Limit) => Ok(limit),
                };
            }
            (Err(Fault::BelowUnstated | Fault::NotDetected), _) => is_amount,
            (Ok(value), Role::Amount(chemical, measure)) => {
                let in_ppm = ChemicalAmount { chemical, value, measure }.to(Measure::PPM).value;
                value.min(in_ppm) > SMALL_NEGATIVE && !is_possible(self.role, value)
            }
            _ => false,
        };
        match rule {
            Some(BelowLimit::Zero) if is_none => Ok(0.0),
            _ => Err(is_none.then_some(Mark::CouldTakeZero)),
        }
    }
}

/// Whether a number can be an amount or a reading, and is no code such as -9999.
pub fn is_possible(role: Role, value: f64) -> bool {
    match role {
        Role::Amount(chemical, measure) => {
            ChemicalAmount { chemical, value, measure }.check().is_ok()
        }
        _ if role.target().is_some_and(is_conductivity) => value > 0.0,
        _ => is_ph(value),
    }
}

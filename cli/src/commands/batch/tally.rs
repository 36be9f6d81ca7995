//! Counting the rows of one kind.

/// How many rows there were of a kind, and what was said of the first.
#[derive(Default)]
pub struct Tally {
    pub count: u64,
    first: String,
}

impl Tally {
    /// `cause` follows the number of the first line, if it is not empty.
    pub fn add(&mut self, line: u64, cause: impl FnOnce() -> String) {
        if self.count == 0 {
            let cause = cause();
            let colon = if cause.is_empty() { "" } else { ": " };
            self.first = format!("the first on line {line}{colon}{cause}");
        }
        self.count += 1;
    }

    /// Such as `3 of 8 rows would boil, the first on line 4`, unless there were none.
    pub fn say(&self, rows: u64, what: &str) -> Option<String> {
        (self.count > 0).then(|| format!("{} of {rows} rows {what}, {}", self.count, self.first))
    }
}

//! The rows of feedwater-cases.csv, for the tests of each front end.

/// Ammonia's readings, and what they must give at 230 C and 180 bar.
#[derive(Debug)]
pub struct Case {
    /// The name, the number and the unit of each reading or known amount.
    pub given: Vec<[&'static str; 3]>,
    /// Empty if none is named.
    pub impurity: &'static str,
    /// `ok`, `ambiguous` or `inconsistent`.
    pub status: &'static str,
    /// The pH, the ppm of ammonia and the ppb of chloride, each to its last digit or else empty.
    pub results: [&'static str; 3],
}

pub fn cases() -> Vec<Case> {
    let mut rows = include_str!("feedwater-cases.csv").lines().map(|row| row.split(','));
    let names = rows.next().unwrap().zip(["uS/cm", "uS/cm", "uS/cm", "", "ppb", "ppb"]);
    let case = |row| {
        let cells = Vec::from_iter(row);
        let [.., impurity, status, ph, ammonia, chloride] = cells[..] else { panic!("{cells:?}") };
        let given = names.clone().zip(cells).map(|((name, unit), number)| [name, number, unit]);
        let given = given.filter(|[_, number, _]| !number.is_empty()).collect();
        Case { given, impurity, status, results: [ph, ammonia, chloride] }
    };
    let all: Vec<_> = rows.map(case).collect();
    assert_eq!(all.len(), 12);
    all
}

impl Case {
    /// Fails unless `found(k)` rounds to each result that is stated.
    #[track_caller]
    pub fn assert_gives(&self, found: impl Fn(usize) -> f64) {
        for (k, right) in self.results.into_iter().enumerate().filter(|it| !it.1.is_empty()) {
            let decimals = right.split_once('.').unwrap().1.len();
            assert_eq!(format!("{:.decimals$}", found(k)), right, "{self:?}");
        }
    }
}

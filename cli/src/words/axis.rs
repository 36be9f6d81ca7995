//! The values that were typed for one quantity, one solute or the target.

use ionprod_query::Role;

use super::run::Run;

pub struct Axis {
    pub role: Role,
    pub runs: Vec<Run>,
}

impl Axis {
    pub fn values(&self) -> impl Iterator<Item = f64> {
        (0..self.count() as u64).map(|i| self.at(i))
    }

    /// Its value at an index below its count.
    pub fn at(&self, index: u64) -> f64 {
        let mut i = index as f64;
        for run in &self.runs {
            if i < run.count {
                return run.at(i);
            }
            i -= run.count;
        }
        f64::NAN
    }

    pub fn count(&self) -> f64 {
        self.runs.iter().map(|run| run.count).sum()
    }
}

/// Every choice of one value from each axis. The last axis varies fastest.
pub fn combinations(axes: Vec<&Axis>) -> impl Iterator<Item = Vec<f64>> {
    let counts: Vec<_> = axes.iter().map(|axis| axis.count() as u64).collect();
    (0..counts.iter().product()).map(move |mut index: u64| {
        let mut values = vec![0.0; axes.len()];
        for ((value, axis), count) in values.iter_mut().zip(&axes).zip(&counts).rev() {
            *value = axis.at(index % count);
            index /= count;
        }
        values
    })
}

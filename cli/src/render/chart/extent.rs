//! The range that a chart's axis covers, and the numbers along it.

use std::ops::Range;

use plotters::coord::ranged1d::{DefaultFormatting, KeyPointHint, Ranged};
use plotters::coord::types::RangedCoordf64;

/// The range of an axis, in multiples of a power of ten that keeps its numbers short.
#[derive(Clone)]
pub struct Extent {
    range: Range<f64>,
    power: i32,
}

impl Extent {
    /// The range that holds the finite values, with this share of their span free at each end.
    pub fn around(values: impl Iterator<Item = f64>, margin: f64) -> Self {
        let ends = values.filter(|x| x.is_finite()).map(|x| (x, x));
        let (least, most) = ends.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 1.0));
        let power = match least.abs().max(most.abs()) {
            0.0 | 1e-3..1e6 => 0,
            size => (size.log10().floor() as i32).max(f64::MIN_10_EXP),
        };
        let axis = Self { range: 0.0..1.0, power };
        let (least, most) = (axis.scaled(least), axis.scaled(most));
        let is_flat = most - least <= 1e-7 * most.abs();
        let free = if is_flat { 0.05 * most.abs().max(1.0) } else { margin * (most - least) };
        // The margin stops at zero if no value is negative.
        let from = if least >= 0.0 && !is_flat { (least - free).max(0.0) } else { least - free };
        Self { range: from..most + free, ..axis }
    }

    /// The places of so many rows, from 0.
    pub fn of_rows(count: u64) -> Self {
        Self { range: 0.0..(count.max(2) - 1) as f64, power: 0 }
    }

    pub fn scaled(&self, x: f64) -> f64 {
        x / 10f64.powi(self.power)
    }

    pub fn label(&self, name: &str) -> String {
        if self.power == 0 { name.into() } else { format!("{name} / 1e{}", self.power) }
    }

    /// The text at a tick, without the rounding noise of its position.
    pub fn tick(&self, x: f64) -> String {
        let digits = 10f64.powi(3 - (self.range.end - self.range.start).log10().floor() as i32);
        crate::words::numbers::tidy((x * digits).round() / digits + 0.0).to_string()
    }
}

impl Ranged for Extent {
    type FormatOption = DefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, limit: (i32, i32)) -> i32 {
        RangedCoordf64::from(self.range()).map(value, limit)
    }

    /// The ticks of plotters, and the last one, which its rounding can lose.
    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let mut ticks = RangedCoordf64::from(self.range()).key_points(hint);
        if let [.., before, last] = ticks[..] {
            let step = last - before;
            ticks.extend(Some(last + step).filter(|&next| next <= self.range.end + 1e-9 * step));
        }
        ticks
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

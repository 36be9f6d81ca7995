//! One number, or a range of them.

use ionprod_units::parse_number;

use super::numbers::tidy;

/// Evenly spaced numbers; a single number is a run of one.
#[derive(Clone, Copy)]
pub struct Run {
    from: f64,
    step: f64,
    pub count: f64,
}

impl Run {
    /// Reads a number, or a range as FROM:TO:STEP. A comma here is a decimal or a thousands mark.
    pub fn parse(text: &str) -> Result<Self, String> {
        let numbers: Result<Vec<_>, _> = text.split(':').map(parse_number).collect();
        let (from, to, step) = match numbers.map_err(|mistake| mistake.to_string())?[..] {
            [from] => return Ok(Self::single(from)),
            [from, to, step] => (from, to, step),
            _ => {
                return Err(format!(
                    "\"{text}\" is not a range: type FROM:TO:STEP, as in 0:350:50"
                ));
            }
        };
        let steps = (to - from) / step;
        if step == 0.0 || steps < 0.0 {
            return Err(format!(
                "the step of \"{text}\" never gets from {from} to {to}: type FROM:TO:STEP"
            ));
        }
        // The end is included even if rounding leaves it just out of reach.
        Ok(Self { from, step, count: (steps + 1e-7).floor() + 1.0 })
    }

    /// A run of one.
    pub fn single(x: f64) -> Self {
        Self { from: x, step: 0.0, count: 1.0 }
    }

    pub fn least(&self) -> f64 {
        self.from.min(self.at(self.count - 1.0))
    }

    /// Its number at index `i`.
    pub fn at(&self, i: f64) -> f64 {
        match self.from + self.step * i {
            _ if i == 0.0 => self.from,
            // Noise that is tiny beside the start is dropped, so that -0.3 + 3 x 0.1 is 0.
            x if x.abs() < 1e-12 * self.from.abs() => 0.0,
            x => tidy(x),
        }
    }
}

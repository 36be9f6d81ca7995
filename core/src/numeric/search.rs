//! Where a costly function crosses zero, on a range from zero that spans many decades.

use super::Real;
use super::refine::{Evaluation, FallibleFn, SMOOTH_PACE, STEEPEST, refine_dip};

/// The ratio between neighbors on the coarse grid.
const COARSE_RATIO: f64 = 0.25;
/// The most points of that grid.
const COARSE_POINTS: usize = 24;
/// How often an interval of that grid may be halved.
const HALVINGS: usize = 4;
/// Where the pace changes quickly, an interval is halved down to this ratio of its ends.
const FINEST_ROUGH: f64 = 1.17;
/// The same elsewhere.
const FINEST_SMOOTH: f64 = 1.5;
/// Where the pace changes slowly, a dip that its neighbors miss has a slope in ln x below this.
const GENTLE: f64 = 0.1;

/// Two points on either side of a zero crossing, the one of lower x first. One may be at zero.
pub type Bracket = [Evaluation; 2];

/// Whether the function rises through zero there.
pub fn rises([lower, upper]: Bracket) -> bool {
    lower.y < upper.y
}

/// The range to search, from 0 to `most`. The function must be smooth in ln(x + `floor`).
#[derive(Clone, Copy)]
pub struct Span {
    pub most: f64,
    pub floor: f64,
}

impl Span {
    /// The function at 0 and at `most`.
    pub fn ends<E>(self, f: &mut FallibleFn<'_, E>) -> Result<[Evaluation; 2], E> {
        Ok([f(0.0)?, f(self.most)?])
    }

    /// Lists the zero crossings of a function with these [`ends`](Self::ends) to `found`, until
    /// that returns true. First come those that a coarse grid shows, from the top down. Then come
    /// all again, with those of any dip or hump between that grid's points.
    ///
    /// If there is no crossing, it returns the point nearest to zero. That is exact if it is within
    /// `margin` of zero.
    #[inline(never)]
    pub fn crossings<E>(
        self,
        f: &mut FallibleFn<'_, E>,
        [bottom, top]: [Evaluation; 2],
        margin: f64,
        found: &mut dyn FnMut(Bracket) -> bool,
    ) -> Result<Evaluation, E> {
        let mut is_last = |[a, b]: Bracket| a.side() != b.side() && found([a, b]);
        let (mut upper, mut coarse, mut count) = (top, [bottom; COARSE_POINTS], 0);
        for point in &mut coarse {
            if upper.x > self.floor {
                *point = f(upper.x * COARSE_RATIO)?;
            }
            if is_last([*point, upper]) {
                return Ok(upper);
            }
            (upper, count) = (*point, count + 1);
            if upper.x == 0.0 {
                break;
            }
        }

        // Each end is repeated as its own neighbor, so that a dip next to it is found too.
        let (mut upper, mut middle, mut nearest) = (top, top, top);
        for &end in coarse.iter().take(count).chain([&bottom]) {
            // The points that are still to be passed, of which the last is next.
            let (mut pending, mut last) = ([end; HALVINGS + 1], 0);
            while let Some(&lower) = pending.get(last) {
                if let Some(next) = pending.get_mut(last + 1)
                    && let Some(x) = self.halving_point([lower, middle], margin)
                {
                    (*next, last) = (f(x)?, last + 1);
                    continue;
                }
                let [before, turn, after] = refine_dip(f, [lower, middle, upper], margin)?;
                if turn.y.abs() < nearest.y.abs() {
                    nearest = turn;
                }
                let is_hidden = turn.side() != middle.side();
                if is_hidden && (is_last([turn, after]) || is_last([before, turn]))
                    || is_last([lower, middle])
                {
                    return Ok(nearest);
                }
                (upper, middle, last) = (middle, lower, last.wrapping_sub(1));
            }
        }
        Ok(nearest)
    }

    /// The geometric middle between two points, if the function could come within `margin` of zero
    /// between them unseen.
    fn halving_point(self, [lower, upper]: [Evaluation; 2], margin: f64) -> Option<f64> {
        let ratio = (upper.x + self.floor) / (lower.x + self.floor);
        let (finest, slope, margin) = match (upper.pace - lower.pace).abs() > SMOOTH_PACE {
            true => (FINEST_ROUGH, STEEPEST, margin),
            false => (FINEST_SMOOTH, GENTLE, 0.0),
        };
        (ratio > finest && lower.y.abs() + upper.y.abs() < slope * Real::ln(ratio) + 2.0 * margin)
            .then(|| (lower.x + self.floor) * Real::sqrt(ratio) - self.floor)
    }
}

//! Where the zeros and minima of a costly function lie, on a range from zero that spans many decades.

use super::Real;
use super::refine::{Evaluation, FallibleFn, SMOOTH_PACE, STEEPEST, refine_dip};

/// The geometric grid that finds the usual zero crossing: the ratio between neighbors, and the most
/// points.
const COARSE: (f64, usize) = (0.25, 24);
/// The geometric grid that finds every local minimum: the ratio between neighbors, and the most
/// points.
const FINE: (f64, usize) = (0.85, 200);
/// How often an interval of the coarse grid may be halved, which makes it finer than the fine grid.
const HALVINGS: usize = 4;

fn lower_of(a: Evaluation, b: Evaluation) -> Evaluation {
    if b.y < a.y { b } else { a }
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

    /// The points of a geometric grid, descending from below `most` to `floor`, and then 0.
    fn grid(self, (ratio, points): (f64, usize)) -> impl Iterator<Item = f64> {
        let below =
            move |&x: &f64| (x > 0.0).then_some(if x > self.floor { x * ratio } else { 0.0 });
        core::iter::successors(Some(self.most), below).skip(1).take(points)
    }

    /// The global minimum. Every local minimum on the grid is refined, since the deepest need not
    /// be the one that is lowest at the grid's points.
    pub fn minimum<E>(self, f: &mut FallibleFn<'_, E>) -> Result<Evaluation, E> {
        let top = f(self.most)?;
        let (mut best, mut upper, mut middle) = (top, top, top);
        // Each end is repeated as its own neighbor, so that a minimum next to an end is found too.
        for x in self.grid(FINE).chain([0.0]) {
            let lower = f(x)?;
            best = lower_of(best, refine_dip(f, [lower, middle, upper], None)?[1]);
            (best, upper, middle) = (lower_of(best, lower), middle, lower);
        }
        Ok(best)
    }

    /// The lowest point found, unless it is more than `slack` above zero, and a point after it that
    /// is above zero. These are of `sign` times the function, which is known at `top` and at the
    /// `coarse` points below it.
    fn deepest_dip<E>(
        self,
        f: &mut FallibleFn<'_, E>,
        sign: f64,
        (top, coarse): (Evaluation, &[Evaluation]),
        slack: f64,
    ) -> Result<Option<[Evaluation; 2]>, E> {
        let (f, top) = (&mut |x| Ok(f(x)?.times(sign)), top.times(sign));
        let (mut upper, mut middle, mut lowest) = (top, top, [top; 2]);
        // The last point is repeated as its own neighbor, so that a dip next to it is found too.
        for end in coarse.iter().chain(coarse.last()) {
            // The points that are still to be passed, of which the last is next.
            let (mut pending, mut last) = ([end.times(sign); HALVINGS + 1], 0);
            while let Some(&lower) = pending.get(last) {
                if let Some(next) = pending.get_mut(last + 1)
                    && let Some(x) = self.halving_point(lower, middle)
                {
                    (*next, last) = (f(x)?, last + 1);
                    continue;
                }
                let [_, dip, after] = refine_dip(f, [lower, middle, upper], Some(slack))?;
                let after = if after.y > 0.0 { after } else { upper };
                for [point, after] in [[dip, after], [lower, middle]] {
                    if point.y < lowest[0].y {
                        // Once the function has been below zero, a neighbor may be below it too.
                        lowest = [point, if lowest[0].y > 0.0 { after } else { top }];
                    }
                }
                (upper, middle, last) = (middle, lower, last.wrapping_sub(1));
            }
        }
        Ok((lowest[0].y <= slack).then_some(lowest))
    }

    /// The geometric middle between two points, if a dip to zero could hide between them.
    fn halving_point(self, lower: Evaluation, upper: Evaluation) -> Option<f64> {
        let ratio = (upper.x + self.floor) / (lower.x + self.floor);
        let is_rough = ratio * FINE.0 > 1.0 && (upper.pace - lower.pace).abs() > SMOOTH_PACE;
        (is_rough && lower.y + upper.y < STEEPEST * Real::ln(ratio))
            .then(|| (lower.x + self.floor) * Real::sqrt(ratio) - self.floor)
    }

    /// Two points that bracket the first zero, if the function comes within `slack` of one.
    pub fn first_crossing<E>(
        self,
        f: &mut FallibleFn<'_, E>,
        slack: f64,
    ) -> Result<Option<[Evaluation; 2]>, E> {
        let bottom = f(0.0)?;
        let sign = if bottom.y < 0.0 { -1.0 } else { 1.0 };
        let signed = |point: Evaluation| point.times(sign);
        let distance = &mut |x| f(x).map(signed);
        let mut points = [self.most; FINE.1 + 2];
        points.iter_mut().skip(2).zip(self.grid(FINE)).for_each(|(point, x)| *point = x);
        let count = self.grid(FINE).count() + 2;
        let (mut lower, mut middle) = (signed(bottom), signed(bottom));
        // Each end is repeated as its own neighbor, so that a dip next to an end is found too.
        for &x in points.iter().take(count).rev() {
            if middle.y <= 0.0 || middle.x == 0.0 && middle.y <= slack {
                return Ok(Some([lower, middle].map(signed)));
            }
            let upper = distance(x)?;
            let nearest = refine_dip(distance, [lower, middle, upper], Some(slack))?[1];
            if nearest.y <= slack && nearest.y <= upper.y {
                return Ok(Some([lower, nearest].map(signed)));
            }
            (lower, middle) = (middle, upper);
        }
        Ok(None)
    }

    /// Two points that bracket the last upward zero crossing, if there is one. `bottom` and `top`
    /// are the function at 0 and at `most`.
    #[inline(never)]
    pub fn rising_crossing<E>(
        self,
        f: &mut FallibleFn<'_, E>,
        [bottom, top]: [Evaluation; 2],
        slack: f64,
    ) -> Result<Option<[Evaluation; 2]>, E> {
        let (mut upper, mut coarse, mut count) = (top, [bottom; COARSE.1], 0);
        for (point, x) in coarse.iter_mut().zip(self.grid(COARSE)) {
            let lower = if x > 0.0 { f(x)? } else { bottom };
            if lower.y <= 0.0 && upper.y >= -slack && lower.y < upper.y {
                return Ok(Some([lower, upper]));
            }
            (*point, upper, count) = (lower, lower, count + 1);
        }
        // The function may still cross zero near a minimum or maximum between two points of the
        // grid.
        let known = (top, coarse.get(..count).unwrap_or_default());
        Ok(if top.y > 0.0 {
            self.deepest_dip(f, 1.0, known, slack)?
        } else if bottom.y <= slack {
            self.deepest_dip(f, -1.0, known, slack)?.map(|[hump, _]| [bottom, hump.times(-1.0)])
        } else {
            None
        })
    }
}

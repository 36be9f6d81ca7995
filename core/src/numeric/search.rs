//! Roots and minima of a costly function without derivatives, on a range from zero that spans many
//! decades.

use super::{Lanes, Real};

/// The most steps towards a root. With a bisection every third step, the bracket reaches a double's
/// precision in fewer.
const ROOT_STEPS: u32 = 240;
/// The number of golden-section steps, which narrow a bracket by a factor of 1e10.
const GOLDEN_STEPS: u32 = 48;
/// The geometric grid that finds the usual zero crossing: the ratio between neighbors, and the most
/// points.
const COARSE: (f64, usize) = (0.25, 24);
/// The geometric grid that finds every local minimum: the ratio between neighbors, and the most
/// points.
const FINE: (f64, usize) = (0.85, 200);
/// A local minimum that is shallower than this on the fine grid is rounding noise.
const DIP_LEAST: f64 = 1e-10;

/// A function that can fail.
pub type FallibleFn<'a, E> = dyn FnMut(f64) -> Result<f64, E> + 'a;

/// An argument `x` and the function's value `y` there.
#[derive(Clone, Copy)]
pub struct Evaluation {
    pub x: f64,
    pub y: f64,
}

fn evaluate<E>(f: &mut FallibleFn<'_, E>, x: f64) -> Result<Evaluation, E> {
    Ok(Evaluation { x, y: f(x)? })
}

fn lower_of(a: Evaluation, b: Evaluation) -> Evaluation {
    if b.y < a.y { b } else { a }
}

/// The minimum from `low` to `high` by golden-section search. `best` lies between them, and is no
/// higher than the function at either.
fn golden_section<E>(
    f: &mut FallibleFn<'_, E>,
    mut low: f64,
    mut best: Evaluation,
    mut high: f64,
) -> Result<Evaluation, E> {
    const GOLDEN: f64 = 0.381_966_011_250_105_1;
    for _ in 0..GOLDEN_STEPS {
        let far = if high - best.x > best.x - low { high } else { low };
        let mut worse = evaluate(f, best.x + (far - best.x) * GOLDEN)?;
        if worse.y < best.y {
            core::mem::swap(&mut best, &mut worse);
        }
        *(if worse.x < best.x { &mut low } else { &mut high }) = worse.x;
    }
    Ok(best)
}

/// The minimum between the outer two of three ascending points if the middle one is a dip, and
/// otherwise the middle one.
fn refine_dip<E>(
    f: &mut FallibleFn<'_, E>,
    [lower, middle, upper]: [Evaluation; 3],
) -> Result<Evaluation, E> {
    let rim = upper.y.greater(lower.y);
    match middle.y <= upper.y.lesser(lower.y) && rim - middle.y > DIP_LEAST {
        true => golden_section(f, lower.x, middle, upper.x),
        false => Ok(middle),
    }
}

/// Whether zero lies between two values, or within `slack` of one.
pub fn straddles([a, b]: [Evaluation; 2], slack: f64) -> bool {
    (a.y <= slack || b.y <= slack) && (a.y >= -slack || b.y >= -slack)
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
        Ok([evaluate(f, 0.0)?, evaluate(f, self.most)?])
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
        let top = evaluate(f, self.most)?;
        let (mut best, mut upper, mut middle) = (top, top, top);
        // Each end is repeated as its own neighbor, so that a minimum next to an end is found too.
        for x in self.grid(FINE).chain([0.0]) {
            let lower = evaluate(f, x)?;
            best = lower_of(best, refine_dip(f, [lower, middle, upper])?);
            (best, upper, middle) = (lower_of(best, lower), middle, lower);
        }
        Ok(best)
    }

    /// Two points that bracket the first zero, if the function comes within `slack` of one.
    pub fn first_crossing<E>(
        self,
        f: &mut FallibleFn<'_, E>,
        slack: f64,
    ) -> Result<Option<[Evaluation; 2]>, E> {
        let bottom = evaluate(f, 0.0)?;
        let sign = if bottom.y < 0.0 { -1.0 } else { 1.0 };
        let signed = |Evaluation { x, y }| Evaluation { x, y: y * sign };
        let distance = &mut |x| Ok(f(x)? * sign);
        let mut points = [self.most; FINE.1 + 2];
        points.iter_mut().skip(2).zip(self.grid(FINE)).for_each(|(point, x)| *point = x);
        let count = self.grid(FINE).count() + 2;
        let (mut lower, mut middle) = (signed(bottom), signed(bottom));
        // Each end is repeated as its own neighbor, so that a dip next to an end is found too.
        for &x in points.iter().take(count).rev() {
            if middle.y <= 0.0 || middle.x == 0.0 && middle.y <= slack {
                return Ok(Some([lower, middle].map(signed)));
            }
            let upper = evaluate(distance, x)?;
            let nearest = refine_dip(distance, [lower, middle, upper])?;
            if nearest.y <= slack && nearest.y <= upper.y {
                return Ok(Some([lower, nearest].map(signed)));
            }
            (lower, middle) = (middle, upper);
        }
        Ok(None)
    }

    /// Two points that bracket the last upward zero crossing, if there is one. `bottom` and `top`
    /// are the function at 0 and at `most`.
    pub fn rising_crossing<E>(
        self,
        f: &mut FallibleFn<'_, E>,
        [bottom, top]: [Evaluation; 2],
        slack: f64,
    ) -> Result<Option<[Evaluation; 2]>, E> {
        let mut upper = top;
        for x in self.grid(COARSE) {
            let lower = evaluate(f, x)?;
            if lower.y <= 0.0 && upper.y >= -slack && lower.y < upper.y {
                return Ok(Some([lower, upper]));
            }
            upper = lower;
        }
        // The function may still cross zero near a minimum or maximum between two points of the
        // grid.
        let pair = if top.y > 0.0 {
            [self.minimum(f)?, top]
        } else {
            let Evaluation { x, y } = self.minimum(&mut |x| Ok(-f(x)?))?;
            [bottom, Evaluation { x, y: -y }]
        };
        Ok((pair[0].y <= slack && pair[1].y >= -slack).then_some(pair))
    }

    /// The best estimate of the root between two points that [straddle](straddles) zero, by the
    /// false position of Anderson and Bjoerck. It stops once the function is within `near` of zero.
    pub fn root<E>(
        self,
        f: &mut FallibleFn<'_, E>,
        ends: [Evaluation; 2],
        near: f64,
    ) -> Result<Evaluation, E> {
        let [mut kept, mut last] = ends;
        let mut best = if kept.y.abs() <= last.y.abs() { kept } else { last };
        let mut earlier_width = f64::MAX;
        for step in 0..ROOT_STEPS {
            if best.y.abs() <= near || (kept.y < 0.0) == (last.y < 0.0) {
                break;
            }
            let ratio = (kept.x + self.floor) / (last.x + self.floor);
            let (decades, log) = (!(0.5..=2.0).contains(&ratio), Real::ln(ratio));
            let at = |share: f64| match decades {
                true => (last.x + self.floor) * Real::exp(share * log) - self.floor,
                false => last.x + (kept.x - last.x) * share,
            };
            let is_between = |x: f64| (kept.x < x && x < last.x) || (last.x < x && x < kept.x);
            let mut x = at(last.y / (last.y - kept.y));
            let slow = step % 3 == 2 && 2.0 * log.abs() > earlier_width;
            if slow || !is_between(x) {
                x = at(0.5);
            }
            if step % 3 == 2 {
                earlier_width = log.abs();
            }
            if !is_between(x) {
                break;
            }
            let next = evaluate(f, x)?;
            if (next.y < 0.0) == (last.y < 0.0) {
                let shrink = 1.0 - next.y / last.y;
                kept.y *= if shrink > 0.1 { shrink } else { 0.5 };
            } else {
                kept = last;
            }
            last = next;
            if next.y.abs() < best.y.abs() {
                best = next;
            }
        }
        Ok(best)
    }
}

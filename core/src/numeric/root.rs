//! The root of an increasing function, by fourth-order steps inside a bracket that only shrinks.

use super::{Lanes, Mask};

/// The most evaluations that the solver may use. Bisection alone would reach a double's precision
/// in fewer.
pub const STEP_LIMIT: u32 = 64;

/// A function value this small counts as a root. This ends the search where the function is flat.
const NEGLIGIBLE: f64 = 1e-13;

/// An interval that holds the root, and a first guess. The ends are positive, except that `low` may
/// be 0.
#[derive(Clone, Copy)]
pub struct Bracket<L> {
    /// The function is negative here.
    pub low: L,
    /// The first trial.
    pub start: L,
    /// The function is positive here.
    pub high: L,
}

/// What the solver found.
pub struct Root<L: Lanes> {
    /// The root, in every wanted lane that did not fail.
    pub x: L,
    /// The lanes that used up their steps.
    pub failed: L::Mask,
    /// The evaluations that the slowest lane took.
    pub steps: u32,
}

/// Solves f(x) = 0 in the `wanted` lanes. `taylor(x)` gives the first four coefficients of
/// f(x (1 + h)) in h, scaled so that its terms are of order 1.
///
/// Each step is Householder's of the fourth order. The last is taken without another evaluation,
/// once its error, of order h^4, is below about 1e-13.
#[inlined]
pub fn solve<L: Lanes>(
    bracket: Bracket<L>,
    wanted: L::Mask,
    step_limit: u32,
    taylor: impl Fn(L) -> [L; 4],
) -> Root<L> {
    let Bracket { mut low, start, mut high } = bracket;
    let mut x = inside(low, start, high);
    let (mut active, mut steps) = (wanted, 0);
    while active.any() && steps < step_limit {
        steps += 1;
        let [f0, f1, f2, f3] = taylor(x);

        // Newton's step h, at most 1/2 in size, and the relative sizes of the next two terms.
        let scale = f1.greater((f0 + f0).abs()).at_least(NEGLIGIBLE).recip();
        let h = -(f0 * scale);
        let (second, third) = (f2 * scale * h, f3 * scale * (h * h));
        let numerator = (second + 1.0).at_least(0.25);
        let denominator = (second + second + third + 1.0).at_least(0.25);
        let next = x + x * h * numerator / denominator;

        let close = h.abs().below(2e-4) & second.abs().below(1e-3) & third.abs().below(1e-6);
        x = L::select(active & close, next, x);
        active = active & !close & f0.abs().above(NEGLIGIBLE);
        if active.any() {
            let past = f0.above(0.0);
            (low, high) = (L::select(past, low, x), L::select(past, x, high));
            // Near a flat point of inflection, such as the critical point, Householder's step is
            // far too short, so it is lengthened.
            let longer =
                x + x * h * (numerator / denominator).greater(denominator.sqrt().recip() * 0.5);
            x = L::select(active, inside(low, longer, high), x);
        }
    }
    Root { x, failed: active, steps }
}

/// Halley's step h from x to the root x (1 + h), given the first three coefficients of f(x (1 + h)),
/// and the lanes where it is short enough to leave an error of at most about 2e-12.
#[inlined]
pub fn last_step<L: Lanes>([f0, f1, f2]: [L; 3]) -> (L, L::Mask) {
    let h = -(f0 * f1) / (f1 * f1 - f0 * f2).at_least(1e-100);
    let size = h.abs().at_most(1.0).at_least(1e-20);
    let small_error = ((f2 * size).squared() * size).less_than(f1 * f1 * 2e-12);
    (h, size.below(1e-4) & small_error & f1.above(0.0))
}

/// `x` if it lies between the ends, and otherwise their middle.
#[inlined(else_never)]
fn inside<L: Lanes>(low: L, x: L, high: L) -> L {
    L::select(low.less_than(x) & x.less_than(high), x, (low + high) * 0.5)
}

#[cfg(test)]
mod tests {
    use super::*;

    const BRACKET: Bracket<f64> = Bracket { low: 0.0, start: 3.0, high: 4.0 };

    #[test]
    fn finds_a_cube_root() {
        let cubic = |x: f64| [x * x * x - 8.0, 3.0 * x * x * x, 3.0 * x * x * x, x * x * x];
        let root = solve(BRACKET, true, STEP_LIMIT, cubic);
        assert!(!root.failed && (root.x - 2.0).abs() < 1e-14 && root.steps <= 3);
    }

    #[test]
    fn leaves_a_flat_point_of_inflection_quickly() {
        let cubic = |x: f64| {
            [
                (x - 3.0) * (x - 3.0) * (x - 3.0) - 1e-12,
                3.0 * x * (x - 3.0) * (x - 3.0),
                3.0 * x * x * (x - 3.0),
                x * x * x,
            ]
        };
        let root = solve(BRACKET, true, STEP_LIMIT, cubic);
        assert!(!root.failed && (root.x - 3.0001).abs() < 1e-5 && root.steps <= 12);
    }

    #[test]
    fn a_jump_through_zero_uses_up_the_steps() {
        let jump = |x: f64| [if x < 1.0 { -1.0 } else { 1.0 }, 0.0, 0.0, 0.0];
        let root = solve(BRACKET, true, STEP_LIMIT, jump);
        assert!(root.failed && root.steps == STEP_LIMIT);
    }
}

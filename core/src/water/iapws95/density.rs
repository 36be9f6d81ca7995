//! Density from temperature and pressure, on the right branch of the isotherm.

use core::cell::Cell;

use super::guess::{self, Zones};
use super::residual::Residual;
use super::{GAS_CONSTANT, liquid, pressure, rough, saturation};
use crate::numeric::root::Bracket;
use crate::numeric::{Lanes, Mask, lane_by_lane, out_of_line};
use crate::vocabulary::limits::{T_ICE, lower};
use crate::water::helmholtz::{self, Isotherm};
use crate::water::{Conditions, Density, RHOC, TC};

/// Below this delta the ideal gas is exact to the last bit.
const IDEAL: f64 = 1e-20;
/// Above every delta that 1000 MPa can reach.
const DELTA_MOST: f64 = 1400.0 / RHOC;
/// A delta at which the fewest terms count, for lanes that need no result.
const DELTA_IDLE: f64 = 3.0;
/// Below the compressibility factor of any stable vapor up to [`rough::T_SPLIT`].
const Z_LEAST: f64 = 0.48;

/// The density of the wanted phase: from the table where that covers a state, and otherwise from
/// the equation.
#[inlined]
pub fn find<L: Lanes>(conditions: Conditions<L>, step_limit: u32) -> Density<L> {
    let Conditions { t, p, wanted, .. } = conditions;
    let (tabulated, mut density) = (liquid::covers(conditions), Density::known(t));
    if (wanted & !tabulated).any() {
        let conditions = Conditions { wanted: wanted & !tabulated, ..conditions };
        // Inlined into the loop over a block, it would take 0.15 GB more to build.
        density = out_of_line!(vector t, solve(conditions, step_limit));
    }
    if tabulated.any() {
        density.rho = L::select(tabulated, liquid::density(t, p), density.rho);
    }
    density
}

/// The root of the equation of state for the wanted phase.
#[inlined]
fn solve<L: Lanes>(conditions: Conditions<L>, step_limit: u32) -> Density<L> {
    let Conditions { t, p, liquid, metastable, wanted, .. } = conditions;
    let tau = t.constant(TC) / t;
    let reduced_p = p * tau * (1.0 / (RHOC * GAS_CONSTANT * TC));
    let ideal = !liquid & reduced_p.below(IDEAL);
    let zones = Zones::of(conditions);
    let start = zones.close(conditions, tau, reduced_p.at_least(IDEAL));

    let (mut density, mut wanted) = (Density::known(reduced_p * RHOC), wanted & !ideal);
    let sure = wanted & zones.all() & !metastable & t.above(lower(T_ICE));
    if sure.any() {
        let (delta, close) = polish(tau, reduced_p, L::select(sure, start, t.constant(DELTA_IDLE)));
        density.rho = L::select(sure, delta * RHOC, density.rho);
        (wanted, density.steps) = (wanted & !(sure & close), 1);
    }
    if wanted.any() {
        let conditions = Conditions { wanted, ..conditions };
        let close = (start, zones.all());
        let found = out_of_line!(t, search(conditions, tau, reduced_p, close, step_limit));
        let rho = L::select(wanted, found.rho, density.rho);
        density = Density { rho, steps: density.steps + found.steps, ..found };
    }
    density
}

#[inlined(else_never)]
fn polish<L: Lanes>(tau: L, reduced_p: L, delta: L) -> (L, L::Mask) {
    helmholtz::polish(&Residual::new(tau), reduced_p, delta)
}

/// The density by steps inside a bracket, from a `close` guess in the lanes that have one.
#[inlined]
fn search<L: Lanes>(
    conditions: Conditions<L>,
    tau: L,
    reduced_p: L,
    (close, guessed): (L, L::Mask),
    step_limit: u32,
) -> Density<L> {
    let Conditions { t, p, liquid, metastable, wanted, .. } = conditions;
    let gas_delta = reduced_p.at_least(IDEAL);
    let unguessed = Conditions { wanted: wanted & !guessed, ..conditions };
    let loose =
        guess::near_critical(unguessed, tau, gas_delta, guess::loose(unguessed, tau, gas_delta));

    // Inside the dome the isotherm has false loops, so the bracket ends on the phase's own branch:
    // at a cheap bound where there is room for one, and otherwise at the spinodal.
    let subcritical = t.below(TC);
    let tight = wanted & subcritical & (metastable | t.above(rough::T_SPLIT));
    // A lane that is not wanted is evaluated too, so even its bracket must stay in the domain.
    let vapor_most = (gas_delta * (1.0 / Z_LEAST)).at_most(DELTA_MOST);
    let mut end = L::select(liquid, rough::dome_ceiling(t) * (0.96 / RHOC), vapor_most);
    for (lanes, liquid) in [(tight & liquid, true), (tight & !liquid, false)] {
        if lanes.any() {
            end = L::select(lanes, saturation::spinodal_density(t, liquid) * (1.0 / RHOC), end);
        }
    }
    let doubtful = tight & metastable;
    let [p_end, _] = lane_by_lane(doubtful, [t, end], |[t, end]| [pressure(t, end * RHOC), end]);
    let absent = doubtful & ((liquid & p.less_than(p_end)) | (!liquid & !p.less_than(p_end)));
    let bracket = Bracket {
        low: L::select(liquid, end, t.constant(0.0)),
        start: L::select(guessed, close, loose),
        high: L::select(subcritical & !liquid, end, t.constant(DELTA_MOST)),
    };

    let (root, failed, steps) = iterate(tau, reduced_p, bracket, wanted & !absent, step_limit);
    Density { rho: root * RHOC, absent, failed, steps }
}

/// The delta, the lanes that failed, and the most steps. It goes a register at a time, as each
/// takes the steps of its slowest lane.
#[inlined]
fn iterate<L: Lanes>(
    tau: L,
    reduced_p: L,
    Bracket { low, start, high }: Bracket<L>,
    wanted: L::Mask,
    step_limit: u32,
) -> (L, L::Mask, u32) {
    let steps = Cell::new(0);
    let [delta, failed, ..] = L::by_register(
        [start, tau.truth(wanted), tau, reduced_p, low, high],
        &|values| {
            let [start, wanted, tau, reduced_p, low, high] = values;
            out_of_line!(vector tau, {
                let (bracket, wanted) = (Bracket { low, start, high }, wanted.above(0.5));
                if !wanted.any() {
                    return values;
                }
                let root = helmholtz::solve(&Residual::new(tau), reduced_p, bracket, wanted, step_limit);
                steps.set(steps.get().max(root.steps));
                [root.x, tau.truth(root.failed), tau, tau, tau, tau]
            })
        },
    );
    (delta, failed.above(0.5), steps.get())
}

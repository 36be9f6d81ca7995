//! A state from temperature and density: there is nothing to solve, only warnings to find.

use super::State;
use crate::numeric::{Lanes, Mask, lane_by_lane};
use crate::vocabulary::limits::{RHO_MOST, T_ICE, T_LEAST, T_MOST, lower};
use crate::vocabulary::{Checked, Flag, Flags, checked};
use crate::water::iapws95::{rough, saturation};
use crate::water::{TC, melting};

/// How far inside both saturated densities the dome begins, so that another steam table's
/// saturated liquid draws no warning.
const MARGIN: f64 = 0.02;

#[inlined]
pub fn state<L: Lanes>(t: L, rho: L) -> State<L> {
    let mut flags = Flags::none(t);
    let t = checked(t, (T_LEAST, T_MOST), Checked::T, &mut flags);
    let rho = checked(rho, (0.0, RHO_MOST), Checked::RHO, &mut flags);

    let under_ceiling = t.below(TC) & rho.less_than(rough::dome_ceiling(t));
    if under_ceiling.any() {
        let suspect = under_ceiling & rough::dome_floor(t).less_than(rho);
        let [inside, _] = lane_by_lane(suspect, [t, rho], |[t, rho]| [in_dome(t, rho).into(), rho]);
        let dome = suspect & inside.above(0.5);
        flags.raise(dome, Flag::DOME);
        flags.raise(dome, Flag::METASTABLE);
    }

    // A cheap first test: this line in temperature and density lies below both the 1000 MPa isobar
    // and the melting curve.
    if (rho + t * 0.45).above(1290.0).any() {
        flags.raise(rough::density_at_1000_mpa(t).less_than(rho), Flag::ABOVE_1000_MPA);
        let icy = t.within(lower(T_ICE), melting::T_VI_VII);
        flags.raise(icy & rough::melting_density(t).less_than(rho), Flag::METASTABLE);
    }
    State { t, p: None, rho, flags, steps: 0 }
}

#[inline(never)]
fn in_dome(t: f64, rho: f64) -> bool {
    rho < (1.0 - MARGIN) * saturation::density(t, true)
        && rho > (1.0 + MARGIN) * saturation::density(t, false)
}

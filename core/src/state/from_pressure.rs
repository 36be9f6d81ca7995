//! A state from temperature and pressure: choose the phase, then solve for its density.

use super::{Phase, State};
use crate::numeric::{Lanes, Mask, lane_by_lane};
use crate::vocabulary::limits::{P_MOST, T_ICE, T_MOST, lower, upper};
use crate::vocabulary::{Checked, Error, Flag, Flags, checked, replace};
use crate::water::iapws95::rough;
use crate::water::{Conditions, SteamTable, TC, melting};

/// A pressure this near to saturation, relatively, is the saturation pressure.
const SATURATION_BAND: f64 = 1e-10;

#[inlined]
pub fn state<L: Lanes, S: SteamTable>(t: L, p: L, phase: Phase, step_limit: u32) -> State<L> {
    // A liquid that is well above saturation, and in a table, needs no other check.
    if phase != Phase::Vapor
        && let Some(rho) = S::tabulated_liquid(t, p)
    {
        return State { t, p: Some(p), rho, flags: Flags::none(t), steps: 0 };
    }
    let mut flags = Flags::none(t);
    let t = checked(t, (S::T_LEAST, T_MOST), Checked::T, &mut flags);
    let p = checked(p, (0.0, P_MOST), Checked::P, &mut flags);
    let too_high = (S::p_most(t) * upper(1.0)).less_than(p);
    flags.raise(too_high, Flag::error(Error::Pressure));
    let (p, valid) = (replace(!too_high, p, Checked::P.stand_in), flags.valid());

    let mut p_sat = rough::saturation_pressure(t);
    let near = valid & !t.above(TC) & (p - p_sat).abs().less_than(p_sat * S::NEAR);
    let mut saturated = t.everywhere(false);
    if near.any() {
        p_sat = L::select(near, S::saturation_pressure(t.at_most(TC)), p_sat);
        saturated = near & !(p_sat * SATURATION_BAND).less_than((p - p_sat).abs());
    }

    let (subcritical, compressed) = (t.below(TC), p_sat.less_than(p));
    let (liquid, metastable) = match phase {
        Phase::Stable => (compressed | saturated, t.everywhere(false)),
        Phase::Liquid => (t.everywhere(true), !compressed),
        Phase::Vapor => (t.everywhere(false), compressed),
    };
    let (liquid, metastable) = (liquid & subcritical, metastable & subcritical & !saturated);
    flags.raise(metastable, Flag::METASTABLE);

    let maybe_ice = p.above(melting::P_LEAST) & t.within(lower(T_ICE), melting::T_VI_VII);
    if maybe_ice.any() {
        let [p_melt] = lane_by_lane(maybe_ice, [t], |[t]| [upper(melting::pressure(t))]);
        flags.raise(maybe_ice & p_melt.less_than(p), Flag::METASTABLE);
    }

    let conditions = Conditions { t, p, p_sat, liquid, metastable, wanted: valid & !saturated };
    let mut density = S::density(conditions, step_limit);
    density.patch(saturated, [t; 3], |[t, ..]| {
        S::saturated_density(t, phase != Phase::Vapor, true, step_limit)
    });
    State::solved(t, p, density, flags)
}

/// The [route](SteamTable::route) that [`state`] is likely to take, for any two numbers.
#[inlined]
pub fn route<L: Lanes, S: SteamTable>(t: L, p: L) -> L {
    let mut flags = Flags::none(t);
    let t = checked(t, (S::T_LEAST, T_MOST), Checked::T, &mut flags);
    let p = checked(p, (0.0, P_MOST), Checked::P, &mut flags);
    let (p_sat, none) = (rough::saturation_pressure(t), t.everywhere(false));
    let liquid = t.below(TC) & p_sat.less_than(p);
    S::route(Conditions { t, p, p_sat, liquid, metastable: none, wanted: !none })
}

//! A state on the saturation curve: the liquid, unless the vapor is asked for.

use super::{Phase, State};
use crate::numeric::Lanes;
use crate::vocabulary::{Checked, Flags, checked};
use crate::water::{PC, SteamTable, TC};

/// The state at a `given` temperature, or else pressure.
#[inlined]
pub fn state<L: Lanes, S: SteamTable>(
    given: L,
    is_temperature: bool,
    phase: Phase,
    step_limit: u32,
) -> State<L> {
    let mut flags = Flags::none(given);
    let (t, p) = if is_temperature {
        let t = checked(given, (S::T_LEAST, TC), Checked::T, &mut flags).at_most(TC);
        (t, S::saturation_pressure(t))
    } else {
        let p = checked(given, (S::P_SAT_LEAST, PC), Checked::P, &mut flags).at_most(PC);
        (S::saturation_temperature(p).at_most(TC), p)
    };
    let density = S::saturated_density(t, phase != Phase::Vapor, flags.valid(), step_limit);
    State::solved(t, p, density, flags)
}

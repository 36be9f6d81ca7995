//! Water itself: density, saturation, melting, permittivity, viscosity and conductivity.

pub mod conductivity;
mod helmholtz;
pub mod iapws95;
pub mod if97;
pub mod melting;
pub mod permittivity;
mod terms;
pub mod viscosity;

use core::cell::Cell;

use crate::numeric::{Lanes, Mask, Series, lane_by_lane};

/// The critical temperature, K.
pub const TC: f64 = 647.096;
/// The critical density, kg/m3.
pub const RHOC: f64 = 322.0;
/// The critical pressure, Pa.
pub const PC: f64 = 22.064e6;
/// The molar mass, kg/mol.
pub const MOLAR_MASS: f64 = 0.018015268;

/// How many numbers [`SteamTable::route`] may give.
pub const ROUTES: usize = 8;

/// A temperature and a pressure, with the phase that is wanted there.
#[derive(Clone, Copy)]
pub struct Conditions<L: Lanes> {
    /// K.
    pub t: L,
    /// Pa.
    pub p: L,
    /// The saturation pressure in Pa: exact within [`SteamTable::NEAR`] of `p`, and rough elsewhere.
    pub p_sat: L,
    /// The lanes below the critical temperature that want the liquid.
    pub liquid: L::Mask,
    /// The lanes that want the phase that is not the stable one.
    pub metastable: L::Mask,
    /// The lanes that need a result. The others hold harmless values.
    pub wanted: L::Mask,
}

/// The density under some [`Conditions`].
pub struct Density<L: Lanes> {
    /// kg/m3, in the lanes that were wanted and that neither mask holds.
    pub rho: L,
    /// The lanes whose phase does not exist.
    pub absent: L::Mask,
    /// The lanes where the solver used up its steps.
    pub failed: L::Mask,
    /// The evaluations that the slowest lane took.
    pub steps: u32,
}

/// How density responds to temperature and pressure at one state.
#[derive(Clone, Copy)]
pub struct Response<L: Lanes, const N: usize> {
    /// The density along the isobar, as a series in temperature.
    pub isobar: Series<L, N>,
    /// The slope of density in pressure along the isotherm, kg/(m3 Pa).
    pub drho_dp: L,
    /// The lanes where it is infinite. They hold harmless values.
    pub infinite: L::Mask,
}

/// An equation of state, with its saturation curve. Units are K, Pa and kg/m3.
pub trait SteamTable {
    /// The lowest temperature.
    const T_LEAST: f64;
    /// The saturation pressure at [`Self::T_LEAST`].
    const P_SAT_LEAST: f64;
    /// How near to saturation, as a fraction of the pressure, the exact curve is needed.
    const NEAR: f64;

    /// The highest pressure at `t`.
    fn p_most<L: Lanes>(t: L) -> L;

    /// The saturation pressure, up to the critical temperature.
    fn saturation_pressure<L: Lanes>(t: L) -> L;

    /// Its slope in temperature, below the critical one.
    fn saturation_slope(t: f64) -> f64;

    /// The saturation temperature, up to the critical pressure.
    fn saturation_temperature<L: Lanes>(p: L) -> L;

    /// The density of the saturated liquid or vapor, up to the critical temperature.
    fn saturated_density<L: Lanes>(
        t: L,
        liquid: bool,
        wanted: L::Mask,
        step_limit: u32,
    ) -> Density<L>;

    /// A number below [`ROUTES`] in the bits of each lane. Lanes that share it need the same work
    /// for their density.
    fn route<L: Lanes>(conditions: Conditions<L>) -> L;

    /// The density, if a table has every lane and none is [near](Self::NEAR) saturation or below it.
    /// The numbers need not have been checked.
    #[inlined]
    fn tabulated_liquid<L: Lanes>(_t: L, _p: L) -> Option<L> {
        None
    }

    /// The density of the wanted phase.
    fn density<L: Lanes>(conditions: Conditions<L>, step_limit: u32) -> Density<L>;

    /// The response of a single phase, to order `N` - 1.
    fn response<L: Lanes, const N: usize>(t: L, p: L, rho: L) -> Response<L, N>;
}

#[inlined]
impl<L: Lanes> Density<L> {
    /// A density that needed no solver.
    pub fn known(rho: L) -> Self {
        let none = rho.everywhere(false);
        Self { rho, absent: none, failed: none, steps: 0 }
    }

    /// Replaces the lanes of `mask` by `f(arguments)`, one lane at a time.
    pub fn patch(
        &mut self,
        mask: L::Mask,
        arguments: [L; 3],
        f: impl Fn([f64; 3]) -> Density<f64>,
    ) {
        if mask.any() {
            let most = Cell::new(self.steps);
            let [rho, absent, failed] = lane_by_lane(mask, arguments, |arguments| {
                let found = f(arguments);
                most.set(most.get().max(found.steps));
                [found.rho, found.absent.into(), found.failed.into()]
            });
            self.rho = L::select(mask, rho, self.rho);
            self.absent = self.absent | (mask & absent.above(0.5));
            self.failed = self.failed | (mask & failed.above(0.5));
            self.steps = most.get();
        }
    }
}

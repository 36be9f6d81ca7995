//! The saturation curve and the spinodals, from 250 K to the critical point.
//!
//! Each is made of polynomials through 50-digit solutions of the equation of state.

use super::saturation_tables as table;
use crate::numeric::piecewise::Curve;
use crate::numeric::{Lanes, Real, Series};
use crate::water::{PC, RHOC, TC};

/// The variable in which the curves are nearly smooth.
#[inlined]
fn w<R: Real>(t: R) -> R {
    ((-t + TC).at_least(0.0) * (1.0 / TC)).sqrt()
}

/// The saturation pressure, Pa.
#[inlined]
pub fn pressure<L: Lanes>(t: L) -> L {
    Curve::at(&table::LN_PRESSURE, w(t)).exp() * PC
}

/// The slope of the saturation pressure below the critical temperature, Pa/K.
#[inlined]
pub fn slope(t: f64) -> f64 {
    (Curve::around(&table::LN_PRESSURE, w(Series::<f64, 2>::line(t, 1.0))).exp() * PC).0[1]
}

/// The saturation temperature, K.
#[inlined]
pub fn temperature<L: Lanes>(p: L) -> L {
    let below = Curve::at(&table::TEMPERATURE, (p * (1.0 / PC)).ln().abs());
    L::select(p.below(PC), below, p.constant(TC))
}

/// The density of the saturated liquid or vapor, kg/m3.
#[inlined]
pub fn density<L: Lanes>(t: L, liquid: bool) -> L {
    branch(t, liquid, &table::LIQUID, &table::LN_VAPOR)
}

/// The density at which the liquid's or the vapor's branch ends, kg/m3.
#[inlined]
pub fn spinodal_density<L: Lanes>(t: L, liquid: bool) -> L {
    branch(t, liquid, &table::LIQUID_SPINODAL, &table::LN_VAPOR_SPINODAL)
}

/// A density from the liquid's curve in kg/m3, or the vapor's in ln delta.
#[inlined(else_never)]
fn branch<L: Lanes>(t: L, liquid: bool, dense: &Curve, thin: &Curve) -> L {
    let value = if liquid { dense } else { thin }.at(w(t));
    if liquid { value } else { value.exp() * RHOC }
}

//! Which limit a refused state has passed, so that a front end can name it.
//!
//! The calls' own checks decide whether a state is refused, and for which quantity. This file only
//! picks the tightest of the constants that those checks use.

use crate::chemistry::{Liquid, SOLUTION_P_MOST, SOLUTION_TEMPERATURES, liquid_options};
use crate::models::Model;
use crate::numeric::root::STEP_LIMIT;
use crate::properties::Property;
use crate::state::{self, Options, State, uses_if97};
use crate::vocabulary::limits::{P_MOST, RHO_MOST, T_LEAST, T_MOST};
use crate::vocabulary::{Error, Flag, Input};
use crate::water::iapws95::Iapws95;
use crate::water::if97::If97;
use crate::water::{PC, SteamTable, TC};

/// A limit on temperature, pressure or density.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    /// The least or the greatest value of a quantity that is accepted.
    Bound {
        /// [`Property::Temperature`], [`Property::Pressure`] or [`Property::Density`].
        of: Property,
        /// Which end of the range it is.
        side: Side,
        /// In K, Pa or kg/m3.
        value: f64,
        /// What sets it.
        scope: Scope,
    },
    /// The model has no value at zero density.
    ZeroDensity(Model),
    /// The model has no value inside the two-phase dome.
    Dome(Model),
}

/// An end of a range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    /// The lower end.
    Least,
    /// The upper end.
    Most,
}

/// What sets a bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scope {
    /// The library, whatever the options.
    Library,
    /// The range of IAPWS-IF97.
    If97,
    /// An end of the saturation curve, by the chosen equation of state.
    Saturation,
    /// The range of solutions. It is the one named where IF97 has the same bound.
    Solution,
    /// A model of pKw.
    Model(Model),
}

/// The tightest lower and upper bound on a quantity, each with what sets it.
type Bounds = [(f64, Scope); 2];

/// The limit that a refused state has passed. None if no limit on temperature, pressure or density
/// is the cause.
///
/// It is the tightest limit on the side that was passed, for the quantity that the call's error
/// blames; a NaN there has passed none. A solution that is given by its saturation pressure gets
/// its limits on temperature as saturation pressures.
pub fn passed_limit(input: Input, options: Options, is_solution: bool) -> Option<Limit> {
    let (options, error) = if is_solution {
        (liquid_options(&input, options).ok()?, Liquid::new(input.into(), options, false).err()?)
    } else {
        (options, state::solved(input, options, STEP_LIMIT).err()?)
    };
    match (error, input) {
        (Error::Temperature | Error::Pressure, Input::SatP { p }) => {
            passed_bound(Property::Pressure, p, saturation_pressures(options, is_solution)?)
        }
        (Error::Temperature, Input::TRho { t, .. } | Input::Tp { t, .. } | Input::SatT { t }) => {
            passed_bound(Property::Temperature, t, temperatures(input, options, is_solution))
        }
        (Error::Pressure, Input::Tp { t, p }) => {
            passed_bound(Property::Pressure, p, pressures(t, options, is_solution))
        }
        (Error::Density, _) => passed_density_limit(input, options),
        _ => None,
    }
}

/// The bound that `x` lies beyond, if any.
fn passed_bound(of: Property, x: f64, [least, most]: Bounds) -> Option<Limit> {
    let (side, (value, scope)) = if x < least.0 {
        (Side::Least, least)
    } else if x > most.0 {
        (Side::Most, most)
    } else {
        return None;
    };
    Some(Limit::Bound { of, side, value, scope })
}

fn temperatures(input: Input, options: Options, is_solution: bool) -> Bounds {
    if is_solution {
        let (least, most) = SOLUTION_TEMPERATURES;
        return [(least, Scope::Solution), (most, Scope::Solution)];
    }
    let by_if97 = uses_if97(options) && !matches!(input, Input::TRho { .. });
    [
        if by_if97 { (If97::T_LEAST, Scope::If97) } else { (T_LEAST, Scope::Library) },
        if input.is_saturated() { (TC, Scope::Saturation) } else { (T_MOST, Scope::Library) },
    ]
}

/// The bounds on pressure at a temperature that is accepted.
fn pressures(t: f64, options: Options, is_solution: bool) -> Bounds {
    let most = if is_solution {
        (SOLUTION_P_MOST, Scope::Solution)
    } else if uses_if97(options) {
        (If97::p_most(t), Scope::If97)
    } else {
        (P_MOST, Scope::Library)
    };
    [(0.0, Scope::Library), most]
}

fn saturation_pressures(options: Options, is_solution: bool) -> Option<Bounds> {
    if is_solution {
        let (least, most) = SOLUTION_TEMPERATURES;
        let bound = |t| Some((state_of(Input::SatT { t }, options)?.p?, Scope::Solution));
        return Some([bound(least)?, bound(most)?]);
    }
    let least = if uses_if97(options) { If97::P_SAT_LEAST } else { Iapws95::P_SAT_LEAST };
    Some([(least, Scope::Saturation), (PC, Scope::Saturation)])
}

/// The limit behind an [`Error::Density`], whether the density was given or solved for.
fn passed_density_limit(input: Input, options: Options) -> Option<Limit> {
    let (model, state) = (options.model, state_of(input, options));
    let rho = if let Input::TRho { rho, .. } = input { rho } else { state?.rho };
    let (least, most) = model.densities();
    let scope = |is_narrower| if is_narrower { Scope::Model(model) } else { Scope::Library };
    let bounds = [(least, scope(least > 0.0)), (most, scope(most < RHO_MOST))];
    passed_bound(Property::Density, rho, bounds).or_else(|| {
        if rho == 0.0 {
            Some(Limit::ZeroDensity(model))
        } else {
            state?.flags.has(Flag::DOME).then_some(Limit::Dome(model))
        }
    })
}

/// The state that `input` names, under the default model, which refuses no density of its own.
fn state_of(input: Input, options: Options) -> Option<State<f64>> {
    let (state, _) = state::solved(input, options.with_model(Model::DEFAULT), STEP_LIMIT).ok()?;
    Some(state)
}

//! Why a case was refused, in the units in which it was given.

use core::fmt;

use ionprod_core::internal::{Limit, Scope, Side, passed_limit};
use ionprod_core::{EquationOfState, Error, Input, Options, Phase, Property};
use ionprod_units::{ChemicalAmount, ResultUnit, Significant, Unit, chemical_reach_note};

use crate::case::Case;
use crate::dose::{Dose, Purpose};

/// The cause of a refusal. It displays as words that name only the limit that was passed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// The state is past a limit. These are the units in which it was given.
    State(Limit, Input<Unit>),
    /// The phase that these options impose cannot exist at the state.
    NoSuchPhase(Options),
    /// This amount is negative, or it is a given amount or a total that is above a solute's limit.
    Amount(ChemicalAmount),
    /// No amount meets the target. These are the least and the most target that one does, in SI.
    Unreachable(Dose, [f64; 2]),
    /// The library's own message says all there is.
    Other(Error),
}

impl Case {
    /// The cause of an error that this case gave.
    pub fn cause(&self, error: Error) -> Cause {
        let cause = match error {
            Error::Temperature | Error::Pressure | Error::Density => {
                let limit = passed_limit(self.state, self.options, self.amounts.is_some());
                limit.map(|limit| Cause::State(limit, self.units))
            }
            Error::NoSuchPhase => Some(Cause::NoSuchPhase(self.options)),
            Error::Amount => self.refused_amount().map(Cause::Amount),
            Error::Unreachable => self.out_of_reach().map(|(a, b)| Cause::Unreachable(a, b)),
            _ => None,
        };
        cause.unwrap_or(Cause::Other(error))
    }

    /// The first amount that is refused alone, or else a total that is too large.
    fn refused_amount(&self) -> Option<ChemicalAmount> {
        let totals = self.totals();
        let sums = totals.iter().map(|(solute, value)| ChemicalAmount {
            chemical: solute.into(),
            value,
            measure: totals.measure(),
        });
        self.given_amounts().chain(sums).find(|it| it.check().is_err())
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::State(Limit::Bound { of, side, value, scope }, units) => {
                let (first, second) = units.parts();
                let given =
                    |quantity| [first].into_iter().chain(second).find(|it| it.quantity == quantity);
                let (unit, name) = (ResultUnit::of(of, given, None), of.entry().names[0]);
                // Rounded inwards, so that it can be typed. A conversion can leave a round limit a
                // few bits short, which the nudge makes up for.
                let (x, nudge) = (unit.from_si(value), 1e-12 * unit.from_si(value).abs());
                let (past, Significant(x, _), end) = match side {
                    Side::Least => ("below", Significant(x - nudge, 6).up(), "least"),
                    Side::Most => ("above", Significant(x + nudge, 6).down(), "most"),
                };
                write!(f, "the {name} is {past} {} {}, the {end} ", x + 0.0, unit.name)?;
                match scope {
                    Scope::Library => f.write_str("that ionprod takes"),
                    Scope::If97 => f.write_str("that IF97 takes here"),
                    Scope::Saturation => f.write_str("on the saturation curve"),
                    Scope::Solution if second.is_none() && of == Property::Pressure => {
                        f.write_str("for a solution on the saturation curve")
                    }
                    Scope::Solution => f.write_str("for a solution"),
                    Scope::Model(model) => write!(f, "that {} takes", model.entry().names[0]),
                }
            }
            Self::State(Limit::ZeroDensity(model), _) => {
                write!(f, "{} has no value at zero density", model.entry().names[0])
            }
            Self::State(Limit::Dome(model), _) => {
                write!(f, "{} has no value inside the two-phase dome", model.entry().names[0])
            }
            Self::NoSuchPhase(Options { phase, equation_of_state, .. }) => {
                let phase = if phase == Phase::Vapor { "vapor" } else { "liquid" };
                let by = if equation_of_state == EquationOfState::If97 { " in IF97" } else { "" };
                write!(f, "no {phase} can exist at this temperature and pressure{by}")
            }
            Self::Amount(amount) => amount.check().err().map_or(Ok(()), |mistake| mistake.fmt(f)),
            Self::Unreachable(it, reach) => {
                if it.purpose != Purpose::Dose {
                    let (name, x) = (it.property.entry().names[0], it.unit.from_si(it.target));
                    let (x, unit) = (Significant(x, 4), it.unit.name);
                    write!(f, "the reading {name}={x}{unit} is impossible, as ")?;
                }
                chemical_reach_note(it.chemical, it.property, reach, it.unit).fmt(f)
            }
            Self::Other(error) => error.fmt(f),
        }
    }
}

//! The state of a call that gives none, or only a temperature.

use ionprod_core::{Input, Options, Phase, SolutionProperty, internal};
use ionprod_units::{Quantity, Unit};

use crate::role::{Misuse, Role};

/// The temperature of a cooled sample, to which conductivity meters compensate, in K.
pub const SAMPLE_TEMPERATURE: f64 = 298.15;
/// From 0 C, less the rounding of a conversion, to the boiling point at 1 atm, in K.
const LIQUID_AT_1_ATM: [f64; 2] = [273.15 - 1e-9, 373.124];

/// What a call leaves unsaid of its state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Implied {
    /// The state is given, or cannot be supplied.
    Nothing,
    /// There is a temperature alone, which is at 1 atm.
    Pressure,
    /// There is no state, and the water is the sample at 25 C and 1 atm.
    State,
}

impl Implied {
    /// A call needs no state if it has solutes or a target, or if all that is `asked` is measured
    /// in a cooled sample.
    pub fn of(
        roles: impl Iterator<Item = Role> + Clone,
        asked: impl IntoIterator<Item = SolutionProperty>,
        saturated: bool,
        options: Options,
    ) -> Self {
        let mut state = roles.clone().filter_map(Role::state_unit).map(|unit| unit.quantity);
        match (state.next(), state.next()) {
            _ if saturated || roles.clone().any(Role::is_quality) => Self::Nothing,
            (None, _) if roles.count() > 0 => Self::State,
            (None, _) if asked.into_iter().all(internal::is_of_cooled_sample) => Self::State,
            (Some(Quantity::Temperature), None) if options.phase != Phase::Vapor => Self::Pressure,
            _ => Self::Nothing,
        }
    }

    /// How many of the call's own numbers go before the implied ones.
    pub fn place(self) -> usize {
        usize::from(self == Self::Pressure)
    }

    /// The numbers that are implied, with their roles.
    pub fn numbers(self) -> impl Iterator<Item = (Role, f64)> {
        let state = [("C", 25.0), ("atm", 1.0)].into_iter().skip(self.place());
        let state = state.filter(move |_| self != Self::Nothing);
        state.filter_map(|(name, x)| Some((Role::State(Unit::find(name)?), x)))
    }

    /// Refuses a temperature alone at which water is not liquid at 1 atm. `firsts` has each case's
    /// first number, in the first of `units`.
    pub fn check(
        self,
        units: Input<Unit>,
        firsts: impl IntoIterator<Item = f64>,
    ) -> Result<(), Misuse> {
        let ([least, most], unit) = (LIQUID_AT_1_ATM, units.parts().0);
        // A NaN is a missing value, which is refused on its own.
        let is_outside = |x| unit.to_si(x) < least || unit.to_si(x) > most;
        let is_refused = self == Self::Pressure && firsts.into_iter().any(is_outside);
        if is_refused { Err(Misuse::NoPressure) } else { Ok(()) }
    }
}

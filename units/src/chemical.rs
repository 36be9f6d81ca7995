//! A solute or a reagent, and what it gives.

use ionprod_core::{AmountUnit, Solute};

use crate::names::name;
use crate::{Measure, Reagent};

/// Something that has an amount.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Chemical {
    /// A solute, weighed as the formula that it is reported as.
    Solute(Solute),
    /// A reagent, weighed as its own formula.
    Reagent(Reagent),
}

impl Chemical {
    /// A solute's usual name, or a reagent's formula.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solute(solute) => name(solute),
            Self::Reagent(reagent) => reagent.names()[0],
        }
    }

    /// The mass of the formula that it is weighed as, in g/mol.
    pub fn molar_mass(self) -> f64 {
        match self {
            Self::Solute(solute) => solute.molar_mass(),
            Self::Reagent(reagent) => reagent.molar_mass(),
        }
    }

    /// The moles of each solute that a mole of it gives.
    #[inline]
    pub fn gives(self) -> impl Iterator<Item = (Solute, f64)> + Clone {
        let (own, others) = match self {
            Self::Solute(solute) => (Some((solute, 1.0)), &[][..]),
            Self::Reagent(reagent) => (None, reagent.gives()),
        };
        own.into_iter().chain(others.iter().copied())
    }

    /// The most of it that the core takes with nothing else, in `measure`.
    pub fn most(self, measure: Measure) -> f64 {
        let limits = self.gives().map(|(solute, moles)| solute.most() / moles);
        limits.fold(f64::MAX, f64::min) * measure.per_molality(self.molar_mass())
    }
}

// These are for the workspace's own crates, and no part of the released interface.
#[doc(hidden)]
impl Chemical {
    /// The solute itself, or the first that a reagent gives.
    pub fn first_solute(self) -> Solute {
        match self {
            Self::Solute(solute) => solute,
            Self::Reagent(reagent) => reagent.gives()[0].0,
        }
    }

    /// Whether it is this solute, or gives some of it.
    pub fn holds(self, solute: Solute) -> bool {
        self.gives().any(|(own, _)| own == solute)
    }

    /// What `x` of it in `measure` adds to the total of a solute that it holds, in `unit`. A
    /// negative amount gives NaN, lest it cancel another, unless the core takes it for round-off.
    #[inline]
    pub fn share(self, solute: Solute, x: f64, measure: Measure, unit: AmountUnit) -> f64 {
        let share = match self {
            Self::Solute(_) => measure.to_core(x, solute, unit),
            Self::Reagent(reagent) => {
                let moles: f64 = self.gives().filter(|it| it.0 == solute).map(|it| it.1).sum();
                x / measure.per_molality(reagent.molar_mass()) * moles * unit.per_molality(solute)
            }
        };
        match share {
            0.0.. => share,
            _ if unit.accepts(solute, share) => 0.0,
            _ => f64::NAN,
        }
    }
}

impl From<Solute> for Chemical {
    fn from(solute: Solute) -> Self {
        Self::Solute(solute)
    }
}

impl From<Reagent> for Chemical {
    fn from(reagent: Reagent) -> Self {
        Self::Reagent(reagent)
    }
}

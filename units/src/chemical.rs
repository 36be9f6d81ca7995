//! A solute or a reagent, and reading its name.

use ionprod_core::{AmountUnit, Solute};

use crate::names::name;
use crate::solute::{longest_name, longest_of};
use crate::spelling::{after_formula, is_blank};
use crate::{Flaw, Measure, Mistake, Reagent, solute_at_start_of};

/// Names that plants use, and that do not say what is weighed.
const REFUSED: [(Mistake, &str); 3] = [
    (Mistake::Tsp, "TSP"),
    (Mistake::Isotope(Solute::Boron), "B-10"),
    (Mistake::Isotope(Solute::Boron), "boron-10"),
];

/// Something that has an amount.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Chemical {
    /// A solute, weighed as the formula that it is reported as.
    Solute(Solute),
    /// A reagent, weighed as its own formula.
    Reagent(Reagent),
}

impl Chemical {
    /// The solute or the reagent that the whole of `text` names, in any letter case.
    ///
    /// ```
    /// use ionprod_core::Solute::{Boron, Sodium};
    /// use ionprod_units::Chemical;
    ///
    /// assert!(Chemical::find("borax").unwrap().gives().eq([(Sodium, 2.0), (Boron, 4.0)]));
    /// assert_eq!(Chemical::find("B"), Ok(Chemical::Solute(Boron)));
    /// ```
    pub fn find(text: &str) -> Result<Self, Mistake<'_>> {
        let (chemical, rest) = Self::at_start_of(text)?;
        if is_blank(rest) { Ok(chemical) } else { Err(Mistake::Chemical(text.trim())) }
    }

    /// The solute or the reagent that `text` begins with, and the text after it. The longest name
    /// wins, so `sodium chloride` is the salt.
    pub fn at_start_of(text: &str) -> Result<(Self, &str), Mistake<'_>> {
        let reagents =
            Reagent::all().flat_map(|it| it.names().iter().map(move |&name| (Ok(it), name)));
        let names = reagents.chain(REFUSED.map(|(mistake, name)| (Err(mistake), name)));
        let after_solute = || longest_name(text).map_or(text, |(_, rest)| rest);
        match longest_of(names, text, after_formula) {
            Some((found, rest)) if rest.len() <= after_solute().len() => Ok((found?.into(), rest)),
            _ => match solute_at_start_of(text) {
                Ok((solute, rest)) => Ok((solute.into(), rest)),
                Err(Mistake::Solute(name)) => Err(Mistake::Chemical(name)),
                Err(mistake) => Err(mistake),
            },
        }
    }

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

    /// The mistake of an amount of it that has this flaw.
    pub fn mistake(self, flaw: Flaw) -> Mistake<'static> {
        match (self, flaw) {
            (Self::Reagent(reagent), _) => Mistake::Reagent(reagent, flaw),
            (Self::Solute(solute), Flaw::Repeated) => Mistake::RepeatedSolute(solute),
            (Self::Solute(solute), Flaw::NoAmount) => Mistake::NoAmount(solute),
            (Self::Solute(solute), Flaw::NoMeasure) => Mistake::NoMeasure(solute),
            (Self::Solute(solute), Flaw::Negative) => Mistake::Negative(solute),
            (Self::Solute(solute), Flaw::TooMuch(unit)) => Mistake::TooMuch { solute, unit },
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

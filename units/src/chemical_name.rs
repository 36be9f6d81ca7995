//! Reading the name of a solute or a reagent.

use ionprod_core::Solute;

use crate::solute::{longest_name, longest_of};
use crate::spelling::{after_formula, is_blank};
use crate::{Chemical, Mistake, Reagent, solute_at_start_of};

/// Names that plants use, and that do not say what is weighed.
const REFUSED: [(Mistake, &str); 3] = [
    (Mistake::Tsp, "TSP"),
    (Mistake::Isotope(Solute::Boron), "B-10"),
    (Mistake::Isotope(Solute::Boron), "boron-10"),
];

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
}

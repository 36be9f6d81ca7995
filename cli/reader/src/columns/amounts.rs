//! What is said of the amounts that are used, where they may not make up the water.

use ionprod_core::Solute;
use ionprod_units::Chemical;

use super::candidates::{Candidate, given};
use crate::header::Header;
use crate::heading::Heading;
use crate::{Meaning, Settings};

/// The notes on a solute that seems to be missing, or to be counted twice.
pub fn cautions(
    header: &Header,
    headings: &[Heading],
    used: &[Candidate],
    settings: &Settings,
) -> Vec<String> {
    let given = given(used, settings);
    let has = |solute| given.iter().chain(&settings.inferred).any(|it| it.holds(solute));
    let lithium = (has(Solute::Lithium) && !has(Solute::Boron)).then(|| {
        "there is lithium but no boron, so the pH is too high if the water holds boric acid. If it \
         holds none, B=0ppm silences this"
            .into()
    });
    let halves = used.iter().filter_map(|c| {
        let lost = headings[c.index].rest_of_salt(c.meaning).filter(|&lost| !has(lost))?;
        Some(format!(
            "\"{}\" gives only the {} of a salt, so the pH is wrong without its {}. Give that too, \
             or the mass of the salt itself",
            header.name(c.index),
            c.meaning,
            Meaning::from(lost)
        ))
    });
    let salts = used.iter().filter(|c| c.mapping.is_none()).filter_map(|c| {
        let Meaning::Amount(salt @ Chemical::Reagent(_)) = c.meaning else { return None };
        let twice = salt.gives().map(|it| Meaning::from(it.0)).find(|it| given.contains(it))?;
        Some(format!(
            "the {twice} of \"{}\" is added to the {twice} that is given. If that is the total, it \
             is counted twice",
            header.name(c.index)
        ))
    });
    lithium.into_iter().chain(halves).chain(salts).collect()
}

//! The columns that are added to a log.

use std::collections::HashSet;

use ionprod_core::SolutionProperty::{Ph, Ph25};
use ionprod_core::{AmountUnit, Property};
use ionprod_query::{Query, Role, Wanted};
use ionprod_units::{Chemical, ConductivityUnit, ResultUnit};

use crate::flags::Asked;
use crate::render::columns::column_name_and_unit;
use crate::words::names::title;
use crate::words::sweep::totals;

/// The title of the calculated pH at 25 C less the measured one.
const DIFFERENCE: &str = "ph_25_minus_measured";

/// The results in their order. After them come any difference, and the status.
pub struct Added {
    /// pKw is the first, and a solution's pH the second.
    pub wanted: Vec<Wanted>,
    /// Where a measured pH is only a check: the place of the calculated one among `wanted`, and its
    /// own among the query's numbers.
    pub difference: Option<(usize, usize)>,
}

impl Added {
    /// `for_people` is whether conductivities are in uS/cm, and not in SI.
    pub fn new(query: &Query, asked: &[Asked], for_people: bool) -> Self {
        let conductivity = for_people.then_some(ConductivityUnit::MICROSIEMENS_PER_CM);
        let of = |it| Wanted::Property(it, ResultUnit::of(it, |it| query.unit(it), conductivity));
        let usual = [Property::Pkw.into()].into_iter().chain(query.is_solution.then_some(Ph));
        let measured = query.unused_reading();
        let all = usual
            .map(of)
            .chain(asked.iter().map(|asked| asked.wanted(of)))
            .chain(totals(query).filter(|_| query.roles().any(needs_total)))
            .chain(query.found().rev().map(|(chemical, unit)| Wanted::Dose(chemical, unit)))
            .chain(measured.map(|_| of(Ph25)));
        let mut wanted = Vec::new();
        all.for_each(|column| wanted.extend((!wanted.contains(&column)).then_some(column)));
        let calculated = wanted.iter().position(|it| it.property() == Some(Ph25));
        Self { wanted, difference: calculated.zip(measured) }
    }

    /// The titles. One that the file has already gets a number.
    pub fn titles(&self, taken: &[String]) -> Vec<String> {
        let taken: HashSet<_> = taken.iter().map(|title| title.to_ascii_lowercase()).collect();
        let named =
            self.wanted.iter().map(|&wanted| match (wanted, column_name_and_unit(wanted)) {
                (Wanted::Dose(..), (name, unit)) => (format!("inferred {name}"), unit),
                (_, own) => own,
            });
        let last = self.difference.map(|_| DIFFERENCE).into_iter().chain(["status"]);
        let free = |(name, unit): (String, &str)| {
            let names = [name.clone()].into_iter().chain((2..).map(|n| format!("{name}_{n}")));
            let mut titles = names.map(|name| title(&name, unit));
            titles.find(|title| !taken.contains(&title.to_ascii_lowercase()))
        };
        named.chain(last.map(|name| (name.into(), ""))).filter_map(free).collect()
    }
}

/// Whether a number is that of a reagent, and not the very moles of its solute.
fn needs_total(role: Role) -> bool {
    let Role::Amount(Chemical::Reagent(reagent), measure) = role else { return false };
    !(matches!(reagent.gives(), [(_, 1.0)]) && measure.amount_unit() == AmountUnit::MolPerKg)
}

//! The columns that have a meaning, by their headings or by the user's word.

use ionprod_core::SolutionProperty::Ph25;
use ionprod_units::Chemical;

use super::problems::Problems;
use crate::header::Header;
use crate::heading::{Heading, Name, Stated};
use crate::{Mapping, Meaning, Scale, Settings};

/// A column that has a meaning, and may be used.
#[derive(Clone, Copy)]
pub struct Candidate<'a> {
    pub index: usize,
    pub meaning: Meaning,
    pub mapping: Option<&'a Mapping>,
    /// The length of what follows the mapping's name in the heading.
    pub rest: usize,
    /// Whether the file gives it a unit that is known.
    pub has_unit: bool,
    /// Whether it is used by its own name, and that [gives way](Name::gives_way), or its unit
    /// [is uncommon](Scale::is_uncommon).
    gives_way: bool,
}

type Standing = [bool; 4];

impl Candidate<'_> {
    /// A higher one takes the place of a lower one with the same [subject](Meaning::subject).
    fn standing(&self) -> Standing {
        [self.mapping.is_some(), self.has_unit, !self.gives_way, !self.meaning.is_reagent()]
    }

    /// Whether the two could be one thing twice. A reagent that a flag names adds to any other form
    /// of its solute that a flag names.
    pub fn rivals(&self, other: &Self) -> bool {
        self.meaning == other.meaning
            || (self.mapping.is_none() && self.meaning.subject() == other.meaning.subject())
    }

    /// Its meaning, with a reading in the form that its flag or its heading gives it.
    pub fn as_read(&self, heading: &Heading) -> Meaning {
        let is_raw = self.mapping.and_then(|mapping| mapping.is_raw);
        is_raw.map_or(heading.as_read(self.meaning), |is_raw| self.meaning.in_form(is_raw))
    }

    /// Looks for its unit. False if it means nothing without one, and has none; or if it is a
    /// rarer reagent that its own heading contradicts, as in `Na3PO4` above `ppm as P`.
    pub fn weigh(&mut self, heading: &Heading) -> bool {
        let own = heading.own.as_ref().filter(|_| self.mapping.is_none());
        self.meaning = own.map_or(self.meaning, |own| own.meaning);
        let in_header =
            own.map_or_else(|| heading.unit(self.meaning, self.rest), |it| it.unit.clone());
        let units = [in_header, heading.unit_below(self.meaning)];
        self.has_unit =
            units.iter().any(Stated::is_known) || self.meaning == Meaning::Reading(Ph25);
        let is_uncommon = |unit: &Stated| matches!(unit, Stated::Known(it) if it.is_uncommon());
        self.gives_way = own.is_some_and(|own| own.gives_way || units.iter().any(is_uncommon));
        own.is_none_or(|own| match (own.needs_unit, own.is_compound) {
            (false, _) => true,
            (true, true) => self.has_unit || heading.has_amount(),
            (true, false) => {
                self.has_unit
                    && !(own.gives_way && heading.contradiction(own.meaning, None).is_some())
            }
        })
    }
}

/// The column of a mapping, and the length of what follows its name there.
fn place_of(header: &Header, mapping: &Mapping, problems: &mut Problems) -> Option<(usize, usize)> {
    let all = |in_part| -> Vec<_> {
        let names = header.names.iter().enumerate();
        names.filter_map(|(i, name)| Some((i, mapping.matches(name, in_part)?.len()))).collect()
    };
    let by_place =
        Vec::from_iter(mapping.place().filter(|&i| i < header.names.len()).map(|i| (i, 0)));
    let found = [all(false), by_place, all(true)].into_iter().find(|found| !found.is_empty());
    match found.as_deref() {
        Some(&[only]) => return Some(only),
        Some([(a, _), (b, _), ..]) => problems.add(format!(
            "\"{}\" names columns {1} and {2}: choose by place, as in --column \"#{1}=...\"",
            mapping.name,
            a + 1,
            b + 1
        )),
        _ => problems.add_missing(format!("no column is named \"{}\"", mapping.name)),
    }
    None
}

/// The candidates in the file's order, and the columns that the user has spoken of.
pub fn candidates<'a>(
    header: &Header,
    settings: &'a Settings,
    problems: &mut Problems,
) -> (Vec<Candidate<'a>>, Vec<bool>) {
    let (mut found, mut is_mapped) = (Vec::new(), vec![false; header.names.len()]);
    let mut add = |index, meaning, mapping, rest| {
        found.push(Candidate { index, meaning, mapping, rest, has_unit: false, gives_way: false });
    };
    for mapping in &settings.mappings {
        let Some((index, rest)) = place_of(header, mapping, problems) else { continue };
        match mapping.meaning {
            _ if std::mem::replace(&mut is_mapped[index], true) => {
                problems.add(format!("--column gives \"{}\" two meanings", header.name(index)));
            }
            Some(meaning) if settings.wants(meaning) => add(index, meaning, Some(mapping), rest),
            Some(meaning @ (Meaning::Reading(_) | Meaning::SampleTemperature)) if !settings.measurements => problems.add(format!(
                "a column of {meaning} is read only with --infer: name the base, as in --infer NH3"
            )),
            Some(meaning) => {
                problems.add(format!("this command has no use for a column of {meaning}"))
            }
            None => {}
        }
    }
    for (index, name) in header.names.iter().enumerate().filter(|&(i, _)| !is_mapped[i]) {
        if let Some(own) = Name::read(name).filter(|own| settings.wants(own.meaning)) {
            add(index, own.meaning, None, 0);
        }
    }
    found.sort_by_key(|candidate| candidate.index);
    (found, is_mapped)
}

/// How many of the rows below the header stand above the first number, and which is that of units.
pub fn label_rows(header: &Header, candidates: &[Candidate]) -> (usize, Option<usize>) {
    let numeric = || candidates.iter().filter(|c| c.meaning.is_numeric());
    let rows = header.below.iter().map(|(_, cells)| cells);
    let mut rows = rows.take_while(|cells| numeric().all(|c| cells.get(c.index) != Some(&None)));
    let has_unit = |cells: &[Option<String>], c: &Candidate| {
        cells.get(c.index).and_then(Option::as_deref).is_some_and(|text| {
            let unit = Stated::in_text(text, c.meaning);
            let is_amount = matches!(c.meaning, Meaning::Amount(_)) && Scale::is_amount(text);
            unit.is_known() || unit.either().is_some() || is_amount
        })
    };
    // A row of dashes says that there are no units.
    let is_dash = |cell: &Option<String>| matches!(cell.as_deref(), Some("" | "-" | "[-]" | "(-)"));
    let dashes = rows.clone().next().filter(|cells| cells.iter().all(is_dash)).map(|_| 0);
    // Or only columns that have no meaning yet have units there.
    let others = rows.clone().position(|cells| {
        numeric().all(|c| cells.get(c.index).is_none_or(is_dash))
            && cells.iter().flatten().any(|text| text.len() > 1 && Scale::is_any(text))
    });
    let count = rows.clone().count();
    (count, rows.position(|cells| numeric().any(|c| has_unit(cells, c))).or(others).or(dashes))
}

/// The meanings that a word or a column in use gives. Those of many columns are listed once.
pub fn given(used: &[Candidate], settings: &Settings) -> Vec<Meaning> {
    let mut given = settings.constants.clone();
    for c in used {
        if !given.contains(&c.meaning) {
            given.push(c.meaning);
        }
    }
    given
}

/// The candidates that are needed: those whose place no other takes.
pub fn needed<'a>(all: &[Candidate<'a>], settings: &Settings) -> Vec<Candidate<'a>> {
    use Meaning as M;
    // The highest standing of each subject.
    let mut highest: Vec<(Meaning, Standing)> = Vec::new();
    for c in all {
        match highest.iter_mut().find(|(meaning, _)| *meaning == c.meaning.subject()) {
            Some((_, standing)) => *standing = c.standing().max(*standing),
            None => highest.push((c.meaning.subject(), c.standing())),
        }
    }
    let of = |meaning| highest.iter().find(|it| it.0 == meaning).map(|it| it.1);
    let is_constant = |meaning| settings.constants.contains(&meaning);
    let given = given(all, settings);
    let is_covered = |own: &Candidate| match (own.meaning, own.meaning.subject()) {
        _ if settings.infers(own.meaning) => true,
        (_, M::Amount(salt @ Chemical::Reagent(_))) => {
            salt.gives().all(|it| given.contains(&it.0.into()))
        }
        (M::Amount(_), subject) => {
            (own.gives_way || own.meaning.is_reagent()) && is_constant(subject)
        }
        _ => false,
    };
    let is_needed = |own: &&Candidate| {
        let standing = Some(own.standing());
        // Of two that would each do, the first is taken unless the second has more standing. Some
        // measurements may be at a pressure, and others at a density.
        let both_serve = settings.measurements && own.has_unit && !settings.saturated;
        let yields = |first, second| {
            (own.meaning == second
                && (is_constant(first) || (!both_serve && of(first) >= standing)))
                || (own.meaning == first
                    && (is_constant(second) || (!both_serve && of(second) > standing)))
        };
        let is_spare = if settings.saturated {
            own.meaning == M::DENSITY || yields(M::TEMPERATURE, M::PRESSURE)
        } else {
            yields(M::PRESSURE, M::DENSITY)
        };
        let is_beaten = match own.mapping {
            Some(_) => all.iter().any(|it| own.rivals(it) && it.standing() > own.standing()),
            None => of(own.meaning.subject()) > standing || is_covered(own),
        };
        !(is_spare || is_beaten)
    };
    all.iter().filter(is_needed).copied().collect()
}

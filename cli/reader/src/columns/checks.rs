//! What is wrong with a choice of columns, and the flag that settles it.

use ionprod_core::SolutionProperty::{Conductivity25, Ph25};

use super::candidates::{Candidate, given};
use super::problems::Problems;
use super::unused::{Unused, flag_to_use};
use crate::header::Header;
use crate::heading::{Heading, Stated};
use crate::{Meaning, Scale, Settings};

pub struct Checks<'a> {
    pub header: &'a Header,
    pub headings: &'a [Heading],
    pub settings: &'a Settings,
    pub problems: Problems,
    /// What the user should know, though it stops nothing.
    pub notes: Vec<String>,
}

impl Checks<'_> {
    /// The candidates that alone have their meaning.
    pub fn distinct<'c>(&mut self, used: &[Candidate<'c>]) -> Vec<Candidate<'c>> {
        let (header, mut seen, mut single) = (self.header, Vec::new(), Vec::new());
        for &own in used {
            let meaning = own.meaning;
            if seen.iter().any(|it| own.rivals(it)) {
                continue;
            }
            seen.push(own);
            let all: Vec<_> = used.iter().filter(|c| own.rivals(c)).map(|c| c.index).collect();
            let names = |word| header.some_of(&all, word);
            self.problems.add(match all[..] {
                _ if self.settings.constants.contains(&meaning) => format!(
                    "{meaning} is given both as a word and by the column {}: leave the word out, \
                     or add {}",
                    names("and"),
                    header.flag(own.index, "ignore")
                ),
                [_] => {
                    single.push(own);
                    continue;
                }
                _ if own.mapping.is_some() => {
                    format!("--column makes {} the {meaning}", names("and"))
                }
                _ => format!(
                    "{} could be the {}: choose one, as in {}",
                    names("or"),
                    meaning.subject(),
                    header.flag(own.index, own.as_read(&self.headings[own.index]))
                ),
            });
        }
        single
    }

    /// Names each quantity that has no column, with the unused columns that could hold it.
    pub fn complete(&mut self, used: &[Candidate], unused: &mut Unused) {
        let Settings { mappings, saturated, measurements, inferred, .. } = self.settings;
        let given = given(used, self.settings);
        // A mapping that was not found has been named already.
        let has = |meaning| {
            given.contains(&meaning)
                || mappings.iter().any(|mapping| mapping.meaning == Some(meaning))
        };
        let [t, p, rho] = Meaning::QUANTITIES.map(has);
        let [conductivity, ph] = [Conductivity25, Ph25].map(Meaning::Reading);
        let needs = [
            (Meaning::TEMPERATURE, !(t || (*saturated && p)), ". Or give a constant such as 300C"),
            (
                Meaning::PRESSURE,
                !(*saturated || p || rho),
                ". Or give a constant such as 155bar, or --saturated",
            ),
            (Meaning::Pkw, *measurements && !has(Meaning::Pkw), ""),
            (
                conductivity,
                !(inferred.is_empty() || has(conductivity) || has(ph)),
                ". The base is inferred from that, or else from a column of ph_25",
            ),
        ];
        for (meaning, _, otherwise) in needs.into_iter().filter(|&(_, is_missing, _)| is_missing) {
            let rivals = unused.take(meaning);
            let advice = match rivals[..] {
                [] => {
                    let words = meaning.in_form(self.settings.has_sample()).with_any_unit();
                    format!("name it with --column \"NAME={words}\"")
                }
                [first, ..] => format!(
                    "if it is {}, add {}{}",
                    self.header.some_of(&rivals, "or"),
                    if rivals.len() > 1 { "a flag such as " } else { "" },
                    flag_to_use(self.header, first, &self.headings[first], meaning)
                ),
            };
            self.problems
                .add_missing(format!("no column of {meaning} was found: {advice}{otherwise}"));
        }
        if used.is_empty()
            && mappings.iter().all(|it| it.meaning.is_none())
            && needs.iter().all(|it| !it.1)
        {
            self.problems.add_missing(
                "no column of temperature, pressure or a solute was found: name one with --column \
                 \"NAME=MEANING UNIT\""
                    .into(),
            );
        }
    }

    /// A column's unit: the user's, or else the one that the file states. A heading that says
    /// something else stops the run, unless the user gives the unit.
    pub fn scale(&mut self, c: &Candidate) -> Option<Scale> {
        use Stated::{Known, Nothing, Unknown};
        let (heading, meaning, name) =
            (&self.headings[c.index], c.meaning, self.header.name(c.index));
        if let Some(scale) = c.mapping.and_then(|mapping| mapping.scale) {
            let note = overruled(heading, c, scale);
            self.notes.extend(note.map(|how| format!("\"{name}\" is read as {how}")));
            return Some(scale);
        }
        let in_header = match (&heading.own, c.mapping) {
            (Some(own), None) => heading.own_unit(own),
            _ => heading.unit(meaning, c.rest),
        };
        let scale = match (in_header, heading.unit_below(meaning)) {
            _ if meaning == Meaning::Source => Ok(Scale::None),
            (Known(a), Known(b)) if a != b => {
                Err(format!("its heading says {a}, and the row below says {b}"))
            }
            (Unknown(unit), _) | (_, Unknown(unit)) => Err(meaning.unknown_unit(&unit)),
            (Known(scale), _) | (_, Known(scale)) => Ok(scale),
            (Nothing, Nothing) if meaning.needs_unit() => {
                Err("it has no unit that is known".into())
            }
            (Nothing, Nothing) => Ok(Scale::None),
        };
        let unit = if meaning.needs_unit() { "UNIT" } else { "1" };
        let read = c.as_read(heading);
        let words = format!("{read} {unit}");
        let reagent =
            heading.reagent().filter(|&it| it != meaning && matches!(meaning, Meaning::Amount(_)));
        let as_reagent = reagent.map_or(String::new(), |reagent| {
            format!(
                "If it is weighed as {reagent}, add {}. ",
                flag_to_use(self.header, c.index, heading, reagent)
            )
        });
        self.problems.add(match (heading.contradiction(read, scale.clone().ok()), scale) {
            (None, Ok(scale)) => return Some(scale),
            (None, Err(why)) => {
                format!("column \"{name}\": {why}. {}", self.header.use_or_ignore(c.index, words))
            }
            (Some(why), _) => format!(
                "column \"{name}\": {why}. {as_reagent}If it does hold {meaning}, add {}; to leave it out, \
                 add {}",
                self.header.flag(c.index, words),
                self.header.flag(c.index, "ignore")
            ),
        });
        None
    }
}

/// How a column is read and what its heading says, where a flag's unit goes against that.
fn overruled(heading: &Heading, c: &Candidate, scale: Scale) -> Option<String> {
    let meaning = c.meaning;
    let units = (heading.unit(meaning, c.rest), heading.unit_below(meaning));
    let meaning = c.as_read(heading);
    Some(match (heading.contradiction(meaning, Some(scale)), scale, units) {
        (Some(why), Scale::Amount(_), _) => format!("{meaning} itself, although {why}"),
        (Some(why), Scale::Unit(_) | Scale::Conductivity(_), _) => {
            format!("{meaning} in {scale}, although {why}")
        }
        (Some(why), Scale::None, _) => format!("{meaning}, although {why}"),
        (None, _, (Stated::Known(own), _) | (_, Stated::Known(own))) if own != scale => {
            format!("{meaning} in {scale}, although its heading says {own}")
        }
        (None, ..) => return None,
    })
}

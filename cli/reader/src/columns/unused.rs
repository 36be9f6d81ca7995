//! What is said of the columns that are not used.

use ionprod_core::Solute;
use ionprod_core::SolutionProperty::{Conductivity25, Ph25};

use super::candidates::{Candidate, given};
use crate::header::Header;
use crate::heading::{Heading, Hint, Stated};
use crate::survey::Counts;
use crate::vocabulary::{heads_quality, heads_tags};
use crate::{Meaning, Settings};

/// The columns that are not used and that the user has not spoken of, by what they seem to hold.
#[derive(Default)]
pub struct Unused {
    /// Those that could hold something that is wanted, the likeliest to matter first.
    rivals: Vec<(usize, Hint)>,
    /// The readings from which a base could be inferred, where that was not asked for.
    readings: Vec<usize>,
    qualities: Vec<usize>,
    /// Those that hold an amount which is to be inferred.
    inferred: Vec<usize>,
    units: Vec<usize>,
    tags: Vec<usize>,
    pub times: Vec<usize>,
    /// How many others hold numbers.
    others: usize,
    /// What the words and the columns in use give.
    given: Vec<Meaning>,
}

impl Unused {
    pub fn sort(
        header: &Header,
        headings: &[Heading],
        is_mapped: &[bool],
        used: &[Candidate],
        settings: &Settings,
    ) -> Self {
        let mut is_used = vec![false; headings.len()];
        used.iter().for_each(|c| is_used[c.index] = true);
        let mut unused = Self::default();
        for (index, heading) in headings.iter().enumerate().filter(|&(i, _)| !is_used[i]) {
            let Counts { numbers, words, qualities, units, .. } = header.survey.columns[index];
            let name = header.names[index].to_lowercase();
            let is_wanted = |hint: &Hint| match *hint {
                Hint::Meaning(meaning) => settings.wants(meaning),
                Hint::Amount => !settings.measurements,
            };
            let seems = heading.hint();
            let may_be_raw = settings.wants(Meaning::SampleTemperature) && !settings.has_sample();
            let hint = seems.filter(is_wanted).map(|hint| match hint {
                Hint::Meaning(Meaning::TEMPERATURE) if may_be_raw && name.contains("sample") => {
                    Hint::Meaning(Meaning::SampleTemperature)
                }
                _ => hint,
            });
            if header.survey.is_time(index, &name) && (numbers == 0 || hint.is_none()) {
                unused.times.push(index);
            } else if is_mapped[index] {
                // The user has spoken of it.
            } else if let Some(Hint::Meaning(meaning)) = hint
                && settings.infers(meaning)
            {
                unused.inferred.push(index);
            } else if heads_quality(&name) || 2 * qualities > words + numbers {
                unused.qualities.push(index);
            } else if heads_tags(&name) && words > 1 {
                unused.tags.push(index);
            } else if 2 * units > words + numbers && index > 0 && is_used[index - 1] {
                unused.units.push(index);
            } else if let Some(hint) = hint.filter(|_| numbers >= words || heading.has_amount()) {
                unused.rivals.push((index, hint));
            } else if numbers > 0 {
                unused.others += 1;
                if let Some(Hint::Meaning(Meaning::Reading(Conductivity25 | Ph25))) = seems {
                    unused.readings.push(index);
                }
            }
        }
        let given = given(used, settings);
        unused.rivals.sort_by_key(|&(_, hint)| match hint {
            Hint::Meaning(meaning @ (Meaning::Amount(_) | Meaning::Reading(_)))
                if !given.contains(&meaning.subject()) =>
            {
                0
            }
            Hint::Meaning(Meaning::SampleTemperature) => 0,
            Hint::Meaning(Meaning::TEMPERATURE) => 1,
            Hint::Amount => 2,
            Hint::Meaning(Meaning::Amount(_)) => 3,
            Hint::Meaning(Meaning::PRESSURE) => 4,
            Hint::Meaning(_) => 5,
        });
        Self { given, ..unused }
    }

    fn has(&self, solute: Solute) -> bool {
        self.given.iter().any(|meaning| meaning.holds(solute))
    }

    /// Takes out the columns that could have this meaning.
    pub fn take(&mut self, meaning: Meaning) -> Vec<usize> {
        let taken = self.rivals.extract_if(.., |(_, hint)| *hint == Hint::Meaning(meaning));
        taken.map(|(index, _)| index).collect()
    }

    /// The one note on the columns that could matter, if there are any.
    pub fn note(&self, header: &Header, headings: &[Heading]) -> Option<String> {
        let &(first, hint) = self.rivals.first()?;
        let mut groups: Vec<(String, Vec<usize>)> = Vec::new();
        for &(index, hint) in &self.rivals {
            let kind = match hint {
                Hint::Meaning(Meaning::Amount(own)) if own.gives().all(|it| self.has(it.0)) => {
                    "a solute that is given already".into()
                }
                Hint::Amount | Hint::Meaning(Meaning::Amount(_)) => "a solute".into(),
                Hint::Meaning(Meaning::Reading(_)) => "a reading".into(),
                Hint::Meaning(Meaning::SampleTemperature) => {
                    "a sample's temperature, which only raw readings need".into()
                }
                Hint::Meaning(Meaning::Uncertainty) => "an uncertainty".into(),
                Hint::Meaning(meaning) => format!("a {meaning}"),
            };
            match groups.iter_mut().find(|(own, _)| *own == kind) {
                Some((_, indices)) => indices.push(index),
                None => groups.push((kind, vec![index])),
            }
        }
        let group = |(kind, indices): &(String, Vec<usize>)| {
            let verb = if indices.len() == 1 { "looks" } else { "each look" };
            format!("{} {verb} like {kind}", header.some_of(indices, "and"))
        };
        let mut all: Vec<_> = groups.iter().map(group).collect();
        all.extend(self.count_of_others());
        let flag = match hint {
            Hint::Meaning(meaning) => flag_to_use(header, first, &headings[first], meaning),
            Hint::Amount => header.flag(first, "SOLUTE UNIT"),
        };
        Some(format!(
            "not used: {}. To use one, add a flag such as {flag}; with =ignore it is not named",
            all.join("; ")
        ))
    }

    /// Such as `2 other columns of numbers`.
    pub fn count_of_others(&self) -> Option<String> {
        let ending = if self.others == 1 { "" } else { "s" };
        (self.others > 0).then(|| format!("{} other column{ending} of numbers", self.others))
    }

    /// The notes on what the other columns say of the readings, and is not heeded.
    pub fn cautions(
        &self,
        header: &Header,
        used: &[Candidate],
        settings: &Settings,
    ) -> Vec<String> {
        let names =
            |indices: &[usize]| (!indices.is_empty()).then(|| header.some_of(indices, "and"));
        let qualities = names(&self.qualities).map(|names| {
            format!(
                "the quality in {names} is not read: a reading that is marked as bad still \
                gets results"
            )
        });
        let inferred = names(&self.inferred)
            .map(|names| format!("the amounts in {names} are not used, as they are inferred"));
        let units = names(&self.units).map(|names| format!("the units in {names} are not read"));
        let tags = names(&self.tags).filter(|_| used.len() == 1).map(|names| {
            format!(
                "{names} is not read: if the rows are readings of different things, pivot the \
                log first"
            )
        });
        // A date and a time of day stand side by side.
        let is_apart = |pair: &[usize]| used.iter().any(|c| pair[0] < c.index && c.index < pair[1]);
        let has_own_times = used.len() > 1 && self.times.windows(2).any(is_apart);
        let times = has_own_times.then(|| {
            format!(
                "there are {} time columns, which are not read: the readings in a row are paired \
                 by position, whatever their times",
                self.times.len()
            )
        });
        // Sodium is more often a trace than what sets the pH.
        let has_base =
            Solute::ALL.iter().any(|&it| it.is_base() && it != Solute::Sodium && self.has(it));
        let readings = names(&self.readings)
            .filter(|_| !(has_base || settings.measurements) && settings.inferred.is_empty());
        let readings = readings.map(|names| {
            format!(
                "the readings in {names} are not used. To find the amounts and the pH at \
                 temperature from them, name the base, as in --infer NH3"
            )
        });
        [tags, readings, inferred, qualities, units, times].into_iter().flatten().collect()
    }
}

/// The flag that gives a column a meaning, with a unit if the file has none that will do, and with
/// whatever its heading says against that.
pub fn flag_to_use(header: &Header, index: usize, heading: &Heading, meaning: Meaning) -> String {
    let units = [heading.unit(meaning, 0), heading.unit_below(meaning)];
    let meaning = heading.as_read(meaning);
    let flag = match units.iter().find_map(Stated::either) {
        Some([absolute, gauge]) => {
            let flag = header.flag(index, format_args!("{meaning} {}", absolute.name));
            format!("{flag} (or {})", gauge.name)
        }
        None if units.iter().any(Stated::is_known) => header.flag(index, meaning),
        None => header.flag(index, meaning.with_any_unit()),
    };
    let lost = heading.rest_of_salt(meaning).map(Meaning::from);
    let lost = lost.map(|solute| format!("that leaves out the salt's {solute}"));
    heading
        .contradiction(meaning, None)
        .or(lost)
        .map_or(flag.clone(), |why| format!("{flag} (but {why})"))
}

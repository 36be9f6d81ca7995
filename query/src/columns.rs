//! Many cases at once: from the user's units, through the core's array calls, and back.

use core::ops::Range;

use ionprod_core::SolutionProperty::Solvent;
use ionprod_core::{
    Input, Property, Solute, Solutes, Status, pkw_stream, properties_stream, solution_stream,
};
use ionprod_units::Unit;

use crate::boiling::{Outcome, PastBoiling, steam};
use crate::query::Query;
use crate::role::Role;
use crate::sample::Wanted;

/// The number of case `i` in a column, which may have a single one for all.
#[inline]
fn at(column: &[f64], i: usize) -> f64 {
    if let &[only] = column { only } else { column[i] }
}

/// Where the core's array calls read a number from.
#[derive(Clone, Copy)]
enum Source {
    /// The column at this index, in this unit.
    State(usize, Unit),
    /// Every column that gives some of this solute.
    Total(Solute),
}

/// Calls `put` with each element of `to`, and the number in `column` for the same one of `rows`.
#[inline]
fn zip_rows(to: &mut [f64], column: &[f64], rows: Range<usize>, put: impl Fn(&mut f64, f64)) {
    match column {
        &[only] => to.iter_mut().for_each(|to| put(to, only)),
        _ => to.iter_mut().zip(&column[rows]).for_each(|(to, &x)| put(to, x)),
    }
}

impl Query {
    /// Evaluates as many cases as there are `outcomes`, each with the bits that it has alone.
    ///
    /// `numbers` has a column for each role, with a number for each case or a single one for all.
    /// `values` takes a column for each of `wanted`, with NaN where there is no result.
    ///
    /// An outcome tells of boiling only for pure water that has results. For a solution, see
    /// [`Outcome::may_be_past_boiling`].
    pub fn evaluate(
        &self,
        numbers: &[impl AsRef<[f64]>],
        wanted: &[Wanted],
        values: &mut [impl AsMut<[f64]>],
        outcomes: &mut [Outcome],
    ) {
        let has_array_call =
            self.sought.is_none() && wanted.iter().all(|it| it.property().is_some());
        if has_array_call && outcomes.len() > 1 {
            self.stream(numbers, wanted, values, outcomes);
        } else {
            for (i, outcome) in outcomes.iter_mut().enumerate() {
                let (case, mut status) = (self.case(|k| at(numbers[k].as_ref(), i)), Status::OK);
                let sample = (wanted.len() > 1).then(|| case.solve());
                for (&wanted, to) in wanted.iter().zip(&mut *values) {
                    let answer = match &sample {
                        Some(sample) => {
                            sample.as_ref().map_err(|&it| it).and_then(|it| it.answer(wanted))
                        }
                        None => case.answer(wanted),
                    };
                    to.as_mut()[i] = answer.map_or(f64::NAN, |it| it.value);
                    status = status.then(answer.map_or_else(Status::from, |it| it.warnings.into()));
                }
                *outcome = Outcome { status, boiling: None };
            }
        }
        let (Input::Tp { t, p }, false) = (self.units, self.is_solution) else { return };
        let [temperatures, pressures] = [0, 1].map(|k| numbers[k].as_ref());
        for (i, outcome) in outcomes.iter_mut().enumerate() {
            let (t, p) = (t.to_si(at(temperatures, i)), p.to_si(at(pressures, i)));
            // A state that was refused whole has no value to mislead with.
            if steam(t, p, self.options, false).is_some() && outcome.refusal().is_none() {
                outcome.boiling = Some(PastBoiling::NearBoiling);
            }
        }
    }

    /// The properties among `wanted`, by the core's array call that suits them.
    fn stream(
        &self,
        numbers: &[impl AsRef<[f64]>],
        wanted: &[Wanted],
        values: &mut [impl AsMut<[f64]>],
        outcomes: &mut [Outcome],
    ) {
        let (first, second) = self.units.parts();
        let input =
            self.units.with(Source::State(0, first), Source::State(1, second.unwrap_or(first)));
        let (n, options, unit) = (outcomes.len(), self.options, self.case(|_| 0.0).amount_unit());
        let read = |source: Source, rows: Range<usize>, to: &mut [f64]| match source {
            Source::State(k, unit) => {
                zip_rows(to, numbers[k].as_ref(), rows, |to, x| *to = unit.to_si(x));
            }
            Source::Total(solute) => {
                to.fill(0.0);
                for (role, column) in self.roles().zip(numbers) {
                    if let Role::Amount(chemical, measure) = role
                        && chemical.holds(solute)
                    {
                        let share = |x| chemical.share(solute, x, measure, unit);
                        zip_rows(to, column.as_ref(), rows.clone(), |to, x| *to += share(x));
                    }
                }
            }
        };
        let mut write = |j: usize, rows: Range<usize>, found: &[f64]| {
            let Wanted::Property(_, unit) = wanted[j] else { return };
            let pairs = values[j].as_mut()[rows].iter_mut().zip(found);
            pairs.for_each(|(to, &x)| *to = unit.from_si(x));
        };
        let mut finish = |rows: Range<usize>, found: &[Status]| {
            let each = outcomes[rows].iter_mut().zip(found);
            each.for_each(|(to, &status)| *to = Outcome { status, boiling: None });
        };
        let properties = wanted.iter().map(|wanted| wanted.property());
        if self.is_solution {
            let solutes = Solutes::new(unit, self.solutes().map(|it| (it, Source::Total(it))));
            solution_stream(n, input, options, &solutes, properties, read, write, finish);
        } else if let [Wanted::Property(Solvent(Property::Pkw), _)] = wanted {
            pkw_stream(n, input, options, read, |rows, found, statuses| {
                write(0, rows.clone(), found);
                finish(rows, statuses);
            });
        } else {
            let of_water = properties.map(|it| if let Solvent(it) = it? { Some(it) } else { None });
            properties_stream(n, input, options, of_water, read, write, finish);
        }
    }
}

//! Many cases at once: from the user's units, through the core's array calls, and back.

use core::ops::Range;

use ionprod_core::SolutionProperty::Solvent;
use ionprod_core::{
    Input, Property, Solutes, Status, pkw_stream, properties_stream, solution_stream,
};

use crate::boiling::{Outcome, PastBoiling, steam};
use crate::query::{Query, Role};
use crate::sample::Wanted;

/// The number of case `i` in a column, which may have a single one for all.
#[inline]
fn at(column: &[f64], i: usize) -> f64 {
    if let &[only] = column { only } else { column[i] }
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
            self.dosed.is_none() && wanted.iter().all(|it| it.property().is_some());
        if has_array_call && outcomes.len() > 1 {
            self.stream(numbers, wanted, values, outcomes);
        } else {
            for (i, outcome) in outcomes.iter_mut().enumerate() {
                let (case, mut status) = (self.case(|k| at(numbers[k].as_ref(), i)), Status::OK);
                for (&wanted, to) in wanted.iter().zip(&mut *values) {
                    let answer = case.answer(wanted);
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
        let (n, input, options) = (outcomes.len(), self.units.with(0, 1), self.options);
        let amount_unit = self.case(|_| 0.0).amount_unit();
        let read = |k: usize, rows: Range<usize>, to: &mut [f64]| {
            let from = numbers[k].as_ref();
            let from = if from.len() == 1 { from } else { &from[rows] };
            let pairs = to.iter_mut().zip(from);
            match self.roles[k] {
                Some(Role::State(unit)) => pairs.for_each(|(to, &x)| *to = unit.to_si(x)),
                Some(Role::Amount(solute, measure)) => {
                    pairs.for_each(|(to, &x)| *to = measure.to_core(x, solute, amount_unit));
                }
                Some(Role::Target(..)) | None => {}
            }
            if let ([_], [first, rest @ ..]) = (from, to) {
                rest.fill(*first);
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
            let columns = self.roles().enumerate().filter_map(|(k, role)| {
                if let Role::Amount(solute, _) = role { Some((solute, k)) } else { None }
            });
            let solutes = Solutes::new(amount_unit, columns);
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

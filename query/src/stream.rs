//! From columns in the user's units, through the core's array calls, and back.

use core::ops::Range;

use ionprod_core::SolutionProperty::Solvent;
use ionprod_core::{
    Constants, Property, Solute, Solutes, Status, custom_solution_stream, pkw_stream,
    properties_stream,
};
use ionprod_units::{QualityUnit, Unit};

use crate::boiling::Outcome;
use crate::case::with_quality;
use crate::found::Wanted;
use crate::query::Query;
use crate::role::Role;

/// The number of case `i` in a column, which may have a single one for all.
#[inline]
pub fn at(column: &[f64], i: usize) -> f64 {
    if let &[only] = column { only } else { column[i] }
}

/// Where the core's array calls read a number from.
#[derive(Clone, Copy)]
enum Source {
    /// The column at this index, in this unit.
    State(usize, Unit),
    Quality(usize, QualityUnit),
    Constant(usize),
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
    /// The properties among `wanted`, by the core's array call that suits them. Their values go
    /// into the columns from the place `start`.
    pub(crate) fn stream(
        &self,
        numbers: &[impl AsRef<[f64]>],
        wanted: &[Wanted],
        (values, start): (&mut [impl AsMut<[f64]>], usize),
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
            Source::Quality(k, unit) => {
                zip_rows(to, numbers[k].as_ref(), rows, |to, x| *to = unit.to_si(x));
            }
            Source::Constant(k) => zip_rows(to, numbers[k].as_ref(), rows, |to, x| *to = x),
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
            let mut columns =
                wanted.iter().zip(&mut *values).filter(|(it, _)| it.property().is_some());
            let Some((Wanted::Property(_, own), column)) = columns.nth(j) else { return };
            let pairs = column.as_mut()[start..][rows].iter_mut().zip(found);
            pairs.for_each(|(to, &x)| *to = own.from_core(x, unit));
        };
        let mut finish = |rows: Range<usize>, found: &[Status]| {
            let each = outcomes[rows].iter_mut().zip(found);
            each.for_each(|(to, &status)| *to = Outcome { status, boiling: None });
        };
        let properties = wanted.iter().map(|wanted| wanted.property()).filter(Option::is_some);
        if self.is_solution {
            let solutes = Solutes::new(unit, self.solutes().map(|it| (it, Source::Total(it))));
            let input = with_quality(input, self.quality.map(|(k, unit)| Source::Quality(k, unit)));
            let constants =
                Constants::new(self.constants().map(|(k, it)| (it, Source::Constant(k))));
            custom_solution_stream(
                n, input, options, &solutes, &constants, properties, read, write, finish,
            );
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

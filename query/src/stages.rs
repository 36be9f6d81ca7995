//! Many cases whose amounts must be found first. That is done case by case, and the water that
//! holds them then goes through the core's array calls.

use ionprod_core::SolutionProperty::Ph;
use ionprod_core::{Input, Model, Solute, Status};
use ionprod_units::{ResultUnit, Totals, Unit};

use crate::boiling::Outcome;
use crate::query::{MOST_NUMBERS, Query};
use crate::role::Role;
use crate::sample::Wanted;
use crate::stream::at;

/// The cases whose totals are held on the stack at a time.
const CHUNK: usize = 64;
/// The most numbers of such a case: its state, and a total for each solute.
const COLUMNS: usize = 2 + Solute::ALL.len();

impl Query {
    /// As [`evaluate`](Self::evaluate), for a solution that is given by its temperature, if a
    /// property is among `wanted`.
    #[inline(never)]
    pub(crate) fn in_stages(
        &self,
        numbers: &[impl AsRef<[f64]>],
        wanted: &[Wanted],
        values: &mut [impl AsMut<[f64]>],
        outcomes: &mut [Outcome],
    ) {
        let dosed = self.by_totals(self.units);
        let mut older = self.by_totals(Input::SatT { t: self.units.parts().0 });
        older.options = older.options.with_model(Model::MarshallFranck1981);
        let of_state = 2 - usize::from(self.is_saturated());
        let mut own = [[0.0; CHUNK]; COLUMNS];
        for (first, outcomes) in (0..).step_by(CHUNK).zip(outcomes.chunks_mut(CHUNK)) {
            let mut statuses = [Status::OK; CHUNK];
            for (i, status) in statuses.iter_mut().enumerate().take(outcomes.len()) {
                let number = |k: usize| at(numbers[k].as_ref(), first + i);
                let case = self.case(number);
                let mut totals = case.totals();
                let found = case.find_doses(&mut totals);
                let totals_in_order = totals.iter().map(|(_, total)| total);
                let row = (0..of_state).map(number).chain(totals_in_order);
                own.iter_mut().zip(row).for_each(|(column, x)| column[i] = x);
                *status = found.map_or_else(Status::from, |_| Status::OK);
                for (&wanted, to) in wanted.iter().zip(&mut *values) {
                    let value = match wanted {
                        Wanted::Total(solute, measure) => totals.get(solute, measure),
                        Wanted::Dose(it, _) => {
                            found.ok().and_then(|all| Some(all[case.step_of(it)?]?.value))
                        }
                        Wanted::Property(..) | Wanted::OlderPh => continue,
                    };
                    to.as_mut()[first + i] = value.unwrap_or(f64::NAN);
                }
            }
            if let Some(j) = wanted.iter().position(|&it| it == Wanted::OlderPh) {
                // On the saturation curve there is no pressure.
                let columns: [_; COLUMNS - 1] =
                    core::array::from_fn(|k| own[k + usize::from(k > 0) * (of_state - 1)]);
                let ph = [Wanted::Property(Ph, ResultUnit::si(Ph))];
                older.stream(&columns, &ph, (&mut values[j..=j], first), outcomes);
            }
            dosed.stream(&own, wanted, (values, first), outcomes);
            for (i, (outcome, status)) in outcomes.iter_mut().zip(statuses).enumerate() {
                outcome.status = status.then(outcome.status);
                if outcome.refusal().is_some() {
                    values.iter_mut().for_each(|column| column.as_mut()[first + i] = f64::NAN);
                }
            }
        }
    }

    /// The query of a state in these units, with the total of each solute that this one has.
    fn by_totals(&self, units: Input<Unit>) -> Self {
        let (first, second) = units.parts();
        let measure = Totals::new(self.case(|_| 0.0).amount_unit(), []).measure();
        let state = [first].into_iter().chain(second).map(Role::State);
        let mut all = state.chain(self.solutes().map(|it| Role::Amount(it.into(), measure)));
        let roles: [_; MOST_NUMBERS] = core::array::from_fn(|_| all.next());
        let mut query = self.without_solutes();
        (query.roles, query.units) = (roles, units);
        query
    }
}

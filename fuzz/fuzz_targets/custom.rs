//! The part of the target `calls` for wet steam, each solute's properties and given constants.

use ionprod::c::*;
use ionprod_core::{AmountUnit, Error, Solute, SoluteProperty, SolutionInput, SolutionProperty};
use libfuzzer_sys::arbitrary::{self, Arbitrary};

use crate::solutions::Amount;
use crate::{Number, assert_goes_with, id_up_to, joint};

#[derive(Arbitrary, Debug)]
pub struct Custom {
    state: u8,
    ppm: bool,
    /// One less this is the quality of the even states. The odd ones keep their second number.
    liquid: Amount,
    solutes: Vec<(u8, Amount)>,
    /// An id, and a value or a number of steps of 0.001.
    constants: Vec<(Id, Result<i16, Number>)>,
    spare_rows: u8,
    id: Id,
    dosed: u8,
    above_neutral: bool,
    target: u16,
}

#[derive(Arbitrary, Debug)]
enum Id {
    Any(i16),
    Pkw,
    OfSolution(u8),
    /// A property, and the place of a solute in the list.
    OfSolute(u8, u8),
}

impl Id {
    fn get(&self, solutes: &[i32]) -> i32 {
        fn pick<T: Copy>(all: &[T], place: u8) -> Option<T> {
            all.get(usize::from(place) % all.len().max(1)).copied()
        }
        match *self {
            Self::Any(id) => id.into(),
            Self::Pkw => 1,
            Self::OfSolution(place) => pick(SolutionProperty::CATALOGUE, place).unwrap().id,
            Self::OfSolute(place, solute) => {
                pick(SoluteProperty::CATALOGUE, place).unwrap().id
                    + pick(solutes, solute).unwrap_or(1)
            }
        }
    }
}

/// Constants that are far from any water's need not converge.
fn assert_fits(value: f64, status: i32, has_constants: bool) {
    let is_excused = has_constants && status == Error::NoConvergence as i32;
    assert_goes_with(value, if is_excused { Error::Constant as i32 } else { status });
}

impl Custom {
    /// For the states `a` and `b`, an array that is not full agrees with each state alone and with
    /// the plain calls, and a dose gives its target.
    pub fn check(&self, options: i32, a: &[f64], b: &[f64]) {
        let options = options | if self.ppm { AmountUnit::CATALOGUE[0].id } else { 0 };
        let state = id_up_to(self.state, SolutionInput::CATALOGUE.len());
        let quality =
            1.0 - if let Amount::Number(_) = self.liquid { 1.0 } else { self.liquid.get(1.0) };
        let b: Vec<_> = b.iter().enumerate().map(|(i, &b)| [quality, b][i % 2]).collect();
        let (solutes, amounts): (Vec<_>, Vec<_>) = (self.solutes.iter())
            .map(|(id, x)| {
                (id_up_to(*id, Solute::ALL.len()), x.get(if self.ppm { 1e4 } else { 1.0 }))
            })
            .unzip();
        let (given, constants): (Vec<_>, Vec<_>) = (self.constants.iter())
            .map(|(id, x)| {
                (id.get(&solutes), x.as_ref().map_or_else(Number::get, |&n| f64::from(n) / 1e3))
            })
            .unzip();
        let (c, g) = (given.len(), given.as_ptr());
        let ids = [SolutionProperty::Ph.entry().id, self.id.get(&solutes)];

        let array = |[a, b]: [&[f64]; 2], (solutes, amounts): (&[i32], &[f64]), ids: [i32; 2]| {
            let (n, ld) = (a.len(), a.len() + usize::from(self.spare_rows % 4));
            let [amounts, constants] = [amounts, &constants]
                .map(|row| row.iter().flat_map(|&x| vec![x; ld.max(1)]).collect::<Vec<_>>());
            let (mut values, mut statuses) = (vec![f64::INFINITY; ld + n], vec![i32::MAX; n]);
            // SAFETY: every pointer is to as many elements as the call is told.
            let all = unsafe {
                ionprod_custom_solution(
                    state,
                    n,
                    a.as_ptr(),
                    b.as_ptr(),
                    options,
                    solutes.len(),
                    solutes.as_ptr(),
                    amounts.as_ptr(),
                    ld,
                    c,
                    g,
                    constants.as_ptr(),
                    ld,
                    2,
                    ids.as_ptr(),
                    values.as_mut_ptr(),
                    ld,
                    statuses.as_mut_ptr(),
                )
            };
            assert!(n == 0 || all == joint(&statuses));
            assert!(values.drain(n..ld).all(|spare| spare.to_bits() == f64::INFINITY.to_bits()));
            (values, statuses)
        };
        let (n, (values, statuses)) = (a.len(), array([a, &b], (&solutes, &amounts), ids));

        for (i, (&a, &b)) in a.iter().zip(&b).enumerate() {
            let (alone, status) = array([&[a], &[b]], (&solutes, &amounts), ids);
            assert_fits(alone[1], status[0], c > 0);
            assert_eq!(
                [values[i], values[n + i]].map(f64::to_bits),
                [alone[0], alone[1]].map(f64::to_bits)
            );
            assert_eq!(statuses[i], status[0]);

            let (k, s, x) = (solutes.len(), solutes.as_ptr(), amounts.as_ptr());
            let (solute, aim) =
                (id_up_to(self.dosed, Solute::ALL.len()), ids[0] + i32::from(self.above_neutral));
            let (mut ph, mut dose, target) =
                (alone[0], f64::INFINITY, f64::from(self.target) / 4096.0);
            // SAFETY: each array has as many elements as its call is told, and each output is a double.
            let dose_status = unsafe {
                match (state, c) {
                    (4, 0) => _ = ionprod_ph_tx(a, b, options, k, s, x, &raw mut ph),
                    (5, 0) => _ = ionprod_ph_px(a, b, options, k, s, x, &raw mut ph),
                    _ => {}
                }
                let (own, to) = (constants.as_ptr(), &raw mut dose);
                ionprod_custom_dose(
                    state, a, b, options, k, s, x, c, g, own, solute, aim, target, to,
                )
            };
            assert_eq!(ph.to_bits(), alone[0].to_bits());
            assert_fits(dose, dose_status, c > 0);
            if dose_status >= 0 {
                let others = solutes.iter().copied().zip(amounts.iter().copied());
                let (solutes, amounts): (Vec<_>, Vec<_>) =
                    others.filter(|it| it.0 != solute).chain([(solute, dose)]).unzip();
                let (back, status) = array([&[a], &[b]], (&solutes, &amounts), [aim; 2]);
                assert_fits(back[0], status[0], c > 0);
                if status[0] != Error::NoConvergence as i32 {
                    assert!(
                        (back[0] - target).abs() <= 1e-8 && status[0] == dose_status,
                        "{back:?}"
                    );
                }
            }
        }
    }
}

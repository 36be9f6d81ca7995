//! The part of the target `calls` for amounts from readings.

use ionprod::c::*;
use ionprod_core::{Error, Solute};
use libfuzzer_sys::arbitrary::{self, Arbitrary};

use crate::solutions::Amount;
use crate::{Number, assert_goes_with, id_up_to};

/// The ids of the readings, compensated and raw, in the order of their steps.
const IDS: [[i32; 2]; 4] = [[108, 115], [107, 114], [106, 113], [105, 101]];

#[derive(Arbitrary, Debug)]
pub struct Readings {
    t_sample: Result<u8, Number>,
    solutes: Vec<(u8, Amount)>,
    /// A reading or any id; its value; and the place of its solute in the list.
    readings: Vec<(Result<u8, u8>, Amount, u8)>,
}

impl Readings {
    /// Known amounts are kept, the order of the readings changes nothing, and the water that is
    /// found gives the conductivity that was read, within its allowance.
    pub fn check(&self, options: i32) {
        let t = self.t_sample.as_ref().map_or_else(Number::get, |&n| 273.15 + f64::from(n) / 2.5);
        let (solutes, given): (Vec<_>, Vec<_>) = (self.solutes.iter())
            .map(|(id, amount)| (id_up_to(*id, Solute::ALL.len()), amount.get(1.0)))
            .unzip();
        let mut readings: Vec<_> = (self.readings.iter())
            .map(|(id, value, place)| {
                let id = id.map_or_else(i32::from, |n| IDS.as_flattened()[usize::from(n % 8)]);
                let sought = solutes.get(usize::from(place % 8)).copied().unwrap_or(0);
                (id, value.get(if IDS[3].contains(&id) { 15.0 } else { 1.0 }), sought)
            })
            .collect();
        let (k, s) = (solutes.len(), solutes.as_ptr());
        let infer = |readings: &[(i32, f64, i32)]| {
            let (ids, values, sought): (Vec<_>, Vec<_>, Vec<_>) =
                readings.iter().copied().collect();
            let (mut amounts, r) = (given.clone(), ids.len());
            let (to, ids, values) = (amounts.as_mut_ptr(), ids.as_ptr(), values.as_ptr());
            // SAFETY: every pointer is to as many elements as the call is told.
            let status =
                unsafe { ionprod_infer(t, options, k, s, to, r, ids, values, sought.as_ptr()) };
            (amounts.into_iter().map(f64::to_bits).collect::<Vec<_>>(), status)
        };
        let (found, status) = infer(&readings);
        let is_doubt = [Error::Unreachable, Error::Ambiguous, Error::Inconsistent]
            .iter()
            .any(|&it| it as i32 == status);
        for ((id, before), &after) in solutes.iter().zip(&given).zip(&found) {
            match readings.iter().any(|it| it.2 == *id) {
                false => assert_eq!(after, before.to_bits()),
                true if is_doubt => {}
                true => assert_goes_with(f64::from_bits(after), status),
            }
        }
        readings.reverse();
        let reversed = infer(&readings);
        // Of a repeated reading either may be the raw one, and so ask for the temperature.
        assert!(reversed == (found.clone(), status) || reversed.1.max(status) < 0 && !is_doubt);

        let amounts: Vec<_> = found.into_iter().map(f64::from_bits).collect();
        for &(id, read, _) in readings.iter().filter(|it| status >= 0 && IDS[2].contains(&it.0)) {
            let (t, mut shown) = (if id == IDS[2][1] { t } else { 298.15 }, f64::NAN);
            let (x, to, none) = (amounts.as_ptr(), &raw mut shown, std::ptr::null_mut());
            // SAFETY: there are k solutes and amounts, and one of everything else.
            unsafe {
                ionprod_solution_tp_array(1, &t, &101_325.0, options, k, s, x, 1, 1, &id, to, none)
            };
            assert!((0.949..=1.251).contains(&(read / shown)), "{read} for {shown}");
        }
    }
}

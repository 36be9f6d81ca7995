//! The part of the target `calls` for water that holds solutes.

use ionprod::c::*;
use ionprod_core::{AmountUnit, Solute, SolutionProperty};
use libfuzzer_sys::arbitrary::{self, Arbitrary};

use crate::{Number, assert_goes_with, id_up_to, joint};

#[derive(Arbitrary, Debug)]
pub struct Solutions {
    ppm: bool,
    one_row: bool,
    /// Each solute has one amount for the even states, and one for the odd.
    solutes: Vec<(u8, [Amount; 2])>,
    id: u8,
    dosed: u8,
    target: Result<u16, Amount>,
}

#[derive(Arbitrary, Debug)]
pub enum Amount {
    Number(Number),
    /// This many 64ths of a decade below 1.
    Below1(u16),
    /// The same with a minus sign, which from 12 decades on is round-off.
    Negative(u16),
}

impl Amount {
    pub fn get(&self, scale: f64) -> f64 {
        match self {
            Self::Number(number) => number.get(),
            Self::Below1(steps) => scale * 10_f64.powf(-f64::from(steps % 2048) / 64.0),
            Self::Negative(steps) => -Self::Below1(*steps).get(scale),
        }
    }
}

/// Zero in place of an amount that is round-off in either unit. It looks only at the bits, as the
/// amount may be a signaling NaN.
fn without_round_off(amount: f64) -> f64 {
    let round_off = (-0.0_f64).to_bits()..=(-1e-12_f64).to_bits();
    if round_off.contains(&amount.to_bits()) { 0.0 } else { amount }
}

impl Solutions {
    /// For the states `a` and `b`, the array and the single calls agree, round-off counts as zero,
    /// and a dose gives its target.
    pub fn check(&self, kind: u8, options: i32, a: &[f64], b: &[f64]) {
        let options = options | if self.ppm { AmountUnit::CATALOGUE[0].id } else { 0 };
        let (n, scale) = (a.len(), if self.ppm { 1e4 } else { 1.0 });
        let rows = if self.one_row { 1 } else { n };
        let solutes: Vec<_> =
            self.solutes.iter().map(|(id, _)| id_up_to(*id, Solute::ALL.len())).collect();
        let column = |(_, two): &(u8, [Amount; 2])| {
            let two = two.each_ref().map(|amount| amount.get(scale));
            (0..rows).map(move |i| two[i % 2])
        };
        let amounts: Vec<_> = self.solutes.iter().flat_map(column).collect();
        let ph_id = SolutionProperty::Ph.entry().id;
        let count = (SolutionProperty::CATALOGUE.last().unwrap().id + 1 - ph_id) as usize;
        let ids = [ph_id, id_up_to(self.id, ph_id as usize + count - 1)];
        let (k, s, aim) = (solutes.len(), solutes.as_ptr(), ph_id - 1 + id_up_to(self.id, count));

        // SAFETY: every pointer is to as many elements as its call is told.
        let array = |[a, b, amounts]: [&[f64]; 3], rows, solutes: &[i32], ids: [i32; 2]| unsafe {
            let (k, s, ids) = (solutes.len(), solutes.as_ptr(), ids.as_ptr());
            let (n, a, b, x) = (a.len(), a.as_ptr(), b.as_ptr(), amounts.as_ptr());
            let (mut values, mut statuses) = (vec![f64::INFINITY; 2 * n], vec![i32::MAX; n]);
            let (to, found) = (values.as_mut_ptr(), statuses.as_mut_ptr());
            let all = match kind {
                0 | 1 => {
                    ionprod_solution_tp_array(n, a, b, options, k, s, x, rows, 2, ids, to, found)
                }
                2 => ionprod_solution_sat_t_array(n, a, options, k, s, x, rows, 2, ids, to, found),
                _ => ionprod_solution_sat_p_array(n, a, options, k, s, x, rows, 2, ids, to, found),
            };
            assert!(n == 0 || all == joint(&statuses));
            (values, statuses)
        };
        let (values, statuses) = array([a, b, &amounts], rows, &solutes, ids);

        for i in 0..n {
            let own: Vec<_> = (0..k).map(|j| amounts[j * rows + i % rows]).collect();
            let cleaned: Vec<_> = own.iter().copied().map(without_round_off).collect();
            let (alone, status) = array([&a[i..=i], &b[i..=i], &cleaned], 1, &solutes, ids);
            assert_goes_with(alone[1], status[0]);
            assert_eq!((values[n + i].to_bits(), statuses[i]), (alone[1].to_bits(), status[0]));

            let (mut ph, mut dose) = (f64::INFINITY, f64::INFINITY);
            let (a, b, x, solute) =
                (a[i], b[i], own.as_ptr(), id_up_to(self.dosed, Solute::ALL.len()));
            let target =
                self.target.as_ref().map_or_else(|x| x.get(1.0), |&n| f64::from(n) / 4096.0);
            let (to_ph, to_dose) = (&raw mut ph, &raw mut dose);
            // SAFETY: the solutes and amounts have k elements, and each output is a double.
            let [ph_status, dose_status] = unsafe {
                match kind {
                    0 | 1 => [
                        ionprod_ph_tp(a, b, options, k, s, x, to_ph),
                        ionprod_dose_tp(a, b, options, k, s, x, solute, aim, target, to_dose),
                    ],
                    2 => [
                        ionprod_ph_sat_t(a, options, k, s, x, to_ph),
                        ionprod_dose_sat_t(a, options, k, s, x, solute, aim, target, to_dose),
                    ],
                    _ => [
                        ionprod_ph_sat_p(a, options, k, s, x, to_ph),
                        ionprod_dose_sat_p(a, options, k, s, x, solute, aim, target, to_dose),
                    ],
                }
            };
            assert_goes_with(ph, ph_status);
            assert_goes_with(dose, dose_status);
            assert_eq!([values[i], alone[0]].map(f64::to_bits), [ph.to_bits(); 2]);

            if dose_status >= 0 {
                let others = solutes.iter().copied().zip(cleaned).filter(|&(id, _)| id != solute);
                let (solutes, amounts): (Vec<_>, Vec<_>) = others.chain([(solute, dose)]).unzip();
                let (back, status) = array([&[a], &[b], &amounts], 1, &solutes, [aim; 2]);
                let is_conductivity = aim >= SolutionProperty::Conductivity25.entry().id;
                let tolerance = if is_conductivity { 1e-9 * target } else { 1e-9 };
                assert!((back[0] - target).abs() <= tolerance && status[0] == dose_status);
            }
        }
    }
}

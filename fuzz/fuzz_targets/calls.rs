//! Any arguments through the C interface, against the rules that every call must keep.

#![no_main]

mod cells;
mod custom;
mod readings;
mod solutions;

use ionprod::c::*;
use ionprod::vba;
use ionprod_core::{Error, Model, Property};
use libfuzzer_sys::arbitrary::{self, Arbitrary};

unsafe extern "C" {
    safe fn feclearexcept(which: i32) -> i32;
    safe fn fetestexcept(which: i32) -> i32;
}

/// Invalid, divide-by-zero and overflow.
const TRAPS: i32 = if cfg!(target_arch = "aarch64") { 0x07 } else { 0x0d };

#[derive(Arbitrary, Debug)]
struct Call {
    kind: u8,
    choices: Result<[u8; 3], i32>,
    id: i8,
    states: Vec<[Number; 2]>,
    units: Vec<u8>,
    solutions: Option<solutions::Solutions>,
    custom: Option<custom::Custom>,
    cells: Option<cells::Cells>,
    readings: Option<readings::Readings>,
}

/// Any bits, or a number some doubles away from a limit, from a boundary between regions, or from
/// the conductivity of pure water.
#[derive(Arbitrary, Debug)]
enum Number {
    Any(f64),
    Near { place: u8, steps: i16, shift: u8 },
}

impl Number {
    fn get(&self) -> f64 {
        const PLACES: [f64; 19] = [
            0.1, 1.0, 633.15, 250.0, 273.15, 322.0, 623.15, 647.096, 1073.15, 1500.0, 1700.0, 1e5,
            16.529e6, 22.064e6, 5e7, 1e8, 1e9, -1e-12, 5.4974e-6,
        ];
        match *self {
            Self::Any(x) => x,
            Self::Near { place, steps, shift } => {
                let bits = PLACES[usize::from(place) % PLACES.len()].to_bits();
                f64::from_bits(bits.wrapping_add_signed(i64::from(steps) << (shift % 42)))
            }
        }
    }
}

/// Fails unless the value is finite with a success, and NaN with an error. It looks only at the
/// bits, so that the check itself raises no exception.
fn assert_goes_with(value: f64, status: i32) {
    assert!(![Error::NoConvergence as i32, Error::Internal as i32].contains(&status));
    match status {
        0..16 => assert!(value.to_bits() << 1 < f64::INFINITY.to_bits() << 1),
        ..0 => assert_eq!(value.to_bits(), f64::NAN.to_bits()),
        _ => panic!("status {status}"),
    }
}

/// Folds a number onto a catalogue's ids up to `last`, and the unknown ids on either side of them.
fn id_up_to(number: impl Into<i32>, last: usize) -> i32 {
    number.into() % (last as i32 + 2)
}

/// The first error, or else all the warnings.
fn joint(statuses: &[i32]) -> i32 {
    let first_error = statuses.iter().copied().find(|&status| status < 0);
    first_error.unwrap_or(statuses.iter().fold(0, |all, status| all | status))
}

libfuzzer_sys::fuzz_target!(|call: Call| {
    let options = call.choices.map_or_else(
        |bits| bits,
        |[model, table, phase]| {
            Model::CATALOGUE[usize::from(model) % Model::ALL.len()].id
                | i32::from(table % 3) << 16
                | i32::from(phase % 3) << 20
        },
    );
    let [a, b] = [0, 1].map(|k| call.states.iter().map(|state| state[k].get()).collect::<Vec<_>>());
    let (n, kind, ids) = (a.len(), call.kind % 4, [id_up_to(call.id, Property::ALL.len()), 1]);
    let (mut values, mut statuses) = (vec![f64::INFINITY; n], vec![i32::MAX; n]);
    let (x, y, out, found) = (a.as_ptr(), b.as_ptr(), values.as_mut_ptr(), statuses.as_mut_ptr());
    feclearexcept(TRAPS);

    // SAFETY: every pointer is to as many elements as its call is told, and each text ends in 0.
    unsafe {
        let all = match kind {
            0 => ionprod_pkw_tp_array(n, x, y, options, out, found),
            1 => ionprod_pkw_trho_array(n, x, y, options, out, found),
            2 => ionprod_pkw_sat_t_array(n, x, options, out, found),
            _ => ionprod_pkw_sat_p_array(n, x, options, out, found),
        };
        assert!(n == 0 || all == joint(&statuses));

        let (mut table, mut rows) = (vec![f64::INFINITY; 2 * n], vec![i32::MAX; n]);
        let (wanted, out, found) = (ids.as_ptr(), table.as_mut_ptr(), rows.as_mut_ptr());
        let all = match kind {
            0 => ionprod_properties_tp_array(n, x, y, options, 2, wanted, out, found),
            1 => ionprod_properties_trho_array(n, x, y, options, 2, wanted, out, found),
            2 => ionprod_properties_sat_t_array(n, x, options, 2, wanted, out, found),
            _ => ionprod_properties_sat_p_array(n, x, options, 2, wanted, out, found),
        };
        assert!(n == 0 || all == joint(&rows));

        for i in 0..n {
            let (mut pkw, mut two) = (f64::INFINITY, [f64::INFINITY; 2]);
            let (a, b, one, ids, both) = (a[i], b[i], &raw mut pkw, ids.as_ptr(), two.as_mut_ptr());
            let [status, of_both] = match kind {
                0 => [
                    ionprod_pkw_tp(a, b, options, one),
                    ionprod_properties_tp(a, b, options, 2, ids, both),
                ],
                1 => [
                    ionprod_pkw_trho(a, b, options, one),
                    ionprod_properties_trho(a, b, options, 2, ids, both),
                ],
                2 => [
                    ionprod_pkw_sat_t(a, options, one),
                    ionprod_properties_sat_t(a, options, 2, ids, both),
                ],
                _ => [
                    ionprod_pkw_sat_p(a, options, one),
                    ionprod_properties_sat_p(a, options, 2, ids, both),
                ],
            };
            assert_goes_with(pkw, status);
            assert_goes_with(two[0], of_both);
            assert_eq!([table[i], table[n + i]].map(f64::to_bits), two.map(f64::to_bits));
            assert_eq!(rows[i], of_both);
            assert_eq!(
                (values[i].to_bits(), two[1].to_bits(), statuses[i]),
                (pkw.to_bits(), pkw.to_bits(), status)
            );
        }
        if let Some(solutions) = &call.solutions {
            solutions.check(kind, options, &a, &b);
        }
        if let Some(custom) = &call.custom {
            custom.check(options, &a, &b);
        }
        if let Some(readings) = &call.readings {
            readings.check(options);
        }
        assert_eq!(fetestexcept(TRAPS), 0);

        let units: Vec<_> = call.units.iter().map(|&byte| u16::from(byte)).chain([0]).collect();
        let (name, mut text) = (b"density\0".map(u16::from), [0; 64]);
        let (units, name, kind) = (units.as_ptr(), name.as_ptr(), kind.into());
        let (out, found) = (values.as_mut_ptr(), statuses.as_mut_ptr());
        if vba::ionprod_vba_evaluate(kind, units, name, n as i32, x, y, out, found) == 0 {
            assert!(values.iter().all(|value| value.is_finite()));
        }
        assert!((1..=64).contains(&vba::ionprod_vba_explain(
            kind,
            units,
            name,
            options,
            text.as_mut_ptr(),
            64
        )));
    }
    if let Some(cells) = &call.cells {
        cells.check();
    }
});

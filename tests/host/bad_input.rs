//! Every error of the calls for pure water, which of two errors wins, and what is written.

use std::ptr::{null, null_mut};

use crate::support::library::{C, UNWRITTEN, message, self_test, version};
use crate::support::sampler::BROKEN;
use crate::support::*;

const GOOD: [Input; 4] =
    [TRho { t: 300.0, rho: 997.0 }, Tp { t: 300.0, p: 1e5 }, SatT { t: 300.0 }, SatP { p: 1e5 }];
const TWO_PHASES: i32 = IONPROD_LIQUID | IONPROD_VAPOR;

/// The single, array and property calls must all give NaN and this error.
#[track_caller]
fn assert_refused(input: Input, options: i32, error: i32) {
    let (first, second) = input.parts();
    let (first, second) = ([first; 3], [second.unwrap_or_default(); 3]);
    let (values, statuses, all) = pkw_array(input.with(&first, &second), options);
    let (single, more) = (pkw(input, options), properties(input, options, [2, UNKNOWN_PROPERTY]));
    let table = properties_array(input.with(&first, &second), options, &[2, UNKNOWN_PROPERTY]);
    assert_eq!((table.1, table.2), (vec![error; 3], error), "{input:?}");
    assert!(table.0.concat().iter().all(|x| x.is_nan()), "{input:?}");
    assert_eq!((statuses, [all, single.1, more.1]), (vec![error; 3], [error; 3]), "{input:?}");
    assert!(values.iter().chain(&more.0).chain([&single.0]).all(|x| x.is_nan()), "{input:?}");
}

#[test]
fn broken_numbers_name_their_argument() {
    for x in BROKEN {
        for input in [TRho { t: x, rho: x }, Tp { t: x, p: x }, SatT { t: x }] {
            assert_refused(input, 0, IONPROD_ERR_TEMPERATURE);
        }
        assert_refused(SatP { p: x }, 0, IONPROD_ERR_PRESSURE);
        if (0.0..1.0).contains(&x) {
            assert_eq!(pkw(Tp { t: 300.0, p: x }, 0), pkw(TRho { t: 300.0, rho: x }, 0));
            assert_eq!(pkw(Tp { t: 300.0, p: x }, 0).1, IONPROD_WARN_LOW_DENSITY);
            assert!(density(Tp { t: 300.0, p: x }, 0).is_sign_positive());
        } else {
            assert_refused(Tp { t: 300.0, p: x }, IONPROD_JIE_SAH_2016, IONPROD_ERR_PRESSURE);
            assert_refused(TRho { t: 300.0, rho: x }, 0, IONPROD_ERR_DENSITY);
        }
    }
}

#[test]
fn only_one_option_from_each_group_is_accepted() {
    let two_of_a_group =
        [TWO_MODELS, MODELS[4] | MODELS[5], IONPROD_IAPWS95 | IONPROD_IF97, TWO_PHASES];
    for options in unknown_option_bits().chain(two_of_a_group).chain([IONPROD_PPM, -1]) {
        for input in GOOD.into_iter().chain([SatT { t: f64::NAN }]) {
            assert_refused(input, options, IONPROD_ERR_OPTIONS);
        }
    }
}

#[test]
fn a_phase_past_its_spinodal_is_refused() {
    assert_refused(Tp { t: 300.0, p: 1e7 }, IONPROD_VAPOR, IONPROD_ERR_NO_SUCH_PHASE);
    assert_refused(
        Tp { t: 640.0, p: 1e5 },
        IONPROD_LIQUID | IONPROD_JIE_SAH_2016,
        IONPROD_ERR_NO_SUCH_PHASE,
    );
}

#[test]
fn null_pointers_and_negative_counts_write_nothing() {
    let (x, id) = (300.0, IONPROD_PROP_PKW);
    let (mut value, mut status) = (UNWRITTEN, i32::MAX);
    let (out, statuses) = (&raw mut value, &raw mut status);
    for input in GOOD {
        let columns = input.with(&raw const x, &raw const x);
        // SAFETY: each pointer is NULL or valid, and a call with a false count must touch nothing.
        unsafe {
            for n in [1, usize::MAX] {
                let null_pointers = [
                    C.pkw(input, TWO_PHASES, null_mut()),
                    C.pkw_array(n, columns, TWO_PHASES, null_mut(), statuses),
                    C.pkw_array(n, input.with(null(), &raw const x), 0, out, statuses),
                    C.pkw_array(n, Tp { t: &raw const x, p: null() }, 0, out, statuses),
                    C.properties(input, TWO_PHASES, n, null(), out),
                    C.properties(input, 0, n, &raw const id, null_mut()),
                ];
                assert_eq!(null_pointers, [IONPROD_ERR_NULL_POINTER; 6]);
            }
            for n in [-1, i32::MIN as isize, isize::MAX].map(|n| n as usize) {
                assert_eq!(C.pkw_array(n, columns, TWO_PHASES, out, statuses), IONPROD_ERR_LENGTH);
                assert_eq!(
                    C.properties(input, TWO_PHASES, n, &raw const id, out),
                    IONPROD_ERR_LENGTH
                );
            }
            for (options, right) in [(0, IONPROD_OK), (TWO_PHASES, IONPROD_ERR_OPTIONS)] {
                assert_eq!(
                    C.pkw_array(0, input.with(null(), null()), options, null_mut(), null_mut()),
                    right
                );
                assert_eq!(C.properties(input, options, 0, null(), null_mut()), right);
            }
        }
    }
    assert_eq!((value, status), (UNWRITTEN, i32::MAX));
}

#[test]
fn every_element_stands_alone() {
    let (t, p) = ([1400.0, 300.0, 25.0, 300.0], [1e5, -1.0, 1e5, 1e5]);
    let (values, statuses, all) = pkw_array(Tp { t: &t, p: &p }, 0);
    assert_eq!(
        (statuses, all),
        (vec![3, IONPROD_ERR_PRESSURE, IONPROD_ERR_TEMPERATURE, 0], IONPROD_ERR_PRESSURE)
    );
    assert_eq!(values[3], pkw(GOOD[1], 0).0);

    for unknown in [0, UNKNOWN_PROPERTY, IONPROD_PROP_PH, -1, i32::MIN] {
        let ([t, none, also_none], status) =
            properties(TRho { t: 300.0, rho: 0.0 }, 0, [2, unknown, 7]);
        assert!(
            t == 300.0 && none.is_nan() && also_none.is_nan() && status == IONPROD_ERR_PROPERTY
        );
    }
}

#[test]
fn every_integer_has_a_message_and_every_status_its_own() {
    let mut messages: Vec<_> = (-19..=15).map(message).collect();
    assert!(messages.iter().all(|text| text.is_ascii() && !text.is_empty() && text.len() <= 400));
    messages.sort_unstable();
    messages.dedup();
    assert_eq!(messages.len(), 35);
    for status in [i32::MIN, -19, 16, i32::MAX] {
        assert!(message(status).starts_with("unknown status"));
    }
    for (status, words) in
        [(-4, "250 to 1500 kelvin"), (-5, "1e9 Pa"), (-6, "1700 kg/m3"), (6, "metastable")]
    {
        assert!(message(status).contains(words));
    }
}

#[test]
fn the_library_knows_its_version_and_passes_its_self_test() {
    assert_eq!((version(), self_test()), (env!("CARGO_PKG_VERSION"), IONPROD_OK));
}

//! Bad arguments to the calls that take several arrays: every error, which of two errors wins, and
//! what is written.

use std::ptr::{null, null_mut};

use crate::support::library::{C, UNWRITTEN};
use crate::support::sampler::BROKEN;
use crate::support::*;

const HOT: Input = Tp { t: 573.15, p: 15.5e6 };
const GOOD: [Input; 3] = [HOT, SatT { t: 573.15 }, SatP { p: 7e6 }];
const BORON: (i32, f64) = (IONPROD_SOLUTE_BORON, 0.1);
const LITHIUM: i32 = IONPROD_SOLUTE_LITHIUM;
const PH: i32 = IONPROD_PROP_PH;
/// Counts that no array can have, such as a negative integer from the caller.
const IMPOSSIBLE_COUNTS: [usize; 3] = [usize::MAX, i32::MIN as usize, isize::MAX as usize];

/// The pH, the array and the dose must all give NaN and this error.
#[track_caller]
fn assert_refused(input: Input, options: i32, solutes: &[(i32, f64)], error: i32) {
    let ([a, b], status) = solution(input, options, solutes, [PH, IONPROD_PROP_CONDUCTIVITY_25]);
    let dosed = dose(input, options, solutes, LITHIUM, PH, 7.0);
    for (value, status) in [ph(input, options, solutes), (a, status), (b, status), dosed] {
        assert!(value.is_nan() && status == error, "{input:?}, {solutes:?}: {value}, {status}");
    }
}

#[test]
fn each_error_of_a_solution_wins_over_those_below_it() {
    let twice = [BORON, (IONPROD_SOLUTE_SODIUM, -1.0), BORON];
    for input in GOOD {
        let conflicting = [IONPROD_VAPOR, TWO_MODELS, IONPROD_PPM | TWO_MODELS, -1];
        for options in unknown_option_bits().chain(conflicting) {
            assert_refused(input.with(f64::NAN, f64::NAN), options, &twice, IONPROD_ERR_OPTIONS);
        }
        assert_refused(input, 0, &twice, IONPROD_ERR_SOLUTE);
        for unknown in [0, -1, UNKNOWN_SOLUTE, PH, i32::MIN] {
            assert_refused(input, 0, &[(BORON.0, -1.0), (unknown, 0.0)], IONPROD_ERR_SOLUTE);
            assert_eq!(dose(input, 0, &[], unknown, PH, 7.0).1, IONPROD_ERR_SOLUTE);
        }
        let broken = BROKEN.into_iter().filter(|x| !(-1e-12..1.0).contains(x));
        for amount in broken.chain([-1.001e-12, 1.1, 1200.0]) {
            assert_refused(input, 0, &[(BORON.0, amount)], IONPROD_ERR_AMOUNT);
        }
        assert_refused(input, IONPROD_PPM, &[(BORON.0, 11_000.0)], IONPROD_ERR_AMOUNT);
        assert_eq!(ph(input, IONPROD_LIQUID, &[BORON]), ph(input, 0, &[BORON]));
    }
    for t in [f64::NAN, 25.0, 273.0, 633.2] {
        assert_refused(Tp { t, p: f64::NAN }, 0, &twice, IONPROD_ERR_TEMPERATURE);
        assert_refused(SatT { t }, 0, &twice, IONPROD_ERR_TEMPERATURE);
    }
    for p in [f64::NAN, -1.0, 1.01e8] {
        assert_refused(Tp { t: 300.0, p }, 0, &twice, IONPROD_ERR_PRESSURE);
        assert_refused(SatP { p }, 0, &twice, IONPROD_ERR_PRESSURE);
    }
    assert_refused(Tp { t: 633.0, p: 1e5 }, 0, &twice, IONPROD_ERR_NO_SUCH_PHASE);
}

#[test]
fn a_dose_needs_a_property_to_aim_at_and_a_target_within_reach() {
    for id in (0..=UNKNOWN_SOLUTION_PROPERTY).filter(|id| !DOSE_TARGETS.contains(id)) {
        let (amount, status) = dose(HOT, 0, &[BORON], LITHIUM, id, 7.0);
        assert!(amount.is_nan() && status == IONPROD_ERR_PROPERTY, "{id}: {status}");
    }
    for target in BROKEN.into_iter().chain([3.0, 14.0]) {
        let (amount, status) = dose(HOT, 0, &[BORON], LITHIUM, PH, target);
        assert!(amount.is_nan() && status == IONPROD_ERR_UNREACHABLE, "{target}: {status}");
    }
    for (target, id) in BROKEN.into_iter().flat_map(|x| [(x, 106), (x, 107), (x, 108)]) {
        let (amount, status) = dose(HOT, 0, &[], IONPROD_SOLUTE_CHLORIDE, id, target);
        assert!(amount.is_nan() && status == IONPROD_ERR_UNREACHABLE, "{id}, {target}: {status}");
    }
}

#[test]
fn every_state_and_every_property_stands_alone() {
    let input = Tp { t: &[573.15, 573.15, 25.0, 573.15][..], p: &[15.5e6; 4] };
    let boron = [(BORON.0, &[0.1, -1.0, 0.1, 0.1][..])];
    let (values, statuses, all) = solution_array(input, 0, &boron, &[PH]);
    let right = [0, IONPROD_ERR_AMOUNT, IONPROD_ERR_TEMPERATURE, 0];
    assert_eq!((&statuses[..], all), (&right[..], IONPROD_ERR_AMOUNT));
    assert_eq!(values[0][3], ph(HOT, 0, &[BORON]).0);

    let ([unknown, found], status) = solution(HOT, 0, &[BORON], [UNKNOWN_SOLUTION_PROPERTY, PH]);
    assert!(unknown.is_nan() && found == values[0][3] && status == IONPROD_ERR_PROPERTY);

    // The calls for pure water refuse the id of pH and the option IONPROD_PPM.
    let (values, statuses, all) = properties_array(input, 0, &[PH, IONPROD_PROP_PKW]);
    let right = [-8, -8, IONPROD_ERR_TEMPERATURE, -8];
    assert_eq!((&statuses[..], all), (&right[..], IONPROD_ERR_PROPERTY));
    assert!(values[0].iter().all(|x| x.is_nan()) && values[1][3] == pkw(HOT, 0).0);
    assert_eq!(properties_array(input, IONPROD_PPM, &[1]).2, IONPROD_ERR_OPTIONS);

    // With no property, a state's status is that of the single call.
    let statuses = properties_array(input, 0, &[]).1;
    assert_eq!(statuses[2], properties(Tp { t: 25.0, p: 15.5e6 }, 0, []).1);
}

#[test]
fn null_pointers_and_impossible_sizes_write_nothing() {
    let (numbers, one_id) = ([573.15, 0.0], [PH]);
    let (mut value, mut status) = (UNWRITTEN, i32::MAX);
    let (x, ids, out, found) = (numbers.as_ptr(), one_id.as_ptr(), &raw mut value, &raw mut status);
    let (contents, table, aim) = ((1, ids, x), (1, ids, out, found), (LITHIUM, PH, 7.0));
    // No array has `large` squared elements, and `wrapping` squared overflows to 0.
    let [large, wrapping] = [usize::BITS / 2 - 1, usize::BITS / 2].map(|bits| 1 << bits);
    for input in GOOD {
        let (states, none) = (input.with(x, x), input.with(null(), null()));
        // SAFETY: each pointer is NULL or valid, and a call with a false count must touch nothing.
        unsafe {
            for n in [1, usize::MAX] {
                for lacking in [(n, null(), x), (n, ids, null())] {
                    let statuses = [
                        C.ph(input, -1, lacking, out),
                        C.dose(input, -1, lacking, aim, out),
                        C.solution_array(n, states, -1, lacking, 1, table),
                    ];
                    assert_eq!(statuses, [IONPROD_ERR_NULL_POINTER; 3]);
                }
                for (states, table) in [
                    (none, table),
                    (Tp { t: x, p: null() }, (0, null(), null_mut(), found)),
                    (states, (n, null(), out, found)),
                    (states, (n, ids, null_mut(), found)),
                ] {
                    let statuses = [
                        C.properties_array(n, states, -1, table),
                        C.solution_array(n, states, -1, contents, 7, table),
                        C.ph(input, -1, (n, ids, x), null_mut()),
                        C.dose(input, -1, (n, ids, x), aim, null_mut()),
                    ];
                    assert_eq!(statuses, [IONPROD_ERR_NULL_POINTER; 4]);
                }
            }
            for n in IMPOSSIBLE_COUNTS {
                let statuses = [
                    C.ph(input, -1, (n, ids, x), out),
                    C.dose(input, -1, (n, ids, x), aim, out),
                    C.properties_array(n, states, -1, (0, ids, out, found)),
                    C.properties_array(0, states, -1, (n, ids, out, found)),
                    C.solution_array(n, states, -1, contents, 1, table),
                    C.solution_array(1, states, -1, (n, ids, x), 1, table),
                    C.solution_array(1, states, -1, contents, n, table),
                    C.solution_array(1, states, -1, contents, 1, (n, ids, out, found)),
                ];
                assert_eq!(statuses, [IONPROD_ERR_LENGTH; 8]);
            }
            for n in [large, wrapping] {
                let statuses = [
                    C.properties_array(n, states, 0, (n, ids, out, found)),
                    C.solution_array(n, states, 0, contents, 1, (n, ids, out, found)),
                    C.solution_array(n, states, 0, (n, ids, x), n, table),
                ];
                assert_eq!(statuses, [IONPROD_ERR_LENGTH; 3]);
            }
            for (n, rows) in [(1, 0), (1, 2), (3, 2), (0, 2)] {
                let status = C.solution_array(n, states, 0, contents, rows, table);
                assert_eq!(status, IONPROD_ERR_LENGTH);
            }

            let nothing = (5, null(), null_mut(), null_mut());
            for (options, right) in [(0, IONPROD_OK), (-1, IONPROD_ERR_OPTIONS)] {
                let statuses = [
                    C.properties_array(0, none, options, nothing),
                    C.solution_array(0, none, options, (5, null(), null()), 0, nothing),
                    C.solution_array(0, none, options, (5, null(), null()), 1, nothing),
                ];
                assert_eq!(statuses, [right; 3]);
            }
            let mut neutral = UNWRITTEN;
            assert_eq!(C.ph(input, 0, (0, null(), null()), &raw mut neutral), IONPROD_OK);
            assert_near(neutral, pkw(input, 0).0 / 2.0, 1e-12);
        }
    }
    assert_eq!((value, status), (UNWRITTEN, i32::MAX));
}

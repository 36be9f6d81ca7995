//! Bad qualities, constants, ids and strides: every error, which of two wins, and what is written.

use std::ptr::{null, null_mut};

use crate::support::custom::{Case, custom_array};
use crate::support::library::{NEW, UNWRITTEN};
use crate::support::sampler::BROKEN;
use crate::support::*;

const PH: i32 = IONPROD_PROP_PH;
const PKW: i32 = IONPROD_PROP_PKW;
const AMMONIA: i32 = IONPROD_SOLUTE_AMMONIA;
const SODIUM: i32 = IONPROD_SOLUTE_SODIUM;
const PK: i32 = IONPROD_PROP_PK_1 + AMMONIA;
const LG_KD: i32 = IONPROD_PROP_LG_KD + AMMONIA;

fn wet(x: f64) -> Case {
    Case::new(Tx { t: 423.15, x }, 0, &[(AMMONIA, 1e-4), (SODIUM, 1e-7)])
}

fn dry() -> Case {
    Case { input: SatT { t: 423.15 }.into(), ..wet(0.0) }
}

#[track_caller]
fn assert_refused(case: &Case, error: i32) {
    let mut answers = vec![case.get(PH), case.get(PKW), case.dose(IONPROD_SOLUTE_LITHIUM, PH, 8.0)];
    if case.constants.is_empty() {
        answers.push(ph(case.input, case.options, &case.solutes));
        answers.push(dose(
            case.input,
            case.options,
            &case.solutes,
            IONPROD_SOLUTE_LITHIUM,
            PH,
            8.0,
        ));
    }
    assert!(answers.iter().all(|it| it.0.is_nan() && it.1 == error), "{case:?}: {answers:?}");
}

#[test]
fn a_quality_is_from_round_off_below_0_to_four_nines() {
    let broken = BROKEN.into_iter().filter(|x| !(-1e-7..1.0).contains(x));
    for x in broken.chain([-1.001e-7, 0.99991, 1.0, 90.0]) {
        assert_refused(&wet(x), IONPROD_ERR_QUALITY);
        assert_refused(&Case { input: Px { p: 1e6, x }, ..wet(0.0) }, IONPROD_ERR_QUALITY);
    }
    for x in [-1e-7, -5e-324, -0.0, 5e-324] {
        assert_eq!(wet(x).get(PH), dry().get(PH));
    }
    assert!(wet(0.9999).get(PH).1 >= 0);
}

#[test]
fn the_errors_rank_by_their_numbers() {
    let mut case = wet(0.5).given(&[(PKW, 20.0)]);
    assert_refused(&case, IONPROD_ERR_CONSTANT);
    case.input = Tx { t: 423.15, x: 2.0 };
    assert_refused(&case, IONPROD_ERR_QUALITY);
    case = case.holding(SODIUM, -1.0);
    assert_refused(&case, IONPROD_ERR_AMOUNT);
    case = case.holding(UNKNOWN_SOLUTE, 0.0);
    assert_refused(&case, IONPROD_ERR_SOLUTE);
    case.input = Tx { t: 640.0, x: 2.0 };
    assert_refused(&case, IONPROD_ERR_TEMPERATURE);
    case.options = IONPROD_VAPOR;
    assert_refused(&case, IONPROD_ERR_OPTIONS);
}

#[test]
fn a_constant_must_be_one_that_is_defined_here_once_and_within_its_limits() {
    let (unlisted, lacking) =
        (IONPROD_PROP_PK_1 + IONPROD_SOLUTE_BORON, IONPROD_PROP_PK_2 + AMMONIA);
    let of_sodium = [IONPROD_PROP_PK_1, IONPROD_PROP_LG_KD].map(|it| it + SODIUM);
    let others = [
        0,
        -1,
        i32::MAX,
        PH,
        IONPROD_PROP_DENSITY,
        IONPROD_PROP_PK_1,
        IONPROD_PROP_IN_LIQUID + AMMONIA,
    ];
    for id in others.into_iter().chain(of_sodium).chain([unlisted, lacking]) {
        assert_refused(&wet(0.5).given(&[(id, 9.0)]), IONPROD_ERR_CONSTANT);
    }
    assert_refused(&dry().given(&[(LG_KD, 1.0)]), IONPROD_ERR_CONSTANT);
    for (id, limits) in [(PKW, [8.0, 16.0]), (PK, [-10.0, 20.0]), (LG_KD, [-15.0, 10.0])] {
        assert_refused(&wet(0.5).given(&[(id, 9.0), (id, 9.0)]), IONPROD_ERR_CONSTANT);
        for value in BROKEN[..7].iter().chain(&[limits[0] - 1e-4, limits[1] + 1e-4]) {
            assert_refused(&wet(0.5).given(&[(id, *value)]), IONPROD_ERR_CONSTANT);
        }
        for value in limits {
            assert_eq!(wet(0.5).given(&[(id, value)]).get(id), (value, IONPROD_OK));
        }
    }
    let pure = Case { solutes: vec![], ..dry() }.given(&[(PK, 6.0)]);
    assert_eq!([pure.get(PH).1, pure.dose(AMMONIA, PH, 6.5).1], [IONPROD_ERR_CONSTANT, IONPROD_OK]);
}

#[test]
fn a_property_is_undefined_where_it_has_no_meaning() {
    let undefined = |case: Case, ids: &[i32]| -> Vec<i32> {
        ids.iter().copied().filter(|&id| case.get(id).1 == IONPROD_ERR_UNDEFINED).collect()
    };
    let of_solutes =
        [1001, 1101, 1201, 2101, 2201, 2301, 3101, 3201, 4001, 1106, 2106, 2206, 3106, 4006, 1002];
    assert_eq!(undefined(wet(0.0), &of_solutes), [2301, 3201, 2206, 3106, 4006, 1002]);
    assert_eq!(
        undefined(dry(), &of_solutes),
        [1101, 2301, 3201, 4001, 1106, 2206, 3106, 4006, 1002]
    );
    let (cool, slopes) = (&SOLUTION_IDS[..12], [IONPROD_PROP_DPH_DT_P, IONPROD_PROP_DPH_DT_SAT]);
    assert_eq!(undefined(dry(), cool), [0; 0]);
    assert_eq!(undefined(wet(0.0), cool), slopes);
    assert_eq!(undefined(dry().given(&[(PK, 6.0)]), cool), slopes);
    assert_eq!(undefined(Case::new(Tp { t: 300.0, p: 1e5 }, 0, &[]), cool), slopes[1..]);

    // A property of water follows from Kw if the choice of a model changes it.
    let older = Case { options: IONPROD_MARSHALL_FRANCK_1981, ..dry() };
    let of_kw =
        ALL_IDS[1..].iter().filter(|&&id| older.get(id).0.to_bits() != dry().get(id).0.to_bits());
    let given = undefined(dry().given(&[(PK, 6.0)]), &ALL_IDS);
    assert!(of_kw.clone().count() > 10 && of_kw.clone().all(|id| given.contains(id)), "{given:?}");
    assert!(
        [PKW, IONPROD_PROP_DENSITY, IONPROD_PROP_PERMITTIVITY].iter().all(|id| !given.contains(id))
    );

    for id in [1000, 1000 + UNKNOWN_SOLUTE, 1301, 2001, 2501, 3401, 4101, -1001] {
        assert_eq!(wet(0.5).get(id).1, IONPROD_ERR_PROPERTY, "{id}");
    }
    for id in SOLUTION_IDS[2..].iter().chain(&of_solutes) {
        assert_eq!(wet(0.0).dose(AMMONIA, *id, 1e-3).1, IONPROD_ERR_PROPERTY, "{id}");
    }
}

#[test]
fn a_bad_quality_or_constant_refuses_its_own_state_alone() {
    let input = Tx { t: &[423.15; 4][..], x: &[0.5, 1.0, 0.5, 0.5] };
    let contents = [(AMMONIA, &[1e-4][..]), (SODIUM, &[1e-7])];
    let constants = [(PK, &[6.0, 6.0, f64::NAN, 6.5][..])];
    let (values, statuses, all) = custom_array(input, 0, (&contents, &constants), &[PH]);
    assert_eq!((statuses, all), (vec![0, -17, -18, 0], IONPROD_ERR_QUALITY));
    assert_eq!(values[0][3], wet(0.5).given(&[(PK, 6.5)]).get(PH).0);
}

#[test]
fn null_pointers_and_strides_that_do_not_fit_write_nothing() {
    let (numbers, ids, given) = ([423.15; 8], [AMMONIA], [PKW]);
    let (mut values, mut statuses) = ([UNWRITTEN; 8], [i32::MAX; 3]);
    let (x, to, found) = (numbers.as_ptr(), values.as_mut_ptr(), statuses.as_mut_ptr());
    let (ids, given) = (ids.as_ptr(), given.as_ptr());
    let call = |state, second, (c, given, constants), [lda, ldc, ldv]: [usize; 3], to| {
        // SAFETY: each pointer is NULL or valid, and a call with a false size must touch nothing.
        unsafe {
            (NEW.custom_solution)(
                state, 3, x, second, 0, 1, ids, x, lda, c, given, constants, ldc, 1, ids, to, ldv,
                found,
            )
        }
    };
    let (tx, one) = (IONPROD_STATE_TX, (1, given, x));
    for strides in [[0, 1, 3], [2, 1, 3], [1, 0, 3], [1, 2, 3], [1, 1, 2], [1, 1, 1], [1, 1, 0]] {
        assert_eq!(call(tx, x, one, strides, to), IONPROD_ERR_LENGTH, "{strides:?}");
    }
    for huge in [usize::MAX, i32::MIN as usize, isize::MAX as usize] {
        for strides in [[huge, 1, 3], [1, huge, 3], [1, 1, huge]] {
            assert_eq!(call(tx, x, one, strides, to), IONPROD_ERR_LENGTH, "{strides:?}");
        }
        assert_eq!(call(tx, x, (huge, given, x), [3; 3], to), IONPROD_ERR_LENGTH);
    }
    for (second, constants, to) in [
        (null(), one, to),
        (x, (1, null(), x), to),
        (x, (1, given, null()), to),
        (x, one, null_mut()),
    ] {
        assert_eq!(call(tx, second, constants, [0; 3], to), IONPROD_ERR_NULL_POINTER);
    }
    let dosed = |state, (c, given, constants), to| {
        // SAFETY: as above.
        unsafe {
            (NEW.custom_dose)(
                state,
                423.15,
                0.5,
                0,
                0,
                null(),
                null(),
                c,
                given,
                constants,
                AMMONIA,
                PH,
                6.5,
                to,
            )
        }
    };
    for (constants, to) in [((1, null(), x), to), ((1, given, null()), to), (one, null_mut())] {
        assert_eq!(dosed(tx, constants, to), IONPROD_ERR_NULL_POINTER);
    }
    assert_eq!(dosed(tx, (usize::MAX, given, x), to), IONPROD_ERR_LENGTH);
    // SAFETY: both are the arrays above.
    let written = || unsafe { (*to.cast::<[f64; 8]>(), *found.cast::<[i32; 3]>()) };
    assert_eq!(written(), ([UNWRITTEN; 8], [i32::MAX; 3]));

    // With no constant its pointers and its stride are not looked at, nor `second` on saturation.
    let none = (0, null(), null());
    assert_eq!(call(IONPROD_STATE_SAT_T, null(), none, [3, 0, 3], to), IONPROD_ERR_AMOUNT);
    assert_eq!(dosed(tx, none, to), IONPROD_OK);
    for state in [0, -1, 6, i32::MAX] {
        assert_eq!(
            [dosed(state, none, to), call(state, x, none, [3; 3], to)],
            [IONPROD_ERR_OPTIONS; 2]
        );
        assert!(
            written().0[..3].iter().all(|it| it.is_nan())
                && written().1 == [IONPROD_ERR_OPTIONS; 3]
        );
    }
}

//! Amounts from readings: which water is chosen, each refusal, and what is then written.

use std::ptr::{null, null_mut};

use crate::support::library::{NEW, Reading, UNWRITTEN};
use crate::support::sampler::BROKEN;
use crate::support::*;

const NH3: i32 = IONPROD_SOLUTE_AMMONIA;
const CL: i32 = IONPROD_SOLUTE_CHLORIDE;
const CO2: i32 = IONPROD_SOLUTE_CARBON_DIOXIDE;
const NA: i32 = IONPROD_SOLUTE_SODIUM;
const PH: i32 = IONPROD_PROP_PH_25;
const SC: i32 = IONPROD_PROP_CONDUCTIVITY_25;
const CC: i32 = IONPROD_PROP_CATION_CONDUCTIVITY_25;
const DCC: i32 = IONPROD_PROP_DEGASSED_CONDUCTIVITY_25;
const PIPE: Input = Tp { t: 503.15, p: 18e6 };
const NAN: f64 = f64::NAN;

/// Ammonia, chloride and any `known` solutes in ppm, from uS/cm. The sample's temperature is NaN.
fn feedwater([sc, cc, ph]: [f64; 3], known: &[(i32, f64)]) -> (Vec<(i32, f64)>, i32) {
    let solutes = [&[(NH3, UNWRITTEN), (CL, UNWRITTEN)], known].concat();
    infer(NAN, IONPROD_PPM, &solutes, &[(SC, 1e-4 * sc, NH3), (CC, 1e-4 * cc, CL), (PH, ph, NH3)])
}

/// The property `id` of a sample at 25 C, in mol/kg.
fn read(water: &[(i32, f64)], id: i32) -> f64 {
    solution(PIPE, 0, water, [id]).0[0]
}

#[test]
fn two_calls_go_from_readings_to_the_ph_in_the_pipe() {
    for (readings, sodium, ammonia, hot) in [
        ([8.0, 0.6, NAN], &[][..], 1.33948, 6.169859),
        ([8.0, 0.6, 9.45], &[], 1.33948, 6.169859),
        ([11.96, 11.96, 4.55], &[], 0.0, 4.549952),
        ([10.22, 11.96, NAN], &[(NA, 0.648684)], 0.99854, 6.132352),
    ] {
        let (water, status) = feedwater(readings, sodium);
        assert!(status == IONPROD_OK && water.ends_with(sodium), "{readings:?}: {status}");
        assert_near(water[0].1, ammonia, 1e-5);
        assert_near(ph(PIPE, IONPROD_PPM, &water).0, hot, 1e-6);
    }
}

#[test]
fn after_a_doubt_the_amounts_of_earlier_steps_stand() {
    for (readings, known, error, has_chloride) in [
        ([8.0, 0.04, NAN], &[][..], IONPROD_ERR_UNREACHABLE, false),
        ([8.0, NAN, 9.45], &[], IONPROD_ERR_UNREACHABLE, false),
        ([0.6, 8.0, NAN], &[], IONPROD_ERR_UNREACHABLE, true),
        ([NAN, 0.6, 9.45], &[], IONPROD_ERR_UNREACHABLE, true),
        ([11.96, 11.96, NAN], &[(NA, 0.0)], IONPROD_ERR_AMBIGUOUS, true),
        ([10.22, 11.96, 9.39], &[], IONPROD_ERR_AMBIGUOUS, true),
        ([0.15, 0.055, 9.5], &[], IONPROD_ERR_INCONSISTENT, true),
    ] {
        let (water, status) = feedwater(readings, known);
        let found = (status, water[0].1.is_nan(), water[1].1 >= 0.0, water[1].1.is_nan());
        assert_eq!(found, (error, true, has_chloride, !has_chloride), "{readings:?}");
        assert!(water.ends_with(known));
    }
}

#[test]
fn a_ph_chooses_between_the_sides_of_the_dip_and_one_that_is_no_ph_is_not_given() {
    for ammonia in [0.0, 1e-5, 2e-5, 4e-5, 1e-4] {
        let water = [(NH3, ammonia), (CL, 3e-5), (NA, 0.0)];
        let given = |ph| infer(NAN, 0, &water, &[(SC, read(&water, SC), NH3), (PH, ph, NH3)]);
        let (found, status) = given(read(&water, PH) + 0.3);
        assert_eq!(status, IONPROD_OK);
        assert_near(found[0].1, ammonia, 1e-13);
        for ph in [NAN, -0.01, 14.01, f64::INFINITY] {
            assert_eq!(given(ph).1, IONPROD_ERR_AMBIGUOUS, "{ammonia}");
        }
    }
}

#[test]
fn each_rule_begins_at_its_limit() {
    let acid = [(NH3, 0.0), (CL, 1e-6)];
    let of_base = |water: &[_], sc| infer(NAN, 0, water, &[(SC, sc, NH3)]).1;
    let with_base = |amount| read(&[(NH3, amount), acid[1]], SC);
    let least = (0..400).map(|i| with_base(0.9e-6 + 1e-9 * f64::from(i))).fold(1.0, f64::min);
    let of_acid = |cc| infer(NAN, 0, &acid, &[(CC, cc, CL)]).1;
    let salted = |chloride, alkali: &[_]| {
        let water = [&[(NH3, 1e-4), (CL, chloride)], alkali].concat();
        infer(NAN, 0, &water, &[(SC, read(&water, SC), NH3), (CC, read(&water, CC), CL)]).1
    };
    let dosed = [(NH3, 1e-4)];
    let checked = |gap| {
        infer(NAN, 0, &dosed, &[(SC, read(&dosed, SC), NH3), (PH, read(&dosed, PH) + gap, NH3)]).1
    };
    let (k0, pure) = (with_base(0.0), read(&[], CC));
    for (i, (within, beyond, error)) in [
        (of_base(&acid, 1.251 * k0), of_base(&acid, 1.249 * k0), IONPROD_ERR_AMBIGUOUS),
        (of_base(&acid, 0.951 * least), of_base(&acid, 0.949 * least), IONPROD_ERR_UNREACHABLE),
        (of_base(&acid, 1.001 * least), of_base(&acid, 1.3 * least), IONPROD_ERR_AMBIGUOUS),
        (of_acid(0.951 * pure), of_acid(0.949 * pure), IONPROD_ERR_UNREACHABLE),
        (salted(1.99e-6, &[]), salted(2.01e-6, &[]), IONPROD_ERR_AMBIGUOUS),
        (salted(1e-5, &[(NA, 0.0)]), salted(1e-5, &[(CO2, 0.0)]), IONPROD_ERR_AMBIGUOUS),
        (checked(0.99), checked(1.01), IONPROD_ERR_INCONSISTENT),
        (checked(-0.99), checked(-1.01), IONPROD_ERR_INCONSISTENT),
    ]
    .into_iter()
    .enumerate()
    {
        assert_eq!((within, beyond), (IONPROD_OK, error), "case {i}");
    }
}

#[test]
fn the_order_of_the_readings_and_the_incoming_sought_amounts_change_no_bit() {
    let mut random = fastrand::Rng::with_seed(3);
    let water = [(NH3, 1e-4), (CL, 3e-7), (CO2, 2e-6)];
    let mut readings =
        [(SC, NH3), (CC, CO2), (DCC, CL), (PH, NH3)].map(|(id, it)| (id, read(&water, id), it));
    let right = infer(NAN, 0, &water, &readings);
    (0..3).for_each(|j| assert_near(right.0[j].1 / water[j].1, 1.0, 1e-9));
    for x in BROKEN {
        random.shuffle(&mut readings);
        assert_eq!(infer(x, 0, &water.map(|(id, _)| (id, x)), &readings), right);
    }
}

#[test]
fn a_raw_reading_is_of_the_sample_at_its_own_temperature() {
    let ammonia = |t, readings: &[Reading]| infer(t, IONPROD_PPM, &[(NH3, NAN)], readings);
    let raw = (IONPROD_PROP_CONDUCTIVITY_T, 13.1452e-4, NH3);
    for readings in [&[raw][..], &[raw, (PH, 9.6, NH3)], &[raw, (IONPROD_PROP_PH, 9.2, NH3)]] {
        assert_near(ammonia(313.15, readings).0[0].1, 2.0, 2e-5);
    }
    for t in [NAN, 40.0, 273.14, 373.16] {
        assert_eq!(ammonia(t, &[raw]).1, IONPROD_ERR_TEMPERATURE);
    }
    assert_eq!([273.15, 373.15].map(|t| ammonia(t, &[raw]).1 >= 0), [true; 2]);

    let amine = IONPROD_SOLUTE_DIETHYLAMINOETHANOL;
    let warned = |id| infer(333.15, 0, &[(amine, NAN)], &[(id, 1e-3, amine)]).1;
    assert_eq!([SC, raw.0].map(warned), [IONPROD_OK, IONPROD_WARN_EXTRAPOLATED]);

    let id = IONPROD_PROP_CATION_CONDUCTIVITY_T;
    let ([pure], _) = solution(Tp { t: 318.15, p: 101_325.0 }, 0, &[], [id]);
    assert_eq!(infer(318.15, 0, &[(CL, NAN)], &[(id, pure, CL)]), (vec![(CL, 0.0)], IONPROD_OK));
}

#[test]
fn a_wrong_argument_makes_every_sought_amount_nan_and_no_other() {
    const B: i32 = IONPROD_SOLUTE_BORON;
    let water = [(NH3, 1e-9), (CL, 1e-9), (CO2, 1e-9), (NA, 1e-9), (B, 1e-9)];
    let refused = |options, water: &[(i32, f64)], steps: &[(i32, i32)], error| {
        let readings: Vec<_> = steps.iter().map(|&(id, sought)| (id, 1e-4, sought)).collect();
        let (found, status) = infer(298.15, options, water, &readings);
        assert_eq!(status, error, "{steps:?}");
        for (&(id, before), (_, after)) in water.iter().zip(found) {
            let is_sought = steps.iter().any(|&(_, sought)| sought == id);
            assert!(if is_sought { after.is_nan() } else { after == before }, "{steps:?}: {id}");
        }
    };
    let others = (0..=UNKNOWN_SOLUTION_PROPERTY).filter(|id| !DOSE_TARGETS.contains(id));
    for id in others.chain([IONPROD_PROP_PH_ABOVE_NEUTRAL, SC, IONPROD_PROP_CONDUCTIVITY_T]) {
        refused(0, &water, &[(CC, CL), (SC, NH3), (id, NA)], IONPROD_ERR_PROPERTY);
    }
    refused(0, &water, &[], IONPROD_ERR_PROPERTY);
    for steps in [
        &[(SC, CL)][..],
        &[(PH, B)],
        &[(CC, NH3)],
        &[(DCC, CO2)],
        &[(DCC, B)],
        &[(DCC, CL), (CC, CL)],
        &[(DCC, CL), (CC, B)],
        &[(SC, NH3), (PH, NA)],
        &[(CC, CL), (SC, IONPROD_SOLUTE_LITHIUM)],
        &[(CC, CL), (SC, UNKNOWN_SOLUTE)],
    ] {
        refused(0, &water, steps, IONPROD_ERR_SOLUTE);
    }
    let steps = [(CC, CL), (SC, NH3)];
    for (extra, error) in [
        ((NH3, 0.0), IONPROD_ERR_SOLUTE),
        ((UNKNOWN_SOLUTE, 0.0), IONPROD_ERR_SOLUTE),
        ((IONPROD_SOLUTE_LITHIUM, -1.0), IONPROD_ERR_AMOUNT),
    ] {
        refused(0, &[&water[..], &[extra]].concat(), &steps, error);
    }
    for options in unknown_option_bits().chain([IONPROD_VAPOR, TWO_MODELS]) {
        refused(options, &water, &steps, IONPROD_ERR_OPTIONS);
    }
}

#[test]
fn null_pointers_and_impossible_sizes_write_nothing() {
    let (base, id, reading, mut amount) = ([NH3], [SC], [8e-4], UNWRITTEN);
    let (s, a, i, x) = (base.as_ptr(), &raw mut amount, id.as_ptr(), reading.as_ptr());
    // SAFETY: each pointer is NULL or valid, and a call with a false count must touch nothing.
    unsafe {
        let statuses = [
            (NEW.infer)(NAN, -1, 1, null(), a, 1, i, x, s),
            (NEW.infer)(NAN, -1, 1, s, null_mut(), 1, i, x, s),
            (NEW.infer)(NAN, -1, 1, s, a, 1, null(), x, s),
            (NEW.infer)(NAN, -1, 1, s, a, 1, i, null(), s),
            (NEW.infer)(NAN, -1, usize::MAX, s, a, 1, i, x, null()),
        ];
        assert_eq!(statuses, [IONPROD_ERR_NULL_POINTER; 5]);
        for (k, r) in [(usize::MAX, 1), (1, usize::MAX), (1, isize::MAX as usize)] {
            assert_eq!((NEW.infer)(NAN, -1, k, s, a, r, i, x, s), IONPROD_ERR_LENGTH);
        }
        assert_eq!((NEW.infer)(NAN, 0, 1, s, a, 0, null(), null(), null()), IONPROD_ERR_PROPERTY);
        assert_eq!((NEW.infer)(NAN, 0, 0, null(), null_mut(), 1, i, x, s), IONPROD_ERR_SOLUTE);
    }
    assert_eq!(amount, UNWRITTEN);
}

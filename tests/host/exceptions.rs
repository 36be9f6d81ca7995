//! The floating-point exceptions and modes of the host.

use std::collections::BTreeSet;
use std::ffi::c_int;

use ionprod_core::Solute;
use ionprod_core::SoluteProperty::{self, LgKd, Pk1, Pk2, Pk3};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::custom::{Case, custom_array, ids_of_solute};
use crate::support::sampler::{BROKEN, Batch, ROUND_OFF, Sampler};
use crate::support::*;

unsafe extern "C" {
    safe fn feclearexcept(which: c_int) -> c_int;
    safe fn fetestexcept(which: c_int) -> c_int;
}

/// The flags of fenv.h that hosts trap: invalid, divide-by-zero and overflow.
const TRAPS: c_int = if cfg!(target_arch = "aarch64") { 0x07 } else { 0x0d };
/// FE_UNDERFLOW of fenv.h.
const UNDERFLOW: c_int = if cfg!(target_arch = "aarch64") { 0x08 } else { 0x10 };

fn raised<T>(which: c_int, work: impl FnOnce() -> T) -> c_int {
    feclearexcept(which);
    std::hint::black_box(work());
    fetestexcept(which)
}

fn assert_quiet(batch: &Batch, which: c_int) {
    let options = batch.options();
    for input in batch.states() {
        let flags = raised(which, || (pkw(input, options), properties(input, options, ALL_IDS)));
        assert_eq!(flags, 0, "{input:?}, options {options:#x}");
    }
    let columns = batch.columns();
    let flags = raised(which, || {
        (pkw_array(columns, options), properties_array(columns, options, &ALL_IDS))
    });
    assert_eq!(flags, 0, "{:?}, options {options:#x}", batch.columns());
}

#[test]
fn the_flags_can_be_seen() {
    let zero = std::hint::black_box(0.0_f64);
    assert_ne!(raised(TRAPS, || 1.0 / std::hint::black_box(zero)), 0);
    assert_ne!(raised(UNDERFLOW, || std::hint::black_box(1e-200_f64) * 1e-200), 0);
}

#[test]
fn no_state_raises_a_trapping_exception_and_none_from_1_pa_up_an_underflow() {
    for seed in 0..600 {
        let mut batch = Sampler::new(seed).batch();
        assert_quiet(&batch, TRAPS);
        // At 1 Pa the density is above 1e-6 kg/m3.
        let least = if matches!(batch.kind, TRho { .. }) { 1e-6 } else { 1.0 };
        batch.second.iter_mut().filter(|x| (0.0..least).contains(*x)).for_each(|x| *x = least);
        assert_quiet(&batch, UNDERFLOW);
    }
}

#[test]
fn no_solution_raises_a_trapping_exception_or_an_underflow() {
    let (mut random, mut granted) = (fastrand::Rng::with_seed(1), 0);
    let ids = [&SOLUTION_IDS[..], &[IONPROD_PROP_PKW, IONPROD_PROP_SUBCOOLING]].concat();
    for round in 0..300 {
        let options = MODELS[round % MODELS.len()]
            | EQUATIONS_OF_STATE[round / MODELS.len() % 2]
            | [0, IONPROD_PPM][round / MODELS.len() / 2 % 2];
        let mut column = |draw: fn(f64) -> f64| -> [f64; 11] {
            std::array::from_fn(|_| match random.usize(..200) {
                i if i < BROKEN.len() => BROKEN[i],
                _ => draw(random.f64()),
            })
        };
        let t = column(|u| 270.0 + 366.0 * u);
        let p =
            column(|u| 1.0 + 1.02e8 * u * u).map(|p| if (0.0..1.0).contains(&p) { 1.0 } else { p });
        let amount = |u: f64| {
            let round_off = ROUND_OFF.get(u.to_bits() as usize % 101);
            round_off.copied().unwrap_or(0.1 * 1e-300_f64.powf(u.powi(6)))
        };
        let amounts = SOLUTES.map(|_| column(amount));
        let mut solutes: Vec<_> = SOLUTES.into_iter().zip(amounts.iter().map(|x| &x[..])).collect();
        let targets = column(|u| 12.0 * u.powi(2));
        random.shuffle(&mut solutes);
        solutes.truncate([1, 2, 3, 5, SOLUTES.len()][round % 5]);
        let input = [Tp { t: &t[..], p: &p }, SatT { t: &t }, SatP { p: &p }][random.usize(..3)];

        let all = TRAPS | UNDERFLOW;
        for id in ids.iter().copied().chain(ids_of_solute(solutes[0].0)) {
            let flags = raised(all, || solution_array(input, options, &solutes, &[id]));
            assert_eq!(flags, 0, "id {id} of {input:?}, {options:#x}, {solutes:?}");
        }
        for (i, target) in targets.into_iter().enumerate() {
            let (first, second) = input.parts();
            let state = input.with(first[i], second.unwrap_or(first)[i]);
            let one: Vec<_> = solutes.iter().map(|&(solute, column)| (solute, column[i])).collect();
            let (solute, id) =
                (random.choice(SOLUTES).unwrap(), random.choice(DOSE_TARGETS).unwrap());
            let flags = raised(all, || {
                granted += usize::from(ph(state, options, &one).1 >= 0);
                dose(state, options, &one, solute, id, target)
            });
            assert_eq!(flags, 0, "{state:?}, {options:#x}, {one:?}; {solute} to {id} = {target}");
        }
    }
    assert!(granted > 1000, "{granted}");
}

#[test]
fn no_steam_and_no_given_constant_raises_a_trapping_exception() {
    let (mut random, mut granted) = (fastrand::Rng::with_seed(1), 0);
    for round in 0..sampler::states_wanted() as usize / 400 {
        // A tenth of the numbers are at each end of their range.
        let mut column = |draw: &dyn Fn(f64) -> f64| -> [f64; 9] {
            std::array::from_fn(|_| match random.usize(..400) {
                i if i < BROKEN.len() => BROKEN[i],
                _ => draw((1.25 * random.f64() - 0.125).clamp(0.0, 1.0)),
            })
        };
        let t = column(&|u| 273.15 + 360.0 * u);
        let x =
            column(&|u| [1.0 - 1e-4_f64.powf(u), 0.9999 * 1e-300_f64.powf(u.powi(6))][round % 2]);
        let amounts = SOLUTES.map(|_| column(&|u| 0.1 * 1e-300_f64.powf(u.powi(4))));
        let pks = SOLUTES.map(|_| [(); 3].map(|()| column(&|u| 30.0 * u - 10.0)));
        let lg_kds = SOLUTES.map(|_| column(&|u| 25.0 * u - 15.0));
        let (pkw, targets) = (column(&|u| 8.0 + 8.0 * u), column(&|u| 18.0 * u - 2.0));

        let input =
            if round % 3 == 0 { SatT { t: &t[..] }.into() } else { Tx { t: &t[..], x: &x } };
        let mut listed = SOLUTES;
        random.shuffle(&mut listed);
        let listed = &listed[..[1, 2, 3, 5, SOLUTES.len()][round % 5]];
        let (mut solutes, mut constants) = (Vec::new(), vec![(IONPROD_PROP_PKW, &pkw[..])]);
        for (j, &solute) in listed.iter().enumerate() {
            solutes.push((solute, &amounts[j][..]));
            let given = [Pk1, Pk2, Pk3, LgKd].into_iter().zip(pks[j].iter().chain([&lg_kds[j]]));
            let is_defined = |it: &(SoluteProperty, _)| {
                it.0.is_defined(Solute::from_id(solute).unwrap(), input.quality().is_some())
            };
            constants
                .extend(given.filter(is_defined).map(|(it, x)| (it.entry().id + solute, &x[..])));
        }
        constants
            .retain(|it| it.0 > IONPROD_PROP_LG_KD + 18 || round % 7 > 0 && random.u8(..4) > 0);

        // Constants that are tens of decades off may underflow.
        let all = if round % 7 == 0 { TRAPS | UNDERFLOW } else { TRAPS };
        let ids: Vec<_> = SOLUTION_IDS.into_iter().chain(ids_of_solute(listed[0])).collect();
        let flags = raised(all, || custom_array(input, 0, (&solutes, &constants), &ids));
        assert_eq!(flags, 0, "{input:?}, {solutes:?}, {constants:?}");
        for (i, target) in targets.into_iter().enumerate() {
            let row =
                |of: &[(i32, &[f64])]| of.iter().map(|it| (it.0, it.1[i])).collect::<Vec<_>>();
            let case = Case::new(input.with(t[i], x[i]), 0, &row(&solutes)).given(&row(&constants));
            let id = DOSE_TARGETS[if round % 3 == 0 { i } else { i % 2 }];
            let flags = raised(all, || {
                granted += usize::from(case.get(IONPROD_PROP_PH).1 >= 0);
                (ph(case.input, 0, &case.solutes), case.dose(listed[0], id, target))
            });
            assert_eq!(flags, 0, "{case:?}; {id} = {target}");
        }
    }
    assert!(granted > 3000, "{granted}");
}

#[test]
fn no_reading_raises_a_trapping_exception_or_an_underflow() {
    let (mut random, mut statuses) = (fastrand::Rng::with_seed(1), BTreeSet::new());
    let [base, acid, gas] =
        [IONPROD_SOLUTE_AMMONIA, IONPROD_SOLUTE_CHLORIDE, IONPROD_SOLUTE_CARBON_DIOXIDE];
    for _ in 0..20_000 {
        let mut draw = |usual: fn(f64) -> f64| match random.usize(..200) {
            i if i < BROKEN.len() => BROKEN[i],
            _ => usual(random.f64()),
        };
        let conductivity = |u: f64| 4e-6 * 1e4_f64.powf(u * u);
        let (t, sodium) = (draw(|u| 272.0 + 103.0 * u), draw(|u| 1e-3 * 1e-9_f64.powf(u)));
        let all = [
            ([106, 113], draw(conductivity), base),
            ([105, 101], draw(|u| 3.0 + 9.0 * u), base),
            ([107, 114], draw(conductivity), gas),
            ([108, 115], draw(conductivity), acid),
        ];
        let mut readings = all.map(|(ids, x, sought)| (ids[random.usize(..2)], x, sought));
        random.shuffle(&mut readings);
        let readings = &readings[..random.usize(1..=4)];
        let solutes = [(base, 0.0), (acid, 0.0), (gas, 0.0), (IONPROD_SOLUTE_SODIUM, sodium)];
        let solutes = &solutes[..random.usize(3..=4)];
        let flags = raised(TRAPS | UNDERFLOW, || statuses.insert(infer(t, 0, solutes, readings).1));
        assert_eq!(flags, 0, "{t} K, {solutes:?}, {readings:?}");
    }
    statuses.retain(|&status| status <= 0);
    assert_eq!(Vec::from_iter(statuses), [-16, -15, -14, -13, -4, 0]);
}

#[test]
fn a_conductivity_below_that_of_pure_water_raises_nothing() {
    for (solute, target) in SOLUTES.into_iter().flat_map(|id| [1e-8, 5e-6].map(|x| (id, x))) {
        let (state, id, mut status) = (Tp { t: 322.0, p: 1e5 }, IONPROD_PROP_CONDUCTIVITY_25, 0);
        let flags = raised(TRAPS, || status = dose(state, 0, &[], solute, id, target).1);
        assert_eq!((flags, status), (0, IONPROD_ERR_UNREACHABLE), "{solute} to {target}");
    }
}

#[test]
fn a_refused_state_raises_nothing_while_its_neighbor_is_solved() {
    let input = Tp { t: &[f64::NAN, 412.0, 25.0][..], p: &[3e8, 3e5, 1e9] };
    assert_eq!(raised(TRAPS | UNDERFLOW, || pkw_array(input, IONPROD_VAPOR)), 0);
}

proptest! {
    #![proptest_config(Config { cases: 5000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_bits_are_safe(
        first in prop_oneof![any::<u64>().prop_map(f64::from_bits), 250.0..1500.0],
        second in any::<u64>().prop_map(f64::from_bits),
        (kind, model, table, phase) in (0..4_usize, 0..MODELS.len(), 0..2_usize, 0..3_usize),
    ) {
        let batch = Batch {
            kind: [TRho { t: (), rho: () }, Tp { t: (), p: () }, SatT { t: () }, SatP { p: () }][kind],
            model: MODELS[model],
            equation_of_state: EQUATIONS_OF_STATE[table],
            phase: PHASES[phase],
            first: vec![first],
            second: vec![second],
        };
        assert_quiet(&batch, TRAPS);
        let (value, status) = pkw(batch.kind.with(first, second), batch.options());
        let consistent = if status < 0 { value.is_nan() } else { value.is_finite() };
        prop_assert!(consistent);
    }
}

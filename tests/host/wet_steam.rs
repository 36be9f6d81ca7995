//! Wet steam and given constants, where a chemist knows the answer.

use crate::support::custom::Case;
use crate::support::*;

const PH: i32 = IONPROD_PROP_PH;
const AMMONIA: i32 = IONPROD_SOLUTE_AMMONIA;
const ETA: i32 = IONPROD_SOLUTE_ETHANOLAMINE;
const SODIUM: i32 = IONPROD_SOLUTE_SODIUM;
const WET: SolutionInput = Tx { t: 423.15, x: 0.9 };

#[test]
fn the_film_has_the_check_values() {
    let ids = [PH, IONPROD_PROP_IN_LIQUID + ETA, IONPROD_PROP_IN_VAPOR + ETA];
    let ([film, liquid, vapor], status) = solution(WET, IONPROD_PPM, &[(ETA, 4.0)], ids);
    assert_near(film, 7.488250, 5e-7);
    assert_near(liquid, 24.7219, 5e-5);
    assert_near(vapor, 1.69757, 5e-6);
    assert_eq!(status, IONPROD_WARN_EXTRAPOLATED);
    let ammonia = |t, x| ph(Tx { t, x }, IONPROD_PPM, &[(AMMONIA, 2.0)]).0;
    assert_near(ammonia(458.15, 0.9), 6.33, 5e-3);
    assert_near(ammonia(458.15, 0.0), 6.69, 5e-3);
    assert_near(ammonia(423.15, 0.9999), 6.641459, 5e-7);
    assert_near(dose(WET, IONPROD_PPM, &[], ETA, PH, 7.48825).0, 4.0, 2e-5);
}

/// The range of the film's pH that docs/chemistry.md gives for an lg Kd that is 0.4 off.
#[test]
fn the_doubt_in_kd_is_worth_what_the_manual_says() {
    let (case, id) = (Case::new(WET, IONPROD_PPM, &[(ETA, 4.0)]), IONPROD_PROP_LG_KD + ETA);
    let [low, high] = [0.4, -0.4].map(|off| case.given(&[(id, case.get(id).0 + off)]).get(PH).0);
    let dry = ph(WET.liquid(), IONPROD_PPM, &case.solutes).0;
    let manual = read("docs/chemistry.md").replace('\n', " ");
    for words in [format!("{low:.2} to {high:.2}"), format!("gives {dry:.2}")] {
        assert!(manual.contains(&words), "{words}");
    }
}

#[test]
fn the_cooled_sample_is_drawn_from_the_liquid_and_keeps_our_constants() {
    let ids =
        [IONPROD_PROP_PH_25, IONPROD_PROP_CONDUCTIVITY_25, IONPROD_PROP_CATION_CONDUCTIVITY_25];
    let solutes = [ETA, IONPROD_SOLUTE_ACETATE];
    let case = Case::new(WET, 0, &solutes.map(|it| (it, 1e-5)));
    for case in [case.given(&[(IONPROD_PROP_PKW, 12.0), (IONPROD_PROP_PK_1 + ETA, 7.5)]), case] {
        let drawn = solutes.map(|it| (it, case.get(IONPROD_PROP_IN_LIQUID + it).0));
        assert_eq!(case.get_all(&ids).0, solution(WET.liquid(), 0, &drawn, ids).0);
    }
}

#[test]
fn a_limit_is_that_of_the_liquid() {
    let status = |solute, amount| ph(Tx { t: 423.15, x: 0.99 }, 0, &[(solute, amount)]).1;
    assert!(status(SODIUM, 0.999e-3) >= 0 && status(AMMONIA, 0.1) >= 0);
    assert_eq!(status(SODIUM, 1.001e-3), IONPROD_ERR_AMOUNT);
    assert_eq!(status(ETA, 0.05), IONPROD_ERR_AMOUNT);

    let fullest = ph(WET, 0, &[(SODIUM, 0.01)]).0;
    assert_near(dose(WET, 0, &[], SODIUM, PH, fullest).0, 0.01, 1e-10);
    assert_eq!(dose(WET, 0, &[], SODIUM, PH, fullest + 1e-3).1, IONPROD_ERR_UNREACHABLE);
    let (full, silica) = ([(SODIUM, 0.01)], IONPROD_SOLUTE_SILICA);
    let target = ph(WET, 0, &[full[0], (silica, 0.01)]).0;
    assert_near(dose(WET, 0, &full, silica, PH, target).0, 0.01, 1e-10);
    assert_eq!(dose(WET, 0, &full, silica, PH, target - 0.01).1, IONPROD_ERR_UNREACHABLE);
    assert_eq!(dose(WET, 0, &[(SODIUM, 0.02)], AMMONIA, PH, 11.0).1, IONPROD_ERR_AMOUNT);
}

#[test]
fn a_dose_may_drive_a_solute_that_is_past_its_limit_into_the_steam() {
    let (wet, salt) =
        (Tx { t: 423.15, x: 0.1 }, [(AMMONIA, 0.1), (IONPROD_SOLUTE_CHLORIDE, 0.0899)]);
    let full = [salt[0], salt[1], (IONPROD_SOLUTE_SULFATE, 0.02)];
    let target = ph(wet, 0, &[&full[..], &[(SODIUM, 0.08)]].concat()).0;
    assert_eq!(ph(wet, 0, &full).1, IONPROD_ERR_AMOUNT);
    assert_near(dose(wet, 0, &full, SODIUM, PH, target).0, 0.08, 1e-9);
    assert_eq!(dose(wet, 0, &full, SODIUM, PH, 3.0).1, IONPROD_ERR_AMOUNT);
}

#[test]
fn kd_warns_only_where_it_counts_and_a_given_constant_never() {
    let at = |x| Case::new(Tx { t: 423.15, x }, IONPROD_PPM, &[(ETA, 4.0)]);
    let (lg_kd, warned) = (IONPROD_PROP_LG_KD + ETA, IONPROD_WARN_EXTRAPOLATED);
    let ids = [PH, IONPROD_PROP_IN_LIQUID + ETA, IONPROD_PROP_IN_VAPOR + ETA, lg_kd];
    assert_eq!(ids.map(|id| at(0.0).get(id).1), [0, 0, warned, warned]);
    assert_eq!(ids.map(|id| at(0.5).get(id).1), [warned; 4]);
    assert_eq!(ids.map(|id| at(0.5).given(&[(lg_kd, -1.0)]).get(id).1), [0; 4]);

    let hydrazine = IONPROD_SOLUTE_HYDRAZINE;
    let (hot, pk) =
        (Case::new(WET.liquid(), 0, &[(hydrazine, 1e-5)]), IONPROD_PROP_PK_1 + hydrazine);
    assert_eq!([hot.get(PH).1, hot.given(&[(pk, 6.0)]).get(PH).1], [warned, 0]);
    assert_eq!(hot.holding(hydrazine, 0.0).get(pk).1, warned);
}

#[test]
fn an_amine_without_a_kd_needs_a_given_one() {
    for amine in [IONPROD_SOLUTE_AMINOMETHYLPROPANOL, IONPROD_SOLUTE_DIETHYLAMINOETHANOL] {
        let (none, id) = (Case::new(WET, 0, &[(amine, 0.0)]), IONPROD_PROP_IN_LIQUID + amine);
        let statuses = |case: &Case| {
            [case.holding(amine, 1e-5).get(PH), case.get(id), case.dose(amine, PH, 6.5)]
                .map(|it| it.1)
        };
        assert_eq!((none.get(PH).1, statuses(&none)), (0, [IONPROD_ERR_SOLUTE; 3]));
        let given =
            none.given(&[(IONPROD_PROP_LG_KD + amine, 0.0), (IONPROD_PROP_PK_1 + amine, 7.0)]);
        assert_eq!(statuses(&given), [0; 3]);
    }
}

#[test]
fn a_given_pkw_moves_the_pk_of_an_acid_and_the_neutral_ph() {
    let solutes = [AMMONIA, IONPROD_SOLUTE_BORON, IONPROD_SOLUTE_ACETATE];
    let own = Case::new(SatT { t: 573.15 }, 0, &solutes.map(|it| (it, 1e-4)));
    let pkw = own.get(IONPROD_PROP_PKW).0 + 0.25;
    let given = own.given(&[(IONPROD_PROP_PKW, pkw)]);
    for (solute, shift) in solutes.into_iter().zip([0.0, 0.25, 0.25]) {
        let [before, after] = [&own, &given].map(|it| it.get(IONPROD_PROP_PK_1 + solute).0);
        assert_near(after - before, shift, 1e-13);
    }
    assert_near(given.get(PH).0 - given.get(IONPROD_PROP_PH_ABOVE_NEUTRAL).0, pkw / 2.0, 1e-13);
}

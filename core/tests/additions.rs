//! Doses of reagents, held against the solutions that they make.

use ionprod_core::Solute::{Ammonia, Boron, CarbonDioxide, Chloride, Phosphate, Sodium};
use ionprod_core::SolutionProperty::{Conductivity25, IonicStrength, Ph, Ph25};
use ionprod_core::internal::{addition, addition_reach};
use ionprod_core::{
    Constants, Error, Input, Options, Solute, Solutes, Solution, SolutionProperty, dose,
};

type Amounts = [(Solute, f64)];

const NONE: &Constants = &Constants::NONE;
const COLD: Input = Input::Tp { t: 298.15, p: 101_325.0 };
const HOT: Input = Input::Tp { t: 573.15, p: 15.5e6 };
const TRISODIUM_PHOSPHATE: &Amounts = &[(Sodium, 3.0), (Phosphate, 1.0)];
const BICARBONATE: &Amounts = &[(Sodium, 1.0), (CarbonDioxide, 1.0)];

fn add(rest: &Amounts, gives: &Amounts, id: SolutionProperty, target: f64) -> Result<f64, Error> {
    let rest = Solutes::mol_per_kg(rest.iter().copied());
    addition(COLD.into(), Options::DEFAULT, (&rest, NONE), gives, id, target)
        .map(|answer| answer.value)
}

/// The property of `rest` with `amount` of a reagent added.
fn after(rest: &Amounts, gives: &Amounts, amount: f64, property: SolutionProperty) -> f64 {
    let of = |list: &Amounts, solute| list.iter().find(|x| x.0 == solute).map_or(0.0, |x| x.1);
    let totals = Solute::ALL.iter().map(|&x| (x, of(rest, x) + of(gives, x) * amount));
    let solution = Solution::new(COLD, Options::DEFAULT, &Solutes::mol_per_kg(totals));
    solution.unwrap().get(property).unwrap().value
}

#[test]
fn trisodium_phosphate_has_the_dose_of_the_specification() {
    let ppm = add(&[], TRISODIUM_PHOSPHATE, Ph25, 9.6).unwrap() * 163_940.0;
    assert!((ppm - 6.69754).abs() < 5e-6, "{ppm}");
}

#[test]
fn an_addition_is_in_moles_and_on_top_of_what_is_listed() {
    let coolant = Solutes::ppm([(Boron, 800.0), (Sodium, 2.0)]);
    for (property, target) in [(Ph, 7.2), (Ph25, 7.0), (Conductivity25, 5e-3)] {
        let total = dose(HOT, Options::DEFAULT, &coolant, Sodium, property, target).unwrap();
        let added = addition(
            HOT.into(),
            Options::DEFAULT,
            (&coolant, NONE),
            &[(Sodium, 2.0)],
            property,
            target,
        );
        let added = added.unwrap();
        let ppm = 2.0 + 2.0 * added.value * 1000.0 * Sodium.molar_mass();
        assert!((ppm / total.value - 1.0).abs() < 1e-9 && added.warnings == total.warnings);
    }
}

#[test]
fn the_least_of_several_amounts_is_found_even_next_to_an_extremum() {
    // Borax passes pH 9.205 upwards below 1 mmol/kg, downwards below 3, and upwards again below 20.
    let borax = &[(Sodium, 2.0), (Boron, 4.0)];
    let amount = add(&[], borax, Ph, 9.205).unwrap();
    assert!(amount < 1e-3 && (after(&[], borax, amount, Ph) - 9.205).abs() < 1e-10);
    assert!(after(&[], borax, 3e-3, Ph) < 9.205 && after(&[], borax, 2e-2, Ph) > 9.205);

    for gives in [BICARBONATE, &[(Sodium, 2.0), (Phosphate, 1.0)]] {
        let reach =
            addition_reach(COLD.into(), Options::DEFAULT, (&Solutes::default(), NONE), gives, Ph);
        let [least, most] = reach.unwrap();
        let at_the_limit = after(&[], gives, 0.1 / gives[0].1, Ph);
        assert!((least - after(&[], gives, 0.0, Ph)).abs() < 1e-12 && most > at_the_limit + 0.01);
        for target in [at_the_limit, most - 1e-3, most - 1e-8, most] {
            let amount = add(&[], gives, Ph, target).unwrap();
            assert!((after(&[], gives, amount, Ph) - target).abs() < 1e-10);
            let mut smaller = (1..100).map(|n| amount * f64::from(n) / 100.0);
            assert!(smaller.all(|amount| after(&[], gives, amount, Ph) < target), "{gives:?}");
        }
        assert_eq!(add(&[], gives, Ph, most + 1e-8), Err(Error::Unreachable));
    }
}

#[test]
fn nothing_is_added_to_a_water_that_has_the_ph() {
    let rest = &[(Sodium, 1e-3), (CarbonDioxide, 1e-3)];
    for gives in [BICARBONATE, &[(Ammonia, 1.0), (Chloride, 1.0)], &[(Boron, 1.0)]] {
        assert_eq!(add(rest, gives, Ph25, after(rest, gives, 0.0, Ph25)), Ok(0.0));
    }
}

#[test]
fn a_conductivity_is_met_on_the_rising_side() {
    let acid = &[(Chloride, 1e-4)];
    let target = after(acid, TRISODIUM_PHOSPHATE, 1e-5, Conductivity25);
    let amount = add(acid, TRISODIUM_PHOSPHATE, Conductivity25, target).unwrap();
    let found = after(acid, TRISODIUM_PHOSPHATE, amount, Conductivity25);
    assert!(amount > 5e-5 && (found / target - 1.0).abs() < 1e-10, "{amount}");
}

#[test]
fn no_total_passes_its_limit() {
    let (rest, room) = (&[(Sodium, 0.07)], 0.01);
    let most = after(rest, TRISODIUM_PHOSPHATE, room, Conductivity25);
    let amount = add(rest, TRISODIUM_PHOSPHATE, Conductivity25, most).unwrap();
    assert!((amount / room - 1.0).abs() < 1e-9);
    let unreachable = Err(Error::Unreachable);
    assert_eq!(add(rest, TRISODIUM_PHOSPHATE, Conductivity25, most * 1.001), unreachable);
    assert_eq!(add(&[(Sodium, 0.1)], BICARBONATE, Ph, 12.0), unreachable);
}

#[test]
fn bad_input_is_refused() {
    assert_eq!(add(&[], BICARBONATE, IonicStrength, 1e-3), Err(Error::Property));
    assert_eq!(add(&[], BICARBONATE, Ph, f64::NAN), Err(Error::Unreachable));
    assert_eq!(add(&[(Sodium, 0.2)], BICARBONATE, Ph, 8.0), Err(Error::Amount));
    assert_eq!(add(&[], &[(Sodium, f64::NAN)], Ph, 8.0), Err(Error::Amount));
    for gives in [&[][..], &[(Sodium, 1.0); 2], &[(Sodium, 1.0), (Boron, 1.0), (Chloride, 1.0)]] {
        assert_eq!(add(&[], gives, Ph, 8.0), Err(Error::Solute));
    }
}

//! The rules that every front end shares.

use ionprod_core::Solute::{Ammonia, Boron, Chloride, Lithium};
use ionprod_core::SolutionProperty::{self, CationConductivity25, Conductivity25, Ph, Ph25};
use ionprod_core::{Error, Input, Options, Property, Status, Water};
use ionprod_query::{
    Case, Implied, Impurity, Misuse, Outcome, PastBoiling, Query, Role, Sought, Wanted,
};
use ionprod_units::{
    Chemical, ConductivityUnit, Measure, Quantity, ResultUnit, Steam, Unit, Words, all_properties,
};

const PKW: SolutionProperty = SolutionProperty::Solvent(Property::Pkw);
const AMMONIA: Role = Role::Amount(Chemical::Solute(Ammonia), Measure::PPM);

/// The roles of the units in a text such as `C bar IF97`, and its options.
fn read(text: &str) -> (Vec<Role>, Options) {
    let words = Words::parse(text).unwrap();
    let quantities = [Quantity::Temperature, Quantity::Pressure, Quantity::Density];
    (quantities.iter().filter_map(|&it| words.unit(it)).map(Role::State).collect(), words.options())
}

/// A single unit means saturation.
fn query(text: &str, more: &[Role], asked: SolutionProperty) -> Result<Query, Misuse> {
    let (state, options) = read(text);
    Query::new(state.iter().chain(more).copied(), None, [asked], state.len() == 1, options)
}

fn cause(text: &str, asked: SolutionProperty, numbers: &[f64]) -> Option<String> {
    let case = query(text, &[], asked).unwrap().case(|k| numbers[k]);
    case.solve().err().map(|error| case.cause(error).to_string())
}

#[test]
fn a_cause_names_only_the_limit_that_was_passed() {
    for (text, asked, numbers, right) in [
        ("C bar", Ph, [2000.0, 250.0], "temperature is above 360 C, the most for a solution"),
        ("F psig", Ph, [20.0, 1.0], "temperature is below 32 F, the least for a solution"),
        ("C bar", Ph, [25.0, 2e4], "pressure is above 1000 bar, the most for a solution"),
        ("C Pa", PKW, [25.0, 2e9], "pressure is above 1000000000 Pa, the most that ionprod takes"),
        ("C barg", PKW, [25.0, -2.0], "below -1.01325 barg, the least that ionprod takes"),
        ("C MPa IF97", PKW, [900.0, 60.0], "above 50 MPa, the most that IF97 takes here"),
        ("C g/cm3", PKW, [25.0, 997.0], "density is above 1.7 g/cm3, the most that ionprod takes"),
        ("C", PKW, [400.0; 2], "above 373.946 C, the most on the saturation curve"),
        ("bar", Ph, [200.0; 2], "186.66 bar, the most for a solution on the saturation curve"),
        ("C bar jie-sah", PKW, [400.0, 1.0], "below 500 kg/m3, the least that jie-sah-2016 takes"),
        ("C bar marshall-franck", PKW, [25.0, 0.0], "1981 has no value at zero density"),
        ("C kg/m3 bandura-lvov-model-i", PKW, [25.0, 500.0], "inside the two-phase dome"),
        ("C bar", Ph, [110.0, 1.0], "10 K past boiling: at this pressure it boils at 99.61 C"),
        ("C bar vapor", PKW, [25.0, 100.0], "no vapor can exist at this temperature and pressure"),
        (
            "C bar IF97 liquid",
            Ph,
            [200.0, 1.0],
            "no liquid can exist at this temperature and pressure in IF97",
        ),
    ] {
        let found = cause(text, asked, &numbers).unwrap();
        assert!(found.ends_with(right), "{text}: {found}");
    }
}

#[test]
fn a_limit_can_be_typed_back_in_every_unit() {
    for unit in Unit::ALL.iter().filter(|unit| unit.quantity != Quantity::Density) {
        for (options, asked) in [("", PKW), ("", Ph), ("IF97", PKW), ("IF97", Ph)] {
            let text = format!("{}, {options}", unit.name);
            for beyond in [-1e12, 1e12] {
                let found = cause(&text, asked, &[beyond]).unwrap();
                let limit: f64 = found.split(' ').nth(4).unwrap().parse().unwrap();
                assert_eq!(cause(&text, asked, &[limit]), None, "{text}: {found}");
                let past =
                    limit + beyond.signum() * 2e-5 * limit.abs().max(unit.from_si(0.0).abs());
                assert_eq!(cause(&text, asked, &[past]), Some(found), "{text}");
            }
        }
    }
}

#[test]
fn a_call_that_makes_no_state_or_no_liquid_is_a_misuse() {
    let target = Role::Target(Ph, ResultUnit::si(Ph));
    for (text, more, asked, right) in [
        ("", &[][..], PKW, Misuse::NoState),
        ("kg/m3", &[], PKW, Misuse::NoState),
        ("bar kg/m3", &[], PKW, Misuse::NoState),
        ("C bar kg/m3", &[], PKW, Misuse::NoState),
        ("C kg/m3", &[AMMONIA], PKW, Misuse::SolutionByDensity),
        ("C bar vapor", &[], Ph, Misuse::SolutionAsVapor),
        ("C bar", &[AMMONIA; 40], Ph, Misuse::Repeated(Ammonia.into())),
        ("C bar", &[target], Ph, Misuse::Targets),
    ] {
        assert_eq!(query(text, more, asked).err(), Some(right), "{text}");
    }
}

#[test]
fn a_state_is_implied_for_a_sample_and_a_pressure_for_cold_water() {
    for (text, more, asked, saturated, right) in [
        ("", &[][..], &[Ph25, Conductivity25][..], false, Implied::State),
        ("", &[AMMONIA], &[Ph], false, Implied::State),
        ("C", &[], &[PKW], false, Implied::Pressure),
        ("", &[], &[Ph25, Ph], false, Implied::Nothing),
        ("", &[], &[Ph25], true, Implied::Nothing),
        ("bar", &[AMMONIA], &[Ph], false, Implied::Nothing),
        ("C vapor", &[], &[PKW], false, Implied::Nothing),
    ] {
        let (state, options) = read(text);
        let roles = state.iter().chain(more).copied();
        assert_eq!(Implied::of(roles, asked.iter().copied(), saturated, options), right, "{text}");
    }
    let room: Vec<_> = read("C atm").0.into_iter().zip([25.0, 1.0]).collect();
    assert_eq!(Implied::State.numbers().collect::<Vec<_>>(), room);
    assert_eq!(Implied::Pressure.numbers().collect::<Vec<_>>(), room[1..]);

    let query = query("F atm", &[], PKW).unwrap();
    for (t, is_taken) in [(31.9, false), (32.0, true), (211.953, true), (211.96, false)] {
        assert_eq!(Implied::Pressure.check(query.units, [77.0, t]).is_ok(), is_taken, "{t}");
        assert_eq!(query.case(|k| [t, 1.0][k]).boiling().is_some(), t > 211.955, "{t}");
    }
}

#[test]
fn the_rough_boiling_point_hides_no_state_past_boiling() {
    for text in ["K Pa", "K Pa IF97"] {
        let [pure, solution] = [PKW, Ph].map(|asked| query(text, &[], asked).unwrap());
        let mut found = 0;
        for p in (0..2000).map(|i| 22.06e6 * 0.9938_f64.powi(i)) {
            let Ok(water) = Water::new(Input::SatP { p }, pure.options) else { continue };
            let boils = water.get(Property::Temperature).unwrap().value;
            for t in [-0.01, 0.01, 9.99, 10.01, 100.0].map(|above| boils + above) {
                let steam = |query: &Query| query.case(|k| [t, p][k]).boiling().map(|it| it.steam);
                assert_eq!(steam(&pure), Steam::near_boiling(Input::Tp { t, p }, pure.options));
                assert_eq!(steam(&solution), steam(&pure));
                let is_refused = solution.case(|k| [t, p][k]).too_hot().is_some();
                assert_eq!(
                    is_refused,
                    t > boils + 10.0 && (273.15..=633.15).contains(&t),
                    "{t} K, {p} Pa"
                );
                found += usize::from(steam(&pure).is_some());
            }
        }
        assert!(found > 3000, "{found}");
    }
}

/// What [`Query::evaluate`] must give for one case.
fn alone(case: &Case, wanted: &[Wanted]) -> (Vec<u64>, Outcome) {
    let answers: Vec<_> = wanted.iter().map(|&it| case.solve()?.answer(it)).collect();
    let statuses = answers.iter().map(|it| it.map_or_else(Status::from, |it| it.warnings.into()));
    let status = statuses.fold(Status::OK, Status::then);
    let has_results = matches!(status.result(), Ok(_) | Err(Error::Undefined));
    let boiling = case
        .boiling()
        .map(|it| it.kind)
        .filter(|&it| has_results && it == PastBoiling::NearBoiling);
    let bits = answers.iter().map(|it| it.map_or(f64::NAN, |it| it.value).to_bits());
    (bits.collect(), Outcome { status, boiling })
}

#[test]
fn columns_give_what_each_case_does_alone() {
    const N: usize = 300;
    let mut random = fastrand::Rng::with_seed(21);
    let mut column = |most: f64| (0..N).map(|_| most * (random.f64() - 0.02)).collect::<Vec<_>>();
    let numbers = [column(750.0), column(3000.0), column(2000.0), vec![6.9]];
    let words = Words::parse("F psig uS/cm lb/ft3").unwrap();
    let all: Vec<_> =
        all_properties().map(|it| Wanted::Property(it, words.result_unit(it))).collect();
    let mmol = Measure::find("mmol/kg").unwrap();
    let (boron, target) =
        (Role::Amount(Boron.into(), Measure::PPM), Role::Target(Ph, ResultUnit::si(Ph)));
    let lithium =
        Sought { chemical: Lithium.into(), measure: mmol, impurity: None, has_bare_target: false };
    let (borax, ppm) = (Chemical::find("borax").unwrap(), Measure::PPM);
    let mixed = [
        &[Wanted::OlderPh, Wanted::Total(Boron, ppm)],
        &all[..],
        &[Wanted::Dose(Lithium.into(), mmol)],
    ]
    .concat();
    let reading =
        |it, unit| Role::Target(it, ResultUnit::of(it, |_| None, ConductivityUnit::find(unit)));
    let readings = [reading(CationConductivity25, "uS/m"), reading(Conductivity25, "mS/m")];
    let base = Sought {
        impurity: Some(Impurity { named: None, measure: ppm, is_state_open: false }),
        ..lithium
    };
    let inferred =
        [all[0], Wanted::Dose(Chloride.into(), ppm), Wanted::OlderPh, mixed[mixed.len() - 1]];
    for (more, dosed, wanted) in [
        (&[][..], None, &all[..1]),
        (&[], None, &all[..Property::ALL.len()]),
        (&[boron, Role::Amount(Lithium.into(), mmol)], None, &all[..]),
        (&[boron, Role::Amount(borax, mmol)], None, &all[..]),
        (&[boron], None, &[Wanted::OlderPh]),
        (&[boron, Role::Amount(borax, ppm)], None, &mixed[..mixed.len() - 1]),
        (&[boron, target], Some(lithium), &mixed),
        (&[boron, readings[1]], Some(base), &mixed),
        (&[readings[0], readings[1]], Some(base), &inferred),
        (&[boron, target], Some(lithium), &[Wanted::Dose(Lithium.into(), mmol)]),
    ] {
        let roles = [&read("F psig").0[..], more].concat();
        let query = Query::new(roles.into_iter(), dosed, [], false, Options::DEFAULT).unwrap();
        let (mut values, mut outcomes) = (vec![[0.0; N]; wanted.len()], [Outcome::default(); N]);
        query.evaluate(&numbers, wanted, &mut values, &mut outcomes);
        for (i, &outcome) in outcomes.iter().enumerate() {
            let case = query.case(|k| numbers[k][i % numbers[k].len()]);
            let bits = values.iter().map(|column| column[i].to_bits()).collect();
            assert_eq!((bits, outcome), alone(&case, wanted), "{:?}", case.state);
            assert!(outcome.may_be_past_boiling() || case.boiling().is_none(), "{:?}", case.state);
        }
        assert!(values[0].iter().filter(|x| x.is_finite()).count() > N / 3);
        assert!(values[0].iter().any(|x| x.is_nan()));
        assert_eq!(outcomes.iter().any(|it| it.boiling.is_some()), more.is_empty());
    }
}

//! The readings of healthy and of upset plants give the right pH at temperature, or a refusal.

use fastrand::Rng;
use ionprod_core::Solute::{
    self, Ammonia, Boron, CarbonDioxide, Chloride, Ethanolamine, Lithium, Morpholine, Phosphate,
    Sodium, Sulfate,
};
use ionprod_core::SolutionProperty::{
    self, CationConductivity25, Conductivity25, DegassedConductivity25, Ph, Ph25,
};
use ionprod_core::{Error, Input, Options, Solutes, Solution};
use ionprod_query::{Impurity, Outcome, Query, Role, Sought, Wanted};
use ionprod_units::{Measure, ResultUnit, Unit};

const DRAWS: u64 = 400;
const PH_ERROR_MOST: f64 = 0.15;
const NOISE: f64 = 0.01;

/// A plant's water in mol/kg. The first solute is its base.
struct Plant {
    t: f64,
    water: Vec<(Solute, f64)>,
    /// The solute that the laboratory reports.
    known: Option<Solute>,
    /// The impurity that the user names.
    named: Option<Solute>,
}

/// Uniform in the logarithm.
fn between(random: &mut Rng, least: f64, most: f64) -> f64 {
    least * (most / least).powf(random.f64())
}

/// Feedwater with a usual dose, a cation conductivity below 0.25 uS/cm, and these solutes more.
fn feedwater(random: &mut Rng, share_of_dose: f64, more: &[(Solute, f64)]) -> Plant {
    let (base, least, most) =
        [(Ammonia, 3e-5, 3e-4), (Ethanolamine, 3e-5, 1.5e-4), (Morpholine, 5e-5, 4e-4)]
            [random.usize(..3)];
    let mut water = vec![
        (base, share_of_dose * between(random, least, most)),
        (Chloride, between(random, 1e-9, 2e-7)),
        (CarbonDioxide, between(random, 1e-9, 3e-7)),
    ];
    for &(solute, amount) in more {
        match water.iter_mut().find(|it| it.0 == solute) {
            Some(own) => own.1 += amount,
            None => water.push((solute, amount)),
        }
    }
    Plant { t: 423.15 + 130.0 * random.f64(), water, known: None, named: None }
}

fn healthy(random: &mut Rng) -> Plant {
    feedwater(random, 1.0, &[])
}

fn lost_dosing(random: &mut Rng) -> Plant {
    let acid = (random.choice([Chloride, Chloride, Sulfate]).unwrap(), between(random, 1e-7, 5e-5));
    let share = if random.bool() { 0.0 } else { between(random, 1e-3, 0.2) };
    // Sulfuric acid reads like hydrochloric, but is weaker when hot, so it has to be named.
    Plant { named: Some(acid.0).filter(|&it| it == Sulfate), ..feedwater(random, share, &[acid]) }
}

fn leak(random: &mut Rng) -> Plant {
    let salt = between(random, 1e-7, 1e-4);
    let known = random.bool().then_some(Sodium);
    Plant { known, ..feedwater(random, 1.0, &[(Sodium, salt), (Chloride, salt)]) }
}

fn air(random: &mut Rng) -> Plant {
    let gas = between(random, 1e-6, 1e-4);
    feedwater(random, 1.0, &[(CarbonDioxide, gas)])
}

fn boiler_water(random: &mut Rng) -> Plant {
    let (phosphate, salt) = (between(random, 3e-6, 1e-4), between(random, 1e-7, 5e-5));
    let sodium = phosphate * (2.2 + 1.2 * random.f64()) + salt;
    let water = vec![(Sodium, sodium), (Phosphate, phosphate), (Chloride, salt)];
    Plant { t: 523.15 + 80.0 * random.f64(), water, known: Some(Phosphate), named: None }
}

fn shut_down_coolant(random: &mut Rng) -> Plant {
    let lithium = if random.bool() { 0.0 } else { between(random, 1e-7, 1e-4) };
    let water = vec![(Lithium, lithium), (Boron, between(random, 0.09, 0.25))];
    Plant { t: 323.15 + 250.0 * random.f64(), water, known: Some(Boron), named: None }
}

/// The error of the pH at the plant's state, from these readings with their noise.
fn error_of(plant: &Plant, read: &[SolutionProperty], random: &mut Rng) -> Result<f64, Error> {
    let (t, p, molal) = (plant.t, 18e6, Measure::MOL_PER_KG);
    let water = Solutes::mol_per_kg(plant.water.iter().copied());
    let truth = Solution::new(Input::Tp { t, p }, Options::DEFAULT, &water).unwrap();
    let mut given = [("K", t), ("Pa", p)]
        .into_iter()
        .map(|(unit, x)| (Role::State(Unit::find(unit).unwrap()), x))
        .collect::<Vec<_>>();
    let mut noisy = |x: f64| x * (1.0 + NOISE * (2.0 * random.f64() - 1.0));
    for &(solute, amount) in plant.water.iter().filter(|it| Some(it.0) == plant.known) {
        given.push((Role::Amount(solute.into(), molal), noisy(amount)));
    }
    for &reading in read {
        let exact = truth.get(reading).unwrap().value;
        // The noise of a pH is in the activity of H+.
        let value = if reading == Ph25 { exact + noisy(1.0).log10() } else { noisy(exact) };
        given.push((Role::Target(reading, ResultUnit::si(reading)), value));
    }
    let sought = Sought {
        chemical: plant.water[0].0.into(),
        measure: molal,
        impurity: Some(Impurity {
            named: plant.named.map(Into::into),
            measure: molal,
            is_state_open: false,
        }),
        has_bare_target: false,
    };
    let roles = given.iter().map(|it| it.0);
    let query = Query::new(roles, Some(sought), [Ph], false, Options::DEFAULT).unwrap();
    let wanted = Wanted::Property(Ph, ResultUnit::si(Ph));
    let alone = query.case(|k| given[k].1).answer(wanted).map(|it| it.value);

    let numbers: Vec<_> = given.iter().map(|it| [it.1]).collect();
    let (mut values, mut outcomes) = ([[0.0]], [Outcome::default()]);
    query.evaluate(&numbers, &[wanted], &mut values, &mut outcomes);
    assert_eq!(outcomes[0].status.result().map(|_| values[0][0]), alone);
    Ok(alone? - truth.get(Ph).unwrap().value)
}

#[test]
fn the_hot_ph_is_right_or_refused_and_healthy_water_is_never_refused() {
    let (sc, cc, dcc) = (Conductivity25, CationConductivity25, DegassedConductivity25);
    let panels = [&[sc, cc][..], &[sc, cc, Ph25], &[sc, cc, dcc], &[sc, cc, dcc, Ph25]];
    type Draw = fn(&mut Rng) -> Plant;
    let plants: [(&str, Draw, &[&[SolutionProperty]]); 6] = [
        ("healthy", healthy, &panels),
        ("lost dosing", lost_dosing, &panels),
        ("leak", leak, &panels),
        ("air", air, &panels),
        ("boiler water", boiler_water, &[&[sc], &[sc, Ph25], &[sc, cc], &[sc, cc, Ph25]]),
        ("shut-down coolant", shut_down_coolant, &[&[sc], &[sc, Ph25]]),
    ];
    for (name, draw, panels) in plants {
        let mut all_answered = 0;
        for read in panels {
            let (mut answered, mut worst) = (0, 0.0_f64);
            for seed in 0..DRAWS {
                let mut random = Rng::with_seed(seed);
                let plant = draw(&mut random);
                let context = format!("{name}, {read:?}, {} K, {:?}", plant.t, plant.water);
                match error_of(&plant, read, &mut random) {
                    Ok(error) => {
                        assert!(error.abs() <= PH_ERROR_MOST, "{context}: {error}");
                        (answered, worst) = (answered + 1, worst.max(error.abs()));
                    }
                    Err(Error::Ambiguous | Error::Inconsistent | Error::Unreachable)
                        if name != "healthy" => {}
                    Err(error) => panic!("{context}: {error}"),
                }
            }
            println!("{name}, {read:?}: {answered} of {DRAWS} answered, worst error {worst:.3}");
            all_answered += answered;
        }
        assert!(all_answered > DRAWS * panels.len() as u64 / 4, "{name}");
    }
}

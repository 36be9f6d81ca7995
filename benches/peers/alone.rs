//! What has no peer: doses beside a pH, each vector width, lengths, threads, and the worst cases.

use std::hint::black_box;
use std::sync::LazyLock;
use std::time::Instant;

use ionprod_core::{AmountUnit, Options, Property, Solute, Solutes, SolutionProperty, diagnostics};

use crate::against::SLOPES;
use crate::support::sampler::Sampler;
use crate::support::*;
use crate::workload::{
    AMMONIA_TO_CONDUCTIVITY, HOT_IDS, RandomStates, STATES, Solutions, TO_CONDUCTIVITY, TO_PH,
    Work, race, readings,
};

/// The ns that the first call after loading takes, and the second.
pub fn first_call() -> [u128; 2] {
    LazyLock::force(&library::C);
    [(); 2].map(|()| nanoseconds(Tp { t: 573.15, p: 15.5e6 }, 0))
}

fn nanoseconds(input: Input, options: i32) -> u128 {
    let start = Instant::now();
    black_box(pkw(black_box(input), options));
    start.elapsed().as_nanos()
}

pub fn report([first, second]: [u128; 2]) {
    let plant = RandomStates::plant(STATES);
    beside_a_ph();
    widths(&plant);

    println!("\n| states in a call, (T, p), plant | ns a state |\n| ---: | ---: |");
    // Every length covers the same states, so that each meets the same memory traffic.
    let (many, lengths) =
        (RandomStates::plant(10_000_000), [8, 32, 128, 1024, STATES, 1_000_000, 10_000_000]);
    let works = race(race(race(lengths.map(|length| many.arrays(0, length)))));
    for (length, work) in lengths.into_iter().zip(works) {
        println!("| {length} | {:.1} |", work.time);
    }

    let rates = [1, 2, 1, 2, 1, 2, 1, 2].map(|threads| {
        std::thread::scope(|scope| {
            let work = || RandomStates::plant(1_000_000).arrays(0, STATES).timed();
            let running: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
            running.into_iter().map(|thread| thread.join().unwrap().recip()).sum::<f64>()
        })
    });
    let [one, two] = [0, 1].map(|i| rates[i..].iter().copied().step_by(2).fold(0.0, f64::max));
    println!("\n- Two threads do {:.2} times the work of one.", two / one);
    println!("- The first call after loading takes {first} ns, and the second {second} ns.");
    slowest();
}

/// Doses beside a single pH of boron and lithium, and all properties beside an array of that pH.
fn beside_a_ph() {
    println!("\n| work | ns | times a pH of boron and lithium |\n| --- | ---: | ---: |");
    let row = |what: &str, works| {
        let [work, ph] = race(works).map(|work| work.time);
        println!("| {what} | {work:.0} | {:.2} |", work / ph);
    };
    let (coolant, condensate) = (&Solutions::coolant(), &Solutions::condensate());
    let (ph_25, cation) = (IONPROD_PROP_PH_25, IONPROD_PROP_CATION_CONDUCTIVITY_25);
    let (ammonia, specific) = (IONPROD_SOLUTE_AMMONIA, IONPROD_PROP_CONDUCTIVITY_25);
    for (what, solutions, aim) in [
        ("a dose to a pH", coolant, TO_PH),
        ("a dose to a conductivity", coolant, TO_CONDUCTIVITY),
        ("chloride to a cation conductivity", condensate, (IONPROD_SOLUTE_CHLORIDE, cation, 6e-5)),
        ("CO2 to a cation conductivity", condensate, (IONPROD_SOLUTE_CARBON_DIOXIDE, cation, 6e-5)),
        ("ammonia to a conductivity", condensate, AMMONIA_TO_CONDUCTIVITY),
        ("ammonia to a pH at 25 C", condensate, (ammonia, ph_25, 9.4)),
    ] {
        row(what, [solutions.doses(aim), coolant.singles()]);
    }
    let raw = [IONPROD_PROP_CONDUCTIVITY_T, IONPROD_PROP_CATION_CONDUCTIVITY_T];
    for (what, ids) in [("compensated", [specific, cation]), ("raw", raw)] {
        row(&format!("amounts from two {what} conductivities"), [readings(ids), coolant.singles()]);
    }
    let ph = || coolant.table(&[IONPROD_PROP_PH]);
    row("a conductivity at temperature, array", [condensate.table(&raw[..1]), ph()]);
    row("all 8 properties, array", [coolant.table(HOT_IDS), ph()]);
}

/// The C interface always takes the widest registers, so the widths are timed through the core.
fn widths(plant: &RandomStates) {
    println!(
        "\n| doubles in a register | (T, density) | plant | wide | near-critical | saturation | two slopes | pH |"
    );
    println!("|{}", " ---: |".repeat(8));
    let ([saturated, _], coolant) = (RandomStates::saturated(), Solutions::coolant());
    let sets = [
        plant.by_density(),
        plant.clone(),
        RandomStates::wide(),
        RandomStates::near_critical(),
        saturated,
    ];
    let columns = coolant.solutes.iter().zip(coolant.amounts.chunks(STATES));
    let solutes =
        Solutes::new(AmountUnit::MolPerKg, columns.map(|(&id, x)| (Solute::from_id(id), x)));
    let (input, options) = (plant.columns(), Options::DEFAULT);
    for width in [1, 2, 4, 8].into_iter().filter(|&width| diagnostics::vector_width(width) == width)
    {
        let pkw = race(sets.each_ref().map(|states| {
            Work::new(STATES, move |out| {
                diagnostics::pkw_slices_at_width(width, states.columns(), options, out, None)
                    .unwrap();
            })
        }));
        let more = race([
            Work::of_table(STATES, SLOPES.len(), |out| {
                let slopes = SLOPES.map(|id| Property::from_id(id).unwrap());
                diagnostics::properties_slices_at_width(width, input, options, &slopes, out, None)
                    .unwrap();
            }),
            Work::new(STATES, |out| {
                let ph = [SolutionProperty::Ph];
                diagnostics::solution_slices_at_width(
                    width, input, options, &solutes, &ph, out, None,
                )
                .unwrap();
            }),
        ]);
        let times: String =
            pkw.iter().chain(&more).map(|work| format!(" {:.1} |", work.time)).collect();
        println!("| {width} |{times}");
    }
}

fn slowest() {
    let mut worst = [0; 2];
    for batch in (0..2000).map(|seed| Sampler::new(seed).batch()) {
        let options = batch.equation_of_state | batch.phase;
        let worst = &mut worst[usize::from(batch.equation_of_state == IONPROD_IF97)];
        for input in batch.states() {
            // The least of 20 times leaves out interruptions. Stop once it cannot be the worst.
            let times = (0..20).map(|_| nanoseconds(input, options));
            let times: Vec<_> = times.take_while(|time| time > worst).collect();
            if times.len() == 20 {
                *worst = times.into_iter().min().unwrap();
            }
        }
    }
    let [iapws95, if97] = worst;
    println!(
        "- The slowest state found takes {iapws95} ns with IAPWS-95, and {if97} ns with IF97."
    );
}

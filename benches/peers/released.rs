//! The ratios to a build of version 1.2.0, after a check that the answers agree.

use std::sync::LazyLock;

use crate::against::SLOPES;
use crate::support::library::{Functions, in_project, target};
use crate::support::programs::run_with_errors;
use crate::support::*;
use crate::workload::{
    AMMONIA_TO_CONDUCTIVITY, HOT_IDS, RandomStates, STATES, Solutions, TO_CONDUCTIVITY, TO_PH,
    Work, race,
};

const COMMIT: &str = "156bc15";
const TO_HIGH_CONDUCTIVITY: (i32, i32, f64) = (TO_CONDUCTIVITY.0, TO_CONDUCTIVITY.1, 5e-2);

/// The shared library of version 1.2.0, which is built from the project's history and kept.
static RELEASED: LazyLock<Functions> = LazyLock::new(|| {
    let folder = target().join("version-1.2.0");
    let library = folder.join(format!("target/release/libionprod{}", std::env::consts::DLL_SUFFIX));
    if !library.exists() {
        let script = "mkdir -p \"$1\" && git archive \"$2\" | tar -x -C \"$1\" && cd \"$1\" && \
                      CARGO_TARGET_DIR=target cargo build --locked --release -p ionprod --lib";
        run_with_errors(in_project("sh").args(["-c", script, "sh"]).arg(&folder).arg(COMMIT));
    }
    Functions::load(&library)
});

fn as_released(states: &RandomStates) -> RandomStates {
    RandomStates { library: &RELEASED, ..states.clone() }
}

/// Two cells of a table: our time, and its ratio to the release's.
fn cells(works: [Work; 2]) -> String {
    let [new, old] = race(works);
    new.check_against(&old, 1e-8);
    format!("{:.1} | {:.2}", new.time, new.time / old.time)
}

pub fn report() {
    println!("\n| work | array, ns | times 1.2.0's | single call, ns | times 1.2.0's |");
    println!("| --- | ---: | ---: | ---: | ---: |");
    water();
    solutions();
}

fn water() {
    let (plant, wide, critical) =
        (RandomStates::plant(STATES), RandomStates::wide(), RandomStates::near_critical());
    let (by_density, [sat_t, sat_p]) = (plant.by_density(), RandomStates::saturated());
    for (what, states, options) in [
        ("(T, density)", &by_density, 0),
        ("(T, p)", &plant, 0),
        ("(T, p), cold feedwater", &RandomStates::cold_feedwater(), 0),
        ("(T, p), liquid above 32 MPa", &RandomStates::compressed(), 0),
        ("(T, p), wide", &wide, 0),
        ("(T, p), near-critical", &critical, 0),
        ("(T, p), IF97", &plant, IONPROD_IF97),
        ("(T, p), IF97, near-critical", &critical, IONPROD_IF97),
        ("(T, p), Marshall-Franck", &plant, IONPROD_MARSHALL_FRANCK_1981),
        ("(T, p), Model I", &plant, IONPROD_BANDURA_LVOV_MODEL_I),
        ("saturation by temperature", &sat_t, 0),
        ("saturation by pressure", &sat_p, 0),
    ] {
        let both = [states, &as_released(states)];
        let arrays = cells(both.map(|states| states.arrays(options, STATES)));
        let singles = cells(both.map(|states| states.singles(options)));
        println!("| pKw, {what} | {arrays} | {singles} |");
    }

    let both = [&plant, &as_released(&plant)];
    for (what, options, ids) in [
        ("pKw and two slopes", 0, &SLOPES[..]),
        ("pKw and two slopes, IF97", IONPROD_IF97, &SLOPES),
        ("pKw and two slopes, Model I", IONPROD_BANDURA_LVOV_MODEL_I, &SLOPES),
        ("heat capacity of reaction", 0, &[IONPROD_PROP_DELTA_CP]),
    ] {
        let arrays = cells(both.map(|states| states.table(options, ids)));
        let singles = cells(both.map(|states| states.rows(options, ids)));
        println!("| {what} | {arrays} | {singles} |");
    }
}

fn solutions() {
    let sets =
        [Solutions::coolant(), Solutions::ammonia(), Solutions::all(), Solutions::condensate()]
            .map(|new| [new.clone(), Solutions { states: as_released(&new.states), ..new }]);
    let [coolant, ammonia, all, condensate] = sets.each_ref().map(|both| both.each_ref());
    for (what, both) in
        [("boron and lithium", coolant), ("ammonia", ammonia), ("every solute", all)]
    {
        let arrays = cells(both.map(|solutions| solutions.table(&[IONPROD_PROP_PH])));
        println!("| pH, {what} | {arrays} | {} |", cells(both.map(Solutions::singles)));
    }
    let arrays = cells(coolant.map(|solutions| solutions.table(HOT_IDS)));
    println!("| all 8 properties, boron and lithium | {arrays} | | |");
    for (what, both, aim) in [
        ("lithium to a pH", coolant, TO_PH),
        ("lithium to a conductivity", coolant, TO_CONDUCTIVITY),
        ("lithium to a conductivity, beside every solute", all, TO_HIGH_CONDUCTIVITY),
        ("ammonia to a conductivity", condensate, AMMONIA_TO_CONDUCTIVITY),
    ] {
        let singles = cells(both.map(|solutions| solutions.doses(aim)));
        println!("| a dose of {what} | | | {singles} |");
    }
}

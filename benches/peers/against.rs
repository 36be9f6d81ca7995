//! The ratios to plain C, seuif97, CoolProp and PHREEQC, after a check that the answers agree.

use std::ffi::CString;
use std::process::Command;

use crate::support::library::root;
use crate::support::programs::{Link, build, c_compiler, numbers, run, scratch};
use crate::support::*;
use crate::workload::{RandomStates, STATES, Solutions, Work, race};

pub const SLOPES: [i32; 3] = [IONPROD_PROP_PKW, IONPROD_PROP_DPKW_DT_P, IONPROD_PROP_DPKW_DP_T];

type Plain = extern "C" fn(f64, f64) -> f64;

/// The function of plain.c, from a shared library so that it is called as ours is.
fn plain() -> Plain {
    let sources = ["benches/peers/plain.c"];
    let library = build(c_compiler(false).arg("-shared"), "plain", &sources, Link::None);
    let path = CString::new(library.to_str().unwrap()).unwrap();
    // SAFETY: the library runs nothing when loaded and is never unloaded, and the function has
    // this type.
    unsafe {
        let handle = libc::dlopen(path.as_ptr(), libc::RTLD_NOW);
        assert!(!handle.is_null(), "cannot load {path:?}");
        let address = libc::dlsym(handle, c"plain_pkw".as_ptr());
        assert!(!address.is_null(), "plain_pkw is not exported");
        std::mem::transmute::<*mut libc::c_void, Plain>(address)
    }
}

/// CoolProp's time for the density alone, and pKw at its densities. It runs in another process, so
/// it takes turns with a race of `ours`, and each keeps its best time.
fn beside_coolprop<'a, const N: usize>(
    states: &RandomStates,
    (backend, plain): (&str, Plain),
    mut ours: [Work<'a>; N],
) -> (Work<'a>, [Work<'a>; N]) {
    let file = scratch("coolprop").join("states");
    std::fs::write(&file, states.pairs().map(|(t, p)| format!("{t} {p}\n")).collect::<String>())
        .unwrap();
    let mut python = Command::new(root().join("target/venv/bin/python"));
    // -I keeps this script, which has the name of the package, off the module path.
    python.arg("-I").arg(root().join("benches/peers/coolprop.py")).arg(file).arg(backend);
    let mut peer = Work::new(0, |_| {});
    for _ in 0..3 {
        ours = race(ours);
        let printed = numbers(&run(&mut python)).remove(0);
        peer.results =
            states.first.iter().zip(&printed[1..]).map(|(&t, &rho)| plain(t, rho)).collect();
        peer.time = peer.time.min(printed[0]);
    }
    (peer, ours)
}

/// PHREEQC's time for the first 2048 solutions in one batch, and ours as an array and as single
/// calls. The two take turns, and each keeps its best time.
fn beside_phreeqc<'a>(solutions: &'a Solutions) -> (Work<'a>, [Work<'a>; 2]) {
    let each = solutions.states.pairs().enumerate().take(2048);
    let each: Vec<_> =
        each.map(|(i, (t, p))| (Tp { t, p }, solutions.contents(i).collect())).collect();
    let mut peer = Work::new(0, |_| {});
    let mut ours = [solutions.table(&[IONPROD_PROP_PH]), solutions.singles()];
    for _ in 0..3 {
        ours = race(ours);
        peer.results = phreeqc::solve(&each, &["--batch"]);
        peer.time = peer.time.min(peer.results.remove(0));
    }
    (peer, ours)
}

fn row(what: &str, ours: &Work, (name, peer): (&str, &Work), tolerance: f64) {
    ours.check_against(peer, tolerance);
    let (ours, peer) = (ours.time, peer.time);
    println!("| {what} | {ours:.1} | {name} | {peer:.0} | {:.1} |", peer / ours);
}

pub fn report() {
    let (plain, plant, wide) = (plain(), RandomStates::plant(STATES), RandomStates::wide());
    let by_density = plant.by_density();
    println!("| work | ns a state | peer | its ns | times faster |");
    println!("| --- | ---: | --- | ---: | ---: |");

    let [array, single, peer] = race([
        by_density.arrays(0, STATES),
        by_density.singles(0),
        by_density.each(|t, rho| plain(t, rho)),
    ]);
    row("pKw (T, density), array", &array, ("plain C", &peer), 1e-10);
    row("pKw (T, density), single calls", &single, ("plain C", &peer), 1e-10);

    let (heos, [array, single, if97_array, if97_single, peer]) = beside_coolprop(
        &plant,
        ("HEOS", plain),
        [
            plant.arrays(0, STATES),
            plant.singles(0),
            plant.arrays(IONPROD_IF97, STATES),
            plant.singles(IONPROD_IF97),
            plant.each(|t, p| plain(t, seuif97::pt(p * 1e-6, t - 273.15, seuif97::OD))),
        ],
    );
    let (table, heos) = (("seuif97 + plain C", &peer), ("CoolProp HEOS", &heos));
    // The tolerance of 1e-3 covers the difference between IF97 and IAPWS-95.
    row("pKw (T, p), array", &array, table, 1e-3);
    row("the same", &array, heos, 1e-6);
    let (tables, [array]) = beside_coolprop(&plant, ("SVDSBTL", plain), [plant.arrays(0, STATES)]);
    row("the same", &array, ("CoolProp SVDSBTL", &tables), 1e-2);
    let (wide_heos, [array]) = beside_coolprop(&wide, ("HEOS", plain), [wide.arrays(0, STATES)]);
    row("the same, wide states", &array, (heos.0, &wide_heos), 1e-6);
    row("pKw (T, p), single calls", &single, table, 1e-3);
    row("the same", &single, heos, 1e-6);
    row("pKw (T, p), IF97, array", &if97_array, table, 1e-10);
    row("pKw (T, p), IF97, single calls", &if97_single, table, 1e-10);

    // The tolerance is wide because PHREEQC's batch takes Kw from the temperature alone.
    let coolant = Solutions::coolant();
    let (peer, [array, single]) = beside_phreeqc(&coolant);
    row("pH, array", &array, ("PHREEQC", &peer), 0.2);
    row("pH, single calls", &single, ("PHREEQC", &peer), 0.2);

    println!("\n| pKw and two slopes, single calls | ns | pKw alone | times as long |");
    println!("| --- | ---: | ---: | ---: |");
    for (name, options) in [("IAPWS-95", 0), ("IF97", IONPROD_IF97)] {
        let slopes = plant.rows(options, &SLOPES);
        let [slopes, alone] = race([slopes, plant.singles(options)]).map(|work| work.time);
        println!("| {name} | {slopes:.0} | {alone:.0} | {:.2} |", slopes / alone);
    }
}

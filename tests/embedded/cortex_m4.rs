//! A Cortex-M4 with no operating system.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{LazyLock, Mutex};

use crate::support::library::{in_project, root};
use crate::support::programs::{
    DIGEST, Link, build, cross_compiler, numbers, run, run_with_errors, scratch, start,
};
use crate::support::*;

/// Builds the library from the sources in `project`, and keeps a copy under `name`.
fn library(name: &str, project: &Path, features: &str) -> PathBuf {
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let _turn = ONE_AT_A_TIME.lock();
    let mut script = in_project(project.join("tools/embedded.sh"));
    let built = run_with_errors(script.args(["thumbv7em-none-eabihf", features])).0;
    let copy = scratch(&format!("m4-library-{name}")).join("libionprod.a");
    std::fs::copy(project.join(built.trim()), &copy).unwrap();
    copy
}

static FULL: LazyLock<PathBuf> = LazyLock::new(|| library("full", root(), "full"));

fn compiler() -> Command {
    let mut compiler = cross_compiler("arm-none-eabi-gcc");
    compiler.args("-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -Wl,--gc-sections,-z,noexecstack".split(' '));
    compiler
}

fn output(source: &str, library: &Path) -> String {
    let mut compiler = compiler();
    compiler.args(["--specs=rdimon.specs", "-T"]).arg(root().join("examples-embedded/vectors.ld"));
    let name = format!("m4-{}", source.replace('/', "-"));
    let program =
        build(&mut compiler, &name, &[source, "examples-embedded/startup.c"], Link::File(library));
    let unpacked = root().join("target/qemu/usr/bin/qemu-system-arm");
    let mut qemu = start("timeout");
    qemu.arg("900").arg(if unpacked.exists() { &unpacked } else { Path::new("qemu-system-arm") });
    qemu.args(
        "-M mps2-an386 -display none -nic none -semihosting -icount shift=0 -kernel".split(' '),
    );
    run_with_errors(qemu.arg(program)).0
}

/// Whether version 1.0 had this function.
fn is_of_1_0(name: &str) -> bool {
    let for_solutions = ["_ph_", "_solution_", "_dose_", "_infer", "_custom_"]
        .iter()
        .any(|part| name.contains(part));
    !(for_solutions || name.contains("_properties_") && name.ends_with("_array"))
}

/// Links the `wanted` functions with no C library at all, and returns the bytes of code and
/// constants, of data and of zeroed data; or else the linker's complaint.
fn link_alone(library: &Path, wanted: fn(&str) -> bool) -> Result<Vec<f64>, String> {
    let exports = read("abi/exports.txt");
    let names =
        exports.lines().filter(|name| name.starts_with("ionprod_") && !name.contains("vba"));
    let (mut linker, linked) = (compiler(), library.with_extension("elf"));
    linker.args(["-nostdlib", "-Wl,--entry=ionprod_self_test"]);
    linker.args(
        names.filter(|name| wanted(name)).map(|name| format!("-Wl,--require-defined={name}")),
    );
    let result = linker.arg(library).arg("-o").arg(&linked).output().unwrap();
    if !result.status.success() {
        return Err(String::from_utf8_lossy(&result.stderr).into_owned());
    }
    let sizes = run(start("arm-none-eabi-size").arg(linked));
    Ok(sizes
        .lines()
        .nth(1)
        .unwrap()
        .split_whitespace()
        .take(3)
        .map(|n| n.parse().unwrap())
        .collect())
}

#[test]
fn the_control_example_handles_each_fault() {
    check_control(&output("examples-embedded/control.c", &FULL));
}

#[test]
fn it_gives_the_bits_of_this_machine() {
    assert_eq!(output("tests/programs/digest.c", &FULL), *DIGEST);
}

#[test]
fn each_build_fits_cannot_panic_and_refuses_what_it_leaves_out() {
    const ALL_BUT_SIMULATOR: &str = "iapws95,if97,model-i,derived,chemistry";
    // The limits are for the functions of version 1.0, and for all.
    for (features, most_kib, statuses) in [
        ("full", [152.0, 240.0], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]),
        (ALL_BUT_SIMULATOR, [152.0, 214.1], [0, 0, 0, 0, 0, 0, 0, 0, 0, -3, -3, -8, 0]),
        ("iapws95", [88.0, 96.0], [0, 0, -3, -3, -3, -3, -8, -3, -3, -3, -3, -3, 0]),
        ("if97", [44.0, 50.0], [-3, -3, 0, 0, -3, -3, -8, -3, -3, -3, -3, -3, 0]),
        ("if97,chemistry", [68.0, 130.0], [-3, -3, 0, 0, -3, -3, 0, 0, 0, -3, -3, -8, 0]),
        ("if97,simulator", [68.0, 147.0], [-3, -3, 0, 0, -3, -3, 0, 0, 0, 0, 0, 0, 0]),
        ("derived", [64.0, 72.0], [-3, -3, -3, -3, -3, -3, 0, -3, -3, -3, -3, -3, 0]),
    ] {
        let library = library("checked", root(), &format!("{features},panic-check"));
        for (wanted, most_kib) in [is_of_1_0, |_: &str| true].into_iter().zip(most_kib) {
            let sizes = link_alone(&library, wanted).unwrap();
            println!("flash with {features}: {:.1} KiB of {most_kib}", sizes[0] / 1024.0);
            assert!(sizes[0] <= most_kib * 1024.0 && sizes[1..] == [0.0, 0.0], "{sizes:?}");
        }
        assert_eq!(
            numbers(&output("tests/programs/left_out.c", &library)),
            [statuses.map(f64::from)]
        );
    }
}

#[test]
fn the_link_fails_if_a_panic_is_added() {
    let copy = scratch("with-a-panic");
    let is_source =
        |path: &PathBuf| !["target", "dist", "fuzz", ".git"].iter().any(|x| path.ends_with(x));
    let parts = root().read_dir().unwrap().map(|entry| entry.unwrap().path()).filter(is_source);
    run(in_project("cp").arg("-R").args(parts).arg(&copy));
    let file = copy.join("core/src/water/melting.rs");
    let source = std::fs::read_to_string(&file).unwrap();
    std::fs::write(file, source.replacen("-> f64 {", "-> f64 { assert!(t != 300.0);", 1)).unwrap();

    let complaint =
        link_alone(&library("panicking", &copy, "if97,panic-check"), is_of_1_0).unwrap_err();
    assert!(
        complaint.contains("undefined reference to `ionprod_panic_is_reachable'"),
        "{complaint}"
    );
}

#[test]
fn the_stack_and_the_instructions_of_a_search_stay_within_their_limits() {
    let table = output("tests/programs/worst_case.c", &FULL);
    println!("\n| call | instructions | stack, bytes |\n| --- | ---: | ---: |\n{table}");
    let column = |n| -> Vec<u32> {
        table.lines().map(|row| row.split('|').nth(n).unwrap().trim().parse().unwrap()).collect()
    };
    let (instructions, stacks) = (column(2), column(3));
    assert!(stacks.len() == 18 && stacks[..17].iter().all(|bytes| (100..=7168).contains(bytes)));
    assert!((100..=9216).contains(&stacks[17]), "a dose with given constants");
    assert!(stacks[..7].iter().all(|&bytes| bytes <= 4096), "the calls of version 1.0");
    assert!((10_000..=50_000).contains(&instructions[1]), "pKw at 300 C and 15.5 MPa");
    assert!((1_000_000..=30_000_000).contains(&instructions[11]), "the worst dose");
    assert!((1_000_000..=30_000_000).contains(&instructions[13]), "the worst infer");
    assert!((1_000_000..=30_000_000).contains(&instructions[17]), "the worst dose into steam");
}

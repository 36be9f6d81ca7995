//! C programs that treat the library roughly.

use crate::support::library::shared_library;
use crate::support::programs::{Link, build, c_compiler, output, run, start};
use crate::support::*;

fn assert_clean(name: &str, link: Link) {
    let program = build(&mut c_compiler(false), name, &[&format!("tests/programs/{name}.c")], link);
    assert_eq!(run(start(program).arg(shared_library())), "ok\n");
}

/// The header has no counts, so the programs that share the digest's inputs state their own.
#[test]
fn the_digest_takes_in_every_solute_and_property() {
    let sources = read("tests/programs/digest.h") + &read("tests/programs/solutions.h");
    let stated = |name: &str| -> usize {
        between(&sources, &format!("{name} = "), " ").trim_end_matches(',').parse().unwrap()
    };
    assert_eq!(stated("MOST_SOLUTES"), SOLUTES.len(), "MOST_SOLUTES in solutions.h is stale");
    assert!(stated("SOLUTION_STATES") >= SOLUTES.len(), "too few SOLUTION_STATES to dose them all");
    for (list, ids) in [
        ("digest_ids[DIGEST_IDS]", &ALL_IDS[..]),
        ("solution_ids[SOLUTION_IDS]", &SOLUTION_IDS),
        ("solute_ids[SOLUTE_IDS]", &custom::ids_of_solute(0).collect::<Vec<_>>()),
        ("dosed_ids[DOSED_IDS]", &DOSE_TARGETS),
    ] {
        let listed = between(&sources, &format!("{list} = {{"), "}").split(',');
        let listed: Vec<i32> = listed.map(|id| id.trim().parse().unwrap()).collect();
        assert!(listed.starts_with(ids), "{list} in tests/programs must begin with {ids:?}");
    }
}

#[test]
fn the_library_can_be_loaded_and_unloaded_again_and_again() {
    assert_clean("reload", Link::None);
}

#[test]
fn doubles_may_be_misaligned_and_output_may_be_in_place() {
    assert_clean("memory", Link::Shared);
}

#[test]
fn no_call_uses_the_heap() {
    assert_eq!(
        output(&mut c_compiler(false), "heap", &["tests/programs/no_heap.c"], Link::Shared),
        "ok\n"
    );
}

/// Most AArch64 processors cannot trap.
#[cfg(target_arch = "x86_64")]
#[test]
fn a_host_with_traps_survives_every_amount_and_target() {
    use std::os::unix::process::ExitStatusExt;

    let sources = ["tests/programs/solution_traps.c"];
    let program = build(&mut c_compiler(false), "c-traps", &sources, Link::Shared);
    assert_eq!(run(&mut start(&program)), "ok\n");
    let armed = start(&program).current_dir(program.parent().unwrap()).arg("add").status().unwrap();
    assert_eq!(armed.signal(), Some(libc::SIGFPE));
}

#[test]
fn the_floating_point_mode_changes_nothing_and_is_kept() {
    let sources = ["tests/programs/float_modes.c"];
    assert_eq!(
        output(c_compiler(false).arg("-frounding-math"), "modes", &sources, Link::Shared),
        "ok\n"
    );
}

//! The C programs that users copy.

use crate::support::programs::{Link, c_compiler, output};
use crate::support::*;

#[test]
fn the_c_table_is_right() {
    for link in [Link::Shared, Link::Static] {
        check_table(&output(&mut c_compiler(false), "c-table", &["examples-c/table.c"], link));
    }
}

#[test]
fn the_fuel_cycle_holds_its_ph() {
    check_cycle(&output(&mut c_compiler(false), "c-cycle", &["examples-c/cycle.c"], Link::Shared));
}

#[test]
fn two_conductivities_give_the_hot_ph() {
    let sources = ["examples-c/feedwater.c"];
    check_feedwater(&output(&mut c_compiler(false), "c-feedwater", &sources, Link::Shared));
}

#[test]
fn a_site_gives_its_own_constants_for_boron() {
    check_boron(&output(&mut c_compiler(false), "c-boron", &["examples-c/boron.c"], Link::Shared));
}

#[test]
fn the_control_example_handles_each_fault() {
    let sources = ["examples-embedded/control.c"];
    check_control(&output(&mut c_compiler(false), "c-control", &sources, Link::Shared));
}

#[test]
fn newton_converges_quadratically() {
    check_newton(&output(
        &mut c_compiler(false),
        "c-newton",
        &["examples-c/newton.c"],
        Link::Shared,
    ));
}

#[test]
fn the_program_in_the_readme_prints_what_its_comment_says() {
    check_readme("c", "a.c", c_compiler(false), &[], ["/* ", " */"]);
}

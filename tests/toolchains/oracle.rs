//! tools/oracle, which writes tests/data/computed.

use crate::support::library::{in_project, root};
use crate::support::programs::run;
use crate::support::*;

#[test]
fn some_rows_of_every_computed_file_are_reproduced() {
    let mut python = in_project(root().join("target/venv/bin/python"));
    let printed = run(python.args(["tools/oracle/computed.py", "--check"]));
    let mut checked: Vec<_> = printed.lines().collect();
    let files = root().join("tests/data/computed").read_dir().unwrap();
    let mut files: Vec<_> = files.map(|file| file.unwrap().file_name()).collect();
    checked.sort();
    files.sort();
    assert_eq!(files, checked);
}

#[test]
fn every_solute_is_in_a_computed_solution() {
    let computed: Vec<_> =
        data::rows("computed/solutions").iter().flat_map(data::Row::solutes).collect();
    for solute in SOLUTES {
        let present = computed.iter().any(|&(id, _)| id == solute);
        assert!(present, "add solute {solute} to tools/oracle, and run `make oracle`");
    }
}

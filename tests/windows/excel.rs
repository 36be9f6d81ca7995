//! The XLL under Wine, and the VBA module in LibreOffice.

use std::path::{Path, PathBuf};

use crate::support::library::{in_project, root, shared_library};
use crate::support::programs::{numbers, run_with_errors, scratch};
use crate::wine::{BOTH, UNPACKED};

#[path = "declares.rs"]
mod declares;

/// A file of a released version, as users have it.
fn released(version: &str, name: &str) -> PathBuf {
    root().join("tests/windows/released").join(version).join(name)
}

#[test]
fn the_add_in_works_with_a_stand_in_for_excel() {
    let module = std::fs::read_to_string(UNPACKED.join("ionprod.bas")).unwrap();
    for windows in BOTH {
        let sources = ["tests/windows/excel_stand_in.c", "tests/windows/add_in_checks.c"];
        let text = windows.output(
            windows.compiler().arg("-Wl,--kill-at"),
            &sources,
            &[windows.file("ionprod.xll").to_str().unwrap()],
        );
        // It prints each registration's name and number of arguments, which must be the module's.
        let in_module: String = declares::procedures(&module, "Public Function ")
            .iter()
            .map(|function| format!("{} {}\n", function.name, function.parameters.len()))
            .collect();
        assert_eq!(text, in_module + "ok\n");
    }
}

#[test]
fn the_module_passes_a_linter_that_can_fail() {
    let lint = |file| {
        let mut linter = in_project("target/venv/bin/pyvbaanalysis");
        linter.args(["--whole-project", "--fail-level", "information"]).arg(file).output().unwrap()
    };
    let (module, broken) = (UNPACKED.join("ionprod.bas"), scratch("lint").join("ionprod.bas"));
    let result = lint(&module);
    assert!(result.status.success(), "{}", String::from_utf8_lossy(&result.stdout));
    std::fs::write(
        &broken,
        std::fs::read_to_string(&module).unwrap().replace("Dim readable As Boolean", ""),
    )
    .unwrap();
    assert!(!lint(&broken).status.success());
}

/// The counts of what was checked, as the script prints them.
fn in_libreoffice(name: &str, workbook: &Path, module: &Path) -> Vec<f64> {
    // As a user keeps them: the workbook, with the DLLs beside it.
    let folder = scratch(name);
    let copy = folder.join("workbook.xlsx");
    std::fs::copy(workbook, &copy).unwrap();
    for windows in BOTH {
        let dlls = folder.join(windows.folder);
        std::fs::create_dir(&dlls).unwrap();
        std::fs::copy(windows.file("ionprod.dll"), dlls.join("ionprod.dll")).unwrap();
    }
    let mut python = in_project("/usr/bin/python3");
    python.args(["-B", "tests/windows/libreoffice.py"]).arg(copy).arg(module);
    let (text, _) = run_with_errors(python.arg(shared_library()).arg(folder));
    numbers(&text).remove(0)
}

#[test]
fn the_workbook_computes_in_libreoffice_through_the_module() {
    let files = ["ionprod-sample.xlsx", "ionprod.bas"].map(|name| UNPACKED.join(name));
    let checked = in_libreoffice("libreoffice", &files[0], &files[1]);
    assert!(checked[0] >= 181.0 && checked[1] >= 60.0 && checked[2] >= 18.0, "{checked:?}");
}

#[test]
fn each_released_workbook_computes_through_its_own_module_and_the_new_one() {
    for (version, cells, of_feedwater) in
        [("1.0.0", 49.0, 0.0), ("1.1.0", 173.0, 0.0), ("1.2.0", 189.0, 12.0)]
    {
        let workbook = released(version, "ionprod-sample.xlsx");
        for module in [released(version, "ionprod.bas"), UNPACKED.join("ionprod.bas")] {
            let checked = in_libreoffice("libreoffice-released", &workbook, &module);
            assert!(
                checked[0] == cells && checked[1] >= 30.0 && checked[2] == of_feedwater,
                "{version}: {checked:?}"
            );
        }
    }
}

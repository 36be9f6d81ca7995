//! What CMake makes of the project's files, short of building anything.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::linking::path_with;
use crate::support::library::root;
use crate::support::programs::{run_with_errors, scratch};
use crate::support::*;

/// A folder that holds the CMake files of an installed version 1.4.0.
fn installed(name: &str) -> PathBuf {
    let prefix = scratch(name);
    let files = prefix.join("lib/cmake/ionprod");
    std::fs::create_dir_all(&files).unwrap();
    std::fs::create_dir(prefix.join("include")).unwrap();
    for name in ["config.cmake", "targets.cmake", "config-version.cmake.in"] {
        let text = read(&format!("packaging/ionprod-{name}")).replace("@VERSION@", "1.4.0");
        let name = format!("ionprod-{}", name.trim_end_matches(".in"));
        std::fs::write(files.join(name), text).unwrap();
    }
    prefix
}

/// Configures a project of these lines in `folder`, and returns what CMake printed.
fn configure(folder: &Path, lines: &str, settings: &[&str]) -> String {
    let head = "cmake_minimum_required(VERSION 3.19...3.31)";
    std::fs::write(folder.join("CMakeLists.txt"), format!("{head}\n{lines}")).unwrap();
    let _ = std::fs::remove_dir_all(folder.join("build"));
    let mut cmake = Command::new("cmake");
    cmake.args(["-S", ".", "-B", "build", "-G", "Unix Makefiles"]).args(settings);
    cmake.arg(format!("-DCMAKE_PREFIX_PATH={}", folder.display()));
    // CMake gives a Mac rpaths only from version 10.5 on.
    cmake.env("PATH", path_with(folder, &[["sw_vers", "echo 14.0"]]));
    run_with_errors(cmake.current_dir(folder)).0
}

#[test]
fn a_version_is_found_only_inside_the_range_that_is_asked_for() {
    let prefix = installed("cmake-versions");
    for (asked, found) in [
        ("", 1),
        ("1.0", 1),
        ("1.4.0 EXACT", 1),
        ("1.3 EXACT", 0),
        ("1.5", 0),
        ("1.0...<2", 1),
        ("1.4...<1.5", 1),
        ("1.0...1.4", 1),
        ("1.0...<1.4", 0),
        ("1.0...1.3", 0),
        ("1.5...2", 0),
    ] {
        // An ionprod that is installed on this machine must not answer.
        let lines = format!(
            "project(user NONE)
            find_package(ionprod {asked} QUIET NO_DEFAULT_PATH PATHS ${{CMAKE_PREFIX_PATH}})
            message(STATUS \"found ${{ionprod_FOUND}}\")"
        );
        assert!(configure(&prefix, &lines, &[]).contains(&format!("found {found}\n")), "{asked}");
    }
}

#[test]
fn a_program_on_a_mac_gets_an_rpath_by_either_way() {
    let prefix = installed("cmake-mac");
    let source = format!("add_subdirectory(\"{}\" source)", root().display());
    for (way, folder) in
        [("find_package(ionprod REQUIRED)", "lib"), (&source, "build/source/release")]
    {
        let lines = format!(
            "project(user C)
            {way}
            add_executable(table \"{}/examples-c/table.c\")
            target_link_libraries(table PRIVATE ionprod::ionprod)
            get_target_property(name ionprod::ionprod IMPORTED_SONAME)
            message(STATUS \"named ${{name}}\")",
            root().display()
        );
        assert!(configure(&prefix, &lines, &[]).contains("named libionprod.so.1\n"), "{way}");
        let mac = ["-DCMAKE_SYSTEM_NAME=Darwin", "-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY"];
        assert!(configure(&prefix, &lines, &mac).contains("named @rpath/libionprod.1.dylib\n"));
        let link = std::fs::read_to_string(prefix.join("build/CMakeFiles/table.dir/link.txt"));
        let (link, rpath) = (link.unwrap(), format!("-rpath,{} ", prefix.join(folder).display()));
        assert!(link.contains(&rpath), "{link}");
    }
}

//! The names by which programs find the libraries, and what the static one hides.

use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

use crate::support::library::{RELEASE, in_project, root, target};
use crate::support::programs::{Link, c_compiler, output, run, run_with_errors, scratch};
use crate::support::*;

/// A PATH on which these shell scripts take the place of the usual commands.
pub fn path_with(folder: &Path, stand_ins: &[[&str; 2]]) -> String {
    for [name, body] in stand_ins {
        std::fs::write(folder.join(name), format!("#!/bin/sh\n{body}\n")).unwrap();
        std::fs::set_permissions(folder.join(name), PermissionsExt::from_mode(0o755)).unwrap();
    }
    format!("{}:{}", folder.display(), std::env::var("PATH").unwrap())
}

/// One of the project's scripts, which finds those stand-ins.
fn with_stand_ins(script: &str, folder: &Path, stand_ins: &[[&str; 2]]) -> Command {
    let mut command = in_project(root().join(script));
    command.env("PATH", path_with(folder, stand_ins)).env_remove("CARGO");
    command
}

/// Puts links to these tools in `folder`, for a PATH that has no others.
fn link_tools(folder: &Path, tools: &str) {
    let copy = format!("for tool in {tools}; do ln -s \"$(command -v $tool)\" .; done");
    run(Command::new("sh").args(["-ec", &copy]).current_dir(folder));
}

const MAC: [&str; 2] = ["uname", "echo Darwin"];

/// The folder of a build by cargo alone, which was told to keep its own files elsewhere. Such
/// builds share those files, to save time.
pub fn unoptimized_build(name: &str, variables: &[(&str, &str)]) -> PathBuf {
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let (_turn, folder) = (ONE_AT_A_TIME.lock(), scratch(name));
    let mut cargo = in_project("cargo");
    cargo.args("build --locked -p ionprod --profile abi --target-dir".split(' ')).arg(&folder);
    cargo.envs(variables.iter().copied());
    run_with_errors(cargo.env("CARGO_BUILD_BUILD_DIR", target().join("plain")));
    folder.join("abi")
}

#[test]
fn a_program_starts_with_the_library_of_a_plain_cargo_build() {
    let (folder, mut compiler) = (unoptimized_build("plain", &[]), c_compiler(false));
    compiler.arg("-L").arg(&folder).arg(format!("-Wl,-rpath,{}", folder.display()));
    let link = Link::File(Path::new("-lionprod"));
    check_table(&output(&mut compiler, "plain-table", &["examples-c/table.c"], link));

    // Where there is no cargo, as under sudo, that library is not installed in place of make's.
    let built = scratch("plain-install");
    std::fs::rename(folder, built.join("release")).unwrap();
    std::fs::copy("/bin/true", built.join("release/ionprod")).unwrap();
    link_tools(&built, "bash dirname grep mkdir sed uname");
    let mut install = in_project(root().join("tools/install.sh"));
    install.arg(built.join("prefix")).env("PATH", &built).env("CARGO_TARGET_DIR", &built);
    let refusal = install.output().unwrap();
    assert!(!refusal.status.success());
    assert!(String::from_utf8_lossy(&refusal.stderr).contains("run make first"), "{refusal:?}");
}

#[test]
fn a_mac_gets_its_versioned_name_and_link() {
    let folder = scratch("mac-build");
    let cargo = ["cargo", "mkdir \"$CARGO_TARGET_DIR/release\" && echo \"$IONPROD_SONAME\""];
    let mut build = with_stand_ins("tools/build.sh", &folder, &[MAC, cargo]);
    assert_eq!(run(build.env("CARGO_TARGET_DIR", &folder)), "libionprod.1.dylib\n");
    let link = folder.join("release/libionprod.1.dylib").read_link().unwrap();
    assert_eq!(link, Path::new("libionprod.dylib"));
}

#[test]
fn a_target_is_added_with_no_tool_that_a_mac_lacks() {
    let folder = scratch("mac-cross");
    link_tools(&folder, "bash dirname");
    let stand_ins = [["rustc", "echo missing"], ["rustup", "true"], ["cargo", "echo \"$*\""]];
    let mut cross = with_stand_ins("tools/cross.sh", &folder, &stand_ins);
    let command = run(cross.env("PATH", &folder).args(["thumbv7em-none-eabihf", "build"]));
    assert_eq!(
        command,
        "build --locked --target=thumbv7em-none-eabihf --target-dir target/cross\n"
    );
}

#[test]
fn an_unknown_target_is_refused_before_anything_is_installed() {
    let folder = scratch("unknown-target");
    link_tools(&folder, "bash dirname");
    let stand_ins = [["rustc", "echo no such target >&2; exit 7"], ["rustup", "exit 1"]];
    let mut cross = with_stand_ins("tools/cross.sh", &folder, &stand_ins);
    let refusal = cross.env("PATH", &folder).args(["thumb", "build"]).output().unwrap();
    assert_eq!((refusal.status.code(), &refusal.stderr[..]), (Some(7), &b"no such target\n"[..]));
}

#[test]
fn a_mac_seals_the_archive_of_another_target_and_says_when_it_cannot() {
    let folder = scratch("mac-seal");
    let (from, to) = (RELEASE.join("libionprod.a"), folder.join("libionprod.a"));
    let mut seal = with_stand_ins("tools/seal-archive.sh", &folder, &[MAC]);
    seal.args([&from, &to]).env_remove("BINUTILS");
    assert!(run_with_errors(&mut seal).1.contains("only copied"));

    run(seal.env("BINUTILS", ""));
    let names = run(Command::new("nm").args(["-gj", "--defined-only"]).arg(to).env("LC_ALL", "C"));
    assert_eq!(names, read("abi/exports.txt"));
}

#[test]
fn the_installed_archive_links_beside_another_rust_library() {
    let folder = scratch("neighbors");
    let (ours, other) = (folder.join("libionprod.a"), folder.join("libneighbor.a"));
    run(in_project("tools/seal-archive.sh").arg(RELEASE.join("libionprod.a")).arg(&ours));
    for lto in ["lto=no", "lto=fat"] {
        let flags = ["--edition=2024", "--crate-type=staticlib", "-O", "-C", lto, "-o"];
        run(in_project("rustc").args(flags).arg(&other).arg("tests/programs/neighbor.rs"));
        for [first, second] in [[&ours, &other], [&other, &ours]] {
            let sources = ["tests/programs/beside_rust.c", first.to_str().unwrap()];
            assert_eq!(
                output(&mut c_compiler(false), "beside", &sources, Link::File(second)),
                "ok\n"
            );
        }
    }
}

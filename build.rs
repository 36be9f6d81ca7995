//! Gives the shared library the name that tools/build.sh asks for, and the tests what they need to
//! know of the target and the header. It has no dependencies, since every user would compile them.

use std::path::Path;
use std::{env, fs};

const HEADER: &str = "include/ionprod.h";

fn main() {
    // A program asks for the library by this name, so only a build that makes the link may set it.
    println!("cargo::rerun-if-env-changed=IONPROD_SONAME");
    if let Ok(name) = env::var("IONPROD_SONAME") {
        let apple = variable("CARGO_CFG_TARGET_VENDOR") == "apple";
        let flag = if apple { "-install_name,@rpath/" } else { "-soname," };
        println!("cargo::rustc-link-arg-cdylib=-Wl,{flag}{name}");
    }

    // The tests compile C for the same target, and use the constants that a C program would.
    println!("cargo::rustc-env=IONPROD_TARGET={}", variable("TARGET"));
    println!("cargo::rerun-if-changed={HEADER}");
    let header = fs::read_to_string(HEADER).expect("the header is part of the package");
    let constants: String = header
        .lines()
        .filter_map(|line| line.strip_prefix("#define ")?.split_once(' '))
        .map(|(name, value)| {
            format!("pub const {name}: i32 = {};\n", value.trim_matches(['(', ')']))
        })
        .collect();
    fs::write(Path::new(&variable("OUT_DIR")).join("constants.rs"), constants)
        .expect("OUT_DIR is writable");
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"))
}

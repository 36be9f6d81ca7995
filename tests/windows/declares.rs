//! Each `Declare` of the VBA module, called from C with the types that the module gives.

use std::path::Path;

use crate::support::programs::{Link, build, scratch};
use crate::wine::{BOTH, UNPACKED};

pub struct Procedure {
    pub name: String,
    library: String,
    pub parameters: Vec<String>,
    result: String,
}

/// The procedures whose first line begins with `start`.
pub fn procedures(module: &str, start: &str) -> Vec<Procedure> {
    let parse = |line: &str| {
        let (head, rest) = line.strip_prefix(start)?.split_once('(')?;
        let (parameters, result) = rest.split_once(") As ")?;
        Some(Procedure {
            name: head.split(' ').next()?.into(),
            library: head.split('"').nth(1).unwrap_or_default().into(),
            parameters: parameters.split(',').map(String::from).collect(),
            result: result.into(),
        })
    };
    module.replace(" _\r\n", " ").lines().filter_map(parse).collect()
}

fn c_type(vba: &str) -> &'static str {
    match vba {
        "Byte" => "unsigned char",
        "Long" => "int32_t",
        "LongPtr" => "intptr_t",
        "Double" => "double",
        _ => panic!("no C type for {vba}"),
    }
}

/// A macro that calls the procedure. Each argument is the C variable with its VBA name.
fn c_macro(Procedure { name, library, parameters, result }: &Procedure) -> String {
    let (mut types, mut names) = (Vec::new(), Vec::new());
    for parameter in parameters {
        let [way, name, "As", vba] = parameter.split_whitespace().collect::<Vec<_>>()[..] else {
            panic!("{parameter}")
        };
        types.push(format!("{}{}", c_type(vba), if way == "ByRef" { " *" } else { "" }));
        names.push(name);
    }
    let (result, types, names) = (c_type(result), types.join(", "), names.join(", "));
    format!(
        "#define CALL_{name}(way) (({result} (way *)({types}))find(\"{library}\", \"{name}\"))({names})\n"
    )
}

/// Runs the host on the Declares of a module.
fn check_declares(name: &str, module: &Path) {
    let module = std::fs::read_to_string(module).unwrap();
    let declares = procedures(&module, "Private Declare PtrSafe Function ");
    assert_eq!(declares.len(), module.matches(" Lib \"").count());
    let called: String = declares.iter().map(|declare| declare.name.clone() + "\n").collect();

    let folder = scratch(name);
    std::fs::write(folder.join("declares.h"), declares.iter().map(c_macro).collect::<String>())
        .unwrap();
    for windows in BOTH {
        let mut compiler = windows.compiler();
        compiler.args(["-O0", "-I"]).arg(&folder);
        let name = format!("{}-{name}", windows.folder);
        let program = build(&mut compiler, &name, &["tests/windows/declare_host.c"], Link::None);
        let dll = format!("Z:{}", windows.file("ionprod.dll").display()).replace('/', "\\");
        assert_eq!(windows.run(&program, &[&dll]), called.clone() + "ok\n");
    }
}

#[test]
fn every_declare_works_and_balances_the_stack() {
    check_declares("declares", &UNPACKED.join("ionprod.bas"));
}

#[test]
fn the_released_declares_work_with_the_new_dll() {
    for version in ["1.0.0", "1.1.0", "1.2.0"] {
        check_declares("released-declares", &super::released(version, "ionprod.bas"));
    }
}

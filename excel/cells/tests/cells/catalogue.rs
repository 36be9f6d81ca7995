//! The VBA module, the guide and the README, held to the catalogue.

use ionprod_cells::{Argument, Function, LONGEST_MESSAGE, MOST_CELLS};

use crate::sheet::{Range, result};

fn read(path: &str) -> String {
    std::fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The module, each statement on a line of its own with single spaces.
fn statements(path: &str) -> Vec<String> {
    let line =
        |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ").replace("( ", "(");
    read(path).replace(" _\r\n", " ").lines().map(line).collect()
}

/// Name, Property and Base are words of VBA's own.
fn in_vba(argument: Argument) -> &'static str {
    match argument {
        Argument::Base => "baseName",
        _ if Argument::PROPERTIES.contains(&argument) => "propertyName",
        _ => argument.name(),
    }
}

#[test]
fn the_module_has_each_function_and_passes_on_each_argument() {
    let right = Function::all().map(|function| {
        let names: Vec<_> = function.arguments().map(in_vba).collect();
        let declared: Vec<_> =
            names.iter().map(|name| format!("Optional ByVal {name} As Variant")).collect();
        [
            format!("Public Function {function}({}) As Variant", declared.join(", ")),
            format!("{function} = Compute(\"{function}\", {})", names.join(", ")),
            "End Function".into(),
        ]
    });
    let module = statements("excel/ionprod.bas");
    let found = module.windows(3).filter(|lines| lines[0].starts_with("Public"));
    assert_eq!(found.collect::<Vec<_>>(), right.collect::<Vec<_>>());
    assert!(module.contains(&format!("Private Const MOST_CELLS As Long = {MOST_CELLS}")));
}

#[test]
fn the_module_is_ascii_with_the_line_ends_that_the_editor_needs() {
    let module = read("excel/ionprod.bas");
    assert!(module.is_ascii());
    assert_eq!(module.matches('\n').count(), module.matches("\r\n").count());
}

#[test]
fn the_released_functions_keep_their_arguments() {
    let released = ["1.0.0", "1.1.0", "1.2.0"]
        .map(|version| statements(&format!("tests/windows/released/{version}/ionprod.bas")));
    let heads: Vec<_> =
        released.iter().flatten().filter_map(|it| it.strip_prefix("Public Function ")).collect();
    assert_eq!(heads.len(), 12 + 24 + 24);
    for head in heads {
        let names = head.split("ByVal ").skip(1).map(|rest| rest.split(' ').next().unwrap());
        let function = Function::find(head.split('(').next().unwrap()).unwrap();
        assert!(function.arguments().map(in_vba).take(names.clone().count()).eq(names), "{head}");
    }
}

#[test]
fn the_guide_shows_each_family_with_its_arguments() {
    let guide = read("docs/excel.md").replace(['[', ']'], "");
    let is_plain = |it: &Function| it.help().to_string().ends_with("temperature and pressure");
    let right: Vec<_> = (Function::all().filter(is_plain))
        .map(|it| {
            format!("{it}({})", it.arguments().map(Argument::name).collect::<Vec<_>>().join(", "))
        })
        .collect();
    let rows = guide.lines().filter(|line| line.starts_with("| `IONPROD_"));
    assert_eq!(rows.map(|row| row.split('`').nth(1).unwrap()).collect::<Vec<_>>(), right);
}

#[test]
fn each_formula_in_the_readme_gives_what_it_says() {
    let readme = read("README.md");
    let formulas: Vec<_> = readme.split("`=").skip(1).collect();
    assert_eq!(formulas.len(), 2);
    for text in formulas {
        let (name, rest) = text.split_once('(').unwrap();
        let (arguments, rest) = rest.split_once(")` ").unwrap();
        let cell =
            |it: &str| it.parse::<f64>().map_or_else(|_| it.trim_matches('"').into(), Range::from);
        let value = rest.split_whitespace().nth(1).unwrap().trim_end_matches('.');
        result(name, &arguments.split(", ").map(cell).collect::<Vec<_>>()).is(value);
    }
}

#[test]
fn every_registration_is_within_excels_limits() {
    for function in Function::all() {
        assert!(function.arguments().count() <= Function::MOST_ARGUMENTS, "{function}");
        assert!(function.help().to_string().len() <= LONGEST_MESSAGE, "{function}");
        assert!(function.arguments().all(|it| it.help().len() <= LONGEST_MESSAGE), "{function}");
    }
}

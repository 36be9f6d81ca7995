//! Whatever a sheet holds, a function answers, and its status agrees with it.

use fastrand::Rng;
use ionprod_cells::Cell::{Blank, Omitted, Other, TooLarge};
use ionprod_cells::{Argument, Function};

use crate::sheet::{NA, Range, Value, range, result};

/// What an argument is meant to be.
fn usual(argument: Argument, has_readings: bool) -> Range {
    match argument.name() {
        "solutes" if has_readings => range!["SC", "CC (uS/cm)", "pH"],
        "amounts" if has_readings => range![8, 0.6, 9.4; 11.96, 11.96, 4.5],
        "base" => "NH3".into(),
        "impurity" => "Cl".into(),
        "units" => "C bar kg/m3 ppm".into(),
        "name" if argument == Argument::Name => "delta_h".into(),
        "name" | "property" => "ph".into(),
        "solutes" => range!["B", "Cl (ppb)"],
        "amounts" => range![800, 5; 400, 0],
        "solute" => "Li".into(),
        "target" => 7.2.into(),
        _ => 100.into(),
    }
}

fn odd(random: &mut Rng) -> Range {
    let long = "\"é".repeat(200);
    let texts = [
        "",
        "B",
        "Li=2",
        "B=1e308 Li=1e-320",
        "C bar",
        "pkw",
        "\"\"",
        "SC=8 pH=1e308",
        "NaCl",
        &long,
    ];
    let numbers = [0.0, -1.0, 1e-310, 7.0, 345.0, 1e308, f64::NAN, f64::NEG_INFINITY];
    let values: Vec<Value> = (texts.into_iter().map(Value::from))
        .chain(numbers.map(Value::from))
        .chain([Blank, Omitted, Other, TooLarge, NA].map(Value::from))
        .collect();
    let [rows, columns] = [(); 2].map(|()| random.usize(..5).saturating_sub(2) + 1);
    let mut row = || (0..columns).filter_map(|_| random.choice(&values).cloned()).collect();
    Range((0..rows).map(|_| row()).collect())
}

#[test]
fn no_call_panics_and_no_error_has_the_status_ok() {
    let mut random = Rng::with_seed(14);
    let (mut numbers, mut errors) = (0, 0);
    for function in Function::all().flat_map(|function| [function; 400]) {
        let has_readings = function.arguments().any(|it| it == Argument::Base);
        let mut pick = |argument| {
            if random.u8(..5) == 0 { odd(&mut random) } else { usual(argument, has_readings) }
        };
        let arguments: Vec<_> = function.arguments().map(&mut pick).collect();
        let name = function.to_string();
        let values = result(&name, &arguments);

        // These families have the arguments of their status, and no others.
        let status = name.replace("_PKW", "_STATUS").replace("_PH", "_SOLUTION_STATUS");
        let status = status.replace("_INFER", "_INFER_STATUS");
        // A result's name is the one argument that IONPROD_INFER_STATUS lacks.
        let skipped = usize::from(has_readings);
        let is_named = !has_readings
            || format!("{:?}", arguments[0]) == format!("{:?}", usual(Argument::Inferred, true));
        if status != name && !name.contains("STATUS") && is_named {
            let statuses = result(&status, &arguments[skipped..]);
            assert_eq!(values.shape, statuses.shape, "{name} {arguments:?}");
            for (value, status) in values.cells.iter().zip(&statuses.cells) {
                let is_error = value.starts_with('#');
                assert!(!(is_error && status == "ok"), "{name} {arguments:?}");
                assert_eq!(value == "#N/A", status == "#N/A", "{name} {arguments:?}");
                *(if is_error { &mut errors } else { &mut numbers }) += 1;
            }
        }
    }
    assert!(numbers > 1000 && errors > 1000, "{numbers} {errors}");
}

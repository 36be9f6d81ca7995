//! Running the command.

use std::process::Command;

use serde_json::Value;

/// Arguments are split at spaces, and `_M` is a space and an M inside one. Files go to a folder
/// for tests.
pub fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ionprod"));
    command.args(line.split_whitespace().map(|word| word.replace("_M", " M")));
    command.current_dir(env!("CARGO_TARGET_TMPDIR"));
    command
}

/// The output and the standard error of a command that must end with `code`.
#[track_caller]
pub fn run_with_notes(line: &str, code: i32) -> (String, String) {
    let output = command(line).output().unwrap();
    let [out, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(output.status.code(), Some(code), "{line}: {errors}");
    (out, errors)
}

/// [`run_with_notes`] for a command that writes to standard error if and only if it fails.
#[track_caller]
pub fn run(line: &str, code: i32) -> (String, String) {
    let (out, errors) = run_with_notes(line, code);
    assert_eq!(errors.is_empty(), code == 0, "{line}: {errors}");
    (out, errors)
}

#[track_caller]
pub fn json(line: &str) -> Value {
    serde_json::from_str(&run(&format!("{line} --json"), 0).0).unwrap()
}

/// The numbers in the column of a CSV table that has this title. An empty cell is NaN.
#[track_caller]
pub fn column(csv: &str, title: &str) -> Vec<f64> {
    let mut rows = csv.lines().map(|row| row.split(',').collect::<Vec<_>>());
    let place = rows.next().unwrap().iter().position(|&cell| cell == title).expect(title);
    rows.map(|row| if row[place].is_empty() { f64::NAN } else { row[place].parse().unwrap() })
        .collect()
}

/// What an answer shows beside a label.
#[track_caller]
pub fn shown<'a>(answer: &'a str, label: &str) -> &'a str {
    answer
        .lines()
        .find_map(|line| line.strip_prefix(label)?.strip_prefix("  "))
        .expect(label)
        .trim()
}

#[track_caller]
pub fn assert_near(found: &Value, right: f64, tolerance: f64) {
    assert!((found.as_f64().unwrap() - right).abs() <= tolerance, "{found} for {right}");
}

#[track_caller]
pub fn assert_says(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no \"{part}\" in:\n{text}");
    }
}

/// Each line is wrong usage, and its complaint holds that advice.
#[track_caller]
pub fn assert_wrong_usage(cases: &[(&str, &str)]) {
    for (line, advice) in cases {
        let (out, errors) = run(line, 2);
        assert!(out.is_empty() && errors.contains(advice), "{line}: {errors}");
    }
}

//! Running the command on a file, and the samples with their right results.

use std::io::Write;
use std::process::{Command, Stdio};

pub const CLEAN: &str = include_str!("../logs/clean.csv");
pub const GERMAN: &[u8] = include_bytes!("../logs/german.csv");
pub const HISTORIAN: &str = include_str!("../logs/historian.csv");
pub const GERMAN_WORDS: [&str; 3] = ["-cTemperatur=temperature", "-cDruck=pressure", "-cBor=boron"];
pub const HISTORIAN_WORDS: [&str; 4] =
    ["-cRC-TT-101=temperature", "-cRC-PT-204=pressure", "-cRC-AT-310=boron", "-cRC-AT-311=lithium"];

/// pKw and pH of the samples' five states.
pub const RIGHT: [[f64; 2]; 5] = [
    [11.162_475, 6.725_056],
    [11.220_293, 6.874_463],
    [11.249_448, 7.005_209],
    [11.251_309, 6.918_827],
    [13.012_538, 4.544_852],
];
/// pKw at 300 C and 155 bar.
pub const PKW_300_155: f64 = 11.194_559;
/// The flag that leaves a fit one free parameter.
pub const ONE_FREE: &str = "--fix=alpha1,alpha2,beta0,beta1,beta2";

/// One of the logs that are easy to misread.
pub fn fault(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/logs/faults/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn ionprod() -> Command {
    Command::new(env!("CARGO_BIN_EXE_ionprod"))
}

/// The command, in so many MiB of address space.
#[cfg(target_os = "linux")]
pub fn ionprod_within(mebibytes: u32) -> Command {
    let script = format!("ulimit -v {} && exec \"$0\" \"$@\"", mebibytes << 10);
    let mut shell = Command::new("sh");
    shell.args(["-c", &script]).arg(ionprod().get_program());
    shell
}

pub struct Run {
    pub out: Vec<u8>,
    pub errors: String,
}

/// Runs a command with a pipe as its input. It must end with `code`.
#[track_caller]
pub fn run(command: &mut Command, input: &[u8], code: i32) -> Run {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A command that refuses its input may close the pipe early.
        scope.spawn(move || pipe.write_all(input).is_ok());
        child.wait_with_output().unwrap()
    });
    let errors = String::from_utf8(output.stderr).unwrap();
    let start = String::from_utf8_lossy(&input[..input.len().min(400)]);
    assert_eq!(output.status.code(), Some(code), "{command:?}\n{start}\n{errors}");
    Run { out: output.stdout, errors }
}

#[track_caller]
pub fn run_on<'a>(words: impl IntoIterator<Item = &'a str>, input: &[u8], code: i32) -> Run {
    run(ionprod().args(words), input, code)
}

#[track_caller]
pub fn batch(input: impl AsRef<[u8]>, words: &[&str], code: i32) -> Run {
    run(ionprod().args(["batch", "-"]).args(words), input.as_ref(), code)
}

/// Runs `batch` on a file with `--results-only`.
#[track_caller]
pub fn results(input: impl AsRef<[u8]>, words: &[&str], code: i32) -> Run {
    batch(input, &[words, &["--results-only"]].concat(), code)
}

/// The command must stop before it writes anything, and say each of these things.
#[track_caller]
pub fn assert_stops(input: impl AsRef<[u8]>, words: &[&str], said: &[&str]) {
    let run = batch(input, words, 2);
    assert_eq!(run.text(), "");
    run.assert_says(said);
}

#[track_caller]
pub fn assert_near(found: f64, right: f64, tolerance: f64) {
    assert!((found - right).abs() <= tolerance, "{found} for {right}");
}

impl Run {
    pub fn text(&self) -> &str {
        str::from_utf8(&self.out).unwrap()
    }

    /// A column of plain CSV.
    #[track_caller]
    pub fn column(&self, title: &str) -> Vec<String> {
        let mut reader = csv::Reader::from_reader(&self.out[..]);
        let index = reader.headers().unwrap().iter().position(|own| own == title).expect(title);
        reader.records().map(|row| row.unwrap()[index].to_owned()).collect()
    }

    /// Each status up to its colon.
    pub fn status_words(&self) -> Vec<String> {
        self.column("status").iter().map(|it| it.split(':').next().unwrap().into()).collect()
    }

    /// A column's cells that are not empty.
    #[track_caller]
    pub fn numbers(&self, title: &str) -> Vec<f64> {
        let cells = self.column(title).into_iter().filter(|cell| !cell.is_empty());
        cells.map(|cell| cell.parse().unwrap()).collect()
    }

    #[track_caller]
    pub fn assert_column(&self, title: &str, right: &[f64]) -> &Self {
        let found = self.numbers(title);
        let is_near = |(found, right): (&f64, &f64)| (found - right).abs() <= 6e-7;
        let is_right = found.len() == right.len() && found.iter().zip(right).all(is_near);
        assert!(is_right, "{title}: {found:?} for {right:?}\n{}", self.errors);
        self
    }

    /// The results must be those of the samples' five states.
    #[track_caller]
    pub fn assert_right(&self) -> &Self {
        self.assert_column("pkw", &RIGHT.map(|row| row[0]))
            .assert_column("ph", &RIGHT.map(|row| row[1]))
    }

    /// The same for the historian's log, where the row that has a bad amount has its pKw.
    #[track_caller]
    pub fn assert_right_for_historian(&self) -> &Self {
        let mut pkw = RIGHT.map(|row| row[0]).to_vec();
        pkw.insert(2, 11.240_200);
        self.assert_column("pkw", &pkw).assert_column("ph", &RIGHT.map(|row| row[1]))
    }

    #[track_caller]
    pub fn assert_says(&self, things: &[&str]) -> &Self {
        for thing in things {
            assert!(self.errors.contains(thing), "no \"{thing}\" in: {}", self.errors);
        }
        self
    }
}

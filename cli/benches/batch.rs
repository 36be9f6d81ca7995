//! `ionprod batch` on made-up logs, beside the csv crate merely copying them. The command runs
//! under a limit on its address space, and the benchmark fails if that is not enough.
//!
//! `cargo bench --bench batch -- ROWS` takes another length than five million rows.

use std::error::Error;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

type Outcome<T> = Result<T, Box<dyn Error>>;

const ADDRESS_SPACE_MIB: usize = 90;
const ROUNDS: usize = 3;

/// The columns of a log after its state.
#[derive(Clone, Copy)]
enum Log {
    Water,
    /// Boron and lithium in every row.
    Coolant,
    /// The same, with semicolons and decimal commas.
    German,
    /// Boron and lithium once a day, and chloride that is below its limit.
    Daily,
    /// Conductivity, cation conductivity and pH.
    Readings,
    /// Those, degassed conductivity and sodium.
    Degassed,
}

/// What is timed: its name, its log, and the flags.
const CASES: [(&str, Log, &[&str]); 7] = [
    ("pKw", Log::Water, &[]),
    ("pKw and pH", Log::Coolant, &[]),
    ("pKw and pH, `--results-only`", Log::Coolant, &["--results-only"]),
    ("pKw and pH, semicolons and decimal commas", Log::German, &[]),
    (
        "daily samples, `--hold --below-limit half --plot`",
        Log::Daily,
        &["--hold", "--below-limit=half", "--plot=log.svg"],
    ),
    ("`--infer NH3` from SC and CC, with a measured pH", Log::Readings, &["--infer=NH3"]),
    ("the same with DCC and sodium", Log::Degassed, &["--infer=NH3"]),
];

impl Log {
    fn separator(self) -> u8 {
        if matches!(self, Self::German) { b';' } else { b',' }
    }

    /// Each column's heading, its least and greatest value, and its decimals.
    fn columns(self) -> Vec<(&'static str, f64, f64, usize)> {
        let state = [("temperature [C]", 280.0, 325.0, 2), ("pressure [bar]", 150.0, 158.0, 1)];
        let coolant = [("boron [ppm]", 0.0, 1800.0, 1), ("lithium [ppm]", 0.2, 3.5, 2)];
        let readings = [
            ("SC [uS/cm]", 4.0, 15.0, 2),
            ("CC [uS/cm]", 0.2, 0.6, 2),
            ("pH", 9.0, 9.8, 2),
            ("DCC [uS/cm]", 0.06, 0.2, 2),
            ("Na [ppb]", 0.0, 3.0, 1),
        ];
        let more: &[_] = match self {
            Self::Water => &[],
            Self::Coolant | Self::German | Self::Daily => &coolant,
            Self::Readings => &readings[..3],
            Self::Degassed => &readings,
        };
        [&state, more].concat()
    }

    /// Every row is different.
    fn write(self, path: &Path, rows: usize) -> io::Result<()> {
        let mut file = BufWriter::new(File::create(path)?);
        let mut write = |line: String, chloride: &str| match self {
            Self::German => writeln!(file, "{}", line.replace(',', ";").replace('.', ",")),
            Self::Daily => writeln!(file, "{line},{chloride}"),
            _ => writeln!(file, "{line}"),
        };
        let (columns, mut random) = (self.columns(), fastrand::Rng::with_seed(15));
        write(
            columns.iter().fold("time".into(), |line, column| line + "," + column.0),
            "Cl [ppb]",
        )?;
        for row in 0..rows {
            let is_sampled = !matches!(self, Self::Daily) || row % 1440 == 0;
            let mut line = format!("2025-01-06 {:02}:{:02}", row / 60 % 24, row % 60);
            for (k, &(_, low, high, decimals)) in columns.iter().enumerate() {
                line.push(',');
                if k < 2 || is_sampled {
                    line += &format!("{:.decimals$}", low + (high - low) * random.f64());
                }
            }
            write(line, "<2")?;
        }
        file.flush()
    }
}

/// Counts the lines that are written to it.
struct Lines(usize);

impl Write for Lines {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0 += bytes.iter().filter(|&&byte| byte == b'\n').count();
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The lines that the command writes to a pipe.
fn batch(path: &Path, flags: &[&str]) -> Outcome<usize> {
    let script = format!("ulimit -v {} && exec \"$@\"", ADDRESS_SPACE_MIB << 10);
    let mut command = Command::new("sh");
    command
        .args(["-c", &script, "sh", env!("CARGO_BIN_EXE_ionprod"), "batch"])
        .current_dir(path.parent().ok_or("no folder")?)
        .arg(path)
        .args(flags);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let mut lines = Lines(0);
    io::copy(child.stdout.as_mut().ok_or("no pipe")?, &mut lines)?;
    let output = child.wait_with_output()?;
    // A few rows of readings are ambiguous, and the caller checks that every row was written.
    let may_refuse = flags.iter().any(|flag| flag.starts_with("--infer"));
    if output.status.success() || may_refuse && output.status.code() == Some(1) {
        Ok(lines.0)
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into())
    }
}

/// The lines that the csv crate writes, as it reads each record and writes it again.
fn copy(path: &Path, separator: u8) -> Outcome<usize> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).from_path(path)?;
    let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(Lines(0));
    let mut record = csv::ByteRecord::new();
    while reader.read_byte_record(&mut record)? {
        writer.write_byte_record(&record)?;
    }
    writer.flush()?;
    Ok(writer.get_ref().0)
}

/// The best time of some work, which must give a header and every row.
fn seconds(rows: usize, work: impl Fn() -> Outcome<usize>) -> Outcome<f64> {
    (0..ROUNDS).try_fold(f64::INFINITY, |best, _| {
        let start = Instant::now();
        match work()? {
            lines if lines == rows + 1 => Ok(best.min(start.elapsed().as_secs_f64())),
            lines => Err(format!("{lines} lines came of {rows} rows").into()),
        }
    })
}

fn main() -> Outcome<()> {
    let rows = std::env::args().find_map(|word| word.parse().ok()).unwrap_or(5_000_000);
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let path = folder.path().join("log.csv");
    println!("`ionprod batch` on {rows} rows, within {ADDRESS_SPACE_MIB} MiB of address space:\n");
    println!(
        "| results | million rows/s | csv copying, million rows/s | time over csv's | time over that of a tenth of the rows |"
    );
    println!("| --- | --- | --- | --- | --- |");
    for (name, log, flags) in CASES {
        let time = |rows| {
            log.write(&path, rows)?;
            seconds(rows, || batch(&path, flags))
        };
        let (tenth, own) = (time(rows / 10)?, time(rows)?);
        let peer = seconds(rows, || copy(&path, log.separator()))?;
        let [own_rate, peer_rate] = [own, peer].map(|seconds| rows as f64 / seconds / 1e6);
        println!(
            "| {name} | {own_rate:.2} | {peer_rate:.2} | {:.1} | {:.1} |",
            own / peer,
            own / tenth
        );
    }
    Ok(())
}

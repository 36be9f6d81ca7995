//! The file of `batch` or `fit`: its flags, and opening it.

use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ionprod_core::{Model, SolutionProperty};
use ionprod_query::Role;
use ionprod_reader::{
    Encoding, Error, Filter, Layout, Log, Mapping, Mark, Meaning, Settings, encoding_named,
};
use ionprod_units::{ChemicalAmount, Label};
use same_file::Handle;

use super::inputs::{Inputs, Origin};
use super::progress::Progress;
use crate::failure::{Failure, warn};
use crate::flags::{ReadingFlags, StateFlags};
use crate::words::axis::Axis;
use crate::words::names::name;
use crate::words::typed::{Form, Typed};

#[derive(clap::Args)]
pub struct Source {
    /// A CSV, a text file with tabs or blanks, or an .xlsx; - is standard input
    #[arg(value_name = "FILE")]
    path: PathBuf,
    #[command(flatten)]
    state: StateFlags,
    /// What a column holds, as in "T1=temperature C", "#3=boron", "AT-1=SC" or "O2=ignore". The unit is
    /// optional where the file has one
    #[arg(short, long = "column", value_name = "NAME=MEANING [UNIT]")]
    columns: Vec<Mapping>,
    /// Go on past columns that are not used, even if they could change the results
    #[arg(long)]
    ignore_unused: bool,
    /// Use only the rows that have this cell, as in "Sample point=Unit 1". Repeat it for another
    /// column, or for another value
    #[arg(long = "where", value_name = "NAME=VALUE")]
    filters: Vec<Filter>,
    /// The decimal mark, where numbers such as 1,450 read two ways
    #[arg(long, value_name = "MARK", ignore_case = true, value_parser = marks())]
    decimal: Option<Mark>,
    /// The file's encoding, where it is misjudged: windows-1250, shift_jis, utf-16le...
    #[arg(long, value_name = "NAME", value_parser = encoding_named)]
    encoding: Option<&'static Encoding>,
    /// The sheet of a workbook [default: the first that has the columns and numbers in them]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

fn marks() -> impl TypedValueParser<Value = Mark> {
    PossibleValuesParser::new(["point", "comma"])
        .map(|word| if word.eq_ignore_ascii_case("point") { Mark::Point } else { Mark::Comma })
}

/// What a command wants of its file.
#[derive(Default)]
pub struct Job<'a> {
    /// The further properties of each row.
    pub asked: &'a [SolutionProperty],
    /// What the file's readings are to give, if they are used.
    pub base: Option<Label>,
    pub readings: ReadingFlags,
    /// Whether rows will go to standard output while it is read.
    pub prints_rows: bool,
    /// The reader's settings that are the command's own, and not those of a [`Source`].
    pub settings: Settings,
}

/// A file whose columns are known.
pub struct Opened {
    pub log: Log<'static>,
    pub inputs: Inputs,
    /// The progress bar, which is wiped when it is dropped.
    pub progress: Progress,
}

impl Source {
    /// The words that give what is constant.
    pub fn words(&self) -> &[String] {
        &self.state.words
    }

    fn is_standard_input(&self) -> bool {
        self.path.as_os_str() == "-"
    }

    /// Whether a path leads to the file that is read. A pipe is never opened to find out.
    pub fn is_at(&self, path: &Path) -> bool {
        path.is_file() && Handle::from_path(path).is_ok_and(|file| self.is(&file))
    }

    /// Whether an open file is the regular file that is read.
    pub fn is(&self, file: &Handle) -> bool {
        file.as_file().metadata().is_ok_and(|data| data.is_file())
            && (self.is_standard_input() || self.path.is_file())
            && self.handle().and_then(Handle::from_file).is_ok_and(|own| own == *file)
    }

    /// A new handle to the file, or to standard input.
    fn handle(&self) -> io::Result<fs::File> {
        #[cfg(unix)]
        let standard_input = || std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned();
        #[cfg(windows)]
        let standard_input =
            || std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned();
        if self.is_standard_input() {
            standard_input().map(Into::into)
        } else {
            fs::File::open(&self.path)
        }
    }

    /// Opens the file, and says on standard error which of its columns are used.
    pub fn open(&self, model: Model, job: Job) -> Result<Opened, Failure> {
        let (impurity, sample) = (job.readings.impurity, job.readings.sample());
        let has_sample =
            sample.is_some() || self.columns.iter().any(Mapping::is_sample_temperature);
        let form = if job.base.is_some() { Form::Readings { has_sample } } else { Form::Single };
        let mut axes = Typed::parse(&self.state.words, form, job.base)?.axes;
        axes.extend(sample);
        axes.iter().try_for_each(|axis| check_constant(axis, &job))?;
        let words = axes.iter().map(|axis| (axis.role, Origin::Word(axis.at(0)))).collect();
        let inferred = job.base.map(|(base, _)| base).into_iter().chain(impurity);
        let settings = Settings {
            mappings: self.columns.clone(),
            filters: self.filters.clone(),
            ignores_unused: self.ignore_unused,
            asks_for_ph: job.asked.iter().any(|it| !matches!(it, SolutionProperty::Solvent(_))),
            constants: axes.iter().map(|axis| meaning(axis.role)).collect(),
            inferred: inferred.map(Meaning::Amount).collect(),
            saturated: self.state.saturated,
            mark: self.decimal,
            encoding: self.encoding,
            sheet: self.sheet.clone(),
            ..job.settings
        };
        let handle = self.handle().map_err(|error| self.failure(error.into()))?;
        let (progress, source) = Progress::watch(handle, job.prints_rows);
        let log = Log::open(source, &settings).map_err(|error| self.failure(error))?;
        progress.aside(|| {
            let Layout { header, columns, others, notes, .. } = &log.layout;
            let used: Vec<_> = columns.iter().map(ToString::to_string).collect();
            let sheet =
                log.sheet.as_ref().map_or(String::new(), |sheet| format!(" of sheet \"{sheet}\""));
            let line = match header.line.number {
                0 => "no header".into(),
                line => format!("line {line}"),
            };
            let but = if others.is_empty() { "" } else { ", but not " };
            let others = header.some_of(others, "or");
            warn(format_args!("using {} ({line}{sheet}){but}{others}", used.join(", ")));
            notes.iter().for_each(warn);
        });
        let (readings, options) = (job.base.zip(Some(impurity)), self.state.options(model));
        let inputs = Inputs::new(&log, words, readings, job.asked, self.state.saturated, options)?;
        Ok(Opened { log, inputs, progress })
    }

    /// What a reader's error means for the command.
    pub fn failure(&self, error: Error) -> Failure {
        let name = if self.is_standard_input() {
            "standard input".into()
        } else {
            self.path.to_string_lossy()
        };
        match error {
            Error::Scratch(_) => Failure::Output(io::Error::other(error)),
            error => Failure::Usage(format!("{name}: {error}")),
        }
    }
}

/// What a word beside the file fixes for all its rows.
fn meaning(role: Role) -> Meaning {
    match role {
        Role::State(unit) => Meaning::Quantity(unit.quantity),
        Role::Amount(chemical, _) => Meaning::Amount(chemical),
        Role::Target(property, _) => Meaning::Reading(property).in_form(false),
        Role::SampleTemperature(_) => Meaning::SampleTemperature,
        Role::Quality(_) => Meaning::Quality,
        Role::Constant(_) => Meaning::Pkw,
    }
}

/// Refuses a word that a file cannot take.
fn check_constant(axis: &Axis, job: &Job) -> Result<(), String> {
    Err(match axis.role {
        Role::Target(..) if job.base.is_none() => {
            "a file takes no dose: use `ionprod dose` or `ionprod table dose`".into()
        }
        role if axis.count() > 1.0 => {
            format!("give one {} for all rows, or a column of them", name(role))
        }
        Role::Quality(_) if job.settings.measurements => {
            "a fit is of pure water: take out the quality".into()
        }
        Role::Amount(..) if job.settings.measurements => {
            "a fit is of pure water: take out the solutes".into()
        }
        Role::Amount(chemical, measure) => {
            match (ChemicalAmount { chemical, value: axis.at(0), measure }).check() {
                Ok(()) => return Ok(()),
                Err(mistake) => mistake.to_string(),
            }
        }
        _ => return Ok(()),
    })
}

/// Says what was passed over in a file that has been read.
pub fn note_lines(log: &Log) {
    log.notes_on_lines().for_each(warn);
}

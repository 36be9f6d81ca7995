//! An output file that takes the place of an old one only once it is whole.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::source::Source;
use crate::failure::Failure;

/// Refuses to overwrite a workbook, or the `spared` input, which the output does not hold in full.
pub fn check_target(path: &Path, spared: Option<&Source>) -> Result<(), Failure> {
    let is = |kind| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(kind));
    let problem = if ["xlsx", "xlsm", "xls", "ods"].into_iter().any(is) {
        "the output is CSV, not a workbook: give -o a name that ends in .csv"
    } else if spared.is_some_and(|input| input.is_at(path)) {
        "the output would replace the input without holding all of it: give -o another name"
    } else {
        return Ok(());
    };
    Err(Failure::Usage(format!("{}: {problem}", path.display())))
}

/// A new file beside its target. Dropped unfinished, it is removed.
pub struct Replacement {
    file: File,
    /// `None` for a device or a pipe, which is written directly.
    temporary: Option<TempPath>,
    target: PathBuf,
}

/// Puts a path before the message of an error.
fn with_path(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}

impl Replacement {
    pub fn new(path: &Path) -> io::Result<Self> {
        Self::create(path).map_err(with_path(path))
    }

    fn create(path: &Path) -> io::Result<Self> {
        // Opening it for writing changes nothing, but fails if the file is protected or open in Excel.
        let old = match OpenOptions::new().write(true).open(path) {
            Ok(file) if !file.metadata().is_ok_and(|data| data.is_file()) => {
                return Ok(Self { file, temporary: None, target: path.into() });
            }
            Ok(file) => Some(file.metadata()?.permissions()),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        // A link is followed, so that its target is replaced and the link is kept.
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(&target);
        let mut builder = tempfile::Builder::new();
        let new = builder
            .prefix("ionprod-")
            .suffix(".part")
            .make_in(folder, |path| File::create_new(path))?;
        let (file, temporary) = new.into_parts();
        if let Some(permissions) = old {
            // This may fail, as some shared drives have no permissions to set.
            let _ = file.set_permissions(permissions);
        }
        Ok(Self { file, temporary: Some(temporary), target })
    }

    /// Puts the file in its place, once the disk has all of it.
    pub fn finish(self) -> io::Result<()> {
        let Self { file, temporary: Some(temporary), target } = self else { return Ok(()) };
        file.sync_all().map_err(with_path(&target))?;
        drop(file);
        temporary.persist(&target).map_err(|failed| with_path(&target)(failed.error))
    }
}

impl Write for Replacement {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes).map_err(with_path(&self.target))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

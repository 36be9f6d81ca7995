//! A progress bar that follows the reading of a file.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Seek, SeekFrom};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A run that ends sooner shows no bar.
const DELAY: Duration = Duration::from_millis(500);

/// The bar, which is wiped when this is dropped.
pub struct Progress(ProgressBar);

/// A file that moves the progress bar as it is read.
pub struct Watched {
    file: File,
    /// Whether seeking works. On Windows a seek in a pipe succeeds, but does nothing.
    is_regular: bool,
    bar: ProgressBar,
    is_waiting: bool,
}

impl Progress {
    /// The bar is shown only on a terminal, and not among rows that are printed there.
    pub fn watch(file: File, prints_rows: bool) -> (Self, Watched) {
        let length = file.metadata().ok().filter(|data| data.is_file()).map(|data| data.len());
        let template = match length {
            Some(_) => "{wide_bar} {percent:>3} %, {eta} left",
            None => "{spinner} {bytes} read in {elapsed}",
        };
        let style = ProgressStyle::with_template(template).expect("the template is sound");
        let bar =
            ProgressBar::with_draw_target(length, ProgressDrawTarget::hidden()).with_style(style);
        let is_waiting = io::stderr().is_terminal() && !(prints_rows && io::stdout().is_terminal());
        (Self(bar.clone()), Watched { file, is_regular: length.is_some(), bar, is_waiting })
    }

    /// Hides the bar while `print` writes to standard error.
    pub fn aside(&self, print: impl FnOnce()) {
        self.0.suspend(print);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}

impl Read for Watched {
    fn read(&mut self, to: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(to)?;
        if self.is_waiting && self.bar.elapsed() > DELAY {
            self.is_waiting = false;
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.inc(count as u64);
        Ok(count)
    }
}

impl Seek for Watched {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        if !self.is_regular {
            return Err(io::ErrorKind::NotSeekable.into());
        }
        self.file.seek(to).inspect(|&position| self.bar.set_position(position))
    }
}

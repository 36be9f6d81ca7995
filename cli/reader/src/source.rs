//! From a file of any kind to bytes that can be split into rows.

use std::io::{Cursor, Read, Seek};

use encoding_rs::UTF_8;

use crate::encoding::{self, FromUtf16, is_utf16};
use crate::header::{Header, SEPARATORS, declared_separator};
use crate::rows::Window;
use crate::spelling::{same_name, tidy};
use crate::workbook::{self, Workbook};
use crate::{Error, Log, Settings};

/// The first bytes, which tell a file's kind.
const START_BYTES: u64 = 1024;

impl<'a> Log<'a> {
    /// Reads the start of a file, and finds its form and its columns.
    ///
    /// The source may be a pipe, whose every seek fails.
    pub fn open(mut source: impl Read + Seek + 'a, settings: &Settings) -> Result<Self, Error> {
        let mut start = Vec::new();
        source.by_ref().take(START_BYTES).read_to_end(&mut start)?;
        if workbook::is_workbook(&start)? {
            return match source.stream_position() {
                Ok(at) if at == start.len() as u64 => Self::from_workbook(source, settings),
                _ => Self::from_workbook(
                    workbook::spool(Cursor::new(start).chain(source))?,
                    settings,
                ),
            };
        }
        if settings.sheet.is_some() {
            return Err(Error::Format("it is no .xlsx, so leave out --sheet".into()));
        }
        let known = encoding::evident(&start)?.or(settings.encoding);
        let source = Cursor::new(start).chain(source);
        let utf16 = known.filter(|known| is_utf16(known));
        let window = Window::new(match utf16 {
            Some(encoding) => Box::new(FromUtf16::buffered(source, encoding)) as Box<dyn Read>,
            None => Box::new(source),
        })?;
        let encodings = match known {
            Some(known) => vec![known.output_encoding()],
            None => encoding::candidates(window.bytes()),
        };
        let declared = declared_separator(window.bytes()).map(|separator| [separator]);
        let separators = declared.as_ref().map_or(SEPARATORS, |declared| declared);
        let header = Header::find(&window, &encodings, separators, settings)?;
        let mut log = Self::new(window, header, settings, None)?;
        log.form.encoding = utf16.unwrap_or(log.form.encoding);
        Ok(log)
    }

    /// The sheet that was named, or else the first that has the columns.
    fn from_workbook(source: impl Read + Seek, settings: &Settings) -> Result<Self, Error> {
        let mut workbook = Workbook::open(source)?;
        let sheets = workbook.sheets();
        let listed = format!("\"{}\"", sheets.join("\", \""));
        let is_wanted = |sheet: &&String| {
            settings.sheet.as_ref().is_none_or(|wanted| same_name(&tidy(wanted), &tidy(sheet)))
        };
        let exact = sheets.iter().filter(|&sheet| settings.sheet.as_ref() == Some(sheet));
        let exact: Vec<_> = exact.collect();
        let wanted =
            if exact.is_empty() { sheets.iter().filter(is_wanted).collect() } else { exact };
        let mut first_miss = None;
        for sheet in wanted {
            let window = Window::new(Box::new(workbook.csv(sheet)?) as Box<dyn Read>)?;
            let log = Header::find(&window, &[UTF_8], b",", settings)
                .and_then(|header| Self::new(window, header, settings, Some(sheet.clone())));
            match log {
                Err(Error::NoHeader(miss)) => {
                    first_miss.get_or_insert(format!("sheet \"{sheet}\": {miss}"));
                }
                Ok(mut log) if sheets.len() > 1 && settings.sheet.is_none() => {
                    log.warnings
                        .push(format!("only one of the sheets {listed} is read: --sheet chooses"));
                    return Ok(log);
                }
                log => return log,
            }
        }
        Err(Error::NoHeader(first_miss.unwrap_or(format!("no such sheet: it has {listed}"))))
    }
}

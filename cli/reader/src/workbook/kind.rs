//! Telling an .xlsx from the other files that people take for one, by content alone.

use crate::Error;

/// What a zip that is no workbook may be.
pub const OTHER_ZIP: &str = "a zip, such as an .xlsb, an .ods, a file of Numbers or an archive";

pub fn not_read(format: &str) -> Error {
    Error::Format(format!("it is {format}, which is not read: save its table as .xlsx or CSV"))
}

/// Whether a file that begins so is a workbook. Kinds that are not read are refused.
pub fn is_workbook(start: &[u8]) -> Result<bool, Error> {
    // Keeping only printable ASCII drops byte order marks, blanks and the zeros of UTF-16.
    let printable = start.iter().filter(|byte| byte.is_ascii_graphic());
    let text: String = printable.map(|byte| char::from(byte.to_ascii_lowercase())).collect();
    let is_markup =
        ["<?xml", "<!doctype", "<html", "<table", "mime-"].map(|it| text.starts_with(it));
    Err(not_read(match start {
        [b'P', b'K', 3, 4, ..] => return Ok(true),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => "an .xls or a workbook with a password",
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "text in UTF-32",
        [0x1f, 0x8b, ..] => "packed with gzip",
        // Preformatted text in a page may be a log, with the tags as its title.
        _ if is_markup.contains(&true) && !text.contains("<pre") => "HTML or XML, such as .fods",
        _ => return Ok(false),
    }))
}

//! From a file of any format to its tables.

use std::path::Path;

use super::table::Table;
use super::{delimited, workbook};
use crate::diagnostic::Diagnostic;
use crate::files::{self, text};

impl Table {
    /// A CSV or TSV file's one table, or the sheets of an xlsx file that have cells. There is at
    /// least one.
    pub fn load(path: &Path) -> Result<Vec<Self>, Diagnostic> {
        Self::from_bytes(&files::read_bytes(path).map_err(Diagnostic::error)?)
    }

    /// As [`load`](Self::load) does. The contents tell the format, whatever the file's name.
    pub fn from_bytes(bytes: &[u8]) -> Result<Vec<Self>, Diagnostic> {
        if bytes.starts_with(b"PK\x03\x04") {
            return workbook::read(bytes);
        } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(Diagnostic::error(
                "it is an old Excel file or has a password: save it as xlsx or CSV, with no password",
            ));
        }
        let decoded = text::decode(bytes).map_err(Diagnostic::error)?;
        let mut table = Self::from_text(&decoded.text)?;
        table
            .warnings
            .extend(decoded.warning.map(Diagnostic::warning));
        Ok(vec![table])
    }

    /// Pasted cells, or the text of a file.
    pub fn from_text(text: &str) -> Result<Self, Diagnostic> {
        if text.len() > files::MAX_FILE_BYTES {
            return Err(Diagnostic::error(files::Error::TooLarge));
        }
        delimited::read(text, None)
    }
}

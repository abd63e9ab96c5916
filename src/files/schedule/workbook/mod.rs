//! The sheets of a workbook. Those of an xlsx file can be read a row at a time, and never kept.

mod formats;
mod grid;
mod ods;
mod xls;
mod xlsx;

use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::ops::ControlFlow;

use calamine::DataRef;
use zip::ZipArchive;

use super::limits::MAX_UNPACKED_BYTES;
use super::table::{Cell, Row, Table};
use crate::diagnostic::Diagnostic;
use crate::files::{self, excerpt};
use crate::progress::Progress;

type Archive<'a> = ZipArchive<Watched<'a>>;
/// Takes a row, and says whether it wants more.
pub type Visit<'v> = dyn FnMut(&Row) -> Result<ControlFlow<()>, Diagnostic> + 'v;

const NOT_CALCULATED: &str =
    "a formula with no saved result: open the file in a spreadsheet program and save it";
const A_DATE: &str =
    "a date or a time, as a spreadsheet makes of 1/2 or 12-6: type it again as text";

const XLS_START: &[u8] = b"\xd0\xcf\x11\xe0";

/// Whether a file begins as xlsx, xls and ods files do.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(XLS_START) || bytes.starts_with(b"PK\x03\x04")
}

pub enum Workbook<'a> {
    Streamed(Box<xlsx::Sheets<'a>>),
    Loaded(Vec<Table>),
}

impl<'a> Workbook<'a> {
    /// None if the bytes are not those of an xlsx, xls or ods file.
    pub fn open(bytes: &'a [u8], progress: &'a Progress) -> Result<Option<Self>, Diagnostic> {
        if bytes.starts_with(XLS_START) {
            return xls::read(bytes).map(|tables| Some(Self::Loaded(tables)));
        } else if !is_workbook(bytes) {
            return Ok(None);
        }
        // Once to measure it, and once to read it.
        progress.start(2 * bytes.len());
        let watched = || Watched {
            bytes: Cursor::new(bytes),
            progress,
        };
        let mut archive = ZipArchive::new(watched()).map_err(unreadable)?;
        check_unpacked_size(&mut archive, MAX_UNPACKED_BYTES)?;
        Ok(Some(match archive.index_for_name("content.xml") {
            Some(index) => Self::Loaded(ods::read(archive.by_index(index).map_err(unreadable)?)?),
            None => Self::Streamed(Box::new(xlsx::Sheets::open(watched(), &mut archive)?)),
        }))
    }

    pub fn sheet_names(&self) -> Vec<String> {
        match self {
            Self::Streamed(sheets) => sheets.names(),
            Self::Loaded(tables) => tables.iter().map(|table| table.name.clone()).collect(),
        }
    }

    /// Whether it has no sheet, of cells or of a chart, but this one.
    pub(super) fn holds_only(&self, sheet: &str) -> bool {
        match self {
            Self::Streamed(sheets) => sheets.holds_only(sheet),
            Self::Loaded(tables) => tables.iter().all(|table| table.name == sheet),
        }
    }

    pub fn is_hidden(&self, sheet: &str) -> bool {
        match self {
            Self::Streamed(sheets) => sheets.is_hidden(sheet),
            Self::Loaded(tables) => tables
                .iter()
                .any(|table| table.name == sheet && table.is_hidden),
        }
    }

    pub fn scan(&mut self, sheet: &str, visit: &mut Visit<'_>) -> Result<(), Diagnostic> {
        let tables = match self {
            Self::Streamed(sheets) => return sheets.scan(sheet, &mut |row| visit(row)),
            Self::Loaded(tables) => tables,
        };
        for table in tables.iter().filter(|table| table.name == sheet) {
            for row in &table.rows {
                if visit(row)?.is_break() {
                    break;
                }
            }
        }
        Ok(())
    }

    /// The sheets that have cells. There is at least one.
    pub fn into_tables(self) -> Result<Vec<Table>, Diagnostic> {
        let mut tables = match self {
            Self::Streamed(sheets) => sheets.into_tables()?,
            Self::Loaded(tables) => tables,
        };
        tables.retain(|table| !table.rows.is_empty() || table.refusal.is_some());
        if tables.is_empty() {
            return Err(Diagnostic::error(files::Error::Empty));
        }
        Ok(tables)
    }
}

/// A file whose reading shows as progress, and can be cancelled.
pub struct Watched<'a> {
    bytes: Cursor<&'a [u8]>,
    progress: &'a Progress,
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.progress.advance(count).map_err(io::Error::other)?;
        Ok(count)
    }
}

impl Seek for Watched<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(to)
    }
}

fn unreadable(cause: impl ToString) -> Diagnostic {
    let cause = excerpt(&cause.to_string(), 200);
    Diagnostic::error(format!(
        "it is damaged or is not an xlsx, xls or ods workbook ({cause}): save it as xlsx or CSV"
    ))
}

fn unusable(why: &str) -> Option<Cell> {
    Some(Cell::Unusable(why.into()))
}

fn error_value(error: &str) -> Option<Cell> {
    unusable(&format!("the error value {}", excerpt(error, 20)))
}

/// The cell, and the length of its text before it is trimmed.
fn cell_of(value: &DataRef<'_>) -> (Option<Cell>, usize) {
    let text = |text: &str| (Cell::from_text(text), text.len());
    let cell = match value {
        DataRef::String(inline) => return text(inline),
        DataRef::SharedString(shared) => return text(shared),
        DataRef::Empty => None,
        DataRef::Float(number) => Some(Cell::Number(*number)),
        DataRef::Int(number) => Some(Cell::Number(*number as f64)),
        DataRef::Bool(flag) => Cell::from_text(if *flag { "TRUE" } else { "FALSE" }),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
            unusable(A_DATE)
        }
        DataRef::Error(error) => error_value(&error.to_string()),
    };
    (cell, 0)
}

/// Unpacks everything once and keeps nothing, since the sizes that an archive declares may lie.
pub(super) fn check_unpacked_size(
    archive: &mut ZipArchive<impl Read + Seek>,
    limit: u64,
) -> Result<(), Diagnostic> {
    let mut room = limit;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let size = match part.size() {
            declared if declared > room => declared,
            _ => io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(unreadable)?,
        };
        room = room.checked_sub(size).ok_or_else(|| {
            let megabytes = limit / 1_000_000;
            format!("it unpacks to more than the limit of {megabytes} MB")
        })?;
    }
    Ok(())
}

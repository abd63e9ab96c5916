//! Excel's workbooks up to 2003.

use std::io::{Cursor, Read};

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsOptions};

use super::grid::Grid;
use super::{A_DATE, cell_of, unreadable, unusable};
use crate::diagnostic::Diagnostic;
use crate::files::MAX_FILE_BYTES;
use crate::files::schedule::limits::MAX_CELLS;
use crate::files::schedule::table::{Table, Tally};

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Table>, Diagnostic> {
    check_shared_text(&stream(bytes)?)?;
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS;
    // The library can panic on a damaged record.
    let opened = std::panic::catch_unwind(|| Xls::new_with_options(Cursor::new(bytes), options));
    let mut workbook = opened
        .map_err(|_| unreadable("a record is cut short"))?
        .map_err(unreadable)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
    let (mut tables, mut tally) = (Vec::new(), Tally::default());
    for sheet in sheets {
        let range = workbook.worksheet_range(&sheet.name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut grid = Grid::default();
        for (row, column, value) in range.used_cells() {
            let (cell, text_bytes) = match value {
                Data::Empty => continue,
                Data::String(text) => cell_of(&DataRef::SharedString(text)),
                Data::Float(number) => cell_of(&DataRef::Float(*number)),
                Data::Int(number) => cell_of(&DataRef::Int(*number)),
                Data::Bool(flag) => cell_of(&DataRef::Bool(*flag)),
                Data::Error(error) => cell_of(&DataRef::Error(error.clone())),
                Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => {
                    (unusable(A_DATE), 0)
                }
            };
            let number = top as usize + row + 1;
            tally.add(number, text_bytes)?;
            if let Some(cell) = cell {
                grid.put(number, left as usize + column, cell);
            }
        }
        let merges = workbook
            .merge_cells_by_sheet_name(&sheet.name)
            .map_err(unreadable)?;
        tables.push(Table {
            is_hidden: sheet.visible != SheetVisible::Visible,
            ..grid.into_table(sheet.name, &merges, &mut tally)?
        });
    }
    Ok(tables)
}

fn stream(bytes: &[u8]) -> Result<Vec<u8>, Diagnostic> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(unreadable)?;
    if file.exists("EncryptedPackage") {
        return Err("it has a password: save it without one".into());
    }
    let name = if file.exists("Workbook") {
        "Workbook"
    } else {
        "Book"
    };
    let mut stream = Vec::new();
    let opened = file.open_stream(name).map_err(unreadable)?;
    opened
        .take(MAX_FILE_BYTES as u64)
        .read_to_end(&mut stream)
        .map_err(unreadable)?;
    Ok(stream)
}

/// The library copies a shared text into each cell that uses it, so the sum is taken first.
/// The records are those of Microsoft's MS-XLS.
fn check_shared_text(mut stream: &[u8]) -> Result<(), Diagnostic> {
    const SHARED_TEXTS: usize = 0xfc;
    const CONTINUATION: usize = 0x3c;
    const TEXT_CELL: usize = 0xfd;
    let (mut parts, mut cells, mut is_in_texts) = (Vec::new(), Vec::new(), false);
    while let Some((head, rest)) = stream.split_at_checked(4) {
        let (kind, length) = (number(&head[..2]), number(&head[2..]));
        let (record, rest) = rest.split_at(length.min(rest.len()));
        stream = rest;
        is_in_texts = kind == SHARED_TEXTS || (kind == CONTINUATION && is_in_texts);
        if kind == SHARED_TEXTS && !parts.is_empty() {
            return Err(unreadable("it has two tables of text"));
        } else if is_in_texts {
            parts.push(record);
        } else if let Some(cell) = record.get(..10).filter(|_| kind == TEXT_CELL) {
            cells.push((number(&cell[..2]) + 1, number(&cell[6..])));
        }
    }
    parts.reverse();
    let mut texts = SharedTexts {
        part: &[],
        later: parts,
    };
    texts.take(8);
    let lengths: Vec<usize> = std::iter::from_fn(|| texts.next_length()).collect();
    let mut tally = Tally::default();
    cells.into_iter().try_for_each(|(row, text)| {
        tally.add(
            row,
            lengths.get(text).copied().unwrap_or(usize::from(u16::MAX)),
        )
    })
}

fn number(bytes: &[u8]) -> usize {
    bytes
        .iter()
        .rfold(0, |sum, byte| sum << 8 | usize::from(*byte))
}

/// The table of shared texts, which runs on from one record into the next.
struct SharedTexts<'a> {
    part: &'a [u8],
    /// The last first.
    later: Vec<&'a [u8]>,
}

impl SharedTexts<'_> {
    /// Passes over so many bytes, and gives their value.
    fn take(&mut self, count: usize) -> Option<usize> {
        let mut value = 0;
        for place in 0..count {
            while self.part.is_empty() {
                self.part = self.later.pop()?;
            }
            value |= usize::from(self.part[0]) << (8 * place.min(3));
            self.part = &self.part[1..];
        }
        Some(value)
    }

    fn next_length(&mut self) -> Option<usize> {
        let (length, mut flags) = (self.take(2)?, self.take(1)?);
        let formats = if flags & 8 == 0 { 0 } else { 4 * self.take(2)? };
        let phonetics = if flags & 4 == 0 { 0 } else { self.take(4)? };
        for _ in 0..length {
            if self.part.is_empty() {
                flags = self.take(1)?;
            }
            self.take(1 + (flags & 1))?;
        }
        self.take(formats + phonetics)?;
        Some(length)
    }
}

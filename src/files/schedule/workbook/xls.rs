//! Excel's workbooks up to 2003.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsOptions};

use super::formats::Telling;
use super::grid::Grid;
use super::{A_DATE, cell_of, unreadable, unusable};
use crate::diagnostic::Diagnostic;
use crate::files::MAX_FILE_BYTES;
use crate::files::schedule::limits::MAX_CELLS;
use crate::files::schedule::table::{Table, Tally};

/// The record that ends the part about the whole workbook, and each sheet's.
const END: usize = 0x0a;

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Table>, Diagnostic> {
    let stream = stream(bytes)?;
    check_shared_text(&stream)?;
    let (formats, starts) = formats_and_sheets(&stream);
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS;
    // The library can panic on a damaged record.
    let opened = std::panic::catch_unwind(|| Xls::new_with_options(Cursor::new(bytes), options));
    let mut workbook = opened
        .map_err(|_| unreadable("a record is cut short"))?
        .map_err(unreadable)?;
    let all = workbook.sheets_metadata().iter().cloned();
    let mut sheets: Vec<_> = all.zip(0..).collect();
    sheets.retain(|(sheet, _)| sheet.typ == SheetType::WorkSheet);
    sheets.sort_by_key(|(sheet, _)| sheet.visible != SheetVisible::Visible);
    let (mut tables, mut tally) = (Vec::new(), Tally::default());
    for (sheet, place) in sheets {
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
        let start: Option<&usize> = starts.get(place);
        if let Some(records) = start.and_then(|start| stream.get(*start..)) {
            apply_formats(records, &formats, &mut grid);
        }
        let merges = workbook
            .merge_cells_by_sheet_name(&sheet.name)
            .map_err(unreadable)?;
        let is_hidden = sheet.visible != SheetVisible::Visible;
        tables.push(grid.into_table(sheet.name, is_hidden, &merges, &mut tally)?);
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

/// Each record's kind and contents, as in Microsoft's MS-XLS.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    std::iter::from_fn(move || {
        let (head, rest) = stream.split_at_checked(4)?;
        let record;
        (record, stream) = rest.split_at(number(&head[2..]).min(rest.len()));
        Some((number(&head[..2]), record))
    })
}

/// The format of each cell style, and where each sheet's records start. The library gives neither.
fn formats_and_sheets(stream: &[u8]) -> (Vec<Option<Telling>>, Vec<usize>) {
    const SHEET: usize = 0x85;
    const STYLE: usize = 0xe0;
    const FORMAT: usize = 0x41e;
    let (mut codes, mut styles, mut starts) = (HashMap::new(), Vec::new(), Vec::new());
    for (kind, record) in records(stream).take_while(|(kind, _)| *kind != END) {
        match (kind, record) {
            (SHEET, _) => starts.push(record.get(..4).map_or(usize::MAX, number)),
            (STYLE, _) => styles.push(record.get(2..4).map_or(0, number)),
            (FORMAT, [low, high, _, _, flags @ (0 | 1), text @ ..]) => {
                let letters = text.chunks(1 + usize::from(*flags));
                let code: String = letters
                    .filter_map(|letter| char::from_u32(number(letter) as u32))
                    .collect();
                codes.insert(number(&[*low, *high]), Telling::of(&code));
            }
            _ => {}
        }
    }
    let format = |id: &usize| codes.get(id).cloned().flatten();
    (styles.iter().map(format).collect(), starts)
}

fn apply_formats(sheet: &[u8], formats: &[Option<Telling>], grid: &mut Grid) {
    const ONE_NUMBER: [usize; 3] = [0x06, 0x203, 0x27e];
    const RUN_OF_NUMBERS: usize = 0xbd;
    for (kind, record) in records(sheet).take_while(|(kind, _)| *kind != END) {
        let Some((place, rest)) = record.split_at_checked(4) else {
            continue;
        };
        let count = match kind {
            RUN_OF_NUMBERS => usize::MAX,
            _ => usize::from(ONE_NUMBER.contains(&kind)),
        };
        for (column, cell) in (number(&place[2..])..).zip(rest.chunks_exact(6).take(count)) {
            if let Some(Some(format)) = formats.get(number(&cell[..2])) {
                grid.format(number(&place[..2]) + 1, column, format);
            }
        }
    }
}

/// The library copies a shared text into each cell that uses it, so the sum is taken first.
fn check_shared_text(stream: &[u8]) -> Result<(), Diagnostic> {
    const SHARED_TEXTS: usize = 0xfc;
    const CONTINUATION: usize = 0x3c;
    const TEXT_CELL: usize = 0xfd;
    let (mut parts, mut cells, mut is_in_texts) = (Vec::new(), Vec::new(), false);
    for (kind, record) in records(stream) {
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
        let length = lengths.get(text).copied();
        tally.add(row, length.unwrap_or(usize::from(u16::MAX)))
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

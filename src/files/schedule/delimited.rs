//! CSV, TSV and pasted cells.

use std::borrow::Cow;
use std::collections::HashSet;

use super::header::Header;
use super::limits::{MAX_COLUMNS, SEARCHED_ROWS};
use super::table::{Cell, Row, Table, Tally, column_letters, too_wide};
use crate::diagnostic::Diagnostic;
use crate::files::{self, text::plain_lines};

/// In rising order of preference: a comma is the likeliest to be part of a cell.
const DELIMITERS: [u8; 4] = [b',', b'|', b';', b'\t'];
/// A spreadsheet runs a cell that begins with one of these as a formula.
const FORMULA_STARTS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// Puts an apostrophe before text that a spreadsheet would run. Reading takes it off again.
pub(super) fn guarded(text: &str) -> Cow<'_, str> {
    if needs_guard(text) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

fn unguarded(text: &str) -> &str {
    let guarded = text.strip_prefix('\'').filter(|rest| needs_guard(rest));
    guarded.unwrap_or(text)
}

fn needs_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(FORMULA_STARTS)
}

impl Table {
    /// Pasted cells, or the text of a file.
    pub fn from_text(text: &str) -> Result<Self, Diagnostic> {
        if text.len() > files::MAX_FILE_BYTES {
            return Err(Diagnostic::error(files::Error::TooLarge));
        }
        read(text, None)
    }
}

/// The delimiter is found from the text if none is given.
pub(super) fn read(text: &str, delimiter: Option<u8>) -> Result<Table, Diagnostic> {
    // Ctrl-Z ends the files of some old analysis programs.
    let text = plain_lines(text.trim_end_matches('\u{1a}'));
    // Excel obeys a first line such as "sep=;", and gives it no row.
    let (delimiter, text) = match text.as_bytes() {
        [b's' | b'S', b'e', b'p', b'=', declared, b'\n', ..] => (*declared, &text[6..]),
        _ => (delimiter.unwrap_or_else(|| sniff(&text)), &text[..]),
    };
    let mut table = Table {
        delimiter: Some(delimiter),
        ..Table::default()
    };
    let mut reader = reader(text, delimiter);
    let mut record = csv::StringRecord::new();
    let (mut tally, mut number, mut start) = (Tally::default(), 0, 0);
    while reader
        .read_record(&mut record)
        .map_err(|error| Diagnostic::error(error).in_row(number + 1))?
    {
        let end = reader.position().byte() as usize;
        let raw = text.get(start..end).unwrap_or_default();
        start = end;
        number += 1 + raw.bytes().take_while(|byte| *byte == b'\n').count();
        let mut cells = Vec::new();
        for (column, field) in record.iter().enumerate() {
            if let Some(cell) = Cell::from_text(unguarded(field)) {
                if column >= MAX_COLUMNS {
                    return Err(too_wide(number));
                }
                tally.add(number, field.len())?;
                cells.push((column, cell));
            }
        }
        if raw.contains('"') {
            check_quotes(&record, raw, number, char::from(delimiter))?;
        }
        if !cells.is_empty() {
            let mut row = Row::new(number, cells);
            row.fields = record.len();
            table.rows.push(row);
        }
    }
    if table.rows.is_empty() {
        return Err(Diagnostic::error(files::Error::Empty));
    }
    Ok(table)
}

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes())
}

/// The delimiter that shows the most known headers in one line, or else the most even rows, or else the most cells.
fn sniff(text: &str) -> u8 {
    let start = &text[..text.floor_char_boundary(100_000)];
    let score = |delimiter: &u8| {
        let records = reader(start, *delimiter).into_records().flatten();
        let (mut most_known, mut cells, mut widths) = (0, 0, HashSet::new());
        for record in records.take(4 * SEARCHED_ROWS) {
            let headers = record.iter().take(MAX_COLUMNS).map(Header::parse);
            most_known = most_known.max(headers.filter(|h| h.column.is_some()).count());
            cells += record.len();
            widths.insert(record.len());
        }
        (most_known, widths.len() == 1 && !widths.contains(&1), cells)
    };
    let present: Vec<u8> = DELIMITERS
        .into_iter()
        .filter(|delimiter| start.as_bytes().contains(delimiter))
        .collect();
    match present[..] {
        [only] => only,
        _ => present.into_iter().max_by_key(score).unwrap_or(b'\t'),
    }
}

/// A stray quote, such as a ditto mark, would swallow the cells and rows after it into one cell.
fn check_quotes(
    record: &csv::StringRecord,
    raw: &str,
    row: usize,
    delimiter: char,
) -> Result<(), Diagnostic> {
    let borders = [delimiter, '\n'];
    for (column, field) in record.iter().enumerate().take(MAX_COLUMNS) {
        let (inside, has_lines) = (field.trim_matches(' '), field.contains('\n'));
        // In a sentence a space follows each comma.
        let later_parts = field.split(delimiter).skip(1);
        let swallowed_cells = later_parts.filter(|part| !part.starts_with(' ')).count();
        let cause = if inside.starts_with(borders)
            && inside.ends_with(borders)
            && inside.contains(delimiter)
        {
            "a ditto mark (\") opens a quotation here, which hides the cells after it: write the value itself"
        } else if has_lines && !raw.contains(&format!("\"{}\"", field.replace('"', "\"\""))) {
            "a quotation mark or a ditto mark (\") opens this cell and is not closed properly, which hides the rows after it: close it or take it out"
        } else if has_lines && swallowed_cells + 1 >= record.len().max(3) {
            "a quotation mark (\") opens this cell, which then holds whole rows: close it in its own row or take it out"
        } else {
            continue;
        };
        return Err(Diagnostic::error(cause).at_cell(row, column_letters(column)));
    }
    Ok(())
}

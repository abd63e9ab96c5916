//! The cells of a file, before anything is known of their meaning.

use std::borrow::Cow;

use super::limits::{MAX_CELLS, MAX_COLUMNS, MAX_TEXT_BYTES, SEARCHED_ROWS};
use crate::diagnostic::Diagnostic;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// A text that is trimmed, and never empty.
    Text(String),
    Number(f64),
    /// A number, and the words that its format shows beside it, such as its unit.
    Formatted(Box<(f64, String)>),
    /// A date, an error value or the like, with the reason why it is no input.
    Unusable(Box<str>),
}

impl Cell {
    pub fn from_text(text: &str) -> Option<Self> {
        let is_blank = |c: char| {
            c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}')
        };
        let text = text.trim_matches(is_blank);
        (!text.is_empty()).then(|| Self::Text(text.into()))
    }

    /// The cell as a preview shows it.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => Cow::Borrowed(text),
            Self::Number(number) => number.to_string().into(),
            Self::Formatted(shown) => format!("{} {}", shown.0, shown.1).into(),
            Self::Unusable(why) => format!("({why})").into(),
        }
    }

    pub fn has_letters(&self) -> bool {
        self.text().contains(char::is_alphabetic)
    }

    /// Whether a digit comes before any letter.
    pub fn starts_as_number(&self) -> bool {
        let first = self.text().chars().find(|c| c.is_alphanumeric());
        first.is_some_and(char::is_numeric)
    }

    /// A way of leaving a cell empty.
    pub(super) fn is_dash(&self) -> bool {
        matches!(self, Self::Text(text) if matches!(&**text, "-" | "–" | "—"))
    }

    /// A way of writing "as above".
    pub fn is_ditto(&self) -> bool {
        matches!(self, Self::Text(text) if matches!(
            &**text,
            "\"" | "”" | "“" | "„" | "″" | "〃" | "''" | "-\"-" | "ditto" | "Ditto" | "DITTO"
        ))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    /// The row's number in a spreadsheet, from 1.
    pub number: usize,
    /// The cells that are not empty, from left to right, each with its column.
    pub cells: Vec<(usize, Cell)>,
    /// How many cells a line of text has, empty ones too.
    pub(super) fields: usize,
}

impl Row {
    /// Whether `row` has a cell past the end of this header of a text file.
    pub(super) fn is_overrun_by(&self, row: &Self) -> bool {
        self.fields > 0 && row.cells.last().is_some_and(|(at, _)| *at >= self.fields)
    }

    pub fn new(number: usize, cells: Vec<(usize, Cell)>) -> Self {
        Self {
            number,
            cells,
            fields: 0,
        }
    }

    /// The cells without their columns.
    pub fn values(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().map(|(_, cell)| cell)
    }

    /// The cell of a caption or a footnote, which stands alone or is merged across the row.
    pub fn lone_cell(&self) -> Option<&(usize, Cell)> {
        let first = self.cells.first()?;
        self.values().all(|cell| *cell == first.1).then_some(first)
    }

    /// The cell in a column; none if it is empty.
    pub fn cell(&self, column: usize) -> Option<&Cell> {
        // A damaged workbook can give a column twice, and the later cell stands.
        let end = self.cells.partition_point(|(at, _)| *at <= column);
        let (at, cell) = self.cells[..end].last()?;
        (*at == column).then_some(cell)
    }
}

/// A text file, or one sheet of a workbook.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    /// The sheet's name; empty for text.
    pub name: String,
    /// A sheet that the engineer does not see in a spreadsheet program.
    pub is_hidden: bool,
    /// The rows that are not empty.
    pub rows: Vec<Row>,
    pub(super) delimiter: Option<u8>,
    pub warnings: Vec<Diagnostic>,
    /// Why this sheet cannot be read, which matters only if it is the one that is wanted.
    pub refusal: Option<Diagnostic>,
}

impl Table {
    /// The number of columns, up to the last that has a cell.
    pub fn width(&self) -> usize {
        let last_cells = self.rows.iter().filter_map(|row| row.cells.last());
        last_cells.map(|(at, _)| at + 1).max().unwrap_or(0)
    }

    /// Why its header may not have been found. None if all its rows were searched.
    pub fn late_header(&self) -> Option<String> {
        let last = self.rows.get(..=SEARCHED_ROWS)?[SEARCHED_ROWS - 1].number;
        Some(format!(
            "a header is looked for in the first {SEARCHED_ROWS} rows that are not empty, down to row {last}: if it comes later, delete the rows above it"
        ))
    }
}

/// Counts a file's cells and their text against the limits.
#[derive(Default)]
pub(super) struct Tally {
    cells: usize,
    text_bytes: usize,
}

impl Tally {
    pub fn add(&mut self, row: usize, text_bytes: usize) -> Result<(), Diagnostic> {
        self.cells += 1;
        self.text_bytes = self.text_bytes.saturating_add(text_bytes);
        let limit = if self.cells > MAX_CELLS {
            format!("{MAX_CELLS} cells")
        } else if self.text_bytes > MAX_TEXT_BYTES {
            format!("{} MB of text", MAX_TEXT_BYTES / 1_000_000)
        } else {
            return Ok(());
        };
        Err(Diagnostic::error(format!("it goes past the limit of {limit}")).in_row(row))
    }
}

pub(super) fn too_wide(row: usize) -> Diagnostic {
    Diagnostic::error(format!("it goes past the limit of {MAX_COLUMNS} columns")).in_row(row)
}

/// A, B, … Z, AA for 0, 1, … 25, 26.
pub fn column_letters(column: usize) -> String {
    rust_xlsxwriter::column_number_to_name(column.min(MAX_COLUMNS) as u16)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_is_found_past_gaps_and_the_later_of_two_stands() {
        let cells = [(1, 1.0), (3, 2.0), (3, 3.0)].map(|(at, number)| (at, Cell::Number(number)));
        let row = Row::new(1, cells.to_vec());
        let found = [0, 1, 2, 3, 4].map(|column| row.cell(column));
        assert_eq!(
            found,
            [None, Some(&cells[0].1), None, Some(&cells[2].1), None]
        );
    }
}

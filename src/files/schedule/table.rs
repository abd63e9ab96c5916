//! The cells of a file, before anything is known of their meaning.

use std::borrow::Cow;

use super::limits::{MAX_CELLS, MAX_COLUMNS};
use crate::diagnostic::Diagnostic;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// Trimmed, and never empty.
    Text(Box<str>),
    Number(f64),
    /// A date, an error value or the like, with the reason why it is no input.
    Unusable(Box<str>),
}

impl Cell {
    pub(super) fn from_text(text: &str) -> Option<Self> {
        let is_blank = |c: char| {
            c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}')
        };
        let text = text.trim_matches(is_blank);
        (!text.is_empty()).then(|| Self::Text(text.into()))
    }

    /// As a preview shows it.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => Cow::Borrowed(text),
            Self::Number(number) => number.to_string().into(),
            Self::Unusable(why) => format!("({why})").into(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// As a spreadsheet numbers it, from 1.
    pub number: usize,
    /// Those that are not empty, from left to right, each with its column.
    pub(super) cells: Vec<(usize, Cell)>,
    /// How many cells a line of text has, empty ones too.
    pub(super) fields: usize,
}

impl Row {
    /// None if it is empty.
    pub fn cell(&self, column: usize) -> Option<&Cell> {
        let found = self.cells.binary_search_by_key(&column, |(at, _)| *at);
        found.ok().map(|index| &self.cells[index].1)
    }
}

/// A text file, or one sheet of a workbook.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    /// The sheet's name; empty for text.
    pub name: String,
    /// Those that are not empty.
    pub rows: Vec<Row>,
    pub(super) delimiter: Option<u8>,
    pub(super) warnings: Vec<Diagnostic>,
}

impl Table {
    /// The number of columns, up to the last that has a cell.
    pub fn width(&self) -> usize {
        let last_cells = self.rows.iter().filter_map(|row| row.cells.last());
        last_cells.map(|(at, _)| at + 1).max().unwrap_or(0)
    }
}

/// Counts a file's cells against the limits.
#[derive(Default)]
pub(super) struct Tally(usize);

impl Tally {
    pub fn add(&mut self, row: usize, column: usize) -> Result<(), Diagnostic> {
        self.0 += 1;
        let (limit, things) = if column >= MAX_COLUMNS {
            (MAX_COLUMNS, "columns")
        } else if self.0 > MAX_CELLS {
            (MAX_CELLS, "cells")
        } else {
            return Ok(());
        };
        let cause = format!("it goes past the limit of {limit} {things}");
        Err(Diagnostic::error(cause).in_row(row))
    }
}

/// A, B, … Z, AA for 0, 1, … 25, 26.
pub(super) fn column_letters(column: usize) -> String {
    rust_xlsxwriter::column_number_to_name(column.min(MAX_COLUMNS) as u16)
}

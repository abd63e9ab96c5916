//! Finds a table's decimal mark from every number that can be read only one way, if they all agree.

use super::numbers::{Notation, Shows, in_brackets, separated_runs};
use super::table::{Cell, Row, Table};
use crate::diagnostic::Diagnostic;
use crate::files::{excerpt, quoted};
use crate::units::DecimalMark;
use rayon::prelude::*;

/// Rows that one thread surveys at a time. Few in tests, so that theirs are split too.
const SHARE_ROWS: usize = if cfg!(test) { 2 } else { 256 };

/// The first cell that shows something of how numbers are written.
struct Example<'a> {
    /// None for a number in brackets.
    shows: Option<Shows>,
    row: usize,
    column: usize,
    text: &'a str,
    /// The digits that show it.
    run: &'a str,
}

/// What is known of a table's numbers before they are looked at.
pub struct Numbers<'a> {
    pub rows: &'a [Row],
    /// Whether a text in this column is meant as a number.
    pub is_number: &'a (dyn Fn(usize, &str) -> bool + Sync),
    /// A column's header, for warnings.
    pub label: &'a dyn Fn(usize) -> String,
    pub chosen: DecimalMark,
    /// They are in kips and feet.
    pub is_customary: bool,
}

impl Numbers<'_> {
    /// With warnings of what could have been read another way.
    pub fn notation(&self, table: &Table) -> (Notation, Vec<Diagnostic>) {
        let is_number = self.is_number;
        let shares = self.rows.par_chunks(SHARE_ROWS);
        let examples: Vec<Example<'_>> = shares
            .flat_map_iter(|rows| survey(rows, is_number))
            .collect();
        let first = |shows: Option<Shows>| examples.iter().find(|example| example.shows == shows);
        let warning = |example: &Example<'_>, cause: String| {
            Diagnostic::warning(cause).at_cell(example.row, (self.label)(example.column))
        };
        let mut warnings = Vec::new();
        if let Some(example) = first(None) {
            let text = quoted(example.text);
            let cause = format!("numbers in brackets, such as {text}, were read as negative");
            warnings.push(warning(example, cause));
        }
        let mut notation = Notation::with_mark(self.chosen);
        let (mark, thousands, evidence) =
            match ['.', ','].map(|mark| first(Some(Shows::Decimal(mark)))) {
                _ if self.chosen != DecimalMark::Unknown => return (notation, warnings),
                [Some(evidence), None] => (DecimalMark::Point, ',', evidence),
                [None, Some(evidence)] => (DecimalMark::Comma, '.', evidence),
                [_, comma] => {
                    // Where the decimal mark is a comma, neither commas between cells nor kips are used.
                    let suggests_points = match table.delimiter {
                        Some(b',') => true,
                        Some(b';') => false,
                        _ => self.is_customary,
                    };
                    notation.doubts_points = comma.is_some() || !suggests_points;
                    return (notation, warnings);
                }
            };
        notation.mark = mark;
        if let Some(example @ Example { text, run, .. }) = first(Some(Shows::Either(thousands))) {
            let cause = format!(
                "{} was read as {}, and its like too, going by {} in row {}",
                quoted(text),
                excerpt(&text.replacen(run, &run.replace(thousands, ""), 1), 60),
                quoted(evidence.text),
                evidence.row
            );
            warnings.push(warning(example, cause));
        }
        (notation, warnings)
    }
}

fn survey<'a>(rows: &'a [Row], is_number: impl Fn(usize, &str) -> bool) -> Vec<Example<'a>> {
    let mut examples: Vec<Example<'a>> = Vec::new();
    for row in rows {
        for (column, cell) in &row.cells {
            let text = match cell {
                Cell::Text(text) if is_number(*column, text) => text.as_str(),
                _ => continue,
            };
            let marks = separated_runs(text).map(|(run, shows)| (run, Some(shows)));
            for (run, shows) in marks.chain(in_brackets(text).map(|(run, _)| (run, None))) {
                if examples.iter().all(|example| example.shows != shows) {
                    examples.push(Example {
                        shows,
                        row: row.number,
                        column: *column,
                        text,
                        run,
                    });
                }
            }
        }
    }
    examples
}

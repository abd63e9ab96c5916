//! Which of a workbook's sheets is the schedule, and what becomes of the others.

use std::mem::discriminant;

use super::limits::SEARCHED_ROWS;
use super::mapping::Mapping;
use super::table::{Cell, Row, Table};
use crate::diagnostic::Diagnostic;
use crate::files::{self, quoted};

/// The sheet with this name, or else the only visible one that holds panels.
pub fn choose_sheet<'a>(tables: &'a [Table], name: Option<&str>) -> Result<&'a Table, String> {
    if let Some(name) = name {
        let is_named = |table: &&Table| table.name.to_lowercase() == name.to_lowercase();
        let name = quoted(name);
        let refusal = || match sheet_names(tables).as_str() {
            "“”" => "it is not a workbook, so it has no sheets".into(),
            names => format!("there is no sheet {name} with cells, only {names}"),
        };
        return tables.iter().find(is_named).ok_or_else(refusal);
    }
    let (hidden, visible): (Vec<&Table>, Vec<&Table>) = tables
        .iter()
        .filter(|table| Mapping::detect(table).describes_panels())
        .partition(|table| table.is_hidden);
    match visible[..] {
        [] if hidden.is_empty() => tables.first().ok_or(files::Error::Empty.to_string()),
        [] => Err(format!(
            "no visible sheet has the header of a schedule, and the hidden {} may be out of date: mend the header, or choose the sheet with --sheet",
            sheet_names(hidden)
        )),
        [table] => Ok(table),
        _ => Err(format!(
            "the sheets {} all hold panels: choose one with --sheet",
            sheet_names(visible)
        )),
    }
}

/// Warns of the other sheets that hold panels, or that seem to go on from this one.
pub fn unread_sheets(tables: &[Table], read: &Table) -> Option<Diagnostic> {
    let is_unread = |table: &&Table| {
        table.name != read.name
            && (table.continues(read) || Mapping::detect(table).describes_panels())
    };
    let names = sheet_names(tables.iter().filter(is_unread));
    let cause = format!("one sheet is read at a time, so the rows of these were not: {names}");
    (!names.is_empty()).then(|| Diagnostic::warning(cause))
}

pub fn sheet_names<'a>(tables: impl IntoIterator<Item = &'a Table>) -> String {
    let name = |table: &Table| quoted(&table.name) + if table.is_hidden { " (hidden)" } else { "" };
    let names: Vec<String> = tables.into_iter().map(name).collect();
    names.join(", ")
}

impl Table {
    /// Whether the sheet begins with a row like one of the other's last, and so seems to go on from there without a header.
    pub fn continues(&self, other: &Self) -> bool {
        let kinds = |row: &Row| {
            let kind = |(at, cell): &(usize, Cell)| (*at, discriminant(cell), cell.has_letters());
            row.cells.iter().map(kind).collect::<Vec<_>>()
        };
        let first = self.rows.iter().find(|row| row.lone_cell().is_none());
        let mut last_rows = other.rows.iter().rev().take(SEARCHED_ROWS);
        first.map(kinds).is_some_and(|first| {
            first.iter().any(|(.., has_letters)| !has_letters)
                && last_rows.any(|row| kinds(row) == first)
        })
    }
}

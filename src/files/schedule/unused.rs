//! Names the cells that have not reached their panel, so that none is dropped unseen.

use super::cells::{Cells, Place};
use super::column::{Column, Part};
use super::table::Row;
use crate::model::DiagonalField;

/// What has become of a column's cells in the rows that are being read.
#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    /// How many inputs have their value from it: one for each diagonal, say.
    pub takers: u8,
    /// Whether the column was read, though another column may have been preferred.
    pub is_read: bool,
}

impl Cells<'_> {
    /// Names the unused cells after the whole panel has been read.
    pub fn name_unused_of_panel(&mut self) {
        self.name_unused(|column, usage| {
            let is_unused = usage.takers == 0 && !column.is_of_case() && column != Column::Panel;
            is_unused.then(|| reason(column, usage))
        });
    }

    /// Names the unused cells after a row's load case has been read. The next row starts afresh.
    pub fn name_unused_of_case(&mut self, has_load: bool) {
        self.name_unused(|column, usage| match has_load {
            _ if !column.is_of_case() => None,
            true => (usage.takers == 0).then(|| reason(column, usage)),
            false => Some("the row has no load"),
        });
        for heading in self.reader.headings.iter() {
            if heading.column.is_of_case() {
                self.usage[heading.at] = Usage::default();
            }
        }
    }

    fn name_unused(&mut self, why: impl Fn(Column, Usage) -> Option<&'static str>) {
        let reader = self.reader;
        for heading in reader.headings.iter() {
            let column = heading.column;
            let has_value = |row: &&&Row| row.cell(heading.at).is_some_and(|cell| !cell.is_dash());
            if let Some(reason) = why(column, self.usage[heading.at])
                && let Some(row) = self.rows.iter().find(has_value)
            {
                let row = row.number;
                self.warn_unused(Place { row, column }, reason);
            }
        }
    }

    pub fn warn_unused(&mut self, place: Place, reason: &str) {
        self.warn(place, format!("“{}” is not used: {reason}", place.column));
    }
}

fn reason(column: Column, usage: Usage) -> &'static str {
    match column {
        Column::Diagonal(_, Part::Input(DiagonalField::Orientation)) => {
            "I out and I in already say how the section lies, or each diagonal has its own"
        }
        _ if usage.is_read => "a more specific column takes its place",
        Column::Diagonal(_, Part::Input(DiagonalField::EndWeld | DiagonalField::Connection(_))) => {
            "it belongs to another kind of “connection” than the panel's"
        }
        _ => "nothing in its panel has such a value",
    }
}

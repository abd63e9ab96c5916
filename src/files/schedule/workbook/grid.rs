//! A sheet's cells, in whatever order its file has them, made into a table.

use std::collections::{BTreeMap, BTreeSet};

use calamine::Dimensions;

use super::formats::Telling;
use crate::diagnostic::Diagnostic;
use crate::files::schedule::limits::MAX_COLUMNS;
use crate::files::schedule::table::{Cell, Row, Table, Tally, too_wide};

#[derive(Default)]
pub(super) struct Grid {
    /// By number, from 1.
    rows: BTreeMap<usize, Row>,
    used_columns: BTreeSet<usize>,
    refusal: Option<Diagnostic>,
}

impl Grid {
    /// A cell that is there already stays.
    pub fn put(&mut self, number: usize, column: usize, cell: Cell) {
        if column >= MAX_COLUMNS {
            self.refusal.get_or_insert_with(|| too_wide(number));
            return;
        }
        self.used_columns.insert(column);
        let row = self.rows.entry(number).or_default();
        row.number = number;
        if let Err(place) = row.cells.binary_search_by_key(&column, |(at, _)| *at) {
            row.cells.insert(place, (column, cell));
        }
    }

    pub fn format(&mut self, number: usize, column: usize, format: &Telling) {
        if let Some(row) = self.rows.get_mut(&number)
            && let Ok(place) = row.cells.binary_search_by_key(&column, |(at, _)| *at)
        {
            format.apply(&mut row.cells[place].1);
        }
    }

    /// A merged cell is in each of its rows and columns, but for those that have nothing else.
    pub fn into_table(
        mut self,
        name: String,
        is_hidden: bool,
        merges: &[Dimensions],
        tally: &mut Tally,
    ) -> Result<Table, Diagnostic> {
        for merge in merges {
            let [top, bottom] = [merge.start.0, merge.end.0].map(|row| row as usize + 1);
            let [left, right] = [merge.start.1, merge.end.1].map(|column| column as usize);
            let Some(cell) = self.rows.get(&top).and_then(|row| row.cell(left)).cloned() else {
                continue;
            };
            let columns = self.used_columns.range(left..=right.max(left));
            let columns: Vec<usize> = columns.copied().collect();
            let rows = self.rows.range(top..=bottom.max(top));
            let numbers: Vec<usize> = rows.map(|(number, _)| *number).collect();
            for number in numbers {
                for column in &columns {
                    tally.add(number, cell.text().len())?;
                    self.put(number, *column, cell.clone());
                }
            }
        }
        Ok(Table {
            name,
            is_hidden,
            rows: self.rows.into_values().collect(),
            refusal: self.refusal,
            ..Table::default()
        })
    }
}

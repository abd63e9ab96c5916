//! Which rows hold data, and whose they are.

use std::cell::LazyCell;
use std::collections::{HashMap, HashSet};

use super::column::Column;
use super::log::Log;
use super::mapping::Mapping;
use super::reader::Reader;
use super::table::{Cell, Row, Table};
use crate::diagnostic::Diagnostic;
use crate::files::quoted;
use crate::model::{Field, MAX_CASES};

/// The rows that share a panel's name.
pub(super) struct Group<'a> {
    pub name: String,
    pub rows: Vec<&'a Row>,
}

impl Table {
    /// The rows of data and the warnings about them, or the first error.
    pub fn checked_rows(
        &self,
        mapping: &Mapping,
    ) -> Result<(Vec<&Row>, Vec<Diagnostic>), Diagnostic> {
        let mut log = Log::default();
        let rows = self.rows_in_line(mapping, &mut log);
        log.finish()
            .map(|warnings| (rows, warnings))
            .map_err(|mut errors| errors.swap_remove(0))
    }

    /// The rows of data, less those whose cells may be out of line and any repeat of the header.
    pub(super) fn rows_in_line(&self, mapping: &Mapping, log: &mut Log) -> Vec<&Row> {
        let heading_rows = [mapping.header_row, mapping.units_row];
        let headings = heading_rows.map(|index| self.rows.get(index?));
        let is_repeat = |row: &Row| headings.iter().flatten().any(|h| h.cells == row.cells);
        let all = mapping.data_rows(self);
        let is_even = all.windows(2).all(|two| two[0].fields == two[1].fields);
        let mut rows: Vec<&Row> = all.iter().filter(|row| !is_repeat(row)).collect();
        if rows.is_empty() {
            log.refuse("there are no rows under the header");
        }
        let Some(header) = headings[0].filter(|_| self.delimiter.is_some()) else {
            return rows;
        };
        let count = |row: &Row| {
            let (cells, headers) = (row.fields, header.fields);
            format!("it has {cells} cells and the header has {headers}")
        };
        rows.retain(|row| {
            // A comma inside a number may push out nothing but an empty last cell.
            let is_shifted = header.is_overrun_by(row)
                || (row.fields > header.fields && self.delimiter == Some(b',') && !is_even);
            if is_shifted {
                let cause = ", so its values may be in the wrong columns: quote any cell that has a comma in it";
                log.errors.push(Diagnostic::error(count(row) + cause).in_row(row.number));
            }
            !is_shifted
        });
        let mut uneven = rows.iter().filter(|row| row.fields != header.fields);
        if let Some(row) = uneven.next() {
            let others = match uneven.count() {
                0 => String::new(),
                others => format!(", and so with {others} more rows"),
            };
            let cause = count(row) + &others + ": check that no cell is lost or split";
            log.warn(Diagnostic::warning(cause).in_row(row.number));
        }
        rows
    }
}

impl<'a> Reader<'a> {
    /// The rows by panel, in the order in which the names first appear. A row with no name is of the panel above it.
    pub fn groups(&self, log: &mut Log) -> Vec<Group<'a>> {
        let Some(heading) = self.heading(Column::Panel) else {
            return Vec::new();
        };
        let rows = self.table.rows_in_line(self.mapping, log);
        let rows = self.without_footnotes(rows, heading.at, log);
        let mut groups: Vec<Group<'a>> = Vec::new();
        let mut places = HashMap::new();
        let mut above: Option<String> = None;
        for row in rows {
            let name = match row.cell(heading.at) {
                Some(cell) => self.value::<String>(cell, heading),
                // A row with a size of its own is a panel whose name was forgotten.
                None => Ok(above.clone().filter(|_| {
                    self.cell(row, Column::Input(Field::Width)).is_none()
                        || self.cell(row, Column::Case).is_some()
                })),
            };
            above = name.clone().ok().flatten();
            match name {
                Ok(Some(name)) => {
                    let place = *places.entry(name.clone()).or_insert(groups.len());
                    match groups.get_mut(place) {
                        // Enough for a row of the panel's own, and to show that the limit is passed.
                        Some(group) if group.rows.len() > MAX_CASES + 1 => {}
                        Some(group) => group.rows.push(row),
                        None => groups.push(Group {
                            name,
                            rows: vec![row],
                        }),
                    }
                }
                _ if log.is_full() => break,
                unnamed => {
                    let cause = unnamed
                        .err()
                        .unwrap_or("the row needs its panel's name".into());
                    log.refuse(self.message(row.number, Column::Panel, cause));
                }
            }
        }
        groups
    }

    /// Leaves out totals, and sentences that stand alone in their row.
    fn without_footnotes(
        &self,
        rows: Vec<&'a Row>,
        names_at: usize,
        log: &mut Log,
    ) -> Vec<&'a Row> {
        let with_data = rows.iter().filter(|row| row.lone_cell().is_none());
        let names: LazyCell<HashSet<_>, _> = LazyCell::new(|| {
            let names = with_data.filter_map(|row| row.cell(names_at));
            names.map(Cell::text).collect()
        });
        let has_words = |at| matches!(self.mapping.column(at), None | Some(Column::Panel));
        let is_footnote = |place: usize| {
            let Some((at, cell)) = rows[place].lone_cell() else {
                return false;
            };
            let text = cell.text();
            let is_sentence = text.split_whitespace().count() >= 3
                || text.starts_with('*')
                || text.ends_with(':')
                || text.to_lowercase().starts_with("note");
            let heads_cases = rows
                .get(place + 1)
                .is_some_and(|next| next.cell(names_at).is_none() && next.lone_cell().is_none());
            is_sentence
                && has_words(*at)
                && !(*at == names_at && (heads_cases || names.contains(&text)))
        };
        let is_total = |row: &Row| {
            let mut sections = self.columns().filter(|column| column.gives_section());
            let is_first_word = |(at, cell): &(usize, Cell)| {
                let word = cell.text().trim_end_matches(':').to_ascii_lowercase();
                has_words(*at)
                    && ["total", "totals", "subtotal", "grand total", "sum"].contains(&&*word)
            };
            row.cells.first().is_some_and(is_first_word)
                && sections.all(|column| self.cell(row, column).is_none())
        };
        let mut kept = Vec::new();
        for (place, row) in rows.iter().enumerate() {
            if is_footnote(place) || is_total(row) {
                let text = quoted(&row.cells[0].1.text());
                let cause = format!("{text} is a footnote or a total, so the row was skipped");
                log.warn(Diagnostic::warning(cause).in_row(row.number));
            } else {
                kept.push(*row);
            }
        }
        if kept.is_empty() && !rows.is_empty() {
            log.refuse("there are only footnotes under the header");
        }
        kept
    }
}

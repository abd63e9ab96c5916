//! Which row is the header, and what each column is.

use super::column::{Column, Part};
use super::header::{Header, key, unit_in};
use super::limits::SEARCHED_ROWS;
use super::table::{Cell, Row, Table, column_letters};
use crate::files::{excerpt, quoted};
use crate::model::{CaseField, Field};
use crate::units::{Kind, parse_unit};

/// Rows are indices into [`Table::rows`]. The panels are the rows after both.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Mapping {
    /// None if the table begins with its first panel.
    pub header_row: Option<usize>,
    pub units_row: Option<usize>,
    /// The meaning of each column of the table; none if it is unknown, or is left out.
    pub columns: Vec<Option<Column>>,
    /// The columns that the engineer has said are not needed, so that they are not asked about.
    pub left_out: Vec<usize>,
}

impl Mapping {
    /// A table with no header, whose columns are these.
    pub(super) fn of_columns(columns: impl IntoIterator<Item = Column>) -> Self {
        Self {
            columns: columns.into_iter().map(Some).collect(),
            ..Self::default()
        }
    }

    /// A table with this header, none of whose columns is known.
    pub fn unmapped(header_row: Option<usize>) -> Self {
        Self {
            header_row,
            ..Self::default()
        }
    }

    pub fn detect(table: &Table) -> Self {
        let rows = || table.rows.iter().take(SEARCHED_ROWS).enumerate();
        let known = |row: &Row| row.values().filter_map(column_named_in).collect::<Vec<_>>();
        // The first plain header wins, so that a second table below cannot hide the first.
        let plain = rows().find(|(_, row)| {
            let known = known(row);
            known.len() >= 3 && known.contains(&Column::Panel)
        });
        let likeness = |(_, row): &(usize, &Row)| (known(row).len(), row.cells.len());
        let header = plain.or_else(|| rows().rev().max_by_key(likeness));
        Self::with_header(table, header.map(|(index, _)| index))
    }

    /// The columns and the row of units that follow from taking this row as the header.
    pub fn with_header(table: &Table, header_row: Option<usize>) -> Self {
        let header = header_row.and_then(|index| table.rows.get(index));
        let named = |at: usize| {
            let text = header?.cell(at)?.text();
            let header = Header::parse(&text);
            Some((header.column?, header.rank))
        };
        let found: Vec<Option<(Column, usize)>> = (0..table.width()).map(named).collect();
        // Of "Shape" and "section", the first is something else.
        let is_best = |(column, rank): &(Column, usize)| {
            let mut all = found.iter().flatten();
            !all.any(|(other, better)| other == column && better < rank)
        };
        let best = found.iter().map(|named| Some(named.filter(is_best)?.0));
        let mut mapping = Self::unmapped(header_row);
        mapping.columns = best.collect();
        let holds_units = |next: &usize| {
            table
                .rows
                .get(*next)
                .is_some_and(|row| mapping.holds_units(row))
        };
        mapping.units_row = header_row.map(|index| index + 1).filter(holds_units);
        mapping
    }

    /// The meaning of the table's column at this place.
    pub(super) fn column(&self, at: usize) -> Option<Column> {
        *self.columns.get(at)?
    }

    /// Reads a column as this one, or with none leaves it out.
    pub fn assign(&mut self, at: usize, column: Option<Column>) {
        self.left_out.retain(|other| *other != at);
        self.left_out.extend(column.is_none().then_some(at));
        if let Some(meaning) = self.columns.get_mut(at) {
            *meaning = column;
        }
    }

    /// As [`assign`](Self::assign), by the header's text and the name of a column, or `none`.
    pub fn assign_by_name(
        &mut self,
        table: &Table,
        header: &str,
        meaning: &str,
    ) -> Result<(), String> {
        let column = match Header::parse(meaning).column {
            None if !["none", "ignore"].contains(&key(meaning).as_str()) => {
                return Err(format!("{} is not a column of a schedule", quoted(meaning)));
            }
            column => column,
        };
        let at = self.column_headed(table, header)?;
        self.assign(at, column);
        Ok(())
    }

    /// The column with this header, with or without its unit, or else with this letter.
    pub fn column_headed(&self, table: &Table, header: &str) -> Result<usize, String> {
        let is_meant = |at: &usize| {
            let label = self.label(table, *at);
            key(&label) == key(header) || key(Header::parse(&label).name) == key(header)
        };
        let columns = || 0..table.width();
        let found = columns()
            .find(is_meant)
            .or_else(|| columns().find(|at| column_letters(*at) == header));
        found.ok_or_else(|| {
            let late = table.late_header().filter(|_| self.header_row.is_none());
            let why = late.map(|why| format!(", and {why}")).unwrap_or_default();
            format!("there is no column {}{why}", quoted(header))
        })
    }

    /// Whether the table has the columns that whole panels need, rather than only their forces.
    pub fn describes_panels(&self) -> bool {
        let has = |column| self.columns.contains(&Some(column));
        has(Column::Panel)
            && (has(Column::Input(Field::Width)) || has(Column::Input(Field::Height)))
    }

    /// Whether the table has the loads of both diagonals.
    pub fn has_loads(&self) -> bool {
        self.columns.iter().flatten().any(|column| {
            matches!(
                column,
                Column::Storey(CaseField::Shear) | Column::Diagonal(Some(_), Part::Force)
            )
        })
    }

    /// Whether the table has a column of axial forces.
    pub fn has_forces(&self) -> bool {
        let mut columns = self.columns.iter().flatten();
        columns.any(|column| matches!(column, Column::Diagonal(_, Part::Force)))
    }

    /// The rows that hold panels.
    pub fn data_rows<'a>(&self, table: &'a Table) -> &'a [Row] {
        let last_heading = self.header_row.max(self.units_row);
        let first = last_heading.map_or(0, |index| index.saturating_add(1));
        table.rows.get(first..).unwrap_or_default()
    }

    /// A column's header as the file writes it, or else its letter.
    pub fn label(&self, table: &Table, column: usize) -> String {
        match self.header(table).and_then(|row| row.cell(column)) {
            Some(cell) => excerpt(&cell.text(), 60),
            None => column_letters(column),
        }
    }

    pub fn header<'a>(&self, table: &'a Table) -> Option<&'a Row> {
        table.rows.get(self.header_row?)
    }

    /// The size of the unit that the header or the row of units gives a column.
    pub(super) fn unit(
        &self,
        table: &Table,
        at: usize,
        column: Column,
    ) -> Result<Option<f64>, String> {
        let Some(kind) = column.kind() else {
            return Ok(None);
        };
        let cell_in = |row: Option<usize>| table.rows.get(row?)?.cell(at).map(Cell::text);
        let (header, below) = (cell_in(self.header_row), cell_in(self.units_row));
        // A header merged down over the row of units shows in both.
        let below = below.filter(|below| Some(below) != header.as_ref());
        let size = |unit: Option<&str>| {
            let read = |unit| {
                parse_unit(unit, kind).map_err(|_| {
                    format!("{} is not a unit that this column can have", quoted(unit))
                })
            };
            unit.map(read).transpose()
        };
        let in_header = header
            .as_deref()
            .and_then(|text| unit_of_header(text, kind));
        match (size(in_header)?, size(below.as_deref().and_then(unit_in))?) {
            (Some(one), Some(other)) if (one / other - 1.0).abs() > 1e-12 => {
                Err("the header and the row of units give different units".into())
            }
            (one, other) => Ok(one.or(other)),
        }
    }

    /// Whether the row has a unit and no number.
    fn holds_units(&self, row: &Row) -> bool {
        let is_name = |at: usize| self.column(at).is_some_and(Column::is_name);
        let others = row.cells.iter().filter(|(at, _)| !is_name(*at));
        let cells: Vec<&Cell> = others.map(|(_, cell)| cell).collect();
        let is_unit = |unit: &str| {
            let mut kinds = Column::all().filter_map(Column::kind);
            kinds.any(|kind| parse_unit(unit, kind).is_ok())
        };
        // With the units in the header, the row can be left with only its dashes for "none".
        let is_dash = |cell: &Cell| unit_in(&cell.text()).is_none();
        let has_unit = |cell: &&Cell| unit_in(&cell.text()).is_some_and(is_unit);
        (!row.cells.is_empty() && row.values().all(is_dash))
            || (!cells.iter().any(|cell| cell.starts_as_number()) && cells.iter().any(has_unit))
    }
}

fn column_named_in(cell: &Cell) -> Option<Column> {
    match cell {
        Cell::Text(text) => Header::parse(text).column,
        _ => None,
    }
}

/// A header that was mapped by hand may end in a unit too, as "Axial kN" does. One letter is not
/// taken for one: "Axial N" may only name the symbol.
fn unit_of_header(text: &str, kind: Kind) -> Option<&str> {
    let header = Header::parse(text);
    let last_word = text.rsplit_once([' ', '_', '\n']).map(|(_, word)| word);
    let is_unit =
        |word: &&str| header.column.is_none() && word.len() > 1 && parse_unit(word, kind).is_ok();
    header.unit.or(last_word.filter(is_unit))
}

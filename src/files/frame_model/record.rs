//! A table's cells by the names of their columns.

use std::borrow::Cow;

use super::vector::Vector;
use crate::diagnostic::{Diagnostic, Place};
use crate::files::quoted;
use crate::files::schedule::{Cell, Notation, Row, Split, unit_in};
use crate::units::{DecimalMark, Kind, parse_unit};

/// How programs write numbers into a workbook's text cells.
pub(super) const PROGRAM_NOTATION: Notation = Notation::with_mark(DecimalMark::Unknown);

/// The columns that name a record of a model's table.
pub(super) const NAME_COLUMNS: &[&str] = &[
    "uniquename",
    "frame",
    "joint",
    "elementname",
    "name",
    "sectionname",
    "material",
];

/// What a model's table holds. They are read in this order, since each names what is in those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Topic {
    CoordinateSystems,
    Joints,
    Braces,
    /// ETABS's beams, among which is any bracing in a floor.
    Beams,
    Columns,
    Frames,
    Assignments,
    MaterialOverwrites,
    ForceLimits,
    Sections,
    Materials,
    Forces,
    BeamForces,
    /// ETABS takes a steep diagonal for a column.
    ColumnForces,
}

#[derive(Clone, Default)]
pub(super) struct Headings {
    pub list: Vec<Heading>,
    /// The sizes of the units of force and length for a column that gives none.
    pub units: Option<(f64, f64)>,
}

#[derive(Clone, Default)]
pub(super) struct Heading {
    pub at: usize,
    pub label: String,
    /// See [`key`].
    pub key: String,
    pub unit: Option<String>,
}

/// Letters and digits in lower case, since one workbook has both `Unique Name` and `UniqueName`.
pub(super) fn key(name: &str) -> String {
    name.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The number that a word of a program's file is, unless it is infinite or no number.
pub(super) fn finite(word: &str) -> Option<f64> {
    word.parse().ok().filter(|number: &f64| number.is_finite())
}

/// The size of a unit, with the names that only analysis programs use.
pub(super) fn unit_size(unit: &str, kind: Kind) -> Option<f64> {
    match (key(unit).as_str(), kind) {
        ("kns", Kind::Force) => Some(1e3),
        ("dan", Kind::Force) => Some(10.0),
        ("kg", Kind::Force) => unit_size("kgf", kind),
        ("mton", Kind::Force) => unit_size("tonf", kind),
        _ => parse_unit(unit, kind).ok(),
    }
}

impl Heading {
    /// `Axial[kN]`, `FX (kN)` or `Axial Force kN`.
    pub fn new(at: usize, text: &str) -> Self {
        let label = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let is_unit = |word: &str| {
            let kinds = [Kind::Force, Kind::Length];
            !word.contains(' ') && kinds.iter().any(|kind| unit_size(word, *kind).is_some())
        };
        let split = Split::of(&label, |split| {
            split.is_at_bracket()
                || (split.separator == Some(' ') && split.unit.is_some_and(is_unit))
        });
        Self {
            at,
            key: key(split.name),
            unit: split.unit.and_then(unit_in).map(str::to_owned),
            label,
        }
    }
}

impl Headings {
    pub fn of(row: &Row) -> Self {
        let heading = |(at, cell): &(usize, Cell)| Heading::new(*at, &cell.text());
        let list = row.cells.iter().map(heading).collect();
        Self { list, units: None }
    }

    /// Takes the units from the row under the header. False if that is a row of data.
    pub fn take_units(&mut self, row: &Row) -> bool {
        let is_number = |cell: &Cell| {
            let text = cell.text();
            let unsigned = text.trim_start_matches(['-', '+', '.']);
            unsigned.starts_with(|c: char| c.is_ascii_digit()) && !text.starts_with("1/")
        };
        let kinds = [Kind::Force, Kind::Length, Kind::Area, Kind::Stress];
        let is_known = |unit: &str| kinds.iter().any(|kind| unit_size(unit, *kind).is_some());
        let is_unit = |cell: &Cell| unit_in(&cell.text()).is_none_or(is_known);
        let cells = || row.values();
        // A joint's name such as N1 reads as a unit, but a row of units names nothing.
        let is_named = |column: &&str| {
            let cell = self.at(&[column]).and_then(|at| row.cell(at));
            cell.is_some_and(|cell| unit_in(&cell.text()).is_some())
        };
        if cells().any(is_number) || !cells().any(is_unit) || NAME_COLUMNS.iter().any(is_named) {
            return false;
        }
        for heading in &mut self.list {
            let text = row.cell(heading.at).map(Cell::text);
            if let Some(unit) = text.as_deref().and_then(unit_in) {
                heading.unit = Some(unit.into());
            }
        }
        true
    }

    /// The heading of the first of these keys that the table has.
    pub fn find(&self, keys: &[&str]) -> Option<&Heading> {
        keys.iter()
            .find_map(|key| self.list.iter().find(|heading| heading.key == *key))
    }

    /// The heading over this column.
    pub fn over(&self, column: usize) -> Option<&Heading> {
        self.list.iter().find(|heading| heading.at == column)
    }

    pub fn at(&self, keys: &[&str]) -> Option<usize> {
        self.find(keys).map(|heading| heading.at)
    }

    /// The size of the column's unit; none if nothing gives one.
    pub fn unit(&self, heading: &Heading, kind: Kind) -> Result<Option<f64>, Diagnostic> {
        let Some(unit) = &heading.unit else {
            return Ok(self.units.map(|(force, length)| match kind {
                Kind::Force => force,
                Kind::Area => length.powi(2),
                Kind::Inertia => length.powi(4),
                Kind::Stress => force / length.powi(2),
                _ => length,
            }));
        };
        unit_size(unit, kind).map(Some).ok_or_else(|| {
            let cause = format!("{} is not a unit that this column can have", quoted(unit));
            Diagnostic::error(cause).at_cell(None, heading.label.clone())
        })
    }
}

pub(super) fn number_in(cell: &Cell, notation: Notation) -> Result<f64, Diagnostic> {
    let number = match cell {
        Cell::Number(number) => *number,
        cell => notation.read_cell(cell, Kind::Number, Some(1.0))?,
    };
    if number.is_finite() {
        Ok(number)
    } else {
        Err("it is not a number".into())
    }
}

#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    pub headings: &'a Headings,
    pub row: &'a Row,
    pub notation: Notation,
}

impl<'a> Record<'a> {
    pub fn new(headings: &'a Headings, row: &'a Row, notation: Notation) -> Self {
        Self {
            headings,
            row,
            notation,
        }
    }

    /// The text in the first of these columns that has a value.
    pub fn text(self, keys: &[&str]) -> Option<Cow<'a, str>> {
        let is_value = |text: &Cow<'_, str>| !["N.A.", "N/A", "Default", "None"].contains(&&**text);
        let cell = |key: &&str| self.row.cell(self.headings.at(&[key])?);
        keys.iter().filter_map(cell).map(Cell::text).find(is_value)
    }

    pub fn string(self, keys: &[&str]) -> Option<String> {
        self.text(keys).map(Cow::into_owned)
    }

    /// The text in the first of these columns that has a value, as a [`key`]; empty if there is none.
    pub fn word(self, keys: &[&str]) -> String {
        key(&self.text(keys).unwrap_or_default())
    }

    pub fn needed(self, keys: &[&str]) -> Result<String, Diagnostic> {
        self.string(keys).ok_or_else(|| self.lacks(keys))
    }

    pub fn needed_cell(self, keys: &[&str]) -> Result<(&'a Heading, &'a Cell), Diagnostic> {
        let heading = self.headings.find(keys);
        heading
            .and_then(|heading| Some((heading, self.row.cell(heading.at)?)))
            .ok_or_else(|| self.lacks(keys))
    }

    /// A number in N and mm, and the size of the unit that it was written in.
    pub fn needed_number(self, keys: &[&str], kind: Kind) -> Result<(f64, f64), Diagnostic> {
        let (heading, cell) = self.needed_cell(keys)?;
        let placed = |cause: Diagnostic| cause.at_cell(self.row.number, heading.label.clone());
        let unit = self.headings.unit(heading, kind)?;
        let unit = unit.ok_or_else(|| placed("the file does not give its unit".into()))?;
        Ok((number_in(cell, self.notation).map_err(placed)? * unit, unit))
    }

    /// A point, and the size of the unit that it was written in.
    pub fn needed_point(self, columns: [&str; 3]) -> Result<(Vector, f64), Diagnostic> {
        let [x, y, z] = columns.map(|column| self.needed_number(&[column], Kind::Length));
        let (x, unit) = x?;
        Ok((Vector([x, y?.0, z?.0]), unit))
    }

    /// A property that the import can do without: none unless it is a positive number.
    pub fn property(self, keys: &[&str], kind: Kind) -> Option<f64> {
        keys.iter()
            .find_map(|key| self.needed_number(&[key], kind).ok())
            .map(|(value, _)| value)
            .filter(|value| *value > 0.0)
    }

    fn lacks(self, keys: &[&str]) -> Diagnostic {
        match self.headings.find(keys) {
            Some(heading) => Diagnostic::error("a value is needed")
                .at_cell(self.row.number, heading.label.clone()),
            None => Diagnostic::error(format!("there is no column “{}”", keys[0]))
                .in_row(self.row.number),
        }
    }

    /// Gives an error with no place this row.
    pub fn place(self, error: Diagnostic) -> Diagnostic {
        if error.place == Place::Whole {
            error.in_row(self.row.number)
        } else {
            error
        }
    }
}

pub(super) fn in_sheet(sheet: &str, error: Diagnostic) -> Diagnostic {
    Diagnostic {
        message: format!("sheet {}: {error}", quoted(sheet)),
        place: Place::Whole,
        ..error
    }
}

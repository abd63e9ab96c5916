//! The columns that one table has. Every panel asks for every column, so they are found
//! through an array: with a `BTreeMap`, `check` takes a third longer.

use enum_map::{Enum, EnumMap};

use super::column::{Column, ColumnName, Part};
use crate::model::inputs::FieldName;
use crate::model::{CaseField, Which};
use crate::units::Kind;

pub(super) struct Heading {
    pub column: Column,
    pub at: usize,
    pub label: String,
    pub kind: Option<Kind>,
    pub unit: Option<f64>,
    /// See [`Header::sense`](super::header::Header::sense).
    pub sense: Option<f64>,
    /// The column's cells can still be checked for spelling, but their sizes mean nothing.
    pub has_bad_unit: bool,
}

impl Heading {
    /// A heading with no label, whose numbers are in N and mm.
    pub fn new(column: Column, at: usize) -> Self {
        Self {
            column,
            at,
            label: String::new(),
            kind: column.kind(),
            unit: Some(1.0),
            sense: None,
            has_bad_unit: false,
        }
    }
}

#[derive(Default)]
pub(super) struct Headings {
    /// The headings, in the order of [`Column`].
    all: Vec<Heading>,
    /// Each column's place in `all`.
    places: EnumMap<Key, Option<usize>>,
}

/// A column as a place in an array. [`Column`] cannot be one, since a field may hold any load case's number.
#[derive(Enum)]
enum Key {
    Input(FieldName),
    Storey(CaseField),
    OfOne(Which, Part),
    OfBoth(Part),
    Other(ColumnName),
}

impl Key {
    #[inline(always)]
    fn of(column: Column) -> Self {
        match column {
            Column::Input(field) => Self::Input(field.into()),
            Column::Storey(field) => Self::Storey(field),
            Column::Diagonal(Some(which), part) => Self::OfOne(which, part),
            Column::Diagonal(None, part) => Self::OfBoth(part),
            other => Self::Other(other.into()),
        }
    }
}

impl Headings {
    /// Adds a column that the table does not have yet.
    pub fn add(&mut self, heading: Heading) {
        self.all.push(heading);
        self.all.sort_by_key(|heading| heading.column);
        for (place, heading) in self.all.iter().enumerate() {
            self.places[Key::of(heading.column)] = Some(place);
        }
    }

    #[inline(always)]
    pub fn get(&self, column: Column) -> Option<&Heading> {
        Some(&self.all[self.places[Key::of(column)]?])
    }

    /// Whether there is a column for this part of one diagonal, and one for that of both.
    #[inline(always)]
    pub fn has_part(&self, which: Which, part: Part) -> [bool; 2] {
        [
            self.places[Key::OfOne(which, part)].is_some(),
            self.places[Key::OfBoth(part)].is_some(),
        ]
    }

    pub fn iter(&self) -> impl Iterator<Item = &Heading> {
        self.all.iter()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_column_finds_its_own_heading_and_no_other() {
        let (columns, mut headings) = (Column::all().collect::<Vec<_>>(), Headings::default());
        for (at, column) in columns.iter().enumerate() {
            assert!(headings.get(*column).is_none(), "{column}");
            headings.add(Heading::new(*column, at));
        }
        for (at, column) in columns.iter().enumerate() {
            assert_eq!(headings.get(*column).map(|found| found.at), Some(at));
        }
    }
}

//! ETABS's text file has no unique names, so its members go by storey and label, as in `Story1/D1`.
//! A table of forces that has unique names must answer to those labels too.

use std::collections::HashMap;

use super::Export;
use super::force_layout::ForceLayout;
use super::forces::MemberForces;
use super::record::{Headings, PROGRAM_NOTATION, Record};
use super::structure::label;
use crate::files::schedule::{Row, Table};

pub(super) fn of(storey: &str, name: &str) -> String {
    label(&format!("{storey}/{name}"))
}

/// Takes a record whose forces have been read.
pub(super) fn note(record: Record<'_>, forces: &mut MemberForces) {
    if let Some(storey) = record.text(&["story"])
        && let Some(name) = record.text(&["brace", "beam", "column"])
        && let Some(unique) = record.text(&["uniquename"])
        && forces.members.contains_key(&label(&unique).to_uppercase())
    {
        forces.member(&unique, Some(&of(&storey, &name)));
    }
}

impl Export {
    /// The model's own label for each member that also answers to a storey and a label, in capitals.
    pub(super) fn labels_by_storey(&self) -> HashMap<&str, &str> {
        let mut by_place = HashMap::new();
        for member in &self.structure.members {
            let place = self.forces.members.get(&member.label.to_uppercase());
            by_place.extend(place.map(|place| (*place, member.label.as_str())));
        }
        let aliases = self.forces.aliases.iter();
        aliases
            .filter_map(|(alias, place)| Some((&**alias, *by_place.get(place.as_ref()?)?)))
            .collect()
    }

    /// `tables` are those that it was read from.
    pub fn with_storey_labels(mut self, tables: &[Table]) -> Self {
        for table in tables.iter().filter(|table| !table.is_hidden) {
            let header =
                ForceLayout::detect(table).and_then(|layout| table.rows.get(layout.header_row?));
            let headings = header.map(Headings::of).unwrap_or_default();
            let Some(unique) = headings.at(&["uniquename"]) else {
                continue;
            };
            let is_same = |one: &Row, next: &Row| one.cell(unique) == next.cell(unique);
            for rows in table.rows.chunk_by(is_same) {
                let record = Record::new(&headings, &rows[0], PROGRAM_NOTATION);
                note(record, &mut self.forces);
            }
        }
        self
    }
}

//! From a header's text to its column and its unit.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::column::Column;
use super::spelling::{is_spacing, letters};
use super::synonyms::{COMPRESSION, SYNONYMS, TENSION};
use crate::model::Which;
use crate::units::parse_unit;

/// Each name by its key, without an `a` or `b`, with its column and its rank: 0 for the column's own name.
pub(super) static BY_KEY: LazyLock<HashMap<String, (Column, usize)>> = LazyLock::new(|| {
    let shared = Column::all().filter(|column| !matches!(column, Column::Diagonal(Some(_), _)));
    let own = shared.map(|column| (key(column.entry().0), (column, 0)));
    let others = SYNONYMS.iter().flat_map(|(column, names)| {
        names
            .iter()
            .zip(1..)
            .map(|(name, rank)| (key(name), (*column, rank)))
    });
    others.chain(own).collect()
});

pub(super) fn key(name: &str) -> String {
    letters(name).filter(|c| !"?.:#/*()".contains(*c)).collect()
}

/// A header cell, split into its name and its unit.
pub(super) struct Header<'a> {
    pub name: &'a str,
    pub column: Option<Column>,
    /// Zero if the name is the column's own.
    pub rank: usize,
    pub unit: Option<&'a str>,
}

impl<'a> Header<'a> {
    /// `width [mm]`, `Width (ft)`, `width_mm`, `width, mm`, `width/m` or `width in m`.
    pub fn parse(text: &'a str) -> Self {
        let text = text[..text.floor_char_boundary(200)].trim();
        if text.ends_with([']', ')']) {
            let split = |(open, _): (usize, &str)| Self::new(&text[..open], unit_in(&text[open..]));
            let splits = || text.match_indices(['[', '(']).take(3).map(split);
            let is_of_one =
                |header: &Self| matches!(header.column, Some(Column::Diagonal(Some(_), _)));
            // In "Force (A)" the bracket holds no unit.
            let found = splits()
                .chain([Self::new(text, None)])
                .find(is_of_one)
                .or_else(|| splits().next());
            if let Some(header) = found {
                return header;
            }
        }
        let whole = Self::new(text, None);
        let with_unit = |(at, separator): (usize, &str)| {
            let (name, unit) = (
                text[..at].trim_end().trim_end_matches(','),
                &text[at + separator.len()..],
            );
            let names = [Some(name), name.strip_suffix(" in")].into_iter().flatten();
            names
                .map(|name| Self::new(name, Some(unit)))
                .find(|header| {
                    header
                        .column
                        .and_then(Column::kind)
                        .is_some_and(|kind| parse_unit(unit, kind).is_ok())
                })
        };
        match whole.column {
            Some(_) => whole,
            None => text
                .rmatch_indices([' ', '_', '\n', '/'])
                .take(2)
                .find_map(with_unit)
                .unwrap_or(whole),
        }
    }

    fn new(name: &'a str, unit: Option<&'a str>) -> Self {
        let found = named(name);
        Self {
            name,
            column: found.map(|(column, _)| column),
            rank: found.map_or(0, |(_, rank)| rank),
            unit,
        }
    }

    /// −1 if it is headed as a compression and 1 as a tension, whatever sign its numbers have.
    pub fn sense(&self) -> Option<f64> {
        let is_among = |names: &[&str]| names.iter().any(|name| key(name) == key(self.name));
        [(COMPRESSION, -1.0), (TENSION, 1.0)]
            .into_iter()
            .find(|(names, _)| is_among(names))
            .map(|(_, sense)| sense)
    }
}

/// The `a` or `b` must be a word of its own, or "Ag" would be diagonal a's shear modulus.
fn named(name: &str) -> Option<(Column, usize)> {
    let name = name.trim_matches(is_spacing);
    let of_one = |(letter, rest): (&str, &str)| {
        let which = match key(letter).as_str() {
            "a" => Which::A,
            "b" => Which::B,
            _ => return None,
        };
        match BY_KEY.get(&key(rest))? {
            (Column::Diagonal(None, part), rank) => {
                Some((Column::Diagonal(Some(which), *part), *rank))
            }
            _ => None,
        }
    };
    let before = || of_one(name.split_once(is_spacing)?);
    let after = || {
        name.rsplit_once(is_spacing)
            .and_then(|(rest, letter)| of_one((letter, rest)))
    };
    BY_KEY
        .get(&key(name))
        .copied()
        .or_else(before)
        .or_else(after)
}

/// The unit without its brackets; none for what marks a pure number or a text.
pub fn unit_in(text: &str) -> Option<&str> {
    let unit = text.trim_matches(|c: char| c.is_whitespace() || "[]()".contains(c));
    let is_none = ["", "-", "–", "—", "text", "unitless", "yes/no"]
        .iter()
        .any(|none| unit.eq_ignore_ascii_case(none));
    (!is_none).then_some(unit)
}

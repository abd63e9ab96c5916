//! From a header's text to its column and its unit.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::column::Column;
use super::spelling::{is_spacing, letters};
use super::synonyms::{COMPRESSION, SYNONYMS, TENSION};
use crate::model::Which;
use crate::units::parse_unit;

/// Each name by its key, without an `a` or `b`, with its column and its rank: 0 for the column's main name.
pub(super) static BY_KEY: LazyLock<HashMap<String, (Column, usize)>> = LazyLock::new(|| {
    let shared = Column::all().filter(|column| !matches!(column, Column::Diagonal(Some(_), _)));
    let main = shared.map(|column| (key(column.entry().0), (column, 0)));
    let others = SYNONYMS.iter().flat_map(|(column, names)| {
        let ranked = names.iter().zip(1..);
        ranked.map(|(name, rank)| (key(name), (*column, rank)))
    });
    others.chain(main).collect()
});

pub(super) fn key(name: &str) -> String {
    letters(name).filter(|c| !"?.:#/*()".contains(*c)).collect()
}

/// One way to read a header cell as a name and a unit.
#[derive(Clone, Copy)]
pub struct Split<'a> {
    pub name: &'a str,
    pub unit: Option<&'a str>,
    /// The bracket or the mark that follows the name; none if the name is the whole cell.
    pub separator: Option<char>,
}

impl<'a> Split<'a> {
    /// Parses the header of any table: `width [mm]`, `Width (ft)`, `width_mm`, `width, mm`, `width/m` or `width in m`.
    ///
    /// A name may itself hold a bracket or end like a unit, so the caller says which reading `fits` the names that it knows.
    /// If none does, only a bracket at the end is taken for a unit.
    pub fn of(text: &'a str, fits: impl Fn(&Self) -> bool) -> Self {
        let split = |name, unit, separator: &str| Self {
            name,
            unit,
            separator: separator.chars().next(),
        };
        let whole = split(text, None, "");
        let at_brackets = (text.match_indices(['[', '(']).take(3))
            .map(|(at, bracket)| split(&text[..at], unit_in(&text[at..]), bracket));
        let bracketed = at_brackets.clone().next().filter(|_| ends_in_bracket(text));
        let at_last_words = (text.rmatch_indices([' ', '_', '\n', '/']).take(2))
            .filter(|_| !ends_in_bracket(text))
            .flat_map(|(at, mark)| {
                let name = text[..at].trim_end().trim_end_matches(',');
                let names = [Some(name), name.strip_suffix(" in")].into_iter().flatten();
                names.map(move |name| split(name, Some(&text[at + 1..]), mark))
            });
        let mut readings = at_brackets.chain([whole]).chain(at_last_words);
        readings.find(fits).or(bracketed).unwrap_or(whole)
    }

    pub fn is_at_bracket(&self) -> bool {
        matches!(self.separator, Some('[' | '('))
    }
}

fn ends_in_bracket(text: &str) -> bool {
    text.ends_with([']', ')'])
}

/// A schedule's header cell, and the column that it names.
pub(super) struct Header<'a> {
    pub name: &'a str,
    pub column: Option<Column>,
    /// The name's place among the column's synonyms, from 1; zero for the column's main name.
    pub rank: usize,
    pub unit: Option<&'a str>,
}

impl<'a> Header<'a> {
    pub fn parse(text: &'a str) -> Self {
        let text = text[..text.floor_char_boundary(200)].trim();
        let Split { name, unit, .. } = Split::of(text, |split| match named(split.name) {
            None => false,
            // In "Force (A)" the bracket holds no unit.
            Some((column, _)) if ends_in_bracket(text) => {
                matches!(column, Column::Diagonal(Some(_), _))
            }
            Some((column, _)) => {
                let kind = column.kind();
                let suits = |unit| kind.is_some_and(|kind| parse_unit(unit, kind).is_ok());
                !split.is_at_bracket() && split.unit.is_none_or(suits)
            }
        });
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
    let whole = BY_KEY.get(&key(name)).copied();
    whole.or_else(before).or_else(after)
}

/// The unit without its brackets; none for what marks a pure number or a text.
pub fn unit_in(text: &str) -> Option<&str> {
    let unit = text.trim_matches(|c: char| c.is_whitespace() || "[]()".contains(c));
    let is_none = ["", "-", "–", "—", "text", "unitless", "yes/no"]
        .iter()
        .any(|none| unit.eq_ignore_ascii_case(none));
    (!is_none).then_some(unit)
}

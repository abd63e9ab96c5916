//! The columns that a schedule can have. Their names are a public interface: add, never rename.

use std::collections::HashMap;
use std::fmt;
use std::ops::Range;
use std::sync::LazyLock;

use strum::IntoEnumIterator;

use super::spelling::{is_spacing, letters};
use crate::model::{CaseField, DiagonalField, End, Field, Plane, Which};
use crate::units::{Kind, parse_unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Column {
    Panel,
    Case,
    /// A number of the panel, named by its declaration.
    Number(Field),
    /// A number of a storey load, likewise.
    Storey(CaseField),
    Plane,
    Crossing,
    CrossingBolt,
    Splice(Plane),
    Code,
    Basis,
    TensionOnly,
    AngleScreening,
    Reversible,
    HoldTension,
    Notes,
    /// Of one diagonal, or of both if none is named.
    Diagonal(Option<Which>, Part),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Part {
    Force,
    Section,
    /// A section as a project file writes it, for one that its name does not give exactly.
    SectionData,
    Orientation,
    /// Named by its declaration.
    Number(DiagonalField),
    Steel,
    Ends,
    EndsIn(Plane),
    End(End, Plane),
    Connectors,
    Connection,
    EndWeld,
    Bolt,
    GussetSteel,
    GussetRestraint,
}

/// A column, its name, and what the numbers in it measure.
type Entry<T> = (T, &'static str, Option<Kind>);

const SPRING: Option<Kind> = Some(Kind::RotationalStiffness);

/// The columns that are not a declared number.
#[rustfmt::skip]
const OF_PANEL: [Entry<Column>; 14] = [
    (Column::Panel, "panel", None),
    (Column::Case, "case", None),
    (Column::Plane, "plane", None),
    (Column::Crossing, "crossing", None),
    (Column::CrossingBolt, "crossing bolt", None),
    (Column::Splice(Plane::Out), "splice out", SPRING),
    (Column::Splice(Plane::In), "splice in", SPRING),
    (Column::Reversible, "reversible", None),
    (Column::HoldTension, "hold tension", None),
    (Column::Code, "code", None),
    (Column::Basis, "basis", Some(Kind::Number)),
    (Column::TensionOnly, "tension only", None),
    (Column::AngleScreening, "angle screening", None),
    (Column::Notes, "notes", None),
];

#[rustfmt::skip]
const OF_DIAGONAL: [Entry<Part>; 18] = [
    (Part::Section, "section", Some(Kind::Length)),
    (Part::SectionData, "section data", None),
    (Part::Orientation, "orientation", None),
    (Part::Steel, "steel", None),
    (Part::Ends, "ends", SPRING),
    (Part::EndsIn(Plane::Out), "ends out", SPRING),
    (Part::EndsIn(Plane::In), "ends in", SPRING),
    (Part::End(End::Bottom, Plane::Out), "bottom out", SPRING),
    (Part::End(End::Top, Plane::Out), "top out", SPRING),
    (Part::End(End::Bottom, Plane::In), "bottom in", SPRING),
    (Part::End(End::Top, Plane::In), "top in", SPRING),
    (Part::Connectors, "connectors", None),
    (Part::Connection, "connection", None),
    (Part::EndWeld, "end weld", None),
    (Part::Bolt, "bolt", None),
    (Part::GussetSteel, "gusset steel", None),
    (Part::GussetRestraint, "gusset restraint", None),
    (Part::Force, "force", Some(Kind::Force)),
];

const OTHER_NAMES: [(&str, Column); 7] = [
    (
        "gage",
        Column::Diagonal(None, Part::Number(DiagonalField::Gauge)),
    ),
    ("load case", Column::Case),
    ("storey shear", Column::Storey(CaseField::Shear)),
    ("story shear", Column::Storey(CaseField::Shear)),
    ("γm0", Column::Number(Field::GammaM0)),
    ("γm1", Column::Number(Field::GammaM1)),
    ("γm2", Column::Number(Field::GammaM2)),
];

/// By name in lower case with no spaces, and without an `a` or `b`.
static BY_KEY: LazyLock<HashMap<String, Column>> = LazyLock::new(|| {
    let shared = Column::all().filter(|column| !matches!(column, Column::Diagonal(Some(_), _)));
    let named = shared
        .map(|column| (column.entry().0, column))
        .chain(OTHER_NAMES);
    named.map(|(name, column)| (key(name), column)).collect()
});

fn key(name: &str) -> String {
    letters(name).collect()
}

impl Part {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        let has_column = |field: &DiagonalField| {
            !matches!(
                field,
                DiagonalField::Section | DiagonalField::Size(_) | DiagonalField::End(..)
            )
        };
        let mut parts: Vec<Self> = OF_DIAGONAL.iter().map(|entry| entry.0).collect();
        parts.extend(DiagonalField::all().filter(has_column).map(Self::Number));
        parts.sort_by_key(|part| (*part == Self::Force, part.order()));
        parts.into_iter()
    }

    /// Each number follows the words that it belongs to.
    fn order(self) -> (Self, Option<DiagonalField>) {
        match self {
            Self::Number(field @ DiagonalField::ConnectorSpacing) => {
                (Self::Connectors, Some(field))
            }
            Self::Number(field)
                if matches!(field, DiagonalField::Connection(_))
                    || field >= DiagonalField::Eccentricity =>
            {
                (Self::Connection, Some(field))
            }
            Self::Number(field) => (Self::Steel, Some(field)),
            words => (words, None),
        }
    }
}

impl Column {
    /// Every column, in the order of an export; `Display` gives its name.
    pub fn all() -> impl Iterator<Item = Self> {
        let owners = [None, Some(Which::A), Some(Which::B)];
        let diagonals = Part::all().flat_map(move |part| owners.map(|o| Self::Diagonal(o, part)));
        let words = |places: Range<usize>| OF_PANEL[places].iter().map(|entry| entry.0);
        let numbers = Field::iter().filter(|field| field.input().slot.is_some());
        let (geometry, others): (Vec<Field>, Vec<Field>) =
            numbers.partition(|field| *field <= Field::RightHeight);
        words(0..2)
            .chain(geometry.into_iter().map(Self::Number))
            .chain(words(2..7))
            .chain(diagonals)
            .chain(CaseField::iter().map(Self::Storey))
            .chain(words(7..OF_PANEL.len() - 1))
            .chain(others.into_iter().map(Self::Number))
            .chain([Self::Notes])
    }

    /// What its numbers measure; none for a column of words.
    pub fn kind(self) -> Option<Kind> {
        self.entry().1
    }

    /// Whether it describes the row's load case, rather than the whole panel.
    pub(super) fn is_of_case(self) -> bool {
        matches!(
            self,
            Self::Case
                | Self::Storey(_)
                | Self::Reversible
                | Self::HoldTension
                | Self::Diagonal(_, Part::Force)
        )
    }

    fn entry(self) -> (&'static str, Option<Kind>) {
        fn find<T: PartialEq>(entries: &[Entry<T>], wanted: T) -> (&'static str, Option<Kind>) {
            let found = entries.iter().find(|entry| entry.0 == wanted);
            found.map_or(("", None), |entry| (entry.1, entry.2))
        }
        let declared = |field: Field| (field.input().name, Some(field.kind()));
        match self {
            Self::Number(field) => declared(field),
            Self::Storey(part) => declared(Field::Case(0, part)),
            Self::Diagonal(_, Part::Number(part)) => declared(Field::Diagonal(Which::A, part)),
            Self::Diagonal(_, part) => find(&OF_DIAGONAL, part),
            column => find(&OF_PANEL, column),
        }
    }

    /// The `a` or `b` must be a word of its own, or "Ag" would be diagonal a's shear modulus.
    fn named(name: &str) -> Option<Self> {
        let name = name.trim_matches(is_spacing);
        let of_one = |(letter, rest): (&str, &str)| {
            let which = match letter {
                "a" | "A" => Which::A,
                "b" | "B" => Which::B,
                _ => return None,
            };
            match BY_KEY.get(&key(rest))? {
                Self::Diagonal(_, part) => Some(Self::Diagonal(Some(which), *part)),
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

    /// The column, among those wanted, that an unknown name is probably a slip for.
    pub(super) fn resembling(name: &str, wanted: impl Fn(Self) -> bool) -> Option<Self> {
        let name = key(name);
        let slips = |column: Self| {
            let known = key(&column.to_string());
            let slips = strsim::damerau_levenshtein(&name, &known);
            (slips <= known.len() / 4).then_some((slips, column))
        };
        let near = Self::all()
            .filter(|column| wanted(*column))
            .filter_map(slips);
        near.min().map(|(_, column)| column)
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::Diagonal(Some(which), _) = self {
            write!(f, "{which} ")?;
        }
        f.write_str(self.entry().0)
    }
}

/// A header cell, split into its name and its unit.
pub(super) struct Header<'a> {
    pub name: &'a str,
    pub column: Option<Column>,
    pub unit: Option<&'a str>,
}

impl<'a> Header<'a> {
    /// `width [mm]`, `Width (ft)`, `width_mm` or `width, mm`.
    pub fn parse(text: &'a str) -> Self {
        let text = text[..text.floor_char_boundary(200)].trim();
        if let Some(open) = text.find(['[', '(']).filter(|_| text.ends_with([']', ')'])) {
            return Self::new(&text[..open], unit_in(&text[open..]));
        }
        let whole = Self::new(text, None);
        let with_unit = || {
            let (name, unit) = text.rsplit_once([' ', '_', '\n'])?;
            let header = Self::new(name.trim_end().trim_end_matches(','), Some(unit));
            parse_unit(unit, header.column?.kind()?)
                .ok()
                .map(|_| header)
        };
        match whole.column {
            Some(_) => whole,
            None => with_unit().unwrap_or(whole),
        }
    }

    fn new(name: &'a str, unit: Option<&'a str>) -> Self {
        Self {
            name,
            column: Column::named(name),
            unit,
        }
    }
}

/// The unit without its brackets; none for the dash that marks a pure number.
pub(super) fn unit_in(text: &str) -> Option<&str> {
    let unit = text.trim_matches(|c: char| c.is_whitespace() || "[]()".contains(c));
    (!matches!(unit, "" | "-" | "–" | "—")).then_some(unit)
}

//! The columns that a schedule can have. Their names are a public interface: add, never rename.

use std::fmt;
use std::ops::Range;

use enum_map::Enum;
use strum::{EnumDiscriminants, IntoEnumIterator};

use crate::model::{CaseField, DiagonalField, End, Field, Plane, Which};
use crate::units::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumDiscriminants)]
#[strum_discriminants(name(ColumnName), derive(Enum))]
pub enum Column {
    Panel,
    Case,
    Frame,
    Level,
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
    Seismic,
    LoadType,
    Reversible,
    HoldTension,
    Notes,
    /// Of one diagonal, or of both if none is named.
    Diagonal(Option<Which>, Part),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Enum)]
pub enum Part {
    Force,
    /// Its labels in the analysis model.
    Members,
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
const OF_PANEL: [Entry<Column>; 18] = [
    (Column::Panel, "panel", None),
    (Column::Case, "case", None),
    (Column::Frame, "frame", None),
    (Column::Level, "level", None),
    (Column::Plane, "plane", None),
    (Column::Crossing, "crossing", None),
    (Column::CrossingBolt, "crossing bolt", None),
    (Column::Splice(Plane::Out), "splice out", SPRING),
    (Column::Splice(Plane::In), "splice in", SPRING),
    (Column::LoadType, "load type", None),
    (Column::Reversible, "reversible", None),
    (Column::HoldTension, "hold tension", None),
    (Column::Code, "code", None),
    (Column::Seismic, "seismic", None),
    (Column::Basis, "basis", Some(Kind::Number)),
    (Column::TensionOnly, "tension only", None),
    (Column::AngleScreening, "angle screening", None),
    (Column::Notes, "notes", None),
];

#[rustfmt::skip]
const OF_DIAGONAL: [Entry<Part>; 19] = [
    (Part::Members, "members", None),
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
        words(0..4)
            .chain(geometry.into_iter().map(Self::Number))
            .chain(words(4..9))
            .chain(diagonals)
            .chain(CaseField::iter().map(Self::Storey))
            .chain(words(9..OF_PANEL.len() - 1))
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
                | Self::LoadType
                | Self::Reversible
                | Self::HoldTension
                | Self::Diagonal(_, Part::Force)
        )
    }

    pub(super) fn entry(self) -> (&'static str, Option<Kind>) {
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
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::Diagonal(Some(which), _) = self {
            write!(f, "{which} ")?;
        }
        f.write_str(self.entry().0)
    }
}

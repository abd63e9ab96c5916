//! The address of each input.

use std::fmt;

use enum_map::Enum;
use strum::{EnumDiscriminants, EnumIter, IntoEnumIterator};

use super::{Connection, End, Plane, Restraint, Which};
use crate::sections::Size;
use crate::units::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumIter, EnumDiscriminants)]
#[strum_discriminants(name(FieldName), derive(Enum))]
pub enum Field {
    Width,
    Height,
    TopWidth,
    TopOffset,
    RightHeight,
    CrossingHole,
    SpliceLap,
    #[strum(disabled)]
    Splice(Plane, RestraintField),
    #[strum(disabled)]
    Diagonal(Which, DiagonalField),
    TypedK,
    SelfWeight,
    GammaM0,
    GammaM1,
    GammaM2,
    GammaM2Joints,
    LeftColumn,
    RightColumn,
    Beam,
    SpringK1,
    SpringK2,
    SpringK3,
    /// The list of load cases as a whole.
    Cases,
    /// Counted from zero.
    #[strum(disabled)]
    Case(usize, CaseField),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumIter, Enum)]
pub enum DiagonalField {
    Section,
    #[strum(disabled)]
    Size(Size),
    Area,
    #[strum(disabled)]
    Inertia(Plane),
    Product,
    Torsion,
    Fy,
    Fu,
    E,
    G,
    Ry,
    Rt,
    ClearLength,
    #[strum(disabled)]
    End(End, Plane, RestraintField),
    #[strum(disabled)]
    Connection(ConnectionField),
    ConnectorSpacing,
    Eccentricity,
    PlateThickness,
    EndDistance,
    Gauge,
    ShearPlanes,
    SlipFactor,
    WeldSize,
    Electrode,
    GussetWidth,
    GussetLength,
    GussetK,
    GussetLap,
    GussetEndDistance,
    Reinforcement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumIter, Enum)]
pub enum RestraintField {
    Stiffness,
    GussetWidth,
    GussetThickness,
    GussetLength,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumIter, Enum)]
pub enum ConnectionField {
    Hole,
    HolesAcross,
    BoltsInLine,
    Pitch,
    EdgeDistance,
    Length,
    SlotWidth,
    NetArea,
    ShearLag,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, EnumIter, Enum)]
pub enum CaseField {
    #[strum(disabled)]
    Force(Which),
    Shear,
    LeftShare,
    GravityLeft,
    GravityRight,
    /// Only ever a draft: the type of a new load, which is still to be chosen.
    #[strum(disabled)]
    Type,
}

impl Field {
    pub fn label(self) -> &'static str {
        self.input().label
    }

    pub fn kind(self) -> Kind {
        self.input().kind
    }

    /// Every address in a panel, with those of one load case.
    pub fn all(case: usize) -> impl Iterator<Item = Self> {
        let splices = Plane::BOTH
            .into_iter()
            .flat_map(|plane| RestraintField::iter().map(move |part| Self::Splice(plane, part)));
        let diagonals = Which::BOTH
            .into_iter()
            .flat_map(|which| DiagonalField::all().map(move |part| Self::Diagonal(which, part)));
        let loads = CaseField::iter()
            .chain(Which::BOTH.map(CaseField::Force))
            .chain([CaseField::Type]);
        Self::iter()
            .chain(splices)
            .chain(diagonals)
            .chain(loads.map(move |part| Self::Case(case, part)))
    }
}

impl DiagonalField {
    pub fn all() -> impl Iterator<Item = Self> {
        let ends = End::BOTH
            .into_iter()
            .flat_map(|end| Plane::BOTH.map(|plane| (end, plane)));
        Self::iter()
            .chain(Size::iter().map(Self::Size))
            .chain(Plane::BOTH.map(Self::Inertia))
            .chain(ends.flat_map(|(end, plane)| {
                RestraintField::iter().map(move |part| Self::End(end, plane, part))
            }))
            .chain(ConnectionField::iter().map(Self::Connection))
    }
}

/// The whole address, such as "Stiffness (diagonal a, top, in plane)".
impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.label())?;
        match *self {
            Self::Splice(plane, _) => write!(f, " (splice, {})", plane.label()),
            Self::Diagonal(which, DiagonalField::End(end, plane, _)) => {
                write!(f, " (diagonal {which}, {}, {})", end.label(), plane.label())
            }
            Self::Diagonal(which, _) => write!(f, " (diagonal {which})"),
            Self::Case(index, _) => write!(f, " (load case {})", index.saturating_add(1)),
            _ => Ok(()),
        }
    }
}

impl Restraint {
    /// The numbers that this kind of restraint is given by.
    pub fn numbers_mut(&mut self) -> Vec<(RestraintField, &mut f64)> {
        use RestraintField::{GussetLength, GussetThickness, GussetWidth, Stiffness};
        match self {
            Self::Pinned | Self::Fixed => Vec::new(),
            Self::Spring(stiffness) => vec![(Stiffness, stiffness)],
            Self::Gusset {
                width,
                thickness,
                length,
            } => vec![
                (GussetWidth, width),
                (GussetThickness, thickness),
                (GussetLength, length),
            ],
        }
    }
}

impl Connection {
    /// The numbers that this kind of connection is given by.
    pub fn numbers_mut(&mut self) -> Vec<(ConnectionField, &mut f64)> {
        use ConnectionField::*;
        match self {
            Self::NotGiven | Self::Threaded => Vec::new(),
            Self::Bolted {
                hole,
                holes_across,
                bolts_in_line,
                pitch,
                edge_distance,
            } => {
                vec![
                    (Hole, hole),
                    (HolesAcross, holes_across),
                    (BoltsInLine, bolts_in_line),
                    (Pitch, pitch),
                    (EdgeDistance, edge_distance),
                ]
            }
            Self::Welded { length, .. } => vec![(Length, length)],
            Self::Slotted { length, slot_width } => vec![(Length, length), (SlotWidth, slot_width)],
            Self::Typed {
                net_area,
                shear_lag,
            } => vec![(NetArea, net_area), (ShearLag, shear_lag)],
        }
    }
}

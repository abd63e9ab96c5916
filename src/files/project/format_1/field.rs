//! The addresses of half-typed text.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Field {
    Width,
    Height,
    TopWidth,
    TopOffset,
    RightHeight,
    Splice(Plane, RestraintField),
    Diagonal(Which, DiagonalField),
    LeftColumn,
    RightColumn,
    Beam,
    TypedK,
    GammaM0,
    GammaM1,
    GammaM2,
    SpringK1,
    SpringK2,
    SpringK3,
    Cases,
    Case(usize, CaseField),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum DiagonalField {
    Section,
    Size(Size),
    Area,
    Inertia(Plane),
    Product,
    Torsion,
    Fy,
    Fu,
    E,
    G,
    End(End, Plane, RestraintField),
    Connection(ConnectionField),
    ConnectorSpacing,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum RestraintField {
    Stiffness,
    GussetWidth,
    GussetThickness,
    GussetLength,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum ConnectionField {
    Hole,
    HolesAcross,
    BoltsInLine,
    Pitch,
    EdgeDistance,
    Length,
    GussetThickness,
    SlotWidth,
    NetArea,
    ShearLag,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum CaseField {
    Force(Which),
    Shear,
    LeftShare,
    GravityLeft,
    GravityRight,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Size {
    Diameter,
    Height,
    Width,
    LongLeg,
    ShortLeg,
    Thickness,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Plane {
    Out,
    In,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum End {
    Bottom,
    Top,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Which {
    A,
    B,
}

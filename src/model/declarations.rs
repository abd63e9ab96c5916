//! Every number that the engineer enters, declared once.

use std::sync::LazyLock;

use strum::IntoEnumIterator;

use super::input::Slot;
use super::input::{Input, Range, slot};
use super::{
    CaseField, ConnectionField, Diagonal, DiagonalField, Field, Panel, Plane, RestraintField, Which,
};
use crate::sections::Size;
use crate::units::Kind;

/// What a number measures, and its bounds.
type Measure = (Kind, Range);

const SPAN: Measure = (Kind::Span, Range::Between(1.0, 1e6));
const SIZE: Measure = (Kind::Length, Range::Between(0.01, 1e5));
const AREA: Measure = (Kind::Area, Range::Between(1e-4, 1e12));
const INERTIA: Measure = (Kind::Inertia, Range::Between(1e-10, 1e20));
const STRENGTH: Measure = (Kind::Stress, Range::Between(10.0, 2500.0));
const MODULUS: Measure = (Kind::Stress, Range::Between(100.0, 1e7));
const STIFFNESS: Measure = (Kind::RotationalStiffness, Range::Between(0.0, 1e30));
const FORCE: Measure = (Kind::Force, Range::Signed(1e15));
const FACTOR: Measure = (Kind::Number, Range::Between(1.0, 3.0));
const COUNT: Measure = (Kind::Number, Range::Count);

const FRAME_AREA: &str = "This member's cross-section area, for sharing a storey shear and gravity loads. A case with gravity load on a column needs its area.";
const AXIAL_FORCE: &str = "The diagonal's axial force: tension positive, compression negative. Diagonal a rises to the right, b to the left.";
const GRAVITY: &str = "The downward load on this top corner. It reaches the diagonals only if the columns' areas are given.";

/// The numbers that every panel has, and those that every diagonal has.
pub static PANEL_SLOTS: LazyLock<Vec<(Field, Slot<Panel>)>> = LazyLock::new(|| {
    Field::iter()
        .filter_map(|field| Some((field, field.input().slot?)))
        .collect()
});
pub static DIAGONAL_SLOTS: LazyLock<Vec<(DiagonalField, Slot<Diagonal>)>> = LazyLock::new(|| {
    DiagonalField::iter()
        .filter_map(|field| Some((field, field.input().slot?)))
        .collect()
});

#[rustfmt::skip]
impl Field {
    pub fn input(self) -> Input<Panel> {
        match self {
            Self::Width => Input::new("Width", "width", SPAN)
                .kept(slot!(Panel: geometry.width))
                .help("Between the two bottom work points."),
            Self::Height => Input::new("Height", "height", SPAN)
                .kept(slot!(Panel: geometry.height))
                .help("From the bottom work points up to the top left one."),
            Self::TopWidth => Input::new("Top width", "top width", SPAN)
                .kept(slot!(Panel: geometry.top_width))
                .help("The horizontal distance between the top work points."),
            Self::TopOffset => Input::new("Top offset", "top offset", (Kind::Span, Range::Signed(1e6)))
                .kept(slot!(Panel: geometry.top_offset))
                .help("How far the middle of the top lies to the right of the middle of the bottom."),
            Self::RightHeight => Input::new("Right height", "right height", SPAN)
                .kept(slot!(Panel: geometry.right_height))
                .help("The height of the top right work point, under a sloping roof."),
            Self::CrossingHole => Input::new("Crossing hole", "crossing hole", (Kind::Length, Range::Between(0.0, 1e5)))
                .kept(slot!(Panel: crossing_hole))
                .help("The hole at a bolted crossing, or the hole or slot for a centre plate, which is deducted in tension. Type 0 if there is none."),
            Self::SpliceLap => Input::new("Splice lap", "splice lap", (Kind::Length, Range::Between(0.0, 1e5)))
                .kept(slot!(Panel: splice_lap))
                .help("The thickness of what laps on one face of the centre plate, which bends it. Type 0 if the force is concentric."),
            Self::SelfWeight => Input::new("Self-weight factor", "self weight", (Kind::Number, Range::Between(0.0, 10.0)))
                .kept(slot!(Panel: self_weight))
                .help("The load factor on the diagonals' own weight, which bends them. Type 0 to leave it out."),
            Self::Splice(_, part) => part.input(),
            Self::Diagonal(_, part) => part.input().nested(),
            Self::TypedK => Input::new("Typed K", "typed K", (Kind::Number, Range::Between(0.1, 100.0)))
                .help("The effective length factor on the whole diagonal, used in both planes."),
            Self::GammaM0 => Input::new("γM0", "gamma M0", FACTOR)
                .kept(slot!(Panel: design.factors.m0))
                .help("The partial factor for cross-sections, from the national annex."),
            Self::GammaM1 => Input::new("γM1", "gamma M1", FACTOR)
                .kept(slot!(Panel: design.factors.m1))
                .help("The partial factor for member buckling, from the national annex."),
            Self::GammaM2 => Input::new("γM2", "gamma M2", FACTOR)
                .kept(slot!(Panel: design.factors.m2))
                .help("The partial factor for net sections, from the national annex to EN 1993-1-1."),
            Self::GammaM2Joints => Input::new("γM2 for joints", "gamma M2 joints", FACTOR)
                .kept(slot!(Panel: design.factors.m2_joints))
                .help("The partial factor for bolts, welds, bearing and threads, from the national annex to EN 1993-1-8."),
            Self::LeftColumn => Input::new("Left column area", "left column area", AREA)
                .kept(slot!(Panel: frame.left_column))
                .help(FRAME_AREA),
            Self::RightColumn => Input::new("Right column area", "right column area", AREA)
                .kept(slot!(Panel: frame.right_column))
                .help(FRAME_AREA),
            Self::Beam => Input::new("Beam area", "beam area", AREA)
                .kept(slot!(Panel: frame.beam))
                .help(FRAME_AREA),
            Self::SpringK1 => Input::new("Spring k₁", "spring k1", STIFFNESS)
                .kept(slot!(Panel: springs.k1))
                .help("The rotational spring at the crossing in the three-spring model. The exact solution does not use it."),
            Self::SpringK2 => Input::new("Spring k₂", "spring k2", STIFFNESS)
                .kept(slot!(Panel: springs.k2))
                .help("The rotational spring at the gusset in the three-spring model. The exact solution does not use it."),
            Self::SpringK3 => Input::new("Spring k₃", "spring k3", (Kind::LinearStiffness, STIFFNESS.1))
                .kept(slot!(Panel: springs.k3))
                .help("The lateral spring at the crossing in the three-spring model. The exact solution does not use it."),
            Self::Cases => Input::new("Load cases", "load cases", COUNT)
                .help("The panel's load cases."),
            Self::Case(_, part) => part.input(),
        }
    }
}

#[rustfmt::skip]
impl DiagonalField {
    pub fn input(self) -> Input<Diagonal> {
        match self {
            Self::Section => Input::new("Section", "section", COUNT)
                .help("A catalogue section, a shape by its dimensions, or properties typed in."),
            Self::Size(Size::Diameter) => Input::new("Diameter", "diameter", SIZE)
                .help("The outside diameter."),
            Self::Size(Size::Height) => Input::new("Section height", "section height", SIZE)
                .help("The outside dimension that usually lies in the panel's plane."),
            Self::Size(Size::Width) => Input::new("Section width", "section width", SIZE)
                .help("The outside width of the section."),
            Self::Size(Size::LongLeg) => Input::new("Long leg", "long leg", SIZE)
                .help("The longer leg, which usually lies against the gusset."),
            Self::Size(Size::ShortLeg) => Input::new("Short leg", "short leg", SIZE)
                .help("The shorter leg, which usually stands out of the panel's plane."),
            Self::Size(Size::Thickness) => Input::new("Thickness", "thickness", SIZE)
                .help("The design thickness. For an ERW tube to AISC that is 0.93 of the nominal."),
            Self::Area => Input::new("Area", "area", AREA)
                .help("The gross area."),
            Self::Inertia(Plane::Out) => Input::new("I out", "I out", INERTIA)
                .help("The second moment of area that resists buckling out of the panel's plane."),
            Self::Inertia(Plane::In) => Input::new("I in", "I in", INERTIA)
                .help("The second moment of area that resists buckling in the panel's plane."),
            Self::Product => Input::new("I product", "I product", (Kind::Inertia, Range::Signed(1e20)))
                .help("The product of inertia: zero unless the principal axes are skew, as in a single angle. Both signs are tried."),
            Self::Torsion => Input::new("J", "J", (Kind::Inertia, Range::Between(0.0, 1e20)))
                .help("The St Venant torsion constant. Zero is on the safe side."),
            Self::Fy => Input::new("Fy", "Fy", STRENGTH)
                .kept(slot!(Diagonal: steel.fy))
                .help("The yield stress, in place of the grade's."),
            Self::Fu => Input::new("Fu", "Fu", STRENGTH)
                .kept(slot!(Diagonal: steel.fu))
                .help("The tensile strength, in place of the grade's."),
            Self::E => Input::new("E", "E", MODULUS)
                .kept(slot!(Diagonal: steel.e))
                .help("The modulus of elasticity, in place of the code's."),
            Self::G => Input::new("G", "G", MODULUS)
                .kept(slot!(Diagonal: steel.g))
                .help("The shear modulus, in place of the code's."),
            Self::End(_, _, part) => part.input(),
            Self::Connection(part) => part.input(),
            Self::Eccentricity => Input::new("Eccentricity", "eccentricity", (Kind::Length, Range::Signed(1e4)))
                .kept(slot!(Diagonal: eccentricity))
                .help("How far the centroid lies in front of the gusset's mid-plane; negative is behind it. Diagonals that lie back to back have opposite signs."),
            Self::PlateThickness => Input::new("Plate thickness", "plate thickness", SIZE)
                .kept(slot!(Diagonal: plate_thickness))
                .help("The thickness of the gusset."),
            Self::EndDistance => Input::new("End distance", "end distance", SIZE)
                .kept(slot!(Diagonal: end_distance))
                .help("From the last hole's centre to the member's end, along the force."),
            Self::Gauge => Input::new("Gauge", "gauge", SIZE)
                .kept(slot!(Diagonal: gauge))
                .help("Between lines of bolts in one plate, across the force."),
            Self::ShearPlanes => Input::new("Shear planes", "shear planes", COUNT)
                .kept(slot!(Diagonal: shear_planes))
                .help("Of each bolt: 2 if the member lies between two plates, each of the plate thickness. A double angle astride its gusset has 2."),
            Self::SlipFactor => Input::new("Slip factor", "slip factor", (Kind::Number, Range::Between(0.05, 0.7)))
                .kept(slot!(Diagonal: slip_factor))
                .help("Makes the joint slip-critical, at the ultimate load. AISC: 0.3 for class A and 0.5 for B. EN: 0.5, 0.4, 0.3 and 0.2 for A to D."),
            Self::WeldSize => Input::new("Weld size", "weld size", SIZE)
                .kept(slot!(Diagonal: weld_size))
                .help("The fillet's leg under AISC, and its throat under EN 1993."),
            Self::Electrode => Input::new("Electrode", "electrode", STRENGTH)
                .kept(slot!(Diagonal: electrode))
                .help("The weld metal's strength FEXX. EN 1993 takes it to match the steel."),
            Self::GussetWidth => Input::new("Gusset width", "gusset width", SIZE)
                .kept(slot!(Diagonal: gusset.width))
                .help("The plate's width across the diagonal, at the Whitmore section. No more than a spread of 30° each side counts."),
            Self::GussetLength => Input::new("Gusset length", "gusset length", SIZE)
                .kept(slot!(Diagonal: gusset.length))
                .help("The plate's free length along the diagonal, from the Whitmore section to the frame."),
            Self::GussetK => Input::new("Gusset K", "gusset k", (Kind::Number, Range::Between(0.5, 3.0)))
                .kept(slot!(Diagonal: gusset.k))
                .help("On its free length: 0.5 to 0.65 for a corner gusset held along two edges, and 1.2 for a plate that can sway."),
            Self::GussetLap => Input::new("Lapped on", "gusset lap", SIZE)
                .kept(slot!(Diagonal: gusset.lap))
                .help("If the tube's plate is a cleat, the thickness of the gusset that it laps on. The free length then runs from the tube's end to the frame."),
            Self::GussetEndDistance => Input::new("Gusset end distance", "gusset end distance", SIZE)
                .kept(slot!(Diagonal: gusset.end_distance))
                .help("From the first hole's centre to the edge of the gusset or the centre plate, along the force."),
            Self::Ry => Input::new("Ry", "Ry", FACTOR)
                .kept(slot!(Diagonal: steel.ry))
                .help("The expected yield stress over Fy, for a steel that AISC 341 does not list."),
            Self::Rt => Input::new("Rt", "Rt", FACTOR)
                .kept(slot!(Diagonal: steel.rt))
                .help("The expected tensile strength over Fu."),
            Self::ClearLength => Input::new("Clear length", "clear length", SPAN)
                .kept(slot!(Diagonal: clear_length))
                .help("The effective length for the brace's expected strength in compression. A long one is on the unsafe side: give the shortest that is credible."),
            Self::Reinforcement => Input::new("Reinforcing area", "reinforcing area", AREA)
                .kept(slot!(Diagonal: reinforcement))
                .help("Of all the plates that reinforce the net section at one end, in a steel at least as strong as the brace's. Their welds are by others."),
            Self::ConnectorSpacing => Input::new("Connector spacing", "connector spacing", (Kind::Length, SPAN.1))
                .kept(slot!(Diagonal: connectors.spacing))
                .help("The distance between connectors along the diagonal."),
        }
    }
}

#[rustfmt::skip]
impl RestraintField {
    pub fn input<Owner>(self) -> Input<Owner> {
        match self {
            Self::Stiffness => Input::new("Stiffness", "stiffness", STIFFNESS)
                .help("The moment per radian that the connection supplies."),
            Self::GussetWidth => Input::new("Gusset width", "gusset width", SIZE)
                .help("The width of the plate's section that bends, just beyond the end of the diagonal."),
            Self::GussetThickness => Input::new("Gusset thickness", "gusset thickness", SIZE)
                .help("The gusset plate's thickness."),
            Self::GussetLength => Input::new("Free length", "free length", SIZE)
                .help("From the plate's free edge to its fixed edge, along the diagonal. The restraint is E·I/L."),
        }
    }
}

#[rustfmt::skip]
impl ConnectionField {
    pub fn input(self) -> Input<Diagonal> {
        match self {
            Self::Hole => Input::new("Hole diameter", "hole diameter", SIZE)
                .help("The hole's nominal diameter, not the bolt's. AISC's allowance for damage is added for you."),
            Self::HolesAcross => Input::new("Holes across", "holes across", COUNT)
                .help("The holes in one cross-section of the whole member: 2 for a double angle with one line of bolts, and 4 with two lines."),
            Self::BoltsInLine => Input::new("Bolts in line", "bolts in line", COUNT)
                .help("The bolts in one line along the force."),
            Self::Pitch => Input::new("Pitch", "pitch", SIZE)
                .help("The bolts' spacing along the force."),
            Self::EdgeDistance => Input::new("Edge distance", "edge distance", SIZE)
                .help("From a hole's centre to the edge, across the force."),
            Self::Length => Input::new("Weld length", "weld length", SIZE)
                .help("The length of each weld along the force."),
            Self::SlotWidth => Input::new("Slot width", "slot width", SIZE)
                .help("The width of the slot cut in each wall."),
            Self::NetArea => Input::new("Net area", "net area", AREA)
                .help("The area left at the holes, slot or threads."),
            Self::ShearLag => Input::new("Shear lag U", "shear lag", (Kind::Number, Range::Between(0.01, 1.0)))
                .help("The share of the net area that is effective, up to 1."),
        }
    }
}

#[rustfmt::skip]
impl CaseField {
    pub fn input(self) -> Input<Panel> {
        match self {
            Self::Force(Which::A) => Input::new("Force a", "a force", FORCE)
                .help(AXIAL_FORCE),
            Self::Force(Which::B) => Input::new("Force b", "b force", FORCE)
                .help(AXIAL_FORCE),
            Self::Shear => Input::new("Shear", "shear", FORCE)
                .help("The horizontal load at the top of the panel, positive to the right."),
            Self::LeftShare => Input::new("Share at left", "left share", (Kind::Number, Range::Between(0.0, 1.0)))
                .help("How much of the shear acts at the top left corner, from 0 to 1. The rest acts at the top right."),
            Self::GravityLeft => Input::new("Gravity left", "gravity left", FORCE)
                .help(GRAVITY),
            Self::GravityRight => Input::new("Gravity right", "gravity right", FORCE)
                .help(GRAVITY),
            Self::Type => Input::new("Load type", "load type", COUNT)
                .help("Whether the load is already factored, or else which kind of unfactored load it is."),
        }
    }
}

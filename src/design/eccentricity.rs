//! How far a diagonal's centroid lies from the line of its force.

use super::joint::{Joint, TIGHTEST_GAUGE, attached};
use crate::model::{Connection, Diagonal, End, Plane, Restraint};
use crate::sections::{Orientation, Shape};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Eccentricity {
    /// From the gusset's mid-plane.
    pub size: f64,
    /// 1 in front and −1 behind, if that was typed.
    pub side: Option<f64>,
    /// Of a single angle: along its connected leg, towards the toe.
    pub along_leg: f64,
}

/// The gusset's thickness, if it is given anywhere.
pub fn gusset_thickness(diagonal: &Diagonal) -> Option<f64> {
    let of_end = |end| match diagonal.ends.at(end, Plane::Out) {
        Restraint::Gusset { thickness, .. } => Some(thickness),
        _ => None,
    };
    diagonal
        .plate_thickness
        .or_else(|| End::BOTH.into_iter().filter_map(of_end).reduce(f64::max))
}

/// From the connected face to the centroid, for a shape that lies on one side of its gusset.
pub fn face_offset(diagonal: &Diagonal) -> Option<f64> {
    let is_lapped = match diagonal.connection {
        Connection::Bolted { .. } => diagonal.shear_planes != Some(2.0),
        connection => matches!(connection, Connection::Welded { .. }),
    };
    let lies_on_a_face = match (diagonal.section.shape, diagonal.orientation()) {
        (Shape::Tee(_) | Shape::DoubleAngle { .. }, Orientation::XInPlane)
        | (Shape::Channel(_), Orientation::XOutOfPlane)
        | (Shape::Angle { .. }, _) => true,
        (Shape::Flat { .. }, _) => is_lapped,
        (Shape::Tee(tee), _) => return is_lapped.then_some(tee.web_thickness / 2.0),
        _ => false,
    };
    Some(attached(diagonal).filter(|_| lies_on_a_face)?.eccentricity)
}

impl Eccentricity {
    /// As typed, or else as the shape is built on a gusset of the given or the usual thickness.
    pub fn of(diagonal: &Diagonal, usual_gusset: f64) -> Self {
        let built = || {
            Some(face_offset(diagonal)? + gusset_thickness(diagonal).unwrap_or(usual_gusset) / 2.0)
        };
        Self {
            size: diagonal.eccentricity.or_else(built).unwrap_or(0.0).abs(),
            side: diagonal.eccentricity.map(f64::signum),
            along_leg: along_leg(diagonal).unwrap_or(0.0),
        }
    }
}

/// The force acts on the line of the bolts or, as in AISC Design Example E.14B, at the middle of the leg.
fn along_leg(diagonal: &Diagonal) -> Option<f64> {
    let leg =
        attached(diagonal).filter(|_| matches!(diagonal.section.shape, Shape::Angle { .. }))?;
    let (x, y) = diagonal.section.properties.centroid;
    let centroid = if diagonal.orientation() == Orientation::XInPlane {
        x
    } else {
        y
    };
    let line = match Joint::of(diagonal) {
        Ok(Joint::Bolted(_, bolts)) => {
            leg.width
                - bolts.edge_distance
                - (bolts.across - 1.0) * diagonal.gauge.unwrap_or(TIGHTEST_GAUGE * bolts.hole) / 2.0
        }
        _ => leg.width / 2.0,
    };
    Some(centroid - line)
}

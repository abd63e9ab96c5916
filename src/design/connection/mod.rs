//! The bolts, welds and plates that join a diagonal. They count only where they are described.

pub(super) mod bearing;
mod bolts;
pub(super) mod crossing;
pub(super) mod detailing;
pub(super) mod gusset;
pub(super) mod lap;
pub(super) mod outline;
mod plate;
pub(super) mod rules;
pub(super) mod suggest;

use super::brace::Brace;
use super::joint::{Edges, attached, tube};
use crate::calc::Working;
use crate::model::{
    Bolt, Code, Connection, Crossing, Diagonal, End, Panel, Plane, Restraint, Which,
};
use crate::units::UnitSystem;
use lap::Lap;

impl Diagonal {
    /// The usual number first. None if it cannot be bolted.
    pub fn possible_shear_planes(&self) -> Option<&'static [f64]> {
        let attached = attached(self)?;
        Some(match attached.shear_planes {
            2.0 => &[2.0],
            _ if attached.count == 1.0
                && attached.free_leg.is_none()
                && attached.edges != Edges::BothFreeWithWeb =>
            {
                &[1.0, 2.0]
            }
            _ => &[1.0],
        })
    }

    /// Whether its bolts or welds are described.
    pub fn has_fasteners(&self) -> bool {
        match self.connection {
            Connection::Bolted { .. } => self.bolt.is_some(),
            connection => connection.is_welded() && self.weld_size.is_some(),
        }
    }

    /// A thickness alone only places the member and sizes its slot.
    pub fn has_gusset(&self) -> bool {
        self.connection.is_on_a_gusset()
            && self.plate_thickness.is_some()
            && (self.has_fasteners() || self.gusset != Default::default())
    }

    /// What its ends leave to others, as a subject of "are".
    pub fn left_to_others(&self) -> Option<&'static str> {
        match (self.has_fasteners(), self.has_gusset()) {
            (true, true) => self
                .gusset
                .lap
                .map(|_| "the cleat’s bolts and the gusset under it"),
            (true, false) => Some("gussets"),
            (false, true) => Some("bolts and welds"),
            (false, false) => Some("bolts, welds and gussets"),
        }
    }

    /// As typed, unless the connection's own gusset restrains it. That bends over its Whitmore width.
    pub fn restraint(&self, end: End, plane: Plane) -> Restraint {
        if plane == Plane::In || !self.gusset.restrains {
            return self.ends.at(end, plane);
        }
        let of_gusset = || {
            let lap = Lap::of(self, self.code_for_defaults(None)).ok()?;
            let width = lap
                .whitmore_width(self.gusset.width, &Working::silent())
                .ok()?
                .value();
            let thickness = self
                .plate_thickness?
                .min(self.gusset.lap.unwrap_or(f64::INFINITY));
            Some(Restraint::Gusset {
                width,
                thickness,
                length: self.gusset.length?,
            })
        };
        of_gusset().unwrap_or_default()
    }
}

impl Panel {
    /// Whether every end's fasteners and gusset count in the verdict.
    pub fn are_ends_checked(&self) -> bool {
        self.design.code.is_some()
            && Which::BOTH
                .into_iter()
                .all(|which| self.diagonal(which).left_to_others().is_none())
    }

    pub fn has_centre_plate(&self) -> bool {
        self.crossing.is_spliced() && matches!(self.splice_out, Restraint::Gusset { .. })
    }

    /// Whether a cut tube's plate may lap on the centre plate, with bolts that are not described.
    pub fn has_cleats_at_crossing(&self) -> bool {
        self.splice_lap != Some(0.0)
            && Which::BOTH
                .into_iter()
                .any(|which| self.crossing.cuts(which) && tube(self.diagonal(which)).is_some())
    }

    /// As chosen, or else the ends' if it goes through the hole.
    pub fn bolt_at_crossing(&self) -> Option<Bolt> {
        let of_end = |which| {
            Some(self.diagonal(which))
                .filter(|own| matches!(own.connection, Connection::Bolted { .. }))?
                .bolt
        };
        let fits = |bolt: &Bolt| self.crossing_hole.is_none_or(|hole| hole >= bolt.diameter);
        self.crossing_bolt
            .or_else(|| Which::BOTH.into_iter().find_map(of_end).filter(fits))
            .filter(|_| self.crossing == Crossing::Bolted)
    }
}

impl Code {
    pub fn usual_bolt(self, units: UnitSystem) -> Bolt {
        let usual = self.rules().joints().usual_fasteners(units);
        Bolt::new(usual.grade, usual.bolts[0])
    }
}

impl Brace<'_> {
    fn bolts(&self) -> &'static dyn rules::BoltRules {
        self.code.rules().bolts()
    }

    fn joints(&self) -> &'static dyn rules::JointRules {
        self.code.rules().joints()
    }
}

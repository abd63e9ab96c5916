//! Joints in global coordinates, from those of any of SAP2000's coordinate systems.

use std::collections::HashMap;

use crate::diagnostic::Diagnostic;
use crate::files::frame_model::record::{Record, key, number_in};
use crate::files::frame_model::structure::Structure;
use crate::files::frame_model::vector::Vector;
use crate::files::quoted;
use crate::units::Kind;

const ADVICE: &str = "export the table with GlobalX, GlobalY and GlobalZ";

/// Each system's origin, and its turns in radians about Z, then its own Y, then its own X.
#[derive(Default)]
pub(super) struct Systems(HashMap<String, (Vector, [f64; 3])>);

impl Systems {
    pub fn define(&mut self, record: Record<'_>) -> Result<(), Diagnostic> {
        let [z, y, x] = ["aboutz", "abouty", "aboutx"].map(|column| radians(record, column));
        let system = (record.needed_point(["x", "y", "z"])?.0, [z?, y?, x?]);
        self.0.insert(record.needed(&["name"])?, system);
        Ok(())
    }

    pub fn add_joint(
        &self,
        record: Record<'_>,
        structure: &mut Structure,
    ) -> Result<(), Diagnostic> {
        let kind = record.text(&["objecttype"]);
        if kind.is_some_and(|kind| key(&kind) != "joint") {
            return Ok(());
        }
        let (at, unit) = match record.text(&["globalx"]) {
            Some(_) => record.needed_point(["globalx", "globaly", "globalz"])?,
            None => {
                let (local, unit) = cartesian(record)?;
                (self.global(record.string(&["coordsys"]), local)?, unit)
            }
        };
        let name = record.needed(&["uniquename", "joint", "objectname", "elementname"])?;
        structure.add_joint(&name, at, unit)
    }

    fn global(&self, system: Option<String>, Vector(mut at): Vector) -> Result<Vector, Diagnostic> {
        let Some(name) = system.filter(|name| key(name) != "global") else {
            return Ok(Vector(at));
        };
        let (origin, [about_z, about_y, about_x]) = self.0.get(&name).ok_or_else(|| {
            format!("the coordinate system {} is not defined: export the table “Coordinate Systems” too, or {ADVICE}", quoted(&name))
        })?;
        for (angle, from, to) in [(about_x, 1, 2), (about_y, 2, 0), (about_z, 0, 1)] {
            let (sin, cos) = angle.sin_cos();
            (at[from], at[to]) = (at[from] * cos - at[to] * sin, at[from] * sin + at[to] * cos);
        }
        Ok(*origin + Vector(at))
    }
}

/// A joint in its own system, and the size of its unit.
fn cartesian(record: Record<'_>) -> Result<(Vector, f64), Diagnostic> {
    let first = record.headings.at(&["xorr"]).map_or("x", |_| "xorr");
    let kind = record.text(&["coordtype"]).map(|kind| key(&kind));
    match kind.as_deref() {
        None | Some("cartesian") => record.needed_point([first, "y", "z"]),
        Some("cylindrical") => {
            let (radius, unit) = record.needed_number(&[first], Kind::Length)?;
            let (height, _) = record.needed_number(&["z"], Kind::Length)?;
            let (sin, cos) = radians(record, "t")?.sin_cos();
            Ok((Vector([radius * cos, radius * sin, height]), unit))
        }
        Some(_) => {
            let cause = "the joint's coordinates are neither Cartesian nor cylindrical";
            Err(format!("{cause}: {ADVICE}").into())
        }
    }
}

/// SAP2000 writes angles in degrees, whatever its other units.
fn radians(record: Record<'_>, column: &str) -> Result<f64, Diagnostic> {
    let (heading, cell) = record.needed_cell(&[column])?;
    let degrees = match &heading.unit {
        Some(unit) if !key(unit).starts_with("deg") => Err("its unit is not degrees".into()),
        _ => number_in(cell, record.notation),
    };
    degrees
        .map(f64::to_radians)
        .map_err(|cause| cause.at_cell(record.row.number, heading.label.clone()))
}

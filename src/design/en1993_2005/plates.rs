//! EN 1993-1-8 Table 3.4 and 3.10.2, and 6.2.6: a plate that is bolted or welded.

use super::factors::partial_factor;
use crate::calc::{Term, Working};
use crate::design::bolted_plate::{BlockAreas, BoltedPlate};
use crate::design::brace::Brace;
use crate::design::joint::times;
use crate::design::outcome::{Strength, Unchecked};
use crate::units::Kind;

const TOO_CLOSE: Unchecked = Unchecked::OutOfScope(
    "Bearing is not fully checked: the holes are closer to an edge or to each other than EN 1993-1-8 Table 3.3 allows (1.2, 2.2 and 2.4 diameters for edges, pitch and gauge).",
);

/// Table 3.3.
pub(super) fn least_spacing(hole: f64) -> [f64; 2] {
    [1.2 * hole, 2.4 * hole]
}

/// The bolt that a normal hole is for.
fn bolt_for(hole: f64) -> f64 {
    let clearance = match hole {
        ..=13.0 => 1.0,
        ..=26.0 => 2.0,
        _ => 3.0,
    };
    (hole - clearance).max(hole / 2.0)
}

pub(super) fn block_shear<'w>(
    brace: &Brace<'_>,
    areas: &BlockAreas<'w>,
    working: &'w Working,
) -> Result<Strength, Unchecked> {
    const CLAUSE: &str = "EN 1993-1-8 3.10.2";
    let (fy, fu) = (brace.yield_stress(working)?, brace.tensile_stress(working)?);
    let (m0, m2) = (
        partial_factor(r"\gamma_{M0}", brace.factors.m0, working),
        partial_factor(r"\gamma_{M2}", brace.factors.m2, working),
    );
    let (title, share) = if areas.is_eccentric {
        ("Block tearing resistance, eccentric", 0.5)
    } else {
        ("Block tearing resistance, concentric", 1.0)
    };
    let formula = times(share, fu) * areas.net_tension / m2
        + fy * areas.net_shear / (working.number(3.0).sqrt() * m0);
    Ok(Strength::new(
        working.step(title, "V_{eff,Rd}", formula, Kind::Force, CLAUSE),
        "V_{eff,Rd}",
        CLAUSE,
    ))
}

/// With the bolts unknown, 3.7 gives each the least resistance of any.
pub(super) fn bearing(
    brace: &Brace<'_>,
    plate: &BoltedPlate,
    in_tension: bool,
    working: &Working,
) -> Result<Strength, Unchecked> {
    const CLAUSE: &str = "EN 1993-1-8 Table 3.4";
    let is_too_close = plate.is_closer_than([1.2, 2.2, 2.4].map(|holes| holes * plate.hole));
    working.note(|_| "The bolts are taken to be at least as strong as this steel.".into());
    let size = |title, symbol, value| working.stated(title, symbol, value, Kind::Length, "");
    let (fu, thickness, hole) = (
        brace.tensile_stress(working)?,
        size("Thickness", "t", plate.thickness),
        size("Hole diameter", "d_0", plate.hole),
    );
    let bolt = size(
        "Diameter of the bolt for a normal hole",
        "d",
        bolt_for(plate.hole),
    );
    let at_end = in_tension.then(|| size("End distance", "e_1", plate.end_distance) / (3.0 * hole));
    let inside =
        (plate.in_line > 1.0).then(|| size("Pitch", "p_1", plate.pitch) / (3.0 * hole) - 0.25);
    let formula = at_end
        .into_iter()
        .chain(inside)
        .chain([working.number(1.0)])
        .reduce(Term::min)
        .unwrap_or(hole);
    let along = working.step(
        "Factor along the force, for the weakest bolt",
        r"\alpha_b",
        formula,
        Kind::Number,
        CLAUSE,
    );
    let mut formula = 2.8 * size("Edge distance", "e_2", plate.edge_distance) / hole - 1.7;
    if plate.lines > 1.0 {
        formula = formula.min(1.4 * size("Gauge", "p_2", plate.gauge) / hole - 1.7);
    }
    if formula.value() <= 0.0 {
        return Err(TOO_CLOSE);
    }
    let across = working.step(
        "Factor across the force",
        "k_1",
        formula.min(2.5),
        Kind::Number,
        CLAUSE,
    );
    let (title, factor, clause) = if plate.shear_planes == 1.0 && plate.in_line == 1.0 {
        (
            "Bearing resistance of one bolt, in a single lap with one row",
            (across * along).min(1.5),
            "EN 1993-1-8 3.6.1(10)",
        )
    } else {
        ("Bearing resistance of one bolt", across * along, CLAUSE)
    };
    let formula =
        factor * fu * bolt * thickness / partial_factor(r"\gamma_{M2}", brace.factors.m2, working);
    let one = working.step(title, "F_{b,Rd}", formula, Kind::Force, clause);
    let all = working.step(
        "Resistance of all the holes",
        "F_{Rd}",
        times(plate.count * plate.lines * plate.in_line, one),
        Kind::Force,
        "EN 1993-1-8 3.7",
    );
    Ok(Strength {
        unchecked: is_too_close.then_some(TOO_CLOSE),
        ..Strength::new(all, "F_{Rd}", CLAUSE)
    })
}

pub(super) fn shear<'w>(
    brace: &Brace<'_>,
    area: Term<'w>,
    working: &'w Working,
) -> Result<Strength, Unchecked> {
    let formula = area * brace.yield_stress(working)?
        / (working.number(3.0).sqrt() * partial_factor(r"\gamma_{M0}", brace.factors.m0, working));
    Ok(Strength::new(
        working.step(
            "Plastic shear resistance",
            "V_{pl,Rd}",
            formula,
            Kind::Force,
            "6.2.6",
        ),
        "V_{pl,Rd}",
        "6.2.6",
    ))
}

//! J4: a plate that is bolted or welded.

use super::factors::{RUPTURE, SHEAR_YIELD};
use super::tension::is_in_inches;
use crate::calc::{Term, Working};
use crate::design::bolted_plate::BlockAreas;
use crate::design::brace::Brace;
use crate::design::outcome::{Strength, Unchecked};
use crate::units::INCH;

pub(super) const AVAILABLE: &str = "R_c";

/// Table J3.3: the bolt that a standard hole is for.
pub(super) fn bolt_for(hole: f64) -> f64 {
    let clearance = match is_in_inches(hole) {
        true if hole < 1.1 * INCH => INCH / 16.0,
        true => INCH / 8.0,
        false if hole <= 24.0 => 2.0,
        false => 3.0,
    };
    (hole - clearance).max(hole / 2.0)
}

/// Table J3.4 and J3.4. A bolt between two sizes takes the smaller's edge distance.
pub(super) fn least_spacing(hole: f64) -> [f64; 2] {
    const INCHES: [(f64, f64); 7] = [
        (0.5, 0.75),
        (0.625, 0.875),
        (0.75, 1.0),
        (0.875, 1.125),
        (1.0, 1.25),
        (1.125, 1.5),
        (1.25, 1.625),
    ];
    const METRIC: [(f64, f64); 8] = [
        (12.0, 18.0),
        (16.0, 22.0),
        (20.0, 26.0),
        (22.0, 28.0),
        (24.0, 30.0),
        (27.0, 34.0),
        (30.0, 38.0),
        (36.0, 46.0),
    ];
    let bolt = bolt_for(hole);
    let (table, unit) = if is_in_inches(hole) {
        (&INCHES[..], INCH)
    } else {
        (&METRIC[..], 1.0)
    };
    let listed = table
        .iter()
        .rfind(|(size, _)| size * unit <= bolt + 0.01)
        .map_or(0.0, |(_, edge)| edge * unit);
    [listed.max(1.25 * bolt), 8.0 / 3.0 * bolt]
}

pub(super) fn block_shear<'w>(
    brace: &Brace<'_>,
    areas: &BlockAreas<'w>,
    working: &'w Working,
) -> Result<Strength, Unchecked> {
    let (fy, fu) = (brace.yield_stress(working)?, brace.tensile_stress(working)?);
    let formula =
        (0.60 * fu * areas.net_shear).min(0.60 * fy * areas.gross_shear) + fu * areas.net_tension;
    let nominal = working
        .cite("Nominal strength, with Ubs = 1", "Eq. J4-5")
        .force("R_n", formula);
    Ok(RUPTURE.strength(brace.code, AVAILABLE, nominal, "J4.3", working))
}

pub(super) fn shear<'w>(
    brace: &Brace<'_>,
    area: Term<'w>,
    working: &'w Working,
) -> Result<Strength, Unchecked> {
    let (fy, fu) = (brace.yield_stress(working)?, brace.tensile_stress(working)?);
    let nominal = working
        .cite("Shear yielding", "Eq. J4-3")
        .force("R_{n1}", 0.60 * fy * area);
    let yielding = SHEAR_YIELD.available(brace.code, "R_{c1}", nominal, "J4.2(a)", working);
    let nominal = working
        .cite("Shear rupture", "Eq. J4-4")
        .force("R_{n2}", 0.60 * fu * area);
    let rupture = RUPTURE.available(brace.code, "R_{c2}", nominal, "J4.2(b)", working);
    Ok(working
        .cite("Shear strength: the lower", "J4.2")
        .strength(AVAILABLE, yielding.min(rupture)))
}

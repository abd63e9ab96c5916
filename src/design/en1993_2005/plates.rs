//! EN 1993-1-8 Table 3.4 and 3.10.2, and 6.2.6: a plate that is bolted or welded.

use super::factors::{gamma_m0, gamma_m2};
use crate::calc::{Term, Working};
use crate::design::bolted_plate::BlockAreas;
use crate::design::brace::Brace;
use crate::design::joint::times;
use crate::design::outcome::{Strength, Unchecked};

/// Table 3.3.
pub(super) fn least_spacing(hole: f64) -> [f64; 2] {
    [1.2 * hole, 2.4 * hole]
}

pub(super) fn block_shear<'w>(
    brace: &Brace<'_>,
    areas: &BlockAreas<'w>,
    working: &'w Working,
) -> Result<Strength, Unchecked> {
    const CLAUSE: &str = "EN 1993-1-8 3.10.2";
    let (fy, fu) = (brace.yield_stress(working)?, brace.tensile_stress(working)?);
    let (m0, m2) = (gamma_m0(brace, working), gamma_m2(brace, working));
    let (title, share) = if areas.is_eccentric {
        ("Block tearing resistance, eccentric", 0.5)
    } else {
        ("Block tearing resistance, concentric", 1.0)
    };
    let formula = times(share, fu) * areas.net_tension / m2
        + fy * areas.net_shear / (working.number(3.0).sqrt() * m0);
    Ok(working.cite(title, CLAUSE).strength("V_{eff,Rd}", formula))
}

pub(super) fn shear<'w>(
    brace: &Brace<'_>,
    area: Term<'w>,
    working: &'w Working,
) -> Result<Strength, Unchecked> {
    let formula = area * brace.yield_stress(working)?
        / (working.number(3.0).sqrt() * gamma_m0(brace, working));
    Ok(working
        .cite("Plastic shear resistance", "6.2.6")
        .strength("V_{pl,Rd}", formula))
}

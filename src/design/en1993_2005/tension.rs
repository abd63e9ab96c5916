//! 6.2.3, with EN 1993-1-8 3.10.3 and 4.13 for angles connected by one leg.

use super::factors::{partial_factor, steel_beyond_table};
use crate::calc::{Term, Working};
use crate::design::brace::Brace;
use crate::design::joint::{Attached, Bolts, Joint, Tube, times};
use crate::design::outcome::{Caution, Strength, Unchecked};
use crate::units::Kind;

/// Welds this many diameters long load the whole of a slotted tube, as AISC 360-16 has it.
const LONG_SLOT: f64 = 1.3;
const ULTIMATE: &str = "Ultimate resistance of the net section";

pub(super) fn yielding(brace: &Brace<'_>, working: &Working) -> Result<Strength, Unchecked> {
    let joint = Joint::of(brace.diagonal);
    let mut area = brace.gross_area(working);
    let yield_stress = brace.yield_stress(working)?;
    if let Ok(Joint::Welded { attached, .. }) = joint {
        area = equal_angle(attached, area, "EN 1993-1-8 4.13", working);
    }
    let factor = partial_factor(r"\gamma_{M0}", brace.factors.m0, working);
    let nominal = area * yield_stress;
    let plastic = working.step(
        "Plastic resistance",
        "N_{pl,Rd}",
        nominal / factor,
        Kind::Force,
        "Eq. 6.6",
    );
    Ok(Strength {
        unchecked: steel_beyond_table(yield_stress),
        ..Strength::new(plastic, "N_{pl,Rd}", "6.2.3")
    })
}

/// Only angles have a rule for it.
fn neglects_shear_lag(brace: &Brace<'_>, joint: Joint) -> bool {
    match joint {
        Joint::Bolted(attached, _) | Joint::Welded { attached, .. } => {
            attached.free_leg.is_none() && !brace.diagonal.section.shape.is_bar()
        }
        Joint::Slotted(slot) => {
            let size = match slot.tube {
                Tube::Round { diameter } => diameter,
                Tube::Rectangular { along, across } => along.max(across),
            };
            slot.length < LONG_SLOT * size
        }
        Joint::Typed { .. } => false,
    }
}

/// An angle connected by its short leg counts as an equal angle of that leg.
fn equal_angle<'w>(
    attached: Attached,
    gross: Term<'w>,
    clause: &str,
    working: &'w Working,
) -> Term<'w> {
    let Some(long) = attached.free_leg.filter(|free| *free > attached.width) else {
        return gross;
    };
    let size = |title, symbol, value| working.stated(title, symbol, value, Kind::Length, "");
    let excess =
        size("Long leg", "h", long) - size("Short leg, which is connected", "b", attached.width);
    let formula =
        gross - times(attached.count, excess) * size("Thickness", "t", attached.thickness);
    working.step(
        "Area as an equal angle of the short leg",
        "A_{eq}",
        formula,
        Kind::Area,
        clause,
    )
}

pub(super) fn rupture(brace: &Brace<'_>, working: &Working) -> Result<Strength, Unchecked> {
    let joint = Joint::of(brace.diagonal)?;
    let mut area = brace.gross_area(working);
    let stress = brace.tensile_stress(working)?;
    let factor = partial_factor(r"\gamma_{M2}", brace.factors.m2, working);
    if let Joint::Bolted(attached, _) | Joint::Welded { attached, .. } = joint {
        area = equal_angle(attached, area, "EN 1993-1-8 3.10.3", working);
    }
    let net = joint.net_area(brace, area, |hole| hole, "6.2.2.2", working)?;
    let (effective, clause) = match joint {
        Joint::Bolted(attached, bolts) if attached.free_leg.is_some() => {
            bolted_angle(attached, bolts, net, working)
        }
        Joint::Typed { shear_lag, .. } => (
            0.9 * working.stated("Shear lag factor", "U", shear_lag, Kind::Number, "Typed") * net,
            "Eq. 6.7",
        ),
        _ => (0.9 * net, "Eq. 6.7"),
    };
    let ultimate = working.step(
        ULTIMATE,
        "N_{u,Rd}",
        effective * stress / factor,
        Kind::Force,
        clause,
    );
    let shear_lag = neglects_shear_lag(brace, joint).then_some(Caution {
topic: "shear lag",
size: 0.0,
words: |_, _| "The connection loads only part of the section, and EN 1993-1-1 6.2.3 gives no rule for that shear lag. Check it with the connection, or type the net area and U.".into(),
});
    Ok(Strength {
        cautions: shear_lag.into_iter().collect(),
        ..Strength::new(ultimate, "N_{u,Rd}", clause)
    })
}

/// The area that 3.10.3 lets reach the tensile strength, and its equation.
fn bolted_angle<'w>(
    attached: Attached,
    bolts: Bolts,
    net: Term<'w>,
    working: &'w Working,
) -> (Term<'w>, &'static str) {
    let hole = working.given("d_0", bolts.hole, Kind::Length);
    if bolts.in_line < 2.0 {
        let edge = working.stated(
            "Edge distance",
            "e_2",
            bolts.edge_distance,
            Kind::Length,
            "",
        );
        let thickness = working.given("t", attached.thickness, Kind::Length);
        let beside_hole = times(attached.count, 2.0 * (edge - 0.5 * hole) * thickness);
        return (beside_hole.min(0.9 * net), "EN 1993-1-8 Eq. 3.11");
    }
    let (least, clause) = if bolts.in_line < 3.0 {
        (0.4, "EN 1993-1-8 Eq. 3.12")
    } else {
        (0.5, "EN 1993-1-8 Eq. 3.13")
    };
    let pitch = working.stated("Pitch of the bolts", "p_1", bolts.pitch, Kind::Length, "");
    let share = ((pitch / hole - 2.5) / 2.5).max(0.0).min(1.0);
    let formula = least + (working.number(0.7) - least) * share;
    let title = "Reduction factor, interpolated";
    (
        working.step(
            title,
            r"\beta",
            formula,
            Kind::Number,
            "EN 1993-1-8 Table 3.8",
        ) * net,
        clause,
    )
}

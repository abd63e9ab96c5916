//! E5(a): the effective slenderness that stands in for a single angle's end eccentricity.

use super::euler::euler_stress;
use crate::calc::{Term, Working};
use crate::design::column::{Column, Mode};
use crate::design::joint::{has_one_bolt, short_leg_connected};
use crate::design::outcome::BucklingMode;
use crate::sections::Shape;
use crate::units::Kind;

/// None where E5 does not apply. Its formulas contain their own end restraint, so they never take
/// less than the longer part.
pub(super) fn screening<'w>(
    column: &Column<'_, 'w>,
    least_radius: Term<'w>,
    working: &'w Working,
) -> Option<Mode<'w>> {
    let (brace, properties) = (column.brace, column.properties());
    let Shape::Angle {
        long_leg,
        short_leg,
        ..
    } = column.shape()
    else {
        return None;
    };
    if !brace.angle_screening {
        return None;
    }
    working.heading("Screening for the eccentric connection");
    if long_leg >= 1.7 * short_leg || has_one_bolt(brace.diagonal) {
        working.note(|_| "E5 needs welds or two bolts, and a leg ratio below 1.7. The eccentricity is checked by chapter H instead.".into());
        return None;
    }
    working.note(|_| {
        "E5 is not meant for X-bracing, so it serves here as a screening check. It assumes welds \
         or at least two bolts through the same leg at each end."
            .into()
    });
    let by_short_leg = short_leg < long_leg && short_leg_connected(brace.diagonal);
    let inertia = if by_short_leg {
        properties.ix
    } else {
        properties.iy
    };
    let title = "Radius about the axis parallel to the connected leg";
    let radius = working.stated(
        title,
        "r_a",
        (inertia / properties.area).sqrt(),
        Kind::Length,
        "",
    );
    let part = column.part(working);
    let ratio = column.length_out(working) / radius;
    let (mut formula, clause) = if working.at_most(
        "Choice of formula",
        ratio,
        working.number(80.0),
        Kind::Number,
        "E5(a)",
    ) {
        (72.0 + 0.75 * ratio, "Eq. E5-1")
    } else {
        (32.0 + 1.25 * ratio, "Eq. E5-2")
    };
    if by_short_leg {
        let long = working.stated("Long leg", "b_l", long_leg, Kind::Length, "");
        let short = working.stated(
            "Short leg, which is connected",
            "b_s",
            short_leg,
            Kind::Length,
            "",
        );
        formula =
            (formula + 4.0 * ((long / short).squared() - 1.0)).max(0.95 * (part / least_radius));
    }
    let slenderness = working.step(
        "Effective slenderness",
        "(L_c/r)_a",
        formula,
        Kind::Number,
        clause,
    );
    let in_range = working.at_most(
        "Range of the formula",
        slenderness,
        working.number(200.0),
        Kind::Number,
        "E5",
    );
    if !in_range {
        working.note(|_| {
            "E5 does not apply. The eccentricity is checked by chapter H instead.".into()
        });
        return None;
    }
    Some(Mode {
        critical: euler_stress(
            column,
            "Equivalent buckling stress",
            "F_{ea}",
            slenderness,
            working,
        ),
        limit_state: BucklingMode::AngleScreening,
    })
}

pub(super) fn is_screened<'w>(column: &Column<'_, 'w>, working: &'w Working) -> bool {
    screening(
        column,
        (column.second.inertia / column.area).sqrt(),
        working,
    )
    .is_some()
}

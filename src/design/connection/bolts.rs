//! A group of bolts: each one's shear and bearing, and slip.

use super::bearing::{in_member, total};
use super::lap::Lap;
use super::plate::Plate;

use super::rules::Ply;
use crate::calc::Working;
use crate::design::brace::Brace;
use crate::design::joint::times;
use crate::design::outcome::{Strength, Unchecked};
use crate::units::Kind;

/// Each bolt takes the least of its shear and its bearing in each ply. The member's end bolt is the plate's innermost.
pub(super) fn group(
    brace: &Brace<'_>,
    lap: &Lap,
    plate: Option<&Plate<'_>>,
    in_tension: bool,
    working: &Working,
) -> Result<Strength, Unchecked> {
    let rules = brace.joints();
    let thickness = plate.map_or(brace.code.practice().gusset_thickness, |plate| {
        plate.thickness
    });
    let (member, seat) = lap
        .bolts()
        .and_then(|member| Some((member, member.seat(thickness)?)))
        .ok_or(Unchecked::ConnectionUnsuited)?;
    working.heading("Shear of a bolt");
    let shear = brace.bolts().bolt_shear(brace, &seat, working)?;
    working.heading("Bearing on the member");
    let own = in_member(brace, member, in_tension, working)?;
    let other = plate
        .and_then(|plate| Some((plate, plate.holes(lap)?)))
        .map(|(plate, holes)| {
            working.heading("Bearing on the plate");
            let layers = member.other_layers();
            brace.bolts().hole_bearing(
                &plate.steel(),
                &Ply {
                    plate: &holes,
                    layers,
                    in_tension,
                    symbols: ["r_{pe}", "r_{pi}"],
                },
                working,
            )
        })
        .transpose()?;
    working.heading("The group");
    let bearing = |in_member: usize, in_plate: usize| {
        other.map_or(own[in_member], |other| own[in_member].min(other[in_plate]))
    };
    let least = |title, symbol, bearing| {
        working.step(
            title,
            symbol,
            shear.min(bearing),
            Kind::Force,
            rules.citations().bolt_group,
        )
    };
    let places = if member.in_line == 1.0 {
        [bearing(0, 0); 3]
    } else {
        [bearing(0, 1), bearing(1, 0), bearing(1, 1)]
    };
    let used = &places[..(member.in_line as usize).min(3)];
    let adds = brace.bolts().adds_bolts(
        Some(shear.value()),
        used.iter()
            .map(|bearing| bearing.value())
            .fold(0.0, f64::max),
    );
    let first = least("Bolt at the member’s end", "r_1", places[0]);
    let last = if used.len() > 1 {
        least("Bolt at the plate’s edge", "r_2", places[1])
    } else {
        first
    };
    let between = if used.len() > 2 && adds {
        least("Each bolt between", "r_3", places[2])
    } else {
        last
    };
    Ok(total(
        brace,
        member,
        [first, last, between],
        adds,
        rules.citations().bolt_group,
        working,
    ))
}

pub(super) fn slip(
    brace: &Brace<'_>,
    lap: &Lap,
    factor: f64,
    working: &Working,
) -> Result<Strength, Unchecked> {
    let (member, seat) = lap
        .bolts()
        .and_then(|member| Some((member, member.seat(0.0)?)))
        .ok_or(Unchecked::ConnectionUnsuited)?;
    let (one, cited) = (
        brace.bolts().slip(brace, &seat, factor, working)?,
        brace.joints().citations(),
    );
    let all = working.step(
        "Slip resistance of all the bolts",
        cited.strength,
        times(member.bolt_lines() * member.in_line, one),
        Kind::Force,
        cited.slip,
    );
    Ok(Strength::new(all, cited.strength, cited.slip))
}

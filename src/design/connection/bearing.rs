//! Bearing and tearout of one ply, and how a line of bolts adds up.

use super::offset::{Resistances, Shares};
use super::rules::Ply;
use crate::calc::{Term, Working};
use crate::design::bolted_plate::BoltedPlate;
use crate::design::brace::Brace;
use crate::design::joint::times;
use crate::design::outcome::{Strength, Unchecked};

pub(super) fn in_member<'w>(
    brace: &Brace<'_>,
    plate: &BoltedPlate,
    in_tension: bool,
    working: &'w Working,
) -> Result<[Term<'w>; 2], Unchecked> {
    brace.bolts().hole_bearing(
        brace,
        &Ply {
            plate,
            layers: plate.layers(),
            in_tension,
            symbols: ["r_e", "r_i"],
        },
        working,
    )
}

/// `each` is of the first bolt in a line, the last, and any between.
pub(super) fn total<'w>(
    brace: &Brace<'_>,
    member: &BoltedPlate,
    [first, last, between]: [Term<'w>; 3],
    adds: bool,
    clause: &'static str,
    working: &'w Working,
) -> Strength {
    let (title, line) = match member.in_line {
        1.0 => ("Strength of all the bolts", first),
        count if !adds => (
            "Strength of all the bolts, each at the least of any",
            count * first.min(last),
        ),
        2.0 => ("Strength of all the bolts", first + last),
        count => (
            "Strength of all the bolts",
            first + times(count - 2.0, between) + last,
        ),
    };
    let symbol = brace.joints().citations().strength;
    Strength::new(
        working
            .cite(title, clause)
            .force(symbol, times(member.bolt_lines(), line)),
        symbol,
        clause,
    )
}

pub fn bearing(
    brace: &Brace<'_>,
    member: &BoltedPlate,
    in_tension: bool,
    working: &Working,
) -> Result<Strength, Unchecked> {
    let (rules, [end, inner]) = (
        brace.joints(),
        in_member(brace, member, in_tension, working)?,
    );
    let shear = member.seat(0.0).and_then(|seat| {
        brace
            .bolts()
            .bolt_shear(brace, &seat, &Working::silent())
            .ok()
            .map(Term::value)
    });
    let adds = brace
        .bolts()
        .adds_bolts(shear, end.value().max(inner.value()));
    let centred = total(
        brace,
        member,
        [end, inner, inner],
        adds,
        rules.citations().bearing,
        working,
    );
    let Some(shares) = Shares::of(brace, member, working) else {
        return Ok(centred);
    };
    let of_a_bolt = Resistances {
        bearing_across: shares.bearing_across(brace, member, member.layers(), "r_t", working)?,
        ..Resistances::default()
    };
    Ok(shares.reduce(centred, of_a_bolt, working))
}

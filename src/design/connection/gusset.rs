//! The limit states of the fasteners and the gusset at a diagonal's outer ends.

use super::bolts;
use super::lap::{Fastening, Lap};
use super::plate::{FreeLength, Plate, SWAY_K, lap_moment};
use crate::calc::Working;
use crate::design::assessment::Assessment;
use crate::design::brace::Brace;
use crate::design::check::Check;
use crate::design::joint::Joint;
use crate::design::member_ends::bolted_end;
use crate::design::outcome::{Strength, Unchecked};
use crate::model::DiagonalField;
use crate::root::find_root;

/// None with no force, or if the end does not fit, which the member's own checks report.
pub(super) fn on_lap(
    at: &mut Assessment<'_>,
    working: &Working,
    strength: impl Fn(&Lap, &Working) -> Result<Strength, Unchecked>,
) -> Option<Check> {
    let diagonal = at.brace.diagonal;
    match Joint::of(diagonal)
        .ok()
        .filter(|_| at.effects.force != 0.0)?
    {
        Joint::Bolted(attached, _) => bolted_end(at, working, |member, working| {
            strength(&Lap::bolted(diagonal, attached, *member), working)
        }),
        _ => Some(at.against(
            strength(&Lap::of(diagonal, at.brace.code).ok()?, working),
            working,
        )),
    }
}

/// The bolts or the welds. A plate that is not described is of the weaker usual steel.
pub(super) fn fasteners(
    brace: &Brace<'_>,
    lap: &Lap,
    plate: Option<&Plate<'_>>,
    in_tension: bool,
    working: &Working,
) -> Result<Strength, Unchecked> {
    let (Fastening::Welds(welds), Some(size)) = (lap.fastening, brace.diagonal.weld_size) else {
        return bolts::group(brace, lap, plate, in_tension, working);
    };
    let usual = Plate::new(brace, brace.code.practice().gusset_thickness, None);
    brace.joints().fillets(
        brace,
        &plate.unwrap_or(&usual).steel(),
        &welds,
        size,
        working,
    )
}

fn of_fasteners(at: &mut Assessment<'_>, is_welded: bool, working: &Working) -> Option<Check> {
    let (brace, in_tension) = (at.brace, at.effects.force > 0.0);
    if !brace.diagonal.has_fasteners() || brace.diagonal.connection.is_welded() != is_welded {
        return None;
    }
    let plate = Plate::gusset(brace);
    on_lap(at, working, |lap, working| {
        fasteners(brace, lap, plate.as_ref(), in_tension, working)
    })
}

pub fn bolts(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    of_fasteners(at, false, working)
}

pub fn weld(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    of_fasteners(at, true, working)
}

pub fn slip(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    let brace = at.brace;
    let factor = brace
        .diagonal
        .slip_factor
        .filter(|_| !brace.diagonal.connection.is_welded())?;
    on_lap(at, working, |lap, working| {
        bolts::slip(brace, lap, factor, working)
    })
}

/// Yielding of the member at its holes would let the bolts' preload go.
pub fn net_yield(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    let brace = at.brace;
    brace
        .diagonal
        .slip_factor
        .filter(|_| at.effects.force > 0.0 && brace.bolts().limits_net_yield_with_slip())?;
    let joint = Joint::of(brace.diagonal)
        .ok()
        .filter(|joint| matches!(joint, Joint::Bolted(..)))?;
    let net = joint.net_area(brace, brace.gross_area(working), |hole| hole, "", working);
    Some(at.against(
        net.and_then(|net| brace.joints().plate_yielding(brace, net, working)),
        working,
    ))
}

type OfPlate = fn(&Plate<'_>, &Lap, &Working) -> Result<Strength, Unchecked>;

fn in_tension(at: &mut Assessment<'_>, strength: OfPlate, working: &Working) -> Option<Check> {
    let plate = (at.effects.force > 0.0).then(|| Plate::gusset(at.brace))??;
    on_lap(at, working, |lap, working| strength(&plate, lap, working))
}

pub fn yielding(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    in_tension(
        at,
        |plate, lap, working| plate.yielding(lap, working),
        working,
    )
}

pub fn rupture(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    in_tension(
        at,
        |plate, lap, working| plate.rupture(lap, working),
        working,
    )
}

pub fn block_shear(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    in_tension(
        at,
        |plate, lap, working| plate.block_shear(lap, working),
        working,
    )
}

fn at_fasteners(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    let (plate, in_tension) = (Plate::gusset(at.brace)?, at.effects.force > 0.0);
    on_lap(at, working, |lap, working| {
        plate.at_fasteners(lap, in_tension, working)
    })
}

pub fn base_metal(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    at.brace
        .diagonal
        .connection
        .is_welded()
        .then(|| at_fasteners(at, working))?
}

/// Bolts that are described cover it in their own check.
pub fn bearing(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    let diagonal = at.brace.diagonal;
    (!diagonal.connection.is_welded() && !diagonal.has_fasteners())
        .then(|| at_fasteners(at, working))?
}

pub fn buckling(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    let (brace, force, gusset) = (at.brace, at.effects.force, at.brace.diagonal.gusset);
    let own = (force < 0.0).then(|| Plate::gusset(brace))??;
    let lap = Lap::of(brace.diagonal, brace.code).ok()?;
    // A cleat sways whatever holds the gusset, and the thinner of the two plates counts.
    let other = gusset
        .lap
        .filter(|_| brace.diagonal.uses(DiagonalField::GussetLap));
    let plate = Plate::new(
        brace,
        other.map_or(own.thickness, |other| other.min(own.thickness)),
        own.width,
    );
    let free = |length| FreeLength {
        length,
        k: gusset.k.filter(|k| other.is_none() || *k > SWAY_K),
    };
    let lapped = |length, other: f64, working: &Working| {
        working.note(|_| {
            "A lapped cleat sways. As is the practice †, the thinner plate is checked as a sway \
             column with half the lap’s moment."
                .into()
        });
        plate.with_moment(
            &lap,
            free(length),
            force,
            |size| lap_moment(size, [plate.thickness, other.max(own.thickness)], working),
            working,
        )
    };
    let excess = |length| {
        let silent = Working::silent();
        let utilisation = match other {
            Some(other) => lapped(length, other, &silent),
            None => plate
                .buckling(&lap, free(length), &silent)
                .map(|strength| -force / strength.design),
        };
        utilisation.map_or(f64::INFINITY, |utilisation| utilisation - 1.0)
    };
    let length = match gusset.length {
        Some(length) => length,
        None if excess(0.0) > 0.0 => {
            working.note(|_| {
                "No free length is given. It is taken as nothing here, since no length would pass."
                    .into()
            });
            0.0
        }
        None => {
            return Some(at.not_made(Unchecked::NeedsGussetLength(find_root(
                [0.0, 1e3 * plate.thickness],
                excess,
            ))));
        }
    };
    match other {
        Some(other) => Some(at.of_ratio(
            lapped(length, other, working).map(|utilisation| (utilisation, "Practice †")),
        )),
        None => on_lap(at, working, |lap, working| {
            plate.buckling(lap, free(length), working)
        }),
    }
}

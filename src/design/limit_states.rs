//! Every limit state of a diagonal, in the order in which they are checked.

use super::assessment::{Assessment, Effects};
use super::brace::Brace;
use super::check::Check;
use super::connection::{crossing, detailing, gusset};
use super::outcome::{Caution, Unchecked};
use super::{axial, bending, member_ends};
use crate::calc::{Line, Working};
use crate::units::UnitSystem;

/// Gives none if the limit state does not arise.
type LimitState = fn(&mut Assessment<'_>, &Working) -> Option<Check>;

/// The id, the name and the function of each. Where two are level, the first governs.
#[rustfmt::skip]
const LIMIT_STATES: &[(&str, &str, LimitState)] = &[
    ("yield", "tensile yielding", axial::yielding),
    ("rupture", "tensile rupture", axial::rupture),
    ("shear-lag", "rupture with shear lag", axial::neglected_shear_lag),
    ("thread", "rupture of the thread", axial::thread),
    ("crossing-hole", "rupture at the crossing’s hole", member_ends::crossing_hole),
    ("buckling", "buckling", axial::buckling),
    ("connectors", "connector spacing", axial::connector_spacing),
    ("elastic", "elastic buckling", axial::elastic_load),
    ("interaction", "axial force with bending", bending::interaction),
    ("self-weight", "bending under self-weight alone", bending::self_weight_alone),
    ("support", "yielding of the support at the crossing", bending::support),
    ("block-shear", "block shear", member_ends::block_shear),
    ("bearing", "bearing and tearout", member_ends::bearing),
    ("wall-shear", "shear of the tube’s wall", member_ends::wall_shear),
    ("base-metal", "shear of the member at its welds", member_ends::base_metal),
    ("bolts", "shear and bearing of the bolts", gusset::bolts),
    ("slip", "slip of the bolts", gusset::slip),
    ("net-yield", "yielding at the holes of a slip-critical joint", gusset::net_yield),
    ("weld", "shear of the welds", gusset::weld),
    ("gusset-yield", "yielding of the gusset", gusset::yielding),
    ("gusset-rupture", "rupture of the gusset", gusset::rupture),
    ("gusset-block-shear", "block shear of the gusset", gusset::block_shear),
    ("gusset-shear", "shear of the gusset at the welds", gusset::base_metal),
    ("gusset-bearing", "bearing on the gusset", gusset::bearing),
    ("gusset-buckling", "buckling of the gusset", gusset::buckling),
    ("detailing", "sizes and spacings", detailing::check),
    ("crossing-bolt", "the bolt at the crossing", crossing::bolt),
    ("splice", "the centre plate under force and moment", crossing::splice),
    ("splice-joint", "the joint to the centre plate", crossing::splice_joint),
];

/// Whether a check is of an end or of the crossing, rather than of the member along its length.
pub fn is_of_connection(id: &str) -> bool {
    ![
        "yield",
        "buckling",
        "connectors",
        "elastic",
        "interaction",
        "self-weight",
        "support",
        "exact-k",
        "strength",
    ]
    .contains(&id)
}

pub struct Findings {
    pub checks: Vec<Check>,
    pub cautions: Vec<Caution>,
    /// One for each check, if they were asked for.
    pub workings: Vec<Vec<Line>>,
}

/// With `units`, each check is also written out as a hand calculation.
pub fn assess(brace: &Brace<'_>, effects: &Effects, units: Option<UnitSystem>) -> Findings {
    let (mut checks, mut workings) = (Vec::new(), Vec::new());
    let mut assessment = Assessment {
        code: brace.code.rules(),
        brace,
        effects,
        blank: Check::not_made(Unchecked::NoNumber),
        cautions: Vec::new(),
        axial_strength: None,
        hole_strength: None,
        strut: None,
    };
    for &(id, limit_state, check) in LIMIT_STATES {
        assessment.blank = Check {
            id,
            limit_state,
            unchecked: None,
            ..assessment.blank
        };
        let working = units.map_or_else(Working::silent, Working::recorded);
        if let Some(check) = check(&mut assessment, &working) {
            checks.push(check);
            workings.extend(units.map(|_| working.into_lines()));
        }
    }
    Findings {
        checks,
        workings,
        cautions: assessment.cautions,
    }
}

/// The lower of yielding and rupture at the end; yielding alone if rupture is not checked.
pub fn tension_capacity(brace: &Brace<'_>) -> Option<f64> {
    let (code, working) = (brace.code.rules(), Working::silent());
    let yielding = code.yielding(brace, &working).ok()?.design;
    Some(
        code.rupture(brace, &working)
            .ok()
            .flatten()
            .map_or(yielding, |rupture| rupture.design.min(yielding)),
    )
}

//! Every limit state of a diagonal, in the order in which they are checked.

use super::assessment::{Assessment, Effects};
use super::brace::Brace;
use super::check::Check;
use super::connection::{crossing, detailing, gusset};
use super::outcome::Caution;
use super::seismic::Scope::{self, End, Joint, Member, NetSection, Ordinary};
use super::{aisc360_22, axial, bending, en1993_2005, member_ends, seismic};
use crate::calc::{Line, Working};
use crate::units::UnitSystem;

/// Gives none if the limit state does not arise.
type LimitState = fn(&mut Assessment<'_>, &Working) -> Option<Check>;

/// The id, the name, the scope and the function of each. Where two are level, the first governs.
#[rustfmt::skip]
const LIMIT_STATES: &[(&str, &str, Scope, LimitState)] = &[
    ("yield", "tensile yielding", Member, axial::yielding),
    ("rupture", "tensile rupture", NetSection, axial::rupture),
    ("shear-lag", "rupture with shear lag", NetSection, axial::neglected_shear_lag),
    ("thread", "rupture of the thread", NetSection, axial::thread),
    ("crossing-hole", "rupture at the crossing’s hole", NetSection, member_ends::crossing_hole),
    ("buckling", "buckling", Member, axial::buckling),
    ("connectors", "connector spacing", Member, axial::connector_spacing),
    ("elastic", "elastic buckling", Member, axial::elastic_load),
    ("interaction", "axial force with bending", Member, bending::interaction),
    ("self-weight", "bending under self-weight alone", Member, bending::self_weight_alone),
    ("support", "yielding of the support at the crossing", Member, bending::support),
    ("block-shear", "block shear", End, member_ends::block_shear),
    ("bearing", "bearing and tearout", End, member_ends::bearing),
    ("wall-shear", "shear of the tube’s wall", End, member_ends::wall_shear),
    ("base-metal", "shear of the member at its welds", End, member_ends::base_metal),
    ("bolts", "shear and bearing of the bolts", Joint, gusset::bolts),
    ("slip", "slip of the bolts", Ordinary, gusset::slip),
    ("net-yield", "yielding at the holes of a slip-critical joint", Ordinary, gusset::net_yield),
    ("weld", "shear of the welds", Joint, gusset::weld),
    ("gusset-yield", "yielding of the gusset", Joint, gusset::yielding),
    ("gusset-rupture", "rupture of the gusset", Joint, gusset::rupture),
    ("gusset-block-shear", "block shear of the gusset", Joint, gusset::block_shear),
    ("gusset-shear", "shear of the gusset at the welds", Joint, gusset::base_metal),
    ("gusset-bearing", "bearing on the gusset", Joint, gusset::bearing),
    ("gusset-buckling", "buckling of the gusset", Joint, gusset::buckling),
    ("detailing", "sizes and spacings", Ordinary, detailing::check),
    ("crossing-bolt", "the bolt at the crossing", Ordinary, crossing::bolt),
    ("splice", "the centre plate under force and moment", Joint, crossing::splice),
    ("splice-joint", "the joint to the centre plate", Joint, crossing::splice_joint),
    ("capacity-design", "capacity design", Member, seismic::capacity_design),
    ("tension-only", "the ban on tension-only bracing", Member, aisc360_22::seismic::tension_only),
    ("width-thickness", "width to thickness", Member, seismic::width_thickness),
    ("slenderness", "the limit on slenderness", Member, seismic::slenderness),
    ("net-section", "the effective net area", Ordinary, aisc360_22::seismic::net_section),
    ("overstrength", "the spread of overstrength", Member, en1993_2005::seismic::spread),
];

/// Whether a check is of an end or of the crossing, rather than of the member along its length.
pub fn is_of_connection(id: &str) -> bool {
    LIMIT_STATES
        .iter()
        .any(|(own, _, scope, _)| *own == id && *scope != Member)
}

pub struct Findings {
    pub checks: Vec<Check>,
    pub cautions: Vec<Caution>,
    /// One for each check, if they were asked for.
    pub workings: Vec<Vec<Line>>,
}

/// With `units`, each check is also written out as a hand calculation.
pub fn assess(brace: &Brace<'_>, effects: &Effects, units: Option<UnitSystem>) -> Findings {
    let (mut checks, mut workings) = (Vec::with_capacity(LIMIT_STATES.len()), Vec::new());
    let mut assessment = Assessment::new(brace, effects);
    for &(id, limit_state, scope, check) in LIMIT_STATES {
        assessment.blank = Check {
            id,
            limit_state,
            unchecked: None,
            ..assessment.blank
        };
        let working = || units.map_or_else(Working::silent, Working::recorded);
        let own = working();
        let found = check(&mut assessment, &own).map(|found| (found, own));
        let of_capacity = effects
            .seismic
            .and_then(|_| by_capacity_design(&assessment, scope, check, working()));
        let severity = |(check, _): &(Check, Working)| (check.status(), check.utilisation());
        let worse = found.into_iter().chain(of_capacity).reduce(|own, other| {
            if severity(&own) > severity(&other) {
                own
            } else {
                other
            }
        });
        if let Some((check, working)) = worse {
            checks.push(check);
            workings.extend(units.map(|_| working.into_lines()));
        }
    }
    checks.shrink_to_fit();
    Findings {
        checks,
        workings,
        cautions: assessment.cautions,
    }
}

/// A connection's limit state under the force that the seismic rules give it.
fn by_capacity_design(
    at: &Assessment<'_>,
    scope: Scope,
    check: LimitState,
    working: Working,
) -> Option<(Check, Working)> {
    let required = at
        .brace
        .required(&at.effects.seismic?, scope, &working)?
        .ok()?;
    let (brace, effects) = (
        Brace {
            material: required.material,
            ..*at.brace
        },
        Effects {
            force: required.force,
            ..*at.effects
        },
    );
    let mut assessment = Assessment {
        blank: at.blank,
        is_capacity_design: true,
        ..Assessment::new(&brace, &effects)
    };
    Some((check(&mut assessment, &working)?, working))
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

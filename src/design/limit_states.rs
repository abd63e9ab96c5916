//! Every limit state of a diagonal, in the order in which they are checked.

use super::assessment::{Assessment, Effects};
use super::brace::Brace;
use super::check::{Check, Status};
use super::connection::{bolt_rules, crossing, detailing, gusset, restraint};
use super::open_sizes::{Needed, with_ample_spacings};
use super::outcome::{Caution, Unchecked};
use super::seismic::Scope::{self, End, Joint, Member, NetSection, Ordinary};
use super::seismic::SeismicEffects;
use super::{aisc360_22, axial, bending, en1993_2005, fit, member_ends, seismic, slack};
use crate::calc::{Line, Working};
use crate::units::UnitSystem;

/// Gives none if the limit state does not arise.
pub(super) type LimitState = fn(&mut Assessment<'_>, &Working) -> Option<Check>;

/// The id, the name, the scope and the function of each. Where two are level, the first governs.
#[rustfmt::skip]
const LIMIT_STATES: &[(&str, &str, Scope, LimitState)] = &[
    ("yield", "tensile yielding", Member, axial::yielding),
    ("rupture", "tensile rupture", NetSection, axial::rupture),
    ("thread", "rupture of the thread", NetSection, axial::thread),
    ("crossing-hole", "rupture at the crossing’s hole", NetSection, member_ends::crossing_hole),
    ("buckling", "buckling", Member, axial::buckling),
    ("angle-restraint", "buckling of the angle under its eccentricity", Member, en1993_2005::angle::restraint),
    ("connectors", "connector spacing", Member, axial::connector_spacing),
    ("elastic", "elastic buckling", Member, axial::elastic_load),
    ("interaction", "axial force with bending", Member, bending::interaction),
    ("self-weight", "bending under self-weight alone", Member, bending::self_weight_alone),
    ("support", "yielding of the support at the crossing", Member, bending::support),
    ("thickness", "the least thickness", Member, en1993_2005::scope::thickness),
    ("block-shear", "block shear", End, member_ends::block_shear),
    ("bearing", "bearing and tearout", End, member_ends::bearing),
    ("wall-shear", "shear of the tube’s wall", End, member_ends::wall_shear),
    ("base-metal", "shear of the member at its welds", End, member_ends::base_metal),
    ("bolts", "shear and bearing of the bolts", Joint, gusset::bolts),
    ("slip", "slip of the bolts", Ordinary, gusset::slip),
    ("net-yield", "yielding at the holes", Ordinary, gusset::net_yield),
    ("ply-buckling", "buckling of a ply between its bolts", Joint, bolt_rules::ply_buckling),
    ("bolt-grade", "the grade of the bolts", Ordinary, bolt_rules::grade),
    ("bolt-ductility", "bearing before the bolts shear", Ordinary, bolt_rules::ductility),
    ("weld", "shear of the welds", Joint, gusset::weld),
    ("gusset-yield", "yielding of the gusset", Joint, gusset::yielding),
    ("gusset-rupture", "rupture of the gusset", Joint, gusset::rupture),
    ("gusset-block-shear", "block shear of the gusset", Joint, gusset::block_shear),
    ("gusset-shear", "shear of the gusset at the welds", Joint, gusset::base_metal),
    ("gusset-bearing", "bearing on the gusset", Joint, gusset::bearing),
    ("gusset-buckling", "buckling of the gusset", Joint, gusset::buckling),
    ("gusset-bending", "the gusset under the moment of its restraint", Ordinary, restraint::bending),
    ("fit", "the fit of the parts", Ordinary, fit::check),
    ("detailing", "sizes and spacings", Ordinary, detailing::check),
    ("crossing-bolt", "the bolt at the crossing", Ordinary, crossing::bolt),
    ("splice", "the centre plate under force and moment", Joint, crossing::splice),
    ("splice-joint", "the joint to the centre plate", Joint, crossing::splice_joint),
    ("slack", "the ends of the diagonal that is taken as slack", Ordinary, slack::ends),
    ("capacity-design", "capacity design", Member, seismic::capacity_design),
    ("tension-only", "the ban on tension-only bracing", Member, aisc360_22::seismic::tension_only),
    ("yield-limit", "the limit on the yield stress", Member, aisc360_22::seismic::yield_limit),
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

/// The name and the function of each limit state of an end, its fasteners and its plates.
pub(super) fn of_the_ends() -> impl Iterator<Item = (&'static str, LimitState)> {
    LIMIT_STATES
        .iter()
        .filter(|(_, _, scope, _)| matches!(scope, End | Joint))
        .map(|(_, name, _, check)| (*name, *check))
}

pub struct Findings {
    pub checks: Vec<Check>,
    pub cautions: Vec<Caution>,
    /// By the id of their check, if they were asked for.
    pub workings: Vec<(&'static str, Vec<Line>)>,
    /// Of a double angle in compression whose spacing is not given.
    pub assumed_connector_spacing: Option<f64>,
}

impl Findings {
    pub fn take_working(&mut self, id: &str) -> Vec<Line> {
        let found = self.workings.iter_mut().find(|(own, _)| *own == id);
        found
            .map(|(_, lines)| std::mem::take(lines))
            .unwrap_or_default()
    }
}

/// With `units`, each check is also written out as a hand calculation.
///
/// A check that fails only on a spacing that is assumed is left open, with its value still to be found.
pub fn assess(brace: &Brace<'_>, effects: &Effects, units: Option<UnitSystem>) -> Findings {
    const AMPLE: &str =
        "It fails whatever the spacings that are not given, so they are taken as ample here.";
    let mut findings = as_given(brace, effects, units);
    let fails = |check: &Check| check.status() == Status::Fail;
    let Some(diagonal) = findings
        .checks
        .iter()
        .any(fails)
        .then(|| with_ample_spacings(brace))
        .flatten()
    else {
        return findings;
    };
    let mut best = as_given(
        &Brace {
            diagonal: &diagonal,
            ..*brace
        },
        effects,
        units,
    );
    for check in findings.checks.iter_mut().filter(|check| fails(check)) {
        match best
            .checks
            .iter()
            .find(|own| own.id == check.id && fails(own))
            .copied()
        {
            None => check.unchecked = Some(Unchecked::FailsAsAssumed(Needed::default())),
            // A member keeps one strength, whatever its load.
            Some(own) if is_of_connection(own.id) && own.ratio() < check.ratio() => {
                *check = own;
                for (_, lines) in findings.workings.iter_mut().filter(|(id, _)| *id == own.id) {
                    *lines = [vec![Line::Note(AMPLE.into())], best.take_working(own.id)].concat();
                }
            }
            Some(_) => {}
        }
    }
    findings
}

/// Every limit state, with the worst spacings that the code allows where none are given.
pub(super) fn as_given(
    brace: &Brace<'_>,
    effects: &Effects,
    units: Option<UnitSystem>,
) -> Findings {
    let (mut checks, mut workings) = (Vec::with_capacity(16), Vec::new());
    let mut assessment = Assessment::new(brace, effects);
    for &(id, limit_state, scope, check) in LIMIT_STATES {
        assessment.blank.id = id;
        assessment.blank.limit_state = limit_state;
        let working = || units.map_or_else(Working::silent, Working::recorded);
        let own = working();
        let found = check(&mut assessment, &own).map(|found| (found, own));
        let of_capacity = effects
            .seismic
            .and_then(|seismic| by_capacity_design(&assessment, seismic, scope, check, &working));
        let worse = found.into_iter().chain(of_capacity).reduce(|own, other| {
            if own.0.severity() > other.0.severity() {
                own
            } else {
                other
            }
        });
        if let Some((check, working)) = worse {
            workings.extend(units.map(|_| (id, working.into_lines())));
            checks.push(check);
        }
    }
    bending::drop_self_weight_unless_it_governs(&mut checks);
    Findings {
        checks,
        workings,
        assumed_connector_spacing: assessment
            .strut
            .and_then(|strut| strut.connectors)
            .filter(|_| brace.diagonal.connectors.spacing.is_none())
            .map(|spacing| spacing.used),
        cautions: assessment.cautions,
    }
}

/// A connection's limit state under the force that the seismic rules give it.
fn by_capacity_design(
    at: &Assessment<'_>,
    seismic: SeismicEffects,
    scope: Scope,
    check: LimitState,
    working: &dyn Fn() -> Working,
) -> Option<(Check, Working)> {
    let under = |seismic: SeismicEffects| {
        let working = working();
        let required = at.brace.required(&seismic, scope, &working)?.ok()?;
        let brace = Brace {
            material: required.material,
            ..*at.brace
        };
        let effects = Effects {
            force: required.force,
            ..*at.effects
        };
        let mut assessment = Assessment {
            blank: at.blank,
            demand_title: Some("Force to be carried"),
            ..Assessment::new(&brace, &effects)
        };
        Some((check(&mut assessment, &working)?, working))
    };
    let found = under(seismic)?;
    // The member resists its expected strength with stronger steel, so that may be the easier demand.
    let by_expected_strength = seismic
        .overstrength_force
        .filter(|_| scope != Joint)
        .and_then(|force| {
            under(SeismicEffects {
                sense: force,
                overstrength_force: None,
                ..seismic
            })
        })
        .filter(|other| other.0.ratio() < found.0.ratio());
    Some(by_expected_strength.unwrap_or(found))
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

//! What an engineer should be told on opening a project that was saved with fewer checks.

use std::sync::Arc;

use rayon::prelude::*;

use super::analyse;
use super::result::PanelResult;
use crate::design::CheckId::*;
use crate::design::{Brace, Check, CheckId, Status, Unchecked};
use crate::diagnostic::{Diagnostic, Severity};
use crate::model::{Connection, Crossing, LoadCase, Panel, Which};
use crate::sections::Shape;
use crate::units::show_utilisation;

const SINCE_FORMAT_1: &str = "This project was saved when fewer limit states were checked. xbrace now also checks bending from self-weight and eccentricity, \
    the support at the crossing, the crossing’s hole, block shear, bearing and tearout, shear beside welds, and a splice’s gusset plate. Single angles are screened over a longer length \
    where the crossing moves, and gravity load on a column needs its area.";
const SINCE_FORMAT_2: &str = "Since this project was saved, xbrace checks whatever a result relies on, and assumes no size that has no worst value. \
    A verdict names what is left to others, so “Passes” may now read “Member passes”. Results may differ from those that were issued.";
/// The ids of the checks that the release of format 1 made.
const OF_FORMAT_1: [CheckId; 6] = [Yield, Rupture, Buckling, Connectors, Elastic, Strength];
/// Those that the release of format 2 did not make.
const AFTER_FORMAT_2: [CheckId; 9] = [
    AngleRestraint,
    Thickness,
    PlyBuckling,
    BoltGrade,
    BoltDuctility,
    GussetBending,
    Fit,
    Slack,
    YieldLimit,
];

/// What is now checked, and then each panel whose verdict rests on that, worst first. Empty for today's format.
pub fn since(version: u64, panels: &[Arc<Panel>]) -> Vec<Diagnostic> {
    let news = match version {
        1 => &[SINCE_FORMAT_1, SINCE_FORMAT_2][..],
        2 => &[SINCE_FORMAT_2],
        _ => return Vec::new(),
    };
    let line = |panel: &Arc<Panel>| {
        let result = analyse(panel).ok()?;
        let mut findings = since_format_2(panel, &result);
        if version == 1 && findings.is_empty() {
            findings = since_format_1(&result);
        }
        let (severity, verdict) = match result.status {
            Status::Pass => (Severity::Remark, "passes"),
            Status::NotChecked => (Severity::Warning, "is not fully checked"),
            Status::Fail => (Severity::Error, "fails"),
        };
        let text = format!("Panel “{}” {verdict}: {}.", panel.name, findings.join("; "));
        (!findings.is_empty()).then(|| Diagnostic::new(severity, text))
    };
    let mut lines: Vec<Diagnostic> = panels.par_iter().filter_map(line).collect();
    lines.sort_by_key(|line| std::cmp::Reverse(line.severity));
    let news = news
        .iter()
        .map(|text| Diagnostic::new(Severity::Remark, *text));
    news.chain(lines).collect()
}

/// Each new check that governs or is left open.
fn since_format_1(result: &PanelResult) -> Vec<String> {
    let is_new = |check: &Check| {
        !OF_FORMAT_1.contains(&check.id) || check.unchecked == Some(Unchecked::RigidColumn)
    };
    let governs = result.governing.check.filter(is_new).and_then(|check| {
        let utilisation = show_utilisation(check.utilisation()?);
        Some(format!("{} governs, at {utilisation}", check.limit_state))
    });
    let open = result.worst_checks().into_iter().filter(|(.., check)| {
        is_new(check)
            && check
                .unchecked
                .is_some_and(|reason| reason != Unchecked::PastElasticLoad)
    });
    let open = open.map(|(.., check)| format!("{} is not checked", check.limit_state));
    governs.into_iter().chain(open).collect()
}

/// Why the panel has its status, unless a rule that has not changed would give it that status too.
fn since_format_2(panel: &Panel, result: &PanelResult) -> Vec<String> {
    if result.status == Status::Pass {
        let is_plain_rod = |which| {
            let diagonal = panel.diagonal(which);
            matches!(diagonal.section.shape, Shape::Rod { .. })
                && diagonal.connection == Connection::NotGiven
        };
        let why = Which::BOTH
            .into_iter()
            .any(is_plain_rod)
            .then_some("a rod with no end connection is now taken as threaded".into());
        return why.into_iter().collect();
    }
    let mut findings: Vec<(&str, String)> = Vec::new();
    for (_, which, check) in result.worst_checks() {
        if check.status() != result.status {
            continue;
        }
        let Some(why) = change(panel, which, check) else {
            return Vec::new();
        };
        let found = match check
            .utilisation()
            .filter(|_| result.status == Status::Fail)
        {
            Some(utilisation) => format!(", at {}", show_utilisation(utilisation)),
            None => " is not checked".into(),
        };
        if why == NEW || findings.iter().all(|(known, _)| *known != why) {
            findings.push((why, format!("{}{found} ({why})", check.limit_state)));
        }
    }
    findings.into_iter().map(|(_, text)| text).collect()
}

const NEW: &str = "a new check";

/// How the rule behind this check has changed since format 2, for this diagonal.
fn change(panel: &Panel, which: Which, check: &Check) -> Option<&'static str> {
    let diagonal = panel.diagonal(which);
    let by_code =
        Brace::of(panel, which).and_then(|brace| brace.correction_since_format_2(check.id));
    let is_of = |ids: &[CheckId]| ids.contains(&check.id);
    let gusset = diagonal.gusset;
    let is_assumed = matches!(check.unchecked, Some(Unchecked::FailsAsAssumed(_)));
    let is_of_a_strut = is_of(&[Buckling, Interaction, Support]);
    let changes = [
        (is_of(&AFTER_FORMAT_2), NEW),
        (
            check.unchecked == Some(Unchecked::NothingBraces),
            "nothing braces it as it is typed",
        ),
        (
            check.unchecked == Some(Unchecked::NeedsConcentricSplice),
            "it fails only on the lap that is assumed",
        ),
        (
            matches!(check.unchecked, Some(Unchecked::NeedsGussetSize(_)))
                && gusset.width.is_none(),
            "a gusset’s width is no longer assumed",
        ),
        (
            is_assumed && is_of_a_strut,
            "it fails only on the connector spacing that is assumed",
        ),
        (
            is_assumed && diagonal.end_distance.is_some() && gusset.end_distance.is_none(),
            "the gusset no longer takes the member’s end distance",
        ),
        (
            is_of(&[CrossingHole, NetSection, Interaction])
                && matches!(panel.crossing, Crossing::Cut(cut) if cut != which)
                && panel.crossing_hole.is_none(),
            "the centre plate now takes steel out of the through diagonal",
        ),
        (
            is_of(&[Interaction]) && diagonal.eccentricity.is_some(),
            "a typed eccentricity now counts in a tie too",
        ),
        (
            is_of(&[Thread]) && diagonal.connection == Connection::NotGiven,
            "a rod with no end connection is now taken as threaded",
        ),
        (
            is_of(&[Bolts, Slip, SpliceJoint, CrossingBolt]),
            "bolts now have rules for offset, packing, holes and punching",
        ),
        (by_code.is_some(), by_code.unwrap_or_default()),
        (
            is_of(&[Detailing, Weld]),
            "the rules for welds and spacings are corrected",
        ),
        (
            check.status() == Status::Fail && panel.cases.iter().any(LoadCase::is_flagged),
            "a mark on an unfactored load now counts",
        ),
    ];
    changes
        .into_iter()
        .find(|(applies, _)| *applies)
        .map(|(_, why)| why)
}

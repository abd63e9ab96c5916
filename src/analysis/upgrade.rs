//! What an engineer should be told on opening a project that was saved with fewer checks.

use std::sync::Arc;

use rayon::prelude::*;

use super::analyse;
use crate::design::{Check, Status, Unchecked};
use crate::diagnostic::{Diagnostic, Severity};
use crate::model::Panel;
use crate::units::show_utilisation;

const NOW_CHECKED: &str = "This project was saved when fewer limit states were checked. xbrace now also checks bending from self-weight and eccentricity, \
    the support at the crossing, the crossing’s hole, block shear, bearing and tearout, shear beside welds, and a splice’s gusset plate. Single angles are screened over a longer length \
    where the crossing moves, and gravity load on a column needs its area. Results may differ from those that were issued.";
/// The ids of the checks that the release of format 1 made.
const OF_FORMAT_1: [&str; 6] = [
    "yield",
    "rupture",
    "buckling",
    "connectors",
    "elastic",
    "strength",
];

fn is_new(check: &Check) -> bool {
    !OF_FORMAT_1.contains(&check.id) || check.unchecked == Some(Unchecked::RigidColumn)
}

/// What is now checked, and then each panel that a new check governs or leaves open, worst first.
pub fn since_format_1(panels: &[Arc<Panel>]) -> Vec<Diagnostic> {
    let line = |panel: &Arc<Panel>| {
        let result = analyse(panel).ok()?;
        let governs = result.governing.check.filter(is_new).and_then(|check| {
            Some(format!(
                "{} governs, at {}",
                check.limit_state,
                show_utilisation(check.utilisation()?)
            ))
        });
        let open = result.worst_checks().into_iter().filter(|(.., check)| {
            is_new(check)
                && check
                    .unchecked
                    .is_some_and(|reason| reason != Unchecked::PastElasticLoad)
        });
        let findings: Vec<String> = governs
            .into_iter()
            .chain(open.map(|(.., check)| format!("{} is not checked", check.limit_state)))
            .collect();
        let (severity, verdict) = match result.status {
            Status::Pass => (Severity::Remark, "passes"),
            Status::NotChecked => (Severity::Warning, "is not fully checked"),
            Status::Fail => (Severity::Error, "fails"),
        };
        (!findings.is_empty()).then(|| {
            Diagnostic::new(
                severity,
                format!("Panel “{}” {verdict}: {}.", panel.name, findings.join("; ")),
            )
        })
    };
    let mut lines: Vec<Diagnostic> = panels.par_iter().filter_map(line).collect();
    lines.sort_by_key(|line| std::cmp::Reverse(line.severity));
    lines.insert(0, Diagnostic::new(Severity::Remark, NOW_CHECKED));
    lines
}

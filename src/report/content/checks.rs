//! The member checks that are worked, and the table of the worst.

use std::collections::HashMap;

use super::outcome::Standing;
use super::solved::{LoadedDiagonal, Solved};
use super::words::{NONE, unbroken};
use crate::analysis::{CaseResult, Status, workings};
use crate::calc::{Line, Step};
use crate::design::{Check, CheckId};
use crate::figure::Align;
use crate::model::Which;
use crate::report::layout::{BODY, Column, Flow, SMALL, Style, Table, Text};
use crate::units::{UnitSystem, capitalised, show_utilisation};

/// Larger than the headings within a working.
const CHECK_TITLE: Style = Style::sized(10.5).bold();
/// The checks whose strength an interaction takes.
const AXIAL: [CheckId; 4] = [
    CheckId::Yield,
    CheckId::Rupture,
    CheckId::CrossingHole,
    CheckId::Buckling,
];

/// A diagonal in one case, and the working of those of its checks that are printed.
pub struct Worked<'r> {
    pub member: LoadedDiagonal<'r>,
    pub checks: Vec<(&'r Check, Vec<Line>)>,
}

/// Each limit state that is `wanted` once, where it is worst. The diagonal that governs comes first.
pub fn worked<'r>(
    Solved {
        panel,
        result,
        units,
    }: Solved<'r>,
    wanted: impl Fn(&Check) -> bool,
) -> Vec<Worked<'r>> {
    let mut worst = result.worst_checks();
    worst.retain(|(.., check)| wanted(check));
    let mut members = vec![(result.governing_case(), result.governing.diagonal)];
    for (case, which, _) in &worst {
        if members
            .iter()
            .all(|(known, side)| (known.id, side) != (case.id, which))
        {
            members.push((case, *which));
        }
    }
    let work = |(case, which): (&'r CaseResult, Which)| {
        let is_worst = |id: CheckId| {
            worst.iter().any(|(worst_case, side, check)| {
                (worst_case.id, *side, check.id) == (case.id, which, id)
            })
        };
        // The interaction takes the least of the axial strengths.
        let axial = case.diagonals[which]
            .checks
            .iter()
            .filter(|check| AXIAL.contains(&check.id))
            .max_by(|x, y| {
                x.utilisation()
                    .unwrap_or(0.0)
                    .total_cmp(&y.utilisation().unwrap_or(0.0))
            })
            .map(|check| check.id);
        let mut checks: Vec<_> = workings(panel, case, which, units)
            .into_iter()
            .filter(|(check, _)| {
                is_worst(check.id) || (is_worst(CheckId::Interaction) && Some(check.id) == axial)
            })
            .collect();
        let mut said = Said::default();
        checks
            .iter_mut()
            .for_each(|(_, lines)| said.leave_out_repeats(lines));
        (!checks.is_empty()).then_some(Worked {
            member: LoadedDiagonal { case, which },
            checks,
        })
    };
    members
        .into_iter()
        .filter(|_| panel.design.code.is_some())
        .filter_map(work)
        .collect()
}

/// What one part of the sheet has printed so far.
#[derive(Default)]
struct Said {
    /// The latest line for each symbol.
    steps: HashMap<&'static str, Step>,
    others: Vec<Line>,
}

impl Said {
    /// A working's last two lines, its demand and its utilisation, always stay.
    fn leave_out_repeats(&mut self, lines: &mut Vec<Line>) {
        let result = lines.split_off(lines.len().saturating_sub(2));
        lines.retain(|line| match line {
            Line::Heading(_) => true,
            Line::Step(step) => self.steps.insert(step.symbol, step.clone()).as_ref() != Some(step),
            _ if self.others.contains(line) => false,
            _ => {
                self.others.push(line.clone());
                true
            }
        });
        lines.extend(result);
        lines.dedup_by(|later, earlier| {
            let is_empty = matches!((&*earlier, &*later), (Line::Heading(_), Line::Heading(_)));
            if is_empty {
                std::mem::swap(earlier, later);
            }
            is_empty
        });
    }
}

pub fn work(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    Worked { member, checks }: &Worked<'_>,
) {
    let role = if member.governs(solved) {
        "the governing case"
    } else {
        "the worst case for these limit states"
    };
    let (section, case) = (
        panel.diagonal(member.which).section.title(units),
        member.case.name(panel),
    );
    flow.paragraph(format!("{section} under “{case}”, {role}."), BODY);
    flow.keep_with_next();
    for (check, lines) in checks {
        let (strength, result) = lines.split_at(lines.len().saturating_sub(1));
        flow.paragraph(capitalised(check.limit_state), CHECK_TITLE);
        flow.keep_with_next();
        flow.working(strength);
        flow.together(|flow| {
            flow.working(result);
            conclude(flow, check, units);
        });
    }
}

fn conclude(flow: &mut Flow, check: &Check, units: UnitSystem) {
    if let Some(reason) = check.unchecked {
        flow.paragraph(Text::prose(&reason.describe(units)), BODY);
    }
    let standing = Standing::from(check.status());
    let conclusion = match (check.utilisation().map(show_utilisation), standing) {
        (Some(utilisation), Standing::Passes) => format!("{utilisation} ≤ 1: passes"),
        (Some(utilisation), Standing::Fails) => format!("{utilisation} > 1: FAILS"),
        (Some(utilisation), _) if check.utilisation() > Some(1.0) => {
            format!("{utilisation} > 1 as assumed: not checked")
        }
        (Some(utilisation), _) => format!("{utilisation} ≤ 1, but not fully checked"),
        (None, _) => standing.label().into(),
    };
    let conclusion = Text::from(conclusion).coloured(standing.colour());
    flow.paragraph(conclusion, BODY.bold().aligned(Align::End));
}

/// Each limit state where it is worst. Passes beyond the highest `most_rows` share a line.
pub fn table(
    flow: &mut Flow,
    Solved {
        panel,
        result,
        units,
    }: Solved<'_>,
    most_rows: usize,
) {
    let mut worst = result.worst_checks();
    let mut utilisations: Vec<f64> = worst
        .iter()
        .filter_map(|(.., check)| check.utilisation())
        .collect();
    utilisations.sort_by(|x, y| y.total_cmp(x));
    let is_minor = |check: &Check| {
        check.status() == Status::Pass
            && check.utilisation() <= utilisations.get(most_rows).copied()
            && check.utilisation() < utilisations.first().copied()
    };
    let minor: Vec<String> = worst
        .extract_if(.., |(.., check)| is_minor(check))
        .filter_map(|(.., check)| {
            Some(format!(
                "{} {}",
                check.limit_state,
                show_utilisation(check.utilisation()?)
            ))
        })
        .collect();
    if worst.is_empty() || panel.design.code.is_none() {
        return;
    }
    let mut table = Table::new([
        Column::words("Check"),
        Column::words("Clause"),
        Column::words("Worst case"),
        Column::numbers("Demand"),
        Column::numbers("Strength"),
        Column::numbers("Utilisation"),
        Column::terms("Result"),
    ]);
    for (case, which, check) in worst {
        let [demand, capacity] = check
            .amounts(units)
            .unwrap_or([NONE; 2].map(String::from))
            .map(unbroken);
        let cells = [
            format!("{}, {which}", capitalised(check.limit_state)),
            if check.clause.is_empty() {
                NONE
            } else {
                check.clause
            }
            .into(),
            case.name(panel),
            demand,
            capacity,
            check.utilisation().map_or(NONE.into(), show_utilisation),
        ];
        table.row(
            cells
                .into_iter()
                .map(Text::from)
                .chain([Standing::from(check.status()).text()]),
        );
    }
    flow.table(&table);
    if !minor.is_empty() {
        flow.paragraph(
            format!("These other checks pass: {}.", minor.join("; ")),
            SMALL,
        );
    }
}

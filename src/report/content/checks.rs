//! The member checks that are worked, and the table of the worst.

use super::outcome::Standing;
use super::solved::{LoadedDiagonal, Solved, governing, worst};
use super::words::{NONE, capitalised, unbroken};
use crate::analysis::workings;
use crate::calc::Line;
use crate::design::Check;
use crate::figure::Align;
use crate::report::layout::{BODY, Column, Flow, Table, Text};
use crate::units::show_utilisation;

/// Both diagonals of the governing case, and the worst strut and tie if they are others.
pub fn worked<'r>(solved: Solved<'r>) -> Vec<LoadedDiagonal<'r>> {
    if solved.panel.design.code.is_none() {
        return Vec::new();
    }

    let others = [false, true]
        .into_iter()
        .filter_map(|pulls| worst(solved, pulls));
    let mut members: Vec<_> = governing(solved)
        .chain(others.filter(|member| !member.governs(solved)))
        .collect();
    members.sort_by_key(|member| member.pulls());
    members
}

/// `printed` holds the strengths that earlier parts have worked, by their numbers: none is worked twice.
pub fn work(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    member: LoadedDiagonal<'_>,
    number: usize,
    printed: &mut Vec<(usize, Vec<Line>)>,
) {
    let role = if member.governs(solved) {
        "the governing case".into()
    } else {
        format!("the worst case for {}", member.action())
    };
    let (section, case) = (
        panel.diagonal(member.which).section.title(units),
        member.case.name(panel),
    );
    flow.paragraph(format!("{section} under “{case}”, {role}."), BODY);
    flow.keep_with_next();
    for (check, mut strength) in
        member
            .result()
            .checks
            .iter()
            .zip(workings(panel, member.case, member.which, units))
    {
        // A rated check ends with its demand and its utilisation.
        let result = strength.split_off(strength.len().saturating_sub(if check.rating.is_some() {
            2
        } else {
            0
        }));
        flow.subheading(&capitalised(check.limit_state));
        match printed
            .iter()
            .find(|(_, lines)| lines.len() > 2 && *lines == strength)
        {
            Some((earlier, _)) => {
                flow.paragraph(
                    format!("The strength is as worked in part\u{a0}{earlier}."),
                    BODY,
                );
                flow.keep_with_next();
            }
            None => {
                flow.working(&strength);
                printed.push((number, strength));
            }
        }
        flow.together(|flow| {
            flow.working(&result);
            conclude(flow, check);
        });
    }
}

fn conclude(flow: &mut Flow, check: &Check) {
    if let Some(reason) = check.unchecked {
        flow.paragraph(Text::prose(reason.describe()), BODY);
    }
    let standing = Standing::from(check.status());
    let conclusion = match (check.utilisation().map(show_utilisation), standing) {
        (Some(utilisation), Standing::Passes) => format!("{utilisation} ≤ 1: passes"),
        (Some(utilisation), Standing::Fails) => format!("{utilisation} > 1: FAILS"),
        (Some(utilisation), _) => format!("{utilisation} ≤ 1, but not fully checked"),
        (None, _) => standing.label().into(),
    };
    let conclusion = Text::from(conclusion).coloured(standing.colour());
    flow.paragraph(conclusion, BODY.bold().aligned(Align::End));
}

/// Each limit state where it is worst.
pub fn table(
    flow: &mut Flow,
    Solved {
        panel,
        result,
        units,
    }: Solved<'_>,
) {
    let worst = result.worst_checks();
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
}

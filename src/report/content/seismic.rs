//! A seismic brace's expected strengths, and what they ask of the frame.

use super::solved::Solved;
use crate::analysis::frame_overstrength;
use crate::calc::{Line, Working};
use crate::design::Brace;
use crate::model::{Panel, Seismic, Which};
use crate::report::layout::{BODY, Column, FOOTNOTE, Flow, SMALL, Table, Text};
use crate::units::UnitSystem;

/// One if the two are alike, with equal lengths.
fn distinct(Solved { panel, result, .. }: Solved<'_>) -> &'static [Which] {
    let (diagonals, layout) = (&result.governing_case().diagonals, panel.geometry.layout());
    let is_alike = panel.b.is_none()
        && diagonals.a.expected == diagonals.b.expected
        && layout.length.a == layout.length.b;
    &Which::BOTH[..if is_alike { 1 } else { 2 }]
}

fn subject(diagonals: &[Which], which: Which) -> String {
    if diagonals.len() == 1 {
        "Each diagonal".into()
    } else {
        format!("Diagonal {which}")
    }
}

pub fn expected_working(panel: &Panel, which: Which, units: UnitSystem) -> Vec<Line> {
    let working = Working::recorded(units);
    Brace::of(panel, which).and_then(|brace| brace.expected(&working));
    working.into_lines()
}

/// The forces that the beams and columns must be designed for, by name, with their signs.
fn frame_forces(solved: Solved<'_>, which: Which) -> Vec<(&'static str, f64)> {
    let Some(expected) = solved.result.governing_case().diagonals[which].expected else {
        return Vec::new();
    };
    let mut forces = vec![
        ("expected tension", expected.tension),
        ("expected compression", -expected.compression),
    ];
    forces.extend(
        expected
            .after_buckling
            .filter(|_| {
                solved
                    .panel
                    .seismic_features()
                    .is_some_and(|system| system.counts_buckled_strut)
            })
            .map(|force| ("compression after buckling", -force)),
    );
    let amplified = || {
        solved
            .result
            .cases
            .iter()
            .filter_map(|case| case.seismic.as_ref()?[which].overstrength_force)
    };
    forces.extend(
        amplified()
            .reduce(f64::max)
            .filter(|force| *force > 0.0)
            .map(|force| ("tension with overstrength", force)),
    );
    forces.extend(
        amplified()
            .reduce(f64::min)
            .filter(|force| *force < 0.0)
            .map(|force| ("compression with overstrength", force)),
    );
    forces
}

fn frame_rule(Solved { panel, .. }: Solved<'_>, system: Seismic) -> String {
    let rule = system.rules().frame_rule(panel, frame_overstrength(panel));
    format!("The beams and columns are by others. {rule}")
}

fn details(
    Solved { panel, units, .. }: Solved<'_>,
    system: Seismic,
    diagonals: &[Which],
) -> Vec<String> {
    let mut details: Vec<String> = Vec::new();
    for detail in diagonals
        .iter()
        .filter_map(|which| Brace::of(panel, *which))
        .flat_map(|brace| system.rules().details(&brace, units))
    {
        if !details.contains(&detail) {
            details.push(detail);
        }
    }
    details
}

pub fn full(flow: &mut Flow, solved @ Solved { panel, units, .. }: Solved<'_>, system: Seismic) {
    let diagonals = distinct(solved);
    let mut table = Table::new([
        Column::terms("Brace forces on the frame"),
        Column::numbers("Force"),
        Column::numbers("Horizontal"),
        Column::numbers("Vertical"),
    ]);
    for &which in diagonals {
        let subject = subject(diagonals, which);
        flow.subheading(&format!("{subject}: expected strengths"));
        flow.working(&expected_working(panel, which, units));
        for (name, force) in frame_forces(solved, which) {
            let [across, up] = solved
                .components(which, force.abs())
                .map(|part| solved.force(part));
            table.row(
                [
                    format!("{subject}, {name}"),
                    solved.force(force.abs()),
                    across,
                    up,
                ]
                .map(Text::from),
            );
        }
    }
    flow.together(|flow| {
        if !table.is_empty() {
            flow.table(&table);
        }
        flow.paragraph(frame_rule(solved, system), FOOTNOTE);
    });
    flow.subheading("Seismic detailing by others");
    details(solved, system, diagonals)
        .into_iter()
        .for_each(|detail| flow.bullet(detail, BODY));
}

pub fn standard(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    system: Seismic,
) {
    for which in distinct(solved) {
        flow.condensed(|flow| flow.working(&expected_working(panel, *which, units)));
    }
    brief(flow, solved, system);
}

pub fn brief(flow: &mut Flow, solved: Solved<'_>, system: Seismic) {
    let diagonals = distinct(solved);
    let of_diagonal = |which: &Which| {
        let forces: Vec<String> = frame_forces(solved, *which)
            .into_iter()
            .map(|(name, force)| format!("{name} {}", solved.force(force.abs())))
            .collect();
        let subject = subject(diagonals, *which);
        (!forces.is_empty()).then(|| format!("{subject}: {}. ", forces.join(", ")))
    };
    let forces: String = diagonals.iter().filter_map(of_diagonal).collect();
    flow.paragraph(
        format!(
            "{}. {forces}{} {}",
            system.label(),
            frame_rule(solved, system),
            details(solved, system, diagonals).join(" ")
        ),
        SMALL,
    );
}

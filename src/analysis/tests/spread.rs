//! An edit carried over to other panels.

use super::*;
use crate::analysis::spread::{differences, spread};
use crate::model::{Field, Identity, Load, LoadCase, Pair, Project};
use std::sync::Arc;

const BOLTED: &str = "section=L4x4x1/4; connection=bolted; hole diameter=0.8125; holes across=1; bolts in line=3; pitch=3; edge distance=1.5";

fn bay(cells: &str) -> Panel {
    let panel = described(
        &format!(
            "width=20; height=14; section=HSS4x4x1/4; code=AISC LRFD; case=Wind; a force=30; b force=-30; {cells}"
        ),
        UnitSystem::Us,
    );
    let mut project = Project {
        panels: vec![Arc::new(panel)],
        ..Project::default()
    };
    project.identify();
    Panel::clone(&project.panels[0])
}

/// The expected panel is read from a schedule that has both the other's cells and the edit's.
#[test]
fn only_what_was_edited_is_carried_over() {
    let theirs = "width=25; a force=55; crossing=welded";
    for (first, edit) in [
        ("height=14", "height=12"),
        ("height=14", "b force=-44"),
        ("height=14", "section=HSS5x5x3/8"),
        ("height=14", "steel=A1085"),
        ("height=14", "code=AISC ASD"),
        (BOLTED, "bolts in line=5"),
        ("section=L4x4x1/4", BOLTED),
    ] {
        let mut other = bay(&format!("{first}; {theirs}"));
        spread(
            &bay(first),
            &bay(&format!("{first}; {edit}")),
            None,
            &mut other,
        );
        assert_eq!(other, bay(&format!("{first}; {theirs}; {edit}")), "{edit}");
    }
}

#[test]
fn a_grade_leaves_another_section_alone() {
    let mut other = bay("section=HSS6x6x1/2");
    spread(&bay("height=14"), &bay("steel=A1085"), None, &mut other);
    assert_eq!(other, bay("section=HSS6x6x1/2; steel=A1085"));
}

#[test]
fn settling_every_difference_makes_two_panels_alike() {
    let shown = bay(&format!(
        "{BOLTED}; width=18; top width=15; frame=A; seismic=OCBF; Fy=40; plate thickness=0.5; left column area=20; a force=7"
    ));
    let mut other = bay("crossing=a cut");
    assert!(differences(&shown, [&other].into_iter()).contains(&Field::Width));
    for field in differences(&shown, [&other].into_iter()) {
        spread(&shown, &shown, Some(field), &mut other);
    }
    assert_eq!(other, shown);
}

fn with_cases(cases: &[(&str, f64)]) -> Panel {
    let case = |(place, (name, force)): (u32, &(&str, f64))| LoadCase {
        identity: Identity(place),
        ..LoadCase::new(name, Load::Forces(Pair { a: *force, b: 0.0 }))
    };
    Panel {
        cases: (1..).zip(cases).map(case).collect(),
        ..bay("height=14")
    }
}

#[test]
fn cases_are_matched_by_name_and_then_by_turn() {
    let start = with_cases(&[("W", 1.0), ("W", 2.0)]);
    let after = |edit: &dyn Fn(&mut Panel), expected: &[(&str, f64)]| {
        let (mut edited, mut other) = (
            start.clone(),
            with_cases(&[("Ice", 30.0), ("W", 10.0), ("W", 20.0)]),
        );
        edit(&mut edited);
        spread(&start, &edited, None, &mut other);
        let loads = |panel: Panel| {
            panel
                .cases
                .into_iter()
                .map(|case| (case.name, case.load))
                .collect::<Vec<_>>()
        };
        assert_eq!(loads(other), loads(with_cases(expected)));
    };
    let force = |a| Load::Forces(Pair { a, b: 0.0 });
    after(
        &|panel| panel.cases[1].load = force(7.0),
        &[("Ice", 30.0), ("W", 10.0), ("W", 7.0)],
    );
    after(&|panel| panel.remove_case(1), &[("Ice", 30.0), ("W", 10.0)]);
    after(
        &|panel| panel.cases.push(LoadCase::new("W", force(9.0))),
        &[("Ice", 30.0), ("W", 10.0), ("W", 20.0), ("W", 9.0)],
    );
    after(
        &|panel| {
            panel.cases.push(LoadCase {
                name: "3".into(),
                ..panel.cases[0].clone()
            })
        },
        &[("Ice", 30.0), ("W", 10.0), ("W", 20.0), ("3", 10.0)],
    );
}

#[test]
fn a_bolts_grade_leaves_its_size_alone() {
    let bolted = |bolt: &str| bay(&format!("{BOLTED}; bolt={bolt}"));
    let mut other = bolted("M16 8.8");
    spread(&bolted("M20 8.8"), &bolted("M20 10.9"), None, &mut other);
    assert_eq!(other, bolted("M16 10.9"));
}

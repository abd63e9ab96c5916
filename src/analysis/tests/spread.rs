//! An edit carried over to other panels.

use super::*;
use crate::analysis::spread::{Setting, differences, spread};
use crate::model::{Field, Project};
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
    let own = "width=25; a force=55; crossing=welded";
    for (first, edit) in [
        ("height=14", "height=12"),
        ("height=14", "b force=-44"),
        ("height=14", "section=HSS5x5x3/8"),
        ("height=14", "steel=A1085"),
        ("height=14", "code=AISC ASD"),
        (BOLTED, "bolts in line=5"),
        ("section=L4x4x1/4", BOLTED),
    ] {
        let mut other = bay(&format!("{first}; {own}"));
        spread(
            &bay(first),
            &bay(&format!("{first}; {edit}")),
            None,
            &mut other,
        );
        assert_eq!(other, bay(&format!("{first}; {own}; {edit}")), "{edit}");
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
    assert!(differences(&shown, [&other].into_iter()).contains(&Setting::Number(Field::Width)));
    // Backwards, since a new section clears the connection.
    for setting in differences(&shown, [&other].into_iter()).into_iter().rev() {
        spread(&shown, &shown, Some(setting), &mut other);
    }
    assert_eq!(other, shown);
}

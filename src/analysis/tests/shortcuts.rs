//! Work that is skipped after an edit must give what doing it all again gives.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::Index;

use crate::analysis::{analyse, analyse_on, update_surroundings, update_surroundings_since};
use crate::helpers::Helpers;
use crate::model::Load;
use crate::model::{Code, LoadCase, Pair, Panel, Project, Seismic};
use crate::testing::{plain_panel, seeded};

#[test]
fn cases_solved_together_give_the_results_and_warnings_of_one_after_another() {
    let mut panel = plain_panel("L4x4x1/4", -1e5, 5e4);
    panel.design.code = Some(Code::AiscLrfd);
    panel.cases.extend((0..12).map(|step| {
        let forces = Pair {
            a: -2e4 * f64::from(step),
            b: 9e4 - 2e4 * f64::from(step),
        };
        LoadCase::new(&step.to_string(), Load::Forces(forces))
    }));
    let in_turn = analyse(&panel).unwrap();
    assert!(
        in_turn.warning_count() > 1 && analyse_on(&panel, &Helpers::for_threads(3)) == Ok(in_turn)
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn updating_the_edited_frames_gives_what_updating_them_all_does(edits in prop::collection::vec((0..8, any::<Index>()), 1..10)) {
        let level = |place: u8| {
            let mut panel = plain_panel("L90x9", -1e5, 1e5 + 1e4 * f64::from(place));
            (panel.design.code, panel.design.seismic) = (Some(Code::En1993), Some(Seismic::Dcm));
            panel.location.frame = ["A", "B"][usize::from(place % 2)].into();
            Arc::new(panel)
        };
        let mut project = Project { panels: (0..12).map(level).collect(), ..Project::default() };
        project.identify();
        update_surroundings(&mut project);
        for (kind, place) in edits {
            let (before, place) = (project.panels.clone(), place.index(project.panels.len()));
            let panel: &mut Panel = Arc::make_mut(&mut project.panels[place]);
            match kind {
                0 => panel.name.push('x'),
                1 => panel.location.frame = "b".into(),
                2 => panel.location.frame.clear(),
                3 => panel.design.seismic = None,
                4 => panel.a.steel.fy = Some(460.0),
                5 => _ = project.panels.remove(place),
                6 => project.panels.swap(0, place),
                _ => project.panels.push(level(20)),
            }
            project.identify();
            let mut afresh = project.clone();
            update_surroundings(&mut afresh);
            update_surroundings_since(&mut project, &before);
            prop_assert!(project == afresh);
        }
    }
}

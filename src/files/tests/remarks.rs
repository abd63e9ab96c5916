//! What is said of a project as it is opened.

use std::sync::Arc;

use super::titled;
use crate::examples::Example;
use crate::files::Opened;
use crate::files::project::to_text;
use crate::model::LoadType;

fn opened(text: &str) -> Opened {
    Opened::from_bytes(text.as_bytes()).unwrap()
}

#[test]
fn a_section_renamed_by_hand_keeps_its_properties_and_says_so() {
    let project = titled("", 1);
    for name in ["L6X6X1/2", "L4X4X5/16", "My angle"] {
        let edited = opened(&to_text(&project).replace("L4X4X1/4", name));
        let section = &edited.project.panels[0].a.section;
        assert_eq!(section.name, format!("{name} (not as listed)"));
        assert_eq!(section.properties, project.panels[0].a.section.properties);
        assert!(
            edited
                .warning
                .unwrap()
                .message
                .contains(&format!("“{name}” in “B1”"))
        );
        assert_eq!(opened(&to_text(&edited.project)).project, edited.project);
    }
}

#[test]
fn nothing_is_said_of_the_examples() {
    for example in Example::ALL {
        assert_eq!(opened(&to_text(&example.project().unwrap())).warning, None);
    }
}

#[test]
fn a_flag_that_an_earlier_release_passed_over_is_pointed_out() {
    let mut project = titled("", 1);
    let case = &mut Arc::make_mut(&mut project.panels[0]).cases[0];
    (case.kind, case.reversible) = (Some(LoadType::Live), true);
    let text = to_text(&project);
    assert_eq!(opened(&text).warning, None);
    let earlier = opened(&text.replace("version: 3", "version: 2"));
    assert!(earlier.project.panels[0].cases[0].reversible);
    assert!(earlier.warning.unwrap().message.contains("“1” of “B1”"));
}

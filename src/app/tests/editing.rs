//! The form, the list and undo.

use eframe::egui::Event;

use super::*;
use crate::model::{Crossing, Load, Pair, Restraint, Which};
use crate::sections::Source;

fn names(window: &Window) -> Vec<&str> {
    window
        .project()
        .panels
        .iter()
        .map(|panel| panel.name.as_str())
        .collect()
}

#[test]
fn impossible_input_gets_a_message_and_no_number() {
    let (_folder, mut window) = Window::plain();
    for (text, message) in [
        ("0", "greater than zero"),
        ("-3", "greater than zero"),
        ("12 6", "two numbers"),
        ("1,500", "could be 1500 or 1.500"),
        ("NaN", "not a number"),
    ] {
        window.type_in("Width", text);
        assert!(window.shows(message), "{text}");
        assert!(
            window.shows("No result until") && !window.shows("K = "),
            "{text}"
        );
    }
    window.press(Key::Escape);
    assert_eq!(window.text_in("Width"), "6 m");
    assert!(window.shows("K = ") && !window.app().document.is_changed());
}

#[test]
fn tabbing_and_switching_units_change_no_stored_value() {
    let (_folder, mut window) = Window::plain();
    window.type_in("Width", "10/3");
    let before = window.project().panels.clone();
    window.click("US");
    assert_eq!(window.text_in("Width"), "10.93613 ft");
    let mut reached = false;
    for _ in 0..30 {
        window.harness.key_press(Key::Tab);
        window.harness.run_steps(2);
        reached |= window.find(FORCE_B).is_focused();
    }
    window.click("SI");
    assert!(reached);
    assert_eq!(window.project().panels, before);
}

#[test]
fn a_typed_entry_is_one_undo_step() {
    let (_folder, mut window) = Window::plain();
    window.type_in("Width", "12'-6 1/2\"");
    window.type_in("Height", "3,75 m");
    let sizes = |window: &Window| {
        [
            window.panel().geometry.width,
            window.panel().geometry.height,
        ]
        .map(|size| (size * 10.0).round() / 10.0)
    };
    assert_eq!(sizes(&window), [3822.7, 3750.0]);
    window.shortcut(Key::Z);
    assert_eq!(
        (sizes(&window), window.text_in("Height")),
        ([3822.7, 4000.0], "4 m".into())
    );
    window.shortcut(Key::Z);
    assert!(!window.app().document.is_changed() && !window.app().document.can_undo());
    window.shortcut(Key::Y);
    window.shortcut(Key::Y);
    assert_eq!(sizes(&window), [3822.7, 3750.0]);
}

#[test]
fn a_half_typed_field_stays_with_its_own_panel() {
    let (_folder, mut window) = Window::plain();
    window.shortcut(Key::D);
    window.type_in("Width", "3*");
    window.shortcut(Key::PageUp);
    assert_eq!(window.text_in("Width"), "6 m");
    assert!(window.shows("K = ") && window.shows("1 with bad input"));
    window.shortcut(Key::PageDown);
    assert_eq!(window.text_in("Width"), "3*");
}

#[test]
fn panels_are_added_renamed_reordered_and_deleted() {
    let (_folder, mut window) = Window::plain();
    window.click("+ Add");
    window.shortcut(Key::D);
    window.press(Key::F2);
    window.find("Name").type_text("Roof");
    window.settle();
    window.menu("Panel", "Move up");
    assert_eq!(names(&window), ["B1", "Roof", "B2"]);

    let [from, to] = ["Panel B2", "Panel B1"].map(|label| window.find(label).rect().center());
    window.harness.hover_at(from);
    window.harness.drag_at(from);
    window.harness.hover_at(from.lerp(to, 0.5));
    window.harness.hover_at(to);
    window.harness.drop_at(to);
    window.settle();
    assert_eq!(names(&window), ["B2", "B1", "Roof"]);
    window.shortcut(Key::Z);
    assert_eq!(names(&window), ["B1", "Roof", "B2"]);

    window.menu("Edit", "Select all panels");
    window.menu("Panel", "Delete");
    assert!(window.shows("This project has no panels"));
    window.shortcut(Key::Z);
    window.wait_for("3 panels");
}

#[test]
fn sections_come_from_the_catalogue_dimensions_or_properties() {
    let (_folder, mut window) = Window::plain();
    window.click("Choose section");
    window.type_in("Search sections", "l4x4x1/4");
    window.press(Key::Enter);
    assert_eq!(window.panel().a.section.name, "L4X4X1/4");
    assert!(window.shows("minor axis"));

    window.pick("Section source", "Round tube");
    window.type_in("Thickness (diagonal a)", "60");
    assert!(window.shows("less than half the diameter"));
    window.type_in("Thickness (diagonal a)", "5");
    crate::testing::assert_close(
        window.panel().a.section.properties.area,
        std::f64::consts::PI * 95.0 * 5.0,
        1e-12,
    );

    window.pick("Section source", "Typed properties");
    assert_eq!(window.panel().a.section.source, Source::Typed);
    window.type_in("I product (diagonal a)", "1e7");
    assert!(window.shows("its square must be less than") && !window.shows("K = "));
}

#[test]
fn unlike_diagonals_ends_and_crossing_reach_the_model() {
    let (_folder, mut window) = Window::plain();
    window.pick("Crossing", "b cut, a continuous");
    window.click("Both alike");
    window.click("Diagonal b");
    window.pick("Ends out of plane", "spring");
    window.type_in("Stiffness (diagonal b, bottom, out of plane)", "150");
    let panel = window.panel();
    assert_eq!(panel.crossing, Crossing::Cut(Which::B));
    assert_eq!(
        (panel.a.ends.top_out, panel.diagonal(Which::B).ends.top_out),
        (Restraint::Pinned, Restraint::Spring(150e6))
    );
}

#[test]
fn pasted_cells_fill_the_load_cases_in_one_step() {
    let (_folder, mut window) = Window::plain();
    window.find(FORCE_A).focus();
    window.settle();
    window
        .harness
        .event(Event::Paste("Wind\t80\t−120\r\nSnow\t-10\t-15\r\n".into()));
    window.settle();
    let cases = &window.panel().cases;
    assert_eq!(
        (cases.len(), cases[1].name.as_str(), cases[0].load),
        (2, "Snow", Load::Forces(Pair { a: 80e3, b: -120e3 }))
    );
    assert!(cases.iter().all(|case| case.reversible));
    window.shortcut(Key::Z);
    assert!(!window.app().document.is_changed());
}

#[test]
fn an_idle_window_asks_for_no_frames() {
    let (_folder, mut window) = Window::plain();
    window.find("Width").focus();
    window.harness.run_steps(30);
    assert!(
        !window.harness.ctx.has_requested_repaint(),
        "{:?}",
        window.harness.ctx.repaint_causes()
    );
}

#[test]
fn a_renamed_case_leaves_no_old_name() {
    let (_folder, mut window) = Window::plain();
    window.type_in(FORCE_A, "-9000");
    let rename = |panel: &mut Panel| panel.cases[0].name = "Gale".into();
    window.harness.state_mut().edit_panel(None, None, rename);
    window.settle();
    assert!(
        window.app().summaries.rows()[0]
            .case_name
            .starts_with("Gale")
    );
    let markers = &window.app().shown.current().unwrap().chart().markers;
    assert!(markers.iter().any(|marker| marker.name.starts_with("Gale")));
}

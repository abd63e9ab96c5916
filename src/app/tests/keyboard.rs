//! Menus and lists without the pointer.

use super::*;
use crate::model::{Crossing, Field};

impl Window {
    fn press_on(&mut self, label: &str) {
        self.find(label).focus();
        self.settle();
        self.press(Key::Space);
    }
}

#[test]
fn a_menu_closes_once_its_entry_is_pressed() {
    let (_folder, mut window) = Window::plain();
    window.click("+ Forces");
    window.click("+ Forces");
    window.press_on("More (load case 1)");
    window.press_on("Delete case");
    assert!(!window.shows("Delete case") && window.find("More (load case 1)").is_focused());
    assert_eq!(window.panel().cases.len(), 2);

    window.press_on("Edit");
    window.press_on("Undo");
    assert!(!window.shows("Select all panels"));
    assert_eq!(window.panel().cases.len(), 3);
}

#[test]
fn tabbing_out_of_a_list_closes_it() {
    let (_folder, mut window) = Window::plain();
    window.press_on("Ends out of plane");
    (0..4).for_each(|_| window.press(Key::Tab));
    assert!(window.find("gusset plate").is_focused());
    window.press(Key::Tab);
    assert!(!window.shows("gusset plate") && window.find("Ends in plane").is_focused());
}

#[test]
fn a_list_opened_by_the_pointer_takes_the_keyboard_and_highlights_its_part() {
    let (_folder, mut window) = Window::plain();
    window.find("Crossing").click();
    window.settle();
    assert!(matches!(window.app().focus, Some(Field::Splice(..))));
    [Key::Tab, Key::Tab, Key::Space]
        .into_iter()
        .for_each(|key| window.press(key));
    assert_eq!(window.panel().crossing, Crossing::Welded);
}

#[test]
fn the_keyboard_carries_on_from_where_a_dialog_opened() {
    let (_folder, mut window) = Window::plain();
    window.press_on("Choose section");
    window.type_in("Search sections", "l4x4x1/4");
    window.press(Key::Enter);
    assert!(window.find("Choose section").is_focused() && !window.shows("Search sections"));
}

#[test]
fn the_shortcut_to_delete_a_panel_is_not_taken_for_cut_as_windows_reports_it() {
    let (_folder, mut window) = Window::plain();
    window.shortcut(Key::D);
    for (held, is_cut) in [
        (Modifiers::COMMAND | Modifiers::SHIFT, false),
        (Modifiers::SHIFT, true),
    ] {
        window.type_in("Width", "6 m");
        window.shortcut(Key::A);
        window
            .harness
            .event_modifiers(eframe::egui::Event::Cut, held);
        window.settle();
        assert_eq!(window.project().panels.len(), 1);
        assert_eq!(window.text_in("Width").is_empty(), is_cut);
    }
}

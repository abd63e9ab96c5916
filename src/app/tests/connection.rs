//! Describing an end connection, and having one suggested.

use super::*;
use crate::model::{Connection, DiagonalField, Field, Which};

#[test]
fn choosing_a_kind_asks_for_its_sizes_and_suggest_is_one_undo_step() {
    let (_folder, mut window) = Window::plain();
    window.pick("End connection", "slotted over a gusset");
    assert!(window.shows("a value is needed") && !window.shows("Passes"));
    let asked = window.panel().clone();

    window.click("Suggest a detail");
    assert!(matches!(
        window.panel().a.connection,
        Connection::Slotted { .. }
    ));
    assert!(window.panel().is_connection_checked() && window.panel().drafts.is_empty());
    assert!(window.shows("shear of the welds") && window.shows("free length against the drawing"));
    window.find("End connection drawing");
    window.shortcut(Key::Z);
    assert_eq!(*window.panel(), asked);
}

#[test]
fn a_weld_that_is_too_small_is_told_at_its_field() {
    let (_folder, mut window) = Window::plain();
    window.pick("End connection", "slotted over a gusset");
    window.shortcut(Key::J);
    window.type_in(
        &Field::Diagonal(Which::A, DiagonalField::WeldSize).to_string(),
        "2",
    );
    assert!(window.shows("the least weld size is 3 mm"));
}

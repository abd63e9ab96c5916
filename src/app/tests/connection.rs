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
    let gusset = window.panel().a.gusset;
    assert!(gusset.length.is_none() && gusset.width.is_none() && window.panel().drafts.is_empty());
    assert!(
        window.shows("shear of the welds")
            && window.shows("no gusset width or gusset length is given")
    );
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

#[test]
fn one_click_takes_the_size_that_would_do() {
    let (_folder, mut window) = Window::plain();
    window.pick("End connection", "slotted over a gusset");
    window.shortcut(Key::J);
    let open = window.panel().clone();
    let result = crate::analysis::analyse(&open).unwrap();
    let units = window.app().document.units();
    let mut offers = result.advice(&open, units).flat_map(|(_, offers)| offers);
    let offer = offers.find(|offer| matches!(offer, crate::analysis::Offer::Sizes(..)));
    window.click(&offer.unwrap().label(units));
    assert!(window.panel().a.gusset.length.is_some() && window.panel().a.gusset.width.is_some());
    window.shortcut(Key::Z);
    assert_eq!(*window.panel(), open);
}

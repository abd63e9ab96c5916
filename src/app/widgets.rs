//! Small widgets and layouts that the form, the views and the dialogs share.

use eframe::egui::{Context, Grid, Id, Key, ScrollArea, Ui, WidgetText};

/// A button with a tooltip. Says whether it was clicked.
pub fn button(ui: &mut Ui, label: &str, help: &str) -> bool {
    ui.button(label).on_hover_text(help).clicked()
}

/// Takes all the room that is left, and scrolls up and down.
pub fn scrolled<R>(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let area = ScrollArea::vertical().id_salt(name).auto_shrink(false);
    area.show(ui, contents).inner
}

/// An area that scrolls, and is this high whatever it holds.
pub fn scroll_box(name: &str, height: f32) -> ScrollArea {
    let area = ScrollArea::vertical().id_salt(name).auto_shrink(false);
    area.max_height(height).min_scrolled_height(height)
}

/// A dialog's two columns: the labels and their fields.
pub fn fields<R>(ui: &mut Ui, name: &str, rows: impl FnOnce(&mut Ui) -> R) -> R {
    let grid = Grid::new(name).num_columns(2).spacing([12.0, 6.0]);
    grid.show(ui, rows).inner
}

/// Labels that end a grid's row.
pub fn text_row(ui: &mut Ui, cells: impl IntoIterator<Item = impl Into<WidgetText>>) {
    for cell in cells {
        ui.label(cell);
    }
    ui.end_row();
}

pub fn is_pressed(ctx: &Context, key: Key) -> bool {
    ctx.input(|input| input.key_pressed(key))
}

/// The widget that has the keyboard.
pub fn focused(ctx: &Context) -> Option<Id> {
    ctx.memory(|memory| memory.focused())
}

//! Dialogs. They stack, and only the top one shows.

mod criteria;
mod details;
mod export;
mod file_picker;
mod help;
mod import;
mod markdown;
mod new_frame;
mod questions;
mod recovery;
mod section_picker;
mod working;

use eframe::egui::{self, Button, Id, Key, Modal, Response, Ui};

use super::App;
pub use criteria::DesignCriteria;
pub use details::ProjectDetails;
pub use export::{COMPARE_METHODS, ExportOptions};
pub use file_picker::{FileKind, FilePicker};
pub use help::{About, HelpWindow};

pub use new_frame::NewFrame;
pub use questions::{Message, Question, Waiting};
pub use recovery::Recovery;
pub use section_picker::SectionPicker;
pub use working::CheckWorking;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    Stay,
    Close,
}

/// Escape closes any dialog, so dropping one must be its safe way out.
pub trait Dialog {
    fn title(&self) -> &str;

    fn width(&self) -> f32 {
        460.0
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow;
}

impl App {
    pub(super) fn ask(&mut self, dialog: impl Dialog + 'static) {
        if self.focus_before_dialog.is_none() {
            self.focus_before_dialog = self.ctx.memory(|memory| memory.focused());
        }
        self.dialogs.push(Box::new(dialog));
        self.ctx.request_repaint();
    }

    /// The keyboard carries on from where it was. The last dialog blocks that for one more frame.
    fn give_focus_back(&mut self) {
        let Some(id) = self.focus_before_dialog else {
            return;
        };
        self.ctx.memory_mut(|memory| {
            if memory.top_modal_layer().is_none() {
                self.focus_before_dialog = None;
                if memory.focused().is_none() {
                    memory.request_focus(id);
                }
            }
        });
        self.ctx.request_repaint();
    }

    pub(super) fn show_dialog(&mut self) {
        let Some(mut dialog) = self.dialogs.pop() else {
            return self.give_focus_back();
        };
        let (ctx, place) = (self.ctx.clone(), self.dialogs.len());
        let escaped = !ctx.any_popup_open() && ctx.input(|input| input.key_pressed(Key::Escape));
        let frame = egui::Frame::popup(&ctx.global_style()).inner_margin(16);
        let shown = Modal::new(Id::unique(dialog.title()))
            .frame(frame)
            .show(&ctx, |ui| {
                ui.set_width(dialog.width().min(ctx.content_rect().width() - 60.0));
                ui.heading(dialog.title());
                ui.add_space(8.0);
                dialog.show(ui, self)
            });
        if shown.inner == Flow::Stay && !escaped {
            // Below whatever it opened.
            self.dialogs.insert(place, dialog);
        } else {
            ctx.request_repaint();
        }
    }
}

/// The row of buttons at the foot of a dialog, ending with one that only closes it.
fn buttons(ui: &mut Ui, close_label: &str, others: impl FnOnce(&mut Ui) -> Flow) -> Flow {
    ui.add_space(10.0);
    let row = ui.horizontal(|ui| {
        let flow = others(ui);
        if ui.button(close_label).clicked() {
            Flow::Close
        } else {
            flow
        }
    });
    row.inner
}

/// The button for what the dialog is there to do.
fn primary(ui: &mut Ui, label: &str, enabled: bool) -> Response {
    ui.add_enabled(enabled, Button::new(label).selected(true))
}

/// Lets Enter press this button, unless the keyboard has moved on.
fn focus_if_free(ui: &Ui, button: &Response) {
    if ui.memory(|memory| memory.focused().is_none()) {
        button.request_focus();
    }
}

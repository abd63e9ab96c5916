//! A field for a quantity. The stored value changes only when its text does.

use eframe::egui::text::CCursorRange;
use eframe::egui::{Context, Id, Key, Response, StrokeKind, TextEdit, Ui};

use super::{Form, rows};
use crate::app::theme;
use crate::model::Field;
use crate::units::{DecimalMark, ParseError, parse, show_input};

/// The field that has the keyboard: its text as typed, and what Escape goes back to.
pub(super) struct Typing {
    field: Field,
    text: String,
    first_text: String,
    first_value: Option<f64>,
    first_was_draft: bool,
}

/// So that typing replaces what the field holds.
pub fn select_all(ctx: &Context, id: Id, text: &str) {
    let mut state = TextEdit::load_state(ctx, id).unwrap_or_default();
    state
        .cursor
        .set_char_range(Some(CCursorRange::select_all_str(text)));
    state.clear_undoer();
    state.store(ctx, id);
}

impl Form<'_> {
    /// A labelled row for a value that is needed.
    pub(super) fn number(&mut self, ui: &mut Ui, field: Field, value: &mut f64) {
        self.row(ui, field.label(), "", |form, ui| {
            form.cell(ui, field, value, ui.available_width())
        });
        self.message(ui, field, false);
    }

    /// A labelled row for a value that may be left empty; `otherwise` says what applies then.
    pub(super) fn optional(
        &mut self,
        ui: &mut Ui,
        field: Field,
        value: &mut Option<f64>,
        otherwise: &str,
    ) {
        self.row(ui, field.label(), "", |form, ui| {
            form.entry(ui, field, value, Some(otherwise), ui.available_width())
        });
        self.message(ui, field, false);
    }

    /// The field alone, for a table.
    pub(super) fn cell(
        &mut self,
        ui: &mut Ui,
        field: Field,
        value: &mut f64,
        width: f32,
    ) -> Response {
        let mut entered = Some(*value);
        let response = self.entry(ui, field, &mut entered, None, width);
        *value = entered.unwrap_or(*value);
        response
    }

    /// Says what is wrong with a field, if anything is.
    pub(super) fn message(&self, ui: &mut Ui, field: Field, with_label: bool) {
        let unreadable = self
            .drafts
            .get(&field)
            .and_then(|text| self.read(field, text).err())
            .map(|error| error.to_string());
        let invalid = || {
            self.problems
                .iter()
                .find(|problem| problem.field() == Some(field))
                .map(|problem| problem.message.clone())
        };
        if let Some(message) = unreadable.or_else(invalid) {
            theme::error(
                ui,
                if with_label {
                    format!("{}: {message}", field.label())
                } else {
                    message
                },
            );
        }
    }

    fn read(&self, field: Field, text: &str) -> Result<f64, ParseError> {
        parse(
            text,
            field.kind(),
            Some(field.kind().unit_size(self.units)),
            DecimalMark::Unknown,
        )
    }

    fn entry(
        &mut self,
        ui: &mut Ui,
        field: Field,
        value: &mut Option<f64>,
        otherwise: Option<&str>,
        width: f32,
    ) -> Response {
        let id = Id::unique(field);
        if self.state.wanted == Some(field) {
            ui.memory_mut(|memory| memory.request_focus(id));
        }
        let mut typing = self
            .state
            .typing
            .take_if(|typing| typing.field == field)
            .unwrap_or_else(|| {
                let draft = self.drafts.get(&field);
                let text = draft
                    .cloned()
                    .or(value.map(|value| show_input(value, field.kind(), self.units)))
                    .unwrap_or_default();
                if ui.memory(|memory| memory.has_focus(id)) {
                    select_all(ui.ctx(), id, &text);
                }
                Typing {
                    field,
                    first_text: text.clone(),
                    text,
                    first_value: *value,
                    first_was_draft: draft.is_some(),
                }
            });
        let edit = TextEdit::singleline(&mut typing.text)
            .id(id)
            .hint_text(otherwise.unwrap_or_default().to_owned());
        let response = ui.add(edit.desired_width(width).margin(rows::FIELD_MARGIN));
        if response.gained_focus() && !response.changed() {
            select_all(ui.ctx(), id, &typing.text);
        }
        let escaped = response.lost_focus()
            && ui.input(|input| input.key_pressed(Key::Escape))
            && typing.text != typing.first_text;
        if escaped {
            typing.text = typing.first_text.clone();
        }
        if response.changed() || escaped {
            self.typed_in(id);
            self.drafts.remove(&field);
            match self.read(field, &typing.text) {
                // The text shown is rounded, so reading it back would nudge the value.
                _ if typing.text == typing.first_text && !typing.first_was_draft => {
                    *value = typing.first_value
                }
                Ok(number) => *value = Some(number),
                Err(ParseError::Empty) if otherwise.is_some() => *value = None,
                Err(_) => {
                    *value = typing.first_value;
                    self.drafts.insert(field, typing.text.clone());
                }
            }
        }
        if response.has_focus() {
            self.outcome.focus = Some(field);
            self.state.typing = Some(typing);
        }
        if self.state.wanted == Some(field) {
            response.scroll_to_me(None);
        }
        rows::keep_in_view(&response);
        if self.drafts.contains_key(&field)
            || self
                .problems
                .iter()
                .any(|problem| problem.field() == Some(field))
        {
            ui.painter().rect_stroke(
                response.rect,
                2,
                (1.5, ui.visuals().error_fg_color),
                StrokeKind::Inside,
            );
        }
        let units = self.units;
        response
            .accessible_name(field.to_string())
            .on_hover_ui(|ui| {
                ui.label(field.input().help);
                let unit = field.kind().unit_label(units);
                if !unit.is_empty() {
                    ui.weak(format!(
                        "A number with no unit is in {unit}. Other units and arithmetic are fine."
                    ));
                }
            })
    }
}

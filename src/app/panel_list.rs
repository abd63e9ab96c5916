//! The list of panels, each with its utilisation and status.

use crate::analysis::exact_k_verdict;
use eframe::egui::{
    self, Button, Color32, Rect, Response, RichText, ScrollArea, Sense, Ui, Visuals, vec2,
};

use super::command::Command;
use super::summaries::Verdict;
use super::{App, theme};
use crate::analysis::Status;
use crate::units::{Kind, show, show_k, show_utilisation};

const ROW_HEIGHT: f32 = 24.0;

/// The place of the panel being dragged.
struct Dragged(usize);

/// "0.83 ✔ ok", in its colour.
fn brief(visuals: &Visuals, verdict: Verdict) -> (String, Color32) {
    match verdict {
        Verdict::Waiting => ("…".into(), visuals.weak_text_color()),
        Verdict::BadInput => ("input ✘".into(), visuals.error_fg_color),
        Verdict::Solved(summary) => {
            let (mark, colour) = theme::status_style(visuals, summary.status);
            let figure = summary
                .utilisation
                .map(show_utilisation)
                .or(summary.k.map(|k| format!("K {}", show_k(k))));
            let word = match summary.status {
                Status::Pass => " ok",
                Status::Fail => " NG",
                Status::NotChecked => "",
            };
            (
                format!("{}{word} {mark}", figure.unwrap_or_default()),
                colour,
            )
        }
    }
}

impl App {
    pub(super) fn panel_list(&mut self, ui: &mut Ui) {
        egui::Panel::bottom("panel buttons")
            .frame(egui::Frame::new().inner_margin(egui::Margin::symmetric(0, 6)))
            .show(ui, |ui| {
                ui.horizontal_wrapped(|ui| {
                    for (label, command, help) in [
                        ("+ Add", Command::AddPanel, "Add a plain panel at the end."),
                        (
                            "Duplicate",
                            Command::DuplicatePanel,
                            "Copy the selected panels.",
                        ),
                    ] {
                        if ui
                            .add_enabled(self.can(command), Button::new(label))
                            .on_hover_text(help)
                            .clicked()
                        {
                            self.commands.push(command);
                        }
                    }
                });
            });
        ui.add_space(8.0);
        ui.label(theme::bold("Panels"));
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.add_space(2.0);
        let mut moved = None;
        ScrollArea::vertical().auto_shrink(false).show_rows(
            ui,
            ROW_HEIGHT,
            self.summaries.rows().len(),
            |ui, rows| {
                let current = self.document.current();
                if std::mem::replace(&mut self.listed, current) != current {
                    let top = ui.max_rect().min
                        + vec2(0.0, (current as f32 - rows.start as f32) * ROW_HEIGHT);
                    ui.scroll_to_rect(Rect::from_min_size(top, vec2(1.0, ROW_HEIGHT)), None);
                }
                for index in rows {
                    let row = ui.push_id(index, |ui| self.list_row(ui, index)).inner;
                    row.dnd_set_drag_payload(Dragged(index));
                    if let Some(dragged) = row.dnd_hover_payload::<Dragged>() {
                        let y = if dragged.0 < index {
                            row.rect.bottom()
                        } else {
                            row.rect.top()
                        };
                        ui.painter()
                            .hline(row.rect.x_range(), y, (2.0, ui.visuals().text_color()));
                    }
                    moved = moved.or(row
                        .dnd_release_payload::<Dragged>()
                        .map(|dragged| (dragged.0, index)));
                }
            },
        );
        if let Some((from, to)) =
            moved.filter(|(from, to)| from != to && *from < self.summaries.rows().len())
        {
            self.move_panel(from, to);
        }
        self.refresh();
    }

    fn list_row(&mut self, ui: &mut Ui, index: usize) -> Response {
        let (panel, verdict) = &self.summaries.rows()[index];
        let (text, colour) = brief(ui.visuals(), *verdict);
        let name = if panel.name.trim().is_empty() {
            "(no name)"
        } else {
            &panel.name
        };
        let label = if index == self.document.current() {
            theme::bold(name)
        } else {
            RichText::new(name)
        };
        let label = egui::AtomExt::atom_shrink(label, true);
        let button = Button::selectable(self.document.is_selected(index), label)
            .right_text(RichText::new(&text).color(colour))
            .truncate();
        let row = ui.add(
            button
                .min_size(vec2(ui.available_width(), ROW_HEIGHT))
                .sense(Sense::click_and_drag()),
        );
        let row = row
            .accessible_name(format!("Panel {name}"))
            .on_hover_ui(|ui| {
                ui.label(theme::bold(name));
                if let Verdict::Solved(summary) = verdict {
                    let limit = summary
                        .limit_state
                        .map(|state| format!(", {state}"))
                        .unwrap_or_default();
                    ui.label(format!(
                        "{}: {}, diagonal {}{limit}",
                        summary.status.label(),
                        summary.case.name(panel),
                        summary.diagonal
                    ));
                    if let Some(exact) = summary.with_exact_k {
                        ui.label(exact_k_verdict(exact));
                    }
                    if let Some((k, length)) = summary.k.zip(summary.effective_length) {
                        let length = show(length, Kind::Span, self.document.units());
                        ui.label(format!("K = {}, KL = {length}", show_k(k)));
                    }
                }
                ui.weak("Drag to reorder. Ctrl or Shift and a click selects several.");
            });
        self.click_panel(&row, index);
        row
    }

    /// Selection and the context menu, for a panel's row in any list.
    pub(super) fn click_panel(&mut self, row: &Response, index: usize) {
        let (keys, current) = (
            self.ctx.input(|input| input.modifiers),
            self.document.current(),
        );
        if row.clicked() && keys.command {
            self.document.toggle_selected(index);
        } else if row.clicked() && keys.shift && self.view != super::View::AllPanels {
            self.document
                .select_also(current.min(index)..=current.max(index));
        } else if row.clicked() || (row.secondary_clicked() && !self.document.is_selected(index)) {
            self.select(index);
        }
        row.context_menu(|ui| {
            use Command::{DeletePanel, DuplicatePanel, MoveDown, MoveUp, RenamePanel, Size};
            [
                DuplicatePanel,
                RenamePanel,
                DeletePanel,
                MoveUp,
                MoveDown,
                Size,
            ]
            .into_iter()
            .for_each(|command| self.menu_entry(ui, command));
        });
    }
}

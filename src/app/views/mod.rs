//! The views to the right of the form.

mod answer;
mod calculation;
mod connection;
mod methods;
mod overview;
mod plot;
mod table;

use eframe::egui::{Align, Button, Layout, ScrollArea, Ui};

use super::command::{Command, View};
use super::{App, form, theme};
use crate::methods::StomanFigure;
use crate::model::{Method, Which};

/// What the tabs, the case on show and the buttons need side by side.
const ONE_ROW_WIDTH: f32 = 760.0;
/// What a table needs to show its last column, which holds the verdict.
const TABLE_WIDTH: f32 = 690.0;

/// What is out of date stays faintly, so that the window does not flash while typing.
const FADED: f32 = 0.18;

/// What the engineer has picked within the views.
#[derive(Default)]
pub struct State {
    overlay: Overlay,
    /// In place of the buckled shape, where there is no room for both.
    shows_moments: bool,
    /// The diagonal whose end is drawn, if they differ; a, if none.
    end: Option<Which>,
    method: Option<Method>,
    table: table::Order,
    pub typesetter: calculation::Typesetter,
}

/// What the spectrum shows beside the exact curve.
#[derive(Clone, Copy, Default, PartialEq)]
enum Overlay {
    #[default]
    Methods,
    Nothing,
    Stoman(StomanFigure),
}

impl App {
    pub(super) fn views(&mut self, ui: &mut Ui) {
        let has_case = matches!(self.view, View::Panel | View::Methods);
        let narrow = ui.available_width() < ONE_ROW_WIDTH;
        ui.horizontal(|ui| {
            for view in View::ALL {
                ui.selectable_value(&mut self.view, view, Command::Show(view).label());
            }
            if has_case && !narrow {
                ui.separator();
                self.case_chooser(ui, (ui.available_width() - 176.0).clamp(80.0, 320.0));
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                for (label, command, help) in [
                    (
                        "Export PDF…",
                        Command::ExportPackage,
                        "Write the calculation package.",
                    ),
                    (
                        "Size it",
                        Command::Size,
                        "Find the lightest section that passes every load case.",
                    ),
                ] {
                    if ui.available_width() > 8.0 * label.chars().count() as f32
                        && ui
                            .add_enabled(self.can(command), Button::new(label))
                            .on_hover_text(help)
                            .clicked()
                    {
                        self.commands.push(command);
                    }
                }
            });
        });
        if has_case && narrow {
            self.case_chooser(ui, ui.available_width());
        }
        ui.add_space(2.0);
        match self.view {
            _ if self.document.panel().is_none() => {
                ui.centered_and_justified(|ui| ui.weak("This project has no panels. Add one, or import a schedule from the File menu."));
            }
            View::Panel => self.overview(ui),
            View::Connection => self.connection(ui),
            View::Methods => scroll_if_narrow(ui, |ui| self.methods(ui)),
            View::Calculation => self.calculation(ui),
            View::AllPanels => scroll_if_narrow(ui, |ui| self.all_panels(ui)),
        }
    }

    fn case_chooser(&mut self, ui: &mut Ui, width: f32) {
        let Some(solved) = self.shown.current() else {
            return;
        };
        let governing = (
            None,
            format!(
                "{} (governs)",
                solved.result.governing_case().name(&solved.panel)
            ),
        );
        let each = solved
            .result
            .cases
            .iter()
            .map(|case| (Some(case.id), format!("Case: {}", case.name(&solved.panel))));
        let cases: Vec<_> = [governing].into_iter().chain(each).collect();
        let mut chosen = self.shown.chosen();
        if form::choice(ui, "Case on show", width, &mut chosen, &cases)
            .on_hover_text("The load case that the figures and K are shown for.")
            .changed()
        {
            self.shown.choose(chosen);
            self.shown.follow(&self.document);
        }
    }

    /// In place of a result: what is wrong, each entry leading to its field.
    fn problems(&mut self, ui: &mut Ui) {
        ui.label(
            theme::bold("No result until the input is put right")
                .color(ui.visuals().error_fg_color),
        );
        for problem in self.shown.problems().iter().take(50) {
            if ui
                .link(problem.to_string())
                .on_hover_text("Go to this field.")
                .clicked()
                && let Some(field) = problem.field()
            {
                self.form.go_to(field);
            }
        }
    }
}

fn scroll_if_narrow(ui: &mut Ui, view: impl FnOnce(&mut Ui)) {
    let width = ui.available_width().max(TABLE_WIDTH);
    ScrollArea::horizontal().auto_shrink(false).show(ui, |ui| {
        ui.set_width(width);
        view(ui);
    });
}

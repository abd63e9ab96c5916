//! The project's load combinations and seismic parameters.

use std::sync::Arc;

use eframe::egui::{DragValue, Grid, Id, RichText, ScrollArea, Ui};

use super::{Dialog, Flow, buttons, choice_row};
use crate::app::document::Document;
use crate::app::{App, theme};
use crate::design::combinations::rules;
use crate::model::{Code, Criteria, LoadType};

pub struct DesignCriteria {
    /// The code whose list is on show.
    code: Code,
}

impl DesignCriteria {
    pub fn new(document: &Document) -> Self {
        Self {
            code: document
                .panel()
                .map_or(Code::FALLBACK, |panel| panel.code_for_loads()),
        }
    }

    /// Gives the number that is being typed in.
    fn settings(&mut self, ui: &mut Ui, criteria: &mut Criteria) -> Option<Id> {
        let (settings, mut typed_in) = (self.code.settings(), None);
        let codes: Vec<_> = Code::ALL.iter().map(|code| (*code, code.label())).collect();
        choice_row(ui, "For panels to", 170.0, &mut self.code, &codes);
        for choice in settings.choices {
            let ([off, on], mut is_on) = (choice.options, criteria.has(choice.switch));
            let options = [(false, off), (true, on)];
            choice_row(ui, choice.label, 170.0, &mut is_on, &options);
            criteria.set(choice.switch, is_on);
        }
        for declared in settings.numbers {
            let mut value = declared.value(criteria);
            ui.label(declared.symbol).on_hover_text(declared.meaning);
            ui.horizontal(|ui| {
                let number = DragValue::new(&mut value).range(declared.range.clone());
                let number = number.speed(0.01).min_decimals(2).max_decimals(3);
                let field = ui.add(number).accessible_name(declared.symbol);
                // The usual value can be confirmed as it stands.
                let is_confirmed = !declared.is_given(criteria)
                    && ui
                        .small_button("assumed")
                        .accessible_name(format!("Confirm {}", declared.symbol))
                        .on_hover_text("Click to confirm this value.")
                        .clicked();
                if field.changed() || is_confirmed {
                    criteria.parameters.insert(declared.parameter, value);
                    typed_in = Some(field.id);
                }
                field.on_hover_text(declared.meaning);
            });
            ui.end_row();
        }
        typed_in
    }

    fn list(&self, ui: &mut Ui, criteria: &mut Criteria) -> Option<Id> {
        let (mut typed_in, mut removed) = (None, None);
        let grid = Grid::new("combinations").min_row_height(20.0);
        grid.spacing([14.0, 2.0]).show(ui, |ui| {
            let rules = rules(criteria, self.code);
            for rule in rules.into_iter().filter(|rule| !rule.is_custom()) {
                let mut is_on = !criteria.switched_off.contains(&rule.label);
                if ui.checkbox(&mut is_on, &rule.label).changed()
                    && !criteria.switched_off.remove(&rule.label)
                {
                    criteria.switched_off.insert(rule.label.clone());
                }
                ui.label(if is_on {
                    RichText::new(rule.formula())
                } else {
                    RichText::new(rule.formula()).weak().strikethrough()
                });
                ui.end_row();
            }
        });
        for (place, factors) in criteria.custom.iter_mut().enumerate() {
            let label = format!("Own {}", place + 1);
            ui.horizontal(|ui| {
                ui.label(&label);
                for (kind, factor) in LoadType::ALL.iter().zip(factors) {
                    let number = DragValue::new(factor).range(0.0..=10.0).speed(0.01);
                    let field = ui
                        .add(number.max_decimals(3).suffix(kind.symbol()))
                        .accessible_name(format!("{} in {label}", kind.symbol()));
                    typed_in = typed_in.or(field.changed().then_some(field.id));
                }
                let remove = ui.small_button("Remove");
                if remove.accessible_name(format!("Remove {label}")).clicked() {
                    removed = Some(place);
                }
            });
        }
        if let Some(place) = removed {
            criteria.custom.remove(place);
        }
        if ui.button("+ Your own").on_hover_text("It is checked as it stands, with W and E both ways, in every panel that has unfactored loads.").clicked() {
            criteria.custom.push([1.0, 0.0, 0.0, 0.0, 0.0, 0.0]);
        }
        typed_in
    }
}

impl Dialog for DesignCriteria {
    fn title(&self) -> &str {
        "Load combinations"
    }

    fn width(&self) -> f32 {
        800.0
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        let mut criteria = Criteria::clone(&app.document.project().criteria);
        let mut gesture = None;
        ScrollArea::vertical()
            .max_height(ui.ctx().content_rect().height() - 190.0)
            .min_scrolled_height(440.0)
            .show(ui, |ui| {
                ui.horizontal_top(|ui| {
                    let grid = Grid::new("criteria").spacing([10.0, 5.0]);
                    gesture = grid.show(ui, |ui| self.settings(ui, &mut criteria)).inner;
                    ui.add_space(18.0);
                    ui.vertical(|ui| {
                        ui.label(theme::bold("Combinations"));
                        gesture = self.list(ui, &mut criteria).or(gesture);
                    });
                });
            });
        ui.add_space(4.0);
        ui.weak("They combine the loads that have a type: see the Type column of the load cases. Each accompanying variable load is also left out.");
        if criteria != *app.document.project().criteria {
            app.document
                .edit(gesture, |project| project.criteria = Arc::new(criteria));
        }
        buttons(ui, "Done", |_| Flow::Stay)
    }
}

//! The end connection drawn to scale, and its checks.

use eframe::egui::{Grid, Label, RichText, ScrollArea, Ui, vec2};

use super::answer;
use crate::app::command::Command;
use crate::app::shown::Solved;
use crate::app::{App, form, paint, theme};
use crate::design::EndOutline;
use crate::figure;
use crate::model::Which;
use crate::units::{UnitSystem, show_utilisation};

const LEAST_FIGURE_HEIGHT: f32 = 240.0;

impl App {
    pub(super) fn connection(&mut self, ui: &mut Ui) {
        let differ = self.document.panel().is_some_and(|panel| panel.b.is_some());
        let mut which = self.views.end.filter(|_| differ).unwrap_or(Which::A);
        ui.horizontal(|ui| {
            if ui.button("Suggest").on_hover_text(form::SUGGEST).clicked() {
                self.commands.push(Command::Suggest);
            }
            for tab in Which::BOTH.into_iter().filter(|_| differ) {
                ui.selectable_value(&mut which, tab, format!("End of {tab}"));
            }
            if let Some(sentence) = self
                .shown
                .current()
                .and_then(|solved| solved.result.by_others.sentence())
            {
                ui.add(Label::new(RichText::new(sentence).weak()).truncate());
            }
        });
        self.views.end = Some(which);
        let Some(solved) = self.shown.current() else {
            return self.problems(ui);
        };
        let units = self.document.units();
        let size = vec2(
            ui.available_width(),
            (0.52 * ui.available_height()).max(LEAST_FIGURE_HEIGHT),
        );
        let area = ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let offered = solved
                .result
                .advice(&solved.panel, units)
                .filter(|(_, offers)| !offers.is_empty());
            let taken = answer::advice(ui, offered, units);
            match EndOutline::of(&solved.panel, which) {
                Some(end) => {
                    _ = ui.allocate_ui(size - vec2(12.0, 0.0), |ui| {
                        theme::card(ui).show(ui, |ui| {
                            paint::figure(ui, "End connection drawing", |canvas| {
                                figure::connection(&end, units, canvas)
                            })
                        })
                    })
                }
                None => {
                    _ = ui.label(
                        "The drawing needs a design code, and a bolted, welded or slotted end \
                         that fits the section.",
                    )
                }
            }
            checks(ui, solved, units);
            taken
        });
        area.inner
            .into_iter()
            .for_each(|offer| self.take_offer(offer));
    }
}

/// Shows each check where it is worst, in either diagonal.
fn checks(ui: &mut Ui, solved: &Solved, units: UnitSystem) {
    let mut worst = solved.result.worst_checks();
    worst.retain(|(.., check)| check.id.is_of_connection());
    if worst.is_empty() {
        return;
    }
    worst.sort_by(|(.., x), (.., y)| {
        y.status().cmp(&x.status()).then(
            y.utilisation()
                .unwrap_or(0.0)
                .total_cmp(&x.utilisation().unwrap_or(0.0)),
        )
    });
    ui.add_space(4.0);
    ScrollArea::horizontal().show(ui, |ui| {
        Grid::new("connection checks")
            .striped(true)
            .spacing([16.0, 3.0])
            .min_row_height(16.0)
            .show(ui, |ui| {
                for head in [
                    "Utilisation",
                    "Check",
                    "Demand",
                    "Strength",
                    "Clause",
                    "Worst case",
                ] {
                    ui.label(RichText::new(head).small().weak());
                }
                ui.end_row();
                for (case, which, check) in &worst {
                    let (mark, colour) = theme::status_style(ui.visuals(), check.status());
                    ui.colored_label(
                        colour,
                        format!(
                            "{mark} {}",
                            check.utilisation().map_or("open".into(), show_utilisation)
                        ),
                    );
                    let [demand, strength] = check.amounts(units).unwrap_or_default();
                    for text in [
                        check.limit_state.into(),
                        demand,
                        strength,
                        check.clause.into(),
                        format!("{}, {which}", case.name(&solved.panel)),
                    ] {
                        ui.label(text);
                    }
                    ui.end_row();
                }
            });
    });
    // Those with an offer stand above the drawing.
    let offered: Vec<String> = solved
        .result
        .advice(&solved.panel, units)
        .filter_map(|(warning, offers)| (!offers.is_empty()).then_some(warning.message))
        .collect();
    let mut reasons: Vec<String> = worst
        .iter()
        .filter_map(|(.., check)| Some(check.unchecked?.describe(units)))
        .filter(|reason| !offered.iter().any(|said| said.ends_with(reason)))
        .collect();
    reasons.dedup();
    reasons.iter().for_each(|reason| theme::warning(ui, reason));
}

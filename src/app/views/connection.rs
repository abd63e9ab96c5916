//! The end connection drawn to scale, and its checks.

use eframe::egui::{Grid, Label, RichText, ScrollArea, Ui, vec2};

use super::answer;
use crate::analysis::Offer;
use crate::app::command::Command;
use crate::app::shown::Solved;
use crate::app::{App, form, paint, theme, widgets};
use crate::design::EndOutline;
use crate::diagnostic::Diagnostic;
use crate::figure;
use crate::model::Which;
use crate::units::{UnitSystem, show_utilisation};

const LEAST_FIGURE_HEIGHT: f32 = 240.0;

impl App {
    pub(super) fn connection(&mut self, ui: &mut Ui) {
        let differ = self.document.panel().is_some_and(|panel| panel.b.is_some());
        let mut which = self.views.end.filter(|_| differ).unwrap_or(Which::A);
        ui.horizontal(|ui| {
            self.command_button(ui, "Suggest", Command::Suggest, form::SUGGEST);
            for tab in Which::BOTH.into_iter().filter(|_| differ) {
                ui.selectable_value(&mut which, tab, format!("End of {tab}"));
            }
            if let Some(solved) = self.shown.current()
                && let Some(sentence) = solved.result.by_others.sentence()
            {
                ui.add(Label::new(RichText::new(sentence).weak()).truncate());
            }
        });
        self.views.end = Some(which);
        let Some(solved) = self.shown.current() else {
            return self.problems(ui);
        };
        let units = self.document.units();
        let height = (0.52 * ui.available_height()).max(LEAST_FIGURE_HEIGHT);
        let size = vec2(ui.available_width() - 12.0, height);
        let area = ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let taken = answer::advice(ui, offered(solved, units), units);
            if let Some(end) = EndOutline::of(&solved.panel, which) {
                let draw = |canvas| figure::connection(&end, units, canvas);
                ui.allocate_ui(size, |ui| {
                    theme::card(ui).show(ui, |ui| paint::figure(ui, "End connection drawing", draw))
                });
            } else {
                ui.label(
                    "The drawing needs a design code, and a bolted, welded or slotted end \
                     that fits the section.",
                );
            }
            checks(ui, solved, units);
            taken
        });
        if let Some(offer) = area.inner {
            self.take_offer(offer);
        }
    }
}

/// The warnings that some change would answer.
fn offered(solved: &Solved, units: UnitSystem) -> impl Iterator<Item = (Diagnostic, Vec<Offer>)> {
    let advice = solved.result.advice(&solved.panel, units);
    advice.filter(|(_, offers)| !offers.is_empty())
}

/// Shows each check where it is worst, in either diagonal.
fn checks(ui: &mut Ui, solved: &Solved, units: UnitSystem) {
    let mut worst = solved.worst_checks();
    worst.retain(|(.., check)| check.id.is_of_connection());
    if worst.is_empty() {
        return;
    }
    ui.add_space(4.0);
    let grid = Grid::new("connection checks").striped(true);
    ScrollArea::horizontal().show(ui, |ui| {
        grid.spacing([16.0, 3.0])
            .min_row_height(16.0)
            .show(ui, |ui| {
                ui.label(theme::aside("Utilisation"));
                let heads = ["Check", "Demand", "Strength", "Clause", "Worst case"];
                widgets::text_row(ui, heads.map(theme::aside));
                for (case, which, check) in &worst {
                    let (mark, colour) = theme::status_style(ui.visuals(), check.status());
                    let utilisation = check.utilisation().map_or("open".into(), show_utilisation);
                    ui.colored_label(colour, format!("{mark} {utilisation}"));
                    let [demand, strength] = check.amounts(units).unwrap_or_default();
                    let place = format!("{}, {which}", case.name(&solved.panel));
                    let cells = [check.limit_state, &demand, &strength, check.clause, &place];
                    widgets::text_row(ui, cells);
                }
            });
    });
    // The warnings with an offer stand above the drawing.
    let above: Vec<Diagnostic> = offered(solved, units).map(|(said, _)| said).collect();
    let mut reasons: Vec<String> = worst
        .iter()
        .filter_map(|(.., check)| Some(check.unchecked?.describe(units)))
        .filter(|reason| !above.iter().any(|said| said.message.ends_with(reason)))
        .collect();
    reasons.dedup();
    reasons.iter().for_each(|reason| theme::warning(ui, reason));
}

//! Each check where it is worst, with a bar. A click opens its working.

use eframe::egui::{
    Align2, FontId, Label, Rect, RichText, Role, Sense, Ui, UiBuilder, WidgetInfo, vec2,
};

use crate::app::dialogs::CheckWorking;
use crate::app::shown::Solved;
use crate::app::{theme, widgets};
use crate::design::Check;
use crate::figure::Ink;
use crate::units::{UnitSystem, capitalised, show_utilisation};

const ROW_HEIGHT: f32 = 32.0;
const BAR_WIDTH: f32 = 64.0;
const FIGURE_WIDTH: f32 = 54.0;

/// The working that was asked for.
pub fn show(ui: &mut Ui, solved: &Solved, units: UnitSystem) -> Option<CheckWorking> {
    ui.horizontal(|ui| {
        ui.label(theme::bold("Checks"));
        ui.label(theme::aside("click one for its working"));
    });
    let mut working = None;
    widgets::scrolled(ui, "checks", |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (case, which, check) in solved.worst_checks() {
            let mut detail = format!("diagonal {which}, case {}", case.name(&solved.panel));
            if !check.clause.is_empty() {
                detail = format!("{} · {detail}", check.clause);
            }
            if is_clicked(ui, check, &detail, units) {
                working = Some(CheckWorking::new(&solved.panel, case, which, check, units));
            }
        }
    });
    working
}

fn is_clicked(ui: &mut Ui, check: &Check, detail: &str, units: UnitSystem) -> bool {
    let (place, row) =
        ui.allocate_exact_size(vec2(ui.available_width() - 6.0, ROW_HEIGHT), Sense::click());
    if row.hovered() || row.has_focus() {
        ui.painter()
            .rect_filled(place, 3, ui.visuals().widgets.hovered.weak_bg_fill);
    }
    if row.gained_focus() {
        row.scroll_to_me(None);
    }
    let name = capitalised(check.limit_state);
    let (upper, lower) = place
        .shrink2(vec2(2.0, 1.0))
        .split_top_bottom_at_fraction(0.54);
    let bar = Rect::from_min_size(
        upper.right_center() - vec2(FIGURE_WIDTH + BAR_WIDTH, 4.0),
        vec2(BAR_WIDTH, 8.0),
    );
    let title = RichText::new(&name).size(12.5);
    for (line, text) in [
        (upper.with_max_x(bar.left() - 4.0), title),
        (lower, RichText::new(detail).size(10.5).weak()),
    ] {
        let label = Label::new(text).truncate().selectable(false);
        let mut line = ui.new_child(UiBuilder::new().max_rect(line));
        line.add(label.show_tooltip_when_elided(false));
    }
    let (mark, colour) = theme::status_style(ui.visuals(), check.status());
    let painter = ui.painter();
    let share = check.utilisation().unwrap_or(0.0).clamp(0.0, 1.0) as f32;
    painter.rect_filled(bar, 2, theme::ink(ui.visuals(), Ink::Faint));
    painter.rect_filled(bar.with_max_x(bar.left() + share * BAR_WIDTH), 2, colour);
    let utilisation = check.utilisation().map(show_utilisation);
    let figure = format!("{} {mark}", utilisation.unwrap_or_default());
    let (at, font) = (upper.right_center(), FontId::proportional(12.5));
    painter.text(at, Align2::RIGHT_CENTER, &figure, font, colour);
    let amounts = check
        .amounts(units)
        .map(|[demand, capacity]| format!("\n{demand} against {capacity}"));
    let spoken = format!("Check {}: {figure}", check.limit_state);
    row.widget_info(|| WidgetInfo::labeled(Role::Button, true, &spoken));
    row.on_hover_text(format!("{name}\n{detail}{}", amounts.unwrap_or_default()))
        .clicked()
}

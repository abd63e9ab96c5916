//! The panel's verdict with the K that belongs to it, and the elastic results of the case on show.

use eframe::egui::{Button, Grid, Label, RichText, TextStyle, TextWrapMode, Ui};

use crate::analysis::{Offer, exact_k_verdict};
use crate::app::shown::Solved;
use crate::app::{theme, widgets};
use crate::design::KBasis;
use crate::diagnostic::Diagnostic;
use crate::model::{Plane, Which};
use crate::units::{
    Kind, UnitSystem, show as quantity, show_k, show_load_factor, show_utilisation,
};

const LARGE: f32 = 22.0;
const TWO_COLUMNS_WIDTH: f32 = 600.0;
/// The verdict's share of the width, beside K.
const VERDICT_SHARE: f32 = 0.6;

/// The offer that the engineer took, if any.
pub fn show(ui: &mut Ui, solved: &Solved, units: UnitSystem) -> Option<Offer> {
    ui.spacing_mut().interact_size.y = 16.0;
    ui.spacing_mut().item_spacing.y = 2.0;
    if ui.available_width() < TWO_COLUMNS_WIDTH {
        let taken = ui.scope(|ui| verdict(ui, solved, units)).inner;
        buckling(ui, solved, units);
        return taken;
    }
    ui.horizontal_top(|ui| {
        let width = VERDICT_SHARE * ui.available_width();
        let left = ui.vertical(|ui| {
            ui.set_width(width);
            verdict(ui, solved, units)
        });
        ui.vertical(|ui| buckling(ui, solved, units));
        left.inner
    })
    .inner
}

/// Each warning with a button for each change that would answer it.
pub fn advice(
    ui: &mut Ui,
    advice: impl Iterator<Item = (Diagnostic, Vec<Offer>)>,
    units: UnitSystem,
) -> Option<Offer> {
    let mut taken = None;
    for (warning, offers) in advice {
        ui.horizontal_wrapped(|ui| {
            theme::diagnostic(ui, &warning);
            for offer in offers {
                let button = Button::new(offer.label(units)).wrap_mode(TextWrapMode::Extend);
                let help = "Make this change. Undo takes it back.";
                if ui.add(button.small()).on_hover_text(help).clicked() {
                    taken = Some(offer);
                }
            }
        });
    }
    taken
}

fn buckling(ui: &mut Ui, solved: &Solved, units: UnitSystem) {
    let case = solved.case();
    if solved.panel.is_tension_only() {
        return tie(ui, solved, units);
    }
    governing_k(ui, solved, units);
    let name = case.name(&solved.panel);
    let (Some(critical), Some(driver)) = (&case.critical, case.strut) else {
        ui.weak(format!(
            "Neither diagonal is in compression in case {name}."
        ));
        return;
    };
    let factor = show_load_factor(critical.load_factor);
    ui.small(format!(
        "Case {name}: diagonal {driver} buckles first, at {factor} times its load."
    ));
    let grid = Grid::new("effective lengths").spacing([14.0, 1.0]);
    grid.min_row_height(16.0).show(ui, |ui| {
        widgets::text_row(ui, ["Exact, elastic", "K", "KL", "Pcr"].map(theme::aside));
        for which in [driver, driver.other()] {
            let Some(strut) = critical.diagonals[which] else {
                continue;
            };
            let (out, within) = (strut.k_out.zip(strut.pcr_out), strut.k_in.zip(strut.pcr_in));
            let minor = (out.is_none() && within.is_none()).then_some((strut.k, strut.pcr));
            for (plane, values) in [
                (Some(Plane::Out), out),
                (Some(Plane::In), within),
                (None, minor),
            ] {
                let Some((k, pcr)) = values else { continue };
                ui.label(format!("{which}, {}", Plane::label_or_minor(plane)));
                let length = quantity(k * case.diagonals[which].length, Kind::Span, units);
                widgets::text_row(ui, [show_k(k), length, quantity(pcr, Kind::Force, units)]);
            }
        }
    });
    if let Some(alone) = case.tension_only {
        let force = quantity(alone.a.max(alone.b), Kind::Force, units);
        ui.weak(format!("In this case the tie alone would carry {force}."));
    }
}

fn governing_k(ui: &mut Ui, solved: &Solved, units: UnitSystem) {
    let case = solved.result.governing_case().name(&solved.panel);
    let Some(strut) = solved.result.governing.k else {
        ui.label(theme::bold("No K").size(LARGE));
        ui.label(format!(
            "Case {case} governs, and no diagonal is checked in compression."
        ));
        return;
    };
    ui.horizontal_wrapped(|ui| {
        ui.label(theme::bold(format!("K = {}", show_k(strut.design.k))).size(LARGE));
        ui.add_space(8.0);
        let length = quantity(strut.effective_length(), Kind::Span, units);
        ui.label(RichText::new(format!("KL = {length}")).size(LARGE - 4.0));
    });
    let basis = match strut.design.basis {
        KBasis::Exact => String::new(),
        basis => format!(" ({})", basis.label()),
    };
    let (which, plane) = (strut.diagonal, Plane::label_or_minor(strut.design.plane));
    ui.label(format!(
        "Diagonal {which} {plane}, in the governing case{basis}."
    ));
}

fn tie(ui: &mut Ui, solved: &Solved, units: UnitSystem) {
    let case = solved.case();
    ui.label(theme::bold("Tension only").size(LARGE));
    for which in Which::BOTH {
        let force = case.diagonals[which].force;
        let amount = quantity(force, Kind::Force, units);
        ui.label(match force > 0.0 {
            true => format!("Diagonal {which} carries {amount}."),
            false => format!("Diagonal {which} is slack."),
        });
    }
    if let (Some(which), Some(critical)) = (case.strut, &case.critical)
        && let Some(strut) = critical.diagonals[which]
    {
        let length = quantity(strut.k * case.diagonals[which].length, Kind::Span, units);
        ui.weak(format!("As a strut, {which} would buckle at {} (K = {}, KL = {length}). The checks do not count on it.", quantity(strut.pcr, Kind::Force, units), show_k(strut.k)));
    }
}

fn verdict(ui: &mut Ui, solved: &Solved, units: UnitSystem) -> Option<Offer> {
    let (result, panel) = (&solved.result, &solved.panel);
    let (mark, colour) = theme::status_style(ui.visuals(), result.status);
    let word = result.verdict();
    ui.horizontal_wrapped(|ui| {
        ui.colored_label(colour, theme::bold(format!("{mark} {word}")).size(LARGE));
        if let Some(utilisation) = result.utilisation {
            ui.add_space(8.0);
            ui.label(RichText::new(show_utilisation(utilisation)).size(LARGE))
                .on_hover_text("The utilisation: demand over strength, in the check that governs.");
        }
    });
    if let Some(sentence) = result.by_others.sentence() {
        ui.add(Label::new(sentence).wrap()).on_hover_text(
            "These are not checked here. The sheet gives the forces to design them for.",
        );
    }
    if let Some(exact) = result.with_exact_k {
        let text = format!("K is below the exact one; {}.", exact_k_verdict(exact));
        ui.colored_label(ui.visuals().error_fg_color, theme::bold(text));
    }
    let (case, which) = (result.governing_case(), result.governing.diagonal);
    if let Some(limit_state) = result.governing.limit_state {
        let amounts = result.governing_amounts(units).map(|[demand, capacity]| {
            format!(": {demand}{} against {capacity}", result.demand_basis())
        });
        let (case, amounts) = (case.name(panel), amounts.unwrap_or_default());
        let text = format!("Case {case} governs. Diagonal {which}, {limit_state}{amounts}.");
        ui.add(Label::new(text).wrap());
    }
    ui.add_space(2.0);
    ui.style_mut().override_text_style = Some(TextStyle::Small);
    advice(ui, result.advice(panel, units), units)
}

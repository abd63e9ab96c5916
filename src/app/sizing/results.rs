//! What sizing found, and the buttons that apply it.

use std::collections::BTreeSet;
use std::sync::Arc;

use eframe::egui::{Button, Grid, Label, RichText, Ui};

use crate::analysis::sizing::{Candidate, Sizing};
use crate::app::{theme, widgets};
use crate::model::{Panel, Which};
use crate::sections::Section;
use crate::units::{Kind, UnitSystem, counted, show, show_k, show_utilisation};

/// A section for each panel, once Apply is pressed.
type Chosen = Option<Vec<Option<&'static Section>>>;

/// More rows would slow the window. The weight and Apply cover every panel.
const MOST_ROWS: usize = 300;

fn is_in_use(panel: &Panel, section: &Section) -> bool {
    Which::BOTH
        .iter()
        .all(|which| panel.diagonal(*which).section == *section)
}

fn table(ui: &mut Ui, heads: &[&str], rows: impl FnOnce(&mut Ui)) {
    let grid = Grid::new(heads[0]).striped(true).spacing([9.0, 3.0]);
    grid.min_col_width(10.0).show(ui, |ui| {
        widgets::text_row(ui, heads.iter().map(|head| theme::bold(*head).size(12.0)));
        rows(ui);
    });
}

fn cell(ui: &mut Ui, text: impl Into<String>) -> eframe::egui::Response {
    ui.add(Label::new(RichText::new(text).size(12.0)).extend())
}

fn utilisation(candidate: &Candidate) -> String {
    let mark = candidate.not_checked.map_or("", |_| " ○");
    show_utilisation(candidate.utilisation) + mark
}

fn left_to_give<'c>(
    ui: &mut Ui,
    candidates: impl Iterator<Item = &'c Candidate>,
    units: UnitSystem,
) {
    let reasons: BTreeSet<String> = candidates
        .filter_map(|candidate| Some(candidate.not_checked?.describe(units)))
        .collect();
    for reason in reasons {
        let text = RichText::new(format!("○ {reason}")).small();
        ui.colored_label(ui.visuals().warn_fg_color, text);
    }
}

/// "1 240 lb, 12 % lighter".
fn compared(mass: f64, other: f64, units: UnitSystem) -> String {
    let percent = 100.0 * (mass / other - 1.0);
    let change = match percent {
        -0.5..0.5 => "the same weight".into(),
        ..0.0 => format!("{:.0} % lighter", -percent),
        _ => format!("{percent:.0} % heavier"),
    };
    format!("{}, {change}", show(mass, Kind::Mass, units))
}

fn before_and_after(ui: &mut Ui, panels: &[Arc<Panel>], after: f64, units: UnitSystem) {
    let before = panels.iter().map(|panel| panel.mass()).sum();
    ui.label(theme::bold(format!(
        "Weight now: {}.\nAfter sizing: {}.",
        show(before, Kind::Mass, units),
        compared(after, before, units)
    )));
}

pub fn for_all(ui: &mut Ui, sizing: &Sizing, panels: &[Arc<Panel>], units: UnitSystem) -> Chosen {
    let Some(lightest) = sizing.lightest.first() else {
        let none = "No section of this family passes every load case within these limits.";
        let obstacle = sizing.obstacle.as_ref().map(ToString::to_string);
        theme::warning(ui, obstacle.as_deref().unwrap_or(none));
        return None;
    };
    before_and_after(ui, panels, lightest.mass, units);
    let mut chosen = None;
    table(ui, &["Section", "Weight", "KL", "Util.", ""], |ui| {
        for candidate in &sizing.lightest {
            let (section, title) = (candidate.section, candidate.section.title(units));
            let per_length = section.properties.mass_per_length;
            cell(ui, &title).on_hover_text(show(per_length, Kind::MassPerLength, units));
            cell(ui, show(candidate.mass, Kind::Mass, units));
            let span = |length| show(length, Kind::Span, units);
            let length = cell(ui, candidate.effective_length.map(span).unwrap_or_default());
            if let Some(k) = candidate.k {
                length.on_hover_text(format!("K = {}", show_k(k)));
            }
            cell(ui, utilisation(candidate));
            let in_use = panels.iter().all(|panel| is_in_use(panel, section));
            let label = RichText::new(if in_use { "In use" } else { "Apply" }).size(12.0);
            let apply = ui.add_enabled(!in_use, Button::new(label));
            if apply.accessible_name(format!("Apply {title}")).clicked() {
                chosen = Some(vec![Some(section); panels.len()]);
            }
            ui.end_row();
        }
    });
    left_to_give(ui, sizing.lightest.iter(), units);
    ui.separator();
    for (basis, other) in [
        ("With K = 1", &sizing.with_k_of_one),
        ("As tension only", &sizing.tension_only),
    ] {
        let found = other.map_or("no section passes".into(), |other| {
            let weight = compared(other.mass, lightest.mass, units);
            format!("{}, {weight}", other.section.title(units))
        });
        ui.label(format!("{basis}: {found}."));
    }
    chosen
}

pub fn for_each(
    ui: &mut Ui,
    found: &[Option<Candidate>],
    panels: &[Arc<Panel>],
    units: UnitSystem,
) -> Chosen {
    let pairs = || panels.iter().zip(found);
    let masses =
        pairs().map(|(panel, lightest)| lightest.map_or(panel.mass(), |lightest| lightest.mass));
    before_and_after(ui, panels, masses.sum(), units);
    let unsized_count = found.iter().filter(|lightest| lightest.is_none()).count();
    if unsized_count > 0 {
        let panels = counted(unsized_count, "panel");
        let text = format!("No section passes for {panels}, which will stay as they are.");
        theme::warning(ui, text);
    }
    let changes = pairs()
        .filter(|(panel, lightest)| {
            lightest.is_some_and(|lightest| !is_in_use(panel, lightest.section))
        })
        .count();
    let label = if changes > 0 {
        format!("Apply to {}", counted(changes, "panel"))
    } else {
        "Nothing to change".into()
    };
    let apply = ui.add_enabled(changes > 0, Button::new(label).selected(changes > 0));
    left_to_give(ui, found.iter().flatten(), units);
    table(ui, &["Panel", "Section", "Util."], |ui| {
        for (panel, lightest) in pairs().take(MOST_ROWS) {
            cell(ui, &panel.name).on_hover_text(format!("Now {}", panel.section_names(units)));
            let title = lightest.map(|lightest| lightest.section.title(units));
            cell(ui, title.as_deref().unwrap_or("none passes"));
            cell(ui, lightest.as_ref().map(utilisation).unwrap_or_default());
            ui.end_row();
        }
    });
    if panels.len() > MOST_ROWS {
        ui.weak(format!("and {} more", panels.len() - MOST_ROWS));
    }
    let sections = found
        .iter()
        .map(|lightest| Some(lightest.as_ref()?.section));
    apply.clicked().then(|| sections.collect())
}

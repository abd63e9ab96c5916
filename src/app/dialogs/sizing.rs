//! Size it: the lightest sections that pass, in a window that leaves the rest live.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::time::Duration;

use eframe::egui::{Button, Context, Grid, Id, ProgressBar, Ui, Window};

use crate::analysis::sizing::{self, Candidate, Sizing};
use crate::app::document::Document;
use crate::app::job::Job;
use crate::app::{App, form, theme};
use crate::model::Panel;
use crate::sections::{Family, Section};
use crate::units::counted;
use crate::units::{Kind, UnitSystem, show, show_k, show_utilisation};

pub struct SizingWindow {
    family: Family,
    search: Option<Search>,
}

/// A search and what it was started for; it is started again when that changes.
struct Search {
    panels: Vec<Arc<Panel>>,
    family: Family,
    cancel: Arc<AtomicBool>,
    progress: Arc<AtomicUsize>,
    job: Job<Sizing>,
    result: Option<Result<Sizing, String>>,
}

impl Drop for Search {
    fn drop(&mut self) {
        self.cancel.store(true, Relaxed);
    }
}

impl SizingWindow {
    pub fn new(document: &Document) -> Self {
        let family = document.panel().and_then(|panel| {
            let usual = panel
                .a
                .code_for_defaults(panel.design.code)
                .practice()
                .families;
            panel.a.section.family().or(usual.first().copied())
        });
        Self {
            family: family.unwrap_or(Family::ALL[0]),
            search: None,
        }
    }

    /// Whether it stays open.
    pub fn show(&mut self, app: &mut App) -> bool {
        let (ctx, selection) = (app.ctx.clone(), app.document.selection());
        let panels: Vec<Arc<Panel>> = selection
            .iter()
            .map(|index| app.document.project().panels[*index].clone())
            .collect();
        let mut open = !panels.is_empty();
        let window = Window::new("Size it")
            .id(Id::unique("sizing"))
            .open(&mut open)
            .collapsible(false)
            .resizable(false);
        window
            .default_pos([ctx.content_rect().right() - 650.0, 64.0])
            .show(&ctx, |ui| {
                ui.set_width(600.0);
                ui.horizontal(|ui| {
                    form::choice(
                        ui,
                        "Family to size",
                        220.0,
                        &mut self.family,
                        &Family::ALL
                            .iter()
                            .map(|&family| (family, family.label()))
                            .collect::<Vec<_>>(),
                    )
                    .on_hover_text("Both diagonals take the same section from this family.");
                    ui.label(match &panels[..] {
                        [only] => format!("for {}", only.name),
                        several => format!("one section for all {} selected panels", several.len()),
                    });
                });
                let search = self.follow(&ctx, panels);
                let chosen = match &search.result {
                    Some(Ok(sizing)) => results(ui, sizing, &search.panels, app.document.units()),
                    Some(Err(cause)) => return theme::error(ui, cause),
                    None => {
                        let share = search.progress.load(Relaxed) as f32
                            / search.family.sections().len() as f32;
                        ui.add(ProgressBar::new(share).text("Solving each section…"));
                        return ctx.request_repaint_after(Duration::from_millis(50));
                    }
                };
                if let Some(section) = chosen {
                    let before = search.panels.clone();
                    app.document.edit(None, |project| {
                        for index in &selection {
                            project.panels[*index] =
                                Arc::new(sizing::with_section(&project.panels[*index], section));
                        }
                    });
                    app.panel_replaced(false);
                    let after = selection
                        .iter()
                        .map(|index| &*app.document.project().panels[*index]);
                    app.notice = format!(
                        "Applied {} to {}. {}Undo takes that back.",
                        section.name,
                        counted(selection.len(), "panel"),
                        form::cleared_with_section(before.iter().map(Arc::as_ref).zip(after))
                    );
                }
            });
        open
    }

    fn follow(&mut self, ctx: &Context, panels: Vec<Arc<Panel>>) -> &Search {
        let family = self.family;
        self.search.take_if(|search| {
            search.family != family
                || !search
                    .panels
                    .iter()
                    .map(Arc::as_ptr)
                    .eq(panels.iter().map(Arc::as_ptr))
        });
        let search = self.search.get_or_insert_with(|| {
            let (cancel, progress) = (Arc::<AtomicBool>::default(), Arc::<AtomicUsize>::default());
            let shared = (panels.clone(), cancel.clone(), progress.clone());
            let job = Job::spawn(ctx, move || {
                sizing::size(&shared.0, family, &shared.1, &shared.2)
            });
            Search {
                panels,
                family,
                cancel,
                progress,
                job,
                result: None,
            }
        });
        if let Some(ended) = search.job.finished() {
            search.result = Some(ended.map_err(|crash| crash.to_string()));
        }
        search
    }
}

/// The section whose Apply was clicked.
fn results(
    ui: &mut Ui,
    sizing: &Sizing,
    panels: &[Arc<Panel>],
    units: UnitSystem,
) -> Option<&'static Section> {
    if let Some(obstacle) = &sizing.obstacle {
        theme::warning(ui, obstacle);
        return None;
    }
    let Some(lightest) = sizing.lightest.first() else {
        theme::warning(ui, "No section of this family passes every load case.");
        return None;
    };
    let mut chosen = None;
    Grid::new("candidates")
        .striped(true)
        .spacing([16.0, 3.0])
        .show(ui, |ui| {
            [
                "Section",
                "Per length",
                "Total weight",
                "K",
                "KL",
                "Util.",
                "",
            ]
            .into_iter()
            .for_each(|head| _ = ui.label(theme::bold(head)));
            ui.end_row();
            for candidate in &sizing.lightest {
                let section = candidate.section;
                ui.label(&section.name);
                ui.label(show(
                    section.properties.mass_per_length,
                    Kind::MassPerLength,
                    units,
                ));
                ui.label(show(candidate.mass, Kind::Mass, units));
                ui.label(candidate.k.map(show_k).unwrap_or_default());
                ui.label(
                    candidate
                        .effective_length
                        .map(|length| show(length, Kind::Span, units))
                        .unwrap_or_default(),
                );
                ui.label(format!(
                    "{}{}",
                    show_utilisation(candidate.utilisation),
                    if candidate.not_checked.is_some() {
                        " ○"
                    } else {
                        ""
                    }
                ));
                let in_use = panels.iter().all(|panel| {
                    panel.a.section == *section
                        && panel.b.as_ref().is_none_or(|b| b.section == *section)
                });
                let apply = ui.add_enabled(
                    !in_use,
                    Button::new(if in_use { "In use" } else { "Apply" }),
                );
                if apply
                    .accessible_name(format!("Apply {}", section.name))
                    .on_hover_text("Give this section to both diagonals.")
                    .clicked()
                {
                    chosen = Some(section);
                }
                ui.end_row();
            }
        });
    let mut reasons: Vec<String> = sizing
        .lightest
        .iter()
        .filter_map(|candidate| Some(candidate.not_checked?.describe(units)))
        .collect();
    reasons.sort_unstable();
    reasons.dedup();
    reasons
        .into_iter()
        .for_each(|reason| _ = ui.colored_label(ui.visuals().warn_fg_color, format!("○ {reason}")));
    ui.separator();
    for (basis, other) in [
        ("With K = 1", &sizing.with_k_of_one),
        ("As tension only", &sizing.tension_only),
    ] {
        ui.label(format!(
            "{basis}: {}",
            other.as_ref().map_or(
                "no section of this family passes.".into(),
                |other| compared(other, lightest, units)
            )
        ));
    }
    chosen
}

fn compared(other: &Candidate, lightest: &Candidate, units: UnitSystem) -> String {
    let percent = 100.0 * (other.mass / lightest.mass - 1.0);
    let change = if percent.abs() < 0.5 {
        "the same weight".into()
    } else {
        format!(
            "{:.0} % {}",
            percent.abs(),
            if percent > 0.0 { "heavier" } else { "lighter" }
        )
    };
    format!(
        "{}, {}, {change}.",
        other.section.name,
        show(other.mass, Kind::Mass, units)
    )
}

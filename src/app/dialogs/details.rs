//! What the cover and the title block say.

use std::path::{Path, PathBuf};

use eframe::egui::{Grid, Id, ScrollArea, TextEdit, Ui};

use super::{Dialog, FileKind, FilePicker, Flow, Message, Waiting, buttons};
use crate::app::job::Job;
use crate::app::{App, form, settings, theme};
use crate::model::{Issue, Logo};
use crate::{files, report};

const LOGO: FileKind = FileKind {
    title: "Choose a logo",
    filters: &[("Images", &["png", "jpg", "jpeg"])],
};

pub struct ProjectDetails;

impl Dialog for ProjectDetails {
    fn title(&self) -> &str {
        "Project details"
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        let mut details = app.document.project().details.clone();
        let mut gesture = None;
        Grid::new("details")
            .num_columns(2)
            .spacing([12.0, 6.0])
            .show(ui, |ui| {
                for (label, help, text) in [
                    (
                        "Project",
                        "The project's name, on the cover and every sheet.",
                        &mut details.title,
                    ),
                    ("Client", "On the cover.", &mut details.client),
                    (
                        "Job number",
                        "On the cover and every sheet.",
                        &mut details.job_number,
                    ),
                    (
                        "Company",
                        "The firm that issues the calculations.",
                        &mut details.company,
                    ),
                    (
                        "Calculated by",
                        "A name or initials, on every sheet.",
                        &mut details.calculated_by,
                    ),
                    (
                        "Checked by",
                        "Leave it empty until someone has checked the package.",
                        &mut details.checked_by,
                    ),
                    (
                        "Date",
                        "Printed as typed. A new project starts with today's.",
                        &mut details.date,
                    ),
                    (
                        "Revision",
                        "The package's revision mark.",
                        &mut details.revision,
                    ),
                ] {
                    let name = ui.label(label);
                    let field = ui.add(
                        TextEdit::singleline(text)
                            .id(Id::unique(("detail", label)))
                            .desired_width(f32::INFINITY),
                    );
                    if label == "Project" {
                        super::focus_if_free(ui, &field);
                    }
                    if field.labelled_by(name.id).on_hover_text(help).changed() {
                        gesture = Some(Id::unique(("detail", label)));
                    }
                    ui.end_row();
                }
                ui.label("Status");
                form::choice(
                    ui,
                    "Status",
                    160.0,
                    &mut details.status,
                    &[(Issue::Preliminary, "Preliminary"), (Issue::Final, "Final")],
                )
                .on_hover_text("Printed on the cover.");
                ui.end_row();
                ui.label("Logo");
                ui.horizontal(|ui| {
                    if ui
                        .button("Choose logo…")
                        .on_hover_text(
                            "A PNG or JPEG for the title block. It is saved in the project.",
                        )
                        .clicked()
                    {
                        app.ask(FilePicker::new(app, LOGO, None, take_logo));
                    }
                    if let Some(logo) = &details.logo {
                        ui.weak(format!("{} KB", logo.0.len().div_ceil(1000)));
                        if ui.button("Remove logo").clicked() {
                            details.logo = None;
                        }
                    }
                });
                ui.end_row();
            });
        if details != app.document.project().details {
            let old = &app.document.project().details;
            for (new, old, kept) in [
                (&details.company, &old.company, &mut app.settings.company),
                (
                    &details.calculated_by,
                    &old.calculated_by,
                    &mut app.settings.engineer,
                ),
            ] {
                if new != old {
                    kept.clone_from(new);
                }
            }
            app.document
                .edit(gesture, |project| project.details = details);
        }
        import_warnings(ui, app);
        buttons(ui, "Done", |ui| {
            if ui.button("Date it today").clicked() {
                app.document
                    .edit(None, |project| project.details.date = settings::today());
            }
            Flow::Stay
        })
    }
}

fn take_logo(app: &mut App, path: PathBuf) {
    let title = format!("Reading {}", files::file_name(&path));
    let job = Job::spawn(&app.ctx, move || {
        read_logo(&path).map_err(|cause| format!("{}: {cause}", path.display()))
    });
    app.ask(Waiting::new(title, job, |app, read| match read {
        Ok(logo) => app
            .document
            .edit(None, |project| project.details.logo = Some(logo)),
        Err(cause) => app.ask(Message::new("That logo cannot be used", [cause])),
    }));
}

fn read_logo(path: &Path) -> Result<Logo, String> {
    let bytes = files::read_bytes(path).map_err(|error| error.to_string())?;
    report::check_logo(&bytes)?;
    Ok(Logo(bytes.into()))
}

/// The imports' warnings are printed in the package until the engineer has dealt with them.
fn import_warnings(ui: &mut Ui, app: &mut App) {
    let warnings = &app.document.project().imports.warnings;
    if warnings.is_empty() {
        return;
    }
    ui.add_space(6.0);
    ui.label(theme::bold("Warnings about the imported data"));
    let mut dismissed = None;
    ScrollArea::vertical().max_height(170.0).show(ui, |ui| {
        for (place, warning) in warnings.iter().enumerate() {
            theme::warning(ui, &warning.text);
            let button = ui
                .small_button("Dismiss")
                .accessible_name(format!("Dismiss warning {}", place + 1));
            dismissed = dismissed.or(button
                .on_hover_text("It has been dealt with, and is no longer printed.")
                .clicked()
                .then_some(place));
        }
    });
    if let Some(place) = dismissed {
        app.document
            .edit(None, |project| _ = project.imports.warnings.remove(place));
    }
}

//! Opening, importing and exporting.

use std::path::{Path, PathBuf};

use super::App;
use super::dialogs::{FileKind, FilePicker, Message, Waiting};
use super::document::Document;
use super::job::Job;
use crate::analysis::upgrade;
use crate::diagnostic::Diagnostic;
use crate::examples::Example;
use crate::files::{self, Importable, file_name, schedule};
use crate::model::Project;

const OPEN: FileKind = FileKind {
    title: "Open a project",
    filters: &[("xbrace projects and packages", &["xbrace", "pdf", "bak"])],
};
const IMPORTED_EXTENSIONS: &[&str] = &[
    "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "s2k", "$2k", "anl", "std", "e2k", "$et",
    "r3d", // These are not read, but the refusal says what to export instead.
    "mgt", "mgtx", "mct", "ifc", "ifcxml",
];
const IMPORT: FileKind = FileKind {
    title: "Import a schedule or a model",
    filters: &[("Schedules and exports", IMPORTED_EXTENSIONS)],
};
const SPREADSHEETS: &[(&str, &[&str])] = &[("Excel workbook", &["xlsx"]), ("CSV", &["csv"])];

impl App {
    pub(super) fn replace_document(&mut self, document: Document) {
        self.document = document;
        self.saving = None;
        self.inputs.clear();
        self.focus_before_dialog = None;
        self.sizing = None;
        self.listing.choices = super::listing::Choices::default();
        self.notice.clear();
        self.panel_replaced(true);
    }

    pub(super) fn open_example(&mut self, example: Example) {
        self.guard(move |app| match example.project() {
            Ok(project) => app.replace_document(Document::new(project, None)),
            Err(error) => app.ask(Message::new("That example cannot be opened", [error])),
        });
    }

    pub(super) fn pick_and_open(&mut self) {
        self.ask(FilePicker::new(self, OPEN, None, App::take_file));
    }

    pub(super) fn pick_and_import(&mut self) {
        self.ask(FilePicker::new(self, IMPORT, None, App::import));
    }

    /// Opens a project or imports anything else, by the file's name.
    pub(super) fn take_file(&mut self, path: PathBuf) {
        if path.extension().is_some_and(|extension| {
            IMPORTED_EXTENSIONS
                .iter()
                .any(|wanted| extension.eq_ignore_ascii_case(wanted))
        }) {
            self.import(path);
        } else {
            self.guard(|app| app.open(path));
        }
    }

    fn open(&mut self, path: PathBuf) {
        let (reading, told) = (path.clone(), self.settings.told_of_changes.clone());
        let job = Job::spawn(&self.ctx, move || {
            let opened = files::open(&reading)?;
            let news = match told.contains(&opened.stamp) {
                true => Vec::new(),
                false => upgrade::since(opened.version, &opened.project.panels),
            };
            Ok::<_, files::Error>((opened, news))
        });
        self.ask(Waiting::new(
            format!("Opening {}", file_name(&path)),
            job,
            move |app, opened| match opened {
                Err(error) => app.ask(Message::new(
                    "That file cannot be opened",
                    [
                        format!("{}: {error}.", path.display()),
                        "The open project is unchanged.".into(),
                    ],
                )),
                Ok((opened, news)) => {
                    // Neither a package nor a backup is a place to save to.
                    let is_saved_here = !opened.from_pdf
                        && path.extension().is_none_or(|extension| extension != "bak");
                    app.replace_document(Document::new(
                        opened.project,
                        is_saved_here.then(|| (path.clone(), Some(opened.stamp))),
                    ));
                    app.notice = format!(
                        "Opened {}{}",
                        if is_saved_here {
                            ""
                        } else {
                            "a copy of the project in "
                        },
                        file_name(&path)
                    );
                    if !news.is_empty() {
                        app.settings.remember_telling(opened.stamp);
                        app.ask(Message::of_diagnostics("More is checked now", news));
                    }
                    app.remember(&path);
                    app.inputs.push(path.clone());
                    if let Some(warning) = opened.warning {
                        app.ask(Message::new(
                            "Opened, with a point to note",
                            [format!("{}: {warning}.", path.display())],
                        ));
                    }
                }
            },
        ));
    }

    fn import(&mut self, path: PathBuf) {
        let reading = path.clone();
        let job = Job::watched(&self.ctx, move |progress| {
            Importable::from_bytes(
                &files::read_bytes(&reading).map_err(Diagnostic::error)?,
                progress,
            )
        });
        self.ask(Waiting::new(
            format!("Reading {}", file_name(&path)),
            job,
            move |app, read| match read {
                Ok(importable) => {
                    app.offer_import(file_name(&path), importable);
                    app.inputs.push(path);
                }
                Err(error) => app.ask(Message::new(
                    "That file cannot be imported",
                    [format!("{}: {error}.", path.display())],
                )),
            },
        ));
    }

    pub(super) fn remember(&mut self, path: &Path) {
        // Another window may have opened files since this one started.
        if let Some(folder) = &self.data_folder {
            self.settings.recent = super::Settings::load(folder).recent;
        }
        self.settings.remember(path);
        self.store_settings();
    }

    pub(super) fn export_results(&mut self) {
        self.export_spreadsheet("Export the results", "results", schedule::export_results);
    }

    pub(super) fn export_schedule(&mut self) {
        self.export_spreadsheet("Export the schedule", "schedule", schedule::export_schedule);
    }

    pub(super) fn export_spreadsheet<T: Send + 'static, E: ToString + Send + 'static>(
        &mut self,
        title: &'static str,
        suffix: &str,
        write: fn(&Project, &Path) -> Result<T, E>,
    ) {
        let name = format!("{} {suffix}", self.document.name());
        self.ask(FilePicker::new(
            self,
            FileKind {
                title,
                filters: SPREADSHEETS,
            },
            Some(name),
            move |app, path| {
                let (project, writing) = (app.document.project().clone(), path.clone());
                let inputs = app.inputs.clone();
                let job = Job::spawn(&app.ctx, move || {
                    files::require_no_input(inputs.iter().map(PathBuf::as_path), &writing)?;
                    write(&project, &writing).map_err(|error| error.to_string())
                });
                app.ask(Waiting::new(
                    format!("Writing {}", file_name(&path)),
                    job,
                    move |app, written| match written {
                        Ok(_) => app.notice = format!("Exported {}", path.display()),
                        Err(error) => app.ask(Message::new(
                            "Nothing was exported",
                            [format!("{}: {}", path.display(), error)],
                        )),
                    },
                ));
            },
        ));
    }
}

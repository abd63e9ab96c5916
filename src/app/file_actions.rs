//! Opening, saving, importing and exporting, and the guard on unsaved changes.

use std::path::{Path, PathBuf};

use super::App;
use super::dialogs::{FileKind, FilePicker, Message, Question, Waiting};
use super::document::Document;
use super::job::Job;
use crate::analysis::upgrade::since_format_1;
use crate::diagnostic::Diagnostic;
use crate::examples::Example;
use crate::files::{self, Importable, SaveError, Stamp, file_name, schedule};
use crate::model::Project;

const OPEN: FileKind = FileKind {
    title: "Open a project",
    filters: &[("xbrace projects and packages", &["xbrace", "pdf", "bak"])],
};
const SAVE: FileKind = FileKind {
    title: "Save the project",
    filters: &[("xbrace project", &["xbrace"])],
};
const IMPORTED_EXTENSIONS: &[&str] = &[
    "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "s2k", "$2k", "anl", "std",
];
const IMPORT: FileKind = FileKind {
    title: "Import a schedule or a model",
    filters: &[("Schedules and exports", IMPORTED_EXTENSIONS)],
};
const SPREADSHEETS: &[(&str, &[&str])] = &[("Excel workbook", &["xlsx"]), ("CSV", &["csv"])];
const GUARD_TITLE: &str = "Save your changes?";

impl App {
    /// The one way past unsaved changes: `leave` runs once they are saved or given up.
    pub(super) fn guard(&mut self, leave: impl FnOnce(&mut App) + 'static) {
        if !self.document.is_changed() {
            return leave(self);
        }
        self.dialogs.retain(|dialog| dialog.title() != GUARD_TITLE);
        // Only one of the two answers ever runs.
        let leave = std::rc::Rc::new(std::cell::Cell::new(Some(leave)));
        let go = move |app: &mut App| leave.take().into_iter().for_each(|leave| leave(app));
        let after_saving = go.clone();
        let question = Question::new(
            GUARD_TITLE,
            format!("“{}” has changes that are not saved.", self.document.name()),
        );
        self.ask(
            question
                .default_answer("Save changes", |app| app.save(after_saving))
                .answer("Don't save", go),
        );
    }

    pub(super) fn replace_document(&mut self, document: Document) {
        self.document = document;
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
        if path.extension().is_some_and(|own| {
            IMPORTED_EXTENSIONS
                .iter()
                .any(|wanted| own.eq_ignore_ascii_case(wanted))
        }) {
            self.import(path);
        } else {
            self.guard(|app| app.open(path));
        }
    }

    fn open(&mut self, path: PathBuf) {
        let reading = path.clone();
        let job = Job::spawn(&self.ctx, move || {
            let opened = files::open(&reading)?;
            let news = opened
                .is_format_1
                .then(|| since_format_1(&opened.project.panels));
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
                    let own_file = !opened.from_pdf
                        && path.extension().is_none_or(|extension| extension != "bak");
                    app.replace_document(Document::new(
                        opened.project,
                        own_file.then(|| (path.clone(), Some(opened.stamp))),
                    ));
                    app.notice = format!(
                        "Opened {}{}",
                        if own_file {
                            ""
                        } else {
                            "a copy of the project in "
                        },
                        file_name(&path)
                    );
                    app.remember(&path);
                    if let Some(lines) = news {
                        app.ask(Message::of_diagnostics("More is checked now", lines));
                    }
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
                Ok(importable) => app.offer_import(file_name(&path), importable),
                Err(error) => app.ask(Message::new(
                    "That file cannot be imported",
                    [format!("{}: {error}.", path.display())],
                )),
            },
        ));
    }

    pub(super) fn save(&mut self, then: impl FnOnce(&mut App) + 'static) {
        match self.document.file.clone() {
            Some((path, stamp)) => self.write(path, stamp, Box::new(then)),
            None => self.save_as(then),
        }
    }

    pub(super) fn save_as(&mut self, then: impl FnOnce(&mut App) + 'static) {
        self.ask(FilePicker::new(
            self,
            SAVE,
            Some(self.document.name()),
            |app, path| app.write(path, None, Box::new(then)),
        ));
    }

    fn write(&mut self, path: PathBuf, expected: Option<Stamp>, then: Box<dyn FnOnce(&mut App)>) {
        match files::save(self.document.project(), &path, expected) {
            Ok(stamp) => {
                self.notice = format!("Saved {}", path.display());
                self.remember(&path);
                self.document.mark_saved(path, stamp);
                then(self);
            }
            Err(SaveError::ChangedOnDisk) => {
                let text = format!(
                    "{} has been changed by someone else since you opened it. If you overwrite it, their version is kept as the backup.",
                    path.display()
                );
                let question = Question::new("The file has changed", text)
                    .default_answer("Save as…", |app| app.save_as(|_| {}));
                self.ask(question.answer("Overwrite", |app| app.write(path, None, then)));
            }
            Err(error) => {
                let text = format!(
                    "{}: {error}.\n\nYour work is still open, and any earlier file is as it was.",
                    path.display()
                );
                self.ask(
                    Question::new("The project was not saved", text)
                        .default_answer("Save elsewhere…", |app| app.save_as(then)),
                );
            }
        }
    }

    fn remember(&mut self, path: &Path) {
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

    pub(super) fn export_spreadsheet<E: ToString + Send + 'static>(
        &mut self,
        title: &'static str,
        suffix: &str,
        write: fn(&Project, &Path) -> Result<(), E>,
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
                let job = Job::spawn(&app.ctx, move || write(&project, &writing));
                app.ask(Waiting::new(
                    format!("Writing {}", file_name(&path)),
                    job,
                    move |app, written| match written {
                        Ok(()) => app.notice = format!("Exported {}", path.display()),
                        Err(error) => app.ask(Message::new(
                            "Nothing was exported",
                            [format!("{}: {}", path.display(), error.to_string())],
                        )),
                    },
                ));
            },
        ));
    }
}

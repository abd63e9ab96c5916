//! Saving, off the window's thread so that a slow share does not freeze it, and the guard on unsaved changes.

use std::cell::Cell;
use std::path::PathBuf;
use std::rc::Rc;

use super::App;
use super::dialogs::{FileKind, Question};
use super::document::Revision;
use super::job::Job;
use crate::files::{self, SaveError, Stamp};

const SAVE: FileKind = FileKind {
    title: "Save the project",
    filters: &[("xbrace project", &["xbrace"])],
};
const GUARD_TITLE: &str = "Save your changes?";

/// What follows a save, if it succeeds.
type Then = Box<dyn FnOnce(&mut App)>;

/// A save that is under way. Editing goes on meanwhile.
pub struct Saving {
    job: Job<Result<Stamp, SaveError>>,
    pub path: PathBuf,
    revision: Revision,
    then: Then,
}

impl App {
    pub(super) fn has_unsaved_work(&self) -> bool {
        self.document.is_changed() || self.saving.is_some()
    }

    /// The one way past unsaved changes: `leave` runs once they are saved or given up.
    pub(super) fn guard(&mut self, leave: impl FnOnce(&mut App) + 'static) {
        self.guard_boxed(Box::new(leave));
    }

    fn guard_boxed(&mut self, leave: Then) {
        if !self.has_unsaved_work() {
            return leave(self);
        }
        self.dialogs.retain(|dialog| dialog.title() != GUARD_TITLE);
        // Only one of the two answers ever runs.
        let unsaved = Rc::new(Cell::new(Some(leave)));
        let saved = unsaved.clone();
        let state = if self.saving.is_some() {
            "is still being saved"
        } else {
            "has changes that are not saved"
        };
        let question = Question::new(GUARD_TITLE, format!("“{}” {state}.", self.document.name()));
        // Guarded again, for any edit made while it was being saved.
        let after_saving = move |app: &mut App| {
            if let Some(leave) = saved.take() {
                app.guard_boxed(leave);
            }
        };
        let question = question.default_answer("Save changes", |app| app.save(after_saving));
        self.ask(question.answer("Don't save", move |app| {
            if let Some(leave) = unsaved.take() {
                leave(app);
            }
        }));
    }

    pub(super) fn save(&mut self, then: impl FnOnce(&mut App) + 'static) {
        self.save_boxed(Box::new(then));
    }

    fn save_boxed(&mut self, then: Then) {
        match (&mut self.saving, self.document.file.clone()) {
            // It takes its turn. What was to follow the first save gives way to the later wish.
            (Some(first), _) => first.then = Box::new(|app| app.save_boxed(then)),
            (None, Some((path, stamp))) => self.write(path, stamp, then),
            (None, None) => self.save_as(then),
        }
    }

    pub(super) fn save_as(&mut self, then: impl FnOnce(&mut App) + 'static) {
        self.pick_file(SAVE, Some(self.document.name()), |app, path| {
            app.write(path, None, Box::new(then))
        });
    }

    /// A save to another file does not wait for one that hangs.
    fn write(&mut self, path: PathBuf, expected: Option<Stamp>, then: Then) {
        if let Some(first) = self.saving.as_mut().filter(|first| first.path == path) {
            first.then = Box::new(move |app| app.write(path, expected, then));
            return;
        }
        let (project, target) = (self.document.project().clone(), path.clone());
        self.document.end_gesture();
        self.saving = Some(Saving {
            job: Job::spawn(&self.ctx, move || files::save(&project, &target, expected)),
            path,
            revision: self.document.revision(),
            then,
        });
    }

    /// A save does not finish under a dialog, since what follows a save may replace the project that the dialog edits.
    pub(super) fn finish_saving(&mut self) {
        let saving = self.saving.as_ref().filter(|_| self.dialogs.is_empty());
        let ended = saving.and_then(|saving| saving.job.finished());
        let Some((ended, saving)) = ended.and_then(|ended| Some((ended, self.saving.take()?)))
        else {
            return;
        };
        let (path, then) = (saving.path, saving.then);
        self.notice.clear();
        let cause = match ended {
            Ok(Ok(stamp)) => {
                self.notice = format!("Saved {}", path.display());
                self.remember(&path);
                self.document.mark_saved(saving.revision, path, stamp);
                return then(self);
            }
            Ok(Err(SaveError::ChangedOnDisk)) => {
                let text = format!(
                    "{} has been changed by someone else since you opened it. If you overwrite it, their version is kept as the backup.",
                    path.display()
                );
                let question = Question::new("The file has changed", text)
                    .default_answer("Save as…", |app| app.save_as(|_| {}));
                return self.ask(question.answer("Overwrite", |app| app.write(path, None, then)));
            }
            Ok(Err(error)) => format!("{error}."),
            Err(crash) => crash.to_string(),
        };
        let text = format!(
            "{}: {cause}\n\nYour work is still open, and any earlier file is as it was.",
            path.display()
        );
        self.ask(
            Question::new("The project was not saved", text)
                .default_answer("Save elsewhere…", |app| app.save_as(then)),
        );
    }
}

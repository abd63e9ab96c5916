//! Keeps a copy of unsaved work for recovery after a crash, written off the window's thread.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::egui::Context;

use super::document::{Document, Revision};
use super::job::Job;
use crate::files::recovery::Slot;

/// How long after an edit it is safe. Further edits do not put the copy off.
const DELAY: Duration = Duration::from_secs(1);

pub struct Autosave {
    slot: Result<Arc<Slot>, String>,
    /// What the slot holds or is being given; none if it is empty.
    held: Option<Revision>,
    due: Option<Instant>,
    writing: Option<Job<Result<(), String>>>,
    failure: Option<String>,
}

impl Autosave {
    pub fn new(folder: Option<&Path>) -> Self {
        let folder = folder.ok_or_else(|| "this account has no data folder".to_owned());
        let slot = folder.and_then(|folder| Slot::new(folder).map_err(|error| error.to_string()));
        let slot = slot.map(Arc::new);
        if let Ok(slot) = &slot {
            super::crash::note_autosave(slot.autosave());
        }
        Self {
            slot,
            held: None,
            due: None,
            writing: None,
            failure: None,
        }
    }

    /// Why unsaved work is not being kept, if it is not.
    pub fn failure(&self) -> Option<&String> {
        self.slot.as_ref().err().or(self.failure.as_ref())
    }

    pub fn follow(&mut self, ctx: &Context, document: &Document) {
        if let Some(job) = &self.writing {
            let Some(outcome) = job.finished() else {
                return;
            };
            self.failure = outcome.unwrap_or_else(|crash| Err(crash.to_string())).err();
            self.writing = None;
        }
        if self.held == unsaved(document) {
            self.due = None;
            return;
        }
        let due = *self.due.get_or_insert_with(|| Instant::now() + DELAY);
        if document.is_changed() && Instant::now() < due {
            return ctx.request_repaint_after(due.saturating_duration_since(Instant::now()));
        }
        self.due = None;
        self.held = unsaved(document);
        self.writing = Some(Job::spawn(ctx, self.task(Some(document))));
    }

    /// Brings the copy up to date before returning, or with no document deletes it.
    pub fn settle(&mut self, document: Option<&Document>) -> Result<(), String> {
        if let Some(job) = self.writing.take() {
            job.wait();
        }
        self.held = document.and_then(unsaved);
        self.task(document)()
    }

    fn task(
        &self,
        document: Option<&Document>,
    ) -> impl FnOnce() -> Result<(), String> + Send + use<> {
        let slot = self.slot.clone();
        let work = document
            .filter(|document| document.is_changed())
            .map(|document| (document.project().clone(), document.file.clone()));
        move || {
            let done = match work {
                Some((project, Some((path, stamp)))) => slot?.write(&project, Some(&path), stamp),
                Some((project, None)) => slot?.write(&project, None, None),
                None => slot?.clear(),
            };
            done.map_err(|error| error.to_string())
        }
    }
}

fn unsaved(document: &Document) -> Option<Revision> {
    document.is_changed().then(|| document.revision())
}

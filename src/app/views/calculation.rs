//! The panel's pages as they will print. They are laid out off the window's thread, so that
//! typing never waits for them.

use crate::app::dialogs::COMPARE_METHODS;
use crate::app::job::{Crashed, Job};
use crate::diagnostic::Diagnostic;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::{Duration, Instant};

use eframe::egui::{Checkbox, Context, ScrollArea, Ui};

use crate::analysis::PanelResult;
use crate::app::document::Revision;
use crate::app::{App, paper};
use crate::model::{PackageForm, Panel, Project};
use crate::report::{self, Page};
use crate::units::UnitSystem;

/// New pages are usually a frame or two behind. Old ones fade after this, not to pass as current.
const PATIENCE: Duration = Duration::from_millis(80);

/// The document's state, its units and the panel on show.
type Key = (Revision, UnitSystem, usize);

struct Request {
    key: Key,
    project: Project,
    panel: Arc<Panel>,
    analysis: Result<PanelResult, Vec<Diagnostic>>,
}

#[derive(Default)]
pub struct Typesetter {
    worker: Option<Worker>,
    wanted: Option<Key>,
    /// Since when the pages have been out of date.
    behind: Option<Instant>,
    pages: Vec<Page>,
}

/// One lasting thread, since typeset formulas are remembered by thread.
struct Worker {
    requests: Sender<Request>,
    replies: Receiver<(Key, Vec<Page>)>,
    job: Job<()>,
}

impl Worker {
    fn start(ctx: Context) -> Self {
        let ((requests, inbox), (outbox, replies)) = (channel::<Request>(), channel());
        let job = Job::spawn(&ctx.clone(), move || {
            while let Ok(first) = inbox.recv() {
                let latest = inbox.try_iter().last().unwrap_or(first);
                let analysis = latest.analysis.as_ref().map_err(Vec::as_slice);
                let pages = report::panel_pages(&latest.project, &latest.panel, analysis);
                if outbox.send((latest.key, pages)).is_ok() {
                    ctx.request_repaint();
                }
            }
        });
        Self {
            requests,
            replies,
            job,
        }
    }
}

impl Typesetter {
    fn ask(&mut self, ctx: &Context, request: Request) {
        self.wanted = Some(request.key);
        self.behind.get_or_insert_with(Instant::now);
        let worker = self
            .worker
            .get_or_insert_with(|| Worker::start(ctx.clone()));
        if worker.requests.send(request).is_err() {
            // It met a fault. The pages stay faded, and the next edit starts another.
            self.worker = None;
        }
    }

    /// Once, if the worker has met a fault.
    pub fn crash(&self) -> Option<Crashed> {
        self.worker.as_ref()?.job.finished()?.err()
    }

    /// Takes in what has been laid out, and says whether the pages are current.
    pub fn catch_up(&mut self) -> bool {
        for (key, pages) in self
            .worker
            .iter()
            .flat_map(|worker| worker.replies.try_iter())
        {
            self.pages = pages;
            self.behind =
                (Some(key) != self.wanted).then(|| self.behind.unwrap_or_else(Instant::now));
        }
        self.behind.is_none()
    }
}

impl App {
    pub(super) fn calculation(&mut self, ui: &mut Ui) {
        let mut options = self.document.project().package;
        ui.horizontal_wrapped(|ui| {
            for form in PackageForm::ALL {
                ui.radio_value(&mut options.form, form, form.label())
                    .on_hover_text(form.describe());
            }
            ui.add_enabled(
                options.form == PackageForm::Standard,
                Checkbox::new(&mut options.compare_methods, COMPARE_METHODS),
            );
        });
        if options != self.document.project().package {
            self.document
                .edit(None, |project| project.package = options);
        }
        let (document, typesetter) = (&self.document, &mut self.views.typesetter);
        let key = (document.revision(), document.units(), document.current());
        if let Some(panel) = document.panel().filter(|_| typesetter.wanted != Some(key)) {
            let result = self.shown.current().map(|solved| solved.result.clone());
            let analysis = result.ok_or_else(|| self.shown.problems().to_vec());
            typesetter.ask(
                ui.ctx(),
                Request {
                    key,
                    project: document.project().clone(),
                    panel: panel.clone(),
                    analysis,
                },
            );
        }
        typesetter.catch_up();
        match typesetter
            .behind
            .map(|since| PATIENCE.checked_sub(since.elapsed()))
        {
            None => {}
            Some(Some(left)) => ui.ctx().request_repaint_after(left),
            Some(None) => ui.set_opacity(super::FADED),
        }
        ScrollArea::vertical()
            .id_salt("pages")
            .auto_shrink(false)
            .show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 12.0;
                let room = ui.available_width() - 8.0;
                ui.vertical_centered(|ui| {
                    for page in &typesetter.pages {
                        paper::show_page(ui, page, (room / page.frame.width).clamp(0.3, 1.8));
                    }
                });
            });
    }
}

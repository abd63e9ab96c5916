//! The panel's pages as they will print. They are laid out off the window's thread, so that
//! typing never waits for them.

use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::egui::{Checkbox, Context, Ui};

use crate::analysis::analyse;
use crate::app::dialogs::COMPARE_METHODS;
use crate::app::document::Document;
use crate::app::job::Job;
use crate::app::{App, paper, theme, widgets};
use crate::memo::Memo;
use crate::model::{PackageForm, Project};
use crate::report::{self, Page};

/// New pages are usually a frame or two behind. Old ones fade after this, not to pass as current.
const PATIENCE: Duration = Duration::from_millis(80);

/// The window to wake, the project and the place of the panel on show.
type Request = (Context, Project, usize);

#[derive(Default)]
pub struct Typesetter {
    layout: Memo<Request, Job<Arc<[Page]>>>,
    /// The last pages that were finished.
    pages: Arc<[Page]>,
    /// Since when the pages have been out of date.
    behind: Option<Instant>,
}

fn lay_out((ctx, project, place): &Request) -> Job<Arc<[Page]>> {
    let (project, panel) = (project.clone(), project.panels[*place].clone());
    Job::spawn(ctx, move || {
        let analysis = analyse(&panel);
        report::panel_pages(&project, &panel, analysis.as_ref().map_err(Vec::as_slice)).into()
    })
}

impl Typesetter {
    /// Takes in what has been laid out, and says whether the pages are current. The document must have a panel.
    pub fn follow(&mut self, ctx: &Context, document: &Document) -> bool {
        let request = (ctx.clone(), document.project().clone(), document.current());
        let last = self.layout.last().map(Job::result);
        if let Some(Some(Ok(pages))) = last {
            self.pages = pages.clone();
        }
        let is_current = matches!(last, Some(Some(Ok(_)))) && self.layout.peek(&request).is_some();
        // One layout at a time, so that fast typing does not pile them up.
        if !matches!(last, Some(None)) {
            self.layout.get(request, lay_out);
        }
        self.behind = (!is_current).then(|| self.behind.unwrap_or_else(Instant::now));
        is_current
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
            let tick = Checkbox::new(&mut options.compare_methods, COMPARE_METHODS);
            ui.add_enabled(options.form == PackageForm::Standard, tick);
        });
        if options != self.document.project().package {
            self.document
                .edit(None, |project| project.package = options);
        }
        let typesetter = &mut self.views.typesetter;
        typesetter.follow(ui.ctx(), &self.document);
        if let Some(Err(crash)) = typesetter.layout.last().and_then(Job::result) {
            theme::error(ui, crash);
        }
        if let Some(since) = typesetter.behind {
            match PATIENCE.checked_sub(since.elapsed()) {
                Some(left) => ui.ctx().request_repaint_after(left),
                None => ui.set_opacity(super::FADED),
            }
        }
        widgets::scrolled(ui, "pages", |ui| {
            ui.spacing_mut().item_spacing.y = 12.0;
            let room = ui.available_width() - 8.0;
            ui.vertical_centered(|ui| {
                for page in typesetter.pages.iter() {
                    paper::show_page(ui, page, (room / page.frame.width).clamp(0.3, 1.8));
                }
            });
        });
    }
}

//! Messages, questions, and waiting for a file to be read.

use eframe::egui::{ScrollArea, Ui};

use super::{Dialog, Flow, buttons, focus_if_free, primary};
use crate::app::job::{Crashed, Job};
use crate::app::{App, theme};
use crate::diagnostic::{Diagnostic, Severity};
use crate::progress::Progress;

impl App {
    /// Shows a message of plain lines.
    pub(in crate::app) fn tell(&mut self, title: &str, lines: impl IntoIterator<Item: ToString>) {
        let remark = |line| Diagnostic::new(Severity::Remark, line);
        let lines = lines.into_iter().map(remark).collect();
        self.ask(Message::of_diagnostics(title, lines));
    }

    pub(in crate::app) fn tell_of_crash(&mut self, crash: Crashed) {
        self.tell("That did not work", [crash]);
    }

    /// Does the work off the window's thread and shows its progress, then hands on its result.
    pub(in crate::app) fn wait<T: Send + 'static>(
        &mut self,
        title: String,
        work: impl FnOnce(&Progress) -> T + Send + 'static,
        then: impl FnOnce(&mut App, T) + 'static,
    ) {
        let job = Job::watched(&self.ctx, work);
        let then: Option<Continuation<T>> = Some(Box::new(then));
        self.ask(Waiting { title, job, then });
    }
}

pub struct Message {
    title: String,
    lines: Vec<Diagnostic>,
}

impl Message {
    pub fn of_diagnostics(title: impl Into<String>, lines: Vec<Diagnostic>) -> Self {
        Self {
            title: title.into(),
            lines,
        }
    }
}

impl Dialog for Message {
    fn title(&self) -> &str {
        &self.title
    }

    fn show(&mut self, ui: &mut Ui, _: &mut App) -> Flow {
        ScrollArea::vertical().max_height(360.0).show(ui, |ui| {
            for line in &self.lines {
                theme::diagnostic(ui, line);
            }
        });
        ui.add_space(10.0);
        let button = primary(ui, "OK", true);
        focus_if_free(ui, &button);
        if button.clicked() {
            Flow::Close
        } else {
            Flow::Stay
        }
    }
}

type Answer = Box<dyn FnOnce(&mut App)>;

/// A question whose answers each do something; Cancel is always there too.
pub struct Question {
    title: String,
    text: String,
    answers: Vec<(&'static str, Answer)>,
    /// The place of the answer that Enter gives.
    default: Option<usize>,
}

impl Question {
    pub fn new(title: impl Into<String>, text: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            text: text.into(),
            answers: Vec::new(),
            default: None,
        }
    }

    /// An answer that loses nothing, and so may be given by Enter.
    pub fn default_answer(
        mut self,
        label: &'static str,
        action: impl FnOnce(&mut App) + 'static,
    ) -> Self {
        self.default = Some(self.answers.len());
        self.answer(label, action)
    }

    pub fn answer(mut self, label: &'static str, action: impl FnOnce(&mut App) + 'static) -> Self {
        self.answers.push((label, Box::new(action)));
        self
    }
}

impl Dialog for Question {
    fn title(&self) -> &str {
        &self.title
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        ui.label(&self.text);
        buttons(ui, "Cancel", |ui| {
            let mut chosen = None;
            for (place, (label, _)) in self.answers.iter().enumerate() {
                let is_default = Some(place) == self.default;
                let button = if is_default {
                    primary(ui, label, true)
                } else {
                    ui.button(*label)
                };
                if is_default {
                    focus_if_free(ui, &button);
                }
                chosen = chosen.or(button.clicked().then_some(place));
            }
            let Some(place) = chosen else {
                return Flow::Stay;
            };
            self.answers.swap_remove(place).1(app);
            Flow::Close
        })
    }
}

type Continuation<T> = Box<dyn FnOnce(&mut App, T)>;

struct Waiting<T> {
    title: String,
    job: Job<T>,
    then: Option<Continuation<T>>,
}

impl<T: Send + 'static> Dialog for Waiting<T> {
    fn title(&self) -> &str {
        &self.title
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        match (self.job.finished(), self.then.take()) {
            (Some(Ok(result)), Some(then)) => then(app, result),
            (Some(Err(crash)), _) => app.tell_of_crash(crash),
            (_, then) => {
                self.then = then;
                self.job.show_progress(ui);
                return buttons(ui, "Cancel", |_| Flow::Stay);
            }
        }
        Flow::Close
    }
}

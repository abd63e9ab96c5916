//! Messages, questions, and waiting for a file to be read.

use eframe::egui::{ScrollArea, Ui};

use super::{Dialog, Flow, buttons, focus_if_free, primary};
use crate::app::job::{Crashed, Job};
use crate::app::{App, theme};
use crate::diagnostic::{Diagnostic, Severity};

pub struct Message {
    title: String,
    lines: Vec<Diagnostic>,
}

impl Message {
    pub fn new(title: impl Into<String>, lines: impl IntoIterator<Item = impl ToString>) -> Self {
        Self::of_diagnostics(
            title,
            lines
                .into_iter()
                .map(|line| Diagnostic::new(Severity::Remark, line))
                .collect(),
        )
    }

    pub fn of_crash(crash: Crashed) -> Self {
        Self::new("That did not work", [crash])
    }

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
                let button = if Some(place) == self.default {
                    primary(ui, label, true)
                } else {
                    ui.button(*label)
                };
                if Some(place) == self.default {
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

/// Shows its progress until a job ends, then hands on its result.
pub struct Waiting<T> {
    title: String,
    job: Job<T>,
    then: Option<Continuation<T>>,
}

impl<T> Waiting<T> {
    pub fn new(title: String, job: Job<T>, then: impl FnOnce(&mut App, T) + 'static) -> Self {
        Self {
            title,
            job,
            then: Some(Box::new(then)),
        }
    }
}

impl<T: Send + 'static> Dialog for Waiting<T> {
    fn title(&self) -> &str {
        &self.title
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        match (self.job.finished(), self.then.take()) {
            (Some(Ok(result)), Some(then)) => then(app, result),
            (Some(Err(crash)), _) => app.ask(Message::of_crash(crash)),
            (_, then) => {
                self.then = then;
                self.job.show_progress(ui);
                return buttons(ui, "Cancel", |_| Flow::Stay);
            }
        }
        Flow::Close
    }
}

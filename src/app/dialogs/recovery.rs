//! The offer to bring back work that a crash left unsaved.

use eframe::egui::{ScrollArea, Ui};

use super::{Dialog, Flow, Question, buttons, focus_if_free, primary};
use crate::app::document::Document;
use crate::app::{App, theme};
use crate::files::recovery::Recovered;
use crate::units::counted;

pub struct Recovery(pub Vec<Recovered>);

impl Dialog for Recovery {
    fn title(&self) -> &str {
        "Recover unsaved work?"
    }

    fn width(&self) -> f32 {
        540.0
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        if self.0.is_empty() {
            return Flow::Close;
        }
        ui.label("xbrace ended before these changes were saved. What you leave here is offered again at the next start.");
        let (mut recover, mut discard) = (None, None);
        ScrollArea::vertical().max_height(360.0).show(ui, |ui| {
            for (place, work) in self.0.iter().enumerate() {
                theme::card(ui).show(ui, |ui| {
                    ui.take_available_width();
                    ui.label(theme::bold(match work.title.as_str() {
                        "" => "Untitled project",
                        title => title,
                    }));
                    let original = work.original.as_ref();
                    let file =
                        original.map_or("never saved".into(), |path| path.display().to_string());
                    ui.weak(format!("{file}, last changed {}", age(work)));
                    ui.horizontal(|ui| {
                        let button = primary(ui, "Recover", true);
                        focus_if_free(ui, &button);
                        recover = recover.or(button.clicked().then_some(place));
                        discard = discard.or(ui.button("Discard…").clicked().then_some(place));
                    });
                });
            }
        });
        if let Some(work) = recover.map(|place| self.0.remove(place)) {
            app.guard(|app| restore(app, work));
            return Flow::Close;
        }
        if let Some(work) = discard.map(|place| self.0.remove(place)) {
            let text = "Its unsaved changes will be gone for good.";
            let question = Question::new("Discard this work?", text);
            app.ask(question.answer("Discard for good", |app| {
                if let Err(error) = work.discard() {
                    app.tell("It could not be discarded", [error]);
                }
            }));
        }
        buttons(ui, "Later", |_| Flow::Stay)
    }
}

fn restore(app: &mut App, work: Recovered) {
    match work.load() {
        Err(error) => {
            let cause = format!("The autosave cannot be read: {error}");
            app.tell("That work cannot be recovered", [cause]);
        }
        Ok(project) => {
            let file = work.original.clone().map(|path| (path, work.stamp));
            app.replace_document(Document::recovered(project, file));
            // The old copy goes only once there is a new one; if it stays, it is offered again.
            if app.autosave.settle(Some(&app.document)).is_ok() {
                let _ = work.discard();
            }
            app.notice = "Recovered. Save it to keep it.".into();
        }
    }
}

fn age(work: &Recovered) -> String {
    match work.time.elapsed().unwrap_or_default().as_secs() as usize / 60 {
        0 => "just now".into(),
        minutes @ ..120 => format!("{} ago", counted(minutes, "minute")),
        minutes @ ..2880 => format!("{} ago", counted(minutes / 60, "hour")),
        minutes => format!("{} ago", counted(minutes / 1440, "day")),
    }
}

//! A frame of several storeys in one step.

use std::sync::Arc;

use eframe::egui::{Key, TextEdit, Ui};

use super::{Dialog, Flow, buttons, focus_if_free, primary};
use crate::app::actions::new_panel;
use crate::app::document::Document;
use crate::app::{App, form, theme, widgets};
use crate::model::{Geometry, Location, Pair, Panel};
use crate::units::{Kind, UnitSystem, counted, show_converted};

const MOST_STOREYS: f64 = 200.0;

pub struct NewFrame {
    /// What every storey starts as.
    like: Panel,
    /// Whether the frame replaces the panel that it copies, which was only set up for that.
    replaces_it: bool,
    name: String,
    storeys: String,
    width: String,
    top_width: String,
    height: String,
    first_height: String,
}

impl NewFrame {
    pub fn new(document: &Document) -> Self {
        let units = document.units();
        let like = document.panel().map(|panel| Panel::clone(panel));
        let like = like.unwrap_or_else(|| new_panel("a plain panel", units));
        let mut names = (1..).map(|number| format!("Frame {number}"));
        let [width, height] = [like.geometry.width, like.geometry.height]
            .map(|size| show_converted(size, Kind::Span, units));
        Self {
            name: names
                .find(|name| !has_frame(document, name))
                .unwrap_or_default(),
            storeys: "3".into(),
            width,
            top_width: String::new(),
            height,
            first_height: String::new(),
            replaces_it: document.panels().len() == 1 && like.location.frame.is_empty(),
            like,
        }
    }

    /// The fields, and the storeys that they describe from the ground up.
    fn storeys(&mut self, ui: &mut Ui, units: UnitSystem) -> Result<Vec<Geometry>, String> {
        let count = form::quantity(ui, "Storeys", &mut self.storeys, Kind::Number, units, "");
        let mut span = |label: &str, text: &mut String, otherwise: &str| {
            form::quantity(ui, label, text, Kind::Span, units, otherwise)
        };
        let width = span("Bay width", &mut self.width, "");
        let top_width = span("Width at the top", &mut self.top_width, "the same");
        let height = span("Storey height", &mut self.height, "");
        let first_height = span("First storey height", &mut self.first_height, "the same");
        let count = count?
            .filter(|count| count.fract() == 0.0 && *count <= MOST_STOREYS)
            .ok_or(format!(
                "Storeys must be a whole number up to {MOST_STOREYS}."
            ))?;
        let (width, height) = width?
            .zip(height?)
            .ok_or("Give the bay width and the storey height.")?;
        let (top_width, first_height) = (top_width?, first_height?.unwrap_or(height));
        let level = |storeys: usize| match storeys {
            0 => 0.0,
            _ => first_height + height * (storeys - 1) as f64,
        };
        let width_at = |storeys| {
            top_width.map(|top| width + (top - width) * level(storeys) / level(count as usize))
        };
        let storey = |below: usize| Geometry {
            top_width: width_at(below + 1),
            ..Geometry::rectangle(
                width_at(below).unwrap_or(width),
                if below == 0 { first_height } else { height },
            )
        };
        Ok((0..count as usize).map(storey).collect())
    }

    fn panel(&self, number: usize, geometry: Geometry) -> Arc<Panel> {
        let (frame, level) = (self.name.trim().to_owned(), format!("Level {number}"));
        let mut panel = Panel {
            name: format!("{frame} {level}"),
            location: Location { frame, level },
            geometry,
            members: Pair::default(),
            notes: String::new(),
            ..self.like.clone()
        };
        for case in panel.cases.iter_mut().filter(|case| !case.awaits_forces()) {
            case.imported = None;
        }
        Arc::new(panel)
    }
}

fn has_frame(document: &Document, name: &str) -> bool {
    let mut panels = document.panels().iter();
    panels.any(|panel| panel.location.frame.trim() == name.trim())
}

impl Dialog for NewFrame {
    fn title(&self) -> &str {
        "New frame"
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        let was_typing = ui.ctx().text_edit_focused();
        let storeys = widgets::fields(ui, "frame", |ui| {
            ui.label("Name");
            let edit = TextEdit::singleline(&mut self.name).desired_width(150.0);
            let name = ui.add(edit).accessible_name("Frame name");
            if widgets::focused(ui.ctx()).is_none() {
                form::select_all(ui.ctx(), name.id, &self.name);
            }
            focus_if_free(ui, &name);
            ui.end_row();
            self.storeys(ui, app.document.units())
        });
        let storeys = match storeys {
            _ if self.name.trim().is_empty() => Err("Give the frame a name.".into()),
            _ if has_frame(&app.document, &self.name) => {
                Err("The project has a frame of that name.".into())
            }
            storeys => storeys,
        };
        let like = &self.like.name;
        if let Err(cause) = &storeys {
            theme::error(ui, cause);
        } else {
            ui.weak(format!(
                "Each storey starts with the sections, connections and loads of {like}."
            ));
        }
        if app.document.panel().is_some() {
            ui.checkbox(&mut self.replaces_it, format!("Replace {like}"));
        }
        buttons(ui, "Cancel", |ui| {
            let is_accepted = primary(ui, "Add the frame", storeys.is_ok()).clicked()
                || (was_typing && widgets::is_pressed(ui.ctx(), Key::Enter));
            let (true, Ok(storeys)) = (is_accepted, storeys) else {
                return Flow::Stay;
            };
            let panels: Vec<_> = (1..)
                .zip(storeys)
                .map(|(number, geometry)| self.panel(number, geometry))
                .collect();
            let added = counted(panels.len(), "panel");
            let (current, end) = (app.document.current(), app.document.panels().len());
            let replaced = if self.replaces_it {
                current..current + 1
            } else {
                end..end
            };
            if app.insert_panels(panels, replaced) {
                app.notice = format!("Added {added}, with the loads of {like}. Give each its own.");
            }
            Flow::Close
        })
    }
}

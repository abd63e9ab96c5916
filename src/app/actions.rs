//! What each command does.

use std::collections::HashSet;
use std::sync::Arc;

use eframe::egui::{Event, ViewportCommand};

use super::App;
use super::command::{Command, View};
use super::dialogs::{
    About, DesignCriteria, ExportOptions, Message, NewFrame, ProjectDetails, Waiting,
};
use super::document::Document;
use super::form::{self, FormState};
use super::job::Job;
use super::listing::Choices;
use super::panel_list::search_field;
use super::settings::Settings;
use super::sizing::Sizer;
use crate::analysis::{Offer, suggest_connections};
use crate::files::schedule;
use crate::model::{
    CaseField, Code, Diagonal, Field, Geometry, Load, LoadCase, MAX_CASES, MAX_PANELS, Pair, Panel,
    Project,
};
use crate::sections::{self, Section, Shape};
use crate::units::{FOOT, KIP, UnitSystem, counted};
use rayon::prelude::*;
use std::ops::Range;

pub fn new_panel(name: &str, units: UnitSystem) -> Panel {
    let (geometry, designation, force) = match units {
        UnitSystem::Us => (
            Geometry::rectangle(20.0 * FOOT, 14.0 * FOOT),
            "HSS4x4x1/4",
            30.0 * KIP,
        ),
        UnitSystem::Si => (
            Geometry::rectangle(6000.0, 4000.0),
            "SHS100x100x5 hot",
            150e3,
        ),
    };
    let section = sections::find(designation)
        .cloned()
        .unwrap_or_else(|| Section::from_dimensions(Shape::Rod { diameter: 25.0 }));
    let mut panel = Panel::new(name, geometry, Diagonal::new(section));
    panel.design.code = Some(Code::usual_in(units));
    panel.cases.push(LoadCase {
        reversible: true,
        ..LoadCase::new(
            "1",
            Load::Forces(Pair {
                a: force,
                b: -force,
            }),
        )
    });
    panel
}

/// The next free name in the series of `like`: B3 is followed by B4, "Roof" by "Roof 2".
fn next_name(like: &str, taken: &HashSet<String>) -> String {
    let stem = like.trim_end_matches(|c: char| c.is_ascii_digit());
    let (stem, width, last) = match like[stem.len()..].parse::<u32>() {
        Ok(number) => (stem.to_owned(), like.len() - stem.len(), u64::from(number)),
        Err(_) => (format!("{like} "), 1, 1),
    };
    (last + 1..)
        .map(|number| format!("{stem}{number:0width$}"))
        .find(|name| !taken.contains(name))
        .unwrap_or_default()
}

impl App {
    /// An empty project, or one with a plain panel to start from.
    pub(super) fn new_project(&self, units: UnitSystem, with_panel: bool) -> Project {
        let panels = with_panel
            .then(|| Arc::new(new_panel("B1", units)))
            .into_iter()
            .collect();
        Project {
            units,
            panels,
            details: self.settings.new_details(),
            ..Project::default()
        }
    }

    pub(super) fn can(&self, command: Command) -> bool {
        use Command::*;
        let (count, current) = (
            self.document.project().panels.len(),
            self.document.current(),
        );
        match command {
            Undo => self.document.can_undo(),
            Redo => self.document.can_redo(),
            MoveUp | PreviousPanel => current > 0,
            MoveDown | NextPanel => current + 1 < count,
            DuplicatePanel | RenamePanel | DeletePanel | SelectAll | Size | Suggest
            | ExportPackage | ExportResults | ExportSchedule | ExportBraces => count > 0,
            _ => true,
        }
    }

    pub(super) fn run(&mut self, command: Command) {
        if !self.can(command) {
            return;
        }
        let current = self.document.current();
        match command {
            Command::New => self.guard(|app| {
                app.replace_document(Document::new(
                    app.new_project(app.document.units(), true),
                    None,
                ))
            }),
            Command::Open => self.pick_and_open(),
            Command::Save => self.save(|_| {}),
            Command::SaveAs => self.save_as(|_| {}),
            Command::Details => self.ask(ProjectDetails),
            Command::Criteria => self.ask(DesignCriteria::new(&self.document)),
            Command::Import => self.pick_and_import(),
            Command::ExportPackage => self.ask(ExportOptions::default()),
            Command::ExportResults => self.export_results(),
            Command::ExportSchedule => self.export_schedule(),
            Command::ExportBraces => self.export_spreadsheet(
                "Export the brace schedule",
                "braces",
                schedule::export_braces,
            ),
            Command::Quit => self.guard(|app| {
                app.quitting = true;
                app.ctx.send_viewport_cmd(ViewportCommand::Close);
            }),
            Command::Undo | Command::Redo => {
                if command == Command::Undo {
                    self.document.undo()
                } else {
                    self.document.redo()
                }
                self.notice.clear();
                self.panel_replaced(self.document.current() != current);
            }
            Command::SelectAll => {
                // Only what is listed, so that an edit cannot reach a panel that the search or the filter hides.
                let listed = self.listing.matching.clone();
                if let Some(first) = listed.first() {
                    self.select(if listed.contains(&current) {
                        current
                    } else {
                        *first
                    });
                    self.document.select_also(listed);
                }
            }
            Command::Search => {
                self.ctx
                    .memory_mut(|memory| memory.request_focus(search_field()));
                form::select_all(&self.ctx, search_field(), &self.listing.choices.query);
            }
            Command::AddFrame => self.ask(NewFrame::new(&self.document)),
            Command::AddPanel => {
                let mut panel = new_panel("B0", self.document.units());
                if let Some(beside) = self.document.panel() {
                    (
                        panel.name,
                        panel.design.code,
                        panel.design.factors,
                        panel.design.seismic,
                    ) = (
                        beside.name.clone(),
                        beside.design.code,
                        beside.design.factors,
                        beside.design.seismic,
                    );
                }
                self.insert_copies(vec![panel], self.document.project().panels.len());
            }
            Command::DuplicatePanel => {
                let selection = self.document.selection();
                let copies = selection
                    .iter()
                    .map(|index| Panel::clone(&self.document.project().panels[*index]))
                    .collect();
                self.insert_copies(copies, selection.last().map_or(0, |last| last + 1));
            }
            Command::RenamePanel => {
                self.sizing = None;
                self.ctx
                    .memory_mut(|memory| memory.request_focus(form::name_field()));
                form::select_all(
                    &self.ctx,
                    form::name_field(),
                    self.document.panel().map_or("", |panel| &panel.name),
                );
            }
            Command::DeletePanel => self.delete_panels(),
            Command::MoveUp => self.move_panel(current, current - 1),
            Command::MoveDown => self.move_panel(current, current + 1),
            Command::PreviousPanel => self.select(current - 1),
            Command::NextPanel => self.select(current + 1),
            Command::Size => self.sizing = Some(Sizer::new(&self.document)),
            Command::Suggest => self.suggest(),
            Command::Show(view) => self.view = view,
            Command::Units(units) => {
                self.document.set_units(units);
                self.settings.units = units;
                self.form.forget_typing();
            }
            Command::ZoomIn => self.zoom(self.settings.zoom + 0.1),
            Command::ZoomOut => self.zoom(self.settings.zoom - 0.1),
            Command::ZoomReset => self.zoom(1.0),
            Command::Help => self.help.open = true,
            Command::About => self.ask(About),
        }
    }

    /// Each selected panel gets its own.
    fn suggest(&mut self) {
        let (panels, units) = (self.selected_panels(), self.document.units());
        if let [panel] = &panels[..] {
            return self.take_suggestions(vec![suggest_connections(panel, units)]);
        }
        let job = Job::watched(&self.ctx, move |progress| {
            progress.start(panels.len());
            let suggest = |panel: &Arc<Panel>| {
                progress
                    .advance(1)
                    .map(|()| suggest_connections(panel, units))
            };
            panels
                .par_iter()
                .map(suggest)
                .collect::<Result<Vec<_>, _>>()
        });
        self.ask(Waiting::new(
            "Suggesting details".into(),
            job,
            |app, suggested| {
                suggested
                    .into_iter()
                    .for_each(|suggested| app.take_suggestions(suggested))
            },
        ));
    }

    /// One for each selected panel.
    fn take_suggestions(&mut self, suggested: Vec<Result<Panel, String>>) {
        let panels = self.selected_panels();
        let mut reasons = Vec::new();
        let places = self.document.selection();
        self.document.edit(None, |project| {
            for ((place, panel), suggested) in places.into_iter().zip(&panels).zip(suggested) {
                match suggested {
                    Ok(suggested) => project.panels[place] = Arc::new(suggested),
                    Err(reason) => reasons.push(format!("{}: {reason}", panel.name)),
                }
            }
        });
        if reasons.len() < panels.len() {
            self.panel_replaced(false);
            self.view = View::Connection;
            self.notice = format!(
                "Filled in the smallest usual detail for {}. Undo takes it back.",
                counted(panels.len() - reasons.len(), "panel")
            );
        }
        if !reasons.is_empty() {
            self.ask(Message::new("No detail to suggest", reasons));
        }
    }

    /// The values were found for the panel on show, so no other selected panel takes them.
    pub(super) fn take_offer(&mut self, offer: Offer) {
        let (place, units) = (self.document.current(), self.document.units());
        self.document.edit(None, |project| {
            offer.take(Arc::make_mut(&mut project.panels[place]), units)
        });
        self.panel_replaced(false);
        self.notice = format!("{}: done. Undo takes it back.", offer.label(units));
    }

    pub(super) fn select(&mut self, index: usize) {
        let other = index != self.document.current();
        self.document.select(index);
        self.panel_replaced(other);
    }

    /// The form's panel changed by some other way than typing; `other` if it is another panel.
    pub(super) fn panel_replaced(&mut self, other: bool) {
        self.form.forget_typing();
        if other {
            self.form = FormState::default();
            self.shown = super::Shown::default();
        }
        self.ctx.request_repaint();
    }

    pub(super) fn move_panel(&mut self, from: usize, to: usize) {
        self.document.edit_and_select(to, |project| {
            let panel = project.panels.remove(from);
            project.panels.insert(to, panel);
        });
        self.panel_replaced(true);
    }

    /// Named afresh, each as the next in its series.
    fn insert_copies(&mut self, panels: Vec<Panel>, place: usize) {
        let mut taken: HashSet<String> = self
            .document
            .project()
            .panels
            .iter()
            .map(|panel| panel.name.clone())
            .collect();
        let mut previous = String::new();
        let named = panels.into_iter().map(|panel| {
            // Carrying on from the last name given keeps a large selection from recounting each time.
            let stem = |name: &str| {
                name.trim_end_matches(|c: char| c.is_ascii_digit())
                    .to_owned()
            };
            previous = next_name(
                if stem(&previous) == stem(&panel.name) && !previous.is_empty() {
                    &previous
                } else {
                    &panel.name
                },
                &taken,
            );
            taken.insert(previous.clone());
            Arc::new(Panel {
                name: previous.clone(),
                ..panel
            })
        });
        self.insert_panels(named.collect(), place..place);
    }

    /// False if the project has no room for them.
    pub(super) fn insert_panels(
        &mut self,
        panels: Vec<Arc<Panel>>,
        replaced: Range<usize>,
    ) -> bool {
        if self.document.project().panels.len() + panels.len() > MAX_PANELS {
            self.ask(Message::new(
                "No room for more panels",
                [format!("A project can hold {MAX_PANELS} panels.")],
            ));
            return false;
        }
        self.document.edit_and_select(replaced.start, |project| {
            _ = project.panels.splice(replaced, panels)
        });
        // A search or a filter would hide them.
        self.listing.choices = Choices::default();
        self.panel_replaced(true);
        true
    }

    fn delete_panels(&mut self) {
        let selection = self.document.selection();
        self.document
            .edit_and_select(selection.first().copied().unwrap_or(0), |project| {
                let mut indices = 0..;
                project.panels.retain(|_| {
                    indices
                        .next()
                        .is_some_and(|index| selection.binary_search(&index).is_err())
                });
            });
        self.panel_replaced(true);
        self.notice = format!(
            "Deleted {}. Undo takes that back.",
            counted(selection.len(), "panel")
        );
    }

    fn zoom(&mut self, factor: f32) {
        self.settings.zoom = ((factor * 10.0).round() / 10.0)
            .clamp(*Settings::ZOOM_RANGE.start(), *Settings::ZOOM_RANGE.end());
        self.apply_appearance();
    }

    /// Cells from a spreadsheet overwrite load cases from the focused row on, or are added.
    pub(super) fn take_pasted_cells(&mut self) {
        let row = self.focused_case;
        if (row.is_none() && self.ctx.text_edit_focused()) || self.document.panel().is_none() {
            return;
        }
        let is_table = |text: &str| {
            row.is_none() || text.trim_end_matches(['\r', '\n']).contains(['\t', '\n'])
        };
        let pasted = self.ctx.input_mut(|input| {
            let place = input
                .events
                .iter()
                .position(|event| matches!(event, Event::Paste(text) if is_table(text)))?;
            if let Event::Paste(text) = input.events.remove(place) {
                Some(text)
            } else {
                None
            }
        });
        let Some(text) = pasted else { return };
        if self.take_member_forces(&text, row.is_some()) {
            return;
        }
        let old = self.document.panel().map_or(&[][..], |panel| &panel.cases);
        let (present, first) = (old.len(), row.unwrap_or(old.len()).min(old.len()));
        let cases = match schedule::paste_cases(&text, self.document.units(), old, first) {
            Ok(cases) => cases,
            Err(errors) => return self.ask(Message::new("Those cells were not pasted", errors)),
        };
        let count = cases.len();
        if first + count > MAX_CASES {
            return self.ask(Message::new(
                "Those cells were not pasted",
                [format!("A panel can have {MAX_CASES} load cases.")],
            ));
        }
        self.edit_panel(None, None, |panel| {
            panel.cases.splice(first..present.min(first + count), cases);
            panel.drafts.retain(|field, _| !matches!(field, Field::Case(index, _) if (first..first + count).contains(index)));
            // Among unfactored loads, a new row that gives no type is not taken as combined unasked.
            let untyped = (present..first + count).filter(|index| panel.cases[*index].kind.is_none() && panel.has_unfactored_loads());
            let awaited: Vec<_> = untyped.map(|index| (Field::Case(index, CaseField::Type), String::new())).collect();
            panel.drafts.extend(awaited);
        });
        self.panel_replaced(false);
        self.notice = format!(
            "Pasted {}{}. Tension is positive.",
            counted(count, "load case"),
            match present.min(first + count) - first {
                0 => String::new(),
                replaced => format!(" over {}", counted(replaced, "row")),
            }
        );
    }
}

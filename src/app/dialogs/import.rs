//! Importing a schedule: a preview, what its columns mean, and what would change.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use eframe::egui::{Grid, Label, RichText, ScrollArea, Ui};

use super::{Dialog, Flow, buttons, primary};
use crate::app::document::Document;
use crate::app::file_actions::file_name;
use crate::app::job::Job;
use crate::app::{App, form, theme};
use crate::diagnostic::{Diagnostic, Hint};
use crate::files::schedule::{self, Column, Mapping, Options, Table};
use crate::model::{Details, MAX_PANELS, Panel};
use crate::units::{DecimalMark, UnitSystem};

const PREVIEW_ROWS: usize = 6;
const COLUMN_WIDTH: f32 = 116.0;

#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Add,
    Replace,
    UpdateForces,
}

#[derive(Clone, PartialEq)]
struct Choices {
    sheet: usize,
    mapping: Mapping,
    options: Options,
    purpose: Purpose,
}

/// What the import would do.
struct Plan {
    /// The project's whole list afterwards.
    panels: Vec<Arc<Panel>>,
    first_new: usize,
    /// What the schedule is written in, if its panels are all that the project will hold.
    units: Option<UnitSystem>,
    outcome: String,
    warnings: Vec<String>,
}

type Planned = Result<Plan, Vec<String>>;

pub struct ImportSchedule {
    title: String,
    tables: Arc<Vec<Table>>,
    choices: Choices,
    /// Dropped when a choice changes.
    job: Option<Job<Planned>>,
    planned: Option<Planned>,
}

impl ImportSchedule {
    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        let tables = Table::load(path)?;
        let mappings: Vec<Mapping> = tables.iter().map(Mapping::detect).collect();
        let sheet = mappings
            .iter()
            .position(|mapping| mapping.columns.iter().any(Option::is_some))
            .unwrap_or(0);
        let mapping = mappings.into_iter().nth(sheet).unwrap_or_default();
        let forces_only = !mapping.describes_panels() && mapping.header_row.is_some();
        let choices = Choices {
            sheet,
            mapping,
            options: Options::default(),
            purpose: if forces_only {
                Purpose::UpdateForces
            } else {
                Purpose::Add
            },
        };
        Ok(Self {
            title: format!("Import {}", file_name(path)),
            tables: Arc::new(tables),
            choices,
            job: None,
            planned: None,
        })
    }

    /// An untouched example or new project is only a placeholder for what is imported.
    pub fn for_document(mut self, document: &Document) -> Self {
        if self.choices.purpose == Purpose::Add && document.is_untouched() {
            self.choices.purpose = Purpose::Replace;
        }
        self
    }

    fn options(&mut self, ui: &mut Ui) {
        let Choices {
            sheet,
            mapping,
            options,
            purpose,
        } = &mut self.choices;
        Grid::new("import options").spacing([10.0, 6.0]).show(ui, |ui| {
            ui.label("Action");
            let purposes = [(Purpose::Add, "Add its panels to the project"), (Purpose::Replace, "Replace all the project's panels"), (Purpose::UpdateForces, "Update the forces of panels by name")];
            form::choice(ui, "Action", 270.0, purpose, &purposes).on_hover_text("Whichever you choose is one undo step.");
            ui.label("Numbers with no unit");
            let units = [(None, "Refuse them"), (Some(UnitSystem::Us), "US: ft, in, kip, ksi"), (Some(UnitSystem::Si), "SI: m, mm, kN, MPa")];
            form::choice(ui, "Units", 200.0, &mut options.units, &units).on_hover_text("For numbers with no unit in their cell or their header. Panel sizes are in ft or m.");
            ui.end_row();
            ui.label("Forces");
            form::choice(ui, "Sign", 270.0, &mut options.compression_positive, &[(false, "Tension is positive"), (true, "Compression is positive")])
                .on_hover_text("The sign convention of the file's axial forces.");
            ui.label("Decimal mark");
            let marks = [(DecimalMark::Unknown, "As the file shows"), (DecimalMark::Point, "Point: 1,500.5"), (DecimalMark::Comma, "Comma: 1.500,5")];
            form::choice(ui, "Decimal mark", 200.0, &mut options.decimal_mark, &marks).on_hover_text("Settles numbers such as 1,500.");
            ui.end_row();
            ui.label("Header");
            let table = &self.tables[*sheet];
            let rows = table.rows.iter().take(30).enumerate().map(|(place, row)| (Some(place), format!("Row {}", row.number)));
            let rows: Vec<(Option<usize>, String)> = [(None, "No header".into())].into_iter().chain(rows).collect();
            let mut header = mapping.header_row;
            if form::choice(ui, "Header row", 270.0, &mut header, &rows).on_hover_text("The row that names the columns.").changed() {
                *mapping = Mapping::with_header(table, header);
            }
            if self.tables.len() > 1 {
                ui.label("Sheet");
                let sheets: Vec<(usize, &str)> = self.tables.iter().map(|table| table.name.as_str()).enumerate().collect();
                if form::choice(ui, "Sheet", 200.0, sheet, &sheets).on_hover_text("One sheet is imported at a time.").changed() {
                    *mapping = Mapping::detect(&self.tables[*sheet]);
                }
            }
            ui.end_row();
        });
    }

    fn preview(&mut self, ui: &mut Ui) {
        let (table, mapping) = (&self.tables[self.choices.sheet], &mut self.choices.mapping);
        let meanings: Vec<(Option<Column>, String)> = [(None, "(leave out)".into())]
            .into_iter()
            .chain(Column::all().map(|column| (Some(column), column.to_string())))
            .collect();
        ScrollArea::horizontal()
            .auto_shrink([false, true])
            .show(ui, |ui| {
                Grid::new("preview")
                    .striped(true)
                    .min_row_height(18.0)
                    .max_col_width(COLUMN_WIDTH)
                    .show(ui, |ui| {
                        let labels: Vec<String> = (0..mapping.columns.len())
                            .map(|column| mapping.label(table, column))
                            .collect();
                        ui.weak("Row");
                        for (label, meaning) in labels.iter().zip(&mapping.columns) {
                            let text = if meaning.is_some() {
                                theme::bold(label)
                            } else {
                                theme::bold(format!("? {label}")).color(ui.visuals().warn_fg_color)
                            };
                            ui.add(Label::new(text).truncate());
                        }
                        ui.end_row();
                        ui.weak("is");
                        for (place, (label, meaning)) in
                            labels.iter().zip(&mut mapping.columns).enumerate()
                        {
                            let list = ui.push_id(place, |ui| {
                                form::choice(
                                    ui,
                                    &format!("Meaning of {label}"),
                                    COLUMN_WIDTH,
                                    meaning,
                                    &meanings,
                                )
                            });
                            list.inner.on_hover_text("What this column holds.");
                        }
                        ui.end_row();
                        let units_row = mapping.units_row.and_then(|row| table.rows.get(row));
                        for row in units_row
                            .into_iter()
                            .chain(mapping.data_rows(table).iter().take(PREVIEW_ROWS))
                        {
                            ui.weak(row.number.to_string());
                            for column in 0..labels.len() {
                                ui.add(
                                    Label::new(
                                        row.cell(column)
                                            .map(|cell| cell.text().into_owned())
                                            .unwrap_or_default(),
                                    )
                                    .truncate(),
                                );
                            }
                            ui.end_row();
                        }
                    });
            });
        ui.label(
            RichText::new(format!(
                "{} in all.",
                theme::count(mapping.data_rows(table).len(), "row")
            ))
            .small()
            .weak(),
        );
    }
}

fn advice(hint: Hint) -> &'static str {
    match hint {
        Hint::Units => "choose the units above",
        Hint::DecimalMark => "choose the decimal mark above",
    }
}

fn plan(table: &Table, choices: &Choices, existing: Vec<Arc<Panel>>) -> Planned {
    let texts = |messages: Vec<Diagnostic>| {
        messages
            .iter()
            .map(|message| message.worded(advice))
            .collect::<Vec<String>>()
    };
    let listed = |what: &str, names: Vec<String>| {
        (!names.is_empty()).then(|| {
            format!(
                "{what} ({}): {}",
                names.len(),
                names[..names.len().min(30)].join(", ")
            )
        })
    };
    if choices.purpose == Purpose::UpdateForces {
        let update = schedule::update_forces(&existing, table, &choices.mapping, choices.options)
            .map_err(texts)?;
        let kept = update
            .kept_cases
            .into_iter()
            .map(|(panel, case)| format!("{case} of {panel}"))
            .collect();
        let notes = [
            listed("Not in the project, so not used", update.unknown),
            listed("Not in the schedule, so unchanged", update.untouched),
            listed("Cases that keep their old loads", kept),
        ];
        let [replaced, added] = [update.replaced_cases, update.added_cases]
            .map(|cases| theme::count(cases, "load case"));
        let outcome = format!(
            "{}: {replaced} replaced, {added} added.",
            theme::count(update.matched.len(), "panel")
        );
        return Ok(Plan {
            panels: update.panels,
            first_new: 0,
            units: None,
            outcome,
            warnings: notes
                .into_iter()
                .flatten()
                .chain(texts(update.warnings))
                .collect(),
        });
    }
    let import = schedule::read(table, &choices.mapping, choices.options).map_err(texts)?;
    let mut panels = if choices.purpose == Purpose::Add {
        existing
    } else {
        Vec::new()
    };
    if panels.len() + import.panels.len() > MAX_PANELS {
        return Err(vec![format!("A project can hold {MAX_PANELS} panels.")]);
    }
    let taken: HashSet<&str> = panels.iter().map(|panel| panel.name.as_str()).collect();
    let clashes = import
        .panels
        .iter()
        .map(|panel| panel.name.clone())
        .filter(|name| taken.contains(name.as_str()))
        .collect();
    let warnings = listed("Already in the project, and would be there twice", clashes)
        .into_iter()
        .chain(texts(import.warnings))
        .collect();
    let cases = import.panels.iter().map(|panel| panel.cases.len()).sum();
    let (first_new, outcome) = (
        panels.len(),
        format!(
            "{} with {}.",
            theme::count(import.panels.len(), "panel"),
            theme::count(cases, "load case")
        ),
    );
    panels.extend(import.panels.into_iter().map(Arc::new));
    Ok(Plan {
        panels,
        first_new,
        units: (first_new == 0).then_some(import.units),
        outcome,
        warnings,
    })
}

impl Dialog for ImportSchedule {
    fn title(&self) -> &str {
        &self.title
    }

    fn width(&self) -> f32 {
        940.0
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        let before = self.choices.clone();
        self.options(ui);
        theme::card(ui).show(ui, |ui| self.preview(ui));
        if self.choices != before {
            (self.job, self.planned) = (None, None);
        }
        let job = self.job.get_or_insert_with(|| {
            let (tables, choices, existing) = (
                self.tables.clone(),
                self.choices.clone(),
                app.document.project().panels.clone(),
            );
            Job::spawn(&app.ctx, move || {
                plan(&tables[choices.sheet], &choices, existing)
            })
        });
        if let Some(ended) = job.finished() {
            self.planned = Some(ended.unwrap_or_else(|crash| Err(vec![crash.to_string()])));
        }
        ScrollArea::vertical()
            .id_salt("findings")
            .auto_shrink(false)
            .max_height(130.0)
            .min_scrolled_height(130.0)
            .show(ui, |ui| match &self.planned {
                None => _ = ui.spinner(),
                Some(Err(errors)) => {
                    ui.label(theme::bold(format!(
                        "{} to put right first",
                        theme::count(errors.len(), "error")
                    )));
                    errors.iter().for_each(|error| theme::error(ui, error));
                }
                Some(Ok(plan)) => {
                    ui.label(theme::bold(&plan.outcome));
                    plan.warnings
                        .iter()
                        .for_each(|warning| theme::warning(ui, warning));
                }
            });
        buttons(ui, "Cancel", |ui| {
            let clicked = primary(ui, "Import", matches!(self.planned, Some(Ok(_)))).clicked();
            let Some(Ok(plan)) = self.planned.take_if(|_| clicked) else {
                return Flow::Stay;
            };
            let place = if self.choices.purpose == Purpose::UpdateForces {
                app.document.current()
            } else {
                plan.first_new
            };
            let afresh = self.choices.purpose == Purpose::Replace && app.document.is_untouched();
            app.document.edit_and_select(place, |project| {
                project.panels = plan.panels;
                if afresh {
                    project.details = Details::default();
                }
            });
            if let Some(units) = plan.units.filter(|_| afresh) {
                app.document.set_units(units);
            }
            app.panel_replaced(true);
            app.notice = format!("Imported {}", plan.outcome);
            Flow::Close
        })
    }
}

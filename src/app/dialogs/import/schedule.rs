//! Importing a schedule: a preview, what its columns mean, and what would change.

use std::sync::Arc;

use eframe::egui::{Context, Grid, Label, ScrollArea, Ui};

use super::{ImportModel, Purpose, UNITS, advice, beside, findings, listed};
use crate::app::dialogs::{Dialog, Flow, buttons, primary};
use crate::app::job::Job;
use crate::app::{App, form, theme};
use crate::diagnostic::Diagnostic;
use crate::files::frame_model::Outcome;
use crate::files::schedule::{self, Column, Mapping, Options, Table};
use crate::memo::{ByAddress, Memo};
use crate::model::{InputWarning, Panel, Project};
use crate::units::{DecimalMark, UnitSystem, counted};

const PREVIEW_ROWS: usize = 6;
const COLUMN_WIDTH: f32 = 116.0;

#[derive(Clone, PartialEq)]
struct Choices {
    sheet: usize,
    mapping: Mapping,
    options: Options,
    purpose: Purpose,
}

type Planned = Result<Outcome, Vec<Diagnostic>>;

/// The window to wake, the file's name and sheets, the choices and the open project.
type Request = (Context, String, ByAddress<Vec<Table>>, Choices, Project);

pub struct ImportSchedule {
    file: String,
    title: String,
    tables: Arc<Vec<Table>>,
    choices: Choices,
    /// The job gives the units that the schedule is written in too.
    job: Memo<Request, Job<(Planned, UnitSystem)>>,
    planned: Option<(Planned, UnitSystem)>,
}

impl ImportSchedule {
    pub fn new(app: &App, file: String, tables: Arc<Vec<Table>>) -> Self {
        let mappings: Vec<Mapping> = tables.iter().map(Mapping::detect).collect();
        let any_known = || {
            mappings
                .iter()
                .position(|mapping| mapping.columns.iter().any(Option::is_some))
        };
        // Hidden sheets come last, and may be out of date.
        let sheet = (mappings.iter().zip(tables.iter()))
            .position(|(mapping, table)| mapping.describes_panels() && !table.is_hidden)
            .or_else(any_known)
            .unwrap_or(0);
        let mapping = mappings.into_iter().nth(sheet).unwrap_or_default();
        let forces_only = !mapping.describes_panels() && mapping.header_row.is_some();
        let purpose = if forces_only {
            Purpose::UpdateByName
        } else {
            Purpose::for_panels(app)
        };
        Self {
            title: format!("Import {file}"),
            file,
            tables,
            choices: Choices {
                sheet,
                mapping,
                options: Options::default(),
                purpose,
            },
            job: Memo::default(),
            planned: None,
        }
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
            let purposes = [Purpose::Add, Purpose::Replace, Purpose::UpdateByName, Purpose::UpdateByMember].map(Purpose::entry);
            form::choice(ui, "Action", 270.0, purpose, &purposes).on_hover_text("Whichever you choose is one undo step.");
            ui.label("Numbers with no unit");
            form::choice(ui, "Units", 200.0, &mut options.units, &UNITS).on_hover_text("For numbers with no unit in their cell or their header. Panel sizes are in ft or m.");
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
                let label = |table: &Table| table.name.clone() + if table.is_hidden { " (hidden)" } else { "" };
                let sheets: Vec<(usize, String)> = self.tables.iter().map(label).enumerate().collect();
                if form::choice(ui, "Sheet", 200.0, sheet, &sheets).on_hover_text("One sheet is imported at a time.").changed() {
                    *mapping = Mapping::detect(&self.tables[*sheet]);
                }
            }
            ui.end_row();
        });
    }

    fn preview(&mut self, ui: &mut Ui) {
        let (table, mapping) = (&self.tables[self.choices.sheet], &mut self.choices.mapping);
        // None is a column that nothing has been said of.
        let columns = Column::all().map(|column| (Some(Some(column)), column.to_string()));
        let mut meanings = vec![(Some(None), "(leave out)".to_owned())];
        meanings.extend(columns);
        let labels: Vec<String> = (0..mapping.columns.len())
            .map(|column| mapping.label(table, column))
            .collect();
        let rows = |ui: &mut Ui| {
            ui.weak("Row");
            for (label, meaning) in labels.iter().zip(&mapping.columns) {
                let text = match meaning {
                    Some(_) => theme::bold(label),
                    None => theme::bold(format!("? {label}")).color(ui.visuals().warn_fg_color),
                };
                ui.add(Label::new(text).truncate());
            }
            ui.end_row();
            ui.weak("is");
            for (place, label) in labels.iter().enumerate() {
                let left_out = mapping.left_out.contains(&place).then_some(None);
                let mut meaning = mapping.columns[place].map(Some).or(left_out);
                let name = format!("Meaning of {label}");
                let list = ui.push_id(place, |ui| {
                    form::choice(ui, &name, COLUMN_WIDTH, &mut meaning, &meanings)
                        .on_hover_text("What this column holds.")
                });
                if list.inner.changed() {
                    mapping.assign(place, meaning.flatten());
                }
            }
            ui.end_row();
            let units_row = mapping.units_row.and_then(|row| table.rows.get(row));
            let first_rows = mapping.data_rows(table).iter().take(PREVIEW_ROWS);
            for row in units_row.into_iter().chain(first_rows) {
                ui.weak(row.number.to_string());
                for column in 0..labels.len() {
                    let text = row.cell(column).map(|cell| cell.text().into_owned());
                    ui.add(Label::new(text.unwrap_or_default()).truncate());
                }
                ui.end_row();
            }
        };
        let grid = Grid::new("preview").striped(true).min_row_height(18.0);
        let area = ScrollArea::horizontal().auto_shrink([false, true]);
        area.show(ui, |ui| grid.max_col_width(COLUMN_WIDTH).show(ui, rows));
        let count = counted(mapping.data_rows(table).len(), "row");
        ui.label(theme::aside(format!("{count} in all.")));
    }
}

fn plan(
    file: &str,
    tables: &[Table],
    choices: &Choices,
    existing: &[Arc<Panel>],
    units: &mut UnitSystem,
) -> Planned {
    let table = &tables[choices.sheet];
    let of_file = |warnings: Vec<Diagnostic>, of_forces| {
        warnings
            .iter()
            .chain(&schedule::unread_sheets(tables, table))
            .map(|warning| InputWarning::new(file, warning.worded(advice), of_forces))
            .collect()
    };
    if choices.purpose == Purpose::UpdateByName {
        let update = schedule::update_forces(existing, table, &choices.mapping, choices.options)?;
        let notes = [
            listed("Not in the project, so not used", update.unknown),
            listed("Not in the schedule, so unchanged", update.untouched),
            listed("Cases that keep their old loads", update.kept_cases),
        ];
        let [replaced, added] =
            [update.replaced_cases, update.added_cases].map(|cases| counted(cases, "load case"));
        return Ok(Outcome {
            panels: update.panels,
            headline: format!(
                "{}: {replaced} replaced, {added} added.",
                counted(update.matched.len(), "panel")
            ),
            changes: notes.into_iter().flatten().collect(),
            warnings: of_file(update.warnings, true),
            ..Outcome::default()
        });
    }
    let import = schedule::read(table, &choices.mapping, choices.options)?;
    let cases = import.panels.iter().map(|panel| panel.cases.len()).sum();
    *units = import.units;
    let outcome = Outcome {
        headline: format!(
            "{} with {}.",
            counted(import.panels.len(), "panel"),
            counted(cases, "load case")
        ),
        panels: import.panels,
        warnings: of_file(import.warnings, false),
        ..Outcome::default()
    };
    let is_added = choices.purpose == Purpose::Add;
    beside(if is_added { existing } else { &[] }, outcome)
}

impl Dialog for ImportSchedule {
    fn title(&self) -> &str {
        &self.title
    }

    fn width(&self) -> f32 {
        940.0
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        self.options(ui);
        theme::card(ui).show(ui, |ui| self.preview(ui));
        if self.choices.purpose == Purpose::UpdateByMember {
            let (file, tables) = (self.file.clone(), self.tables.clone());
            app.ask(ImportModel::of_tables(app, file, tables));
            return Flow::Close;
        }
        let (file, tables) = (self.file.clone(), ByAddress(self.tables.clone()));
        let (choices, project) = (self.choices.clone(), app.document.project().clone());
        let request = (app.ctx.clone(), file, tables, choices, project);
        self.planned.take_if(|_| self.job.peek(&request).is_none());
        let job = self.job.get(request, |request| {
            let (ctx, file, tables, choices, project) = request.clone();
            Job::spawn(&ctx, move || {
                let mut units = project.units;
                let planned = plan(&file, &tables.0, &choices, &project.panels, &mut units);
                (planned, units)
            })
        });
        if let Some(ended) = job.finished() {
            self.planned = Some(ended.unwrap_or_else(|crash| {
                (Err(vec![Diagnostic::error(crash)]), app.document.units())
            }));
        }
        let planned = self.planned.as_ref().map(|(planned, _)| planned);
        findings(ui, &self.file, 130.0, planned, |ui| job.show_progress(ui));
        buttons(ui, "Cancel", |ui| {
            let clicked = primary(ui, "Import", matches!(self.planned, Some((Ok(_), _)))).clicked();
            let Some((Ok(outcome), units)) = self.planned.take_if(|_| clicked) else {
                return Flow::Stay;
            };
            app.apply_import(self.choices.purpose, outcome, units);
            Flow::Close
        })
    }
}

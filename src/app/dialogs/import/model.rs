//! Importing a model's panels, or a run's forces: the cases, the sign, and what would change.

use std::collections::BTreeSet;
use std::sync::Arc;

use eframe::egui::{Checkbox, Context, Grid, ScrollArea, TextEdit, Ui};

use super::{Purpose, UNITS, beside, findings, member_labels};
use crate::app::dialogs::{Dialog, Flow, buttons, primary};
use crate::app::job::Job;
use crate::app::{App, form, theme};
use crate::diagnostic::Diagnostic;
use crate::files::excerpt;
use crate::files::frame_model::{self, Choices, Export, ForceLayout, Nature, Plan, Pointed};
use crate::files::schedule::{Mapping, Options, Table};
use crate::memo::{ByAddress, Memo};
use crate::model::{Code, Crossing, Pairing, Project};
use crate::progress::Progress;
use crate::units::UnitSystem;

const LIST_WIDTH: f32 = 290.0;

#[derive(Clone, PartialEq)]
enum Source {
    Export(ByAddress<Export>),
    Tables(ByAddress<Vec<Table>>),
}

#[derive(Clone, PartialEq)]
struct Settings {
    purpose: Purpose,
    choices: Choices,
    /// The units for a table whose forces state none.
    units: Option<UnitSystem>,
    /// The member, case and force columns of a table in no known layout.
    pointing: Option<[Option<usize>; 3]>,
}

type Planned = (Option<Arc<Export>>, Plan);

pub struct ImportModel {
    title: String,
    source: Source,
    settings: Settings,
    job: Memo<(Context, Source, Settings, Project), Job<Planned>>,
    /// The last plan, which stays on show while the next is worked out.
    planned: Option<Planned>,
    is_current: bool,
    /// The names that have needed a rename. Each keeps its field once it is filled in.
    unknown_names: BTreeSet<String>,
}

impl ImportModel {
    pub fn of_export(app: &App, file: String, export: Export) -> Self {
        let is_new_run =
            !export.cases().is_empty() && member_labels(app.document.project()).next().is_some();
        let purpose = if is_new_run || !export.has_members() {
            Purpose::UpdateByMember
        } else {
            Purpose::for_panels(app)
        };
        Self::new(
            app,
            file,
            Source::Export(ByAddress(Arc::new(export))),
            purpose,
            None,
        )
    }

    pub fn of_tables(app: &App, file: String, tables: Arc<Vec<Table>>) -> Self {
        let is_known = tables
            .iter()
            .any(|table| ForceLayout::detect(table).is_some());
        Self::new(
            app,
            file,
            Source::Tables(ByAddress(tables)),
            Purpose::UpdateByMember,
            (!is_known).then_some([None; 3]),
        )
    }

    fn new(
        app: &App,
        file: String,
        source: Source,
        purpose: Purpose,
        pointing: Option<[Option<usize>; 3]>,
    ) -> Self {
        let project = app.document.project();
        let choices = Choices {
            code: app
                .document
                .panel()
                .and_then(|panel| panel.design.code)
                .filter(|_| !app.document.is_untouched()),
            cases: project.imports.ticks(&project.panels),
            pairing: Pairing::of(&project.panels),
            file,
            ..Choices::default()
        };
        Self {
            title: format!("Import {}", choices.file),
            source,
            settings: Settings {
                purpose,
                choices,
                units: None,
                pointing,
            },
            job: Memo::default(),
            planned: None,
            is_current: false,
            unknown_names: BTreeSet::new(),
        }
    }

    fn options(&mut self, ui: &mut Ui) {
        let Settings {
            purpose,
            choices,
            units,
            pointing,
        } = &mut self.settings;
        let export = self
            .planned
            .as_ref()
            .and_then(|(export, _)| export.as_deref());
        if matches!(&self.source, Source::Export(export) if export.0.has_members()) {
            row(
                ui,
                "Action",
                "Whichever you choose is one undo step.",
                purpose,
                &[Purpose::Add, Purpose::Replace, Purpose::UpdateByMember].map(Purpose::entry),
            );
        }
        if *purpose != Purpose::UpdateByMember {
            row(
                ui,
                "Crossings",
                "A model does not say how they are built. Each panel's can be changed later.",
                &mut choices.crossing,
                &Crossing::ALL.map(|crossing| (Some(crossing), crossing.wording().label)),
            );
            let codes = Code::ALL.iter().map(|code| (Some(*code), code.label()));
            row(
                ui,
                "Design code",
                "The cases must be combined to suit it.",
                &mut choices.code,
                &[(None, "none: buckling only")]
                    .into_iter()
                    .chain(codes)
                    .collect::<Vec<_>>(),
            );
        }
        if let (Some(columns), Source::Tables(tables)) = (pointing.as_mut(), &self.source) {
            let headers = headers(&tables.0[0]);
            for (label, column) in ["Member column", "Case column", "Force column"]
                .into_iter()
                .zip(columns)
            {
                row(
                    ui,
                    label,
                    "This table is in no layout that xbrace knows.",
                    column,
                    &headers,
                );
            }
        }
        if matches!(self.source, Source::Tables(_)) && (export.is_none() || units.is_some()) {
            row(
                ui,
                "Forces with no unit",
                "For a force column whose header gives none.",
                units,
                &UNITS,
            );
        }
        let usual = export
            .and_then(Export::is_compression_positive)
            .filter(|_| pointing.is_none());
        if usual.is_some() || pointing.is_some() {
            let mut sign = choices.compression_positive.or(usual);
            row(
                ui,
                "A positive force is",
                "Check it against the row that is quoted below.",
                &mut sign,
                &[(Some(false), "tension"), (Some(true), "compression")],
            );
            choices.compression_positive = sign.filter(|_| sign != usual);
        }
        let ticked = self.planned.iter().flat_map(|(_, plan)| &plan.ticked);
        if export.is_some_and(|export| {
            export
                .cases()
                .iter()
                .zip(ticked)
                .any(|(case, ticked)| *ticked && case.nature != Nature::Simultaneous)
        }) {
            let pairings = [
                (
                    Some(Pairing::Opposed),
                    "one's minimum with the other's maximum",
                ),
                (Some(Pairing::Worst), "both minima together too (safe side)"),
            ];
            row(
                ui,
                "Pair envelopes as",
                "An envelope's or a spectrum's forces are not simultaneous. Under a lateral load one diagonal is in tension while the other is in compression. The sheet prints this choice.",
                &mut choices.pairing,
                &pairings,
            );
        }
        for name in self
            .unknown_names
            .iter()
            .filter(|_| *purpose != Purpose::UpdateByMember)
        {
            let label = ui.label(format!("{} is", excerpt(name, 18)));
            let field = TextEdit::singleline(choices.renames.entry(name.clone()).or_default())
                .hint_text("a section or a grade")
                .desired_width(LIST_WIDTH - 8.0);
            ui.add(field).labelled_by(label.id).on_hover_text(name);
            ui.end_row();
        }
        if *purpose == Purpose::UpdateByMember {
            ui.label("Earlier runs");
            ui.checkbox(&mut choices.keeps_old_cases, "Keep the cases that this one lacks").on_hover_text("Tick it if this is only part of a run. Cases that were typed or edited in xbrace are always kept.");
            ui.end_row();
        }
    }

    fn cases(&mut self, ui: &mut Ui) {
        let Some((Some(export), plan)) = &self.planned else {
            return;
        };
        let (cases, chosen) = (export.cases(), &mut self.settings.choices.cases);
        if cases.is_empty() {
            ui.weak("It has no forces. Import its panels, and then import or paste the program's table of member forces.");
            return;
        }
        ui.horizontal(|ui| {
            ui.label(theme::bold("Cases to check"));
            if ui.small_button("None").clicked() {
                chosen.extend(cases.iter().map(|case| (case.name.clone(), false)));
            }
            if ui.small_button("Combinations").clicked() {
                chosen.clear();
            }
        });
        let area = ScrollArea::vertical()
            .id_salt("cases")
            .max_height(150.0)
            .min_scrolled_height(150.0)
            .auto_shrink(false);
        area.show_rows(ui, theme::ROW_HEIGHT, cases.len(), |ui, places| {
            for place in places {
                let (case, counts) = (&cases[place], cases[place].nature != Nature::Mode);
                let mut is_ticked = counts
                    && chosen
                        .get(&case.name)
                        .copied()
                        .unwrap_or(plan.ticked[place]);
                ui.horizontal(|ui| {
                    if ui
                        .add_enabled(
                            counts,
                            Checkbox::new(&mut is_ticked, excerpt(&case.name, 36)),
                        )
                        .changed()
                    {
                        chosen.insert(case.name.clone(), is_ticked);
                    }
                    ui.weak(case.kind().unwrap_or_default());
                });
            }
        });
    }
}

fn row<T: Copy + PartialEq>(
    ui: &mut Ui,
    label: &str,
    help: &str,
    value: &mut T,
    options: &[(T, impl AsRef<str>)],
) {
    ui.label(label);
    form::choice(ui, label, LIST_WIDTH, value, options).on_hover_text(help);
    ui.end_row();
}

/// Each column by its header, and its first value.
fn headers(table: &Table) -> Vec<(Option<usize>, String)> {
    let mapping = Mapping {
        header_row: Pointed::likely_header(table),
        ..Mapping::default()
    };
    let sample = |at: usize| {
        mapping
            .data_rows(table)
            .iter()
            .take(3)
            .find_map(|row| row.cell(at))
            .map(|cell| excerpt(&cell.text(), 16))
            .unwrap_or_default()
    };
    (0..table.width())
        .map(|at| {
            (
                Some(at),
                format!("{}: {}", mapping.label(table, at), sample(at)),
            )
        })
        .collect()
}

fn export(source: Source, settings: &Settings) -> Result<Arc<Export>, Diagnostic> {
    let tables = match source {
        Source::Export(export) => return Ok(export.0),
        Source::Tables(tables) => tables.0,
    };
    let pointed =
        match (settings.pointing, settings.choices.compression_positive) {
            (None, _) => None,
            (Some([Some(member), Some(case), Some(force)]), Some(_)) => Some(Pointed {
                sheet: 0,
                header_row: Pointed::likely_header(&tables[0]),
                columns: [member, case, force],
            }),
            _ => return Err(
                "Choose the member, case and force columns above, and what a positive force is."
                    .into(),
            ),
        };
    Export::from_tables(
        &tables,
        pointed,
        Options {
            units: settings.units,
            ..Options::default()
        },
    )
    .map(|export| Arc::new(export.with_storey_labels(&tables)))
}

fn refused(error: Diagnostic) -> Planned {
    (
        None,
        Plan {
            evidence: None,
            ticked: Vec::new(),
            unknown_names: Vec::new(),
            outcome: Err(vec![error]),
        },
    )
}

fn plan(source: Source, settings: &Settings, project: &Project, progress: &Progress) -> Planned {
    let export = match export(source, settings) {
        Ok(export) => export,
        Err(error) => return refused(error),
    };
    let mut plan = match settings.purpose {
        Purpose::Add | Purpose::Replace => frame_model::import(&export, &settings.choices),
        _ => frame_model::update(project, &export, &settings.choices, progress),
    };
    if settings.purpose == Purpose::Add {
        plan.outcome = plan
            .outcome
            .and_then(|outcome| beside(&project.panels, outcome));
    }
    (Some(export), plan)
}

impl Dialog for ImportModel {
    fn title(&self) -> &str {
        &self.title
    }

    fn width(&self) -> f32 {
        900.0
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) -> Flow {
        ui.horizontal_top(|ui| {
            Grid::new("model options")
                .spacing([10.0, 6.0])
                .show(ui, |ui| self.options(ui));
            ui.add_space(16.0);
            ui.vertical(|ui| self.cases(ui));
        });
        let project = app.document.project().clone();
        let request = (
            app.ctx.clone(),
            self.source.clone(),
            self.settings.clone(),
            project,
        );
        self.is_current &= self.job.peek(&request).is_some();
        let job = self.job.get(request, |request| {
            let (ctx, source, settings, project) = request.clone();
            Job::watched(&ctx, move |progress| {
                plan(source, &settings, &project, progress)
            })
        });
        if let Some(ended) = job.finished() {
            let planned = ended.unwrap_or_else(|crash| refused(Diagnostic::error(crash)));
            self.unknown_names
                .extend(planned.1.unknown_names.iter().take(8).cloned());
            (self.planned, self.is_current) = (Some(planned), true);
        }
        let plan = self.planned.as_ref().map(|(_, plan)| plan);
        if let Some(evidence) = plan.and_then(|plan| plan.evidence.as_ref()) {
            theme::card(ui).show(ui, |ui| {
                ui.take_available_width();
                ui.label(evidence);
            });
        }
        let outcome = plan.map(|plan| &plan.outcome).filter(|_| self.is_current);
        findings(ui, &self.settings.choices.file, 190.0, outcome, |ui| {
            job.show_progress(ui)
        });
        let is_ready = matches!(outcome, Some(Ok(_)));
        buttons(ui, "Cancel", |ui| {
            let verb = if self.settings.purpose == Purpose::UpdateByMember {
                "Update"
            } else {
                "Import"
            };
            let clicked = primary(ui, verb, is_ready).clicked();
            let Some((
                Some(export),
                Plan {
                    outcome: Ok(outcome),
                    ..
                },
            )) = self.planned.take_if(|_| clicked)
            else {
                return Flow::Stay;
            };
            app.apply_import(self.settings.purpose, outcome, export.units());
            Flow::Close
        })
    }
}

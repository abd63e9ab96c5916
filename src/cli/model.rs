//! Panels and forces from an analysis program's export.

use std::collections::BTreeMap;
use std::path::Path;

use super::Refusal;
use super::arguments::Source;
use super::input::{advice, importable, options, read};
use super::output::tell;
use crate::diagnostic::Severity;
use crate::files::frame_model::{self, Choices, Export, Nature, Outcome, Plan, Pointed};
use crate::files::schedule::{Mapping, Table};
use crate::files::{Importable, excerpt, file_name, quoted};
use crate::model::{Pairing, Project};
use crate::progress::Progress;

pub fn import(source: &Source, export: &Export) -> Result<Project, Refusal> {
    let path = &source.file;
    let choices = match source.model.forces {
        None => choices(source, path, export, BTreeMap::new())?,
        // Its own forces are about to be replaced.
        Some(_) => Choices {
            cases: export
                .cases()
                .iter()
                .map(|case| (case.name.clone(), false))
                .collect(),
            ..common_choices(source, path)
        },
    };
    let mut plan = frame_model::import(export, &choices);
    plan.evidence = plan.evidence.filter(|_| source.model.forces.is_none());
    let outcome = outcome(path, export, plan)?;
    let mut project = Project {
        units: export.units(),
        panels: outcome.panels,
        ..Project::default()
    };
    project.imports.add(outcome.warnings);
    project.imports.cases_left_out = source
        .model
        .forces
        .as_ref()
        .map_or(outcome.cases_left_out, |_| Vec::new());
    Ok(project)
}

pub fn update(project: &mut Project, source: &Source, path: &Path) -> Result<(), Refusal> {
    let export = match importable(path, &read(path)?)? {
        Importable::Model(_) if source.model.force_columns.is_some() => {
            return Err(Refusal::new(
                path,
                "it is a model's own export, whose columns are known: leave out --force-columns",
            ));
        }
        Importable::Model(export) => *export,
        Importable::Tables(tables) => {
            let pointed = source
                .model
                .force_columns
                .as_deref()
                .map(|names| pointed(&tables[0], names))
                .transpose()
                .map_err(|cause| Refusal::new(path, cause))?;
            Export::from_tables(&tables, pointed, options(source))
                .map_err(|error| Refusal::new(path, error.worded(advice)))?
                .with_storey_labels(&tables)
        }
    };
    let mut choices = choices(
        source,
        path,
        &export,
        project.imports.ticks(&project.panels),
    )?;
    choices.pairing = choices.pairing.or(Pairing::of(&project.panels));
    let plan = frame_model::update(project, &export, &choices, &Progress::default());
    let outcome = outcome(path, &export, plan)?;
    project.panels = outcome.panels;
    project.imports.renew_forces(outcome.warnings);
    project.imports.cases_left_out = outcome.cases_left_out;
    Ok(())
}

fn pointed(table: &Table, names: &str) -> Result<Pointed, String> {
    let header_row = Pointed::likely_header(table);
    let mapping = Mapping {
        header_row,
        ..Mapping::default()
    };
    let columns: Vec<usize> = names
        .split(',')
        .map(|name| mapping.column_headed(table, name.trim()))
        .collect::<Result<_, _>>()?;
    let columns = columns.try_into().map_err(
        |_| "--force-columns needs three names: the member's, the case's and the force's",
    )?;
    Ok(Pointed {
        sheet: 0,
        header_row,
        columns,
    })
}

fn common_choices(source: &Source, path: &Path) -> Choices {
    let model = &source.model;
    Choices {
        file: file_name(path),
        crossing: source.crossing,
        pairing: model.envelopes,
        compression_positive: model.positive,
        renames: model.rename.iter().cloned().collect(),
        keeps_old_cases: model.keep_cases,
        ..Choices::default()
    }
}

/// `ticks` stand unless cases are named.
fn choices(
    source: &Source,
    path: &Path,
    export: &Export,
    ticks: BTreeMap<String, bool>,
) -> Result<Choices, Refusal> {
    let (named, cases) = (&source.model.case, export.cases());
    for name in named {
        match cases.iter().find(|case| case.name == *name) {
            Some(case) if case.nature == Nature::Mode => {
                return Err(Refusal::new(
                    path,
                    format!(
                        "{} is a mode shape, whose forces have no size",
                        quoted(name)
                    ),
                ));
            }
            Some(_) => {}
            None => {
                let all: Vec<String> = cases.iter().map(|case| quoted(&case.name)).collect();
                return Err(Refusal::new(
                    path,
                    format!(
                        "it has no case {}, only {}",
                        quoted(name),
                        excerpt(&all.join(", "), 2000)
                    ),
                ));
            }
        }
    }
    let cases = if named.is_empty() {
        ticks
    } else {
        cases
            .iter()
            .map(|case| (case.name.clone(), named.contains(&case.name)))
            .collect()
    };
    Ok(Choices {
        cases,
        ..common_choices(source, path)
    })
}

/// Says how the file was read, and what changes.
fn outcome(path: &Path, export: &Export, plan: Plan) -> Result<Outcome, Refusal> {
    let note = |kind, message: &str| tell(kind, &format!("{}: {message}", path.display()));
    let outcome = plan
        .outcome
        .map_err(|errors| Refusal::all(path, errors.iter().map(|error| error.worded(advice))))?;
    if let Some(evidence) = &plan.evidence {
        note("note", evidence);
        for (is_ticked, what) in [(true, "Cases checked"), (false, "Cases left out")] {
            let cases = export
                .cases()
                .iter()
                .zip(&plan.ticked)
                .filter(|(_, ticked)| **ticked == is_ticked);
            let names: Vec<String> = cases
                .map(|(case, _)| {
                    format!(
                        "{}{}",
                        excerpt(&case.name, 60),
                        case.kind()
                            .map(|kind| format!(" ({kind})"))
                            .unwrap_or_default()
                    )
                })
                .collect();
            if !names.is_empty() {
                note("note", &format!("{what}: {}.", names.join(", ")));
            }
        }
    }
    note("note", &outcome.headline);
    for change in &outcome.changes {
        note(
            if change.severity == Severity::Error {
                "warning"
            } else {
                "note"
            },
            &excerpt(&change.message, 2000),
        );
    }
    Ok(outcome)
}

//! Panels and forces from an analysis program's export.

use std::collections::BTreeMap;
use std::path::Path;

use super::arguments::Source;
use super::input::{advice, importable, options, read};
use super::output::tell;
use super::{OfFile, Refusal, refuse};
use crate::diagnostic::Severity;
use crate::files::frame_model::{self, Case, Choices, Export, Nature, Outcome, Plan, Pointed};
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
            cases: only(&[], export),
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
    if source.model.forces.is_none() {
        project.imports.cases_left_out = outcome.cases_left_out;
    }
    Ok(project)
}

pub fn update(project: &mut Project, source: &Source, path: &Path) -> Result<(), Refusal> {
    let export = match importable(path, &read(path)?)? {
        Importable::Model(_) if source.model.force_columns.is_some() => {
            return refuse(
                path,
                "it is a model's own export, whose columns are known: leave out --force-columns",
            );
        }
        Importable::Model(export) => *export,
        Importable::Tables(tables) => {
            let names = source.model.force_columns.as_deref();
            let pointed = names.map(|names| pointed(&tables[0], names));
            Export::from_tables(&tables, pointed.transpose().of_file(path)?, options(source))
                .or_else(|error| refuse(path, error.worded(advice)))?
                .with_storey_labels(&tables)
        }
    };
    let ticks = project.imports.ticks(&project.panels);
    let mut choices = choices(source, path, &export, ticks)?;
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
    let mapping = Mapping::unmapped(header_row);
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
        let shown = quoted(name);
        let Some(case) = cases.iter().find(|case| case.name == *name) else {
            let all: Vec<String> = cases.iter().map(|case| quoted(&case.name)).collect();
            let all = excerpt(&all.join(", "), 2000);
            return refuse(path, format!("it has no case {shown}, only {all}"));
        };
        if case.nature == Nature::Mode {
            let cause = format!("{shown} is a mode shape, whose forces have no size");
            return refuse(path, cause);
        }
    }
    Ok(Choices {
        cases: match named[..] {
            [] => ticks,
            _ => only(named, export),
        },
        ..common_choices(source, path)
    })
}

/// Ticks the named cases, and unticks the others.
fn only(named: &[String], export: &Export) -> BTreeMap<String, bool> {
    let tick = |case: &Case| (case.name.clone(), named.contains(&case.name));
    export.cases().iter().map(tick).collect()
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
            let cases = export.cases().iter().zip(&plan.ticked);
            let cases = cases.filter(|(_, ticked)| **ticked == is_ticked);
            let names: Vec<String> = cases.map(|(case, _)| described(case)).collect();
            if !names.is_empty() {
                note("note", &format!("{what}: {}.", names.join(", ")));
            }
        }
    }
    note("note", &outcome.headline);
    for change in &outcome.changes {
        let kind = match change.severity {
            Severity::Error => "warning",
            _ => "note",
        };
        note(kind, &excerpt(&change.message, 2000));
    }
    Ok(outcome)
}

fn described(case: &Case) -> String {
    let kind = case.kind().map(|kind| format!(" ({kind})"));
    excerpt(&case.name, 60) + &kind.unwrap_or_default()
}

//! A project from the file named on the command line.

use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;

use super::Refusal;
use super::arguments::Source;
use super::output::tell;
use crate::analysis::upgrade::since_format_1;
use crate::diagnostic::{Diagnostic, Hint, Severity};
use crate::files::schedule::{self, Mapping, Options, Table};
use crate::files::{self, Opened, excerpt, quoted};
use crate::model::Project;

/// From a project file, a package or a schedule.
pub fn load(source: &Source) -> Result<Project, Refusal> {
    let bytes = read(source)?;
    if !files::holds_project(&source.file, &bytes) {
        return from_schedule(source, &bytes);
    }
    if source.compression_positive || source.decimal.is_some() || source.sheet.is_some() {
        let cause =
            "it is a project, and --compression-positive, --decimal and --sheet are for schedules";
        return Err(Refusal::new(&source.file, cause));
    }
    let opened = Opened::from_bytes(&bytes).map_err(|error| Refusal::new(&source.file, error))?;
    if let Some(warning) = opened.warning {
        tell("warning", &format!("{}: {warning}", source.file.display()));
    }
    if opened.is_format_1 {
        for line in since_format_1(&opened.project.panels) {
            tell(
                if line.severity == Severity::Remark {
                    "note"
                } else {
                    "warning"
                },
                &format!(
                    "{}: {}",
                    source.file.display(),
                    excerpt(&line.message, 1000)
                ),
            );
        }
    }
    Ok(Project {
        units: source.units.unwrap_or(opened.project.units),
        ..opened.project
    })
}

pub fn load_schedule(source: &Source) -> Result<Project, Refusal> {
    let bytes = read(source)?;
    if files::holds_project(&source.file, &bytes) {
        return Err(Refusal::new(
            &source.file,
            "it is not a schedule (CSV, TSV or xlsx)",
        ));
    }
    from_schedule(source, &bytes)
}

/// Lists every problem of the chosen panels, or of all. A saved project may hold some.
pub fn require_valid(
    path: &Path,
    project: &Project,
    chosen: Option<&[usize]>,
) -> Result<(), Refusal> {
    if project.panels.is_empty() {
        return Err(Refusal::new(path, "it has no panels"));
    }
    let causes: Vec<String> = (project.panels.par_iter().enumerate())
        .filter(|(index, _)| chosen.is_none_or(|chosen| chosen.contains(index)))
        .flat_map_iter(|(_, panel)| {
            let problems = panel.problems().into_iter();
            problems.map(|problem| format!("panel {}: {problem}", quoted(&panel.name)))
        })
        .collect();
    if causes.is_empty() {
        Ok(())
    } else {
        Err(Refusal::all(path, causes))
    }
}

fn read(source: &Source) -> Result<Vec<u8>, Refusal> {
    files::read_bytes(&source.file).map_err(|error| Refusal::new(&source.file, error))
}

fn from_schedule(source: &Source, bytes: &[u8]) -> Result<Project, Refusal> {
    let path = &source.file;
    let tables = Table::from_bytes(bytes).map_err(|error| Refusal::new(path, error))?;
    let table =
        sheet(&tables, source.sheet.as_deref()).map_err(|cause| Refusal::new(path, cause))?;
    let options = Options {
        units: source.units,
        compression_positive: source.compression_positive,
        decimal_mark: source.decimal.unwrap_or_default(),
    };
    let placed = |message: &Diagnostic| match tables.len() {
        1 => message.worded(advice),
        _ => format!("sheet {}: {}", quoted(&table.name), message.worded(advice)),
    };
    let import = schedule::read(table, &Mapping::detect(table), options)
        .map_err(|errors| Refusal::all(path, errors.iter().map(placed)))?;
    for warning in &import.warnings {
        tell(
            "warning",
            &format!("{}: {}", path.display(), placed(warning)),
        );
    }
    let mut project = Project {
        units: import.units,
        panels: import.panels.into_iter().map(Arc::new).collect(),
        ..Project::default()
    };
    project.identify();
    project.details.title = path
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into();
    Ok(project)
}

fn advice(hint: Hint) -> &'static str {
    match hint {
        Hint::Units => "choose the units of the import (--units)",
        Hint::DecimalMark => "choose the decimal mark (--decimal)",
    }
}

/// The sheet with this name, or else the only one that holds panels.
fn sheet<'a>(tables: &'a [Table], name: Option<&str>) -> Result<&'a Table, String> {
    let names = |tables: &[&Table]| {
        let names: Vec<String> = tables.iter().map(|table| quoted(&table.name)).collect();
        names.join(", ")
    };
    let all: Vec<&Table> = tables.iter().collect();
    if let Some(name) = name {
        let found = tables
            .iter()
            .find(|table| table.name.to_lowercase() == name.to_lowercase());
        return found.ok_or_else(|| match names(&all).as_str() {
            "“”" => "it is not a workbook, so it has no sheets".into(),
            names => format!(
                "there is no sheet {} with cells, only {names}",
                quoted(name)
            ),
        });
    }
    let mut schedules = all.clone();
    schedules.retain(|table| Mapping::detect(table).describes_panels());
    match schedules[..] {
        [] => all.first().copied().ok_or(files::Error::Empty.to_string()),
        [table] => Ok(table),
        _ => Err(format!(
            "the sheets {} all hold panels: choose one with --sheet",
            names(&schedules)
        )),
    }
}

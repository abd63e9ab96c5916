//! New loads for panels that exist: from a schedule of forces, or from pasted cells.

use std::collections::HashMap;
use std::sync::Arc;

use super::cases::{self, CaseRow};
use super::cells::Cells;
use super::column::{Column, Part};
use super::delimited;
use super::log::Log;
use super::mapping::Mapping;
use super::reader::{Options, Reader};
use super::rows::Group;
use super::table::{Cell, Table};
use crate::diagnostic::Diagnostic;
use crate::files::new_loads::{NewLoad, with_loads};
use crate::files::quoted;
use crate::model::{CaseField, Diagonal, Geometry, LoadCase, LoadType, Panel, Which};
use crate::sections::Section;
use crate::units::{DecimalMark, Kind, UnitSystem, parse};

/// What a schedule of forces does to a list of panels.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Update {
    /// The whole list, in its order. A panel that the schedule does not name is the same `Arc`.
    pub panels: Vec<Arc<Panel>>,
    /// The names of the panels that were given new loads.
    pub matched: Vec<String>,
    /// Names in the schedule that no panel has. Their rows were not used.
    pub unknown: Vec<String>,
    /// Panels that the schedule does not name.
    pub untouched: Vec<String>,
    /// The cases of matched panels that keep their old loads.
    pub kept_cases: Vec<String>,
    pub replaced_cases: usize,
    pub added_cases: usize,
    pub warnings: Vec<Diagnostic>,
}

/// Gives panels the loads in the rows that bear their names.
///
/// A row replaces the load of the case with its name, or with its position if it has no name, and
/// otherwise adds a case. No case is removed, and nothing but load cases is changed.
pub fn update_forces(
    panels: &[Arc<Panel>],
    table: &Table,
    mapping: &Mapping,
    options: Options,
) -> Result<Update, Vec<Diagnostic>> {
    let mut log = Log::default();
    let reader = Reader::new(table, mapping, options, &mut log);
    reader.require(&[Column::Panel], "“panel”", &mut log);
    cases::require_loads(&reader, &mut log);
    log.ask_about(Column::is_of_case);
    if !log.errors.is_empty() {
        return Err(log.errors);
    }
    note_unread_columns(&reader, &mut log);
    let mut by_name: HashMap<String, Vec<usize>> = HashMap::new();
    for (index, panel) in panels.iter().enumerate() {
        let key = panel.name.trim().to_lowercase();
        by_name.entry(key).or_default().push(index);
    }
    let mut update = Update {
        panels: panels.to_vec(),
        ..Update::default()
    };
    for Group { name, rows } in reader.groups(&mut log) {
        let mut cells = Cells::new(&reader, &rows);
        let loads = checked_cases(&mut cells);
        let namesakes = by_name.get(&name.to_lowercase());
        let mut found = namesakes.cloned().unwrap_or_default();
        if found.iter().any(|index| panels[*index].name.trim() == name) {
            found.retain(|index| panels[*index].name.trim() == name);
        }
        let shown = quoted(&name);
        let mut refuse = |cause: String| cells.refuse_in(Column::Panel, cause);
        match found[..] {
            [] => update.unknown.push(name),
            [index] if Arc::ptr_eq(&panels[index], &update.panels[index]) => {
                match with_loads(&panels[index], &loads, |_| false) {
                    Ok(loaded) => {
                        update.matched.push(loaded.panel.name.clone());
                        update.panels[index] = Arc::new(loaded.panel);
                        update.kept_cases.extend(loaded.kept);
                        update.replaced_cases += loaded.replaced;
                        update.added_cases += loads.len() - loaded.replaced;
                    }
                    Err(cause) => refuse(cause),
                }
            }
            [_] => refuse(format!("{shown} is spelt another way in an earlier row")),
            _ => refuse(format!("the project has more than one panel named {shown}")),
        }
        log.append(cells.log);
        log.say_no_unit_once_a_column();
        if log.is_full() {
            break;
        }
    }
    let same = std::iter::zip(panels, &update.panels).filter(|(old, new)| Arc::ptr_eq(old, new));
    update.untouched = same.map(|(old, _)| old.name.clone()).collect();
    update.warnings = log.finish()?;
    Ok(update)
}

/// The rows' load cases, with the model's objections to their values logged.
fn checked_cases(cells: &mut Cells<'_>) -> Vec<CaseRow> {
    let loads = cases::read(cells, false);
    let any_diagonal = Diagonal::new(Section::typed(1.0, 1.0, 1.0, 0.0, 0.0));
    let mut panel = Panel::new("", Geometry::rectangle(1.0, 1.0), any_diagonal);
    panel.cases = cases::new_cases(&loads);
    cells.report(panel.problems());
    loads
}

fn note_unread_columns(reader: &Reader<'_>, log: &mut Log) {
    let unread = reader
        .columns()
        .filter(|c| !c.is_of_case() && *c != Column::Panel);
    let names: Vec<String> = unread.map(|column| format!("“{column}”")).collect();
    if !names.is_empty() {
        let cause = "only loads are updated, so these columns were not read";
        log.warn(format!("{cause}: {}", names.join(", ")));
    }
}

/// Load cases from cells pasted into the load case table, where bare numbers are in `units`.
///
/// With no header, the columns are force a and force b, with a name before them or not. The cells
/// land on the `present` cases from `first` on. A row that names no other case than the one it lands
/// on changes only what it gives.
pub fn paste_cases(
    text: &str,
    units: UnitSystem,
    present: &[LoadCase],
    first: usize,
) -> Result<Vec<LoadCase>, Vec<Diagnostic>> {
    let refusal = |error| vec![error];
    let tabbed = delimited::read(text, Some(b'\t')).map_err(refusal)?;
    let detected = Table::from_text(text).map(|table| (Mapping::detect(&table), table));
    let is_load = |column: &Column| {
        matches!(
            column,
            Column::Storey(CaseField::Shear) | Column::Diagonal(_, Part::Force)
        )
    };
    let (mapping, table) = match detected {
        Ok((mapping, table)) if mapping.columns.iter().flatten().any(is_load) => (mapping, table),
        _ => (headless(&tabbed).map_err(refusal)?, tabbed),
    };
    let options = Options {
        units: Some(units),
        ..Options::default()
    };
    let mut log = Log::default();
    let mut reader = Reader::new(&table, &mapping, options, &mut log);
    // As in a field: the engineer sees at once what was read.
    reader.notation.doubts_points = false;
    cases::require_loads(&reader, &mut log);
    if reader.groups(&mut log).len() > 1 {
        log.refuse("the cells are of several panels: import them to update the forces");
    }
    // There is no place here to show a warning, and a column must not be dropped unseen.
    for (at, column) in mapping.columns.iter().enumerate() {
        let is_read = column.is_some_and(|column| column.is_of_case() || column == Column::Panel);
        if !is_read && table.rows.iter().any(|row| row.cell(at).is_some()) {
            let cause = "it is not a column of load cases: copy the cells without it";
            log.refuse(Diagnostic::error(cause).at_cell(None, mapping.label(&table, at)));
        }
    }
    if !log.errors.is_empty() {
        return Err(log.errors);
    }
    let rows = table.rows_in_line(&mapping, &mut log);
    let mut cells = Cells::new(&reader, &rows);
    let loads = checked_cases(&mut cells);
    log.append(cells.log);
    let cases = loads.iter().zip(first..).map(|(row, place)| {
        let same = present
            .get(place)
            .filter(|old| row.name.as_ref().is_none_or(|name| *name == old.name));
        // Like any case added in the window, a new lateral one is reversible unless it says otherwise.
        let mut case = same.cloned().unwrap_or_else(|| {
            let mut new = row.new_case(place);
            new.reversible = new.kind.is_none_or(LoadType::acts_both_ways);
            new
        });
        row.apply_to(&mut case);
        case
    });
    log.finish().map(|_| cases.collect())
}

fn headless(table: &Table) -> Result<Mapping, Diagnostic> {
    let [a, b] = Which::BOTH.map(|which| Column::Diagonal(Some(which), Part::Force));
    let first_cells = table.rows.iter().map(|row| row.cell(0).map(Cell::text));
    let firsts: Vec<_> = first_cells.map(Option::unwrap_or_default).collect();
    let is_force = |text: &str| {
        let reads = |mark| parse(text, Kind::Force, Some(1.0), mark).is_ok();
        reads(DecimalMark::Point) || reads(DecimalMark::Comma)
    };
    let counts_up = firsts.len() > 1 && (1..).zip(&firsts).all(|(n, text)| *text == n.to_string());
    let begins_with_names = counts_up || !firsts.iter().any(|text| is_force(text));
    let columns = match table.width() {
        2 if !begins_with_names => vec![a, b],
        3 => vec![Column::Case, a, b],
        4 => vec![Column::Case, a, b, Column::Reversible],
        _ => {
            return Err(Diagnostic::error(
                "paste force a and force b, with a name before them or not, or copy a header too, such as “case” and “shear”",
            ));
        }
    };
    Ok(Mapping::of_columns(columns))
}

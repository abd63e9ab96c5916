//! Whole panels from a table.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;
use strum::IntoEnumIterator;

use super::cells::Cells;
use super::column::{Column, Part};
use crate::files::quoted;

use super::log::Log;
use super::mapping::Mapping;
use super::reader::{Group, Options, Reader};
use super::spelling::letters;
use super::table::Table;
use super::values::LoadFactor;
use super::{cases, diagonal};
use crate::diagnostic::{Diagnostic, Hint, Place};
use crate::model::{Design, DiagonalField, Field, Geometry, MAX_PANELS, Panel, Plane, Which};
use crate::units::UnitSystem;

/// Panels are read in batches of about this many rows, so that a hopeless file is given up early.
const BATCH_ROWS: usize = 1024;
const REQUIRED: [Field; 2] = [Field::Width, Field::Height];

#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// All valid.
    pub panels: Vec<Panel>,
    pub warnings: Vec<Diagnostic>,
    /// What the schedule seems to be written in, for display.
    pub units: UnitSystem,
}

/// Every panel, or every error.
pub fn read(table: &Table, mapping: &Mapping, options: Options) -> Result<Import, Vec<Diagnostic>> {
    let mut log = Log::default();
    let reader = Reader::new(table, mapping, options, &mut log);
    let before = log.errors.len();
    require_columns(&reader, &mut log);
    if log.errors.len() > before {
        return Err(log.errors);
    }
    let groups = reader.groups(&mut log);
    if let Some(group) = groups.get(MAX_PANELS) {
        let cause = format!("it goes past the limit of {MAX_PANELS} panels");
        return Err(vec![Diagnostic::error(cause).in_row(group.rows[0].number)]);
    }
    note_like_names(&reader, &groups, &mut log);
    let mut panels = Vec::with_capacity(groups.len());
    let mut rows = 0;
    let ends_batch = |group: &Group<'_>| {
        rows = rows % BATCH_ROWS + group.rows.len();
        rows >= BATCH_ROWS
    };
    for batch in groups.split_inclusive(ends_batch) {
        let read: Vec<(Panel, Log)> = batch
            .par_iter()
            .map(|group| panel(&reader, group))
            .collect();
        for (panel, panel_log) in read {
            panels.push(panel);
            log.append(panel_log);
        }
        say_no_unit_once_a_column(&mut log);
        if log.is_full() {
            break;
        }
    }
    Ok(Import {
        panels,
        warnings: log.finish()?,
        units: reader.units(),
    })
}

pub(super) fn say_no_unit_once_a_column(log: &mut Log) {
    let mut columns = HashSet::new();
    log.errors.retain(|error| match (&error.place, error.hint) {
        (Place::Cell { column, .. }, Some(Hint::Units)) => columns.insert(column.clone()),
        _ => true,
    });
}

fn require_columns(reader: &Reader<'_>, log: &mut Log) {
    for column in [Column::Panel]
        .into_iter()
        .chain(REQUIRED.map(Column::Number))
    {
        reader.require(&[column], &format!("“{column}”"), log);
    }
    let gives_section = |column: &Column| {
        matches!(
            column,
            Column::Diagonal(
                _,
                Part::Section | Part::SectionData | Part::Number(DiagonalField::Area)
            )
        )
    };
    let columns: Vec<Column> = Column::all().filter(gives_section).collect();
    reader.require(&columns, "“section” (or “area”, “I out” and “I in”)", log);
    cases::require_loads(reader, log);
}

fn note_like_names(reader: &Reader<'_>, groups: &[Group<'_>], log: &mut Log) {
    let mut seen = HashMap::new();
    for group in groups {
        let key: String = letters(&group.name).collect();
        if let Some(other) = seen.insert(key, &group.name) {
            let cause = format!(
                "{} and {} were read as two panels",
                quoted(other),
                quoted(&group.name)
            );
            log.warnings
                .push(reader.message(group.rows[0].number, Column::Panel, cause));
        }
    }
}

fn panel(reader: &Reader<'_>, group: &Group<'_>) -> (Panel, Log) {
    let mut all = Cells::new(reader, &group.rows);
    let cells = &mut all;

    let number = |field: Field| {
        let (slot, column) = (field.input().slot?, Column::Number(field));
        if field == Field::SelfWeight {
            let given = cells.given::<LoadFactor>(column)?;
            cells.trace(field, given.place);
            return Some((slot, given.value?.0?));
        }
        let number = cells.number(column, field).or_else(|| {
            REQUIRED
                .contains(&field)
                .then(|| cells.missing(column, field, "a value is needed"))
        });
        Some((slot, number?))
    };
    let numbers: Vec<_> = Field::iter().filter_map(number).collect();
    let crossing = cells.value(Column::Crossing).unwrap_or_default();
    let [splice_out, splice_in] = Plane::BOTH.map(|plane| {
        let given = cells.given(Column::Splice(plane));
        diagonal::restraint(cells, given, |part| Field::Splice(plane, part))
    });
    let [a, b] = Which::BOTH.map(|which| diagonal::read(cells, which));
    let cases = cases::read(cells);
    let mut panel = Panel {
        notes: cells.value(Column::Notes).unwrap_or_default(),
        plane: cells.value(Column::Plane).unwrap_or_default(),
        crossing,
        crossing_bolt: cells.value(Column::CrossingBolt),
        splice_out,
        splice_in,
        b: (b != a).then_some(b),
        design: design(cells),
        cases: cases
            .iter()
            .enumerate()
            .map(|(index, case)| case.new_case(index))
            .collect(),
        ..Panel::new(&group.name, Geometry::rectangle(0.0, 0.0), a)
    };
    for (slot, number) in numbers {
        (slot.set)(&mut panel, number);
    }
    cells.report(panel.problems());
    (panel, all.log)
}

fn design(cells: &mut Cells<'_>) -> Design {
    let usual = Design::default();
    let basis = cells.given(Column::Basis).and_then(|given| {
        cells.trace(Field::TypedK, given.place);
        given.value
    });
    Design {
        code: cells.value(Column::Code).flatten(),
        basis: basis.unwrap_or(usual.basis),
        tension_only: cells.value(Column::TensionOnly),
        angle_screening: cells
            .value(Column::AngleScreening)
            .unwrap_or(usual.angle_screening),
        ..usual
    }
}

//! The load case in each row.

use std::collections::HashMap;

use super::cells::Cells;
use super::column::{Column, Part};
use super::log::Log;
use super::reader::Reader;
use crate::files::quoted;
use crate::model::{CaseField, Field, Load, LoadCase, MAX_CASES, Pair, Storey, Which};

/// A row's load case, with none for what the row leaves empty.
pub(super) struct CaseRow {
    pub name: Option<String>,
    load: Load,
    /// Which of a storey's share and gravity loads the table has no column for.
    unlisted: [bool; 3],
    pub reversible: Option<bool>,
    hold_tension: Option<bool>,
}

const SHEAR: Column = Column::Storey(CaseField::Shear);
const STOREY_DETAILS: [CaseField; 3] = [
    CaseField::LeftShare,
    CaseField::GravityLeft,
    CaseField::GravityRight,
];

impl CaseRow {
    /// As the case at this index, which numbers it if it has no name.
    pub fn new_case(&self, index: usize) -> LoadCase {
        let mut case = LoadCase::new(&(index + 1).to_string(), self.load);
        self.apply_to(&mut case);
        case
    }

    /// Changes what the row gives, and keeps the rest.
    pub fn apply_to(&self, case: &mut LoadCase) {
        case.load = match (self.load, case.load) {
            (Load::Storey(new), Load::Storey(old)) => {
                let source = self
                    .unlisted
                    .map(|unlisted| if unlisted { old } else { new });
                Load::Storey(Storey {
                    shear: new.shear,
                    left_share: source[0].left_share,
                    gravity_left: source[1].gravity_left,
                    gravity_right: source[2].gravity_right,
                })
            }
            (new, _) => new,
        };
        if let Some(name) = &self.name {
            case.name.clone_from(name);
        }
        case.reversible = self.reversible.unwrap_or(case.reversible);
        case.hold_tension = self.hold_tension.unwrap_or(case.hold_tension);
    }
}

pub(super) fn require_loads(reader: &Reader<'_>, log: &mut Log) {
    let force = |owner| Column::Diagonal(owner, Part::Force);
    let (a, b) = (force(Some(Which::A)), force(Some(Which::B)));
    let wanted = "the loads (“a force” and “b force”, or “shear”)";
    reader.require(&[a, b, force(None), SHEAR], wanted, log);
    for (one, other) in [(a, b), (b, a)] {
        if reader.heading(one).is_some() {
            reader.require(&[other, force(None)], &format!("“{other}”"), log);
        }
    }
}

/// The cases of all the rows in `cells`, each traced by its index in the list.
pub(super) fn read(cells: &mut Cells<'_>) -> Vec<CaseRow> {
    let rows = cells.rows;
    let mut cases: Vec<CaseRow> = Vec::new();
    let mut rows_by_name = HashMap::new();
    for (position, row) in rows.iter().enumerate() {
        cells.rows = &rows[position..=position];
        let place = cells.place(Column::Case);
        let name: Option<String> = cells.value(Column::Case);
        let Some(case) = read_row(cells, name.clone(), cases.len()) else {
            // A panel may have a row of its own above those of its load cases.
            if name.is_some() || position > 0 || rows.len() == 1 {
                let column = match cells.reader.heading(SHEAR) {
                    Some(_) => SHEAR,
                    None => cells.column_for(Which::A, Part::Force),
                };
                cells.refuse(
                    cells.place(column),
                    "the row has no load: give both forces, or a shear",
                );
            }
            continue;
        };
        if cases.len() == MAX_CASES {
            cells.refuse(
                place,
                format!("its panel goes past the limit of {MAX_CASES} load cases"),
            );
            break;
        }
        if let Some(name) = name
            && let Some(earlier) = rows_by_name.insert(name.clone(), row.number)
        {
            let cause = format!(
                "row {earlier} has a case {} of this panel too: both are kept",
                quoted(&name)
            );
            cells.warn(place, cause);
        }
        cases.push(case);
    }
    cells.rows = rows;
    cases
}

fn read_row(cells: &mut Cells<'_>, name: Option<String>, index: usize) -> Option<CaseRow> {
    let field = |part| Field::Case(index, part);
    let forces = Pair::from_fn(|which| {
        let given = cells.of_diagonal(which, &[Part::Force]);
        cells.traced(given, field(CaseField::Force(which)))
    });
    let shear = cells.number(SHEAR, field(CaseField::Shear));
    let details = STOREY_DETAILS.map(|part| cells.number(Column::Storey(part), field(part)));
    let load = if forces.a.or(forces.b).is_some() {
        let storey_columns = STOREY_DETAILS.into_iter().map(Column::Storey).zip(details);
        for (column, value) in storey_columns.chain([(SHEAR, shear)]) {
            if value.is_some() {
                cells.refuse(cells.place(column), "the row has forces too: give the diagonals' forces or the storey's loads, not both");
            }
        }
        let sign = if cells.reader.options.compression_positive {
            -1.0
        } else {
            1.0
        };
        Load::Forces(Pair::from_fn(|which| match forces[which] {
            // Adding zero turns -0 into 0.
            Some(force) => sign * force + 0.0,
            None => {
                let column = cells.column_for(which, Part::Force);
                let cause = "both forces are needed: write 0 for none";
                cells.missing(column, field(CaseField::Force(which)), cause)
            }
        }))
    } else {
        shear.or(details.into_iter().flatten().next())?;
        let cause = "gravity loads need a shear: write 0 for none";
        let shear = shear.unwrap_or_else(|| cells.missing(SHEAR, field(CaseField::Shear), cause));
        let usual = Storey::shear(shear);
        Load::Storey(Storey {
            shear,
            left_share: details[0].unwrap_or(usual.left_share),
            gravity_left: details[1].unwrap_or(usual.gravity_left),
            gravity_right: details[2].unwrap_or(usual.gravity_right),
        })
    };
    Some(CaseRow {
        name,
        load,
        unlisted: STOREY_DETAILS.map(|part| cells.reader.heading(Column::Storey(part)).is_none()),
        reversible: cells.value(Column::Reversible),
        hold_tension: cells.value(Column::HoldTension),
    })
}

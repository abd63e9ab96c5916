//! A diagonal's steel.

use super::cells::{Cells, Given};
use super::column::Part;
use super::table::Cell;
use super::values::{Context, Value, keyword};
use crate::diagnostic::Diagnostic;
use crate::files::quoted;
use crate::model::{Diagonal, Which};
use crate::sections::Grade;

impl Value for Grade {
    fn read(cell: &Cell, _: &Context) -> Result<Self, Diagnostic> {
        let text = cell.text();
        if let Some(grade) = Self::named(&text) {
            return Ok(grade);
        }
        let meanings = Self::beginning_with(&text).into_iter().map(Self::label);
        let meanings = meanings.collect::<Vec<_>>().join(" or ");
        if !meanings.is_empty() {
            let text = quoted(&text);
            return Err(format!("{text} does not give the grade: write {meanings}").into());
        }
        let grades = Self::ALL.iter().map(|grade| (grade.label(), *grade));
        let grades: Vec<_> = grades.collect();
        keyword(cell, &grades, &[])
            .map_err(|cause| (cause.message + "; for another steel give Fy and Fu").into())
    }
}

/// A `steel` cell. One that names no grade is an error only if the strengths are not given.
#[derive(PartialEq)]
struct Named {
    text: String,
    grade: Result<Grade, Diagnostic>,
}

impl Value for Named {
    fn read(cell: &Cell, context: &Context) -> Result<Self, Diagnostic> {
        Ok(Self {
            text: cell.text().into_owned(),
            grade: Grade::read(cell, context),
        })
    }

    fn agrees_with(&self, other: &Self) -> bool {
        self.grade == other.grade
    }
}

/// Gives a diagonal that has its section and its strengths its grade.
pub(super) fn read(cells: &mut Cells<'_>, which: Which, diagonal: &mut Diagonal) {
    let given = cells.of_diagonal::<Named>(which, &[Part::Steel]);
    let has_strengths = diagonal.steel.fy.is_some() && diagonal.steel.fu.is_some();
    if let Some((place, Named { text, grade })) = given.and_then(Given::readable) {
        match grade {
            Ok(grade) => diagonal.steel.grade = Some(grade),
            Err(_) if has_strengths => {
                let cause = "is not a listed grade, so its Fy and Fu were used";
                cells.warn(place, format!("{} {cause}", quoted(&text)));
            }
            Err(cause) => cells.refuse(place, cause),
        }
    }
    if diagonal.section.has_full_wall() {
        diagonal.steel.grade.get_or_insert(Grade::A1085);
    } else {
        diagonal.suit_wall_to_grade();
    }
}

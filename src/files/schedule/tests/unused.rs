//! A cell that is accepted reaches its panel, or is named as unused.

use std::sync::Arc;

use super::super::{Column, Options, Part};
use super::{assert_says, import, import_with, schedule_with};
use crate::diagnostic::Place;
use crate::files::project::section_to_text;
use crate::model::Panel;
use crate::sections;
use crate::units::Kind;

/// Panels of every kind, as cells to put in place of the plain panel's.
const SPREAD: [&str; 10] = [
    "code=AISC LRFD",
    "connection=welded; weld length=200 mm; crossing=b cut",
    "connection=bolted; bolt=M22 8.8; hole diameter=24 mm; holes across=1; bolts in line=3; pitch=70 mm; edge distance=40 mm",
    "section=HSS4x4x1/4; connection=slotted; weld length=200 mm; plate thickness=12 mm; slot width=30 mm; gusset length=100 mm; gusset width=300 mm",
    "connection=typed; net area=900 mm2; shear lag=0.8; a section=L5x5x1/2; b section=L3x3x1/4",
    "section=; area=1200 mm2; I out=1e6 mm4; I in=1e6 mm4; a ends=fixed; b ends=fixed",
    "a area=1200 mm2; a I out=1e6 mm4; a I in=1e6 mm4; b area=900 mm2; b I out=1e6 mm4; b I in=1e6 mm4",
    "a force=; b force=; force=-50 kN",
    "a force=; b force=; shear=80 kN; load type=L",
    "section=rod 20 mm; connection=threaded; load type=W",
];

/// Values that all mean different things. A new column of words needs its own here.
fn samples(column: Column) -> Vec<String> {
    let samples: &[&str] = match (column, column.kind()) {
        (Column::Diagonal(_, Part::SectionData), _) => {
            let data = |share: f64| {
                let mut section = sections::find("L4x4x1/4").unwrap().clone();
                section.properties.area *= share;
                section_to_text(&section)
            };
            return vec![data(0.99), data(0.98)];
        }
        (Column::Diagonal(_, Part::Section), _) => &["L6x6x1/2", "L5x5x5/16"],
        (_, Some(Kind::Span)) => &["3.1 m", "3.2 m"],
        (_, Some(Kind::Length)) => &["23 mm", "24 mm", "80 mm", "90 mm", "400 mm", "410 mm"],
        (_, Some(Kind::Area)) => &["800 mm2", "810 mm2", "1245 mm2", "1250 mm2"],
        (_, Some(Kind::Inertia)) => &["1e5 mm4", "2e5 mm4"],
        (_, Some(Kind::Stress)) => &["300 MPa", "310 MPa"],
        (_, Some(Kind::Force)) => &["30 kN", "40 kN"],
        (_, Some(Kind::RotationalStiffness)) => &["100 kN*m/rad", "200 kN*m/rad"],
        (_, Some(Kind::LinearStiffness)) => &["1 kN/mm", "2 kN/mm"],
        (_, Some(_)) => &["0.5", "0.6", "1", "2"],
        (Column::Plane, _) => &["vertical", "horizontal"],
        (Column::Crossing, _) => &["welded", "none"],
        (Column::Code, _) => &["AISC ASD", "EN 1993"],
        (Column::Seismic, _) => &["OCBF", "SCBF"],
        (Column::LoadType, _) => &["S", "E"],
        (Column::CrossingBolt | Column::Diagonal(_, Part::Bolt), _) => &["M22 8.8", "M22 10.9"],
        (Column::Diagonal(_, Part::Orientation), _) => &["x in plane", "x out of plane"],
        (Column::Diagonal(_, Part::Steel | Part::GussetSteel), _) => &["S235", "S355"],
        (Column::Diagonal(_, Part::Connectors), _) => &["snug", "welded"],
        (Column::Diagonal(_, Part::Connection), _) => &["none", "threaded"],
        _ => &["yes", "no"],
    };
    samples.iter().map(|sample| (*sample).to_owned()).collect()
}

/// The panel with this value in its first row, or in a second one. None if that is refused.
/// With whether a warning names the column as unused.
fn tried(base: &str, column: &str, value: &str, in_later_row: bool) -> Option<(Arc<Panel>, bool)> {
    let cells: Vec<(&str, &str)> = base
        .split("; ")
        .map(|cell| cell.split_once('=').unwrap())
        .collect();
    let first = cells
        .iter()
        .find(|(header, _)| *header == column)
        .map_or("", |(_, value)| value);
    let with = |value: &str| {
        let others = cells
            .iter()
            .copied()
            .filter(|(header, _)| *header != column);
        schedule_with(&others.chain([(column, value)]).collect::<Vec<_>>())
    };
    let mut text = with(value);
    if in_later_row {
        text = with(first) + text.lines().nth(1)?;
    }
    let import = import(text).ok()?;
    let is_named = import.warnings.iter().any(|warning| {
        matches!(&warning.place, Place::Cell { column: Some(own), .. } if own == column)
            && warning.message.contains("is not used: ")
    });
    Some((import.panels.last()?.clone(), is_named))
}

#[test]
fn a_change_in_any_column_changes_the_panel_or_is_named_as_unused() {
    // A member cannot be in both diagonals, so that column is always refused.
    for column in Column::all().filter(|column| *column != Column::Diagonal(None, Part::Members)) {
        let (name, samples, mut has_counted) = (column.to_string(), samples(column), false);
        for (base, in_later_row) in SPREAD
            .into_iter()
            .flat_map(|base| [(base, false), (base, true)])
        {
            let mut accepted = samples
                .iter()
                .filter_map(|value| tried(base, &name, value, in_later_row));
            if let Some(((one, is_named), (other, _))) = accepted.next().zip(accepted.next()) {
                assert!(
                    one != other || is_named,
                    "“{name}” is dropped beside {base}"
                );
                has_counted |= one != other;
            }
        }
        assert!(
            has_counted,
            "no two samples of “{name}” give different panels"
        );
    }
}

#[test]
fn an_unused_cell_is_named_with_its_reason() {
    let welded = [
        ("connection", "welded"),
        ("weld length", "200 mm"),
        ("pitch", "70 mm"),
    ];
    let cases: [(&[(&str, &str)], &str); 5] = [
        (
            &welded,
            "“pitch” is not used: it belongs to another kind of “connection”",
        ),
        (
            &[("splice out", "fixed")],
            "“splice out” is not used: the “crossing” cuts neither",
        ),
        (
            &[("force", "9 kN")],
            "“force” is not used: a more specific column",
        ),
        (
            &[("load type", "D"), ("reversible", "yes")],
            "a dead load does not reverse",
        ),
        (
            &[("load type", "W"), ("reversible", "no")],
            "always acts both ways",
        ),
    ];
    for (cells, reason) in cases {
        assert_says(&import(schedule_with(cells)).unwrap().warnings, &[reason]);
    }
}

#[test]
fn a_flag_in_a_row_with_no_load_is_not_lost() {
    let text = "panel,case,width [m],height [m],section,reversible,a force [kN],b force [kN]\n\
        B1,,6,4,L4x4x1/4,yes,,\n\
        B1,Wind,,,,,10,-10\n";
    assert_says(
        &import(text).unwrap_err(),
        &["row 2, column “reversible”: the row has no load for it"],
    );
    let awaiting = Options {
        awaits_forces: true,
        ..Options::default()
    };
    assert_says(
        &import_with(text, awaiting).unwrap().warnings,
        &["“reversible” is not used: the row has no load"],
    );
}

#[test]
fn a_later_row_cannot_give_a_plate_of_like_stiffness_or_a_rod_with_a_thread() {
    for (column, first, later) in [
        ("ends out", "gusset 300x12x80 mm", "gusset 150x12x40 mm"),
        ("section", "rod 24 mm", "M24"),
    ] {
        let second = schedule_with(&[(column, later)]);
        let text = schedule_with(&[(column, first)]) + second.lines().nth(1).unwrap();
        assert_says(&import(text).unwrap_err(), &["contradicts"]);
    }
}

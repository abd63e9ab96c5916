//! An end connection, in words and drawn.

use super::declared::of_connection;
use super::solved::Solved;
use super::words::{canvas, unbroken};
use crate::design::EndOutline;
use crate::figure;
use crate::model::{Code, Connection, Diagonal, Which};
use crate::report::layout::{FOOTNOTE, Flow, draw};
use crate::report::page::Frame;
use crate::units::{Kind, UnitSystem, show_converted};

pub fn described(diagonal: &Diagonal, code: Code, units: UnitSystem) -> String {
    let print = |value, kind| unbroken(show_converted(value, kind, units));
    let size = |value| print(value, Kind::Length);
    let kind = match diagonal.end_connection() {
        Connection::NotGiven => "not given".into(),
        Connection::Threaded => "threaded".into(),
        Connection::Bolted {
            hole,
            bolts_in_line: 1.0,
            holes_across,
            edge_distance,
            ..
        } => {
            format!(
                "bolted, 1 in line, {holes_across} across; holes {}, edge distance {}",
                size(hole),
                size(edge_distance)
            )
        }
        Connection::Bolted {
            hole,
            holes_across,
            bolts_in_line,
            pitch,
            edge_distance,
        } => format!(
            "bolted, {bolts_in_line} in line at {}, {holes_across} across; holes {}, edge distance {}",
            size(pitch),
            size(hole),
            size(edge_distance)
        ),
        Connection::Welded { length, across_end } => {
            format!(
                "side welds {} long, {} weld across the end",
                size(length),
                if across_end { "with a" } else { "with no" }
            )
        }
        Connection::Slotted { length, slot_width } => {
            format!(
                "slotted and welded over {}; slot {} wide",
                size(length),
                size(slot_width)
            )
        }
        Connection::Typed {
            net_area,
            shear_lag,
        } => {
            format!(
                "net area {}, shear lag factor {}",
                print(net_area, Kind::Area),
                print(shear_lag, Kind::Number)
            )
        }
    };
    let bolt = diagonal
        .bolt
        .filter(|_| diagonal.has_fasteners())
        .map(|bolt| format!("{} bolts", unbroken(bolt.label())));
    let steel = diagonal.has_gusset().then(|| match diagonal.gusset.grade {
        Some(grade) => format!("gusset of {}", grade.label()),
        None => format!("gusset of {} assumed", code.practice().grades[0].label()),
    });
    [kind]
        .into_iter()
        .chain(
            diagonal
                .net_area
                .map(|area| format!("net area at most {}", print(area, Kind::Area))),
        )
        .chain(
            diagonal
                .shear_lag
                .map(|factor| format!("shear lag factor at most {}", print(factor, Kind::Number))),
        )
        .chain(bolt)
        .chain(of_connection(diagonal, units))
        .chain(steel)
        .collect::<Vec<_>>()
        .join(", ")
}

/// One for both diagonals if they are alike.
pub fn drawings(flow: &mut Flow, Solved { panel, units, .. }: Solved<'_>, height: f32) {
    let are_alike = *panel.diagonal(Which::B) == panel.a;
    for which in Which::BOTH.into_iter().take(if are_alike { 1 } else { 2 }) {
        let Some(outline) = EndOutline::of(panel, which) else {
            continue;
        };
        flow.together(|flow| {
            flow.beside(
                draw(figure::connection(
                    &outline,
                    units,
                    canvas(flow.width, height),
                )),
                Frame::default(),
            );
            let whose = if are_alike {
                "each diagonal".into()
            } else {
                format!("diagonal {which}")
            };
            flow.paragraph(
                format!("The end of {whose}, to scale. The gusset’s outline is indicative."),
                FOOTNOTE,
            );
        });
    }
}

//! What bends the diagonals in one case, and the moments that follow.

use super::second_figure;
use super::solved::Solved;
use super::words::{NONE, unbroken};
use crate::analysis::{CaseEffects, CaseResult, self_weight};
use crate::design::gusset_thickness;
use crate::model::{PanelPlane, Which};
use crate::report::layout::{BODY, Column, FOOTNOTE, Flow, Table, Text};
use crate::units::{FOOT, Kind, POUND_FORCE, UnitSystem, show, show_converted, show_number};

pub fn moments(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    case: &CaseResult,
    effects: &CaseEffects,
) {
    let plane = match panel.plane {
        PanelPlane::Vertical => "Its part across each diagonal acts in the panel’s plane.",
        PanelPlane::Horizontal => {
            "All of it acts out of the panel’s plane, where the crossing is no support."
        }
    };
    let weight = match case.self_weight_factor(panel) {
        0.0 => "Self-weight is left out.".into(),
        factor => format!(
            "Self-weight has a load factor of {}. {plane}",
            show_converted(factor, Kind::Number, units)
        ),
    };
    flow.paragraph(
        format!(
            "The largest moments under “{}”, to second order, from the exact solution. {weight}",
            case.name(panel)
        ),
        BODY,
    );
    flow.keep_with_next();
    let mut table = Table::new([
        Column::terms("Diagonal"),
        Column::numbers("Force"),
        Column::numbers("Factored weight"),
        Column::numbers("Eccentricity"),
        Column::numbers("Moment out of plane"),
        Column::numbers("Moment in plane"),
    ]);
    for which in Which::BOTH {
        let (diagonal, print) = (&case.diagonals[which], |value, kind| {
            unbroken(show(value, kind, units))
        });
        let [out, within] = diagonal
            .moments
            .map_or([NONE; 2].map(String::from), |moments| {
                moments.map(|moment| print(moment, Kind::Moment))
            });
        let cells = [
            which.to_string(),
            print(diagonal.force, Kind::Force),
            line_load(
                self_weight(panel, which, case.self_weight_factor(panel)),
                units,
            ),
            print(effects.moments.eccentricities[which], Kind::Length),
            out,
            within,
        ];
        table.row(cells.map(Text::from));
    }
    flow.table(&table);
    let is_default = |which: &Which| {
        effects.moments.eccentricities[*which] != 0.0
            && panel.diagonal(*which).eccentricity.is_none()
    };
    let mut key = String::from(
        "The eccentricity is the centroid’s distance in front of the gusset’s mid-plane.",
    );
    if let Some(which) = Which::BOTH.iter().find(|which| is_default(which)) {
        let given = gusset_thickness(panel.diagonal(*which));
        let gusset = show_converted(
            given.unwrap_or(panel.practice().gusset_thickness),
            Kind::Length,
            units,
        );
        let assumed = if given.is_none() { " (assumed)" } else { "" };
        key += &format!(
            " It is the distance from the connected face, plus half of a {gusset} gusset{assumed}. Where the side is open, the worse is taken."
        );
    }
    flow.paragraph(key, FOOTNOTE);
    second_figure::of_moments(flow, solved, case, effects);
}

/// From N/mm, in the units that engineers weigh members in.
fn line_load(load: f64, units: UnitSystem) -> String {
    let (size, unit) = match units {
        UnitSystem::Us => (POUND_FORCE / FOOT, "lb/ft"),
        UnitSystem::Si => (1.0, "kN/m"),
    };
    unbroken(format!("{} {unit}", show_number(load / size, 4)))
}

//! From a panel's loads to the forces that are solved and checked. Nothing after this stage
//! looks at a load case again.

use crate::buckling::Loading;
use crate::calc::{Line, Working};
use crate::methods::cell;
use crate::model::{Load, Pair, Panel, Storey};
use crate::units::UnitSystem;

/// The forces of one load case in one direction.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub id: CaseId,
    /// With both diagonals acting.
    pub loading: Loading,
    /// With the diagonal in compression slack, where that is of use.
    pub tension_only: Option<Pair<f64>>,
    /// Those of the two that the checks take.
    pub checked: Pair<f64>,
    /// The forces leave out the shortening of a column that carries gravity load.
    pub lacks_column_area: bool,
    /// The model's export had no forces, and these zeros are none.
    pub awaits_forces: bool,
}

/// One direction of one load case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CaseId {
    /// A place in [`Panel::cases`].
    pub index: usize,
    pub direction: Direction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    AsGiven,
    /// A storey's shear with its sign changed, and the same gravity loads.
    Reversed,
    /// Each diagonal takes the other's typed force.
    Swapped,
    /// Both typed forces change sign.
    Negated,
}

impl Direction {
    pub fn label(self) -> &'static str {
        match self {
            Self::AsGiven => "as given",
            Self::Reversed => "reversed",
            Self::Swapped => "swapped",
            Self::Negated => "negated",
        }
    }
}

impl CaseId {
    /// "Wind", or "Wind (reversed)".
    pub fn name(self, panel: &Panel) -> String {
        let name = panel.cases.get(self.index).map_or("", |case| &case.name);
        match self.direction {
            Direction::AsGiven => name.into(),
            direction => format!("{name} ({})", direction.label()),
        }
    }
}

/// The case as given and, if it is reversible, each other direction that differs.
pub(super) fn of_case(panel: &Panel, index: usize) -> impl Iterator<Item = Demand> {
    directions(panel, index, panel.cases[index].reversible)
}

/// The directions that a case would gain if it were reversible.
pub(super) fn if_reversed(panel: &Panel, index: usize) -> impl Iterator<Item = Demand> {
    directions(panel, index, true).skip(1)
}

fn directions(panel: &Panel, index: usize, reversible: bool) -> impl Iterator<Item = Demand> {
    let case = &panel.cases[index];
    let all = [
        Direction::AsGiven,
        Direction::Reversed,
        Direction::Swapped,
        Direction::Negated,
    ];
    let loads = all.map(|direction| {
        turned(case.load, direction).filter(|_| reversible || direction == Direction::AsGiven)
    });
    (0..all.len()).filter_map(move |place| {
        let load = loads[place].filter(|_| !loads[..place].contains(&loads[place]))?;
        let id = CaseId {
            index,
            direction: all[place],
        };
        Some(demand(panel, id, load, &Working::silent()))
    })
}

/// None if this kind of load has no such direction.
fn turned(load: Load, direction: Direction) -> Option<Load> {
    // Subtracting from zero never gives a negative zero.
    Some(match (load, direction) {
        (_, Direction::AsGiven) => load,
        (Load::Storey(storey), Direction::Reversed) => Load::Storey(Storey {
            shear: 0.0 - storey.shear,
            ..storey
        }),
        (Load::Forces(forces), Direction::Swapped) => Load::Forces(Pair {
            a: forces.b,
            b: forces.a,
        }),
        (Load::Forces(forces), Direction::Negated) => Load::Forces(forces.map(|force| 0.0 - force)),
        _ => return None,
    })
}

fn demand(panel: &Panel, id: CaseId, load: Load, working: &Working) -> Demand {
    let forces = match load {
        Load::Forces(forces) => forces,
        Load::Storey(storey) => cell::forces(panel, &storey, working),
    };
    let is_tension_only = panel.is_tension_only();
    let tension_only = (is_tension_only || matches!(load, Load::Storey(_)))
        .then(|| cell::tension_only_forces(panel, forces, working));
    Demand {
        id,
        loading: Loading {
            forces,
            hold_tension: panel.cases[id.index].hold_tension,
        },
        tension_only,
        checked: tension_only.filter(|_| is_tension_only).unwrap_or(forces),
        lacks_column_area: panel.has_gravity_on_a_rigid_column(&panel.cases[id.index]),
        awaits_forces: panel.cases[id.index].awaits_forces(),
    }
}

/// How a case's forces follow from its load. Empty if they are simply the typed ones.
pub fn load_working(panel: &Panel, id: CaseId, units: UnitSystem) -> Vec<Line> {
    let working = Working::recorded(units);
    if let Some(load) = panel
        .cases
        .get(id.index)
        .and_then(|given| turned(given.load, id.direction))
    {
        demand(panel, id, load, &working);
    }
    working.into_lines()
}

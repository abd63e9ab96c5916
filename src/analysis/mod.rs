//! Panel in, results out: the one entry for the window, the command line and the report.

pub mod basis;
mod compare;
mod concerns;
mod demands;
mod effective_length;
mod result;
pub mod sizing;
mod solver;
#[cfg(test)]
mod tests;
mod warning;

use crate::calc::Line;
use crate::diagnostic::Diagnostic;
use crate::model::{Panel, Which};
use crate::units::UnitSystem;
use solver::Solver;
use warning::{Concern, Warnings};

pub use crate::design::Status;
pub use compare::{MethodComparison, compare_methods};
pub use demands::{CaseId, Direction, load_working};
pub use result::{CaseResult, DiagonalResult, PanelResult, StrutK, Summary};

/// Solves and checks every load case in each of its directions.
pub fn analyse(panel: &Panel) -> Result<PanelResult, Vec<Diagnostic>> {
    let problems = panel.problems();
    if !problems.is_empty() {
        return Err(problems);
    }
    let solver = Solver::new(panel);
    let mut warnings = Warnings::new(panel);
    let mut cases: Vec<CaseResult> = (0..panel.cases.len())
        .flat_map(|index| demands::of_case(panel, index))
        .map(|demand| solver.solve(demand, &mut warnings))
        .collect();
    cases.shrink_to_fit();
    // Shortening columns only push the diagonals, which a tension-only panel ignores.
    if panel.has_gravity_on_a_rigid_column() && !panel.is_tension_only() {
        for which in Which::BOTH {
            warnings.add(cases[0].id, which, Concern::RigidColumn);
        }
    }
    Ok(PanelResult::gather(
        panel,
        cases,
        warnings.into_sorted(panel),
    ))
}

/// Each of a diagonal's checks as a hand calculation, from the same code that gave `case`.
pub fn workings(
    panel: &Panel,
    case: &CaseResult,
    which: Which,
    units: UnitSystem,
) -> Vec<Vec<Line>> {
    Solver::new(panel).workings(case, which, units)
}

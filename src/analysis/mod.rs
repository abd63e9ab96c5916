//! Panel in, results out: the one entry for the window, the command line and the report.

pub mod basis;
mod compare;
mod concerns;
mod demands;
mod effective_length;
mod moments;
mod result;
pub mod sizing;
mod solver;
mod suggestion;
#[cfg(test)]
mod tests;
pub mod upgrade;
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
pub use moments::{PLANES, self_weight};
pub use result::{CaseResult, DiagonalResult, PanelResult, StrutK, Summary, exact_k_verdict};
pub use solver::{CaseEffects, LEAST_CROSSING_SHARE};
pub use suggestion::suggest_connections;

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
    try_reversal(panel, &solver, &cases, &mut warnings);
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

/// A case's moment diagrams and the force on its crossing, from the same code that gave `case`.
pub fn effects(panel: &Panel, case: &CaseResult) -> CaseEffects {
    Solver::new(panel).effects(case, panel.design.basis)
}

/// Wind and earthquakes reverse, so a panel that is loaded one way only is tried the other way too.
fn try_reversal(panel: &Panel, solver: &Solver<'_>, cases: &[CaseResult], warnings: &mut Warnings) {
    let racking = |case: &CaseResult| case.loading.forces.a - case.loading.forces.b;
    let is_one_way = cases.iter().all(|case| racking(case) >= 0.0)
        || cases.iter().all(|case| racking(case) <= 0.0);
    if panel.design.code.is_none()
        || !is_one_way
        || cases.iter().any(|case| case.status() == Status::Fail)
    {
        return;
    }
    let lateral = cases
        .iter()
        .filter(|case| racking(case) != 0.0 && !panel.cases[case.id.index].reversible);
    for demand in lateral.flat_map(|case| demands::if_reversed(panel, case.id.index)) {
        let reversed = solver.solve(demand, &mut Warnings::new(panel));
        if let Some(utilisation) = reversed
            .utilisation()
            .filter(|utilisation| *utilisation > 1.0)
        {
            warnings.add(
                demand.id,
                reversed.governing_diagonal(),
                Concern::FailsIfReversed { utilisation },
            );
        }
    }
}

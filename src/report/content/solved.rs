//! A panel with its results, and the cases that its sheets show.

use super::words::capitalised;
use crate::analysis::{CaseResult, DiagonalResult, PanelResult};
use crate::model::{Panel, Which};
use crate::units::UnitSystem;

/// A panel with its results.
#[derive(Clone, Copy)]
pub struct Solved<'p> {
    pub panel: &'p Panel,
    pub result: &'p PanelResult,
    pub units: UnitSystem,
}

impl<'p> Solved<'p> {
    pub fn length(self, which: Which) -> f64 {
        self.result.governing_case().diagonals[which].length
    }

    /// The case whose buckling is shown, and its strut: the governing one if anything is in compression in it.
    pub fn buckling_case(self) -> Option<(&'p CaseResult, Which)> {
        let with_strut = |case: &'p CaseResult| {
            Some((case, case.strut.filter(|_| !self.panel.is_tension_only())?))
        };
        with_strut(self.result.governing_case()).or_else(|| with_strut(worst(self, false)?.case))
    }
}

/// One diagonal in one case.
#[derive(Clone, Copy)]
pub struct LoadedDiagonal<'r> {
    pub case: &'r CaseResult,
    pub which: Which,
}

impl<'r> LoadedDiagonal<'r> {
    pub fn result(self) -> &'r DiagonalResult {
        &self.case.diagonals[self.which]
    }

    pub fn pulls(self) -> bool {
        self.result().force > 0.0
    }

    pub fn action(self) -> &'static str {
        if self.pulls() {
            "tension"
        } else {
            "compression"
        }
    }

    pub fn governs(self, solved: Solved<'_>) -> bool {
        self.case.id == solved.result.governing_case().id
    }

    pub fn heading(self, solved: Solved<'_>) -> String {
        let case = if self.governs(solved) {
            ""
        } else {
            ": the worst case"
        };
        format!(
            "{} in diagonal {}{case}",
            capitalised(self.action()),
            self.which
        )
    }

    /// Mirror images differ by rounding only, and then the first is kept.
    fn is_worse_than(self, other: Self) -> bool {
        let severity = |member: Self| match member.result().utilisation() {
            Some(utilisation) => (true, utilisation),
            None => (false, member.result().force.abs()),
        };
        let (checked, value) = severity(other);
        severity(self) > (checked, value * (1.0 + 1e-7))
    }
}

/// The governing case's loaded diagonals, the one that governs first.
pub fn governing<'r>(solved: Solved<'r>) -> impl Iterator<Item = LoadedDiagonal<'r>> {
    let (case, first) = (
        solved.result.governing_case(),
        solved.result.governing.diagonal,
    );
    [first, first.other()]
        .into_iter()
        .map(move |which| LoadedDiagonal { case, which })
        .filter(|member| member.result().force != 0.0)
}

/// The most used tie, or else strut, in any case.
pub fn worst<'r>(solved: Solved<'r>, pulls: bool) -> Option<LoadedDiagonal<'r>> {
    let all = solved
        .result
        .cases
        .iter()
        .flat_map(|case| Which::BOTH.map(|which| LoadedDiagonal { case, which }));
    let such = governing(solved)
        .chain(all)
        .filter(|member| member.result().force != 0.0 && member.pulls() == pulls);
    such.reduce(|worst, member| {
        if member.is_worse_than(worst) {
            member
        } else {
            worst
        }
    })
}

//! A panel with its results, and the cases that its sheets show.

use crate::analysis::{CaseResult, DiagonalResult, PanelResult};
use crate::design::CheckId;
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
        let with_strut =
            |case: &'p CaseResult| Some((case, case.strut.filter(|_| !case.is_slack())?));
        with_strut(self.result.governing_case()).or_else(|| {
            let worst = self
                .result
                .worst_checks()
                .into_iter()
                .find(|(.., check)| check.id == CheckId::Buckling);
            with_strut(worst?.0)
        })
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

    pub fn governs(self, solved: Solved<'_>) -> bool {
        self.case.id == solved.result.governing_case().id
    }

    pub fn heading(self, solved: Solved<'_>) -> String {
        let action = match self.result().force {
            0.0 => "Bending",
            ..0.0 => "Compression",
            _ => "Tension",
        };
        let case = if self.governs(solved) {
            ""
        } else {
            ", in another case"
        };
        format!("{action} in diagonal {}{case}", self.which)
    }
}

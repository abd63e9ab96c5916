//! A panel with its results, and the cases that its sheets show.

use super::words::{effective_length_in_words, equal, unbroken};
use crate::analysis::{CaseResult, PanelResult};
use crate::design::CheckId;
use crate::model::{Panel, Which};
use crate::report::layout::Text;
use crate::units::{Kind, UnitSystem, show};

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

    /// A result with its unit, on one line.
    pub fn amount(self, value: f64, kind: Kind) -> String {
        unbroken(show(value, kind, self.units))
    }

    pub fn force(self, force: f64) -> String {
        self.amount(force, Kind::Force)
    }

    /// A strut's K and KL.
    pub fn length_in_words(self, k: f64, strut: Which) -> Text {
        effective_length_in_words(k, self.length(strut), self.units)
    }

    /// A strut's K, KL and buckling load.
    pub fn buckling_in_words(self, k: f64, pcr: f64, strut: Which) -> Text {
        self.length_in_words(k, strut) + ", " + equal("P_{cr}", self.force(pcr))
    }

    /// The case whose buckling is shown, and its strut: the governing one if anything is in compression in it.
    pub fn buckling_case(self) -> Option<(&'p CaseResult, Which)> {
        let with_strut =
            |case: &'p CaseResult| Some((case, case.strut.filter(|_| !case.is_slack())?));
        with_strut(self.result.governing_case()).or_else(|| {
            let mut worst = self.result.worst_checks().into_iter();
            with_strut(worst.find(|(.., check)| check.id == CheckId::Buckling)?.0)
        })
    }
}

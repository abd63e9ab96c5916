//! Names each input that is given and that no result depends on, with the reason.

mod needs;

use super::demands;
use super::result::{CaseResult, DiagonalResult};
use super::solver::Solver;
use super::warning::Warnings;
use crate::design::{CheckId, Unchecked};
use crate::model::{DiagonalField, Field, Panel, Which};
use crate::units::joined;

/// What a number is multiplied by, to see whether it counts.
const TRIAL: f64 = 0.93;

/// Inputs that are unused for one reason, by their names in a schedule.
#[derive(Clone, Debug, PartialEq)]
pub struct Unused {
    pub names: Vec<&'static str>,
    why: &'static str,
    /// None for inputs of the panel, or of diagonals that are alike.
    owner: Option<Which>,
}

impl Unused {
    pub fn describe(&self) -> String {
        let owner = self
            .owner
            .map_or(String::new(), |which| format!("{which} "));
        let names: Vec<String> = self
            .names
            .iter()
            .map(|name| format!("“{owner}{name}”"))
            .collect();
        let (noun, verb) = if names.len() == 1 {
            ("input", "is")
        } else {
            ("inputs", "are")
        };
        format!(
            "The {noun} {} {verb} not used: {}.",
            joined(&names),
            self.why
        )
    }
}

/// Something that makes an input count, and what to say if it is missing.
type Need = (bool, &'static str);

struct Search<'s> {
    panel: &'s Panel,
    cases: &'s [CaseResult],
    /// The diagonal in hand, if the two differ.
    owner: Option<Which>,
    found: Vec<Unused>,
}

pub(super) fn of(panel: &Panel, cases: &[CaseResult]) -> Vec<Unused> {
    let mut search = Search {
        panel,
        cases,
        owner: None,
        found: Vec::new(),
    };
    needs::of_panel(&mut search);
    needs::of_loads(&mut search);
    for (which, diagonal) in panel.distinct_diagonals() {
        search.owner = panel.b.as_ref().map(|_| which);
        needs::of_member(&mut search, diagonal);
        needs::of_end(&mut search, diagonal);
    }
    search.found
}

impl<'s> Search<'s> {
    /// An input that cannot count unless all its needs are met.
    fn choice(&mut self, name: &'static str, is_given: bool, needs: &[Need]) {
        let Some(&(_, why)) = needs.iter().find(|(is_met, _)| is_given && !is_met) else {
            return;
        };
        let owner = self.owner;
        match self
            .found
            .iter_mut()
            .find(|known| (known.why, known.owner) == (why, owner))
        {
            Some(known) => known.names.push(name),
            None => self.found.push(Unused {
                names: vec![name],
                why,
                owner,
            }),
        }
    }

    /// Likewise, but the input may count without the last of its needs, so another value is then tried.
    fn tried(&mut self, name: &'static str, needs: &[Need], change: impl FnOnce(&mut Panel)) {
        let counts = needs.iter().position(|(is_met, _)| !is_met) == Some(needs.len() - 1) && {
            let mut changed = self.panel.clone();
            change(&mut changed);
            changed.problems().is_empty() && !self.is_solved_alike(&changed)
        };
        self.choice(name, !counts, needs);
    }

    fn number(&mut self, field: Field, needs: &[Need]) {
        let input = field.input();
        if let Some((slot, value)) = input
            .slot
            .and_then(|slot| Some((slot, (slot.get)(self.panel)?)))
        {
            self.tried(input.name, needs, |panel| {
                (slot.set)(panel, other_than(value))
            });
        }
    }

    fn own_number(&mut self, field: DiagonalField, needs: &[Need]) {
        let (input, which) = (field.input(), self.owner.unwrap_or(Which::A));
        if let Some((slot, value)) = input
            .slot
            .and_then(|slot| Some((slot, (slot.get)(self.panel.diagonal(which))?)))
        {
            self.tried(input.name, needs, |panel| {
                (slot.set)(panel.diagonal_mut(which), other_than(value))
            });
        }
    }

    /// It stops at the first case that differs, so an input that counts costs little.
    fn is_solved_alike(&self, changed: &Panel) -> bool {
        let is_alike = |own: &DiagonalResult, other: &DiagonalResult| {
            let [given, tried] = [own, other].map(|each| {
                each.checks
                    .iter()
                    .filter(|check| !matches!(check.unchecked, Some(Unchecked::NeedsGussetSize(_))))
                    .filter_map(|check| check.rating)
            });
            (own.force, own.moments, own.expected) == (other.force, other.moments, other.expected)
                && given.eq(tried)
        };
        // A check that fails as assumed has been rated again since it was solved.
        let mut checks = self.diagonals().flat_map(|own| &own.checks);
        let afresh: Option<Vec<CaseResult>> = checks
            .any(|check| matches!(check.unchecked, Some(Unchecked::FailsAsAssumed(_))))
            .then(|| solved(self.panel).collect());
        solved(changed)
            .zip(afresh.as_deref().unwrap_or(self.cases))
            .all(|(tried, given)| {
                tried.critical == given.critical
                    && Which::BOTH
                        .into_iter()
                        .all(|which| is_alike(&given.diagonals[which], &tried.diagonals[which]))
            })
    }

    fn diagonals(&self) -> impl Iterator<Item = &'s DiagonalResult> + use<'s> {
        let (cases, owner) = (self.cases, self.owner);
        let own = Which::BOTH
            .into_iter()
            .filter(move |which| owner.is_none_or(|owner| owner == *which));
        own.flat_map(move |which| cases.iter().map(move |case| &case.diagonals[which]))
    }

    /// Whether one of these checks was made.
    fn has(&self, ids: &[CheckId]) -> bool {
        let mut made = self
            .diagonals()
            .flat_map(|own| &own.checks)
            .filter(|check| check.unchecked.is_none());
        made.any(|check| ids.contains(&check.id))
    }
}

fn solved(panel: &Panel) -> impl Iterator<Item = CaseResult> {
    let demands = demands::of_panel(panel);
    let solver = Solver::new(panel).among(&demands);
    demands
        .into_iter()
        .map(move |demand| solver.solve(&demand, &mut Warnings::new(panel)))
}

/// A factor of 1 and a size of 0 cannot be made smaller.
fn other_than(value: f64) -> f64 {
    match value {
        0.0 => 1.0,
        0.0..=2.0 => value / TRIAL,
        _ => value * TRIAL,
    }
}

//! The lightest sections of a family that carry every case of some panels.

use std::collections::HashMap;
use std::mem::discriminant;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use rayon::prelude::*;

use super::building::least_overstrength;
use super::demands;
use super::note_missing_criteria;
use super::result::{CaseResult, PanelResult};
use super::solver::Solver;
use super::warning::Warnings;
use crate::design::{Status, Unchecked, connection_obstacle};
use crate::model::Identity;
use crate::model::{Basis, Connection, Diagonal, Panel, Steel};
use crate::sections::{Family, Grade, Section};

const LISTED: usize = 8;
/// Sections tried together: enough to keep the cores busy, with few wasted past the last listed.
const BATCH: usize = 16;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sizing {
    /// From the lightest up, each panel designed as it is set to be.
    pub lightest: Vec<Candidate>,
    /// The lightest if the strut were checked with K = 1.
    pub with_k_of_one: Option<Candidate>,
    /// The lightest if the tie took the whole shear.
    pub tension_only: Option<Candidate>,
    /// Why there is no answer.
    pub obstacle: Option<Obstacle>,
}

/// A section for both diagonals of every panel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Candidate {
    pub section: &'static Section,
    /// The highest in any panel.
    pub utilisation: f64,
    /// The design K where that is reached.
    pub k: Option<f64>,
    /// That K times its diagonal's length.
    pub effective_length: Option<f64>,
    /// Of all the panels' diagonals, in kg.
    pub mass: f64,
    /// What is left for the engineer to give, such as its connection. Every other check passes.
    pub not_checked: Option<Unchecked>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Obstacle {
    #[error("No panel is selected.")]
    NoPanel,
    #[error("Panel “{0}” has no design code.")]
    NoCode(String),
    #[error("Panel “{panel}” cannot be solved. {problem}.")]
    BadInput { panel: String, problem: String },
    #[error("Sizing was cancelled.")]
    Cancelled,
}

/// K and the cell's forces are solved afresh for each section. `progress` counts up to the
/// number of sections in the family.
pub fn size(
    panels: &[Arc<Panel>],
    family: Family,
    cancel: &AtomicBool,
    progress: &AtomicUsize,
) -> Sizing {
    let stopped = |obstacle| Sizing {
        obstacle: Some(obstacle),
        ..Sizing::default()
    };
    if let Some(obstacle) = obstacle(panels) {
        return stopped(obstacle);
    }
    let mut sections: Vec<&Section> = family.sections().iter().collect();
    sections.sort_by(|x, y| {
        x.properties
            .mass_per_length
            .total_cmp(&y.properties.mass_per_length)
    });
    let mut searches = [
        Search::new(LISTED, |_| {}),
        Search::new(1, |panel| {
            panel.design.basis = Basis::Typed(1.0);
            panel.design.tension_only = Some(false);
        }),
        Search::new(1, |panel| panel.design.tension_only = Some(true)),
    ];
    for batch in sections.chunks(BATCH) {
        for search in searches
            .iter_mut()
            .filter(|search| search.found.len() < search.wanted)
        {
            let passing: Vec<Candidate> = batch
                .par_iter()
                .filter_map(|section| search.try_section(panels, section, cancel))
                .collect();
            search.found.extend(passing);
            search.found.truncate(search.wanted);
        }
        if cancel.load(Relaxed) {
            return stopped(Obstacle::Cancelled);
        }
        progress.fetch_add(batch.len(), Relaxed);
    }
    let [lightest, mut with_k_of_one, mut tension_only] = searches.map(|search| search.found);
    Sizing {
        lightest,
        with_k_of_one: with_k_of_one.pop(),
        tension_only: tension_only.pop(),
        obstacle: None,
    }
}

/// The panel with this section for both diagonals. What belonged to the old section and would
/// mislead with the new one is cleared.
pub fn with_section(panel: &Panel, section: &Section) -> Panel {
    let mut panel = panel.clone();
    for diagonal in [&mut panel.a].into_iter().chain(&mut panel.b) {
        replace_section(diagonal, section);
    }
    panel.drop_unused_drafts();
    panel
}

/// Gives the diagonal another section, and clears what belonged to the old one.
pub fn replace_section(diagonal: &mut Diagonal, section: &Section) {
    if diagonal.section == *section {
        return;
    }
    let same_shape = discriminant(&diagonal.section.shape) == discriminant(&section.shape);
    let both_tubes = diagonal.section.shape.is_tube() && section.shape.is_tube();
    diagonal.section = section.clone();
    diagonal.eccentricity = None;
    if !same_shape {
        diagonal.orientation = None;
    }
    if !(same_shape || both_tubes) || matches!(diagonal.connection, Connection::Typed { .. }) {
        diagonal.connect(Connection::NotGiven);
    }
    let made_in_grade = diagonal
        .steel
        .grade
        .is_none_or(|grade| grade.suits(section.shape));
    if !same_shape && !made_in_grade {
        diagonal.steel = Steel {
            grade: None,
            fy: None,
            fu: None,
            ry: None,
            rt: None,
            ..diagonal.steel
        };
    }
    if section.has_full_wall() {
        diagonal.steel.grade = Some(Grade::A1085);
    }
    diagonal.suit_wall_to_grade();
}

fn obstacle(panels: &[Arc<Panel>]) -> Option<Obstacle> {
    let of_panel = |panel: &Arc<Panel>| match panel.problems().first() {
        Some(problem) => Some(Obstacle::BadInput {
            panel: panel.name.clone(),
            problem: problem.to_string(),
        }),
        None => panel
            .design
            .code
            .is_none()
            .then(|| Obstacle::NoCode(panel.name.clone())),
    };
    if panels.is_empty() {
        Some(Obstacle::NoPanel)
    } else {
        panels.iter().find_map(of_panel)
    }
}

/// The search for one way of designing.
struct Search {
    wanted: usize,
    adjust: fn(&mut Panel),
    found: Vec<Candidate>,
    /// Where the last section failed, which is where the next most likely will. They only set
    /// the order of the trials, never the answer.
    hard_panel: AtomicUsize,
    hard_case: AtomicUsize,
}

impl Search {
    fn new(wanted: usize, adjust: fn(&mut Panel)) -> Self {
        Self {
            wanted,
            adjust,
            found: Vec::new(),
            hard_panel: AtomicUsize::new(0),
            hard_case: AtomicUsize::new(0),
        }
    }

    fn try_section(
        &self,
        panels: &[Arc<Panel>],
        section: &'static Section,
        cancel: &AtomicBool,
    ) -> Option<Candidate> {
        let mut trials = Vec::new();
        // The spread of overstrength is among the panels as they would be.
        let shares_a_frame =
            |panel: &&Arc<Panel>| panels.len() > 1 && !panel.surroundings.overstrengths.is_empty();
        let resized = |panel: &Arc<Panel>| {
            (
                panel.identity,
                least_overstrength(&with_section(panel, section)),
            )
        };
        let overstrengths: HashMap<Identity, Option<f64>> =
            panels.iter().filter(shares_a_frame).map(resized).collect();
        for place in starting_at(&self.hard_panel, panels.len()) {
            if cancel.load(Relaxed) {
                return None;
            }
            let Some(trial) = self.try_panel(&panels[place], section, &overstrengths) else {
                self.hard_panel.store(place, Relaxed);
                return None;
            };
            trials.push((place, trial));
        }
        trials.sort_by_key(|(place, _)| *place);
        trials
            .into_iter()
            .map(|(_, trial)| trial)
            .reduce(|so_far, next| Candidate {
                mass: so_far.mass + next.mass,
                not_checked: so_far.not_checked.or(next.not_checked),
                ..if next.utilisation > so_far.utilisation {
                    next
                } else {
                    so_far
                }
            })
    }

    fn try_panel(
        &self,
        panel: &Panel,
        section: &'static Section,
        overstrengths: &HashMap<Identity, Option<f64>>,
    ) -> Option<Candidate> {
        let mut panel = with_section(panel, section);
        for (identity, least) in &mut panel.surroundings.overstrengths {
            *least = overstrengths.get(identity).copied().unwrap_or(*least);
        }
        (self.adjust)(&mut panel);
        let misfit = |diagonal: &Diagonal| {
            connection_obstacle(diagonal) == Some(Unchecked::ConnectionMisfit)
        };
        if misfit(&panel.a) || panel.b.as_ref().is_some_and(misfit) || !panel.problems().is_empty()
        {
            return None;
        }
        let demands = demands::of_panel(&panel);
        let (solver, mut warnings) = (Solver::new(&panel).among(&demands), Warnings::new(&panel));
        let mut cases = Vec::new();
        for place in starting_at(&self.hard_case, demands.len()) {
            let case = solver.solve(demands[place].clone(), &mut warnings);
            if case.status() == Status::Fail || unchecked(&case).any(|reason| !can_wait(reason)) {
                self.hard_case.store(place, Relaxed);
                return None;
            }
            cases.push((place, case));
        }
        cases.sort_by_key(|(place, _)| *place);
        let mut cases: Vec<CaseResult> = cases.into_iter().map(|(_, case)| case).collect();
        note_missing_criteria(&panel, &solver, &mut cases, &mut warnings);
        let not_checked = cases.iter().flat_map(unchecked).next();
        let result = PanelResult::gather(&panel, cases, Vec::new()).summary();
        Some(Candidate {
            section,
            utilisation: result.utilisation?,
            k: result.k,
            effective_length: result.effective_length,
            mass: result.mass,
            not_checked,
        })
    }
}

/// Every place below `count`, beginning with the hint.
fn starting_at(hint: &AtomicUsize, count: usize) -> impl Iterator<Item = usize> + use<> {
    let first = hint.load(Relaxed).min(count);
    (first..count).chain(0..first)
}

fn unchecked(case: &CaseResult) -> impl Iterator<Item = Unchecked> {
    case.diagonals
        .a
        .unchecked()
        .chain(case.diagonals.b.unchecked())
}

/// The engineer can close these after choosing the section, by describing its connection or naming its frame.
fn can_wait(reason: Unchecked) -> bool {
    matches!(
        reason,
        Unchecked::NoConnection | Unchecked::ConnectionUnsuited | Unchecked::NoFrame
    )
}

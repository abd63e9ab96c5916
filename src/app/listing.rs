//! Which panels the list and the Project view show: the search, the filter and the folded frames.

use std::collections::HashSet;

use super::summaries::{Summaries, Verdict};
use crate::analysis::Status;
use crate::model::{Panel, Which};
use crate::units::UnitSystem;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Filter {
    #[default]
    All,
    Failing,
    NotChecked,
    BadInput,
    Warned,
}

impl Filter {
    pub const LABELLED: [(Self, &str); 5] = [
        (Self::All, "All panels"),
        (Self::Failing, "Failing"),
        (Self::NotChecked, "Not fully checked"),
        (Self::BadInput, "Bad input"),
        (Self::Warned, "With warnings"),
    ];

    fn admits(self, verdict: Verdict) -> bool {
        match (self, verdict) {
            (Self::All, _) | (Self::BadInput, Verdict::BadInput) => true,
            (Self::Failing, Verdict::Solved(summary)) => summary.status == Status::Fail,
            (Self::NotChecked, Verdict::Solved(summary)) => summary.status == Status::NotChecked,
            (Self::Warned, Verdict::Solved(summary)) => summary.warnings > 0,
            _ => false,
        }
    }
}

/// A line of the list.
#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    /// The heading of these panels, which follow each other in one frame.
    Frame(Vec<usize>),
    Panel(usize),
}

#[derive(Clone, Default, PartialEq)]
pub struct Choices {
    pub query: String,
    pub filter: Filter,
    pub folded: HashSet<String>,
}

#[derive(Default)]
pub struct Listing {
    pub choices: Choices,
    /// The generation of the summaries, and the choices, that the rest was made for.
    known: Option<(u64, Choices)>,
    /// In the project's order.
    pub matching: Vec<usize>,
    pub entries: Vec<Entry>,
    /// Goes up whenever they are made again.
    pub generation: u64,
}

impl Listing {
    pub fn follow(&mut self, summaries: &Summaries, units: UnitSystem) {
        if self.known.as_ref().is_some_and(|(generation, choices)| {
            *generation == summaries.generation() && *choices == self.choices
        }) {
            return;
        }
        self.known = Some((summaries.generation(), self.choices.clone()));
        self.generation += 1;
        let (rows, query) = (summaries.rows(), self.choices.query.trim().to_lowercase());
        let is_found = |panel: &Panel| {
            let sections = Which::BOTH.map(|which| panel.diagonal(which).section.title(units));
            let texts = [
                &panel.name,
                &panel.location.frame,
                &panel.location.level,
                &sections[0],
                &sections[1],
            ];
            texts
                .iter()
                .any(|text| text.to_lowercase().contains(&query))
        };
        self.matching = (0..rows.len())
            .filter(|index| {
                self.choices.filter.admits(rows[*index].1)
                    && (query.is_empty() || is_found(&rows[*index].0))
            })
            .collect();
        let frame = |index: &usize| rows[*index].0.location.frame.trim();
        self.entries.clear();
        let key = |index: &usize| rows[*index].0.location.frame_key();
        // Most neighbours are spelt alike, and need no key made.
        let is_one_frame =
            |x: &usize, y: &usize| frame(x).bytes().eq(frame(y).bytes()) || key(x) == key(y);
        for run in self.matching.chunk_by(is_one_frame) {
            if !frame(&run[0]).is_empty() {
                self.entries.push(Entry::Frame(run.into()));
            }
            if !self.choices.folded.contains(frame(&run[0])) {
                self.entries.extend(run.iter().copied().map(Entry::Panel));
            }
        }
    }
}

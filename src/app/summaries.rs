//! Every panel's verdict, for the lists. Only panels that changed are solved again, and many at
//! once are solved in the background.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use eframe::egui::Context;
use rayon::prelude::*;

use super::document::{Document, Revision};
use super::job::{Crashed, Job};
use super::shown::Shown;
use crate::analysis::{self, Status, Summary};
use crate::model::Panel;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Waiting,
    BadInput,
    Solved(Summary),
}

impl Verdict {
    pub fn summary(self) -> Option<Summary> {
        match self {
            Self::Solved(summary) => Some(summary),
            _ => None,
        }
    }

    /// Higher is worse. Bad input may hide any failure.
    pub fn severity(self) -> (Status, f64) {
        match self {
            Self::Waiting => (Status::NotChecked, 0.0),
            Self::BadInput => (Status::Fail, f64::INFINITY),
            Self::Solved(summary) => (summary.status, summary.utilisation.unwrap_or(0.0)),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub waiting: usize,
    pub invalid: usize,
    pub failing: usize,
    pub unchecked: usize,
    pub warned: usize,
}

/// Holding the panel keeps its address from being used again.
pub type Row = (Arc<Panel>, Verdict);

#[derive(Default)]
pub struct Summaries {
    revision: Option<Revision>,
    /// In the project's order.
    rows: Vec<Row>,
    /// Of each row, once asked for: naming a combination makes all of its panel's again.
    case_names: Vec<OnceCell<String>>,
    /// Dropping it stops the background work.
    incoming: Option<Receiver<(usize, Arc<Panel>, Verdict)>>,
    solving: Option<Job<()>>,
    tally: Tally,
    /// Goes up whenever a row changes.
    generation: u64,
}

impl Summaries {
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Of the case that governs in this row; empty if it has no result.
    pub fn case_name(&self, index: usize) -> &str {
        let (panel, verdict) = &self.rows[index];
        let name = || verdict.summary().map(|summary| summary.case.name(panel));
        self.case_names[index].get_or_init(|| name().unwrap_or_default())
    }

    pub fn tally(&self) -> Tally {
        self.tally
    }

    pub fn generation(&self) -> u64 {
        self.generation
    }

    /// Once, if the background work has met a fault.
    pub fn crash(&self) -> Option<Crashed> {
        self.solving.as_ref()?.finished()?.err()
    }

    pub fn follow(&mut self, ctx: &Context, document: &Document, shown: &Shown) {
        if self.revision.replace(document.revision()) != Some(document.revision()) {
            let (panels, current) = (&document.project().panels, document.current());
            let in_place = |(index, (panel, (known, _))): (usize, (&Arc<Panel>, &Row))| {
                index == current || Arc::ptr_eq(panel, known)
            };
            let only_current = panels.len() == self.rows.len()
                && panels.iter().zip(&self.rows).enumerate().all(in_place);
            if !only_current {
                self.rebuild(panels);
            }
            if let Some(panel) = document.panel() {
                self.set(
                    current,
                    panel.clone(),
                    shown.current().map_or(Verdict::BadInput, |solved| {
                        Verdict::Solved(solved.result.summary())
                    }),
                );
            }
            if !only_current {
                self.solve_waiting(ctx);
            }
        }
        let arrived: Vec<(usize, Arc<Panel>, Verdict)> =
            self.incoming.iter().flat_map(Receiver::try_iter).collect();
        for (index, panel, verdict) in arrived {
            if self
                .rows
                .get(index)
                .is_some_and(|(known, _)| Arc::ptr_eq(known, &panel))
            {
                self.set(index, panel, verdict);
            }
        }
        if self.tally.waiting > 0 {
            ctx.request_repaint_after(Duration::from_millis(40));
        }
    }

    fn rebuild(&mut self, panels: &[Arc<Panel>]) {
        let known: HashMap<*const Panel, Verdict> = self
            .rows
            .iter()
            .map(|(panel, verdict)| (Arc::as_ptr(panel), *verdict))
            .collect();
        let verdict = |place: usize, panel: &Arc<Panel>| {
            let renamed = || {
                self.rows
                    .get(place)
                    .filter(|(old, _)| analysis::is_solved_alike(old, panel))
                    .map(|(_, verdict)| verdict)
            };
            known
                .get(&Arc::as_ptr(panel))
                .or_else(renamed)
                .copied()
                .unwrap_or(Verdict::Waiting)
        };
        self.rows = panels
            .iter()
            .enumerate()
            .map(|(place, panel)| (panel.clone(), verdict(place, panel)))
            .collect();
        self.case_names = vec![OnceCell::new(); panels.len()];
        self.tally = Tally::default();
        self.rows
            .iter()
            .for_each(|(_, verdict)| self.tally.count(*verdict, 1));
        self.generation += 1;
    }

    fn set(&mut self, index: usize, panel: Arc<Panel>, verdict: Verdict) {
        let (_, old) = std::mem::replace(&mut self.rows[index], (panel, verdict));
        self.case_names[index].take();
        self.tally.count(old, -1);
        self.tally.count(verdict, 1);
        self.generation += 1;
    }

    fn solve_waiting(&mut self, ctx: &Context) {
        let waiting = self
            .rows
            .iter()
            .enumerate()
            .filter(|(_, (_, verdict))| *verdict == Verdict::Waiting);
        let waiting: Vec<(usize, Arc<Panel>)> = waiting
            .map(|(index, (panel, _))| (index, panel.clone()))
            .collect();
        let (sender, receiver) = channel();
        self.incoming = Some(receiver);
        // In order, so that the list fills from the top.
        self.solving = Some(Job::spawn(ctx, move || {
            waiting
                .into_iter()
                .par_bridge()
                .try_for_each(|(index, panel)| {
                    let verdict = analysis::analyse(&panel).map_or(Verdict::BadInput, |result| {
                        Verdict::Solved(result.summary())
                    });
                    sender.send((index, panel, verdict)).ok()
                });
        }));
    }
}

impl Tally {
    fn count(&mut self, verdict: Verdict, step: isize) {
        let add = |counter: &mut usize, applies: bool| {
            *counter = counter.saturating_add_signed(if applies { step } else { 0 })
        };
        add(&mut self.waiting, verdict == Verdict::Waiting);
        add(&mut self.invalid, verdict == Verdict::BadInput);
        if let Verdict::Solved(summary) = verdict {
            add(&mut self.failing, summary.status == Status::Fail);
            add(&mut self.unchecked, summary.status == Status::NotChecked);
            add(&mut self.warned, summary.warnings > 0);
        }
    }
}

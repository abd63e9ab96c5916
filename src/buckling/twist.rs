//! The buckling load when open sections twist as they bend.
//!
//! A shear centre that lies off the centroid lets a compression P twist the member at the rate
//! P·(e·u′)/D, where u′ is its slope, e its [`Coupling::arm`] and D = GJ − P·r₀². Eliminating the
//! twist leaves an ordinary beam-column whose force, for bending along e, is larger by P²·e²/D.
//! A tension loses as much. The diagonals are taken to meet at their shear centres.
//!
//! That is exact without warping. With it, GJ gains what warping gives the longest wave of twist,
//! and shorter waves would gain more.

use super::assembly::Assembly;
use super::beam_column::{BeamColumn, Variation};
use super::coupling::Coupling;
use super::loading::Loading;
use super::mode::sways;
use super::system::System;
use crate::design::Twist;
use crate::model::{Pair, Panel, Which};

/// The problems of a panel that twist takes part in, with the sections placed every way round.
pub struct TwistingSystem {
    problems: Vec<Assembly>,
}

impl TwistingSystem {
    /// A diagonal with no [`Twist`] stays as it is in [`System`]. The panel must be valid.
    pub fn of(panel: &Panel, twists: Pair<Option<Twist>>, variation: Variation) -> Self {
        let members = Pair::from_fn(|which| BeamColumn {
            coupling: twists[which].map(|twist| Coupling::of(panel, which, twist)),
            ..BeamColumn::varied(panel, which, variation)
        });
        let mut problems = Vec::new();
        System::for_each_problem(panel, members, |members, group, plane| {
            let twisting = |which: &&Which| {
                let coupling = members[**which].coupling;
                coupling.is_some_and(|coupling| coupling.acts_in(plane))
            };
            if !group.iter().any(|which| twisting(&which)) {
                return;
            }
            let first = problems.len();
            problems.push(Assembly::new(panel, members, group, plane));
            for which in group.iter().filter(twisting) {
                let turned: Vec<Assembly> = problems[first..]
                    .iter()
                    .filter_map(|problem| problem.with_section_turned(*which))
                    .collect();
                problems.extend(turned);
            }
        });
        Self { problems }
    }

    /// The lowest load factor of the problems that a diagonal is in. With `only_if_it_sways`, none
    /// where the crossing stays in place in that mode.
    pub fn load_factor(&self, load: Loading, which: Which, only_if_it_sways: bool) -> Option<f64> {
        let mut lowest: Option<(f64, &Assembly)> = None;
        for problem in self
            .problems
            .iter()
            .filter(|problem| problem.diagonals().contains(&which))
        {
            let known = lowest.map_or(f64::INFINITY, |(factor, _)| factor);
            lowest = problem
                .lowest_factor(load, known)
                .map(|factor| (factor.min(known), problem))
                .or(lowest);
        }
        let (factor, problem) = lowest?;
        (!only_if_it_sways || sways(problem, load.at(factor))).then_some(factor)
    }
}

//! From a case's forces to its buckling solution and its checks.

use super::concerns;
use super::demands::Demand;
use super::effective_length::{self, exact_design_k, exact_strut, first_plane};
use super::result::{CaseResult, DiagonalResult};
use super::warning::{Concern, Warnings, clearly_above};
use crate::buckling::{Critical, System, TwistingSystem};
use crate::calc::Line;
use crate::design::{Brace, Check, Effects, StrutEffects, Unchecked, assess, tension_capacity};
use crate::model::{Crossing, Pair, Panel, Which};
use crate::units::UnitSystem;

/// What the cases of a valid panel share.
pub(super) struct Solver<'p> {
    panel: &'p Panel,
    system: System,
    /// None if no check needs the exact solution with twist.
    twisting: Option<TwistingSystem>,
    /// None with no code.
    braces: Pair<Option<Brace<'p>>>,
    length: Pair<f64>,
    tension_capacity: Pair<Option<f64>>,
}

impl<'p> Solver<'p> {
    pub fn new(panel: &'p Panel) -> Self {
        let braces = Pair::from_fn(|which| Brace::of(panel, which));
        let twists = braces.map(|brace| brace?.twist());
        let twists_count = !panel.is_tension_only() && (twists.a.is_some() || twists.b.is_some());
        Self {
            panel,
            system: System::of(panel),
            twisting: twists_count.then(|| TwistingSystem::of(panel, twists)),
            braces,
            length: panel.geometry.layout().length,
            tension_capacity: braces.map(|brace| tension_capacity(&brace?)),
        }
    }

    pub fn solve(&self, demand: Demand, warnings: &mut Warnings) -> CaseResult {
        let critical = self.system.critical(demand.loading);
        let mut case = CaseResult {
            id: demand.id,
            loading: demand.loading,
            tension_only: demand.tension_only,
            strut: critical
                .as_ref()
                .and_then(|critical| driver(self.panel, demand.loading.forces, critical)),
            critical,
            load_factor_with_twist: self
                .twisting
                .as_ref()
                .map(|twisting| twisting.load_factors(demand.loading))
                .unwrap_or_default(),
            diagonals: Pair::from_fn(|which| DiagonalResult {
                force: demand.checked[which],
                length: self.length[which],
                checks: Vec::new(),
                design_k: None,
                compression_capacity: None,
                tension_capacity: self.tension_capacity[which],
            }),
        };
        for which in Which::BOTH {
            self.check(&mut case, which, &mut |concern| {
                warnings.add(demand.id, which, concern)
            });
        }
        case
    }

    /// One working for each of the diagonal's checks; none with no code.
    pub fn workings(&self, case: &CaseResult, which: Which, units: UnitSystem) -> Vec<Vec<Line>> {
        let assessed = |brace| assess(&brace, &self.effects(case, which).0, Some(units)).workings;
        self.braces[which].map(assessed).unwrap_or_default()
    }

    fn effects(
        &self,
        case: &CaseResult,
        which: Which,
    ) -> (Effects, Option<effective_length::Chosen>) {
        let force = case.diagonals[which].force;
        let chosen = effective_length::choose(self.panel, case, which).filter(|_| force < 0.0);
        let strut = chosen
            .as_ref()
            .zip(exact_strut(case, which))
            .map(|(chosen, exact)| StrutEffects {
                k: chosen.factors,
                elastic_load: (exact.pcr, first_plane(exact)),
                drives: concerns::drives(self.panel, case, which),
            });
        (Effects { force, strut }, chosen)
    }

    fn check(&self, case: &mut CaseResult, which: Which, warn: &mut dyn FnMut(Concern)) {
        let force = case.diagonals[which].force;
        concerns::of_buckling(self.panel, case, which, warn);
        let Some(brace) = &self.braces[which] else {
            case.diagonals[which].design_k = exact_design_k(case, which).filter(|_| force < 0.0);
            return case.diagonals[which]
                .checks
                .push(Check::not_made(Unchecked::NoCode));
        };
        let (effects, chosen) = self.effects(case, which);
        if !force.is_finite() || (force < 0.0 && effects.strut.is_none()) {
            warn(Concern::NotChecked(Unchecked::NoNumber));
            return case.diagonals[which]
                .checks
                .push(Check::not_made(Unchecked::NoNumber));
        }
        let findings = assess(brace, &effects, None);
        let own = &mut case.diagonals[which];
        own.checks = findings.checks;
        if let Some((buckling, strut)) = own
            .checks
            .iter()
            .find(|check| check.k.is_some())
            .zip(effects.strut)
        {
            let most = if -force > strut.elastic_load.0 {
                strut.elastic_load.0
            } else {
                f64::INFINITY
            };
            own.design_k = buckling.k;
            own.compression_capacity = buckling.rating.map(|rating| rating.capacity.min(most));
        }
        let past_euler = exact_strut(case, which).is_some_and(|strut| strut.k <= 1.0);
        // With unlike ends the lower K need not be the only one that counts.
        if let Some((chosen, used)) = chosen.zip(case.diagonals[which].design_k)
            && (past_euler || concerns::drives(self.panel, case, which))
        {
            chosen.concern(used).into_iter().for_each(&mut *warn);
        }
        findings
            .cautions
            .into_iter()
            .map(Concern::OfRule)
            .for_each(&mut *warn);
        concerns::of_checks(self.panel, case, which, findings.nominal, warn);
    }
}

/// Joined diagonals buckle at one load factor, and the one furthest past its own Euler load
/// leans on the other. Diagonals that pass each other buckle alone.
fn driver(panel: &Panel, forces: Pair<f64>, critical: &Critical) -> Option<Which> {
    let reserve = |which: Which| {
        critical.diagonals[which]
            .as_ref()
            .map(|strut| match panel.crossing {
                Crossing::Unjoined => strut.pcr / forces[which].abs(),
                _ => strut.k,
            })
    };
    match (reserve(Which::A), reserve(Which::B)) {
        (None, None) => None,
        (None, Some(_)) => Some(Which::B),
        (a, b @ Some(_)) if clearly_above(a, b) => Some(Which::B),
        (Some(_), _) => Some(Which::A),
    }
}

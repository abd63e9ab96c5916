//! From a case's forces to its buckling solution, its moments and its checks.

use std::sync::OnceLock;

use rayon::ThreadPool;
use rayon::prelude::*;

use super::concerns;
use super::demands::Demand;
use super::effective_length::{
    Chosen, Elastic, SAME, choose, exact_design_k, exact_strut, first_plane,
};
use super::moments::{Bending, Moments, moment_arms};
use super::result::{CaseResult, DiagonalResult};
use super::seismic::SeismicCases;
use super::warning::{Concern, Warnings, clearly_above};
use crate::buckling::{Critical, Loading, System, TwistingSystem, Variation};
use crate::calc::{Line, Working};
use crate::design::{
    Brace, Check, CrossingEffects, Eccentricity, Effects, Expected, Moment, StrutEffects,
    SupportEffects, Sway, Twist, Unchecked, assess, softening, tension_capacity,
};
use crate::model::{Basis, Crossing, Pair, Panel, Which};
use crate::sections::Shape;
use crate::units::UnitSystem;

/// The crossing's bolt or splice is designed for at least this share of the compression.
pub const LEAST_CROSSING_SHARE: f64 = 0.01;

/// What the cases of a valid panel share.
pub(super) struct Solver<'p> {
    panel: &'p Panel,
    system: System,
    /// None if no check needs the exact solution with twist.
    twists: Option<Pair<Option<Twist>>>,
    twisting: OnceLock<TwistingSystem>,
    uncoupled: OnceLock<System>,
    moment_arms: OnceLock<Pair<[f64; 2]>>,
    /// None with no code.
    braces: Pair<Option<Brace<'p>>>,
    length: Pair<f64>,
    tension_capacity: Pair<Option<f64>>,
    expected: Pair<Option<Expected>>,
    seismic: SeismicCases,
    /// What the loads are multiplied by for effects of the second order.
    level: f64,
}

/// What a case does to its diagonals, for one basis of K.
pub struct CaseEffects {
    diagonals: Pair<Effects>,
    chosen: Pair<Option<Chosen>>,
    pub moments: Moments,
    /// The force between the diagonals, by plane. None if they are not joined, or past the elastic load.
    between: Option<[f64; 2]>,
}

impl<'p> Solver<'p> {
    pub fn new(panel: &'p Panel) -> Self {
        let braces = Pair::from_fn(|which| Brace::of(panel, which));
        let twists = braces.map(|brace| brace?.twist());
        Self {
            panel,
            system: System::of(panel),
            twists: (twists.a.is_some() || twists.b.is_some()).then_some(twists),
            twisting: OnceLock::new(),
            uncoupled: OnceLock::new(),
            moment_arms: OnceLock::new(),
            seismic: SeismicCases::default(),
            expected: braces.map(|brace| brace?.expected(&Working::silent())?.ok()),
            braces,
            length: panel.geometry.layout().length,
            tension_capacity: braces.map(|brace| tension_capacity(&brace?)),
            level: panel
                .design
                .code
                .map_or(1.0, |code| code.practice().second_order_level),
        }
    }

    /// For solving these, which are all of the panel's.
    pub fn among(self, demands: &[Demand]) -> Self {
        Self {
            seismic: SeismicCases::among(demands),
            ..self
        }
    }

    pub fn solve(&self, demand: Demand, warnings: &mut Warnings) -> CaseResult {
        let id = demand.id;
        self.solve_noting(demand, &mut |which, concern| {
            warnings.add(id, which, concern)
        })
    }

    /// What solving each in turn gives, on the threads of `pool`.
    pub fn solve_together(
        &self,
        demands: Vec<Demand>,
        warnings: &mut Warnings,
        pool: &ThreadPool,
    ) -> Vec<CaseResult> {
        let solve = |demand| {
            let mut concerns = Vec::new();
            (
                self.solve_noting(demand, &mut |which, concern| {
                    concerns.push((which, concern))
                }),
                concerns,
            )
        };
        let (cases, concerns): (Vec<CaseResult>, Vec<Vec<_>>) =
            pool.install(|| demands.into_par_iter().map(solve).unzip());
        for (case, own) in cases.iter().zip(concerns) {
            own.into_iter()
                .for_each(|(which, concern)| warnings.add(case.id, which, concern));
        }
        cases
    }

    fn solve_noting(&self, demand: Demand, note: &mut dyn FnMut(Which, Concern)) -> CaseResult {
        let critical = self.system.critical(demand.loading);
        let strut = critical
            .as_ref()
            .and_then(|critical| driver(self.panel, demand.loading.forces, critical));
        let seismic = Which::BOTH.map(|which| {
            let own_load = critical
                .filter(|_| strut == Some(which))
                .and_then(|critical| Some(critical.diagonals[which]?.pcr));
            self.seismic
                .effects(self.panel, &self.system, &demand, which, own_load)
        });
        let seismic = seismic[0].zip(seismic[1]).map(|(a, b)| Pair { a, b });
        let connection_force = |which: Which| {
            let (own, required) = (
                demand.checked[which],
                self.braces[which]
                    .zip(seismic)
                    .and_then(|(brace, effects)| brace.connection_force(&effects[which])),
            );
            required
                .filter(|required| required.abs() > own.abs())
                .unwrap_or(own)
        };
        let mut case = CaseResult {
            id: demand.id,
            combination: demand.combination.clone(),
            seismic: seismic.map(Box::new),
            is_first: demand.is_first,
            loading: demand.loading,
            tension_only: demand.tension_only,
            strut,
            critical,
            crossing_force: None,
            diagonals: Pair::from_fn(|which| DiagonalResult {
                expected: self.expected[which],
                connection_force: connection_force(which),
                force: demand.checked[which],
                length: self.length[which],
                checks: Vec::new(),
                design_k: None,
                compression_capacity: None,
                tension_capacity: self.tension_capacity[which],
                moments: None,
                with_exact_k: None,
            }),
        };
        let effects = self.effects(&case, self.panel.design.basis);
        let mut is_k_low = false;
        for which in Which::BOTH {
            let mut warn = |concern| {
                is_k_low |= matches!(concern, Concern::KBelowExact { .. });
                note(which, concern);
            };
            self.check(&mut case, which, &effects, &mut warn);
            if demand.lacks_column_area && self.braces[which].is_some() {
                case.diagonals[which]
                    .checks
                    .push(Check::not_made(Unchecked::RigidColumn));
            } else if demand.lacks_column_area {
                warn(Concern::NotChecked(Unchecked::RigidColumn));
            }
            if demand.awaits_forces {
                case.diagonals[which].checks = vec![Check::not_made(Unchecked::NoForces)];
            }
            case.diagonals[which].moments = effects.diagonals[which]
                .moments
                .map(|_| effects.moments.by_plane[which]);
        }
        if is_k_low {
            self.check_with_exact_k(&mut case);
        }
        case.take_k_of_governing_plane();
        let least = LEAST_CROSSING_SHARE * -demand.checked.a.min(demand.checked.b);
        case.crossing_force = effects
            .between
            .map(|[out, within]| out.hypot(within).max(least));
        for which in Which::BOTH {
            concerns::of_checks(self.panel, &case, which, &mut |concern| {
                note(which, concern)
            });
        }
        case
    }

    /// One working for each of the diagonal's limit states; none with no code.
    pub fn workings(&self, case: &CaseResult, which: Which, units: UnitSystem) -> Vec<Vec<Line>> {
        let effects = self.effects(case, self.panel.design.basis).diagonals[which];
        self.braces[which]
            .map(|brace| assess(&brace, &effects, Some(units)).workings)
            .unwrap_or_default()
    }

    pub fn effects(&self, case: &CaseResult, basis: Basis) -> CaseEffects {
        let (panel, forces) = (
            self.panel,
            Pair::from_fn(|which| case.diagonals[which].force),
        );
        let chosen = Pair::from_fn(|which| {
            Some(choose(
                panel,
                case,
                which,
                &self.elastic(case, which)?,
                basis,
            ))
        });
        let is_joined = panel.crossing != Crossing::Unjoined;
        let buckles = |which: Which| {
            forces[which] < 0.0
                && exact_strut(case, which)
                    .is_none_or(|strut| strut.pcr <= -self.level * forces[which])
        };
        let is_stable = |which: Which| !(buckles(which) || (is_joined && buckles(which.other())));
        let moments = Bending {
            panel,
            system: &self.system,
            // A diagonal that buckles has no moments, and must not spoil those of one that it passes.
            loading: Loading {
                forces: Pair::from_fn(|which| if is_stable(which) { forces[which] } else { 0.0 }),
                ..case.loading
            },
            level: self.level,
            weight_factor: case.self_weight_factor(panel),
            eccentricities: self.eccentricities(forces, &chosen),
            needs_first_order: panel
                .design
                .code
                .is_some_and(|code| code.practice().needs_first_order),
        }
        .solve();
        let critical = case.critical.filter(|_| is_joined && is_stable(Which::A));
        let sway = critical.and_then(|critical| {
            Sway::of(
                panel,
                forces,
                critical.load_factor_out.unwrap_or(critical.load_factor),
                self.level,
            )
        });
        let has_code = panel.design.code.is_some();
        let unloaded = (has_code && case.is_first).then(|| self.unloaded_moments(case.loading));
        let push = sway.map_or(0.0, |sway| sway.force(&Working::silent()).value());
        let arms = || {
            self.moment_arms
                .get_or_init(|| moment_arms(panel, &self.system))
        };
        let between = (is_joined && is_stable(Which::A))
            .then_some([push + moments.reaction[0], moments.reaction[1]]);
        let diagonals = Pair::from_fn(|which| Effects {
            seismic: case.seismic.as_ref().map(|seismic| seismic[which]),
            crossing: between
                .filter(|_| has_code)
                .map(|[out, within]| CrossingEffects {
                    forces: [
                        out.max(LEAST_CROSSING_SHARE * -forces.a.min(forces.b)),
                        within,
                    ],
                    splice_moment: moments.at_splice[which]
                        + if push > 0.0 {
                            push * arms()[which][0].hypot(arms()[which][1])
                        } else {
                            0.0
                        },
                }),
            unloaded_moments: unloaded.map(|moments| moments[which]),
            force: forces[which],
            strut: chosen[which]
                .as_ref()
                .zip(exact_strut(case, which))
                .map(|(chosen, exact)| StrutEffects {
                    k: chosen.factors,
                    elastic_load: (exact.pcr, first_plane(exact)),
                    drives: concerns::drives(panel, case, which),
                }),
            moments: is_stable(which).then_some(moments.by_axis[which]),
            support: sway.filter(|_| has_code).map(|sway| SupportEffects {
                sway,
                moment_arms: arms()[which],
            }),
        });
        CaseEffects {
            diagonals,
            chosen,
            moments,
            between,
        }
    }

    fn unloaded_moments(&self, loading: Loading) -> Pair<[Moment; 2]> {
        let practice = self.panel.practice();
        Bending {
            panel: self.panel,
            weight_factor: self.panel.self_weight.unwrap_or(practice.dead_load_alone),
            system: &self.system,
            loading: Loading {
                forces: Pair::default(),
                ..loading
            },
            level: 1.0,
            eccentricities: Pair::default(),
            needs_first_order: practice.needs_first_order,
        }
        .solve()
        .by_axis
    }

    /// None unless the diagonal is checked as a strut.
    pub fn elastic(&self, case: &CaseResult, which: Which) -> Option<Elastic> {
        let (panel, loading, force) = (self.panel, case.loading, case.diagonals[which].force);
        let brace = self.braces[which].filter(|_| force < 0.0)?;
        let (exact, other) = (*exact_strut(case, which)?, which.other());
        let squash = panel
            .material(other)
            .fy
            .map(|fy| fy * panel.diagonal(other).section.properties.area);
        let stress = squash
            .map(|squash| self.level * loading.forces[other].abs() / squash)
            .filter(|stress| *stress > 0.5 && panel.crossing != Crossing::Unjoined);
        let silent = Working::silent();
        let softened =
            stress.map(|stress| (other, softening(silent.number(stress), &silent).value()));
        let variation = Variation {
            softened,
            uncoupled: false,
        };
        let strut_of = |system: &System| system.critical(loading)?.diagonals[which];
        let strut = if softened.is_some() {
            strut_of(&System::varied(panel, variation))?
        } else {
            exact
        };
        let with_twist = self.twists.and_then(|twists| {
            let build = || TwistingSystem::of(panel, twists, variation);
            let solve = |twisting: &TwistingSystem| {
                twisting.load_factor(loading, which, brace.is_exempt_from_twist())
            };
            if softened.is_some() {
                solve(&build())
            } else {
                solve(self.twisting.get_or_init(build))
            }
        });
        let is_screened = panel.design.angle_screening
            && matches!(panel.diagonal(which).section.shape, Shape::Angle { .. });
        let uncoupled = || {
            let build = || {
                System::varied(
                    panel,
                    Variation {
                        uncoupled: true,
                        ..variation
                    },
                )
            };
            if softened.is_some() {
                strut_of(&build())
            } else {
                strut_of(self.uncoupled.get_or_init(build))
            }?
            .k_out
        };
        let has_risen =
            strut.k_out.unwrap_or(strut.k) > exact.k_out.unwrap_or(exact.k) * (1.0 + SAME);
        Some(Elastic {
            strut,
            load_with_twist: with_twist.map(|factor| factor * -force),
            uncoupled_out: is_screened.then(uncoupled).flatten(),
            support_stress: stress.filter(|_| has_risen),
        })
    }

    /// Where nothing is in compression, shear lag covers them.
    fn eccentricities(
        &self,
        forces: Pair<f64>,
        chosen: &Pair<Option<Chosen>>,
    ) -> Pair<Eccentricity> {
        let is_unscreened_angle = Pair::from_fn(|which| {
            let is_angle = matches!(
                self.panel.diagonal(which).section.shape,
                Shape::Angle { .. }
            );
            is_angle
                && self.braces[which]
                    .zip(chosen[which].as_ref())
                    .is_some_and(|(brace, chosen)| !brace.is_screened(chosen.factors))
        });
        Pair::from_fn(|which| {
            let (diagonal, is_strut) = (self.panel.diagonal(which), forces[which] < 0.0);
            let counts = match diagonal.section.shape {
                _ if forces.a >= 0.0 && forces.b >= 0.0 => false,
                _ if diagonal.eccentricity.is_some() => true,
                Shape::Angle { .. } => {
                    is_unscreened_angle[if is_strut { which } else { which.other() }]
                }
                Shape::Flat { .. } => is_strut,
                _ => true,
            };
            if counts {
                Eccentricity::of(diagonal, self.panel.practice().gusset_thickness)
            } else {
                Eccentricity::default()
            }
        })
    }

    fn check(
        &self,
        case: &mut CaseResult,
        which: Which,
        effects: &CaseEffects,
        warn: &mut dyn FnMut(Concern),
    ) {
        let (force, strut) = (case.diagonals[which].force, effects.diagonals[which].strut);
        concerns::of_buckling(self.panel, case, which, warn);
        let Some(brace) = &self.braces[which] else {
            case.diagonals[which].design_k = exact_design_k(case, which).filter(|_| force < 0.0);
            return case.diagonals[which]
                .checks
                .push(Check::not_made(Unchecked::NoCode));
        };
        if !force.is_finite() || (force < 0.0 && strut.is_none()) {
            return case.diagonals[which]
                .checks
                .push(Check::not_made(Unchecked::NoNumber));
        }
        let findings = assess(brace, &effects.diagonals[which], None);
        let own = &mut case.diagonals[which];
        own.checks = findings.checks;
        if let Some(buckling) = own.check("buckling").copied() {
            let most = own
                .check("elastic")
                .and_then(|elastic| elastic.rating)
                .map_or(f64::INFINITY, |rating| rating.capacity);
            own.design_k = buckling.k;
            own.compression_capacity = buckling.rating.map(|rating| rating.capacity.min(most));
        }
        // With unlike ends the lower K need not be the only one that counts.
        let counts = exact_strut(case, which).is_some_and(|strut| strut.k <= 1.0)
            || concerns::drives(self.panel, case, which);
        if let Some((chosen, used)) = effects.chosen[which]
            .as_ref()
            .zip(case.diagonals[which].design_k)
            .filter(|_| counts)
        {
            chosen.concern(used).into_iter().for_each(&mut *warn);
        }
        findings
            .cautions
            .into_iter()
            .map(Concern::OfRule)
            .for_each(warn);
    }

    /// A K below the exact one never gives a pass that the exact K would not.
    fn check_with_exact_k(&self, case: &mut CaseResult) {
        let effects = self.effects(case, Basis::Exact).diagonals;
        for which in Which::BOTH {
            let checks = self.braces[which]
                .map(|brace| assess(&brace, &effects[which], None).checks)
                .unwrap_or_default();
            let own = &mut case.diagonals[which];
            own.with_exact_k = checks
                .iter()
                .filter_map(Check::utilisation)
                .reduce(f64::max);
            if let Some(utilisation) = own
                .with_exact_k
                .filter(|utilisation| *utilisation > 1.0 && own.utilisation() <= Some(1.0))
            {
                own.checks.push(Check {
                    id: "exact-k",
                    limit_state: "strength with the exact K",
                    ..Check::not_made(Unchecked::FailsWithExactK(utilisation))
                });
            }
        }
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

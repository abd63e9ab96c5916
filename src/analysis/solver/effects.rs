//! What a solved case does to its diagonals: effective lengths, moments and the force between them.

use super::{LEAST_CROSSING_SHARE, Solver};
use crate::analysis::concerns;
use crate::analysis::effective_length::{Chosen, Elastic, SAME, choose, exact_strut, first_plane};
use crate::analysis::moments::{Bending, Moments, moment_arms};
use crate::analysis::result::CaseResult;
use crate::buckling::{Loading, System, TwistingSystem, Variation};
use crate::calc::Working;
use crate::design::{
    CrossingEffects, Eccentricity, Effects, Moment, StrutEffects, SupportEffects, Sway, softening,
};
use crate::model::{Basis, Crossing, Pair, Which};
use crate::sections::Shape;

/// What a case does to its diagonals, for one basis of K.
pub struct CaseEffects {
    pub(super) diagonals: Pair<Effects>,
    pub(super) chosen: Pair<Option<Chosen>>,
    pub moments: Moments,
    /// The force between the diagonals, by plane. None if they are not joined, or past the elastic load.
    pub(super) between: Option<[f64; 2]>,
}

impl Solver<'_> {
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
}

//! A panel's lowest buckling load and its effective lengths.

use super::assembly::Assembly;
use super::beam_column::{BeamColumn, Variation};
use super::coupling::Coupling;
use super::loading::Loading;
use super::mode::{self, ModeShape};
use crate::model::{Crossing, Pair, Panel, Plane, Which};

/// Load factors this close are taken as equal when naming the plane that buckles first.
const TIE: f64 = 1e-8;

/// A panel prepared once, to be solved for many loads.
#[derive(Clone)]
pub struct System {
    pub(super) members: Pair<BeamColumn>,
    /// Independent problems; the panel buckles when the first of them does.
    pub(super) problems: Vec<Assembly>,
    pub(super) crossing: Crossing,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Critical {
    /// The lowest factor on the loads at which the panel buckles.
    pub load_factor: f64,
    /// The load factor out of plane. It is none, like the next two fields, when a skew section couples the planes.
    pub load_factor_out: Option<f64>,
    pub load_factor_in: Option<f64>,
    /// The plane that buckles first; out of plane if they tie.
    pub plane: Option<Plane>,
    /// The buckling of each diagonal that pushes. Diagonals that are not joined each have their own values.
    pub diagonals: Pair<Option<Strut>>,
}

/// Every K is on the whole diagonal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strut {
    /// K in the plane that buckles first, or about the minor principal axis if they are coupled.
    pub k: f64,
    pub pcr: f64,
    pub k_out: Option<f64>,
    pub k_in: Option<f64>,
    pub pcr_out: Option<f64>,
    pub pcr_in: Option<f64>,
}

/// The lowest load factors that involve one diagonal: out of plane, in plane, and coupled.
#[derive(Clone, Copy)]
struct Factors([f64; 3]);

impl Factors {
    fn lowest(self) -> f64 {
        self.0.into_iter().fold(f64::INFINITY, f64::min)
    }

    fn of(self, plane: Plane) -> Option<f64> {
        Some(self.0[plane as usize]).filter(|factor| factor.is_finite())
    }

    fn first_plane(self) -> Option<Plane> {
        let (out, within) = self.of(Plane::Out).zip(self.of(Plane::In))?;
        Some(if out <= within * (1.0 + TIE) {
            Plane::Out
        } else {
            Plane::In
        })
    }
}

impl System {
    /// The panel must be valid.
    pub fn of(panel: &Panel) -> Self {
        Self::varied(panel, Variation::default())
    }

    pub fn varied(panel: &Panel, variation: Variation) -> Self {
        let members = Pair::from_fn(|which| BeamColumn::varied(panel, which, variation));
        let mut problems = Vec::with_capacity(2);
        Self::for_each_problem(panel, members, |members, group, plane| {
            problems.push(Assembly::new(panel, members, group, plane))
        });
        Self {
            members,
            problems,
            crossing: panel.crossing,
        }
    }

    /// Each set of diagonals that buckle together, in one plane or, with none, in both.
    pub(super) fn for_each_problem(
        panel: &Panel,
        members: Pair<BeamColumn>,
        mut each: impl FnMut(&Pair<BeamColumn>, &'static [Which], Option<Plane>),
    ) {
        let skew = members.map(|member| member.ei_product != 0.0);
        let groups: &[&[Which]] = if panel.crossing == Crossing::Unjoined {
            &[&[Which::A], &[Which::B]]
        } else {
            &[&Which::BOTH]
        };
        for group in groups {
            if !skew.a && !skew.b {
                Plane::BOTH
                    .into_iter()
                    .for_each(|plane| each(&members, group, Some(plane)));
                continue;
            }
            each(&members, group, None);
            // Two angles can be placed with like or opposite signs of the product.
            if skew.a && skew.b && group.len() == 2 {
                let b = BeamColumn {
                    ei_product: -members.b.ei_product,
                    coupling: members.b.coupling.map(Coupling::reflected),
                    ..members.b
                };
                each(&Pair { b, ..members }, group, None);
            }
        }
    }

    /// The lowest buckling load; none if neither diagonal pushes.
    pub fn critical(&self, load: Loading) -> Option<Critical> {
        let mut factors = Pair::from_fn(|_| Factors([f64::INFINITY; 3]));
        for problem in &self.problems {
            let slot = problem.plane.map_or(2, |plane| plane as usize);
            let known = factors[problem.diagonals()[0]].0[slot];
            if let Some(factor) = problem.lowest_factor(load, known) {
                problem
                    .diagonals()
                    .iter()
                    .for_each(|which| factors[*which].0[slot] = factor);
            }
        }
        let panel = Factors([0, 1, 2].map(|slot| factors.a.0[slot].min(factors.b.0[slot])));
        let strut = |which: Which| {
            let (member, of_strut, compression) =
                (&self.members[which], factors[which], -load.forces[which]);
            let [pcr_out, pcr_in] =
                Plane::BOTH.map(|plane| of_strut.of(plane).map(|factor| factor * compression));
            let pcr = of_strut.lowest() * compression;
            let k_out = pcr_out.map(|pcr| member.k(Some(Plane::Out), pcr));
            let k_in = pcr_in.map(|pcr| member.k(Some(Plane::In), pcr));
            let k = of_strut
                .first_plane()
                .and_then(|plane| [k_out, k_in][plane as usize])
                .unwrap_or_else(|| member.k(None, pcr));
            Strut {
                k,
                pcr,
                k_out,
                k_in,
                pcr_out,
                pcr_in,
            }
        };
        panel.lowest().is_finite().then(|| Critical {
            load_factor: panel.lowest(),
            load_factor_out: panel.of(Plane::Out),
            load_factor_in: panel.of(Plane::In),
            plane: panel.first_plane(),
            diagonals: Pair::from_fn(|which| (load.forces[which] < 0.0).then(|| strut(which))),
        })
    }

    /// The shape of the lowest mode; none if neither diagonal pushes.
    pub fn mode(&self, load: Loading) -> Option<ModeShape> {
        let solved = self
            .problems
            .iter()
            .filter_map(|problem| Some((problem, problem.lowest_factor(load, f64::INFINITY)?)));
        let (problem, factor) = solved.reduce(|best, next| {
            if best.1 <= next.1 * (1.0 + TIE) {
                best
            } else {
                next
            }
        })?;
        Some(mode::shape(problem, &self.members, load.at(factor)))
    }
}

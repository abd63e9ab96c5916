//! The stiffness of the crossing under load, and the lowest load at which it is lost.

use std::ops::Range;

use super::beam_column::{BeamColumn, splice_springs};
use super::coupling::Coupling;
use super::joint::{Form, Joint, MAX_UNKNOWNS};
use super::loading::Loading;
use super::lowest::lowest;
use super::part::{Part, eliminate};
use crate::model::{End, Pair, Panel, Plane, Which};

/// The most unknowns that one plane has on its own.
const PLANAR_UNKNOWNS: usize = 7;
/// Two outer slopes for each of four parts, and the crossing's unknowns.
const MAX_PIVOTS: usize = 8 + MAX_UNKNOWNS;

pub(super) type Matrix<const M: usize> = [[f64; M]; M];

/// One buckling problem: some diagonals, bending in one plane or in both.
#[derive(Clone)]
pub(super) struct Assembly {
    pub plane: Option<Plane>,
    group: &'static [Which],
    pub parts: Vec<Part>,
    pub unknowns: usize,
    pub along: Pair<Form>,
    /// The upper triangle of what does not depend on the load.
    constant: Vec<[f64; MAX_UNKNOWNS]>,
    spans: Vec<Span>,
    held_twists: Vec<HeldTwist>,
    /// One over each pivot with no load, which keeps the determinant near 1.
    scales: [f64; MAX_PIVOTS],
}

/// A part, or a diagonal's two parts if they are alike and so are worked out once.
#[derive(Clone)]
struct Span {
    /// Places in [`Assembly::parts`].
    parts: Range<usize>,
    shares: Vec<Share>,
}

/// So much of an entry of a part's stiffness goes to an entry of the crossing's.
#[derive(Clone, Copy)]
struct Share {
    /// Counted along the rows.
    from: u8,
    to: [u8; 2],
    weight: f64,
}

impl Span {
    /// `directions` of bending are 1 or 2.
    fn all(parts: &[Part], directions: usize) -> Vec<Self> {
        let mut start = 0;
        let span = |alike: &[Part]| {
            let mut shares: Vec<Share> = Vec::with_capacity(32);
            for row in 0..2 * directions {
                for column in row..2 * directions {
                    let first = shares.len();
                    let from = ((directions + row) * 3 * directions + directions + column) as u8;
                    for part in alike {
                        let half = if row == column { 0.5 } else { 1.0 };
                        for_each_product(&part.inner[row], &part.inner[column], |to, weight| {
                            let to = to.map(|unknown| unknown as u8);
                            match shares[first..].iter_mut().find(|share| share.to == to) {
                                Some(share) => share.weight += half * weight,
                                None => shares.push(Share {
                                    from,
                                    to,
                                    weight: half * weight,
                                }),
                            }
                        });
                    }
                }
            }
            // Between like parts, displacement and slope do not couple.
            shares.retain(|share| share.weight != 0.0);
            start += alike.len();
            Self {
                parts: start - alike.len()..start,
                shares,
            }
        };
        parts.chunk_by(Part::mirrors).map(span).collect()
    }
}

/// The crossing holds a diagonal's twist, against the twist that its sway would give it.
#[derive(Clone)]
struct HeldTwist {
    which: Which,
    coupling: Coupling,
    gj: f64,
    inverse_lengths: f64,
    twist: Form,
    /// The diagonal's sway at the crossing, by [`Plane`].
    sway: [Form; 2],
}

impl HeldTwist {
    fn add_to<const M: usize>(&self, k: &mut Matrix<M>, force: f64) {
        let rigidity = self.coupling.rigidity(force);
        // Warping adds nothing to a twist that grows evenly along a part.
        let without_warping = self.gj + self.coupling.gain(force.max(0.0));
        let stiffness = rigidity.min(without_warping) * self.inverse_lengths;
        let [out, within] = self.coupling.arm.map(|arm| force * arm / rigidity);
        let strain = [
            (1.0, &self.twist),
            (out, &self.sway[0]),
            (within, &self.sway[1]),
        ];
        for (place, (x_weight, x)) in strain.iter().enumerate() {
            add(k, stiffness * x_weight * x_weight / 2.0, x, x);
            for (y_weight, y) in &strain[place + 1..] {
                add(k, stiffness * x_weight * y_weight, x, y);
            }
        }
    }
}

impl Assembly {
    pub fn new(
        panel: &Panel,
        members: &Pair<BeamColumn>,
        group: &'static [Which],
        plane: Option<Plane>,
    ) -> Self {
        let joint = Joint::new(members, group, panel.crossing, splice_springs(panel), plane);
        let held_twist = |which: Which| {
            Some(HeldTwist {
                which,
                coupling: members[which].coupling?,
                gj: members[which].gj,
                inverse_lengths: members[which].inverse_lengths(),
                twist: joint.twist[which]?,
                sway: joint.across[which],
            })
        };
        let mut constant = vec![[0.0; MAX_UNKNOWNS]; joint.unknowns];
        joint
            .springs
            .iter()
            .for_each(|(stiffness, form)| add(&mut constant, *stiffness / 2.0, form, form));
        let mut parts = Vec::with_capacity(2 * group.len());
        for &which in group {
            for end in End::BOTH {
                parts.push(Part::new(&members[which], which, end, &joint, plane));
            }
        }
        let mut assembly = Self {
            plane,
            group,
            spans: Span::all(&parts, if plane.is_some() { 1 } else { 2 }),
            parts,
            unknowns: joint.unknowns,
            along: joint.along,
            constant,
            held_twists: group.iter().copied().filter_map(held_twist).collect(),
            scales: [1.0; MAX_PIVOTS],
        };
        let (mut scales, mut count) = (assembly.scales, 0);
        assembly.pivots(Pair::default(), |pivot| {
            scales[count] = 1.0 / pivot.abs();
            count += 1;
        });
        assembly.scales = scales;
        assembly
    }

    /// The problem with one section turned half a turn, if that makes a difference.
    pub fn with_section_turned(&self, which: Which) -> Option<Self> {
        let place = self
            .held_twists
            .iter()
            .position(|held| held.which == which)?;
        let mut turned = self.clone();
        turned.held_twists[place].coupling = self.held_twists[place].coupling.turned();
        Some(turned)
    }

    pub fn diagonals(&self) -> &[Which] {
        self.group
    }

    /// The lowest load factor, from just below; none if nothing pushes or it is above `known`.
    pub fn lowest_factor(&self, load: Loading, known: f64) -> Option<f64> {
        let pushed = self
            .parts
            .iter()
            .filter(|part| load.forces[part.which] < 0.0);
        let ceiling = pushed
            .map(|part| part.ceiling() / -load.forces[part.which])
            .reduce(f64::min)?;
        lowest(|factor| self.margin(load.at(factor)), ceiling, known)
    }

    /// The size of the determinant: positive if no mode lies below these forces, else negative.
    ///
    /// The Wittrick-Williams count is the number of negative pivots plus the parts' own clamped
    /// modes, of which there are none below [`Part::ceiling`] unless the part twists.
    fn margin(&self, forces: Pair<f64>) -> f64 {
        let past_a_pole = |part: &Part| part.twists_when_clamped(forces[part.which]);
        if self.parts.iter().any(past_a_pole) {
            return f64::MIN;
        }
        let (mut determinant, mut stable, mut count) = (1.0, true, 0);
        self.pivots(forces, |pivot| {
            determinant *= pivot * self.scales[count];
            stable &= pivot > 0.0;
            count += 1;
        });
        // A NaN fails the test above, so it can only lower the result.
        let size = determinant.abs().max(f64::MIN_POSITIVE);
        if stable { size } else { -size }
    }

    /// The usual sizes each have code of their own, whose loops the compiler can unroll.
    fn pivots(&self, forces: Pair<f64>, each: impl FnMut(f64)) {
        match (self.plane, self.unknowns) {
            (Some(_), 2) => self.pivots_of::<3, 2>(forces, each),
            (Some(_), 3) => self.pivots_of::<3, 3>(forces, each),
            (Some(_), 4) => self.pivots_of::<3, 4>(forces, each),
            (Some(_), 5) => self.pivots_of::<3, 5>(forces, each),
            (Some(_), size) => _ = self.factorise::<3, PLANAR_UNKNOWNS>(forces, size, each),
            (None, 6) => self.pivots_of::<6, 6>(forces, each),
            (None, 7) => self.pivots_of::<6, 7>(forces, each),
            (None, 9) => self.pivots_of::<6, 9>(forces, each),
            (None, 10) => self.pivots_of::<6, 10>(forces, each),
            (None, size @ ..=8) => _ = self.factorise::<6, 8>(forces, size, each),
            (None, size) => _ = self.factorise::<6, MAX_UNKNOWNS>(forces, size, each),
        }
    }

    fn pivots_of<const N: usize, const M: usize>(&self, forces: Pair<f64>, each: impl FnMut(f64)) {
        self.factorise::<N, M>(forces, M, each);
    }

    /// The upper triangular factor of the crossing's stiffness; what is below it means nothing.
    /// `size` is its number of unknowns, and every pivot goes to `each`.
    #[inline(always)]
    pub fn factorise<const N: usize, const M: usize>(
        &self,
        forces: Pair<f64>,
        size: usize,
        mut each: impl FnMut(f64),
    ) -> Matrix<M> {
        let mut pivot = |pivot: f64| {
            let pivot = if pivot == 0.0 { -f64::EPSILON } else { pivot };
            each(pivot);
            pivot
        };
        let mut k = [[0.0; M]; M];
        for (row, constant) in k.iter_mut().zip(&self.constant[..size]) {
            row.copy_from_slice(&constant[..M]);
        }
        for held in &self.held_twists {
            held.add_to(&mut k, forces[held.which]);
        }
        for span in &self.spans {
            let part = &self.parts[span.parts.start];
            let local = part.condensed::<N>(forces[part.which], |value| {
                span.parts.clone().fold(value, |value, _| pivot(value))
            });
            for share in &span.shares {
                k.as_flattened_mut()[usize::from(share.to[0]) * M + usize::from(share.to[1])] +=
                    share.weight * local.as_flattened()[usize::from(share.from)];
            }
        }
        // Written out step by step, so that each one's rows have a length that the compiler knows.
        macro_rules! steps {
            ($($step:literal)*) => {
                const { assert!(M <= [$($step),*].len()) };
                $(if $step < size.min(M) {
                    let pivot = pivot(k[$step][$step]);
                    eliminate(&mut k, $step, pivot, size);
                })*
            };
        }
        steps!(0 1 2 3 4 5 6 7 8 9 10 11 12 13);
        k
    }
}

/// Adds stiffness·(x·yᵀ + y·xᵀ) to the upper triangle.
#[inline]
fn add<const M: usize>(k: &mut [[f64; M]], stiffness: f64, x: &Form, y: &Form) {
    for_each_product(x, y, |[i, j], weight| k[i][j] += stiffness * weight);
}

/// The terms of x·yᵀ + y·xᵀ in the upper triangle.
#[inline]
fn for_each_product(x: &Form, y: &Form, mut each: impl FnMut([usize; 2], f64)) {
    for (i, x_weight) in x.terms() {
        for (j, y_weight) in y.terms() {
            each(
                [i.min(j), i.max(j)],
                x_weight * y_weight * if i == j { 2.0 } else { 1.0 },
            );
        }
    }
}

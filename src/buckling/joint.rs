//! The crossing's unknowns, and how each part's inner end moves with them.
//!
//! Turning out of plane is held as the gradient of w. Its component along a diagonal is that
//! diagonal's slope, and its component across it is the twist.

use super::beam_column::BeamColumn;
use crate::model::{Crossing, End, Pair, Plane, Which};

/// Three translations, three rotations, and two for each cut part.
pub(super) const MAX_UNKNOWNS: usize = 14;

/// A weighted sum of up to three unknowns.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Form {
    weights: [f64; 3],
    unknowns: [u8; 3],
    count: u8,
}

impl Form {
    #[inline]
    pub fn terms(&self) -> impl Iterator<Item = (usize, f64)> {
        let terms = self
            .unknowns
            .iter()
            .zip(&self.weights)
            .take(self.count.into());
        terms.map(|(unknown, weight)| (usize::from(*unknown), *weight))
    }

    #[inline]
    pub fn plus(mut self, other: Self, weight: f64) -> Self {
        for (unknown, other_weight) in other.terms() {
            let place = usize::from(self.count);
            (self.unknowns[place], self.weights[place]) = (unknown as u8, weight * other_weight);
            self.count += 1;
        }
        self
    }

    /// Adds a load on this movement to the loads on the unknowns.
    pub fn spread(&self, load: f64, loads: &mut [f64]) {
        self.terms()
            .for_each(|(unknown, weight)| loads[unknown] += weight * load);
    }

    pub fn value(&self, unknowns: &[f64]) -> f64 {
        self.terms()
            .map(|(unknown, weight)| weight * unknowns[unknown])
            .sum()
    }
}

fn component(vector: [Form; 2], direction: [f64; 2]) -> Form {
    Form::default()
        .plus(vector[0], direction[0])
        .plus(vector[1], direction[1])
}

/// Arrays of two are by [`Plane`]. What belongs to a plane that is not being solved is empty.
#[derive(Default)]
pub(super) struct Joint {
    pub unknowns: usize,
    /// Each diagonal's displacement across its axis.
    pub across: Pair<[Form; 2]>,
    /// Each diagonal's displacement along its axis.
    pub along: Pair<Form>,
    /// Each part's slope at the crossing, going up the diagonal, by [`End`].
    pub slope: Pair<[[Form; 2]; 2]>,
    /// Stiffnesses that do not depend on the load: axial, torsional and the splice's.
    pub springs: Vec<(f64, Form)>,
    /// The twist that the crossing imposes on a diagonal whose stiffness in twist varies with load.
    pub twist: Pair<Option<Form>>,
}

impl Joint {
    /// The joint of the diagonals in `group`, in one plane or, with none, in both.
    pub fn new(
        members: &Pair<BeamColumn>,
        group: &[Which],
        crossing: Crossing,
        splice: [f64; 2],
        only: Option<Plane>,
    ) -> Self {
        let mut joint = Self::default();
        for plane in Plane::BOTH
            .into_iter()
            .filter(|plane| only.is_none_or(|only| only == *plane))
        {
            match crossing {
                Crossing::Bolted | Crossing::Unjoined => group.iter().for_each(|which| {
                    let slope = joint.unknown();
                    joint.set_slope(*which, plane, slope);
                }),
                Crossing::Welded => {
                    let rotation = joint.rotation(members, Which::A, plane, &Which::BOTH);
                    joint.set_slope(Which::B, plane, rotation);
                }
                Crossing::Cut(cut) => joint.splice(members, cut, plane, splice[plane as usize]),
                Crossing::BothCut => joint.centre_plate(members, plane, splice[plane as usize]),
            }
            joint.translation(members, group, plane);
        }
        joint
    }

    fn unknown(&mut self) -> Form {
        self.unknowns += 1;
        Form {
            weights: [1.0; 3],
            unknowns: [self.unknowns as u8 - 1; 3],
            count: 1,
        }
    }

    fn set_slope(&mut self, which: Which, plane: Plane, slope: Form) {
        End::BOTH
            .into_iter()
            .for_each(|end| self.slope[which][end as usize][plane as usize] = slope);
    }

    /// Both parts of a diagonal resist stretching or twisting together.
    fn add_axial(&mut self, member: &BeamColumn, rigidity: f64, movement: Form) {
        self.springs
            .push((rigidity * member.inverse_lengths(), movement));
    }

    fn translation(&mut self, members: &Pair<BeamColumn>, group: &[Which], plane: Plane) {
        let first = self.unknown();
        if plane == Plane::Out || group.len() == 1 {
            return group
                .iter()
                .for_each(|which| self.across[*which][plane as usize] = first);
        }
        let movement = [first, self.unknown()];
        for which in Which::BOTH {
            self.across[which][plane as usize] = component(movement, members[which].normal());
            self.along[which] = component(movement, members[which].axis);
            self.add_axial(&members[which], members[which].ea, self.along[which]);
        }
    }

    /// Gives `through` its rotation, which `twisted` resist in torsion, and returns the slope
    /// that this rotation has along the other diagonal.
    fn rotation(
        &mut self,
        members: &Pair<BeamColumn>,
        through: Which,
        plane: Plane,
        twisted: &[Which],
    ) -> Form {
        let slope = self.unknown();
        self.set_slope(through, plane, slope);
        if plane == Plane::In {
            return slope;
        }
        let (gradient, continuous) = ([slope, self.unknown()], &members[through]);
        let seen_from_through = |[x, y]: [f64; 2]| {
            [continuous.axis, continuous.normal()].map(|unit| unit[0] * x + unit[1] * y)
        };
        for which in twisted {
            let member = &members[*which];
            let twist = component(gradient, seen_from_through(member.normal()));
            match member.coupling {
                Some(_) => self.twist[*which] = Some(twist),
                None => self.add_axial(member, member.gj, twist),
            }
        }
        component(gradient, seen_from_through(members[through.other()].axis))
    }

    fn splice(&mut self, members: &Pair<BeamColumn>, cut: Which, plane: Plane, spring: f64) {
        let through = cut.other();
        // Behind a hinge the through diagonal's twist takes no part, and might have no stiffness.
        let imposed = if spring > 0.0 {
            self.rotation(members, through, plane, &[through])
        } else {
            let slope = self.unknown();
            self.set_slope(through, plane, slope);
            Form::default()
        };
        self.tie_parts(members, cut, plane, spring, imposed);
    }

    /// Only the splice springs resist the plate's rotation, so behind hinges it has none.
    fn centre_plate(&mut self, members: &Pair<BeamColumn>, plane: Plane, spring: f64) {
        let mut rotation = || {
            if spring > 0.0 {
                self.unknown()
            } else {
                Form::default()
            }
        };
        let a = rotation();
        // Out of plane, its slopes along the two diagonals are independent.
        let imposed = Pair {
            a,
            b: if plane == Plane::Out { rotation() } else { a },
        };
        for which in Which::BOTH {
            self.tie_parts(members, which, plane, spring, imposed[which]);
        }
    }

    fn tie_parts(
        &mut self,
        members: &Pair<BeamColumn>,
        cut: Which,
        plane: Plane,
        spring: f64,
        imposed: Form,
    ) {
        for end in End::BOTH {
            self.slope[cut][end as usize][plane as usize] = if spring.is_infinite() {
                imposed
            } else {
                // A stiff spring's unknown is its own strain, so that no large terms cancel.
                let added = self.unknown();
                let stiff =
                    spring * members[cut].part_length(end) > members[cut].ei[plane as usize];
                let (strain, slope) = if stiff {
                    (added, added.plus(imposed, 1.0))
                } else {
                    (added.plus(imposed, -1.0), added)
                };
                self.springs.push((spring, strain));
                slope
            };
        }
    }
}

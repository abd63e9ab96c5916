//! How a section's twist couples with its bending: see `twist`.

use crate::design::Twist;
use crate::model::{Panel, Plane, Which};
use crate::sections::Orientation;

#[derive(Clone, Copy, Debug)]
pub(super) struct Coupling {
    twist: Twist,
    /// How far the centroid moves for a radian of twist, by [`Plane`].
    pub arm: [f64; 2],
}

impl Coupling {
    /// The coupling of the section placed so that its product of inertia is positive.
    pub fn of(panel: &Panel, which: Which, twist: Twist) -> Self {
        let diagonal = panel.diagonal(which);
        let (x, y) = diagonal.section.properties.shear_centre;
        let arm = match diagonal.orientation() {
            Orientation::XInPlane => [x, y],
            Orientation::XOutOfPlane => [y, x],
        };
        Self { twist, arm }
    }

    /// The compression that leaves no stiffness in twist.
    pub fn torsional_load(&self) -> f64 {
        self.twist.rigidity / self.twist.polar_radius.powi(2)
    }

    /// D, under a force that is positive in tension.
    pub fn rigidity(&self, force: f64) -> f64 {
        self.twist.rigidity + self.gain(force)
    }

    /// What a tension adds to the rigidity.
    pub fn gain(&self, force: f64) -> f64 {
        force * self.twist.polar_radius.powi(2)
    }

    /// The coupling with the section turned half a turn about its axis.
    pub fn turned(self) -> Self {
        Self {
            arm: self.arm.map(|arm| -arm),
            ..self
        }
    }

    /// The coupling with the section reflected, which changes the sign of its product of inertia.
    pub fn reflected(self) -> Self {
        Self {
            arm: [self.arm[0], -self.arm[1]],
            ..self
        }
    }

    pub fn acts_in(&self, plane: Option<Plane>) -> bool {
        plane.is_none_or(|plane| self.arm[plane as usize] != 0.0)
    }
}

//! The forces in the two diagonals, and how they grow.

use crate::model::{Pair, Which};

/// The diagonals' forces in N, tension positive.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Loading {
    pub forces: Pair<f64>,
    /// A tension keeps its value while the compression grows.
    pub hold_tension: bool,
}

impl Loading {
    /// Forces that grow together.
    pub fn growing(forces: Pair<f64>) -> Self {
        Self {
            forces,
            hold_tension: false,
        }
    }

    /// Whether this diagonal's force stays as it is while the load grows.
    pub fn is_held(self, which: Which) -> bool {
        self.hold_tension && self.forces[which] > 0.0
    }

    /// The forces at this load factor.
    pub fn at(self, factor: f64) -> Pair<f64> {
        Pair::from_fn(|which| if self.is_held(which) { 1.0 } else { factor } * self.forces[which])
    }
}

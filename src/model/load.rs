//! Load cases. Tension is positive.

use super::{Identity, Imported, LoadType, Pair};

#[derive(Clone, Debug, PartialEq)]
pub struct LoadCase {
    pub identity: Identity,
    pub name: String,
    pub load: Load,
    /// Of an unfactored load, which is only checked in the project's combinations.
    pub kind: Option<LoadType>,
    /// Also check it with its lateral load reversed.
    pub reversible: bool,
    /// A tension stays at its value while the compression grows, as a pretension does.
    pub hold_tension: bool,
    pub imported: Option<Box<Imported>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Load {
    Forces(Pair<f64>),
    Storey(Storey),
}

/// Loads on the top corners, which the cell shares between the diagonals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Storey {
    /// To the right.
    pub shear: f64,
    /// The part of the shear, from 0 to 1, that acts at the top left corner.
    pub left_share: f64,
    /// Downward.
    pub gravity_left: f64,
    pub gravity_right: f64,
}

impl Storey {
    /// A shear shared equally by the top corners.
    pub fn shear(shear: f64) -> Self {
        Self {
            shear,
            left_share: 0.5,
            gravity_left: 0.0,
            gravity_right: 0.0,
        }
    }
}

impl LoadCase {
    /// Taken as given: not reversible, with both forces growing together.
    pub fn new(name: &str, load: Load) -> Self {
        Self {
            identity: Identity::default(),
            name: name.into(),
            load,
            kind: None,
            reversible: false,
            hold_tension: false,
            imported: None,
        }
    }
}

//! The checks of a diagonal, with one folder for each code edition.
//!
//! Every function takes a `Working`, so the numbers and the printed sheet come from one path.

mod aisc360_22;
mod assessment;
mod axial;
mod brace;
mod check;
mod code;
mod column;
mod en1993_2005;
mod joint;
mod limit_states;
mod notation;
mod outcome;
mod registry;
#[cfg(test)]
mod tests;
mod torsion;

pub use assessment::{Effects, StrutEffects};
pub use brace::{Brace, Material};
pub use check::{Check, Status};
pub use column::{KFactor, KFactors};
pub use joint::{connection_obstacle, gusset_offset};
pub use limit_states::{assess, tension_capacity};
pub use outcome::{BucklingMode, Caution, DesignK, KBasis, Unchecked};
pub use torsion::Twist;

//! What an earthquake does to a diagonal, and what the diagonal then asks of its connections.

use super::brace::Material;
use super::outcome::Unchecked;

/// What a seismic case does to one diagonal, besides its force.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SeismicEffects {
    /// Positive if the earthquake stretches it, negative if it shortens it, and zero if there is none.
    pub sense: f64,
    /// The force with the earthquake amplified for overstrength. None if the rules do not ask for that, or the case was typed as combined.
    pub overstrength_force: Option<f64>,
    /// The least and the greatest of its real elastic buckling loads: in this case, and with as much tension in the other diagonal.
    pub elastic_loads: Option<[f64; 2]>,
    /// The least Ω in its frame.
    pub least_overstrength: Option<Result<f64, Unchecked>>,
    /// The diagonal's least tension in any case that may be the earthquake.
    pub least_tension: f64,
}

/// What a brace can deliver to its connections and to the frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expected {
    pub tension: f64,
    pub compression: f64,
    /// None where the rules have no such strength.
    pub after_buckling: Option<f64>,
}

/// What a limit state is of, which decides the force that capacity design gives it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// The member along its length, or a rule that takes no force.
    Member,
    /// The member at its holes.
    NetSection,
    /// The member where it is bolted or welded.
    MemberEnd,
    /// The bolts, welds and plates.
    Joint,
    /// Part of a connection, but under the case's own force.
    JointUnderCaseForce,
}

/// The force for a connection's limit state, and the steel that the member then resists with.
#[derive(Clone, Copy)]
pub struct Required {
    pub force: f64,
    pub material: Material,
}

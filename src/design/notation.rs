//! The symbols and clauses that a code gives to the mechanics that all codes share.

use crate::units::Kind;

pub struct Notation {
    pub area: &'static str,
    pub net_area: &'static str,
    pub yield_stress: &'static str,
    pub tensile_stress: &'static str,
    /// The section's x and y.
    pub geometric: [AxisNotation; 2],
    /// A skew section's major and minor axes.
    pub principal: [AxisNotation; 2],
    pub torsion: TorsionNotation,
    /// Whether elastic buckling is written as a stress or as a force.
    pub critical_kind: Kind,
}

pub struct AxisNotation {
    pub k: &'static str,
    pub length: &'static str,
    pub inertia: &'static str,
    pub critical: &'static str,
    /// From the centroid to the shear centre, along this axis.
    pub offset: &'static str,
}

/// Pairs are a symbol and its clause.
pub struct TorsionNotation {
    pub constant: &'static str,
    pub warping: &'static str,
    pub length: &'static str,
    pub polar_radius: (&'static str, &'static str),
    pub critical: (&'static str, &'static str),
    pub flexural_constant: (&'static str, &'static str),
    pub coupled: (&'static str, &'static str),
    pub cubic_clause: &'static str,
    /// The symbol of the panel's exact load with twist.
    pub exact: &'static str,
    /// The symbol of torsional buckling about a flange that is held.
    pub about_flange: &'static str,
}

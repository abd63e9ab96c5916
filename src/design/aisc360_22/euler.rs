//! The elastic buckling stress.

use crate::calc::{Term, Working};
use crate::units::Kind;

/// Eq. E3-4, for any effective slenderness.
pub(super) fn euler_stress<'w>(
    modulus: Term<'w>,
    title: &str,
    symbol: &'static str,
    slenderness: Term<'w>,
    working: &'w Working,
) -> Term<'w> {
    let formula = working.pi().squared() * modulus / slenderness.squared();
    working.step(title, symbol, formula, Kind::Stress, "Eq. E3-4")
}

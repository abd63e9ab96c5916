//! From a nominal strength to the available one.

use crate::calc::{Term, Working};
use crate::model::Code;
use crate::units::Kind;

/// A limit state's φ and Ω.
#[derive(Clone, Copy)]
pub(super) struct Factors {
    resistance: f64,
    safety: f64,
}

/// For yielding in tension (D2) and for compression (E1).
pub(super) const DUCTILE: Factors = Factors {
    resistance: 0.90,
    safety: 1.67,
};
pub(super) const RUPTURE: Factors = Factors {
    resistance: 0.75,
    safety: 2.00,
};

pub(super) const AVAILABLE: &str = "P_c";

pub(super) fn available<'w>(
    code: Code,
    symbol: &'static str,
    nominal: Term<'w>,
    factors: Factors,
    clause: &str,
    working: &'w Working,
) -> Term<'w> {
    let (title, formula) = if code == Code::AiscAsd {
        ("Allowable strength, with Ω", nominal / factors.safety)
    } else {
        ("Design strength, with φ", factors.resistance * nominal)
    };
    working.step(title, symbol, formula, Kind::Force, clause)
}

//! From a nominal strength to the available one.

use crate::calc::{Term, Working};
use crate::design::outcome::Strength;
use crate::model::Code;
use crate::units::Kind;

/// A limit state's φ and Ω.
#[derive(Clone, Copy)]
pub(super) struct Factors {
    pub resistance: f64,
    pub safety: f64,
}

/// For yielding in tension (D2), compression (E1) and flexure (F1).
pub(super) const DUCTILE: Factors = Factors {
    resistance: 0.90,
    safety: 1.67,
};
pub(super) const RUPTURE: Factors = Factors {
    resistance: 0.75,
    safety: 2.00,
};

pub(super) const SHEAR_YIELD: Factors = Factors {
    resistance: 1.00,
    safety: 1.50,
};

/// For slip (J3.9), at standard and at oversize holes.
pub(super) const SLIP: Factors = Factors {
    resistance: 1.00,
    safety: 1.50,
};
pub(super) const OVERSIZE_SLIP: Factors = Factors {
    resistance: 0.85,
    safety: 1.76,
};

pub(super) const AVAILABLE: &str = "P_c";

impl Factors {
    pub fn applied(self, code: Code, nominal: Term<'_>) -> (&'static str, Term<'_>) {
        if code == Code::AiscAsd {
            ("Allowable strength, with Ω", nominal / self.safety)
        } else {
            ("Design strength, with φ", self.resistance * nominal)
        }
    }
    /// The available force.
    pub fn available<'w>(
        self,
        code: Code,
        symbol: &'static str,
        nominal: Term<'w>,
        clause: &str,
        working: &'w Working,
    ) -> Term<'w> {
        let (title, formula) = self.applied(code, nominal);
        working.step(title, symbol, formula, Kind::Force, clause)
    }

    /// The available force, as the result of a limit state.
    pub fn strength(
        self,
        code: Code,
        symbol: &'static str,
        nominal: Term<'_>,
        clause: &'static str,
        working: &Working,
    ) -> Strength {
        let (title, formula) = self.applied(code, nominal);
        working.cite(title, clause).strength(symbol, formula)
    }
}

/// α, which brings a load to the level of strength.
pub(super) const fn second_order_level(code: Code) -> f64 {
    if matches!(code, Code::AiscAsd) {
        1.6
    } else {
        1.0
    }
}

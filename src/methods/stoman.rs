//! Stoman's Rayleigh-Ritz formulas, with his four end cases written as one.

use super::bay::{Bay, Forces, Terms};
use super::{Caution, Estimate, Mode};
use crate::calc::{Term, Working};
use crate::units::Kind;

/// The share of its yield or buckling load from which the tie counts as near it.
const NEAR: f64 = 0.9;

/// Which diagonals are built in; the others are pinned.
#[derive(Clone, Copy)]
pub struct EndCase {
    pub strut: bool,
    pub tie: bool,
}

/// What K depends on, besides γ.
#[derive(Clone, Copy)]
pub struct Ratios<'w> {
    ends: EndCase,
    /// A diagonal's own buckling load over its Euler load.
    m_strut: Term<'w>,
    m_tie: Term<'w>,
    /// α₁ and α₂.
    lengths: Term<'w>,
    loads: Term<'w>,
}

impl EndCase {
    fn of(bay: &Bay<'_>) -> Self {
        Self {
            strut: bay.strut.is_built_in(),
            tie: bay.tie.is_built_in(),
        }
    }

    /// The second mode's load over the strut's Euler load.
    fn second_mode(self) -> f64 {
        if self.strut { 8.183 } else { 4.0 }
    }

    /// Of the buckling load and of K.
    fn equations(self) -> [&'static str; 2] {
        match (self.strut, self.tie) {
            (true, true) => ["Eq. 5", "Eq. 10"],
            (false, false) => ["Eq. 15", "Eq. 16"],
            (false, true) => ["Eq. 19", "Eq. 20"],
            (true, false) => ["Eq. 23", "Eq. 24"],
        }
    }
}

impl<'w> Ratios<'w> {
    pub fn new(ends: EndCase, lengths: Term<'w>, loads: Term<'w>, working: &'w Working) -> Self {
        let factor = |titles: [&str; 2], symbol, is_built_in| {
            let (title, m) = if is_built_in {
                (titles[1], 4.0)
            } else {
                (titles[0], 1.0)
            };
            working.stated(title, symbol, m, Kind::Number, "")
        };
        Self {
            ends,
            m_strut: factor(
                ["The strut is pinned", "The strut is built in"],
                "m_c",
                ends.strut,
            ),
            m_tie: factor(
                [
                    "The other diagonal is pinned",
                    "The other diagonal is built in",
                ],
                "m_t",
                ends.tie,
            ),
            lengths,
            loads,
        }
    }

    /// With the tie's Euler load.
    pub fn of(bay: &Bay<'_>, terms: &Terms<'w>, working: &'w Working) -> (Self, Term<'w>) {
        let euler = working.step(
            "Euler load of the other diagonal",
            "P_{Et}",
            terms.tie.euler_load(working),
            Kind::Force,
            "Eq. 2",
        );
        let lengths = working.step(
            "Ratio of lengths",
            r"\alpha_1",
            terms.strut.length / terms.tie.length,
            Kind::Number,
            "Eq. 7",
        );
        let loads = working.step(
            "Ratio of Euler loads",
            r"\alpha_2",
            euler / terms.euler,
            Kind::Number,
            "Eq. 8",
        );
        (Self::new(EndCase::of(bay), lengths, loads, working), euler)
    }

    fn stiffness(self) -> Term<'w> {
        self.m_strut + self.m_tie * self.lengths * self.loads
    }

    /// The limit is the second mode's own K, which Stoman rounds from 0.3496 to 0.35.
    pub fn k(self, gamma: Term<'w>, working: &'w Working) -> (Term<'w>, Mode) {
        let equation = self.ends.equations()[1];
        let first = (1.0 - self.lengths * gamma) / self.stiffness();
        let first = working.step(
            "K² in the first mode",
            "K_1^2",
            first,
            Kind::Number,
            equation,
        );
        let second = working.number(1.0) / self.ends.second_mode();
        let mode = if working.at_most(
            "Against the second mode",
            first,
            second,
            Kind::Number,
            equation,
        ) {
            Mode::Second
        } else {
            Mode::First
        };
        (
            working.step(
                "Effective length factor",
                "K",
                first.max(second).sqrt(),
                Kind::Number,
                equation,
            ),
            mode,
        )
    }

    /// The γ from which the second mode governs.
    pub fn threshold(self) -> Term<'w> {
        (1.0 - self.stiffness() / self.ends.second_mode()) / self.lengths
    }
}

pub fn estimate<'w>(
    bay: &Bay<'_>,
    terms: &Terms<'w>,
    forces: Forces,
    working: &'w Working,
) -> Estimate {
    let (ratios, tie_euler) = Ratios::of(bay, terms, working);
    let [load_equation, k_equation] = ratios.ends.equations();
    let second = ratios.ends.second_mode();
    let pi_squared = working.pi().squared();
    let spring = |force: Term<'w>| {
        let formula = pi_squared * (ratios.m_tie * tie_euler + force) / (2.0 * terms.tie.length);
        let equation = if ratios.ends.tie { "Eq. 1" } else { "Eq. 13" };
        working.step(
            "Stiffness that it gives the strut",
            "K_s",
            formula,
            Kind::LinearStiffness,
            equation,
        )
    };
    let (mut estimate, force, stiffness) = if forces.is_held {
        let force = working.stated("Held tension", "Q", forces.tension, Kind::Force, "");
        let stiffness = spring(force);
        let first =
            ratios.m_strut * terms.euler + 2.0 * terms.strut.length * stiffness / pi_squared;
        let limit = second * terms.euler;
        let pcr = working.step(
            "Buckling load",
            "P_{cr}",
            first.min(limit),
            Kind::Force,
            load_equation,
        );
        let k = working.step(
            "Effective length factor",
            "K",
            (terms.euler / pcr).sqrt(),
            Kind::Number,
            "Eq. 6",
        );
        let mode = if first.value() < limit.value() {
            Mode::First
        } else {
            Mode::Second
        };
        (bay.estimate(k, pcr, mode), force, stiffness)
    } else {
        let gamma = forces.gamma(working);
        let (k, mode) = ratios.k(gamma, working);
        let pcr = terms.load_from(k, "Eq. 6", working);
        let force = working.step(
            "The other diagonal's force at that load",
            "Q",
            gamma * pcr,
            Kind::Force,
            "Eq. 9",
        );
        (bay.estimate(k, pcr, mode), force, spring(force))
    };

    working.heading("Limits");
    let threshold = working.step(
        "Least ratio for the second mode",
        r"\gamma_2",
        ratios.threshold(),
        Kind::Number,
        k_equation,
    );
    let needed = working.step(
        "Least force for the second mode",
        "Q_2",
        second * threshold * terms.euler,
        Kind::Force,
        load_equation,
    );
    estimate.values.extend([
        ("alpha_1", ratios.lengths.value()),
        ("alpha_2", ratios.loads.value()),
        ("ks_n_per_mm", stiffness.value()),
        ("q_n", force.value()),
        ("second_mode_gamma", threshold.value()),
        ("second_mode_q_n", needed.value()),
    ]);
    let tie = bay.tie.which;
    if force.value() < 0.0 {
        let other_load = working.step(
            "The other diagonal's own buckling load",
            "P_t",
            ratios.m_tie * tie_euler,
            Kind::Force,
            "",
        );
        if !working.at_most("Nearness to it", -force, NEAR * other_load, Kind::Force, "") {
            estimate.cautions.push(Caution::TieNearsBuckling {
                tie,
                force: -force.value(),
                limit: other_load.value(),
            });
        }
    } else if let Some(fy) = bay.tie.material.fy {
        let formula = terms.tie.area * working.given("F_y", fy, Kind::Stress);
        let limit = working.step(
            "The other diagonal's yield load",
            "Q_y",
            formula,
            Kind::Force,
            "",
        );
        estimate.values.push(("qy_n", limit.value()));
        if !working.at_most("Nearness to it", force, NEAR * limit, Kind::Force, "") {
            estimate.cautions.push(Caution::TieNearsYield {
                tie,
                force: force.value(),
                limit: limit.value(),
            });
        }
    }
    estimate
}

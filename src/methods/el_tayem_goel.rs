//! El-Tayem and Goel's rule for single angles, with their model beside it.

use super::bay::{Bay, BayDiagonal, Forces, Terms};
use super::{Caution, Estimate, Mode, three_springs};
use crate::calc::Working;
use crate::model::Crossing;
use crate::sections::Shape;
use crate::units::{KSI, Kind};

/// On half the diagonal.
pub const RULE: f64 = 0.85;

pub fn rule_applies(bay: &Bay<'_>) -> bool {
    let is_equal_angle = |member: &BayDiagonal<'_>| matches!(member.diagonal.section.shape, Shape::Angle { long_leg, short_leg, .. } if long_leg == short_leg);
    is_equal_angle(&bay.strut) && is_equal_angle(&bay.tie) && bay.has_like_diagonals()
}

pub fn estimate<'w>(
    bay: &Bay<'_>,
    terms: &Terms<'w>,
    forces: Forces,
    working: &'w Working,
) -> Estimate {
    let by_rule = rule_applies(bay).then(|| apply_rule(bay, terms, forces, working));
    working.heading(if by_rule.is_some() {
        "The three-spring model, for comparison"
    } else {
        "The three-spring model"
    });
    let gamma = forces.gamma_at_buckling(bay, |gamma| three_springs::k_at(bay, gamma), working);
    let model = three_springs::solve(bay, gamma, working);
    let symbols = if by_rule.is_some() {
        ["K_m", "P_m"]
    } else {
        ["K", "P_{cr}"]
    };
    let k = working
        .line("On the whole diagonal")
        .number(symbols[0], model.k_half / 2.0);
    let pcr = working
        .line("Buckling load")
        .force(symbols[1], terms.euler / k.squared());
    let mut estimate = by_rule.unwrap_or_else(|| Estimate {
        cautions: vec![Caution::ModelInsteadOfRule],
        ..bay.estimate(k, pcr, Mode::OneHalf)
    });
    let [k1, k2, k3] = model.springs;
    let values = [
        ("model_k", k.value()),
        ("model_k_half", model.k_half.value()),
        ("model_pcr_n", pcr.value()),
        ("k1_n_mm_per_rad", k1),
        ("k2_n_mm_per_rad", k2),
        ("k3_n_per_mm", k3),
    ];
    // A fixed end has no finite k₂.
    estimate
        .values
        .extend(values.into_iter().filter(|(_, value)| value.is_finite()));
    estimate
}

fn apply_rule<'w>(
    bay: &Bay<'_>,
    terms: &Terms<'w>,
    forces: Forces,
    working: &'w Working,
) -> Estimate {
    working.heading("The rule for equal-leg angles");
    let half = working
        .cite("On half the diagonal, minor axis", "Conclusion 2")
        .number("K_{half}", RULE);
    let k = working.step("On the whole diagonal", "K", half / 2.0, Kind::Number, "");
    let pcr = terms.load_from(k, "", working);
    let strut = terms.strut;
    let formula = strut.length / (2.0 * (strut.inertia / strut.area).sqrt());
    let slenderness = working
        .cite("Slenderness of one half", "Table 1")
        .number("L/r_z", formula)
        .value();
    let gamma = forces.tension
        / if forces.is_held {
            pcr.value()
        } else {
            forces.compression
        };

    let mut estimate = bay.estimate(k, pcr, Mode::OneHalf);
    estimate.values.push(("half_slenderness", slenderness));
    let cautions = [
        (!(87.0..=143.0).contains(&slenderness.round()))
            .then_some(Caution::UntestedSlenderness { slenderness }),
        (bay.panel.crossing != Crossing::Welded).then_some(Caution::UntestedCrossing),
        // S235 and S250 pass for A36.
        bay.strut
            .material
            .fy
            .filter(|fy| (fy / (36.0 * KSI) - 1.0).abs() > 0.06)
            .map(|fy| Caution::UntestedSteel { fy }),
        (gamma < 0.9).then_some(Caution::UntestedRatio { gamma }),
    ];
    estimate.cautions.extend(cautions.into_iter().flatten());
    estimate
}

//! Chen, Guo and Xu's closed forms, each only where it follows the equation.

use crate::calc::{Term, Working};

/// The coefficients run from the highest power down to the constant, which is left out if zero.
fn polynomial<'w>(x: Term<'w>, [highest, lower @ ..]: [f64; 5]) -> Term<'w> {
    let mut sum = highest * x.pow(4.0);
    for (coefficient, power) in lower.into_iter().zip([3, 2, 1, 0]) {
        let size = coefficient.abs();
        sum = match (power, coefficient < 0.0) {
            _ if size == 0.0 => sum,
            (0, _) => sum + coefficient,
            (1, false) => sum + size * x,
            (1, true) => sum - size * x,
            (_, false) => sum + size * x.pow(f64::from(power)),
            (_, true) => sum - size * x.pow(f64::from(power)),
        };
    }
    sum
}

/// The fit of π/√γ̂₀, whose value by the equation is `exact`.
pub fn cut_strut<'w>(
    beta: Term<'w>,
    share: Term<'w>,
    exact: f64,
    working: &'w Working,
) -> Option<Term<'w>> {
    if share.value() > 0.9 || beta.value() < -8.0 || exact < 0.5 {
        working.remark(
            "It holds only for α′ up to 0.9, β₀ from −8 and π/√γ̂₀ from 0.5. This panel is \
             outside that, so it is not given.",
        );
        return None;
    }
    let step = |title| working.cite(title, "the authors' fit");
    let peak = |share| polynomial(share, [0.897, -1.821, 0.617, 0.3, 2.836]);
    let at_share = step("Value at β₀ = −8").number(r"\mu_\xi", peak(share));
    let central = step("The same at midspan").number(r"\mu_{\xi 0}", peak(working.number(0.5)));
    let first = step("Factor for the crossing's place")
        .number(r"\xi_1", (at_share - 0.5) / (central - 0.5));
    let formula = polynomial(share, [-7.29, 12.94, -9.89, 3.79, 0.01]);
    let end = step("Ratio at which the fit is 0.5").number(r"\mu_\beta", formula);
    let scaled =
        step("Scaled ratio").number(r"\bar{\beta}", 8.593 - 8.593 * (beta + 8.0) / (end + 8.0));
    let coefficients = if beta.value() >= -1.0 {
        [-0.07586, 0.31064, -0.54441, 0.91557, 0.0]
    } else {
        [-0.0007, 0.0153, -0.1279, 0.6999, 0.0]
    };
    let second = step("Factor for the ratio").number(r"\xi_2", polynomial(scaled, coefficients));
    Some(step("Fit of π/√γ̂₀").number(r"\xi", first * second + 0.5))
}

/// The fit of K′; `held` is K′ with the crossing held rigidly.
pub fn continuous_strut<'w>(
    ratio: Term<'w>,
    share: Term<'w>,
    held: Term<'w>,
    working: &'w Working,
) -> Option<Term<'w>> {
    if ratio.value() < 0.0 {
        working.remark("It is for a cut diagonal in tension, so it is not given.");
        return None;
    }
    let step = |title| working.cite(title, "the authors' fit");
    let result = |formula| Some(step("On the whole diagonal").number("K_{fit}", formula));
    if ratio.value() <= 1.0 {
        return result(1.0 - ratio + ratio * share);
    }
    let inverse = 33.4999 * share.pow(3.0) - 59.7324 * share.squared() + 37.6598 * share - 8.1004;
    if inverse.value() <= 0.0 {
        working.remark(
            "The fit's κ has a pole just above α′ = 0.5. Up to there the crossing as good as \
             holds.",
        );
        return result(held);
    }
    let kappa = step("Coefficient").number(r"\kappa", 1.0 / inverse);
    let chi = step("Exponent").number(r"\chi", 0.8472 + 0.4438 * share);
    result((share - held) / (1.0 + kappa * (ratio - 1.0).pow(chi)) + held)
}

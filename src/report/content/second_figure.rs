//! An independent figure beside the exact solution.

use super::buckling::exact;
use super::methods::{percentage, side, to_work};

use super::solved::Solved;
use super::words::{effective_length_in_words, equal, unbroken};
use crate::analysis::{CaseEffects, CaseResult, MethodComparison, compare_methods};
use crate::buckling::finite_element;

use crate::model::{Panel, Plane, Which};
use crate::report::layout::{BODY, Flow, SMALL, Text};
use crate::units::{Kind, show, show_load_factor};

/// In each of the four parts. The basis states it.
const ELEMENTS: usize = 4;
/// More, since a moment is read only at the nodes.
const ELEMENTS_FOR_MOMENTS: usize = 8;
/// A formula that is further from the exact load does not confirm it.
const CLOSE: f64 = 0.05;

/// The published formula to set beside the exact solution, and whether it confirms the mode that governs.
pub fn formula(panel: &Panel, case: &CaseResult, strut: Which) -> (Option<MethodComparison>, bool) {
    let chosen = to_work(panel, &compare_methods(panel, case, strut)).cloned();
    let confirms = chosen.as_ref().is_some_and(|chosen| {
        chosen
            .difference
            .is_some_and(|difference| difference.abs() <= CLOSE)
            && chosen.exact_pcr == exact(case, strut).map(|(_, solved_strut)| solved_strut.pcr)
    });
    (chosen, confirms)
}

/// A published formula where one applies, and the finite-element model unless that confirms the solution.
pub fn of_k(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    case: &CaseResult,
    strut: Which,
    with_formula: bool,
) {
    let (chosen, confirms) = formula(panel, case, strut);
    if let Some(
        chosen @ MethodComparison {
            estimate: Ok(estimate),
            ..
        },
    ) = chosen.as_ref().filter(|_| with_formula)
    {
        let plane = estimate
            .plane
            .map(|plane| format!(", {}", plane.label()))
            .unwrap_or_default();
        let difference = chosen
            .difference
            .map(|difference| format!(" ({})", percentage(difference)))
            .unwrap_or_default();
        let figures = effective_length_in_words(estimate.k, solved.length(strut), units)
            + ", "
            + equal("P_{cr}", show(estimate.pcr, Kind::Force, units));
        flow.paragraph(
            Text::from(format!("Check by {}{plane}: ", chosen.method.label()))
                + figures
                + ". "
                + side(chosen)
                + difference
                + ".",
            BODY,
        );
    }
    let Some(exact) = case.load_factor().filter(|_| !confirms) else {
        return;
    };
    let factor = finite_element::graded_load_factor(panel, case.loading, ELEMENTS);
    let text = if factor.is_finite() && factor > 0.0 {
        equal(r"\lambda", show_load_factor(factor))
            + format!(
                ", against the exact {} ({}).",
                show_load_factor(exact),
                percentage(factor / exact - 1.0)
            )
    } else {
        "it found no buckling load for this panel.".into()
    };
    flow.paragraph(
        Text::from("Check by the finite-element model: ") + text,
        BODY,
    );
}

pub fn of_moments(
    flow: &mut Flow,
    Solved { panel, units, .. }: Solved<'_>,
    case: &CaseResult,
    effects: &CaseEffects,
) {
    let which = case.strut.unwrap_or(case.governing_diagonal());
    let Some([model, exact]) = effects
        .moments
        .second_opinion(panel, ELEMENTS_FOR_MOMENTS)
        .map(|both| both.map(|moments| moments[which]))
    else {
        return;
    };
    let print = |moment| unbroken(show(moment, Kind::Moment, units));
    let bent = Plane::BOTH
        .into_iter()
        .zip(model.into_iter().zip(exact))
        .filter(|(_, (_, moment))| *moment > 1e-6 * (exact[0] + exact[1]));
    let figures: Vec<String> = bent
        .map(|(plane, (model, exact))| {
            format!(
                "{} {} (exact {})",
                print(model),
                plane.label(),
                print(exact)
            )
        })
        .collect();
    if !figures.is_empty() {
        flow.paragraph(format!("Check of diagonal {which} by the finite-element model, in the placing that bends the panel most: {}.", figures.join(", ")), SMALL);
    }
}

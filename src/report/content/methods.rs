//! The published methods beside the exact solution.

use super::buckling::{by_plane, exact};
use super::solved::Solved;
use super::words::{NONE, after_comma, effective_length};
use crate::analysis::{CaseResult, MethodComparison, compare_methods};
use crate::methods::{Caution, Estimate, scope};
use crate::model::{Basis, Method, Panel, Plane, Which};
use crate::report::layout::{BODY, Column, FOOTNOTE, Flow, SMALL, Table, Text};
use crate::report::page::Colour;
use crate::units::{Kind, capitalised, show};

/// The first that applies is worked: those made for the panel's kind come before the general ones.
const PREFERENCE: [Method; 6] = [
    Method::Chen,
    Method::ElTayemGoel,
    Method::Ghanem,
    Method::Stoman,
    Method::ElasticBrace,
    Method::PicardBeaulieu,
];

/// The design basis, if that is a method which applies.
pub fn to_work<'c>(
    panel: &Panel,
    comparisons: &'c [MethodComparison],
) -> Option<&'c MethodComparison> {
    let basis = match panel.design.basis {
        Basis::Method(method) => Some(method),
        Basis::Exact | Basis::Typed(_) => None,
    };
    let applying = |method| {
        let mut all = comparisons.iter();
        all.find(|comparison| comparison.method == method && comparison.estimate.is_ok())
    };
    // The three-spring model is long to follow by hand, so it is the last resort.
    let by_springs = |estimate: &Estimate| estimate.cautions.contains(&Caution::ModelInsteadOfRule);
    let preferred = PREFERENCE.into_iter().filter_map(applying);
    basis
        .and_then(applying)
        .or(preferred.min_by_key(|comparison| comparison.estimate.as_ref().is_ok_and(by_springs)))
}

pub fn full(flow: &mut Flow, solved: Solved<'_>, case: &CaseResult, strut: Which) {
    let Solved { panel, units, .. } = solved;
    let comparisons = compare_methods(panel, case, strut);
    let mut table = Table::new([
        Column::terms("Method"),
        Column::symbol("K"),
        Column::symbol("KL"),
        Column::symbol("P_{cr}"),
        Column::numbers("Difference"),
        Column::words("Remark"),
    ])
    .packed();
    let figures = |k, pcr| {
        let [k, length] = effective_length(k, solved.length(strut), units);
        [k, length, show(pcr, Kind::Force, units)]
    };
    let compared = |pcr| comparisons.iter().any(|other| other.exact_pcr == Some(pcr));
    let mut exact_rows = 0;
    if let Some((first, buckled)) = exact(case, strut) {
        for (plane, k, pcr) in by_plane(&buckled) {
            if plane == first || (pcr != buckled.pcr && compared(pcr)) {
                let [k, length, pcr] = figures(k, pcr);
                let plane = capitalised(Plane::label_or_minor(plane));
                let row = table.row(["Exact solution", &k, &length, &pcr, NONE, &plane]);
                row.shaded = true;
                exact_rows += 1;
            }
        }
    }
    for comparison in &comparisons {
        let name = comparison.method.label();
        match &comparison.estimate {
            Ok(estimate) => {
                let [k, length, pcr] = figures(estimate.k, estimate.pcr);
                let plane = after_comma(estimate.plane.filter(|_| exact_rows > 1));
                let mut remark = side(comparison) + plane + ".";
                for caution in &estimate.cautions {
                    remark += Text::prose(&format!(" {}", caution.describe(units)));
                }
                let difference = comparison.difference.map_or(NONE.into(), percentage);
                let row = table.row([name, &k, &length, &pcr, &difference]);
                row.cells.push(remark);
            }
            Err(unmet) => {
                let reason = Text::prose(&format!("Does not apply: {unmet}."));
                table.row([name.into(), reason.coloured(Colour::MUTED)]);
            }
        }
    }
    flow.table(&table);
    flow.follow_up("The difference is in the buckling load, from the exact one for the plane that the method covers.", FOOTNOTE);

    let Some(worked) = to_work(panel, &comparisons) else {
        let text = "No published method applies to this panel, so none is worked.";
        return flow.paragraph(text, BODY);
    };
    let role = if panel.design.basis == Basis::Method(worked.method) {
        "the design basis"
    } else {
        "worked as a check"
    };
    flow.subheading(&format!("{}, {role}", worked.method.label()));
    flow.lead_in(Text::prose(scope(worked.method)), SMALL);
    flow.working(&worked.working(panel, units));
    if let (Ok(estimate), Some(exact), Some(difference)) =
        (&worked.estimate, worked.exact_k, worked.difference)
    {
        let [by_method, exact] = [estimate.k, exact].map(|k| solved.length_in_words(k, strut));
        let lengths = by_method + ", and the exact solution " + exact;
        let loads = format!(
            ". The buckling loads differ by {}. ",
            percentage(difference)
        );
        let text = Text::from("The method gives ") + lengths + loads + side(worked) + ".";
        flow.follow_up(text, BODY);
    }
}

/// The exact value, and the method that the full form would work.
pub fn brief(flow: &mut Flow, solved: Solved<'_>, case: &CaseResult, strut: Which) {
    let Some((plane, buckled)) = exact(case, strut) else {
        return;
    };
    let (name, in_plane) = (case.name(solved.panel), Plane::label_or_minor(plane));
    let mut text = Text::from(format!("Exact solution under “{name}”, {in_plane}: "));
    text += solved.buckling_in_words(buckled.k, buckled.pcr, strut) + ".";
    let comparisons = compare_methods(solved.panel, case, strut);
    if let Some(chosen) = to_work(solved.panel, &comparisons)
        && let Ok(estimate) = &chosen.estimate
    {
        let plane = after_comma(estimate.plane.filter(|other| Some(*other) != plane));
        text += format!(" {}{plane}: ", chosen.method.label());
        text += solved.length_in_words(estimate.k, strut) + ". " + side(chosen) + ".";
    }
    flow.paragraph(text, SMALL);
}

pub fn percentage(difference: f64) -> String {
    let size = format!("{:.1}", 100.0 * difference.abs());
    let sign = match difference {
        _ if size == "0.0" => "",
        ..0.0 => "−",
        _ => "+",
    };
    format!("{sign}{size}\u{a0}%")
}

pub fn side(comparison: &MethodComparison) -> Text {
    match comparison.difference {
        _ if comparison.is_unsafe => "This formula overestimates the buckling load".into(),
        Some(..-5e-4) => "This formula underestimates the buckling load".into(),
        Some(_) => "Agrees".into(),
        None => "No exact value to compare with".into(),
    }
}

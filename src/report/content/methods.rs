//! The published methods beside the exact solution.

use super::buckling::{by_plane, exact};
use super::solved::Solved;
use super::words::{NONE, effective_length, effective_length_in_words, equal};
use crate::analysis::{CaseResult, MethodComparison, compare_methods};
use crate::methods::{Caution, Estimate, scope};
use crate::model::{Basis, Method, Panel, Plane, Which};
use crate::report::layout::{BODY, Column, FOOTNOTE, Flow, Row, SMALL, Table, Text};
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
        comparisons
            .iter()
            .find(|comparison| comparison.method == method && comparison.estimate.is_ok())
    };
    // The three-spring model is long to follow by hand, so it is the last resort.
    let by_springs = |estimate: &Estimate| estimate.cautions.contains(&Caution::ModelInsteadOfRule);
    let preferred = PREFERENCE.into_iter().filter_map(applying);
    basis
        .and_then(applying)
        .or(preferred.min_by_key(|comparison| comparison.estimate.as_ref().is_ok_and(by_springs)))
}

pub fn full(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    case: &CaseResult,
    strut: Which,
) {
    let comparisons = compare_methods(panel, case, strut);
    let mut table = Table::new([
        Column::terms("Method"),
        Column::numbers(Text::symbol("K")),
        Column::numbers(Text::symbol("KL")),
        Column::numbers(Text::symbol("P_{cr}")),
        Column::numbers("Difference"),
        Column::words("Remark"),
    ])
    .packed();
    let figures = |k, pcr| {
        let [k, length] = effective_length(k, solved.length(strut), units);
        [k, length, show(pcr, Kind::Force, units)].map(Text::from)
    };
    let compared = |pcr| {
        comparisons
            .iter()
            .any(|comparison| comparison.exact_pcr == Some(pcr))
    };
    let exact_rows: Vec<_> = exact(case, strut)
        .into_iter()
        .flat_map(|(first, buckled)| {
            by_plane(&buckled)
                .into_iter()
                .filter(move |(plane, _, pcr)| {
                    *plane == first || (*pcr != buckled.pcr && compared(*pcr))
                })
        })
        .collect();
    for &(plane, k, pcr) in &exact_rows {
        let ([k, length, pcr], plane) =
            (figures(k, pcr), capitalised(Plane::label_or_minor(plane)));
        table.row(Row {
            shaded: true,
            ..[
                "Exact solution".into(),
                k,
                length,
                pcr,
                NONE.into(),
                plane.into(),
            ]
            .into()
        });
    }
    for comparison in &comparisons {
        let name = comparison.method.label().into();
        match &comparison.estimate {
            Ok(estimate) => {
                let [k, length, pcr] = figures(estimate.k, estimate.pcr);
                let plane = estimate
                    .plane
                    .filter(|_| exact_rows.len() > 1)
                    .map(|plane| format!(", {}", plane.label()));
                let cautions = estimate
                    .cautions
                    .iter()
                    .map(|caution| Text::prose(&format!(" {}", caution.describe(units))));
                let remark = cautions.fold(
                    side(comparison) + plane.unwrap_or_default() + ".",
                    |remark, caution| remark + caution,
                );
                table.row([
                    name,
                    k,
                    length,
                    pcr,
                    comparison.difference.map_or(NONE.into(), percentage).into(),
                    remark,
                ]);
            }
            Err(unmet) => {
                let reason = Text::prose(&format!("Does not apply: {unmet}."));
                table.row([name, reason.coloured(Colour::MUTED)]);
            }
        }
    }
    flow.table(&table);
    flow.keep_with_next();
    flow.paragraph("The difference is in the buckling load, from the exact one for the plane that the method covers.", FOOTNOTE);

    let Some(worked) = to_work(panel, &comparisons) else {
        return flow.paragraph(
            "No published method applies to this panel, so none is worked.",
            BODY,
        );
    };
    let role = if panel.design.basis == Basis::Method(worked.method) {
        "the design basis"
    } else {
        "worked as a check"
    };
    flow.subheading(&format!("{}, {role}", worked.method.label()));
    flow.paragraph(Text::prose(scope(worked.method)), SMALL);
    flow.keep_with_next();
    flow.working(&worked.working(panel, units));
    if let (Ok(estimate), Some(exact), Some(difference)) =
        (&worked.estimate, worked.exact_k, worked.difference)
    {
        let [by_method, exact] =
            [estimate.k, exact].map(|k| effective_length_in_words(k, solved.length(strut), units));
        let loads = format!(
            ". The buckling loads differ by {}. ",
            percentage(difference)
        );
        flow.keep_with_next();
        flow.paragraph(
            Text::from("The method gives ")
                + by_method
                + ", and the exact solution "
                + exact
                + loads
                + side(worked)
                + ".",
            BODY,
        );
    }
}

/// The exact value, and the method that the full form would work.
pub fn brief(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    case: &CaseResult,
    strut: Which,
) {
    let Some((plane, buckled)) = exact(case, strut) else {
        return;
    };
    let length = |k| effective_length_in_words(k, solved.length(strut), units);
    let mut text = Text::from(format!(
        "Exact solution under “{}”, {}: ",
        case.name(panel),
        Plane::label_or_minor(plane)
    ));
    text = text
        + length(buckled.k)
        + ", "
        + equal("P_{cr}", show(buckled.pcr, Kind::Force, units))
        + ".";
    let comparisons = compare_methods(panel, case, strut);
    if let Some(
        chosen @ MethodComparison {
            estimate: Ok(estimate),
            ..
        },
    ) = to_work(panel, &comparisons)
    {
        let plane = estimate
            .plane
            .filter(|other_plane| Some(*other_plane) != plane)
            .map(|plane| format!(", {}", plane.label()));
        text = text
            + format!(" {}{}: ", chosen.method.label(), plane.unwrap_or_default())
            + length(estimate.k)
            + ". "
            + side(chosen)
            + ".";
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

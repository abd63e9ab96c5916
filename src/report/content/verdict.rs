//! A panel's result in words, with its notes and warnings.

use super::outcome::Standing;
use super::solved::Solved;
use super::words::{effective_length_in_words, unbroken};
use crate::units::{Kind, capitalised, show_utilisation};

use crate::analysis::basis::required_restraints;
use crate::analysis::{Status, StrutK, exact_k_verdict};
use crate::design::KBasis;
use crate::diagnostic::Severity;
use crate::model::{Panel, Plane};
use crate::report::layout::{BODY, Flow, Style, Text, Weight};
use crate::report::page::Colour;

pub const VERDICT: Style = Style::sized(11.0).bold();
/// The columns whose defaults the tables or the warnings already print.
const IN_THE_INPUT: [&str; 10] = [
    "connector spacing",
    "gamma M2 joints",
    "steel",
    "orientation",
    "ends out",
    "ends in",
    "crossing hole",
    "splice out",
    "splice in",
    "self weight",
];

fn headline(Solved { panel, result, .. }: Solved<'_>) -> Text {
    let standing = Standing::from(result.status);
    let headline = match (result.utilisation.map(show_utilisation), standing) {
        (None, _) if panel.design.code.is_none() => {
            "Strength not checked: no design code is chosen".into()
        }
        (None, _) => standing.text(),
        (Some(utilisation), Standing::NotChecked) => format!(
            "{}: utilisation {utilisation} in the checks that could be made",
            result.verdict()
        )
        .into(),
        (Some(utilisation), Standing::Passes) => {
            format!("{}: utilisation {utilisation}", result.verdict()).into()
        }
        (Some(utilisation), _) => standing.text() + format!(": utilisation {utilisation}"),
    };
    let warnings = match result.warning_count() {
        0 => String::new(),
        1 => ", with 1 warning".into(),
        count => format!(", with {count} warnings"),
    };
    let exact = result.with_exact_k.map_or(String::new(), |exact| {
        format!(" ({})", exact_k_verdict(exact))
    });
    (headline + exact + warnings).coloured(standing.colour())
}

/// The headline, and what it leaves to others.
pub fn conclusion(flow: &mut Flow, solved: Solved<'_>) {
    let by_others = solved
        .result
        .by_others
        .sentence()
        .map_or(String::new(), |sentence| format!(". {sentence}"));
    flow.paragraph(headline(solved) + by_others, VERDICT);
}

pub fn verdict(flow: &mut Flow, solved: Solved<'_>) {
    let Solved {
        panel,
        result,
        units,
    } = solved;
    let which = result.governing.diagonal;
    let mut reason = Text::default();
    if let Some(state) = result.governing.limit_state {
        let (state, case) = (capitalised(state), result.governing_case().name(panel));
        reason = reason + format!("{state} governs, in diagonal\u{a0}{which} under “{case}”");
        if let Some(check) = result.governing.check
            && let Some(amounts) = result.governing_amounts(units)
        {
            let [demand, capacity] = amounts.map(unbroken);
            let is_force = check
                .rating
                .is_some_and(|rating| rating.kind == Kind::Force);
            let what = panel
                .design
                .code
                .filter(|_| is_force)
                .map_or_else(String::new, |code| {
                    format!("{} of ", code.wording().strength)
                });
            reason = reason
                + format!(
                    ": {demand}{} against {what}{capacity}",
                    result.demand_basis()
                );
        }
        reason = reason + ". ";
    }
    if let Some(StrutK {
        diagonal: strut,
        design,
        length,
    }) = result.governing.k
    {
        let basis = match design.basis {
            KBasis::Exact => "from the exact solution".into(),
            KBasis::Softened => "from the exact solution with its support softened".into(),
            KBasis::Method(method) => format!("by the chosen method ({})", method.label()),
            KBasis::Typed => "as entered".into(),
            KBasis::AngleFloor => "the least for a single angle".into(),
        };
        let length = effective_length_in_words(design.k, length, units);
        reason = reason
            + format!(
                "Diagonal\u{a0}{strut}, {}: ",
                Plane::label_or_minor(design.plane)
            )
            + length
            + format!(", {basis}. ");
    }

    flow.callout(Standing::from(result.status).colour(), |flow| {
        conclusion(flow, solved);
        if reason != Text::default() {
            flow.paragraph(reason, BODY);
        }
        for warning in result
            .diagnostics(units)
            .filter(|warning| warning.severity == Severity::Error && result.status != Status::Fail)
        {
            flow.paragraph(
                worded(panel, warning.message).coloured(Colour::ALERT),
                BODY.bold(),
            );
        }
    });
}

/// A warning that may name a load case is left plain, so that the name prints as typed.
fn worded(panel: &Panel, warning: String) -> Text {
    if panel
        .cases
        .iter()
        .any(|case| warning.contains(&format!("case {}", case.name)))
    {
        warning.into()
    } else {
        Text::prose(&warning)
    }
}

pub fn notes(flow: &mut Flow, panel: &Panel, style: Style) {
    if !panel.notes.trim().is_empty() {
        flow.paragraph(
            Text::from("Notes. ").weight(Weight::Italic) + panel.notes.trim(),
            style,
        );
    }
}

/// The warnings, and what K asks of the connections.
pub fn cautions(
    flow: &mut Flow,
    Solved {
        panel,
        result,
        units,
    }: Solved<'_>,
    style: Style,
) {
    let (warnings, remarks) = result
        .diagnostics(units)
        .partition::<Vec<_>, _>(|warning| warning.severity > Severity::Remark);
    if !warnings.is_empty() {
        flow.subheading("Warnings");
    }
    for (warning, number) in warnings.into_iter().zip(1..) {
        let text = worded(panel, warning.message);
        let text = if warning.severity == Severity::Error {
            text.bold().coloured(Colour::ALERT)
        } else {
            text
        };
        flow.item(format!("{number}."), 15.0, text, style);
    }
    for remark in remarks {
        flow.paragraph(worded(panel, remark.message), style);
    }
    let assumed: Vec<String> = result
        .assumptions(panel)
        .iter()
        .filter(|assumption| !IN_THE_INPUT.iter().any(|column| assumption.is_of(column)))
        .map(|assumption| assumption.describe(units))
        .collect();
    if !assumed.is_empty() {
        flow.paragraph(
            Text::from("Not given, and so assumed: ").weight(Weight::Italic)
                + assumed.join("; ")
                + ".",
            style,
        );
    }
    let restraints = required_restraints(panel, units);
    if !restraints.is_empty() && style == BODY {
        flow.subheading("Restraint that the connections must supply");
    }
    for restraint in restraints {
        flow.bullet(Text::prose(&restraint), style);
    }
}

//! The slenderness that D1 and E2 recommend.

use crate::calc::{Term, Working};
use crate::design::brace::Brace;
use crate::design::outcome::Caution;
use crate::sections::Shape;
use crate::units::{Kind, show_number};

fn is_past(slenderness: Term<'_>, limit: f64, clause: &str, working: &Working) -> bool {
    let title = "Recommended slenderness, advisory only";
    !working.at_most(
        title,
        slenderness,
        working.number(limit),
        Kind::Number,
        clause,
    )
}

pub(super) fn as_a_strut(slenderness: Term<'_>, working: &Working) -> Option<Caution> {
    is_past(slenderness, 200.0, "E2", working).then_some(Caution {
        topic: "slender strut",
        size: slenderness.value(),
        words: |size, _| {
            format!(
                "Lc/r = {} is above the 200 that AISC E2 recommends.",
                show_number(size, 4)
            )
        },
    })
}

/// Of the piece that is handled.
pub(super) fn as_fabricated(brace: &Brace<'_>, clause: &str, working: &Working) -> Option<Caution> {
    let section = &brace.diagonal.section;
    if matches!(section.shape, Shape::Rod { .. }) {
        return None;
    }
    let least = (section.properties.principal().0 / section.properties.area).sqrt();
    let title = "Length as fabricated, taken between work points";
    let length = working.stated(title, "L_f", brace.piece_length, Kind::Length, "");
    let radius = working.stated("Least radius of gyration", "r", least, Kind::Length, "");
    is_past(length / radius, 300.0, clause, working).then_some(Caution {
        topic: "long piece",
        size: length.value() / radius.value(),
        words: |size, _| {
            format!(
                "As fabricated, L/r = {} is above the 300 that AISC D1 and E2 recommend.",
                show_number(size, 4)
            )
        },
    })
}

//! Carries an edit of one panel over to the others that are selected.

use std::collections::BTreeSet;
use std::iter::zip;
use std::mem::discriminant;

use crate::analysis::sizing::replace_section;
use crate::model::inputs::{self, Declared, Owner};
use crate::model::{
    Bolt, Connection, ConnectionField, Diagonal, DiagonalField, Field, Panel, Which,
};

/// A function that is told whether an input was edited and whether the other panel differs, and says whether to carry it over.
type Decide<'d> = &'d mut dyn FnMut(Field, bool, bool) -> bool;

/// Gives `other` what changed from `start` to `edited`, and the input `apply_to_all` even if it did not.
/// A case that was just duplicated must still have its original's identity.
pub fn spread(start: &Panel, edited: &Panel, apply_to_all: Option<Field>, other: &mut Panel) {
    merge(start, edited, other, &mut |field, is_edited, _| {
        is_edited || apply_to_all == Some(field)
    });
    load_cases::add_and_remove(start, edited, other);
    other.drop_unused_drafts();
}

/// The inputs of `shown` that some other panel does not share. [`Field::Cases`] means that it has other cases.
pub fn differences<'p>(shown: &Panel, others: impl Iterator<Item = &'p Panel>) -> BTreeSet<Field> {
    let mut found = BTreeSet::new();
    let mut note = |field, _, differs: bool| {
        found.extend(differs.then_some(field));
        false
    };
    for other in others {
        merge(shown, shown, &mut other.clone(), &mut note);
    }
    found
}

/// Carries over the fields of each part of a compound input that is decided on.
macro_rules! carry {
    ($start:ident, $edited:ident, $other:ident, $decide:ident; $($field:expr => $($($part:ident).+)&+;)*) => {$(
        if $decide($field, $($start.$($part).+ != $edited.$($part).+)||+, $($other.$($part).+ != $edited.$($part).+)||+) {
            $($other.$($part).+.clone_from(&$edited.$($part).+);)+
        }
    )*};
}

mod load_cases;

fn merge(start: &Panel, edited: &Panel, other: &mut Panel, decide: Decide<'_>) {
    let mut replaced = Vec::new();
    let decide = &mut |field, is_edited, differs| {
        let is_carried = decide(field, is_edited, differs);
        replaced.extend(is_carried.then_some(field));
        is_carried
    };
    merge_declared(inputs::of_panel(), [start, edited], other, decide);
    // What is not set follows the section, so the tick is carried over and not what is stored.
    let is_tie = edited.is_tension_only();
    if decide(
        Field::TensionOnly,
        start.design.tension_only != edited.design.tension_only,
        other.is_tension_only() != is_tie,
    ) {
        other.design.tension_only = None;
        other.design.tension_only = (other.is_tension_only() != is_tie).then_some(is_tie);
    }
    merge_diagonals(start, edited, other, decide);
    let bolts = [start.crossing_bolt, edited.crossing_bolt];
    merge_bolt(
        Field::CROSSING_BOLT,
        bolts,
        &mut other.crossing_bolt,
        decide,
    );
    load_cases::merge(start, edited, other, decide);
    other.drafts.retain(|field, _| !replaced.contains(field));
    // A new kind of connection waits for its sizes, here as there.
    let awaited = edited.drafts.iter().filter(|(field, text)| {
        text.is_empty() && matches!(field, Field::Diagonal(which, DiagonalField::Connection(_)) if replaced.contains(&Field::Diagonal(*which, DiagonalField::ConnectionKind)))
    });
    other
        .drafts
        .extend(awaited.map(|(field, text)| (*field, text.clone())));
}

fn merge_declared<O: Owner>(
    inputs: impl Iterator<Item = Declared<O>>,
    [start, edited]: [&O; 2],
    other: &mut O,
    decide: Decide<'_>,
) {
    for (field, input) in inputs {
        let Some(value) = &input.stored else { continue };
        let [is_edited, differs] = [start, other].map(|owner| value.differs(owner, edited));
        if decide(field, is_edited, differs) {
            value.copy(edited, other);
        }
    }
}

fn merge_bolt(
    [of_grade, of_size, of_threads]: [Field; 3],
    [start, edited]: [Option<Bolt>; 2],
    other: &mut Option<Bolt>,
    decide: Decide<'_>,
) {
    if let (Some(start), Some(edited), Some(other)) = (start, edited, other.as_mut()) {
        carry! { start, edited, other, decide;
            of_grade => grade;
            of_size => diameter;
            of_threads => threads_excluded;
        }
    } else if decide(of_grade, start != edited, *other != edited) {
        *other = edited;
    }
}

fn merge_diagonals(start: &Panel, edited: &Panel, other: &mut Panel, decide: Decide<'_>) {
    let are_alike = edited.b.is_none();
    if decide(
        Field::BothAlike,
        start.b.is_none() != are_alike,
        other.b.is_none() != are_alike,
    ) {
        // The diagonal that was on show is the one that both become.
        let kept = if edited.a == start.a {
            Which::A
        } else {
            Which::B
        };
        if are_alike {
            (other.a, other.b) = (other.diagonal(kept).clone(), None);
        } else {
            other.b.get_or_insert_with(|| other.a.clone());
        }
        return;
    }
    let mut b = other.diagonal(Which::B).clone();
    let shown_for_b = if are_alike { Which::A } else { Which::B };
    for (which, diagonal) in [(Which::A, &mut other.a), (shown_for_b, &mut b)] {
        let (start, edited) = (start.diagonal(which), edited.diagonal(which));
        merge_diagonal(which, start, edited, diagonal, decide);
    }
    if other.b.is_some() || b != other.a {
        other.b = Some(b);
    }
}

fn merge_diagonal(
    which: Which,
    start: &Diagonal,
    edited: &Diagonal,
    other: &mut Diagonal,
    decide: Decide<'_>,
) {
    let field = |part| Field::Diagonal(which, part);
    // What a new section or grade changes beside itself depends on the panel, so each works that out for itself.
    let mut start = start.clone();
    if decide(
        field(DiagonalField::Steel),
        start.steel.grade != edited.steel.grade && is_same_size(&start, edited),
        other.steel.grade != edited.steel.grade,
    ) {
        for diagonal in [&mut start, other] {
            diagonal.steel.grade = edited.steel.grade;
            diagonal.suit_wall_to_grade();
        }
    }
    if decide(
        field(DiagonalField::Section),
        start.section != edited.section,
        other.section != edited.section,
    ) {
        replace_section(&mut start, &edited.section);
        replace_section(other, &edited.section);
    }
    let kind = |diagonal: &Diagonal| discriminant(&diagonal.connection);
    if decide(
        field(DiagonalField::ConnectionKind),
        kind(&start) != kind(edited),
        kind(other) != kind(edited),
    ) && kind(other) != kind(edited)
    {
        other.connect(edited.connection);
    } else if kind(other) == kind(edited) && kind(&start) == kind(edited) {
        let ends = [start.connection, edited.connection];
        merge_connection(field, ends, &mut other.connection, decide);
    }
    merge_declared(inputs::of_diagonal(which), [&start, edited], other, decide);
    carry! { start, edited, other, decide;
        field(DiagonalField::EndsOut) => ends.bottom_out & ends.top_out & has_chosen_pins;
        field(DiagonalField::EndsIn) => ends.bottom_in & ends.top_in;
        field(DiagonalField::Connection(ConnectionField::NetArea)) => net_area;
        field(DiagonalField::Connection(ConnectionField::ShearLag)) => shear_lag;
    }
    let (fields, bolts) = (DiagonalField::BOLT.map(field), [start.bolt, edited.bolt]);
    merge_bolt(fields, bolts, &mut other.bolt, decide);
    // A bolt is not carried to a welded end.
    other.connect(other.connection);
}

/// Whether the sections are the same but for a tube's wall, which follows its grade.
fn is_same_size(one: &Diagonal, other: &Diagonal) -> bool {
    let nominal = |diagonal: &Diagonal| {
        diagonal
            .section
            .with_full_wall(false)
            .unwrap_or_else(|| diagonal.section.clone())
    };
    nominal(one) == nominal(other)
}

/// The three connections are of one kind.
fn merge_connection(
    field: impl Fn(DiagonalField) -> Field,
    [mut start, mut edited]: [Connection; 2],
    other: &mut Connection,
    decide: Decide<'_>,
) {
    let has_end_weld = |end| matches!(end, Connection::Welded { across_end, .. } if across_end);
    let [first, last] = [start, edited].map(has_end_weld);
    if let Connection::Welded { across_end, .. } = other
        && decide(
            field(DiagonalField::EndWeld),
            first != last,
            *across_end != last,
        )
    {
        *across_end = last;
    }
    let numbers = [&mut start, &mut edited, other].map(Connection::numbers_mut);
    merge_numbers(
        |part| field(DiagonalField::Connection(part)),
        numbers,
        decide,
    );
}

/// The numbers of a compound input that is of one kind in all three panels.
fn merge_numbers<Part>(
    field: impl Fn(Part) -> Field,
    [start, edited, other]: [Vec<(Part, &mut f64)>; 3],
    decide: Decide<'_>,
) {
    for (((part, first), (_, last)), (_, theirs)) in zip(zip(start, edited), other) {
        if decide(field(part), first != last, theirs != last) {
            *theirs = *last;
        }
    }
}

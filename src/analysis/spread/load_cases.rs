//! Load cases are matched by name: the second "Wind" of one panel with the second of another.

use std::mem::discriminant;

use super::{Decide, merge_numbers};
use crate::model::{CaseField, Field, Identity, LoadCase, Panel};

/// The place in `other` of the match for the case at `place` in `panel`.
fn matching(panel: &Panel, place: usize, other: &Panel) -> Option<usize> {
    let name = &panel.cases[place].name;
    let earlier = panel.cases[..place]
        .iter()
        .filter(|case| case.name == *name)
        .count();
    (0..other.cases.len())
        .filter(|place| other.cases[*place].name == *name)
        .nth(earlier)
}

/// Where an edited case stood at the start, and whether it is only a copy of that one.
fn origin(start: &Panel, edited: &Panel, place: usize) -> Option<(usize, bool)> {
    let is_same = |case: &LoadCase| case.identity == edited.cases[place].identity;
    Some((
        start.cases.iter().position(is_same)?,
        edited.cases[..place].iter().any(is_same),
    ))
}

pub(super) fn merge(start: &Panel, edited: &Panel, other: &mut Panel, decide: Decide<'_>) {
    // All the cases are matched before any is renamed.
    let matches: Vec<Option<usize>> = (0..start.cases.len())
        .map(|place| matching(start, place, other))
        .collect();
    let differs = matches.contains(&None) || matches.len() != other.cases.len();
    decide(Field::Cases, false, differs);
    for (place, case) in edited.cases.iter().enumerate() {
        if let Some((first, false)) = origin(start, edited, place)
            && let Some(matched) = matches[first]
        {
            let theirs = &mut other.cases[matched];
            merge_case(place, &start.cases[first], case, theirs, decide);
        }
    }
}

fn merge_case(
    place: usize,
    start: &LoadCase,
    edited: &LoadCase,
    other: &mut LoadCase,
    decide: Decide<'_>,
) {
    let field = |part| Field::Case(place, part);
    if start.name != edited.name {
        other.name.clone_from(&edited.name);
    }
    carry! { start, edited, other, decide;
        field(CaseField::Options) => kind;
        field(CaseField::Options) => reversible;
        field(CaseField::Options) => hold_tension;
    }
    let (mut first, mut last) = (start.load, edited.load);
    if [first, other.load]
        .iter()
        .all(|load| discriminant(load) == discriminant(&last))
    {
        let numbers = [&mut first, &mut last, &mut other.load].map(|load| load.numbers_mut());
        merge_numbers(field, numbers, decide);
    } else if decide(field(last.numbers_mut()[0].0), first != last, true) {
        other.load = last;
    }
}

pub(super) fn add_and_remove(start: &Panel, edited: &Panel, other: &mut Panel) {
    let is_gone = |place: &usize| {
        edited
            .cases
            .iter()
            .all(|case| case.identity != start.cases[*place].identity)
    };
    let mut gone: Vec<usize> = (0..start.cases.len())
        .filter(is_gone)
        .filter_map(|place| matching(start, place, other))
        .collect();
    gone.sort_unstable();
    gone.into_iter()
        .rev()
        .for_each(|place| other.remove_case(place));
    for (place, case) in edited.cases.iter().enumerate() {
        let like = match origin(start, edited, place) {
            Some((_, false)) => None,
            Some((first, true)) => {
                matching(start, first, other).map(|matched| &other.cases[matched])
            }
            None => Some(case),
        };
        let Some(new) = like.map(|like| LoadCase {
            name: case.name.clone(),
            imported: None,
            identity: Identity::default(),
            ..like.clone()
        }) else {
            continue;
        };
        match matching(edited, place, other) {
            // Pasted under a name that this panel has.
            Some(matched) => other.cases[matched] = new,
            None => other.cases.push(new),
        }
    }
}

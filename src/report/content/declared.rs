//! The inputs that a sheet lists from their declarations.

use super::words::{as_typed, equal, listed};
use crate::model::inputs::{self, Declared, DiagonalGroup, Input, Owner};
use crate::model::{Diagonal, Which};
use crate::report::layout::Text;
use crate::units::UnitSystem;

/// An input's value in words; none if it is empty, or is not listed with these groups.
fn value<O: Owner>(
    (field, input): Declared<O>,
    owner: &O,
    groups: &[O::Group],
    units: UnitSystem,
) -> Option<String> {
    if !groups.contains(&input.listed_with?) || !input.applies_to(owner) {
        return None;
    }
    if let Some(option) = input.chosen(owner) {
        return (!option.is_empty()).then(|| option.label.into());
    }
    let number = input.control.number(owner)?;
    // A number that starts at zero, as an offset does, says nothing while it stays there.
    (number != 0.0 || input.is_given(owner)).then(|| as_typed(number, field.kind(), units))
}

/// "plate thickness 12 mm" or "holes: oversized". `space` comes before a number.
fn phrase<O: Owner>(input: &Input<O>, value: &str, space: &str) -> String {
    let (first, rest) = input.label.split_at(input.label.ceil_char_boundary(1));
    let between = input.measure.map_or(": ", |_| space);
    format!("{}{rest}{between}{value}", first.to_lowercase())
}

/// The inputs that are listed with these groups.
pub fn texts<O: Owner>(
    all: impl Iterator<Item = Declared<O>>,
    owner: &O,
    groups: &[O::Group],
    units: UnitSystem,
) -> Vec<Text> {
    let text = |declared @ (_, input): Declared<O>| {
        let value = value(declared, owner, groups, units)?;
        Some(match input.symbol {
            Some(symbol) => equal(symbol, value),
            None => phrase(input, &value, "\u{a0}").into(),
        })
    };
    all.filter_map(text).collect()
}

/// The inputs that the sentence on an end connection lists.
pub fn of_connection(diagonal: &Diagonal, units: UnitSystem) -> impl Iterator<Item = String> {
    let groups = &[DiagonalGroup::Fasteners, DiagonalGroup::Gusset];
    inputs::of_diagonal(Which::A).filter_map(move |declared @ (_, input)| {
        value(declared, diagonal, groups, units).map(|value| phrase(input, &value, " "))
    })
}

/// A row's words, and then the inputs that are listed with it. None if there is neither.
pub fn followed_by(words: Option<Text>, inputs: Vec<Text>) -> Option<Text> {
    let list = (!inputs.is_empty()).then(|| listed(inputs));
    let parts = words.into_iter().chain(list);
    parts.reduce(|words, list| words + "; " + list)
}

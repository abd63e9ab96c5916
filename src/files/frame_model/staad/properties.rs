//! STAAD's sections.

use super::input::Input;
use crate::diagnostic::Diagnostic;
use crate::files::frame_model::structure::{Definition, double_angle, outline};
use crate::sections::{self, Family, Section, Shape, UnknownSection};

/// A line of `MEMBER PROPERTY`: a list, then such as `TABLE LD L40404 SP 0.375` or `PRIS YD 0.02`.
pub(super) fn section(words: &[&str], input: &mut Input) -> Result<(), Diagnostic> {
    let (members, words) = input.list(words)?;
    let size = |name: &str| {
        let value = words.windows(2).find(|two| two[0].starts_with(name))?[1];
        Some(value.parse::<f64>().ok()? * input.units[1]?)
    };
    let property = |name: &str, power: i32| Some(size(name)? * input.units[1]?.powi(power - 1));
    let mut definition = Definition {
        area: property("AX", 2),
        inertias: property("IZ", 4).zip(property("IY", 4)).map(Into::into),
        torsion: property("IX", 4),
        ..Definition::default()
    };
    let is_kind = |word: &&str| ["ST", "RA", "LD", "SD"].contains(word);
    let kind = words
        .iter()
        .position(is_kind)
        .filter(|_| words[0].starts_with("TA"));
    match kind.map(|at| &words[at..]) {
        Some([_, "PIPE", ..]) => {
            let diameters = size("OD").zip(size("ID"));
            let wall = diameters.map(|(outer, inner)| (outer - inner) / 2.0);
            definition.outline = outline("round tube", &[size("OD"), wall]);
        }
        Some([_, "TUBE", ..]) => {
            definition.outline = outline("rectangular tube", &["DT", "WT", "TH"].map(size));
        }
        Some(["ST" | "RA", name]) => definition.profile = Some(in_table(name, &input.tables)),
        Some([backs @ ("LD" | "SD"), name, ..]) => {
            let (single, gap) = (in_table(name, &input.tables), size("SP").unwrap_or(0.0));
            definition.profile = double_angle(&single, gap, *backs == "LD");
        }
        None if words.first().is_some_and(|word| word.starts_with("PRI")) => {
            // A tube that tapers has no outline.
            let across = size("STA").filter(|start| Some(*start) == size("END"));
            let wall = size("THI");
            definition.outline = match &words[1..] {
                [_, _] => outline("rod", &[size("YD")]),
                [_, _, _, _] => outline("flat", &[size("YD"), size("ZD")]),
                [kind, ..] if kind.starts_with("ROU") => outline("round tube", &[across, wall]),
                [kind, ..] if kind.starts_with("SQU") => {
                    outline("rectangular tube", &[across, across, wall])
                }
                _ => None,
            };
        }
        _ => {}
    }
    // The same words mean another size after a change of units.
    let name = definition.profile.clone().or(definition.outline.clone());
    let name = name.unwrap_or_else(|| words.join(" "));
    for label in members {
        if let Some(member) = input.structure.member_mut(&label) {
            member.section.clone_from(&name);
        }
    }
    input.structure.sections.insert(name, definition);
    Ok(())
}

/// The section that a name stands for in these tables. Sizes that are run together, as in TUB1001005, are in
/// tenths of an inch in the American tables, and in mm in the others.
fn in_table(name: &str, tables: &str) -> String {
    let digits = name.strip_prefix("TUB").or(name.strip_prefix('L'));
    if !digits.is_some_and(|digits| digits.chars().all(|c| c.is_ascii_digit() || c == '.')) {
        return name.into();
    }
    let is_from = |countries: &[&str]| countries.iter().any(|country| tables.starts_with(country));
    let is_american = tables.is_empty() || is_from(&["AME", "US"]) || tables.contains("AISC");
    let mut meanings: Vec<Section> = match sections::named(name) {
        Ok(named) => vec![named.section],
        Err(UnknownSection::Ambiguous { meanings, .. }) => {
            let named = meanings.iter().flat_map(|meaning| sections::named(meaning));
            named.map(|named| named.section).collect()
        }
        Err(_) => Vec::new(),
    };
    let is_in_inches = |section: &Section| {
        section.name.starts_with("HSS") || section.family() == Some(Family::AiscAngle)
    };
    meanings.retain(|section| is_in_inches(section) == is_american);
    match &meanings[..] {
        [only] if is_american => only.name.clone(),
        [only]
            if let Shape::RectangularTube {
                height,
                width,
                thickness,
                ..
            } = only.shape =>
        {
            // The British and European tables list hot-finished tubes.
            let finish = if is_from(&["BRI", "EUR"]) { " hot" } else { "" };
            let letters = if height == width { "SHS" } else { "RHS" };
            format!("{letters}{height}x{width}x{thickness}{finish}")
        }
        _ if is_american => name.into(),
        _ => format!("{tables} {name}"),
    }
}

//! What the engineer should know of a project that has just been read.

use std::sync::Arc;

use crate::files::{abridged, quoted};
use crate::model::{Panel, Project, Which};
use crate::sections::{self, Section, Source};

/// A later catalogue may round a property differently by this share.
const ROUNDING: f64 = 0.02;
const NOT_AS_LISTED: &str = " (not as listed)";
const MOST_NAMED: usize = 20;

/// The release that saved the project hid these flags, and could set one unasked.
pub(super) fn of_flags(project: &Project) -> Option<String> {
    let flagged = project.panels.iter().flat_map(|panel| {
        let cases = panel.cases.iter().filter(|case| case.is_flagged());
        cases.map(|case| format!("{} of {}", quoted(&case.name), quoted(&panel.name)))
    });
    Some(format!(
        "these unfactored loads are marked to reverse or to hold their tension, which counts now and did not when the project was saved; clear a mark that is not meant: {}",
        some_of(flagged.collect())?
    ))
}

/// Marks the name of each section whose saved properties are another's, so that no sheet prints it as the listed one.
pub(super) fn mark_unlisted_sections(project: &mut Project) -> Option<String> {
    let mut marked = Vec::new();
    for panel in &mut project.panels {
        for which in Which::BOTH {
            let section = &panel.diagonal(which).section;
            if !differs_from_its_name(section) {
                continue;
            }
            marked.push(format!(
                "{} in {}",
                quoted(&section.name),
                quoted(&panel.name)
            ));
            let Panel { a, b, .. } = Arc::make_mut(panel);
            let diagonal = b.as_mut().filter(|_| which == Which::B).unwrap_or(a);
            diagonal.section.name += NOT_AS_LISTED;
        }
    }
    Some(format!(
        "the saved properties of these sections differ from the catalogue's for their names, and are the ones that are checked; choose each section again: {}",
        some_of(marked)?
    ))
}

fn differs_from_its_name(section: &Section) -> bool {
    if section.source == Source::Dimensions || section.name.ends_with(NOT_AS_LISTED) {
        return false;
    }
    let Ok(named) = sections::named(&section.name) else {
        return section.family().is_some();
    };
    let measures = |section: &Section| {
        let (least, greatest) = section.properties.principal();
        [section.properties.area, least, greatest]
    };
    std::iter::zip(measures(section), measures(&named.section))
        .any(|(saved, listed)| (saved / listed - 1.0).abs() > ROUNDING)
}

/// None if there are no names.
fn some_of(names: Vec<String>) -> Option<String> {
    (!names.is_empty()).then(|| abridged(&names, MOST_NAMED))
}

//! Where a panel's forces came from.

use crate::model::{Imported, Pairing, Panel, Reading, Which};

/// A few sentences; empty if every force was typed.
pub fn of_forces(panel: &Panel) -> String {
    let imports: Vec<&Imported> = panel
        .cases
        .iter()
        .filter_map(|case| case.unedited_import())
        .filter(|imported| imported.reading != Reading::Awaited)
        .collect();
    let mut files: Vec<&str> = imports
        .iter()
        .map(|imported| imported.file.as_str())
        .collect();
    files.sort_unstable();
    files.dedup();
    let names = |is_meant: &dyn Fn(Option<&Imported>) -> bool| {
        let cases = panel
            .cases
            .iter()
            .filter(|case| is_meant(case.unedited_import()));
        cases
            .map(|case| format!("“{}”", case.name))
            .collect::<Vec<String>>()
            .join(", ")
    };
    let sources: Vec<String> = match files[..] {
        [] => return String::new(),
        [file] => vec![file.into()],
        _ => files
            .iter()
            .map(|file| {
                format!(
                    "{file} ({})",
                    names(&|origin| origin.is_some_and(|origin| origin.file == *file))
                )
            })
            .collect(),
    };
    let mut text = format!("Forces from {}", sources.join(" and "));
    let [a, b] = Which::BOTH.map(|which| panel.members[which].join(", "));
    text += &if a.is_empty() {
        ". ".into()
    } else {
        format!(", for members {a} as diagonal a and {b} as b. ")
    };
    let typed = names(&|origin| origin.is_none());
    if !typed.is_empty() {
        text += &format!("Typed or edited in xbrace: {typed}. ");
    }
    if imports
        .iter()
        .any(|imported| imported.reading == Reading::Extremes)
    {
        text += "Where a force varies along a diagonal, its greatest compression is taken with the other’s least tension, and again with the most. ";
    }
    for pairing in [Pairing::Opposed, Pairing::Worst] {
        let paired = imports
            .iter()
            .filter(|imported| imported.reading == Reading::Paired(pairing));
        let mut cases: Vec<String> = paired
            .map(|imported| format!("“{}”", imported.case))
            .collect();
        cases.dedup();
        if !cases.is_empty() {
            text += &format!(
                "The forces of {} are not simultaneous, and are paired as the engineer chose: {}. ",
                cases.join(", "),
                pairing.describe()
            );
        }
    }
    text
}

//! Where a panel stands in the analysis model, and where its forces came from.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Display;
use std::sync::Arc;

use super::{Load, LoadCase, Pair, Panel};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Location {
    pub frame: String,
    pub level: String,
}

impl Location {
    /// The same for every panel of a frame, however its name is capitalised. Empty with no frame.
    pub fn frame_key(&self) -> String {
        self.frame.trim().to_lowercase()
    }
}

/// The analysis run that gave a load case.
#[derive(Clone, Debug, PartialEq)]
pub struct Imported {
    /// Its name, without the folder.
    pub file: String,
    /// As the model names it.
    pub case: String,
    /// The name that the import gave the load case, by which a later run finds it.
    pub name: String,
    /// As they were imported, so that the sheet can tell when they have been edited.
    pub forces: Pair<f64>,
    pub reading: Reading,
}

/// How two forces were taken from the model's rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Reading {
    #[default]
    AsGiven,
    /// They vary along a diagonal, and this is one of the pairs of extremes.
    Extremes,
    /// Of an envelope or a response spectrum.
    Paired(Pairing),
    /// The export had no forces, or none that fit. The case holds the place of those to come.
    Awaited,
}

/// How the two diagonals' forces of an envelope, which are not simultaneous, are put together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pairing {
    Opposed,
    Worst,
}

impl Pairing {
    /// As it was chosen for these panels.
    pub fn of(panels: &[Arc<Panel>]) -> Option<Self> {
        panels
            .iter()
            .flat_map(|panel| &panel.cases)
            .find_map(|case| match case.imported.as_ref()?.reading {
                Reading::Paired(pairing) => Some(pairing),
                _ => None,
            })
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Opposed => {
                "each diagonal's minimum with the other's maximum, as under a lateral load"
            }
            Self::Worst => {
                "each diagonal's minimum with the other's minimum too, which is on the safe side"
            }
        }
    }
}

/// What the imports leave for the package and for the next run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ImportRecord {
    pub warnings: Vec<InputWarning>,
    /// The model's cases that the engineer unticked.
    pub cases_left_out: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InputWarning {
    /// It begins with the file's name.
    pub text: String,
    /// It no longer holds once the forces are updated.
    pub of_forces: bool,
}

impl InputWarning {
    pub fn new(file: &str, message: impl Display, of_forces: bool) -> Self {
        Self {
            text: format!("{file}: {message}"),
            of_forces,
        }
    }
}

impl ImportRecord {
    pub fn add(&mut self, warnings: Vec<InputWarning>) {
        let known: HashSet<&InputWarning> = self.warnings.iter().collect();
        let new: Vec<InputWarning> = warnings
            .iter()
            .filter(|warning| !known.contains(warning))
            .cloned()
            .collect();
        self.warnings.extend(new);
    }

    /// The warnings about the old forces make way for those about the new.
    pub fn renew_forces(&mut self, warnings: Vec<InputWarning>) {
        self.warnings.retain(|warning| !warning.of_forces);
        self.add(warnings);
    }

    /// As an update first ticks them: what counted before, and nothing that was left out.
    pub fn ticks(&self, panels: &[Arc<Panel>]) -> BTreeMap<String, bool> {
        let imported = panels
            .iter()
            .flat_map(|panel| &panel.cases)
            .filter_map(|case| case.imported.as_deref());
        let counted = imported.map(|imported| (imported.case.clone(), true));
        self.cases_left_out
            .iter()
            .map(|name| (name.clone(), false))
            .chain(counted)
            .collect()
    }
}

const NO_FORCES: &str = "No forces";
const FORCES_IN_DOUBT: &str = "Forces in doubt";

impl LoadCase {
    /// What a panel has until its forces come. It is never checked.
    pub fn awaiting_forces(file: &str) -> Self {
        Self::unchecked(NO_FORCES, file)
    }

    /// Keeps a panel from passing on forces that may not be its own, until a run that fits it removes the case.
    pub fn for_doubtful_forces(file: &str) -> Self {
        Self::unchecked(FORCES_IN_DOUBT, file)
    }

    /// An exported schedule has only the name and the zeros of either of those, which must not come back as a load that passes.
    pub fn restore_unchecked(self) -> Self {
        if [NO_FORCES, FORCES_IN_DOUBT].contains(&self.name.as_str())
            && self.load == Load::Forces(Pair::default())
        {
            Self::unchecked(&self.name, "")
        } else {
            self
        }
    }

    fn unchecked(name: &str, file: &str) -> Self {
        Self::imported(Imported {
            file: file.into(),
            case: String::new(),
            name: name.into(),
            forces: Pair::default(),
            reading: Reading::Awaited,
        })
    }

    pub fn imported(imported: Imported) -> Self {
        let case = Self::new(&imported.name, Load::Forces(imported.forces));
        Self {
            imported: Some(Box::new(imported)),
            ..case
        }
    }

    /// Its source, unless its forces have been edited since.
    pub fn unedited_import(&self) -> Option<&Imported> {
        self.imported
            .as_deref()
            .filter(|imported| self.load == Load::Forces(imported.forces))
    }

    pub fn awaits_forces(&self) -> bool {
        self.unedited_import()
            .is_some_and(|imported| imported.reading == Reading::Awaited)
    }
}

/// From `13 14`, or `13, 14`.
pub fn member_labels(text: &str) -> Vec<String> {
    let labels = text.split(|c: char| c.is_whitespace() || c == ',' || c == ';');
    labels
        .filter(|label| !label.is_empty() && *label != "-")
        .map(str::to_owned)
        .collect()
}

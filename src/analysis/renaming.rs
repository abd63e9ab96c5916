//! Edits that change only words, and so need nothing solved.

use std::sync::Arc;

use super::building::frame_of;
use super::result::PanelResult;
use crate::design::combinations;
use crate::model::{Location, Pair, Panel};

/// Whether they differ at most in their names and notes.
pub fn is_solved_alike(one: &Panel, other: &Panel) -> bool {
    let without_words = |panel: &Panel| {
        let mut bare = Panel {
            name: String::new(),
            notes: String::new(),
            location: Location::default(),
            members: Pair::default(),
            ..panel.clone()
        };
        bare.cases.iter_mut().for_each(|case| case.name.clear());
        // EN 1998 asks whether it is in a frame. What the frame holds is in its surroundings.
        (bare, frame_of(panel).is_some())
    };
    without_words(one) == without_words(other)
}

impl PanelResult {
    /// Takes the cases' names from a panel that [`is_solved_alike`].
    pub fn rename_cases(&mut self, panel: &Panel) {
        let combined = self
            .cases
            .iter_mut()
            .filter_map(|case| case.combination.as_mut());
        for (old, new) in combined.zip(combinations::of_panel(panel)) {
            *old = Arc::new(new);
        }
        for origin in self
            .warnings
            .iter_mut()
            .filter_map(|warning| warning.origin.as_mut())
        {
            origin.case = origin.id.name(panel);
        }
    }
}

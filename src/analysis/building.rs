//! What a panel's result takes from the rest of its project.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::demands;
use super::seismic::seismic_tensions;
use crate::design::{Brace, Unchecked};
use crate::model::{Criteria, Identity, Pair, Panel, Project, Seismic, Switch, Which};

/// Each panel of a frame, with its least Ω.
type Levels = Vec<(Identity, Option<f64>)>;

const MOST_LEVELS: usize = 200;
const BAD_LEVEL: Unchecked = Unchecked::OutOfScope(
    "The spread of overstrength is not checked: another panel of the frame has bad input, no earthquake load or no ductility class.",
);

/// Gives each panel that needs them the criteria and its frame's overstrengths. The others keep their pointers.
pub fn update_surroundings(project: &mut Project) {
    update_surroundings_since(project, &[]);
}

/// Does the same after an edit, passing over the frames that the edit left alone.
pub fn update_surroundings_since(project: &mut Project, before: &[Arc<Panel>]) {
    let criteria = (*project.criteria != Criteria::default()).then(|| project.criteria.clone());
    for panel in &mut project.panels {
        let wanted = criteria.as_ref().filter(|_| panel.uses_criteria());
        if panel.surroundings.criteria.as_ref() != wanted {
            Arc::make_mut(panel).surroundings.criteria = wanted.cloned();
        }
    }
    let mut frames: HashMap<String, (Seismic, Levels)> = HashMap::new();
    let mut touched = HashSet::new();
    for place in 0..before.len().max(project.panels.len()) {
        match (before.get(place), project.panels.get(place)) {
            (Some(old), Some(new)) if Arc::ptr_eq(old, new) => {}
            (old, new) => touched.extend(
                old.into_iter()
                    .chain(new)
                    .map(|panel| panel.location.frame_key()),
            ),
        }
    }
    if touched.is_empty() {
        return;
    }
    // Panels with no frame share nothing, so an edit of one need not look through them all.
    let has_frames = touched.iter().any(|frame| !frame.is_empty());
    let searched = if has_frames { &project.panels[..] } else { &[] };
    for panel in searched {
        if let Some((frame, system)) = frame_of(panel).zip(panel.design.seismic)
            && touched.contains(&frame)
        {
            frames.entry(frame).or_insert((system, Vec::new()));
        }
    }
    for panel in searched {
        if let Some((system, levels)) = frames.get_mut(&panel.location.frame_key()) {
            let least = || least_under(panel, *system, tensions_of(panel));
            levels.push((
                panel.identity,
                panel.problems().is_empty().then(least).flatten(),
            ));
        }
    }
    // Only the least matters, but sizing takes away those of the panels that it changes.
    for (_, levels) in frames.values_mut() {
        levels.sort_by(|x, y| x.1.partial_cmp(&y.1).unwrap_or(std::cmp::Ordering::Equal));
    }
    for (place, panel) in project.panels.iter_mut().enumerate() {
        if !has_frames && before.get(place).is_some_and(|old| Arc::ptr_eq(old, panel)) {
            continue;
        }
        let frame = frame_of(panel);
        if frame.as_ref().is_some_and(|frame| !touched.contains(frame)) {
            continue;
        }
        let others = frame
            .and_then(|frame| frames.get(&frame))
            .into_iter()
            .flat_map(|(_, levels)| levels)
            .filter(|(identity, _)| *identity != panel.identity);
        let overstrengths: Vec<_> = others.take(MOST_LEVELS).copied().collect();
        if panel.surroundings.overstrengths != overstrengths {
            Arc::make_mut(panel).surroundings.overstrengths = overstrengths;
        }
    }
}

/// None unless the panel names a frame, and its seismic rules compare that frame's levels.
pub(super) fn frame_of(panel: &Panel) -> Option<String> {
    panel.greatest_spread()?;
    Some(panel.location.frame_key()).filter(|frame| !frame.is_empty())
}

fn tensions_of(panel: &Panel) -> Pair<f64> {
    seismic_tensions(&demands::of_panel(panel))
}

/// The lesser Ω of the panel's two diagonals.
pub(super) fn least_overstrength(panel: &Panel) -> Option<f64> {
    least_under(panel, panel.design.seismic?, tensions_of(panel))
}

/// Every level of a frame is measured by one system's rule, whatever code it names.
fn least_under(panel: &Panel, system: Seismic, tensions: Pair<f64>) -> Option<f64> {
    let loaded = Which::BOTH
        .into_iter()
        .filter(|which| tensions[*which] > 0.0);
    loaded
        .filter_map(|which| {
            system
                .rules()
                .overstrength(&Brace::of(panel, which)?, tensions[which])
        })
        .reduce(f64::min)
}

/// The least Ω in the panel's frame, given its own tensions.
pub(super) fn least_in_frame(panel: &Panel, tensions: Pair<f64>) -> Result<f64, Unchecked> {
    // One panel says nothing of a frame's other levels, unless the building is too low to have many.
    let is_alone =
        panel.surroundings.overstrengths.is_empty() && !panel.criteria().has(Switch::LowRise);
    let system = frame_of(panel)
        .and(panel.design.seismic)
        .filter(|_| !is_alone)
        .ok_or(Unchecked::NoFrame)?;
    let mut all = panel
        .surroundings
        .overstrengths
        .iter()
        .map(|(_, least)| *least)
        .chain([least_under(panel, system, tensions)]);
    all.try_fold(f64::INFINITY, |least, next| Some(least.min(next?)))
        .ok_or(BAD_LEVEL)
}

/// The least Ω in the panel's frame, where its seismic rules ask for that.
pub fn frame_overstrength(panel: &Panel) -> Option<f64> {
    least_in_frame(panel, tensions_of(panel)).ok()
}

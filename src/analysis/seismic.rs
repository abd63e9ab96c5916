//! What the seismic rules need to know of a case, beyond its own forces.

use std::sync::OnceLock;

use super::building::least_in_frame;
use super::demands::Demand;
use crate::buckling::{Loading, System};
use crate::design::SeismicEffects;
use crate::model::{Pair, Panel, Which};

/// What the seismic cases of a panel share.
#[derive(Default)]
pub(super) struct SeismicCases {
    tensions: Pair<f64>,
    least_tensions: Pair<f64>,
    /// Each diagonal's elastic load with as much tension in the other.
    opposed_loads: OnceLock<Pair<Option<f64>>>,
}

impl SeismicCases {
    /// Gathers that from all of the panel's demands.
    pub fn among(demands: &[Demand]) -> Self {
        Self {
            tensions: seismic_tensions(demands),
            least_tensions: least_seismic_tensions(demands),
            opposed_loads: OnceLock::new(),
        }
    }

    /// `load_in_case` is the diagonal's elastic load in this case, if it is the one that buckles.
    pub fn effects(
        &self,
        panel: &Panel,
        system: &System,
        demand: &Demand,
        which: Which,
        load_in_case: Option<f64>,
    ) -> Option<SeismicEffects> {
        let effects = demand.seismic_effects(which)?;
        let opposed = self
            .opposed_loads
            .get_or_init(|| Pair::from_fn(|strut| opposed_load(system, strut)))[which];
        let is_greatest =
            demand.checked[which] > 0.0 && demand.checked[which] == self.tensions[which];
        Some(SeismicEffects {
            elastic_loads: opposed.map(|opposed| {
                load_in_case.map_or([opposed; 2], |load| [load.min(opposed), load.max(opposed)])
            }),
            least_tension: self.least_tensions[which],
            least_overstrength: (is_greatest && panel.greatest_spread().is_some())
                .then(|| least_in_frame(panel, self.tensions)),
            ..effects
        })
    }
}

fn opposed_load(system: &System, strut: Which) -> Option<f64> {
    let forces = Pair::from_fn(|which| if which == strut { -1.0 } else { 1.0 });
    Some(system.critical(Loading::growing(forces))?.diagonals[strut]?.pcr)
}

/// Each diagonal's tensions in the combinations with E or, if there are none, in the typed cases.
fn earthquake_tensions(demands: &[Demand], which: Which) -> impl Iterator<Item = f64> {
    let is_combined = has_combined_earthquake(demands);
    let seismic = demands
        .iter()
        .filter(move |demand| demand.is_seismic && demand.combination.is_some() == is_combined);
    seismic
        .map(move |demand| demand.checked[which])
        .filter(|force| *force > 0.0)
}

fn has_combined_earthquake(demands: &[Demand]) -> bool {
    demands
        .iter()
        .any(|demand| demand.is_seismic && demand.combination.is_some())
}

/// Each diagonal's greatest tension in an earthquake.
pub(super) fn seismic_tensions(demands: &[Demand]) -> Pair<f64> {
    Pair::from_fn(|which| earthquake_tensions(demands, which).fold(0.0, f64::max))
}

/// The least that each could be, since a typed case does not say whether it is the earthquake.
fn least_seismic_tensions(demands: &[Demand]) -> Pair<f64> {
    if has_combined_earthquake(demands) {
        return seismic_tensions(demands);
    }
    Pair::from_fn(|which| earthquake_tensions(demands, which).fold(f64::INFINITY, f64::min))
}

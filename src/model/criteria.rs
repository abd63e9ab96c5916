//! The project's design criteria: how loads are combined, and the seismic parameters.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, LazyLock};

use strum::VariantArray;

use super::{Identity, Panel, Parameter, Switch};

/// What an unfactored load is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum LoadType {
    Dead,
    Live,
    RoofLive,
    Snow,
    Wind,
    Earthquake,
}

impl LoadType {
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The load's type as a schedule writes it.
    pub fn symbol(self) -> &'static str {
        ["D", "L", "Lr", "S", "W", "E"][self as usize]
    }

    pub fn noun(self) -> &'static str {
        ["Dead", "Live", "Roof live", "Snow", "Wind", "Earthquake"][self as usize]
    }

    pub fn acts_both_ways(self) -> bool {
        matches!(self, Self::Wind | Self::Earthquake)
    }
}

/// A factor for each type of load, in the order of [`LoadType::ALL`].
pub type LoadFactors = [f64; 6];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Criteria {
    /// The switches that are on.
    pub switches: BTreeSet<Switch>,
    /// The parameters that are given.
    pub parameters: BTreeMap<Parameter, f64>,
    /// The labels of the standard's combinations that are not checked.
    pub switched_off: BTreeSet<String>,
    /// The combinations that the engineer wrote.
    pub custom: Vec<LoadFactors>,
}

impl Criteria {
    pub fn has(&self, switch: Switch) -> bool {
        self.switches.contains(&switch)
    }

    pub fn set(&mut self, switch: Switch, is_on: bool) {
        if is_on {
            self.switches.insert(switch);
        } else {
            self.switches.remove(&switch);
        }
    }
}

/// What a panel's result takes from the rest of its project. It is derived, and never saved.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Surroundings {
    /// The usual ones, if none.
    pub criteria: Option<Arc<Criteria>>,
    /// Where the spread of overstrength is limited: the least Ω of each other panel in the frame, or none for one that has bad input.
    pub overstrengths: Vec<(Identity, Option<f64>)>,
}

impl Panel {
    pub fn criteria(&self) -> &Criteria {
        static USUAL: LazyLock<Criteria> = LazyLock::new(Criteria::default);
        self.surroundings.criteria.as_deref().unwrap_or(&USUAL)
    }

    pub fn has_unfactored_loads(&self) -> bool {
        self.cases.iter().any(|case| case.kind.is_some())
    }

    pub fn has_load(&self, kind: LoadType) -> bool {
        self.cases.iter().any(|case| case.kind == Some(kind))
    }

    pub fn uses_criteria(&self) -> bool {
        self.design.seismic.is_some() || self.has_unfactored_loads()
    }
}

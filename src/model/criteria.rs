//! The project's design criteria: how loads are combined, and the seismic parameters.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::{Arc, LazyLock};

use strum::VariantArray;

use super::{Identity, Panel};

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

    /// As a schedule writes it.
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Seismic {
    Ocbf,
    Scbf,
    Dcm,
    Dch,
}

impl Seismic {
    pub const ALL: &[Self] = Self::VARIANTS;

    /// As a schedule writes it.
    pub fn label(self) -> &'static str {
        ["OCBF", "SCBF", "DCM", "DCH"][self as usize]
    }

    pub fn is_european(self) -> bool {
        matches!(self, Self::Dcm | Self::Dch)
    }
}

/// Of ASCE 7, and of AISC 341.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Edition {
    Of2016,
    #[default]
    Of2022,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Parameter {
    Sds,
    Redundancy,
    Overstrength,
    CompanionLive,
    GammaG,
    GammaGInf,
    GammaQ,
    Xi,
    Psi0Live,
    Psi0Snow,
    Psi0Wind,
    Psi2Live,
    Psi2Snow,
    GammaOv,
    Behaviour,
}

pub struct Declared {
    /// On the command line. It never changes.
    pub name: &'static str,
    pub symbol: &'static str,
    pub meaning: &'static str,
    pub usual: f64,
    pub range: RangeInclusive<f64>,
}

impl Parameter {
    pub const ALL: &[Self] = Self::VARIANTS;

#[rustfmt::skip]
    pub fn declared(self) -> Declared {
        let (name, symbol, meaning, usual, range) = match self {
            Self::Sds => ("SDS", "SDS", "Design spectral acceleration, for the vertical effect 0.2 SDS D", 0.0, 0.0..=2.9),
            Self::Redundancy => ("rho", "ρ", "Redundancy factor on E", 1.0, 1.0..=1.5),
            Self::Overstrength => ("omega0", "Ω0", "Overstrength factor, for the connections of an OCBF", 2.0, 1.0..=4.0),
            Self::CompanionLive => ("live", "f1", "LRFD factor on L beside another leading load: 0.5 is allowed up to 100 psf, but not for garages or assembly", 1.0, 0.5..=1.0),
            Self::GammaG => ("gammaG", "γG,sup", "On unfavourable permanent actions", 1.35, 1.0..=2.0),
            Self::GammaGInf => ("gammaGinf", "γG,inf", "On favourable permanent actions", 1.0, 0.5..=1.2),
            Self::GammaQ => ("gammaQ", "γQ", "On variable actions", 1.5, 1.0..=2.0),
            Self::Xi => ("xi", "ξ", "Reduction of γG in Eq. 6.10b", 0.85, 0.7..=1.0),
            Self::Psi0Live => ("psi0L", "ψ0,L", "Imposed load: 1.0 for storage", 0.7, 0.0..=1.0),
            Self::Psi0Snow => ("psi0S", "ψ0,S", "Snow: 0.7 above 1000 m and in the Nordic countries", 0.5, 0.0..=1.0),
            Self::Psi0Wind => ("psi0W", "ψ0,W", "Wind", 0.6, 0.0..=1.0),
            Self::Psi2Live => ("psi2L", "ψ2,L", "Imposed load in an earthquake: 0.6 for assembly, shops and cars, 0.8 for storage", 0.3, 0.0..=1.0),
            Self::Psi2Snow => ("psi2S", "ψ2,S", "Snow in an earthquake: 0.2 above 1000 m and in the Nordic countries", 0.0, 0.0..=1.0),
            Self::GammaOv => ("gammaov", "γov", "Overstrength of the steel, EN 1998-1 6.2", 1.25, 1.0..=2.0),
            Self::Behaviour => ("q", "q", "Behaviour factor: up to 2, DCM allows class 3", 4.0, 1.0..=6.5),
        };
        Declared { name, symbol, meaning, usual, range }
    }

    /// Whether it belongs to EN 1990 and EN 1998, rather than to ASCE 7.
    pub fn is_european(self) -> bool {
        self >= Self::GammaG
    }

    /// Why it cannot have this value.
    pub fn objection(self, value: f64) -> Option<String> {
        let Declared { symbol, range, .. } = self.declared();
        (!range.contains(&value))
            .then(|| format!("{symbol} must be from {} to {}", range.start(), range.end()))
    }
}

/// A factor for each type of load, in the order of [`LoadType::ALL`].
pub type LoadFactors = [f64; 6];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Criteria {
    pub asce_7: Edition,
    pub aisc_341: Edition,
    /// EN 1990's Eq. 6.10a and 6.10b, in place of 6.10.
    pub has_split_expressions: bool,
    /// The building has at most two storeys, so EN 1998 does not limit slenderness.
    pub is_low_rise: bool,
    /// Those that are given.
    pub parameters: BTreeMap<Parameter, f64>,
    /// The labels of the standard's combinations that are not checked.
    pub switched_off: BTreeSet<String>,
    /// The engineer's own combinations.
    pub own: Vec<LoadFactors>,
}

impl Criteria {
    pub fn get(&self, parameter: Parameter) -> f64 {
        self.parameters
            .get(&parameter)
            .copied()
            .unwrap_or_else(|| parameter.declared().usual)
    }

    pub fn problem(&self) -> Option<String> {
        let of_own = || {
            self.own
                .iter()
                .flatten()
                .any(|factor| !(0.0..=10.0).contains(factor))
                .then(|| "a load factor must be from 0 to 10".into())
        };
        self.parameters
            .iter()
            .find_map(|(parameter, value)| parameter.objection(*value))
            .or_else(of_own)
    }
}

/// What a panel's result takes from the rest of its project. It is derived, and never saved.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Surroundings {
    /// The usual ones, if none.
    pub criteria: Option<Arc<Criteria>>,
    /// Under EN 1998: the least Ω of each other panel in its frame, or none for one that has bad input.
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

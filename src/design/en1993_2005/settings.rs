//! What a project sets for EN 1990 and EN 1998.

use crate::design::settings::{Choice, Number, Settings};
use crate::model::{Parameter, Switch};

pub const SETTINGS: Settings = Settings {
    choices: &[
        Choice {
            switch: Switch::SplitExpressions,
            label: "EN 1990",
            options: ["Eq. 6.10", "Eq. 6.10a and b"],
            flag: "en1990",
            values: Some(["6.10", "6.10ab"]),
            help: "The expressions of EN 1990",
        },
        Choice {
            switch: Switch::LowRise,
            label: "Storeys",
            options: ["more than two", "one or two"],
            flag: "low-rise",
            values: None,
            help: "The building has at most two storeys, so EN 1998 does not limit slenderness",
        },
    ],
    numbers: &[
        GAMMA_G,
        GAMMA_G_INF,
        GAMMA_Q,
        XI,
        PSI_0_LIVE,
        PSI_0_SNOW,
        PSI_0_WIND,
        PSI_2_LIVE,
        PSI_2_SNOW,
        GAMMA_OV,
        BEHAVIOUR,
    ],
};

pub const GAMMA_G: Number = Number {
    parameter: Parameter::GammaG,
    name: "gammaG",
    symbol: "γG,sup",
    meaning: "On unfavourable permanent actions",
    usual: 1.35,
    range: 1.0..=2.0,
};
pub const GAMMA_G_INF: Number = Number {
    parameter: Parameter::GammaGInf,
    name: "gammaGinf",
    symbol: "γG,inf",
    meaning: "On favourable permanent actions",
    usual: 1.0,
    range: 0.5..=1.2,
};
pub const GAMMA_Q: Number = Number {
    parameter: Parameter::GammaQ,
    name: "gammaQ",
    symbol: "γQ",
    meaning: "On variable actions",
    usual: 1.5,
    range: 1.0..=2.0,
};
pub const XI: Number = Number {
    parameter: Parameter::Xi,
    name: "xi",
    symbol: "ξ",
    meaning: "Reduction of γG in Eq. 6.10b",
    usual: 0.85,
    range: 0.7..=1.0,
};
pub const PSI_0_LIVE: Number = Number {
    parameter: Parameter::Psi0Live,
    name: "psi0L",
    symbol: "ψ0,L",
    meaning: "Imposed load: 1.0 for storage",
    usual: 0.7,
    range: 0.0..=1.0,
};
pub const PSI_0_SNOW: Number = Number {
    parameter: Parameter::Psi0Snow,
    name: "psi0S",
    symbol: "ψ0,S",
    meaning: "Snow: 0.7 above 1000 m and in the Nordic countries",
    usual: 0.5,
    range: 0.0..=1.0,
};
pub const PSI_0_WIND: Number = Number {
    parameter: Parameter::Psi0Wind,
    name: "psi0W",
    symbol: "ψ0,W",
    meaning: "Wind",
    usual: 0.6,
    range: 0.0..=1.0,
};
pub const PSI_2_LIVE: Number = Number {
    parameter: Parameter::Psi2Live,
    name: "psi2L",
    symbol: "ψ2,L",
    meaning: "Imposed load in an earthquake: 0.6 for assembly, shops and cars, 0.8 for storage",
    usual: 0.3,
    range: 0.0..=1.0,
};
pub const PSI_2_SNOW: Number = Number {
    parameter: Parameter::Psi2Snow,
    name: "psi2S",
    symbol: "ψ2,S",
    meaning: "Snow in an earthquake: 0.2 above 1000 m and in the Nordic countries",
    usual: 0.0,
    range: 0.0..=1.0,
};
pub const GAMMA_OV: Number = Number {
    parameter: Parameter::GammaOv,
    name: "gammaov",
    symbol: "γov",
    meaning: "Overstrength of the steel, EN 1998-1 6.2",
    usual: 1.25,
    range: 1.0..=2.0,
};
pub const BEHAVIOUR: Number = Number {
    parameter: Parameter::Behaviour,
    name: "q",
    symbol: "q",
    meaning: "Behaviour factor: up to 2, DCM allows class 3",
    usual: 4.0,
    range: 1.0..=6.5,
};

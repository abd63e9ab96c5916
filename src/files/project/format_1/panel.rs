//! A panel.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::field::{Field, Which};
use super::section::{Grade, Orientation, Section};
use crate::files::project::saved::is_default;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Panel {
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub notes: String,
    pub geometry: Geometry,
    pub crossing: Crossing,
    #[serde(default, skip_serializing_if = "is_default")]
    pub splice_out: Restraint,
    #[serde(default, skip_serializing_if = "is_default")]
    pub splice_in: Restraint,
    pub a: Diagonal,
    #[serde(default, skip_serializing_if = "is_default")]
    pub b: Option<Diagonal>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub frame: Frame,
    #[serde(default, skip_serializing_if = "is_default")]
    pub design: Design,
    #[serde(default, skip_serializing_if = "is_default")]
    pub springs: ThreeSprings,
    pub cases: Vec<LoadCase>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub drafts: BTreeMap<Field, String>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Crossing {
    #[default]
    Bolted,
    Welded,
    Cut(Which),
    Unjoined,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Frame {
    pub left_column: Option<f64>,
    pub right_column: Option<f64>,
    pub beam: Option<f64>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ThreeSprings {
    pub k1: Option<f64>,
    pub k2: Option<f64>,
    pub k3: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Design {
    pub code: Option<Code>,
    pub basis: Basis,
    #[serde(skip_serializing_if = "is_default")]
    pub tension_only: Option<bool>,
    pub angle_screening: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub factors: PartialFactors,
}

impl Default for Design {
    fn default() -> Self {
        Self {
            code: None,
            basis: Basis::Exact,
            tension_only: None,
            angle_screening: true,
            factors: PartialFactors::default(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Code {
    AiscLrfd,
    AiscAsd,
    En1993,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PartialFactors {
    pub m0: f64,
    pub m1: f64,
    pub m2: f64,
}

impl Default for PartialFactors {
    fn default() -> Self {
        Self {
            m0: 1.0,
            m1: 1.0,
            m2: 1.25,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Basis {
    Exact,
    Method(Method),
    Typed(f64),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Stoman,
    PicardBeaulieu,
    Ghanem,
    ElTayemGoel,
    ElasticBrace,
    Chen,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Geometry {
    pub width: f64,
    pub height: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub top_width: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub top_offset: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub right_height: Option<f64>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Diagonal {
    pub section: Section,
    #[serde(default, skip_serializing_if = "is_default")]
    pub orientation: Option<Orientation>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub steel: Steel,
    #[serde(default, skip_serializing_if = "is_default")]
    pub ends: Ends,
    #[serde(default, skip_serializing_if = "is_default")]
    pub connection: Connection,
    #[serde(default, skip_serializing_if = "is_default")]
    pub connectors: Connectors,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Restraint {
    #[default]
    Pinned,
    Fixed,
    Spring(f64),
    Gusset {
        width: f64,
        thickness: f64,
        length: f64,
    },
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Ends {
    pub bottom_out: Restraint,
    pub top_out: Restraint,
    pub bottom_in: Restraint,
    pub top_in: Restraint,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Steel {
    #[serde(skip_serializing_if = "is_default")]
    pub grade: Option<Grade>,
    #[serde(skip_serializing_if = "is_default")]
    pub fy: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub fu: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub e: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub g: Option<f64>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Connection {
    #[default]
    NotGiven,
    Bolted {
        hole: f64,
        holes_across: f64,
        bolts_in_line: f64,
        pitch: f64,
        edge_distance: f64,
    },
    Welded {
        length: f64,
        across_end: bool,
    },
    Slotted {
        length: f64,
        gusset_thickness: f64,
        slot_width: f64,
    },
    Typed {
        net_area: f64,
        shear_lag: f64,
    },
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Connectors {
    pub spacing: Option<f64>,
    pub kind: ConnectorKind,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum ConnectorKind {
    #[default]
    Snug,
    Welded,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LoadCase {
    pub name: String,
    pub load: Load,
    pub reversible: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub hold_tension: bool,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Load {
    Forces(Forces),
    Storey(Storey),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Storey {
    pub shear: f64,
    pub left_share: f64,
    pub gravity_left: f64,
    pub gravity_right: f64,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Forces {
    pub a: f64,
    pub b: f64,
}

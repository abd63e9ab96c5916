//! A section and its steel. A schedule's `section data` was this [`Section`] too.

use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Section {
    pub name: String,
    pub source: Source,
    pub shape: Shape,
    pub properties: Properties,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Source {
    Catalogue(Family),
    Dimensions,
    Typed,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Properties {
    pub area: f64,
    pub ix: f64,
    pub iy: f64,
    pub ixy: f64,
    pub j: f64,
    pub cw: f64,
    pub centroid: (f64, f64),
    pub shear_centre: (f64, f64),
    pub mass_per_length: f64,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Shape {
    Rod {
        diameter: f64,
    },
    Flat {
        width: f64,
        thickness: f64,
    },
    Angle {
        long_leg: f64,
        short_leg: f64,
        thickness: f64,
    },
    DoubleAngle {
        back_leg: f64,
        outstanding_leg: f64,
        thickness: f64,
        gap: f64,
        one_radius: f64,
        one_centroid: f64,
    },
    Channel(Flanged),
    I(Flanged),
    Tee(Flanged),
    RectangularTube {
        height: f64,
        width: f64,
        thickness: f64,
        finish: Finish,
    },
    RoundTube {
        diameter: f64,
        thickness: f64,
        finish: Finish,
    },
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Flanged {
    pub depth: f64,
    pub flange_width: f64,
    pub web_thickness: f64,
    pub flange_thickness: f64,
    pub fillet: f64,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Finish {
    Hot,
    Cold,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Orientation {
    XInPlane,
    XOutOfPlane,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Family {
    AiscAngle,
    AiscDoubleAngle,
    AiscRectangularHss,
    AiscRoundHss,
    AiscPipe,
    AiscW,
    AiscWt,
    AiscC,
    AiscMc,
    EnEqualAngle,
    EnUnequalAngle,
    EnShsHot,
    EnShsCold,
    EnRhsHot,
    EnRhsCold,
    EnChsHot,
    EnChsCold,
    EnHea,
    EnHeb,
    EnIpe,
    EnUpe,
    EnUpn,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Grade {
    A36,
    A572Grade50,
    A992,
    A500GradeC,
    A53GradeB,
    S235,
    S275,
    S355,
    S420,
    S460,
}

//! The buckling curves of EN 1993-1-1, whose imperfection factors also size a strut's bow under
//! any code.

use crate::model::Diagonal;
use crate::sections::{Finish, Grade, Shape};

pub const SOURCE: &str = "EN 1993-1-1 Table 6.1";

/// A buckling curve: its name for the sheet, and α from Table 6.1.
pub type Curve = (&'static str, f64);
pub const A0: Curve = ("Imperfection factor, curve a0", 0.13);
pub const A: Curve = ("Imperfection factor, curve a", 0.21);
pub const B: Curve = ("Imperfection factor, curve b", 0.34);
pub const C: Curve = ("Imperfection factor, curve c", 0.49);
pub const D: Curve = ("Imperfection factor, curve d", 0.76);

/// Table 6.2, about y and about z. An unknown shape takes the lowest curve.
pub fn curves(diagonal: &Diagonal, grade: Grade) -> [Curve; 2] {
    let is_s460 = grade == Grade::S460 && diagonal.steel.fy.is_none_or(|fy| fy >= 430.0);
    match diagonal.section.shape {
        Shape::Angle { .. } => [B, B],
        Shape::DoubleAngle { .. } => [("Imperfection factor, curve b †", B.1); 2],
        Shape::Channel(_) | Shape::Tee(_) | Shape::Rod { .. } | Shape::Flat { .. } => [C, C],
        Shape::RectangularTube { finish, .. } | Shape::RoundTube { finish, .. } => match finish {
            Finish::Hot if is_s460 => [A0, A0],
            Finish::Hot => [A, A],
            Finish::Cold => [C, C],
        },
        Shape::I(shape) if shape.flange_thickness > 100.0 => [D, D],
        Shape::I(shape)
            if shape.depth > 1.2 * shape.flange_width && shape.flange_thickness <= 40.0 =>
        {
            [A, B]
        }
        Shape::I(_) => [B, C],
        Shape::Unknown => [D, D],
    }
}

//! 1.1.2: the steel that EN 1993-1-1 is for.

use crate::calc::Working;
use crate::design::assessment::Assessment;
use crate::design::check::Check;
use crate::design::outcome::Unchecked;

/// In mm.
const LEAST_THICKNESS: f64 = 3.0;
const TOO_THIN: Unchecked = Unchecked::OutOfScope(
    "Thin steel is not checked: under 3 mm it is outside EN 1993-1-1 (1.1.2), and EN 1993-1-3 \
     applies. Choose a section and plates of 3 mm or more.",
);

/// It arises only where the section or a plate is too thin.
pub fn thickness(at: &mut Assessment<'_>, _: &Working) -> Option<Check> {
    let (brace, diagonal) = (at.brace, at.brace.diagonal);
    let thicknesses = [
        diagonal.section.outline().map(|(_, thinnest)| thinnest),
        diagonal.plate_thickness.filter(|_| diagonal.has_gusset()),
        brace.centre_plate.map(|plate| plate.thickness),
    ];
    let thinnest = thicknesses.into_iter().flatten().reduce(f64::min)?;
    (thinnest < LEAST_THICKNESS - 1e-6).then(|| at.not_made(TOO_THIN))
}

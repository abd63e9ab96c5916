//! The sections that ETABS and SAP2000 define by their dimensions.

use crate::files::frame_model::record::key;
use crate::files::frame_model::structure::{double_angle, outline};

/// A section's sizes in mm.
pub struct Sizes {
    pub depth: Option<f64>,
    /// A double angle's width is over both angles and their gap.
    pub width: Option<f64>,
    pub flange: Option<f64>,
    pub web: Option<f64>,
    pub gap: Option<f64>,
}

impl Sizes {
    /// `shape` is such as `Steel Pipe` or `Box/Tube`.
    pub fn outline(&self, shape: &str) -> Option<String> {
        let (depth, width, web, gap) = (self.depth, self.width, self.web, self.gap);
        let wall = web.map(|web| self.flange.map_or(web, |flange| flange.min(web)));
        match key(shape).trim_start_matches("steel") {
            "pipe" => outline("round tube", &[depth, web]),
            "boxtube" | "tube" => outline("rectangular tube", &[depth, width, wall]),
            "angle" => outline("angle", &[depth, width, wall]),
            "circle" | "rod" => outline("rod", &[depth]),
            "rectangular" | "plate" => outline("flat", &[depth, width]),
            "doubleangle" => {
                let (back, outstanding) = (depth?, (width? - gap?) / 2.0);
                let one = format!("L{back:.1}x{outstanding:.1}x{:.2}", wall?);
                double_angle(&one, gap?, back >= outstanding)
            }
            _ => None,
        }
    }

    /// The area of a shape with flanges and a web, which has no outline here. It shows whether a name fits.
    pub fn area(&self, shape: &str) -> Option<f64> {
        let flanges = match key(shape).trim_start_matches("steel") {
            "iwideflange" | "channel" => 2.0,
            "tee" => 1.0,
            _ => return None,
        };
        let flange = flanges * self.flange?;
        Some(flange * self.width? + (self.depth? - flange) * self.web?)
    }
}

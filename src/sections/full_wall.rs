//! AISC's hollow sections in A1085, whose design wall is the nominal one (AISC 360 B4.2).

use super::designation::size;
use super::dimensions::tube_with_radii;
use super::{Family, Properties, Section, Shape, find};
use crate::units::INCH;

const SUFFIX: &str = " A1085";

impl Section {
    pub fn has_full_wall(&self) -> bool {
        self.family().is_some() && self.name.ends_with(SUFFIX)
    }

    /// The same tube with its whole nominal wall, or as it is tabulated. None if it is that already, or is no AISC HSS.
    pub fn with_full_wall(&self, is_wanted: bool) -> Option<Self> {
        if !matches!(
            self.family(),
            Some(Family::AiscRectangularHss | Family::AiscRoundHss)
        ) || is_wanted == self.has_full_wall()
        {
            return None;
        } else if let Some(tabulated) = self.name.strip_suffix(SUFFIX) {
            return find(tabulated).cloned();
        }
        let wall = size(self.name.rsplit_once('X')?.1)? * INCH;
        let mut shape = self.shape;
        if let Shape::RectangularTube { thickness, .. } | Shape::RoundTube { thickness, .. } =
            &mut shape
        {
            *thickness = wall;
        }
        let mut tube = Self::from_dimensions(shape);
        if let Shape::RectangularTube { height, width, .. } = shape {
            // The corners of AISC's tables.
            let radii = (2.0 * wall, wall);
            tube.properties = tube_with_radii(height, width, wall, radii);
            tube.plastic_moduli = super::moduli::of_tube(height, width, wall, radii).into();
        }
        Some(Self {
            name: format!("{}{SUFFIX}", self.name),
            source: self.source,
            properties: Properties {
                mass_per_length: self.properties.mass_per_length,
                ..tube.properties
            },
            ..tube
        })
    }
}

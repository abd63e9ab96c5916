//! Rods, flats, angles and tubes from their dimensions.

use std::f64::consts::PI;

use super::moduli::corner_radii;
use super::{DENSITY, Properties, Section, Shape, Source};
use crate::units::{Kind, UnitSystem, show_input, typed_in_other};

/// A dimension that the engineer types.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, strum::EnumIter, enum_map::Enum,
)]
pub enum Size {
    Diameter,
    Height,
    Width,
    LongLeg,
    ShortLeg,
    Thickness,
}

impl Shape {
    /// The dimensions that define it; none for a shape that only the catalogue has.
    pub fn sizes_mut(&mut self) -> Vec<(Size, &mut f64)> {
        match self {
            Self::Rod { diameter } => vec![(Size::Diameter, diameter)],
            Self::Flat { width, thickness } => {
                vec![(Size::Width, width), (Size::Thickness, thickness)]
            }
            Self::Angle {
                long_leg,
                short_leg,
                thickness,
            } => {
                vec![
                    (Size::LongLeg, long_leg),
                    (Size::ShortLeg, short_leg),
                    (Size::Thickness, thickness),
                ]
            }
            Self::RectangularTube {
                height,
                width,
                thickness,
                ..
            } => {
                vec![
                    (Size::Height, height),
                    (Size::Width, width),
                    (Size::Thickness, thickness),
                ]
            }
            Self::RoundTube {
                diameter,
                thickness,
                ..
            } => vec![(Size::Diameter, diameter), (Size::Thickness, thickness)],
            _ => Vec::new(),
        }
    }

    pub fn sizes(mut self) -> Vec<(Size, f64)> {
        self.sizes_mut()
            .into_iter()
            .map(|(size, value)| (size, *value))
            .collect()
    }

    /// The dimension that makes the shape impossible, given that all are positive, and why.
    pub fn misfit(&self) -> Option<(Size, &'static str)> {
        match *self {
            Self::Flat { width, thickness } if thickness > width => {
                Some((Size::Thickness, "must not exceed the width"))
            }
            Self::Angle {
                long_leg,
                short_leg,
                ..
            } if short_leg > long_leg => Some((Size::ShortLeg, "must not exceed the long leg")),
            Self::Angle {
                short_leg,
                thickness,
                ..
            } if 2.0 * thickness > short_leg => {
                Some((Size::Thickness, "must not exceed half the short leg"))
            }
            Self::RectangularTube {
                height,
                width,
                thickness,
                ..
            } if 4.0 * thickness > height.min(width) => Some((
                Size::Thickness,
                "must not exceed a quarter of the shorter side",
            )),
            Self::RoundTube {
                diameter,
                thickness,
                ..
            } if 2.0 * thickness >= diameter => {
                Some((Size::Thickness, "must be less than half the diameter"))
            }
            _ => None,
        }
    }

    pub fn noun(&self) -> &'static str {
        match self {
            Self::Rod { .. } => "Rod",
            Self::Flat { .. } => "Flat",
            Self::Angle { .. } => "Angle",
            Self::DoubleAngle { .. } => "Double angle",
            Self::Channel(_) => "Channel",
            Self::I(_) => "I-shape",
            Self::Tee(_) => "Tee",
            Self::RectangularTube { .. } => "Rectangular tube",
            Self::RoundTube { .. } => "Round tube",
            Self::Unknown => "Typed properties",
        }
    }
}

impl Section {
    /// Computes the properties of a shape that has [`Shape::sizes`].
    pub fn from_dimensions(shape: Shape) -> Self {
        let mut properties = match shape {
            Shape::Rod { diameter } => ring(diameter, 0.0),
            Shape::RoundTube {
                diameter,
                thickness,
                ..
            } => ring(diameter, diameter - 2.0 * thickness),
            Shape::Flat { width, thickness } => flat(width, thickness),
            Shape::Angle {
                long_leg,
                short_leg,
                thickness,
            } => angle(long_leg, short_leg, thickness),
            Shape::RectangularTube {
                height,
                width,
                thickness,
                finish,
            } => tube_with_radii(
                height,
                width,
                thickness,
                corner_radii(height, width, thickness, finish),
            ),
            _ => Properties::default(),
        };
        properties.mass_per_length = properties.area * DENSITY;
        Self {
            name: shape.noun().into(),
            source: Source::Dimensions,
            shape,
            properties,
            plastic_moduli: shape.plastic_moduli(),
        }
    }

    /// The name to show: a designation, or the shape with its dimensions.
    pub fn title(&self, units: UnitSystem) -> String {
        if self.source != Source::Dimensions {
            return self.name.clone();
        }
        // A 42 mm rod is that in any units.
        let sizes = Vec::from_iter(self.shape.sizes().into_iter().map(|(_, size)| size));
        let typed_in = |size: &f64| typed_in_other(*size, Kind::Length, units);
        let units = sizes.iter().find_map(typed_in).unwrap_or(units);
        let unit = format!(" {}", Kind::Length.unit_label(units));
        let bare = |size| show_input(size, Kind::Length, units).replace(&unit, "");
        let sizes: Vec<String> = sizes.into_iter().map(bare).collect();
        format!("{} {}{unit}", self.name, sizes.join("×"))
    }
}

fn ring(outer: f64, inner: f64) -> Properties {
    let inertia = PI * (outer.powi(4) - inner.powi(4)) / 64.0;
    Properties {
        area: PI * (outer * outer - inner * inner) / 4.0,
        ix: inertia,
        iy: inertia,
        j: 2.0 * inertia,
        ..Properties::default()
    }
}

/// J is Roark's, for a solid rectangle.
fn flat(width: f64, thickness: f64) -> Properties {
    let (area, ratio) = (width * thickness, thickness / width);
    Properties {
        area,
        ix: area * width * width / 12.0,
        iy: area * thickness * thickness / 12.0,
        j: area * thickness * thickness * (1.0 / 3.0 - 0.21 * ratio * (1.0 - ratio.powi(4) / 12.0)),
        ..Properties::default()
    }
}

/// Two rectangles with sharp corners; J and Cw are the thin-wall values.
fn angle(long_leg: f64, short_leg: f64, t: f64) -> Properties {
    let (upright, foot) = (flat(long_leg, t), flat(short_leg - t, t));
    let area = upright.area + foot.area;
    let x = t / 2.0 + foot.area / area * short_leg / 2.0;
    let y = t / 2.0 + upright.area / area * (long_leg - t) / 2.0;
    // The two centroids lie (dx, dy) apart.
    let (dx, dy) = (short_leg / 2.0, (long_leg - t) / 2.0);
    let reduced_area = upright.area * foot.area / area;
    let (long, short) = (long_leg - t / 2.0, short_leg - t / 2.0);
    Properties {
        area,
        ix: upright.ix + foot.iy + reduced_area * dy * dy,
        iy: upright.iy + foot.ix + reduced_area * dx * dx,
        ixy: reduced_area * dx * dy,
        j: (long + short) * t.powi(3) / 3.0,
        cw: (long.powi(3) + short.powi(3)) * t.powi(3) / 36.0,
        centroid: (x, y),
        shear_centre: (x - t / 2.0, y - t / 2.0),
        ..Properties::default()
    }
}

pub(super) fn tube_with_radii(
    height: f64,
    width: f64,
    t: f64,
    (outer_radius, inner_radius): (f64, f64),
) -> Properties {
    let wall = |depth: f64, breadth: f64| {
        let outer = rounded_rectangle(depth, breadth, outer_radius);
        let inner = rounded_rectangle(depth - 2.0 * t, breadth - 2.0 * t, inner_radius);
        (outer.0 - inner.0, outer.1 - inner.1)
    };
    let (area, ix) = wall(height, width);
    let radius = (outer_radius + inner_radius) / 2.0;
    let perimeter = 2.0 * (height + width - 2.0 * t) - 2.0 * radius * (4.0 - PI);
    let enclosed = rounded_rectangle(height - t, width - t, radius).0;
    let j = 4.0 * enclosed * enclosed * t / perimeter + perimeter * t.powi(3) / 3.0;
    Properties {
        area,
        ix,
        iy: wall(width, height).1,
        j,
        ..Properties::default()
    }
}

/// Area, and second moment about the axis across the depth.
fn rounded_rectangle(depth: f64, breadth: f64, radius: f64) -> (f64, f64) {
    // What each corner loses, by its moments about the centre of its arc.
    let lost = (1.0 - PI / 4.0) * radius * radius;
    let first = radius.powi(3) / 6.0;
    let second = (1.0 / 3.0 - PI / 16.0) * radius.powi(4);
    let arm = depth / 2.0 - radius;
    let lost_inertia = second + 2.0 * arm * first + arm * arm * lost;
    let inertia = breadth * depth.powi(3) / 12.0 - 4.0 * lost_inertia;
    (depth * breadth - 4.0 * lost, inertia)
}

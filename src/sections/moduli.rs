//! What bending needs of a section.
//!
//! Axis 0 is x, or a single angle's major axis; axis 1 is y, or its minor axis. The positive side
//! of each is towards a stem's tip, a channel's toes or an angle's long toe.

use std::f64::consts::PI;

use super::{Finish, Flanged, Section, Shape};

/// A point of a single angle at which its stress is greatest.
#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub name: &'static str,
    /// From each axis.
    pub distances: [f64; 2],
    /// The width of the leg that it ends; none for the heel.
    pub leg: Option<f64>,
}

/// What a quarter circle leaves of its square: the share of r², and its centroid's share of r
/// from the square's corner.
const SPANDREL: (f64, f64) = (1.0 - PI / 4.0, (10.0 - 3.0 * PI) / (12.0 - 3.0 * PI));

impl Section {
    /// The second moment about an axis.
    pub fn inertia_about(&self, axis: usize) -> f64 {
        let (minor, major) = self.properties.principal();
        if self.properties.is_skew() {
            [major, minor][axis]
        } else {
            [self.properties.ix, self.properties.iy][axis]
        }
    }

    /// The unit vector, in x and y, that points to an axis's positive side.
    pub fn side_of(&self, axis: usize) -> [f64; 2] {
        self.sides()[axis]
    }

    fn sides(&self) -> [[f64; 2]; 2] {
        let properties = &self.properties;
        if !properties.is_skew() {
            return [[0.0, 1.0], [1.0, 0.0]];
        }
        let turn = 0.5 * (2.0 * properties.ixy.abs()).atan2(properties.ix - properties.iy);
        let (sin, cos) = turn.sin_cos();
        [[-sin, cos], [cos, sin]]
    }

    /// From an axis to the extreme fibre on its positive side and on its negative one. None if the
    /// shape is not known.
    pub fn extreme_fibres(&self, axis: usize) -> Option<[f64; 2]> {
        let (x, y) = self.properties.centroid;
        let centred = |sizes: [f64; 2]| [sizes[axis] / 2.0; 2];
        Some(match self.shape {
            Shape::Unknown => return None,
            Shape::Rod { diameter } | Shape::RoundTube { diameter, .. } => centred([diameter; 2]),
            Shape::Flat { width, thickness } => centred([width, thickness]),
            Shape::RectangularTube { height, width, .. } => centred([height, width]),
            Shape::Tee(shape) if axis == 0 => [shape.depth - y, y],
            Shape::Channel(shape) if axis == 1 => [shape.flange_width - x, x],
            Shape::I(shape) | Shape::Tee(shape) | Shape::Channel(shape) => {
                centred([shape.depth, shape.flange_width])
            }
            Shape::DoubleAngle { back_leg, .. } if axis == 0 => [back_leg - y, y],
            Shape::DoubleAngle {
                outstanding_leg,
                gap,
                ..
            } => [outstanding_leg + gap / 2.0; 2],
            Shape::Angle { .. } => {
                let distances = self.corners()?.map(|corner| corner.distances[axis]);
                [1.0, -1.0].map(|sign| {
                    distances
                        .iter()
                        .fold(0.0, |most, each| (sign * each).max(most))
                })
            }
        })
    }

    /// Of a single angle. As in AISC's tables, a toe is taken at the middle of its thickness.
    pub fn corners(&self) -> Option<[Corner; 3]> {
        let Shape::Angle {
            long_leg,
            short_leg,
            thickness,
        } = self.shape
        else {
            return None;
        };
        let distances_of = self.distances();
        let corner = |name, at, leg| Corner {
            name,
            distances: distances_of(at),
            leg,
        };
        let names = if long_leg == short_leg {
            ["one toe", "the other toe"]
        } else {
            ["the short toe", "the long toe"]
        };
        Some([
            corner(names[0], [short_leg, thickness / 2.0], Some(short_leg)),
            corner("the heel", [0.0, 0.0], None),
            corner(names[1], [thickness / 2.0, long_leg], Some(long_leg)),
        ])
    }

    /// From each axis to a point that is measured from an angle's heel.
    fn distances(&self) -> impl Fn([f64; 2]) -> [f64; 2] {
        let (centroid, sides) = (self.properties.centroid, self.sides());
        move |[x, y]| {
            let (x, y) = (x - centroid.0, y - centroid.1);
            // An equal angle's heel lies on its major axis, but for rounding.
            let rounding = 1e-9 * (x * x + y * y).sqrt();
            sides.map(|[along_x, along_y]| {
                Some(x * along_x + y * along_y)
                    .filter(|distance| distance.abs() > rounding)
                    .unwrap_or(0.0)
            })
        }
    }

    /// The size of a single angle's βw, from its outline with sharp corners.
    pub fn monosymmetry(&self) -> f64 {
        let Shape::Angle {
            long_leg,
            short_leg,
            thickness: t,
        } = self.shape
        else {
            return 0.0;
        };
        if long_leg == short_leg {
            return 0.0;
        }
        let sharp = Self::from_dimensions(self.shape);
        let distances_of = sharp.distances();
        // Two Gauss points each way are exact for a cubic.
        let points = |from: f64, to: f64| {
            [-1.0, 1.0].map(|side| (from + to + side * (to - from) / 3.0_f64.sqrt()) / 2.0)
        };
        let mut integral = 0.0;
        for ([left, right], top) in [([0.0, t], long_leg), ([t, short_leg], t)] {
            for x in points(left, right) {
                for y in points(0.0, top) {
                    let [z, w] = distances_of([x, y]);
                    integral += z * (z * z + w * w) * (right - left) * top / 4.0;
                }
            }
        }
        (integral / sharp.inertia_about(0) - 2.0 * distances_of([t / 2.0; 2])[0]).abs()
    }
}

impl Shape {
    /// Zx and Zy from the outline. Those of tees and double angles come from elsewhere.
    pub(super) fn plastic_moduli(self) -> (f64, f64) {
        let ring = |outer: f64, inner: f64| [(outer.powi(3) - inner.powi(3)) / 6.0; 2];
        match self {
            Self::Rod { diameter } => ring(diameter, 0.0),
            Self::RoundTube {
                diameter,
                thickness,
                ..
            } => ring(diameter, diameter - 2.0 * thickness),
            Self::Flat { width, thickness } => [
                rounded(width, thickness, 0.0),
                rounded(thickness, width, 0.0),
            ],
            Self::RectangularTube {
                height,
                width,
                thickness: t,
                finish,
            } => of_tube(height, width, t, corner_radii(height, width, t, finish)),
            Self::I(shape) => [about_x(shape, 4.0), i_about_y(shape)],
            Self::Channel(shape) => [about_x(shape, 2.0), channel_about_y(shape)],
            Self::Angle { .. } | Self::DoubleAngle { .. } | Self::Tee(_) | Self::Unknown => {
                [0.0; 2]
            }
        }
        .into()
    }
}

pub(super) fn of_tube(height: f64, width: f64, t: f64, (outer, inner): (f64, f64)) -> [f64; 2] {
    [[height, width], [width, height]].map(|[depth, breadth]| {
        rounded(depth, breadth, outer) - rounded(depth - 2.0 * t, breadth - 2.0 * t, inner)
    })
}

/// Outside and inside, as in the EN tables: 1.5t and t hot finished, 2t to 3t outside cold formed.
pub(super) fn corner_radii(height: f64, width: f64, t: f64, finish: Finish) -> (f64, f64) {
    let outer_radius = match finish {
        Finish::Hot => 1.5 * t,
        Finish::Cold if t <= 6.0 => 2.0 * t,
        Finish::Cold if t <= 10.0 => 2.5 * t,
        Finish::Cold => 3.0 * t,
    }
    .min(height.min(width) / 2.0);
    let inner_radius = if finish == Finish::Hot {
        t
    } else {
        outer_radius - t
    };
    (outer_radius, inner_radius)
}

/// Of a solid rectangle with round corners, about the axis across its depth.
fn rounded(depth: f64, breadth: f64, radius: f64) -> f64 {
    breadth * depth * depth / 4.0
        - 4.0 * SPANDREL.0 * radius * radius * (depth / 2.0 - SPANDREL.1 * radius)
}

fn about_x(shape: Flanged, fillets: f64) -> f64 {
    let (web, radius) = (shape.depth - 2.0 * shape.flange_thickness, shape.fillet);
    shape.flange_width * shape.flange_thickness * (shape.depth - shape.flange_thickness)
        + shape.web_thickness * web * web / 4.0
        + fillets * SPANDREL.0 * radius * radius * (web / 2.0 - SPANDREL.1 * radius)
}

fn i_about_y(shape: Flanged) -> f64 {
    let (web, radius) = (shape.depth - 2.0 * shape.flange_thickness, shape.fillet);
    shape.flange_thickness * shape.flange_width.powi(2) / 2.0
        + web * shape.web_thickness.powi(2) / 4.0
        + 4.0 * SPANDREL.0 * radius * radius * (shape.web_thickness / 2.0 + SPANDREL.1 * radius)
}

/// With parallel flanges and no fillets.
fn channel_about_y(shape: Flanged) -> f64 {
    let (web, flanges) = (shape.web_thickness, 2.0 * shape.flange_thickness);
    let half = (shape.depth * web + flanges * (shape.flange_width - web)) / 2.0;
    let neutral = if half <= shape.depth * web {
        half / shape.depth
    } else {
        shape.flange_width - half / flanges
    };
    let strip = |depth: f64, from: f64, to: f64| {
        let moment = |x: f64| (x - neutral) * (x - neutral).abs() / 2.0;
        depth * (moment(to) - moment(from))
    };
    strip(shape.depth, 0.0, web) + strip(flanges, web, shape.flange_width)
}

//! The panel's four corners and where its diagonals cross.

use super::{Pair, Which};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Geometry {
    pub width: f64,
    /// Of the top left corner.
    pub height: f64,
    /// The width, if none.
    pub top_width: Option<f64>,
    /// How far the top edge's centre lies to the right of the bottom's.
    pub top_offset: f64,
    /// The height, if none.
    pub right_height: Option<f64>,
}

/// What follows from a [`Geometry`]. Points are x to the right and y up from the bottom left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    /// Each diagonal's lower work point: a's is on the left.
    pub bottom: Pair<[f64; 2]>,
    /// Each diagonal's upper work point: a's is on the right.
    pub top: Pair<[f64; 2]>,
    pub length: Pair<f64>,
    /// The share of each diagonal below the crossing; between 0 and 1 if they cross.
    pub lower_share: Pair<f64>,
}

impl Geometry {
    pub fn rectangle(width: f64, height: f64) -> Self {
        Self {
            width,
            height,
            top_width: None,
            top_offset: 0.0,
            right_height: None,
        }
    }

    pub fn layout(&self) -> Layout {
        let centre = self.width / 2.0 + self.top_offset;
        let half_top = self.top_width.unwrap_or(self.width) / 2.0;
        let bottom = Pair {
            a: [0.0, 0.0],
            b: [self.width, 0.0],
        };
        let top = Pair {
            a: [centre + half_top, self.right_height.unwrap_or(self.height)],
            b: [centre - half_top, self.height],
        };
        let run = Pair::from_fn(|which| [top[which][0] - bottom[which][0], top[which][1]]);
        let cross = run.a[0] * run.b[1] - run.a[1] * run.b[0];
        Layout {
            bottom,
            top,
            length: run.map(|[x, y]| x.hypot(y)),
            lower_share: Pair::from_fn(|which| self.width * run[which.other()][1] / cross),
        }
    }
}

impl Layout {
    /// The point at this share of the way up a diagonal.
    pub fn point(&self, which: Which, share: f64) -> [f64; 2] {
        [0, 1].map(|axis| {
            self.bottom[which][axis] + share * (self.top[which][axis] - self.bottom[which][axis])
        })
    }

    /// The lengths of a diagonal's lower and upper parts.
    pub fn parts(&self, which: Which) -> [f64; 2] {
        [self.lower_share[which], 1.0 - self.lower_share[which]]
            .map(|share| share * self.length[which])
    }

    /// The length of the longer of a diagonal's two parts.
    pub fn longer_part(&self, which: Which) -> f64 {
        self.length[which] * self.lower_share[which].max(1.0 - self.lower_share[which])
    }
}

//! The stability functions of a prismatic beam-column.

/// The moments, in units of EI/L, when one end turns by a radian: 4 and 2 with no axial force.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stability {
    /// The moment at the end that turns: s.
    pub near: f64,
    /// The moment at the held end: s·c.
    pub far: f64,
}

/// Below this the closed forms lose figures, and the series has converged to the last bit.
const SERIES_LIMIT: f64 = 0.5;

/// The Taylor coefficients, in −q, of the two numerators and their common denominator.
const SERIES: [[f64; 3]; 8] = {
    let mut terms = [[0.0; 3]; 8];
    let (mut n, mut factorial) = (0, 6.0);
    while n < terms.len() {
        let even = 2.0 * n as f64 + 2.0;
        terms[n] = [
            even / factorial,
            1.0 / factorial,
            even / (factorial * (even + 2.0)),
        ];
        factorial *= (even + 2.0) * (even + 3.0);
        n += 1;
    }
    terms
};

/// `q` is P·L²/EI, with compression positive.
#[inline(always)]
pub fn stability(q: f64) -> Stability {
    let [near, far, denominator] = if q.abs() < SERIES_LIMIT {
        SERIES.iter().rev().fold([0.0; 3], |sum, term| {
            [0, 1, 2].map(|i| term[i] - q * sum[i])
        })
    } else if q > 0.0 {
        let phi = q.sqrt();
        let (sin, cos) = phi.sin_cos();
        [
            phi * (sin - phi * cos),
            phi * (phi - sin),
            2.0 - 2.0 * cos - phi * sin,
        ]
    } else {
        // Each is multiplied by 2·exp(−φ), so that a large tension cannot overflow.
        let phi = (-q).sqrt();
        let decay = (-phi).exp();
        let (sinh, cosh, one) = (1.0 - decay * decay, 1.0 + decay * decay, 2.0 * decay);
        [
            phi * (phi * cosh - sinh),
            phi * (sinh - phi * one),
            2.0 * (one - cosh) + phi * sinh,
        ]
    };
    let scale = 1.0 / denominator;
    Stability {
        near: near * scale,
        far: far * scale,
    }
}

/// The four distinct entries of a beam-column's stiffness matrix.
#[derive(Clone, Copy)]
pub(super) struct Bending {
    /// Moment for a rotation of the same end.
    pub near: f64,
    /// Moment for a rotation of the other end.
    pub far: f64,
    /// Moment for a displacement, or shear for a rotation.
    pub sway: f64,
    /// Shear for a displacement.
    pub shear: f64,
}

impl Bending {
    /// `force` is positive in tension.
    #[inline(always)]
    pub fn new(ei: f64, length: f64, force: f64) -> Self {
        let Stability { near, far } = stability(-force * length * length / ei);
        let per_length = 1.0 / length;
        let unit = ei * per_length;
        let sway = (near + far) * unit * per_length;
        Self {
            near: near * unit,
            far: far * unit,
            sway,
            shear: (2.0 * sway + force) * per_length,
        }
    }

    /// Over the outer end's slope, the inner end's displacement and the inner end's slope.
    #[inline]
    pub fn matrix(self) -> [[f64; 3]; 3] {
        [
            [self.near, -self.sway, self.far],
            [-self.sway, self.shear, -self.sway],
            [self.far, -self.sway, self.near],
        ]
    }
}

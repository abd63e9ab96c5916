//! The root of a function within a bracket.

/// After this many steps only bisection is used, which cannot stall.
const INTERPOLATED_STEPS: usize = 80;
const MAX_STEPS: usize = 400;

/// A place, and the function's value there.
type Sample = (f64, f64);

/// Where `excess` turns from negative to positive, to the last few bits. The ends may be poles,
/// and are never tried.
pub fn find_root([low, high]: [f64; 2], excess: impl Fn(f64) -> f64) -> f64 {
    refine(
        |at| -excess(at),
        (low, f64::INFINITY),
        (high, f64::NEG_INFINITY),
        2.0 * f64::EPSILON,
    )
}

/// Chandrupatla's method: inverse quadratic interpolation where the last three samples justify
/// it, and bisection where they do not, as round a double root. The bracket always holds.
/// Gives the lower end of the last bracket.
pub fn refine(
    function: impl Fn(f64) -> f64,
    positive: Sample,
    negative: Sample,
    tolerance: f64,
) -> f64 {
    let sample = |at: f64| (at, function(at));
    let (mut newest, mut opposite) = (negative, positive);
    let mut share = (negative.1 / (negative.1 - positive.1)).clamp(0.1, 0.9);
    for step in 0..MAX_STEPS {
        let next = sample(
            newest.0 + if share.is_finite() { share } else { 0.5 } * (opposite.0 - newest.0),
        );
        let dropped = if (next.1 > 0.0) == (newest.1 > 0.0) {
            newest
        } else {
            std::mem::replace(&mut opposite, newest)
        };
        newest = next;
        let least_share = tolerance * newest.0.abs() / (opposite.0 - newest.0).abs();
        if least_share >= 0.5 || least_share.is_nan() {
            break;
        }
        let ((a, fa), (b, fb), (c, fc)) = (newest, opposite, dropped);
        let (along, risen) = ((a - b) / (c - b), (fa - fb) / (fc - fb));
        let smooth = step < INTERPOLATED_STEPS
            && risen * risen < along
            && (1.0 - risen).powi(2) < 1.0 - along;
        share = if smooth {
            fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        } else {
            0.5
        };
        share = share.clamp(least_share, 1.0 - least_share);
    }
    newest.0.min(opposite.0)
}

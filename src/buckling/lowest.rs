//! Finds the load factor at which stability is lost.

use crate::root::refine;

const TOLERANCE: f64 = 1e-11;
/// Shares of the clamped load to try in turn. A pinned part buckles at 0.25, and one pinned and
/// clamped at 0.511, so common roots lie just below these.
const TRIALS: [f64; 5] = [0.12, 0.26, 0.52, 0.9, 1.0 - 1e-9];
/// Another placing of the same sections buckles at the same load as the last, or a little below.
const BELOW_KNOWN: [f64; 2] = [1.0 - 2.0 * TOLERANCE, 0.95];

/// `margin` is 1 at zero, positive up to the root, and negative from there to `ceiling`, where it
/// has a pole. Gives the highest factor seen to be stable, so any shortfall is on the safe side;
/// or none if `known` is stable too.
pub(super) fn lowest(margin: impl Fn(f64) -> f64, ceiling: f64, known: f64) -> Option<f64> {
    let sample = |factor: f64| (factor, margin(factor));
    let mut stable = (0.0, 1.0);
    if known < ceiling {
        let mut unstable = Some(sample(known)).filter(|(_, margin)| *margin < 0.0)?;
        for share in BELOW_KNOWN {
            let trial = sample(share * known);
            if trial.1 > 0.0 {
                stable = trial;
                break;
            }
            unstable = trial;
        }
        return Some(refine(&margin, stable, unstable, TOLERANCE));
    }
    for share in TRIALS {
        let trial = sample(share * ceiling);
        if trial.1 < 0.0 {
            return Some(refine(&margin, stable, trial, TOLERANCE));
        }
        stable = trial;
    }
    Some(stable.0)
}

//! The warnings that follow from a solved case, whatever the code.

use super::effective_length::exact_strut;
use super::result::CaseResult;
use super::warning::Concern;
use crate::design::gusset_offset;
use crate::model::{Crossing, Panel, Which};
use crate::sections::Shape;
use crate::units::KSI;

/// Whether the diagonal buckles in its own right, and not because the other does.
pub(super) fn drives(panel: &Panel, case: &CaseResult, which: Which) -> bool {
    case.strut == Some(which) || panel.crossing == Crossing::Unjoined
}

pub(super) fn of_buckling(
    panel: &Panel,
    case: &CaseResult,
    which: Which,
    warn: &mut dyn FnMut(Concern),
) {
    let force = case.diagonals[which].force;
    let Some(strut) =
        exact_strut(case, which).filter(|_| force < 0.0 && drives(panel, case, which))
    else {
        return;
    };
    let load_factor = strut.pcr / -force;
    if case.loading.forces[which.other()] < 0.0 && panel.crossing != Crossing::Unjoined {
        warn(Concern::DrivesBoth { load_factor });
    }
    if load_factor < 1.0 {
        warn(Concern::AboveElasticLoad { load_factor });
    }
}

/// `nominal` is a strut's strength without its factor.
pub(super) fn of_checks(
    panel: &Panel,
    case: &CaseResult,
    which: Which,
    nominal: Option<f64>,
    warn: &mut dyn FnMut(Concern),
) {
    let (own, diagonal) = (&case.diagonals[which], panel.diagonal(which));
    own.unchecked()
        .map(Concern::NotChecked)
        .for_each(&mut *warn);
    let rating = |id| own.checks.iter().find(|check| check.id == id)?.rating;
    if let Some(spacing) = rating("connectors") {
        warn(Concern::ConnectorsTooFar {
            used: spacing.demand,
            allowed: spacing.capacity,
        });
    }
    let steel = diagonal.steel;
    if steel.fy.is_some()
        && steel.fu.is_none()
        && steel.grade.is_none()
        && rating("rupture").is_some()
    {
        warn(Concern::TensileStrengthAssumed(panel.material(which).grade));
    }
    let Some(nominal) = nominal else { return };
    if let Some(offset) = gusset_offset(diagonal) {
        warn(Concern::OffGusset { offset });
    }
    if !panel.design.angle_screening && is_untested_angle(panel, which) {
        warn(Concern::ScreeningOff);
    }
    let other = which.other();
    let growth = if case.loading.is_held(other) {
        1.0
    } else {
        nominal / -own.force
    };
    let area = panel.diagonal(other).section.properties.area;
    let yields = |fy| case.loading.forces[other].abs() * growth > area * fy;
    if case.strut == Some(which)
        && panel.crossing != Crossing::Unjoined
        && panel.material(other).fy.is_some_and(yields)
    {
        warn(Concern::SupportYields {
            usage: -own.force / nominal,
        });
    }
}

/// A single angle unlike those that El-Tayem and Goel tested.
fn is_untested_angle(panel: &Panel, which: Which) -> bool {
    let section = &panel.diagonal(which).section;
    let Shape::Angle {
        long_leg,
        short_leg,
        ..
    } = section.shape
    else {
        return false;
    };
    let radius = (section.properties.principal().0 / section.properties.area).sqrt();
    let slenderness = panel.geometry.layout().longer_part(which) / radius;
    let mild_steel = panel.material(which).fy.is_some_and(|fy| fy <= 36.5 * KSI);
    let welded = panel.crossing == Crossing::Welded;
    !(welded
        && mild_steel
        && long_leg == short_leg
        && (87.0..=143.0).contains(&slenderness.round()))
}

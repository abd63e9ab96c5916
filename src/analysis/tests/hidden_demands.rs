//! Forces and details that the typed input implies, but does not state.

use super::*;
use crate::design::Part;

fn us(cells: &str) -> Panel {
    described(
        &format!("code=AISC LRFD; width=20; height=15; crossing=welded; {cells}"),
        UnitSystem::Us,
    )
}

const SLACK_TUBE: &str = "section=HSS4x4x5/16; tension only=yes; connection=slotted; weld length=10; weld size=0.25; plate thickness=0.375; slot width=0.4375; gusset width=15; gusset length=14";

/// The same shear, typed with both diagonals acting, is the measure.
#[test]
fn a_slack_diagonal_pushes_on_its_ends_however_its_force_is_typed() {
    let ratio = |cells: &str| {
        worst(&us(&format!("{SLACK_TUBE}; {cells}")), CheckId::Slack)
            .unwrap()
            .utilisation()
            .unwrap()
    };
    let both = ratio("a force=-30; b force=30");
    for cells in [
        "a force=0; b force=60",
        "a force=0; b force=60; reversible=yes",
        "a force=0; b force=60; load type=W",
    ] {
        assert_close(ratio(cells), both, 1e-9);
    }
    // AISC 341 F1.6a, with Ω0 = 2.
    assert_close(
        ratio("a force=-30; b force=30; load type=E; seismic=OCBF"),
        2.0 * both,
        1e-9,
    );
}

/// The sheet's moment is 204.6 kip·in: √(77² + (4 × 204.6/6)²) on 12 in of weld at 6.96 kip/in.
#[test]
fn the_welds_carry_the_moment_of_a_restraint() {
    let tee = "section=WT5x15; connection=welded; weld length=6; weld size=0.3125; a force=-77; b force=77";
    let plate = "gusset restraint=yes; plate thickness=1.25; gusset width=13; gusset length=2; gusset steel=A572-50";
    assert_ratio(
        &us(&format!("{tee}; {plate}")),
        CheckId::GussetBending,
        156.6 / 83.5,
    );
    assert_eq!(status(&us(&format!("{tee}; ends out=fixed"))), Status::Fail);
}

#[test]
fn what_cannot_be_built_as_it_is_analysed_is_open() {
    for cells in [
        "section=HSS5x5x1/4; crossing=bolted; crossing bolt=3/4 A325; connection=typed; net area=4; shear lag=0.8",
        "section=2L3x3x1/4x3/8; connection=bolted; bolt=1 A490-X; holes across=2; bolts in line=1; pitch=3; edge distance=1.25; ends in=fixed",
    ] {
        let panel = us(&format!("{cells}; a force=-10; b force=10"));
        assert_eq!(
            worst(&panel, CheckId::Fit).map(|check| check.status()),
            Some(Status::NotChecked)
        );
    }
}

#[test]
fn pin_holes_and_the_welds_of_reinforcement_are_named() {
    let rod = us(
        "section=rod 1.25 in; a force=0; b force=37; crossing=both cut; splice out=gusset 5x0.25x3 in",
    );
    assert!(rod.by_others().has(Part::Bearing));
    let tube = us(&format!(
        "{SLACK_TUBE}; a force=0; b force=60; reinforcing area=1"
    ));
    assert!(tube.by_others().has(Part::Reinforcement));
}

/// With a gauge of 80 mm k1 is 2.5, and 1.2 × 94.9/98 = 1.16.
#[test]
fn no_default_lowers_the_bearing_that_the_bolts_must_outlast() {
    let flat = "code=EN 1993; section=flat 160x10 mm; width=6; height=4; connection=bolted; bolt=M20 10.9; holes across=2; bolts in line=5; pitch=60; edge distance=40; a force=0; b force=250; seismic=DCM";
    let check = |cells: &str| {
        worst(
            &described(&format!("{flat}{cells}"), UnitSystem::Si),
            CheckId::BoltDuctility,
        )
        .unwrap()
    };
    assert_eq!(check("").status(), Status::NotChecked);
    assert_close(check("; gauge=80").utilisation().unwrap(), 1.16, 5e-3);
}

//! The crossing's bolt, its centre plate, and two diagonals that are both cut.

use super::*;
use crate::buckling::finite_element;
use crate::calc::testing::assert_printed_steps_hold;
use crate::model::Restraint;
use crate::units::KIP;

const TUBES: &str = "width=12; height=9; code=AISC LRFD; section=HSS4x4x1/4; self weight=0; crossing=b cut; splice out=gusset 6x0.5x4 in; connection=slotted; weld length=6; plate thickness=0.5; slot width=0.625; a force=60; b force=-40";

fn tubes(changes: &str) -> Pair<DiagonalResult> {
    let panel = described(&format!("{TUBES}; {changes}"), UnitSystem::Us);
    let case = analyse(&panel).unwrap().cases.remove(0);
    assert_printed_steps_hold(&all_lines(&panel, &case, Which::B, UnitSystem::Us));
    case.diagonals
}

/// By hand: the plate's 6 in caps the Whitmore width, KL/r = 33.26, φPn = 91.70 kip and φMn = 12.15 kip·in.
/// The force across the crossing is 0.4 kip, on an arm of 2 in; the lap adds 40 × 0.5/2.
#[test]
fn a_lapped_centre_plate_is_a_sway_column() {
    let expected = |moment: f64| 40.0 / 91.70 + 8.0 / 9.0 * moment / 12.15;
    assert_close(
        utilisation(&tubes("splice lap=0").b, CheckId::Splice),
        expected(0.8),
        1e-3,
    );
    assert_close(
        utilisation(&tubes("splice lap=0.5").b, CheckId::Splice),
        expected(10.8),
        1e-3,
    );
    assert_eq!(
        tubes("splice lap=")
            .b
            .check(CheckId::Splice)
            .unwrap()
            .status(),
        Status::NotChecked
    );
}

/// A 6 × 1/8 in plate of A36 yields at 24.3 kip.
#[test]
fn a_thin_plate_that_laps_on_the_centre_plate_governs() {
    assert!(
        utilisation(&tubes("splice lap=0.125; b force=30").b, CheckId::Splice)
            >= 30.0 / 24.3 * (1.0 - 1e-9)
    );
}

#[test]
fn the_through_diagonal_loses_its_slot() {
    let Pair { a, b } = tubes("a force=60; b force=10");
    let slot = 0.5 + 2.0 * 2.0 / 25.4;
    assert_close(
        capacity(&a, CheckId::CrossingHole),
        0.75 * 62.0 * (3.37 - 2.0 * slot * 0.233) * KIP,
        1e-6,
    );
    assert!(b.check(CheckId::CrossingHole).is_none() && a.check(CheckId::Splice).is_none());
    // Shear yield of the plate beside the welds.
    assert_close(
        capacity(&b, CheckId::SpliceJoint),
        0.6 * 36.0 * 2.0 * 6.0 * 0.5 * KIP,
        1e-9,
    );
}

/// By statics each diagonal of a floor has wL²/8 at its middle, and the plate must carry that.
#[test]
fn the_plate_between_four_parts_carries_their_moment() {
    let panel = described(
        &format!(
            "{TUBES}; crossing=both cut; plane=horizontal; self weight=1; a force=0; b force=0"
        ),
        UnitSystem::Us,
    );
    let case = &analyse(&panel).unwrap().cases[0];
    let moment = self_weight(&panel, Which::A, case.self_weight_factor(&panel))
        * case.diagonals.a.length.powi(2)
        / 8.0;
    assert_close(effects(&panel, case).moments.at_splice.a, moment, 1e-9);
    assert_close(
        utilisation(&case.diagonals.a, CheckId::Splice),
        moment / (12.15 * KIP * 25.4),
        1e-3,
    );
}

#[test]
fn a_hinge_passes_none_of_an_eccentric_couple() {
    let panel = Panel {
        crossing: Crossing::Cut(Which::A),
        ..coded(Code::AiscLrfd, "WT5x11", -4e4, 6e4)
    };
    let case = &analyse(&panel).unwrap().cases[0];
    assert!(
        effects(&panel, case).moments.at_splice.a < 1e-6 * case.diagonals.a.moments.unwrap()[0]
    );
}

/// With T = C the force is the least, 1 % of the compression; an M12 4.6 holds 24.28 kN in tension.
#[test]
fn the_crossings_bolt_counts_when_it_is_described() {
    let panel = described(
        "width=4; height=3; code=EN 1993; section=SHS100x100x5 hot; self weight=0; a force=-200; b force=200; crossing bolt=M12 4.6",
        UnitSystem::Si,
    );
    assert_eq!(panel.hole_at_crossing(), Some(13.0));
    assert_close(
        utilisation(&first(&panel), CheckId::CrossingBolt),
        2.0 / 24.28,
        1e-3,
    );
}

#[test]
fn both_cut_agrees_with_finite_elements_or_is_called_a_mechanism() {
    let mut panel = scheduled(
        include_str!("../../../tests/data/inputs/33-both-cut.csv"),
        UnitSystem::Si,
    )
    .remove(0);
    for splice in [
        Restraint::Fixed,
        Restraint::Spring(2e7),
        Restraint::Spring(1e5),
    ] {
        panel.splice_out = splice;
        let case = &analyse(&panel).unwrap().cases[0];
        assert_close(
            case.load_factor().unwrap(),
            finite_element::load_factor(&panel, case.loading, 10),
            1e-4,
        );
    }
    panel.splice_out = Restraint::Pinned;
    assert!(
        analyse(&panel).unwrap_err()[0]
            .message
            .contains("mechanism")
    );
}

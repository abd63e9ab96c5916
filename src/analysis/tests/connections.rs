//! Bolts, welds and gussets in a whole panel. Strengths are by hand from the codes' formulas.

use proptest::prelude::*;

use super::*;
use crate::calc::testing::assert_printed_steps_hold;
use crate::model::{Bolt, End, Plane, Restraint};
use crate::testing::seeded;
use crate::units::{INCH, KIP};

const US: &str = "width=12; height=9; code=AISC LRFD; a force=-20; b force=20";
const SI: &str = "width=4; height=3; code=EN 1993; a force=-80; b force=80";
const ANGLES: &str = "section=2L4x4x3/8x3/8; connection=bolted; bolt=3/4 A325; holes across=2; bolts in line=3; pitch=3; edge distance=1.5; end distance=1.5; plate thickness=0.375; gusset length=6; gusset width=30; gusset end distance=1.5; crossing=welded";
const ANGLE: &str = "section=L100x100x10; connection=bolted; bolt=M20 8.8; holes across=1; bolts in line=3; pitch=70; edge distance=45; end distance=40; plate thickness=10; gusset length=100; gusset width=600; gusset end distance=40";
/// So that the bolts take no moment.
const ON_THE_CENTROID: &str = "section=flat 90x10 mm; tension only=no";
const TUBE: &str = "section=HSS4x4x1/4; connection=slotted; weld length=6; weld size=3/16; plate thickness=0.5; slot width=0.625; gusset length=6; gusset width=12; crossing=welded";

fn us(end: &str, changes: &str) -> Panel {
    described(
        format!("{US}; {end}; {changes}").trim_end_matches("; "),
        UnitSystem::Us,
    )
}

fn si(end: &str, changes: &str) -> Panel {
    described(
        format!("{SI}; {end}; {changes}").trim_end_matches("; "),
        UnitSystem::Si,
    )
}

fn tie(panel: &Panel) -> DiagonalResult {
    analyse(panel).unwrap().cases.remove(0).diagonals.b
}

fn status(panel: &Panel) -> Status {
    analyse(panel).unwrap().status
}

#[test]
fn they_count_only_where_they_are_described() {
    let has = |panel: &Panel| {
        (
            panel.is_connection_checked(),
            [CheckId::Weld, CheckId::GussetYield].map(|id| tie(panel).check(id).is_some()),
        )
    };
    assert_eq!(has(&us(TUBE, "")), (true, [true, true]));
    assert_eq!(has(&us(TUBE, "weld size=")), (false, [false, true]));
    assert_eq!(
        has(&us(TUBE, "weld size=; gusset length=; gusset width=")),
        (false, [false, false])
    );
    assert_eq!(status(&us(TUBE, "")), Status::Pass);
    assert_eq!(
        status(&us(ANGLES, "bolt=1/2 A307; b force=30")),
        Status::Fail
    );
}

#[test]
fn a_bolt_is_read_as_engineers_write_it() {
    for (text, label) in [
        ("7/8\" a325", "7/8 A325-N"),
        ("1 1/8 in A490X", "1-1/8 A490-X"),
        ("M20 grade 8,8", "M20 8.8"),
        ("m24 10.9-x", "M24 10.9-X"),
    ] {
        assert_eq!(Bolt::named(text).map(Bolt::label).as_deref(), Some(label));
    }
    assert_eq!(
        ["M21 8.8", "3/4 8.8", "A325", "M20 88"].map(Bolt::named),
        [None; 4]
    );
    let holes = ["7/8 A325", "1 A325", "M24 A325", "M24 8.8", "M12 4.6"]
        .map(|text| Bolt::named(text).unwrap().standard_hole());
    holes
        .into_iter()
        .zip([0.9375 * INCH, 1.125 * INCH, 27.0, 26.0, 13.0])
        .for_each(|(hole, expected)| assert_close(hole, expected, 1e-12));
}

/// Shear is 94.1 kN. On 10 mm of S235 the bolts bear 87.3 at an end and 116.7 inside; on 6 mm, 52.4 and 70.0.
#[test]
fn eurocode_adds_the_bolts_only_if_none_shears_first() {
    assert_close(
        capacity(&tie(&si(ANGLE, ON_THE_CENTROID)), CheckId::Bolts),
        3.0 * 87.27e3,
        1e-3,
    );
    assert_close(
        capacity(
            &tie(&si(ANGLE, &format!("{ON_THE_CENTROID}; plate thickness=6"))),
            CheckId::Bolts,
        ),
        52.36e3 + 2.0 * 70.04e3,
        1e-3,
    );
}

#[test]
fn a_long_joint_weakens_its_bolts() {
    // 630 mm is 31.5 diameters, and 42 in is past 38.
    assert_close(
        capacity(
            &first(&si(ANGLE, &format!("{ON_THE_CENTROID}; bolts in line=10"))),
            CheckId::Bolts,
        ),
        10.0 * 0.9175 * 94.08e3,
        1e-3,
    );
    assert_close(
        capacity(
            &first(&us(ANGLES, "bolts in line=15; plate thickness=1")),
            CheckId::Bolts,
        ),
        15.0 * 0.833 * 2.0 * 17.89 * KIP,
        1e-3,
    );
}

/// 4 × (150 − 2 × 4) × 4 × 360/(√3 × 0.8 × 1.25): the S235 gusset is the weaker part.
#[test]
fn a_eurocode_fillet_takes_the_weaker_part() {
    let tube = "section=SHS100x100x5 hot; connection=slotted; weld length=150; weld size=4; plate thickness=12; slot width=14";
    assert_close(capacity(&tie(&si(tube, "")), CheckId::Weld), 472.2e3, 1e-3);
    // A gap of 3 mm each side leaves a throat of 1.879 mm.
    assert_close(
        capacity(&tie(&si(tube, "slot width=18")), CheckId::Weld),
        228.4e3,
        1e-3,
    );
    assert_close(
        capacity(&tie(&si(tube, "gusset steel=S355")), CheckId::Weld),
        571.3e3,
        1e-3,
    );
}

/// Two planes of 20.19 × 3/8 in yield in shear, with nothing between them.
#[test]
fn one_line_of_bolts_can_shear_a_strip_out_of_the_gusset() {
    let panel = us(
        ANGLES,
        "section=2L5x5x5/8; bolt=7/8 A325; bolts in line=8; pitch=2.67",
    );
    assert_close(
        capacity(&tie(&panel), CheckId::GussetBlockShear),
        245.3 * KIP,
        1e-3,
    );
}

/// p2 = 53 mm gives k1 = 1.673, however far apart the two legs' lines are.
#[test]
fn two_legs_on_one_gusset_bear_by_their_least_gauge() {
    let panel = si(
        ANGLE,
        "section=2L6x6x1/2; orientation=x in plane; holes across=4; bolts in line=2; gauge=53; edge distance=30; plate thickness=6",
    );
    let per_line = 1.6727 * (40.0 / 66.0 + 70.0 / 66.0 - 0.25) * 360.0 * 20.0 * 6.0 / 1.25;
    assert_close(capacity(&tie(&panel), CheckId::Bolts), 4.0 * per_line, 1e-3);
}

#[test]
fn a_gusset_with_no_length_is_open_and_says_what_would_do() {
    let open = |length: &str| first(&us(TUBE, &format!("gusset length={length}")));
    let Some(Unchecked::NeedsGussetSize(needed)) =
        open("").check(CheckId::GussetBuckling).unwrap().unchecked
    else {
        panic!()
    };
    let (_, most) = needed.values(UnitSystem::Si).next().unwrap();
    assert_close(
        utilisation(&open(&format!("{most} mm")), CheckId::GussetBuckling),
        1.0,
        4e-3,
    );
}

/// lw = 10.93 in. The 3/8 in plate has KL/r = 66.5 and φPn = 105.2 kip; M = 20 × 0.4375/2, and φMn = 12.45 kip·in.
#[test]
fn a_lapped_cleat_sways_whatever_k_is_typed() {
    let cleat = us(TUBE, "gusset lap=0.375; gusset k=0.5; gusset width=12");
    assert_close(
        utilisation(&first(&cleat), CheckId::GussetBuckling),
        20.0 / 105.2 / 2.0 + 4.375 / 12.45,
        2e-3,
    );
    assert!(!cleat.is_connection_checked());
}

#[test]
fn the_gusset_gives_the_solver_its_restraint() {
    let own = us(TUBE, "gusset restraint=yes");
    let Restraint::Gusset { width, .. } = own.restraint(Which::A, End::Top, Plane::Out) else {
        panic!()
    };
    assert_close(width, 10.928 * INCH, 1e-4);
    let load_factor = |panel: &Panel| {
        analyse(panel).unwrap().cases[0]
            .critical
            .unwrap()
            .load_factor_out
            .unwrap()
    };
    assert_close(
        load_factor(&own),
        load_factor(&us(TUBE, "ends out=gusset 10.928x0.5x6 in")),
        1e-5,
    );
    assert!(load_factor(&own) > 1.01 * load_factor(&us(TUBE, "")));
}

#[test]
fn what_cannot_be_built_is_named_at_its_field_and_never_passes() {
    let welded = "section=L4x4x1/4; connection=welded; weld length=8";
    for (panel, field, words) in [
        (us(ANGLES, "pitch=1.75"), "Pitch", "least pitch is 2 in"),
        (us(ANGLES, "pitch=10"), "Pitch", "greatest pitch is 9 in"),
        (
            us(ANGLES, "end distance=0.7"),
            "End distance",
            "least end distance",
        ),
        (
            us(ANGLES, "edge distance=3.6"),
            "Edge distance",
            "do not fit",
        ),
        (
            us(ANGLES, "hole diameter=15/16"),
            "Hole diameter",
            "bearing-type",
        ),
        (
            us(welded, "weld size=0.25"),
            "Weld size",
            "largest weld along the edge is 0.187 in",
        ),
        (us(TUBE, "gusset width=3.5"), "Gusset width", "least width"),
        (us(TUBE, "weld size=0.1"), "Weld size", "least weld size"),
        (
            si(ANGLE, "edge distance=25"),
            "Edge distance",
            "least edge distance is 26.4 mm",
        ),
    ] {
        let units = if panel.design.code == Some(Code::En1993) {
            UnitSystem::Si
        } else {
            UnitSystem::Us
        };
        let message = panel.unbuildable(units).remove(0);
        assert!(
            message.field().unwrap().label() == field && message.message.contains(words),
            "{message}"
        );
        assert_ne!(status(&panel), Status::Pass, "{message}");
    }
    assert_eq!(
        status(&us(ANGLES, "hole diameter=15/16; slip factor=0.3")),
        Status::Pass
    );
}

#[test]
fn a_bolt_that_the_code_does_not_know_is_open() {
    for panel in [
        us(ANGLES, "bolt=M20 8.8"),
        us(ANGLES, "bolt=3/4 A307; slip factor=0.3; a force=20"),
        si(ANGLE, "bolt=M20 A325"),
        si(ANGLE, "bolt=M20 4.6; slip factor=0.3; bolts in line=4"),
    ] {
        assert_eq!(status(&panel), Status::NotChecked, "{:?}", panel.a.bolt);
    }
}

const SECTIONS: [&str; 9] = [
    "L4x4x3/8",
    "L90x9",
    "2L4x3-1/2x3/8x3/8LLBB",
    "WT6x20",
    "C8x11.5",
    "W8x31",
    "HSS4x4x1/4",
    "CHS114.3x4 hot",
    "flat 120x15 mm",
];

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_suggestion_passes_and_one_size_less_does_not(
        (section, code, is_us, is_welded) in (0..SECTIONS.len(), 0..3_usize, any::<bool>(), any::<bool>()),
        force in 3e4..1.5e5_f64,
    ) {
        let units = if is_us { UnitSystem::Us } else { UnitSystem::Si };
        let mut panel = si(&format!("section={}", SECTIONS[section]), "crossing=welded; tension only=no");
        (panel.design.code, panel.cases[0].load) = (Some(Code::ALL[code]), forces(-force, force));
        if is_welded {
            panel.a.connection = Connection::Welded { length: 1.0, across_end: false };
        }
        let mut panel = suggest_connections(&panel, units).unwrap();
        prop_assert_eq!((panel.a.gusset.width, panel.a.gusset.length), (None, None));
        (panel.a.gusset.width, panel.a.gusset.length) = (Some(2000.0), Some(150.0));
        let passes = |panel: &Panel| {
            let result = analyse(panel).unwrap();
            let of_ends = result.worst_checks().into_iter().filter(|(.., check)| check.id.is_of_connection());
            of_ends.map(|(.., check)| check.status()).max() == Some(Status::Pass)
        };
        prop_assert!(passes(&panel) && panel.is_connection_checked() && panel.unbuildable(units).is_empty());
        let result = analyse(&panel).unwrap();
        for which in Which::BOTH {
            assert_printed_steps_hold(&all_lines(&panel, &result.cases[0], which, units));
        }
        if let Connection::Bolted { bolts_in_line: count @ 3.0.., .. } = &mut panel.a.connection {
            *count -= 1.0;
            prop_assert!(!passes(&panel));
        }
    }
}

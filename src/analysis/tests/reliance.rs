//! Whatever a result relies on is checked, or is named as by others. Figures are by hand from the codes' formulas.

use super::offers::take_offers;
use super::*;
use crate::buckling::finite_element;
use crate::calc::testing::assert_printed_steps_hold;
use crate::design::Part;
use crate::model::{Bolt, Seismic, Switch};
use crate::units::{INCH, KIP};

/// A row of the sample schedules, with its cells changed as `column=value; column=value`.
fn row(name: &str, changes: &str) -> Panel {
    let samples = [
        (
            include_str!("../../../tests/data/inputs/42-reliance-us.csv"),
            UnitSystem::Us,
        ),
        (
            include_str!("../../../tests/data/inputs/43-reliance-si.csv"),
            UnitSystem::Si,
        ),
    ];
    let found = samples.into_iter().find_map(|(text, units)| {
        let line = text
            .lines()
            .find(|line| line.split(',').next() == Some(name))?;
        let cells = text.lines().next()?.split(',').zip(line.split(','));
        let cells: Vec<String> = cells
            .map(|(column, cell)| format!("{column}={cell}"))
            .collect();
        Some(described(
            format!("{}; {changes}", cells.join("; ")).trim_end_matches("; "),
            units,
        ))
    });
    let mut panel = found.unwrap();
    let criteria = crate::model::Criteria {
        switches: [Switch::LowRise].into(),
        ..Default::default()
    };
    panel.surroundings.criteria = Some(criteria.into());
    panel
}

pub(super) fn status(panel: &Panel) -> Status {
    analyse(panel).unwrap().status
}

/// Where it is worst. Its printed working must hold too.
pub(super) fn worst(panel: &Panel, id: CheckId) -> Option<Check> {
    let result = analyse(panel).unwrap();
    let (case, which, check) = result
        .worst_checks()
        .into_iter()
        .find(|(.., check)| check.id == id)?;
    for (_, lines) in workings(panel, case, which, UnitSystem::Us) {
        assert_printed_steps_hold(&lines);
    }
    Some(*check)
}

#[track_caller]
pub(super) fn assert_ratio(panel: &Panel, id: CheckId, expected: f64) {
    assert_close(
        worst(panel, id).unwrap().utilisation().unwrap(),
        expected,
        5e-3,
    );
}

fn strength(panel: &Panel, id: CheckId) -> f64 {
    worst(panel, id).unwrap().rating.unwrap().capacity
}

#[track_caller]
fn assert_says(panel: &Panel, words: &str) {
    let texts = texts(panel, UnitSystem::Us);
    assert!(texts.iter().any(|text| text.contains(words)), "{texts:?}");
}

#[track_caller]
fn assert_open_until_an_offer_is_taken(mut panel: Panel) -> Panel {
    assert_eq!(status(&panel), Status::NotChecked);
    assert!(take_offers(&mut panel, UnitSystem::Us) > 0);
    let result = analyse(&panel).unwrap();
    assert_eq!(result.status, Status::Pass, "{:?}", result.governing.check);
    panel
}

/// A nonlinear analysis has the panel collapse at 51.1 kip.
#[test]
fn a_plate_carries_the_moment_of_its_restraint_however_that_is_given() {
    for changes in [
        "",
        "gusset restraint=no; ends out=fixed",
        "gusset restraint=no; ends out=gusset 15x0.5x1 in; connection=; weld length=; weld size=; gusset length=",
    ] {
        let panel = row("restraining-gusset", &format!("a force=-51.1; {changes}"));
        assert_eq!(
            worst(&panel, CheckId::GussetBending).unwrap().status(),
            Status::Fail,
            "{changes}"
        );
    }
    assert!(
        worst(
            &row("restraining-gusset", "gusset restraint=no"),
            CheckId::GussetBending
        )
        .is_none()
    );
}

#[test]
fn a_restraint_that_the_end_cannot_give_is_open() {
    let light = "a force=-5; gusset width=15; gusset length=6; gusset restraint=no; ends out=fixed";
    let soft = assert_open_until_an_offer_is_taken(row("restraining-gusset", light));
    assert!(soft.a.gusset.restrains);
    assert_open_until_an_offer_is_taken(row("one-bolt", "a force=-5; b force=5; ends in=fixed"));
    let unspread = row(
        "one-bolt",
        "plate thickness=10; gusset length=50; gusset restraint=yes",
    );
    assert_says(&unspread, "taken as pinned out of plane");
}

#[test]
fn a_centre_plate_that_is_not_described_is_by_others_and_still_takes_its_slot() {
    let panel = row("no-centre-plate", "gusset width=12");
    let result = analyse(&panel).unwrap();
    assert!(result.by_others.has(Part::CentrePlate) && !panel.is_connection_checked());
    assert_eq!(result.verdict(), "Member passes");
    // 1.3 × 50 × 9.00 against 0.75 × 1.2 × 62 × (9.00 − 2 × 1.157 × 0.465).
    assert_ratio(&row("scbf-slot", ""), CheckId::CrossingHole, 1.323);
}

/// A 3/8 in plate of A36 yields at 12.15 kip for each inch of its width.
#[test]
fn a_gusset_with_no_width_is_open_with_the_least_that_would_do() {
    let panel = assert_open_until_an_offer_is_taken(row("no-gusset-width", ""));
    assert_close(panel.a.gusset.width.unwrap(), 21.4 * INCH, 1e-9);
    assert!(panel.by_others().has(Part::GussetBuckling));
    assert_ratio(
        &row("no-gusset-width", "gusset width=10"),
        CheckId::GussetYield,
        260.0 / 121.5,
    );
}

/// 140/151.65 + 8/9 × 315/211.05.
#[test]
fn a_tie_bends_under_what_is_typed_beyond_its_usual_eccentricity() {
    assert_ratio(
        &row("typed-eccentricity", "self weight=0"),
        CheckId::Interaction,
        2.25,
    );
    let angle = |changes| worst(&row("typed-end", changes), CheckId::Interaction);
    assert!(angle("self weight=0; eccentricity=1.3").is_none());
    assert!(angle("self weight=0; eccentricity=2").is_some());
}

#[test]
fn an_end_that_is_not_described_leaves_block_shear_and_bearing_to_others() {
    for name in ["typed-end", "no-end"] {
        let result = analyse(&row(name, "")).unwrap();
        assert_eq!(result.verdict(), "Member passes");
        assert!(result.by_others.has(Part::BlockShear) && result.by_others.has(Part::Bearing));
    }
}

/// L/ra = 1500/30.4 gives 109.0, so λ̄ = 1.427 and χ = 0.371 of 1915 × 355. Collapse is at 245 kN.
#[test]
fn a_stocky_angle_under_en_needs_its_ends_restrained() {
    let undescribed = "weld size=; gusset length=; weld length=400 mm";
    assert_close(
        strength(&row("stocky-angle", "steel=S355"), CheckId::AngleRestraint),
        252.2e3,
        1e-2,
    );
    assert!(strength(&row("stocky-angle", ""), CheckId::AngleRestraint) < 245e3);
    let sprung = assert_open_until_an_offer_is_taken(row("stocky-angle", undescribed));
    assert!(worst(&sprung, CheckId::AngleRestraint).is_none());
    assert_eq!(
        status(&row(
            "stocky-angle",
            &format!("{undescribed}; ends out=pinned")
        )),
        Status::Fail
    );
}

/// KL/r = 221.7 on a Whitmore width of 22.17 in.
#[test]
fn a_stocky_diagonal_that_is_taken_as_slack_buckles_its_gusset() {
    assert_ratio(&row("stocky-slack", ""), CheckId::Slack, 110.0 / 38.2);
    let by_others = analyse(&row("stocky-slack", "weld size=; gusset length=")).unwrap();
    assert_close(
        by_others.cases[0].diagonals.a.connection_force,
        -110.0 * KIP,
        1e-12,
    );
    let flat = "a force=-20; b force=20; plate thickness=15; gusset width=200; hole diameter=22";
    assert_eq!(status(&row("oversize", flat)), Status::Pass);
}

/// The end bolt tears out at 15.3 kip, and the other bears 34.3.
#[test]
fn a_gusset_has_an_end_distance_of_its_own() {
    assert_open_until_an_offer_is_taken(row("gusset-end-distance", "gusset width=8"));
    assert_close(
        strength(
            &row("gusset-end-distance", "gusset end distance=1.25"),
            CheckId::Bolts,
        ),
        49.55 * KIP,
        1e-3,
    );
}

#[test]
fn two_slack_diagonals_brace_nothing_unless_another_case_stretches_one() {
    for changes in ["", "b force=-45"] {
        assert_eq!(status(&row("both-slack", changes)), Status::NotChecked);
    }
    let mut panel = row("both-slack", "");
    panel.cases.push(LoadCase::new("Wind", forces(-2e4, 2e4)));
    assert_eq!(status(&panel), Status::Pass);
}

#[test]
fn bolts_that_must_be_pretensioned_are_of_a_grade_that_can_be() {
    assert_eq!(status(&row("a307", "")), Status::Fail);
    assert_eq!(status(&row("a307", "bolt=3/4 A325")), Status::Pass);
    let mut tie = row("a307", "a force=0");
    assert!(worst(&tie, CheckId::BoltGrade).is_none());
    tie.design.seismic = Some(Seismic::Ocbf);
    assert!(worst(&tie, CheckId::BoltGrade).is_some());
    assert_ratio(&row("dcm-class", ""), CheckId::BoltGrade, 2.0);
}

#[test]
fn a_brace_that_is_to_yield_has_a_limit_on_its_steel() {
    assert_ratio(&row("grade-55", ""), CheckId::YieldLimit, 1.1);
    assert!(worst(&row("grade-55", "seismic=OCBF"), CheckId::YieldLimit).is_none());
}

#[test]
fn every_offer_for_parts_that_do_not_fit_makes_them_fit() {
    for (name, count) in [("tubes-clash", 3), ("no-gap", 1)] {
        let panel = row(name, "");
        let result = analyse(&panel).unwrap();
        assert_eq!(worst(&panel, CheckId::Fit).unwrap().status(), result.status);
        let offers: Vec<Offer> = result
            .advice(&panel, UnitSystem::Us)
            .flat_map(|(_, offers)| offers)
            .collect();
        assert_eq!(offers.len(), count);
        for offer in offers {
            let mut panel = panel.clone();
            offer.take(&mut panel, UnitSystem::Us);
            assert!(worst(&panel, CheckId::Fit).is_none(), "{offer:?}");
        }
    }
    assert!(worst(&row("a307", "crossing=bolted"), CheckId::Fit).is_some());
}

#[test]
fn connectors_that_fail_only_as_assumed_are_open_with_the_spacing_that_would_do() {
    let panel = assert_open_until_an_offer_is_taken(row("connectors", ""));
    assert_close(analyse(&panel).unwrap().utilisation.unwrap(), 1.0, 2e-3);
}

/// 0.75 × 0.75 × 58 × 0.4418.
#[test]
fn a_rod_is_threaded_unless_told_otherwise() {
    let panel = row("plain-rod", "");
    assert_close(strength(&panel, CheckId::Thread), 14.41 * KIP, 1e-3);
    let assumed = analyse(&panel).unwrap().assumptions(&panel);
    assert!(
        assumed
            .iter()
            .any(|own| own.describe(UnitSystem::Us) == "connection threaded")
    );
}

#[test]
fn a_tie_that_fails_by_its_eccentricity_is_told_the_way_out() {
    assert_eq!(status(&row("tee-tie", "")), Status::Fail);
    assert_says(&row("tee-tie", ""), "passes at 0.90 as tension-only");
}

/// Each bolt has 180 kN along and 360 × 26.8/70 across, against 188.2. Packing of 7.5 mm gives 144/150.5.
#[test]
fn en_bolts_carry_their_offset_and_lose_by_their_packing() {
    assert_ratio(&row("bolt-offset", ""), CheckId::Bolts, 1.205);
    let with = |plate| strength(&row("packing", plate), CheckId::Bolts);
    assert_close(with("") / with("plate thickness=30"), 0.9568, 1e-3);
}

/// A 3/8 in filler on each side takes 0.4 × 1/8 off the bolts' shear.
#[test]
fn aisc_bolts_lose_by_their_fillers() {
    let with = |plate: &str| {
        strength(
            &row(
                "a307",
                &format!("section=2L6x6x1/2x1-1/2; plate thickness={plate}"),
            ),
            CheckId::Bolts,
        )
    };
    assert_close(with("0.75") / with("1.5"), 0.95, 2e-2);
}

/// U = 1 − 18.4/280 on 2400 − 2 × 18 × 7.5. For the angle, 3.10.3's 0.7 is below 0.9U.
#[test]
fn en_shear_lag_counts_by_a_rule_of_our_own() {
    assert_close(
        strength(&row("channel-tie", ""), CheckId::Rupture),
        0.9 * 0.9343 * 2130.0 * 360.0 / 1.25,
        3e-3,
    );
    assert_close(
        strength(&row("two-lines", ""), CheckId::Rupture),
        0.7 * 3642.0 * 490.0 / 1.25,
        3e-3,
    );
    for name in ["channel-tie", "two-lines"] {
        assert!(
            worst(&row(name, ""), CheckId::Rupture)
                .unwrap()
                .clause
                .contains("own rule")
        );
    }
}

#[test]
fn an_en_angle_with_one_bolt_buckles_over_its_system_length() {
    let panel = row("one-bolt", "");
    assert_close(
        worst(&panel, CheckId::Buckling).unwrap().k.unwrap().k,
        0.5,
        1e-9,
    );
    assert_ratio(&panel, CheckId::Interaction, 1.13);
}

/// An M20 bears 2.5 × 0.962 × 360 × 20 × 8/1.25 = 110.8 kN, and shears at 94.08.
#[test]
fn some_en_joints_must_give_way_in_bearing_first() {
    assert_ratio(
        &row("dcm-shear", ""),
        CheckId::BoltDuctility,
        1.2 * 110.8 / 94.08,
    );
    assert_eq!(status(&row("m12", "")), Status::Fail);
    assert_eq!(status(&row("m12", "hole diameter=13")), Status::Pass);
}

#[test]
fn thin_steel_and_oversize_holes_are_outside_the_plain_en_rules() {
    assert_eq!(
        worst(&row("thin", ""), CheckId::Thickness)
            .unwrap()
            .status(),
        Status::NotChecked
    );
    assert_eq!(
        worst(&row("oversize", ""), CheckId::Detailing)
            .unwrap()
            .clause,
        "EN 1993-1-8 3.6.1(4)"
    );
    // In compression the hole is deducted: (100 − 24) × 12 × 355.
    let strut = row(
        "oversize",
        "slip factor=0.5; tension only=no; a force=-1; b force=0",
    );
    assert!(worst(&strut, CheckId::Detailing).is_none());
    assert_close(strength(&strut, CheckId::NetYield), 323.76e3, 1e-9);
}

/// 0.6 × 160 over 12/√12 gives λ̄ = 0.3627, and χ = 0.9169 on curve c.
#[test]
fn an_en_ply_buckles_between_bolts_that_are_far_apart() {
    let strut = |pitch| {
        row(
            "oversize",
            &format!("hole diameter=22; tension only=no; a force=-1; pitch={pitch}"),
        )
    };
    assert_close(
        strength(&strut(160), CheckId::PlyBuckling),
        0.9169 * 1200.0 * 355.0,
        1e-3,
    );
    assert!(worst(&strut(85), CheckId::PlyBuckling).is_none());
}

/// Under 1 % of the compression, against 0.6π × 31.5 × 3 × 360/1.25 = 51.3 kN, and not the bolt's 141.
#[test]
fn the_crossings_bolt_can_punch_through_a_thin_wall() {
    let cells = "width=4; height=3; code=EN 1993; section=SHS100x100x3 cold; self weight=0; a force=-100; b force=100";
    let mut panel = described(cells, UnitSystem::Si);
    panel.crossing_bolt = Bolt::named("M20 8.8");
    assert_ratio(&panel, CheckId::CrossingBolt, 1.0 / 51.3);
}

#[test]
fn joints_have_a_gamma_m2_of_their_own() {
    let [usual, uk] =
        ["", "gamma M2=1.1; gamma M2 joints=1.25"].map(|changes| row("bolt-offset", changes));
    assert_close(
        strength(&uk, CheckId::Bolts),
        strength(&usual, CheckId::Bolts),
        1e-12,
    );
    assert_close(
        strength(&uk, CheckId::Rupture),
        strength(&usual, CheckId::Rupture) * 1.25 / 1.1,
        1e-12,
    );
    assert_says(&row("bolt-offset", "gamma M2=1.1"), "give γM2 for joints");
}

/// AISC 360-22 Eq. E4-10 for a W8×18 that is held at a flange, over 200 in.
#[test]
fn an_i_shape_that_is_bolted_by_its_flange_twists_about_it() {
    let cells = "width=160 in; height=120 in; code=AISC LRFD; section=W8x18; orientation=x in plane; a force=-10; b force=10";
    assert_close(
        strength(&described(cells, UnitSystem::Us), CheckId::Buckling),
        0.9 * 20.8 * 5.26 * KIP,
        1e-2,
    );
}

#[test]
fn a_net_area_and_a_shear_lag_factor_count_beside_a_welded_end() {
    let panels = scheduled(
        include_str!("../../../tests/data/inputs/net-area-ignored.csv"),
        UnitSystem::Si,
    );
    for panel in panels {
        assert_close(analyse(&panel).unwrap().utilisation.unwrap(), 1.88, 2e-3);
    }
}

/// The stress that is named must fail the panel when it is given as gravity load, and a little less must not.
#[test]
fn a_shear_with_no_gravity_names_the_stress_in_the_columns_that_would_fail_it() {
    let cells = "width=6; height=4; code=EN 1993; section=SHS90x90x4 hot; shear=300; connection=typed; net area=1300; shear lag=1; left column area=9000; right column area=9000";
    let panel = described(cells, UnitSystem::Si);
    let stress = concerns(&panel)
        .into_iter()
        .find_map(|concern| match concern {
            Concern::ColumnShortening { stress } => Some(stress),
            _ => None,
        });
    for (share, expected) in [(0.99, Status::Pass), (1.01, Status::Fail)] {
        let gravity = share * stress.unwrap() * 9.0;
        let loaded = described(
            &format!("{cells}; gravity left={gravity:.1}; gravity right={gravity:.1}"),
            UnitSystem::Si,
        );
        assert_eq!(status(&loaded), expected);
    }
}

/// An even mesh of four elements is 16 % too stiff here.
#[test]
fn the_finite_element_check_follows_a_very_taut_tie() {
    let text = include_str!("../../../tests/data/inputs/fe-check-16-percent.csv");
    let panel = scheduled(text, UnitSystem::Si).remove(0);
    for case in analyse(&panel).unwrap().cases {
        let model = finite_element::graded_load_factor(&panel, case.loading, 4);
        assert_close(model, case.load_factor().unwrap(), 1e-2);
    }
}

#[test]
fn a_check_gets_no_other_checks_working() {
    let mut panel = row("typed-end", "");
    panel.cases = vec![LoadCase::awaiting_forces("")];
    let result = analyse(&panel).unwrap();
    let worked = workings(&panel, &result.cases[0], Which::A, UnitSystem::Us);
    assert!(
        matches!(&worked[..], [(check, lines)] if check.id == CheckId::Strength && lines.is_empty())
    );
}

/// The verdicts of the last release with format 2 are the measure: it passed all but three of these.
#[test]
fn an_older_project_lists_the_panels_whose_verdicts_have_changed() {
    let listed = |name: &str, version| {
        let lines = crate::analysis::upgrade::since(version, &[row(name, "").into()]);
        lines
            .iter()
            .find(|line| line.message.contains(&format!("“{name}”")))
            .map(|line| line.message.clone())
    };
    for (name, why) in [
        ("restraining-gusset", "a new check"),
        ("scbf-slot", "at 1.32 (the centre plate"),
        ("no-gusset-width", "no longer assumed"),
        ("connectors", "connector spacing"),
        ("plain-rod", "threaded"),
        ("bolt-offset", "offset"),
        ("one-bolt", "system length"),
    ] {
        assert!(listed(name, 2).unwrap().contains(why), "{name}");
        assert_eq!(listed(name, 3), None);
    }
    for name in ["typed-end", "no-end", "tee-tie", "channel-tie"] {
        assert_eq!(listed(name, 2), None);
    }
}

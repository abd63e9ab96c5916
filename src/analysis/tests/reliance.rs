//! Whatever a result relies on is checked, or is named as by others. Figures are by hand from the codes' formulas.

use super::offers::take_offers;
use super::*;
use crate::buckling::finite_element;
use crate::design::Part;
use crate::model::{Seismic, Switch};
use crate::units::{INCH, KIP};

/// A row of the sample schedules, with its cells changed as `column=value; column=value`.
pub(super) fn row(name: &str, changes: &str) -> Panel {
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

#[track_caller]
pub(super) fn assert_says(panel: &Panel, words: &str) {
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

//! AISC 341 and EN 1998-1. The expected values are hand calculations from the clauses that each test names.

use std::sync::Arc;

use super::*;
use crate::analysis::sizing::{Candidate, Request, size, size_each, with_section};
use crate::calc::testing::assert_printed_steps_hold;
use crate::model::{
    Criteria, Edition, Load, LoadCase, LoadType, Pair, Parameter, Project, Seismic,
};
use crate::sections::{Family, Stock};
use crate::units::{INCH, KIP};

/// 24 ft by 18 ft, so each diagonal is 30 ft long.
const AISC: &str = "width=24; height=18; section=HSS6x6x1/2; code=AISC LRFD; crossing=welded; seismic=SCBF; a force=100; b force=-100; connection=slotted; weld length=24; plate thickness=1; slot width=1.125";
const EN: &str = "width=8; height=6; section=SHS80x80x5 hot; steel=S275; code=EN 1993; crossing=welded; seismic=DCM; frame=A; a force=150; b force=-150; connection=typed; net area=1473; shear lag=1";

fn aisc(cells: &str) -> Panel {
    described(
        format!("{AISC}; {cells}").trim_end_matches("; "),
        UnitSystem::Us,
    )
}

fn en(cells: &str) -> Panel {
    described(
        format!("{EN}; {cells}").trim_end_matches("; "),
        UnitSystem::Si,
    )
}

fn with(mut panel: Panel, criteria: Criteria) -> Panel {
    panel.surroundings.criteria = Some(Arc::new(criteria));
    panel
}

/// Where it is worst. Its printed working must hold too.
fn worst(panel: &Panel, id: &str) -> Option<Check> {
    let result = analyse(panel).unwrap();
    let (case, which, check) = result
        .worst_checks()
        .into_iter()
        .find(|(.., check)| check.id == id)?;
    workings(panel, case, which, UnitSystem::Us)
        .iter()
        .for_each(|lines| assert_printed_steps_hold(lines));
    Some(*check)
}

fn ratio(panel: &Panel, id: &str) -> f64 {
    worst(panel, id).unwrap().utilisation().unwrap()
}

fn demand(panel: &Panel, id: &str) -> f64 {
    worst(panel, id).unwrap().rating.unwrap().demand
}

/// F2.3, for A = 9.74 in², r = 2.227 in and RyFy = 65 ksi. With Lc = 0.7 × 180 in: Fe = 89.41 ksi and Fne = 47.95 ksi.
#[test]
fn expected_strengths() {
    let expected = |panel: Panel| {
        analyse(&panel).unwrap().cases[0]
            .diagonals
            .a
            .expected
            .unwrap()
    };
    let found = expected(aisc(""));
    assert_close(found.tension / KIP, 633.1, 1e-4);
    assert_close(found.compression / KIP, 532.5, 1e-3);
    assert_close(found.after_buckling.unwrap() / KIP, 159.8, 1e-3);
    assert_close(
        expected(aisc("clear length=3")).compression,
        found.tension,
        1e-12,
    );
    // A K that is chosen for the design strength would be on the unsafe side here.
    assert_eq!(expected(aisc("basis=1")), found);
}

/// Table D1.1, for b/t = 9.903 and √(E/RyFy) = 21.12; and for an A36 leg with 23.17.
#[test]
fn width_to_thickness() {
    assert_close(
        ratio(&aisc(""), "width-thickness"),
        9.903 / (0.65 * 21.12),
        1e-3,
    );
    assert_close(
        ratio(&aisc("seismic=OCBF"), "width-thickness"),
        9.903 / (0.76 * 21.12),
        1e-3,
    );
    assert_close(
        ratio(&aisc("section=HSS6.000X0.500"), "width-thickness"),
        12.903 / (0.053 * 29000.0 / 65.0),
        1e-3,
    );
    let angle = || aisc("section=L4x4x1/2; connection=welded");
    assert_close(
        ratio(&angle(), "width-thickness"),
        8.0 / (0.30 * 23.17),
        1e-3,
    );
    let older = || Criteria {
        aisc_341: Edition::Of2016,
        ..Criteria::default()
    };
    assert_close(
        ratio(&with(angle(), older()), "width-thickness"),
        8.0 / (0.32 * 23.17),
        1e-3,
    );
    let is_marked = |panel: Panel| {
        worst(&panel, "width-thickness")
            .unwrap()
            .clause
            .ends_with('†')
    };
    assert!(is_marked(aisc("")) && !is_marked(with(aisc(""), older())));
    // F1.5a lets off a tension-only brace that is past 200.
    assert!(worst(&aisc("seismic=OCBF; tension only=yes; section=L3x3x3/16; connection=welded; crossing=bolted"), "width-thickness").is_none());
    assert!(
        ratio(
            &aisc("seismic=OCBF; tension only=yes; section=L8x8x1/2; connection=welded"),
            "width-thickness"
        ) > 1.0
    );
}

#[test]
fn the_other_rules_of_a_special_frame() {
    assert_close(
        ratio(&aisc("crossing=none"), "slenderness"),
        360.0 / 2.227 / 200.0,
        1e-3,
    );
    assert!(worst(&aisc("seismic=OCBF"), "slenderness").is_none());
    assert!(ratio(&aisc("tension only=yes"), "tension-only") > 1.0);
    // An = 9.74 − 2 × 0.465 × 1.125 = 8.694 in², with U of about 0.9.
    assert!(
        ratio(&aisc(""), "net-section") > 1.2
            && ratio(&aisc("reinforcing area=2.75"), "net-section") < 1.0
    );
    assert!(
        ratio(
            &aisc("reinforcing area=2.75; crossing=bolted"),
            "net-section"
        ) > 1.0
    );
    let stitched = |system| {
        worst(
            &aisc(&format!(
                "section=2L4x4x3/4x3/4; connection=welded; connector spacing=60; seismic={system}"
            )),
            "connectors",
        )
    };
    assert!(stitched("SCBF").unwrap().status() == Status::Fail && stitched("OCBF").is_none());
    assert_eq!(
        worst(&aisc("Fy=50; Fu=65"), "capacity-design")
            .unwrap()
            .status(),
        Status::NotChecked
    );
    let mut mixed = aisc("");
    mixed.design.seismic = Some(Seismic::Dcm);
    assert!(
        mixed.problems()[0]
            .message
            .contains("DCM does not go with AISC LRFD")
    );
}

/// F2.6c. The brace resists with RtFu = 1.2 × 62 ksi, and the weld with its own strength.
#[test]
fn a_special_frames_connection_carries_the_expected_strengths() {
    let described = |cells: &str| aisc(&format!("weld size=0.375; gusset length=6; {cells}"));
    let panel = described("reinforcing area=2.75");
    assert_close(demand(&panel, "weld") / KIP, 633.1, 1e-4);
    assert_close(demand(&panel, "gusset-buckling") / KIP, 532.5, 1e-3);
    assert_close(
        demand(&described("code=AISC ASD"), "weld") / KIP,
        633.1 / 1.5,
        1e-4,
    );
    let shear = worst(&panel, "wall-shear")
        .unwrap()
        .rating
        .unwrap()
        .capacity;
    assert_close(shear / KIP, 0.75 * 0.6 * 74.4 * 4.0 * 24.0 * 0.465, 1e-3);
    // A case that is typed one way only is reversed, so that both diagonals meet both strengths.
    let result = analyse(&panel).unwrap();
    assert!(
        result
            .cases
            .iter()
            .any(|case| case.diagonals.b.connection_force > 630.0 * KIP)
    );
}

/// F1.6a: 0.9D + Ω0 E = −9 + 2 × 100, whatever ρ is; and at most the expected strength.
#[test]
fn an_ordinary_frames_connection_carries_the_overstrength_combinations() {
    let force = |earthquake: f64| {
        let mut panel = aisc("seismic=OCBF; weld size=0.375");
        let load = |kind, a: f64, b: f64| LoadCase {
            kind: Some(kind),
            ..LoadCase::new("1", forces(a * KIP, b * KIP))
        };
        panel.cases = vec![
            load(LoadType::Dead, -10.0, -10.0),
            load(LoadType::Earthquake, earthquake, -earthquake),
        ];
        let panel = with(
            panel,
            Criteria {
                parameters: [(Parameter::Redundancy, 1.3), (Parameter::Sds, 0.0)].into(),
                ..Criteria::default()
            },
        );
        let forces: Vec<f64> = analyse(&panel)
            .unwrap()
            .cases
            .iter()
            .map(|case| case.diagonals.a.connection_force / KIP)
            .collect();
        [
            forces.iter().copied().fold(0.0, f64::max),
            forces.iter().copied().fold(0.0, f64::min),
        ]
    };
    assert_close(force(100.0)[0], 191.0, 1e-9);
    assert_close(force(100.0)[1], -212.0, 1e-9);
    assert_close(force(350.0)[0], 633.1, 1e-4);
    assert_close(
        demand(&aisc("seismic=OCBF; weld size=0.375"), "weld") / KIP,
        633.1,
        1e-4,
    );
}

/// A = 1473 mm² and I = 1.366e6 mm⁴, so Npl = 405.1 kN, and over half of 10 m Ncr = 113.2 kN and λ̄ = 1.891.
#[test]
fn en_1998() {
    let bolted = en("crossing=bolted; crossing hole=0");
    assert_close(ratio(&bolted, "slenderness"), 1.891 / 2.0, 1e-3);
    assert_close(
        ratio(&en("crossing=bolted; width=4; height=3"), "slenderness"),
        1.3 / (1.891 / 2.0),
        1e-3,
    );
    assert!(
        worst(
            &with(
                en(""),
                Criteria {
                    is_low_rise: true,
                    ..Criteria::default()
                }
            ),
            "slenderness"
        )
        .is_none()
    );
    assert_close(ratio(&bolted, "yield"), 300.0 / 405.1, 1e-3);
    assert!(worst(&bolted, "buckling").is_none());
    assert_close(demand(&bolted, "rupture"), 405.1e3, 1e-3);
    // c/t = (80 − 15)/5, with ε = 0.9244.
    assert_close(
        ratio(&bolted, "width-thickness"),
        13.0 / (38.0 * 0.9244),
        1e-3,
    );
    assert_close(
        ratio(&en("seismic=DCH"), "width-thickness"),
        13.0 / (33.0 * 0.9244),
        1e-3,
    );
    let welded = en(
        "connection=slotted; weld length=200; plate thickness=12; slot width=14; weld size=5; net area=; shear lag=",
    );
    assert_close(demand(&welded, "weld"), 1.375 * 405.1e3, 1e-3);
    let low_rise = Criteria {
        is_low_rise: true,
        ..Criteria::default()
    };
    assert_eq!(
        analyse(&with(bolted, low_rise)).unwrap().status,
        Status::Pass
    );
}

fn frame(forces: &[f64]) -> Project {
    let level = |force: &f64| Arc::new(en(&format!("a force={force}; b force=-{force}")));
    let mut project = Project {
        panels: forces.iter().map(level).collect(),
        ..Project::default()
    };
    project.identify();
    relate(&mut project);
    project
}

/// 6.7.3(8). With one section, Ω goes as the inverse of the force.
#[test]
fn overstrength_is_spread_over_a_frames_levels() {
    let project = frame(&[150.0, 130.0, 100.0]);
    for (panel, expected) in project.panels.iter().zip([1.0, 150.0 / 130.0, 1.5]) {
        assert_close(ratio(panel, "overstrength"), expected / 1.25, 1e-9);
    }
    assert_close(
        frame_overstrength(&project.panels[2]).unwrap(),
        405.1 / 300.0,
        1e-3,
    );
    assert_eq!(
        worst(&en("frame="), "overstrength").unwrap().unchecked,
        Some(Unchecked::NoFrame)
    );
}

fn lightest(panels: &[Arc<Panel>], family: Family) -> Vec<Candidate> {
    size(
        panels,
        Request::of(Stock::Listed(family)),
        &Default::default(),
    )
    .lightest
}

#[test]
fn sizing_obeys_the_rules() {
    let wall = |system: Option<Seismic>| {
        let mut panel = aisc("connection=none; weld length=; slot width=");
        panel.design.seismic = system;
        lightest(&[Arc::new(panel)], Family::AiscRectangularHss)[0]
            .section
            .shape
            .greatest_thickness()
            .unwrap()
            / INCH
    };
    assert!(wall(None) < 0.18 && wall(Some(Seismic::Scbf)) > 0.29);
    // No one section suits levels whose forces differ by more than a quarter.
    assert!(lightest(&frame(&[150.0, 100.0]).panels, Family::EnShsHot).is_empty());
    assert!(!lightest(&frame(&[150.0, 130.0]).panels, Family::EnShsHot).is_empty());
}

#[test]
fn a_suggested_detail_is_reinforced_and_passes() {
    let suggested = suggest_connections(&aisc(""), UnitSystem::Us).unwrap();
    assert!(suggested.a.reinforcement.is_some());
    assert_eq!(analyse(&suggested).unwrap().status, Status::Pass);
}

fn loaded(mut panel: Panel, unit: f64, loads: &[(Option<LoadType>, f64, f64)]) -> Panel {
    let case = |&(kind, a, b): &(Option<LoadType>, f64, f64)| LoadCase {
        kind,
        ..LoadCase::new(
            &format!("{a}"),
            Load::Forces(Pair {
                a: a * unit,
                b: b * unit,
            }),
        )
    };
    panel.cases = loads.iter().map(case).collect();
    panel
}

fn connection_forces(panel: &Panel) -> [f64; 2] {
    let result = analyse(panel).unwrap();
    [1.0, -1.0].map(|sign| {
        result
            .cases
            .iter()
            .map(|case| sign * case.diagonals.a.connection_force)
            .fold(0.0, f64::max)
            / KIP
    })
}

const DEAD: Option<LoadType> = Some(LoadType::Dead);
const QUAKE: Option<LoadType> = Some(LoadType::Earthquake);

/// F2.3 and F2.5b hold for any brace of an SCBF: RyFyAg = 65 × 9.74 kip.
#[test]
fn gravity_does_not_excuse_a_brace_from_capacity_design() {
    let plain = aisc("");
    for dead in [-60.0, 60.0] {
        let panel = loaded(
            plain.clone(),
            KIP,
            &[(DEAD, dead, dead), (QUAKE, 5.0, -5.0)],
        );
        assert_close(connection_forces(&panel)[0], 633.1, 1e-3);
        assert_eq!(connection_forces(&panel), connection_forces(&plain));
        assert_eq!(ratio(&panel, "net-section"), ratio(&plain, "net-section"));
        assert!(ratio(&panel, "slenderness") >= 0.999 * ratio(&plain, "slenderness"));
    }
    let still = loaded(
        plain,
        KIP,
        &[(QUAKE, 0.0, 0.0), (Some(LoadType::Wind), 30.0, -30.0)],
    );
    assert_eq!(
        worst(&still, "criteria").unwrap().status(),
        Status::NotChecked
    );
}

#[test]
fn a_clear_length_is_at_most_the_shorter_part() {
    assert_eq!(
        connection_forces(&aisc("clear length=30")),
        connection_forces(&aisc("clear length=15"))
    );
}

#[test]
fn any_typed_case_may_be_the_earthquake() {
    let one_way = loaded(
        aisc(""),
        KIP,
        &[
            (None, -10.0, 10.0),
            (None, 10.0, -10.0),
            (None, 90.0, -90.0),
        ],
    );
    assert!(
        analyse(&one_way)
            .unwrap()
            .cases
            .iter()
            .any(|case| case.diagonals.a.force == -90.0 * KIP)
    );
    let ordinary = aisc("seismic=OCBF");
    let beside_a_load = loaded(
        ordinary.clone(),
        KIP,
        &[(QUAKE, 10.0, -10.0), (None, 100.0, -100.0)],
    );
    assert_eq!(
        connection_forces(&beside_a_load),
        connection_forces(&ordinary)
    );

    let mut project = frame(&[150.0, 100.0]);
    project.panels[1] = Arc::new(loaded(
        Panel::clone(&project.panels[1]),
        1e3,
        &[(None, 100.0, -100.0), (None, 145.0, -145.0)],
    ));
    Arc::make_mut(&mut project.panels[1]).location.frame = "a".into();
    relate(&mut project);
    assert!(matches!(
        worst(&project.panels[1], "overstrength").unwrap().unchecked,
        Some(Unchecked::OutOfScope(_))
    ));
    assert_eq!(
        worst(&en(""), "overstrength").unwrap().unchecked,
        Some(Unchecked::NoFrame)
    );
}

#[test]
fn a_generous_k_does_not_relax_the_stitches() {
    let stitched = |cells: &str| {
        ratio(
            &aisc(&format!(
                "width=20; height=14; section=2L4x4x5/8x3/4; connection=welded; slot width=; connector spacing=36{cells}"
            )),
            "connectors",
        )
    };
    assert!(stitched("") > 1.0 && stitched("; basis=0.7") >= 0.99 * stitched(""));
}

/// With Ω0 = 2, 1.0E of 100 kip asks for 200 kip whatever ρ is.
#[test]
fn the_engineers_own_combination_takes_the_whole_overstrength() {
    let mut criteria = Criteria {
        own: vec![[0.0, 0.0, 0.0, 0.0, 0.0, 1.0]],
        switched_off: ["LRFD 6", "LRFD 7"].map(String::from).into(),
        ..Criteria::default()
    };
    criteria.parameters.insert(Parameter::Redundancy, 1.3);
    let panel = with(
        loaded(aisc("seismic=OCBF"), KIP, &[(QUAKE, 100.0, -100.0)]),
        criteria,
    );
    assert_close(connection_forces(&panel)[0], 200.0, 1e-9);
}

#[test]
fn levels_sized_separately_keep_within_the_spread() {
    let mut project = frame(&[150.0, 120.0, 95.0]);
    let found = size_each(
        &project.panels,
        Request::of(Stock::Listed(Family::EnRhsHot)),
        &Default::default(),
    )
    .unwrap();
    for (panel, own) in project.panels.iter_mut().zip(found) {
        *panel = Arc::new(with_section(panel, own.unwrap().section));
    }
    relate(&mut project);
    assert!(
        project
            .panels
            .iter()
            .all(|panel| ratio(panel, "overstrength") <= 1.0
                && analyse(panel).unwrap().status != Status::Fail)
    );
}

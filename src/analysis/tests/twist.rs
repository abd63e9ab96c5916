//! The exact solution with twist, and how the checks use it.

use super::*;
use crate::calc::testing::assert_printed_steps_hold;
use crate::files::schedule::{Mapping, Options, Table, read};
use crate::sections::Orientation;
use crate::units::KIP;

fn elastic_factor(panel: &Panel) -> f64 {
    let case = &analyse(panel).unwrap().cases[0];
    let Pair { a, b } = case.load_factor_with_twist;
    [a, b, case.load_factor()]
        .into_iter()
        .flatten()
        .fold(f64::INFINITY, f64::min)
}

/// The last two columns come from a separate model of 48 Vlasov beam elements, with seven unknowns
/// at a node, at the worst of the 16 ways to place the two sections.
#[test]
fn matches_a_thin_walled_finite_element_model() {
    let text = include_str!("../../../tests/data/twist.csv");
    let table = Table::from_text(text).unwrap();
    let panels = read(&table, &Mapping::detect(&table), Options::default())
        .unwrap()
        .panels;
    assert_eq!(panels.len(), 18);
    for (mut panel, line) in panels.into_iter().zip(text.lines().skip(1)) {
        let mut expected = line.rsplit(',').map(|cell| cell.parse::<f64>().unwrap());
        let ratio = elastic_factor(&panel) / expected.next().unwrap();
        assert!((0.92..1.007).contains(&ratio), "{line}: {ratio}");
        for diagonal in [&mut panel.a].into_iter().chain(&mut panel.b) {
            diagonal.section.properties.cw = 0.0;
        }
        let ratio = elastic_factor(&panel) / expected.next().unwrap();
        assert!((ratio - 1.0).abs() < 1e-4, "{line}: {ratio}");
    }
}

fn cut_tee(code: Code) -> Panel {
    let mut panel = coded(code, "WT6x13", -1e5, 0.6e5);
    (panel.crossing, panel.a.orientation) =
        (Crossing::Cut(Which::A), Some(Orientation::XOutOfPlane));
    panel
}

/// The finite-element model buckles at 675.0 kN, or 644 kN with AISC's moduli. E4 and 6.3.1.4
/// with the exact K give 26 % more.
#[test]
fn the_strength_comes_from_the_load_with_twist() {
    // A = 3.82 in², so Fe = 37.9 ksi and Fn = 28.78 ksi. The stem's 6.11 in count as 5.76 in.
    let aisc = first(&cut_tee(Code::AiscLrfd));
    assert_close(
        aisc.compression_capacity.unwrap(),
        0.9 * 28.78 * (3.82 - 0.35 * 0.23) * KIP,
        0.001,
    );
    assert_eq!(
        aisc.limit_state(),
        Some(BucklingMode::FlexuralTorsional(Some(Plane::Out)).label())
    );

    // Class 3 at fy = 60 MPa: λ̄ = √(147.9/675.0) = 0.468, and χ = 0.861 on curve c.
    let mut panel = cut_tee(Code::En1993);
    panel.a.steel.fy = Some(60.0);
    assert_close(
        first(&panel).compression_capacity.unwrap(),
        0.861 * 147.9e3,
        0.002,
    );
}

#[test]
fn only_a_flagged_k_sets_the_load_with_twist_aside() {
    let mut panel = cut_tee(Code::AiscLrfd);
    let exact = first(&panel);
    panel.design.basis = Basis::Typed(exact.design_k.unwrap().k + 0.001);
    assert_eq!(
        first(&panel).compression_capacity,
        exact.compression_capacity
    );
    panel.design.basis = Basis::Typed(0.45);
    assert!(first(&panel).compression_capacity > exact.compression_capacity);
    assert!(analyse(&panel).unwrap().warnings[0].severity() == Severity::Error);
}

#[test]
fn the_second_mode_and_an_exempt_angle_lose_nothing() {
    let case = |code, section| {
        analyse(&coded(code, section, -1e4, 1e4))
            .unwrap()
            .cases
            .remove(0)
    };
    let second_mode = case(Code::En1993, "L90x9");
    assert_close(
        second_mode.load_factor_with_twist.a.unwrap(),
        second_mode.load_factor().unwrap(),
        1e-8,
    );
    // b/t is 16 and 20 against 20.15 in A36; the thinner is past 17.1 in grade 50.
    assert_eq!(
        case(Code::AiscLrfd, "L5x5x5/16").load_factor_with_twist.a,
        None
    );
    let mut thin = coded(Code::AiscLrfd, "L5x3x1/4", -1e4, 1e4);
    assert_eq!(
        analyse(&thin).unwrap().cases[0].load_factor_with_twist.a,
        None
    );
    thin.a.steel.grade = Some(sections::Grade::A572Grade50);
    assert!(
        analyse(&thin).unwrap().cases[0]
            .load_factor_with_twist
            .a
            .is_some()
    );
}

#[test]
fn loose_connectors_and_twist_both_count() {
    let mut panel = coded(Code::AiscLrfd, "2L5x3x1/4x3/8LLBB", -1e5, 1e5);
    panel.crossing = Crossing::Cut(Which::B);
    panel.a.connectors.spacing = Some(1.0);
    let tight = first(&panel).compression_capacity.unwrap();
    panel.a.connectors.spacing = Some(800.0);
    assert!(first(&panel).compression_capacity.unwrap() < 0.95 * tight);
    let case = &analyse(&panel).unwrap().cases[0];
    assert_printed_steps_hold(&workings(&panel, case, Which::A, UnitSystem::Us).concat());
}

#[test]
fn an_exempt_angle_is_flagged_where_its_crossing_moves() {
    let flagged = |section, tension, crossing| {
        let mut panel = Panel {
            crossing,
            ..coded(Code::AiscLrfd, section, -1e5, tension)
        };
        panel.design.angle_screening = false;
        caution(&panel, "twist waived").is_some()
    };
    assert!(flagged("L6x4x5/16", 0.0, Crossing::Cut(Which::A)));
    assert!(!flagged("L6x4x5/16", 2e5, Crossing::Bolted));
    assert!(!flagged("L3x3x1/2", 0.0, Crossing::Cut(Which::A)));
}

//! The exact solution with twist, and how the checks use it.

use super::*;
use crate::calc::testing::assert_printed_steps_hold;

use crate::sections::Orientation;
use crate::units::KIP;

fn factor_with_twist(panel: &Panel, which: Which) -> Option<f64> {
    let case = &analyse(panel).unwrap().cases[0];
    Some(Solver::new(panel).elastic(case, which)?.load_with_twist? / -case.diagonals[which].force)
}

fn elastic_factor(panel: &Panel) -> f64 {
    // The model's steel never softens.
    let mut panel = panel.clone();
    let Load::Forces(given) = panel.cases[0].load else {
        panic!("forces are needed")
    };
    panel.cases[0].load = Load::Forces(given.map(|force| force / 1000.0));
    let flexural = analyse(&panel).unwrap().cases[0].load_factor();
    let factors = [
        factor_with_twist(&panel, Which::A),
        factor_with_twist(&panel, Which::B),
        flexural,
    ];
    factors.into_iter().flatten().fold(f64::INFINITY, f64::min) / 1000.0
}

/// The last two columns come from a separate model of 48 Vlasov beam elements, with seven unknowns
/// at a node, at the worst of the 16 ways to place the two sections.
#[test]
fn matches_a_thin_walled_finite_element_model() {
    let text = include_str!("../../../tests/data/twist.csv");
    let panels = scheduled(text, UnitSystem::Si);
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
fn the_second_mode_loses_nothing_and_is_called_flexural() {
    let mut panel = coded(Code::En1993, "L90x9", -1e4, 1e4);
    let flexural = analyse(&panel).unwrap().cases[0].load_factor().unwrap();
    assert_close(factor_with_twist(&panel, Which::A).unwrap(), flexural, 1e-8);
    // A taper lets the crossing move a little, which takes a trace off the load.
    panel.geometry.top_width = Some(3400.0);
    assert_eq!(
        first(&panel).check(CheckId::Buckling).unwrap().limit_state,
        BucklingMode::Flexural(None).label()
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
    assert_printed_steps_hold(&all_lines(&panel, case, Which::A, UnitSystem::Us));
}

/// b/t is 19.2, against the 20.15 up to which AISC E4 exempts an angle in A36.
#[test]
fn an_exempt_angle_takes_the_load_with_twist_only_where_its_crossing_moves() {
    let panel = |tension, crossing| {
        let mut panel = Panel {
            crossing,
            ..coded(Code::AiscLrfd, "L6x4x5/16", -1e4, tension)
        };
        panel.design.angle_screening = false;
        panel
    };
    assert_eq!(
        factor_with_twist(&panel(2e4, Crossing::Bolted), Which::A),
        None
    );
    assert_eq!(
        factor_with_twist(&panel(0.0, Crossing::Unjoined), Which::A),
        None
    );
    let swaying = panel(0.0, Crossing::Cut(Which::A));
    let flexural = analyse(&swaying).unwrap().cases[0].load_factor().unwrap();
    assert!(factor_with_twist(&swaying, Which::A).unwrap() < 0.97 * flexural);
    assert_eq!(
        first(&swaying).check(CheckId::Buckling).unwrap().clause,
        "E4"
    );
}

//! Rules that no published example reaches, against sums set out here in full.

use nalgebra::{Matrix3, Vector3};

use super::*;
use crate::model::{ConnectorKind, Connectors, Plane};
use crate::sections::{Finish, Grade, Orientation, Shape};
use crate::testing::assert_close;
use crate::units::{INCH, KIP};

const PI_SQUARED: f64 = std::f64::consts::PI * std::f64::consts::PI;

fn sheet(brace: &Brace<'_>, units: UnitSystem) -> Vec<Line> {
    recorded(units, |working| {
        brace.compression(typed_k(1.0, 1.0), working)
    })
    .1
}

fn tension(code: Code, diagonal: &Diagonal, connection: Connection) -> f64 {
    let diagonal = Diagonal {
        connection,
        ..diagonal.clone()
    };
    tension_capacity(&brace(code, &diagonal, 3000.0)).unwrap()
}

/// Whether a rule's own sentence, which names this clause, says why.
fn is_outside(reason: Option<Unchecked>, clause: &str) -> bool {
    matches!(reason, Some(Unchecked::OutOfScope(sentence)) if sentence.contains(clause))
}

fn turned(diagonal: Diagonal) -> Diagonal {
    Diagonal {
        orientation: Some(Orientation::XInPlane),
        ..diagonal
    }
}

/// Timoshenko's three coupled equations as an eigenvalue problem in the section's own x and y,
/// so that neither the principal axes nor the closed forms are shared with the program.
#[test]
fn coupled_buckling_matches_an_eigenvalue_solution() {
    for name in [
        "L150x90x10",
        "L100x100x8",
        "L6x4x5/16",
        "UPN160",
        "WT7x15",
        "2L4x3x1/4LLBB",
    ] {
        for length in [600.0, 2500.0] {
            let diagonal = named(name);
            let p = diagonal.section.properties;
            let (flexure, (x, y)) = (PI_SQUARED * 210_000.0 / (length * length), p.shear_centre);
            // With its legs along +x and +y, an angle's product and shear centre are negative.
            let (product, x, y) = (-p.ixy * flexure, -x, -y);
            let twist = 81_000.0 * p.j + flexure * p.cw;
            let stiffness = Matrix3::new(
                flexure * p.iy,
                product,
                0.0,
                product,
                flexure * p.ix,
                0.0,
                0.0,
                0.0,
                twist,
            );
            let polar = x * x + y * y + (p.ix + p.iy) / p.area;
            let geometric = Matrix3::new(1.0, 0.0, y, 0.0, 1.0, -x, y, -x, polar);
            let inverse = geometric.cholesky().unwrap().l().try_inverse().unwrap();
            let loads: Vector3<f64> =
                (inverse * stiffness * inverse.transpose()).symmetric_eigenvalues();
            let lines = sheet(&brace(Code::En1993, &diagonal, length), UnitSystem::Si);
            let ours = ["N_{cr,TF}", "N_{cr,y}", "N_{cr,z}", "N_{cr,v}"]
                .iter()
                .filter_map(|symbol| printed(&lines, symbol));
            // The sheet prints four figures.
            assert_close(
                1000.0 * ours.fold(f64::INFINITY, f64::min),
                loads.min(),
                5e-4,
            );
        }
    }
}

#[test]
fn orientation_decides_which_axis_takes_which_k() {
    let check = |diagonal: &Diagonal, out, in_plane| {
        brace(Code::AiscLrfd, diagonal, 6000.0)
            .compression(typed_k(out, in_plane), &Working::silent())
    };
    for name in ["HSS8x4x1/4", "2L5x3x1/4x3/4LLBB", "C8x11.5"] {
        let (upright, flat) = (
            check(&named(name), 0.9, 0.5),
            check(&turned(named(name)), 0.5, 0.9),
        );
        assert_eq!(
            upright.1.clone().unwrap().strength.design,
            flat.1.unwrap().strength.design
        );
        assert_eq!(
            (upright.0.plane, flat.0.plane),
            (Some(Plane::Out), Some(Plane::In))
        );
        assert!(
            check(&turned(named(name)), 0.9, 0.5)
                .1
                .unwrap()
                .strength
                .design
                > upright.1.unwrap().strength.design
        );
    }
}

#[test]
fn snug_connectors_weaken_only_the_axis_that_shears_them() {
    let mut diagonal = named("2L4x3-1/2x3/8x3/4LLBB");
    diagonal.connectors = Connectors {
        spacing: Some(32.0 * INCH),
        kind: ConnectorKind::Snug,
    };
    let lines = sheet(
        &brace(Code::AiscLrfd, &diagonal, 96.0 * INCH),
        UnitSystem::Us,
    );
    // Design Example E.5's section; its radii are tabulated to three figures.
    assert_close(
        printed(&lines, "(L_c/r)_m").unwrap(),
        (96.0_f64 / 1.69).hypot(32.0 / 0.719),
        5e-3,
    );
    assert_close(
        printed(&lines, "F_{ex}").unwrap().sqrt(),
        48.5_f64.sqrt(),
        5e-3,
    );
    assert_close(
        printed(&lines, "a_{max}").unwrap(),
        0.75 * 0.719 * 76.8,
        1e-2,
    );
    let en = pinned(&brace(Code::En1993, &diagonal, 96.0 * INCH));
    assert!(is_outside(en.err(), "6.4.4"));
}

#[test]
fn e5_adds_to_the_slenderness_when_the_short_leg_is_connected() {
    let diagonal = turned(named("L5x3x1/2"));
    let slenderness = |inches: f64| {
        printed(
            &sheet(
                &brace(Code::AiscLrfd, &diagonal, inches * INCH),
                UnitSystem::Us,
            ),
            "(L_c/r)_a",
        )
        .unwrap()
    };
    assert_close(
        slenderness(60.0),
        72.0 + 0.75 * 60.0 / 1.58 + 4.0 * (25.0 / 9.0 - 1.0),
        3e-3,
    );
    assert_close(slenderness(120.0), 0.95 * 120.0 / 0.642, 3e-3);
}

#[test]
fn the_screening_rules_know_their_range() {
    let is_screened = |code, diagonal: &Diagonal, length| {
        brace(code, diagonal, length).is_screened(typed_k(1.0, 1.0))
    };
    let one_bolt = Diagonal {
        connection: bolted(22.0, 1.0, 1.0, 70.0, 35.0),
        ..named("L4x4x1/4")
    };
    assert!(is_screened(Code::AiscLrfd, &named("L4x4x1/4"), 3000.0));
    assert!(!is_screened(Code::AiscLrfd, &named("L4x4x1/4"), 4500.0));
    assert!(!is_screened(Code::AiscLrfd, &named("L8x4x1/2"), 2000.0));
    assert!(!is_screened(Code::AiscLrfd, &one_bolt, 2000.0));
    assert!(!is_screened(Code::En1993, &one_bolt, 2000.0));
}

#[test]
fn bb_1_2_takes_the_greater_effective_slenderness() {
    let diagonal = named("L90x9");
    let p = diagonal.section.properties;
    let strength = pinned(&brace(Code::En1993, &diagonal, 1200.0)).unwrap();
    let relative = |inertia: f64| 1200.0 / (inertia / p.area).sqrt() / 93.913;
    let slenderness = (0.35 + 0.7 * relative(p.principal().0)).max(0.5 + 0.7 * relative(p.iy));
    let phi = 0.5 * (1.0 + 0.34 * (slenderness - 0.2) + slenderness * slenderness);
    assert_close(
        strength.strength.design,
        p.area * 235.0 / (phi + (phi * phi - slenderness * slenderness).sqrt()),
        1e-4,
    );
    assert_eq!(strength.mode, BucklingMode::AngleScreening);
}

#[test]
fn class_4_sections_lose_area() {
    let lost = |mut diagonal: Diagonal| {
        diagonal.steel.grade = Some(Grade::S355);
        let lines = sheet(&brace(Code::En1993, &diagonal, 3000.0), UnitSystem::Si);
        diagonal.section.properties.area - printed(&lines, "A_{eff}").unwrap()
    };
    let tube = Shape::RectangularTube {
        height: 200.0,
        width: 200.0,
        thickness: 4.0,
        finish: Finish::Hot,
    };
    // c/t = 47, ε = 0.8136, λp = 1.0170, ρ = 0.7706.
    assert_close(lost(shaped(tube)), 4.0 * 0.2294 * 188.0 * 4.0, 2e-3);
    // h/t = 20, λp = 1.3200, ρ = 0.6497.
    let angle = Shape::Angle {
        long_leg: 100.0,
        short_leg: 100.0,
        thickness: 5.0,
    };
    assert_close(lost(shaped(angle)), 2.0 * 0.3503 * 100.0 * 5.0, 2e-3);
}

#[test]
fn thin_round_tubes_lose_area_and_are_then_refused() {
    let tube = |ratio: f64| {
        shaped(Shape::RoundTube {
            diameter: 400.0,
            thickness: 400.0 / ratio,
            finish: Finish::Cold,
        })
    };
    let lines = sheet(&brace(Code::AiscLrfd, &tube(100.0), 3000.0), UnitSystem::Us);
    let share = printed(&lines, "A_e").unwrap() / printed(&lines, "A_g").unwrap();
    assert_close(share, 0.038 * 580.0 / 100.0 + 2.0 / 3.0, 1e-3);
    assert!(is_outside(
        pinned(&brace(Code::AiscLrfd, &tube(262.0), 3000.0)).err(),
        "E7.2"
    ));
    assert!(pinned(&brace(Code::En1993, &tube(89.0), 3000.0)).is_ok());
    assert!(is_outside(
        pinned(&brace(Code::En1993, &tube(91.0), 3000.0)).err(),
        "Table 5.2"
    ));
}

#[test]
fn buckling_curves_follow_table_6_2() {
    for (name, grade, expected) in [
        ("SHS100x100x5 hot", Grade::S355, vec![0.21]),
        ("SHS100x100x5 hot", Grade::S460, vec![0.13]),
        ("SHS100x100x5 cold", Grade::S460, vec![0.49]),
        ("L90x9", Grade::S235, vec![0.34]),
        ("UPN160", Grade::S235, vec![0.49]),
        ("IPE200", Grade::S235, vec![0.21, 0.34]),
        ("HEB200", Grade::S235, vec![0.34, 0.49]),
    ] {
        let mut diagonal = named(name);
        diagonal.steel.grade = Some(grade);
        let lines = sheet(&brace(Code::En1993, &diagonal, 3000.0), UnitSystem::Si);
        let factors: Vec<f64> = [r"\alpha", r"\alpha_y", r"\alpha_z"]
            .iter()
            .filter_map(|symbol| printed(&lines, symbol))
            .collect();
        assert_eq!(factors, expected, "{name}");
    }
}

#[test]
fn en_angles_in_tension_follow_3_10_3_and_4_13() {
    let angle = Shape::Angle {
        long_leg: 120.0,
        short_leg: 80.0,
        thickness: 10.0,
    };
    let (by_long, by_short) = (shaped(angle), turned(shaped(angle)));
    let ultimate = 360.0 / 1.25;
    for (diagonal, connection, expected) in [
        (
            &by_long,
            bolted(20.0, 1.0, 1.0, 50.0, 35.0),
            2.0 * 25.0 * 10.0 * ultimate,
        ),
        (
            &by_long,
            bolted(20.0, 1.0, 2.0, 45.0, 35.0),
            0.4 * 1700.0 * ultimate,
        ),
        (
            &by_long,
            bolted(20.0, 1.0, 2.0, 75.0, 35.0),
            0.55 * 1700.0 * ultimate,
        ),
        (
            &by_long,
            bolted(20.0, 1.0, 3.0, 50.0, 35.0),
            0.5 * 1700.0 * ultimate,
        ),
        (
            &by_long,
            bolted(20.0, 1.0, 3.0, 150.0, 35.0),
            0.7 * 1700.0 * ultimate,
        ),
        (
            &by_short,
            bolted(20.0, 1.0, 3.0, 150.0, 35.0),
            0.7 * 1300.0 * ultimate,
        ),
        (
            &by_long,
            Connection::Welded {
                length: 200.0,
                across_end: false,
            },
            1900.0 * 235.0,
        ),
        (
            &by_short,
            Connection::Welded {
                length: 200.0,
                across_end: false,
            },
            1500.0 * 235.0,
        ),
    ] {
        assert_close(tension(Code::En1993, diagonal, connection), expected, 1e-12);
    }
    let flat = shaped(Shape::Flat {
        width: 100.0,
        thickness: 10.0,
    });
    let strength = tension(Code::En1993, &flat, bolted(22.0, 1.0, 2.0, 70.0, 50.0));
    assert_close(strength, 0.9 * 780.0 * ultimate, 1e-12);
}

#[test]
fn aisc_shear_lag_takes_the_best_rule_that_applies() {
    let hole = 0.8125 * INCH;
    let rupture =
        |net_square_inches: f64, shear_lag: f64| 0.75 * 58.0 * net_square_inches * shear_lag * KIP;
    for (name, bolts, pitch, expected) in [
        ("L4x4x1/2", 1.0, 3.0, rupture(3.3125, 0.5)),
        ("L4x4x1/2", 2.0, 3.0, rupture(3.3125, 1.0 - 1.18 / 3.0)),
        ("L4x4x1/2", 3.0, 1.25, rupture(3.3125, 0.6)),
        ("L4x4x1/2", 4.0, 1.5, rupture(3.3125, 0.8)),
        // One hole is typed, but the bolt passes through both angles.
        ("2L4x4x1/2", 4.0, 1.5, rupture(6.625, 0.8)),
    ] {
        let strength = tension(
            Code::AiscLrfd,
            &named(name),
            bolted(hole, 1.0, bolts, pitch * INCH, 1.5 * INCH),
        );
        assert_close(strength, expected, 1e-9);
    }
    // Design Example D.1: a W8x21 bolted by its flanges has the eccentricity of a WT4x10.5, 0.831 in.
    let wide_flange = Diagonal {
        connection: bolted(hole, 4.0, 4.0, 3.0 * INCH, 1.25 * INCH),
        ..turned(named("W8x21"))
    };
    let lines = recorded(UnitSystem::Us, |working| {
        brace(Code::AiscLrfd, &wide_flange, 3000.0).rupture(working)
    })
    .1;
    assert_close(printed(&lines, "U").unwrap(), 1.0 - 0.831 / 9.0, 2e-3);
    assert_close(
        printed(&lines, "A_n").unwrap(),
        6.16 - 4.0 * 0.875 * 0.400,
        1e-3,
    );
}

#[test]
fn a_connection_that_does_not_suit_or_fit_leaves_rupture_unchecked() {
    let slotted = |slot_width| Connection::Slotted {
        length: 200.0,
        slot_width,
    };
    for code in Code::ALL {
        for (name, connection, expected) in [
            ("L4x4x1/4", Connection::NotGiven, Unchecked::NoConnection),
            ("L4x4x1/4", slotted(12.0), Unchecked::ConnectionUnsuited),
            (
                "HSS4x4x1/4",
                bolted(22.0, 2.0, 3.0, 70.0, 35.0),
                Unchecked::ConnectionUnsuited,
            ),
            ("HSS4x4x1/4", slotted(95.0), Unchecked::ConnectionMisfit),
            (
                "L2x2x1/4",
                bolted(22.0, 1.0, 1.0, 70.0, 40.0),
                Unchecked::ConnectionMisfit,
            ),
            (
                "C6x8.2",
                bolted(22.0, 9.0, 3.0, 70.0, 35.0),
                Unchecked::ConnectionMisfit,
            ),
        ] {
            assert_eq!(
                brace(
                    *code,
                    &Diagonal {
                        connection,
                        ..named(name)
                    },
                    3000.0
                )
                .rupture(&Working::silent())
                .err(),
                Some(expected),
                "{name}"
            );
        }
    }
}

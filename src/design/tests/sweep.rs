//! Every section, code, orientation and kind of connection.

use super::*;
use crate::calc::Source;
use crate::calc::testing::assert_printed_steps_hold;
use crate::model::ConnectorKind;
use crate::sections::{Family, Finish, Grade, Orientation, Shape};

const ORIENTATIONS: [Orientation; 2] = [Orientation::XInPlane, Orientation::XOutOfPlane];

fn by_dimension() -> Vec<Diagonal> {
    let finish = Finish::Hot;
    let mut diagonals = Vec::from(
        [
            Shape::Rod { diameter: 30.0 },
            Shape::Flat {
                width: 120.0,
                thickness: 10.0,
            },
            Shape::Angle {
                long_leg: 150.0,
                short_leg: 100.0,
                thickness: 5.0,
            },
            Shape::Angle {
                long_leg: 100.0,
                short_leg: 100.0,
                thickness: 4.0,
            },
            Shape::RectangularTube {
                height: 300.0,
                width: 200.0,
                thickness: 3.0,
                finish,
            },
            Shape::RoundTube {
                diameter: 300.0,
                thickness: 2.0,
                finish,
            },
            Shape::RoundTube {
                diameter: 600.0,
                thickness: 1.0,
                finish,
            },
        ]
        .map(shaped),
    );
    diagonals.push(Diagonal::new(Section::typed(2000.0, 2e6, 3e6, 0.0, 0.0)));
    diagonals.push(Diagonal::new(Section::typed(2000.0, 2e6, 3e6, -1e6, 5e4)));
    diagonals
}

#[test]
fn strengths_are_positive_and_never_rise_with_length_or_else_a_clause_refuses() {
    let catalogue = Family::ALL
        .iter()
        .flat_map(|family| family.sections())
        .cloned()
        .map(Diagonal::new);
    let (mut checked, mut refused) = (0, 0);
    for mut diagonal in catalogue.chain(by_dimension()) {
        for (code, grade) in [
            (Code::AiscLrfd, Grade::A36),
            (Code::AiscAsd, Grade::A992),
            (Code::En1993, Grade::S235),
            (Code::En1993, Grade::S460),
        ] {
            diagonal.steel.grade = Some(grade);
            let name = &diagonal.section.name;
            let mut shorter = f64::INFINITY;
            for length in [100.0, 700.0, 1500.0, 3000.0, 6000.0, 15_000.0, 60_000.0] {
                let brace = brace(code, &diagonal, length);
                match pinned(&brace) {
                    Ok(strength) => {
                        let squash = brace.material.fy.unwrap() * diagonal.section.properties.area;
                        let euler = (std::f64::consts::PI / length).powi(2)
                            * brace.material.e
                            * diagonal.section.properties.principal().0;
                        assert!(
                            strength.strength.design > 0.0 && strength.strength.design <= shorter,
                            "{name}, {code:?}, {length}"
                        );
                        assert!(
                            strength.nominal <= squash.min(euler) * (1.0 + 1e-12),
                            "{name}, {code:?}, {length}"
                        );
                        assert!(tension_capacity(&brace).unwrap() <= squash);
                        (shorter, checked) = (strength.strength.design, checked + 1);
                    }
                    Err(gap) => {
                        let clauses = ["E7.2", "Table 5.2", "Table 3.1"];
                        assert!(
                            clauses
                                .iter()
                                .any(|clause| gap.describe(UnitSystem::Si).contains(clause)),
                            "{name}: {gap:?}"
                        );
                        refused += 1;
                    }
                }
            }
        }
    }
    assert!(
        refused > 0 && checked > 50 * refused,
        "{checked} checked, {refused} refused"
    );
}

#[test]
fn a_diagonal_that_barely_pushes_keeps_a_sound_strength_at_any_k() {
    for name in [
        "L6x4x5/16",
        "L6x6x5/16",
        "WT5x11",
        "C6x8.2",
        "2L4x3x1/4LLBB",
        "W8x31",
    ] {
        for code in [Code::AiscLrfd, Code::En1993] {
            let diagonal = named(name);
            let brace = brace(code, &diagonal, 5000.0);
            let euler = std::f64::consts::PI.powi(2)
                * brace.material.e
                * diagonal.section.properties.principal().0
                / 25e6;
            for k in (2..=22).map(|power| 10.0_f64.powi(power)) {
                let strength = brace
                    .compression(typed_k(k, k), &Working::silent())
                    .1
                    .unwrap();
                let share = strength.nominal * k * k / euler;
                assert!(
                    (0.85..=1.000_001).contains(&share),
                    "{name}, {code:?}, K = {k}: {share}"
                );
            }
        }
    }
}

/// Fails on a formula that uses a symbol which no earlier line gave.
#[track_caller]
fn assert_symbols_are_introduced(lines: &[Line]) {
    let mut known = vec![
        r"\frac", r"\sqrt", r"\left", r"\right", r"\times", r"\min", r"\max", r"\pi", r"\le",
        r"\arcsin", r"\sin",
    ];
    for line in lines {
        let mut formula = match line {
            Line::Heading(_) | Line::Note(_) => continue,
            Line::Comparison { formula, .. } => formula.clone(),
            Line::Step(step) => {
                assert!(
                    !known.contains(&step.symbol) || step.symbol == "t",
                    "{} is given twice",
                    step.symbol
                );
                known.push(step.symbol);
                match &step.source {
                    Source::Stated => continue,
                    Source::Formula {
                        formula: pieces, ..
                    }
                    | Source::Root {
                        equation: pieces, ..
                    } => pieces.concat(),
                }
            }
        };
        known.sort_by_key(|symbol| std::cmp::Reverse(symbol.len()));
        for symbol in &known {
            formula = formula.replace(symbol, " ");
        }
        assert!(
            !formula.contains(|c: char| c.is_alphabetic() || c == '_'),
            "{formula} is left of {line:?}"
        );
    }
}

fn assert_sheet_holds<T: PartialEq + std::fmt::Debug>(run: impl Fn(&Working) -> T) {
    for units in [UnitSystem::Us, UnitSystem::Si] {
        let (strength, lines) = recorded(units, &run);
        assert_eq!(strength, run(&Working::silent()));
        assert_printed_steps_hold(&lines);
        assert_symbols_are_introduced(&lines);
    }
}

fn one_of_each_shape() -> impl Iterator<Item = Diagonal> {
    [
        "L4x4x1/2",
        "L6x4x5/16",
        "L100x100x8",
        "2L5x3x1/4x3/4LLBB",
        "2L6x4x5/16SLBB",
        "HSS12x8x3/16",
        "HSS6x6x3/8",
        "Pipe4STD",
        "CHS114.3x5 hot",
        "W16x31",
        "HEA200",
        "IPE600",
        "WT7x15",
        "C10x15.3",
        "UPN160",
    ]
    .into_iter()
    .map(named)
    .chain(by_dimension())
}

#[test]
fn every_printed_step_in_compression_can_be_redone_by_hand() {
    for mut diagonal in one_of_each_shape() {
        for (code, length, orientation, kind) in [
            (
                Code::AiscLrfd,
                1500.0,
                ORIENTATIONS[0],
                ConnectorKind::Welded,
            ),
            (Code::AiscLrfd, 3000.0, ORIENTATIONS[1], ConnectorKind::Snug),
            (
                Code::AiscAsd,
                9000.0,
                ORIENTATIONS[1],
                ConnectorKind::Welded,
            ),
            (Code::En1993, 1500.0, ORIENTATIONS[0], ConnectorKind::Snug),
            (Code::En1993, 9000.0, ORIENTATIONS[1], ConnectorKind::Snug),
        ] {
            (diagonal.orientation, diagonal.connectors.kind) = (Some(orientation), kind);
            let factors = PartialFactors {
                m0: if length < 2000.0 { 1.1 } else { 1.0 },
                ..PartialFactors::default()
            };
            let brace = Brace {
                part_length: 0.55 * length,
                factors,
                ..brace(code, &diagonal, length)
            };
            assert_sheet_holds(|working| brace.compression(typed_k(0.62, 0.55), working).1);
        }
    }
}

#[test]
fn every_printed_step_in_tension_can_be_redone_by_hand() {
    let mut ruptures = 0;
    for mut diagonal in one_of_each_shape() {
        for (place, connection) in [
            bolted(22.0, 1.0, 1.0, 70.0, 35.0),
            bolted(20.6375, 2.0, 2.0, 76.2, 31.75),
            bolted(18.0, 1.0, 4.0, 60.0, 30.0),
            Connection::Welded {
                length: 200.0,
                across_end: false,
            },
            Connection::Welded {
                length: 150.0,
                across_end: true,
            },
            Connection::Slotted {
                length: 300.0,
                slot_width: 14.0,
            },
            Connection::Typed {
                net_area: 500.0,
                shear_lag: 0.8,
            },
        ]
        .into_iter()
        .enumerate()
        {
            for (turn, code) in [Code::ALL[place % 2], Code::En1993].into_iter().enumerate() {
                diagonal.plate_thickness = Some(12.0);
                (diagonal.connection, diagonal.orientation) =
                    (connection, Some(ORIENTATIONS[(place + turn) % 2]));
                let brace = brace(code, &diagonal, 4000.0);
                assert_sheet_holds(|working| brace.yielding(working));
                assert_sheet_holds(|working| brace.rupture(working));
                ruptures += usize::from(brace.rupture(&Working::silent()).is_ok());
            }
        }
    }
    assert!(ruptures > 150, "{ruptures}");
}

/// Every limit state of every shape, under each code, in each sense of force and moment.
#[test]
fn every_printed_step_in_bending_and_at_the_ends_can_be_redone_by_hand() {
    let mut rated = 0;
    for (place, mut diagonal) in one_of_each_shape().enumerate() {
        (diagonal.plate_thickness, diagonal.orientation) =
            (Some(12.0), Some(ORIENTATIONS[place % 2]));
        for (turn, (code, length, sign)) in [
            (Code::AiscLrfd, 2000.0, -1.0),
            (Code::AiscAsd, 12_000.0, 1.0),
            (Code::En1993, 2000.0, -1.0),
            (Code::En1993, 9000.0, 1.0),
        ]
        .into_iter()
        .enumerate()
        {
            diagonal.connection = match diagonal.section.shape {
                Shape::RectangularTube { .. } | Shape::RoundTube { .. } => Connection::Slotted {
                    length: 200.0,
                    slot_width: 14.0,
                },
                _ if (place + turn) % 3 == 0 => Connection::Welded {
                    length: 200.0,
                    across_end: true,
                },
                _ => bolted(18.0, 2.0, 3.0, 60.0, 25.0),
            };
            let brace = Brace {
                crossing_hole: Some(18.0),
                ..brace(code, &diagonal, length)
            };
            let size = 10.0 * diagonal.section.properties.area.powf(1.5);
            let one_sense = Moment {
                least: 0.1 * size,
                ..Moment::uniform(size)
            };
            let effects = Effects {
                seismic: None,
                crossing: None,
                unloaded_moments: None,
                force: sign * 30.0 * diagonal.section.properties.area,
                strut: (sign < 0.0).then(|| StrutEffects {
                    k: typed_k(0.6, 0.5),
                    elastic_load: (1e12, None),
                    drives: true,
                }),
                moments: Some([
                    if sign < 0.0 {
                        one_sense
                    } else {
                        Moment::uniform(size)
                    },
                    Moment::uniform(0.2 * size),
                ]),
                ..Effects::default()
            };
            let findings = assess(
                &brace,
                &effects,
                Some([UnitSystem::Us, UnitSystem::Si][turn / 2]),
            );
            assert_eq!(findings.checks, assess(&brace, &effects, None).checks);
            findings
                .workings
                .iter()
                .for_each(|(_, lines)| assert_printed_steps_hold(lines));
            rated += findings
                .checks
                .iter()
                .filter(|check| check.id == CheckId::Interaction && check.rating.is_some())
                .count();
        }
    }
    assert!(rated > 75, "{rated}");
}

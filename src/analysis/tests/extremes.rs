//! Valid input far outside real use.

use proptest::prelude::*;

use super::*;
use crate::sections::Finish;
use crate::testing::{hold_a_cut_crossing, seeded};

/// Evenly spread over the orders of magnitude.
fn between(least: f64, most: f64) -> impl Strategy<Value = f64> {
    (least.ln()..most.ln()).prop_map(f64::exp)
}

fn diagonal() -> impl Strategy<Value = Diagonal> {
    let sizes = (between(5.0, 1e5), between(0.3, 1.0), between(0.01, 0.24));
    let joint = (between(0.02, 1e3), between(1.1, 90.0));
    (0..6, sizes, 0..5, joint).prop_map(
        |(shape, (height, aspect, wall), connection, (size, times))| {
            let (width, finish) = (height * aspect, Finish::Cold);
            let thickness = width * wall;
            let mut diagonal = Diagonal::new(match shape {
                0 => Section::from_dimensions(Shape::Rod { diameter: height }),
                1 => Section::from_dimensions(Shape::Flat { width, thickness }),
                2 => Section::from_dimensions(Shape::Angle {
                    long_leg: height,
                    short_leg: width,
                    thickness,
                }),
                3 => Section::from_dimensions(Shape::RectangularTube {
                    height,
                    width,
                    thickness,
                    finish,
                }),
                4 => Section::from_dimensions(Shape::RoundTube {
                    diameter: width,
                    thickness,
                    finish,
                }),
                _ => named("2L4x3x1/4LLBB").section,
            });
            let length = size * times;
            diagonal.connection = match connection {
                0 => Connection::NotGiven,
                1 => Connection::Bolted {
                    hole: size,
                    holes_across: 1.0,
                    bolts_in_line: times.floor(),
                    pitch: length,
                    edge_distance: size,
                },
                2 | 3 => Connection::Welded {
                    length,
                    across_end: connection == 2,
                },
                _ => Connection::Slotted {
                    length,
                    slot_width: size,
                },
            };
            diagonal.plate_thickness = Some(size);
            (diagonal.steel.fy, diagonal.steel.fu) = (Some(300.0), Some(400.0));
            diagonal
        },
    )
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_valid_panel_gets_finite_results_and_a_printable_working(
        (a, b) in (diagonal(), diagonal()),
        (width, aspect) in (between(30.0, 3e4), between(0.05, 20.0)),
        (push, pull) in (between(1e-29, 1e15), between(1e-29, 1e15)),
        (code, crossing, both_push) in (0..3_usize, 0..Crossing::ALL.len(), any::<bool>()),
    ) {
        let mut panel = Panel::new("", Geometry::rectangle(width, width * aspect), a);
        (panel.b, panel.crossing, panel.design.code) = (Some(b), Crossing::ALL[crossing], Some(Code::ALL[code]));
        hold_a_cut_crossing(&mut panel);
        panel.cases.push(LoadCase::new("", forces(-push, if both_push { -pull } else { pull })));
        let result = analyse(&panel).unwrap();
        for which in Which::BOTH {
            let checked = &result.cases[0].diagonals[which];
            prop_assert!(checked.utilisation().is_none_or(f64::is_finite), "{checked:?}");
            prop_assert!(checked.unchecked().all(|reason| reason != Unchecked::NoNumber));
            let sheet = format!("{:?}", all_lines(&panel, &result.cases[0], which, UnitSystem::Si));
            prop_assert!(!sheet.contains(['?', '∞']), "{sheet}");
        }
        for warning in &result.warnings {
            prop_assert!(!warning.describe(UnitSystem::Us).contains(['?', '∞']), "{warning:?}");
        }
    }
}

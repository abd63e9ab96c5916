use proptest::prelude::*;

use super::*;
use crate::analysis::analyse;
use crate::buckling::System;
use crate::helpers::Helpers;
use crate::model::{Crossing, Geometry, Restraint, Storey};
use crate::testing::{assert_close, hold_a_cut_crossing, plain_panel, seeded};
use crate::units::UnitSystem;

fn marker(chart: &Chart, kind: MarkerKind) -> [f64; 2] {
    chart
        .markers
        .iter()
        .find(|marker| marker.kind == kind)
        .unwrap()
        .at
}

#[test]
fn the_spectrum_marks_the_case_and_ghanems_change_of_mode() {
    let panel = plain_panel("HSS4x4x1/4", -100e3, 20e3);
    let result = analyse(&panel).unwrap();
    let chart = spectrum(&panel, &result, &result.cases[0], true, &Helpers::default());
    // Ghanem's Eq. 6 with 15 gives K = 0.6438 at γ = 0.2, and the second mode from 0.5932.
    assert_close(marker(&chart, MarkerKind::Current)[0], 0.2, 1e-12);
    assert_close(marker(&chart, MarkerKind::Current)[1], 0.6438, 1e-4);
    assert_close(marker(&chart, MarkerKind::ModeChange)[0], 0.5932, 1e-4);
    assert!(chart.gamma_range[0] <= -1.0 && chart.gamma_range[1] > 0.6);
    assert!(chart.series.iter().any(|series| series.name == "Stoman"));
}

#[test]
fn a_held_tension_is_marked_on_the_curve() {
    let mut panel = plain_panel("HSS4x4x1/4", -100e3, 150e3);
    panel.cases[0].hold_tension = true;
    let result = analyse(&panel).unwrap();
    let [gamma, k] = marker(
        &spectrum(
            &panel,
            &result,
            &result.cases[0],
            false,
            &Helpers::default(),
        ),
        MarkerKind::Current,
    );
    let proportional = analyse(&plain_panel("HSS4x4x1/4", -1e3, gamma * 1e3)).unwrap();
    assert_close(proportional.summary().k.unwrap(), k, 1e-8);
}

#[test]
fn a_mode_in_the_plane_is_not_captioned_out_of_plane() {
    // A double angle is weaker in the plane, which shows once the tie holds the crossing.
    for (tension, expected) in [(1e5, "in the panel's plane"), (-1e5, "out of plane")] {
        let panel = plain_panel("2L4x4x1/4", -1e5, tension);
        let loading = analyse(&panel).unwrap().cases[0].loading;
        let mode = System::of(&panel).mode(loading).unwrap();
        let canvas = Canvas {
            width: 320.0,
            height: 200.0,
            text_size: 8.0,
        };
        let drawing = mode_shape(&panel, &mode, loading.forces, canvas);
        assert!(
            drawing
                .labels()
                .any(|label| label.text.starts_with(expected))
        );
    }
}

#[test]
fn a_connection_is_dimensioned_and_drawn_to_one_scale() {
    let cells = "width=12; height=9; code=AISC LRFD; a force=-20; b force=20; section=L4x4x3/8; connection=bolted; bolt=3/4 A325; holes across=1; bolts in line=3; pitch=3; edge distance=1.5; end distance=1.25; plate thickness=0.375; gusset length=6";
    let end = crate::design::EndOutline::of(
        &crate::testing::described(cells, UnitSystem::Us),
        crate::model::Which::A,
    )
    .unwrap();
    let drawing = connection(
        &end,
        UnitSystem::Us,
        Canvas {
            width: 500.0,
            height: 190.0,
            text_size: 8.0,
        },
    );
    for wanted in [
        "2 at 3\"",
        "1 1/4\"",
        "1 1/2\"",
        "4\"",
        "free 6\"",
        "3/8\" plate",
        "Whitmore 6.928 in",
    ] {
        assert!(
            drawing.labels().any(|label| label.text == wanted),
            "{wanted}"
        );
    }
    let holes: Vec<&Vec<Point>> = drawing
        .items
        .iter()
        .filter_map(|item| match item {
            Item::Line {
                points,
                closed: true,
                ..
            } => Some(points),
            _ => None,
        })
        .collect();
    let (diameter, pitch) = (
        holes[0][0][0] - holes[0][12][0],
        holes[1][0][0] - holes[0][0][0],
    );
    crate::testing::assert_close(f64::from(diameter / pitch), 0.8125 / 3.0, 1e-4);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn lettering_stays_on_the_canvas_and_apart(
        width in 500.0..15e3_f64, height in 500.0..15e3_f64, taper in 0.3..1.2_f64,
        crossing in 0..Crossing::ALL.len(), gamma in -1.0..4.0_f64, fixed: bool,
    ) {
        let mut panel = plain_panel("2L5x3-1/2x5/16x3/4LLBB", -1e5, gamma * 1e5);
        panel.geometry = Geometry { top_width: Some(taper * width), right_height: Some(height * 1.1), ..Geometry::rectangle(width, height) };
        panel.crossing = Crossing::ALL[crossing];
        hold_a_cut_crossing(&mut panel);
        panel.a.ends.top_in = if fixed { Restraint::Fixed } else { Restraint::Spring(1e8) };
        let result = analyse(&panel).unwrap();
        let (case, canvas) = (&result.cases[0], Canvas { width: 320.0, height: 200.0, text_size: 8.0 });
        let loads = Loads { forces: case.loading.forces, storey: Some(Storey { gravity_left: 5e5, ..Storey::shear(1e5) }) };
        for drawing in [
            schematic(&panel, Some(loads), None, UnitSystem::Us, canvas),
            mode_shape(&panel, &System::of(&panel).mode(case.loading).unwrap(), case.loading.forces, canvas),
            spectrum(&panel, &result, case, true, &Helpers::default()).drawing(canvas),
        ] {
            let text = format!("{drawing:?}");
            prop_assert!(!text.contains("NaN") && !text.contains("inf"));
            let labels: Vec<&Label> = drawing.labels().collect();
            for (place, label) in labels.iter().enumerate() {
                prop_assert!(label.lies_within([0.0, 0.0, 320.1, 200.1]), "{label:?}");
                prop_assert!(labels[..place].iter().all(|other| !other.overlaps(label)), "{label:?}");
            }
        }
    }
}

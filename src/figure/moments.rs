//! The bending moments along both diagonals, out of plane and in plane.

use super::drawing::{Align, Canvas, Dash, Drawing, Ink, Label, Point};
use crate::analysis::{CaseEffects, CaseResult, PLANES};
use crate::model::{Panel, Plane, Which};
use crate::units::{Kind, UnitSystem, show};

const STEPS_A_PART: u8 = 24;

/// The drawing is empty unless the case bends.
pub fn moment_diagrams(
    panel: &Panel,
    case: &CaseResult,
    effects: &CaseEffects,
    units: UnitSystem,
    canvas: Canvas,
) -> Drawing {
    let (mut drawing, em, layout) = (
        Drawing::new(canvas),
        canvas.text_size,
        panel.geometry.layout(),
    );
    let Some(diagrams) = effects.moments.diagrams else {
        return drawing;
    };
    let stable: Vec<Which> = Which::BOTH
        .into_iter()
        .filter(|which| case.diagonals[*which].moments.is_some())
        .collect();
    let bends = |plane: &Plane| {
        stable
            .iter()
            .any(|which| effects.moments.by_plane[*which][*plane as usize] > 0.0)
    };
    let planes: Vec<Plane> = Plane::BOTH.into_iter().filter(bends).collect();

    let (left, right) = (0.6 * em, canvas.width - 0.6 * em);
    let band = (canvas.height - 1.4 * em) / planes.len() as f32;
    for (plane, row) in planes.into_iter().zip(0_u8..) {
        let (direction, head) = (PLANES[plane as usize], f32::from(row) * band);
        let ranges = stable.iter().map(|which| diagrams[*which].range(direction));
        let [least, most] = ranges.fold([0.0_f64; 2], |all, range| {
            [all[0].min(range[0]), all[1].max(range[1])]
        });
        let (top, bottom) = (head + 2.9 * em, head + band - 0.6 * em);
        let place = |share: f64, moment: f64| -> Point {
            [
                left + (right - left) * share as f32,
                top + (bottom - top) * ((most - moment) / (most - least)) as f32,
            ]
        };
        let title = if plane == Plane::Out {
            "Out of plane"
        } else {
            "In plane"
        };
        drawing.write(Label {
            bold: true,
            ..drawing.label([left, head + 0.7 * em], title, Align::Start, Ink::Text)
        });
        drawing.line(
            [place(0.0, 0.0), place(1.0, 0.0)],
            drawing.pen(Ink::Muted, 0.8),
        );
        for &which in &stable {
            let (force, lower) = (case.diagonals[which].force, layout.lower_share[which]);
            let ink = if force < 0.0 {
                Ink::Compression
            } else {
                Ink::Tension
            };
            let point = |(part, step): (usize, u8)| {
                let share = f64::from(step) / f64::from(STEPS_A_PART);
                place(
                    [share * lower, lower + share * (1.0 - lower)][part],
                    diagrams[which].in_part(direction, part, share),
                )
            };
            let curve = [0, 1]
                .into_iter()
                .flat_map(|part| (0..=STEPS_A_PART).map(move |step| (part, step)))
                .map(point);
            let curve: Vec<Point> = [place(0.0, 0.0)]
                .into_iter()
                .chain(curve)
                .chain([place(1.0, 0.0)])
                .collect();
            let pen = drawing.pen(ink, 1.5).dashed(if which == Which::A {
                Dash::Solid
            } else {
                Dash::Short
            });
            drawing.line(curve, pen);
            let [x, _] = place(lower, 0.0);
            drawing.line([[x, top], [x, bottom]], drawing.pen(Ink::Faint, 0.8));
            // The key gives each curve's largest size.
            let start = [
                if which == Which::A {
                    left
                } else {
                    canvas.width / 2.0
                },
                head + 1.9 * em,
            ];
            drawing.line([start, [start[0] + 1.1 * em, start[1]]], pen);
            let peak = show(
                effects.moments.by_plane[which][plane as usize],
                Kind::Moment,
                units,
            );
            let mut key = drawing.label(
                [start[0] + 1.4 * em, start[1]],
                format!("{which} {peak}"),
                Align::Start,
                ink,
            );
            key.fit(canvas.width / 2.0 - 1.5 * em);
            drawing.write(key);
        }
    }
    let foot = canvas.height - 0.8 * em;
    let crossing = left + (right - left) * layout.lower_share.a as f32;
    for (x, text, align) in [
        (left, "bottom", Align::Start),
        (right, "top", Align::End),
        (crossing, "crossing", Align::Centre),
    ] {
        drawing.write_first_clear([drawing.label([x, foot], text, align, Ink::Muted)]);
    }
    drawing
}

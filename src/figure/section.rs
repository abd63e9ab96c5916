//! A cross-section as oriented, seen along the diagonal with the panel's plane upright.

use super::drawing::{Align, Canvas, Dash, Drawing, Fit, Ink, Pen, Point, polygon};
use crate::design::face_offset;
use crate::model::{Crossing, Panel, Which};
use crate::sections::{Flanged, Orientation, Shape};

/// Left, bottom, right and top, in the section's own axes.
type Plate = [f64; 4];

/// The section alone, with the panel's plane named.
pub fn section(panel: &Panel, which: Which, canvas: Canvas) -> Drawing {
    let mut drawing = Drawing::new(canvas);
    let em = canvas.text_size;
    let plane_x = draw(
        &mut drawing,
        panel,
        which,
        [
            0.5 * em,
            0.5 * em,
            canvas.width - 0.5 * em,
            canvas.height - 2.0 * em,
        ],
        Ink::Text,
    );
    let places = [plane_x, canvas.width / 2.0].map(|x| [x, canvas.height - 0.7 * em]);
    drawing.write_first_clear(
        places.map(|at| drawing.label(at, "panel's plane", Align::Centre, Ink::Muted)),
    );
    drawing
}

/// Draws it in a box, and gives the x of the line that stands for the panel's plane.
pub(super) fn draw(
    drawing: &mut Drawing,
    panel: &Panel,
    which: Which,
    room: [f32; 4],
    ink: Ink,
) -> f32 {
    let diagonal = panel.diagonal(which);
    let shape = diagonal.section.shape;
    let turned = diagonal.orientation() == Orientation::XInPlane;
    let mut plates: Vec<Plate> = plates(shape)
        .into_iter()
        .map(|[l, b, r, t]| if turned { [b, l, t, r] } else { [l, b, r, t] })
        .collect();
    let lies_in_front = plates
        .iter()
        .map(|[left, _, right, _]| left + right)
        .sum::<f64>()
        > 0.0;
    if face_offset(diagonal).is_some() && lies_in_front != is_in_front(panel, which) {
        plates
            .iter_mut()
            .for_each(|[left, _, right, _]| (*left, *right) = (-*right, -*left));
    }
    let inset = 0.12 * (room[3] - room[1]);
    let corners = plates.iter().flat_map(|[l, b, r, t]| [[*l, *b], [*r, *t]]);
    let fit = Fit::new(
        corners,
        [
            room[0] + inset,
            room[1] + inset,
            room[2] - inset,
            room[3] - inset,
        ],
    );
    let origin = fit.place([0.0, 0.0]);
    let thinnest = drawing.pen(ink, 1.0).width;
    let on_paper = |size: f64| (size * fit.scale) as f32;
    match shape {
        Shape::Rod { diameter } => {
            drawing.fill(polygon(origin, on_paper(diameter / 2.0), 48, 0.0), ink)
        }
        Shape::RoundTube {
            diameter,
            thickness,
            ..
        } => {
            let wall = Pen::solid(ink, on_paper(thickness).max(thinnest));
            drawing.outline(
                polygon(origin, on_paper((diameter - thickness) / 2.0), 48, 0.0),
                wall,
            );
        }
        Shape::Unknown => drawing.outline(
            rectangle(&fit, plates[0], 0.0),
            Pen::solid(ink, thinnest).dashed(Dash::Short),
        ),
        _ => plates
            .iter()
            .for_each(|plate| drawing.fill(rectangle(&fit, *plate, thinnest), ink)),
    }
    drawing.line(
        [[origin[0], room[1]], [origin[0], room[3]]],
        drawing.pen(Ink::Muted, 0.6).dashed(Dash::Chain),
    );
    origin[0]
}

/// The front is drawn on the right. Diagonals that both run through the crossing lie back to back.
fn is_in_front(panel: &Panel, which: Which) -> bool {
    let passes_behind = which == Which::B
        && matches!(
            panel.crossing,
            Crossing::Bolted | Crossing::Welded | Crossing::Unjoined
        );
    panel
        .diagonal(which)
        .eccentricity
        .map_or(!passes_behind, |typed| typed >= 0.0)
}

fn rectangle(fit: &Fit, [left, bottom, right, top]: Plate, thinnest: f32) -> Vec<Point> {
    let ([left, top], [right, bottom]) = (fit.place([left, top]), fit.place([right, bottom]));
    let (right, bottom) = (right.max(left + thinnest), bottom.max(top + thinnest));
    vec![[left, top], [right, top], [right, bottom], [left, bottom]]
}

/// Rectangles that make up the shape. The origin is on the face that meets a gusset.
fn plates(shape: Shape) -> Vec<Plate> {
    let centred =
        |width: f64, height: f64| [-width / 2.0, -height / 2.0, width / 2.0, height / 2.0];
    let flanges = |s: Flanged, left: f64| {
        let (half, right) = (s.depth / 2.0, left + s.flange_width);
        [
            [left, half - s.flange_thickness, right, half],
            [left, -half, right, s.flange_thickness - half],
        ]
    };
    match shape {
        Shape::Rod { diameter } | Shape::RoundTube { diameter, .. } => {
            vec![centred(diameter, diameter)]
        }
        Shape::Unknown => vec![centred(1.0, 1.0)],
        Shape::Flat { width, thickness } => vec![centred(thickness, width)],
        Shape::Angle {
            long_leg,
            short_leg,
            thickness,
        } => vec![
            [0.0, 0.0, thickness, long_leg],
            [0.0, 0.0, short_leg, thickness],
        ],
        Shape::DoubleAngle {
            back_leg,
            outstanding_leg,
            thickness,
            gap,
            ..
        } => {
            let back = gap / 2.0;
            let right = [
                [back, -back_leg, back + thickness, 0.0],
                [back, -thickness, back + outstanding_leg, 0.0],
            ];
            [right, right.map(|[l, b, r, t]| [-r, b, -l, t])].concat()
        }
        Shape::Channel(s) => [
            &flanges(s, 0.0)[..],
            &[[0.0, -s.depth / 2.0, s.web_thickness, s.depth / 2.0]],
        ]
        .concat(),
        Shape::I(s) => [
            &flanges(s, -s.flange_width / 2.0)[..],
            &[centred(s.web_thickness, s.depth)],
        ]
        .concat(),
        Shape::Tee(s) => vec![
            [
                -s.flange_width / 2.0,
                -s.flange_thickness,
                s.flange_width / 2.0,
                0.0,
            ],
            [-s.web_thickness / 2.0, -s.depth, s.web_thickness / 2.0, 0.0],
        ],
        Shape::RectangularTube {
            height,
            width,
            thickness: t,
            ..
        } => {
            let [l, b, r, top] = centred(width, height);
            vec![
                [l, b, l + t, top],
                [r - t, b, r, top],
                [l, b, r, b + t],
                [l, top - t, r, top],
            ]
        }
    }
}

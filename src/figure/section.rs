//! A cross-section as oriented, seen along the diagonal with the panel's plane upright.

use super::drawing::{Align, Canvas, Dash, Drawing, Fit, Ink, Pen, Point, corners_of, polygon};
use crate::design::face_offset;
use crate::model::{Crossing, Panel, Which};
use crate::sections::{Flanged, Orientation, Shape};

/// Left, bottom, right and top, in the section's own axes.
type Plate = [f64; 4];

/// The section alone, with the panel's plane named.
pub fn section(panel: &Panel, which: Which, canvas: Canvas) -> Drawing {
    let mut drawing = Drawing::new(canvas);
    let plane_x = draw(
        &mut drawing,
        panel,
        which,
        canvas.inside([0.5, 0.5, 0.5, 2.0]),
    );
    let y = canvas.height - 0.7 * canvas.text_size;
    let name = |x| drawing.label([x, y], "panel's plane", Align::Centre, Ink::Muted);
    drawing.write_first_clear([plane_x, canvas.width / 2.0].map(name));
    drawing
}

/// Draws it in a box, and gives the x of the line that stands for the panel's plane.
pub(super) fn draw(drawing: &mut Drawing, panel: &Panel, which: Which, room: [f32; 4]) -> f32 {
    let diagonal = panel.diagonal(which);
    let shape = diagonal.section.shape;
    let turned = diagonal.orientation() == Orientation::XInPlane;
    let mut plates: Vec<Plate> = plates(shape)
        .into_iter()
        .map(|[l, b, r, t]| if turned { [b, l, t, r] } else { [l, b, r, t] })
        .collect();
    let middles = plates.iter().map(|[left, _, right, _]| left + right);
    let lies_in_front = middles.sum::<f64>() > 0.0;
    if face_offset(diagonal).is_some() && lies_in_front != is_in_front(panel, which) {
        for [left, _, right, _] in &mut plates {
            (*left, *right) = (-*right, -*left);
        }
    }
    let [left, top, right, bottom] = room;
    let inset = 0.12 * (bottom - top);
    let corners = plates.iter().flat_map(|[l, b, r, t]| [[*l, *b], [*r, *t]]);
    let inner = [left + inset, top + inset, right - inset, bottom - inset];
    let fit = Fit::new(corners, inner);
    let origin = fit.place([0.0, 0.0]);
    let (ink, thinnest) = (Ink::Text, drawing.scaled(1.0));
    let on_paper = |size: f64| (size * fit.scale) as f32;
    let ring = |diameter: f64| polygon(origin, on_paper(diameter / 2.0), 48, 0.0);
    match shape {
        Shape::Rod { diameter } => drawing.fill(ring(diameter), ink),
        Shape::RoundTube {
            diameter,
            thickness,
            ..
        } => {
            let wall = Pen::solid(ink, on_paper(thickness).max(thinnest));
            drawing.stroke(ring(diameter - thickness), true, wall);
        }
        Shape::Unknown => {
            let pen = Pen::solid(ink, thinnest).dashed(Dash::Short);
            drawing.stroke(rectangle(&fit, plates[0], 0.0), true, pen);
        }
        _ => plates
            .iter()
            .for_each(|plate| drawing.fill(rectangle(&fit, *plate, thinnest), ink)),
    }
    let plane = [[origin[0], top], [origin[0], bottom]];
    drawing.dashed(plane, Ink::Muted, 0.6, Dash::Chain);
    origin[0]
}

/// The front is drawn on the right. Diagonals that both run through the crossing lie back to back.
fn is_in_front(panel: &Panel, which: Which) -> bool {
    let passes_behind = which == Which::B
        && matches!(
            panel.crossing,
            Crossing::Bolted | Crossing::Welded | Crossing::Unjoined
        );
    let typed = panel.diagonal(which).eccentricity;
    typed.map_or(!passes_behind, |typed| typed >= 0.0)
}

fn rectangle(fit: &Fit, [left, bottom, right, top]: Plate, thinnest: f32) -> [Point; 4] {
    let ([left, top], [right, bottom]) = (fit.place([left, top]), fit.place([right, bottom]));
    let (right, bottom) = (right.max(left + thinnest), bottom.max(top + thinnest));
    corners_of([left, top, right, bottom])
}

/// Rectangles that make up the shape. The origin is on the face that meets a gusset.
fn plates(shape: Shape) -> Vec<Plate> {
    let centred =
        |width: f64, height: f64| [-width / 2.0, -height / 2.0, width / 2.0, height / 2.0];
    let flanges_and = |s: Flanged, left: f64, web: Plate| {
        let (half, right) = (s.depth / 2.0, left + s.flange_width);
        vec![
            [left, half - s.flange_thickness, right, half],
            [left, -half, right, s.flange_thickness - half],
            web,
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
        Shape::Channel(s) => {
            let web = [0.0, -s.depth / 2.0, s.web_thickness, s.depth / 2.0];
            flanges_and(s, 0.0, web)
        }
        Shape::I(s) => flanges_and(s, -s.flange_width / 2.0, centred(s.web_thickness, s.depth)),
        Shape::Tee(s) => {
            let (half_flange, half_web) = (s.flange_width / 2.0, s.web_thickness / 2.0);
            vec![
                [-half_flange, -s.flange_thickness, half_flange, 0.0],
                [-half_web, -s.depth, half_web, 0.0],
            ]
        }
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

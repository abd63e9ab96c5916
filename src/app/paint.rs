//! Draws a figure in the window.

use std::f32::consts::FRAC_PI_2;

use eframe::egui::epaint::TextShape;
use eframe::egui::{
    FontFamily, FontId, Painter, Pos2, Rect, Role, Sense, Shape, Stroke, Ui, Vec2, WidgetInfo, vec2,
};

use super::theme;
use crate::figure::{Canvas, Drawing, Item, Point};

/// Gives a figure all the room that is left, and names it for screen readers.
pub fn figure(ui: &mut Ui, name: &str, draw: impl FnOnce(Canvas) -> Drawing) {
    let (response, painter) =
        ui.allocate_painter(ui.available_size().max(Vec2::splat(40.0)), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, name));
    let rect = response.rect;
    let text_size = (rect.height() / 24.0).clamp(11.5, 15.0).round();
    drawing(
        ui,
        &painter,
        rect,
        draw(Canvas {
            width: rect.width(),
            height: rect.height(),
            text_size,
        }),
    );
}

pub fn drawing(ui: &Ui, painter: &Painter, rect: Rect, drawing: Drawing) {
    let place = |points: &[Point]| {
        points
            .iter()
            .map(|[x, y]| rect.min + vec2(*x, *y))
            .collect::<Vec<Pos2>>()
    };
    let colour = |ink| theme::ink(ui.visuals(), ink);
    for item in drawing.items {
        match item {
            Item::Fill { points, ink } => {
                painter.add(Shape::convex_polygon(
                    place(&points),
                    colour(ink),
                    Stroke::NONE,
                ));
            }
            Item::Line {
                points,
                closed,
                pen,
            } => {
                let (mut points, stroke) =
                    (place(&points), Stroke::new(pen.width, colour(pen.ink)));
                if pen.dash.pattern().is_empty() {
                    painter.add(if closed {
                        Shape::closed_line(points, stroke)
                    } else {
                        Shape::line(points, stroke)
                    });
                } else {
                    points.extend(points.first().copied().filter(|_| closed));
                    let (on, off): (Vec<f32>, Vec<f32>) = pen
                        .dash
                        .pattern()
                        .chunks(2)
                        .map(|pair| (pair[0], pair[1]))
                        .unzip();
                    painter.extend(Shape::dashed_line_with_offset(
                        &points, stroke, &on, &off, 0.0,
                    ));
                }
            }
            Item::Label(label) => {
                let family = if label.bold {
                    theme::bold_family()
                } else {
                    FontFamily::Proportional
                };
                let galley = painter.layout_no_wrap(
                    label.text,
                    FontId::new(label.size, family),
                    colour(label.ink),
                );
                let back = vec2(galley.size().x * label.align.share(), galley.size().y / 2.0);
                let (back, angle) = if label.upright {
                    (vec2(back.y, -back.x), -FRAC_PI_2)
                } else {
                    (back, 0.0)
                };
                let corner = rect.min + vec2(label.at[0], label.at[1]) - back;
                painter.add(TextShape::new(corner, galley, colour(label.ink)).with_angle(angle));
            }
        }
    }
}

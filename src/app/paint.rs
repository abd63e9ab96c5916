//! Draws a figure in the window.

use std::f32::consts::FRAC_PI_2;

use eframe::egui::epaint::TextShape;
use eframe::egui::{
    FontFamily, FontId, Painter, Pos2, Rect, Role, Sense, Shape, Stroke, Ui, Vec2, WidgetInfo, vec2,
};

use super::theme;
use crate::figure::{Canvas, Dash, Drawing, Item, Point};

/// Gives a figure all the room that is left, and names it for screen readers.
pub fn figure(ui: &mut Ui, name: &str, draw: impl FnOnce(Canvas) -> Drawing) {
    let (response, painter) =
        ui.allocate_painter(ui.available_size().max(Vec2::splat(40.0)), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, name));
    let rect = response.rect;
    let text_size = (rect.height() / 24.0).clamp(11.5, 15.0).round();
    let canvas = Canvas {
        width: rect.width(),
        height: rect.height(),
        text_size,
    };
    drawing(ui, &painter, rect, draw(canvas));
}

/// A figure's points in the window, where the figure has the place `rect`.
pub fn placed(rect: Rect, points: &[Point]) -> Vec<Pos2> {
    points.iter().map(|at| rect.min + Vec2::from(*at)).collect()
}

/// A line through the points. Its dashes are `scale` times their usual length.
pub fn line(
    mut points: Vec<Pos2>,
    closed: bool,
    stroke: Stroke,
    dash: Dash,
    scale: f32,
) -> Vec<Shape> {
    match dash {
        Dash::Solid if closed => vec![Shape::closed_line(points, stroke)],
        Dash::Solid => vec![Shape::line(points, stroke)],
        _ => {
            points.extend(points.first().copied().filter(|_| closed));
            let pairs = dash.pattern().chunks(2);
            let (on, off): (Vec<f32>, Vec<f32>) =
                pairs.map(|pair| (pair[0] * scale, pair[1] * scale)).unzip();
            Shape::dashed_line_with_offset(&points, stroke, &on, &off, 0.0)
        }
    }
}

pub fn drawing(ui: &Ui, painter: &Painter, rect: Rect, drawing: Drawing) {
    let colour = |ink| theme::ink(ui.visuals(), ink);
    for item in drawing.items {
        match item {
            Item::Fill { points, ink } => {
                let points = placed(rect, &points);
                painter.add(Shape::convex_polygon(points, colour(ink), Stroke::NONE));
            }
            Item::Line {
                points,
                closed,
                pen,
            } => {
                let stroke = Stroke::new(pen.width, colour(pen.ink));
                painter.extend(line(placed(rect, &points), closed, stroke, pen.dash, 1.0));
            }
            Item::Label(label) => {
                let family = if label.bold {
                    theme::bold_family()
                } else {
                    FontFamily::Proportional
                };
                let font = FontId::new(label.size, family);
                let galley = painter.layout_no_wrap(label.text, font, colour(label.ink));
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

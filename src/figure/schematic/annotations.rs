//! Dimensions, loads, and the key that names each diagonal.

use super::Sketch;
use crate::figure::drawing::{Align, Ink, Label, Point, distance, offset, toward};
use crate::figure::section;
use crate::model::{CaseField, Field, Storey, Which};
use crate::units::{Kind, show, show_converted};

impl Sketch<'_> {
    pub(super) fn dimensions(&mut self, shows_top: bool, shows_right: bool) {
        let (geometry, bottom, top, em) = (self.panel.geometry, self.bottom, self.top, self.em);
        let (left, right) = (bottom.a[0].min(top.b[0]), bottom.b[0].max(top.a[0]));
        self.dimension(
            &[Field::Width],
            geometry.width,
            [bottom.a, bottom.b],
            1,
            bottom.a[1] + 2.8 * em,
        );
        self.dimension(
            &[Field::Height],
            geometry.height,
            [bottom.a, top.b],
            0,
            left - 1.8 * em,
        );
        if shows_top {
            let width = geometry.top_width.unwrap_or(geometry.width);
            self.dimension(
                &[Field::TopWidth, Field::TopOffset],
                width,
                [top.b, top.a],
                1,
                top.a[1].min(top.b[1]) - 1.4 * em,
            );
        }
        if shows_right {
            let height = geometry.right_height.unwrap_or(geometry.height);
            self.dimension(
                &[Field::RightHeight],
                height,
                [bottom.b, top.a],
                0,
                right + 2.6 * em,
            );
        }
    }

    /// A dimension line on which coordinate `axis` is `level`, with its figure above or left of it.
    fn dimension(
        &mut self,
        fields: &[Field],
        value: f64,
        points: [Point; 2],
        axis: usize,
        level: f32,
    ) {
        let (pen, em) = (self.drawing.pen(self.ink(fields, Ink::Muted), 0.6), self.em);
        let ends = points.map(|mut point| {
            point[axis] = level;
            point
        });
        for (point, end) in points.into_iter().zip(ends) {
            let clearance = if level > self.bottom.a[1] && axis == 1 {
                1.6
            } else {
                1.1
            } * em;
            self.drawing.line(
                [toward(point, end, clearance), toward(end, point, -0.3 * em)],
                pen,
            );
            self.drawing.line(
                [-0.3, 0.3].map(|side| offset(end, [em, -em], side)),
                self.drawing.pen(pen.ink, 1.1),
            );
        }
        self.drawing.line(ends, pen);
        let mut at = toward(ends[0], ends[1], distance(ends[0], ends[1]) / 2.0);
        at[axis] -= 0.7 * em;
        let text = show_converted(value, Kind::Span, self.units);
        let label = Label {
            upright: axis == 0,
            ..self
                .drawing
                .label(at, text, Align::Centre, self.ink(fields, Ink::Text))
        };
        self.drawing.write_first_clear([label]);
    }

    pub(super) fn storey(&mut self, storey: Storey, level: f32) {
        let (em, units) = (self.em, self.units);
        let focus = if let Some(Field::Case(_, part)) = self.focus {
            Some(part)
        } else {
            None
        };
        let ink = |focused: bool| if focused { Ink::Highlight } else { Ink::Text };
        let amount = |force: f64| show(force.abs(), Kind::Force, units);
        let corners = [
            (
                self.top.b[0],
                1.0,
                Align::Start,
                storey.gravity_left,
                CaseField::GravityLeft,
                storey.left_share,
            ),
            (
                self.top.a[0],
                -1.0,
                Align::End,
                storey.gravity_right,
                CaseField::GravityRight,
                1.0 - storey.left_share,
            ),
        ];
        for (x, inward, align, gravity, field, share) in corners {
            let mut caption = |at: Point, force: f64, ink: Ink| {
                // In a narrow panel the second figure goes above its arrow, or else outside it.
                let outside = if align == Align::End {
                    Align::Start
                } else {
                    Align::End
                };
                let above = [x + inward * 0.5 * em, level - 2.0 * em];
                let places = [
                    (at, align),
                    (above, align),
                    ([x - inward * 0.5 * em, at[1]], outside),
                ];
                self.drawing.write_first_clear(
                    places.map(|(at, align)| self.drawing.label(at, amount(force), align, ink)),
                );
            };
            let (lateral, y) = (storey.shear * share, level - 0.4 * em);
            let inks = [
                ink(focus == Some(field)),
                ink(matches!(
                    focus,
                    Some(CaseField::Shear | CaseField::LeftShare)
                )),
            ];
            if gravity != 0.0 {
                caption([x + inward * 0.5 * em, level - 2.0 * em], gravity, inks[0]);
            }
            if lateral != 0.0 {
                caption([x + inward * 2.5 * em, y], lateral, inks[1]);
                let (near, far) = ([x + inward * 0.5 * em, y], [x + inward * 2.2 * em, y]);
                let (tail, tip) = if (lateral > 0.0) == (inward > 0.0) {
                    (near, far)
                } else {
                    (far, near)
                };
                self.drawing.arrow(tail, tip, inks[1]);
            }
            if gravity != 0.0 {
                let (high, low) = ([x, level - 2.6 * em], [x, level]);
                let (tail, tip) = if gravity > 0.0 {
                    (high, low)
                } else {
                    (low, high)
                };
                self.drawing.arrow(tail, tip, inks[0]);
            }
        }
    }

    /// Beside the panel, each diagonal's section, length and force.
    pub(super) fn key(&mut self, left: f32) {
        let (em, canvas) = (self.em, self.drawing.canvas);
        let each = ((canvas.height - 2.0 * em) / 2.0).min(11.0 * em);
        let start = (canvas.height - 2.0 * em) / 2.0 - each;
        for (which, top) in [(Which::A, start), (Which::B, start + each)] {
            let diagonal = self.panel.diagonal(which);
            let force = match self.force(which) {
                _ if self.forces.is_none() => String::new(),
                0.0 if self.panel.is_tension_only() => "slack".into(),
                0.0 => "no force".into(),
                force => format!(
                    "{} {}",
                    show(force.abs(), Kind::Force, self.units),
                    if force < 0.0 {
                        "compression"
                    } else {
                        "tension"
                    }
                ),
            };
            let lines = [
                (
                    format!("{which}  {}", diagonal.section.title(self.units)),
                    Ink::Text,
                ),
                (force, self.force_ink(which)),
                (
                    format!(
                        "L = {}",
                        show(self.layout.length[which], Kind::Span, self.units)
                    ),
                    Ink::Muted,
                ),
            ];
            let mut y = top + 0.9 * em;
            for (row, (text, ink)) in lines
                .into_iter()
                .filter(|(text, _)| !text.is_empty())
                .enumerate()
            {
                let mut label = Label {
                    bold: row == 0,
                    ..self.drawing.label([left, y], text, Align::Start, ink)
                };
                label.fit(canvas.width - left - 0.2 * em);
                self.drawing.write(label);
                y += 1.3 * em;
            }
            let side = (top + each - y).min(5.5 * em);
            if side > 1.5 * em {
                let room = [left, y - 0.4 * em, left + side, y - 0.4 * em + side];
                section::draw(&mut self.drawing, self.panel, which, room, Ink::Text);
                if side > 3.0 * em {
                    for (row, text) in [(-0.6, "dash-dot:"), (0.6, "panel's plane")]
                        .into_iter()
                        .filter(|_| which == Which::B)
                    {
                        let at = [
                            room[2] + 0.4 * em,
                            (room[1] + room[3]) / 2.0 + row * 0.85 * em,
                        ];
                        self.drawing.write_first_clear([Label {
                            size: 0.85 * em,
                            ..self.drawing.label(at, text, Align::Start, Ink::Muted)
                        }]);
                    }
                }
            }
        }
    }
}

//! A page's marks as printpdf's operations.

use printpdf::{
    Color, Greyscale, Line, LineDashPattern, LineJoinStyle, LinePoint, Op, PaintMode, Polygon,
    PolygonRing, Pt, Rect, Rgb, TextItem, TextMatrix, WindingOrder, XObjectId, XObjectTransform,
};

use super::LOGO;
use super::fonts::Subsets;
use crate::figure::{Dash, Point};
use crate::report::layout::Font;
use crate::report::page::{Colour, Frame, Mark, Run};

pub(super) fn operations(frame: &Frame, fonts: &Subsets) -> Vec<Op> {
    let join = LineJoinStyle::Round;
    let mut writer = Writer {
        operations: vec![Op::SetLineJoinStyle { join }],
        height: frame.height,
        fonts,
        in_text: false,
        cursor: None,
        font: None,
        fill: Colour::TEXT,
        pen: None,
    };
    frame.visit(|mark| writer.draw(mark));
    writer.set_in_text(false);
    writer.operations
}

/// Remembers the PDF's state, so that only changes are written.
struct Writer<'f> {
    operations: Vec<Op>,
    height: f32,
    fonts: &'f Subsets,
    in_text: bool,
    /// Where the last level run started, from which the next is placed in fewer bytes.
    cursor: Option<printpdf::Point>,
    font: Option<(Font, f32)>,
    fill: Colour,
    pen: Option<(Colour, f32, Dash)>,
}

impl Writer<'_> {
    fn draw(&mut self, mark: &Mark) {
        self.set_in_text(matches!(mark, Mark::Text(_)));
        let operation = match *mark {
            Mark::Text(ref run) => return self.write(run),
            Mark::Box {
                area: [left, top, right, bottom],
                colour,
            } => {
                self.set_fill(colour);
                let corner = self.point([left, bottom]);
                let rectangle = Rect {
                    x: corner.x,
                    y: corner.y,
                    width: points(right - left),
                    height: points(bottom - top),
                    mode: Some(PaintMode::Fill),
                    winding_order: None,
                };
                Op::DrawRectangle { rectangle }
            }
            Mark::Line {
                ref points,
                closed,
                width,
                dash,
                colour,
            } => {
                self.set_pen(colour, width, dash);
                let (points, is_closed) = (self.path(points), closed);
                let line = Line { points, is_closed };
                Op::DrawLine { line }
            }
            Mark::Fill {
                ref points, colour, ..
            } => {
                self.set_fill(colour);
                let points = self.path(points);
                let polygon = Polygon {
                    rings: vec![PolygonRing { points }],
                    mode: PaintMode::Fill,
                    winding_order: WindingOrder::NonZero,
                };
                Op::DrawPolygon { polygon }
            }
            Mark::Picture {
                area: [left, top, right, bottom],
                ..
            } => {
                let corner = self.point([left, bottom]);
                let transform = XObjectTransform {
                    translate_x: Some(corner.x),
                    translate_y: Some(corner.y),
                    scale_x: Some(right - left),
                    scale_y: Some(bottom - top),
                    no_auto_scale: true,
                    ..XObjectTransform::default()
                };
                let id = XObjectId(LOGO.into());
                Op::UseXobject { id, transform }
            }
        };
        self.operations.push(operation);
    }

    fn write(&mut self, run: &Run) {
        if self.font != Some((run.font, run.size)) {
            let Some(font) = self.fonts.handle(run.font) else {
                return;
            };
            let size = points(run.size);
            self.operations.push(Op::SetFont { font, size });
            self.font = Some((run.font, run.size));
        }
        self.set_fill(run.colour);
        let at = self.point(run.at);
        let place = match self.cursor.filter(|_| !run.upright) {
            Some(last) => Op::SetTextCursor {
                pos: printpdf::Point {
                    x: points(at.x.0 - last.x.0),
                    y: points(at.y.0 - last.y.0),
                },
            },
            None => {
                let (cos, sin) = if run.upright { (0.0, 1.0) } else { (1.0, 0.0) };
                let matrix = TextMatrix::Raw([cos, sin, 0.0 - sin, cos, at.x.0, at.y.0]);
                Op::SetTextMatrix { matrix }
            }
        };
        self.cursor = (!run.upright).then_some(at);
        let items = vec![TextItem::Text(run.text.to_string())];
        self.operations.extend([place, Op::ShowText { items }]);
    }

    fn set_in_text(&mut self, in_text: bool) {
        if std::mem::replace(&mut self.in_text, in_text) != in_text {
            self.cursor = None;
            self.operations.push(if in_text {
                Op::StartTextSection
            } else {
                Op::EndTextSection
            });
        }
    }

    fn set_fill(&mut self, colour: Colour) {
        if std::mem::replace(&mut self.fill, colour) != colour {
            self.operations.push(Op::SetFillColor { col: ink(colour) });
        }
    }

    fn set_pen(&mut self, colour: Colour, width: f32, dash: Dash) {
        if self.pen.replace((colour, width, dash)) != Some((colour, width, dash)) {
            let (offset, pattern) = (0.0, dash.pattern().into());
            let dash = LineDashPattern { offset, pattern };
            self.operations.extend([
                Op::SetOutlineColor { col: ink(colour) },
                Op::SetOutlineThickness { pt: points(width) },
                Op::SetLineDashPattern { dash },
            ]);
        }
    }

    fn path(&self, points: &[Point]) -> Vec<LinePoint> {
        let corner = |point: &Point| LinePoint {
            p: self.point(*point),
            bezier: false,
        };
        points.iter().map(corner).collect()
    }

    fn point(&self, [x, y]: Point) -> printpdf::Point {
        printpdf::Point {
            x: points(x),
            y: points(self.height - y),
        }
    }
}

/// To a hundredth, which is finer than any printer and keeps the file small.
fn points(length: f32) -> Pt {
    Pt((length * 100.0).round() / 100.0)
}

/// Greys stay grey, so that a colour printer uses its black for them.
fn ink(Colour(channels): Colour) -> Color {
    match channels.map(|channel| (f32::from(channel) / 0.255).round() / 1000.0) {
        [red, green, blue] if red == green && green == blue => {
            Color::Greyscale(Greyscale::new(red, None))
        }
        [red, green, blue] => Color::Rgb(Rgb::new(red, green, blue, None)),
    }
}

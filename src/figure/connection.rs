//! An end connection in elevation, to scale and dimensioned.

use super::drawing::{Align, Canvas, Dash, Drawing, Fit, Ink, Label, Point, circle, offset};
use crate::design::{EndOutline, Mark};
use crate::units::{Kind, UnitSystem, show, show_detail};

struct Sketch {
    drawing: Drawing,
    fit: Fit,
    units: UnitSystem,
    em: f32,
}

pub fn connection(end: &EndOutline, units: UnitSystem, canvas: Canvas) -> Drawing {
    let (half, em) = (end.member_width / 2.0, canvas.text_size);
    let margin = 0.3 * half;
    let reach = end
        .whitmore
        .as_ref()
        .map_or([-1.6 * half, 1.6 * half], |whitmore| {
            let middle = (whitmore.from[0][1] + whitmore.from[1][1]) / 2.0;
            [middle - whitmore.width / 2.0, middle + whitmore.width / 2.0]
        });
    let [low, high] = [reach[0].min(-half - margin), reach[1].max(half + margin)];
    let section = end.whitmore.as_ref().map_or(0.0, |whitmore| whitmore.x);
    let frame = end.free_length.map_or(-half, |length| section - length);
    let (left, right) = (frame.min(-margin), end.overlap + 1.5 * half);
    let fit = Fit::new(
        [[left, low], [right, high]],
        [
            3.0 * em,
            2.4 * em,
            canvas.width - 5.0 * em,
            canvas.height - 6.6 * em,
        ],
    );
    let mut sketch = Sketch {
        drawing: Drawing::new(canvas),
        fit,
        units,
        em,
    };

    // Where a spread of 30° reaches each end of the Whitmore section's width.
    let shoulders = end.whitmore.as_ref().map_or([section; 2], |whitmore| {
        [0, 1].map(|side| {
            let [x, y] = whitmore.from[side];
            (x - (reach[side] - y).abs() * 3.0_f64.sqrt()).max(section)
        })
    });
    let gusset = [
        [left, low],
        [shoulders[0], low],
        [end.overlap, -half - margin],
        [end.overlap, half + margin],
        [shoulders[1], high],
        [left, high],
    ];
    sketch.line(&gusset, Ink::Muted, 1.0, Dash::Solid);
    sketch.line(
        &[[frame, low], [frame, high]],
        Ink::Muted,
        if end.free_length.is_some() { 2.4 } else { 0.6 },
        Dash::Solid,
    );
    let member = [[right, -half], [0.0, -half], [0.0, half], [right, half]];
    sketch
        .drawing
        .fill(member.map(|point| fit.place(point)), Ink::Paper);
    sketch.line(&member, Ink::Text, 1.2, Dash::Solid);
    sketch.line(
        &[[end.overlap, -half], [end.overlap, half]],
        Ink::Muted,
        0.6,
        Dash::Short,
    );
    sketch.line(
        &[[right, -half - margin], [right, half + margin]],
        Ink::Muted,
        0.6,
        Dash::Chain,
    );
    for rib in &end.ribs {
        sketch.line(&[[0.0, *rib], [right, *rib]], Ink::Text, 0.6, Dash::Solid);
    }

    let (below, beside) = (
        fit.place([0.0, low])[1] + 1.9 * em,
        fit.place([right, 0.0])[0] + 1.9 * em,
    );
    let mut key = vec![(sketch.fasteners(end, below, beside), Ink::Text)];
    key.extend(
        end.plate_thickness
            .map(|thickness| (format!("{} plate", sketch.size(thickness)), Ink::Text)),
    );
    if let Some(whitmore) = &end.whitmore {
        for ((from, edge), shoulder) in whitmore.from.into_iter().zip(reach).zip(shoulders) {
            sketch.line(
                &[from, [shoulder, edge], [section, edge]],
                Ink::Tension,
                0.7,
                Dash::Long,
            );
        }
        sketch.line(&reach.map(|y| [section, y]), Ink::Tension, 1.2, Dash::Long);
        let text = format!("Whitmore {}", show(whitmore.width, Kind::Length, units));
        sketch.dimension(
            reach.map(|y| [left, y]),
            0,
            fit.place([left, 0.0])[0] - 1.0 * em,
            text,
        );
    }
    if let Some(length) = end.free_length {
        sketch.dimension(
            [[frame, high], [section, high]],
            1,
            fit.place([0.0, high])[1] - 0.9 * em,
            format!("free {}", sketch.size(length)),
        );
    }
    let (edges, is_of_gusset) = &end.block;
    edges
        .iter()
        .for_each(|edge| sketch.line(edge, Ink::Compression, 2.0, Dash::Short));
    let whose = if *is_of_gusset { "gusset" } else { "member" };
    let mut legend: Vec<_> = end
        .whitmore
        .iter()
        .map(|_| ("long dashes: Whitmore section".into(), Ink::Tension))
        .collect();
    legend.extend(edges.first().map(|_| {
        (
            format!("short dashes: weakest block, in the {whose}"),
            Ink::Compression,
        )
    }));
    sketch.row(key, canvas.height - 2.1 * em);
    sketch.row(legend, canvas.height - 0.8 * em);
    sketch.drawing
}

impl Sketch {
    fn size(&self, value: f64) -> String {
        show_detail(value, self.units)
    }

    fn line(&mut self, points: &[[f64; 2]], ink: Ink, width: f32, dash: Dash) {
        let points: Vec<Point> = points.iter().map(|point| self.fit.place(*point)).collect();
        self.drawing
            .line(points, self.drawing.pen(ink, width).dashed(dash));
    }

    /// Draws and dimensions them, and says what they are.
    fn fasteners(&mut self, end: &EndOutline, below: f32, beside: f32) -> String {
        let half = end.member_width / 2.0;
        self.dimension(
            [[end.overlap, -half], [end.overlap, half]],
            0,
            beside + 2.2 * self.em,
            self.size(end.member_width),
        );
        match &end.mark {
            Mark::Welds {
                length,
                across_end,
                size,
            } => {
                for side in [-half, half] {
                    self.line(&[[0.0, side], [*length, side]], Ink::Text, 4.0, Dash::Solid);
                }
                if *across_end {
                    self.line(&[[0.0, -half], [0.0, half]], Ink::Text, 4.0, Dash::Solid);
                }
                self.dimension(
                    [[0.0, -half], [*length, -half]],
                    1,
                    below,
                    self.size(*length),
                );
                size.map_or("welds by others".into(), |size| {
                    format!("{} fillets", self.size(size))
                })
            }
            Mark::Bolts {
                rows,
                lines,
                hole,
                bolt,
            } => {
                for point in rows
                    .iter()
                    .flat_map(|x| lines.iter().map(move |y| [*x, *y]))
                {
                    self.drawing.symbol(
                        circle(self.fit.place(point), (hole * self.fit.scale / 2.0) as f32),
                        Ink::Paper,
                        Ink::Text,
                    );
                }
                let (first, last) = (rows[0], rows[rows.len() - 1]);
                for (from, to) in [(0.0, first), (first, last), (last, end.overlap)]
                    .into_iter()
                    .filter(|(from, to)| to > from)
                {
                    let text = if from == first && rows.len() > 2 {
                        format!("{} at {}", rows.len() - 1, self.size(rows[1] - first))
                    } else {
                        self.size(to - from)
                    };
                    self.dimension([[from, -half], [to, -half]], 1, below, text);
                }
                for (from, to) in [-half].iter().chain(lines).zip(lines) {
                    self.dimension(
                        [[last, *from], [last, *to]],
                        0,
                        beside,
                        self.size(to - from),
                    );
                }
                let count = rows.len() * lines.len();
                let bolts = bolt.map_or("bolts by others".into(), |bolt| {
                    format!("{} bolts", bolt.label())
                });
                format!("{count} holes of {}, {bolts}", self.size(*hole))
            }
        }
    }

    /// Draws a dimension on the line where coordinate `axis` is `level`.
    fn dimension(&mut self, points: [[f64; 2]; 2], axis: usize, level: f32, text: String) {
        let (pen, em) = (self.drawing.pen(Ink::Muted, 0.5), self.em);
        let ends = points.map(|point| {
            let mut end = self.fit.place(point);
            end[axis] = level;
            end
        });
        for (point, end) in points.into_iter().zip(ends) {
            self.drawing.line(
                [self.fit.place(point), end],
                self.drawing.pen(Ink::Faint, 0.5),
            );
            self.drawing.line(
                [-0.25, 0.25].map(|side| offset(end, [em, -em], side)),
                self.drawing.pen(Ink::Muted, 1.0),
            );
        }
        self.drawing.line(ends, pen);
        let middle = [0, 1].map(|place| (ends[0][place] + ends[1][place]) / 2.0);
        let places = [-0.7, 0.8, -1.8, 1.9].map(|shift| {
            let mut at = middle;
            at[axis] += shift * em;
            Label {
                upright: axis == 0,
                ..self
                    .drawing
                    .label(at, text.clone(), Align::Centre, Ink::Text)
            }
        });
        self.drawing.write_first_clear(places);
    }

    fn row(&mut self, entries: Vec<(String, Ink)>, y: f32) {
        let room = self.drawing.canvas.width - self.em;
        let total: f32 = entries
            .iter()
            .map(|(text, _)| Label::width_of(text, self.em) + self.em)
            .sum();
        let mut x = 0.5 * self.em;
        for (text, ink) in entries {
            let width = (Label::width_of(&text, self.em) + self.em) * (room / total).min(1.0);
            let mut label = self.drawing.label([x, y], text, Align::Start, ink);
            label.fit(width - 0.5 * self.em);
            self.drawing.write(label);
            x += width;
        }
    }
}

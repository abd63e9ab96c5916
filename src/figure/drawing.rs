//! The drawing list. Coordinates are points from the top left, with y downward.

use std::f32::consts::TAU;

use unicode_width::UnicodeWidthChar;

pub type Point = [f32; 2];

/// The room that a figure has, and the size of its lettering, which scales its symbols too.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Canvas {
    pub width: f32,
    pub height: f32,
    pub text_size: f32,
}

impl Canvas {
    /// The area within margins of so many times the lettering: left, top, right and bottom.
    pub(super) fn inside(self, margins: [f32; 4]) -> [f32; 4] {
        let [left, top, right, bottom] = margins.map(|margin| margin * self.text_size);
        [left, top, self.width - right, self.height - bottom]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    pub canvas: Canvas,
    /// The items, in the order in which they are painted.
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Line {
        points: Vec<Point>,
        closed: bool,
        pen: Pen,
    },
    /// A convex polygon.
    Fill {
        points: Vec<Point>,
        ink: Ink,
    },
    Label(Label),
}

/// What a colour means. Each back end picks its own, and no meaning rests on colour alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Faint,
    Paper,
    Compression,
    Tension,
    /// What the focused field controls, and the current point of a chart.
    Highlight,
    /// One of a chart's overlays, counted from 0 to 5.
    Series(u8),
    Tint(Tint),
}

impl Ink {
    pub(super) fn of_force(force: f64) -> Self {
        if force < 0.0 {
            Self::Compression
        } else {
            Self::Tension
        }
    }
}

/// A panel's ground in an elevation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tint {
    LightlyUsed,
    WellUsed,
    NotChecked,
    Failing,
}

impl Tint {
    /// The ink's colour on white paper.
    pub fn rgb(self) -> [u8; 3] {
        match self {
            Self::LightlyUsed => [232, 243, 234],
            Self::WellUsed => [176, 220, 186],
            Self::NotChecked => [253, 232, 176],
            Self::Failing => [246, 168, 160],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub ink: Ink,
    pub width: f32,
    pub dash: Dash,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dash {
    Solid,
    Long,
    Short,
    Dotted,
    /// Dashes and dots in turn.
    Chain,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// The anchor, on the middle of the lettering's height: the baseline is 0.35 of the size below.
    pub at: Point,
    pub text: String,
    pub size: f32,
    pub align: Align,
    /// Turned to read from bottom to top.
    pub upright: bool,
    pub bold: bool,
    pub ink: Ink,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Start,
    Centre,
    End,
}

impl Align {
    /// How much of the text lies before its anchor.
    pub fn share(self) -> f32 {
        match self {
            Self::Start => 0.0,
            Self::Centre => 0.5,
            Self::End => 1.0,
        }
    }
}

impl Dash {
    /// Lengths on and off in turn, in points; empty for a solid line.
    pub fn pattern(self) -> &'static [f32] {
        match self {
            Self::Solid => &[],
            Self::Long => &[7.0, 3.0],
            Self::Short => &[3.0, 2.0],
            Self::Dotted => &[1.0, 2.0],
            Self::Chain => &[6.0, 2.0, 1.0, 2.0],
        }
    }
}

impl Pen {
    pub fn solid(ink: Ink, width: f32) -> Self {
        Self {
            ink,
            width,
            dash: Dash::Solid,
        }
    }

    pub fn dashed(self, dash: Dash) -> Self {
        Self { dash, ..self }
    }
}

impl Label {
    pub(super) fn bold(self, bold: bool) -> Self {
        Self { bold, ..self }
    }

    pub(super) fn upright(self, upright: bool) -> Self {
        Self { upright, ..self }
    }

    /// A generous estimate, since the back ends have their own fonts.
    pub(super) fn width_of(text: &str, size: f32) -> f32 {
        let em = |c: char| match c {
            ' ' | '.' | ',' | ':' | ';' | '\'' | '/' | '-' | '(' | ')' | 'i' | 'l' | 'j' | 't'
            | 'f' | 'r' => 0.39,
            'm' | 'w' | 'M' | 'W' | '=' | '−' | '×' => 0.95,
            c if c.width() == Some(2) => 1.0,
            c if c.is_uppercase() => 0.72,
            _ => 0.64,
        };
        size * text.chars().map(em).sum::<f32>()
    }

    /// Left, top, right and bottom, by that estimate.
    pub(super) fn bounds(&self) -> [f32; 4] {
        let length = Self::width_of(&self.text, self.size) * if self.bold { 1.12 } else { 1.0 };
        let before = length * self.align.share();
        let ([x, y], half) = (self.at, 0.55 * self.size);
        if self.upright {
            [x - half, y + before - length, x + half, y + before]
        } else {
            [x - before, y - half, x - before + length, y + half]
        }
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        let (a, b) = (self.bounds(), other.bounds());
        a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]
    }

    pub(super) fn lies_within(&self, [left, top, right, bottom]: [f32; 4]) -> bool {
        let bounds = self.bounds();
        bounds[0] >= left && bounds[1] >= top && bounds[2] <= right && bounds[3] <= bottom
    }

    /// Makes the lettering smaller, and then cuts it short, until it is no wider than this.
    pub(super) fn fitted(mut self, width: f32) -> Self {
        let width = width / if self.bold { 1.12 } else { 1.0 };
        self.size *= (width / Self::width_of(&self.text, self.size)).clamp(0.8, 1.0);
        if Self::width_of(&self.text, self.size) > width + 0.01 {
            self.text = self.text.chars().take(100).collect();
            while Self::width_of(&self.text, self.size) > width - self.size
                && self.text.pop().is_some()
            {}
            self.text.push('…');
        }
        self
    }
}

impl Drawing {
    pub(super) fn new(canvas: Canvas) -> Self {
        Self {
            canvas,
            items: Vec::new(),
        }
    }

    /// A line's width in points, from its width beside 10-point lettering.
    pub(super) fn scaled(&self, width: f32) -> f32 {
        width * self.canvas.text_size / 10.0
    }

    /// The pen's width is in points. The other ways to draw a line scale it with the lettering.
    pub(super) fn stroke(&mut self, points: impl Into<Vec<Point>>, closed: bool, pen: Pen) {
        self.items.push(Item::Line {
            points: points.into(),
            closed,
            pen,
        });
    }

    pub(super) fn line(&mut self, points: impl Into<Vec<Point>>, ink: Ink, width: f32) {
        self.dashed(points, ink, width, Dash::Solid);
    }

    pub(super) fn dashed(&mut self, path: impl Into<Vec<Point>>, ink: Ink, width: f32, dash: Dash) {
        let width = self.scaled(width);
        self.stroke(path, false, Pen { ink, width, dash });
    }

    pub(super) fn outline(&mut self, points: impl Into<Vec<Point>>, ink: Ink, width: f32) {
        self.stroke(points, true, Pen::solid(ink, self.scaled(width)));
    }

    pub(super) fn fill(&mut self, points: impl Into<Vec<Point>>, ink: Ink) {
        let points = points.into();
        self.items.push(Item::Fill { points, ink });
    }

    /// A filled shape with an edge.
    pub(super) fn symbol(&mut self, points: Vec<Point>, fill: Ink, edge: Ink) {
        self.fill(points.clone(), fill);
        self.outline(points, edge, 0.9);
    }

    pub(super) fn arrow(&mut self, tail: Point, tip: Point, ink: Ink) {
        let base = toward(tip, tail, 0.6 * self.canvas.text_size);
        self.line([tail, base], ink, 1.0);
        self.arrowhead(base, tip, ink);
    }

    pub(super) fn arrowhead(&mut self, base: Point, tip: Point, ink: Ink) {
        let side = [0.42 * (tip[1] - base[1]), -0.42 * (tip[0] - base[0])];
        let corners = [tip, offset(base, side, 1.0), offset(base, side, -1.0)];
        self.fill(corners, ink);
    }

    /// Plain lettering, not yet on the drawing.
    pub(super) fn label(&self, at: Point, text: impl ToString, align: Align, ink: Ink) -> Label {
        Label {
            at,
            text: text.to_string(),
            size: self.canvas.text_size,
            align,
            upright: false,
            bold: false,
            ink,
        }
    }

    pub(super) fn write(&mut self, label: Label) {
        self.items.push(Item::Label(label));
    }

    /// Writes the label on a plain patch, so that no line runs through it.
    pub(super) fn write_over(&mut self, label: Label, ground: Ink) {
        let ([left, top, right, bottom], margin) = (label.bounds(), 0.15 * label.size);
        let patch = [left - margin, top - margin, right + margin, bottom + margin];
        self.fill(corners_of(patch), ground);
        self.write(label);
    }

    pub(super) fn text_if_clear(&mut self, at: Point, text: &str, align: Align, ink: Ink) {
        self.write_first_clear([self.label(at, text, align, ink)]);
    }

    pub(super) fn labels(&self) -> impl Iterator<Item = &Label> {
        self.items.iter().filter_map(|item| match item {
            Item::Label(label) => Some(label),
            _ => None,
        })
    }

    /// Writes the first of these that stays on the canvas and clear of other lettering.
    pub(super) fn write_first_clear(&mut self, candidates: impl IntoIterator<Item = Label>) {
        let canvas = [0.0, 0.0, self.canvas.width, self.canvas.height];
        let clear = |label: &Label| {
            label.lies_within(canvas) && !self.labels().any(|other| other.overlaps(label))
        };
        if let Some(label) = candidates.into_iter().find(clear) {
            self.write(label);
        }
    }
}

pub(super) fn corners_of([left, top, right, bottom]: [f32; 4]) -> [Point; 4] {
    [[left, top], [right, top], [right, bottom], [left, bottom]]
}

pub(super) fn offset(point: Point, by: Point, times: f32) -> Point {
    [point[0] + times * by[0], point[1] + times * by[1]]
}

pub(super) fn distance(from: Point, to: Point) -> f32 {
    (to[0] - from[0]).hypot(to[1] - from[1])
}

pub(super) fn direction(from: Point, to: Point) -> Point {
    let length = distance(from, to).max(f32::MIN_POSITIVE);
    [(to[0] - from[0]) / length, (to[1] - from[1]) / length]
}

pub(super) fn toward(from: Point, to: Point, length: f32) -> Point {
    offset(from, direction(from, to), length)
}

/// A regular polygon with a corner at `turn` of a full turn; 24 sides pass for a circle.
pub(super) fn polygon(centre: Point, radius: f32, sides: u8, turn: f32) -> Vec<Point> {
    let corner = |index: u8| {
        let (sin, cos) = (TAU * (turn + f32::from(index) / f32::from(sides))).sin_cos();
        offset(centre, [cos, sin], radius)
    };
    (0..sides).map(corner).collect()
}

pub(super) fn circle(centre: Point, radius: f32) -> Vec<Point> {
    polygon(centre, radius, 24, 0.0)
}

/// Maps model points, y upward, to the middle of a box at one scale in both directions.
#[derive(Clone, Copy)]
pub(super) struct Fit {
    pub scale: f64,
    model_centre: [f64; 2],
    centre: Point,
}

impl Fit {
    pub fn new(points: impl IntoIterator<Item = [f64; 2]>, area: [f32; 4]) -> Self {
        let [left, top, right, bottom] = area;
        let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
        for point in points {
            low = [low[0].min(point[0]), low[1].min(point[1])];
            high = [high[0].max(point[0]), high[1].max(point[1])];
        }
        let room = [right - left, bottom - top].map(|side| f64::from(side.max(1.0)));
        Self {
            scale: (room[0] / (high[0] - low[0])).min(room[1] / (high[1] - low[1])),
            model_centre: [0, 1].map(|axis| (low[axis] + high[axis]) / 2.0),
            centre: [(left + right) / 2.0, (top + bottom) / 2.0],
        }
    }

    pub fn place(&self, [x, y]: [f64; 2]) -> Point {
        let shift = [x - self.model_centre[0], self.model_centre[1] - y];
        let shift = shift.map(|value| (value * self.scale) as f32);
        offset(self.centre, shift, 1.0)
    }
}

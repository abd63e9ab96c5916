//! TeX into marks, by RaTeX. Typeset formulas are remembered by their TeX.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::{Arc, Mutex, PoisonError};

use ratex_layout::layout_box::BoxContent;
use ratex_layout::{LayoutBox, LayoutOptions};
use ratex_types::{DisplayItem, DisplayList, PathCommand};

use super::{Font, Weight};
use crate::figure::Point;
use crate::memo::Memo;
use crate::report::page::{Colour, Mark, Run};

/// The most formulas that are remembered: several panels' worth.
const SLOTS: usize = 4096;
const CURVE_STEPS: u8 = 8;
/// The height of the largest root sign in the fonts, and how far it rises above its baseline.
const TALLEST_ROOT: f64 = 3.0;
const ROOT_RISE: f32 = 1.75;

/// A typeset formula, measured in em from the left end of the baseline.
#[derive(Debug, PartialEq)]
pub struct Formula {
    pub width: f32,
    pub ascent: f32,
    pub descent: f32,
    pub marks: Vec<Mark>,
}

impl Formula {
    /// The TeX's hash picks a slot, which keeps the last formula that fell in it.
    pub fn of(tex: &str) -> Arc<Self> {
        static RECENT: [Mutex<Memo<String, Arc<Formula>>>; SLOTS] =
            [const { Mutex::new(Memo::EMPTY) }; SLOTS];
        let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(tex);
        let slot = &RECENT[hash as usize % SLOTS];
        let mut slot = slot.lock().unwrap_or_else(PoisonError::into_inner);
        slot.get(tex.into(), |tex| Arc::new(Self::typeset(tex)))
            .clone()
    }

    fn typeset(tex: &str) -> Self {
        // A fraction within a fraction keeps its size, so that its numbers can be read.
        match ratex_parser::parse(&tex.replace(r"\frac", r"\dfrac")) {
            Ok(nodes) => {
                let boxes = ratex_layout::layout(&nodes, &LayoutOptions::default());
                Self::from_list(&ratex_layout::to_display_list(&boxes), root_heights(&boxes))
            }
            Err(_) => Self::verbatim(tex),
        }
    }

    /// Faulty TeX shows as it stands, so that no step goes missing.
    fn verbatim(tex: &str) -> Self {
        let (mut glyphs, mut width) = (Glyphs::default(), 0.0);
        for character in tex.chars() {
            let (font, advance) = Font::for_character(character, Weight::Regular);
            glyphs.add([width, 0.0], 1.0, font, character);
            width += advance;
        }
        Self {
            width,
            ascent: 0.75,
            descent: 0.25,
            marks: glyphs.finish(),
        }
    }

    fn from_list(list: &DisplayList, root_heights: Vec<f64>) -> Self {
        let mut root_heights = root_heights.into_iter();
        let point = |x: f64, y: f64| [x as f32, (y - list.height) as f32];
        let filled = |[left, top]: Point, width: f64, height: f64| Mark::Box {
            area: [left, top, left + width as f32, top + height as f32],
            colour: Colour::TEXT,
        };
        let (mut glyphs, mut shapes) = (Glyphs::default(), Vec::new());
        for item in &list.items {
            match *item {
                DisplayItem::GlyphPath {
                    x,
                    y,
                    scale,
                    ref font,
                    char_code,
                    ..
                } => {
                    let character =
                        char::from_u32(char_code).unwrap_or(char::REPLACEMENT_CHARACTER);
                    let root_height = (character == '√').then(|| root_heights.next()).flatten();
                    let (at, scale) = (point(x, y), scale as f32);
                    match root_height.filter(|height| *height > TALLEST_ROOT) {
                        Some(height) => shapes.push(tall_root(at, scale, height as f32)),
                        None => {
                            glyphs.add(at, scale, Font::for_formula(font, character), character)
                        }
                    }
                }
                DisplayItem::Line {
                    x,
                    y,
                    width,
                    thickness,
                    ..
                } => {
                    shapes.push(filled(point(x, y - thickness / 2.0), width, thickness));
                }
                DisplayItem::Rect {
                    x,
                    y,
                    width,
                    height,
                    ..
                } => shapes.push(filled(point(x, y), width, height)),
                DisplayItem::Path {
                    x, y, ref commands, ..
                } => shapes.extend(outlines(commands, point(x, y)).into_iter().map(solid)),
            }
        }
        let mut marks = glyphs.finish();
        marks.append(&mut shapes);
        marks.shrink_to_fit();
        Self {
            width: list.width as f32,
            ascent: list.height as f32,
            descent: list.depth as f32,
            marks,
        }
    }
}

/// Joins glyphs that follow on into runs, so that a number can be searched for.
#[derive(Default)]
struct Glyphs {
    runs: Vec<(Point, f32, Font, String)>,
    pen: f32,
}

impl Glyphs {
    fn add(&mut self, at: Point, size: f32, font: Font, character: char) {
        match self.runs.last_mut() {
            Some((start, last_size, last_font, text))
                if (start[1], *last_size, *last_font) == (at[1], size, font)
                    && (self.pen - at[0]).abs() < 0.01 =>
            {
                text.push(character);
            }
            _ => {
                self.runs.push((at, size, font, character.into()));
                self.pen = at[0];
            }
        }
        self.pen += size * font.advance(character);
    }

    fn finish(self) -> Vec<Mark> {
        let run = |(at, size, font, text): (Point, f32, Font, String)| {
            Mark::Text(Run {
                at,
                text: text.into(),
                font,
                size,
                colour: Colour::TEXT,
                upright: false,
            })
        };
        self.runs.into_iter().map(run).collect()
    }
}

/// The height that each root sign needs, in the order that they are drawn.
fn root_heights(outer: &LayoutBox) -> Vec<f64> {
    let mut heights = Vec::new();
    let inner: Vec<&LayoutBox> = match &outer.content {
        BoxContent::Radical {
            body, inner_height, ..
        } => {
            heights.push(*inner_height);
            vec![body]
        }
        BoxContent::HBox(children) => children.iter().collect(),
        BoxContent::Fraction { numer, denom, .. } => vec![numer, denom],
        BoxContent::SupSub { base, sup, sub, .. } => {
            let parts = [Some(&**base), sup.as_deref(), sub.as_deref()];
            parts.into_iter().flatten().collect()
        }
        BoxContent::LeftRight { inner: body, .. } | BoxContent::Scaled { body, .. } => vec![body],
        _ => Vec::new(),
    };
    heights.extend(inner.into_iter().flat_map(root_heights));
    heights
}

/// RaTeX leaves room for a root sign of any height, but draws none taller than the fonts have.
fn tall_root([x, y]: Point, scale: f32, height: f32) -> Mark {
    let hook = height - 1.4;
    let outline = [
        [0.98, 0.0],
        [1.02, 0.0],
        [1.02, 0.04],
        [0.47, height],
        [0.42, height],
        [0.21, hook + 0.2],
        [0.13, hook + 0.35],
        [0.11, hook + 0.32],
        [0.26, hook],
        [0.46, height - 0.2],
    ];
    let place = |[across, down]: Point| [x + scale * across, y + scale * (down - ROOT_RISE)];
    solid(outline.map(place).into())
}

fn solid(points: Vec<Point>) -> Mark {
    Mark::Fill {
        points,
        convex: false,
        colour: Colour::TEXT,
    }
}

/// The closed outlines of a tall bracket, with curves made of short lines.
fn outlines(commands: &[PathCommand], origin: Point) -> Vec<Vec<Point>> {
    let point = |x: f64, y: f64| [origin[0] + x as f32, origin[1] + y as f32];
    let mut outlines: Vec<Vec<Point>> = Vec::new();
    for command in commands {
        let controls = match *command {
            PathCommand::MoveTo { x, y } => {
                outlines.push(vec![point(x, y)]);
                continue;
            }
            PathCommand::Close => continue,
            PathCommand::LineTo { x, y } => vec![point(x, y)],
            PathCommand::QuadTo { x1, y1, x, y } => vec![point(x1, y1), point(x, y)],
            PathCommand::CubicTo {
                x1,
                y1,
                x2,
                y2,
                x,
                y,
            } => vec![point(x1, y1), point(x2, y2), point(x, y)],
        };
        if let Some(outline) = outlines.last_mut() {
            let steps = if controls.len() == 1 { 1 } else { CURVE_STEPS };
            let curve = [&outline[outline.len() - 1..], &controls].concat();
            outline.extend(
                (1..=steps).map(|step| on_curve(&curve, f32::from(step) / f32::from(steps))),
            );
        }
    }
    outlines
}

/// De Casteljau's construction.
fn on_curve(controls: &[Point], along: f32) -> Point {
    if let [point] = controls {
        return *point;
    }
    let between =
        |pair: &[Point]| [0, 1].map(|axis| pair[0][axis] + along * (pair[1][axis] - pair[0][axis]));
    on_curve(&controls.windows(2).map(between).collect::<Vec<_>>(), along)
}

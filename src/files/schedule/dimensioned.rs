//! Sections written by their dimensions: `rod 20 mm`, `3/4" rod`, `M24`, `FL100x10`, `PL1/2x4`.

use std::ops::RangeInclusive;

use super::values::Context;
use crate::diagnostic::{Diagnostic, Hint};
use crate::sections::{Finish, Section, Shape};
use crate::units::{INCH, UnitSystem};

/// The words that may follow the sizes, and are not their unit.
const WORDS: [&str; 12] = [
    "rod", "round", "bar", "dia", "dia.", "threaded", "flat", "fl", "flt", "plate", "hot", "cold",
];

#[derive(Clone, Copy, PartialEq)]
enum Noun {
    Rod,
    ThreadedRod,
    Flat,
    Angle,
    RoundTube,
    RectangularTube,
}

pub(super) struct Dimensioned {
    noun: Noun,
    /// With their units, if they have any.
    sizes: String,
    finish: Finish,
}

impl Dimensioned {
    /// None if its words do not name a shape.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.to_lowercase().replace(['ø', '⌀', '∅', 'φ'], " dia ");
        let first = text.find(char::is_numeric)?;
        // ".75 in" has its point before the first digit.
        let point = if text[..first].ends_with('.') {
            "0."
        } else {
            ""
        };
        let last = text.trim_end_matches(|c: char| !c.is_numeric()).len();
        let after = text[last..].split_whitespace();
        let (mut words, unit): (Vec<&str>, Vec<&str>) =
            after.partition(|word| WORDS.contains(word));
        let finish = if words.contains(&"hot") {
            Finish::Hot
        } else {
            Finish::Cold
        };
        words.retain(|word| !["hot", "cold"].contains(word));
        let mut letters = text[..first].to_owned() + &words.concat();
        letters.retain(char::is_alphabetic);
        let sizes = format!("{point}{} {}", &text[first..last], unit.join(" ")).replace('*', "x");
        let has_cross = sizes.contains(['x', '×']);
        let noun = match letters.replace("dia", "").as_str() {
            "m" | "rodm" | "mrod" | "threadedrod" | "threadedrodm" => Noun::ThreadedRod,
            "" if letters == "dia" => Noun::Rod,
            "bar" if has_cross => Noun::Flat,
            "rod" | "rd" | "rb" | "bar" | "round" | "roundbar" => Noun::Rod,
            "flat" | "flatbar" | "fl" | "fla" | "flt" | "fb" | "pl" | "plate" => Noun::Flat,
            "angle" => Noun::Angle,
            "roundtube" => Noun::RoundTube,
            "tube" | "rectangulartube" | "squaretube" => Noun::RectangularTube,
            _ => return None,
        };
        let sizes = match noun {
            Noun::ThreadedRod if letters.contains('m') && unit.is_empty() => sizes + "mm",
            // FLA100/10.
            Noun::Flat if !has_cross => sizes.replace('/', "x"),
            _ => sizes,
        };
        Some(Self {
            noun,
            sizes,
            finish,
        })
    }

    pub fn is_threaded(&self) -> bool {
        self.noun == Noun::ThreadedRod
    }

    pub fn section(&self, context: &Context) -> Result<Section, Diagnostic> {
        let with_example = |cause: Diagnostic| Diagnostic {
            message: format!("{}; write it like “{}”", cause.message, self.example()),
            ..cause
        };
        let in_unit = |unit: f64| {
            self.shape(&Context {
                column_unit: Some(unit),
                ..*context
            })
        };
        let chosen = self.shape(context);
        let metric = in_unit(1.0).map_err(with_example)?;
        let customary = in_unit(INCH).map_err(with_example)?;
        // Sizes with no unit are in the one that makes a section of them.
        let shape = match (chosen, is_usual(metric), is_usual(customary)) {
            (Ok(shape), ..) if context.column_unit.is_some() || is_usual(shape) => shape,
            (_, true, false) => metric,
            (_, false, true) => customary,
            (Ok(shape), ..) => shape,
            (Err(_), ..) => {
                let [si, us] = [(metric, UnitSystem::Si), (customary, UnitSystem::Us)]
                    .map(|(shape, units)| Section::from_dimensions(shape).title(units));
                let cause = format!("it has no unit, and could be {si} or {us}: write the unit");
                return Err(Diagnostic::error(cause).with_hint(Hint::Units));
            }
        };
        Ok(Section::from_dimensions(shape))
    }

    fn shape(&self, context: &Context) -> Result<Shape, Diagnostic> {
        let (sizes, finish) = (context.sizes(&self.sizes)?, self.finish);
        Ok(match (self.noun, &sizes[..]) {
            (Noun::Rod | Noun::ThreadedRod, &[diameter]) => Shape::Rod { diameter },
            (Noun::Flat, &[one, other]) => Shape::Flat {
                width: one.max(other),
                thickness: one.min(other),
            },
            (Noun::Angle, &[leg, thickness]) => Shape::Angle {
                long_leg: leg,
                short_leg: leg,
                thickness,
            },
            (Noun::Angle, &[one, other, thickness]) => Shape::Angle {
                long_leg: one.max(other),
                short_leg: one.min(other),
                thickness,
            },
            (Noun::RoundTube, &[diameter, thickness]) => Shape::RoundTube {
                diameter,
                thickness,
                finish,
            },
            (Noun::RectangularTube, &[height, width, thickness]) => Shape::RectangularTube {
                height,
                width,
                thickness,
                finish,
            },
            _ => return Err("it has the wrong number of dimensions".into()),
        })
    }

    fn example(&self) -> &'static str {
        match self.noun {
            Noun::Rod | Noun::ThreadedRod => "rod 20 mm",
            Noun::Flat => "flat 100x10 mm",
            Noun::Angle => "angle 100x75x8 mm",
            Noun::RoundTube => "round tube 89x4 mm hot",
            Noun::RectangularTube => "rectangular tube 120x80x5 mm cold",
        }
    }
}

/// Whether steel is made in about that size, in mm.
fn is_usual(shape: Shape) -> bool {
    let (thicknesses, breadths): (RangeInclusive<f64>, RangeInclusive<f64>) = match shape {
        Shape::Rod { .. } => (4.0..=160.0, 4.0..=160.0),
        Shape::Flat { .. } => (2.5..=110.0, 15.0..=650.0),
        _ => (1.0..=45.0, 15.0..=1300.0),
    };
    let sizes = shape.sizes().into_iter();
    let breadth = sizes.fold(0.0, |most, (_, size)| size.max(most));
    let thickness = shape.greatest_thickness();
    thickness.is_some_and(|size| thicknesses.contains(&size)) && breadths.contains(&breadth)
}

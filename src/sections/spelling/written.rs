//! A section's name, split into its letters and its sizes.

use crate::sections::Finish;
use crate::sections::designation::{plain, size};
use crate::sections::double_angle::Backs;

#[derive(Clone, Copy, Debug)]
pub(super) struct Figure {
    pub value: f64,
    /// How many decimals it was written with.
    pub decimals: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Written {
    /// Those before the sizes and those after, together: `HEA` for `HE 200 A`.
    pub letters: String,
    /// From the first digit to the last.
    pub sizes: String,
    pub finish: Option<Finish>,
    pub backs: Option<Backs>,
    pub is_double: bool,
    pub is_a1085: bool,
}

impl Written {
    pub fn parse(text: &str) -> Option<Self> {
        let mut text = plain(text)
            .trim()
            .replace("SCH ", "SCH")
            .replace("SCH40", "FORTY")
            .replace("SCH80", "EIGHTY");
        let mut take = |word: &str| {
            let was_there = text.contains(word);
            text = text.replace(word, " ");
            was_there
        };
        let is_a1085 = take("A1085");
        let backs = [("LLBB", Backs::Long), ("SLBB", Backs::Short)]
            .into_iter()
            .find(|(word, _)| take(word))
            .map(|(_, backs)| backs);
        for word in ["FINISHED", "FORMED", "ROLLED", "LLV"] {
            take(word);
        }
        let finishes = [
            ("HOT", Finish::Hot),
            ("HF", Finish::Hot),
            ("COLD", Finish::Cold),
            ("CF", Finish::Cold),
        ];
        let finish = finishes
            .into_iter()
            .find(|(word, _)| take(word))
            .map(|(_, finish)| finish);
        let text = text.replace(['(', ')'], " ");
        let text = text.trim();
        let after_two = text
            .strip_prefix('2')
            .map(|rest| rest.trim_start_matches([' ', '-', 'X']));
        let double = after_two
            .and_then(|rest| rest.strip_prefix("LS").or(rest.strip_prefix('L')))
            .or(text.strip_prefix("LL"));
        let text = double.map_or(text.to_owned(), |rest| format!("L{rest}"));
        let (first, last) = (
            text.find(|c: char| c.is_ascii_digit())?,
            text.rfind(|c: char| c.is_ascii_digit())?,
        );
        let letters = text[..first].chars().chain(text[last + 1..].chars());
        Some(Self {
            letters: letters.filter(|c| c.is_alphabetic() || *c == '□').collect(),
            sizes: text[first..=last].replace('_', "/"),
            finish,
            backs,
            is_double: double.is_some(),
            is_a1085,
        })
    }

    /// The sizes between the Xs, with fractions; empty if one is no number.
    pub fn figures(&self) -> Vec<Figure> {
        self.split_at('X')
    }

    pub fn split_at(&self, separator: char) -> Vec<Figure> {
        let figure = |text: &str| {
            let text = text.trim();
            let value = size(text)
                .filter(|value| value.is_finite() && *value >= 0.0 && !text.contains('E'))?;
            Some(Figure {
                value,
                decimals: text.split_once('.').map_or(0, |(_, after)| after.len()),
            })
        };
        let figures: Option<Vec<Figure>> = self.sizes.split(separator).map(figure).collect();
        figures.unwrap_or_default()
    }

    pub fn is_short_side_first(&self) -> bool {
        matches!(self.figures()[..], [first, second, _] if first.value < second.value)
    }

    /// Of a double angle: the name of one angle, and the gap if it is given.
    pub fn one_angle(&self) -> (Self, Option<f64>) {
        let (sizes, gap) = match (self.figures().get(3), self.sizes.rsplit_once('X')) {
            (Some(gap), Some((sizes, _))) => (sizes, Some(gap.value)),
            _ => (self.sizes.as_str(), None),
        };
        let mut single = self.clone();
        (single.sizes, single.is_double) = (sizes.into(), false);
        (single, gap)
    }
}

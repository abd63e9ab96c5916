//! Numbers as spreadsheets write them.
//!
//! A cell is read more strictly than a field in the window, since nobody watches it being read:
//! what could be a date, a range or a pair of values is never taken for arithmetic.

use std::borrow::Cow;

use super::table::Cell;
use crate::diagnostic::{Diagnostic, Hint};
use crate::files::{excerpt, quoted};
use crate::units::{DecimalMark, Kind, ParseError, parse, parse_unit};

fn no_unit() -> Diagnostic {
    Diagnostic::error(
        "a number has no unit: write one in the header, as in “width [mm]”, or in the cell",
    )
    .with_hint(Hint::Units)
}

/// How one table writes its numbers.
#[derive(Clone, Copy, Debug)]
pub struct Notation {
    pub mark: DecimalMark,
    /// Whether `1.500` may be 1500, and so is refused.
    pub doubts_points: bool,
}

/// Says where the words in an error came from, since they are not in the cell's own text.
pub(super) fn in_format(error: Diagnostic) -> Diagnostic {
    format!("{error}. The words come from the cell's number format: change that").into()
}

impl Notation {
    /// That of [`Cell::Formatted`] as text.
    pub(super) const OF_FORMATS: Self = Self::with_mark(DecimalMark::Point);

    /// The notation that has this decimal mark, and no doubts about points.
    pub const fn with_mark(mark: DecimalMark) -> Self {
        Self {
            mark,
            doubts_points: false,
        }
    }

    /// Whether these numbers show a decimal comma, and no decimal point.
    pub fn shows_commas<'t>(texts: impl Iterator<Item = &'t str>) -> bool {
        let shown: Vec<Shows> = texts.flat_map(separated_runs).map(|run| run.1).collect();
        shown.contains(&Shows::Decimal(',')) && !shown.contains(&Shows::Decimal('.'))
    }

    /// A cell's own unit counts before `bare_unit`, whether it is typed there or shown by the cell's format.
    pub fn read_cell(
        self,
        cell: &Cell,
        kind: Kind,
        bare_unit: Option<f64>,
    ) -> Result<f64, Diagnostic> {
        match cell {
            Cell::Number(number) => bare_unit.map(|unit| number * unit).ok_or_else(no_unit),
            Cell::Text(text) => self.read(text, kind, bare_unit),
            Cell::Formatted(_) => Self::OF_FORMATS
                .read(&cell.text(), kind, bare_unit)
                .map_err(in_format),
            Cell::Unusable(why) => Err(format!("it holds {why}").into()),
        }
    }

    pub fn read(self, text: &str, kind: Kind, bare_unit: Option<f64>) -> Result<f64, Diagnostic> {
        // Nearly every cell is a plain number, with or without a plain unit, which needs none of the work below.
        let bare = self.plain(text).zip(bare_unit);
        if let Some((number, unit)) = bare.or_else(|| self.with_plain_unit(text, kind)) {
            return Ok(number * unit + 0.0);
        }
        let refuse = |cause: &str| Err(Diagnostic::error(format!("{} {cause}", quoted(text))));
        if let Some(cause) = mistaken_arithmetic(text, kind) {
            return refuse(cause);
        }
        let ambiguous = |run: &str, [one, other]: [&str; 2]| {
            let [one, other] =
                [one, other].map(|reading| excerpt(&text.replacen(run, reading, 1), 60));
            refuse(&format!("could be {one} or {other}: write one of those"))
                .map_err(|error| error.with_hint(Hint::DecimalMark))
        };
        if self.doubts_points
            && let Some((run, _)) = separated_runs(text).find(|found| found.1 == Shows::Either('.'))
        {
            return ambiguous(run, [&run.replace('.', ""), &format!("{run}0")]);
        }
        let mut plain = without_apostrophes(text);
        if let Some((number, unit)) = in_brackets(&plain) {
            plain = format!("-{number}{unit}").into();
        }
        parse(&plain, kind, bare_unit, self.mark).or_else(|error| match error {
            ParseError::NoUnit => Err(no_unit()),
            ParseError::Empty => Err(Diagnostic::error(error)),
            ParseError::NotANumber(_) => refuse("is not a number"),
            ParseError::UnknownUnit(_) | ParseError::Separators(_) => {
                refuse(&format!("cannot be read: {error}"))
            }
            ParseError::AmbiguousComma {
                text: run,
                thousands,
                decimal,
            } => ambiguous(&run, [&thousands, &decimal]),
            _ => refuse(&error.to_string()),
        })
    }

    fn plain(self, text: &str) -> Option<f64> {
        let has_points = self.mark != DecimalMark::Comma && !self.doubts_points;
        let is_plain =
            |byte: u8| byte.is_ascii_digit() || byte == b'-' || (byte == b'.' && has_points);
        (text.len() < 30 && text.bytes().all(is_plain)).then(|| text.parse().ok())?
    }

    fn with_plain_unit(self, text: &str, kind: Kind) -> Option<(f64, f64)> {
        let (number, unit) = text.split_once(' ')?;
        let is_plain = |c: char| c.is_ascii_alphabetic() || matches!(c, '*' | '/');
        let number = self.plain(number).filter(|_| unit.chars().all(is_plain))?;
        Some((number, parse_unit(unit, kind).ok()?))
    }
}

/// What a run of digits with points or commas in it shows of the decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shows {
    Decimal(char),
    /// Nothing: this character could mark decimals or thousands.
    Either(char),
}

pub(super) fn separated_runs(text: &str) -> impl Iterator<Item = (&str, Shows)> {
    let is_part = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    text.split_inclusive(move |c| !is_part(c))
        .filter_map(move |piece| {
            let run = piece.trim_end_matches(|c: char| !c.is_ascii_digit());
            let (whole, last_group) = run.rsplit_once(['.', ','])?;
            let last = run[whole.len()..].chars().next()?;
            let could_be_thousands = last_group.len() == 3
                && (1..=3).contains(&whole.len())
                && !whole.starts_with('0')
                && !whole.contains(['.', ','])
                && !piece.ends_with(['e', 'E']);
            let shows = match whole.contains(last) {
                true if last_group.len() != 3 => return None,
                true => Shows::Decimal(if last == '.' { ',' } else { '.' }),
                false if could_be_thousands => Shows::Either(last),
                false => Shows::Decimal(last),
            };
            Some((run, shows))
        })
}

/// The number and the unit of `(120) kN`, an accountant's way of writing −120 kN.
pub(super) fn in_brackets(text: &str) -> Option<(&str, &str)> {
    let (inside, after) = text.strip_prefix('(')?.split_once(')')?;
    let is_plain = |text: &str| {
        text.chars()
            .all(|c| c.is_alphanumeric() || ".,".contains(c) || c.is_whitespace())
    };
    (is_plain(inside) && is_plain(after)).then_some((inside, after))
}

/// The Swiss `4'000`, which is no length in feet: inches never have three digits.
fn without_apostrophes(text: &str) -> Cow<'_, str> {
    let mut later_groups = text.split(['\'', '’']).skip(1).peekable();
    if later_groups.peek().is_some() && later_groups.all(|group| leading_digits(group) == 3) {
        text.replace(['\'', '’'], "").into()
    } else {
        text.into()
    }
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn mistaken_arithmetic(text: &str, kind: Kind) -> Option<&'static str> {
    let is_digit = |c: char| c.is_ascii_digit();
    let signs = text.match_indices(['-', '−', '–', '—', '/']).take(200);
    for (at, sign) in signs {
        let (before, after) = (text[..at].trim_end(), text[at + sign.len()..].trim_start());
        let (digits, rest) = after.split_at(leading_digits(after));
        if !before.ends_with(is_digit) {
            continue;
        } else if sign != "/" && after.is_empty() {
            return Some("has its minus sign after the number: write it in front");
        } else if sign != "/" {
            let is_mixed_number = rest.starts_with('/')
                || after.starts_with(|c: char| c.is_numeric() && !is_digit(c));
            if !is_mixed_number {
                return Some(
                    "could be feet and inches, a date or a subtraction: write one value, such as 12'-6\"",
                );
            }
        } else {
            let is_of_an_inch = matches!(kind, Kind::Span | Kind::Length | Kind::Number)
                && matches!(digits, "2" | "4" | "8" | "16" | "32" | "64");
            if !is_of_an_inch || rest.starts_with(['/', '.', ',', '-']) {
                return Some("could be a date, two values or a division: write one value");
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn the_shortcut_reads_a_number_with_its_unit_as_the_parser_does(
            text in r"-?[0-9]{0,4}\.?[0-9]{0,3} (kN|kip|ft|in|m|e|k)([*/](m|ft|rad|in)){0,2}",
            kind in prop::sample::select(&[Kind::Span, Kind::Force, Kind::RotationalStiffness, Kind::Number][..]),
            mark in prop::sample::select(&[DecimalMark::Unknown, DecimalMark::Point, DecimalMark::Comma][..]),
        ) {
            let notation = Notation { mark, doubts_points: false };
            prop_assert_eq!(notation.read(&text, kind, None).ok(), parse(&text, kind, None, mark).ok());
        }
    }
}

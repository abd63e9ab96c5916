//! Number formats that show words beside a number, as `0.0" kip"` does. The engineer takes them for its unit.

use super::unusable;
use crate::files::schedule::table::Cell;

/// What one part of a format, between semicolons, shows besides the digits.
#[derive(Clone, Default, PartialEq)]
struct Part {
    words: String,
    /// A comma after the last digit shows the number in thousands.
    is_scaled: bool,
}

/// A format that changes what its number means.
#[derive(Clone)]
pub(super) enum Telling {
    /// For positive numbers and zero, and for negative ones.
    Words([String; 2]),
    Unreadable,
}

impl Telling {
    /// None for a format that only sets how the digits look.
    pub fn of(code: &str) -> Option<Self> {
        let (parts, has_condition) = parts(code);
        let numeric = &parts[..parts.len().min(if has_condition { 3 } else { 2 })];
        let (positive, negative) = (numeric.first()?, numeric.last()?);
        let is_plain = |part: &Part| words_in(&part.words).is_none() && !part.is_scaled;
        let is_unreadable = |part: &Part| part.is_scaled || (has_condition && part != positive);
        if numeric.iter().all(is_plain) {
            None
        } else if numeric.iter().any(is_unreadable) {
            Some(Self::Unreadable)
        } else {
            let words = [positive, negative].map(|part| part.words.clone());
            Some(Self::Words(words))
        }
    }

    /// Any cell but a number stays as it is.
    pub fn apply(&self, cell: &mut Cell) {
        let Cell::Number(number) = *cell else { return };
        let shown = match self {
            Self::Words(words) => with_words(number, &words[usize::from(number < 0.0)]),
            Self::Unreadable => unusable(
                "a number that its format may show at another scale: give the cell a plain number format",
            ),
        };
        if let Some(shown) = shown {
            *cell = shown;
        }
    }
}

/// None unless the text that is shown with the number has words.
pub(super) fn with_words(number: f64, text: &str) -> Option<Cell> {
    words_in(text).map(|words| Cell::Formatted(Box::new((number, words.into()))))
}

fn words_in(text: &str) -> Option<&str> {
    let words = text.trim_matches(|c: char| c.is_whitespace() || "()+-−Øø".contains(c));
    words
        .contains(|c: char| c.is_alphabetic() || "'\"’”′″±".contains(c))
        .then_some(words)
}

/// With whether any part has a condition such as `[>=1000]`. The codes are those of ECMA-376, 18.8.31.
fn parts(code: &str) -> (Vec<Part>, bool) {
    let (mut parts, mut part, mut has_condition) = (Vec::new(), Part::default(), false);
    let mut rest = code;
    while let Some(c) = rest.chars().next() {
        if let Some((_, after)) = rest
            .split_at_checked(7)
            .filter(|(word, _)| word.eq_ignore_ascii_case("general"))
        {
            rest = after;
            continue;
        }
        rest = &rest[c.len_utf8()..];
        match c {
            ';' => parts.push(std::mem::take(&mut part)),
            '"' | '[' => {
                let inside;
                (inside, rest) = rest
                    .split_once(if c == '"' { '"' } else { ']' })
                    .unwrap_or((rest, ""));
                if c == '"' {
                    part.words += inside;
                } else if let Some(currency) = inside.strip_prefix('$') {
                    part.words += currency.split('-').next().unwrap_or_default();
                } else {
                    has_condition |= inside.starts_with(['<', '>', '=']);
                }
            }
            // After a backslash the next character is shown, and after the others it is padding.
            '\\' | '_' | '*' => {
                let mut after = rest.chars();
                part.words.extend(after.next().filter(|_| c == '\\'));
                rest = after.as_str();
            }
            'E' | 'e' if rest.starts_with(['+', '-']) => rest = &rest[1..],
            '0' | '#' | '?' => part.is_scaled = false,
            ',' => part.is_scaled = true,
            '.' | '/' | '%' | '@' | '1'..='9' => {}
            c => part.words.push(c),
        }
    }
    parts.push(part);
    (parts, has_condition)
}

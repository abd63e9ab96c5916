//! Names that are spelt in many ways.

pub(super) fn is_spacing(c: char) -> bool {
    c.is_whitespace() || matches!(c, '_' | '-')
}

/// What tells one name from another: not its case, nor its spacing.
pub(super) fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars()
        .filter(|c| !is_spacing(*c))
        .flat_map(char::to_lowercase)
}

//! One spelling for the many ways of writing a section's name.

use crate::units::vulgar_fraction;

/// In capitals, with word processors' characters made plain.
pub(super) fn plain(text: &str) -> String {
    let mut plain = String::new();
    for c in text.chars().take(80) {
        match (c, vulgar_fraction(c)) {
            (_, Some(fraction)) => plain += &format!(" {fraction}"),
            ('×' | '*', _) => plain.push('X'),
            (',', _) => plain.push('.'),
            ('⁄', _) => plain.push('/'),
            ('−' | '–' | '‑', _) => plain.push('-'),
            ('∟' | '∠' | '<', _) => plain.push('L'),
            ('⌀' | 'φ' | 'Φ' | '∅', _) => plain.push('Ø'),
            ('"' | '”' | '″', _) => {}
            (c, _) if c.is_whitespace() => plain.push(' '),
            (c, _) => plain.extend(c.to_uppercase()),
        }
    }
    plain
}

/// `l 4 × 4 × ¼`, `L4X4X1/4` and `L4x4x0.25` all become `L4X4X0.25`.
pub(super) fn key(text: &str) -> String {
    let plain = plain(text).replace(['(', ')', '_'], "");
    let mut key = String::new();
    let mut rest = plain.as_str();
    while !rest.is_empty() {
        let is_numeric = |c: char| c.is_ascii_digit() || matches!(c, '.' | '/' | '-' | ' ');
        let numeric = rest.starts_with(is_numeric);
        let (run, tail) = rest.split_at(
            rest.find(|c| is_numeric(c) != numeric)
                .unwrap_or(rest.len()),
        );
        let run = run.trim_matches([' ', '-']);
        match size(run) {
            Some(value) if numeric => key += &value.to_string(),
            _ => key += run,
        }
        rest = tail;
    }
    let key = key
        .replace("FINISHED", "")
        .replace("FORMED", "")
        .replace("ROLLED", "");
    // HE 200 A is HEA200.
    match key
        .strip_prefix("HE")
        .and_then(|tail| tail.split_at_checked(tail.len().checked_sub(1)?))
    {
        Some((depth, series @ ("A" | "B"))) => format!("HE{series}{depth}"),
        _ => key,
    }
}

/// `3`, `0.25`, `1/4`, `3-1/2` or `3 1/2`.
pub(super) fn size(text: &str) -> Option<f64> {
    let fraction = |text: &str| {
        let (top, bottom) = text.split_once('/')?;
        Some(top.trim().parse::<f64>().ok()? / bottom.trim().parse::<f64>().ok()?)
    };
    let mixed = || {
        let (whole, part) = text.split_once([' ', '-'])?;
        Some(whole.parse::<f64>().ok()? + fraction(part)?)
    };
    text.parse().ok().or_else(|| fraction(text)).or_else(mixed)
}

/// The other spellings of a catalogue key: `L90X90X9` is also `L90X9`, `SHS150X150X6` is
/// `SHS150X6`, and 5/16 is also written to three decimals.
pub(super) fn aliases(key: &str) -> Vec<String> {
    let mut aliases = Vec::new();
    let parts: Vec<&str> = key.split('X').collect();
    if let [first, second, thickness] = parts[..]
        && ["L", "SHS"]
            .iter()
            .any(|prefix| first.strip_prefix(prefix) == Some(second))
    {
        aliases.push(format!("{first}X{thickness}"));
    }
    let shortened = |part: &&str| match part.parse::<f64>() {
        Ok(value) => ((value * 1000.0).round() / 1000.0).to_string(),
        Err(_) => (*part).into(),
    };
    aliases.push(Vec::from_iter(parts.iter().map(shortened)).join("X"));
    aliases.retain(|alias| alias != key);
    aliases
}

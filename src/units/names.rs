//! The unit names and typographic forms that the parser knows.

use super::{Dimension, FOOT, INCH, KIP, KSI, POUND_FORCE};

/// Size and dimension of a unit named in lower case.
pub(super) fn unit_named(name: &str) -> Option<(f64, Dimension)> {
    let (size, force, length) = match name {
        "mm" | "millimetre" | "millimetres" | "millimeter" | "millimeters" => (1.0, 0, 1),
        "cm" => (10.0, 0, 1),
        "m" | "metre" | "metres" | "meter" | "meters" => (1000.0, 0, 1),
        "\"" | "in" | "inch" | "inches" => (INCH, 0, 1),
        "'" | "ft" | "foot" | "feet" => (FOOT, 0, 1),
        "n" => (1.0, 1, 0),
        "kn" => (1e3, 1, 0),
        "mn" => (1e6, 1, 0),
        "kgf" => (9.806_65, 1, 0),
        "tf" | "tonf" => (9806.65, 1, 0),
        "lb" | "lbs" | "lbf" => (POUND_FORCE, 1, 0),
        "k" | "kip" | "kips" => (KIP, 1, 0),
        "pa" => (1e-6, 1, -2),
        "kpa" => (1e-3, 1, -2),
        "mpa" => (1.0, 1, -2),
        "gpa" => (1e3, 1, -2),
        "psi" => (KSI / 1000.0, 1, -2),
        "ksi" => (KSI, 1, -2),
        "nmm" => (1.0, 1, 1),
        "nm" | "knmm" => (1e3, 1, 1),
        "kncm" => (1e4, 1, 1),
        "knm" => (1e6, 1, 1),
        "mnm" => (1e9, 1, 1),
        "rad" => (1.0, 0, 0),
        "deg" | "°" => (1.0_f64.to_radians(), 0, 0),
        _ => return None,
    };
    Some((size, Dimension::new(force, length)))
}

/// Lower-case text with word processors' and spreadsheets' characters made plain.
pub(super) fn plain(text: &str) -> Vec<char> {
    const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    if text
        .bytes()
        .all(|byte| matches!(byte, b' '..=b'~') && byte != b'\'')
    {
        return text
            .trim()
            .bytes()
            .map(|byte| char::from(byte.to_ascii_lowercase()))
            .collect();
    }
    let mut out = String::with_capacity(text.len());
    let mut raised = false;
    for c in text.trim().chars() {
        let superscript = SUPERSCRIPTS.chars().position(|s| s == c);
        if let Some(plain) = superscript.and_then(|index| "0123456789-".chars().nth(index)) {
            if !raised {
                out.push('^');
            }
            out.push(plain);
        } else if let Some(fraction) = vulgar_fraction(c) {
            // "6½" is six and a half, but "-½" is minus a half.
            if out.ends_with(|last: char| last.is_ascii_digit()) {
                out.push(' ');
            }
            out.push_str(fraction);
        } else {
            match c {
                '−' | '–' | '—' | '‐' | '‑' => out.push('-'),
                '’' | '‘' | '′' | '´' => out.push('\''),
                '”' | '“' | '″' => out.push('"'),
                '×' | '·' | '⋅' => out.push('*'),
                '⁄' | '÷' => out.push('/'),
                '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' => {}
                c if c.is_whitespace() => out.push(' '),
                c => out.extend(c.to_lowercase()),
            }
        }
        raised = superscript.is_some();
    }
    out.replace("''", "\"").chars().collect()
}

/// "1/4" for `¼`.
pub fn vulgar_fraction(c: char) -> Option<&'static str> {
    Some(match c {
        '¼' => "1/4",
        '½' => "1/2",
        '¾' => "3/4",
        '⅛' => "1/8",
        '⅜' => "3/8",
        '⅝' => "5/8",
        '⅞' => "7/8",
        _ => return None,
    })
}

//! Sets the symbols in the program's own plain sentences as they look in its formulas.

use super::Text;

const SYMBOLS: &[(&str, &str)] = &[
    ("φ", r"\phi"),
    ("γ", r"\gamma"),
    ("λ", r"\lambda"),
    ("α", r"\alpha"),
    ("β", r"\beta"),
    ("ε", r"\varepsilon"),
    ("χ", r"\chi"),
    ("Ω", r"\Omega"),
    ("π", r"\pi"),
    ("L", "L"),
    ("U", "U"),
    ("T/C", "T/C"),
    ("C/T", "C/T"),
    ("K", "K"),
    ("KL", "KL"),
    ("Fy", "F_y"),
    ("Fu", "F_u"),
    ("Fe", "F_e"),
    ("Fn", "F_n"),
    ("fy", "f_y"),
    ("fu", "f_u"),
    ("Pcr", "P_{cr}"),
    ("Ks", "K_s"),
    ("rz", "r_z"),
    ("Lc/r", "L_c/r"),
    ("L/r", "L/r"),
    ("D/t", "D/t"),
    ("b/t", "b/t"),
    ("0.45E/Fy", r"0.45\,E/F_y"),
];

impl Text {
    /// Sets one of the program's sentences, never anything that a user typed.
    pub fn prose(sentence: &str) -> Self {
        let set = |piece: &str| {
            let word = piece.trim_end_matches([' ', '\u{a0}', '.', ',', ':', ';', ')']);
            match SYMBOLS.iter().find(|(plain, _)| *plain == word) {
                Some((_, tex)) => Self::symbol(tex) + &piece[word.len()..],
                None if piece.starts_with(char::is_alphabetic) => piece.replace('\'', "’").into(),
                None => piece.into(),
            }
        };
        sentence
            .replace(" = ", "\u{a0}=\u{a0}")
            .split_inclusive([' ', '\u{a0}', '('])
            .map(set)
            .fold(Self::default(), |text, piece| text + piece)
    }
}

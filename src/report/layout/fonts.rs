//! The fonts, and which of them prints a character.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId};

use super::system_fonts;

/// The faces that formulas are set in, as RaTeX names them.
const FORMULA_FACES: [&str; 11] = [
    "Main-Regular",
    "Math-Italic",
    "Main-Italic",
    "Main-Bold",
    "Math-BoldItalic",
    "AMS-Regular",
    "Caligraphic-Regular",
    "Size1-Regular",
    "Size2-Regular",
    "Size3-Regular",
    "Size4-Regular",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Weight {
    #[default]
    Regular,
    Bold,
    Italic,
}

/// A face that stays loaded. Fonts compare by name, which keeps a PDF's bytes the same.
#[derive(Clone, Copy)]
pub struct Font(&'static Loaded);

struct Loaded {
    name: String,
    bytes: &'static [u8],
    index: u32,
    face: Face<'static>,
    ascii_advances: [Option<f32>; 128],
}

struct Bundle {
    /// The text faces, by [`Weight`].
    text: [Font; 3],
    formula: Vec<(&'static str, Font)>,
    /// The fonts for what the text faces lack, in order of likeness to them.
    spare: [Font; 3],
}

static BUNDLE: LazyLock<Bundle> = LazyLock::new(|| {
    let load = |name: &str, bytes| Font::load(name, bytes, 0).expect("a bundled font is sound");
    let formula = FORMULA_FACES.map(|face| {
        let name = format!("KaTeX_{face}");
        let bytes = match ratex_katex_fonts::ttf_bytes(&format!("{name}.ttf")).unwrap_or_default() {
            Cow::Borrowed(bytes) => bytes,
            Cow::Owned(bytes) => bytes.leak(),
        };
        (face, load(&name, bytes))
    });
    let regular = include_bytes!("../../../assets/fonts/XbraceText-Regular.ttf");
    let bold = include_bytes!("../../../assets/fonts/XbraceText-Bold.ttf");
    let italic = include_bytes!("../../../assets/fonts/XbraceText-Italic.ttf");
    let text = [
        load("XbraceText-Regular", regular),
        load("XbraceText-Bold", bold),
        load("XbraceText-Italic", italic),
    ];
    let sans = load("DejaVuSans", dejavu::sans::regular());
    Bundle {
        text,
        formula: formula.into(),
        spare: [text[0], formula[0].1, sans],
    }
});

impl Font {
    pub(super) fn load(name: &str, bytes: &'static [u8], index: u32) -> Option<Self> {
        let face = Face::parse(bytes, index).ok()?;
        let ascii_advances = std::array::from_fn(|code| advance(&face, char::from(code as u8)));
        let loaded = Loaded {
            name: name.into(),
            bytes,
            index,
            face,
            ascii_advances,
        };
        Some(Self(Box::leak(Box::new(loaded))))
    }

    /// Every font that is compiled in.
    #[cfg(feature = "window")]
    pub fn bundled() -> impl Iterator<Item = Self> {
        let formula = BUNDLE.formula.iter().map(|(_, font)| *font);
        let others = formula.chain([BUNDLE.spare[2]]);
        BUNDLE.text.into_iter().chain(others)
    }

    /// The first font that has the character, with its advance in em. If none has, the text face
    /// prints an empty box.
    pub(super) fn for_character(character: char, weight: Weight) -> (Self, f32) {
        let with_advance = |font: Self| Some((font, font.glyph_advance(character)?));
        let wanted = BUNDLE.text[weight as usize];
        with_advance(wanted)
            .or_else(|| BUNDLE.spare.iter().copied().find_map(with_advance))
            .or_else(|| with_advance(system_fonts::having(character)?))
            .unwrap_or_else(|| (BUNDLE.spare[2], BUNDLE.spare[2].advance(character)))
    }

    pub(super) fn for_formula(face: &str, character: char) -> Self {
        let named = BUNDLE.formula.iter().find(|(name, _)| *name == face);
        named
            .map(|(_, font)| *font)
            .filter(|font| font.glyph_advance(character).is_some())
            .unwrap_or_else(|| Self::for_character(character, Weight::Regular).0)
    }

    pub fn name(self) -> &'static str {
        &self.0.name
    }

    /// The font's file, and its place in that file.
    pub fn file(self) -> (&'static [u8], u32) {
        (self.0.bytes, self.0.index)
    }

    pub(in crate::report) fn glyph(self, character: char) -> Option<u16> {
        glyph(&self.0.face, character).map(|glyph| glyph.0)
    }

    /// A character's width in em; that of the empty box if the font lacks the character.
    pub fn advance(self, character: char) -> f32 {
        self.glyph_advance(character)
            .or_else(|| glyph_advance(&self.0.face, GlyphId(0)))
            .unwrap_or(0.0)
    }

    fn glyph_advance(self, character: char) -> Option<f32> {
        match self.0.ascii_advances.get(character as usize) {
            Some(advance) => *advance,
            None => advance(&self.0.face, character),
        }
    }
}

fn glyph(face: &Face<'_>, character: char) -> Option<GlyphId> {
    face.glyph_index(character).filter(|glyph| glyph.0 != 0)
}

fn advance(face: &Face<'_>, character: char) -> Option<f32> {
    glyph_advance(face, glyph(face, character)?)
}

fn glyph_advance(face: &Face<'_>, glyph: GlyphId) -> Option<f32> {
    Some(f32::from(face.glyph_hor_advance(glyph)?) / f32::from(face.units_per_em()))
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0) || self.name() == other.name()
    }
}

impl Eq for Font {}

impl PartialOrd for Font {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Font {
    fn cmp(&self, other: &Self) -> Ordering {
        self.name().cmp(other.name())
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

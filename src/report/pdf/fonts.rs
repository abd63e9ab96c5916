//! Cuts each font down to the characters that the pages use.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use allsorts::binary::read::ReadScope;
use allsorts::font_data::FontData;
use allsorts::subset::{CmapTarget, SubsetProfile, subset};
use printpdf::{FontId, Op, ParsedFont, PdfDocument, PdfFont, PdfFontHandle, Pt, TextItem};

use crate::report::layout::Font;
use crate::report::page::{Mark, Page};

/// At most so many characters are quoted in a warning.
const MOST_QUOTED: usize = 12;

pub(super) struct Subsets {
    fonts: BTreeMap<Font, Subset>,
    pub warnings: Vec<String>,
}

struct Subset {
    id: FontId,
    characters: BTreeSet<char>,
    parsed: ParsedFont,
}

/// Those that each font is to show.
#[derive(Default)]
pub struct Characters(BTreeMap<Font, BTreeSet<char>>);

impl Characters {
    pub fn of<'p>(pages: impl IntoIterator<Item = &'p Page>) -> Self {
        let mut used = Self::default();
        for page in pages {
            page.frame.visit(|mark| {
                if let Mark::Text(run) = mark {
                    used.0.entry(run.font).or_default().extend(run.text.chars());
                }
            });
        }
        used
    }

    pub fn take_in(&mut self, more: Self) {
        for (font, characters) in more.0 {
            self.0.entry(font).or_default().extend(characters);
        }
    }
}

impl Subsets {
    pub fn of(used: &Characters) -> Self {
        let mut fonts = BTreeMap::new();
        let (mut missing, mut unshaped) = (BTreeSet::new(), BTreeSet::new());
        for (font, characters) in used.0.clone() {
            unshaped.extend(characters.iter().filter(|c| needs_shaping(**c)));
            let Some(parsed) = cut(font, &characters) else {
                missing.extend(characters);
                continue;
            };
            missing.extend(characters.iter().filter(|c| font.glyph(**c).is_none()));
            let subset = Subset {
                id: FontId(format!("F{}", fonts.len())),
                characters,
                parsed,
            };
            fonts.insert(font, subset);
        }
        let mut warnings = Vec::new();
        if !missing.is_empty() {
            let quoted = quote(&missing);
            warnings.push(format!("No font on this computer can print {quoted}. Install one that has them, and export again."));
        }
        if !unshaped.is_empty() {
            let quoted = quote(&unshaped);
            warnings.push(format!("The script of {quoted} prints letter by letter from left to right, unjoined. Check those names."));
        }
        Self { fonts, warnings }
    }

    /// None for a system font that could not be embedded.
    pub fn handle(&self, font: Font) -> Option<PdfFontHandle> {
        Some(PdfFontHandle::External(self.fonts.get(&font)?.id.clone()))
    }

    /// An empty document that has these fonts.
    pub fn document(&self) -> PdfDocument {
        let mut document = PdfDocument::new("");
        let named = |subset: &Subset| (subset.id.clone(), PdfFont::new(subset.parsed.clone()));
        document.resources.fonts.map = self.fonts.values().map(named).collect();
        document
    }

    /// Shows every character once, which makes printpdf describe them all.
    pub fn specimen(&self) -> Vec<Op> {
        let mut operations = vec![Op::StartTextSection];
        for subset in self.fonts.values() {
            let (font, size) = (PdfFontHandle::External(subset.id.clone()), Pt(1.0));
            let items = vec![TextItem::Text(subset.characters.iter().rev().collect())];
            operations.extend([Op::SetFont { font, size }, Op::ShowText { items }]);
        }
        operations.push(Op::EndTextSection);
        operations
    }
}

fn cut(font: Font, characters: &BTreeSet<char>) -> Option<ParsedFont> {
    let glyph = |character: &char| font.glyph(*character).unwrap_or(0);
    let glyphs: BTreeSet<u16> = characters.iter().map(glyph).chain([0]).collect();
    let glyphs = Vec::from_iter(glyphs);
    let (bytes, index) = font.file();
    let file = ReadScope::new(bytes).read::<FontData<'_>>().ok()?;
    let tables = file.table_provider(index as usize).ok()?;
    let bytes = subset(&tables, &glyphs, &SubsetProfile::Pdf, CmapTarget::Unicode).ok()?;
    let mut parsed = ParsedFont::from_bytes(&bytes, 0, &mut Vec::new())?;
    let renumbered = |character: &char| {
        let place = glyphs.binary_search(&glyph(character)).ok()?;
        Some((u32::from(*character), place as u16))
    };
    parsed.codepoint_to_glyph = characters.iter().filter_map(renumbered).collect();
    // A tag of its own stops a program that merges PDFs from taking one subset for another.
    let digest = BuildHasherDefault::<DefaultHasher>::new().hash_one(&bytes);
    let tag: String = digest.to_le_bytes()[..6]
        .iter()
        .map(|byte| char::from(b'A' + byte % 26))
        .collect();
    let name = font.name().replace(|c: char| !c.is_ascii_graphic(), "");
    parsed.font_name = Some(format!("{tag}+{name}"));
    Some(parsed)
}

/// Hebrew and Arabic, and the scripts of India and Southeast Asia.
fn needs_shaping(character: char) -> bool {
    matches!(character, '\u{590}'..='\u{dff}' | '\u{f00}'..='\u{109f}' | '\u{1780}'..='\u{17ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
}

fn quote(characters: &BTreeSet<char>) -> String {
    let name = |character: &char| format!("{character} (U+{:04X})", u32::from(*character));
    let named = Vec::from_iter(characters.iter().take(MOST_QUOTED).map(name)).join(", ");
    match characters.len().saturating_sub(MOST_QUOTED) {
        0 => named,
        more => format!("{named} and {more} more"),
    }
}

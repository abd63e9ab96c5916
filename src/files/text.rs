//! Bytes to text, however an editor or a spreadsheet encoded them.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Error;

pub(super) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// Nothing marks a code page, so Windows-1252 is a guess that the user should know of.
    pub warning: Option<&'static str>,
}

/// The widest line of a printed report.
const LINE_WIDTH: usize = 132;

pub(super) fn decode(bytes: &[u8]) -> Result<Decoded<'_>, Error> {
    decode_unless(bytes, "\0")
}

/// For a report whose fields may be padded with NULs, which become spaces. More than a line of them is damage.
pub(super) fn decode_padded(bytes: &[u8]) -> Result<Decoded<'_>, Error> {
    let decoded = decode_unless(bytes, &"\0".repeat(LINE_WIDTH + 1))?;
    Ok(Decoded {
        text: decoded.text.replace('\0', " ").into(),
        ..decoded
    })
}

fn decode_unless<'a>(bytes: &'a [u8], damage: &str) -> Result<Decoded<'a>, Error> {
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let (text, is_malformed) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    let first_malformed = is_malformed.then(|| text.find('\u{fffd}')).flatten();
    // Damage is a run of NULs, and the search for a character is much quicker than that for a string.
    let first_damage = || text.find('\0').and_then(|_| text.find(damage));
    if let Some(at) = first_malformed.or_else(first_damage) {
        let line = line_at(&text, at);
        return Err(Error::NotText { line });
    }
    Ok(Decoded {
        text,
        warning: (encoding == WINDOWS_1252).then_some("it is not Unicode, so it was read as Windows-1252: if names look wrong, save it as UTF-8"),
    })
}

fn unmarked(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16 every other byte of Latin text is zero.
    let start = &bytes[..bytes.len().min(400)];
    let is_mostly_zero = |offset: usize| {
        let zeros = start.iter().skip(offset).step_by(2).filter(|b| **b == 0);
        zeros.count() * 4 > start.len()
    };
    if is_mostly_zero(1) {
        return UTF_16LE;
    } else if is_mostly_zero(0) {
        return UTF_16BE;
    } else if str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    // UTF-8 with a spoilt byte is damage: read as a code page, all its names would be garbled.
    // Windows-1252's "×½" happens to be UTF-8 for a Hebrew letter, so those are no evidence.
    let is_evidence = |c: &char| !c.is_ascii() && !('\u{5c0}'..='\u{5ff}').contains(c);
    let (mut sound, mut spoilt) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(is_evidence).count();
        spoilt += usize::from(!chunk.invalid().is_empty());
    }
    if sound >= spoilt { UTF_8 } else { WINDOWS_1252 }
}

/// The text with Windows' and the old Macintosh's line ends made plain, and no byte-order mark.
pub(super) fn plain_lines(text: &str) -> Cow<'_, str> {
    let text = text.trim_start_matches('\u{feff}');
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// The line that holds this byte, counted from 1.
pub(super) fn line_at(text: &str, byte: usize) -> usize {
    1 + text.bytes().take(byte).filter(|b| *b == b'\n').count()
}

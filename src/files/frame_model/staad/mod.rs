//! STAAD.Pro's input file, and its output file, which repeats the input with its lines numbered.

mod geometry;
mod input;
mod output;
mod properties;
mod steel;

use super::Export;
use crate::diagnostic::Diagnostic;
use crate::progress::Progress;
use crate::units::{FOOT, INCH, KIP, POUND_FORCE};

pub(super) fn read(text: &str, progress: &Progress) -> Result<Option<Export>, Diagnostic> {
    // Text that has been through a mail program or a web page has no-break spaces.
    let plain = text.contains('\u{a0}').then(|| text.replace('\u{a0}', " "));
    let text = plain.as_deref().unwrap_or(text);
    let lines = || (1..).zip(text.lines());
    let opens_input = |line: &str| opens(line) && !line.contains("PAGE NO");
    let commands: Vec<(usize, &str)> = if text.lines().take(50).any(opens_input) {
        lines().collect()
    } else if is_output(text) {
        lines()
            .filter_map(|(number, line)| Some((number, echoed(line)?)))
            .collect()
    } else {
        return Ok(None);
    };
    let input = input::read(&commands)?;
    let forces = output::read(text, &input, progress)?;
    Ok(Some(Export::new("STAAD", input.structure, forces)))
}

pub fn is_output(text: &str) -> bool {
    text.lines().take(200).filter_map(echoed).any(opens) || text.contains(output::TITLE)
}

/// Whether the line is the first command of an input file.
fn opens(line: &str) -> bool {
    let mut words = line.split_whitespace().map(str::to_uppercase);
    let kinds = ["SPA", "PLA", "TRU", "FLO"];
    let is_kind = |word: String| kinds.iter().any(|start| word.starts_with(start));
    words.next().is_some_and(|first| first == "STAAD") && words.next().is_some_and(is_kind)
}

/// The command in a line such as `  12. JOINT COORDINATES`.
fn echoed(line: &str) -> Option<&str> {
    let (number, command) = line.trim_start().split_once(". ")?;
    number.parse::<usize>().ok().map(|_| command)
}

/// Takes the sizes of the units of force and length from words that STAAD may have cut short.
fn take_units<'w>(words: impl Iterator<Item = &'w str>, [force, length]: &mut [Option<f64>; 2]) {
    let forces = [
        ("KIP", KIP),
        ("POU", POUND_FORCE),
        ("LB", POUND_FORCE),
        ("KG", 9.806_65),
        ("MTO", 9806.65),
        ("NEW", 1.0),
        ("KN", 1e3),
        ("MN", 1e6),
        ("DN", 10.0),
    ];
    let lengths = [
        ("IN", INCH),
        ("FE", FOOT),
        ("FT", FOOT),
        ("FO", FOOT),
        ("CM", 10.0),
        ("MET", 1e3),
        ("MM", 1.0),
        ("DM", 100.0),
        ("KM", 1e6),
    ];
    for word in words {
        let size = |units: &[(&str, f64)]| {
            let unit = units.iter().find(|(start, _)| word.starts_with(start));
            unit.map(|(_, size)| *size)
        };
        *force = size(&forces).or(*force);
        *length = size(&lengths).or(*length);
    }
}

//! SAP2000's tables as text: `Frame=1   JointI=1   JointJ=2`.

use super::Export;
use super::csi::{Tables, titled};
use super::record::{Heading, Headings, PROGRAM_NOTATION, Record, Topic, unit_size};
use super::sheets::TableReader;
use crate::diagnostic::Diagnostic;
use crate::files::quoted;
use crate::files::schedule::{Cell, Notation, Row};
use crate::progress::Progress;
use crate::units::{DecimalMark, Kind};

/// A record leaves out what is empty, so the first one may not show these.
const FORCE_COLUMNS: [&str; 3] = ["CaseType", "StepType", "StepNum"];
const MOST_FIELDS: usize = 1_000;

pub(super) fn read(text: &str, progress: &Progress) -> Result<Option<Export>, Diagnostic> {
    let is_title = |line: &str| line.starts_with("TABLE:") && line.trim_end().ends_with('"');
    let mut start = text.lines().take(50);
    if !(start.any(is_title) && start.any(|line| line.contains('='))) {
        return Ok(None);
    } else if !text.trim_end().ends_with("END TABLE DATA") {
        let cause = "it ends before “END TABLE DATA”, so it was cut short";
        return Err(Diagnostic::error(cause).in_row(text.lines().count()));
    }
    type NumberedLines<'t> = Vec<(usize, &'t str)>;
    let mut sections: Vec<(Option<(Topic, String)>, NumberedLines<'_>)> = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        match sections.last_mut() {
            _ if is_title(line) => sections.push((titled(line), Vec::new())),
            Some((Some(_), lines)) if line.contains('=') => lines.push((number, line)),
            _ => {}
        }
    }
    sections.sort_by_key(|(table, _)| table.as_ref().map(|(topic, _)| *topic));
    let units = units(text)?;
    let values = sections
        .iter()
        .flat_map(|(_, lines)| lines.iter().take(200))
        .flat_map(|(_, line)| fields(line))
        .map(|(_, value)| value);
    let numbers = values.filter(|value| !value.contains(char::is_alphabetic));
    let notation = match Notation::shows_commas(numbers) {
        true => Notation::with_mark(DecimalMark::Comma),
        false => PROGRAM_NOTATION,
    };
    let mut tables = Tables::default();
    for (table, lines) in sections {
        let Some((topic, _)) = table.filter(|(topic, title)| tables.begin(*topic, title)) else {
            continue;
        };
        let known = (0..).zip(FORCE_COLUMNS);
        let mut headings = Headings {
            list: known.map(|(at, name)| Heading::new(at, name)).collect(),
            units: Some(units),
        };
        for lines in lines.split_inclusive(|(_, line)| !line.trim_end().ends_with(" _")) {
            let row = row(lines, &mut headings);
            let record = Record::new(&headings, &row, notation);
            let taken = tables.take(topic, record);
            taken.map_err(|error| record.place(error))?;
            let bytes = lines.iter().map(|(_, line)| line.len()).sum();
            progress.advance(bytes).map_err(Diagnostic::error)?;
        }
    }
    Ok(Some(tables.into_export()))
}

/// The sizes of the units of force and of length.
fn units(text: &str) -> Result<(f64, f64), Diagnostic> {
    let line = text.lines().find(|line| line.contains("CurrUnits="));
    let (_, names) = fields(line.unwrap_or_default())
        .find(|(name, _)| *name == "CurrUnits")
        .ok_or("it does not give its units: export the table “Program Control” too")?;
    let size = |place, kind| unit_size(names.split(',').nth(place)?.trim(), kind);
    size(0, Kind::Force)
        .zip(size(1, Kind::Length))
        .ok_or_else(|| format!("its units, {}, are not known", quoted(names)).into())
}

/// The names and values of a line. A value with spaces is in quotation marks.
fn fields(mut line: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let (name, rest) = line.split_once('=')?;
        let (value, rest) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"').unwrap_or((quoted, "")),
            None => rest.split_once([' ', '\t']).unwrap_or((rest, "")),
        };
        line = rest;
        Some((name.trim(), value))
    })
}

/// A record that runs over these lines, with a column added for each new name.
fn row(lines: &[(usize, &str)], headings: &mut Headings) -> Row {
    let mut cells = Vec::new();
    for (name, value) in lines.iter().flat_map(|(_, line)| fields(line)) {
        let known = headings.list.iter().position(|known| known.label == name);
        let at = known.unwrap_or(headings.list.len());
        if at == headings.list.len() && at < MOST_FIELDS {
            headings.list.push(Heading::new(at, name));
        }
        cells.extend(Cell::from_text(value).map(|cell| (at, cell)));
    }
    cells.sort_by_key(|(at, _)| *at);
    Row::new(lines[0].0, cells)
}

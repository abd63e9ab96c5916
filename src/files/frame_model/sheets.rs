//! Which of a model workbook's sheets count, and their records.
//!
//! A table may go on over several sheets, or stand several times side by side on one. A hidden sheet
//! is never read.

use std::collections::{HashMap, HashSet};
use std::ops::{ControlFlow, Range};

use super::Export;
use super::force_layout::ForceLayout;
use super::record::{Headings, NAME_COLUMNS, PROGRAM_NOTATION, Record, Topic, in_sheet};
use crate::diagnostic::Diagnostic;
use crate::files::quoted;
use crate::files::schedule::{Cell, Row, Workbook};

/// A sheet is known by this many of its rows.
const OPENING_ROWS: usize = 20;

/// A sheet's first rows.
pub(super) struct Opening {
    pub name: String,
    pub is_hidden: bool,
    pub rows: Vec<Row>,
}

impl Opening {
    /// The place of the first row from this one on that heads a column of names, since notes may stand above it.
    pub fn header_from(&self, start: usize) -> usize {
        let is_header = |place: &usize| {
            let headings = Headings::of(&self.rows[*place]);
            let names = headings
                .at(NAME_COLUMNS)
                .or(headings.at(&["story", "member"]));
            headings.list.len() > 1 && names.is_some()
        };
        (start..self.rows.len()).find(is_header).unwrap_or(start)
    }
}

pub(super) enum Recognition {
    /// A table's topic, its title, and its header's place among the opening's rows.
    Table(Topic, String, usize),
    /// One of the program's tables that says nothing of braces.
    Unneeded,
    Unknown,
}

/// Builds an export from one program's tables.
pub(super) trait TableReader {
    fn recognise(opening: &Opening) -> Recognition;
    /// The sizes of the units of force and length for a column that gives none.
    fn units(&self) -> Option<(f64, f64)>;
    /// False if the table is not worth reading.
    fn begin(&mut self, topic: Topic, title: &str) -> bool;
    fn take(&mut self, topic: Topic, record: Record<'_>) -> Result<(), Diagnostic>;
    fn into_export(self) -> Export;
}

/// A table, or as much of it as stands under one header.
struct Part<'o> {
    sheet: &'o Opening,
    topic: Topic,
    title: String,
    columns: Range<usize>,
    headings: Headings,
    /// The rows above the first record, which may come again further down.
    head: Vec<Row>,
}

/// The records of tables that are in several parts, by title and name, each with its sheet and its values.
type Seen<'p> = HashMap<(&'p str, String), (&'p str, Vec<(&'p str, String)>)>;

/// The openings of the sheets that have cells.
pub(super) fn openings(workbook: &mut Workbook<'_>) -> Result<Vec<Opening>, Diagnostic> {
    let mut openings = Vec::new();
    for name in workbook.sheet_names() {
        let mut rows = Vec::new();
        workbook.scan(&name, &mut |row| {
            rows.push(row.clone());
            Ok(match rows.len() {
                OPENING_ROWS => ControlFlow::Break(()),
                _ => ControlFlow::Continue(()),
            })
        })?;
        if !rows.is_empty() {
            openings.push(Opening {
                is_hidden: workbook.is_hidden(&name),
                name,
                rows,
            });
        }
    }
    Ok(openings)
}

pub(super) fn read<R: TableReader>(
    workbook: &mut Workbook<'_>,
    openings: &[Opening],
    mut reader: R,
) -> Result<Export, Diagnostic> {
    let (mut parts, mut untitled, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
    for sheet in openings {
        match R::recognise(sheet) {
            Recognition::Table(topic, title, header) => {
                parts.extend(Part::all(sheet, topic, &title, header))
            }
            Recognition::Unneeded => {}
            Recognition::Unknown => untitled.push(sheet),
        }
    }
    for sheet in untitled {
        let could_hold = |part: &&Part<'_>| !sheet.is_hidden && part.could_hold(&sheet.rows[0]);
        if let Some((topic, title, header)) = continued(sheet, &parts) {
            parts.extend(Part::all(sheet, topic, &title, header));
        } else if let Some(part) = parts.iter().find(could_hold) {
            let cause = format!(
                "it seems to go on from sheet {}, but has no header: copy that sheet's header to its top, or hide it if it is no part of the model",
                quoted(&part.sheet.name)
            );
            return Err(in_sheet(&sheet.name, cause.into()));
        } else {
            let cause = "is none of the model's tables, and was not read";
            warnings.push(format!("sheet {} {cause}", quoted(&sheet.name)));
        }
    }
    let (hidden, mut parts): (Vec<_>, Vec<_>) =
        parts.into_iter().partition(|part| part.sheet.is_hidden);
    for Part { sheet, topic, .. } in hidden {
        if topic <= Topic::Forces && parts.iter().all(|part| part.topic != topic) {
            let cause = "it is hidden, so it may be out of date, and no visible sheet holds its kind of table: unhide it, or delete it";
            return Err(in_sheet(&sheet.name, cause.into()));
        }
        let cause = "is hidden, and was not read: unhide it if it counts";
        warnings.push(format!("sheet {} {cause}", quoted(&sheet.name)));
    }
    parts.sort_by_key(|part| part.topic);
    share_units(&mut parts, reader.units());
    let mut seen = Seen::new();
    for part in &parts {
        if !reader.begin(part.topic, &part.title) {
            continue;
        }
        let namesakes = parts.iter().filter(|other| other.title == part.title);
        let may_repeat = part.topic < Topic::Forces && namesakes.count() > 1;
        part.each_record(workbook, |record| {
            match may_repeat && part.repeats(record, &mut seen)? {
                true => Ok(()),
                false => reader.take(part.topic, record),
            }
        })?;
    }
    let mut export = reader.into_export();
    warnings.dedup();
    export
        .warnings
        .extend(warnings.into_iter().map(Diagnostic::warning));
    Ok(export)
}

fn keys(headings: &Headings) -> HashSet<&String> {
    headings.list.iter().map(|heading| &heading.key).collect()
}

/// The topic, the title and the header's place of a sheet that has no title, if its header tells them.
fn continued(sheet: &Opening, parts: &[Part<'_>]) -> Option<(Topic, String, usize)> {
    sheet.rows.iter().enumerate().find_map(|(place, row)| {
        let headings = Headings::of(row);
        let mut alike = parts
            .iter()
            .filter(|part| keys(&part.headings) == keys(&headings));
        if let Some(part) = alike.next()
            && alike.all(|other| other.title == part.title)
        {
            return Some((part.topic, part.title.clone(), place));
        }
        ForceLayout::of(&headings)
            .filter(|layout| ["ETABS", "SAP2000", "SAF"].contains(&layout.program))
            .map(|_| (Topic::Forces, sheet.name.clone(), place))
    })
}

/// A part with no units of its own has those of its table's first part.
fn share_units(parts: &mut [Part<'_>], usual: Option<(f64, f64)>) {
    let mut firsts: HashMap<String, Headings> = HashMap::new();
    for part in parts {
        part.headings.units = usual;
        let first = firsts.entry(part.title.clone());
        let first = first.or_insert_with(|| part.headings.clone());
        for heading in &mut part.headings.list {
            if heading.unit.is_none()
                && let Some(first) = first.find(&[&heading.key])
            {
                heading.unit = first.unit.clone();
            }
        }
    }
}

fn within(row: &Row, columns: &Range<usize>) -> Row {
    let cells = row.cells.iter().filter(|(at, _)| columns.contains(at));
    Row::new(row.number, cells.cloned().collect())
}

impl<'o> Part<'o> {
    /// One part for each time that the header's first column comes.
    fn all(sheet: &'o Opening, topic: Topic, title: &str, header: usize) -> Vec<Self> {
        let whole = sheet.rows.get(header).map(Headings::of);
        let whole = whole.unwrap_or_default().list;
        let firsts = whole.iter().filter(|heading| heading.key == whole[0].key);
        let starts: Vec<usize> = firsts.map(|heading| heading.at).collect();
        let part = |(place, start): (usize, &usize)| {
            let columns = if place == 0 { 0 } else { *start }
                ..starts.get(place + 1).copied().unwrap_or(usize::MAX);
            let rows = sheet.rows.iter().take(header + 2);
            let mut head: Vec<Row> = rows.map(|row| within(row, &columns)).collect();
            let mut headings = Headings::of(&head[header]);
            let next = head.get(header + 1);
            if !next.is_some_and(|next| headings.take_units(next)) {
                head.truncate(header + 1);
            }
            Self {
                sheet,
                topic,
                title: title.into(),
                columns,
                headings,
                head,
            }
        };
        starts.iter().enumerate().map(part).collect()
    }

    /// Whether this row has its numbers and its words in the same columns as one of the first records.
    fn could_hold(&self, row: &Row) -> bool {
        let pattern = |row: &Row| -> Vec<(usize, bool)> {
            let cells = row.cells.iter().filter(|(at, _)| self.columns.contains(at));
            cells
                .map(|(at, cell)| (*at, matches!(cell, Cell::Number(_))))
                .collect()
        };
        let of_row = pattern(row);
        let mut records = self.sheet.rows[self.head.len()..].iter().map(pattern);
        of_row.iter().any(|(_, is_number)| *is_number)
            && records
                .any(|record| record.len() >= 3 && record.iter().all(|cell| of_row.contains(cell)))
    }

    /// Whether another part has given this record already. An error if it gave other values.
    fn repeats<'p>(&'p self, record: Record<'_>, seen: &mut Seen<'p>) -> Result<bool, Diagnostic> {
        let Some(name) = record.string(NAME_COLUMNS) else {
            return Ok(false);
        };
        let mut values = Vec::new();
        for heading in &self.headings.list {
            let cell = record.row.cell(heading.at);
            values.extend(cell.map(|cell| (heading.key.as_str(), cell.text().into_owned())));
        }
        let (sheet, earlier) = seen
            .entry((&self.title, name.clone()))
            .or_insert_with(|| (&self.sheet.name, values.clone()));
        if *sheet == self.sheet.name {
            Ok(false)
        } else if *earlier == values {
            Ok(true)
        } else {
            let (sheet, name) = (quoted(sheet), quoted(&name));
            let advice = "delete or hide the sheet that is out of date";
            Err(format!("sheet {sheet} has other values for {name}: {advice}").into())
        }
    }

    fn each_record(
        &self,
        workbook: &mut Workbook<'_>,
        mut take: impl FnMut(Record<'_>) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let is_alone = self.columns == (0..usize::MAX);
        let scanned = workbook.scan(&self.sheet.name, &mut |whole| {
            let cut_out = (!is_alone).then(|| within(whole, &self.columns));
            let row = cut_out.as_ref().unwrap_or(whole);
            if !row.cells.is_empty() && self.head.iter().all(|head| head.cells != row.cells) {
                let record = Record::new(&self.headings, row, PROGRAM_NOTATION);
                take(record).map_err(|error| record.place(error))?;
            }
            Ok(ControlFlow::Continue(()))
        });
        scanned.map_err(|error| in_sheet(&self.sheet.name, error))
    }
}

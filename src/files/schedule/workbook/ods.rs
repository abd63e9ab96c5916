//! OpenDocument spreadsheets.
//!
//! calamine is not used for these: it gives no merged cells, and copies repeated ones without limit.

use std::collections::HashSet;
use std::io::{BufReader, Read};

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion, escape};

use super::formats::with_words;
use super::grid::Grid;
use super::{A_DATE, NOT_CALCULATED, error_value, unreadable, unusable};
use crate::diagnostic::Diagnostic;
use crate::files::schedule::limits::MAX_COLUMNS;
use crate::files::schedule::table::{Cell, Table, Tally};

#[derive(Default)]
struct Sheet {
    name: String,
    is_hidden: bool,
    grid: Grid,
    merges: Vec<Dimensions>,
    /// Of the next cell, both from 0.
    row: u32,
    column: u32,
    /// How many like rows the present one stands for.
    rows: u32,
}

pub(super) fn read(content: impl Read) -> Result<Vec<Table>, Diagnostic> {
    let mut reader = Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let (mut tables, mut sheet, mut tally) = (Vec::new(), Sheet::default(), Tally::default());
    let (mut buffer, mut skipped, mut cell, mut text) =
        (Vec::new(), Vec::new(), None, String::new());
    // A sheet is hidden by its style, and the styles come first.
    let (mut style, mut hiding_styles) = (None, HashSet::new());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Start(tag) => match tag.name().0 {
                "style:style" => style = attribute(&tag, "style:name"),
                "style:table-properties"
                    if attribute(&tag, "table:display").as_deref() == Some("false") =>
                {
                    hiding_styles.extend(style.take())
                }
                "table:table" => {
                    let style = attribute(&tag, "table:style-name");
                    sheet = Sheet::default();
                    sheet.name = attribute(&tag, "table:name").unwrap_or_default();
                    sheet.is_hidden = style.is_some_and(|name| hiding_styles.contains(&name));
                }
                "table:table-row" => {
                    (sheet.column, sheet.rows) = (0, count(&tag, "table:number-rows-repeated"))
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    (cell, text) = (Some(tag.into_owned()), String::new())
                }
                "office:annotation" => {
                    _ = reader
                        .read_to_end_into(tag.name(), &mut skipped)
                        .map_err(unreadable)?
                }
                "text:p" | "text:line-break" => text.push('\n'),
                "text:s" | "text:tab" => text.push(' '),
                _ => {}
            },
            Event::Text(run) => text += &run.xml10_content(),
            Event::GeneralRef(name) => {
                text +=
                    &escape::unescape(&format!("&{};", name.xml10_content())).map_err(unreadable)?
            }
            Event::End(tag) => match tag.name().0 {
                "table:table" => tables.push(std::mem::take(&mut sheet).into_table(&mut tally)?),
                "table:table-row" => sheet.row = sheet.row.saturating_add(sheet.rows),
                "table:table-cell" | "table:covered-table-cell" => {
                    if let Some(tag) = cell.take() {
                        sheet.add(&tag, &text, &mut tally)?;
                    }
                }
                _ => {}
            },
            Event::Eof if sheet.rows == 0 => {
                tables.sort_by_key(|table: &Table| table.is_hidden);
                return Ok(tables);
            }
            Event::Eof => return Err(unreadable("it ends within a sheet")),
            _ => {}
        }
    }
}

impl Sheet {
    fn into_table(self, tally: &mut Tally) -> Result<Table, Diagnostic> {
        self.grid
            .into_table(self.name, self.is_hidden, &self.merges, tally)
    }

    fn add(
        &mut self,
        tag: &BytesStart<'_>,
        text: &str,
        tally: &mut Tally,
    ) -> Result<(), Diagnostic> {
        let first = self.column;
        self.column = first.saturating_add(count(tag, "table:number-columns-repeated"));
        // What a merged cell hides is not what the engineer sees.
        let Some(cell) = value(tag, text).filter(|_| tag.name().0 == "table:table-cell") else {
            return Ok(());
        };
        let [rows, columns] = ["table:number-rows-spanned", "table:number-columns-spanned"]
            .map(|name| count(tag, name) - 1);
        let text_bytes = cell.text().len();
        for row in self.row..self.row.saturating_add(self.rows) {
            for column in (first..self.column).take(MAX_COLUMNS + 1) {
                tally.add(row as usize + 1, text_bytes)?;
                self.grid
                    .put(row as usize + 1, column as usize, cell.clone());
            }
            if rows > 0 || columns > 0 {
                let end = (row.saturating_add(rows), first.saturating_add(columns));
                self.merges.push(Dimensions::new((row, first), end));
            }
        }
        Ok(())
    }
}

fn value(tag: &BytesStart<'_>, text: &str) -> Option<Cell> {
    let stated = |name| attribute(tag, name);
    let kind = stated("calcext:value-type").or_else(|| stated("office:value-type"));
    match kind.as_deref() {
        Some("float" | "percentage" | "currency") => stated("office:value")
            .and_then(|number| number.parse().ok())
            .map(|number| with_words(number, &beside_digits(text)).unwrap_or(Cell::Number(number)))
            .or_else(|| unusable("no number")),
        Some("date" | "time") => unusable(A_DATE),
        Some("boolean") => Cell::from_text(&stated("office:boolean-value")?),
        Some("error") => error_value(text.trim()),
        None if stated("table:formula").is_some() && text.trim().is_empty() => {
            unusable(NOT_CALCULATED)
        }
        _ => Cell::from_text(stated("office:string-value").as_deref().unwrap_or(text)),
    }
}

/// What a cell shows besides its number.
fn beside_digits(text: &str) -> String {
    let Some(start) = text.find(|c: char| c.is_ascii_digit()) else {
        return String::new();
    };
    let (before, mut rest) = text.split_at(start);
    loop {
        rest = rest.trim_start_matches(|c: char| {
            c.is_ascii_digit() || c.is_whitespace() || ".,/".contains(c)
        });
        // An exponent, or the Swiss mark of thousands.
        let after = ["E+", "E-", "e+", "e-", "'", "’"]
            .iter()
            .find_map(|mark| rest.strip_prefix(mark));
        match after.filter(|after| after.starts_with(|c: char| c.is_ascii_digit())) {
            Some(after) => rest = after,
            None => return format!("{before}{rest}"),
        }
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let found = tag.try_get_attribute(name).ok()??;
    let value = found.normalized_value(XmlVersion::Implicit1_0).ok()?;
    Some(value.into_owned())
}

/// At least one.
fn count(tag: &BytesStart<'_>, name: &str) -> u32 {
    let count = attribute(tag, name).and_then(|count| count.parse().ok());
    count.unwrap_or(1).max(1)
}

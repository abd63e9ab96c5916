//! The sheets of an xlsx file.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::limits::MAX_UNPACKED_BYTES;
use super::table::{Cell, Row, Table, Tally};
use crate::diagnostic::Diagnostic;
use crate::files::{self, excerpt};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
/// Cells by row and column, both from 0.
type Grid = BTreeMap<u32, BTreeMap<u32, Cell>>;

const NOT_CALCULATED: &str =
    "a formula with no saved result: open the file in a spreadsheet program and save it";

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Table>, Diagnostic> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    check_unpacked_size(&mut archive, MAX_UNPACKED_BYTES)?;
    let awaits_calculation = awaits_calculation(&mut archive);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
    let mut tally = Tally::default();
    let mut tables = Vec::new();
    for sheet in sheets {
        let mut grid = read_cells(&mut workbook, &sheet.name, awaits_calculation, &mut tally)?;
        fill_merged_cells(&mut workbook, &sheet.name, &mut grid, &mut tally)?;
        let row = |(index, cells): (u32, BTreeMap<u32, Cell>)| Row {
            number: index as usize + 1,
            cells: cells.into_iter().map(|(at, c)| (at as usize, c)).collect(),
            fields: 0,
        };
        if !grid.is_empty() {
            tables.push(Table {
                name: sheet.name,
                rows: grid.into_iter().map(row).collect(),
                ..Table::default()
            });
        }
    }
    if tables.is_empty() {
        return Err(Diagnostic::error(files::Error::Empty));
    }
    Ok(tables)
}

fn unreadable(cause: impl ToString) -> Diagnostic {
    let cause = excerpt(&cause.to_string(), 200);
    Diagnostic::error(format!(
        "it is damaged or is not an xlsx workbook ({cause}): save it as xlsx or CSV"
    ))
}

/// Unpacks everything once and keeps nothing, since the sizes that an archive declares may lie.
pub(super) fn check_unpacked_size(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    limit: u64,
) -> Result<(), Diagnostic> {
    let mut room = limit;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let size = match part.size() {
            declared if declared > room => declared,
            _ => io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(unreadable)?,
        };
        room = room.checked_sub(size).ok_or_else(|| {
            let megabytes = limit / 1_000_000;
            Diagnostic::error(format!(
                "it unpacks to more than the limit of {megabytes} MB"
            ))
        })?;
    }
    Ok(())
}

/// Libraries that write formulas store 0 as each result, and ask for a calculation on opening.
fn awaits_calculation(archive: &mut ZipArchive<Cursor<&[u8]>>) -> bool {
    let part = archive.by_name("xl/workbook.xml").ok();
    let xml = part.and_then(|part| io::read_to_string(part).ok());
    xml.is_some_and(|xml| {
        xml.contains("fullCalcOnLoad=\"1\"") || xml.contains("fullCalcOnLoad=\"true\"")
    })
}

fn read_cells(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    awaits_calculation: bool,
    tally: &mut Tally,
) -> Result<Grid, Diagnostic> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let mut grid = Grid::new();
    let unusable = |why: &str| Some(Cell::Unusable(why.into()));
    while let Some(found) = cells
        .next_cell_with_formula_metadata()
        .map_err(unreadable)?
    {
        let is_formula = found.formula.is_some();
        let cell = match found.value {
            DataRef::Empty if is_formula => unusable(NOT_CALCULATED),
            DataRef::Float(0.0) if is_formula && awaits_calculation => unusable(NOT_CALCULATED),
            DataRef::Empty => None,
            DataRef::Float(number) => Some(Cell::Number(number)),
            DataRef::Int(number) => Some(Cell::Number(number as f64)),
            DataRef::String(text) => Cell::from_text(&text),
            DataRef::SharedString(text) => Cell::from_text(text),
            DataRef::Bool(flag) => Cell::from_text(if flag { "TRUE" } else { "FALSE" }),
            DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => unusable(
                "a date or a time, as a spreadsheet makes of 1/2 or 12-6: type it again as text",
            ),
            DataRef::Error(error) => unusable(&format!(
                "the error value {}",
                excerpt(&error.to_string(), 20)
            )),
        };
        if let Some(cell) = cell {
            let (row, column) = found.pos;
            tally.add(row as usize + 1, column as usize)?;
            grid.entry(row).or_default().insert(column, cell);
        }
    }
    Ok(grid)
}

/// A cell merged downward, such as a panel's name beside its load cases, is in each of its rows.
fn fill_merged_cells(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    grid: &mut Grid,
    tally: &mut Tally,
) -> Result<(), Diagnostic> {
    let merges = workbook.merge_cells_by_sheet_name(sheet);
    for merge in merges.map_err(unreadable)? {
        let ((top, column), (bottom, _)) = (merge.start, merge.end);
        let Some(cell) = grid.get(&top).and_then(|row| row.get(&column)).cloned() else {
            continue;
        };
        for (row, cells) in grid.range_mut(top..=bottom.max(top)).skip(1) {
            tally.add(*row as usize + 1, column as usize)?;
            cells.entry(column).or_insert_with(|| cell.clone());
        }
    }
    Ok(())
}

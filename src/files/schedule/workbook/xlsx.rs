//! Excel's workbooks since 2007.

use std::io;
use std::ops::ControlFlow;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::formats::Telling;
use super::grid::Grid;
use super::{Archive, NOT_CALCULATED, Watched, cell_of, unreadable, unusable};
use crate::diagnostic::Diagnostic;
use crate::files::schedule::table::{Row, Table, Tally};

pub struct Sheets<'a> {
    workbook: Xlsx<Watched<'a>>,
    awaits_calculation: bool,
}

type Take<'t> = dyn FnMut(&mut Row) -> Result<ControlFlow<()>, Diagnostic> + 't;

impl<'a> Sheets<'a> {
    pub(super) fn open(file: Watched<'a>, archive: &mut Archive<'_>) -> Result<Self, Diagnostic> {
        Ok(Self {
            workbook: Xlsx::new(file).map_err(unreadable)?,
            awaits_calculation: awaits_calculation(archive),
        })
    }

    /// Hidden sheets come last.
    pub(super) fn names(&self) -> Vec<String> {
        let mut sheets = self.workbook.sheets_metadata().to_vec();
        sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
        sheets.sort_by_key(|sheet| sheet.visible != SheetVisible::Visible);
        sheets.into_iter().map(|sheet| sheet.name).collect()
    }

    pub(super) fn holds_only(&self, name: &str) -> bool {
        let mut sheets = self.workbook.sheets_metadata().iter();
        sheets.all(|sheet| sheet.name == name)
    }

    pub(super) fn is_hidden(&self, name: &str) -> bool {
        let mut sheets = self.workbook.sheets_metadata().iter();
        sheets.any(|sheet| sheet.name == name && sheet.visible != SheetVisible::Visible)
    }

    pub(super) fn scan(&mut self, sheet: &str, take: &mut Take<'_>) -> Result<(), Diagnostic> {
        self.counted(sheet, &mut Tally::default(), take)
    }

    pub(super) fn into_tables(mut self) -> Result<Vec<Table>, Diagnostic> {
        let (names, mut tally) = (self.names(), Tally::default());
        let table = |name: String| {
            let mut grid = Grid::default();
            self.counted(&name, &mut tally, &mut |row| {
                for (column, cell) in row.cells.drain(..) {
                    grid.put(row.number, column, cell);
                }
                Ok(ControlFlow::Continue(()))
            })?;
            self.apply_formats(&name, &mut grid)?;
            let merges = self.workbook.merge_cells_by_sheet_name(&name);
            let is_hidden = self.is_hidden(&name);
            grid.into_table(name, is_hidden, &merges.map_err(unreadable)?, &mut tally)
        };
        names.into_iter().map(table).collect()
    }

    /// The library gives a cell's format or its formula, but not both, so the sheet is read again if a format matters.
    fn apply_formats(&mut self, sheet: &str, grid: &mut Grid) -> Result<(), Diagnostic> {
        let cells = self.workbook.worksheet_cells_reader(sheet);
        let mut cells = cells.map_err(unreadable)?;
        let telling = |style: &Style| Telling::of(&style.number_format.as_ref()?.format_code);
        let formats: Vec<Option<Telling>> = cells.styles().iter().map(telling).collect();
        let matters = formats.iter().any(Option::is_some);
        while matters
            && let Some((row, column, style)) = cells.next_style_id().map_err(unreadable)?
        {
            if let Some(Some(format)) = formats.get(style) {
                grid.format(row as usize + 1, column as usize, format);
            }
        }
        Ok(())
    }

    fn counted(
        &mut self,
        sheet: &str,
        tally: &mut Tally,
        take: &mut Take<'_>,
    ) -> Result<(), Diagnostic> {
        let cells = self.workbook.worksheet_cells_reader(sheet);
        let mut cells = cells.map_err(unreadable)?;
        let mut row = Row::default();
        while let Some(found) = cells
            .next_cell_with_formula_metadata()
            .map_err(unreadable)?
        {
            let (number, column) = (found.pos.0 as usize + 1, found.pos.1 as usize);
            let is_formula = found.formula.is_some();
            let (cell, text_bytes) = match found.value {
                DataRef::Empty if is_formula => (unusable(NOT_CALCULATED), 0),
                DataRef::Float(0.0) if is_formula && self.awaits_calculation => {
                    (unusable(NOT_CALCULATED), 0)
                }
                DataRef::Empty => continue,
                value => cell_of(&value),
            };
            tally.add(number, text_bytes)?;
            // A row's cells are kept in order, even if the file's are not.
            let last = row.cells.last();
            if last.is_some_and(|(last, _)| number != row.number || column <= *last) {
                if take(&mut row)?.is_break() {
                    return Ok(());
                }
                row.cells.clear();
            }
            row.number = number;
            row.cells.extend(cell.map(|cell| (column, cell)));
        }
        if row.cells.is_empty() {
            Ok(())
        } else {
            take(&mut row).map(|_| ())
        }
    }
}

/// Libraries that write formulas store 0 as each result, and ask for a calculation on opening.
fn awaits_calculation(archive: &mut Archive<'_>) -> bool {
    let part = archive.by_name("xl/workbook.xml").ok();
    let xml = part.and_then(|part| io::read_to_string(part).ok());
    xml.is_some_and(|xml| {
        xml.contains("fullCalcOnLoad=\"1\"") || xml.contains("fullCalcOnLoad=\"true\"")
    })
}

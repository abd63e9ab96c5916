//! A table to be written, as CSV or xlsx.

use std::fmt::Display;
use std::path::Path;

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::delimited::guarded;
use super::table::Cell;
use crate::diagnostic::Diagnostic;
use crate::files::{has_extension, read_bytes, write_atomically};
use crate::progress::Progress;
use crate::units::{Kind, UnitSystem};

#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub(super) name: &'static str,
    pub(super) headers: Vec<String>,
    /// Each row's cells from left to right, with their columns.
    pub(super) rows: Vec<Vec<(usize, Cell)>>,
}

/// A column's name, with the unit of its numbers if they have one.
pub(super) fn headed(name: impl Display, kind: Kind, units: UnitSystem) -> String {
    match kind {
        Kind::Number => name.to_string(),
        kind => format!("{name} [{}]", kind.unit_label(units)),
    }
}

/// A row from its cells in order, less the empty ones.
pub(super) fn filled(cells: impl IntoIterator<Item = Option<Cell>>) -> Vec<(usize, Cell)> {
    (0..)
        .zip(cells)
        .filter_map(|(column, cell)| Some((column, cell?)))
        .collect()
}

impl Sheet {
    /// Saves the sheet as xlsx if the name ends so, and otherwise as CSV.
    pub(super) fn save(&self, path: &Path) -> Result<(), Diagnostic> {
        self.require_no_other_sheets(path)?;
        let bytes = if has_extension(path, "xlsx") {
            self.to_xlsx()
        } else {
            self.to_csv_file()
        }?;
        write_atomically(path, &bytes).map_err(Diagnostic::error)
    }

    /// The whole file is replaced, so a workbook that is there must be no more than an earlier export of this sheet.
    fn require_no_other_sheets(&self, path: &Path) -> Result<(), Diagnostic> {
        if !path.is_file() {
            return Ok(());
        }
        let bytes = read_bytes(path).map_err(Diagnostic::error)?;
        let progress = Progress::default();
        let cause = match super::Workbook::open(&bytes, &progress) {
            Ok(Some(workbook)) if !workbook.holds_only(self.name) => {
                "it is a workbook with other sheets, which would be lost"
            }
            Err(_) => "it is a workbook that cannot be read, whose sheets would be lost",
            Ok(_) => return Ok(()),
        };
        Err(format!("{cause}: choose another name").into())
    }

    /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
    pub fn to_csv(&self) -> Result<Vec<u8>, Diagnostic> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer
            .write_record(&self.headers)
            .map_err(Diagnostic::error)?;
        for row in &self.rows {
            let mut fields = vec![String::new(); self.headers.len()];
            for (column, cell) in row {
                fields[*column] = match cell {
                    Cell::Number(number) => number.to_string(),
                    cell => guarded(&cell.text()).into_owned(),
                };
            }
            writer.write_record(&fields).map_err(Diagnostic::error)?;
        }
        writer.into_inner().map_err(Diagnostic::error)
    }

    /// The sheet as CSV, with the byte-order mark without which Excel takes a file for a code page.
    pub(super) fn to_csv_file(&self) -> Result<Vec<u8>, Diagnostic> {
        Ok(["\u{feff}".as_bytes(), &self.to_csv()?].concat())
    }

    pub(super) fn to_xlsx(&self) -> Result<Vec<u8>, Diagnostic> {
        let refusal = |error| format!("it does not fit in a workbook ({error}): export it as CSV");
        Ok(self.write_xlsx().map_err(refusal)?)
    }

    fn write_xlsx(&self) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet().set_name(self.name)?;
        // The text format keeps a name such as =A1 from becoming a formula when it is edited.
        let (bold, text) = (Format::new().set_bold(), Format::new().set_num_format("@"));
        sheet.write_row_with_format(0, 0, &self.headers, &bold)?;
        for (row, cells) in (1..).zip(&self.rows) {
            for (column, cell) in cells {
                let column = *column as u16;
                match cell {
                    Cell::Number(number) => sheet.write_number(row, column, *number),
                    cell => sheet.write_string_with_format(row, column, cell.text(), &text),
                }?;
            }
        }
        sheet
            .set_freeze_panes(1, 1)?
            .set_autofit_max_width(300)
            .autofit();
        workbook.save_to_buffer()
    }
}

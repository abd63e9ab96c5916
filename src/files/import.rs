//! What a file that is not a project holds. Its contents tell, whatever its name.

use std::path::Path;

use super::frame_model::{self, Export};
use super::schedule::{Table, Workbook};
use super::text;
use crate::diagnostic::Diagnostic;
use crate::progress::{Cancelled, Progress};

pub enum Importable {
    /// An analysis program's export in that program's layout.
    Model(Box<Export>),
    /// Schedules, or tables of member forces. There is at least one.
    Tables(Vec<Table>),
}

impl Importable {
    pub fn from_bytes(bytes: &[u8], progress: &Progress) -> Result<Self, Diagnostic> {
        let read = Self::read(bytes, progress);
        if progress.is_cancelled() {
            Err(Diagnostic::error(Cancelled))
        } else {
            read
        }
    }

    pub fn from_text(text: &str, progress: &Progress) -> Result<Self, Diagnostic> {
        let text = text::plain_lines(text);
        Ok(match frame_model::from_text(&text, progress)? {
            Some(export) => Self::Model(Box::new(export)),
            None => Self::Tables(vec![Table::from_text(
                &frame_model::with_header_on_one_line(&text),
            )?]),
        })
    }

    fn read(bytes: &[u8], progress: &Progress) -> Result<Self, Diagnostic> {
        if let Some(mut workbook) = Workbook::open(bytes, progress)? {
            return Ok(match frame_model::from_workbook(&mut workbook)? {
                Some(export) => Self::Model(Box::new(export)),
                None => Self::Tables(workbook.into_tables()?),
            });
        }
        let decoded = text::decode(bytes)
            .or_else(|error| match text::decode_padded(bytes)? {
                padded if frame_model::is_staad_output(&padded.text) => Ok(padded),
                _ => Err(error),
            })
            .map_err(Diagnostic::error)?;
        let mut importable = Self::from_text(&decoded.text, progress)?;
        let warnings = match &mut importable {
            Self::Model(export) => &mut export.warnings,
            Self::Tables(tables) => &mut tables[0].warnings,
        };
        warnings.extend(decoded.warning.map(Diagnostic::warning));
        Ok(importable)
    }
}

/// A file's name without its folder.
pub fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or(path.as_os_str())
        .to_string_lossy()
        .into()
}

//! What is wrong or worth knowing, and where. Each front end words the hint for itself.

use std::fmt;

use crate::model::Field;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    pub severity: Severity,
    pub place: Place,
    /// Reads on from the place: "must be greater than zero".
    pub message: String,
    pub hint: Option<Hint>,
}

/// From the least serious up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// It explains, and asks nothing of the engineer.
    Remark,
    Warning,
    /// The input cannot be used, or the panel may be unsafe as it stands.
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// The whole file or panel.
    Whole,
    Field(Field),
    Cell {
        /// As a spreadsheet numbers it, from 1.
        row: Option<usize>,
        /// Its header as the file writes it, or else its letter.
        column: Option<String>,
    },
}

/// A setting of the import that would mend it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hint {
    Units,
    DecimalMark,
    /// Saying what a column is, or that it is not needed.
    Column,
    /// Saying what a model's section or material is.
    Rename,
    Cases,
    Pairing,
    Crossing,
    /// Pointing at the member, case and force columns.
    ForceColumns,
}

impl Diagnostic {
    pub fn new(severity: Severity, message: impl ToString) -> Self {
        Self {
            severity,
            place: Place::Whole,
            message: message.to_string(),
            hint: None,
        }
    }

    pub fn error(message: impl ToString) -> Self {
        Self::new(Severity::Error, message)
    }

    pub fn warning(message: impl ToString) -> Self {
        Self::new(Severity::Warning, message)
    }

    pub fn at_field(self, field: Field) -> Self {
        Self {
            place: Place::Field(field),
            ..self
        }
    }

    pub fn at_cell(self, row: impl Into<Option<usize>>, column: impl Into<Option<String>>) -> Self {
        let (row, column) = (row.into(), column.into());
        Self {
            place: Place::Cell { row, column },
            ..self
        }
    }

    pub fn in_row(self, row: usize) -> Self {
        self.at_cell(row, None)
    }

    pub fn with_hint(self, hint: Hint) -> Self {
        Self {
            hint: Some(hint),
            ..self
        }
    }

    pub fn field(&self) -> Option<Field> {
        match self.place {
            Place::Field(field) => Some(field),
            _ => None,
        }
    }

    /// The whole text, with the hint as a front end puts it.
    pub fn worded(&self, advice: fn(Hint) -> &'static str) -> String {
        match self.hint {
            // After a colon the message has advice of its own.
            Some(hint) if self.message.contains(": ") => format!("{self}, or {}", advice(hint)),
            Some(hint) => format!("{self}: {}", advice(hint)),
            None => self.to_string(),
        }
    }
}

/// An error with no place yet.
impl From<String> for Diagnostic {
    fn from(message: String) -> Self {
        Self::error(message)
    }
}

impl From<&str> for Diagnostic {
    fn from(message: &str) -> Self {
        Self::error(message)
    }
}

/// The place and the message, without the hint.
impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Place::Field(field) => write!(f, "{field}: ")?,
            Place::Cell {
                row: Some(row),
                column: Some(column),
            } => write!(f, "row {row}, column “{column}”: ")?,
            Place::Cell { row: Some(row), .. } => write!(f, "row {row}: ")?,
            Place::Cell {
                column: Some(column),
                ..
            } => write!(f, "column “{column}”: ")?,
            Place::Cell { .. } | Place::Whole => {}
        }
        f.write_str(&self.message)
    }
}

//! What is found wrong while a schedule is read.

use std::collections::{HashMap, HashSet};

use super::column::Column;
use super::limits::MAX_ERRORS;
use crate::diagnostic::{Diagnostic, Hint, Place, Severity};

#[derive(Default)]
pub(super) struct Log {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// Unknown columns that look like these of ours.
    pub doubts: Vec<(Column, Diagnostic)>,
}

impl Log {
    pub fn refuse(&mut self, error: impl Into<Diagnostic>) {
        self.errors.push(error.into());
    }

    pub fn warn(&mut self, warning: impl Into<Diagnostic>) {
        let mut warning = warning.into();
        warning.severity = Severity::Warning;
        self.warnings.push(warning);
    }

    pub fn say_no_unit_once_a_column(&mut self) {
        let mut columns = HashSet::new();
        self.errors
            .retain(|error| match (&error.place, error.hint) {
                (Place::Cell { column, .. }, Some(Hint::Units)) => columns.insert(column.clone()),
                _ => true,
            });
    }

    pub fn append(&mut self, mut other: Self) {
        self.errors.append(&mut other.errors);
        self.warnings.append(&mut other.warnings);
    }

    /// Refuses the unknown columns that look like one that is being read.
    pub fn ask_about(&mut self, is_read: impl Fn(Column) -> bool) {
        let doubts = self.doubts.drain(..).filter(|(column, _)| is_read(*column));
        self.errors.extend(doubts.map(|(_, doubt)| doubt));
    }

    pub fn is_full(&self) -> bool {
        self.errors.len() > MAX_ERRORS
    }

    /// The warnings, or the errors if there are any.
    pub fn finish(self) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
        let stopped = self.is_full();
        let mut errors = in_order(self.errors);
        if stopped {
            errors.truncate(MAX_ERRORS);
            errors.push("there are more errors: reading stopped here".into());
        }
        if !errors.is_empty() {
            return Err(errors);
        }
        Ok(once_each(in_order(self.warnings)))
    }
}

/// A cell that serves both diagonals is read twice, but reported once.
fn in_order(mut messages: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut seen = HashSet::new();
    messages.retain(|message| seen.insert(message.clone()));
    messages.sort_by_key(|message| match message.place {
        Place::Cell { row, .. } => row,
        _ => None,
    });
    messages
}

/// What many rows have in common is said at the first of them.
fn once_each(mut messages: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut counts: HashMap<String, usize> = HashMap::new();
    messages.retain(|said| {
        let count = counts.entry(said.message.clone()).or_default();
        *count += 1;
        *count == 1
    });
    for said in &mut messages {
        if let count @ 2.. = counts[&said.message] {
            said.message += &format!(" ({count} times in all)");
        }
    }
    messages
}

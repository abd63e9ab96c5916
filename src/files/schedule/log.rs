//! What is found wrong while a schedule is read.

use std::collections::{HashMap, HashSet};

use super::column::Column;
use super::limits::MAX_ERRORS;
use crate::diagnostic::{Diagnostic, Place, Severity};

#[derive(Default)]
pub(super) struct Log {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// Unknown columns that look like these of ours.
    pub doubts: Vec<(Column, Diagnostic)>,
}

impl Log {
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
            errors.push(Diagnostic::error(
                "there are more errors: reading stopped here",
            ));
        }
        if errors.is_empty() {
            let warning = |message| Diagnostic {
                severity: Severity::Warning,
                ..message
            };
            Ok(once_each(in_order(self.warnings))
                .into_iter()
                .map(warning)
                .collect())
        } else {
            Err(errors)
        }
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
fn once_each(messages: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut places = HashMap::new();
    let mut counted: Vec<(Diagnostic, usize)> = Vec::new();
    for message in messages {
        let place = *places
            .entry(message.message.clone())
            .or_insert(counted.len());
        match counted.get_mut(place) {
            Some((_, more)) => *more += 1,
            None => counted.push((message, 0)),
        }
    }
    let with_count = |(message, more): (Diagnostic, usize)| match more {
        0 => message,
        _ => Diagnostic {
            message: format!("{} ({} times in all)", message.message, more + 1),
            ..message
        },
    };
    counted.into_iter().map(with_count).collect()
}

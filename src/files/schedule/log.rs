//! What is found wrong while a schedule is read.

use super::limits::MAX_ERRORS;
use crate::diagnostic::{Diagnostic, Place, Severity};

#[derive(Default)]
pub(super) struct Log {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

impl Log {
    pub fn append(&mut self, mut other: Self) {
        self.errors.append(&mut other.errors);
        self.warnings.append(&mut other.warnings);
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
            Ok(in_order(self.warnings).into_iter().map(warning).collect())
        } else {
            Err(errors)
        }
    }
}

/// A cell that serves both diagonals is read twice, but reported once.
fn in_order(mut messages: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut seen = std::collections::HashSet::new();
    messages.retain(|message| seen.insert(message.clone()));
    messages.sort_by_key(|message| match message.place {
        Place::Cell { row, .. } => row,
        _ => None,
    });
    messages
}

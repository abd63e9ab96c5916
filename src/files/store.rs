//! Opening and saving a project.

use std::fs;
use std::hash::{DefaultHasher, Hasher};
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::atomic::Destination;
use super::busy::{is_busy, patiently};
use super::{Error, SaveError, attachment, has_extension, project, read_bytes, text};
use crate::diagnostic::Diagnostic;
use crate::model::Project;

/// Tells whether a file's contents have changed. Times are no guide on a shared or synced folder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stamp {
    length: usize,
    /// Another build may hash differently, which at worst asks a needless question.
    hash: u64,
}

impl Stamp {
    fn of(bytes: &[u8]) -> Self {
        let mut hasher = DefaultHasher::new();
        hasher.write(bytes);
        Self {
            length: bytes.len(),
            hash: hasher.finish(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Opened {
    pub project: Project,
    pub stamp: Stamp,
    /// It came out of a calculation package, so it has no project file to be saved to yet.
    pub from_pdf: bool,
    /// To be shown, though the file opened.
    pub warning: Option<Diagnostic>,
    /// Of the file's format. The release that wrote an earlier one made fewer checks.
    pub version: u64,
}

impl Opened {
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let from_pdf = attachment::is_pdf(bytes);
        let attached = from_pdf
            .then(|| attachment::project_bytes(bytes))
            .transpose()?;
        let decoded = text::decode(attached.as_deref().unwrap_or(bytes))?;
        let (project, version, mut remarks) = project::with_remarks(&decoded.text)?;
        remarks.extend(decoded.warning.map(str::to_owned));
        Ok(Self {
            project,
            version,
            warning: (!remarks.is_empty()).then(|| Diagnostic::warning(remarks.join(". Also, "))),
            stamp: Stamp::of(bytes),
            from_pdf,
        })
    }
}

/// Opens a project file, or the project attached to a calculation package.
pub fn open(path: &Path) -> Result<Opened, Error> {
    Opened::from_bytes(&read_bytes(path)?)
}

/// Whether a file is meant as a project or a package, by its name or else its contents.
pub fn holds_project(path: &Path, bytes: &[u8]) -> bool {
    let named = |wanted| has_extension(path, wanted);
    named("xbrace") || named("pdf") || attachment::is_pdf(bytes) || project::is_project(bytes)
}

/// Saves atomically, and keeps the version that it replaces as `NAME.xbrace.bak`.
///
/// `expected` is the stamp from the last open or save of this path; with none, whatever is there
/// is replaced.
pub fn save(project: &Project, path: &Path, expected: Option<Stamp>) -> Result<Stamp, SaveError> {
    let text = project::to_text_within_limits(project).map_err(SaveError::OverLimit)?;
    let stamp = Stamp::of(text.as_bytes());
    let destination = Destination::at(path)?;
    let mut staged = destination.stage(text.as_bytes())?;
    // Compared after the slow writing, to leave another writer the least time to slip in.
    if destination.existing.is_some() {
        let previous = patiently(is_busy, || fs::read(&destination.path))?;
        // Saving twice must not push the last different version out of the backup.
        if previous != text.as_bytes() {
            if attachment::is_pdf(&previous) {
                return Err(SaveError::WouldReplacePdf);
            } else if expected.is_some_and(|expected| expected != Stamp::of(&previous)) {
                return Err(SaveError::ChangedOnDisk);
            }
            return staged.commit_with_backup(&previous).map(|()| stamp);
        }
    }
    staged.commit()?;
    Ok(stamp)
}

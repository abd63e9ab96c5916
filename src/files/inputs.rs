//! Keeps an output from replacing a file that it was made from.

use std::fs;
use std::path::Path;

/// Refuses an output that is one of the inputs, by a link or under any spelling of its path.
pub fn require_no_input<'a>(
    inputs: impl IntoIterator<Item = &'a Path>,
    output: &Path,
) -> Result<(), &'static str> {
    match identity(output) {
        Some(of_output)
            if inputs
                .into_iter()
                .any(|input| identity(input).as_ref() == Some(&of_output)) =>
        {
            Err("it is the input too, and would be lost: choose another name")
        }
        _ => Ok(()),
    }
}

/// None if there is no such file. Its number on the disk also shows hard links, and names that differ only in case.
#[cfg(unix)]
fn identity(path: &Path) -> Option<(u64, u64)> {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(path).ok().map(|file| (file.dev(), file.ino()))
}

/// None if there is no such file.
#[cfg(not(unix))]
fn identity(path: &Path) -> Option<std::path::PathBuf> {
    fs::canonicalize(path).ok()
}

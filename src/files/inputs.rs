//! Keeps an output from replacing a file that it was made from.

use std::fs;
use std::path::Path;

/// Refuses an output that is one of the inputs, by a link or under any spelling of its path.
pub fn require_no_input<'a>(
    inputs: impl IntoIterator<Item = &'a Path>,
    output: &Path,
) -> Result<(), &'static str> {
    let mut inputs = inputs.into_iter().filter_map(identity);
    if identity(output).is_some_and(|output| inputs.any(|input| input == output)) {
        return Err("it is the input too, and would be lost: choose another name");
    }
    Ok(())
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

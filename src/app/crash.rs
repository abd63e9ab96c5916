//! Logs a panic beside the autosaves, and says where the log and the unsaved work are.

use std::backtrace::Backtrace;
use std::fs::{self, File};
use std::io::{self, Write};
use std::panic::PanicHookInfo;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// Set once something has been written to it.
static LOG: OnceLock<PathBuf> = OnceLock::new();
static AUTOSAVE: OnceLock<PathBuf> = OnceLock::new();

/// From now on a panic in any thread is added to one log in this folder.
pub fn log_panics_in(folder: &Path) {
    let now = chrono::Local::now().format("%Y-%m-%d-%H%M%S");
    let log = folder.join(format!("fault-{now}.log"));
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if append(&log, panic).is_ok() {
            LOG.get_or_init(|| log.clone());
        }
        usual(panic);
    }));
}

fn append(log: &Path, panic: &PanicHookInfo<'_>) -> io::Result<()> {
    log.parent().map_or(Ok(()), fs::create_dir_all)?;
    let entry = format!(
        "xbrace {} on {} {}, {}\n{panic}\n{}\n",
        env!("CARGO_PKG_VERSION"),
        std::env::consts::OS,
        std::env::consts::ARCH,
        chrono::Local::now().to_rfc3339(),
        Backtrace::force_capture()
    );
    let mut file = File::options().create(true).append(true).open(log)?;
    file.write_all(entry.as_bytes())
}

/// Names the file in which this window keeps unsaved work.
pub fn note_autosave(path: PathBuf) {
    AUTOSAVE.get_or_init(|| path);
}

/// A paragraph for each of the two that exists, to end a message with.
pub fn whereabouts() -> String {
    let work = AUTOSAVE
        .get()
        .filter(|path| path.exists())
        .map(|path| format!("\n\nYour unsaved work is kept in {}.", path.display()));
    let log = LOG.get().map(|path| {
        format!(
            "\n\nThe fault is logged in {}. Please send that file with a report of it.",
            path.display()
        )
    });
    work.into_iter().chain(log).collect()
}

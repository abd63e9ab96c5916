//! Autosaves, and finding those that a crash left behind.
//!
//! Each window has a folder of its own and holds a lock on a file in it. The system lifts the
//! lock when the process ends, however it ends, so an autosave that can be locked is abandoned.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};

use super::busy::{is_busy, patiently};
use super::{Error, SaveError, Stamp, excerpt, project, write_atomically};
use crate::model::Project;

const PREFIX: &str = "window-";
const LOCK: &str = "lock";
/// A project file like any other, with an [`Origin`] in a comment on its first line.
const AUTOSAVE: &str = "autosave.xbrace";
const MAX_ORIGIN_BYTES: u64 = 100_000;
/// A younger slot with no autosave may belong to a window that is just about to lock it.
const SETTLED: Duration = Duration::from_secs(3600);

/// The program's folder for this user: `XBRACE_DATA_DIR`, or the system's usual place.
pub fn data_dir() -> Option<PathBuf> {
    let chosen = std::env::var_os("XBRACE_DATA_DIR").filter(|dir| !dir.is_empty());
    chosen.map(PathBuf::from).or_else(|| {
        directories::ProjectDirs::from("", "", "xbrace").map(|dirs| dirs.data_local_dir().into())
    })
}

/// Where autosaves and logs of faults go.
pub fn folder_in(data_dir: &Path) -> PathBuf {
    data_dir.join("recovery")
}

#[derive(Default, Serialize, Deserialize)]
struct Origin {
    title: String,
    path: Option<PathBuf>,
    stamp: Option<Stamp>,
}

/// One window's place for autosaves. Dropping it keeps the autosave, since a panic drops it too:
/// [`clear`](Self::clear) it once the work is saved or given up.
#[derive(Debug)]
pub struct Slot {
    folder: PathBuf,
    /// Held until the slot is dropped.
    lock: Option<File>,
}

impl Slot {
    pub fn new(dir: &Path) -> Result<Self, SaveError> {
        fs::create_dir_all(dir)?;
        let folder = tempfile::Builder::new().prefix(PREFIX).tempdir_in(dir)?;
        Ok(Self::take(folder.keep())?)
    }

    fn take(folder: PathBuf) -> io::Result<Self> {
        let mut options = File::options();
        let lock = options.create(true).write(true).open(folder.join(LOCK))?;
        lock.try_lock()?;
        Ok(Self {
            folder,
            lock: Some(lock),
        })
    }

    /// `original` and `stamp` are those of the project's own file, if it has one.
    pub fn write(
        &self,
        project: &Project,
        original: Option<&Path>,
        stamp: Option<Stamp>,
    ) -> Result<(), SaveError> {
        // JSON cannot hold a path that is not Unicode; that work comes back as never saved.
        let path = original
            .and_then(|path| std::path::absolute(path).ok())
            .filter(|path| path.to_str().is_some());
        let origin = Origin {
            title: excerpt(&project.details.title, 200),
            stamp: stamp.filter(|_| path.is_some()),
            path,
        };
        let origin = serde_json::to_string(&origin).map_err(io::Error::from)?;
        let text = project::to_text_within_limits(project).map_err(SaveError::OverLimit)?;
        // A cleaning tool may have removed the folder under a window that stays open for days.
        fs::create_dir_all(&self.folder)?;
        write_atomically(&self.autosave(), format!("// {origin}\n{text}").as_bytes())
    }

    pub fn clear(&self) -> Result<(), SaveError> {
        match patiently(is_busy, || fs::remove_file(self.autosave())) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error.into()),
            _ => Ok(()),
        }
    }

    pub fn autosave(&self) -> PathBuf {
        self.folder.join(AUTOSAVE)
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        // Closing is not enough while a child process that is starting still shares the file.
        // And Windows cannot remove a folder with a file open in it.
        let _ = self.lock.take().map(|lock| lock.unlock());
        if matches!(self.autosave().try_exists(), Ok(false)) {
            // What cannot be removed now is tried again by `abandoned`.
            let _ = fs::remove_dir_all(&self.folder);
        }
    }
}

/// Work that a window left unsaved. No other window is offered it while this is held, and it is
/// offered again later unless it is discarded.
#[derive(Debug)]
pub struct Recovered {
    pub title: String,
    /// The project's own file; none if it was never saved.
    pub original: Option<PathBuf>,
    /// Of that file when it was last opened or saved.
    pub stamp: Option<Stamp>,
    /// Of the autosave.
    pub time: SystemTime,
    slot: Slot,
}

impl Recovered {
    pub fn load(&self) -> Result<Project, Error> {
        super::open(&self.slot.autosave()).map(|opened| opened.project)
    }

    /// Deletes it. Write the loaded project to the window's own slot first.
    pub fn discard(self) -> Result<(), SaveError> {
        self.slot.clear()
    }
}

/// The autosaves of windows that no longer run, newest first.
pub fn abandoned(dir: &Path) -> Vec<Recovered> {
    let entries = fs::read_dir(dir).into_iter().flatten().flatten();
    let mut found: Vec<Recovered> = entries
        .filter(|entry| entry.file_name().to_string_lossy().starts_with(PREFIX))
        .filter_map(|entry| recover(entry.path()))
        .collect();
    found.sort_by_key(|recovered| std::cmp::Reverse(recovered.time));
    found
}

fn recover(folder: PathBuf) -> Option<Recovered> {
    let age = fs::metadata(&folder).ok()?.modified().ok()?.elapsed();
    if !folder.join(AUTOSAVE).exists() && !age.is_ok_and(|age| age > SETTLED) {
        return None;
    }
    // An empty slot removes itself when it is dropped here.
    let slot = Slot::take(folder).ok()?;
    let file = File::open(slot.autosave()).ok()?;
    let time = file.metadata().and_then(|m| m.modified()).ok()?;
    let mut lines = BufReader::new(file.take(MAX_ORIGIN_BYTES)).lines();
    // The work is still offered if only this line is damaged.
    let origin: Origin = lines
        .next()
        .and_then(|line| serde_json::from_str(line.ok()?.strip_prefix("//")?).ok())
        .unwrap_or_default();
    Some(Recovered {
        title: origin.title,
        original: origin.path,
        stamp: origin.stamp,
        time,
        slot,
    })
}

//! Replacing a file so that it is always either the old one or the new one, whole.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempPath};

use super::busy::{is_busy, is_busy_on_rename, patiently};
use super::{Error, plain_cause};

const MAX_LINKS: usize = 40;

/// Why a file was not written. After any of these, the file that was there is as it was.
#[derive(Debug, thiserror::Error)]
pub enum SaveError {
    #[error("something else has changed it since it was opened")]
    ChangedOnDisk,
    #[error("it is read-only: save under another name")]
    ReadOnlyFile,
    #[error("it is open in another program: close it there, or save under another name")]
    InUse,
    #[error("its folder is read-only: save in another folder")]
    ReadOnlyFolder,
    #[error("its folder does not exist")]
    NoFolder,
    #[error("the disk is full: free some space, or save on another disk")]
    DiskFull,
    #[error("it is a folder or a device, not a file")]
    NotAFile,
    #[error("it is a PDF, which a project must not replace: save under another name")]
    WouldReplacePdf,
    #[error("the project could not be opened again, because {0}: split it in two")]
    OverLimit(Error),
    #[error("the previous version cannot be kept as {}, because {cause}", .path.display())]
    Backup {
        path: PathBuf,
        cause: Box<SaveError>,
    },
    #[error("{cause}. Its backup could not be put back, and is now {}", .kept_as.display())]
    BackupMoved {
        cause: Box<SaveError>,
        kept_as: PathBuf,
    },
    #[error("{}", plain_cause(.0))]
    Io(io::Error),
}

impl From<io::Error> for SaveError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            _ if is_busy(&error) => Self::InUse,
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => Self::DiskFull,
            ErrorKind::ReadOnlyFilesystem => Self::ReadOnlyFolder,
            ErrorKind::NotFound | ErrorKind::NotADirectory => Self::NoFolder,
            ErrorKind::IsADirectory => Self::NotAFile,
            _ => Self::Io(error),
        }
    }
}

/// Writes the whole file or nothing. Links are followed, and permissions and owner kept.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), SaveError> {
    Destination::at(path)?.stage(bytes)?.commit()
}

/// The same, for a file that is written as it is made.
pub fn stream_atomically<T, E: From<SaveError>>(
    path: &Path,
    write: impl FnOnce(&mut File) -> Result<T, E>,
) -> Result<T, E> {
    let destination = Destination::at(path)?;
    let mut file = destination.create()?;
    let outcome = write(file.as_file_mut())?;
    destination.close(file)?.commit()?;
    Ok(outcome)
}

/// Where a file is to go.
pub(super) struct Destination {
    pub path: PathBuf,
    /// Of the file that is there now, if any.
    pub existing: Option<Metadata>,
}

/// New contents that are safe on the disk, beside the file they will replace.
pub(super) struct Staged<'a> {
    file: TempPath,
    destination: &'a Destination,
}

impl Destination {
    pub fn at(path: &Path) -> Result<Self, SaveError> {
        let existing = match fs::metadata(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error.into()),
            Ok(metadata) if !metadata.is_file() => return Err(SaveError::NotAFile),
            // A rename needs only the folder's permission, so the file's is asked for here.
            Ok(metadata) if metadata.permissions().readonly() || is_write_denied(path) => {
                return Err(SaveError::ReadOnlyFile);
            }
            Ok(metadata) => Some(metadata),
        };
        // One link at a time, since the last may name a file that is not there yet.
        let mut path = path.to_owned();
        for _ in 0..MAX_LINKS {
            let Ok(target) = fs::read_link(&path) else {
                break;
            };
            path = folder_of(&path).join(target);
        }
        Ok(Self { path, existing })
    }

    pub fn stage(&self, bytes: &[u8]) -> Result<Staged<'_>, SaveError> {
        let mut file = self.create()?;
        file.as_file_mut().write_all(bytes)?;
        self.close(file)
    }

    fn create(&self) -> Result<NamedTempFile, SaveError> {
        // Made as any new file is: tempfile's own would be private to this user.
        let file = self
            .beside(|path| File::create_new(path))
            .map_err(|error| match error.kind() {
                ErrorKind::PermissionDenied => SaveError::ReadOnlyFolder,
                _ => error.into(),
            })?;
        if let Some(existing) = &self.existing {
            keep_access(file.as_file(), existing);
        }
        Ok(file)
    }

    fn close(&self, file: NamedTempFile) -> Result<Staged<'_>, SaveError> {
        file.as_file().sync_all()?;
        Ok(Staged {
            // Closed, since a share may refuse to rename an open file.
            file: file.into_temp_path(),
            destination: self,
        })
    }

    /// The file that is there now under a second name, to put back. None if there is none.
    fn set_aside(&self) -> Result<Option<Staged<'_>>, SaveError> {
        let second_name = self.beside(|spare| match fs::hard_link(&self.path, spare) {
            // Memory sticks and some network shares have no links.
            Err(error) if error.kind() != ErrorKind::AlreadyExists => {
                patiently(is_busy, || fs::copy(&self.path, spare)).map(drop)
            }
            linked => linked,
        });
        match second_name {
            Ok(file) => Ok(Some(Staged {
                file: file.into_temp_path(),
                destination: self,
            })),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(_) if self.path.is_dir() => Err(SaveError::NotAFile),
            Err(error) => Err(error.into()),
        }
    }

    fn beside<F>(&self, make: impl FnMut(&Path) -> io::Result<F>) -> io::Result<NamedTempFile<F>> {
        tempfile::Builder::new()
            .prefix(".xbrace-")
            .suffix(".tmp")
            .make_in(folder_of(&self.path), make)
    }
}

impl Staged<'_> {
    pub fn commit(&mut self) -> Result<(), SaveError> {
        let path = &self.destination.path;
        // tempfile's `persist` would not do: on Windows it cannot reach a path of 260 characters.
        patiently(is_busy_on_rename, || fs::rename(&self.file, path)).map_err(|error| {
            match is_busy_on_rename(&error) {
                true => SaveError::InUse,
                false => error.into(),
            }
        })?;
        self.file.disable_cleanup(true);
        // Makes the rename itself outlast a power cut, on systems that can sync a folder.
        let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
        Ok(())
    }

    /// Replaces the file, and its `.bak` with `previous`: both or neither.
    pub fn commit_with_backup(mut self, previous: &[u8]) -> Result<(), SaveError> {
        let backup = Destination {
            path: self.destination.path.with_added_extension("bak"),
            existing: self.destination.existing.clone(),
        };
        let older = backup
            .set_aside()
            .and_then(|older| backup.stage(previous)?.commit().map(|()| older))
            .map_err(|cause| SaveError::Backup {
                path: backup.path.clone(),
                cause: Box::new(cause),
            })?;
        let Err(cause) = self.commit() else {
            return Ok(());
        };
        let Some(mut older) = older else {
            // If it cannot be removed, it is only a copy of the file.
            let _ = patiently(is_busy, || fs::remove_file(&backup.path));
            return Err(cause);
        };
        if older.commit().is_ok() {
            return Err(cause);
        }
        older.file.disable_cleanup(true);
        Err(SaveError::BackupMoved {
            cause: Box::new(cause),
            kept_as: older.file.to_path_buf(),
        })
    }
}

/// As far as this user may: only root gives a file away, and some disks keep none of this.
fn keep_access(file: &File, existing: &Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(file, None, Some(existing.gid()));
        let _ = fchown(file, Some(existing.uid()), None);
    }
    let _ = file.set_permissions(existing.permissions());
}

fn is_write_denied(path: &Path) -> bool {
    let opened = File::options().write(true).open(path);
    opened.is_err_and(|error| error.kind() == ErrorKind::PermissionDenied)
}

fn folder_of(path: &Path) -> &Path {
    let parent = path.parent().filter(|p| !p.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

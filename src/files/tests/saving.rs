//! What a save leaves on the disk.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::titled;
use crate::files::atomic::Destination;
use crate::files::{SaveError, Stamp, open, save, write_atomically};

/// A new folder with a project titled "first" saved in it.
pub(super) fn saved() -> (TempDir, PathBuf, Stamp) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bay.xbrace");
    let stamp = save(&titled("first", 1), &path, None).unwrap();
    (folder, path, stamp)
}

pub(super) fn title_in(path: &Path) -> String {
    open(path).unwrap().project.details.title
}

#[test]
fn the_last_different_version_is_the_backup() {
    let (folder, path, stamp) = saved();
    assert_eq!(open(&path).unwrap().stamp, stamp);
    let stamp = save(&titled("second", 1), &path, Some(stamp)).unwrap();
    save(&titled("second", 1), &path, Some(stamp)).unwrap();
    assert_eq!(title_in(&path), "second");
    assert_eq!(title_in(&folder.path().join("bay.xbrace.bak")), "first");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn another_writers_change_is_replaced_only_when_asked() {
    let (folder, path, stamp) = saved();
    save(&titled("other", 1), &path, Some(stamp)).unwrap();
    let refusal = save(&titled("mine", 1), &path, Some(stamp));
    assert!(matches!(refusal, Err(SaveError::ChangedOnDisk)));
    assert_eq!(title_in(&path), "other");
    save(&titled("mine", 1), &path, None).unwrap();
    assert_eq!(title_in(&path), "mine");
    assert_eq!(title_in(&folder.path().join("bay.xbrace.bak")), "other");
}

#[test]
fn a_file_that_was_only_touched_or_was_deleted_is_saved() {
    let (_folder, path, stamp) = saved();
    fs::write(&path, fs::read(&path).unwrap()).unwrap();
    let stamp = save(&titled("second", 1), &path, Some(stamp)).unwrap();
    fs::remove_file(&path).unwrap();
    save(&titled("third", 1), &path, Some(stamp)).unwrap();
    assert_eq!(title_in(&path), "third");
}

#[test]
fn what_must_not_be_replaced_is_left_alone() {
    let (folder, path, _) = saved();
    let save_as = |name: &str| save(&titled("new", 1), &folder.path().join(name), None);
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert!(matches!(
        save_as("bay.xbrace"),
        Err(SaveError::ReadOnlyFile)
    ));
    assert_eq!(title_in(&path), "first");

    write_atomically(&folder.path().join("issued.pdf"), b"%PDF-1.7").unwrap();
    assert!(matches!(
        save_as("issued.pdf"),
        Err(SaveError::WouldReplacePdf)
    ));
    assert!(matches!(save_as("."), Err(SaveError::NotAFile)));
    assert!(matches!(
        save_as("gone/bay.xbrace"),
        Err(SaveError::NoFolder)
    ));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn links_are_followed_and_permissions_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    let (folder, path, stamp) = saved();
    let ordinary = folder.path().join("ordinary");
    fs::write(&ordinary, "").unwrap();
    assert_eq!(mode(&path), mode(&ordinary));

    fs::set_permissions(&path, fs::Permissions::from_mode(0o660)).unwrap();
    let link = folder.path().join("link.xbrace");
    symlink("bay.xbrace", &link).unwrap();
    save(&titled("second", 1), &link, Some(stamp)).unwrap();
    assert!(link.is_symlink());
    assert_eq!(title_in(&path), "second");
    assert_eq!(mode(&path), 0o660);
    assert_eq!(mode(&folder.path().join("bay.xbrace.bak")), 0o660);
}

#[cfg(unix)]
#[test]
fn a_full_disk_is_named_as_the_cause() {
    const ENOSPC: i32 = 28;
    let error = SaveError::from(std::io::Error::from_raw_os_error(ENOSPC));
    assert!(error.to_string().starts_with("the disk is full"));
}

/// Every file in the folder, with its contents.
fn contents_of(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .map(|path| (path.clone(), fs::read(path).unwrap_or_default()))
        .collect()
}

#[test]
fn a_failed_last_rename_leaves_the_file_and_its_backup_as_they_were() {
    for has_backup in [false, true] {
        let (folder, path, _) = saved();
        if has_backup {
            save(&titled("second", 1), &path, None).unwrap();
        }
        let before = contents_of(folder.path());
        let destination = Destination::at(&path).unwrap();
        let staged = destination.stage(b"third").unwrap();
        // As a virus scanner does with a file that it distrusts.
        let spare = contents_of(folder.path())
            .into_keys()
            .find(|path| !before.contains_key(path));
        fs::remove_file(spare.unwrap()).unwrap();
        staged.commit_with_backup(&before[&path]).unwrap_err();
        assert_eq!(contents_of(folder.path()), before);
    }
}

#[test]
fn a_backup_that_cannot_be_made_stops_the_save() {
    let (folder, path, stamp) = saved();
    fs::create_dir(path.with_added_extension("bak")).unwrap();
    let before = contents_of(folder.path());
    let refusal = save(&titled("second", 1), &path, Some(stamp)).unwrap_err();
    assert!(
        refusal
            .to_string()
            .ends_with("bay.xbrace.bak, because it is a folder or a device, not a file"),
        "{refusal}"
    );
    assert_eq!(contents_of(folder.path()), before);
}

#[test]
fn a_path_of_over_260_characters_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    let deep = folder.path().join("a".repeat(150)).join("b".repeat(150));
    fs::create_dir_all(&deep).unwrap();
    for title in ["first", "second", "third"] {
        save(&titled(title, 1), &deep.join("bay.xbrace"), None).unwrap();
    }
    assert_eq!(title_in(&deep.join("bay.xbrace")), "third");
    assert_eq!(title_in(&deep.join("bay.xbrace.bak")), "second");
}

#[cfg(windows)]
#[test]
fn a_file_that_another_program_holds_is_called_so() {
    use std::os::windows::fs::OpenOptionsExt;
    // Nothing, reading, and reading and writing.
    for shared in [0, 1, 3] {
        let (folder, path, _) = saved();
        save(&titled("second", 1), &path, None).unwrap();
        let before = contents_of(folder.path());
        let held = fs::File::options()
            .read(true)
            .share_mode(shared)
            .open(&path)
            .unwrap();
        let refusal = save(&titled("third", 1), &path, None);
        assert!(matches!(refusal, Err(SaveError::InUse)), "{refusal:?}");
        drop(held);
        assert_eq!(contents_of(folder.path()), before);
    }
}

#[cfg(unix)]
#[test]
fn owner_and_group_are_kept() {
    use std::os::unix::fs::{MetadataExt, chown};
    let owner = |path: &Path| {
        fs::metadata(path)
            .map(|own| (own.uid(), own.gid()))
            .unwrap()
    };
    let (_folder, path, stamp) = saved();
    // Root may give the file to anyone, and other users to any group of their own.
    if chown(&path, Some(4321), Some(8765)).is_err() {
        let groups = std::process::Command::new("id")
            .arg("-G")
            .output()
            .unwrap()
            .stdout;
        let last = String::from_utf8(groups)
            .unwrap()
            .split_whitespace()
            .last()
            .unwrap()
            .parse()
            .unwrap();
        chown(&path, None, Some(last)).unwrap();
    }
    let before = owner(&path);
    save(&titled("second", 1), &path, Some(stamp)).unwrap();
    assert_eq!(
        [owner(&path), owner(&path.with_added_extension("bak"))],
        [before; 2]
    );
}

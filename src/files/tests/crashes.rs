//! Saves and autosaves in a process that is killed. The process is this test program, run again
//! with one test selected and a folder to work in.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use super::saving::saved;
#[cfg(unix)]
use super::saving::title_in;
use super::titled;
use crate::files::recovery::{Slot, abandoned};
use crate::files::{open, save};

const FOLDER: &str = "XBRACE_TEST_CHILD_FOLDER";
const READY: &str = "the child is ready";

/// The folder to work in, if this process is the child.
fn as_child() -> Option<PathBuf> {
    std::env::var_os(FOLDER).map(PathBuf::from)
}

/// Kills its process when dropped, so a failed assertion leaves none behind.
struct Running(Child);

impl Running {
    /// Runs a test of this module with the command, and waits until it prints [`READY`].
    fn start(mut command: Command, test: &str, folder: &Path) -> Self {
        let name = format!("files::tests::crashes::{test}");
        command.args(["--exact", &name, "--nocapture"]);
        command.env(FOLDER, folder).stdout(Stdio::piped());
        let mut running = Self(command.spawn().unwrap());
        let mut lines = BufReader::new(running.0.stdout.as_mut().unwrap()).lines();
        assert!(lines.any(|line| line.unwrap().contains(READY)));
        running
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

fn this_program() -> Command {
    Command::new(std::env::current_exe().unwrap())
}

/// This program, allowed files of a few kilobytes only: a longer write stops part of the way.
#[cfg(unix)]
fn with_little_room(on_overflow: &str) -> Command {
    let script = format!("ulimit -c 0; ulimit -f 16; trap {on_overflow} XFSZ; exec \"$@\"");
    let mut command = Command::new("sh");
    command.args(["-c", &script, "sh"]);
    command.arg(std::env::current_exe().unwrap());
    command
}

#[test]
fn only_a_dead_windows_work_is_offered() {
    if let Some(dir) = as_child() {
        let slot = Slot::new(&dir).unwrap();
        slot.write(&titled("never saved", 2), None, None).unwrap();
        println!("{READY}");
        return std::thread::sleep(Duration::from_secs(60));
    }
    let (folder, path, stamp) = saved();
    let dir = folder.path().join("recovery");
    let child = Running::start(this_program(), "only_a_dead_windows_work_is_offered", &dir);
    let own = Slot::new(&dir).unwrap();
    own.write(&titled("edited", 1), Some(&path), Some(stamp))
        .unwrap();
    assert!(abandoned(&dir).is_empty());

    drop(child);
    let [found] = <[_; 1]>::try_from(abandoned(&dir)).unwrap();
    assert_eq!(
        (found.title.as_str(), &found.original),
        ("never saved", &None)
    );
    assert_eq!(found.load().unwrap(), titled("never saved", 2));
    assert!(abandoned(&dir).is_empty(), "it is offered to one window");
    drop(found);
    abandoned(&dir).pop().unwrap().discard().unwrap();

    // A panic drops the slot without clearing it.
    drop(own);
    let [found] = <[_; 1]>::try_from(abandoned(&dir)).unwrap();
    assert_eq!((&found.original, found.stamp), (&Some(path), Some(stamp)));
    found.discard().unwrap();
    assert_eq!(std::fs::read_dir(&dir).unwrap().count(), 0);
}

#[test]
fn a_kill_at_any_moment_leaves_whole_files() {
    // Long titles, so that the files span many blocks.
    let versions = ["odd", "even"].map(|title| titled(&title.repeat(20_000), 1));
    if let Some(folder) = as_child() {
        let slot = Slot::new(&folder).unwrap();
        for (round, project) in versions.iter().cycle().take(10_000).enumerate() {
            save(project, &folder.join("bay.xbrace"), None).unwrap();
            slot.write(project, None, None).unwrap();
            if round == 1 {
                println!("{READY}");
            }
        }
        return;
    }
    for delay in 0..12 {
        let folder = tempfile::tempdir().unwrap();
        let test = "a_kill_at_any_moment_leaves_whole_files";
        let child = Running::start(this_program(), test, folder.path());
        std::thread::sleep(Duration::from_micros(1700 * delay));
        drop(child);
        for name in ["bay.xbrace", "bay.xbrace.bak"] {
            assert!(versions.contains(&open(&folder.path().join(name)).unwrap().project));
        }
        assert!(versions.contains(&abandoned(folder.path())[0].load().unwrap()));
    }
}

#[cfg(unix)]
#[test]
fn a_kill_in_the_middle_of_writing_leaves_the_old_file() {
    use std::os::unix::process::ExitStatusExt;
    if let Some(folder) = as_child() {
        println!("{READY}");
        save(&titled("second", 100), &folder.join("bay.xbrace"), None).unwrap();
        return;
    }
    let (folder, path, _) = saved();
    let test = "a_kill_in_the_middle_of_writing_leaves_the_old_file";
    let mut child = Running::start(with_little_room("-"), test, folder.path());
    assert!(child.0.wait().unwrap().signal().is_some());
    assert_eq!(title_in(&path), "first");
}

#[cfg(unix)]
#[test]
fn a_write_that_runs_out_of_room_leaves_the_old_file_and_no_litter() {
    if let Some(folder) = as_child() {
        save(&titled("second", 100), &folder.join("bay.xbrace"), None).unwrap_err();
        return println!("{READY}");
    }
    let (folder, path, _) = saved();
    let test = "a_write_that_runs_out_of_room_leaves_the_old_file_and_no_litter";
    drop(Running::start(with_little_room("''"), test, folder.path()));
    assert_eq!(title_in(&path), "first");
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

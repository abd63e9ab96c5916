//! A panic in the window, in a process of its own, since the log is the whole process's.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::Command;

use super::*;
use crate::app::crash;
use crate::app::dialogs::{Dialog, Flow};
use crate::files::recovery;

const FOLDER: &str = "XBRACE_TEST_CRASH_FOLDER";

struct Faulty;

impl Dialog for Faulty {
    fn title(&self) -> &str {
        "Faulty"
    }

    fn show(&mut self, _: &mut eframe::egui::Ui, app: &mut App) -> Flow {
        app.edit_panel(None, None, |panel| panel.geometry.width = 7654.0);
        panic!("a fault on purpose")
    }
}

#[test]
fn a_panic_is_logged_beside_the_last_edit_and_both_are_named() {
    if let Some(folder) = std::env::var_os(FOLDER).map(PathBuf::from) {
        crash::log_panics_in(&recovery::folder_in(&folder));
        let mut window = Window::start(&folder);
        window.harness.state_mut().ask(Faulty);
        catch_unwind(AssertUnwindSafe(|| window.settle())).unwrap_err();
        return println!("{}", crash::whereabouts());
    }
    let folder = tempfile::tempdir().unwrap();
    let output = Command::new(std::env::current_exe().unwrap())
        .args(["a_panic_is_logged_beside", "--nocapture"])
        .env(FOLDER, folder.path())
        .output()
        .unwrap();
    let (told, kept) = (
        String::from_utf8(output.stdout).unwrap(),
        recovery::folder_in(folder.path()),
    );
    assert_eq!(
        recovery::abandoned(&kept)[0].load().unwrap().panels[0]
            .geometry
            .width,
        7654.0
    );
    let entries: Vec<PathBuf> = std::fs::read_dir(&kept)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    assert!(
        entries.len() == 2
            && entries
                .iter()
                .all(|path| told.contains(path.to_str().unwrap())),
        "{told}"
    );
    let log = std::fs::read_to_string(entries.iter().find(|path| path.is_file()).unwrap()).unwrap();
    assert!(
        log.contains("a fault on purpose") && log.contains("crash.rs"),
        "{log}"
    );
}

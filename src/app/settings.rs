//! What the window remembers between runs.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::files;
use crate::files::Stamp;
use crate::model::Details;
use crate::units::UnitSystem;

const FILE_NAME: &str = "settings.ron";
const MOST_TOLD: usize = 100;
const MOST_RECENT: usize = 10;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub recent: Vec<PathBuf>,
    /// The window's size in the desktop's points, whatever the zoom.
    pub window_size: [f32; 2],
    pub maximised: bool,
    pub theme: Theme,
    /// The units of new projects.
    pub units: UnitSystem,
    pub zoom: f32,
    pub built_in_file_dialog: bool,
    /// The company as last typed in a project's details, for the next new one.
    pub company: String,
    pub engineer: String,
    /// The older project files whose changed verdicts have been listed, latest first.
    pub told_of_changes: Vec<Stamp>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            recent: Vec::new(),
            window_size: [1366.0, 768.0],
            maximised: false,
            theme: Theme::System,
            units: UnitSystem::Us,
            zoom: 1.0,
            built_in_file_dialog: false,
            company: String::new(),
            engineer: String::new(),
            told_of_changes: Vec::new(),
        }
    }
}

impl Settings {
    pub const ZOOM_RANGE: std::ops::RangeInclusive<f32> = 0.6..=3.0;

    /// Missing or damaged settings cost nothing but habits, so they fall back to the defaults.
    pub fn load(folder: &Path) -> Self {
        let text = std::fs::read_to_string(folder.join(FILE_NAME)).unwrap_or_default();
        let usable = |settings: &Self| {
            let fits = |side: &f32| (200.0..16_000.0).contains(side);
            Self::ZOOM_RANGE.contains(&settings.zoom) && settings.window_size.iter().all(fits)
        };
        ron::from_str(&text).ok().filter(usable).unwrap_or_default()
    }

    pub fn store(&self, folder: &Path) -> Result<(), Box<dyn std::error::Error>> {
        std::fs::create_dir_all(folder)?;
        let text = ron::ser::to_string_pretty(self, ron::ser::PrettyConfig::default())?;
        files::write_atomically(&folder.join(FILE_NAME), text.as_bytes())?;
        Ok(())
    }

    /// The project that was last opened or saved.
    pub fn last_project(&self) -> Option<PathBuf> {
        let last = self.recent.first().cloned();
        last.filter(|path| path.extension() == Some("xbrace".as_ref()))
    }

    pub fn new_details(&self) -> Details {
        Details {
            company: self.company.clone(),
            calculated_by: self.engineer.clone(),
            date: today(),
            ..Details::default()
        }
    }

    pub fn remember_telling(&mut self, file: Stamp) {
        self.told_of_changes.insert(0, file);
        self.told_of_changes.truncate(MOST_TOLD);
    }

    pub fn remember(&mut self, path: &Path) {
        // A name that is not Unicode could not be stored, and would take the other settings with it.
        if let Ok(path) = std::path::absolute(path)
            && path.to_str().is_some()
        {
            self.recent.retain(|known| *known != path);
            self.recent.insert(0, path);
            self.recent.truncate(MOST_RECENT);
        }
    }
}

pub fn today() -> String {
    chrono::Local::now().date_naive().to_string()
}

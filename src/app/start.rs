//! Opens the window.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use eframe::egui::ViewportBuilder;
use eframe::{NativeOptions, Renderer};

use super::settings::Settings;
use super::{App, crash};
use crate::files::recovery;

/// Effective length, member checks and calculation packages for steel X-bracing.
#[derive(Parser)]
#[command(name = "xbrace", version)]
struct Arguments {
    /// A project, a package with its project attached, or a schedule to import
    file: Option<PathBuf>,
}

/// Tried in turn. Virtual desktops often lack OpenGL, but Windows always has a software Direct3D.
const RENDERERS: &[Renderer] = &[
    Renderer::Glow,
    #[cfg(windows)]
    Renderer::Wgpu,
];

const NEEDS: &str = if cfg!(windows) {
    "OpenGL 2.0, Direct3D 12 or Vulkan"
} else {
    "OpenGL 2.0 or later"
};

/// Runs the `xbrace` program on this process's arguments, until its window is closed.
pub fn run_window() -> ExitCode {
    let arguments = Arguments::parse();
    let folder = recovery::data_dir();
    if let Some(folder) = &folder {
        crash::log_panics_in(&recovery::folder_in(folder));
    }
    let mut causes = Vec::new();
    for renderer in RENDERERS {
        let mut has_opened = false;
        let settings = folder.as_deref().map(Settings::load).unwrap_or_default();
        let options = options(&settings, *renderer);
        let create: eframe::AppCreator<'_> = Box::new(|context| {
            has_opened = true;
            let file = arguments.file.clone();
            let mut app = App::new(&context.egui_ctx, settings, folder.clone(), file);
            app.file_dialog = rfd::AsyncFileDialog::new().set_parent(context);
            Ok(Box::new(app))
        });
        // A missing OpenGL or X11 library can also surface as a panic deep in the start-up.
        let cause = match catch_unwind(AssertUnwindSafe(|| {
            eframe::run_native("xbrace", options, create)
        })) {
            Ok(Ok(())) => return ExitCode::SUCCESS,
            // The whole error lists every setting that was asked for.
            Ok(Err(eframe::Error::NoGlutinConfigs(_, cause))) => cause.to_string(),
            Ok(Err(error)) => error.to_string(),
            Err(panic) => panic
                .downcast_ref::<String>()
                .map(String::as_str)
                .or(panic.downcast_ref::<&str>().copied())
                .unwrap_or_default()
                .into(),
        };
        if has_opened {
            return fail(format!(
                "xbrace stopped on a fault: {cause}\n\nAny unsaved work will be offered at the next start."
            ));
        }
        causes.push(cause);
    }
    fail(format!(
        "xbrace could not open its window.\n\nIt needs a display with {NEEDS}, which some remote desktops and virtual \
         machines lack. Update the graphics driver, turn on hardware graphics for remote sessions, or install Mesa's software \
         OpenGL. xbrace-cli works without it.\n\nThe system said: {}",
        causes.join("; ")
    ))
}

fn options(settings: &Settings, renderer: Renderer) -> NativeOptions {
    let icon =
        eframe::icon_data::from_png_bytes(include_bytes!("../../packaging/icons/xbrace-256.png"))
            .unwrap_or_default();
    NativeOptions {
        viewport: ViewportBuilder::default()
            .with_app_id("xbrace")
            .with_icon(icon)
            .with_inner_size(settings.window_size)
            .with_min_inner_size([960.0, 560.0])
            .with_maximized(settings.maximised)
            .with_drag_and_drop(true),
        renderer,
        // The default menu's Quit takes Cmd+Q, and ends the program without asking about saving.
        #[cfg(target_os = "macos")]
        event_loop_builder: Some(Box::new(|builder| {
            winit::platform::macos::EventLoopBuilderExtMacOS::with_default_menu(builder, false);
        })),
        ..NativeOptions::default()
    }
}

fn fail(cause: String) -> ExitCode {
    let message = cause + &crash::whereabouts();
    eprintln!("{message}");
    // With no display there is no one to show a box to.
    if !cfg!(target_os = "linux")
        || ["DISPLAY", "WAYLAND_DISPLAY"]
            .iter()
            .any(|name| std::env::var_os(name).is_some())
    {
        rfd::MessageDialog::new()
            .set_level(rfd::MessageLevel::Error)
            .set_title("xbrace")
            .set_description(message)
            .show();
    }
    ExitCode::FAILURE
}

//! Work that runs off the window's thread.

use std::cell::OnceCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use eframe::egui::{Context, ProgressBar, Ui};

use crate::progress::Progress;

/// The longest that the window waits for a disk.
const MOMENT: Duration = Duration::from_millis(200);

pub struct Job<T> {
    receiver: Receiver<Result<T, Crashed>>,
    result: OnceCell<Result<T, Crashed>>,
    pub progress: Arc<Progress>,
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.progress.stop();
    }
}

#[derive(Debug, thiserror::Error)]
#[error(
    "xbrace met a fault of its own and stopped this task. The open project is unchanged.{}",
    super::crash::whereabouts()
)]
pub struct Crashed;

impl<T: Send + 'static> Job<T> {
    /// The window is woken when the work ends. Dropping the job discards its result.
    pub fn spawn(ctx: &Context, work: impl FnOnce() -> T + Send + 'static) -> Self {
        Self::watched(ctx, |_| work())
    }

    /// Starts work that reports its progress, and stops when the job is dropped.
    pub fn watched(ctx: &Context, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let (sender, receiver) = channel();
        let progress = Arc::new(Progress::default());
        let (ctx, shared) = (ctx.clone(), progress.clone());
        std::thread::spawn(move || {
            let result = catch_unwind(AssertUnwindSafe(|| work(&shared))).map_err(|_| Crashed);
            if sender.send(result).is_ok() {
                ctx.request_repaint();
            }
        });
        Self {
            receiver,
            result: OnceCell::new(),
            progress,
        }
    }

    /// Blocks until the work has ended.
    pub fn wait(self) {
        let _ = self.receiver.recv();
    }

    /// The result, unless it takes more than a moment. The work is then left to end by itself.
    pub fn if_prompt(self) -> Option<T> {
        self.receiver.recv_timeout(MOMENT).ok()?.ok()
    }

    /// A bar, or a spinner until there is progress to show.
    pub fn show_progress(&self, ui: &mut Ui) {
        match self.progress.share() {
            0.0 => ui.spinner(),
            share => ui.add(ProgressBar::new(share).show_percentage()),
        };
        ui.ctx().request_repaint_after(Duration::from_millis(50));
    }

    /// The result, which the job keeps. Use either this or [`finished`](Self::finished).
    pub fn result(&self) -> Option<&Result<T, Crashed>> {
        match self.finished() {
            Some(result) => Some(self.result.get_or_init(|| result)),
            None => self.result.get(),
        }
    }

    /// Hands over the result, once.
    pub fn finished(&self) -> Option<Result<T, Crashed>> {
        self.receiver.try_recv().ok()
    }
}

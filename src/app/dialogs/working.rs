//! One check, worked as the package prints it.

use eframe::egui::{ScrollArea, Ui};

use super::{Dialog, Flow, buttons};
use crate::analysis::{CaseResult, workings};
use crate::app::{App, paper, theme};
use crate::calc::Line;
use crate::design::Check;
use crate::model::{Panel, Which};
use crate::units::{UnitSystem, capitalised};

pub struct CheckWorking {
    title: String,
    subject: String,
    lines: Vec<Line>,
    unchecked: Option<String>,
}

impl CheckWorking {
    pub fn new(
        panel: &Panel,
        case: &CaseResult,
        which: Which,
        check: &Check,
        units: UnitSystem,
    ) -> Self {
        let mut all = workings(panel, case, which, units).into_iter();
        Self {
            title: capitalised(check.limit_state),
            subject: format!(
                "Diagonal {which}, {}, under “{}”.",
                panel.diagonal(which).section.title(units),
                case.name(panel)
            ),
            lines: all
                .find(|(worked, _)| worked.id == check.id)
                .map(|(_, lines)| lines)
                .unwrap_or_default(),
            unchecked: check.unchecked.map(|reason| reason.describe(units)),
        }
    }
}

impl Dialog for CheckWorking {
    fn title(&self) -> &str {
        &self.title
    }

    fn width(&self) -> f32 {
        780.0
    }

    fn show(&mut self, ui: &mut Ui, _: &mut App) -> Flow {
        ui.label(&self.subject);
        self.unchecked
            .iter()
            .for_each(|reason| theme::warning(ui, reason));
        let height = ui.ctx().content_rect().height() - 200.0;
        ScrollArea::vertical()
            .max_height(height)
            .min_scrolled_height(height)
            .content_margin(6)
            .show(ui, |ui| paper::show_working(ui, &self.lines));
        buttons(ui, "Close", |_| Flow::Stay)
    }
}

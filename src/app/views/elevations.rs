//! The frames in elevation. A click on a panel opens it.

use eframe::egui::{Align, Layout, Rect, Role, Sense, Shape, Ui, WidgetInfo, vec2};

use crate::app::command::View;
use crate::app::panel_list::keys_of_click;
use crate::app::summaries::{Row, Verdict};
use crate::app::{App, paint, widgets};
use crate::figure::{Elevation, elevations};

const TEXT_SIZE: f32 = 11.5;

impl App {
    pub(super) fn elevations(&mut self, ui: &mut Ui) {
        let panels = self.summaries.rows().iter().map(|row| &*row.panel);
        let mut frames = elevations(panels.enumerate());
        // A frame is drawn whole if any of its panels is listed.
        let is_listed = |index| self.listing.is_listed(index);
        frames.retain(|frame| frame.places().any(is_listed));
        let height = ui.available_height() - 8.0;
        let wrapping = Layout::left_to_right(Align::Min).with_main_wrap(true);
        widgets::scrolled(ui, "elevations", |ui| {
            ui.with_layout(wrapping, |ui| {
                for frame in &frames {
                    self.elevation(ui, frame, height);
                }
            })
        });
    }

    fn elevation(&mut self, ui: &mut Ui, frame: &Elevation, height: f32) {
        let canvas = frame.canvas(height, TEXT_SIZE);
        let (_, place) = ui.allocate_space(vec2(canvas.width, canvas.height));
        if !ui.is_rect_visible(place) {
            return;
        }
        let rows = self.summaries.rows();
        let (drawing, outlines) = frame.draw(canvas, |index| {
            let summary = rows[index].verdict.summary();
            let standing = summary.map(|summary| (summary.status, summary.utilisation));
            (&rows[index].panel, standing)
        });
        paint::drawing(ui, ui.painter(), place, drawing);
        for (index, outline) in outlines {
            let corners = paint::placed(place, &outline);
            let id = ui.scope_id().with(("elevation", index));
            let target = ui.interact(Rect::from_points(&corners), id, Sense::CLICK);
            let Row { panel, verdict, .. } = &self.summaries.rows()[index];
            if self.document.is_selected(index) || target.hovered() {
                let stroke = (2.5, ui.visuals().selection.stroke.color);
                ui.painter().add(Shape::closed_line(corners, stroke));
            }
            let standing = match verdict {
                Verdict::Solved(summary) => summary.limit_state.unwrap_or_default(),
                Verdict::BadInput => "bad input",
                Verdict::Waiting => "solving…",
            };
            target.widget_info(|| {
                WidgetInfo::labeled(Role::Button, true, format!("{} in elevation", panel.name))
            });
            let target = target.on_hover_ui(|ui| {
                let sections = panel.section_names(self.document.units());
                ui.label(format!("{}\n{sections}\n{standing}", panel.name));
            });
            self.click_panel(&target, index, None);
            if target.clicked() && keys_of_click(&self.ctx).is_none() {
                self.view = View::Panel;
            }
        }
    }
}

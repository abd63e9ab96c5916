//! The frames in elevation. A click on a panel opens it.

use eframe::egui::{
    Align, Layout, Pos2, Rect, Role, ScrollArea, Sense, Shape, Ui, WidgetInfo, vec2,
};

use crate::app::command::View;
use crate::app::panel_list::keys_of_click;
use crate::app::summaries::{Row, Verdict};
use crate::app::{App, paint};
use crate::figure::{Elevation, elevations};

const TEXT_SIZE: f32 = 11.5;

impl App {
    pub(super) fn elevations(&mut self, ui: &mut Ui) {
        let panels = self.summaries.rows().iter().map(|row| &*row.panel);
        let frames = elevations(panels.enumerate());
        // A frame is drawn whole if any of its panels is listed.
        let is_listed = |index| self.listing.matching.binary_search(&index).is_ok();
        let listed = frames.iter().filter(|frame| frame.places().any(is_listed));
        let listed: Vec<&Elevation> = listed.collect();
        let height = ui.available_height() - 8.0;
        ScrollArea::vertical()
            .id_salt("elevations")
            .auto_shrink(false)
            .show(ui, |ui| {
                ui.with_layout(
                    Layout::left_to_right(Align::Min).with_main_wrap(true),
                    |ui| {
                        listed
                            .iter()
                            .for_each(|frame| self.elevation(ui, frame, height))
                    },
                );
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
            (
                &rows[index].panel,
                rows[index]
                    .verdict
                    .summary()
                    .map(|summary| (summary.status, summary.utilisation)),
            )
        });
        paint::drawing(ui, ui.painter(), place, drawing);
        for (index, outline) in outlines {
            let corners: Vec<Pos2> = outline
                .iter()
                .map(|[x, y]| place.min + vec2(*x, *y))
                .collect();
            let target = ui.interact(
                Rect::from_points(&corners),
                ui.scope_id().with(("elevation", index)),
                Sense::CLICK,
            );
            let Row { panel, verdict, .. } = &self.summaries.rows()[index];
            if self.document.is_selected(index) || target.hovered() {
                ui.painter().add(Shape::closed_line(
                    corners,
                    (2.5, ui.visuals().selection.stroke.color),
                ));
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
                _ = ui.label(format!(
                    "{}\n{}\n{standing}",
                    panel.name,
                    panel.section_names(self.document.units())
                ))
            });
            self.click_panel(&target, index, |app| app.listing.matching.clone());
            if target.clicked() && keys_of_click(&self.ctx).is_none() {
                self.view = View::Panel;
            }
        }
    }
}

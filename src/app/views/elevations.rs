//! The frames in elevation. A click on a panel opens it.

use eframe::egui::{
    Align, Layout, Pos2, Rect, Role, ScrollArea, Sense, Shape, Ui, WidgetInfo, vec2,
};

use crate::app::command::View;
use crate::app::panel_list::keys_of_click;
use crate::app::summaries::Verdict;
use crate::app::{App, paint};
use crate::figure::{Elevation, elevations};

const TEXT_SIZE: f32 = 11.5;

#[derive(Default)]
pub struct Frames {
    /// The generation of the listing that they were laid out for.
    known: Option<u64>,
    frames: Vec<Elevation>,
}

impl App {
    pub(super) fn elevations(&mut self, ui: &mut Ui) {
        let mut state = std::mem::take(&mut self.views.elevations);
        if state.known.replace(self.listing.generation) != Some(self.listing.generation) {
            state.frames = elevations(
                self.summaries
                    .rows()
                    .iter()
                    .map(|(panel, _)| &**panel)
                    .enumerate(),
            );
            // A frame is drawn whole if any of its panels is listed.
            state.frames.retain(|frame| {
                frame
                    .places()
                    .any(|index| self.listing.matching.binary_search(&index).is_ok())
            });
        }
        let height = ui.available_height() - 8.0;
        ScrollArea::vertical()
            .id_salt("elevations")
            .auto_shrink(false)
            .show(ui, |ui| {
                ui.with_layout(
                    Layout::left_to_right(Align::Min).with_main_wrap(true),
                    |ui| {
                        state
                            .frames
                            .iter()
                            .for_each(|frame| self.elevation(ui, frame, height))
                    },
                );
            });
        self.views.elevations = state;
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
                &rows[index].0,
                rows[index]
                    .1
                    .summary()
                    .map(|own| (own.status, own.utilisation)),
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
            let (panel, verdict) = &self.summaries.rows()[index];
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

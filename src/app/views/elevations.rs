//! The frames in elevation. A click on a panel opens it.

use std::sync::Arc;

use eframe::egui::{
    Align, Layout, Pos2, Rect, Role, ScrollArea, Sense, Shape, Ui, WidgetInfo, vec2,
};

use crate::app::command::View;
use crate::app::panel_list::keys_of_click;
use crate::app::summaries::{Row, Verdict};
use crate::app::{App, paint};
use crate::figure::{Elevation, elevations};
use crate::model::Panel;

const TEXT_SIZE: f32 = 11.5;

#[derive(Default)]
pub struct Frames {
    /// The panels as they were laid out.
    panels: Vec<Arc<Panel>>,
    frames: Vec<Elevation>,
}

impl Frames {
    /// Lays out only the frames that changed, unless a panel came, went or changed its frame.
    fn follow(&mut self, rows: &[Row]) {
        let lay_out =
            |places: Vec<usize>| elevations(places.into_iter().map(|at| (at, &*rows[at].0)));
        let is_changed = |at: usize| !Arc::ptr_eq(&self.panels[at], &rows[at].0);
        let is_moved = |at: usize| {
            is_changed(at) && self.panels[at].location.frame != rows[at].0.location.frame
        };
        if self.panels.len() != rows.len() || (0..rows.len()).any(is_moved) {
            self.frames = lay_out((0..rows.len()).collect());
        } else if (0..rows.len()).any(is_changed) {
            for frame in self
                .frames
                .iter_mut()
                .filter(|frame| frame.places().any(is_changed))
            {
                let mut places: Vec<usize> = frame.places().collect();
                places.sort_unstable();
                *frame = lay_out(places).remove(0);
            }
        } else {
            return;
        }
        self.panels = rows.iter().map(|(panel, _)| panel.clone()).collect();
    }
}

impl App {
    pub(super) fn elevations(&mut self, ui: &mut Ui) {
        let mut state = std::mem::take(&mut self.views.elevations);
        state.follow(self.summaries.rows());
        // A frame is drawn whole if any of its panels is listed.
        let is_listed = |index| self.listing.matching.binary_search(&index).is_ok();
        let listed = state
            .frames
            .iter()
            .filter(|frame| frame.places().any(is_listed));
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::plain_panel;

    #[test]
    fn frames_that_follow_edits_are_those_of_a_fresh_layout() {
        let row = |(frame, level): (&str, &str)| {
            let mut panel = plain_panel("L4x4x1/4", -1e4, 1e4);
            (panel.location.frame, panel.location.level) = (frame.into(), level.into());
            (Arc::new(panel), Verdict::Waiting)
        };
        let mut rows = [("X1", "2"), ("", ""), ("x1", "1"), ("X1", "1")].map(row);
        let edits: [fn(&mut Panel); 4] = [
            |panel| panel.geometry.width += 500.0,
            |panel| panel.name.push('x'),
            |panel| panel.location.level.push('0'),
            |panel| panel.location.frame = "Y1".into(),
        ];
        let mut kept = Frames::default();
        for edit in edits {
            for place in 0..rows.len() {
                edit(Arc::make_mut(&mut rows[place].0));
                kept.follow(&rows);
                let panels = rows.iter().map(|(panel, _)| &**panel);
                assert_eq!(kept.frames, elevations(panels.enumerate()));
            }
        }
    }
}

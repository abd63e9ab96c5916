//! Schematic, buckled shape, answer and spectrum, all in view at once.

use eframe::egui::{Align2, FontId, Rect, ScrollArea, Ui, UiBuilder, Vec2, pos2};

use super::{FADED, Overlay, answer, plot};
use crate::app::shown::Solved;
use crate::app::{App, form, paint, theme};
use crate::figure::{self, Loads};
use crate::methods::StomanFigure;
use crate::model::Which;
use crate::units::{Kind, UnitSystem, show};

/// In a smaller window, or at a high zoom, the view scrolls.
const LEAST_SIZE: Vec2 = Vec2::new(640.0, 580.0);
const GAP: f32 = 6.0;
/// From this width the buckled shape and the moments stand side by side; below it they take turns.
const BOTH_SHAPES_WIDTH: f32 = 960.0;

impl App {
    pub(super) fn overview(&mut self, ui: &mut Ui) {
        let size = ui.available_size().max(LEAST_SIZE);
        if size == ui.available_size() {
            return self.cards(ui, ui.available_rect_before_wrap());
        }
        ScrollArea::both()
            .id_salt("overview")
            .auto_shrink(false)
            .show(ui, |ui| {
                let (_, room) = ui.allocate_space(size - Vec2::splat(10.0));
                self.cards(ui, room);
            });
    }

    fn cards(&mut self, ui: &mut Ui, room: Rect) {
        let answer_height = (0.2 * room.height()).clamp(144.0, 200.0);
        let figures_end = room.top() + 0.49 * (room.height() - answer_height);
        let answer_end = figures_end + GAP + answer_height;
        let split = room.left()
            + if room.width() < BOTH_SHAPES_WIDTH {
                0.62
            } else {
                0.48
            } * room.width();
        let band = |top: f32, bottom: f32| Rect::from_x_y_ranges(room.x_range(), top..=bottom);
        let stale = self.shown.current().is_none();

        if let Some(solved) = self.shown.last_solved() {
            let (case, units) = (solved.case(), self.document.units());
            card(
                ui,
                "schematic",
                Rect::from_min_max(room.min, pos2(split, figures_end)),
                stale,
                |ui| {
                    let loads = Loads::of(&solved.panel, case);
                    paint::figure(ui, "Schematic", |canvas| {
                        figure::schematic(&solved.panel, Some(loads), self.focus, units, canvas)
                    });
                },
            );
            card(
                ui,
                "mode",
                Rect::from_min_max(
                    pos2(split + GAP, room.top()),
                    pos2(room.right(), figures_end),
                ),
                stale,
                |ui| shapes(ui, solved, &mut self.views.shows_moments, units),
            );
            card(
                ui,
                "spectrum",
                band(answer_end + GAP, room.bottom()),
                stale,
                |ui| spectrum(ui, solved, &mut self.views.overlay, units, stale),
            );
        }
        card(
            ui,
            "answer",
            band(figures_end + GAP, answer_end),
            false,
            |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    match self.shown.current() {
                        Some(solved) => answer::show(ui, solved, self.document.units()),
                        None => self.problems(ui),
                    }
                });
            },
        );
    }
}

fn card(ui: &mut Ui, name: &str, place: Rect, stale: bool, contents: impl FnOnce(&mut Ui)) {
    ui.painter().add(theme::card(ui).paint(place.shrink(9.0)));
    let mut inner = ui.new_child(UiBuilder::new().id_salt(name).max_rect(place.shrink(8.0)));
    inner.shrink_clip_rect(place.shrink(1.0));
    if stale {
        inner.disable();
        inner.set_opacity(FADED);
    }
    contents(&mut inner);
    if stale {
        let font = FontId::new(theme::TEXT_SIZE, theme::bold_family());
        ui.painter().text(
            place.center(),
            Align2::CENTER_CENTER,
            "Out of date",
            font,
            ui.visuals().weak_text_color(),
        );
    }
}

fn shapes(ui: &mut Ui, solved: &Solved, shows_moments: &mut bool, units: UnitSystem) {
    if ui.available_width() > BOTH_SHAPES_WIDTH / 2.0 - 20.0 {
        return ui.columns_const(|[left, right]| {
            left.label(theme::bold("Buckled shape"));
            buckled_shape(left, solved);
            right.label(theme::bold("Moments"));
            moments(right, solved, units);
        });
    }
    ui.horizontal(|ui| {
        ui.selectable_value(shows_moments, false, theme::bold("Buckled shape"));
        ui.selectable_value(shows_moments, true, theme::bold("Moments"));
    });
    if *shows_moments {
        moments(ui, solved, units)
    } else {
        buckled_shape(ui, solved)
    }
}

fn buckled_shape(ui: &mut Ui, solved: &Solved) {
    match solved.mode() {
        Some(mode) => paint::figure(ui, "Lowest mode", |canvas| {
            figure::mode_shape(&solved.panel, mode, solved.case().loading.forces, canvas)
        }),
        None => {
            _ = ui.centered_and_justified(|ui| {
                ui.weak("Neither diagonal is in compression, so nothing buckles.")
            })
        }
    }
}

fn moments(ui: &mut Ui, solved: &Solved, units: UnitSystem) {
    let case = solved.case();
    if case.bends() {
        return paint::figure(ui, "Moment diagrams", |canvas| {
            figure::moment_diagrams(&solved.panel, case, solved.effects(), units, canvas)
        });
    }
    let why = if case.diagonals.a.moments.is_none() || case.diagonals.b.moments.is_none() {
        "The panel buckles under these forces, so it has no moments."
    } else {
        "No self-weight or eccentricity bends the diagonals."
    };
    ui.centered_and_justified(|ui| ui.weak(why));
}

fn spectrum(ui: &mut Ui, solved: &Solved, overlay: &mut Overlay, units: UnitSystem, stale: bool) {
    let case = solved.case();
    let length = case.diagonals[case.strut.unwrap_or(Which::A)].length;
    let length_for = |k: f64| show(k * length, Kind::Span, units);
    let mut chart = match *overlay {
        Overlay::Methods => solved.chart().clone(),
        Overlay::Nothing => solved.chart().exact_only(),
        Overlay::Stoman(figure) => figure::stoman_chart(figure, solved.chart()),
    };
    if stale {
        chart.markers.clear();
    }
    let room = ui.available_rect_before_wrap();
    let (left, right) = room.split_left_right_at_x(room.right() - 176.0);
    ui.scope_builder(UiBuilder::new().max_rect(left), |ui| {
        plot::show(ui, &chart, &length_for)
    });
    ui.scope_builder(
        UiBuilder::new().max_rect(right.with_min_x(right.left() + 8.0)),
        |ui| {
            ui.label(theme::bold("K spectrum"));
            let overlays = [
                (Overlay::Methods, "Published methods"),
                (Overlay::Nothing, "Exact only"),
                (
                    Overlay::Stoman(StomanFigure::Five),
                    "Stoman Fig. 5: built in",
                ),
                (Overlay::Stoman(StomanFigure::Six), "Stoman Fig. 6: pinned"),
                (Overlay::Stoman(StomanFigure::Seven), "Stoman Fig. 7: ends"),
            ];
            form::choice(ui, "Overlay", ui.available_width(), overlay, &overlays)
                .on_hover_text("What to draw beside the panel's exact curve.");
            plot::legend(ui, &chart);
        },
    );
}

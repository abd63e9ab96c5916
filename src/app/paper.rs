//! Paints the calculation package's pages, and workings set the same way, in the window.

use std::f32::consts::FRAC_PI_2;
use std::sync::{Arc, Mutex, PoisonError};

use eframe::egui::epaint::{Mesh, TextShape};
use eframe::egui::{
    Color32, ColorImage, Context, FontData, FontDefinitions, FontFamily, FontId, FontTweak,
    Painter, Pos2, Rect, Response, Role, Sense, Shape, Stroke, StrokeKind, TextStyle,
    TextureFilter, TextureHandle, TextureOptions, Ui, Vec2, WidgetInfo,
    emath::{GuiRounding, Rot2},
    pos2, vec2,
};

use super::paint;
use crate::calc::Line;
use crate::figure::Point;
use crate::memo::Memo;
use crate::report::{self, Area, Colour, Font, Frame, Mark, Page, Picture, Run};

/// A working's lettering is this much larger than the window's, as its face is smaller to the eye.
const WORKING_SIZE: f32 = 1.2;

/// Adds the package's fonts, each as a family of its own.
pub fn install_fonts(definitions: &mut FontDefinitions) {
    for font in Font::bundled() {
        let tweak = FontTweak {
            hinting: Some(false),
            ..FontTweak::default()
        };
        let data = FontData::from_static(font.file().0).tweak(tweak);
        let name = font.name();
        definitions.font_data.insert(name.into(), Arc::new(data));
        let family = FontFamily::Name(name.into());
        definitions.families.insert(family, vec![name.into()]);
    }
}

/// A page on white paper, at `scale` of the window's points to each of its own.
pub fn show_page(ui: &mut Ui, page: &Page, scale: f32) -> Response {
    let (area, response) = allocate(ui, &page.frame, scale);
    if ui.is_rect_visible(area) {
        let edge = Stroke::new(1.0, Color32::from_gray(150));
        ui.painter()
            .rect(area, 0.0, Color32::WHITE, edge, StrokeKind::Inside);
        // A dark theme thickens its lettering, which black on white does not need.
        let darkest = if ui.visuals().dark_mode { 50 } else { 0 };
        let ink = |Colour(channels): Colour| {
            let [red, green, blue] = channels.map(|channel| channel.max(darkest));
            Color32::from_rgb(red, green, blue)
        };
        Brush::new(ui, area, scale, &ink).paint(&page.frame);
    }
    response
}

/// Lines of a working, as wide as there is room for, in the theme's colours.
pub fn show_working(ui: &mut Ui, lines: &[Line]) -> Response {
    let scale = WORKING_SIZE * TextStyle::Body.resolve(ui.style()).size / report::TEXT_SIZE;
    let frame = report::typeset_working(lines, ui.available_width() / scale);
    let (area, response) = allocate(ui, &frame, scale);
    if ui.is_rect_visible(area) {
        Brush::new(ui, area, scale, &|_| ui.visuals().text_color()).paint(&frame);
    }
    response
}

fn allocate(ui: &mut Ui, frame: &Frame, scale: f32) -> (Rect, Response) {
    let (area, response) =
        ui.allocate_exact_size(scale * vec2(frame.width, frame.height), Sense::hover());
    if ui.is_rect_visible(area) {
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, frame.text()));
    }
    (area, response)
}

/// egui fills only convex shapes, which a tall bracket is not, and loses strips thinner than a
/// pixel. So each pixel is shaded by how much of it the outline covers.
fn fill_by_pixels(outline: &[Pos2], colour: Color32, density: f32) -> Mesh {
    let outline: Vec<Pos2> = outline.iter().map(|point| *point * density).collect();
    let (bounds, mut mesh) = (Rect::from_points(&outline), Mesh::default());
    let pixels = |from: f32, to: f32| (from.floor() as i32..to.ceil() as i32).map(|at| at as f32);
    for top in pixels(bounds.top(), bounds.bottom()) {
        let y = top + 0.5;
        let edges = outline.iter().zip(outline.iter().cycle().skip(1));
        let mut crossings: Vec<f32> = edges
            .filter(|(from, to)| (from.y <= y) != (to.y <= y))
            .map(|(from, to)| from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x))
            .collect();
        crossings.sort_by(f32::total_cmp);
        for span in crossings.chunks_exact(2) {
            for left in pixels(span[0], span[1]) {
                let covered = span[1].min(left + 1.0) - span[0].max(left);
                let pixel = Rect::from_min_size(pos2(left, top), Vec2::splat(1.0));
                mesh.add_colored_rect(pixel / density, colour.gamma_multiply(covered));
            }
        }
    }
    mesh
}

struct Brush<'i> {
    painter: Painter,
    origin: Pos2,
    scale: f32,
    ink: &'i dyn Fn(Colour) -> Color32,
    families: Vec<(Font, FontFamily)>,
}

impl<'i> Brush<'i> {
    fn new(ui: &Ui, area: Rect, scale: f32, ink: &'i dyn Fn(Colour) -> Color32) -> Self {
        let installed = ui.fonts(|fonts| fonts.families());
        let family = |font: Font| (font, FontFamily::Name(font.name().into()));
        let families = Font::bundled()
            .map(family)
            .filter(|(_, family)| installed.contains(family))
            .collect();
        Self {
            painter: ui.painter().clone(),
            origin: area.min,
            scale,
            ink,
            families,
        }
    }

    fn paint(&self, frame: &Frame) {
        frame.visit(|mark| match *mark {
            Mark::Text(ref run) => self.write(run),
            Mark::Box { area, colour } => self.fill_box(area, colour),
            Mark::Line {
                ref points,
                closed,
                width,
                dash,
                colour,
            } => {
                let stroke = Stroke::new(width * self.scale, self.colour(colour));
                let line = paint::line(self.points(points), closed, stroke, dash, self.scale);
                self.painter.extend(line);
            }
            Mark::Fill {
                ref points,
                convex,
                colour,
            } => {
                let (points, colour) = (self.points(points), self.colour(colour));
                self.painter.add(if convex {
                    Shape::convex_polygon(points, colour, Stroke::NONE)
                } else {
                    fill_by_pixels(&points, colour, self.painter.pixels_per_point()).into()
                });
            }
            Mark::Picture { area, ref picture } => {
                let whole = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
                let (texture, rect) = (self.texture(picture).id(), self.rect(area));
                self.painter.image(texture, rect, whole, Color32::WHITE);
            }
        });
    }

    fn write(&self, run: &Run) {
        let (at, size) = (self.point(run.at), run.size * self.scale);
        let in_sight = self.painter.clip_rect().y_range().expand(3.0 * size);
        if !run.upright && !in_sight.contains(at.y) {
            return;
        }
        // The window finds a system font for itself.
        let family = self.families.iter().find(|(font, _)| *font == run.font);
        let family = family.map_or(FontFamily::Proportional, |(_, family)| family.clone());
        let (font, colour) = (FontId::new(size, family), self.colour(run.colour));
        let galley = self
            .painter
            .layout_no_wrap(run.text.to_string(), font, colour);
        let row = galley.rows.first();
        let Some(baseline) = row.and_then(|row| Some(row.pos.y + row.glyphs.first()?.pos.y)) else {
            return;
        };
        let angle = if run.upright { -FRAC_PI_2 } else { 0.0 };
        let corner = at - Rot2::from_angle(angle) * (baseline * Vec2::Y);
        self.painter
            .add(TextShape::new(corner, galley, colour).with_angle(angle));
    }

    /// A rule thinner than a pixel becomes one whole pixel, paler, so that all rules look alike.
    fn fill_box(&self, area: Area, colour: Colour) {
        let (rect, density) = (self.rect(area), self.painter.pixels_per_point());
        let pixels = rect.size() * density;
        let size = pixels.round().max(Vec2::splat(1.0)) / density;
        let corner = (rect.center() - size / 2.0).round_to_pixels(density);
        let colour = self
            .colour(colour)
            .gamma_multiply(pixels.min_elem().clamp(0.0, 1.0).sqrt());
        self.painter
            .rect_filled(Rect::from_min_size(corner, size), 0.0, colour);
    }

    /// A texture lasts only while its handle is held. Only the last is kept, as a package has only its logo.
    fn texture(&self, picture: &Arc<Picture>) -> TextureHandle {
        static LAST: Mutex<Memo<(Context, Arc<Picture>), TextureHandle>> = Mutex::new(Memo::EMPTY);
        let load = |(ctx, picture): &(Context, Arc<Picture>)| {
            let size = [picture.width as usize, picture.height as usize];
            let options = TextureOptions::LINEAR.with_mipmap_mode(Some(TextureFilter::Linear));
            let image = ColorImage::from_rgb(size, &picture.rgb);
            ctx.load_texture("package logo", image, options)
        };
        let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
        last.get((self.painter.ctx().clone(), picture.clone()), load)
            .clone()
    }

    fn colour(&self, colour: Colour) -> Color32 {
        (self.ink)(colour)
    }

    fn point(&self, point: Point) -> Pos2 {
        self.origin + self.scale * Vec2::from(point)
    }

    fn points(&self, points: &[Point]) -> Vec<Pos2> {
        points.iter().map(|point| self.point(*point)).collect()
    }

    fn rect(&self, [left, top, right, bottom]: Area) -> Rect {
        Rect::from_min_max(self.point([left, top]), self.point([right, bottom]))
    }
}

#[cfg(test)]
mod tests {
    use eframe::egui::{CentralPanel, Context, RawInput, Visuals};

    use super::*;
    use crate::calc::Working;
    use crate::model::Project;
    use crate::testing::plain_panel;
    use crate::units::{Kind, UnitSystem};

    /// The lettering that a frame paints in a dark window of 700 by 800 points.
    fn lettering(mut show: impl FnMut(&mut Ui)) -> Vec<TextShape> {
        let (context, mut fonts) = (Context::default(), FontDefinitions::default());
        install_fonts(&mut fonts);
        context.set_fonts(fonts);
        context.set_visuals(Visuals::dark());
        let input = RawInput {
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(700.0, 800.0))),
            ..RawInput::default()
        };
        let mut output = context.run_ui(input, |ui| {
            drop(CentralPanel::default().show(ui, &mut show))
        });
        output.textures_delta.clear();
        let text = |shape| {
            if let Shape::Text(text) = shape {
                Some(text)
            } else {
                None
            }
        };
        output
            .shapes
            .into_iter()
            .filter_map(|clipped| text(clipped.shape))
            .collect()
    }

    fn pages() -> Vec<Page> {
        let panel = plain_panel("HSS4x4x1/4", -100e3, 50e3);
        let result = crate::analysis::analyse(&panel).unwrap();
        report::panel_pages(&Project::default(), &panel, Ok(&result))
    }

    #[test]
    fn a_stroke_thinner_than_a_pixel_is_painted_from_end_to_end() {
        let sliver = [
            pos2(3.2, 0.0),
            pos2(3.7, 0.0),
            pos2(3.7, 20.0),
            pos2(3.2, 20.0),
        ];
        let mesh = fill_by_pixels(&sliver, Color32::BLACK, 1.0);
        assert_eq!(
            mesh.calc_bounds(),
            Rect::from_min_max(pos2(3.0, 0.0), pos2(4.0, 20.0))
        );
        assert!(
            mesh.vertices
                .iter()
                .all(|vertex| vertex.color.a().abs_diff(128) <= 1)
        );
    }

    #[test]
    fn text_is_as_wide_in_the_window_as_on_paper() {
        let (page, mut runs) = (&pages()[0], Vec::new());
        page.frame.visit(|mark| {
            if let Mark::Text(run) = mark {
                runs.push(run.clone());
            }
        });
        let painted = lettering(|ui| drop(show_page(ui, page, 0.9)));
        assert_eq!(painted.len(), runs.len());
        for (painted, run) in painted.iter().zip(runs) {
            assert_eq!(painted.galley.text(), &*run.text);
            assert!(
                (painted.galley.size().x - 0.9 * run.width()).abs() < 1.0,
                "{run:?}"
            );
        }
    }

    #[test]
    fn pages_below_the_window_are_not_painted() {
        let page = &pages()[0];
        let count =
            |copies| lettering(|ui| (0..copies).for_each(|_| drop(show_page(ui, page, 1.1)))).len();
        assert!(count(1) > 50);
        assert_eq!(count(20), count(1));
    }

    #[test]
    fn a_working_takes_the_themes_colour() {
        let working = Working::recorded(UnitSystem::Si);
        let side = working.given("b", 20.0, Kind::Length);
        working.step("Area", "A", side.squared(), Kind::Area, "Eq. 1");
        let lines = working.into_lines();
        let painted = lettering(|ui| drop(show_working(ui, &lines)));
        assert!(painted.iter().any(|text| text.galley.text() == "400.0 mm²"));
        assert!(
            painted
                .iter()
                .all(|text| text.fallback_color == Visuals::dark().text_color())
        );
    }
}

//! Shows a page of the manual.

use eframe::egui::text::{LayoutJob, TextFormat};
use eframe::egui::{FontFamily, FontId, Label, Ui};
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use crate::app::theme;

const SIZE: f32 = 14.5;

pub fn show(ui: &mut Ui, page: &str) {
    let colour = ui.visuals().text_color();
    let mut font = FontId::proportional(SIZE);
    let mut text = LayoutJob::default();
    let mut cells: Vec<LayoutJob> = Vec::new();
    // The next number of each list that is open; none for bullets.
    let mut lists: Vec<Option<u64>> = Vec::new();
    let mut in_image = false;
    for event in Parser::new_ext(page, Options::ENABLE_TABLES) {
        let mut write = |run: &str| text.append(run, 0.0, TextFormat::simple(font.clone(), colour));
        match event {
            Event::Start(Tag::Image { .. }) => in_image = true,
            Event::End(TagEnd::Image) => in_image = false,
            Event::Text(run) if !in_image => write(&run),
            Event::Code(run) => {
                let mut format = TextFormat::simple(FontId::monospace(font.size - 1.5), colour);
                format.background = ui.visuals().code_bg_color;
                text.append(&run, 0.0, format);
            }
            Event::SoftBreak => write(" "),
            Event::Start(Tag::Heading { level, .. }) => {
                ui.add_space(8.0);
                let size = match level {
                    HeadingLevel::H1 => 21.0,
                    HeadingLevel::H2 => 17.0,
                    _ => SIZE,
                };
                font = FontId::new(size, theme::bold_family());
            }
            Event::Start(Tag::Strong | Tag::TableHead) => font.family = theme::bold_family(),
            Event::End(TagEnd::Strong) => font.family = FontFamily::Proportional,
            Event::Start(Tag::CodeBlock(_)) => font = FontId::monospace(SIZE - 1.5),
            Event::Start(Tag::List(first)) => lists.push(first),
            Event::End(TagEnd::List(_)) => _ = lists.pop(),
            Event::Start(Tag::Item) => match lists.last_mut() {
                Some(Some(number)) => {
                    write(&format!("{number}.  "));
                    *number += 1;
                }
                _ => write("•  "),
            },
            Event::End(TagEnd::TableCell) => cells.push(std::mem::take(&mut text)),
            Event::End(TagEnd::TableHead | TagEnd::TableRow) => {
                ui.columns(cells.len(), |columns| {
                    for (column, cell) in columns.iter_mut().zip(cells.drain(..)) {
                        column.vertical(|ui| ui.add(Label::new(cell).wrap()));
                    }
                });
                ui.separator();
                font.family = FontFamily::Proportional;
            }
            Event::End(
                TagEnd::Paragraph | TagEnd::Heading(_) | TagEnd::Item | TagEnd::CodeBlock,
            ) => {
                if !text.is_empty() {
                    let paragraph = Label::new(std::mem::take(&mut text));
                    ui.add(paragraph.wrap().selectable(true));
                    ui.add_space(4.0);
                }
                font = FontId::proportional(SIZE);
            }
            _ => {}
        }
    }
}

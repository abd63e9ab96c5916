//! The sortable table of all panels.

use eframe::egui::text::LayoutJob;
use eframe::egui::{Align, Button, FontId, Layout, Sense, Ui};
use egui_extras::{Column as Width, TableBuilder};

use crate::analysis::{Status, exact_k_verdict};
use crate::app::command::View;
use crate::app::summaries::{Row, Verdict};
use crate::app::{App, theme};
use crate::units::{Kind, UnitSystem, counted, show, show_k, show_utilisation};

/// Room for two lines of text.
const ROW_HEIGHT: f32 = 30.0;

#[derive(Clone, Copy, Default, PartialEq)]
enum Column {
    #[default]
    Number,
    Name,
    Section,
    EffectiveLength,
    Compression,
    Tension,
    Weight,
    Utilisation,
    Governs,
    Status,
    ByOthers,
}

/// Each column with its head and its width in the usual window; what governs takes what is left.
const COLUMNS: [(Column, &str, f32); 11] = [
    (Column::Number, "No.", 34.0),
    (Column::Name, "Panel", 84.0),
    (Column::Section, "Section", 104.0),
    (Column::EffectiveLength, "K, KL", 62.0),
    (Column::Compression, "Compr.", 76.0),
    (Column::Tension, "Tension", 76.0),
    (Column::Weight, "Weight", 60.0),
    (Column::Utilisation, "Util.", 40.0),
    (Column::Governs, "Governs", 0.0),
    (Column::Status, "Status", 62.0),
    (Column::ByOthers, "By others", 104.0),
];

#[derive(Default)]
pub struct Order {
    column: Column,
    descending: bool,
}

/// Numbers first, then text with its digits compared by value, so that B2 comes before B10.
struct Key(f64, String, u64);

impl Column {
    fn number(self, index: usize, verdict: Verdict) -> Option<f64> {
        let summary = verdict.summary();
        match self {
            Self::Number => Some(index as f64),
            Self::Compression => Some(summary?.compression?.0),
            Self::Tension => Some(summary?.tension?.0),
            Self::Weight => Some(summary?.mass),
            Self::EffectiveLength => summary?.effective_length,
            Self::Utilisation => summary?.utilisation,
            Self::Status => Some(summary.map_or(9.0, |summary| f64::from(summary.status as u8))),
            _ => None,
        }
    }

    fn text(self, index: usize, row: &Row, units: UnitSystem) -> String {
        let (panel, verdict) = (&row.panel, row.verdict);
        let number = self.number(index, verdict);
        let summary = verdict.summary();
        let force = |force| show(force, Kind::Force, units);
        let against = |(demand, strength): (f64, Option<f64>)| {
            force(demand)
                + &strength
                    .map(|strength| format!("\n/ {}", force(strength)))
                    .unwrap_or_default()
        };
        match self {
            Self::Number => (index + 1).to_string(),
            Self::Name => panel.name.clone(),
            Self::Section => panel.section_names(units),
            Self::EffectiveLength => summary
                .and_then(|summary| summary.k)
                .zip(number)
                .map(|(k, length)| format!("{}\n{}", show_k(k), show(length, Kind::Span, units)))
                .unwrap_or_default(),
            Self::Compression => summary
                .and_then(|summary| summary.compression)
                .map(against)
                .unwrap_or_default(),
            Self::Tension => summary
                .and_then(|summary| summary.tension)
                .map(against)
                .unwrap_or_default(),
            Self::Weight => number
                .map(|mass| show(mass, Kind::Mass, units))
                .unwrap_or_default(),
            Self::Utilisation => number.map(show_utilisation).unwrap_or_default(),
            Self::Governs => summary
                .map(|summary| {
                    let state = summary
                        .limit_state
                        .map(|state| format!("{state}, {}", summary.diagonal));
                    summary
                        .with_exact_k
                        .map(exact_k_verdict)
                        .into_iter()
                        .chain(state)
                        .chain([row.case_name.clone()])
                        .collect::<Vec<_>>()
                        .join("; ")
                })
                .unwrap_or_default(),
            Self::ByOthers => summary
                .map(|summary| summary.by_others.listed())
                .unwrap_or_default(),
            Self::Status => match verdict {
                Verdict::Waiting => "solving…".into(),
                Verdict::BadInput => "bad input".into(),
                Verdict::Solved(summary) => summary.status.label().into(),
            },
        }
    }
}

impl Order {
    /// The places of the listed rows, in this order.
    fn sorted(&self, rows: &[Row], listed: &[usize], units: UnitSystem) -> Vec<usize> {
        let key = |index: usize| match self.column.number(index, rows[index].verdict) {
            Some(number) => Key(number, String::new(), 0),
            None => {
                let text = self.column.text(index, &rows[index], units).to_lowercase();
                let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
                Key(-1.0, stem.into(), text[stem.len()..].parse().unwrap_or(0))
            }
        };
        let mut keyed: Vec<(usize, Key)> = listed.iter().map(|at| (*at, key(*at))).collect();
        keyed.sort_by(|(_, x), (_, y)| {
            let (x, y) = if self.descending { (y, x) } else { (x, y) };
            x.0.total_cmp(&y.0)
                .then_with(|| (&x.1, x.2).cmp(&(&y.1, y.2)))
        });
        keyed.into_iter().map(|(index, _)| index).collect()
    }

    fn head(&mut self, ui: &mut Ui, column: Column, name: &str) {
        let arrow = if column != self.column {
            ""
        } else if self.descending {
            " ▾"
        } else {
            " ▴"
        };
        let button =
            ui.add(Button::new(theme::bold(format!("{name}{arrow}")).size(12.0)).frame(false));
        if button
            .accessible_name(format!("Sort by {name}"))
            .on_hover_text(match column {
                Column::Compression | Column::Tension => {
                    "The greatest force, over its concentric strength. Click to sort."
                }
                _ => "Sort by this column.",
            })
            .clicked()
        {
            // The worst are wanted first.
            self.descending = if column == self.column {
                !self.descending
            } else {
                matches!(column, Column::Utilisation | Column::Status)
            };
            self.column = column;
        }
    }
}

impl App {
    pub(super) fn all_panels(&mut self, ui: &mut Ui) {
        let units = self.document.units();
        let stretch = (ui.available_width() / 880.0).clamp(0.7, 1.5);
        let listed = self
            .listing
            .matching
            .iter()
            .filter_map(|index| self.summaries.rows()[*index].verdict.summary());
        let mass = show(listed.map(|summary| summary.mass).sum(), Kind::Mass, units);
        ui.weak(format!(
            "{}, {mass} of diagonals. Double-click one to open it.",
            counted(self.listing.matching.len(), "panel")
        ));
        ui.spacing_mut().item_spacing.x = 4.0;
        let mut table = TableBuilder::new(ui)
            .striped(true)
            .sense(Sense::CLICK)
            .auto_shrink(false)
            .max_scroll_height(f32::INFINITY);
        for (_, _, width) in COLUMNS {
            table = table.column(
                if width > 0.0 {
                    Width::exact(width * stretch)
                } else {
                    Width::remainder().at_least(60.0)
                }
                .clip(true),
            );
        }
        let table = table
            .cell_layout(Layout::left_to_right(Align::Center))
            .header(24.0, |mut row| {
                for (column, name, _) in COLUMNS {
                    row.col(|ui| self.views.table.head(ui, column, name));
                }
            });
        let order = (self.views.table).sorted(self.summaries.rows(), &self.listing.matching, units);
        table.body(|body| {
            body.rows(ROW_HEIGHT, order.len(), |mut row| {
                let index = order[row.index()];
                let summarised = &self.summaries.rows()[index];
                row.set_selected(self.document.is_selected(index));
                for (column, _, _) in COLUMNS {
                    row.col(|ui| {
                        let text = column.text(index, summarised, units);
                        let status = match summarised.verdict {
                            Verdict::Solved(summary) => Some(summary.status),
                            Verdict::BadInput => Some(Status::Fail),
                            Verdict::Waiting => None,
                        };
                        let style = status
                            .filter(|_| column == Column::Status)
                            .map(|status| theme::status_style(ui.visuals(), status));
                        let (text, colour) = match style {
                            Some((mark, colour)) => (format!("{mark} {text}"), colour),
                            None => (text, ui.visuals().text_color()),
                        };
                        let mut job = LayoutJob::simple(
                            text,
                            FontId::proportional(11.5),
                            colour,
                            ui.available_width(),
                        );
                        job.wrap.max_rows = 2;
                        ui.label(ui.painter().layout_job(job));
                    });
                }
                let response = row.response();
                self.click_panel(&response, index, |_| order.clone());
                if response.double_clicked() {
                    self.view = View::Panel;
                }
            });
        });
    }
}

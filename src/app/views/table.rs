//! The sortable table of all panels.

use std::cmp::Ordering;

use eframe::egui::text::LayoutJob;
use eframe::egui::{Align, Button, Layout, Sense, TextStyle, Ui};
use egui_extras::{Column as Width, TableBuilder};

use crate::analysis::{Status, Summary, exact_k_verdict};
use crate::app::command::View;
use crate::app::summaries::{Row, Summaries, Verdict};
use crate::app::{App, theme};
use crate::model::Panel;
use crate::units::{Kind, UnitSystem, show, show_k, show_utilisation};

/// Room for two lines of text.
const ROW_HEIGHT: f32 = 38.0;

#[derive(Clone, Copy, Default, PartialEq)]
enum Column {
    #[default]
    Number,
    Name,
    Section,
    K,
    EffectiveLength,
    Utilisation,
    Case,
    LimitState,
    Status,
}

/// Each with its head and its width in the usual window; the limit state takes what is left.
const COLUMNS: [(Column, &str, f32); 9] = [
    (Column::Number, "No.", 40.0),
    (Column::Name, "Panel", 56.0),
    (Column::Section, "Section", 128.0),
    (Column::K, "K", 40.0),
    (Column::EffectiveLength, "KL", 74.0),
    (Column::Utilisation, "Util.", 46.0),
    (Column::Case, "Governing case", 118.0),
    (Column::LimitState, "Limit state", 0.0),
    (Column::Status, "Status", 72.0),
];

#[derive(Default)]
pub struct Order {
    column: Column,
    descending: bool,
    rows: Vec<usize>,
    /// The generation of the summaries that `rows` was sorted for.
    sorted: Option<u64>,
}

/// Numbers first, then text with its digits compared by value, so that B2 comes before B10.
#[derive(PartialEq, PartialOrd)]
struct Key(f64, String, u64);

impl Column {
    fn number(self, index: usize, verdict: Verdict) -> Option<f64> {
        let summary = if let Verdict::Solved(summary) = verdict {
            Some(summary)
        } else {
            None
        };
        match self {
            Self::Number => Some(index as f64),
            Self::K => summary?.k,
            Self::EffectiveLength => summary?.effective_length,
            Self::Utilisation => summary?.utilisation,
            Self::Status => Some(summary.map_or(9.0, |summary| f64::from(summary.status as u8))),
            _ => None,
        }
    }

    fn text(self, index: usize, panel: &Panel, verdict: Verdict, units: UnitSystem) -> String {
        let number = self.number(index, verdict);
        let solved = |text: &dyn Fn(Summary) -> String| {
            if let Verdict::Solved(summary) = verdict {
                text(summary)
            } else {
                String::new()
            }
        };
        match self {
            Self::Number => (index + 1).to_string(),
            Self::Name => panel.name.clone(),
            Self::Section => match &panel.b {
                Some(b) if b.section != panel.a.section => format!(
                    "{} / {}",
                    panel.a.section.title(units),
                    b.section.title(units)
                ),
                _ => panel.a.section.title(units),
            },
            Self::K => number.map(show_k).unwrap_or_default(),
            Self::EffectiveLength => number
                .map(|length| show(length, Kind::Span, units))
                .unwrap_or_default(),
            Self::Utilisation => number.map(show_utilisation).unwrap_or_default(),
            Self::Case => solved(&|summary| summary.case.name(panel)),
            Self::LimitState => solved(&|summary| {
                summary
                    .limit_state
                    .map(|state| format!("{}: {state}", summary.diagonal))
                    .into_iter()
                    .chain(summary.with_exact_k.map(exact_k_verdict))
                    .collect::<Vec<_>>()
                    .join("; ")
            }),
            Self::Status => match verdict {
                Verdict::Waiting => "solving…".into(),
                Verdict::BadInput => "bad input".into(),
                Verdict::Solved(summary) => summary.status.label().into(),
            },
        }
    }
}

impl Order {
    fn follow(&mut self, summaries: &Summaries, units: UnitSystem) {
        if self.sorted.replace(summaries.generation()) == Some(summaries.generation()) {
            return;
        }
        let key =
            |(index, (panel, verdict)): (usize, &Row)| match self.column.number(index, *verdict) {
                Some(number) => Key(number, String::new(), 0),
                None => {
                    let text = self
                        .column
                        .text(index, panel, *verdict, units)
                        .to_lowercase();
                    let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
                    Key(-1.0, stem.into(), text[stem.len()..].parse().unwrap_or(0))
                }
            };
        let keys: Vec<Key> = summaries.rows().iter().enumerate().map(key).collect();
        self.rows = (0..keys.len()).collect();
        self.rows.sort_by(|x, y| {
            let (x, y) = if self.descending {
                (&keys[*y], &keys[*x])
            } else {
                (&keys[*x], &keys[*y])
            };
            x.0.total_cmp(&y.0).then_with(|| {
                (&x.1, x.2)
                    .partial_cmp(&(&y.1, y.2))
                    .unwrap_or(Ordering::Equal)
            })
        });
    }

    fn head(&mut self, ui: &mut Ui, column: Column, name: &str) {
        let arrow = if column != self.column {
            ""
        } else if self.descending {
            " ▾"
        } else {
            " ▴"
        };
        let button = ui.add(Button::new(theme::bold(format!("{name}{arrow}"))).frame(false));
        if button
            .accessible_name(format!("Sort by {name}"))
            .on_hover_text("Sort by this column.")
            .clicked()
        {
            // The worst are wanted first.
            self.descending = if column == self.column {
                !self.descending
            } else {
                matches!(column, Column::Utilisation | Column::Status)
            };
            (self.column, self.sorted) = (column, None);
        }
    }
}

impl App {
    pub(super) fn all_panels(&mut self, ui: &mut Ui) {
        let units = self.document.units();
        let stretch = (ui.available_width() / 780.0).clamp(0.7, 1.5);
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
        self.views.table.follow(&self.summaries, units);
        table.body(|body| {
            body.rows(ROW_HEIGHT, self.views.table.rows.len(), |mut row| {
                let index = self.views.table.rows[row.index()];
                let (panel, verdict) = &self.summaries.rows()[index];
                row.set_selected(self.document.is_selected(index));
                for (column, _, _) in COLUMNS {
                    row.col(|ui| {
                        let text = column.text(index, panel, *verdict, units);
                        let status = match verdict {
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
                            TextStyle::Body.resolve(ui.style()),
                            colour,
                            ui.available_width(),
                        );
                        job.wrap.max_rows = 2;
                        ui.label(ui.painter().layout_job(job));
                    });
                }
                let response = row.response();
                self.click_panel(&response, index);
                if response.double_clicked() {
                    self.view = View::Panel;
                }
            });
        });
    }
}

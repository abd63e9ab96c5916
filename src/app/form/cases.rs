//! The table of load cases.

use crate::design::combinations;
use crate::diagnostic::Diagnostic;
use eframe::egui::containers::menu::MenuButton;
use eframe::egui::{
    Align, Align2, Button, Checkbox, Label, Layout, Rect, RichText, Sense, TextEdit, TextStyle, Ui,
    ViewportCommand, vec2,
};

use super::{Form, grid, help, rows, select_all};
use crate::app::command::Command;
use crate::app::{theme, widgets};
use crate::model::{CaseField, Field, Load, LoadCase, LoadType, MAX_CASES, Pair, Panel, Storey};
use crate::units::show_utilisation;
use std::cmp::Ordering;

/// Room for the type, the tick box, the menu button and the utilisation at the end of a row.
const TAIL_WIDTH: f32 = 106.0 + TYPE_WIDTH;
const TYPE_WIDTH: f32 = 26.0;
/// Stands for the type of a case that is already combined.
const COMBINED: &str = "Σ";
/// Of an average letter in a case's name.
const LETTER_WIDTH: f32 = 7.5;

/// A name too long for its cell has a line of its own, since long names often differ only at the end.
fn has_long_name(case: &LoadCase, width: f32) -> bool {
    LETTER_WIDTH * case.name.chars().count() as f32 > width - 6.0
}

enum RowAction {
    Duplicate,
    Delete,
}

impl Form<'_> {
    /// Gives the case that the engineer asked to delete.
    pub(super) fn cases(&mut self, ui: &mut Ui, panel: &mut Panel) -> Option<usize> {
        ui.add_space(2.0);
        ui.horizontal(|ui| {
            ui.label(theme::bold("Load cases"));
            ui.label(theme::aside("tension is positive"));
        });
        let width = (ui.available_width() - TAIL_WIDTH) / 3.0 - 4.0;
        self.move_among_cells(ui, &panel.cases);
        self.case_names = panel.cases.iter().map(|case| case.name.clone()).collect();
        if self.context.differences.contains(&Field::Cases) {
            theme::warning(
                ui,
                "The selected panels do not all have the same cases. An edit reaches only those that have a case of that name.",
            );
        }
        let (mut removed, mut added, mut needs_type) = (None, None, false);
        let several = panel.cases.len() > 1;
        let mut heads_are_storey = None;
        for (index, case) in panel.cases.iter_mut().enumerate() {
            let storey = matches!(case.load, Load::Storey(_));
            if heads_are_storey.replace(storey) != Some(storey) {
                heads(ui, width, storey);
            }
            // Rows well out of sight only hold their place; those just beyond the edge exist for Tab.
            let height = (theme::ROW_HEIGHT + ui.spacing().item_spacing.y)
                * f32::from(1 + u8::from(storey) + u8::from(has_long_name(case, width)))
                - ui.spacing().item_spacing.y;
            let place = Rect::from_min_size(ui.cursor().min, vec2(1.0, height));
            let wanted =
                matches!(self.state.wanted, Some(Field::Case(wanted, _)) if wanted == index);
            if index > 1 && !wanted && !ui.clip_rect().expand(150.0).intersects(place) {
                ui.push_id(index, |ui| ui.allocate_space(place.size()));
                continue;
            }
            let row = ui.push_id(index, |ui| self.case(ui, index, case, width, several));
            match row.inner {
                Some(RowAction::Delete) => removed = Some(index),
                Some(RowAction::Duplicate) => {
                    (added, needs_type) = (Some(case.clone()), self.awaits_type(index))
                }
                None => {}
            }
        }
        self.message(ui, Field::Cases, false);
        let needs_area = |case| panel.has_gravity_on_a_rigid_column(case);
        if panel.cases.iter().any(needs_area) {
            let text = "A column with gravity load needs its area, under Columns and beam.";
            theme::warning(ui, text);
        }
        ui.horizontal(|ui| {
            let shear = Load::Storey(Storey::shear(0.0));
            for (label, help, load) in [
                ("+ Forces", help::ADD_FORCES, Load::Forces(Pair::default())),
                ("+ Storey shear", help::ADD_STOREY, shear),
            ] {
                let button = ui
                    .add_enabled(panel.cases.len() < MAX_CASES, Button::new(label))
                    .on_hover_text(help);
                rows::keep_in_view(&button);
                if button.clicked() {
                    let mut blank = LoadCase::new("", load);
                    blank.reversible = true;
                    // Among unfactored loads no type is likely enough to be taken unasked.
                    (added, needs_type) = (Some(blank), panel.has_unfactored_loads());
                }
            }
            if widgets::button(ui, "Paste cells", help::PASTE) {
                ui.memory_mut(|memory| memory.stop_text_input());
                ui.ctx().send_viewport_cmd(ViewportCommand::RequestPaste);
            }
        });
        if panel.has_unfactored_loads() {
            ui.horizontal(|ui| {
                let button = ui
                    .button("Combinations…")
                    .on_hover_text("See the project's list, switch any off, or add your own.");
                rows::keep_in_view(&button);
                self.command(&button, Command::Criteria);
                let code = panel.code_for_loads();
                ui.weak(combinations::standard(panel.criteria(), code));
            });
        }
        if let Some(case) = added.filter(|_| panel.cases.len() < MAX_CASES) {
            let of_type = case.kind.map(|kind| kind.symbol().to_owned());
            let mut names = of_type
                .into_iter()
                .chain((panel.cases.len() + 1..).map(|number| number.to_string()));
            let name = names.find(|name| self.is_free(name)).unwrap_or_default();
            let first = { case.load }.numbers_mut()[0].0;
            self.outcome.go_to = Some(Field::Case(panel.cases.len(), first));
            if needs_type {
                let field = Field::Case(panel.cases.len(), CaseField::Type);
                self.drafts.insert(field, String::new());
            }
            panel.cases.push(LoadCase { name, ..case });
            self.outcome.changed = true;
        }
        removed
    }

    fn is_free(&self, name: &str) -> bool {
        !self.context.other_case_names.contains(name)
            && self.case_names.iter().all(|taken| taken != name)
    }

    fn case_name(&mut self, ui: &mut Ui, index: usize, case: &mut LoadCase, width: f32) {
        let edit = TextEdit::singleline(&mut case.name).id(grid::name_cell(index));
        let label = format!("Name (load case {})", index + 1);
        let size = vec2(width, theme::ROW_HEIGHT);
        let name = ui.allocate_ui(size, |ui| self.text(ui, edit, &label)).inner;
        if name.gained_focus() && !name.changed() {
            select_all(ui.ctx(), name.id, &case.name);
        }
        if name.has_focus() {
            self.outcome.case = Some(index);
        }
    }

    /// A load's cell, with the mark of a difference within its width.
    fn load_cell(&mut self, ui: &mut Ui, field: Field, value: &mut f64, width: f32) {
        let left = ui.cursor().left();
        self.difference(ui, Some(field));
        self.cell(ui, field, value, width - (ui.cursor().left() - left));
    }

    /// The worst of a case's directions or, for an unfactored load, of the combinations that it is in.
    fn case_utilisation(&self, ui: &mut Ui, index: usize) {
        let cases = self.context.result.iter().flat_map(|result| &result.cases);
        let with_load = cases.filter(|case| match &case.combination {
            Some(combination) => combination.terms.iter().any(|term| term.place == index),
            None => case.id.index == index,
        });
        let verdicts = with_load.map(|case| (case, (case.status(), case.utilisation())));
        let worst = verdicts.max_by(|(_, x), (_, y)| x.partial_cmp(y).unwrap_or(Ordering::Equal));
        let Some((worst, (status, Some(utilisation)))) = worst else {
            return;
        };
        let (mark, colour) = theme::status_style(ui.visuals(), status);
        let text = RichText::new(format!("{}{mark}", show_utilisation(utilisation)));
        let label = ui.add(Label::new(text.size(12.0).color(colour)).truncate());
        label.on_hover_text(match &worst.combination {
            Some(combination) => format!(
                "The utilisation under {}, the worst combination with this load.",
                combination.name
            ),
            None => "This case's utilisation.".into(),
        });
    }

    fn awaits_type(&self, index: usize) -> bool {
        self.drafts
            .contains_key(&Field::Case(index, CaseField::Type))
    }

    /// A button that shows the type, and opens the list of types.
    fn load_type(&mut self, ui: &mut Ui, index: usize, case: &mut LoadCase) {
        let field = Field::Case(index, CaseField::Type);
        let (symbol, meaning) = match case.kind {
            _ if self.awaits_type(index) => (
                theme::bold("?").color(ui.visuals().warn_fg_color),
                "Choose this load's type.".into(),
            ),
            Some(kind) => (
                kind.symbol().into(),
                format!(
                    "{}, unfactored. It is checked in the combinations.",
                    kind.noun()
                ),
            ),
            None => (
                COMBINED.into(),
                "Already factored and combined. It is checked as it is typed.".into(),
            ),
        };
        let button = Button::new(symbol).min_size(vec2(TYPE_WIDTH - 4.0, 0.0));
        let (button, _) =
            MenuButton::from_button(button).ui(ui, |ui| self.load_types(ui, index, case));
        if self.state.wanted == Some(field) {
            button.request_focus();
        }
        rows::keep_in_view(&button);
        button
            .accessible_name(format!("Load type (load case {})", index + 1))
            .on_hover_text(meaning);
    }

    fn load_types(&mut self, ui: &mut Ui, index: usize, case: &mut LoadCase) {
        let mut types = vec![(None, format!("{COMBINED}: already combined"))];
        types.extend(LoadType::ALL.iter().map(|&kind| {
            let noun = kind.noun().to_lowercase();
            (Some(kind), format!("{}: {noun}, unfactored", kind.symbol()))
        }));
        for (kind, label) in types {
            let is_chosen = case.kind == kind && !self.awaits_type(index);
            if !ui.selectable_label(is_chosen, label).clicked() {
                continue;
            }
            // A name that the form gave follows the type.
            let is_given = case.kind.map_or(case.name.parse::<u32>().is_ok(), |old| {
                case.name == old.symbol()
            });
            if let Some(kind) = kind.filter(|kind| is_given && self.is_free(kind.symbol())) {
                case.name = kind.symbol().into();
            }
            if case.kind != kind {
                case.reversible = kind.is_none_or(LoadType::acts_both_ways);
            }
            case.kind = kind;
            self.drafts.remove(&Field::Case(index, CaseField::Type));
            self.outcome.changed = true;
            ui.close();
        }
    }

    fn reversal(&mut self, ui: &mut Ui, index: usize, case: &mut LoadCase) {
        let is_fixed = !case.kind.is_none_or(LoadType::may_be_reversible);
        let mut by_type = case.reverses();
        let ticked = if is_fixed {
            &mut by_type
        } else {
            &mut case.reversible
        };
        let tick = ui
            .add_enabled(!is_fixed, Checkbox::new(ticked, "±"))
            .accessible_name(format!("Reversible (load case {})", index + 1))
            .on_disabled_hover_text(
                "Wind and earthquakes always act both ways, and a dead load never does.",
            );
        self.outcome.changed |= tick.on_hover_text(help::REVERSIBLE).changed();
    }

    fn row_menu(
        &mut self,
        ui: &mut Ui,
        index: usize,
        case: &mut LoadCase,
        removable: bool,
    ) -> Option<RowAction> {
        let mut action = None;
        let menu = ui.menu_button(if case.hold_tension { "H" } else { "⋯" }, |ui| {
            let hold = Field::Case(index, CaseField::HoldTension);
            self.tick(ui, hold, &mut case.hold_tension);
            if ui.button("Duplicate case").clicked() {
                action = Some(RowAction::Duplicate);
            }
            let delete = ui.add_enabled(removable, Button::new("Delete case"));
            if delete.clicked() {
                action = Some(RowAction::Delete);
            }
            // Left open, it would belong to whichever case moves into this row.
            if action.is_some() {
                ui.close();
            }
        });
        if matches!(action, Some(RowAction::Delete)) {
            menu.response.request_focus();
        }
        rows::keep_in_view(&menu.response);
        menu.response
            .accessible_name(format!("More (load case {})", index + 1))
            .on_hover_text("Duplicate, delete, or hold the tension (shown as H).");
        action
    }

    fn case(
        &mut self,
        ui: &mut Ui,
        index: usize,
        case: &mut LoadCase,
        width: f32,
        removable: bool,
    ) -> Option<RowAction> {
        let field = |part| Field::Case(index, part);
        let mut action = None;
        ui.spacing_mut().item_spacing.x = 4.0;
        let is_long = has_long_name(case, width);
        if is_long {
            self.case_name(ui, index, case, ui.available_width());
        }
        ui.horizontal(|ui| {
            if is_long {
                ui.add_space(width + 4.0);
            } else {
                self.case_name(ui, index, case, width);
            }
            for (part, value) in case.load.numbers_mut().into_iter().take(2) {
                self.load_cell(ui, field(part), value, width);
            }
            self.load_type(ui, index, case);
            self.reversal(ui, index, case);
            action = self.row_menu(ui, index, case, removable);
            let options = field(CaseField::Options);
            if self.context.differences.contains(&options) {
                self.difference(ui, Some(options));
            } else {
                self.case_utilisation(ui, index);
            }
        });
        if matches!(case.load, Load::Storey(_)) {
            ui.horizontal(|ui| {
                rows::label_cell(ui, width, Layout::right_to_left(Align::Center), |ui| {
                    ui.label(theme::aside("Gravity L, R"));
                });
                for (part, value) in case.load.numbers_mut().into_iter().skip(2) {
                    self.load_cell(ui, field(part), value, width);
                }
            });
        }
        for field in self.problems.iter().filter_map(Diagnostic::field) {
            if matches!(field, Field::Case(place, _) if place == index) {
                self.message(ui, field, true);
            }
        }
        if matches!(self.outcome.focus, Some(Field::Case(place, _)) if place == index) {
            self.outcome.case = Some(index);
        }
        action
    }
}

fn heads(ui: &mut Ui, width: f32, storey: bool) {
    let names = match storey {
        true => ["Case", "Shear →", "Share at left", "Type"],
        false => ["Case", "Force a", "Force b", "Type"],
    };
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 13.0), Sense::hover());
    for (column, name) in (0_u8..).zip(names) {
        let at = rect.left_center() + vec2(f32::from(column) * (width + 4.0) + 2.0, 0.0);
        let font = TextStyle::Small.resolve(ui.style());
        let colour = ui.visuals().weak_text_color();
        ui.painter()
            .text(at, Align2::LEFT_CENTER, name, font, colour);
    }
}

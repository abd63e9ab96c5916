//! The rows for a diagonal: steel and ends.

use eframe::egui::Ui;

use super::{Form, help, rows};
use crate::model::inputs::DiagonalGroup;
use crate::model::{Diagonal, DiagonalField, End, Field, Panel, Plane, Restraint, Steel, Which};
use crate::sections::Grade;

impl Form<'_> {
    pub(super) fn diagonals(&mut self, ui: &mut Ui, panel: &mut Panel) {
        rows::heading(ui, "Diagonals");
        let mut alike = panel.b.is_none();
        let mut which = self.state.diagonal.filter(|_| !alike).unwrap_or(Which::A);
        ui.horizontal(|ui| {
            if self.tick(ui, Field::BothAlike, &mut alike) {
                // The diagonal on show is the one that both become.
                panel.a = panel.diagonal(which).clone();
                panel.b = (!alike).then(|| panel.a.clone());
                self.drafts
                    .retain(|field, _| which == Which::A || !matches!(field, Field::Diagonal(..)));
                which = Which::A;
            }
            for tab in Which::BOTH.into_iter().filter(|_| !alike) {
                let is_of_tab = |field| matches!(field, Field::Diagonal(owner, _) if owner == tab);
                let at_fault = self.problem(is_of_tab).is_some();
                let label = format!("Diagonal {tab}{}", if at_fault { " ✘" } else { "" });
                ui.selectable_value(&mut which, tab, label)
                    .on_hover_text("Diagonal a rises to the right, b to the left.");
            }
        });
        self.state.diagonal = Some(which);
        let diagonal = panel.diagonal_mut(which);
        self.section(ui, which, diagonal);
        self.grade(ui, which, diagonal);
        self.diagonal_rows(ui, DiagonalGroup::Member, which, diagonal);
        self.ends(ui, which, diagonal);
        self.connection(ui, which, diagonal);
        self.diagonal_rows(ui, DiagonalGroup::Stitching, which, diagonal);
        let placing = DiagonalGroup::Placing;
        let (in_use, holds) = (placing.is_in_use(diagonal), |field| placing.holds(field));
        self.fold(ui, "Placing and steel values", in_use, holds, |form, ui| {
            form.diagonal_rows(ui, placing, which, diagonal)
        });
    }

    fn grade(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal) {
        let mut plain = Diagonal {
            steel: Steel::default(),
            ..diagonal.clone()
        };
        plain.suit_wall_to_grade();
        let usual = plain.material(self.inputs_context.design.code).grade;
        let typed = if diagonal.steel.fy.is_some() {
            ", Fy typed below"
        } else {
            ""
        };
        let mut grades = vec![(None, format!("{} (default{typed})", usual.label()))];
        // The code's steels come first.
        let mut all = Grade::ALL.to_vec();
        all.sort_by_key(|grade| grade.label().starts_with('S') != usual.label().starts_with('S'));
        for grade in all {
            grades.push((Some(grade), format!("{}{typed}", grade.label())));
        }
        let before = diagonal.steel.grade;
        let field = Field::Diagonal(which, DiagonalField::Steel);
        self.choose(ui, field, &mut diagonal.steel.grade, &grades);
        if diagonal.steel.grade != before {
            diagonal.suit_wall_to_grade();
        }
    }

    fn ends(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal) {
        let before = [diagonal.ends.bottom_out, diagonal.ends.top_out];
        let (ends, is_restrained) = (&mut diagonal.ends, diagonal.gusset.restrains);
        let is_of_top = |field: &Field| match field {
            Field::Diagonal(owner, DiagonalField::End(End::Top, ..)) => *owner == which,
            _ => false,
        };
        let differs_at_top =
            |plane: &Plane| ends.at(End::Top, *plane) != ends.at(End::Bottom, *plane);
        let mut apart = self.state.ends_apart
            || self.drafts.keys().any(is_of_top)
            || Plane::BOTH.iter().any(differs_at_top);
        for (plane, kind) in [
            (Plane::Out, DiagonalField::EndsOut),
            (Plane::In, DiagonalField::EndsIn),
        ] {
            let kind = Field::Diagonal(which, kind);
            if plane == Plane::Out && is_restrained {
                let help = DiagonalField::GussetRestraint.input().help;
                self.marked_row(ui, Some(kind), kind.label(), help, |_, ui| {
                    ui.label("restrained by the gusset")
                });
                continue;
            }
            let rows: &[(End, &str)] = if apart {
                &[(End::Bottom, "Bottom"), (End::Top, "Top")]
            } else {
                &[(End::Bottom, "Ends")]
            };
            for (end, name) in rows {
                let field = |part| Field::Diagonal(which, DiagonalField::End(*end, plane, part));
                let label = format!("{name} {}", plane.label());
                self.restraint(ui, kind, &label, plane, ends.at_mut(*end, plane), field);
            }
        }
        let toggle = self.row(ui, "", help::ENDS_APART, |_, ui| {
            ui.checkbox(&mut apart, "Top differs from bottom")
        });
        rows::keep_in_view(&toggle);
        // Held once shown, so that the rows stay put while a typed value passes through equality.
        self.state.ends_apart = apart;
        if !apart {
            (ends.top_out, ends.top_in) = (ends.bottom_out, ends.bottom_in);
        }
        let after = [ends.bottom_out, ends.top_out];
        if after != before {
            diagonal.has_chosen_pins = after == [Restraint::Pinned; 2];
        }
        if toggle.changed() && !apart {
            self.drafts.retain(|field, _| !is_of_top(field));
            self.outcome.changed = true;
        }
    }
}

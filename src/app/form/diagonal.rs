//! The rows for a diagonal: steel and ends.

use eframe::egui::Ui;

use super::{Form, help, rows};
use crate::design::Eccentricity;
use crate::model::{
    Code, ConnectorKind, Diagonal, DiagonalField, End, Field, Panel, Plane, Restraint, Steel, Which,
};
use crate::sections::{Grade, Shape};
use crate::units::{Kind, show, show_converted};

impl Form<'_> {
    pub(super) fn diagonals(&mut self, ui: &mut Ui, panel: &mut Panel) {
        rows::heading(ui, "Diagonals");
        let mut alike = panel.b.is_none();
        let mut which = self.state.diagonal.filter(|_| !alike).unwrap_or(Which::A);
        ui.horizontal(|ui| {
            if self.check(ui, "Both alike", help::ALIKE, &mut alike) {
                // The diagonal on show is the one that both become.
                panel.a = panel.diagonal(which).clone();
                panel.b = (!alike).then(|| panel.a.clone());
                self.drafts
                    .retain(|field, _| which == Which::A || !matches!(field, Field::Diagonal(..)));
                which = Which::A;
            }
            for tab in Which::BOTH.into_iter().filter(|_| !alike) {
                let at_fault = self.problems.iter().any(
                    |problem| matches!(problem.field(), Some(Field::Diagonal(owner, _)) if owner == tab),
                );
                let label = format!("Diagonal {tab}{}", if at_fault { " ✘" } else { "" });
                ui.selectable_value(&mut which, tab, label)
                    .on_hover_text("Diagonal a rises to the right, b to the left.");
            }
        });
        self.state.diagonal = Some(which);
        let code = panel.design.code;
        let diagonal = panel
            .b
            .as_mut()
            .filter(|_| which == Which::B)
            .unwrap_or(&mut panel.a);
        self.section(ui, which, diagonal);
        self.grade(ui, diagonal, code);
        self.ends(ui, which, diagonal);
        self.connection(ui, which, diagonal, code);
        if matches!(diagonal.section.shape, Shape::DoubleAngle { .. }) {
            let kinds = [
                (ConnectorKind::Snug, "snug-tight bolts"),
                (ConnectorKind::Welded, "welded or pretensioned"),
            ];
            self.choose(
                ui,
                "Connectors",
                help::CONNECTORS,
                &mut diagonal.connectors.kind,
                &kinds,
            );
            self.optional(
                ui,
                Field::Diagonal(which, DiagonalField::ConnectorSpacing),
                &mut diagonal.connectors.spacing,
                "the most that the code allows",
            );
        }
        let in_use = diagonal.orientation.is_some()
            || diagonal.eccentricity.is_some()
            || Steel {
                grade: None,
                ..diagonal.steel
            } != Steel::default();
        let holds = |field| {
            matches!(
                field,
                Field::Diagonal(
                    _,
                    DiagonalField::Eccentricity
                        | DiagonalField::Fy
                        | DiagonalField::Fu
                        | DiagonalField::E
                        | DiagonalField::G
                )
            )
        };
        self.fold(ui, "Placing and steel values", in_use, holds, |form, ui| {
            form.orientation(ui, diagonal);
            let built = Diagonal {
                eccentricity: None,
                ..diagonal.clone()
            };
            let usual = Eccentricity::of(
                &built,
                built.code_for_defaults(code).practice().gusset_thickness,
            )
            .size;
            let usual = if usual > 0.0 {
                format!("±{}", show(usual, Kind::Length, form.units))
            } else {
                "concentric".into()
            };
            form.optional(
                ui,
                Field::Diagonal(which, DiagonalField::Eccentricity),
                &mut diagonal.eccentricity,
                &usual,
            );
            form.steel_values(ui, which, diagonal, code);
        });
    }

    fn grade(&mut self, ui: &mut Ui, diagonal: &mut Diagonal, code: Option<Code>) {
        let mut plain = Diagonal {
            steel: Steel::default(),
            ..diagonal.clone()
        };
        plain.suit_wall_to_grade();
        let usual = plain.material(code).grade;
        let typed = if diagonal.steel.fy.is_some() {
            ", Fy typed below"
        } else {
            ""
        };
        let mut grades = vec![(None, format!("{} (default{typed})", usual.label()))];
        // The code's own steels come first.
        let mut all = Grade::ALL.to_vec();
        all.sort_by_key(|grade| grade.label().starts_with('S') != usual.label().starts_with('S'));
        grades.extend(
            all.iter()
                .map(|grade| (Some(*grade), format!("{}{typed}", grade.label()))),
        );
        let before = diagonal.steel.grade;
        self.choose(ui, "Steel", help::GRADE, &mut diagonal.steel.grade, &grades);
        if diagonal.steel.grade != before {
            diagonal.suit_wall_to_grade();
        }
    }

    fn steel_values(
        &mut self,
        ui: &mut Ui,
        which: Which,
        diagonal: &mut Diagonal,
        code: Option<Code>,
    ) {
        let of_grade = Diagonal {
            steel: Steel {
                grade: diagonal.steel.grade,
                ..Steel::default()
            },
            ..diagonal.clone()
        }
        .material(code);
        let steel = &mut diagonal.steel;
        for (part, value, otherwise) in [
            (DiagonalField::Fy, &mut steel.fy, of_grade.fy),
            (DiagonalField::Fu, &mut steel.fu, of_grade.fu),
            (DiagonalField::E, &mut steel.e, Some(of_grade.e)),
            (DiagonalField::G, &mut steel.g, Some(of_grade.g)),
        ] {
            let otherwise = otherwise.map_or("not tabulated this thick".into(), |value| {
                show_converted(value, Kind::Stress, self.units)
            });
            self.optional(ui, Field::Diagonal(which, part), value, &otherwise);
        }
    }

    fn ends(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal) {
        let before = [diagonal.ends.bottom_out, diagonal.ends.top_out];
        let (ends, is_restrained) = (&mut diagonal.ends, diagonal.gusset.restrains);
        let top_has_draft = self.drafts.keys().any(|field| matches!(field, Field::Diagonal(owner, DiagonalField::End(End::Top, ..)) if *owner == which));
        let mut apart = self.state.ends_apart
            || top_has_draft
            || Plane::BOTH
                .iter()
                .any(|plane| ends.at(End::Top, *plane) != ends.at(End::Bottom, *plane));
        for plane in Plane::BOTH {
            if plane == Plane::Out && is_restrained {
                self.row(ui, "Ends out of plane", help::RESTRAINS, |_, ui| {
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
                self.restraint(
                    ui,
                    &format!("{name} {}", plane.label()),
                    help::ENDS,
                    plane,
                    ends.at_mut(*end, plane),
                    field,
                );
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
            self.drafts.retain(|field, _| !matches!(field, Field::Diagonal(owner, DiagonalField::End(End::Top, ..)) if *owner == which));
            self.outcome.changed = true;
        }
    }
}

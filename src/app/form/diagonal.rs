//! The rows for a diagonal: steel, ends and connection.

use eframe::egui::Ui;

use super::{Form, help, rows};
use crate::design::Eccentricity;
use crate::model::{
    Code, Connection, ConnectionField, ConnectorKind, Diagonal, DiagonalField, End, Field, Panel,
    Plane, Steel, Which,
};
use crate::sections::{Grade, Shape};
use crate::units::{INCH, Kind, UnitSystem, show, show_input};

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
        self.connection(ui, which, diagonal);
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
        let usual = Diagonal {
            steel: Steel::default(),
            ..diagonal.clone()
        }
        .material(code)
        .grade;
        let typed = if diagonal.steel.fy.is_some() {
            ", Fy typed below"
        } else {
            ""
        };
        let mut grades = vec![(None, format!("{} (default{typed})", usual.label()))];
        grades.extend(
            Grade::ALL
                .iter()
                .map(|grade| (Some(*grade), format!("{}{typed}", grade.label()))),
        );
        self.choose(ui, "Steel", help::GRADE, &mut diagonal.steel.grade, &grades);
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
                show_input(value, Kind::Stress, self.units)
            });
            self.optional(ui, Field::Diagonal(which, part), value, &otherwise);
        }
    }

    fn ends(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal) {
        let ends = &mut diagonal.ends;
        let top_has_draft = self.drafts.keys().any(|field| matches!(field, Field::Diagonal(owner, DiagonalField::End(End::Top, ..)) if *owner == which));
        let mut apart = self.state.ends_apart
            || top_has_draft
            || Plane::BOTH
                .iter()
                .any(|plane| ends.at(End::Top, *plane) != ends.at(End::Bottom, *plane));
        for plane in Plane::BOTH {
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
        if toggle.changed() && !apart {
            self.drafts.retain(|field, _| !matches!(field, Field::Diagonal(owner, DiagonalField::End(End::Top, ..)) if *owner == which));
            self.outcome.changed = true;
        }
    }

    fn connection(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal) {
        let size = |inches: f64, millimetres: f64| {
            if self.units == UnitSystem::Us {
                inches * INCH
            } else {
                millimetres
            }
        };
        let holes_across = match diagonal.section.shape {
            Shape::I(_) => 4.0,
            Shape::DoubleAngle { .. } | Shape::Tee(_) => 2.0,
            _ => 1.0,
        };
        let kinds = [
            (Connection::NotGiven, "not given: no rupture check"),
            (
                Connection::Bolted {
                    hole: size(0.8125, 22.0),
                    holes_across,
                    bolts_in_line: 3.0,
                    pitch: size(3.0, 70.0),
                    edge_distance: size(1.25, 30.0),
                },
                "bolted",
            ),
            (
                Connection::Welded {
                    length: size(6.0, 150.0),
                    across_end: false,
                },
                "welded",
            ),
            (
                Connection::Slotted {
                    length: size(8.0, 200.0),
                    slot_width: size(0.625, 14.0),
                },
                "slotted over a gusset",
            ),
            (Connection::Threaded, "threaded rod"),
            (
                Connection::Typed {
                    net_area: 0.75 * diagonal.section.properties.area,
                    shear_lag: 0.6,
                },
                "typed net area and U",
            ),
        ];
        let usual_plate = size(0.5, 12.0);
        let list = self.choose_variant(
            ui,
            "End connection",
            help::CONNECTION,
            &mut diagonal.connection,
            &kinds,
        );
        let field = |part| Field::Diagonal(which, DiagonalField::Connection(part));
        self.highlight(&list, field(ConnectionField::NetArea));
        if list.changed() && matches!(diagonal.connection, Connection::Slotted { .. }) {
            diagonal.plate_thickness.get_or_insert(usual_plate);
        }
        if !matches!(
            diagonal.connection,
            Connection::NotGiven | Connection::Threaded
        ) {
            let summary = in_brief(diagonal, self.units);
            let holds = |field| {
                matches!(
                    field,
                    Field::Diagonal(
                        _,
                        DiagonalField::Connection(_)
                            | DiagonalField::EndDistance
                            | DiagonalField::Gauge
                            | DiagonalField::PlateThickness
                    )
                )
            };
            self.titled_fold(ui, "Connection details", &summary, holds, |form, ui| {
                for (part, value) in diagonal.connection.numbers_mut() {
                    form.number(ui, field(part), value);
                }
                let own = |part| Field::Diagonal(which, part);
                if diagonal.uses(DiagonalField::EndDistance) {
                    form.optional(
                        ui,
                        own(DiagonalField::EndDistance),
                        &mut diagonal.end_distance,
                        "the least allowed",
                    );
                    form.optional(
                        ui,
                        own(DiagonalField::Gauge),
                        &mut diagonal.gauge,
                        "the least allowed",
                    );
                }
                form.optional(
                    ui,
                    own(DiagonalField::PlateThickness),
                    &mut diagonal.plate_thickness,
                    "not given",
                );
            });
        }
        if let Connection::Welded { across_end, .. } = &mut diagonal.connection {
            let toggle = self.row(ui, "", help::ACROSS_END, |_, ui| {
                ui.checkbox(across_end, "Also welded across the end")
            });
            self.outcome.changed |= toggle.changed();
        }
    }
}

/// What the folded details come to.
fn in_brief(diagonal: &Diagonal, units: UnitSystem) -> String {
    let size = |value| show_input(value, Kind::Length, units);
    match diagonal.connection {
        Connection::NotGiven | Connection::Threaded => String::new(),
        Connection::Bolted {
            hole,
            holes_across,
            bolts_in_line,
            pitch,
            ..
        } => format!(
            "{holes_across} × {bolts_in_line} holes of {} at {}",
            size(hole),
            size(pitch)
        ),
        Connection::Welded { length, .. } => format!("Side welds {} long", size(length)),
        Connection::Slotted { length, .. } => format!(
            "{} of weld on a {} plate",
            size(length),
            diagonal.plate_thickness.map(size).unwrap_or_default()
        ),
        Connection::Typed {
            net_area,
            shear_lag,
        } => format!(
            "Net area {}, U = {}",
            show(net_area, Kind::Area, units),
            show_input(shear_lag, Kind::Number, units)
        ),
    }
}

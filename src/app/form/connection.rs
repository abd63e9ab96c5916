//! The rows for a diagonal's end connection, and for a bolt.

use eframe::egui::Ui;

use super::{Form, help, rows};
use crate::model::{
    Bolt, BoltGrade, Code, Connection, ConnectionField, Diagonal, DiagonalField, Field, Which,
};
use crate::sections::{Grade, Shape};
use crate::units::{Kind, UnitSystem, show, show_converted};

const ANY_PLATE: Shape = Shape::Flat {
    width: 1.0,
    thickness: 1.0,
};

impl Form<'_> {
    pub(super) fn connection(
        &mut self,
        ui: &mut Ui,
        which: Which,
        diagonal: &mut Diagonal,
        code: Option<Code>,
    ) {
        let own = |part| Field::Diagonal(which, part);
        let is_rod = matches!(diagonal.section.shape, Shape::Rod { .. });
        let kinds = Connection::KINDS.map(|(name, kind)| {
            (
                kind,
                match kind {
                    Connection::NotGiven if is_rod => "not given: taken as threaded",
                    Connection::NotGiven => "not given: no rupture check",
                    Connection::Slotted { .. } => "slotted over a gusset",
                    Connection::Threaded => "threaded rod",
                    Connection::Typed { .. } => "typed net area and U",
                    _ => name,
                },
            )
        });
        let mut kind = diagonal.connection;
        let list = self.choose_variant(ui, "End connection", help::CONNECTION, &mut kind, &kinds);
        self.highlight(
            &list,
            own(DiagonalField::Connection(ConnectionField::NetArea)),
        );
        if list.changed() {
            diagonal.connect(kind);
            // Its sizes are the engineer's to give, or Suggest's.
            self.drafts.extend(
                kind.numbers_mut()
                    .into_iter()
                    .map(|(part, _)| (own(DiagonalField::Connection(part)), String::new())),
            );
        }
        let is_open = kind == Connection::NotGiven
            || self
                .drafts
                .keys()
                .any(|field| matches!(field, Field::Diagonal(_, DiagonalField::Connection(_))));
        if is_open && code.is_some() && !matches!(kind, Connection::Typed { .. }) {
            let button = self.row(ui, "", help::SUGGEST, |_, ui| ui.button("Suggest a detail"));
            rows::keep_in_view(&button);
            self.outcome.suggest |= button.clicked();
        }
        if matches!(kind, Connection::NotGiven | Connection::Threaded) {
            self.lowered_net_section(ui, which, diagonal);
            return;
        }
        let summary = if is_open {
            "Its sizes".into()
        } else {
            in_brief(diagonal, self.units)
        };
        let holds = |field| matches!(field, Field::Diagonal(_, part) if matches!(part, DiagonalField::Connection(_)) || (DiagonalField::PlateThickness..DiagonalField::GussetWidth).contains(&part));
        self.titled_fold(ui, "Connection details", &summary, holds, |form, ui| {
            form.fasteners(ui, which, diagonal, code)
        });
        if kind.is_on_a_gusset() {
            let holds = |field| matches!(field, Field::Diagonal(_, part) if part >= DiagonalField::GussetWidth);
            let summary = match (diagonal.has_gusset(), diagonal.gusset.width) {
                (false, _) => "Gusset: by others",
                (true, None) => "Gusset: its width is needed",
                (true, Some(_)) => "Gusset: checked",
            };
            self.titled_fold(ui, "Gusset", summary, holds, |form, ui| {
                form.gusset(ui, which, diagonal, code)
            });
        }
    }

    fn fasteners(
        &mut self,
        ui: &mut Ui,
        which: Which,
        diagonal: &mut Diagonal,
        code: Option<Code>,
    ) {
        let own = |part| Field::Diagonal(which, part);
        let code = diagonal.code_for_defaults(code);
        if let Connection::Bolted { hole, .. } = &mut diagonal.connection
            && self.bolt(ui, "Bolt", "by others", &mut diagonal.bolt, code)
        {
            match diagonal.bolt {
                Some(bolt) => {
                    *hole = bolt.standard_hole();
                    self.drafts
                        .remove(&own(DiagonalField::Connection(ConnectionField::Hole)));
                }
                None => diagonal.slip_factor = None,
            }
        }
        for (part, value) in diagonal.connection.numbers_mut() {
            self.number(ui, own(DiagonalField::Connection(part)), value);
        }
        if let Connection::Welded { across_end, .. } = &mut diagonal.connection {
            const ACROSS_END: &str = "Also welded across the end";
            let toggle = self.row(ui, "", help::ACROSS_END, |form, ui| {
                form.difference(ui, form.differing(ACROSS_END));
                ui.checkbox(across_end, ACROSS_END)
            });
            self.outcome.changed |= toggle.changed();
        }
        let planes = diagonal.possible_shear_planes().unwrap_or(&[1.0]);
        let (has_choice, usual_planes) = (
            planes.len() > 1 || diagonal.shear_planes.is_some(),
            planes[0].to_string(),
        );
        let uses = |part| diagonal.uses(part);
        let shown = [
            uses(DiagonalField::EndDistance),
            uses(DiagonalField::Gauge),
            uses(DiagonalField::ShearPlanes) && has_choice,
            uses(DiagonalField::SlipFactor)
                && (diagonal.bolt.is_some() || diagonal.slip_factor.is_some()),
            uses(DiagonalField::WeldSize),
            uses(DiagonalField::Electrode)
                && (!code.practice().has_partial_factors || diagonal.electrode.is_some()),
            true,
        ];
        let numbers = [
            (
                DiagonalField::EndDistance,
                &mut diagonal.end_distance,
                "the least allowed",
            ),
            (
                DiagonalField::Gauge,
                &mut diagonal.gauge,
                "the least allowed",
            ),
            (
                DiagonalField::ShearPlanes,
                &mut diagonal.shear_planes,
                &usual_planes,
            ),
            (
                DiagonalField::SlipFactor,
                &mut diagonal.slip_factor,
                "bearing-type",
            ),
            (
                DiagonalField::WeldSize,
                &mut diagonal.weld_size,
                "by others",
            ),
            (DiagonalField::Electrode, &mut diagonal.electrode, "E70"),
            (
                DiagonalField::PlateThickness,
                &mut diagonal.plate_thickness,
                "not given",
            ),
        ];
        for ((part, value, otherwise), _) in numbers
            .into_iter()
            .zip(shown)
            .filter(|(_, is_shown)| *is_shown)
        {
            self.optional(ui, own(part), value, otherwise);
        }
        self.lowered_net_section(ui, which, diagonal);
    }

    /// A net area or a U that came with a schedule, beside an end that is described.
    fn lowered_net_section(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal) {
        if !diagonal.connection.is_described() {
            return;
        }
        for (part, value) in diagonal.net_section_mut() {
            let field = Field::Diagonal(which, DiagonalField::Connection(part));
            if value.is_some() || self.drafts.contains_key(&field) || self.is_typing_in(field) {
                self.optional(ui, field, value, "the end’s own");
            }
        }
    }

    fn gusset(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal, code: Option<Code>) {
        let own = |part| Field::Diagonal(which, part);
        let is_bolted = diagonal.uses(DiagonalField::GussetEndDistance);
        let (usual, can_lap) = (
            diagonal.code_for_defaults(code).practice().grades,
            diagonal.uses(DiagonalField::GussetLap),
        );
        let gusset = &mut diagonal.gusset;
        let mut grades = vec![(None, format!("{} (default)", usual[0].label()))];
        grades.extend(
            Grade::ALL
                .iter()
                .filter(|grade| {
                    (usual.contains(grade) && grade.suits(ANY_PLATE))
                        || gusset.grade == Some(**grade)
                })
                .map(|grade| (Some(*grade), grade.label().into())),
        );
        self.choose(
            ui,
            "Gusset steel",
            help::GUSSET_STEEL,
            &mut gusset.grade,
            &grades,
        );
        self.optional(
            ui,
            own(DiagonalField::GussetLength),
            &mut gusset.length,
            "needed in compression",
        );
        self.optional(
            ui,
            own(DiagonalField::GussetK),
            &mut gusset.k,
            "1.2: it can sway",
        );
        self.optional(
            ui,
            own(DiagonalField::GussetWidth),
            &mut gusset.width,
            "needed",
        );
        if is_bolted {
            let field = own(DiagonalField::GussetEndDistance);
            self.optional(ui, field, &mut gusset.end_distance, "the least allowed");
        }
        if can_lap {
            self.optional(
                ui,
                own(DiagonalField::GussetLap),
                &mut gusset.lap,
                "nothing: it is the gusset",
            );
        }
        self.check(
            ui,
            "It restrains the ends out of plane",
            help::RESTRAINS,
            &mut gusset.restrains,
        );
    }

    /// Its grade, and then its size and threads. Whether it was changed.
    pub(super) fn bolt(
        &mut self,
        ui: &mut Ui,
        label: &str,
        otherwise: &str,
        bolt: &mut Option<Bolt>,
        code: Code,
    ) -> bool {
        let (before, usual) = (*bolt, code.usual_bolt(self.units));
        let mut grade = before.map(|bolt| bolt.grade);
        let offered = BoltGrade::ALL
            .iter()
            .filter(|own| own.is_astm() == usual.grade.is_astm() || Some(**own) == grade);
        let grades: Vec<_> = [(None, otherwise)]
            .into_iter()
            .chain(offered.map(|grade| (Some(*grade), grade.label())))
            .collect();
        if self
            .choose(ui, label, help::BOLT, &mut grade, &grades)
            .changed()
        {
            *bolt = grade.map(|grade| {
                [before.unwrap_or(usual), usual]
                    .map(|like| Bolt { grade, ..like })
                    .into_iter()
                    .find(|bolt| bolt.is_made())
                    .unwrap_or(usual)
            });
        }
        if let Some(bolt) = bolt {
            let sizes: Vec<_> = bolt
                .grade
                .sizes()
                .into_iter()
                .map(|diameter| (diameter, Bolt { diameter, ..*bolt }.size_label()))
                .collect();
            self.choose(
                ui,
                &format!("{label} size"),
                help::BOLT_SIZE,
                &mut bolt.diameter,
                &sizes,
            );
            let threads = [(false, "in the shear planes (N)"), (true, "excluded (X)")];
            self.choose(
                ui,
                &format!("{label} threads"),
                help::THREADS,
                &mut bolt.threads_excluded,
                &threads,
            );
        }
        *bolt != before
    }
}

/// What the folded details come to.
fn in_brief(diagonal: &Diagonal, units: UnitSystem) -> String {
    let size = |value| show_converted(value, Kind::Length, units);
    match diagonal.connection {
        Connection::NotGiven | Connection::Threaded => String::new(),
        Connection::Bolted {
            holes_across,
            bolts_in_line,
            pitch,
            ..
        } if let Some(bolt) = diagonal.bolt => format!(
            "{holes_across} × {bolts_in_line} holes for {} at {}",
            bolt.label(),
            size(pitch)
        ),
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
            show_converted(shear_lag, Kind::Number, units)
        ),
    }
}

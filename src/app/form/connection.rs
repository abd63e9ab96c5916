//! The rows for a diagonal's end connection, and for a bolt.

use eframe::egui::Ui;

use super::{Form, help, rows};
use crate::app::command::Command;
use crate::model::inputs::DiagonalGroup;
use crate::model::{
    Bolt, BoltGrade, Code, Connection, ConnectionField, Diagonal, DiagonalField, Field, Which,
};
use crate::sections::Shape;
use crate::units::{Kind, UnitSystem, show, show_converted};

impl Form<'_> {
    pub(super) fn connection(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal) {
        let field = |part| Field::Diagonal(which, part);
        let is_rod = matches!(diagonal.section.shape, Shape::Rod { .. });
        let kinds = Connection::KINDS.map(|(name, kind)| {
            let label = match kind {
                Connection::NotGiven if is_rod => "not given: taken as threaded",
                Connection::NotGiven => "not given: no rupture check",
                Connection::Slotted { .. } => "slotted over a gusset",
                Connection::Threaded => "threaded rod",
                Connection::Typed { .. } => "typed net area and U",
                _ => name,
            };
            (kind, label)
        });
        let mut kind = diagonal.connection;
        let address = field(DiagonalField::ConnectionKind);
        let list = self.choose_variant(ui, address, address.label(), &mut kind, &kinds);
        let size = |part| field(DiagonalField::Connection(part));
        self.highlight(&list, size(ConnectionField::NetArea));
        if list.changed() {
            diagonal.connect(kind);
            // The new connection's sizes are the engineer's to give, or Suggest's.
            for (part, _) in kind.numbers_mut() {
                self.drafts.insert(size(part), String::new());
            }
        }
        let is_size =
            |field: &Field| matches!(field, Field::Diagonal(_, DiagonalField::Connection(_)));
        let is_open = kind == Connection::NotGiven || self.drafts.keys().any(is_size);
        if is_open
            && self.inputs_context.design.code.is_some()
            && !matches!(kind, Connection::Typed { .. })
        {
            let button = self.row(ui, "", help::SUGGEST, |_, ui| ui.button("Suggest a detail"));
            rows::keep_in_view(&button);
            self.command(&button, Command::Suggest);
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
        let holds = |field| DiagonalGroup::Fasteners.holds(field);
        self.titled_fold(ui, "Connection details", &summary, holds, |form, ui| {
            form.fasteners(ui, which, diagonal)
        });
        if kind.is_on_a_gusset() {
            let holds = |field| DiagonalGroup::Gusset.holds(field);
            let summary = match (diagonal.has_gusset(), diagonal.gusset.width) {
                (false, _) => "Gusset: by others",
                (true, None) => "Gusset: its width is needed",
                (true, Some(_)) => "Gusset: checked",
            };
            self.titled_fold(ui, "Gusset", summary, holds, |form, ui| {
                form.diagonal_rows(ui, DiagonalGroup::Gusset, which, diagonal)
            });
        }
    }

    fn fasteners(&mut self, ui: &mut Ui, which: Which, diagonal: &mut Diagonal) {
        let field = |part| Field::Diagonal(which, part);
        let code = diagonal.code_for_defaults(self.inputs_context.design.code);
        let bolt = DiagonalField::BOLT.map(field);
        if let Connection::Bolted { hole, .. } = &mut diagonal.connection
            && self.bolt(ui, bolt, "by others", &mut diagonal.bolt, code)
        {
            match diagonal.bolt {
                Some(bolt) => {
                    *hole = bolt.standard_hole();
                    self.drafts
                        .remove(&field(DiagonalField::Connection(ConnectionField::Hole)));
                }
                None => diagonal.slip_factor = None,
            }
        }
        for (part, value) in diagonal.connection.numbers_mut() {
            self.number(ui, field(DiagonalField::Connection(part)), value);
        }
        if let Connection::Welded { across_end, .. } = &mut diagonal.connection {
            let weld = field(DiagonalField::EndWeld);
            let toggle = self.row(ui, "", weld.input().help, |form, ui| {
                form.difference(ui, Some(weld));
                ui.checkbox(across_end, weld.label())
            });
            self.outcome.changed |= toggle.changed();
        }
        self.diagonal_rows(ui, DiagonalGroup::Fasteners, which, diagonal);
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

    /// The lists of a bolt's grade, size and threads. Says whether the bolt was changed.
    pub(super) fn bolt(
        &mut self,
        ui: &mut Ui,
        [of_grade, of_size, of_threads]: [Field; 3],
        otherwise: &str,
        bolt: &mut Option<Bolt>,
        code: Code,
    ) -> bool {
        let (before, usual) = (*bolt, code.usual_bolt(self.units));
        let mut grade = before.map(|bolt| bolt.grade);
        let offered = BoltGrade::ALL
            .iter()
            .filter(|each| each.is_astm() == usual.grade.is_astm() || Some(**each) == grade);
        let mut grades = vec![(None, otherwise)];
        grades.extend(offered.map(|grade| (Some(*grade), grade.label())));
        if self.choose(ui, of_grade, &mut grade, &grades).changed() {
            *bolt = grade.map(|grade| {
                [before.unwrap_or(usual), usual]
                    .map(|like| Bolt { grade, ..like })
                    .into_iter()
                    .find(|bolt| bolt.is_made())
                    .unwrap_or(usual)
            });
        }
        if let Some(bolt) = bolt {
            let labelled = |diameter| (diameter, Bolt { diameter, ..*bolt }.size_label());
            let sizes: Vec<_> = bolt.grade.sizes().into_iter().map(labelled).collect();
            self.choose(ui, of_size, &mut bolt.diameter, &sizes);
            let threads = [(false, "in the shear planes (N)"), (true, "excluded (X)")];
            self.choose(ui, of_threads, &mut bolt.threads_excluded, &threads);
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
            hole,
            holes_across,
            bolts_in_line,
            pitch,
            ..
        } => {
            let holes = match diagonal.bolt {
                Some(bolt) => format!("holes for {}", bolt.label()),
                None => format!("holes of {}", size(hole)),
            };
            let pitch = size(pitch);
            format!("{holes_across} × {bolts_in_line} {holes} at {pitch}")
        }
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

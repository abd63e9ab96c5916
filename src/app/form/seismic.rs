//! The rows of a panel under seismic rules.

use eframe::egui::Ui;

use super::Form;
use crate::model::{DiagonalField, Field, Panel, Seismic, Which};

const SYSTEM: &str = "Adds the rules of AISC 341 or EN 1998-1 for the brace, and designs its connections for what it can deliver.";
const FIELDS: [DiagonalField; 4] = [
    DiagonalField::Reinforcement,
    DiagonalField::ClearLength,
    DiagonalField::Ry,
    DiagonalField::Rt,
];

impl Form<'_> {
    pub(super) fn seismic_system(&mut self, ui: &mut Ui, panel: &mut Panel) {
        let design = &mut panel.design;
        let suits = |system: &&Seismic| {
            design.code.is_some_and(|code| code.has_system(**system))
                || design.seismic == Some(**system)
        };
        let systems = Seismic::ALL
            .iter()
            .filter(suits)
            .map(|system| (Some(*system), system.label()));
        let systems: Vec<_> = [(None, "none")].into_iter().chain(systems).collect();
        if systems.len() > 1 {
            self.choose(ui, "Seismic system", SYSTEM, &mut design.seismic, &systems);
        }
    }

    pub(super) fn seismic(&mut self, ui: &mut Ui, panel: &mut Panel) {
        self.seismic_system(ui, panel);
        let has_ratios = panel
            .seismic_features()
            .is_none_or(|system| system.has_expected_ratios);
        let diagonals = || Which::BOTH.map(|which| panel.diagonal(which));
        let in_use = FIELDS
            .iter()
            .filter_map(|field| field.input().slot)
            .any(|slot| {
                diagonals()
                    .into_iter()
                    .any(|diagonal| (slot.get)(diagonal).is_some())
            });
        let holds = |field| matches!(field, Field::Diagonal(_, part) if FIELDS.contains(&part));
        self.fold(ui, "Seismic options", in_use, holds, |form, ui| {
            let are_unlike = panel.b.is_some();
            for (which, diagonal) in Which::BOTH
                .into_iter()
                .zip([&mut panel.a].into_iter().chain(&mut panel.b))
            {
                if are_unlike {
                    ui.weak(format!("Diagonal {which}"));
                }
                let field = |part| Field::Diagonal(which, part);
                if diagonal.uses(DiagonalField::Reinforcement) {
                    form.optional(
                        ui,
                        field(DiagonalField::Reinforcement),
                        &mut diagonal.reinforcement,
                        "none",
                    );
                }
                form.optional(
                    ui,
                    field(DiagonalField::ClearLength),
                    &mut diagonal.clear_length,
                    "0.7 of the shorter part",
                );
                if has_ratios {
                    form.optional(
                        ui,
                        field(DiagonalField::Ry),
                        &mut diagonal.steel.ry,
                        "the grade's",
                    );
                    form.optional(
                        ui,
                        field(DiagonalField::Rt),
                        &mut diagonal.steel.rt,
                        "the grade's",
                    );
                }
            }
            form.outcome.edit_criteria |= ui.button("Edition and factors…").clicked();
        });
    }
}

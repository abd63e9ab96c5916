//! The rows for the design code and the options that few panels need.

use crate::model::Crossing;
use eframe::egui::Ui;

use super::{Form, help, rows};
use crate::model::{Basis, Code, Design, Field, Frame, Method, Panel, ThreeSprings, Which};
use crate::sections::Shape;
use crate::units::{Kind, show_converted};

impl Form<'_> {
    pub(super) fn design(&mut self, ui: &mut Ui, panel: &mut Panel) {
        rows::heading(ui, "Design");
        let mut codes = vec![(None, "none: buckling only")];
        codes.extend(Code::ALL.iter().map(|code| (Some(*code), code.label())));
        self.choose(ui, "Code", help::CODE, &mut panel.design.code, &codes);
        if panel.design.seismic.is_some() {
            self.seismic(ui, panel);
        }

        let in_use = Design {
            code: None,
            seismic: None,
            ..panel.design
        } != Design::default()
            || panel.is_tension_only()
            || panel.self_weight.is_some()
            || panel.crossing_hole.is_some()
            || panel.crossing_bolt.is_some();
        let holds = |field| {
            matches!(
                field,
                Field::TypedK
                    | Field::SelfWeight
                    | Field::CrossingHole
                    | Field::GammaM0
                    | Field::GammaM1
                    | Field::GammaM2
                    | Field::GammaM2Joints
            )
        };
        self.fold(ui, "Design options", in_use, holds, |form, ui| {
            form.design_options(ui, panel)
        });

        let holds = |field| matches!(field, Field::LeftColumn | Field::RightColumn | Field::Beam);
        self.fold(
            ui,
            "Columns and beam",
            panel.frame != Frame::default(),
            holds,
            |form, ui| {
                form.member(ui, Field::LeftColumn, &mut panel.frame.left_column);
                form.member(ui, Field::RightColumn, &mut panel.frame.right_column);
                form.member(ui, Field::Beam, &mut panel.frame.beam);
            },
        );

        let holds = |field| matches!(field, Field::SpringK1 | Field::SpringK2 | Field::SpringK3);
        // A paper's own inputs go with the Methods view.
        if !self.context.shows_methods
            && panel.springs == ThreeSprings::default()
            && !self.drafts.keys().copied().any(holds)
        {
            return;
        }
        self.fold(
            ui,
            "El-Tayem and Goel's springs",
            panel.springs != ThreeSprings::default(),
            holds,
            |form, ui| {
                form.optional(ui, Field::SpringK1, &mut panel.springs.k1, "from Eq. 5");
                form.optional(ui, Field::SpringK2, &mut panel.springs.k2, "from Eq. 4");
                form.optional(ui, Field::SpringK3, &mut panel.springs.k3, "from Eq. 6");
            },
        );
    }

    fn design_options(&mut self, ui: &mut Ui, panel: &mut Panel) {
        let typed = if let Basis::Typed(k) = panel.design.basis {
            k
        } else {
            1.0
        };
        let mut bases = vec![(Basis::Exact, "the exact solution")];
        bases.extend(Method::ALL.map(|method| (Basis::Method(method), method.label())));
        bases.push((Basis::Typed(typed), "a typed value"));
        self.choose(
            ui,
            "K for design",
            help::BASIS,
            &mut panel.design.basis,
            &bases,
        );
        if let Basis::Typed(k) = &mut panel.design.basis {
            self.number(ui, Field::TypedK, k);
        }
        if panel.design.seismic.is_none() {
            self.seismic_system(ui, panel);
        }
        let usual = Panel {
            self_weight: None,
            crossing_hole: None,
            cases: Vec::new(),
            ..panel.clone()
        };
        let factor = show_converted(usual.self_weight_factor(None), Kind::Number, self.units);
        let factor = if panel.has_unfactored_loads() && panel.design.code.is_some() {
            "as for the dead load".into()
        } else {
            factor
        };
        self.optional(ui, Field::SelfWeight, &mut panel.self_weight, &factor);
        if panel.crossing == Crossing::Bolted {
            let otherwise = Panel {
                crossing_bolt: None,
                ..usual.clone()
            }
            .bolt_at_crossing()
            .map_or("by others".into(), |bolt| {
                format!("as at the ends: {}", bolt.label())
            });
            let code = panel.a.code_for_defaults(panel.design.code);
            self.bolt(
                ui,
                "Crossing bolt",
                &otherwise,
                &mut panel.crossing_bolt,
                code,
            );
        }
        if panel.uses(Field::CrossingHole) {
            let hole = usual.hole_at_crossing().map_or("none".into(), |hole| {
                show_converted(hole, Kind::Length, self.units)
            });
            self.optional(ui, Field::CrossingHole, &mut panel.crossing_hole, &hole);
        }
        let mut tension_only = panel.is_tension_only();
        if self.check(
            ui,
            "Tension only: ignore the strut",
            help::TENSION_ONLY,
            &mut tension_only,
        ) {
            panel.design.tension_only = None;
            panel.design.tension_only =
                (panel.is_tension_only() != tension_only).then_some(tension_only);
        }
        if Which::BOTH
            .iter()
            .any(|which| matches!(panel.diagonal(*which).section.shape, Shape::Angle { .. }))
        {
            self.check(
                ui,
                "Screen single angles for eccentricity",
                help::SCREENING,
                &mut panel.design.angle_screening,
            );
        }
        if panel.uses(Field::GammaM0) {
            let factors = &mut panel.design.factors;
            self.number(ui, Field::GammaM0, &mut factors.m0);
            self.number(ui, Field::GammaM1, &mut factors.m1);
            self.number(ui, Field::GammaM2, &mut factors.m2);
            self.optional(ui, Field::GammaM2Joints, &mut factors.m2_joints, "as γM2");
        }
    }
}

//! From a panel's code to its rules, and to the defaults that follow from them.

use super::brace::{Brace, CentrePlate, Material};
use super::code::{DesignCode, Practice, Wording};
use super::column::{Column, KFactors};
use super::eccentricity::gusset_thickness;
use super::joint::{has_one_bolt, tube};
use super::notation::Notation;
use super::torsion::{self, Twist};
use super::{aisc360_22, en1993_2005};
use crate::calc::Working;
use crate::model::{Bolt, Code, Connection, Crossing, Diagonal, Panel, Restraint, Steel, Which};
use crate::sections::{Grade, Shape};
use crate::units::KSI;

/// Between a slot and the plate in it, both sides together.
const SLOT_CLEARANCE: f64 = 2.0;

impl Code {
    pub(super) fn rules(self) -> &'static dyn DesignCode {
        match self {
            Self::AiscLrfd => &aisc360_22::LRFD,
            Self::AiscAsd => &aisc360_22::ASD,
            Self::En1993 => &en1993_2005::Eurocode,
        }
    }

    pub fn wording(self) -> &'static Wording {
        self.rules().wording()
    }

    pub fn notation(self) -> &'static Notation {
        self.rules().notation()
    }

    pub fn practice(self) -> &'static Practice {
        self.rules().practice()
    }

    pub fn label(self) -> &'static str {
        self.wording().label
    }
}

impl Diagonal {
    /// With no code, the grade or else the section's table says whose defaults apply.
    pub fn code_for_defaults(&self, code: Option<Code>) -> Code {
        let first = |lists: &dyn Fn(&Practice) -> bool| {
            Code::ALL
                .iter()
                .copied()
                .find(|code| lists(code.practice()))
        };
        let by_grade = || {
            self.steel
                .grade
                .and_then(|grade| first(&|practice| practice.grades.contains(&grade)))
        };
        let by_table = || {
            self.section
                .family()
                .and_then(|family| first(&|practice| practice.families.contains(&family)))
        };
        code.or_else(by_grade)
            .or_else(by_table)
            .unwrap_or(Code::ALL[0])
    }

    pub fn material(&self, code: Option<Code>) -> Material {
        let rules = self.code_for_defaults(code).rules();
        let Steel {
            grade,
            fy,
            fu,
            e,
            g,
            ..
        } = self.steel;
        let of_wall = self.section.has_full_wall().then_some(Grade::A1085);
        let grade = grade
            .or(of_wall)
            .unwrap_or_else(|| rules.usual_grade(&self.section));
        let strengths = grade.strengths_of(self.section.shape);
        Material {
            grade,
            fy: fy.or(strengths.map(|(fy, _)| fy)),
            fu: fu.or(strengths.map(|(_, fu)| fu)),
            e: e.unwrap_or(rules.practice().e),
            g: g.unwrap_or(rules.practice().g),
            is_expected: false,
        }
    }

    /// A default that has changed since a project was saved must not change its results.
    pub fn keep_assumed_grade(&mut self, assumed: Grade, code: Option<Code>) {
        if self.material(code).grade != assumed {
            self.steel.grade.get_or_insert(assumed);
        }
    }
}

impl Panel {
    /// Whose defaults apply to the panel as a whole.
    pub fn practice(&self) -> &'static Practice {
        self.a.code_for_defaults(self.design.code).practice()
    }

    /// `dead_factor` is a combination's. With no code, self-weight counts only if its own factor is given.
    pub fn self_weight_factor(&self, dead_factor: Option<f64>) -> f64 {
        self.self_weight
            .or(self
                .design
                .code
                .map(|code| dead_factor.unwrap_or(code.practice().dead_load_factor)))
            .unwrap_or(0.0)
    }

    /// Of a bolted crossing, or in the diagonal that a centre plate is joined to. A tube has a slot for that.
    pub fn hole_at_crossing(&self) -> Option<f64> {
        let of_end = |which| match self.diagonal(which).connection {
            Connection::Bolted { hole, .. } => Some(hole),
            _ => None,
        };
        let of_ends = || Which::BOTH.into_iter().filter_map(of_end).reduce(f64::max);
        // A centre plate that is not described is as thick as the cut diagonal's gussets.
        let plate = |cut: Which| match self.splice_out {
            Restraint::Gusset { thickness, .. } => thickness,
            _ => gusset_thickness(self.diagonal(cut)).unwrap_or(self.practice().gusset_thickness),
        };
        let (has_hole, slot) = match self.crossing {
            Crossing::Cut(cut) => (
                true,
                tube(self.diagonal(cut.other())).map(|_| plate(cut) + SLOT_CLEARANCE),
            ),
            crossing => (crossing == Crossing::Bolted, None),
        };
        let hole = self
            .crossing_hole
            .or(slot)
            .or(self
                .bolt_at_crossing()
                .and(self.crossing_bolt)
                .map(Bolt::standard_hole))
            .or_else(of_ends)
            .unwrap_or(self.practice().crossing_hole);
        let are_rods = Which::BOTH
            .iter()
            .all(|which| matches!(self.diagonal(*which).section.shape, Shape::Rod { .. }));
        (has_hole && hole > 0.0 && !are_rods).then_some(hole)
    }

    pub fn material(&self, which: Which) -> Material {
        self.diagonal(which).material(self.design.code)
    }
}

impl<'p> Brace<'p> {
    /// None if the panel has no code.
    pub fn of(panel: &'p Panel, which: Which) -> Option<Self> {
        let (code, layout) = (panel.design.code?, panel.geometry.layout());
        let (length, part) = (layout.length[which], layout.longer_part(which));
        let joined = panel.crossing != Crossing::Unjoined;
        let twist_held = panel.crossing == Crossing::Welded || panel.crossing.cuts(which);
        Some(Self {
            code,
            notation: code.notation(),
            factors: panel.design.factors,
            angle_screening: panel.design.angle_screening,
            diagonal: panel.diagonal(which),
            material: panel.material(which),
            crossing: panel.crossing,
            crossing_hole: panel.hole_at_crossing().filter(|_| {
                !panel.crossing.cuts(which)
                    && !matches!(panel.diagonal(which).section.shape, Shape::Rod { .. })
            }),
            clash: panel.clash(),
            crossing_bolt: panel.bolt_at_crossing(),
            centre_plate: match panel.splice_out {
                Restraint::Gusset {
                    width,
                    thickness,
                    length,
                } if panel.crossing.cuts(which) => Some(CentrePlate {
                    width,
                    thickness,
                    length,
                    lap: panel.splice_lap,
                }),
                _ => None,
            },
            length,
            part_length: if joined { part } else { length },
            twist_length: if twist_held { part } else { length },
            shorter_part: length - part,
            seismic: panel.design.seismic,
            criteria: panel.criteria(),
            leaves_gusset_buckling: panel.leaves_gusset_buckling(which),
            is_tension_only: panel.is_tension_only(),
            piece_length: if panel.crossing.cuts(which) {
                part
            } else {
                length
            },
        })
    }

    /// None if its twist does not couple with its bending.
    pub fn twist(&self) -> Option<Twist> {
        torsion::coupled_twist(self)
    }

    /// Whether the code lets its twist be neglected between supports that hold.
    pub fn is_exempt_from_twist(&self) -> bool {
        self.code.rules().is_exempt_from_twist(self)
    }

    /// Whether the eccentricity of a single angle in compression needs no check of its own.
    pub fn is_screened(&self, k: KFactors) -> bool {
        if !self.angle_screening {
            return self.is_tested_angle();
        }
        let working = Working::silent();
        self.code
            .rules()
            .screens(&Column::new(self, k, true, &working), &working)
    }

    /// Like those of El-Tayem and Goel, whose tests had the eccentricity in them.
    fn is_tested_angle(&self) -> bool {
        let section = &self.diagonal.section;
        let slenderness =
            self.part_length / (section.inertia_about(1) / section.properties.area).sqrt();
        matches!(section.shape, Shape::Angle { long_leg, short_leg, .. } if long_leg == short_leg)
            && self.crossing == Crossing::Welded
            && !has_one_bolt(self.diagonal)
            && self.material.fy.is_some_and(|fy| fy <= 36.5 * KSI)
            && (87.0..=143.0).contains(&slenderness.round())
    }
}

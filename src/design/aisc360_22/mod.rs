//! AISC 360-22, Specification for Structural Steel Buildings, by LRFD and ASD.

mod advice;
mod angle;
mod compression;
mod euler;
mod factors;
mod notation;
mod slender;
mod tension;

use super::brace::Brace;
use super::code::{DesignCode, Practice, Wording};
use super::column::Column;
use super::notation::Notation;
use super::outcome::{Strength, StrutStrength, Unchecked};
use crate::calc::Working;
use crate::sections::{Family, Grade, Section, Shape};
use crate::units::KSI;

pub(super) struct Specification {
    wording: &'static Wording,
}

const ANGLE: &str = "Unless switched off, AISC E5(a) on the longer part screens a single angle for its eccentric connection.";
const WALL: &str = "The wall of a tube that is given by its dimensions is taken as the design thickness of AISC B4.2.";

pub(super) const LRFD: Specification = Specification {
    wording: &Wording {
        label: "AISC LRFD",
        other_labels: &["LRFD"],
        name: "AISC 360-22, LRFD",
        edition: "ANSI/AISC 360-22, Specification for Structural Steel Buildings, by load and resistance factor design (LRFD)",
        assumptions: &[
            "Forces for LRFD come from its factored load combinations.",
            ANGLE,
            WALL,
        ],
        force: "P_u",
        tension_clause: "Eq. B3-1",
        compression_clause: "Eq. B3-1",
    },
};

pub(super) const ASD: Specification = Specification {
    wording: &Wording {
        label: "AISC ASD",
        other_labels: &["ASD"],
        name: "AISC 360-22, ASD",
        edition: "ANSI/AISC 360-22, Specification for Structural Steel Buildings, by allowable strength design (ASD)",
        assumptions: &[
            "Forces for ASD come from its own load combinations.",
            ANGLE,
            WALL,
        ],
        force: "P_a",
        tension_clause: "Eq. B3-2",
        compression_clause: "Eq. B3-2",
    },
};

const PRACTICE: Practice = {
    use Family::*;
    use Grade::*;
    Practice {
        grades: &[A36, A572Grade50, A992, A500GradeC, A53GradeB],
        families: &[
            AiscRectangularHss,
            AiscRoundHss,
            AiscPipe,
            AiscAngle,
            AiscDoubleAngle,
            AiscW,
            AiscWt,
            AiscC,
            AiscMc,
        ],
        e: 29_000.0 * KSI,
        g: 11_200.0 * KSI,
        has_partial_factors: false,
    }
};

impl DesignCode for Specification {
    fn wording(&self) -> &'static Wording {
        self.wording
    }

    fn notation(&self) -> &'static Notation {
        &notation::NOTATION
    }

    fn practice(&self) -> &'static Practice {
        &PRACTICE
    }

    fn usual_grade(&self, section: &Section) -> Grade {
        match section.shape {
            _ if section.family() == Some(Family::AiscPipe) => Grade::A53GradeB,
            Shape::RectangularTube { .. } | Shape::RoundTube { .. } => Grade::A500GradeC,
            Shape::I(_) | Shape::Tee(_) => Grade::A992,
            _ => Grade::A36,
        }
    }

    fn yielding(&self, brace: &Brace<'_>, working: &Working) -> Result<Strength, Unchecked> {
        tension::yielding(brace, working)
    }

    fn rupture(&self, brace: &Brace<'_>, working: &Working) -> Result<Strength, Unchecked> {
        tension::rupture(brace, working)
    }

    fn buckling<'w>(
        &self,
        column: &Column<'_, 'w>,
        working: &'w Working,
    ) -> Result<StrutStrength, Unchecked> {
        compression::buckling(column, working)
    }

    fn is_exempt_from_twist(&self, brace: &Brace<'_>) -> bool {
        compression::is_exempt_from_twist(brace)
    }
}

//! EN 1993-1-1:2005, with EN 1993-1-5:2006 for effective areas and EN 1993-1-8:2005 for angles.
//!
//! A clause with no part named is in EN 1993-1-1.

mod class;
mod compression;
mod factors;
mod notation;
mod tension;

use super::brace::Brace;
use super::code::{DesignCode, Practice, Wording};
use super::column::Column;
use super::notation::Notation;
use super::outcome::{Strength, StrutStrength, Unchecked};
use crate::calc::Working;
use crate::sections::{Family, Finish, Grade, Section, Shape};

pub(super) struct Eurocode;

const WORDING: Wording = Wording {
    label: "EN 1993",
    other_labels: &["EN 1993-1-1", "EC3"],
    name: "EN 1993-1-1:2005",
    edition: "Eurocode 3, Design of steel structures: EN 1993-1-1:2005, with EN 1993-1-5:2006 and EN 1993-1-8:2005",
    assumptions: &[
        "Forces for EN 1993 are design values at the ultimate limit state.",
        "Unless switched off, EN 1993-1-1 BB.1.2 on the longer part screens a single angle for its eccentric connection.",
        "The EN 1993 rules were confirmed from secondary sources only. No national annex is applied, beyond the partial factors shown.",
    ],
    force: "N_{Ed}",
    tension_clause: "Eq. 6.5",
    compression_clause: "Eq. 6.46",
};

const PRACTICE: Practice = {
    use Family::*;
    use Grade::*;
    Practice {
        grades: &[S235, S275, S355, S420, S460],
        families: &[
            EnShsHot,
            EnShsCold,
            EnRhsHot,
            EnRhsCold,
            EnChsHot,
            EnChsCold,
            EnEqualAngle,
            EnUnequalAngle,
            EnHea,
            EnHeb,
            EnIpe,
            EnUpe,
            EnUpn,
        ],
        e: 210_000.0,
        g: 81_000.0,
        has_partial_factors: true,
    }
};

impl DesignCode for Eurocode {
    fn wording(&self) -> &'static Wording {
        &WORDING
    }

    fn notation(&self) -> &'static Notation {
        &notation::NOTATION
    }

    fn practice(&self) -> &'static Practice {
        &PRACTICE
    }

    fn usual_grade(&self, section: &Section) -> Grade {
        match section.shape {
            Shape::RectangularTube { finish, .. } | Shape::RoundTube { finish, .. }
                if finish == Finish::Hot =>
            {
                Grade::S355
            }
            _ => Grade::S235,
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

    fn is_exempt_from_twist(&self, _: &Brace<'_>) -> bool {
        false
    }
}

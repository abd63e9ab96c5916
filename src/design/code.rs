//! What a design code supplies. Nothing has a default, so the compiler lists what a new one lacks.

use super::brace::Brace;
use super::column::Column;
use super::notation::Notation;
use super::outcome::{Strength, StrutStrength, Unchecked};
use crate::calc::Working;
use crate::sections::{Family, Grade, Section};

/// Each strength writes its own working, from the inputs to the design value.
pub trait DesignCode: Sync {
    fn wording(&self) -> &'static Wording;
    fn notation(&self) -> &'static Notation;
    fn practice(&self) -> &'static Practice;
    /// Where two grades are common, the weaker.
    fn usual_grade(&self, section: &Section) -> Grade;

    fn yielding(&self, brace: &Brace<'_>, working: &Working) -> Result<Strength, Unchecked>;
    /// At the end connection.
    fn rupture(&self, brace: &Brace<'_>, working: &Working) -> Result<Strength, Unchecked>;
    fn buckling<'w>(
        &self,
        column: &Column<'_, 'w>,
        working: &'w Working,
    ) -> Result<StrutStrength, Unchecked>;
    fn is_exempt_from_twist(&self, brace: &Brace<'_>) -> bool;
}

pub struct Wording {
    /// As schedules and JSON write it, which never changes.
    pub label: &'static str,
    /// What a schedule may write instead.
    pub other_labels: &'static [&'static str],
    /// With its edition, for a panel's sheet.
    pub name: &'static str,
    /// In full, for the basis of a package.
    pub edition: &'static str,
    /// What its checks add to the assumptions of the buckling solution.
    pub assumptions: &'static [&'static str],
    /// The symbol of a diagonal's force.
    pub force: &'static str,
    /// The clauses that compare a force with its strength.
    pub tension_clause: &'static str,
    pub compression_clause: &'static str,
}

/// What is usual where the code is used.
pub struct Practice {
    pub grades: &'static [Grade],
    /// Its section tables, with the one that sizing starts from first.
    pub families: &'static [Family],
    pub e: f64,
    pub g: f64,
    /// Whether the engineer sets γM0, γM1 and γM2.
    pub has_partial_factors: bool,
}

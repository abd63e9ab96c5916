//! What AISC 341 and EN 1998-1 have in common. Their own rules are in each code's `seismic`.

use super::assessment::Assessment;
use super::brace::{Brace, Material};
use super::check::Check;
use super::outcome::{OWN_RULE, Unchecked};
use super::{aisc360_22, en1993_2005};
use crate::calc::{Term, Working};
use crate::model::{Code, Seismic};
use crate::sections::Shape;
use crate::units::{Kind, UnitSystem};
pub use en1993_2005::seismic::overstrength;

/// Of the shorter part: about the clear length of a brace whose gussets restrain it.
const CLEAR_SHARE: f64 = 0.7;
/// EN 1998-1 6.7.3(8): a frame's greatest overstrength over its least.
pub const GREATEST_SPREAD: f64 = 1.25;

/// What a seismic case does to one diagonal, besides its force.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SeismicEffects {
    /// Positive if the earthquake stretches it, negative if it shortens it, and zero if there is none.
    pub sense: f64,
    /// With Ω0 in place of ρ. None if the case was typed as combined.
    pub overstrength_force: Option<f64>,
    /// The least and the greatest of its real elastic buckling loads: in this case, and with as much tension in the other diagonal.
    pub elastic_loads: Option<[f64; 2]>,
    /// The least Ω in its frame.
    pub least_overstrength: Option<Result<f64, Unchecked>>,
    /// Its least tension in any case that may be the earthquake.
    pub least_tension: f64,
}

/// What a brace can deliver to its connections and to the frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expected {
    pub tension: f64,
    pub compression: f64,
    /// Under AISC 341.
    pub after_buckling: Option<f64>,
}

/// What a limit state is of, which decides the force that capacity design gives it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    /// The member along its length, or a rule of its own.
    Member,
    /// The member at its holes.
    NetSection,
    /// The member where it is bolted or welded.
    MemberEnd,
    /// The bolts, welds and plates.
    Joint,
    /// Part of a connection, but under the case's own force.
    JointUnderCaseForce,
}

/// The force for a connection's limit state, and the steel that the member then resists with.
#[derive(Clone, Copy)]
pub(super) struct Required {
    pub force: f64,
    pub material: Material,
}

impl Code {
    pub fn has_system(self, system: Seismic) -> bool {
        system.is_european() == (self == Self::En1993)
    }
}

impl Brace<'_> {
    /// None unless it is under seismic rules.
    pub fn expected(&self, working: &Working) -> Option<Result<Expected, Unchecked>> {
        Some(match self.seismic?.is_european() {
            true => en1993_2005::seismic::expected(self, working),
            false => aisc360_22::seismic::expected(self, working),
        })
    }

    /// What the rules ask of others, in sentences.
    pub fn seismic_details(&self, units: UnitSystem) -> Vec<String> {
        match self.seismic {
            None => Vec::new(),
            Some(system) if system.is_european() => en1993_2005::seismic::details(),
            Some(_) => aisc360_22::seismic::details(self, units),
        }
    }

    /// The force that its bolts, welds and gusset must carry, with its sign.
    pub fn connection_force(&self, effects: &SeismicEffects) -> Option<f64> {
        Some(
            self.required(effects, Scope::Joint, &Working::silent())?
                .ok()?
                .force,
        )
    }

    /// None where the case's own force will do.
    pub(super) fn required(
        &self,
        effects: &SeismicEffects,
        scope: Scope,
        working: &Working,
    ) -> Option<Result<Required, Unchecked>> {
        match self.seismic?.is_european() {
            _ if matches!(scope, Scope::Member | Scope::JointUnderCaseForce) => None,
            true => en1993_2005::seismic::required(self, effects, scope, working),
            false => aisc360_22::seismic::required(self, effects, scope, working),
        }
    }

    /// For an expected strength a long one is unsafe, so it takes none of the allowances that a design strength does.
    pub(super) fn clear_length<'w>(&self, working: &'w Working) -> Term<'w> {
        match self.diagonal.clear_length {
            Some(length) if length > self.shorter_part => working.size(
                "Clear length: as typed, but at most the shorter part",
                "L_b",
                self.shorter_part,
            ),
            Some(length) => working.stated("Clear length", "L_b", length, Kind::Length, "Typed"),
            None => working.step(
                "Clear length, as none is given",
                "L_b",
                CLEAR_SHARE * working.size("Length of the shorter part", "L_s", self.shorter_part),
                Kind::Length,
                OWN_RULE,
            ),
        }
    }

    pub(super) fn least_inertia<'w>(&self, working: &'w Working) -> Term<'w> {
        working.stated(
            "Least second moment of area",
            "I_{min}",
            self.diagonal.section.properties.principal().0,
            Kind::Inertia,
            "",
        )
    }
}

impl Assessment<'_> {
    /// None unless this is a seismic case of a brace under seismic rules.
    pub fn seismic(&self) -> Option<(Seismic, SeismicEffects)> {
        self.brace.seismic.zip(self.effects.seismic)
    }

    /// From the greatest of some ratios that must not exceed 1.
    pub fn of_greatest<'w>(
        &self,
        ratios: impl IntoIterator<Item = Term<'w>>,
        clause: &'static str,
        working: &'w Working,
    ) -> Option<Check> {
        let greatest = ratios.into_iter().reduce(Term::max)?;
        Some(
            self.of_ratio(Ok((
                working
                    .step("Utilisation", r"\eta", greatest, Kind::Utilisation, clause)
                    .value(),
                clause,
            ))),
        )
    }
}

pub(super) fn width_thickness(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    const UNKNOWN: &str =
        "Width to thickness is not checked: the section is known only by its properties.";
    let (system, effects) = at.seismic()?;
    match at.brace.diagonal.section.shape {
        Shape::Unknown => Some(at.not_made(Unchecked::OutOfScope(UNKNOWN))),
        _ if system.is_european() => en1993_2005::seismic::section_class(at, system, working),
        _ => aisc360_22::seismic::width_thickness(at, system, &effects, working),
    }
}

pub(super) fn slenderness(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    match at.seismic()? {
        (Seismic::Ocbf, _) => None,
        (Seismic::Scbf, effects) => aisc360_22::seismic::slenderness(at, &effects, working),
        (Seismic::Dcm | Seismic::Dch, effects) => {
            en1993_2005::seismic::slenderness(at, &effects, working)
        }
    }
}

/// The connections' force, where it cannot be found.
pub(super) fn capacity_design(at: &mut Assessment<'_>, _: &Working) -> Option<Check> {
    at.seismic()?;
    Some(at.not_made(at.brace.expected(&Working::silent())?.err()?))
}

//! What a limit state is given, and how it turns a strength into a check.

use super::brace::Brace;
use super::check::{Check, Rating};
use super::code::DesignCode;
use super::column::KFactors;
use super::seismic::SeismicEffects;

use super::flexure::Moment;
use super::outcome::{Caution, Strength, StrutStrength, Unchecked};
use super::sway::Sway;
use crate::calc::Working;
use crate::model::Plane;
use crate::units::Kind;

/// What the analysis of one load case finds in one diagonal.
#[derive(Clone, Copy, Default)]
pub struct Effects {
    /// Tension is positive.
    pub force: f64,
    /// None unless it is in compression.
    pub strut: Option<StrutEffects>,
    /// About each axis of the section. None at or past the elastic load.
    pub moments: Option<[Moment; 2]>,
    /// Under self-weight alone, in the one case that checks that.
    pub unloaded_moments: Option<[Moment; 2]>,
    /// None unless the crossing is pushed sideways.
    pub support: Option<SupportEffects>,
    /// None if the diagonals are not joined, or past the elastic load.
    pub crossing: Option<CrossingEffects>,
    /// None unless it is a seismic case.
    pub seismic: Option<SeismicEffects>,
}

/// What one case does to the crossing.
#[derive(Clone, Copy)]
pub struct CrossingEffects {
    /// Between the diagonals, out of plane and in plane.
    pub forces: [f64; 2],
    /// Out of plane, between this diagonal and the centre plate.
    pub splice_moment: f64,
}

#[derive(Clone, Copy)]
pub struct SupportEffects {
    pub sway: Sway,
    /// About each axis, the largest moment for a unit force on the crossing.
    pub moment_arms: [f64; 2],
}

#[derive(Clone, Copy)]
pub struct StrutEffects {
    pub k: KFactors,
    /// The exact buckling load, and its plane unless the planes are coupled.
    pub elastic_load: (f64, Option<Plane>),
    /// Whether it buckles in its own right, and not because the other diagonal does.
    pub drives: bool,
}

/// A diagonal part-way through its limit states.
pub(super) struct Assessment<'a> {
    pub code: &'static dyn DesignCode,
    pub brace: &'a Brace<'a>,
    pub effects: &'a Effects,
    /// The limit state in hand, with nothing found yet.
    pub blank: Check,
    pub cautions: Vec<Caution>,
    /// The least design strength so far of the member as a whole under its force.
    pub axial_strength: Option<f64>,
    /// Once the hole at the crossing has been checked.
    pub hole_strength: Option<f64>,
    /// Once buckling has been checked.
    pub strut: Option<StrutStrength>,
    /// The force is that of capacity design, and not the case's own.
    pub is_capacity_design: bool,
}

impl<'a> Assessment<'a> {
    pub fn new(brace: &'a Brace<'a>, effects: &'a Effects) -> Self {
        Self {
            code: brace.code.rules(),
            brace,
            effects,
            blank: Check::not_made(Unchecked::NoNumber),
            cautions: Vec::new(),
            axial_strength: None,
            hole_strength: None,
            strut: None,
            is_capacity_design: false,
        }
    }

    /// The check of the diagonal's force against a strength.
    pub fn against(&mut self, strength: Result<Strength, Unchecked>, working: &Working) -> Check {
        self.compare(strength, None, working)
    }

    /// The comparison cites `reference`, or else the strength's own clause.
    fn compare(
        &mut self,
        strength: Result<Strength, Unchecked>,
        reference: Option<&'static str>,
        working: &Working,
    ) -> Check {
        let sound = |strength: Strength| {
            let is_sound = strength.design.is_finite() && strength.design > 0.0;
            if is_sound {
                Ok(strength)
            } else {
                Err(Unchecked::NoNumber)
            }
        };
        let strength = match strength.and_then(sound) {
            Ok(strength) => strength,
            Err(reason) => return self.not_made(reason),
        };
        let (force, wording) = (self.effects.force, self.code.wording());
        let title = if self.is_capacity_design {
            "Force to be carried"
        } else if force < 0.0 {
            "Compression in the diagonal"
        } else {
            "Tension in the diagonal"
        };
        let demand = working.stated(title, wording.force, force.abs(), Kind::Force, "");
        let capacity = working.given(strength.symbol, strength.design, Kind::Force);
        working.step(
            "Utilisation",
            r"\eta",
            demand / capacity,
            Kind::Utilisation,
            reference.unwrap_or(strength.clause),
        );
        self.cautions.extend(strength.cautions);
        Check {
            unchecked: strength.unchecked,
            ..self.rated(strength.clause, force.abs(), strength.design, Kind::Force)
        }
    }

    /// Likewise, for a strength that the interaction with bending also takes.
    pub fn against_axial(
        &mut self,
        strength: Result<Strength, Unchecked>,
        working: &Working,
    ) -> Check {
        let wording = self.code.wording();
        let reference = if self.effects.force < 0.0 {
            wording.compression_clause
        } else {
            wording.tension_clause
        };
        let check = self.compare(strength, Some(reference), working);
        self.axial_strength = check
            .rating
            .map(|rating| rating.capacity)
            .into_iter()
            .chain(self.axial_strength)
            .reduce(f64::min);
        check
    }

    /// From a utilisation and its clause.
    pub fn of_ratio(&self, ratio: Result<(f64, &'static str), Unchecked>) -> Check {
        match ratio {
            Ok((utilisation, clause)) if utilisation.is_finite() => {
                self.rated(clause, utilisation, 1.0, Kind::Utilisation)
            }
            Ok(_) => self.not_made(Unchecked::NoNumber),
            Err(reason) => self.not_made(reason),
        }
    }

    pub fn rated(&self, clause: &'static str, demand: f64, capacity: f64, kind: Kind) -> Check {
        Check {
            clause,
            rating: Some(Rating {
                demand,
                capacity,
                kind,
            }),
            ..self.blank
        }
    }

    pub fn not_made(&self, reason: Unchecked) -> Check {
        Check {
            unchecked: Some(reason),
            ..self.blank
        }
    }
}

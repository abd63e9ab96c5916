//! The least and greatest axial force of each member in each case. Tension is positive.

use std::collections::HashMap;

use super::force_layout::Sign;
use super::structure::label;
use crate::diagnostic::Diagnostic;
use crate::units::{KIP, POUND_FORCE, UnitSystem};

/// A model's length may differ from a panel's by this share, for rounding and for where the work points were taken.
pub(super) const LENGTH_TOLERANCE: f64 = 0.02;
/// A member's two rigid end zones may differ by this share of its length.
const END_ZONE_TOLERANCE: f64 = 0.05;

#[derive(Default)]
pub(super) struct MemberForces {
    pub cases: Vec<Case>,
    pub evidence: Option<Evidence>,
    /// Each member's number, by its label in capitals.
    pub members: HashMap<String, usize>,
    /// Each member's number by a label that may repeat, such as ETABS's D1; none where it does.
    pub aliases: HashMap<String, Option<usize>>,
    /// Titles that matter if the forces are read with tension positive.
    pub claims_of_positive_compression: Vec<Diagnostic>,
    /// For each member, its first and last station in mm.
    stations: Vec<Span>,
    case_places: HashMap<String, usize>,
    extremes: HashMap<(usize, usize), Extremes>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub name: String,
    /// Whether the case is a combination; none if the file does not say.
    pub is_combination: Option<bool>,
    pub nature: Nature,
}

/// Later ones outrank earlier ones, if a case's rows differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Nature {
    Simultaneous,
    Envelope,
    /// A response spectrum's forces have no sign.
    Spectrum,
    Mode,
}

/// The row with the largest force, to show how its sign was read.
pub(super) struct Evidence {
    pub row: usize,
    pub member: String,
    pub case: usize,
    /// The force as the file has it, but in newtons.
    pub written: f64,
    pub force: f64,
    pub sign: Sign,
    pub units: UnitSystem,
}

/// The system that a unit of force belongs to.
pub(super) fn system_of(unit: f64) -> UnitSystem {
    match [KIP, POUND_FORCE].contains(&unit) {
        true => UnitSystem::Us,
        false => UnitSystem::Si,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Span {
    pub min: f64,
    pub max: f64,
}

/// Along one member: an envelope's maxima and its minima. Otherwise the two are the same.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    pub upper: Span,
    pub lower: Span,
}

/// Which of an envelope's rows a force is from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Upper,
    Lower,
}

struct Extremes {
    bounds: Bounds,
    /// The first row's station and force.
    first: (f64, f64),
    has_steps: bool,
}

impl Case {
    /// What kind of case it is, unless it is a plain combination or the file does not say.
    pub fn kind(&self) -> Option<&'static str> {
        match self.nature {
            Nature::Mode => Some("mode shape"),
            Nature::Spectrum => Some("response spectrum"),
            Nature::Envelope => Some("envelope"),
            Nature::Simultaneous => (self.is_combination == Some(false)).then_some("unfactored"),
        }
    }
}

impl Span {
    pub const EMPTY: Self = Self {
        min: f64::INFINITY,
        max: f64::NEG_INFINITY,
    };

    pub fn of(force: f64) -> Self {
        Self {
            min: force,
            max: force,
        }
    }

    pub fn join(self, other: Self) -> Self {
        Self {
            min: self.min.min(other.min),
            max: self.max.max(other.max),
        }
    }

    fn negated(self) -> Self {
        Self {
            min: 0.0 - self.max,
            max: 0.0 - self.min,
        }
    }

    pub fn size(self) -> f64 {
        self.max.max(-self.min)
    }
}

impl Bounds {
    fn new(upper: Span, lower: Span) -> Self {
        Self { upper, lower }
    }

    pub fn whole(self) -> Span {
        self.upper.join(self.lower)
    }

    pub fn join(self, other: Self) -> Self {
        Self::new(self.upper.join(other.upper), self.lower.join(other.lower))
    }

    pub fn negated(self) -> Self {
        Self::new(self.lower.negated(), self.upper.negated())
    }
}

impl MemberForces {
    pub fn member(&mut self, name: &str, alias: Option<&str>) -> usize {
        let count = self.members.len();
        let key = |name| label(name).to_uppercase();
        let member = *self.members.entry(key(name)).or_insert(count);
        if let Some(alias) = alias {
            let known = self.aliases.entry(key(alias)).or_insert(Some(member));
            *known = known.filter(|known| *known == member);
        }
        member
    }

    /// The number of the member with this label, or else with this alias.
    pub fn labelled(&self, label: &str) -> Option<usize> {
        let key = label.to_uppercase();
        let by_label = self.members.get(&key).copied();
        by_label.or_else(|| *self.aliases.get(&key)?)
    }

    pub fn case(&mut self, case: Case) -> usize {
        let Some(&place) = self.case_places.get(&case.name) else {
            self.case_places.insert(case.name.clone(), self.cases.len());
            self.cases.push(case);
            return self.cases.len() - 1;
        };
        let known = &mut self.cases[place];
        known.nature = known.nature.max(case.nature);
        known.is_combination = known.is_combination.max(case.is_combination);
        place
    }

    /// `station` is NaN if it is not known.
    pub fn add(
        &mut self,
        member: usize,
        case: usize,
        step: Option<Step>,
        station: f64,
        force: f64,
    ) {
        let nature = &mut self.cases[case].nature;
        if *nature == Nature::Mode {
            return;
        }
        let extremes = self.extremes.entry((member, case)).or_insert(Extremes {
            bounds: Bounds::new(Span::EMPTY, Span::EMPTY),
            first: (station, force),
            has_steps: false,
        });
        // A member's end has one force, unless the case stands for several.
        let is_repeated = station == extremes.first.0
            && (force - extremes.first.1).abs() > 1e-3 * force.abs().max(1e3);
        if step.is_some() || is_repeated {
            *nature = (*nature).max(Nature::Envelope);
        }
        extremes.has_steps |= step.is_some();
        let Bounds { upper, lower } = &mut extremes.bounds;
        for (span, other) in [(upper, Step::Lower), (lower, Step::Upper)] {
            if step != Some(other) {
                *span = span.join(Span::of(force));
            }
        }
    }

    /// Notes that the member has a station this far along it, in mm.
    pub fn reach(&mut self, member: usize, station: f64) {
        self.stations
            .resize(self.stations.len().max(member + 1), Span::EMPTY);
        self.stations[member] = self.stations[member].join(Span::of(station));
    }

    /// The length that the stations give these members end to end, if that is not `length`.
    pub fn misfit(&self, members: &[usize], length: f64) -> Option<f64> {
        let of_member = |at: &usize| self.stations.get(*at).filter(|span| **span != Span::EMPTY);
        let spans: Vec<&Span> = members.iter().map(of_member).collect::<Option<_>>()?;
        let reached: f64 = spans.iter().map(|span| span.max).sum();
        // Stations stop at a member's rigid end zones, which are taken to be much alike.
        let with_zones: f64 = spans.iter().map(|span| span.min + span.max).sum();
        let has_both_ends = !spans.is_empty() && spans.iter().all(|span| span.min < span.max);
        if reached > (1.0 + LENGTH_TOLERANCE) * length {
            Some(reached)
        } else {
            (has_both_ends && with_zones < (1.0 - END_ZONE_TOLERANCE) * length)
                .then_some(with_zones)
        }
    }

    /// Whether a force of this size would be better evidence than the present one.
    pub fn wants_evidence(&self, case: usize, force: f64) -> bool {
        let rank =
            |case: usize, force: f64| (std::cmp::Reverse(self.cases[case].nature), force.abs());
        self.evidence
            .as_ref()
            .is_none_or(|known| rank(case, force) > rank(known.case, known.force))
    }

    pub fn bounds(&self, member: usize, case: usize) -> Option<Bounds> {
        let extremes = self.extremes.get(&(member, case))?;
        let bounds = extremes.bounds;
        let (whole, nature) = (bounds.whole(), self.cases[case].nature);
        let has_both = bounds.upper != Span::EMPTY && bounds.lower != Span::EMPTY;
        Some(match nature {
            // With only half of an envelope, the other half may be as large.
            _ if nature == Nature::Spectrum || !has_both => {
                Bounds::new(Span::of(whole.size()), Span::of(0.0 - whole.size()))
            }
            Nature::Envelope if !extremes.has_steps => {
                Bounds::new(Span::of(whole.max), Span::of(whole.min))
            }
            _ => bounds,
        })
    }
}

//! What a code's rules give, and why one cannot be made.

use crate::calc::Term;
use crate::model::{Method, Plane};
use crate::units::{UnitSystem, show_at_least, show_at_most, show_utilisation};

/// Stands where a clause would, beside a formula that is in no code.
pub const OWN_RULE: &str = "xbrace’s own rule";

/// How a strut fails. A plane of none couples the planes, as a single angle's buckling does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BucklingMode {
    CompressiveYield,
    Flexural(Option<Plane>),
    Torsional,
    FlexuralTorsional(Option<Plane>),
    /// By a code's rule for a single angle's eccentric connection.
    AngleScreening,
    /// The exact solution itself, with no code's curve or factor.
    Elastic(Option<Plane>),
}

impl BucklingMode {
    pub fn plane(self) -> Option<Plane> {
        match self {
            Self::Flexural(plane) | Self::FlexuralTorsional(plane) | Self::Elastic(plane) => plane,
            _ => None,
        }
    }

    /// With its plane: "flexural buckling out of plane".
    pub fn label(self) -> &'static str {
        use Plane::{In, Out};
        match self {
            Self::CompressiveYield => "compressive yielding",
            Self::Flexural(Some(Out)) => "flexural buckling out of plane",
            Self::Flexural(Some(In)) => "flexural buckling in plane",
            Self::Flexural(None) => "flexural buckling about the minor axis",
            Self::Torsional => "torsional buckling",
            Self::FlexuralTorsional(Some(Out)) => "flexural-torsional buckling out of plane",
            Self::FlexuralTorsional(Some(In)) => "flexural-torsional buckling in plane",
            Self::FlexuralTorsional(None) => "flexural-torsional buckling",
            Self::AngleScreening => "single-angle screening",
            Self::Elastic(Some(Out)) => "elastic buckling out of plane",
            Self::Elastic(Some(In)) => "elastic buckling in plane",
            Self::Elastic(None) => "elastic buckling about the minor axis",
        }
    }
}

/// Why a check cannot be made, or cannot be made whole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unchecked {
    NoCode,
    NoForces,
    /// It is under EN 1998, and names no frame or is the only level of one.
    NoFrame,
    NoYieldStrength,
    NoTensileStrength,
    NoConnection,
    ConnectionUnsuited,
    ConnectionMisfit,
    UnknownShape,
    NoNumber,
    /// The member is outside a rule's range, as the rule's own sentence says.
    OutOfScope(&'static str),
    /// It fails with the worst bolt spacing that the code allows, and would pass with this.
    NeedsSpacing {
        end_distance: Option<f64>,
        gauge: Option<f64>,
    },
    /// The gusset is in compression, and passes up to this free length.
    NeedsGussetLength(f64),
    /// The diagonal has this utilisation with the exact K.
    FailsWithExactK(f64),
    RigidColumn,
    /// The case fails, and has no moments to check.
    PastElasticLoad,
}

impl Unchecked {
    /// What is not checked and why, as a sentence.
    pub fn describe(self, units: UnitSystem) -> String {
        match self {
            Self::NeedsSpacing {
                end_distance,
                gauge,
            } => {
                let needs = [("an end distance", end_distance), ("a gauge", gauge)]
                    .map(|(name, size)| Some(format!("{name} of {}", show_at_least(size?, units))));
                let needs: Vec<String> = needs.into_iter().flatten().collect();
                return format!(
                    "The bolted end fails with the least spacing that the code allows, which is \
                     assumed where none is given. It passes with {} or more: give the value.",
                    needs.join(" and ")
                );
            }
            Self::FailsWithExactK(utilisation) => {
                return format!(
                    "With the exact K it fails, at a utilisation of {}.",
                    show_utilisation(utilisation)
                );
            }
            Self::NeedsGussetLength(most) => {
                return format!(
                    "The gusset’s buckling is not checked: no gusset length is given. It passes \
                     with {} or less: give the value.",
                    show_at_most(most, units)
                );
            }
            Self::RigidColumn => {
                "The compression from the columns' shortening is not checked: a column carries \
                 gravity load but has no area. Give its area."
            }
            Self::PastElasticLoad => {
                "Bending is not checked: the panel buckles under these forces."
            }
            Self::NoForces => "Strength is not checked: no forces have been imported or typed yet, or the last run has none that fit this panel.",
            Self::NoFrame => "The spread of overstrength is not checked: it is taken over a frame’s levels. Give every level’s panel the same frame; a lone panel needs the option for one or two storeys.",
Self::NoCode => "Strength is not checked: no design code is chosen.",
            Self::NoYieldStrength => {
                "Strength is not checked: the section is thicker than the grade is tabulated for \
                 (AISC A3.1, EN 1993-1-1 Table 3.1). Type Fy and Fu."
            }
            Self::NoTensileStrength => {
                "Rupture is not checked: the section is thicker than the grade is tabulated for. \
                 Type Fu."
            }
            Self::NoConnection => "Rupture is not checked: no end connection is given.",
            Self::ConnectionUnsuited => {
                "The end is not checked: there is no rule for this kind of connection on this \
                 shape. Choose another kind, or type the net area and U."
            }
            Self::ConnectionMisfit => {
                "The end is not checked: the holes or the slot do not fit the section, or the \
                 welds are too short to load it."
            }
            Self::UnknownShape => {
                "Local and torsional buckling are not checked: the section is known only by its \
                 properties."
            }
            Self::NoNumber => "Strength is not checked: these inputs give no finite result.",
            Self::OutOfScope(sentence) => sentence,
        }
        .into()
    }
}

/// What the engineer should know beside a check, worded where its rule is.
#[derive(Clone, Copy, Debug)]
pub struct Caution {
    /// Cautions on one topic are shown once, where the size is greatest.
    pub topic: &'static str,
    pub size: f64,
    pub words: fn(size: f64, UnitSystem) -> String,
}

impl PartialEq for Caution {
    fn eq(&self, other: &Self) -> bool {
        (self.topic, self.size) == (other.topic, other.size)
    }
}

/// What a code gives for one limit state.
#[derive(Clone, Debug, PartialEq)]
pub struct Strength {
    /// φRn, Rn/Ω or Rd.
    pub design: f64,
    /// The TeX symbol that the working gave the design value.
    pub(super) symbol: &'static str,
    pub clause: &'static str,
    /// What is left out of it, so that the true strength may be lower.
    pub unchecked: Option<Unchecked>,
    pub cautions: Vec<Caution>,
}

impl Strength {
    pub(super) fn new(design: Term<'_>, symbol: &'static str, clause: &'static str) -> Self {
        Self {
            design: design.value(),
            symbol,
            clause,
            unchecked: None,
            cautions: Vec::new(),
        }
    }
}

/// A strut's concentric strength.
#[derive(Clone, Debug, PartialEq)]
pub struct StrutStrength {
    pub strength: Strength,
    /// Without the resistance or safety factor.
    pub nominal: f64,
    /// The square root of the squash load over the elastic load that governs.
    pub slenderness: f64,
    pub mode: BucklingMode,
    pub connectors: Option<Spacing>,
}

/// The strength in bending about one axis.
#[derive(Clone, Copy)]
pub struct MomentStrength<'w> {
    pub design: Term<'w>,
    /// The design moment at first yield, if the section may not be counted on beyond it.
    pub elastic_limit: Option<f64>,
}

/// Of a double angle's connectors.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spacing {
    pub used: f64,
    pub allowed: f64,
    pub clause: &'static str,
}

/// Where a K comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KBasis {
    Exact,
    /// The exact solution with the supporting diagonal softened by its force.
    Softened,
    Method(Method),
    Typed,
    /// A single angle's least length, 0.85 of the longer part.
    AngleFloor,
}

impl KBasis {
    pub fn label(self) -> &'static str {
        match self {
            Self::Exact => "Exact solution",
            Self::Softened => "Exact solution, with τb",
            Self::Method(method) => method.label(),
            Self::Typed => "Typed",
            Self::AngleFloor => "Single-angle minimum",
        }
    }
}

/// The K, on the whole diagonal, that the checks use for the plane that governs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DesignK {
    pub k: f64,
    /// None is about the minor principal axis.
    pub plane: Option<Plane>,
    pub basis: KBasis,
}

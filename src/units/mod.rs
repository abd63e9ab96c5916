//! Quantities: what they measure, how they are typed and how they are shown.
//!
//! Every `f64` inside the program is in newtons, millimetres, radians and kilograms.

mod names;
mod number;
mod parse;
mod show;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use names::vulgar_fraction;
pub use number::DecimalMark;
pub use parse::{ParseError, parse, parse_unit};
pub use show::{
    Rounded, capitalised, counted, joined, rounded_down, rounded_up, show, show_at_least,
    show_at_most, show_converted, show_detail, show_input, show_k, show_load_factor, show_number,
    show_utilisation, typed_in_other,
};

pub const INCH: f64 = 25.4;
pub const FOOT: f64 = 12.0 * INCH;
pub const POUND_FORCE: f64 = 4.448_221_615_260_5;
pub const KIP: f64 = 1000.0 * POUND_FORCE;
pub const KSI: f64 = KIP / (INCH * INCH);
pub const POUND_MASS: f64 = 0.453_592_37;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum UnitSystem {
    #[default]
    Us,
    Si,
}

/// What a number measures, which fixes the unit it is shown in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Number,
    /// Demand over capacity: never shown as 1.00 when it is above 1.
    Utilisation,
    /// The size of a panel or a member: feet and inches, or metres.
    Span,
    /// A dimension of a section, and every length in a formula: inches or millimetres.
    Length,
    Area,
    SectionModulus,
    Inertia,
    Warping,
    Force,
    Moment,
    Stress,
    RotationalStiffness,
    LinearStiffness,
    Angle,
    Mass,
    MassPerLength,
    /// Anything else, by its powers of force and length: EI is `{ force: 1, length: 2 }`.
    Other {
        force: i8,
        length: i8,
    },
}

/// Powers of force and length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Dimension {
    force: i32,
    length: i32,
}

impl Dimension {
    const NONE: Self = Self::new(0, 0);
    const LENGTH: Self = Self::new(0, 1);

    const fn new(force: i32, length: i32) -> Self {
        Self { force, length }
    }

    fn times(self, other: Self, power: i32) -> Self {
        Self::new(
            self.force.saturating_add(other.force.saturating_mul(power)),
            self.length
                .saturating_add(other.length.saturating_mul(power)),
        )
    }
}

impl Kind {
    /// The size, in internal units, of the unit this kind is shown in.
    pub fn unit_size(self, system: UnitSystem) -> f64 {
        let (force, length) = match system {
            UnitSystem::Us => (KIP, INCH),
            UnitSystem::Si => (1000.0, 1.0),
        };
        match (self, system) {
            (Self::Span, UnitSystem::Us) => FOOT,
            (Self::Span, UnitSystem::Si) => 1000.0,
            (Self::Stress | Self::Mass, UnitSystem::Si) => 1.0,
            (Self::Moment | Self::RotationalStiffness, UnitSystem::Si) => 1e6,
            (Self::Angle, _) => 1.0_f64.to_radians(),
            (Self::Mass, UnitSystem::Us) => POUND_MASS,
            (Self::MassPerLength, UnitSystem::Us) => POUND_MASS / FOOT,
            (Self::MassPerLength, UnitSystem::Si) => 1e-3,
            _ => force.powi(self.dimension().force) * length.powi(self.dimension().length),
        }
    }

    /// The name of that unit; empty for a pure number.
    pub fn unit_label(self, system: UnitSystem) -> String {
        let pick = |us: &'static str, si: &'static str| match system {
            UnitSystem::Us => us,
            UnitSystem::Si => si,
        };
        match self {
            Self::Span => pick("ft", "m").into(),
            Self::Stress => pick("ksi", "MPa").into(),
            Self::RotationalStiffness => pick("kip·in/rad", "kN·m/rad").into(),
            Self::Moment => pick("kip·in", "kN·m").into(),
            Self::Angle => "°".into(),
            Self::Mass => pick("lb", "kg").into(),
            Self::MassPerLength => pick("lb/ft", "kg/m").into(),
            _ => show::compound_unit(&[
                (pick("kip", "kN"), self.dimension().force),
                (pick("in", "mm"), self.dimension().length),
            ]),
        }
    }

    /// "a length", for messages.
    fn noun(self) -> &'static str {
        match self {
            Self::Span | Self::Length => "a length",
            Self::Area => "an area",
            Self::Inertia => "a second moment of area",
            Self::Force => "a force",
            Self::Stress => "a stress",
            Self::RotationalStiffness => "a moment per radian",
            Self::LinearStiffness => "a force per length",
            Self::Number | Self::Utilisation => "a plain number",
            _ => "the quantity wanted here",
        }
    }

    fn dimension(self) -> Dimension {
        let (force, length) = match self {
            Self::Number | Self::Utilisation | Self::Angle | Self::Mass => (0, 0),
            Self::Span | Self::Length => (0, 1),
            Self::Area => (0, 2),
            Self::SectionModulus => (0, 3),
            Self::Inertia => (0, 4),
            Self::Warping => (0, 6),
            Self::Force => (1, 0),
            Self::Stress => (1, -2),
            Self::Moment | Self::RotationalStiffness => (1, 1),
            Self::LinearStiffness => (1, -1),
            Self::MassPerLength => (0, -1),
            Self::Other { force, length } => (i32::from(force), i32::from(length)),
        };
        Dimension::new(force, length)
    }
}

//! The Specification's symbols.

use crate::design::notation::{AxisNotation, Notation, TorsionNotation};
use crate::units::Kind;

macro_rules! axis {
    ($name:literal) => {
        AxisNotation {
            k: concat!("K_", $name),
            length: concat!("L_{c", $name, "}"),
            inertia: concat!("I_", $name),
            critical: concat!("F_{e", $name, "}"),
            offset: concat!($name, "_o"),
        }
    };
}

/// Twist takes the subscript t, as z is also an angle's minor axis.
pub(super) const NOTATION: Notation = Notation {
    area: "A_g",
    net_area: "A_n",
    yield_stress: "F_y",
    tensile_stress: "F_u",
    geometric: [axis!("x"), axis!("y")],
    principal: [axis!("w"), axis!("z")],
    torsion: TorsionNotation {
        constant: "J",
        warping: "C_w",
        length: "L_{ct}",
        polar_radius: (r"\bar{r}_o", "Eq. E4-9"),
        critical: ("F_{et}", "Eq. E4-7"),
        flexural_constant: ("H", "Eq. E4-8"),
        coupled: ("F_{eft}", "Eq. E4-3"),
        cubic_clause: "Eq. E4-4",
        exact: "P_{ep}",
        about_flange: "F_{eza}",
    },
    critical_kind: Kind::Stress,
};

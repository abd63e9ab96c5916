//! 6.3.1: the buckling resistance of a uniform member, with 6.4.4 and BB.1.2 for angles.

use super::class;
use super::factors::{partial_factor, steel_beyond_table};
use crate::calc::{Term, Working};
use crate::design::column::{Axis, Column, Mode, titled};
use crate::design::joint::has_one_bolt;
use crate::design::outcome::{BucklingMode, Caution, Spacing, Strength, StrutStrength, Unchecked};
use crate::design::torsion;
use crate::sections::{Finish, Grade, Shape};
use crate::units::Kind;

const CENTROID_SHIFT: Unchecked = Unchecked::OutOfScope(
    "The moment from the shift of this class 4 section's centroid is not checked (EN 1993-1-1 6.3.1.1).",
);

const CONNECTORS_TOO_FAR: Unchecked = Unchecked::OutOfScope(
    "Compression is not checked: the connectors are too far apart for the angles to act as one member (EN 1993-1-1 6.4.4).",
);

const ONE_BOLT: Unchecked = Unchecked::OutOfScope(
    "The angle's eccentricity is not checked: EN 1993-1-1 BB.1.2 needs welds or two bolts.",
);

/// A buckling curve: its name for the sheet, and α from Table 6.1.
type Curve = (&'static str, f64);
const A0: Curve = ("Imperfection factor, curve a0", 0.13);
const A: Curve = ("Imperfection factor, curve a", 0.21);
const B: Curve = ("Imperfection factor, curve b", 0.34);
const C: Curve = ("Imperfection factor, curve c", 0.49);
const D: Curve = ("Imperfection factor, curve d", 0.76);

/// λ̄, α, Φ and χ.
type Symbols = [&'static str; 4];
const PLAIN: Symbols = [r"\bar{\lambda}", r"\alpha", r"\Phi", r"\chi"];
const ABOUT_Y: Symbols = [r"\bar{\lambda}_y", r"\alpha_y", r"\Phi_y", r"\chi_y"];
const ABOUT_Z: Symbols = [r"\bar{\lambda}_z", r"\alpha_z", r"\Phi_z", r"\chi_z"];

pub(super) fn buckling<'w>(
    column: &Column<'_, 'w>,
    working: &'w Working,
) -> Result<StrutStrength, Unchecked> {
    let (brace, yield_stress) = (column.brace, column.yield_stress?);
    let connectors = connectors(column, working)?;
    let effective = class::effective_area(column, yield_stress, working)?;

    working.heading("Elastic critical forces");
    let first = column
        .first
        .map(|axis| (axis, euler_force(column, axis, working)));
    let second = euler_force(column, column.second, working);
    let twist = torsion::can_twist(column.shape()).then(|| {
        let (axis, first) = first.unwrap_or_else(|| {
            let major = column.major_axis(working);
            (major, euler_force(column, major, working))
        });
        torsion::buckling(column, [axis, column.second], [first, second], working).mode
    });

    let twists = [twist, torsion::exact(column, twist, working)];

    working.heading("Buckling resistance");
    let (squash, clause) = match effective {
        Some(effective) => (effective * yield_stress, "Eq. 6.48"),
        None => (column.area * yield_stress, "Eq. 6.47"),
    };
    let squash = working.step(
        "Characteristic resistance of the section",
        "N_{Rk}",
        squash,
        Kind::Force,
        "",
    );
    let modes = (
        first.map(|(axis, force)| axis.flexural(force)),
        column.second.flexural(second),
    );
    let (reduction, mut limit_state) = lowest_reduction(column, squash, modes, twists, working);
    let nominal = reduction * squash;
    let formula = nominal / partial_factor(r"\gamma_{M1}", brace.factors.m1, working);
    let mut symbol = "N_{b,Rd}";
    let mut design = working.step(
        "Design buckling resistance",
        symbol,
        formula,
        Kind::Force,
        clause,
    );
    if brace.factors.m0 > brace.factors.m1 {
        let section = squash / partial_factor(r"\gamma_{M0}", brace.factors.m0, working);
        if section.value() < design.value() {
            limit_state = BucklingMode::CompressiveYield;
        }
        symbol = "N_{Rd}";
        let title = "Design resistance, with the section's own";
        design = working.step(title, symbol, design.min(section), Kind::Force, "6.2.4");
    }
    let shape_gap = match column.shape() {
        Shape::Unknown => Some(Unchecked::UnknownShape),
        Shape::Channel(_) | Shape::Tee(_) if effective.is_some() => Some(CENTROID_SHIFT),
        Shape::Angle { .. } if brace.angle_screening && has_one_bolt(brace.diagonal) => {
            Some(ONE_BOLT)
        }
        _ => None,
    };
    let of_angles = matches!(
        column.shape(),
        Shape::Angle { .. } | Shape::DoubleAngle { .. }
    );
    let class_4_angle = (of_angles && effective.is_some()).then_some(Caution {
topic: "class 4 angle",
size: 0.0,
words: |_, _| "The angle is class 4. Its effective area is used, and the shift of its centroid is neglected.".into(),
});
    let clause = match limit_state {
        BucklingMode::CompressiveYield => "6.2.4",
        BucklingMode::Torsional | BucklingMode::FlexuralTorsional(_) => "6.3.1.4",
        BucklingMode::AngleScreening => "BB.1.2",
        _ => "6.3.1",
    };
    Ok(StrutStrength {
        strength: Strength {
            unchecked: shape_gap.or(steel_beyond_table(yield_stress)),
            cautions: class_4_angle.into_iter().collect(),
            ..Strength::new(design, symbol, clause)
        },
        nominal: nominal.value(),
        mode: limit_state,
        connectors,
    })
}

/// 6.4.4: a double angle acts as one member if its connectors are close enough.
fn connectors(column: &Column<'_, '_>, working: &Working) -> Result<Option<Spacing>, Unchecked> {
    let Shape::DoubleAngle { one_radius, .. } = column.shape() else {
        return Ok(None);
    };
    working.heading("Connectors");
    let radius = working.stated(
        "Least radius of one angle",
        "i_{min}",
        one_radius,
        Kind::Length,
        "",
    );
    let title = "Greatest spacing for acting as one member";
    let allowed = working.step(title, "a_{max}", 15.0 * radius, Kind::Length, "Table 6.9");
    let typed = column.brace.diagonal.connectors.spacing;
    if let Some(typed) = typed {
        let spacing = working.stated("Connector spacing", "a", typed, Kind::Length, "Typed");
        if !working.at_most("Connector spacing", spacing, allowed, Kind::Length, "6.4.4") {
            return Err(CONNECTORS_TOO_FAR);
        }
    }
    Ok(Some(Spacing {
        used: typed.unwrap_or(allowed.value()),
        allowed: allowed.value(),
        clause: "6.4.4",
    }))
}

fn euler_force<'w>(column: &Column<'_, 'w>, axis: Axis<'w>, working: &'w Working) -> Term<'w> {
    let formula = working.pi().squared() * column.modulus * axis.inertia / axis.length.squared();
    working.step(
        titled!(axis.bending, "Flexural buckling"),
        axis.symbols.critical,
        formula,
        Kind::Force,
        "6.3.1.2",
    )
}

/// χ of the mode that governs. Modes with twist take the z axis's curve.
fn lowest_reduction<'w>(
    column: &Column<'_, 'w>,
    squash: Term<'w>,
    (first, second): (Option<Mode<'w>>, Mode<'w>),
    twists: [Option<Mode<'w>>; 2],
    working: &'w Working,
) -> (Term<'w>, BucklingMode) {
    let slenderness = |mode: Mode<'w>, [symbol, ..]: Symbols| {
        let formula = (squash / mode.critical).sqrt();
        working.step(
            "Relative slenderness",
            symbol,
            formula,
            Kind::Number,
            "6.3.1.2",
        )
    };
    let [y_curve, z_curve] = curves(column);
    if let Some(first) = first.filter(|_| y_curve != z_curve) {
        let second = second.least(twists);
        let about_y = reduction(slenderness(first, ABOUT_Y), y_curve, ABOUT_Y, working);
        let about_z = reduction(slenderness(second, ABOUT_Z), z_curve, ABOUT_Z, working);
        let lower = working.step(
            "The lower reduction factor",
            PLAIN[3],
            about_y.min(about_z),
            Kind::Number,
            "",
        );
        return (
            lower,
            if about_y.value() < about_z.value() {
                first
            } else {
                second
            }
            .limit_state,
        );
    }
    let lowest = second.least([first]).least(twists);
    let (mut greatest, mut limit_state) = (slenderness(lowest, PLAIN), lowest.limit_state);
    if let Some([about_v, about_leg]) = screening(column, squash, working) {
        let formula = greatest.max(about_v).max(about_leg);
        if formula.value() > greatest.value() {
            limit_state = BucklingMode::AngleScreening;
        }
        greatest = working.step(
            "The greatest slenderness",
            r"\bar{\lambda}_{max}",
            formula,
            Kind::Number,
            "",
        );
    }
    (reduction(greatest, z_curve, PLAIN, working), limit_state)
}

/// BB.1.2. The formulas contain their own end restraint, so they take the longer part with no K.
fn screening<'w>(
    column: &Column<'_, 'w>,
    squash: Term<'w>,
    working: &'w Working,
) -> Option<[Term<'w>; 2]> {
    if !column.brace.angle_screening || !matches!(column.shape(), Shape::Angle { .. }) {
        return None;
    }
    working.note(|_| {
        "BB.1.2 serves as a screening check for the eccentric connection. It assumes welds or at \
         least two bolts at each end."
            .into()
    });
    let effective = |title, symbol, constant: f64, inertia: Term<'w>| {
        let plain =
            column.part(working) / working.pi() * (squash / (column.modulus * inertia)).sqrt();
        working.step(
            title,
            symbol,
            constant + 0.7 * plain,
            Kind::Number,
            "BB.1.2",
        )
    };
    let about_v = effective(
        "Effective slenderness about v",
        r"\bar{\lambda}_{eff,v}",
        0.35,
        column.second.inertia,
    );
    let title = "The lower second moment about an axis parallel to a leg";
    let inertia = column.properties().ix.min(column.properties().iy);
    let inertia = working.stated(title, "I_z", inertia, Kind::Inertia, "");
    Some([
        about_v,
        effective(
            "Effective slenderness about z",
            r"\bar{\lambda}_{eff,z}",
            0.50,
            inertia,
        ),
    ])
}

/// Eq. 6.49.
fn reduction<'w>(
    slenderness: Term<'w>,
    (title, alpha): Curve,
    [_, a, phi, chi]: Symbols,
    working: &'w Working,
) -> Term<'w> {
    let alpha = working.stated(title, a, alpha, Kind::Number, "Tables 6.1, 6.2");
    let formula = 0.5 * (1.0 + alpha * (slenderness - 0.2) + slenderness.squared());
    let phi = working.step(
        "Value for the reduction factor",
        phi,
        formula,
        Kind::Number,
        "6.3.1.2",
    );
    let formula = (1.0 / (phi + (phi.squared() - slenderness.squared()).sqrt())).min(1.0);
    working.step("Reduction factor", chi, formula, Kind::Number, "Eq. 6.49")
}

/// Table 6.2, about y and about z. An unknown shape takes the lowest curve.
fn curves(column: &Column<'_, '_>) -> [Curve; 2] {
    let brace = column.brace;
    let is_s460 =
        brace.material.grade == Grade::S460 && brace.diagonal.steel.fy.is_none_or(|fy| fy >= 430.0);
    match column.shape() {
        Shape::Angle { .. } | Shape::DoubleAngle { .. } => [B, B],
        Shape::Channel(_) | Shape::Tee(_) | Shape::Rod { .. } | Shape::Flat { .. } => [C, C],
        Shape::RectangularTube { finish, .. } | Shape::RoundTube { finish, .. } => match finish {
            Finish::Hot if is_s460 => [A0, A0],
            Finish::Hot => [A, A],
            Finish::Cold => [C, C],
        },
        Shape::I(shape) if shape.flange_thickness > 100.0 => [D, D],
        Shape::I(shape)
            if shape.depth > 1.2 * shape.flange_width && shape.flange_thickness <= 40.0 =>
        {
            [A, B]
        }
        Shape::I(_) => [B, C],
        Shape::Unknown => [D, D],
    }
}

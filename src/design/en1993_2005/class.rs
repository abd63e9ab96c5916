//! Table 5.2 and EN 1993-1-5 4.4: whether a section is class 4, and its effective area if so.

use crate::calc::{Term, Working};
use crate::design::column::Column;
use crate::design::joint::times;
use crate::design::outcome::Unchecked;
use crate::sections::{Flanged, Shape};
use crate::units::Kind;

const TOO_THIN: Unchecked = Unchecked::OutOfScope(
    "Compression is not checked: D/t is beyond 90ε² (EN 1993-1-1 Table 5.2), so the tube is a shell.",
);

const CLASS_3: &str = "Not class 4 up to this ratio";

#[derive(Clone, Copy)]
struct Support {
    /// The class 3 limit on c/t, over ε.
    limit: f64,
    buckling_factor: f64,
    /// The plate slenderness up to which ρ is 1.
    plateau: f64,
    offset: f64,
    clause: &'static str,
}

const INTERNAL: Support = Support {
    limit: 42.0,
    buckling_factor: 4.0,
    plateau: 0.673,
    offset: 0.22,
    clause: "EN 1993-1-5 Eq. 4.2",
};
const OUTSTAND: Support = Support {
    limit: 14.0,
    buckling_factor: 0.43,
    plateau: 0.748,
    offset: 0.188,
    clause: "EN 1993-1-5 Eq. 4.3",
};

/// Like plates of a section.
#[derive(Clone, Copy)]
struct Part {
    title: &'static str,
    count: f64,
    width: f64,
    thickness: f64,
    support: Support,
}

/// For each of a section's two parts: c, t, λp and ρ.
const SYMBOLS: [[&str; 4]; 2] = [
    ["c_1", "t_1", r"\bar{\lambda}_{p1}", r"\rho_1"],
    ["c_2", "t_2", r"\bar{\lambda}_{p2}", r"\rho_2"],
];

/// None if the whole section is effective.
pub(super) fn effective_area<'w>(
    column: &Column<'_, 'w>,
    yield_stress: Term<'w>,
    working: &'w Working,
) -> Result<Option<Term<'w>>, Unchecked> {
    let shape = column.shape();
    if shape.is_bar() || shape == Shape::Unknown {
        return Ok(None);
    }
    working.heading("Class of the section");
    let reference = working.stated(
        "Reference strength",
        "f_{ref}",
        235.0,
        Kind::Stress,
        "Table 5.2",
    );
    let formula = (reference / yield_stress).sqrt();
    let epsilon = working.step(
        "Material factor",
        r"\varepsilon",
        formula,
        Kind::Number,
        "Table 5.2",
    );
    let remaining = match shape {
        Shape::RoundTube {
            diameter,
            thickness,
            ..
        } => {
            let ratio = working.stated("Outside diameter", "d", diameter, Kind::Length, "")
                / working.stated("Wall thickness", "t", thickness, Kind::Length, "");
            let stocky = working.at_most(
                CLASS_3,
                ratio,
                90.0 * epsilon.squared(),
                Kind::Number,
                "Table 5.2",
            );
            return if stocky { Ok(None) } else { Err(TOO_THIN) };
        }
        Shape::Angle {
            long_leg,
            short_leg,
            thickness,
        } => angles(
            column.area,
            1.0,
            [long_leg, short_leg],
            thickness,
            epsilon,
            working,
        ),
        Shape::DoubleAngle {
            back_leg,
            outstanding_leg,
            thickness,
            ..
        } => {
            let legs = [back_leg.max(outstanding_leg), back_leg.min(outstanding_leg)];
            angles(column.area, 2.0, legs, thickness, epsilon, working)
        }
        _ => plates(column.area, parts(shape), epsilon, working),
    };
    Ok(remaining.map(|area| {
        working.step(
            "Effective area",
            "A_{eff}",
            area,
            Kind::Area,
            "EN 1993-1-5 4.4",
        )
    }))
}

/// Both legs take the long leg's reduction.
fn angles<'w>(
    gross: Term<'w>,
    count: f64,
    [long, short]: [f64; 2],
    thickness: f64,
    epsilon: Term<'w>,
    working: &'w Working,
) -> Option<Term<'w>> {
    let h = working.stated("Width of the longest leg", "h", long, Kind::Length, "");
    let b = working.stated("Width of the other leg", "b", short, Kind::Length, "");
    let t = working.stated("Thickness", "t", thickness, Kind::Length, "");
    let within = |ratio, limit: f64| {
        working.at_most(CLASS_3, ratio, limit * epsilon, Kind::Number, "Table 5.2")
    };
    if within(h / t, 15.0) && within((b + h) / (2.0 * t), 11.5) {
        return None;
    }
    let kept = reduction(
        h / t,
        OUTSTAND,
        epsilon,
        [r"\bar{\lambda}_p", r"\rho"],
        working,
    )?;
    Some(gross - times(count, 1.0 - kept) * (b + h) * t)
}

fn plates<'w>(
    gross: Term<'w>,
    parts: [Option<Part>; 2],
    epsilon: Term<'w>,
    working: &'w Working,
) -> Option<Term<'w>> {
    let mut class_4 = false;
    let measured = [0, 1].map(|place| {
        let (part, [c, t, ..]) = (parts[place]?, SYMBOLS[place]);
        let width = working.stated(part.title, c, part.width, Kind::Length, "");
        let thickness = working.stated("Its thickness", t, part.thickness, Kind::Length, "");
        let limit = part.support.limit * epsilon;
        class_4 |= !working.at_most(CLASS_3, width / thickness, limit, Kind::Number, "Table 5.2");
        Some((part, width, thickness))
    });
    if !class_4 {
        return None;
    }
    // In a class 4 section a class 3 part can lose a little width too.
    let mut remaining = None;
    for ((part, width, thickness), [.., slenderness, rho]) in
        measured.into_iter().flatten().zip(SYMBOLS)
    {
        if let Some(kept) = reduction(
            width / thickness,
            part.support,
            epsilon,
            [slenderness, rho],
            working,
        ) {
            remaining = Some(
                remaining.unwrap_or(gross) - times(part.count, 1.0 - kept) * width * thickness,
            );
        }
    }
    remaining
}

/// ρ in uniform compression, if it is below 1.
fn reduction<'w>(
    ratio: Term<'w>,
    support: Support,
    epsilon: Term<'w>,
    [slenderness, rho]: [&'static str; 2],
    working: &'w Working,
) -> Option<Term<'w>> {
    let formula = ratio / (28.4 * epsilon * working.number(support.buckling_factor).sqrt());
    let slenderness = working.step(
        "Plate slenderness",
        slenderness,
        formula,
        Kind::Number,
        "EN 1993-1-5 4.4",
    );
    let (title, plateau) = (
        "Fully effective up to this slenderness",
        working.number(support.plateau),
    );
    if working.at_most(title, slenderness, plateau, Kind::Number, support.clause) {
        return None;
    }
    let formula = ((slenderness - support.offset) / slenderness.squared()).min(1.0);
    Some(working.step(
        "Effective share of the width",
        rho,
        formula,
        Kind::Number,
        support.clause,
    ))
}

fn parts(shape: Shape) -> [Option<Part>; 2] {
    let part = |title, count, width, thickness, support| {
        Some(Part {
            title,
            count,
            width,
            thickness,
            support,
        })
    };
    let flanges = |shape: Flanged, count, beside_web: f64| {
        let width = (shape.flange_width - shape.web_thickness) / beside_web - shape.fillet;
        part(
            "Outstand of a flange, from the fillet",
            count,
            width,
            shape.flange_thickness,
            OUTSTAND,
        )
    };
    let web = |title, shape: Flanged, flanges: f64, support| {
        let width = shape.depth - flanges * (shape.flange_thickness + shape.fillet);
        part(title, 1.0, width, shape.web_thickness, support)
    };
    let walls = |title, count, side: f64, thickness: f64| {
        part(title, count, side - 3.0 * thickness, thickness, INTERNAL)
    };
    const WEB: &str = "Depth of the web between fillets";
    match shape {
        Shape::I(shape) => [flanges(shape, 4.0, 2.0), web(WEB, shape, 2.0, INTERNAL)],
        Shape::Channel(shape) => [flanges(shape, 2.0, 1.0), web(WEB, shape, 2.0, INTERNAL)],
        Shape::Tee(shape) => [
            flanges(shape, 2.0, 2.0),
            web("Depth of the stem, from the fillet", shape, 1.0, OUTSTAND),
        ],
        Shape::RectangularTube {
            height,
            width,
            thickness,
            ..
        } if height == width => [
            walls("Flat width of a wall, b − 3t", 4.0, width, thickness),
            None,
        ],
        Shape::RectangularTube {
            height,
            width,
            thickness,
            ..
        } => [
            walls("Flat width of a wall, h − 3t", 2.0, height, thickness),
            walls("Flat width of a wall, b − 3t", 2.0, width, thickness),
        ],
        _ => [None, None],
    }
}

//! Two of any angle, back to back, at any gap.

use super::{Family, Properties, Section, Shape, Source};
use crate::units::INCH;

/// In mm: the gusset that the sheet assumes, and a thinner one.
const USUAL_EUROPEAN_GAPS: [f64; 2] = [10.0, 12.0];

/// Which legs of an unequal angle stand back to back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Backs {
    Long,
    Short,
}

pub(super) fn usual_european() -> Vec<Section> {
    let angles = [Family::EnEqualAngle, Family::EnUnequalAngle]
        .into_iter()
        .flat_map(Family::sections);
    angles
        .flat_map(|angle| USUAL_EUROPEAN_GAPS.map(|gap| pair(angle, gap, Backs::Long)))
        .flatten()
        .collect()
}

/// None unless `one` is an angle.
pub(super) fn pair(one: &Section, gap: f64, backs: Backs) -> Option<Section> {
    let Shape::Angle {
        long_leg,
        short_leg,
        thickness,
    } = one.shape
    else {
        return None;
    };
    let sharp = Section::from_dimensions(one.shape).properties;
    let single = one.properties;
    let (back_leg, outstanding_leg, [x, y], [ix, iy], sharp_ix) = match backs {
        Backs::Long => (
            long_leg,
            short_leg,
            [single.centroid.0, single.centroid.1],
            [single.ix, single.iy],
            sharp.ix,
        ),
        Backs::Short => (
            short_leg,
            long_leg,
            [single.centroid.1, single.centroid.0],
            [single.iy, single.ix],
            sharp.iy,
        ),
    };
    let arm = x + gap / 2.0;
    let is_aisc = one.family() == Some(Family::AiscAngle);
    let legs = match backs {
        _ if long_leg == short_leg => "",
        Backs::Long => "LLBB",
        Backs::Short => "SLBB",
    };
    let spacing = match (gap > 0.0, is_aisc) {
        (false, _) => String::new(),
        (true, true) => format!("X{}", inches(gap / INCH)),
        (true, false) => format!("x{gap}"),
    };
    let single_name = match one.source {
        Source::Catalogue(_) => one.name.clone(),
        _ => format!("L{long_leg}x{short_leg}x{thickness}"),
    };
    // The 0.97 covers rounded toes and the tables' three figures: no Zx of AISC's is then exceeded.
    let zx = 0.97 * sharp_modulus(back_leg, outstanding_leg, thickness) * (ix / sharp_ix).min(1.0);
    Some(Section {
        name: format!("2{single_name}{spacing}{legs}"),
        source: Source::Catalogue(if is_aisc {
            Family::AiscDoubleAngle
        } else {
            Family::EnDoubleAngle
        }),
        shape: Shape::DoubleAngle {
            back_leg,
            outstanding_leg,
            thickness,
            gap,
            one_radius: (single.principal().0 / single.area).sqrt(),
            one_centroid: x,
        },
        properties: Properties {
            area: 2.0 * single.area,
            ix: 2.0 * ix,
            iy: 2.0 * (iy + single.area * arm * arm),
            ixy: 0.0,
            j: 2.0 * single.j,
            cw: 2.0 * single.cw,
            centroid: (0.0, y),
            shear_centre: (0.0, y - thickness / 2.0),
            mass_per_length: 2.0 * single.mass_per_length,
        },
        plastic_moduli: (2.0 * zx, 2.0 * single.area * arm),
    })
}

/// Z of one angle with sharp corners, about the axis along its outstanding leg.
fn sharp_modulus(back: f64, outstanding: f64, t: f64) -> f64 {
    let half = (back + outstanding - t) * t / 2.0;
    let neutral = if half <= outstanding * t {
        half / outstanding
    } else {
        back - half / t
    };
    let moment = |y: f64| (y - neutral) * (y - neutral).abs() / 2.0;
    outstanding * (moment(t) - moment(0.0)) + t * (moment(back) - moment(t))
}

/// As AISC writes a size: `1/2`, `1`, `1-1/4`.
fn inches(size: f64) -> String {
    let parts = [1.0, 2.0, 4.0, 8.0, 16.0]
        .into_iter()
        .find(|parts| (size * parts - (size * parts).round()).abs() < 1e-6);
    let whole = (size + 1e-6).floor();
    match parts {
        None => format!("{size:.3}"),
        Some(1.0) => whole.to_string(),
        Some(parts) if whole == 0.0 => format!("{:.0}/{parts}", size * parts),
        Some(parts) => format!("{whole}-{:.0}/{parts}", (size - whole) * parts),
    }
}

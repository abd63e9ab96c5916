//! AISC's shapes: in inches, in sixteenths as RISA and STAAD count, and by their metric names.

use std::sync::LazyLock;

use super::written::{Figure, Written};
use crate::sections::{Family, Section};
use crate::units::{FOOT, INCH, POUND_MASS};

/// Each AISC shape but the double angles, with its name taken apart.
static LISTED: LazyLock<Vec<Listed>> = LazyLock::new(|| {
    let families = Family::ALL
        .iter()
        .filter(|family| family.is_aisc() && **family != Family::AiscDoubleAngle);
    let listed = |section: &'static Section| {
        let written = Written::parse(&section.name)?;
        let sizes = written
            .figures()
            .iter()
            .map(|figure| figure.value)
            .collect();
        Some(Listed {
            section,
            letters: written.letters,
            sizes,
        })
    };
    families
        .flat_map(|family| family.sections())
        .filter_map(listed)
        .collect()
});

struct Listed {
    section: &'static Section,
    letters: String,
    sizes: Vec<f64>,
}

pub(super) fn meanings(written: &Written) -> Vec<&'static Section> {
    let figures = written.figures();
    match written.letters.as_str() {
        _ if written.finish.is_some() => Vec::new(),
        "L" | "TUB" if figures.len() == 1 => packed(
            if written.letters == "L" { "L" } else { "HSS" },
            &written.sizes,
        ),
        "L" => by_sides("L", &figures),
        "HSS" | "HSST" | "HSSP" | "TS" => by_sides("HSS", &figures),
        letters @ ("W" | "WT" | "C" | "MC") => {
            by_metric_weight(letters, &figures).into_iter().collect()
        }
        letters => pipes(letters, &figures),
    }
}

/// A double angle's gap in mm. It is in eighths where the thickness is in sixteenths.
pub(super) fn gap(single: &Written, one: &Section, gap: f64) -> f64 {
    let (written, thickness) = (
        single.figures(),
        one.shape.greatest_thickness().unwrap_or(0.0),
    );
    match written[..] {
        [leg, _, wall] if one.family() == Some(Family::AiscAngle) && leg.value <= 12.0 => {
            let is_sixteenths = wall.value * INCH > 2.0 * thickness;
            gap * if is_sixteenths { INCH / 8.0 } else { INCH }
        }
        // A metric name rounds 3/8 in to 9.5 or 9.
        _ if one.family() == Some(Family::AiscAngle) => {
            let eighths = (gap / INCH * 8.0).round() * INCH / 8.0;
            if (eighths - gap).abs() < 0.6 {
                eighths
            } else {
                gap
            }
        }
        _ => gap,
    }
}

fn listed<'a>(letters: &'a str, count: usize) -> impl Iterator<Item = &'static Listed> + 'a {
    LISTED
        .iter()
        .filter(move |listed| listed.letters == letters && listed.sizes.len() == count)
}

/// Angles and tubes: the sides in either order, then the thickness.
fn by_sides(letters: &str, figures: &[Figure]) -> Vec<&'static Section> {
    let Some((wall, sides)) = figures.split_last() else {
        return Vec::new();
    };
    let mut sides = sides.to_vec();
    sides.sort_by(|x, y| y.value.total_cmp(&x.value));
    // 5/16 is written 0.31, 0.312 and 0.313.
    let in_inches = |figure: &Figure, size: f64| {
        let tolerance = if figure.decimals == 2 {
            0.0051
        } else {
            0.000_51
        };
        (figure.value - size).abs() <= tolerance
    };
    let found = |is_side: &dyn Fn(&Figure, f64) -> bool,
                 is_wall: &dyn Fn(f64) -> bool|
     -> Vec<&'static Section> {
        let fits = |listed: &&Listed| {
            sides
                .iter()
                .zip(&listed.sizes)
                .all(|(side, size)| is_side(side, *size))
                && is_wall(listed.sizes[sides.len()])
        };
        listed(letters, figures.len())
            .filter(fits)
            .map(|listed| listed.section)
            .collect()
    };
    let exact = found(&in_inches, &|size| wall.value == size);
    if !exact.is_empty() {
        return exact;
    }
    let is_whole = wall.value.fract() == 0.0;
    let is_rounded = is_whole && wall.value > 10.0;
    let tolerance = if is_rounded { 0.31 } else { 0.08 };
    let metric_wall = |size: f64| (wall.value - size * INCH).abs() <= tolerance;
    [
        found(&in_inches, &|size| in_inches(wall, size)),
        found(&in_inches, &|size| {
            is_whole && sides.len() == 2 && wall.value / 16.0 == size
        }),
        found(
            &|side, size| (side.value - size * INCH).abs() <= 0.51,
            &metric_wall,
        ),
    ]
    .concat()
}

/// STAAD's `L35354`: the sides in tenths of an inch, then the thickness in sixteenths.
fn packed(letters: &str, digits: &str) -> Vec<&'static Section> {
    let is_meant = |listed: &&Listed| {
        let [long, short] = [0, 1].map(|side| (listed.sizes[side] * 10.0).floor());
        format!("{long}{short}{}", listed.sizes[2] * 16.0) == digits
    };
    listed(letters, 3)
        .filter(is_meant)
        .map(|listed| listed.section)
        .collect()
}

/// `W200x46.1`: a round figure for the depth in mm, and the mass in kg/m.
fn by_metric_weight(letters: &str, figures: &[Figure]) -> Option<&'static Section> {
    let [depth, mass] = figures else { return None };
    let off =
        |listed: &Listed| (listed.sizes[1] * POUND_MASS / FOOT * 1000.0 / mass.value - 1.0).abs();
    let depth_off = |listed: &Listed| (listed.sizes[0] * INCH / depth.value - 1.0).abs();
    let near =
        listed(letters, 2).filter(|listed| depth_off(listed) <= 0.025 && off(listed) <= 0.013);
    near.min_by(|x, y| off(x).total_cmp(&off(y)))
        .map(|listed| listed.section)
}

fn pipes(letters: &str, figures: &[Figure]) -> Vec<&'static Section> {
    let [figure] = figures else { return Vec::new() };
    let (weights, size): (&[&str], f64) = match (letters, letters.replace("PIPE", "").as_str()) {
        ("PIPS", _) => (&["STD"], figure.value / 10.0),
        ("PIPX", _) => (&["XS"], figure.value / 10.0),
        ("PIPD", _) => (&["XXS"], figure.value / 10.0),
        _ if !letters.contains("PIPE") => return Vec::new(),
        // RISA's PIPE_4.0 is the standard weight.
        (_, "") if figure.decimals > 0 => (&["STD"], figure.value),
        (_, "") => (&["STD", "XS", "XXS"], figure.value),
        (_, "STD" | "STANDARD") => (&["STD"], figure.value),
        (_, "X" | "XS" | "XSTRONG") => (&["XS"], figure.value),
        (_, "XX" | "XXS" | "XXSTRONG") => (&["XXS"], figure.value),
        // Larger pipes of these schedules have other walls.
        (_, "FORTY") if figure.value <= 10.0 => (&["STD"], figure.value),
        (_, "EIGHTY") if figure.value <= 8.0 => (&["XS"], figure.value),
        _ => return Vec::new(),
    };
    let of_size = |is_meant: &dyn Fn(f64) -> bool| -> Vec<&'static Section> {
        let is_of_weight = |listed: &&Listed| {
            listed
                .letters
                .strip_prefix("PIPE")
                .is_some_and(|weight| weights.contains(&weight))
        };
        LISTED
            .iter()
            .filter(is_of_weight)
            .filter(|listed| listed.sizes.first().copied().is_some_and(is_meant))
            .map(|listed| listed.section)
            .collect()
    };
    let in_inches = of_size(&|nominal| nominal == size);
    if in_inches.is_empty() {
        of_size(&|nominal| (nominal * INCH - size).abs() <= 0.51)
    } else {
        in_inches
    }
}

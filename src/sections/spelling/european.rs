//! Metric angles, hollow sections and beams. A size that no table lists is computed from its outline.

use super::written::Written;
use crate::sections::{Family, Finish, Section, Shape, Source, find};

pub(super) fn meanings(written: &Written) -> Vec<Section> {
    let listed = |letters: &str| {
        find(&format!("{letters}{}", written.sizes))
            .cloned()
            .into_iter()
            .collect()
    };
    match written.letters.as_str() {
        "L" | "EA" | "UA" | "RSA" | "UKA" | "ISA" | "LNP"
            if written.finish != Some(Finish::Cold) =>
        {
            angle(written).into_iter().collect()
        }
        "UNP" | "U" => listed("UPN"),
        letters @ ("HEA" | "HEB" | "IPE" | "UPE" | "UPN") => listed(letters),
        _ => {
            let finishes = [Finish::Hot, Finish::Cold]
                .into_iter()
                .filter(|finish| written.finish.is_none_or(|own| own == *finish));
            finishes
                .filter_map(|finish| tube(written, finish))
                .collect()
        }
    }
}

/// STAAD's British `TUB1001005`: the sides and the wall, run together.
pub(super) fn packed_tube(written: &Written) -> Option<&'static Section> {
    let mut tubes = [Family::EnShsHot, Family::EnRhsHot]
        .into_iter()
        .flat_map(Family::sections)
        .filter(|_| written.letters == "TUB");
    let digits = written.sizes.trim_end_matches(".0");
    tubes.find(|tube| matches!(tube.shape, Shape::RectangularTube { height, width, thickness, .. } if format!("{height}{width}{thickness}") == digits))
}

pub(super) fn remark(written: &Written, section: &Section) -> Option<&'static str> {
    if matches!(written.letters.as_str(), "EA" | "UA") {
        Some(
            "it has its nominal thickness, and most Australian angles are thinner than their names",
        )
    } else {
        (section.source == Source::Dimensions)
            .then_some("no table lists it, so its properties are computed from those dimensions")
    }
}

/// In mm, between Xs, slashes or, as in `L 100.100.10`, points.
fn sizes(written: &Written) -> Vec<f64> {
    let separator = ['X', '/', '.']
        .into_iter()
        .find(|separator| written.sizes.contains(*separator));
    let figures = written.split_at(separator.unwrap_or('X'));
    figures.iter().map(|figure| figure.value).collect()
}

/// The longer side, the shorter one and the thickness, unless they are too small to be in mm.
fn outline(written: &Written) -> Option<[f64; 3]> {
    let [long, short, thickness] = match sizes(written)[..] {
        [side, thickness] => [side, side, thickness],
        [first, second, thickness] => [first.max(second), first.min(second), thickness],
        _ => return None,
    };
    (short >= 20.0 && long <= 2500.0 && (1.0..=short / 4.0).contains(&thickness))
        .then_some([long, short, thickness])
}

fn angle(written: &Written) -> Option<Section> {
    let [long_leg, short_leg, thickness] = outline(written)?;
    // Indian angles have other radii.
    let listed =
        find(&format!("L{long_leg}x{short_leg}x{thickness}")).filter(|_| written.letters != "ISA");
    Some(listed.cloned().unwrap_or_else(|| {
        Section::from_dimensions(Shape::Angle {
            long_leg,
            short_leg,
            thickness,
        })
    }))
}

fn is_round(written: &Written) -> Option<bool> {
    match written.letters.as_str() {
        "CHS" | "RO" | "Ø" if sizes(written).len() == 2 => Some(true),
        "SHS" | "QRO" | "□" => Some(false),
        "RHS" | "RRO" if sizes(written).len() == 3 => Some(false),
        _ => None,
    }
}

/// As the catalogue writes it, without its finish.
pub(super) fn tube_name(written: &Written) -> Option<String> {
    let [height, width, thickness] = outline(written)?;
    Some(match is_round(written)? {
        true => format!("CHS{height}x{thickness}"),
        false if height == width => format!("SHS{height}x{width}x{thickness}"),
        false => format!("RHS{height}x{width}x{thickness}"),
    })
}

fn tube(written: &Written, finish: Finish) -> Option<Section> {
    let [height, width, thickness] = outline(written)?;
    let shape = match is_round(written)? {
        true => Shape::RoundTube {
            diameter: height,
            thickness,
            finish,
        },
        false => Shape::RectangularTube {
            height,
            width,
            thickness,
            finish,
        },
    };
    let listed = find(&format!("{} {}", tube_name(written)?, finish.label()));
    Some(
        listed
            .cloned()
            .unwrap_or_else(|| Section::from_dimensions(shape)),
    )
}

//! Metric angles, hollow sections and beams. A size that no table lists is computed from its outline.

use super::written::Written;
use crate::sections::{Finish, Section, Shape, Source, find};

pub(super) fn meanings(written: &Written) -> Vec<Section> {
    let listed = |letters: &str| {
        let section = find(&format!("{letters}{}", written.sizes));
        section.cloned().into_iter().collect()
    };
    match written.letters.as_str() {
        "L" | "EA" | "UA" | "RSA" | "UKA" | "ISA" | "LNP" | "LEQ" | "LUE" | "LARC" | "LCSN"
            if written.finish != Some(Finish::Cold) =>
        {
            angle(written).into_iter().collect()
        }
        "UNP" | "U" => listed("UPN"),
        letters @ ("HEA" | "HEB" | "IPE" | "UPE" | "UPN") => listed(letters),
        _ => {
            let finishes = [Finish::Hot, Finish::Cold]
                .into_iter()
                .filter(|finish| written.finish.is_none_or(|named| named == *finish));
            finishes
                .filter_map(|finish| tube(written, finish))
                .collect()
        }
    }
}

/// STAAD's British and European `TUB1001005`: the sides and the wall in mm, run together.
pub(super) fn packed_tubes(written: &Written) -> Vec<Section> {
    let split = |(height_digits, width_digits): (usize, usize)| {
        let (height, rest) = written.sizes.split_at_checked(height_digits)?;
        let (width, wall) = rest.split_at_checked(width_digits)?;
        let is_plain = |size: &str| !size.starts_with(['0', '.']) && size.parse::<f64>().is_ok();
        let sizes = format!("{height}X{width}X{wall}");
        let unpacked = Written {
            letters: "RHS".into(),
            sizes,
            ..written.clone()
        };
        let [long, short, thickness] = outline(&unpacked)?;
        // No tube is made outside these proportions, so such a reading is not meant.
        let is_made = long <= 3.0 * short && long <= 100.0 * thickness;
        ([height, width, wall].into_iter().all(is_plain)
            && is_made
            && !unpacked.is_short_side_first())
        .then(|| tube(&unpacked, written.finish.unwrap_or(Finish::Hot)))?
    };
    let splits = [(2, 2), (3, 2), (3, 3)].into_iter();
    splits
        .filter(|_| written.letters == "TUB")
        .filter_map(split)
        .collect()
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

/// The name to write for a rectangular tube that no table lists.
pub(super) fn designation(section: &Section) -> Option<String> {
    let Shape::RectangularTube {
        height,
        width,
        thickness,
        finish,
    } = section.shape
    else {
        return None;
    };
    let letters = if height == width { "SHS" } else { "RHS" };
    (section.source == Source::Dimensions)
        .then(|| format!("{letters}{height}x{width}x{thickness} {}", finish.label()))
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
    Some(listed.map_or_else(|| Section::from_dimensions(shape), Section::clone))
}

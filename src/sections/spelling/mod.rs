//! Section names as analysis programs and people write them.
//!
//! Every way of reading a name is tried. It is accepted if they lead to one section.

mod american;
mod european;
mod written;

use super::double_angle::{Backs, pair};
use super::{Section, Shape, find};
use crate::units::UnitSystem;
use written::Written;

#[derive(Clone, Debug, PartialEq)]
pub struct Named {
    pub section: Section,
    /// What the engineer should know of how the name was read.
    pub remark: Option<&'static str>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum UnknownSection {
    #[error("“{name}” could be {}: write one of those", .meanings.join(" or "))]
    Ambiguous { name: String, meanings: Vec<String> },
    #[error(
        "“{name}” could be hot finished or cold formed, which differ in strength: write “{size} hot” or “{size} cold”"
    )]
    FinishMissing { name: String, size: String },
    #[error(
        "“{0}” is not in the catalogue: choose a section that is, or give its dimensions or properties"
    )]
    NotListed(String),
}

const TURNED: &str = "its longer side lies along the gusset unless the orientation says otherwise";

pub fn named(text: &str) -> Result<Named, UnknownSection> {
    if let Some(section) = find(text) {
        return Ok(Named {
            section: section.clone(),
            remark: None,
        });
    }
    let name: String = text.trim().chars().take(80).collect();
    let Some(written) = Written::parse(text) else {
        return Err(UnknownSection::NotListed(name));
    };
    let mut meanings = if written.is_double {
        double_angles(&written)
    } else {
        singles(&written)
    };
    if written.is_a1085 {
        meanings = meanings
            .iter()
            .filter_map(|section| section.with_full_wall(true))
            .collect();
    }
    meanings.dedup();
    let Some(section) = meanings.pop() else {
        return Err(UnknownSection::NotListed(name));
    };
    if meanings.is_empty() {
        let has_sides = matches!(
            section.shape,
            Shape::Angle { .. } | Shape::RectangularTube { .. }
        );
        let is_turned = has_sides && !written.is_double && written.is_short_side_first();
        let remark = european::remark(&written, &section).or(is_turned.then_some(TURNED));
        return Ok(Named { section, remark });
    }
    if let Some(size) = european::tube_name(&written).filter(|_| meanings.len() == 1) {
        return Err(UnknownSection::FinishMissing { name, size });
    }
    let spelled = |section: Section| {
        european::designation(&section).unwrap_or_else(|| section.title(UnitSystem::Si))
    };
    let meanings = meanings.into_iter().chain([section]).map(spelled).collect();
    Err(UnknownSection::Ambiguous { name, meanings })
}

fn singles(written: &Written) -> Vec<Section> {
    let mut meanings: Vec<Section> = american::meanings(written).into_iter().cloned().collect();
    meanings.extend(european::packed_tubes(written));
    if meanings.is_empty() {
        european::meanings(written)
    } else {
        meanings
    }
}

fn double_angles(written: &Written) -> Vec<Section> {
    let (single, gap) = written.one_angle();
    let mut pairs = Vec::new();
    for one in singles(&single) {
        let Shape::Angle {
            long_leg,
            short_leg,
            thickness,
        } = one.shape
        else {
            continue;
        };
        let gap = gap.map_or(0.0, |gap| american::gap(&single, &one, gap));
        let backs = match written.backs {
            _ if long_leg == short_leg => &[Backs::Long][..],
            Some(Backs::Long) => &[Backs::Long],
            Some(Backs::Short) => &[Backs::Short],
            None => &[Backs::Long, Backs::Short],
        };
        // No gusset is that thick, so the figure is something else.
        if gap <= long_leg.min(12.0 * thickness) {
            let computed = backs.iter().filter_map(|backs| pair(&one, gap, *backs));
            pairs.extend(computed.map(|section| find(&section.name).cloned().unwrap_or(section)));
        }
    }
    pairs
}

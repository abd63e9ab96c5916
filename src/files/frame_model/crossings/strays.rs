//! Why a sloping or skew member is in no panel.

use std::collections::BTreeMap;

use super::search::Search;
use super::{ALIGNED, Crossings};
use crate::files::frame_model::plan::{MOST_LISTED, listed};
use crate::files::frame_model::structure::{Member, Role};
use crate::files::frame_model::vector::Vector;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stray {
    CrossedTwice,
    TwoStoreys,
    Third,
    Misses,
    NearEnd,
    Chevron,
    K,
    Single,
    Level,
    CalledFrame,
    Curved,
    NotSteel,
    Short,
}

impl Stray {
    /// Reads on from "since".
    fn cause(self) -> &'static str {
        match self {
            Self::CrossedTwice => {
                "each crosses more than one other before a beam or a column of the export holds it"
            }
            Self::TwoStoreys => "they make an X over two storeys, which crosses at a floor beam",
            Self::Third => "each is a third member across an X",
            Self::Misses => "each passes near another, but not in one plane with it",
            Self::NearEnd => {
                "they cross within a tenth of a member's length from its end, as a stay or a knee brace does"
            }
            Self::Chevron => "they meet in a V or a chevron",
            Self::K => "they meet on a column in a K",
            Self::Single => {
                "each is a single diagonal, or a sloping beam or column, that no brace crosses"
            }
            Self::Level => {
                "each is a level beam, or a single diagonal in a floor, that no brace crosses"
            }
            Self::CalledFrame => {
                "they make no X, and the model calls them columns, rafters, purlins or the like"
            }
            Self::Curved => "they are not straight",
            Self::NotSteel => "they are not steel members",
            Self::Short => "they are too short to be braces",
        }
    }
}

impl Crossings {
    /// Sentences that name every member that is left out, however many there are.
    pub fn left_out(&self, members: &[Member]) -> Vec<String> {
        let mut labels: BTreeMap<Stray, Vec<&str>> = BTreeMap::new();
        for (member, why) in &self.strays {
            let label = &members[*member].label;
            labels.entry(*why).or_default().push(label);
        }
        let sentences = labels.iter().flat_map(|(why, labels)| {
            let since = "these members are left out and not checked, since";
            let lists = labels.chunks(MOST_LISTED).map(listed);
            lists.map(move |labels| format!("{since} {}: {labels}", why.cause()))
        });
        sentences.collect()
    }
}

impl Search<'_> {
    pub fn reason(&self, place: usize) -> Stray {
        let member = &self.members[place];
        match (member.role, self.strays[place]) {
            (Role::Curved, _) => Stray::Curved,
            (Role::NotSteel, _) => Stray::NotSteel,
            _ if !member.may_be_brace() => Stray::Short,
            (_, Some(known)) => known,
            (Role::Frame, None) => Stray::CalledFrame,
            _ if member.is_level() => Stray::Level,
            _ => {
                let ends = member.ends.into_iter();
                let patterns = ends.filter_map(|end| self.pattern_at(place, end));
                patterns.min().unwrap_or(Stray::Single)
            }
        }
    }

    /// What a brace makes with the other braces that are left out and that end at this point.
    fn pattern_at(&self, brace: usize, point: Vector) -> Option<Stray> {
        let junction = self.junction(point);
        let arm = |member: usize| Some((self.far_end(member, point)? - point).unit());
        let direction = arm(brace)?;
        let is_mate = |place: &&usize| {
            let member = &self.members[**place];
            **place != brace
                && !self.is_used[**place]
                && member.may_be_brace()
                && !member.is_level()
        };
        let mates = junction.members.iter().filter(is_mate);
        let mates: Vec<Vector> = mates.filter_map(|mate| arm(*mate)).collect();
        // In a chevron both arms rise or both fall, and they spread in one upright plane.
        let is_beside = |mate: &Vector| {
            direction.z() * mate.z() > 0.0 && direction.cross(*mate).unit().z().abs() < 0.5
        };
        let is_beyond = |mate: &Vector| {
            direction.z() * mate.z() < 0.0 && (direction + *mate).length() > ALIGNED
        };
        let has_level = junction.members.iter().any(|m| self.members[*m].is_level());
        let passing = || junction.lines.iter().map(|line| self.first_of(line));
        let has_beam = passing().any(Member::is_level);
        if passing().any(Member::is_plumb) {
            (!has_level && mates.iter().any(is_beyond)).then_some(Stray::K)
        } else if !mates.iter().any(is_beside) {
            None
        } else if has_beam && mates.len() == 3 && mates.iter().any(is_beyond) {
            Some(Stray::TwoStoreys)
        } else {
            (has_beam || !self.has_frame).then_some(Stray::Chevron)
        }
    }
}

//! Finds the Xs among a model's members, by their geometry.
//!
//! Two straight lines of bracing that pass through one point make an X. Each line is a whole member,
//! or two that meet there. The hard part is to tell a crossing from a panel's corner, where the
//! diagonals of four panels meet in two straight lines as well.

use std::collections::{HashSet, VecDeque};

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::structure::{Member, Role};
use super::vector::Vector;

/// In mm: a member this near to a point touches it.
const TOUCHING: f64 = 5.0;
/// In radians: lines within this of each other are in line, and so on for level and plumb.
const ALIGNED: f64 = 0.02;
/// The share of the shorter one's length by which two diagonals may miss each other.
const CROSSING_GAP: f64 = 1.0 / 200.0;
/// Likewise, up to which a miss is reported as one.
const NEAR_MISS: f64 = 1.0 / 20.0;
/// A crossing is at least this share of a member from its ends.
const LEAST_SHARE: f64 = 0.02;

#[derive(Default)]
pub(super) struct Crossings {
    pub found: Vec<Cross>,
    /// Braces that belong to no X.
    pub strays: Vec<(usize, Stray)>,
}

#[derive(Clone)]
pub(super) struct Cross {
    pub lines: [Line; 2],
    pub centre: Vector,
    /// Another member in its plane meets the crossing.
    pub is_met: bool,
}

#[derive(Clone)]
pub(super) struct Line {
    /// From its first end to its second.
    pub members: Vec<usize>,
    pub ends: [Vector; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stray {
    CrossedTwice,
    Misses,
    Alone,
}

impl Member {
    fn direction(&self) -> Vector {
        (self.ends[1] - self.ends[0]).unit()
    }

    fn length(&self) -> f64 {
        (self.ends[1] - self.ends[0]).length()
    }

    fn is_plumb(&self) -> bool {
        self.direction().cross(Vector([0.0, 0.0, 1.0])).length() < ALIGNED
    }

    fn is_level(&self) -> bool {
        self.direction().z().abs() < ALIGNED
    }

    /// Columns are not, nor members that run along the X or Y axis in plan and are not called braces.
    pub fn may_be_brace(&self) -> bool {
        let [x, y, _] = self.direction().0;
        let is_beam =
            self.role == Role::Unknown && self.is_level() && x.abs().min(y.abs()) < ALIGNED;
        self.role != Role::Frame && self.length() > 4.0 * TOUCHING && !self.is_plumb() && !is_beam
    }
}

impl Cross {
    fn members(&self) -> impl Iterator<Item = usize> {
        self.lines
            .iter()
            .flat_map(|line| line.members.iter().copied())
    }

    pub fn normal(&self) -> Vector {
        let [one, other] = self
            .lines
            .each_ref()
            .map(|line| line.ends[1] - line.ends[0]);
        one.cross(other).unit()
    }
}

/// What is at one point.
struct Junction {
    /// Those that pass straight through it.
    lines: Vec<Line>,
    members: Vec<usize>,
}

struct Search<'m> {
    members: &'m [Member],
    tree: RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>,
    /// Whether the export has beams or columns, rather than its braces alone.
    has_frame: bool,
    is_used: Vec<bool>,
    strays: Vec<Stray>,
}

impl Crossings {
    pub fn of(members: &[Member]) -> Self {
        let boxes = members
            .iter()
            .enumerate()
            .filter(|(_, member)| member.length() > TOUCHING);
        let boxes = boxes.map(|(place, member)| {
            GeomWithData::new(
                Rectangle::from_corners(member.ends[0].0, member.ends[1].0),
                place,
            )
        });
        let mut search = Search {
            members,
            tree: RTree::bulk_load(boxes.collect()),
            has_frame: members.iter().any(|member| !member.may_be_brace()),
            is_used: vec![false; members.len()],
            strays: vec![Stray::Alone; members.len()],
        };
        let mut candidates = search.of_whole_members();
        candidates.extend(search.at_joints());
        candidates.retain(|cross| search.is_bracing(cross));
        // Without the frame a corner looks like a crossing, so a whole member's crossing comes first.
        let rank = |cross: &Cross| match cross.lines.iter().all(|line| line.members.len() == 2) {
            _ if cross.is_met => 2,
            true if !search.has_frame => 1,
            _ => 0,
        };
        let ranks: Vec<usize> = candidates.iter().map(rank).collect();
        let mut found = Vec::new();
        for wanted in 0..3 {
            let of_rank = candidates
                .iter()
                .zip(&ranks)
                .filter(|(_, rank)| **rank == wanted);
            found.extend(search.choose(of_rank.map(|(cross, _)| cross).collect(), wanted == 1));
        }
        let (found, unheld): (Vec<_>, Vec<_>) = found
            .into_iter()
            .map(|mut cross: Cross| {
                let [one, other] = cross.lines.each_mut().map(|line| search.lengthen(line));
                (cross, one && other)
            })
            .partition(|(_, is_held)| *is_held);
        for member in unheld.iter().flat_map(|(cross, _)| cross.members()) {
            (search.is_used[member], search.strays[member]) = (false, Stray::CrossedTwice);
        }
        let found = found.into_iter().map(|(cross, _)| cross).collect();
        let strays = (0..members.len())
            .filter(|place| members[*place].may_be_brace() && !search.is_used[*place]);
        Self {
            strays: strays.map(|place| (place, search.strays[place])).collect(),
            found,
        }
    }
}

impl Search<'_> {
    fn near(&self, ends: [Vector; 2], margin: f64) -> impl Iterator<Item = usize> {
        let (tight, margin) = (
            AABB::from_corners(ends[0].0, ends[1].0),
            Vector([margin; 3]),
        );
        let envelope = AABB::from_corners(
            (Vector(tight.lower()) - margin).0,
            (Vector(tight.upper()) + margin).0,
        );
        self.tree
            .locate_in_envelope_intersecting(envelope)
            .map(|found| found.data)
    }

    fn whole(&self, member: usize) -> Line {
        Line {
            members: vec![member],
            ends: self.members[member].ends,
        }
    }

    /// The member's other end, if it ends at this point.
    fn far_end(&self, member: usize, point: Vector) -> Option<Vector> {
        let ends = self.members[member].ends;
        (0..2)
            .find(|end| (ends[*end] - point).length() <= TOUCHING)
            .map(|end| ends[1 - end])
    }

    fn junction(&self, point: Vector) -> Junction {
        let touches = |place: &usize| {
            let member = &self.members[*place];
            let along = (point - member.ends[0])
                .dot(member.direction())
                .clamp(0.0, member.length());
            (member.ends[0] + member.direction() * along - point).length() <= TOUCHING
        };
        let mut members: Vec<usize> = self.near([point; 2], TOUCHING).filter(touches).collect();
        members.sort_unstable();
        let (mut lines, mut arms) = (Vec::new(), Vec::<(usize, Vector)>::new());
        for &member in &members {
            let Some(end) = self.far_end(member, point) else {
                lines.push(self.whole(member));
                continue;
            };
            let is_opposite = |(_, other): &(usize, Vector)| {
                ((end - point).unit() + (*other - point).unit()).length() < ALIGNED
            };
            match arms
                .iter()
                .position(is_opposite)
                .map(|place| arms.remove(place))
            {
                Some((other, start)) => lines.push(Line {
                    members: vec![other, member],
                    ends: [start, end],
                }),
                None => arms.push((member, end)),
            }
        }
        Junction { lines, members }
    }

    fn of_whole_members(&mut self) -> Vec<Cross> {
        let (mut found, mut misses) = (Vec::new(), Vec::new());
        for (first, one) in self
            .members
            .iter()
            .enumerate()
            .filter(|(_, member)| member.may_be_brace())
        {
            for second in self
                .near(one.ends, NEAR_MISS * one.length())
                .filter(|second| *second > first)
            {
                let other = &self.members[second];
                let [run, other_run] = [one, other].map(|member| member.ends[1] - member.ends[0]);
                let (normal, apart) = (run.cross(other_run), other.ends[0] - one.ends[0]);
                let shares = [other_run, run]
                    .map(|across| apart.cross(across).dot(normal) / normal.dot(normal));
                let is_askew = one.direction().cross(other.direction()).length() > 5.0 * ALIGNED;
                if !(other.may_be_brace()
                    && is_askew
                    && shares
                        .iter()
                        .all(|share| (LEAST_SHARE..=1.0 - LEAST_SHARE).contains(share)))
                {
                    continue;
                }
                let gap = apart.dot(normal.unit()).abs() / one.length().min(other.length());
                if gap <= CROSSING_GAP {
                    found.push(Cross {
                        lines: [self.whole(first), self.whole(second)],
                        centre: one.ends[0] + run * shares[0],
                        is_met: false,
                    });
                } else if gap <= NEAR_MISS {
                    misses.extend([first, second]);
                }
            }
        }
        misses
            .into_iter()
            .for_each(|member| self.strays[member] = Stray::Misses);
        found
    }

    fn at_joints(&self) -> Vec<Cross> {
        let (mut found, mut seen) = (Vec::new(), HashSet::new());
        let braces = self.members.iter().filter(|member| member.may_be_brace());
        let mut visited = HashSet::new();
        for centre in braces
            .flat_map(|member| member.ends)
            .filter(|end| visited.insert(end.0.map(f64::to_bits)))
        {
            let Junction { mut lines, members } = self.junction(centre);
            lines.retain(|line| {
                line.members
                    .iter()
                    .all(|member| self.members[*member].may_be_brace())
            });
            // More are a hub, and no panel.
            lines.truncate(4);
            for (place, one) in lines.iter().enumerate() {
                for other in lines[..place]
                    .iter()
                    .filter(|other| one.members.len() + other.members.len() > 2)
                {
                    let mut cross = Cross {
                        lines: [other.clone(), one.clone()],
                        centre,
                        is_met: false,
                    };
                    let own: Vec<usize> = cross.members().collect();
                    let others = members
                        .iter()
                        .filter(|member| !own.contains(member))
                        .map(|member| &self.members[*member]);
                    let in_plane: Vec<&Member> = others
                        .filter(|member| {
                            member.direction().dot(cross.normal()).abs() < 5.0 * ALIGNED
                        })
                        .collect();
                    cross.is_met = !in_plane.is_empty();
                    // A hanger ends at the crossing, and a column passes through a corner.
                    let plumb = in_plane.iter().filter(|member| member.is_plumb());
                    let arms: usize = plumb
                        .map(|member| {
                            if member
                                .ends
                                .iter()
                                .any(|end| (*end - centre).length() <= TOUCHING)
                            {
                                1
                            } else {
                                2
                            }
                        })
                        .sum();
                    let is_corner = arms > 1 || (cross.is_met && self.members[own[0]].is_level());
                    if !is_corner && cross.normal().length() > 0.5 && seen.insert(own) {
                        found.push(cross);
                    }
                }
            }
        }
        found
    }

    /// Beams cross too. A level X that is not called bracing must fill a bay of the frame.
    fn is_bracing(&self, cross: &Cross) -> bool {
        let firsts = cross
            .lines
            .each_ref()
            .map(|line| &self.members[line.members[0]]);
        let is_side = |(from, to): &(Vector, Vector)| {
            let runs_along = |member: &usize| {
                let ends = self.members[*member].ends;
                ends.iter().any(|end| {
                    (*end - *from).length() > TOUCHING
                        && ((*end - *from).unit() - (*to - *from).unit()).length() < 2.0 * ALIGNED
                })
            };
            self.junction(*from).members.iter().any(runs_along)
        };
        let [one, other] = cross.lines.each_ref().map(|line| line.ends);
        let sides = one.into_iter().flat_map(|from| other.map(|to| (from, to)));
        match firsts.map(|member| member.role == Role::Unknown && member.is_level()) {
            [false, false] => true,
            [true, true] => !self.has_frame || sides.filter(is_side).count() >= 2,
            _ => false,
        }
    }

    /// The candidates that share no member. With `from_the_edge`, one is also taken if it is some member's only chance.
    fn choose(&mut self, mut candidates: Vec<&Cross>, from_the_edge: bool) -> Vec<Cross> {
        candidates.retain(|cross| {
            cross
                .members()
                .all(|member| !self.is_used[member] && self.strays[member] != Stray::CrossedTwice)
        });
        let mut claims = vec![Vec::new(); self.members.len()];
        for (place, cross) in candidates.iter().enumerate() {
            cross
                .members()
                .for_each(|member| claims[member].push(place));
        }
        let mut is_open = vec![true; candidates.len()];
        let mut queue: VecDeque<usize> = (0..candidates.len()).collect();
        let mut chosen = Vec::new();
        while let Some(place) = queue.pop_front() {
            let cross = candidates[place];
            let is_sole = |member: usize| {
                claims[member]
                    .iter()
                    .all(|other| *other == place || !is_open[*other])
            };
            if !is_open[place]
                || !(cross.members().all(is_sole)
                    || (from_the_edge && cross.members().any(is_sole)))
            {
                continue;
            }
            chosen.push(cross.clone());
            for member in cross.members() {
                self.is_used[member] = true;
                for &rival in &claims[member] {
                    if std::mem::take(&mut is_open[rival]) {
                        queue.extend(candidates[rival].members().flat_map(|freed| &claims[freed]));
                    }
                }
            }
        }
        let contested = candidates
            .iter()
            .zip(is_open)
            .filter(|(_, is_open)| *is_open);
        for member in contested.flat_map(|(cross, _)| cross.members()) {
            self.strays[member] = Stray::CrossedTwice;
        }
        chosen
    }

    /// Carries a diagonal on through the joints that only divide it, to those that the frame holds.
    /// False if it runs into another X first.
    fn lengthen(&mut self, line: &mut Line) -> bool {
        for _ in 0..2 {
            while let Some((member, end)) = self.continuation(line) {
                if std::mem::replace(&mut self.is_used[member], true) {
                    return false;
                }
                line.members.push(member);
                line.ends[1] = end;
            }
            line.members.reverse();
            line.ends.reverse();
        }
        true
    }

    fn continuation(&self, line: &Line) -> Option<(usize, Vector)> {
        let (last, point) = (*line.members.last()?, line.ends[1]);
        let Junction { lines, members } = self.junction(point);
        let [only] = &lines[..] else { return None };
        let next = *only
            .members
            .iter()
            .find(|member| **member != last)
            .filter(|_| only.members.contains(&last))?;

        let is_held = match self.has_frame {
            true => members.iter().any(|member| {
                self.members[*member].is_plumb() || self.members[*member].role == Role::Frame
            }),
            false => members.len() > 2,
        };
        (!is_held && self.members[next].may_be_brace())
            .then(|| Some((next, self.far_end(next, point)?)))?
    }
}

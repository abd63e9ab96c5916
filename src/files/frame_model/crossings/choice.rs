//! Which crossings are those of X panels, and where their diagonals end.

use std::collections::VecDeque;
use std::f64::consts::FRAC_1_SQRT_2;

use super::search::{Junction, Search};
use super::{ALIGNED, Cross, Line, Stray, TOUCHING};
use crate::files::frame_model::structure::Role;
use crate::files::frame_model::vector::Vector;

/// A shorter arm than this share of its diagonal is the overrun of a stay or a knee brace.
const LEAST_ARM: f64 = 0.1;
/// In mm. A level member with less height above or below it is a strut or a girt, not a floor beam.
const LOWEST_STOREY: f64 = 2400.0;

/// How much a crossing is like that of a braced bay. Earlier fields outrank later ones.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Merit {
    sides: usize,
    has_one_section: bool,
    is_central: bool,
}

impl Search<'_> {
    /// How many of the four sides round an X have a member along them.
    fn sides(&self, cross: &Cross) -> usize {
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
        sides.filter(is_side).count()
    }

    fn merit(&self, cross: &Cross) -> Merit {
        let [one, other] = cross.lines.each_ref().map(|line| self.first_of(line));
        Merit {
            sides: self.sides(cross),
            has_one_section: one.section == other.section,
            is_central: cross.least_share() > 0.45,
        }
    }

    /// Beams, rafters and purlins cross too, so an X of what may be those must fill a bay of the frame.
    pub fn is_bracing(&self, cross: &Cross) -> bool {
        let firsts = cross.lines.each_ref().map(|line| self.first_of(line));
        let may_be_beams = firsts.map(|member| member.role != Role::Brace && member.is_level());
        match (firsts.map(|member| member.is_called_frame()), may_be_beams) {
            ([false, false], [false, false]) => true,
            ([false, false], [true, true]) => !self.has_frame || self.sides(cross) >= 2,
            _ if firsts[0].is_level() != firsts[1].is_level() => false,
            ([false, false], _) => self.sides(cross) >= 3,
            ([true, true], _) => !cross.is_met && self.sides(cross) >= 2,
            _ => !cross.is_met && self.sides(cross) >= 3,
        }
    }

    /// The candidates that share no member, or that fill a bay better than any that they share one with.
    /// With `from_the_edge`, a candidate is also taken if it is some member's only chance.
    pub fn choose(&mut self, mut candidates: Vec<&Cross>, from_the_edge: bool) -> Vec<Cross> {
        let is_free = |at: usize| !self.is_used[at] && self.strays[at] != Some(Stray::CrossedTwice);
        candidates.retain(|cross| cross.members().all(is_free));
        let mut claims = vec![Vec::new(); self.members.len()];
        for (place, cross) in candidates.iter().enumerate() {
            cross
                .members()
                .for_each(|member| claims[member].push(place));
        }
        let is_contested = |cross: &Cross| cross.members().any(|member| claims[member].len() > 1);
        let merit = |cross: &&Cross| is_contested(cross).then(|| self.merit(cross));
        let merits: Vec<Option<Merit>> = candidates.iter().map(merit).collect();
        let mut is_open = vec![true; candidates.len()];
        let mut queue: VecDeque<usize> = (0..candidates.len()).collect();
        let mut chosen = Vec::new();
        while let Some(place) = queue.pop_front() {
            let cross = candidates[place];
            let is_rival = |other: &usize| *other != place && is_open[*other];
            let is_sole = |member: usize| !claims[member].iter().any(is_rival);
            if !is_open[place] {
                continue;
            }
            let is_clear =
                cross.members().all(is_sole) || (from_the_edge && cross.members().any(is_sole));
            let rivals = || {
                let claimed = cross.members().flat_map(|member| &claims[member]);
                claimed.filter(|rival| is_rival(rival))
            };
            if !is_clear {
                let fills_a_bay = merits[place].is_some_and(|merit| merit.sides >= 3);
                if !fills_a_bay || rivals().any(|rival| merits[*rival] >= merits[place]) {
                    continue;
                }
                for member in rivals().flat_map(|rival| candidates[*rival].members()) {
                    self.strays[member] = Some(Stray::Third);
                }
            }
            chosen.push(Cross {
                is_met: cross.is_met || !is_clear,
                ..cross.clone()
            });
            for member in cross.members() {
                self.is_used[member] = true;
                for &rival in &claims[member] {
                    if std::mem::take(&mut is_open[rival]) {
                        queue.extend(candidates[rival].members().flat_map(|freed| &claims[freed]));
                    }
                }
            }
        }
        let contested = (0..candidates.len()).filter(|place| is_open[*place]);
        for member in contested.flat_map(|place| candidates[place].members()) {
            self.strays[member] = Some(Stray::CrossedTwice);
        }
        chosen
    }

    /// Takes the diagonals on to the panel's corners, or says why they make no panel.
    pub fn complete(&mut self, cross: &mut Cross) -> Result<(), Stray> {
        let are_held = cross.lines.each_mut().map(|line| self.lengthen(line));
        let Junction { lines, members } = self.junction(cross.centre);
        cross.is_met |= members.iter().any(|member| {
            cross.members().all(|crossed| crossed != *member)
                && cross.is_in_plane(&self.members[*member])
        });
        if are_held.contains(&false) {
            Err(Stray::CrossedTwice)
        } else if cross.least_share() < LEAST_ARM {
            Err(Stray::NearEnd)
        } else if self.crosses_at_a_floor(cross, &lines) {
            Err(Stray::TwoStoreys)
        } else {
            Ok(())
        }
    }

    /// `lines` are those through the crossing.
    fn crosses_at_a_floor(&self, cross: &Cross, lines: &[Line]) -> bool {
        let is_wall = cross.normal().z().abs() < FRAC_1_SQRT_2;
        let beam = lines.iter().find(|line| {
            let member = self.first_of(line);
            member.is_level() && member.role != Role::Frame && cross.is_in_plane(member)
        });
        if !is_wall || (beam.is_none() && self.has_frame) {
            return false;
        }
        let all = || cross.lines.iter().chain(beam);
        let storeys: Vec<&str> = all()
            .flat_map(|line| &line.members)
            .map(|member| self.members[*member].storey.as_str())
            .collect();
        if !storeys.contains(&"") {
            return storeys.iter().any(|storey| *storey != storeys[0]);
        }
        // A level member that only passes the crossing takes nothing from the diagonals.
        let is_joined = all().any(|line| line.members.len() > 1);
        let mut corners = cross.lines.iter().flat_map(|line| line.ends);
        beam.is_some()
            && is_joined
            && corners.all(|corner| (corner - cross.centre).z().abs() >= LOWEST_STOREY)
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
            line.reverse();
        }
        true
    }

    fn continuation(&self, line: &Line) -> Option<(usize, Vector)> {
        let (last, point) = (*line.members.last()?, line.ends[1]);
        let Junction { lines, members } = self.junction(point);
        let [only] = &lines[..] else { return None };
        let others = only.members.iter().find(|member| **member != last);
        let next = *others.filter(|_| only.members.contains(&last))?;

        let is_held = match self.has_frame {
            true => members.iter().any(|member| {
                let joining = &self.members[*member];
                let is_in_line = only.members.contains(member)
                    && self.members[last].is_called_frame() == self.members[next].is_called_frame();
                joining.is_plumb() || (joining.is_called_frame() && !is_in_line)
            }),
            false => members.len() > 2,
        };
        (!is_held && self.members[next].may_be_brace())
            .then(|| Some((next, self.far_end(next, point)?)))?
    }
}

//! STAAD's joints and members, with those that it generates.

use super::input::Input;
use crate::diagnostic::Diagnostic;
use crate::files::frame_model::record::finite;
use crate::files::frame_model::structure::{Member, Structure};
use crate::files::frame_model::vector::Vector;
use crate::files::quoted;

/// STAAD's own limit on the number of a joint or a member.
const HIGHEST_NUMBER: f64 = 999_999.0;

#[derive(Default)]
pub(super) struct Geometry {
    pub is_z_up: bool,
    joints: Series,
    members: Series,
}

/// Joints as a number and three coordinates, or members as a number, two joints and a zero.
#[derive(Default)]
struct Series {
    items: Vec<[f64; 4]>,
    /// Where the last command's items begin.
    last: usize,
    /// Where those that `REPEAT ALL` copies begin; none if that is in doubt.
    all: Option<usize>,
    has_repeated_all: bool,
}

fn numbers(words: &[&str]) -> Result<Vec<f64>, Diagnostic> {
    let number = |word: &&str| {
        finite(word).ok_or_else(|| format!("{} is not a number", quoted(word)).into())
    };
    words.iter().map(number).collect()
}

impl Series {
    fn push(&mut self, item: [f64; 4]) -> Result<(), Diagnostic> {
        if !(1.0..=HIGHEST_NUMBER).contains(&item[0]) || self.items.len() as f64 >= HIGHEST_NUMBER {
            let cause = format!("joints and members are numbered from 1 to {HIGHEST_NUMBER}");
            return Err(cause.into());
        }
        self.items.push(item);
        Ok(())
    }

    /// From one item to another in equal steps of its number.
    fn generate(
        &mut self,
        first: [f64; 4],
        last_number: f64,
        step: [f64; 4],
    ) -> Result<(), Diagnostic> {
        self.last = self.items.len();
        if step[0] < 1.0 || last_number < first[0] {
            return Err("the numbers that it generates do not rise".into());
        }
        let items =
            (0..).map(|count| [0, 1, 2, 3].map(|part| first[part] + f64::from(count) * step[part]));
        items
            .take_while(|item| item[0] <= last_number)
            .try_for_each(|item| self.push(item))
    }

    /// `REPEAT n …` or `REPEAT ALL n …`. `shift` gives one copy's from the numbers after n, and how many items it has.
    fn repeat(
        &mut self,
        words: &[&str],
        shift: impl Fn(&[f64], usize, usize) -> Option<[f64; 4]>,
    ) -> Result<(), Diagnostic> {
        let is_all = words.get(1) == Some(&"ALL");
        let numbers = numbers(&words[1 + usize::from(is_all)..])?;
        let (times, steps) = numbers
            .split_first()
            .ok_or("it does not say how often to repeat")?;
        let end = self.items.len();
        if is_all && *times == 0.0 {
            self.all = Some(end);
            return Ok(());
        }
        let all = self.all.or((!self.has_repeated_all).then_some(0));
        let start = if is_all { all } else { Some(self.last) }.filter(|start| *start < end).ok_or("it is not clear what this repeats: save the file in STAAD.Pro, which writes out every joint and member")?;
        let mut total = [0.0; 4];
        for copy in 0..*times as usize {
            let shift = shift(steps, copy, end - start).ok_or("it lacks the steps to repeat by")?;
            total = [0, 1, 2, 3].map(|part| total[part] + shift[part]);
            for place in start..end {
                self.push([0, 1, 2, 3].map(|part| self.items[place][part] + total[part]))?;
            }
        }
        if is_all {
            (self.all, self.has_repeated_all) = (None, true);
        }
        self.last = self.items.len();
        Ok(())
    }
}

impl Geometry {
    pub fn joints(&mut self, words: &[&str], input: &mut Input) -> Result<(), Diagnostic> {
        let before = self.joints.items.len();
        let series = &mut self.joints;
        let unit = input.units[1].ok_or("no UNIT command gives the unit of length")?;
        if words[0].starts_with("REP") {
            series.repeat(words, |steps, copy, count| {
                let step = steps.chunks_exact(3).take(copy + 1).next_back()?;
                Some([count as f64, step[0], step[1], step[2]])
            })?;
        } else {
            let (first, last, step) = match numbers(words)?[..] {
                [joint, x, y] => ([joint, x, y, 0.0], [joint, x, y, 0.0], 1.0),
                [joint, x, y, z] => ([joint, x, y, z], [joint, x, y, z], 1.0),
                [joint, x, y, z, last, to_x, to_y, to_z] => {
                    ([joint, x, y, z], [last, to_x, to_y, to_z], 1.0)
                }
                [joint, x, y, z, last, to_x, to_y, to_z, step] => {
                    ([joint, x, y, z], [last, to_x, to_y, to_z], step)
                }
                _ => return Err("a joint needs its number and three coordinates".into()),
            };
            let count = ((last[0] - first[0]) / step).max(1.0);
            let [x, y, z] = [1, 2, 3].map(|part| (last[part] - first[part]) / count);
            series.generate(first, last[0], [step, x, y, z])?;
        }
        for &[joint, x, y, z] in &series.items[before..] {
            let at = Vector::upright([x, y, z], if self.is_z_up { 2 } else { 1 });
            let name = joint.to_string();
            input.structure.add_joint(&name, at * unit, unit)?;
        }
        Ok(())
    }

    pub fn members(&mut self, words: &[&str], structure: &mut Structure) -> Result<(), Diagnostic> {
        let before = self.members.items.len();
        let series = &mut self.members;
        if words[0].starts_with("REP") {
            series.repeat(words, |steps, _, _| {
                Some([*steps.first()?, *steps.get(1)?, steps[1], 0.0])
            })?;
        } else {
            let numbers = numbers(words)?;
            let [member, start, end, ref rest @ ..] = numbers[..] else {
                return Err("a member needs its number and two joints".into());
            };
            let [member_step, joint_step] =
                [1, 2].map(|place| rest.get(place).copied().unwrap_or(1.0));
            series.generate(
                [member, start, end, 0.0],
                rest.first().copied().unwrap_or(member),
                [member_step, joint_step, joint_step, 0.0],
            )?;
        }
        series.items[before..]
            .iter()
            .try_for_each(|[member, start, end, _]| {
                structure.add_member(Member {
                    label: member.to_string(),
                    joints: [start, end].map(f64::to_string),
                    ..Member::default()
                })
            })
    }
}

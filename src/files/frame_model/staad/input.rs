//! The commands of a STAAD input file that describe the frame and name its load cases.

use std::collections::HashMap;

use super::geometry::Geometry;
use super::{properties, steel, take_units};
use crate::diagnostic::Diagnostic;
use crate::files::frame_model::structure::Structure;
use crate::files::quoted;

const NOT_CARTESIAN: &str =
    "only Cartesian joint coordinates are read: save the file in STAAD.Pro, which converts them";
/// These commands move, renumber or delete what has been read.
const UNREAD_COMMANDS: [[&str; 2]; 4] = [
    ["PER", "ROT"],
    ["SUB", "JOI"],
    ["SUB", "MEM"],
    ["DEL", "MEM"],
];

#[derive(Default)]
pub(super) struct Input {
    pub structure: Structure,
    /// Whether each load case is a combination, by its number.
    pub combinations: HashMap<String, bool>,
    /// The cases that are response spectra.
    pub spectra: Vec<String>,
    /// Each group's members.
    pub groups: HashMap<String, Vec<String>>,
    /// The sizes of the units of force and of length.
    pub units: [Option<f64>; 2],
    /// The one that is being defined.
    pub material: String,
    /// How many members the lists have named so far.
    pub listed: usize,
    /// The country or the database of the sections that are being assigned.
    pub tables: String,
    /// The design code that the parameters are for.
    pub code: String,
}

#[derive(Clone, Copy, PartialEq)]
enum Block {
    Joints,
    Members,
    Groups,
    Properties,
    TensionOnly,
    Other,
}

pub(super) fn read(lines: &[(usize, &str)]) -> Result<Input, Diagnostic> {
    let (mut input, mut geometry) = (Input::default(), Geometry::default());
    let (mut block, mut load, mut statement) = (Block::Other, String::new(), String::new());
    for (number, line) in lines {
        if line.trim_start().starts_with('*') {
            continue;
        }
        let line = line.trim_end().to_uppercase();
        if let Some(start) = line.strip_suffix(" -") {
            statement.extend([start, " "]);
            continue;
        }
        statement += &line;
        for command in std::mem::take(&mut statement).split(';') {
            let words = words(command);
            let is = |starts: &[&str]| {
                let mut pairs = words.iter().zip(starts);
                words.len() >= starts.len() && pairs.all(|(word, start)| word.starts_with(start))
            };
            let Some(first) = words.first() else { continue };
            let is_data =
                first.starts_with(|c: char| c.is_ascii_digit() || c == '_') || is(&["REP"]);
            let mut take = || -> Result<(), Diagnostic> {
                let is_list = is_data || *first == "ALL";
                match block {
                    _ if is(&["UNI"]) && !is(&["UNIFORM"]) => {
                        take_units(words[1..].iter().copied(), &mut input.units)
                    }
                    Block::Joints if is_data => geometry.joints(&words, &mut input)?,
                    Block::Members if is_data => geometry.members(&words, &mut input.structure)?,
                    Block::Groups if is(&["END"]) => block = Block::Other,
                    Block::Groups if first.starts_with('_') => {
                        let (members, _) = input.list(&words[1..])?;
                        input.groups.insert((*first).into(), members);
                    }
                    Block::Groups => {}
                    Block::Properties if is_list => properties::section(&words, &mut input)?,
                    Block::TensionOnly if is_list && !is(&["REP"]) => {
                        input.mark_tension_only(&words)?
                    }
                    _ if is(&["JOI", "COO"]) => {
                        if words.len() > 2 && !words[2].starts_with("NOC") {
                            return Err(NOT_CARTESIAN.into());
                        }
                        block = Block::Joints;
                    }
                    _ if is(&["MEM", "INC"]) => block = Block::Members,
                    _ if is(&["MEM", "PRO"]) => {
                        (block, input.tables) = (Block::Properties, words[2..].join(" "))
                    }
                    _ if is(&["MEM", "TEN"]) => {
                        block = Block::TensionOnly;
                        input.mark_tension_only(&words[2..])?;
                    }
                    _ if is(&["STA", "GRO"]) => block = Block::Groups,
                    _ if is(&["SET", "Z", "UP"]) => geometry.is_z_up = true,
                    _ if UNREAD_COMMANDS.iter().any(|starts| is(starts)) => {
                        return Err(unread(command));
                    }
                    _ => {
                        block = Block::Other;
                        input.note_load(&words, &mut load);
                        steel::take(&words, &mut input)?;
                    }
                }
                Ok(())
            };
            take().map_err(|error| error.in_row(*number))?;
        }
    }
    Ok(input)
}

fn unread(command: &str) -> Diagnostic {
    let command = quoted(command.trim());
    format!("the command {command} is not read: save the file in STAAD.Pro, which applies it")
        .into()
}

/// Split at spaces and commas, but for those in quotation marks.
fn words(command: &str) -> Vec<&str> {
    let parts = command.split(['\'', '"']).enumerate();
    parts
        .flat_map(|(place, part)| {
            part.split(move |c: char| place % 2 == 0 && (c.is_whitespace() || c == ','))
        })
        .filter(|word| !word.is_empty())
        .collect()
}

impl Input {
    fn mark_tension_only(&mut self, words: &[&str]) -> Result<(), Diagnostic> {
        for label in self.list(words)?.0 {
            if let Some(member) = self.structure.member_mut(&label) {
                member.is_tension_only = true;
            }
        }
        Ok(())
    }

    /// `load` is the number of the load case that is being defined.
    fn note_load(&mut self, words: &[&str], load: &mut String) {
        let is_number = |word: &str| word.parse::<u32>().is_ok();
        let is_spectrum = |case: &&str| self.spectra.iter().any(|spectrum| spectrum == case);
        match words {
            [first, kind, number, ..] if first.starts_with("LOA") && kind.starts_with("COM") => {
                // LOAD COMB SRSS 5 has no signs.
                let is_unsigned = !is_number(number);
                let place = if is_unsigned { 3 } else { 2 };
                *load = words.get(place).copied().unwrap_or_default().into();
                self.combinations.insert(load.clone(), true);
                self.spectra.extend(is_unsigned.then(|| load.clone()));
            }
            [first, number, ..] if first.starts_with("LOA") && is_number(number) => {
                *load = (*number).into();
                self.combinations.insert(load.clone(), false);
            }
            [first, second, ..]
                if (first.starts_with("REP") || first.starts_with("REF"))
                    && second.starts_with("LOA") =>
            {
                self.combinations.insert(load.clone(), true);
            }
            // A combination's pairs of a case and its factor.
            [first, ..]
                if is_number(first)
                    && self.combinations.get(load) == Some(&true)
                    && words.iter().step_by(2).any(is_spectrum) =>
            {
                self.spectra.push(load.clone())
            }
            [first, ..] if first.starts_with("SPEC") => self.spectra.push(load.clone()),
            _ => {}
        }
    }

    /// The members in a list such as `1 TO 9 BY 2 14 _BRACES` or `ALL`, and the words after it.
    pub fn list<'w, 's>(
        &mut self,
        mut words: &'s [&'w str],
    ) -> Result<(Vec<String>, &'s [&'w str]), Diagnostic> {
        const MOST_LISTED: usize = 20_000_000;
        let mut members = Vec::new();
        let number = |word: &str| word.parse::<u32>().ok();
        loop {
            let before = members.len();
            words = match words {
                ["ALL", rest @ ..] => {
                    let all = self.structure.members.iter();
                    members.extend(all.map(|member| member.label.clone()));
                    rest
                }
                [group, rest @ ..] if group.starts_with('_') => {
                    members.extend(self.groups.get(*group).into_iter().flatten().cloned());
                    rest
                }
                [first, "TO", last, rest @ ..] => {
                    let (step, rest) = match rest {
                        ["BY", step, rest @ ..] => (number(step), rest),
                        _ => (Some(1), rest),
                    };
                    let ((first, last), step) = number(first)
                        .zip(number(last))
                        .zip(step.filter(|step| *step > 0))
                        .ok_or("a range of members cannot be read")?;
                    let numbers = (first..=last.min(999_999)).step_by(step as usize);
                    members.extend(numbers.map(|member| member.to_string()));
                    rest
                }
                [one, rest @ ..] if number(one).is_some() => {
                    members.push((*one).into());
                    rest
                }
                _ => return Ok((members, words)),
            };
            self.listed += members.len() - before;
            if self.listed > MOST_LISTED {
                return Err(format!("its lists go past the limit of {MOST_LISTED} members").into());
            }
        }
    }
}

//! Which of a model's cases count, and the load cases that they give a panel.

mod doubts;

use std::collections::HashMap;

use super::Export;
use super::force_layout::Sign;
use super::forces::{Bounds, MemberForces, Nature, Span};
use super::plan::{Choices, Outcome, listed};
use super::structure::Structure;
use crate::diagnostic::{Diagnostic, Hint};
use crate::files::quoted;
use crate::model::{Imported, LoadCase, MAX_CASES, Pair, Pairing, Reading, Which};
use crate::units::{Kind, UnitSystem, show, show_input};

/// A case that exceeds the others by less than this share only differs in its rounding.
const ROUNDING: f64 = 0.002;

/// An export's forces, as they are to be read for some members.
pub(super) struct Loading<'a> {
    forces: &'a MemberForces,
    structure: &'a Structure,
    choices: &'a Choices,
    is_reversed: bool,
    /// Each wanted label's number in the export.
    members: HashMap<&'a str, usize>,
    /// Each panel's members, by those numbers.
    panels: Vec<Pair<Vec<usize>>>,
    /// Whether the members were matched by their numbers alone, as 11 is to M11.
    is_matched_loosely: bool,
    pub ticked: Vec<bool>,
}

impl<'a> Loading<'a> {
    pub fn new(export: &'a Export, choices: &'a Choices, panels: &[Pair<Vec<&'a str>>]) -> Self {
        let forces = &export.forces;
        let labels: Vec<&str> = panels
            .iter()
            .flat_map(|panel| panel.a.iter().chain(&panel.b))
            .copied()
            .collect();
        let exactly = |label: &&'a str| {
            let key = label.to_uppercase();
            Some((
                *label,
                forces
                    .members
                    .get(&key)
                    .copied()
                    .or_else(|| *forces.aliases.get(&key)?)?,
            ))
        };
        let mut members: HashMap<&str, usize> = labels.iter().filter_map(exactly).collect();
        let is_matched_loosely = members.is_empty();
        if is_matched_loosely {
            members = by_number(forces, &labels);
        }
        let is_reversed = choices
            .compression_positive
            .is_some_and(|chosen| Some(chosen) != export.is_compression_positive());
        let numbers = |labels: Vec<&str>| {
            labels
                .into_iter()
                .filter_map(|label| members.get(label).copied())
                .collect()
        };
        let panels = panels
            .iter()
            .map(|panel| panel.clone().map(numbers))
            .collect();
        let mut loading = Self {
            forces,
            structure: &export.structure,
            choices,
            panels,
            is_reversed,
            members,
            is_matched_loosely,
            ticked: Vec::new(),
        };
        let has_combinations = forces
            .cases
            .iter()
            .any(|case| case.is_combination == Some(true));
        let is_usual = |place: usize| {
            forces.cases[place]
                .is_combination
                .unwrap_or(!has_combinations)
        };
        let chosen = |place: usize| choices.cases.get(&forces.cases[place].name).copied();

        let is_plain =
            |place: usize| is_usual(place) && forces.cases[place].nature == Nature::Simultaneous;
        let counts = |place: &usize| forces.cases[*place].nature != Nature::Mode;
        let places = || 0..forces.cases.len();
        loading.ticked = places()
            .map(|place| counts(&place) && (is_plain(place) || chosen(place) == Some(true)))
            .collect();
        // An envelope of those cases adds nothing; any other may govern.
        for place in loading.unticked_that_exceed() {
            loading.ticked[place] = is_usual(place);
        }
        for place in places().filter(counts) {
            loading.ticked[place] = chosen(place).unwrap_or(loading.ticked[place]);
        }
        loading
    }

    pub fn has(&self, label: &str) -> bool {
        self.members.contains_key(label)
    }

    fn bounds(&self, member: usize, case: usize) -> Option<Bounds> {
        let bounds = self.forces.bounds(member, case)?;
        Some(if self.is_reversed {
            bounds.negated()
        } else {
            bounds
        })
    }

    /// The range of all these members' forces in a case.
    fn span(&self, members: &[usize], case: usize) -> Option<Span> {
        let bounds = members
            .iter()
            .filter_map(|member| self.bounds(*member, case));
        bounds.map(Bounds::whole).reduce(Span::join)
    }

    fn places(&self, is_ticked: bool) -> impl Iterator<Item = usize> {
        (0..self.ticked.len()).filter(move |case| self.ticked[*case] == is_ticked)
    }

    /// The cases that are left out, though they may be worse for some panel than any that counts.
    fn unticked_that_exceed(&self) -> Vec<usize> {
        let spans = |panel: &Pair<Vec<usize>>, case: usize| {
            Some(Pair {
                a: self.span(&panel.a, case)?,
                b: self.span(&panel.b, case)?,
            })
        };
        let mut is_exceeding = vec![false; self.ticked.len()];
        for panel in self
            .panels
            .iter()
            .filter(|_| self.places(false).next().is_some())
        {
            let ticked: Vec<Pair<Span>> = self
                .places(true)
                .filter_map(|case| spans(panel, case))
                .collect();
            for case in self.places(false) {
                let is_simultaneous = self.forces.cases[case].nature == Nature::Simultaneous;
                is_exceeding[case] = is_exceeding[case]
                    || spans(panel, case)
                        .is_some_and(|unticked| !is_covered(unticked, is_simultaneous, &ticked));
            }
        }
        self.places(false)
            .filter(|case| is_exceeding[*case])
            .collect()
    }

    pub fn evidence(&self, program: &str) -> Option<String> {
        let evidence = self.forces.evidence.as_ref()?;
        let units = if evidence.is_customary {
            UnitSystem::Us
        } else {
            UnitSystem::Si
        };
        let positive = if (evidence.sign == Sign::Tension) == self.is_reversed {
            "compression"
        } else {
            "tension"
        };
        let place = if evidence.sign == Sign::EndForces {
            " at a member's start"
        } else {
            ""
        };
        let whose = if self.choices.compression_positive.is_some() {
            "as chosen".into()
        } else {
            format!("as {program} has it")
        };
        let sense = if (evidence.force < 0.0) == self.is_reversed {
            "tension"
        } else {
            "compression"
        };
        Some(format!(
            "A positive force{place} is {positive}, {whose}. In row {}, member {} has {} in case {}, which is read as {} of {sense}.",
            evidence.row,
            quoted(&evidence.member),
            show_input(evidence.written, Kind::Force, units),
            quoted(&self.forces.cases[evidence.case].name),
            show(evidence.force.abs(), Kind::Force, units),
        ))
    }

    fn names(&self, places: impl Iterator<Item = usize>) -> Vec<String> {
        places
            .map(|case| self.forces.cases[case].name.clone())
            .collect()
    }

    /// Refuses what needs a choice, and says what is left out.
    pub fn review(&self, outcome: &mut Outcome) -> Result<(), Diagnostic> {
        let (cases, choices) = (&self.forces.cases, self.choices);
        let unpaired = self.names(
            self.places(true)
                .filter(|case| cases[*case].nature != Nature::Simultaneous),
        );
        if !unpaired.is_empty() && choices.pairing.is_none() {
            let cause = format!(
                "the forces of an envelope or a response spectrum are not simultaneous, so their signs do not say which go together in {}",
                listed(&unpaired)
            );
            return Err(Diagnostic::error(cause).with_hint(Hint::Pairing));
        }
        if self.is_matched_loosely && !self.members.is_empty() {
            outcome.warn(choices, true, "no member has the same label, so they were matched by their numbers, as 11 is to M11");
        }
        let exceeding = self.names(self.unticked_that_exceed().into_iter());
        if self.places(true).next().is_none() && !cases.is_empty() {
            outcome.warn(
                choices,
                true,
                format!(
                    "no combination is chosen, so no force is imported. To check a case, choose it from: {}",
                    listed(&self.names(0..cases.len()))
                ),
            );
        } else if !exceeding.is_empty() {
            outcome.warn(choices, true, format!("these cases are left out, though they may be worse for some panel than any that is checked: {}", listed(&exceeding)));
        }
        let unfactored = self.names(
            self.places(true)
                .filter(|case| cases[*case].is_combination == Some(false)),
        );
        if !unfactored.is_empty() {
            outcome.warn(choices, true, format!("these are load cases and not combinations, and are checked as they stand, with no factor: {}", listed(&unfactored)));
        }
        for doubt in self.doubts() {
            outcome.warn(choices, true, doubt);
        }
        outcome.cases_left_out = self.names(
            self.places(false)
                .filter(|case| choices.cases.get(&cases[*case].name) == Some(&false)),
        );
        Ok(())
    }

    /// The load cases of a panel with these members; empty if no case is ticked.
    pub fn load_cases(&self, members: &Pair<Vec<String>>) -> Result<Vec<LoadCase>, String> {
        let mut load_cases = Vec::new();
        for place in self.places(true) {
            let case = &self.forces.cases[place];
            let of_diagonal = |which: Which| {
                let of_member = |label: &String| {
                    let bounds = self
                        .members
                        .get(label.as_str())
                        .and_then(|member| self.bounds(*member, place));
                    bounds.ok_or_else(|| {
                        format!(
                            "member {} has no force in case {}",
                            quoted(label),
                            quoted(&case.name)
                        )
                    })
                };
                let all: Vec<Bounds> = members[which]
                    .iter()
                    .map(of_member)
                    .collect::<Result<_, _>>()?;
                all.into_iter()
                    .reduce(Bounds::join)
                    .ok_or_else(|| format!("diagonal {which} has no members"))
            };
            let (a, b) = (of_diagonal(Which::A)?, of_diagonal(Which::B)?);
            let pairing = self
                .choices
                .pairing
                .filter(|_| case.nature != Nature::Simultaneous);
            let sets = match pairing {
                Some(Pairing::Opposed) => vec![
                    (", a max with b min", a.upper, b.lower),
                    (", a min with b max", a.lower, b.upper),
                ],
                _ => vec![("", a.whole(), b.whole())],
            };
            for (set, a, b) in sets {
                let varies = a.min < a.max || b.min < b.max;
                let reading = pairing.map_or(
                    if varies {
                        Reading::Extremes
                    } else {
                        Reading::AsGiven
                    },
                    Reading::Paired,
                );
                load_cases.extend(corners(Pair { a, b }).into_iter().map(|(corner, forces)| {
                    LoadCase::imported(Imported {
                        file: self.choices.file.clone(),
                        case: case.name.clone(),
                        name: format!("{}{set}{corner}", case.name),
                        forces,
                        reading,
                    })
                }));
            }
            if load_cases.len() > MAX_CASES {
                return Err(format!(
                    "it would go past the limit of {MAX_CASES} load cases: choose fewer"
                ));
            }
        }
        let mut labels = members.a.iter().chain(&members.b);
        if !load_cases.is_empty() && labels.any(|label| self.misfits_model(label)) {
            load_cases.push(LoadCase::for_doubtful_forces(&self.choices.file));
        }
        Ok(load_cases)
    }
}

/// Whether the ticked cases have as much tension in each diagonal, and as much compression with as little support.
fn is_covered(unticked: Pair<Span>, is_simultaneous: bool, ticked: &[Pair<Span>]) -> bool {
    Which::BOTH.into_iter().all(|which| {
        let all = ticked
            .iter()
            .map(|case| case[which])
            .fold(Span { min: 0.0, max: 0.0 }, Span::join);
        let (slack, other) = (ROUNDING * all.size(), unticked[which.other()]);
        let support = if is_simultaneous {
            other.min
        } else {
            other.max
        };
        // Losing the other diagonal's support at most doubles K.
        let is_slight = 4.0 * unticked[which].min >= all.min;
        unticked[which].max <= all.max + slack
            && (is_slight
                || ticked.iter().any(|case| {
                    case[which].min <= unticked[which].min + slack
                        && case[which.other()].min <= support + slack
                }))
    })
}

/// The pairs of extremes that can govern, each with the end of its name.
///
/// A compression is worst at its greatest. A tension is worst at its greatest for its own checks,
/// and at its least where it holds the other diagonal.
fn corners(spans: Pair<Span>) -> Vec<(&'static str, Pair<f64>)> {
    let least = spans.map(|span| span.min);
    if least.a >= 0.0 && least.b >= 0.0 {
        return vec![("", spans.map(|span| span.max))];
    }
    let mut corners = vec![("", least)];
    for (which, name) in [
        (Which::A, ", most tension in a"),
        (Which::B, ", most tension in b"),
    ] {
        let Span { min, max } = spans[which];
        if max > 0.0 && max - min > 1e-9 * max {
            let mut forces = least;
            forces[which] = max;
            corners.push((name, forces));
        }
    }
    corners
}

/// Programs put their own letter before a member's number. A number that two members share matches neither.
fn by_number<'a>(forces: &MemberForces, labels: &[&'a str]) -> HashMap<&'a str, usize> {
    fn unique<'l, T: PartialEq + Copy>(
        items: impl Iterator<Item = (&'l str, T)>,
    ) -> HashMap<&'l str, Option<T>> {
        let mut numbers = HashMap::new();
        for (label, item) in items {
            let known = numbers
                .entry(label.trim_start_matches(char::is_alphabetic))
                .or_insert(Some(item));
            *known = known.filter(|known| *known == item);
        }
        numbers
    }
    let theirs = unique(
        forces
            .members
            .iter()
            .map(|(label, member)| (label.as_str(), *member)),
    );
    let ours = unique(labels.iter().map(|label| (*label, *label)));
    let is_number = |text: &str| text.parse::<u64>().is_ok();
    ours.into_iter()
        .filter(|(number, _)| is_number(number))
        .filter_map(|(number, label)| Some((label?, (*theirs.get(number)?)?)))
        .collect()
}

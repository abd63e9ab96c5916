//! Which of a model's cases count, and the load cases that they give a panel.

mod doubts;

use std::collections::{BTreeSet, HashMap};

use super::Export;
use super::force_layout::Sign;
use super::forces::{Bounds, Case, MemberForces, Nature, Span};
use super::plan::{Choices, Outcome, listed};
use super::structure::Structure;
use crate::diagnostic::{Diagnostic, Hint};
use crate::files::quoted;
use crate::model::{Imported, LoadCase, MAX_CASES, Pair, Pairing, Reading, Which};
use crate::units::{Kind, show, show_input};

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
    pub fn new(export: &'a Export, choices: &'a Choices, panels: &'a [Pair<Vec<String>>]) -> Self {
        let (forces, cases) = (&export.forces, &export.forces.cases);
        let labels = panels
            .iter()
            .flat_map(|panel| panel.a.iter().chain(&panel.b));
        let labels: Vec<&str> = labels.map(String::as_str).collect();
        let exactly = |label: &&'a str| Some((*label, forces.labelled(label)?));
        let mut members: HashMap<&str, usize> = labels.iter().filter_map(exactly).collect();
        let is_matched_loosely = members.is_empty();
        if is_matched_loosely {
            members = by_number(forces, &labels);
        }
        let is_reversed = choices
            .compression_positive
            .is_some_and(|chosen| Some(chosen) != export.is_compression_positive());
        let number = |label: &String| members.get(label.as_str()).copied();
        let numbered = |labels: &Pair<Vec<String>>| {
            Pair::from_fn(|which| labels[which].iter().filter_map(number).collect())
        };
        let panels = panels.iter().map(numbered).collect();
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
        let has_combinations = cases.iter().any(|case| case.is_combination == Some(true));
        let is_usual = |place: usize| cases[place].is_combination.unwrap_or(!has_combinations);
        let chosen = |place: usize| choices.cases.get(&cases[place].name).copied();
        let is_plain =
            |place: usize| is_usual(place) && cases[place].nature == Nature::Simultaneous;
        let counts = |place: &usize| cases[*place].nature != Nature::Mode;
        let places = || 0..cases.len();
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
        Some(match self.is_reversed {
            true => bounds.negated(),
            false => bounds,
        })
    }

    /// The range of each diagonal's forces in a case.
    fn spans(&self, panel: &Pair<Vec<usize>>, case: usize) -> Option<Pair<Span>> {
        let [a, b] = [&panel.a, &panel.b].map(|members| {
            let bounds = members.iter().filter_map(|at| self.bounds(*at, case));
            bounds.map(Bounds::whole).reduce(Span::join)
        });
        Some(Pair { a: a?, b: b? })
    }

    fn places(&self, is_ticked: bool) -> impl Iterator<Item = usize> {
        (0..self.ticked.len()).filter(move |case| self.ticked[*case] == is_ticked)
    }

    /// The cases that are left out, though they may be worse for some panel than any that counts.
    fn unticked_that_exceed(&self) -> BTreeSet<usize> {
        let mut exceeding = BTreeSet::new();
        for panel in &self.panels {
            let spans = |case| self.spans(panel, case);
            let ticked: Vec<Pair<Span>> = self.places(true).filter_map(spans).collect();
            exceeding.extend(self.places(false).filter(|case| {
                let is_simultaneous = self.forces.cases[*case].nature == Nature::Simultaneous;
                spans(*case).is_some_and(|unticked| !is_covered(unticked, is_simultaneous, &ticked))
            }));
        }
        exceeding
    }

    pub fn evidence(&self, program: &str) -> Option<String> {
        let evidence = self.forces.evidence.as_ref()?;
        let units = evidence.units;
        let sense = |is_tension: bool| match is_tension == self.is_reversed {
            true => "compression",
            false => "tension",
        };
        let positive = sense(evidence.sign == Sign::Tension);
        let sense = sense(evidence.force >= 0.0);
        let place = match evidence.sign {
            Sign::EndForces => " at a member's start",
            _ => "",
        };
        let whose = match self.choices.compression_positive {
            Some(_) => "as chosen".into(),
            None => format!("as {program} has it"),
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

    /// The names of the ticked cases, or of the others, that pass a test.
    fn names(&self, is_ticked: bool, test: impl Fn(&Case) -> bool) -> Vec<String> {
        let cases = self.places(is_ticked).map(|case| &self.forces.cases[case]);
        let passing = cases.filter(|case| test(case));
        passing.map(|case| case.name.clone()).collect()
    }

    /// Refuses what needs a choice, and says what is left out.
    pub fn review(&self, outcome: &mut Outcome) -> Result<(), Diagnostic> {
        let (cases, choices) = (&self.forces.cases, self.choices);
        let unpaired = self.names(true, |case| case.nature != Nature::Simultaneous);
        if !unpaired.is_empty() && choices.pairing.is_none() {
            let cause = format!(
                "the forces of an envelope or a response spectrum are not simultaneous, so their signs do not say which go together in {}",
                listed(&unpaired)
            );
            return Err(Diagnostic::error(cause).with_hint(Hint::Pairing));
        }
        let mut warn = |message: String| outcome.warn(choices, true, message);
        if self.is_matched_loosely && !self.members.is_empty() {
            warn("no member has the same label, so they were matched by their numbers, as 11 is to M11".into());
        }
        let exceeding = self.unticked_that_exceed().into_iter();
        let exceeding: Vec<&String> = exceeding.map(|case| &cases[case].name).collect();
        if !self.ticked.contains(&true) && !cases.is_empty() {
            let cause = "no combination is chosen, so no force is imported";
            let all = listed(&self.names(false, |_| true));
            warn(format!("{cause}. To check a case, choose it from: {all}"));
        } else if !exceeding.is_empty() {
            let cause = "these cases are left out, though they may be worse for some panel than any that is checked";
            warn(format!("{cause}: {}", listed(&exceeding)));
        }
        let unfactored = self.names(true, |case| case.is_combination == Some(false));
        if !unfactored.is_empty() {
            let cause = "these are load cases and not combinations, and are checked as they stand, with no factor";
            warn(format!("{cause}: {}", listed(&unfactored)));
        }
        self.doubts().into_iter().for_each(warn);
        let is_left_out = |case: &Case| choices.cases.get(&case.name) == Some(&false);
        outcome.cases_left_out = self.names(false, is_left_out);
        Ok(())
    }

    /// The load cases of a panel with these members; empty if no case is ticked.
    pub fn load_cases(&self, members: &Pair<Vec<String>>) -> Result<Vec<LoadCase>, String> {
        let mut load_cases = Vec::new();
        for place in self.places(true) {
            let case = &self.forces.cases[place];
            let of_member = |label: &String| {
                let member = self.members.get(label.as_str());
                let bounds = member.and_then(|member| self.bounds(*member, place));
                bounds.ok_or_else(|| {
                    let (member, case) = (quoted(label), quoted(&case.name));
                    format!("member {member} has no force in case {case}")
                })
            };
            let of_diagonal = |which: Which| {
                let all: Result<Vec<Bounds>, _> = members[which].iter().map(of_member).collect();
                let joined = all?.into_iter().reduce(Bounds::join);
                joined.ok_or_else(|| format!("diagonal {which} has no members"))
            };
            let (a, b) = (of_diagonal(Which::A)?, of_diagonal(Which::B)?);
            let is_simultaneous = case.nature == Nature::Simultaneous;
            let pairing = self.choices.pairing.filter(|_| !is_simultaneous);
            let sets = match pairing {
                Some(Pairing::Opposed) => vec![
                    (", a max with b min", a.upper, b.lower),
                    (", a min with b max", a.lower, b.upper),
                ],
                _ => vec![("", a.whole(), b.whole())],
            };
            for (set, a, b) in sets {
                let reading = match pairing {
                    Some(pairing) => Reading::Paired(pairing),
                    None if a.min < a.max || b.min < b.max => Reading::Extremes,
                    None => Reading::AsGiven,
                };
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
        let spans = ticked.iter().map(|case| case[which]);
        let all = spans.fold(Span::of(0.0), Span::join);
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
            let number = label.trim_start_matches(char::is_alphabetic);
            let known = numbers.entry(number).or_insert(Some(item));
            *known = known.filter(|known| *known == item);
        }
        numbers
    }
    let theirs = unique(forces.members.iter().map(|(label, at)| (&**label, *at)));
    let ours = unique(labels.iter().map(|label| (*label, *label)));
    let is_number = |text: &str| text.parse::<u64>().is_ok();
    ours.into_iter()
        .filter(|(number, _)| is_number(number))
        .filter_map(|(number, label)| Some((label?, (*theirs.get(number)?)?)))
        .collect()
}

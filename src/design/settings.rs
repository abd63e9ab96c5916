//! What a code lets the engineer set for a whole project. The window and the command line follow these declarations.

use std::ops::RangeInclusive;

use crate::model::{Code, Criteria, Parameter, Switch};

pub struct Settings {
    pub choices: &'static [Choice],
    pub numbers: &'static [Number],
}

/// A choice between two options. Each pair is for the switch off, and on.
pub struct Choice {
    pub switch: Switch,
    pub label: &'static str,
    pub options: [&'static str; 2],
    /// The option's name on the command line, which never changes.
    pub flag: &'static str,
    /// What follows the flag. With none, the flag alone turns the switch on.
    pub values: Option<[&'static str; 2]>,
    pub help: &'static str,
}

pub struct Number {
    pub parameter: Parameter,
    /// The number's name on the command line, which never changes.
    pub name: &'static str,
    pub symbol: &'static str,
    pub meaning: &'static str,
    pub usual: f64,
    pub range: RangeInclusive<f64>,
}

impl Number {
    pub fn value(&self, criteria: &Criteria) -> f64 {
        criteria
            .parameters
            .get(&self.parameter)
            .copied()
            .unwrap_or(self.usual)
    }

    pub fn is_given(&self, criteria: &Criteria) -> bool {
        criteria.parameters.contains_key(&self.parameter)
    }

    /// "ρ = 1 (assumed)".
    pub fn statement(&self, criteria: &Criteria) -> String {
        let assumed = if self.is_given(criteria) {
            ""
        } else {
            " (assumed)"
        };
        format!(
            "{}\u{a0}=\u{a0}{}{assumed}",
            self.symbol,
            self.value(criteria)
        )
    }

    /// Why it cannot have this value.
    pub fn objection(&self, value: f64) -> Option<String> {
        let Self { symbol, range, .. } = self;
        (!range.contains(&value))
            .then(|| format!("{symbol} must be from {} to {}", range.start(), range.end()))
    }
}

/// The choices of every code, each once.
pub fn all_choices() -> Vec<&'static Choice> {
    let mut all: Vec<_> = Code::ALL
        .iter()
        .flat_map(|code| code.settings().choices)
        .collect();
    all.sort_by_key(|choice| choice.switch);
    all.dedup_by_key(|choice| choice.switch);
    all
}

/// The numbers of every code, each once.
pub fn all_numbers() -> Vec<&'static Number> {
    let mut all: Vec<_> = Code::ALL
        .iter()
        .flat_map(|code| code.settings().numbers)
        .collect();
    all.sort_by_key(|number| number.parameter);
    all.dedup_by_key(|number| number.parameter);
    all
}

impl Criteria {
    pub fn problem(&self) -> Option<String> {
        let mut numbers = Code::ALL.iter().flat_map(|code| code.settings().numbers);
        let has_bad_factor = self
            .custom
            .iter()
            .flatten()
            .any(|factor| !(0.0..=10.0).contains(factor));
        numbers
            .find_map(|number| number.objection(number.value(self)))
            .or_else(|| has_bad_factor.then(|| "a load factor must be from 0 to 10".into()))
    }
}

//! What a standard of loads supplies: its list of combinations.

use crate::model::{Criteria, LoadFactors, LoadType, Parameter};
use crate::units::Rounded;

pub trait LoadStandard: Sync {
    /// The standard's name, with its edition or its expressions.
    fn name(&self, criteria: &Criteria) -> String;
    fn rules(&self, criteria: &Criteria) -> Vec<Rule>;
    /// A sentence to print under its list, for a package with these loads.
    fn remark(&self, criteria: &Criteria, loads: &[LoadType]) -> Option<String>;
    /// None if its earthquake combinations need nothing of the site.
    fn worst_site(&self) -> Option<WorstSite>;
}

/// The worst that a site's parameters could be. A pass must hold with these, where they are not given.
pub struct WorstSite {
    pub parameters: &'static [(Parameter, f64)],
    /// Why the panel is then not checked.
    pub if_it_fails: &'static str,
}

/// One line of the project's list.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    /// What it is switched off by, such as `LRFD 4b`. It never changes.
    pub label: String,
    pub factors: LoadFactors,
    /// A panel without this load has no use for the rule. The other variable loads may each be absent.
    /// None for a rule that the engineer wrote, which is taken as it stands.
    pub leading: Option<LoadType>,
}

impl Rule {
    /// The first of `terms` after the dead load leads.
    pub fn new(label: impl Into<String>, dead: f64, terms: &[(LoadType, f64)]) -> Self {
        let mut factors = LoadFactors::default();
        factors[LoadType::Dead as usize] = dead;
        terms
            .iter()
            .for_each(|(kind, factor)| factors[*kind as usize] = *factor);
        Self {
            label: label.into(),
            factors,
            leading: Some(terms.first().map_or(LoadType::Dead, |(kind, _)| *kind)),
        }
    }

    /// The rule written as `1.2D + L ± W`.
    pub fn formula(&self) -> String {
        let terms = LoadType::ALL.iter().zip(self.terms());
        sum(terms
            .filter(|(kind, _)| self.factors[**kind as usize] != 0.0)
            .map(|(kind, term)| (if kind.acts_both_ways() { "±" } else { "+" }, term)))
    }

    /// Each type of load with its factor, as `1.2D` or `L`.
    pub(super) fn terms(&self) -> Vec<String> {
        let term =
            |(kind, factor): (&LoadType, f64)| match Rounded::new(factor, 4).trimmed().value() {
                1.0 => kind.symbol().into(),
                factor => format!("{factor}{}", kind.symbol()),
            };
        LoadType::ALL.iter().zip(self.factors).map(term).collect()
    }

    /// Whether loads of these types have a use for it.
    pub fn is_for(&self, kinds: &[LoadType]) -> bool {
        self.leading
            .is_none_or(|leading| leading == LoadType::Dead || kinds.contains(&leading))
    }

    pub(super) fn dead_factor(&self) -> f64 {
        self.factors[LoadType::Dead as usize]
    }

    pub fn is_custom(&self) -> bool {
        self.leading.is_none()
    }
}

pub(super) fn sum(terms: impl Iterator<Item = (&'static str, String)>) -> String {
    let text = terms.fold(String::new(), |text, (sign, term)| {
        text + " " + sign + " " + &term
    });
    text.trim_start().trim_start_matches("+ ").into()
}

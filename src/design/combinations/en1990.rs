//! EN 1990:2002, 6.4.3: the persistent and the seismic design situations.

use super::Rule;
use crate::model::LoadType::{Dead, Earthquake, Live, RoofLive, Snow, Wind};
use crate::model::{Criteria, Parameter};

pub(super) fn name(criteria: &Criteria) -> &'static str {
    if criteria.has_split_expressions {
        "EN 1990 Eq. 6.10a and b"
    } else {
        "EN 1990 Eq. 6.10"
    }
}

pub(super) fn ultimate(criteria: &Criteria) -> Vec<Rule> {
    let [upper, lower, variable] = [Parameter::GammaG, Parameter::GammaGInf, Parameter::GammaQ]
        .map(|factor| criteria.get(factor));
    let companions = [
        (Live, Parameter::Psi0Live),
        (Snow, Parameter::Psi0Snow),
        (Wind, Parameter::Psi0Wind),
    ]
    .map(|(kind, psi)| (kind, variable * criteria.get(psi)));
    let mut rules = Vec::new();
    let (equation, reduced) = if criteria.has_split_expressions {
        for (side, dead) in [("sup", upper), ("inf", lower)] {
            rules.push(Rule {
                leading: Some(Dead),
                ..Rule::new(format!("6.10a {side}"), dead, &companions)
            });
        }
        ("6.10b", criteria.get(Parameter::Xi) * upper)
    } else {
        rules.push(Rule::new("6.10 D", upper, &[]));
        ("6.10", upper)
    };
    for leading in [Live, RoofLive, Snow, Wind] {
        // A roof's imposed load does not act with snow or wind, and its own ψ0 is zero.
        let others = companions
            .into_iter()
            .filter(|(kind, _)| *kind != leading && (leading != RoofLive || *kind == Live));
        let terms: Vec<_> = [(leading, variable)].into_iter().chain(others).collect();
        for (side, dead) in [("sup", reduced), ("inf", lower)] {
            rules.push(Rule::new(
                format!("{equation} {} {side}", leading.symbol()),
                dead,
                &terms,
            ));
        }
    }
    rules.push(Rule::new(
        "6.12b",
        1.0,
        &[
            (Earthquake, 1.0),
            (Live, criteria.get(Parameter::Psi2Live)),
            (Snow, criteria.get(Parameter::Psi2Snow)),
        ],
    ));
    rules
}

//! ASCE 7 chapter 2, with the seismic load effects of 12.4. The numbers are those of ASCE 7-22.

use super::settings::{COMPANION_LIVE, REDUNDANCY, SDS};
use crate::design::combinations::{LoadStandard, Rule, WorstSite};
use crate::model::LoadType::{self, Earthquake, Live, RoofLive, Snow, Wind};
use crate::model::{Criteria, Parameter, Switch};

pub(super) struct Asce7 {
    pub method: &'static str,
    pub rules: fn(&Criteria) -> Vec<Rule>,
}

impl LoadStandard for Asce7 {
    fn name(&self, criteria: &Criteria) -> String {
        format!(
            "ASCE {} {}",
            by_edition(criteria, "7-22", "7-16"),
            self.method
        )
    }

    fn rules(&self, criteria: &Criteria) -> Vec<Rule> {
        (self.rules)(criteria)
    }

    fn remark(&self, criteria: &Criteria, loads: &[LoadType]) -> Option<String> {
        loads.contains(&Earthquake).then(|| {
            format!(
                "The factors on D and E hold {} and {}.",
                SDS.statement(criteria),
                REDUNDANCY.statement(criteria)
            )
        })
    }

    fn worst_site(&self) -> Option<WorstSite> {
        Some(WorstSite {
            parameters: &[(Parameter::Sds, 2.0), (Parameter::Redundancy, 1.3)],
            if_it_fails: "SDS and ρ are not both given, and are taken as 0 and 1.0. With 2.0 and 1.3 the panel would fail: give them with the load combinations.",
        })
    }
}

/// Only the snow factors differ, since 7-22's snow load is at the level of strength.
fn by_edition<T>(criteria: &Criteria, of_2022: T, of_2016: T) -> T {
    if criteria.has(Switch::Asce7Of2016) {
        of_2016
    } else {
        of_2022
    }
}

/// Ev as a factor on D, and Eh as a factor on E.
fn seismic(criteria: &Criteria) -> (f64, f64) {
    (0.2 * SDS.value(criteria), REDUNDANCY.value(criteria))
}

/// 2.3.1 and 2.3.6.
pub(super) fn strength(criteria: &Criteria) -> Vec<Rule> {
    let [leading_snow, snow, seismic_snow] =
        by_edition(criteria, [1.0, 0.3, 0.15], [1.6, 0.5, 0.2]);
    let (live, (vertical, horizontal)) = (COMPANION_LIVE.value(criteria), seismic(criteria));
    vec![
        Rule::new("LRFD 1", 1.4, &[]),
        Rule::new("LRFD 2a", 1.2, &[(Live, 1.6), (RoofLive, 0.5)]),
        Rule::new("LRFD 2b", 1.2, &[(Live, 1.6), (Snow, snow)]),
        Rule::new("LRFD 3a", 1.2, &[(RoofLive, 1.6), (Live, live)]),
        Rule::new("LRFD 3b", 1.2, &[(RoofLive, 1.6), (Wind, 0.5)]),
        Rule::new("LRFD 3c", 1.2, &[(Snow, leading_snow), (Live, live)]),
        Rule::new("LRFD 3d", 1.2, &[(Snow, leading_snow), (Wind, 0.5)]),
        Rule::new(
            "LRFD 4a",
            1.2,
            &[(Wind, 1.0), (Live, live), (RoofLive, 0.5)],
        ),
        Rule::new("LRFD 4b", 1.2, &[(Wind, 1.0), (Live, live), (Snow, snow)]),
        Rule::new("LRFD 5", 0.9, &[(Wind, 1.0)]),
        Rule::new(
            "LRFD 6",
            1.2 + vertical,
            &[(Earthquake, horizontal), (Live, live), (Snow, seismic_snow)],
        ),
        Rule::new("LRFD 7", 0.9 - vertical, &[(Earthquake, horizontal)]),
    ]
}

/// 2.4.1 and 2.4.5.
pub(super) fn allowable(criteria: &Criteria) -> Vec<Rule> {
    let [snow, seismic_snow] = by_edition(criteria, [0.7, 0.1], [1.0, 0.75]);
    let (vertical, horizontal) = seismic(criteria);
    vec![
        Rule::new("ASD 1", 1.0, &[]),
        Rule::new("ASD 2", 1.0, &[(Live, 1.0)]),
        Rule::new("ASD 3a", 1.0, &[(RoofLive, 1.0)]),
        Rule::new("ASD 3b", 1.0, &[(Snow, snow)]),
        Rule::new("ASD 4a", 1.0, &[(RoofLive, 0.75), (Live, 0.75)]),
        Rule::new("ASD 4b", 1.0, &[(Snow, 0.75 * snow), (Live, 0.75)]),
        Rule::new("ASD 5", 1.0, &[(Wind, 0.6)]),
        Rule::new(
            "ASD 6a",
            1.0,
            &[(Wind, 0.45), (Live, 0.75), (RoofLive, 0.75)],
        ),
        Rule::new(
            "ASD 6b",
            1.0,
            &[(Wind, 0.45), (Live, 0.75), (Snow, 0.75 * snow)],
        ),
        Rule::new("ASD 7", 0.6, &[(Wind, 0.6)]),
        Rule::new(
            "ASD 8",
            1.0 + 0.7 * vertical,
            &[(Earthquake, 0.7 * horizontal)],
        ),
        Rule::new(
            "ASD 9",
            1.0 + 0.525 * vertical,
            &[
                (Earthquake, 0.525 * horizontal),
                (Live, 0.75),
                (Snow, seismic_snow),
            ],
        ),
        Rule::new(
            "ASD 10",
            0.6 - 0.7 * vertical,
            &[(Earthquake, 0.7 * horizontal)],
        ),
    ]
}

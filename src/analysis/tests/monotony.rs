//! What must hold between two verdicts, over random panels with connections.

use proptest::prelude::*;

use super::random_panels::{scaled, with_connections};
use super::*;
use crate::design::{Part, Rating};
use crate::model::Gusset;
use crate::testing::seeded;
use crate::units::Kind;

/// A way to leave an input out, with the parts that it may then leave to others.
type Omission = (fn(&mut Panel), &'static [Part]);

#[rustfmt::skip]
const OMISSIONS: [Omission; 13] = [
    (|panel| panel.a.end_distance = None, &[]),
    (|panel| panel.a.gauge = None, &[]),
    (|panel| panel.a.gusset.end_distance = None, &[]),
    (|panel| panel.a.gusset.width = None, &[]),
    (|panel| panel.a.gusset.length = None, &[]),
    (|panel| panel.a.gusset.k = None, &[]),
    (|panel| panel.a.connectors.spacing = None, &[]),
    (|panel| panel.splice_lap = None, &[]),
    (|panel| panel.a.bolt = None, &[Part::Bolts]),
    (|panel| panel.a.weld_size = None, &[Part::Welds]),
    (|panel| panel.splice_out = Restraint::Pinned, &[Part::CentrePlate]),
    (|panel| (panel.a.plate_thickness, panel.a.gusset) = (None, Gusset::default()), &[Part::Gusset]),
    (|panel| panel.a.connect(Connection::NotGiven), &[Part::Gusset]),
];

fn cases() -> u32 {
    std::env::var("XBRACE_CASES").map_or(120, |count| count.parse().unwrap())
}

proptest! {
    #![proptest_config(seeded(cases()))]

    #[test]
    fn more_load_never_lowers_a_utilisation(mut panel in with_connections(), omitted in 0..16_usize) {
        if let Some((omit, _)) = OMISSIONS[..8].get(omitted) {
            omit(&mut panel);
        }
        panel.a.gusset.restrains &= panel.a.gusset.length.is_some();
        let mut before = analyse(&panel).unwrap();
        for step in 1..=10 {
            let after = analyse(&scaled(&panel, 1.25_f64.powi(step))).unwrap();
            // Tension relieves the crossing’s bolt of a little of a bar’s weight, which no printed figure shows.
            let lower = after.utilisation.map(|own| own + 1e-4) < before.utilisation;
            prop_assert!(!lower, "step {step}: {:?} after {:?}", after.governing.check, before.governing.check);
            prop_assert!(after.status >= before.status, "step {step}: {:?}", before.governing.check);
            before = after;
        }
    }

    #[test]
    fn leaving_an_input_out_never_turns_a_fail_into_a_pass_that_does_not_say_so(panel in with_connections()) {
        let fails = |panel: &Panel| analyse(panel).unwrap().status == Status::Fail;
        // A size that breaks a rule of detailing gives way to one that the code allows, which the sheet states.
        if fails(&panel) {
            return Ok(());
        }
        let Some(panel) = (0..40).map(|step| scaled(&panel, 1.3_f64.powi(step))).find(fails) else {
            return Ok(());
        };
        for (place, (omit, parts)) in OMISSIONS.into_iter().enumerate() {
            let mut without = panel.clone();
            omit(&mut without);
            // Some inputs cannot be left out, and are then asked for.
            let Ok(result) = analyse(&without) else { continue };
            let is_named = parts.iter().any(|part| result.by_others.has(*part));
            // The sheet states a spacing that is assumed, which may be closer than the one that failed.
            let is_stated = place == 6 && !result.assumptions(&without).is_empty() && result.by_others.has(Part::Connectors);
            prop_assert!(result.status != Status::Pass || is_named || is_stated, "omission {place} from {:?}", analyse(&panel).unwrap().governing.check);
        }
    }
}

#[test]
fn a_tenth_more_load_past_the_elastic_load_gives_a_higher_utilisation() {
    let text = include_str!("../../../tests/data/inputs/utilisation-drops.csv");
    let [given, more] =
        [0, 1].map(|place| analyse(&scheduled(text, UnitSystem::Si)[place]).unwrap());
    assert!(given.status == Status::Fail && more.utilisation > given.utilisation);
}

#[test]
fn a_result_that_is_not_a_number_never_passes() {
    for (demand, capacity) in [(f64::NAN, 1.0), (1.0, f64::NAN), (0.0, 0.0)] {
        let check = Check {
            rating: Some(Rating {
                demand,
                capacity,
                kind: Kind::Force,
            }),
            unchecked: None,
            ..Check::not_made(Unchecked::NoNumber)
        };
        assert_eq!(
            (check.status(), check.utilisation()),
            (Status::NotChecked, None)
        );
    }
}

//! Which cases count, and how their forces are paired.

use proptest::prelude::*;

use super::super::{Choices, import};
use super::{ONE_X, choices, export, forces, imported, s2k, warnings};
use crate::analysis::analyse;
use crate::diagnostic::Hint;
use crate::model::{Connection, Load, LoadCase, Pair, Pairing, Panel};
use crate::testing::{input_file, seeded};

/// Each row is what follows the case's name, and the forces along members 1 and 2.
fn run(rows: &[(&str, &[f64], &[f64])]) -> String {
    let mut table = String::from("TABLE:  \"ELEMENT FORCES - FRAMES\"\n");
    for (case, a, b) in rows {
        for (member, forces) in [(1, a), (2, b)] {
            for (place, force) in forces.iter().enumerate() {
                let station = 6.0_f64.hypot(4.0) * place as f64 / (forces.len().max(2) - 1) as f64;
                table += &format!("Frame={member} Station={station} OutputCase={case} P={force}\n");
            }
        }
    }
    s2k(&ONE_X, &table)
}

const EAST: (&str, &[f64], &[f64]) = ("East CaseType=Combination", &[95.0], &[-105.0]);

#[test]
fn only_combinations_are_ticked_and_a_mode_cannot_be() {
    let (export, mut choices) = (export(input_file("01-etabs.xlsx")), choices());
    assert_eq!(
        import(&export, &choices).ticked,
        [false, false, true, true, false]
    );
    choices.cases = ["Dead", "Modal"].map(|name| (name.to_owned(), true)).into();
    let plan = import(&export, &choices);
    assert_eq!(plan.ticked, [true, false, true, true, false]);
    assert!(warnings(&plan.outcome.unwrap()).contains("with no factor: Dead"));
}

#[test]
fn an_envelope_that_may_govern_must_be_paired() {
    let export = export(run(&[
        EAST,
        ("EQ CaseType=Combination StepType=Max", &[140.0], &[130.0]),
        ("EQ CaseType=Combination StepType=Min", &[-150.0], &[-160.0]),
    ]));
    assert_eq!(
        import(&export, &choices()).outcome.err().unwrap()[0].hint,
        Some(Hint::Pairing)
    );
    let paired = |pairing| {
        forces(
            &import(
                &export,
                &Choices {
                    pairing: Some(pairing),
                    ..choices()
                },
            )
            .outcome
            .unwrap()
            .panels[0],
        )
    };
    assert_eq!(
        paired(Pairing::Opposed)[1..],
        [[140.0, -160.0], [-150.0, 130.0]]
    );
    assert_eq!(
        paired(Pairing::Worst)[1..],
        [[-150.0, -160.0], [140.0, -160.0], [-150.0, 130.0]]
    );
    let left_out = Choices {
        cases: [("EQ".into(), false)].into(),
        ..choices()
    };
    assert!(
        warnings(&import(&export, &left_out).outcome.unwrap())
            .contains("than any that is checked: EQ")
    );
}

#[test]
fn a_spectrum_acts_both_ways_and_steps_are_cases() {
    let export = export(run(&[(
        "RS CaseType=LinRespSpec StepType=Max",
        &[50.0],
        &[60.0],
    )]));
    let choices = Choices {
        cases: [("RS".into(), true)].into(),
        pairing: Some(Pairing::Opposed),
        ..choices()
    };
    assert_eq!(
        forces(&import(&export, &choices).outcome.unwrap().panels[0]),
        [[50.0, -60.0], [-50.0, 60.0]]
    );
    let steps = run(&[
        (
            "W CaseType=Combination StepType=Step StepNum=1",
            &[5.0],
            &[-6.0],
        ),
        (
            "W CaseType=Combination StepType=Step StepNum=2",
            &[-7.0],
            &[8.0],
        ),
    ]);
    assert_eq!(
        forces(&imported(steps).panels[0]),
        [[5.0, -6.0], [-7.0, 8.0]]
    );
}

#[test]
fn a_varying_force_gives_the_least_support_and_the_greatest_tension() {
    let panel = imported(run(&[(
        "C",
        &[90.0, 95.0, 100.0],
        &[-110.0, -105.0, -100.0],
    )]))
    .panels
    .remove(0);
    assert_eq!(forces(&panel), [[90.0, -110.0], [100.0, -110.0]]);
    assert_eq!(panel.cases[1].name, "C, most tension in a");
}

#[test]
fn a_member_that_lacks_a_case_is_refused() {
    let errors = import(
        &export(run(&[EAST, ("West CaseType=Combination", &[-105.0], &[])])),
        &choices(),
    )
    .outcome
    .err()
    .unwrap();
    assert!(
        errors[0]
            .message
            .contains("member “2” has no force in case “West”")
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_pair_of_forces_along_the_diagonals_is_worse_than_those_taken(a in [-90.0..120.0, -90.0..120.0], b in [-90.0..120.0, -90.0..120.0], shares in [0.0..1.0, 0.0..1.0]) {
        let mut panel = Panel::clone(&imported(run(&[("C", &a, &b)])).panels[0]);
        panel.a.connection = Connection::Typed { net_area: 1000.0, shear_lag: 0.8 };
        let taken = analyse(&panel).unwrap().utilisation.unwrap();
        let [a, b] = [(a, shares[0]), (b, shares[1])].map(|([one, other], share): ([f64; 2], f64)| 1e3 * (one + share * (other - one)));
        panel.cases = vec![LoadCase::new("1", Load::Forces(Pair { a, b }))];
        prop_assert!(analyse(&panel).unwrap().utilisation.unwrap() <= taken * 1.001);
    }
}

#[test]
fn an_envelope_with_both_diagonals_in_compression_is_not_covered_by_lateral_cases() {
    let west: (&str, &[f64], &[f64]) = ("West CaseType=Combination", &[-105.0], &[95.0]);
    let export = export(run(&[
        EAST,
        west,
        ("EQ CaseType=Combination StepType=Max", &[-20.0], &[-20.0]),
        ("EQ CaseType=Combination StepType=Min", &[-99.0], &[-99.0]),
    ]));
    assert_eq!(import(&export, &choices()).ticked, [true; 3]);
}

#[test]
fn forces_at_stations_that_do_not_fit_the_model_leave_the_panel_unchecked() {
    let text = run(&[("C", &[95.0, 95.0], &[-105.0, -105.0])]);
    let awaits = |outcome: &super::super::Outcome| {
        outcome.panels[0].cases.iter().any(LoadCase::awaits_forces)
    };
    assert!(!awaits(&imported(&text)));
    for station in ["Station=9.2", "Station=5.2"] {
        let outcome = imported(text.replace("Station=7.2", station));
        assert!(awaits(&outcome) && warnings(&outcome).contains("exported again: 1, 2"));
    }
}

//! Each program's layout, sections and steel.

use proptest::prelude::*;

use super::super::import;
use super::{ONE_X, choices, export, forces, imported, s2k, try_export, warnings};
use crate::analysis::{Status, analyse};
use crate::model::Which;
use crate::sections::{Grade, Shape};
use crate::testing::{input_file, scheduled, seeded};
use crate::units::UnitSystem;

#[test]
fn every_model_gives_the_expected_schedule() {
    let expected = scheduled(
        &String::from_utf8(input_file("00-expected-schedule.csv")).unwrap(),
        UnitSystem::Si,
    );
    for name in [
        "01-etabs.xlsx",
        "03-sap2000.xlsx",
        "04-sap2000.s2k",
        "06-staad.anl",
        "09-saf.xlsx",
    ] {
        let outcome = imported(input_file(name));
        assert_eq!(outcome.panels.len(), 2, "{name}");
        for (panel, expected) in outcome.panels.iter().zip(&expected) {
            assert_eq!(
                (
                    panel.geometry,
                    &panel.a.section,
                    panel.material(Which::A),
                    &panel.b
                ),
                (
                    expected.geometry,
                    &expected.a.section,
                    expected.material(Which::A),
                    &None
                ),
                "{name}"
            );
            assert_eq!(forces(panel), forces(&expected.clone().into()), "{name}");
        }
        assert!(
            outcome.panels[1].members.b.concat().replace('B', "") == "1516",
            "{name}"
        );
    }
    let etabs = imported(input_file("01-etabs.xlsx"));
    assert_eq!(
        [&etabs.panels[1].name, &etabs.panels[1].location.frame],
        ["Story2", "X1"]
    );
}

#[test]
fn the_sign_is_shown_with_a_row() {
    let evidence = |name| {
        import(&export(input_file(name)), &choices())
            .evidence
            .unwrap()
    };
    assert_eq!(
        evidence("01-etabs.xlsx"),
        "A positive force is tension, as ETABS has it. In row 13, member “11” has −105 kN in case “ULS west”, which is read as 105.0 kN of compression."
    );
    assert!(
        evidence("06-staad.anl").starts_with("A positive force at a member's start is compression")
    );
}

#[test]
fn a_model_with_no_forces_gives_panels_that_are_not_checked() {
    let outcome = imported(s2k(&ONE_X, ""));
    assert_eq!(
        analyse(&outcome.panels[0]).unwrap().status,
        Status::NotChecked
    );
    assert!(warnings(&outcome).contains("there are no forces"));
}

#[test]
fn a_users_section_and_steel_are_read_by_their_data_or_asked_for() {
    let model = |tables: &str| s2k(&ONE_X, tables).replace("HSS3X3X3/16", "SECC01");
    let section = "TABLE:  \"FRAME SECTION PROPERTIES 01 - GENERAL\"\nSectionName=SECC01 Material=MAT1 Shape=Pipe t3=0.089 tw=0.004\n";
    let steel =
        "TABLE:  \"MATERIAL PROPERTIES 03A - STEEL DATA\"\nMaterial=MAT1 Fy=250000 Fu=400000\n";
    let panel = imported(model(&format!("{section}{steel}")))
        .panels
        .remove(0);
    assert!(matches!(
        panel.a.section.shape,
        Shape::RoundTube {
            diameter: 89.0,
            thickness: 4.0,
            ..
        }
    ));
    assert_eq!(
        (panel.a.steel.fy, panel.a.steel.fu),
        (Some(250.0), Some(400.0))
    );
    for (tables, name, meaning) in [("", "SECC01", "L4x4x1/4"), (section, "MAT1", "A53 B")] {
        let (export, mut choices) = (export(model(tables)), choices());
        let plan = import(&export, &choices);
        assert!(plan.outcome.is_err() && plan.unknown_names == [name]);
        choices.renames.insert(name.into(), meaning.into());
        assert!(import(&export, &choices).outcome.is_ok());
    }
    // A grade's name does not raise the strength that the model gives it.
    let lowered = imported(model(
        &format!("{section}{steel}").replace("MAT1", "A992Fy50"),
    ))
    .panels
    .remove(0);
    assert_eq!(
        (lowered.a.steel.grade, lowered.a.steel.fy),
        (Some(Grade::A992), Some(250.0))
    );
}

/// Generated joints and members, groups and double angles, as in STAAD's Technical Reference, TR.11, TR.12 and TR.20.
#[test]
fn staad_input_is_expanded() {
    let text = "STAAD PLANE\nUNIT FEET KIP\nJOINT COORDINATES\n1 0 0 0 2 20 0 0\nREPEAT 2 0 12 0\nMEMBER INCIDENCES\n1 1 3 4\n5 3 4 6 1 2\n7 1 4; 8 2 3\n* again\n9 3 6 ; 10 4 5\nSTART GROUP DEFINITION\nMEMBER\n_LOW 7 -\n 8\nEND GROUP DEFINITION\nUNIT INCH\nMEMBER PROPERTY AMERICAN\n_LOW TABLE LD L40304 SP 0.375\n9 TO 10 TA ST L40404\nCONSTANTS\nMATERIAL STEEL ALL\nPARAMETER 1\nFYLD 50 MEMB 9 10\nFINISH\n";
    let panels = imported(text).panels;
    let found: Vec<_> = panels
        .iter()
        .map(|panel| {
            (
                panel.geometry.height,
                panel.a.section.name.as_str(),
                panel.a.steel.fy.map(f64::round),
            )
        })
        .collect();
    assert_eq!(
        found,
        [
            (3657.6, "2L4X3X1/4X3/8LLBB", None),
            (3657.6, "L4X4X1/4", Some(345.0))
        ]
    );
}

#[test]
fn a_name_never_outweighs_the_models_own_size_or_strength() {
    let tables = "TABLE:  \"FRAME SECTION PROPERTIES 01 - GENERAL\"\nSectionName=HSS3X3X3/16 Material=A500GrB42 Shape=Box/Tube t3=0.05 t2=0.05 tw=0.003\nTABLE:  \"MATERIAL PROPERTIES 03A - STEEL DATA\"\nMaterial=A500GrB42 Fy=290000 Fu=400000\n";
    let diagonal = imported(s2k(&ONE_X, tables)).panels[0].a.clone();
    assert!(matches!(
        diagonal.section.shape,
        Shape::RectangularTube { height: 50.0, .. }
    ));
    assert_eq!((diagonal.steel.fy, diagonal.steel.fu), (Some(290.0), None));
}

#[test]
fn staads_tables_spectra_and_page_headers_are_followed() {
    let text = String::from_utf8(input_file("06-staad.anl")).unwrap();
    let british = text
        .replace("AMERICAN", "BRITISH")
        .replace("HSST3X3X0.188", "TUB1001005")
        .replace(
            "     5. MEMBER",
            " STAAD SPACE    -- PAGE NO.  2\n     5. MEMBER",
        );
    assert_eq!(
        imported(british).panels[0].a.section.name,
        "SHS100x100x5 hot"
    );
    let loads = "    11. LOAD 2 QUAKE\n    12. SPECTRUM CQC X 1\n    13. LOAD COMB 201\n    14. 1 1.2 2 1.0\n\n   MEMBER END";
    assert_eq!(
        export(text.replace("   MEMBER END", loads)).cases()[0].kind(),
        Some("response spectrum")
    );
}

#[test]
fn damage_is_refused_at_its_place() {
    let text = |name| String::from_utf8(input_file(name)).unwrap();
    for (text, cause) in [
        (
            text("04-sap2000.s2k").replace("END TABLE DATA", ""),
            "cut short",
        ),
        (
            text("04-sap2000.s2k").replace("JointJ=7", "JointJ=9"),
            "joint “9”, which has no coordinates",
        ),
        (
            text("04-sap2000.s2k").replacen("P=95", "P=9x", 1),
            "column “P”",
        ),
        (text("06-staad.anl").replace("AXIAL", "FX"), "global axes"),
        (
            text("06-staad.anl").replacen("-95.00      0.00", "-95.00-10000.00", 1),
            "run together",
        ),
        (
            text("08-robot.csv").replace("FX (kN)", "FX (stone)"),
            "“stone” is not a unit",
        ),
        (
            "Beam\tL/C\tNode\tFx kN\n11\t1\t1\t5\n12\t1\t1\t5\n".into(),
            "row 2: the member's other end",
        ),
    ] {
        let refusal = try_export(text).err().unwrap();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn reading_can_be_cancelled() {
    let progress = crate::progress::Progress::default();
    progress.stop();
    let read = crate::files::Importable::from_bytes(&input_file("01-etabs.xlsx"), &progress);
    assert_eq!(read.err().unwrap().message, "it was cancelled");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_changed_character_gives_an_error_or_valid_panels(file in 0..4_usize, place: prop::sample::Index, byte in prop::sample::select(b"09 -.=;E\"\n".to_vec())) {
        let mut bytes = input_file(["04-sap2000.s2k", "06-staad.anl", "models/etabs.e2k", "models/risa.r3d"][file]);
        let place = place.index(bytes.len());
        bytes[place] = byte;
        let outcome = try_export(bytes).ok().and_then(|export| import(&export, &choices()).outcome.ok());
        prop_assert!(outcome.iter().flat_map(|outcome| &outcome.panels).all(|panel| panel.problems().is_empty()));
    }
}

//! New loads for existing panels.

use crate::diagnostic::Diagnostic;
use std::sync::Arc;

use super::super::forces::Update;
use super::super::{Mapping, Options, Table, paste_cases, update_forces};
use super::{CLEAN, assert_says};
use crate::model::{CaseField, Field, Load, LoadCase, Pair, Panel, Storey};
use crate::units::{KIP, UnitSystem};

fn case(name: &str, a: f64, b: f64) -> LoadCase {
    LoadCase::new(name, Load::Forces(Pair { a, b }))
}

fn clean_panels() -> Vec<Panel> {
    crate::testing::scheduled(CLEAN, crate::units::UnitSystem::Si)
}

fn update(panels: &[Panel], text: &str) -> Result<Update, Vec<Diagnostic>> {
    let panels: Vec<Arc<Panel>> = panels.iter().cloned().map(Arc::new).collect();
    let table = Table::from_text(text).unwrap();
    update_forces(
        &panels,
        &table,
        &Mapping::detect(&table),
        Options::default(),
    )
}

#[test]
fn an_update_changes_only_the_named_loads_and_accounts_for_the_rest() {
    let mut panels = clean_panels();
    panels[0].cases[1].reversible = true;
    let draft = Field::Case(1, CaseField::Force(crate::model::Which::A));
    panels[0].drafts.insert(draft, "-".into());
    let text = "panel,case,a force [N],b force [N],width\nMÜLLER,Snow,-1,2,9 m\nMÜLLER,Quake,-3,4,\nB9,1,0,0,";
    let update = update(&panels, text).unwrap();

    panels[0].cases[1].load = case("", -3.0, 4.0).load;
    panels[0].cases.push(case("Snow", -1.0, 2.0));
    panels[0].drafts.clear();
    assert_says(&update.warnings, &["these columns were not read: “width”"]);
    let expected = Update {
        panels: panels.into_iter().map(Arc::new).collect(),
        matched: vec!["Müller".into()],
        unknown: vec!["B9".into()],
        untouched: vec!["B2".into()],
        kept_cases: vec!["Wind of Müller".into()],
        replaced_cases: 1,
        added_cases: 1,
        warnings: update.warnings.clone(),
    };
    assert_eq!(update, expected);
}

#[test]
fn a_new_shear_keeps_the_gravity_loads_that_the_schedule_has_no_column_for() {
    let mut panels = clean_panels();
    let storey = |shear| {
        Load::Storey(Storey {
            gravity_left: 7.0,
            ..Storey::shear(shear)
        })
    };
    panels[1].cases[0].load = storey(1.0);
    let update = update(&panels, "panel,shear\nB2,5 N").unwrap();
    assert_eq!(update.panels[1].cases, [LoadCase::new("Wind", storey(5.0))]);
}

#[test]
fn an_update_refuses_impossible_loads_and_names_that_two_panels_share() {
    let mut panels = clean_panels();
    panels.push(panels[1].clone());
    let errors = update(&panels, "panel,shear [kN]\nMüller,1e20\nB2,1").unwrap_err();
    assert_says(
        &errors,
        &[
            "row 2, column “shear [kN]”: must not exceed",
            "more than one panel named “B2”",
        ],
    );
}

#[test]
fn pasted_cells_become_cases() {
    let paste = |text| paste_cases(text, UnitSystem::Si, &[], 0);
    let reversible = |case| LoadCase {
        reversible: true,
        ..case
    };
    let case = |name, a, b| reversible(case(name, a, b));
    assert_eq!(
        paste("-1,5\t2\r\n3\t4 N\r\n"),
        Ok(vec![case("1", -1500.0, 2e3), case("2", 3e3, 4.0)])
    );
    assert_eq!(
        paste("D+W, left\t-1.125\t2"),
        Ok(vec![case("D+W, left", -1125.0, 2e3)])
    );
    assert_eq!(
        paste("b force [kip]\ta force\n1\t2"),
        Ok(vec![case("1", 2e3, KIP)])
    );
    let shear = LoadCase::new("W", Load::Storey(Storey::shear(5e3)));
    assert_eq!(paste("Case,Shear\nW,5"), Ok(vec![reversible(shear)]));
    assert!(!paste("W\t1\t2\tno").unwrap()[0].reversible);

    for (text, expected) in [
        ("1\t50\n2\t60", "copy a header too"),
        ("Wind\t50", "copy a header too"),
        ("1,500\t2", "row 1, column “A”: “1,500” could be"),
        (
            "W\t1\t2\nX\t\t2",
            "row 2, column “B”: both forces are needed",
        ),
        (
            "shear\treversable\n5\tyes",
            "column “reversable”: it is not a column of load cases",
        ),
        ("panel\tshear\nB1\t5\nB2\t6", "several panels"),
    ] {
        assert_says(&paste(text).unwrap_err(), &[expected]);
    }
}

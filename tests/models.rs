//! `xbrace-cli` on the exports of analysis programs.
#![cfg(test)]

#[allow(dead_code)]
mod common;

use common::Folder;
use serde_json::Value;

fn folder(names: &[&str]) -> Folder {
    let folder = Folder::with("empty", "");
    for name in names {
        std::fs::copy(
            format!("{}/tests/data/inputs/{name}", env!("CARGO_MANIFEST_DIR")),
            folder.path(name),
        )
        .unwrap();
    }
    folder
}

fn utilisations(panels: Vec<Value>) -> Vec<Value> {
    panels
        .iter()
        .map(|panel| panel["utilization"].clone())
        .collect()
}

#[test]
fn a_model_is_checked_like_its_schedule_once_its_crossing_is_given() {
    let folder = folder(&["00-expected-schedule.csv", "01-etabs.xlsx"]);
    folder.assert_refuses("check 01-etabs.xlsx", &["--crossing"]);
    folder.assert_refuses(
        "check 01-etabs.xlsx --crossing bolted --case Modal",
        &["mode shape"],
    );
    assert_eq!(
        utilisations(folder.panels("01-etabs.xlsx --crossing bolted --code LRFD")),
        utilisations(folder.panels("00-expected-schedule.csv"))
    );
    let said = folder.run("check 01-etabs.xlsx --crossing bolted").err;
    assert!(
        said.contains("A positive force is tension")
            && said
                .contains("Cases left out: Dead (unfactored), Modal (mode shape), ENV (envelope)"),
        "{said}"
    );
}

#[test]
fn a_project_takes_a_new_runs_forces_in_place() {
    let folder = folder(&["04-sap2000.s2k"]);
    assert_eq!(
        folder
            .run("import 04-sap2000.s2k --crossing welded --code LRFD -o bay.xbrace")
            .code,
        0
    );
    std::fs::write(
        folder.path("run.csv"),
        "Bar,Combo,N (kN)\n11,A,-300\n12,A,310\n",
    )
    .unwrap();
    folder.assert_refuses("check bay.xbrace --forces run.csv", &["--force-columns"]);
    let ran = folder.run("import bay.xbrace --forces run.csv --force-columns Bar,Combo,N --positive compression -o bay.xbrace --force");
    assert!(
        ran.code == 0 && ran.err.contains("of which 1 now fails"),
        "{ran:?}"
    );
    let panels = folder.panels("bay.xbrace");
    assert_eq!(
        (&panels[0]["status"], &panels[0]["cases"][0]["b"]["force_n"]),
        (&"fail".into(), &(-310e3).into())
    );
}

#[test]
fn a_schedule_with_members_needs_no_forces_of_its_own() {
    let folder = folder(&["08-robot.csv", "00-expected-schedule.csv"]);
    let schedule = "panel,width [m],height [m],section,a members,b members,Drawing\nLow,6,4,HSS3X3X3/16,11,12,S1\nHigh,6,4,HSS3X3X3/16,13 14,15 16,S1\n";
    std::fs::write(folder.path("bay.csv"), schedule).unwrap();
    assert_eq!(
        utilisations(folder.panels("bay.csv --code LRFD --forces 08-robot.csv")),
        utilisations(folder.panels("00-expected-schedule.csv"))
    );
    let json: Value = serde_json::from_str(
        &folder
            .run("check bay.csv --forces 08-robot.csv --format json")
            .out,
    )
    .unwrap();
    assert_eq!(
        json["warnings"][0],
        "bay.csv: row 1: unknown columns were not read: “Drawing”"
    );
    folder.assert_refuses("check 08-robot.csv", &["member forces from Robot"]);
}

//! Runs the real `xbrace-cli`.
#![cfg(test)]

mod common;

use std::fs;
use std::process::Stdio;

use common::{Folder, Ran, program};
use serde_json::Value;

const KIP: f64 = 4448.2216152605;
const REFERENCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/buckling.csv");

/// B1 passes, and B2 fails in its second case.
const BAYS: &str = "\
panel,case,width [m],height [m],section,code,connection,net area [mm2],shear lag,a force [kN],b force [kN],reversible
B1,Wind,6,4.5,SHS100x100x5 hot,EN 1993,typed,1800,1,-120,80,yes
B2,Wind,6,4.5,SHS100x100x5 hot,EN 1993,typed,1800,1,-120,80,no
B2,Quake,,,,,,,,-900,80,no
";

#[track_caller]
fn assert_near(actual: &Value, expected: f64, tolerance: f64, what: &str) {
    let is_near = actual
        .as_f64()
        .is_some_and(|actual| (actual / expected - 1.0).abs() <= tolerance);
    assert!(is_near, "{what}: {actual} is not {expected}");
}

/// The expected load factors come from a finite-element model, good to about 1e-6.
#[test]
fn all_180_reference_panels_match() {
    let panels = Folder::with("all.csv", fs::read(REFERENCE).unwrap()).panels("all.csv");
    let mut lines = include_str!("data/buckling-expected.csv").lines();
    let keys: Vec<&str> = lines.next().unwrap().split(',').collect();
    assert_eq!((panels.len(), lines.clone().count()), (180, 180));
    for (panel, line) in panels.iter().zip(lines) {
        let cells: Vec<&str> = line.split(',').collect();
        assert_eq!(
            (&panel["name"], &panel["status"]),
            (&cells[0].into(), &"not checked".into())
        );
        for (key, cell) in keys.iter().zip(&cells).skip(1) {
            let actual = panel["cases"][0].get(key).unwrap();
            match cell.parse() {
                Ok(expected) => assert_near(actual, expected, 1e-5, line),
                Err(_) => assert!(actual.is_null(), "{line}: {key} is {actual}"),
            }
        }
    }
}

/// Pinned diagonals that pass each other are plain columns, here on a 3-4-5 triangle. The sources
/// print three figures and round as they go, hence 1 %.
#[test]
fn published_examples_match_from_a_schedule_by_catalogue_name() {
    let examples: Vec<Value> =
        serde_json::from_str(include_str!("data/design-examples.json")).unwrap();
    let bolted =
        "connection=bolted; hole diameter=13/16 in; pitch=3 in; edge distance=1.5 in; Fu=65 ksi";
    let slotted =
        "connection=slotted; weld length=16 in; plate thickness=1/2 in; slot width=9/16 in";
    let rows = [
        ("AISC E.1A", "phiPn", "30 ft", "section=W14x132".into()),
        (
            "AISC E.1A",
            "Pn_over_Omega",
            "30 ft",
            "section=W14x132".into(),
        ),
        ("AISC E.1E 5ft", "phiPn", "5 ft", "section=W16x31".into()),
        (
            "AISC E.5",
            "phiPn",
            "8 ft",
            "section=2L4x3-1/2x3/8x3/4LLBB; connectors=welded; connector spacing=32 in".into(),
        ),
        ("AISC E.7", "phiPn", "20 ft", "section=WT7x34".into()),
        (
            "AISC E.10 18ft",
            "Pn_over_Omega",
            "18 ft",
            "section=HSS12x8x3/16".into(),
        ),
        (
            "AISC D.2",
            "phiPn_rupture",
            "10 ft",
            format!("section=L4x4x1/2; holes across=1; bolts in line=4; {bolted}"),
        ),
        (
            "AISC D.6",
            "ASD_rupture",
            "10 ft",
            format!("section=2L4x4x1/2x3/8; holes across=2; bolts in line=8; {bolted}"),
        ),
        (
            "AISC D.4",
            "phiPn_rupture",
            "30 ft",
            format!("section=HSS6x4x3/8; {slotted}"),
        ),
        (
            "SCI P374 Ex 2",
            "NbRd",
            "6 m",
            "section=SHS200x200x6.3 hot; steel=S355".into(),
        ),
        (
            "Designers' Guide 6.7 S275",
            "NbRd",
            "4 m",
            "section=CHS244.5x10 hot; steel=S275".into(),
        ),
    ];
    for (id, quantity, length, cells) in rows {
        let (code, unit) = match quantity {
            "NbRd" => ("EN 1993", 1000.0),
            _ if quantity.starts_with("phi") => ("AISC LRFD; Fy=50 ksi", KIP),
            _ => ("AISC ASD; Fy=50 ksi", KIP),
        };
        let cells = format!(
            "panel={id}; width=0.8*{length}; height=0.6*{length}; crossing=none; a force=-1 kN; b force=1 kN; code={code}; {cells}"
        );
        let (headers, values): (Vec<&str>, Vec<&str>) = cells
            .split("; ")
            .map(|cell| cell.split_once('=').unwrap())
            .unzip();
        let folder = Folder::with(
            "example.tsv",
            format!("{}\n{}\n", headers.join("\t"), values.join("\t")),
        );
        let case = &folder.panels("example.tsv")[0]["cases"][0];
        let actual = match quantity.ends_with("rupture") {
            true => &case["b"]["tension_capacity_n"],
            false => &case["a"]["compression_capacity_n"],
        };
        let example = examples.iter().find(|example| example["id"] == id).unwrap();
        assert_near(
            actual,
            example["published"][quantity].as_f64().unwrap() * unit,
            0.01,
            id,
        );
    }
}

#[test]
fn json_has_the_documented_shape() {
    let panels = Folder::with("bays.csv", BAYS).panels("bays.csv");
    assert_eq!(
        [&panels[0]["status"], &panels[1]["status"]],
        ["pass", "fail"]
    );
    let cases = panels[0]["cases"].as_array().unwrap();
    let names: Vec<&Value> = cases.iter().map(|case| &case["name"]).collect();
    assert_eq!(names, ["Wind", "Wind (swapped)", "Wind (negated)"]);
    let (a, b) = (&cases[0]["a"], &cases[0]["b"]);
    assert_eq!([&a["force_n"], &a["length_mm"]], [-120e3, 7500.0]);
    // T/C is past 0.593, so the strut buckles between the crossing and its ends.
    for key in ["k", "k_out", "k_in"] {
        assert_near(&a[key], 0.5, 1e-6, key);
        assert!(b.get(key).unwrap().is_null());
    }
    let capacity = a["compression_capacity_n"].as_f64().unwrap();
    let buckling = &a["checks"][0];
    assert_eq!(buckling["id"], "buckling");
    assert_near(
        &buckling["utilization"],
        120e3 / capacity,
        1e-12,
        "utilization",
    );
    let methods = cases[0]["methods"].as_array().unwrap();
    let ids: Vec<&Value> = methods.iter().map(|method| &method["id"]).collect();
    assert_eq!(
        ids,
        [
            "stoman",
            "picard-beaulieu",
            "ghanem",
            "el-tayem-goel",
            "elastic-brace",
            "chen"
        ]
    );
    assert_eq!(
        (&methods[0]["diagonal"], &methods[0]["applies"]),
        (&"a".into(), &true.into())
    );
    assert_near(&methods[0]["k"], 0.5, 1e-9, "Stoman's K");

    let manual = include_str!("../docs/command-line.md");
    for object in [
        &panels[0],
        &panels[0]["governing"],
        &cases[0],
        a,
        &a["checks"][0],
        &methods[0],
    ] {
        for key in object.as_object().unwrap().keys() {
            assert!(
                manual.contains(&format!("`{key}`")),
                "{key} is not in the manual"
            );
        }
    }
}

#[test]
fn a_failing_check_exits_with_1_and_still_writes_results() {
    let folder = Folder::with("bays.csv", BAYS);
    let table = folder.run("check bays.csv");
    let b2 = table.out.lines().nth(2).unwrap();
    assert_eq!((table.code, table.err.as_str()), (1, ""));
    assert!(
        b2.starts_with("B2") && b2.contains("FAIL") && b2.contains("case Quake, diagonal a"),
        "{b2}"
    );
    assert!(
        table
            .out
            .ends_with("Panels: 1 pass, 1 fail, 0 not checked\n")
    );
    assert_eq!(folder.run("check bays.csv --format json").code, 1);
    assert_eq!(folder.run("report bays.csv -o all.pdf").code, 1);
    assert!(folder.path("all.pdf").exists());
    assert_eq!(folder.run("report bays.csv -o one.pdf --panel B1").code, 0);
    assert_eq!(
        Folder::with("ok.csv", BAYS.replace("-900", "-90"))
            .run("check ok.csv")
            .code,
        0
    );
}

#[test]
fn csv_results_agree_with_json_and_keep_names_as_text() {
    let folder = Folder::with("bays.csv", BAYS.replace("B2", "=A1"));
    let ran = folder.run("check bays.csv --format csv --units us");
    assert_eq!(ran.code, 1);
    let rows = csv::Reader::from_reader(ran.out.as_bytes()).into_deserialize();
    let rows: Vec<std::collections::HashMap<String, String>> = rows.map(Result::unwrap).collect();
    assert_eq!(rows.len(), 5);
    let texts = ["panel", "case", "status", "governs"].map(|column| &rows[4][column]);
    assert_eq!(texts, ["'=A1", "Quake", "fail", "yes"]);
    let case = &folder.panels("bays.csv")[1]["cases"][1];
    for (column, json, unit) in [
        ("load factor in", &case["load_factor_in"], 1.0),
        ("a K out", &case["a"]["k_out"], 1.0),
        (
            "a compression capacity [kip]",
            &case["a"]["compression_capacity_n"],
            KIP,
        ),
        ("b length [ft]", &case["b"]["length_mm"], 304.8),
        ("b utilization", &case["b"]["utilization"], 1.0),
    ] {
        assert_near(
            json,
            rows[4][column].parse::<f64>().unwrap() * unit,
            1e-12,
            column,
        );
    }
}

#[test]
fn bad_input_exits_with_2_names_its_place_and_writes_nothing() {
    let folder = Folder::with(
        "bad.csv",
        BAYS.replacen("6,4.5", "-6,4.5", 1).replace("-900", "lots"),
    );
    let causes = [
        "bad.csv: row 2, column “width [m]”: must be greater than zero",
        "bad.csv: row 4, column “a force [kN]”: “lots” is not a number",
    ];
    for command in [
        "check bad.csv --format json",
        "report bad.csv -o out.pdf",
        "import bad.csv -o out.xbrace",
    ] {
        folder.assert_refuses(command, &causes);
    }
    folder.assert_refuses("check gone.csv", &["gone.csv: there is no such file"]);
    folder.assert_refuses("check bad.csv --format xml", &["xml"]);

    let saved = include_str!("data/format-1.xbrace");
    let folder = Folder::with("draft.xbrace", saved);
    folder.assert_refuses(
        "check draft.xbrace",
        &["draft.xbrace: panel “P14”: Width: “12'-”"],
    );
    folder.assert_refuses("report draft.xbrace -o out.pdf", &["panel “P14”"]);
    folder.assert_refuses(
        "report draft.xbrace -o out.pdf --panel P99",
        &["no panel “P99”"],
    );
    folder.assert_refuses(
        "check draft.xbrace --compression-positive",
        &["are for schedules"],
    );
    Folder::with("cut.xbrace", &saved[..5000])
        .assert_refuses("check cut.xbrace", &["cut.xbrace: line ", "cut short"]);
}

#[test]
fn a_messy_file_with_options_gives_the_clean_result() {
    let messy = "\u{feff}Nordwand;Rev. B\r\n\r\n\
        PANEL;Case;Width;Height;Section;Code;Connection;Net_Area;Shear lag;A force;B force;Reversible;Phase\r\n\
        B1;Wind;6;4,5;shs 100×5 HOT;en 1993;Typed;1.800;1;120;−80;YES;2\r\n;;;;;;;;;;;;\r\n\
        B2;Wind;6;4,5;SHS100x100x5 hot;EN1993;typed;1 800;1;120;−80;no;2\r\n\
        B2;Quake;;;;;;;;900;−80;no;2\r\n";
    let folder = Folder::with(
        "messy.txt",
        messy
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>(),
    );
    let clean = Folder::with("bays.csv", BAYS).panels("bays.csv");
    assert_eq!(
        folder.panels("messy.txt --units si --compression-positive"),
        clean
    );
    let warned = folder.run("check messy.txt --units SI").err;
    assert!(
        warned.contains("warning: messy.txt: row 3: unknown columns were not read: “Phase”"),
        "{warned}"
    );
    folder.assert_refuses(
        "check messy.txt",
        &["row 4, column “Width”: a number has no unit"],
    );
}

#[test]
fn a_workbook_with_two_schedules_needs_a_choice() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for name in ["North", "South"] {
        let rows = [
            ["panel", "width", "height", "section", "shear"],
            [name, "4 m", "3 m", "L90x9", "1 kN"],
        ];
        workbook
            .add_worksheet()
            .set_name(name)
            .unwrap()
            .write_row_matrix(0, 0, rows)
            .unwrap();
    }
    let folder = Folder::with("walls.xlsx", workbook.save_to_buffer().unwrap());
    folder.assert_refuses("check walls.xlsx", &["“North”, “South”", "--sheet"]);
    assert_eq!(
        folder.panels("walls.xlsx --sheet south")[0]["name"],
        "South"
    );
}

#[test]
fn a_schedule_its_project_and_its_package_give_the_same_results() {
    let folder = Folder::with("bays.csv", BAYS);
    assert_eq!(folder.run("import bays.csv -o bays.xbrace").code, 0);
    folder.run("report bays.xbrace -o bays.pdf");
    let expected = folder.panels("bays.csv");
    assert_eq!(folder.panels("bays.xbrace"), expected);
    assert_eq!(folder.panels("bays.pdf"), expected);

    folder.run("report bays.xbrace -o short.pdf --no-attachment --paper letter --form summary");
    folder.assert_refuses("check short.pdf", &["no xbrace project attached"]);
    let [(full_pages, a4), (short_pages, letter)] = ["bays.pdf", "short.pdf"].map(|name| {
        let pdf = lopdf::Document::load(folder.path(name)).unwrap();
        let page = pdf.get_dictionary(pdf.get_pages()[&1]).unwrap();
        let width = page.get(b"MediaBox").unwrap().as_array().unwrap()[2]
            .as_float()
            .unwrap();
        (pdf.get_pages().len(), width.round())
    });
    assert_eq!((a4, letter), (595.0, 612.0));
    assert!(short_pages < full_pages);
}

#[test]
fn nothing_is_overwritten_by_a_slip() {
    let folder = Folder::with("bays.csv", BAYS);
    fs::write(folder.path("old.xbrace"), "days of work").unwrap();
    folder.assert_refuses("import bays.csv -o old.xbrace", &["--force"]);
    folder.assert_refuses("report bays.csv -o old.xbrace", &["not a PDF"]);
    folder.assert_refuses("import bays.csv -o ./bays.csv --force", &["the input too"]);
    assert_eq!(folder.run("import bays.csv -o old.xbrace --force").code, 0);
    assert_eq!(
        fs::read(folder.path("old.xbrace.bak")).unwrap(),
        b"days of work"
    );
    assert_eq!(folder.panels("old.xbrace").len(), 2);
}

#[test]
fn a_closed_pipe_changes_neither_the_exit_code_nor_standard_error() {
    let folder = Folder::with("bays.csv", BAYS);
    for format in ["table", "json", "csv"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = folder.command(program(), &format!("check bays.csv --format {format}"));
        let ran = Ran::of(command.stdout(Stdio::from(writer)));
        assert_eq!((ran.code, ran.err.as_str()), (1, ""));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn results_lost_to_a_full_disk_are_an_error() {
    let folder = Folder::with("bays.csv", BAYS);
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    let ran = Ran::of(folder.command(program(), "check bays.csv").stdout(full));
    assert_eq!(ran.code, 2);
    assert!(ran.err.starts_with("error: standard output"), "{ran:?}");
}

#[cfg(unix)]
#[test]
fn a_read_only_folder_is_named_as_the_cause_and_its_file_stays_whole() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    use std::os::unix::process::CommandExt;
    use std::process::Command;
    const NOBODY: u32 = 65534;
    let folder = Folder::with("bays.csv", BAYS);
    let set_mode = |name, mode| {
        fs::set_permissions(folder.path(name), fs::Permissions::from_mode(mode)).unwrap()
    };
    fs::write(folder.path("old.xbrace"), "days of work").unwrap();
    let arguments = "import bays.csv -o old.xbrace --force";
    let mut command = folder.command(program(), arguments);
    // Root may write anywhere, so the program runs as another user, from a copy which that user can reach.
    if fs::metadata(folder.path(".")).unwrap().uid() == 0 {
        assert!(
            Command::new("cp")
                .arg(program())
                .arg(folder.path("copy"))
                .status()
                .unwrap()
                .success()
        );
        set_mode("copy", 0o755);
        command = folder.command(&folder.path("copy"), arguments);
        command.uid(NOBODY);
    }
    [("bays.csv", 0o644), ("old.xbrace", 0o666), (".", 0o555)]
        .into_iter()
        .for_each(|(name, mode)| set_mode(name, mode));
    let ran = Ran::of(&mut command);
    set_mode(".", 0o755);
    assert_eq!(ran.code, 2);
    assert!(
        ran.err.contains("old.xbrace: its folder is read-only"),
        "{ran:?}"
    );
    assert_eq!(
        fs::read(folder.path("old.xbrace")).unwrap(),
        b"days of work"
    );
}

/// By hand: each diagonal is 7.5 m long, and the two weigh 15 m × 14.7 kg/m.
#[test]
fn the_brace_schedule_has_a_row_for_each_pair() {
    let folder = Folder::with("bays.csv", BAYS);
    assert_eq!(folder.run("braces bays.csv -o braces.csv").code, 1);
    let text = fs::read_to_string(folder.path("braces.csv")).unwrap();
    let rows: Vec<&str> = text.lines().collect();
    assert_eq!(
        rows[1..],
        [
            "B1,2,SHS100x100x5 hot,S355,7.5,by others,120,120,221,pass",
            "B2,2,SHS100x100x5 hot,S355,7.5,by others,80,900,221,fail"
        ]
    );
    assert_eq!(folder.run("braces bays.csv -o braces.xlsx").code, 1);
    assert_eq!(folder.run("braces bays.csv -o bays.csv").code, 2);
}
